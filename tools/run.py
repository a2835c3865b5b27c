"""Run the `drivesel` command from a checkout, setting up all that it needs: python tools/run.py ARGUMENTS"""

import sys

from environment import install, run_module

arguments = sys.argv[1:]
install("web" if arguments[:1] == ["serve"] else "")
if arguments[:1] == ["serve"] or any(argument.lower().endswith("pdf") for argument in arguments):
    install("pdf", required=False)
if any(argument.endswith("durable") for argument in arguments):
    install("durable", required=False)
sys.exit(run_module("drivesel", *arguments))
