"""The table cells, points, cases, checks and notices that no scenario reaches."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from drivesel.authoring.mechanisms.dispatch import rule_of
from drivesel.authoring.written_definitions import Identity, identity, shown_names, written_name
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import View
from drivesel.language.documents import Spot
from drivesel.language.pack import Pack
from drivesel.language.terms import Term
from drivesel.library.store import Store
from drivesel.problems import Place, RuleError

_MOST_SETS = 100
_MOST_POINTS_NAMED = 6


class Target(NamedTuple):
    place: Place
    kind: str
    name: str


@dataclass(frozen=True)
class Coverage:
    totals: Counter[str]
    unreached: list[Target]

    @property
    def kinds(self) -> list[str]:
        """The usual ones, and any other that the library has."""
        return list(dict.fromkeys(("cell", "case", "check", "notice", *self.totals)))

    @property
    def reached(self) -> Counter[str]:
        return self.totals - Counter(target.kind for target in self.unreached)

    def summary(self) -> str:
        return "reached " + ", ".join(f"{self.reached[kind]} of {self.totals[kind]} {kind}s" for kind in self.kinds)

    def unreached_lines(self) -> list[str]:
        """The points of one curve or series share a line."""
        groups: dict[object, list[Target]] = {}
        for target in self.unreached:
            rule = target.place.file, target.name.partition(": ")[0]
            groups.setdefault(rule if target.kind == "point" else target, []).append(target)
        return [_line(*group) for group in groups.values()]

    def to_dict(self) -> dict[str, Any]:
        return {
            "counts": {kind: {"reached": self.reached[kind], "total": self.totals[kind]} for kind in self.kinds},
            "unreached": [{"kind": kind, "name": name, **place._asdict()} for place, kind, name in self.unreached],
        }


def _line(first: Target, *others: Target) -> str:
    names = [first.name, *(other.name.partition(": ")[2] for other in others[: _MOST_POINTS_NAMED - 1])]
    more = f" and {left} more" if (left := len(others) + 1 - len(names)) else ""
    return f"{first.place}: not reached: {first.kind}{'s' if others else ''} {'; '.join(names)}{more}"


def measure_coverage(store: Store, outcomes: Iterable[Outcome], layer: int | None = None) -> Coverage:
    """Of what is written in one layer, or in all. What several packs share is reached if one of them reaches it."""
    targets: dict[Identity, Target] = {}
    of_parts: dict[str, set[Identity]] = {}
    for name in store.public_packs():
        with suppress(RuleError):  # Its scenarios fail with the error, and `check` tells it too.
            for spot, kind, label, stage in _targets(store.pack(name)):
                if layer in (None, spot.file.layer):
                    place = spot.place(key=kind in ("check", "notice"))
                    targets.setdefault(identity(spot), Target(place, kind, label))
                    of_parts.setdefault(name, set()).update([identity(spot)] if stage else ())
    reached: set[Identity] = set()
    for outcome in outcomes:
        reached.update(map(identity, _reached(outcome)))
        for part in _parts(outcome):
            if of_parts.get(outcome.pack.name, set()) <= reached:
                break
            reached.update(map(identity, _reached(part)))
    unreached = sorted(target for key, target in targets.items() if key not in reached)
    return Coverage(Counter(target.kind for target in targets.values()), unreached)


def _targets(pack: Pack) -> Iterator[tuple[Spot, str, str, int]]:
    in_force = pack.read_by([*shown_names(pack), *(name for name in pack.nodes if not name.startswith("base("))])
    for name, node in pack.nodes.items():
        if name in in_force and (rule := rule_of(node)):
            for spot, kind, label in rule.coverage_points():
                yield spot, kind, f"{written_name(node)}: {label}", node.stage
    for kind, rules in (("check", pack.checks), ("notice", pack.notices)):
        yield from ((each.about.spot, kind, str(each.about.spot.path[-1]), each.stage) for each in rules.values())


def _parts(outcome: Outcome) -> Iterator[View]:
    for group in ("allowed", "unverified", "rejected"):
        yield from getattr(outcome, group)[: _MOST_SETS if outcome.pack.is_staged else None]


def _reached(view: View) -> Iterator[Spot]:
    """Every rule fires, so a match counts only where a result of the decision rests on it."""
    pack = view.pack
    terms = [notice.when for notice in pack.notices.values() if bool(notice.stage) == view.of_part]
    terms += [piece for notice in view.notices for piece in notice.text if isinstance(piece, Term)]
    shown = [*pack.show, *view.reads(view.rank)] if view.of_part else []
    for name in view.needed() | view.reached([*view.reads(terms), *shown]):
        node = pack.nodes[name]
        if (match := view.match(node)) and (rule := rule_of(node)):
            yield from rule.points_reached(match)
    yield from (check.rule.about.spot for check in view.checks if check.verdict != "unknown")
    yield from (notice.about.spot for notice in view.notices)
