"""The first release, taken from git history, as a contestant."""

import subprocess
import sys
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import BenchmarkError

COMMIT = "7850819"
ROOT = Path(__file__).parents[1]


@contextmanager
def release_tree() -> Iterator[Path]:
    with TemporaryDirectory() as name:
        archive = Path(name, "release.zip")
        command = ["git", "-C", str(ROOT), "archive", "-o", str(archive), COMMIT]
        try:
            subprocess.run([*command, "engine", "rules", "catalogs", "scenarios"], check=True, capture_output=True)
        except (OSError, subprocess.CalledProcessError):
            raise BenchmarkError(
                f"git cannot give the release, {COMMIT}: this needs a clone with its history"
            ) from None
        with zipfile.ZipFile(archive) as files:
            files.extractall(name)
        yield Path(name)


def python_of(tree: Path, *variables: str) -> list[str]:
    """The command for a Python that imports the engine of this tree."""
    return ["/usr/bin/env", f"PYTHONPATH={tree / 'engine'}:{ROOT}", *variables, sys.executable]
