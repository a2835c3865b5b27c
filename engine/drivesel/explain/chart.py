"""What a plot, a curve or a series looks like, before it is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_names
from drivesel.language.pack import Pack
from drivesel.language.terms import Term
from drivesel.reading.headings import heading_with_unit

Point = tuple[float, float]


class ChartLine(NamedTuple):
    runs: Sequence[Sequence[Point]]
    """Nothing is known between two runs."""
    dots: Sequence[Point] = ()
    name: str = ""
    is_faint: bool = False
    extension: Sequence[Point] = ()
    """Where it is taken to go on level."""


@dataclass(frozen=True, slots=True)
class Chart:
    """In the units that are shown."""

    title: str
    x_label: str
    y_label: str
    lines: Sequence[ChartLine]
    x_span: Sequence[float]
    """Values that the axis covers even where there is no curve."""
    mark: Point | None
    mark_is_assumed: bool = False
    true_proportions: bool = False
    log_x: bool = False
    log_y: bool = False
    sought_at: float | None = None
    """Where a value was sought and none was found."""


def label_of(term: Term, pack: Pack) -> str:
    plain = term.unconverted()
    return pack.nodes[plain.value].about.label if plain.op == "ref" else in_names(term)


def axis_label(term: Term, pack: Pack, display: Display) -> str:
    unit = display.converted(0, term.type.unit)[1].text
    return heading_with_unit(label_of(term, pack), unit)
