"""What a user states about a sheet, where the reader would otherwise guess."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self


@dataclass(frozen=True, slots=True)
class SheetOptions:
    """`mapping` pairs a heading with the name that it stands for, perhaps with a unit, or with "" if it is not read.

    Only for a catalog: `fill` pairs a column that the sheet lacks with its value, and `rank` is the column that orders
    the parts, after a minus for the highest first.
    """

    worksheet: str | None = None
    encoding: str | None = None
    mapping: tuple[tuple[str, str], ...] = ()
    fill: tuple[tuple[str, str], ...] = ()
    rank: str | None = None

    def to_dict(self) -> dict[str, Any]:
        """As a record holds it: only what was stated."""
        words = {"worksheet": self.worksheet, "encoding": self.encoding, "rank": self.rank}
        pairs = {"mapping": dict(sorted(self.mapping)), "fill": dict(sorted(self.fill))}
        return {key: value for key, value in (words | pairs).items() if value}

    @classmethod
    def from_dict(cls, stated: Mapping[str, Any]) -> Self:
        """In one order, so that the order in which they were typed changes no record."""
        mapping, fill = (tuple(sorted(stated.get(key, {}).items())) for key in ("mapping", "fill"))
        return cls(stated.get("worksheet"), stated.get("encoding"), mapping, fill, stated.get("rank"))


NO_OPTIONS = SheetOptions()
