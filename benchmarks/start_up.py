"""The README's main command as a whole process, beside importing the libraries that it uses."""

import json
import subprocess
import sys
import sysconfig
from collections.abc import Callable, Sequence

from benchmarks.processes import DRIVESEL, cost_of
from benchmarks.report import at_most, duration, verdict
from benchmarks.timing import BenchmarkError, medians
from drivesel.explain.blocks import Block, Grid, Paragraph

TARGET = 1.5
COMMAND = ("run", "pallet-conveyor")
_ENGINE = ("drivesel.library", "drivesel.language", "drivesel.evaluation", "drivesel.decision")
_LIST_MODULES = """
import runpy, sys
before = set(sys.modules)
try:
    runpy.run_module("drivesel", run_name="__main__")
finally:
    files = {name: vars(module).get("__file__") for name, module in list(sys.modules.items())
             if name not in before and isinstance(module, type(sys))}
    import json
    print("\\n" + json.dumps(files))
"""


def measure(quick: bool) -> list[Block]:
    rounds = 5 if quick else 11
    modules = _modules_of(COMMAND)
    if not _of_engine(modules):
        raise BenchmarkError("the main command shows no engine module either, so the list of them is out of date")
    installed = (sysconfig.get_path("purelib"), sysconfig.get_path("platlib"))
    libraries = [name for name, file in modules.items() if file and file.startswith(installed)]
    libraries = [name for name in libraries if _package(name) != "drivesel"]
    for_help = _of_engine(_modules_of(["--help"]))
    trials = {
        "run": _seconds_of([*DRIVESEL, *COMMAND]),
        "imports": _seconds_of([sys.executable, "-c", f"import {', '.join(libraries)}"]),
        "help": _seconds_of([*DRIVESEL, "--help"]),
    }
    run, imports, helping = medians(trials, rounds).values()
    rows = [
        [f"drivesel {' '.join(COMMAND)}", duration(run), duration(imports), *at_most(run / imports, TARGET)],
        ["drivesel --help", duration(helping), "", "", "loads no pack", verdict(not for_help)],
    ]
    return [
        Grid("Start-up", ["Command", "Whole process", "Its libraries alone", "Ratio", "Target", "Result"], rows),
        Paragraph(
            f"Medians of {rounds} rounds, with bytecode cached. The other process imports just the {len(libraries)} "
            f"third-party modules that the command does, from {', '.join(sorted(set(map(_package, libraries))))}. "
            f"Of the {len(_of_engine(modules))} modules that load and run a pack, --help imports "
            f"{', '.join(for_help) or 'none'}."
        ),
    ]


def _seconds_of(command: Sequence[str]) -> Callable[[], float]:
    cost_of(command)
    return lambda: cost_of(command).seconds


def _modules_of(arguments: Sequence[str]) -> dict[str, str | None]:
    """Each module that the command imports, with its file."""
    ran = subprocess.run([sys.executable, "-c", _LIST_MODULES, *arguments], capture_output=True, text=True)
    if ran.returncode:
        raise BenchmarkError(f"drivesel {' '.join(arguments)} failed:\n{ran.stderr}")
    return dict(json.loads(ran.stdout.splitlines()[-1]))


def _of_engine(modules: dict[str, str | None]) -> list[str]:
    return [name for name in modules if name.startswith(_ENGINE)]


def _package(module: str) -> str:
    return module.partition(".")[0]
