"""The columns that a sheet of results adds to those of the input."""

from collections.abc import Mapping, Sequence
from typing import Any

from drivesel.batch.cells import number_in_other
from drivesel.evaluation.facts import input_fields
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import Status
from drivesel.explain.display import Display, json_value
from drivesel.explain.notices import decision_notices, own_notices
from drivesel.explain.verdict_text import headline
from drivesel.language.pack import Node, Pack
from drivesel.problems import Problem
from drivesel.reading.headings import HeadingMatcher, without_unit

ERROR = "error"
"""The status of a bad row."""

_PREFIX = "result_"
_FOR_ALL = "given_for_all"
_OWN = "best_part."
_SEPARATOR = " | "


class ResultColumns:
    def __init__(self, pack: Pack, display: Display, for_all: Mapping[str, Any]) -> None:
        self._pack, self._display = pack, display
        # What a set shows takes the place of outputs, since its factors differ from set to set.
        of_sets = [name for name in pack.show if pack.is_staged and name not in pack.outputs]
        self._outputs = [pack.nodes[name] for name in (*pack.outputs, *of_sets)]
        self._for_all = [_SEPARATOR.join(f"{name}={value}" for name, value in for_all.items())] if for_all else []
        # Only a catalog's own sheet is looked at: the series that are added to it are read when needed.
        self._own = {
            _OWN + stage.qualified(heading): stage.catalog.own.sheet.decimal_mark
            for stage in pack.stages
            for heading in stage.catalog.own.sheet.own_headings
        }
        self._judgement = [
            *["best_part"] * bool(pack.stages),
            *self._own,
            *["tightest_check", "utilisation"] * bool(pack.checks),
        ]
        self._names = ["status", *(node.name for node in self._outputs), *self._judgement, "reason", "notices"]

    def headings(self, beside: Sequence[str]) -> list[str]:
        """None repeats another heading, and none would be taken for a fact if the sheet were run again."""
        taken = {without_unit(heading).casefold() for heading in beside}
        facts = HeadingMatcher(input_fields(self._pack))
        names = [*self._names, *[_FOR_ALL] * len(self._for_all)]
        units = ["", *(self._display.converted(0, node.type.unit)[1].text for node in self._outputs)]
        headings = []
        for position, name in enumerate(names):
            while name.casefold() in taken or facts.is_known(name):
                name = _PREFIX + name
            taken.add(name.casefold())
            headings.append(f"{name} [{units[position]}]" if position < len(units) and units[position] else name)
        return headings

    def earlier(self, headings: Sequence[str]) -> range:
        """Where the input holds the results of an earlier run."""
        names = [_unprefixed(without_unit(heading)) for heading in headings]
        # The earlier run may have had another catalog, with other columns of the user's own.
        fixed = [at for at, name in enumerate(names) if not name.startswith(_OWN)]
        wanted = [_unprefixed(name) for name in self._names if not name.startswith(_OWN)]
        for start in range(len(fixed)):
            if [names[at] for at in fixed[start : start + len(wanted)]] == wanted:
                end = fixed[start + len(wanted) - 1] + 1
                return range(fixed[start], end + (names[end : end + 1] == [_FOR_ALL]))
        return range(0)

    def of_outcome(self, outcome: Outcome, remarks: Sequence[str]) -> list[object]:
        status, best, display = outcome.status, outcome.best, self._display
        notices = decision_notices(outcome, display)
        if status is Status.OUT_OF_SCOPE:
            notices, outputs = [], [""] * len(self._outputs)
        else:
            outputs = [
                self._cell((best if best and node.stage else outcome).values.get(node.name), node)
                for node in self._outputs
            ]
        notices += own_notices(best, display) if best else []
        texts = [*remarks, *(f"{n.level}: {n.text}" for n in sorted(notices, key=lambda n: n.level == "info"))]
        reason = "" if status is Status.OK else headline(outcome, display)
        reason += f"; give {', '.join(outcome.gaps)}" if outcome.gaps else ""
        judgement: dict[str, object] = {"best_part": best.id if best else ""}
        for name, cell in best.own_columns.items() if best and self._own else ():
            judgement[_OWN + name] = number_in_other(cell, self._own.get(_OWN + name))
        is_judged = best or (not self._pack.stages and status in (Status.OK, Status.FAILED))
        if is_judged and (tightest := (best or outcome).tightest):
            judgement |= {"tightest_check": tightest.rule.name, "utilisation": json_value(tightest.utilisation)}
        judged = (judgement.get(name, "") for name in self._judgement)
        return [status.value, *outputs, *judged, reason, _SEPARATOR.join(texts), *self._for_all]

    def of_problems(self, problems: Sequence[Problem]) -> list[object]:
        reason = _SEPARATOR.join(str(problem).replace("\n  ", "; ") for problem in problems)
        return [ERROR, *[""] * (len(self._names) - 3), reason, "", *self._for_all]

    def _cell(self, value: Any, node: Node) -> Any:
        if value is None or isinstance(value, Unknown):
            return ""
        if isinstance(value, float):
            return json_value(self._display.converted(value, node.type.unit)[0])
        return self._display.value(value, node.type) if isinstance(value, tuple) else value


def _unprefixed(name: str) -> str:
    return name.rpartition(_PREFIX)[2] if name.startswith(_PREFIX) else name
