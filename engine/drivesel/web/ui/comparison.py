"""What is asked for after the result: parts side by side, and the headroom."""

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.explain.content.offer import factors_of, member_rows
from drivesel.explain.content.rows import check_rows, part_row
from drivesel.explain.display import Display, for_people, percent, sentence
from drivesel.explain.headroom import headroom_grid
from drivesel.explain.record import Json
from drivesel.web.ui.plain_words import plain
from drivesel.web.ui.row_json import link_of

_VERDICTS = {"pass": "passes", "fail": "fails", "unknown": "not verified"}


def comparison(parts: list[Candidate], outcome: Outcome, display: Display) -> Json:
    sections: dict[str, dict[str, list[Json | None]]] = {}
    for at, part in enumerate(parts):
        for title, cells in _cells(part, outcome, display).items():
            rows = sections.setdefault(title, {})
            for label, cell in cells.items():
                rows.setdefault(label, [None] * len(parts))[at] = cell
    return {
        "ids": [part.id for part in parts],
        "sections": [
            {"title": title, "rows": [{"label": label, "cells": cells} for label, cells in rows.items()]}
            for title, rows in sections.items()
            if rows
        ],
    }


def _cells(part: Candidate, outcome: Outcome, display: Display) -> dict[str, dict[str, Json]]:
    row, factors = part_row(part, outcome, display), factors_of(part, display)
    figures = {"Standing": sentence(row.standing)}
    for member in member_rows(part, display):
        listed = {"Maker": member.maker} | {each.label: each.value for each in member.figures}
        figures |= {f"{member.role}: {label}" if member.role else label: text for label, text in listed.items() if text}
    values = (*row.values, *((factors.needed, factors.achieved) if factors else ()))
    figures |= {each.full_label: each.spoken for each in values}
    checks: dict[str, Json] = {}
    for check in check_rows(part.checks, part, display):
        share = [] if check.share is None else [percent(check.share)]
        words = share if share and check.verdict == "pass" else [*share, _VERDICTS[check.verdict]]
        checks[check.full_label] = {"shown": ", ".join(words), "verdict": check.verdict}
    return {
        "Figures": {label: {"shown": text} for label, text in figures.items()},
        "Also listed": {
            each.full_label: {"shown": each.value, "link": link_of(each.value)} for each in row.own_columns
        },
        "Checks, and the share that is used": checks,
    }


def headroom(outcome: Outcome, part: Candidate | None, display: Display) -> Json:
    # In full: an edge that is cut to fewer digits may lie beyond the real one.
    grid, pack = headroom_grid(outcome, for_people(display.imperial, typeset=True), part), outcome.pack
    return {
        "rows": [
            {
                "label": pack.inputs[name].about.label,
                "now": now,
                "edges": [{"at": low, "beyond": plain(below, pack)}, {"at": high, "beyond": plain(above, pack)}],
            }
            for name, now, low, below, high, above in grid.rows
        ]
    }
