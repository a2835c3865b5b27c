"""Parts in the order that the user asked for, in place of the pack's."""

from collections.abc import Sequence

from drivesel.evaluation.candidates import LEFT_OUT
from drivesel.evaluation.nameplate import NAMEPLATE
from drivesel.evaluation.views import Candidate
from drivesel.language.catalog_ranking import Ranking

_NUMBER, _WORD, _EMPTY = range(3)


def in_own_order(parts: list[Candidate], rankings: Sequence[tuple[int, Ranking]]) -> list[Candidate]:
    """Numbers, then words, then parts with an empty cell. A set counts by its members' sum. Ties keep their order."""
    if not rankings:
        return parts
    sign = -1 if rankings[0][1].is_descending else 1

    def key(part: Candidate) -> tuple[int, float, list[str]]:
        cells = [by.cells.get(part.rows[at]) for at, by in rankings if part.rows[at] not in (LEFT_OUT, NAMEPLATE)]
        numbers = [cell for cell in cells if isinstance(cell, float)]
        words = [cell for cell in cells if isinstance(cell, str)]
        if not cells or None in cells:
            return sign * _EMPTY, 0, []
        return (sign * _WORD, 0, words) if words else (_NUMBER, float(f"{sum(numbers):.12g}"), [])

    return sorted(parts, key=key, reverse=sign < 0)
