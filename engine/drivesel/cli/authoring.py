"""`drivesel check`, `diff` and `init`"""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli import options
from drivesel.cli.output import emit, emit_json, emit_report, keep_from_overwriting, report_form, tell
from drivesel.cli.sheet_flags import SheetFlags
from drivesel.explain.blocks import Grid, Title, printable
from drivesel.problems import InputError, Place, Problem, RuleError

if TYPE_CHECKING:
    from drivesel.authoring.changes.impact import Impact
    from drivesel.evaluation.facts import FactSource
    from drivesel.library.store import Store

_JSON_FORMAT = 1
_MOST_REFUSALS_TOLD = 20


def check(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="The library to check; without it, all.")
    ] = None,
    form: options.FormatByEnding = None,
    output: options.Output = None,
    library: options.Libraries = None,
) -> None:
    """Find every error, gap, overlap and likely slip in a library."""
    from drivesel.authoring.checking.library_problems import check_library
    from drivesel.authoring.library_layers import layer_of
    from drivesel.cli.arguments import open_library
    from drivesel.library.loading import store_of

    chosen_form = report_form(form, output)
    try:
        store = store_of(open_library([*(library or ()), *([folder] if folder else ())]))
        keep_from_overwriting(output, *(Path(file.shown) for file in store.files.all if file.layer))
        problems = check_library(store, layer_of(store, folder))
    except RuleError as error:
        problems = error.problems
    counts = Counter(problem.severity for problem in problems)
    by_severity = {severity: counts[severity] for severity in ("error", "warning", "info")}
    _show_problems(problems, by_severity, chosen_form, output)
    raise typer.Exit(2 if counts["error"] else 0)


def _show_problems(problems: list[Problem], counts: dict[str, int], form: str, output: Path | None) -> None:
    from drivesel.explain.display import counted

    summary = f"{counted(counts['error'], 'error')}, {counted(counts['warning'], 'warning')}"
    summary += f", {counts['info']:,} not proved" if counts["info"] else ""
    if form == "json":
        found = [problem.to_dict() for problem in problems]
        emit_json({"format": _JSON_FORMAT, "counts": counts, "problems": found}, output)
    elif form != "text":
        rows = [
            (str(Place(each.file or "", each.line, each.column)), each.severity, each.code, each.message, each.hint)
            for each in problems
        ]
        emit_report([Title(summary), Grid("", ("Place", "Severity", "Code", "Problem", "Hint"), rows)], form, output)
    else:
        emit(printable("\n".join([*map(str, problems), summary])) + "\n", output)


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A library; an empty folder is the bundled one alone.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The library to compare it with.")],
    assignments: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME=VALUE]...", help="Facts for every case in --facts; without it, one case."),
    ] = None,
    facts: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Cases of your own: a list as for 'batch', or one file of facts."),
    ] = None,
    pack: Annotated[
        str | None, typer.Option("--pack", metavar="PACK", help="The pack that decides your own cases.")
    ] = None,
    catalog: options.Catalogs = None,
    mapping: options.Maps = None,
    fill: options.Fills = None,
    sheet: options.Worksheets = None,
    encoding: options.Encodings = None,
    form: options.FormatByEnding = None,
    output: options.Output = None,
    library: options.Libraries = None,
) -> None:
    """Show what differs in meaning between two libraries, and which decisions move."""
    from drivesel.authoring.changes.diff_report import diff_report
    from drivesel.authoring.changes.impact import scenario_impact
    from drivesel.authoring.changes.library_changes import library_changes
    from drivesel.cli.arguments import library_folders, typed_facts
    from drivesel.library.store import open_store

    if facts and "=" in str(facts) and not facts.exists():
        assignments, facts = [str(facts), *(assignments or ())], None
    typed = typed_facts(assignments)
    if pack is not None and not (facts or assignments or catalog):
        hint = "add --facts FILE, or NAME=VALUE"
        raise InputError(Problem("bad-usage", "--pack says which pack decides your own cases", hint))
    # One of the two may be a standing library, and must not lie under the other.
    beneath = [each for each in library_folders(library) if each.resolve() not in (old.resolve(), new.resolve())]
    flags = SheetFlags(mapping, fill, sheet, encoding)
    before, after = (_with_rows(open_store([*beneath, folder]), catalog, pack, flags) for folder in (old, new))
    read = (Path(file.shown) for store in (before, after) for file in store.files.all if file.layer)
    keep_from_overwriting(output, facts, *read)
    chosen_form = report_form(form, output)
    changes = library_changes(before, after)
    moved, refused = _own_impact(before, after, facts, typed, pack) if facts or assignments else ([], [])
    moved = scenario_impact(before, after) + moved
    meaning = [change for change in changes if not change.is_wording]
    if chosen_form == "json":
        lists = {"changes": meaning, "wording": [change for change in changes if change.is_wording]}
        report = {key: [change.to_dict() for change in found] for key, found in lists.items()}
        report |= {key: [each.to_dict() for each in found] for key, found in (("impact", moved), ("refused", refused))}
        emit_json({"format": _JSON_FORMAT, **report}, output)
    else:
        emit_report(diff_report(changes, moved), chosen_form, output)
    for case in refused[:_MOST_REFUSALS_TOLD]:
        tell(f"{case.name}: not compared, since both libraries refuse it: {case.new_error}")
    if refused[_MOST_REFUSALS_TOLD:]:
        tell(f"In all, {len(refused):,} cases were not compared; --format json lists them.")
    raise typer.Exit(2 if refused else 1 if meaning or moved else 0)


def _own_impact(
    old: "Store", new: "Store", facts: Path | None, typed: "FactSource", pack: str | None
) -> tuple[list["Impact"], list["Impact"]]:
    """The cases that move, and those that neither library can decide."""
    from drivesel.authoring.changes.impact import impacts
    from drivesel.cli.duty_list import read_duties

    name = pack or _pack_named_in(facts)
    sides = [store.pack(name) for store in (old, new) if name in store.files.packs] or [new.pack(name)]
    told, incomplete = [], 0
    for each in impacts(old, new, read_duties(facts, typed, sides), skips_same_packs=False):
        told += [each] if each.differs or each.new_error else []
        incomplete += each.old_status == each.new_status == "incomplete"
    if incomplete:
        message = f"facts are missing in {incomplete:,} of the cases, which may hide a move"
        hint, file = ("'drivesel batch' names them", str(facts)) if facts else ("'drivesel run' names them", None)
        tell(Problem("incomplete-cases", message, hint, file, severity="warning"))
    return [each for each in told if each.differs], [each for each in told if not each.differs]


def _pack_named_in(facts: Path | None) -> str:
    from drivesel.language.files import YAML_ENDINGS
    from drivesel.language.scenario import read_scenario

    file = str(facts) if facts else None
    unnamed = InputError(Problem("bad-usage", "which pack decides these facts?", "add --pack PACK", file))
    if facts is None or facts.suffix.lower() not in YAML_ENDINGS:
        raise unnamed
    try:
        return read_scenario(facts).model.pack
    except RuleError:
        raise unnamed from None


def init(folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to make, or to add to.")]) -> None:
    """Make a small library to start from. No file is overwritten."""
    from drivesel.authoring.new_library import start_library

    for path, is_new in start_library(folder):
        emit(printable(f"{'wrote' if is_new else 'kept '} {path}") + "\n")
    tell(f'Try it: drivesel run workshop --library "{folder}"')


def _with_rows(store: "Store", catalogs: list[str] | None, pack: str | None, flags: SheetFlags) -> "Store":
    from drivesel.cli.arguments import with_catalogs
    from drivesel.library.loading import Library, store_of

    return store_of(with_catalogs(Library(store), catalogs, pack, flags))
