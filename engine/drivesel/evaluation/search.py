"""The compiled loops that sort parts: one loop for each stage, leaving a branch at the first check that it fails."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from drivesel.evaluation.expressions import Expressions, ranks_of
from drivesel.evaluation.matching import Matcher
from drivesel.evaluation.shared import Frame, frame_slots, requirement_slot, requirements
from drivesel.evaluation.source import Source, indented, tuple_of
from drivesel.evaluation.steps import Steps
from drivesel.evaluation.unknown import Unknown
from drivesel.language.pack import CheckRule, NoticeRule, Pack
from drivesel.language.terms import Term

Rows = Sequence[tuple[Any, ...]]
"""A catalog's rows with an unknown in each empty cell, and the row's index as its last item."""


class Found(NamedTuple):
    passed: list[tuple[Any, ...]]
    """The rank keys of each part or set, then the index of its row in each stage."""
    open: list[tuple[Any, ...]]
    """The same for those with a check that could not be made, and last the unknown."""
    dropped: tuple[int, ...]
    """How many branches each of the pack's requirements ended."""
    blocked: tuple[tuple[int, ...], Unknown] | None = None
    """The branch at which a search in stages gave up, because no set can be judged without what it lacks."""
    watched: Sequence[tuple[int, ...]] = ()
    """The branches that the watched requirement ended."""


def applies(rule: CheckRule | NoticeRule, pack: Pack, present: tuple[bool, ...]) -> bool:
    """False for what belongs to a stage that is left out."""
    return all(on or not rule.name.startswith(f"{stage.name}.") for stage, on in zip(pack.stages, present, strict=True))


class SearchWriter:
    def __init__(self, pack: Pack, rows: Sequence[Rows], present: tuple[bool, ...], matcher: Matcher) -> None:
        self._pack, self._rows, self._source = pack, rows, Source(pack)
        self._steps = Steps(Expressions(self._source, self._hoist), matcher)
        self._rules = [
            (index, rule)
            for index, rule in enumerate(requirements(pack))
            if rule.stage and applies(rule, pack, present)
        ]
        self._order = {name: position for position, name in enumerate(pack.nodes)}
        self._written: set[str] = set()
        self._stage, self._owner = 0, ""
        self._before_loop: list[list[str]] = [[] for _ in pack.stages]

    def compile(self, watched: int | None = None) -> Callable[[Frame], Found]:
        source, pack = self._source, self._pack
        terms = [term for _, rule in self._rules for term in rule.terms()] + list(pack.rank)
        wanted = pack.read_by(name for term in terms for name in term.names())
        bodies = [self._body(stage, wanted, watched) for stage in range(1, len(pack.stages) + 1)]
        lines = self._arrival()
        for stage in reversed(range(1, len(pack.stages) + 1)):
            loop = f"for row{stage} in {source.constant(self._rows[stage - 1])}:"
            lines = [*self._before_loop[stage - 1], loop, *indented(bodies[stage - 1] + lines)]
        counters = [f"dropped{index}" for index, _ in enumerate(requirements(pack))]
        start = [
            f"{tuple_of(map(source.variable, frame_slots(pack)))} = frame",
            "passed, open_, watched = [], [], []",
            "open0 = True",
        ]
        start += [f"{counter} = 0" for counter in counters]
        end = f"return {source.constant(Found)}(passed, open_, {tuple_of(counters)}, None, watched)"
        return source.function("frame", [*start, *lines, end])

    def _body(self, stage: int, wanted: set[str], watched: int | None) -> list[str]:
        self._stage = stage
        branch = tuple_of(f"row{each}[-1]" for each in range(1, stage + 1))
        lines = [f"open{stage} = open{stage - 1}"]
        for index, rule in self._rules:
            if rule.stage == stage:
                lines += self._nodes(self._pack.read_by(name for term in rule.terms() for name in term.names()))
                self._owner = requirement_slot(rule)
                verdict, verdict_lines = self._steps.verdict(rule, skipped="True")
                lines += [*verdict_lines, f"if {verdict} is not True:"]
                lines += [f"    if {verdict} is False: watched.append({branch})"] if index == watched else []
                lines += [f"    if {verdict} is False: dropped{index} += 1; continue", f"    open{stage} &= {verdict}"]
        if self._pack.is_staged:
            give_up = f"return {self._source.constant(Found)}([], [], (), ({branch}, open{stage}))"
            lines.append(f"if open{stage} is not True and open{stage}.blocks: {give_up}")
        return lines + self._nodes(wanted)

    def _nodes(self, names: set[str]) -> list[str]:
        """Those of this stage that are not written yet, so that each is worked out only once a part gets that far."""
        lines = []
        for name in sorted(names - self._written, key=self._order.__getitem__):
            if self._pack.nodes[name].stage == self._stage:
                self._written.add(name)
                self._owner = name
                lines += self._steps.node(self._pack.nodes[name])
        return lines

    def _arrival(self) -> list[str]:
        lines, keys = [], []
        last = f"open{self._stage}"
        for index, term in enumerate(self._pack.rank):
            self._owner = f"rank {index}"
            key, code = self._source.temporary(), self._steps.code.of(term)
            code = f"{self._source.constant(ranks_of(term.type))}[{code}]" if term.type.scale else code
            lines += self._source.guarded([f"{key} = {code}"], self._owner, key)
            lines += [f"if {key}.__class__ is Unknown:", f"    if {key}.faulty: {last} &= {key}"]
            if term.type.is_numeric or term.type.scale or term.type.kind == "boolean":
                lines.append(f"    {key} = INFINITY")
                if term.type.is_numeric and not self._steps.code.is_always_known(term):
                    # Keeps some 9 digits, so that rounding noise does not break a tie.
                    lines.append(f"else: {key} = (split := {key} * 4194305.0) - (split - {key})")
            else:
                key = f"rank_key({key})"
            keys.append(key)
        keys += [f"row{stage}[-1]" for stage in range(1, self._stage + 1)]
        return [
            *lines,
            f"if {last} is True: passed.append({tuple_of(keys)})",
            f"else: open_.append({tuple_of([*keys, last])})",
        ]

    def _hoist(self, term: Term) -> str | None:
        if term.stage >= self._stage:
            return None
        stage, variable = self._stage, self._source.temporary()
        self._stage = term.stage
        line = f"{variable} = {self._steps.code.of(term)}"
        self._stage = stage
        self._before_loop[term.stage] += self._source.guarded([line], self._owner, variable)
        return variable
