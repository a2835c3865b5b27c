"""A decision in the form that the options ask for."""

from pathlib import Path

from drivesel.cli.output import emit, emit_report, json_text, tell
from drivesel.cli.sheet_output import PLAIN, SHEET_FORMS, Printing
from drivesel.evaluation.headroom.ranges import ranges, why_no_headroom
from drivesel.evaluation.outcome import Outcome
from drivesel.explain.blocks import Block, Verbatim
from drivesel.explain.display import Display, for_people
from drivesel.explain.headroom import headroom_entry, headroom_grid
from drivesel.explain.record import Json, check_record_size, list_length, part_record, record_of
from drivesel.explain.report import decision_report, part_report
from drivesel.explain.why import find_part, why_text
from drivesel.explain.why_short import short_why


def present(
    outcome: Outcome,
    form: str,
    units: str,
    output: Path | None,
    why: str | None = None,
    part: str | None = None,
    headroom: str | None = None,
    is_chosen: bool = False,
    full: bool = False,
    printing: Printing = PLAIN,
    stored: Json | None = None,
    max_parts: int | None = None,
) -> None:
    """An empty `headroom` asks for that of each given number. A PDF carries the `stored` record, if there is one."""
    display = Display(imperial=units == "imperial")
    chosen = None if part is None else find_part(outcome, part)
    refusal = None if headroom is None else why_no_headroom(outcome, chosen)
    if refusal:
        tell(f"There is no headroom to tell: {refusal}.")
    if form == "json":
        asked: Json = {} if chosen is None else {"part": part_record(chosen, with_trace=True)}
        asked |= {} if why is None else {"why": why_text(outcome, why, part, display)}
        if headroom is not None:
            asked["headroom"] = [] if refusal else list(map(headroom_entry, ranges(outcome, chosen, headroom or None)))
        text = json_text(record_of(outcome, list_length(outcome, max_parts), chosen if is_chosen else None) | asked)
        check_record_size(len(text))
        emit(text, output)
        return
    if form in SHEET_FORMS:
        from drivesel.explain.sheet import attached_record, decided_sheet

        sheet = decided_sheet(outcome, display.imperial, chosen, full)
        printing.emit(sheet, lambda: stored or attached_record(outcome, chosen), form, output)
        return
    blocks: list[Block]
    in_text = display if full else for_people(display.imperial)
    if why is not None:
        blocks = [Verbatim((why_text if full else short_why)(outcome, why, part, in_text))]
    elif chosen is not None:
        blocks = part_report(outcome, chosen, in_text)
    else:
        blocks = decision_report(outcome, in_text, all_facts=form == "markdown")
    if headroom is not None:
        blocks.append(headroom_grid(outcome, display, chosen, headroom or None))
    emit_report(blocks, form, output)
