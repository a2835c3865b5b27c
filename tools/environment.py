"""A virtual environment in `.venv` with this checkout installed, made on first use and kept up to date."""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / ".venv"
PYTHON = FOLDER / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extra: str = "", required: bool = True) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("drivesel needs Python 3.11 or later.")
    stamp = FOLDER / f"installed-{extra or 'base'}"
    wanted = hashlib.sha256(bytes(ROOT) + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing drivesel{f'[{extra}]' if extra else ''} into {FOLDER.name} ...", file=sys.stderr)
    if not stamp.parent.exists() or not any(FOLDER.glob("installed-*")) or not PYTHON.exists():
        venv.create(FOLDER, with_pip=True, clear=not PYTHON.exists())
    command = [str(PYTHON), "-m", "pip", "install", "--quiet", "--editable", f".[{extra}]" if extra else "."]
    pip = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
    if pip.returncode == 0:
        subprocess.run([str(PYTHON), "-m", "compileall", "-qq", str(ROOT / "engine")], check=False)
        stamp.write_text(wanted)
    elif required:
        sys.exit(f"{pip.stdout.decode(errors='replace')}\nThe installation failed.")
    else:
        print(f"The extra '{extra}' could not be installed here, and is left out.", file=sys.stderr)


def run_module(*arguments: str, folder: Path | None = None) -> int:
    with subprocess.Popen([str(PYTHON), "-m", *arguments], cwd=folder) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:
                continue  # The child got it too, and is given the time to end cleanly.
