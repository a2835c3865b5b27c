"""`drivesel run`"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer.core import TyperCommand

from drivesel.cli import options
from drivesel.cli.options import Engine, Units
from drivesel.cli.output import decision_form, keep_from_overwriting, tell
from drivesel.problems import InputError, Problem, suggest

if TYPE_CHECKING:
    from drivesel.evaluation.facts import FactSource
    from drivesel.library.store import Store


class RunCommand(TyperCommand):
    """Typer has no option whose value may be left out, so a bare `--headroom` is given an empty one."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        def is_bare(at: int) -> bool:
            return at + 1 == len(args) or args[at + 1].startswith("-") or "=" in args[at + 1]

        filled = [f"{word}=" if word == "--headroom" and is_bare(at) else word for at, word in enumerate(args)]
        return super().parse_args(ctx, filled)


def run(
    context: typer.Context,
    target: Annotated[
        str,
        typer.Argument(
            metavar="PACK|SCENARIO",
            help="A pack, a scenario's name, or a scenario file.",
            autocompletion=options.complete_pack,
        ),
    ],
    assignments: options.Assignments = None,
    facts: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Facts as YAML, JSON or a sheet of names and values; - for standard input."),
    ] = None,
    ask: Annotated[bool, typer.Option("--ask", help="Ask for what is missing, one fact at a time.")] = False,
    why: options.Why = None,
    full: options.Full = False,
    part: options.Part = None,
    headroom: Annotated[
        str | None,
        typer.Option(metavar="[NAME]", help="How far this fact may move; without a name, each given number."),
    ] = None,
    catalog: options.Catalogs = None,
    mapping: options.Maps = None,
    fill: options.Fills = None,
    sheet: options.Worksheets = None,
    encoding: options.Encodings = None,
    rank: options.Rank = None,
    form: options.DecisionFormatOption = None,
    units: options.UnitsOption = Units.METRIC,
    output: options.Output = None,
    project: options.Project = None,
    date: options.Date = None,
    save_scenario: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the decision as a scenario, to be reviewed.")
    ] = None,
    log: options.LogOption = None,
    reference: options.Reference = None,
    max_parts: options.MaxParts = None,
    library: options.Libraries = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Decide one case, and explain it."""
    from drivesel.cli.arguments import file_facts, open_library, typed_facts, with_sheets
    from drivesel.cli.decision_output import present
    from drivesel.cli.sheet_flags import SheetFlags
    from drivesel.cli.sheet_output import SHEET_FORMS, Printing
    from drivesel.decision import decide_read, outcome_of
    from drivesel.evaluation.facts import read_sources
    from drivesel.evaluation.headroom.ranges import number_input
    from drivesel.library.loading import store_of

    chosen_form, printing = decision_form(form, output), Printing(project, None if log else reference, date)
    printing.check(chosen_form, output, why, headroom)
    if ask and str(facts) == "-":
        raise InputError(Problem("bad-usage", "--ask needs standard input for the answers", "give --facts a file"))
    opened = open_library(library, engine)
    pack, sources = _pack_and_facts(store_of(opened), target)
    flags = SheetFlags(mapping, fill, sheet, encoding, rank, has_cases=facts is not None and not catalog)
    opened, about_facts = with_sheets(opened, catalog, pack, flags)
    program = store_of(opened).program(pack)
    if headroom:
        number_input(program.pack, headroom)
    read = [facts, log, *(Path(file.shown) for file in program.pack.files if file.layer)]
    keep_from_overwriting(output, Path(target) if sources else None, save_scenario, *read)
    keep_from_overwriting(save_scenario, *read)
    sources += [file_facts(facts, program.pack, about_facts)] if facts else []
    if ask:
        from drivesel.cli.asking import ask_for_facts

        assignments = ask_for_facts(context, program, sources, assignments)
    decision = decide_read(program, read_sources(program.pack, [*sources, typed_facts(assignments)]))
    if log is not None:
        from drivesel.audit.database import reading
        from drivesel.audit.entries import read_entry
        from drivesel.audit.log import Log, add_prepared, prepare

        [number] = add_prepared(Log(log), program.pack.files, [(prepare(decision, part, max_parts), reference)])
        tell(f"Logged as entry {number} in {log}.")
        if chosen_form in SHEET_FORMS:
            with reading(log) as reader:
                printing = printing._replace(entry=read_entry(reader, number))
    outcome, is_chosen = outcome_of(decision), log is not None
    present(outcome, chosen_form, units, output, why, part, headroom, is_chosen, full, printing, max_parts=max_parts)
    if save_scenario is not None:
        from drivesel.authoring.scenario_writer import save_scenario as save

        save(outcome, save_scenario)
        tell(f"Saved {save_scenario}. Its figures are the engine's own: check them before you rely on it.")
    raise typer.Exit(0 if decision.status == "ok" else 1)


def _pack_and_facts(store: "Store", target: str) -> tuple[str, list["FactSource"]]:
    if target in store.files.packs or target in store.files.amendments:
        return target, []
    from drivesel.authoring.scenarios import find_scenario, scenario_facts, scenario_pack
    from drivesel.language.scenario import scenario_paths

    scenario = find_scenario(store, target)
    if scenario is None:
        names = [name if "/" in target else name.rpartition("/")[2] for name in scenario_paths(store.folders)]
        hint = suggest(target, [*store.public_packs(), *names], len(store.public_packs()))
        raise InputError(Problem("unknown-pack", f"there is no pack or scenario '{target}'", hint))
    return scenario_pack(store, scenario), [scenario_facts(scenario)]
