"""Finding the one catalog row that a lookup asks for."""

from collections import defaultdict
from typing import Any

from drivesel.evaluation.runtime.unknown import Cause, Unknown, join_all
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.reading.value_types import band_of_sign


class Finder:
    """Called with the value of each condition, it gives the cell and the index of its row."""

    def __init__(self, name: str, lookup: Lookup) -> None:
        catalog = lookup.catalog
        self._no_row = Unknown(Cause("no_data", name, f"{catalog.own.title} has no row for these values"))
        self._two_rows = Unknown(Cause("fault", name, "lookup-overlap"))
        self._keys = [index for index, each in enumerate(lookup.conditions) if not each.term.type.is_numeric]
        self._rows: defaultdict[tuple[Any, ...], list[tuple[int, Any, list[tuple[int, float, float]]]]]
        self._rows = defaultdict(list)
        empty = Unknown(Cause("no_data", name, f"{catalog.own.title} lists no {lookup.column} in that row"))
        factor, offset = lookup.conversion
        positions = [catalog.position(condition.column) for condition in lookup.conditions]
        for index, row in catalog.rows.items():
            cells: list[Any] = [row[position] for position in positions]
            if None in cells:
                continue
            result: Any = row[catalog.position(lookup.column)]
            result = empty if result is None else result * factor + offset if isinstance(result, float) else result
            spans = [
                (at, *band_of_sign(condition.sign, cells[at]).thresholds())
                for at, condition in enumerate(lookup.conditions)
                if at not in self._keys
            ]
            self._rows[tuple(cells[at] for at in self._keys)].append((index, result, spans))

    def __call__(self, *values: Any) -> tuple[Any, int | None]:
        unknown = join_all(*values)
        if unknown is not None:
            return unknown, None
        found = []
        for index, result, spans in self._rows.get(tuple([values[at] for at in self._keys]), ()):
            for at, first, second in spans:
                if not first <= values[at] < second:
                    break
            else:
                found.append((result, index))
        return found[0] if len(found) == 1 else (self._two_rows if found else self._no_row, None)
