"""Where sets rank first by what their rows say, the leader is certain long before every set is judged."""

from operator import itemgetter

from drivesel.evaluation.compiler.emitter import Emitter
from drivesel.evaluation.optimizer.row_index import FullColumns, full_column
from drivesel.evaluation.runtime.frame import Found
from drivesel.language.pack import Pack
from drivesel.language.terms import Term


class EarlyStop:
    def __init__(self, pack: Pack, first_rank: Term | None, full: FullColumns, emitter: Emitter) -> None:
        self._column, self._emitter = None, emitter
        if pack.is_staged and first_rank and first_rank.type.is_numeric:
            self._column = full_column(first_rank, full, 1)

    @property
    def applies(self) -> bool:
        return self._column is not None

    def loop(self, stage: int, rows: str) -> str:
        if stage == 1 and self._column is not None:
            rows = f"sorted({rows}, key={self._emitter.constant(itemgetter(self._column))})"
        return f"for row{stage} in {rows}:"

    def test(self, stage: int) -> list[str]:
        if stage > 1 or self._column is None:
            return []
        return [
            f"if passed and row1[{self._column}] > passed[0][0]:",
            f"    if leader_only: return {self._emitter.constant(Found)}(passed, open_, (), None, (), False)",
            "    is_led = True",
        ]


class Bound:
    """For a first rank such as power times size: a branch that ranks behind a set which has passed cannot lead."""

    START = "lead, is_whole = INFINITY, True"

    def test(self, key: str) -> list[str]:
        return [
            f"is_led = type({key}) is float and {key} > lead",
            "if is_led and leader_only: is_whole = False; continue",
        ]

    def tighten(self, key: str) -> str:
        """With room for the ties that rounding makes."""
        return f"if (edge := {key} + abs({key}) * 1e-6) < lead: lead = edge"
