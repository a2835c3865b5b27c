"""`drivesel test`"""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli import options
from drivesel.cli.options import Engine
from drivesel.cli.output import emit, tell
from drivesel.explain.blocks import printable
from drivesel.problems import InputError, Problem

if TYPE_CHECKING:
    from drivesel.authoring.scenarios import ScenarioRun
    from drivesel.library.store import Store


def test(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="The library whose scenarios run; without it, all.")
    ] = None,
    coverage: Annotated[
        bool, typer.Option("--coverage", help="List the cells, cases, checks and notices that no scenario reaches.")
    ] = False,
    catalog: options.Catalogs = None,
    mapping: options.Maps = None,
    fill: options.Fills = None,
    sheet: options.Worksheets = None,
    encoding: options.Encodings = None,
    rank: options.Rank = None,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Run scenarios, and show expected beside actual where they differ."""
    from drivesel.authoring.scenarios import run_scenarios
    from drivesel.cli.arguments import open_library, with_catalogs
    from drivesel.cli.sheet_flags import SheetFlags
    from drivesel.library.loading import store_of

    opened = open_library([*(library or ()), *([folder] if folder else ())], engine)
    store = store_of(with_catalogs(opened, catalog, None, SheetFlags(mapping, fill, sheet, encoding, rank)))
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
    if coverage:
        _show_coverage(store, runs, folder)
    emit(f"{len(runs) - len(failed)} passed, {len(failed)} failed\n")
    raise typer.Exit(2 if errors else 1 if failed else 0)


def _show_coverage(store: "Store", runs: list["ScenarioRun"], folder: Path | None) -> None:
    from drivesel.authoring.coverage import measure_coverage
    from drivesel.authoring.library_layers import layer_of

    found = measure_coverage(store, (run.outcome for run in runs if run.outcome), layer_of(store, folder))
    lines = [f"{place}: not reached: {kind} {name}" for place, kind, name in found.unreached]
    reached = found.totals - Counter(target.kind for target in found.unreached)
    lines.append("reached " + ", ".join(f"{reached[kind]} of {found.totals[kind]} {kind}s" for kind in found.kinds))
    emit(printable("\n".join(lines)) + "\n")
