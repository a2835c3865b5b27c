"""One case decided by two libraries, line beside line."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from drivesel.decision import decide_read, outcome_of
from drivesel.evaluation.facts import read_facts
from drivesel.evaluation.outcome import Outcome
from drivesel.explain.display import EXACT, METRIC
from drivesel.explain.notices import decision_notices, own_notices
from drivesel.library.store import Store
from drivesel.problems import DriveselError, InputError

_ABSENT = "–"


class Line(NamedTuple):
    label: str
    old: str
    new: str


class _Said(NamedTuple):
    key: tuple[str, str]
    label: str
    text: str
    exact: str = ""
    is_main: bool = False


def side_by_side(old: Store, new: Store, pack: str, facts: Mapping[str, Any]) -> list[Line]:
    """The main results, and all else that differs. Facts that both sides refuse are raised."""
    outcomes = [_decide(store, pack, facts) for store in (old, new)]
    if isinstance(outcomes[0], InputError) and isinstance(outcomes[1], InputError):
        raise outcomes[1]
    before, after = ({said.key: said for said in _answer(outcome)} for outcome in outcomes)
    lines = []
    for key, said in sorted((before | after).items(), key=lambda item: not item[1].is_main):
        sides = [side.get(key, _Said(key, "", _ABSENT)) for side in (before, after)]
        shown = [side.text for side in sides]
        if shown[0] == shown[1] and sides[0].exact != sides[1].exact:
            shown = [side.exact for side in sides]
        if said.is_main or shown[0] != shown[1]:
            lines.append(Line(said.label, *shown))
    return lines


def _decide(store: Store, pack: str, facts: Mapping[str, Any]) -> Outcome | DriveselError:
    try:
        program = store.program(pack)
        return outcome_of(decide_read(program, read_facts(program.pack, facts)))
    except DriveselError as error:
        return error


def _answer(outcome: Outcome | DriveselError) -> Iterator[_Said]:
    def main(label: str, text: str) -> _Said:
        return _Said(("", label), label, text, is_main=True)

    if isinstance(outcome, DriveselError):
        yield main("Status", "error: " + "; ".join(problem.message for problem in outcome.problems))
        return
    pack, best = outcome.pack, outcome.best
    yield main("Status", outcome.status.value.replace("_", " "))
    if outcome.missing:
        labels = (pack.facts[name].about.label if name in pack.facts else name for name in outcome.missing)
        yield main("Facts missing", "; ".join(labels))
    if pack.stages:
        yield main("Best part", best.id if best else "none")
        yield main("Allowed parts", str(len(outcome.allowed)))
    view, shown = best or outcome, (*pack.outputs, *(pack.show if best else ()))
    needed = outcome.needed() | view.needed()
    for name in dict.fromkeys([*shown, *(name for name in pack.nodes if name in needed and "base(" not in name)]):
        node, value = pack.nodes[name], view.values.get(name)
        texts = (display.value(value, node.type) for display in (METRIC, EXACT))
        yield _Said(("value", name), node.about.label, next(texts), next(texts), name in shown)
    for check in (*outcome.checks, *(best.checks if best else ())):
        yield _Said(("check", check.rule.name), f"Check: {check.rule.about.label}", check.verdict)
    for notice in decision_notices(outcome, METRIC) + (own_notices(best, METRIC) if best else []):
        yield _Said(("notice", notice.id), "Notice", notice.text, is_main=notice.level == "stop")
