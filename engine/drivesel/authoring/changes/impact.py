"""The same facts decided by two libraries."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import asdict, dataclass, field
from functools import partial
from typing import Any, NamedTuple

from drivesel.authoring.scenarios import scenario_facts
from drivesel.decision import decide_read, outcome_of
from drivesel.evaluation.facts import FactSource, read_sources
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import View
from drivesel.explain.display import EXACT, METRIC
from drivesel.explain.notices import decision_notices, own_notices
from drivesel.language.pack import Pack
from drivesel.language.scenario import read_scenario, scenario_paths
from drivesel.library.store import Store
from drivesel.problems import DriveselError
from drivesel.reading.value_types import TOLERANCE

ERROR = "error"
"""In place of a status, where the facts or the rules were refused."""


class Duty(NamedTuple):
    name: str
    pack: str
    facts: Callable[[Pack], FactSource]
    """Read for each side's pack, since a heading's meaning and a bare number's unit are the pack's."""
    overrides: FactSource = FactSource({})


@dataclass(frozen=True)
class Moved:
    name: str
    old: str
    new: str


@dataclass(frozen=True)
class Impact:
    """How one decision differs. Values are text for people, with their units."""

    name: str
    pack: str
    old_status: str
    new_status: str
    old_best: str | None = None
    new_best: str | None = None
    values: list[Moved] = field(default_factory=list)
    checks: list[Moved] = field(default_factory=list)
    gained: list[str] = field(default_factory=list)
    lost: list[str] = field(default_factory=list)
    """Allowed parts."""
    unverified_gained: list[str] = field(default_factory=list)
    unverified_lost: list[str] = field(default_factory=list)
    reranked: bool = False
    notices_gained: list[str] = field(default_factory=list)
    notices_lost: list[str] = field(default_factory=list)
    missing_gained: list[str] = field(default_factory=list)
    missing_lost: list[str] = field(default_factory=list)
    old_error: str | None = None
    new_error: str | None = None
    selects_sets: bool = False

    @property
    def differs(self) -> bool:
        beside = {"old_error": self.old_error, "new_error": self.new_error, "selects_sets": self.selects_sets}
        same = Impact(self.name, self.pack, self.old_status, self.old_status, self.old_best, self.old_best)
        return vars(self) != vars(same) | beside

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def scenario_impact(old: Store, new: Store) -> list[Impact]:
    """The scenarios of either library that are decided differently."""
    return [found for found in impacts(old, new, scenario_duties(old, new)) if found.differs]


def scenario_duties(old: Store, new: Store) -> Iterator[Duty]:
    """Where both have a scenario, the new one's facts go to both. One that cannot be read raises its error."""
    for name, path in sorted((scenario_paths(old.folders) | scenario_paths(new.folders)).items()):
        for scenario in read_scenario(path, name).with_variants():
            yield Duty(scenario.name, scenario.model.pack, partial(_fixed, scenario_facts(scenario)))


def _fixed(facts: FactSource, _pack: Pack) -> FactSource:
    return facts


def impacts(old: Store, new: Store, duties: Iterable[Duty], skips_same_packs: bool = True) -> Iterator[Impact]:
    """One for each duty, whether or not it differs; but none for a pack whose files are the same on both sides."""
    is_same: dict[str, bool] = {}
    for duty in duties:
        if duty.pack not in is_same:
            is_same[duty.pack] = skips_same_packs and has_same_files(old, new, duty.pack)
        if not is_same[duty.pack]:
            yield _compare(duty, _decide(old, duty), _decide(new, duty))


def has_same_files(old: Store, new: Store, pack: str) -> bool:
    try:
        return old.pack(pack).fingerprint == new.pack(pack).fingerprint
    except DriveselError:
        return False


def _decide(store: Store, duty: Duty) -> Outcome | str:
    try:
        program = store.program(duty.pack)
        return outcome_of(decide_read(program, read_sources(program.pack, [duty.facts(program.pack), duty.overrides])))
    except DriveselError as error:
        return "; ".join(": ".join(filter(None, (problem.fact, problem.message))) for problem in error.problems)


def _compare(duty: Duty, old: Outcome | str, new: Outcome | str) -> Impact:
    fields: dict[str, Any] = {}
    for side, outcome in (("old", old), ("new", new)):
        if isinstance(outcome, str):
            fields |= {f"{side}_status": ERROR, f"{side}_error": outcome}
        else:
            fields |= {f"{side}_status": outcome.status.value, f"{side}_best": outcome.best and outcome.best.id}
            fields["selects_sets"] = outcome.pack.is_staged
    before, after = _lists(old), _lists(new)
    for prefix in before:
        was, now = set(before[prefix]), set(after[prefix])
        fields[f"{prefix}gained"] = [name for name in after[prefix] if name not in was]
        fields[f"{prefix}lost"] = [name for name in before[prefix] if name not in now]
    staying = set(before[""]) & set(after[""])
    fields["reranked"] = [n for n in before[""] if n in staying] != [n for n in after[""] if n in staying]
    if isinstance(old, Outcome) and isinstance(new, Outcome):
        views: tuple[View, View] = (old, new)
        if old.best and new.best and old.best.id == new.best.id:
            views = (old.best, new.best)
        fields |= {"values": list(_moved_values(*views)), "checks": list(_moved_checks(old, new))}
    return Impact(duty.name, duty.pack, **fields)


def _lists(outcome: Outcome | str) -> Mapping[str, list[str]]:
    if isinstance(outcome, str):
        return {prefix: [] for prefix in ("", "unverified_", "notices_", "missing_")}
    notices = decision_notices(outcome, METRIC) + (own_notices(outcome.best, METRIC) if outcome.best else [])
    return {
        "": [part.id for part in outcome.allowed],
        "unverified_": [part.id for part in outcome.unverified],
        "notices_": list(dict.fromkeys(notice.id for notice in notices)),
        "missing_": outcome.missing,
    }


def _moved_values(old: View, new: View) -> Iterator[Moved]:
    """The outputs, and the values that either decision rests on. A rule that only one side has is not a move."""
    needed = {name for view in (old, new) for each in (view, getattr(view, "whole", view)) for name in each.needed()}
    shown = [*new.pack.outputs, *old.pack.outputs, *(new.pack.show if new.of_part else ())]
    for name in dict.fromkeys([*shown, *(name for name in new.pack.nodes if name in needed)]):
        if name in old.pack.nodes and name in new.pack.nodes and "base(" not in name:
            types = [view.pack.nodes[name].type for view in (old, new)]
            values = [view.values.get(name) for view in (old, new)]
            measures = [
                value * type_.unit.scale + type_.unit.offset if isinstance(value, float) else value
                for value, type_ in zip(values, types, strict=True)
            ]
            if not _same(*measures):
                short = list(map(METRIC.value, values, types))
                yield Moved(name, *(short if short[0] != short[1] else map(EXACT.value, values, types)))


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=TOLERANCE)
    known = [None if isinstance(value, Unknown) else value for value in (old, new)]
    return bool(known[0] == known[1])


def _moved_checks(old: Outcome, new: Outcome) -> Iterator[Moved]:
    before, after = ({check.rule.name: check.verdict for check in outcome.checks} for outcome in (old, new))
    for name in before | after:
        if before.get(name) != after.get(name):
            yield Moved(name, before.get(name, "skipped"), after.get(name, "skipped"))
