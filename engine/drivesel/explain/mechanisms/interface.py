"""What the trace, the sheet, the page and the plots ask of every mechanism."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from drivesel.evaluation.views import View
from drivesel.explain.chart import Chart
from drivesel.explain.display import Display
from drivesel.explain.table_grid import TableGrid
from drivesel.language.about import About
from drivesel.language.pack import Node
from drivesel.language.terms import Term
from drivesel.reading.value_types import Band

How = TypeVar("How")


@dataclass(frozen=True)
class Explainer(ABC, Generic[How]):
    node: Node
    how: How
    view: View

    @abstractmethod
    def lines(self, display: Display, symbols: bool) -> list[str]:
        """What matched and what was worked out, for the trace."""

    def prose(self, display: Display) -> list[str]:
        """For the sheet: what neither `formulas` nor `grid` shows."""
        return []

    def formulas(self) -> list[tuple[str, Term]]:
        """Those that were worked out, each with what it gives."""
        return []

    def grid(self, display: Display) -> TableGrid | None:
        return None

    def chart(self, display: Display) -> Chart | None:
        return None

    def entries_taken(self) -> list[About]:
        """Those that matched and may have a note or a source of their own."""
        return []

    def bands(self) -> Sequence[tuple[Term, tuple[Band, ...]]]:
        """A plot is sampled at their edges. Tests in formulas are found without this."""
        return ()

    def jumps_with_match(self) -> bool:
        """Whether a plot may jump where the match changes, at edges that `bands` cannot list."""
        return False
