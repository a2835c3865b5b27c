"""Run the tests, setting up all that they need: python tools/test.py [PYTEST ARGUMENTS]"""

import shutil
import subprocess
import sys

from environment import ROOT, install, run_module


def install_node_packages() -> None:
    """Without them, the tests that need them skip and say why."""
    npm, wanted, stamp = shutil.which("npm"), (ROOT / "package.json").read_bytes(), ROOT / "node_modules/.installed"
    if npm is None or (stamp.exists() and stamp.read_bytes() == wanted):
        return
    command = [npm, "install", "--silent", "--no-package-lock", "--no-audit", "--no-fund"]
    if subprocess.run(command, cwd=ROOT, check=False).returncode == 0:
        stamp.write_bytes(wanted)
    else:
        print("The packages from npm could not be installed here, and are left out.", file=sys.stderr)


install_node_packages()
install("dev")
install("durable", required=False)
sys.exit(run_module("pytest", "-ra", *(sys.argv[1:] or ["-q", "--numprocesses=auto"]), folder=ROOT))
