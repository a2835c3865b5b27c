"""Changes and their impact, for people."""

from collections.abc import Iterator, Sequence

from drivesel.authoring.changes.change import Change
from drivesel.authoring.changes.impact import Impact
from drivesel.explain.blocks import Block, Bullets, Paragraph, Title
from drivesel.explain.display import counted

_MOST_SETS_NAMED = 10


def diff_report(changes: Sequence[Change], impacts: Sequence[Impact]) -> list[Block]:
    meaning = [change for change in changes if not change.is_wording]
    moved = f"{counted(len(impacts), 'decision')} moved" if impacts else "no decision moved"
    return [
        Title(f"{counted(len(meaning), 'change') if meaning else 'No change'} in meaning, {moved}"),
        Bullets("Changes", [change_text(change) for change in meaning]),
        Bullets("Wording", [change_text(change) for change in changes if change.is_wording]),
        Paragraph("No scenario shows these changes. Add one that does." if meaning and not impacts else ""),
        *(Bullets(impact.name, list(impact_lines(impact))) for impact in impacts),
    ]


def change_text(change: Change) -> str:
    subject = f"{change.subject}: {change.aspect}" if change.aspect else change.subject
    if change.old is not None and change.new is not None:
        what = f"changed from {change.old} to {change.new}"
    else:
        text = change.old or change.new
        what = ("removed" if change.new is None else "added") + (f": {text}" if text else "")
    return f"{subject} {what} ({change.place._replace(column=None)})"


def impact_lines(impact: Impact) -> Iterator[str]:
    if impact.old_status != impact.new_status:
        error = impact.new_error or impact.old_error
        yield f"status: {impact.old_status} -> {impact.new_status}" + (f" ({error})" if error else "")
    if impact.old_best != impact.new_best:
        yield f"best: {impact.old_best or 'none'} -> {impact.new_best or 'none'}"
    yield from (f"{moved.name}: {moved.old} -> {moved.new}" for moved in impact.values)
    yield from (f"check {moved.name}: {moved.old} -> {moved.new}" for moved in impact.checks)
    lists = {
        "gained": impact.gained,
        "lost": impact.lost,
        "now unverified": impact.unverified_gained,
        "no longer unverified": impact.unverified_lost,
        "new notices": impact.notices_gained,
        "notices gone": impact.notices_lost,
        "now missing": impact.missing_gained,
        "no longer missing": impact.missing_lost,
    }
    for label, names in lists.items():
        if impact.selects_sets and len(names) > _MOST_SETS_NAMED:
            more = len(names) - _MOST_SETS_NAMED
            yield f"{label}: {', '.join(names[:_MOST_SETS_NAMED])} and {more:,} more, which --format json lists"
        elif names:
            yield f"{label}: {', '.join(names)}"
    if impact.reranked:
        yield "the parts that stay allowed are ranked in another order"
