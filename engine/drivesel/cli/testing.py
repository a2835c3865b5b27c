"""`drivesel test`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from drivesel.cli import options
from drivesel.cli.options import Engine
from drivesel.cli.output import emit, emit_json, emit_report, keep_from_overwriting, report_form, tell
from drivesel.explain.blocks import Bullets, Paragraph, Title, printable
from drivesel.problems import InputError, Problem

if TYPE_CHECKING:
    from drivesel.authoring.coverage import Coverage
    from drivesel.authoring.scenarios import ScenarioRun

_JSON_FORMAT = 1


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
    form: options.FormatByEnding = None,
    output: options.Output = None,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Run scenarios, and show expected beside actual where they differ."""
    from drivesel.authoring.coverage import measure_coverage
    from drivesel.authoring.library_layers import layer_of
    from drivesel.authoring.scenarios import run_scenarios
    from drivesel.cli.arguments import open_library, with_catalogs
    from drivesel.cli.sheet_flags import SheetFlags
    from drivesel.library.loading import store_of

    chosen_form = report_form(form, output)
    opened = open_library([*(library or ()), *([folder] if folder else ())], engine)
    store = store_of(with_catalogs(opened, catalog, None, SheetFlags(mapping, fill, sheet, encoding, rank)))
    keep_from_overwriting(output, *(Path(file.shown) for file in store.files.all if file.layer))
    runs = list(run_scenarios(store, [folder] if folder else store.folders))
    if not runs:
        raise InputError(Problem("no-scenarios", "there is no scenario to run", "put one in scenarios/", str(folder)))
    outcomes = (run.outcome for run in runs if run.outcome)
    reached = measure_coverage(store, outcomes, layer_of(store, folder)) if coverage else None
    errors = dict.fromkeys(problem for run in runs if run.outcome is None for problem in run.problems)
    if chosen_form == "json":
        emit_json(_as_json(runs, reached), output)
    else:
        _show(runs, reached, chosen_form, output)
    for problem in errors:
        tell(problem)
    raise typer.Exit(2 if errors else 1 if any(run.problems for run in runs) else 0)


def _as_json(runs: list["ScenarioRun"], coverage: "Coverage | None") -> dict[str, Any]:
    failed = sum(bool(run.problems) for run in runs)
    return {
        "format": _JSON_FORMAT,
        "counts": {"passed": len(runs) - failed, "failed": failed},
        "scenarios": [
            {"name": run.name, "passed": not run.problems, "problems": [each.to_dict() for each in run.problems]}
            for run in runs
        ],
        "coverage": coverage and coverage.to_dict(),
    }


def _show(runs: list["ScenarioRun"], coverage: "Coverage | None", form: str, output: Path | None) -> None:
    failed = [run for run in runs if run.problems]
    summary = f"{len(runs) - len(failed)} passed, {len(failed)} failed"
    unreached, reached = (coverage.unreached_lines(), coverage.summary()) if coverage else ([], "")
    if form == "text":
        lines = []
        for run in failed:
            # On a terminal, the errors that kept it from running follow on standard error, each once.
            lines += [f"FAIL {run.name}", *(str(problem) for problem in run.problems if run.outcome or output)]
        emit(printable("\n".join(filter(None, [*lines, *unreached, reached, summary]))) + "\n", output)
    else:
        failures = (Bullets(f"FAIL {run.name}", [str(problem) for problem in run.problems]) for run in failed)
        emit_report([Title(summary), *failures, Bullets("Coverage", unreached), Paragraph(reached)], form, output)
