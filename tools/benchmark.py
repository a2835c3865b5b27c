"""Run the benchmarks, setting up all that they need: python tools/benchmark.py [--quick] [--only NAME]"""

import sys

from environment import ROOT, install, run_module

install("bench")
sys.exit(run_module("benchmarks", *sys.argv[1:], folder=ROOT))
