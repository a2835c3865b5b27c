"""A lookup: the catalog row that it found."""

from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_numbers
from drivesel.explain.mechanisms.interface import Explainer
from drivesel.language.mechanisms.lookup import Lookup


class LookupExplainer(Explainer[Lookup]):
    def lines(self, display: Display, symbols: bool) -> list[str]:
        return self.prose(display)

    def prose(self, display: Display) -> list[str]:
        how, match = self.how, self.view.match(self.node)
        if match is None or match.row is None:
            return []
        keys = dict.fromkeys(in_numbers(condition.term, self.view, display) for condition in how.conditions)
        return [f"{how.column} in {how.catalog.own.title} for {', '.join(keys)} ({how.catalog.at(match.row)})"]

    def jumps_with_match(self) -> bool:
        return True
