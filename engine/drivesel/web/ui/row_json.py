"""Values and checks as the component lists them."""

import re
from collections.abc import Iterable

from drivesel.explain.content.model import CheckRow, Quantity
from drivesel.explain.display import percent
from drivesel.explain.record import Json


def value_entry(value: Quantity) -> Json:
    return {"name": value.name, "label": value.label, "text": value.spoken}


def value_entries(values: Iterable[Quantity]) -> list[Json]:
    return list(map(value_entry, values))


def link_of(cell: str) -> str | None:
    return cell.strip() if re.fullmatch(r"https?://\S+", cell.strip(), re.IGNORECASE) else None


def check_entry(check: CheckRow) -> Json:
    return {
        "name": check.name,
        "label": f"{check.member} · {check.label}" if check.member else check.label,
        "verdict": check.verdict,
        "share": check.share,
        "percent": None if check.share is None else percent(check.share),
        "text": check.text.removeprefix(f"{check.label} "),
    }
