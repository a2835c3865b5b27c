"""Run the tests, setting up all that they need: python tools/test.py [PYTEST ARGUMENTS]"""

import sys

from environment import ROOT, install, run_module

install("dev")
install("durable", required=False)
sys.exit(run_module("pytest", "-ra", *(sys.argv[1:] or ["-q", "--numprocesses=auto"]), folder=ROOT))
