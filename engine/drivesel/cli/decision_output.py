"""A decision in the form that the options ask for."""

from pathlib import Path

from drivesel.cli.output import emit_json, emit_page, emit_report, form_for, tell
from drivesel.evaluation.headroom.ranges import ranges, why_no_headroom
from drivesel.evaluation.outcome import Outcome
from drivesel.explain.blocks import Block, Verbatim
from drivesel.explain.display import Display, for_people
from drivesel.explain.headroom import headroom_entry, headroom_grid
from drivesel.explain.record import Json, part_record, record_of
from drivesel.explain.report import decision_report, part_report
from drivesel.explain.why import find_part, why_text
from drivesel.explain.why_short import short_why
from drivesel.problems import InputError, Problem


def present(
    outcome: Outcome,
    form: str | None,
    units: str,
    output: Path | None,
    why: str | None = None,
    part: str | None = None,
    headroom: str | None = None,
    is_chosen: bool = False,
    full: bool = False,
) -> None:
    """An empty `headroom` asks for that of each given number."""
    form, display = form_for(form, output), Display(imperial=units == "imperial")
    chosen = None if part is None else find_part(outcome, part)
    if form == "html" and why:
        raise InputError(Problem("bad-usage", "--why does not go with html", "the sheet has every step"))
    if form == "html" and headroom is not None:
        raise InputError(Problem("bad-usage", "--headroom does not go with html", "use text, markdown or json"))
    refusal = None if headroom is None else why_no_headroom(outcome, chosen)
    if refusal:
        tell(f"There is no headroom to tell: {refusal}.")
    if form == "json":
        asked: Json = {} if chosen is None else {"part": part_record(chosen, with_trace=True)}
        asked |= {} if why is None else {"why": why_text(outcome, why, part, display)}
        if headroom is not None:
            asked["headroom"] = [] if refusal else list(map(headroom_entry, ranges(outcome, chosen, headroom or None)))
        emit_json(record_of(outcome, chosen=chosen if is_chosen else None) | asked, output)
        return
    if form == "html":
        from drivesel.explain.sheet import sheet_html

        emit_page(sheet_html(outcome, display, chosen), output)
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
