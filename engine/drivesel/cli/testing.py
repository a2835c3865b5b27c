"""`drivesel test`"""

from pathlib import Path
from typing import Annotated

import typer

from drivesel.cli import options
from drivesel.cli.options import Engine
from drivesel.cli.output import emit, tell
from drivesel.explain.blocks import printable
from drivesel.problems import InputError, Problem


def test(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="The library whose scenarios run; without it, all.")
    ] = None,
    catalog: options.Catalogs = None,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Run scenarios, and show expected beside actual where they differ."""
    from drivesel.authoring.scenarios import run_scenarios
    from drivesel.cli.opening import open_library, with_catalogs
    from drivesel.library.public import store_of

    opened = open_library([*(library or ()), *([folder] if folder else ())], engine)
    store = store_of(with_catalogs(opened, catalog, None))
    runs = list(run_scenarios(store, [folder] if folder else store.folders))
    if not runs:
        raise InputError(Problem("no-scenarios", "there is no scenario to run", "put one in scenarios/", str(folder)))
    failed = [run for run in runs if run.problems]
    for run in failed:
        lines = [f"FAIL {run.name}", *(str(problem) for problem in run.problems if run.outcome)]
        emit(printable("\n".join(lines)) + "\n")
    errors = dict.fromkeys(problem for run in failed if run.outcome is None for problem in run.problems)
    for problem in errors:
        tell(problem)
    emit(f"{len(runs) - len(failed)} passed, {len(failed)} failed\n")
    raise typer.Exit(2 if errors else 1 if failed else 0)
