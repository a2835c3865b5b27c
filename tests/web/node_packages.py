"""What the tests take from npm. `tools/test.py` installs it."""

import os
import shutil
import subprocess

import pytest

from tests.support import ROOT

PACKAGES = ROOT / "node_modules"


def installed(path):
    if not (PACKAGES / path).exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"node_modules/{path} is lacking: run npm install")
    return PACKAGES / path


def run_tool(name, *arguments):
    program = shutil.which(name, path=installed(f".bin/{name}").parent)
    ran = subprocess.run([program, *map(str, arguments)], capture_output=True, encoding="utf-8", cwd=ROOT)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout
