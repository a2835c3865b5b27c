"""Where sets rank first by a column of the first stage, the leader is certain long before the search ends."""

from operator import itemgetter

from drivesel.evaluation.compiler.emitter import Emitter
from drivesel.evaluation.optimizer.row_index import full_column
from drivesel.evaluation.runtime.frame import Found
from drivesel.language.pack import Pack


class EarlyStop:
    def __init__(self, pack: Pack, emitter: Emitter) -> None:
        is_ranked = pack.is_staged and pack.rank and pack.rank[0].type.is_numeric
        self._column, self._emitter = full_column(pack.rank[0], pack, 1) if is_ranked else None, emitter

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
