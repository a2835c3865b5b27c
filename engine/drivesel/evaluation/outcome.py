"""What follows from a pack and its facts: the status, what is lacking, and the parts sorted."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from itertools import takewhile
from typing import Any, TypeVar, cast

from drivesel.evaluation.candidates import LEFT_OUT
from drivesel.evaluation.facts import ReadFacts
from drivesel.evaluation.nameplate import NAMEPLATE, WithNameplate
from drivesel.evaluation.nameplate_gaps import nameplate_gaps
from drivesel.evaluation.own_order import in_own_order
from drivesel.evaluation.program import Program
from drivesel.evaluation.runtime.frame import FACTS, Found, Frame
from drivesel.evaluation.runtime.unknown import Cause, Unknown, join_all
from drivesel.evaluation.unread_facts import may_lack_for_a_part
from drivesel.evaluation.verdicts import Status
from drivesel.evaluation.views import Candidate, View
from drivesel.language.pack import CheckRule, Input

T = TypeVar("T")
_NOTHING = Found([], [], ())
_MISSES_KEPT = 3


class Outcome(View):
    def __init__(
        self, program: Program, frame: Frame, read: ReadFacts | None = None, found: Found | None = None
    ) -> None:
        """`found` is the result of the search, where another process has already made it."""
        self.program, self.pack, self.frame = program, program.pack, frame
        self._read = read
        self.fault: tuple[Cause, View] | None = None
        """An error in a needed value, with the view that holds its inputs. The caller raises it."""
        self.blockers: Unknown | None = None
        """The unknowns among the needed values."""
        self._found = _NOTHING
        outputs = [frame[slot] for slot in program.output_slots]
        verdicts = [frame[slot] for slot in program.verdict_slots]
        if self.pack.is_staged:
            verdicts += [on for on in program.stage_conditions(frame) if on is not False]
        self.fails_whole = False in verdicts
        self._note(join_all(*outputs, *verdicts), self)
        if program.selects and not self._has("stop"):
            self._select(found)
        self.status = self._status(outputs, verdicts)
        if self.status is Status.OUT_OF_SCOPE:
            self.fault = None

    def once(self, work: Callable[["Outcome"], T]) -> T:
        """For what costs further searches, and is asked for by the answer and again by the record."""
        done = self.__dict__.setdefault("_done", {})
        if work not in done:
            done[work] = work(self)
        return cast(T, done[work])

    def _has(self, kind: str) -> bool:
        return self.blockers is not None and self.blockers.blocks and bool(self.blockers.of_kind(kind))

    def _note(self, unknown: Unknown | None, view: View) -> None:
        if unknown is not None:
            self.blockers = unknown if self.blockers is None else self.blockers.join(unknown)
            if unknown.faulty and self.fault is None:
                self.fault = unknown.of_kind("fault")[0], view

    def _select(self, ready: Found | None) -> None:
        frame = self.frame
        is_described = type(frame[FACTS]) is WithNameplate and self.nameplate_part is not None
        search, slots_read = (None, range(len(frame))) if is_described else self.program.search(self.pools)
        if not (self.pack.is_staged and self._has("fact")):
            self._found = ready or (search(frame, True) if search else next(self.each_row_once()).as_found())
        found = self._found
        if found.blocked:
            self._note(found.blocked[1], Candidate(self, self._completed(found.blocked[0])))
        for entry in () if self.pack.is_staged and found.passed else found.open:
            if entry[-1].blocks:
                self._note(entry[-1], Candidate(self, self._rows(entry[:-1])))
        if found.passed or found.open:
            return
        # Each part left at its first failed check, so a later check may have lacked a fact without saying so.
        if any(type(frame[slot]) is Unknown and frame[slot].blocks for slot in slots_read):
            for candidate in self._parts_to_ask():
                if candidate.unknown is not None:
                    self._note(candidate.unknown.only("fact", "stop"), candidate)

    def _parts_to_ask(self) -> Iterator[Candidate]:
        """Sets are dear to judge in full. One for each kind of row will do, unless a fact could overturn a failure."""
        if not self.pack.is_staged or (not self._has("fact") and may_lack_for_a_part(self)):
            return self.each_row_once()
        return self._at_places(sorted({at for pool in self.pools for at in pool.first_of_each_kind}))

    def _status(self, outputs: list[Any], verdicts: list[Any]) -> Status:
        if self._has("stop"):
            return Status.OUT_OF_SCOPE
        if self._has("fact"):
            return Status.INCOMPLETE
        selects, found = self.program.selects, self._found
        if self.fails_whole or (selects and not found.passed and not found.open):
            return Status.FAILED
        if selects and not found.passed:
            return Status.UNVERIFIED
        if self.blockers is None:
            return Status.OK
        has_no_answer = all(isinstance(output, Unknown) for output in outputs) and any(
            output.of_kind("no_data") for output in outputs
        )
        return Status.UNVERIFIED if has_no_answer or join_all(*verdicts) is not None else Status.OK

    def _rows(self, entry: tuple[Any, ...]) -> tuple[int, ...]:
        return entry[-len(self.pack.stages) :]

    def _completed(self, rows: tuple[int, ...]) -> tuple[int, ...]:
        return rows + tuple(pool.rows[0][-1] if pool.rows else LEFT_OUT for pool in self.pools[len(rows) :])

    def each_row_once(self) -> Iterator[Candidate]:
        """Every part. For sets, enough combinations to hold every row of every stage."""
        return self._at_places(range(max((len(pool.rows) for pool in self.pools), default=0)))

    def _at_places(self, places: Iterable[int]) -> Iterator[Candidate]:
        stages = [[row[-1] for row in pool.rows] or [LEFT_OUT] for pool in self.pools]
        for at in places:
            yield Candidate(self, tuple(rows[at % len(rows)] for rows in stages))

    @property
    def found(self) -> Found:
        if not self._found.is_whole:
            self._found = self.program.search(self.pools)[0](self.frame)
        return self._found

    @property
    def facts(self) -> ReadFacts:
        return self._read or ReadFacts(self.frame[FACTS], self.frame[FACTS])

    @property
    def assumed(self) -> list[str]:
        return [
            name
            for name, node in self.pack.inputs.items()
            if isinstance(node.how, Input) and node.how.is_assumed and not node.stage and not self.is_given(name)
            if type(self.frame[self.program.slots[name]]) is not Unknown
        ]

    def causes(self, *kinds: str) -> list[Cause]:
        return [] if self.blockers is None else self.blockers.of_kind(*kinds)

    @property
    def lacking(self) -> list[Cause]:
        """The facts to supply, without those that would be derived from the others."""
        causes = {cause.name: cause for cause in self.causes("fact")}

        def follows(cause: Cause) -> bool:
            return cause.via is not None and all(inner.name in causes for inner in cause.via.causes)

        return [causes[name] for name in self.pack.inputs if name in causes and not follows(causes[name])]

    @property
    def missing(self) -> list[str]:
        return [*(cause.name for cause in self.lacking), *self.gaps]

    @property
    def offered(self) -> Candidate | None:
        """The leading part, if the result may be acted on."""
        return self.leading if self.status in (Status.OK, Status.UNVERIFIED) else None

    @property
    def has_nameplate(self) -> bool:
        return any(pool.is_nameplate for pool in self.pools)

    @property
    def nameplate_part(self) -> Candidate | None:
        """The one part or set of a decision in which no catalog takes part."""
        if self.pools and all(pool.is_nameplate or pool.is_left_out for pool in self.pools):
            return next(self.each_row_once())
        return None

    @cached_property
    def gaps(self) -> dict[str, list[str]]:
        """The figures that a nameplate lacks, each with the checks that it leaves open for the leading part."""
        part = self.leading if self.status is Status.UNVERIFIED and self.has_nameplate else None
        return nameplate_gaps(part) if part else {}

    @property
    def best(self) -> Candidate | None:
        if self.status is not Status.OK or not self._found.passed:
            return None
        if "allowed" in self.__dict__ or self.pack.rankings:
            return self.allowed[0]
        return Candidate(self, self._rows(min(self._found.passed)))

    @property
    def leading(self) -> Candidate | None:
        return self.best or next(iter(self.unverified), None)

    @property
    def foremost(self) -> Candidate | None:
        """The part that explanations work through: the leading one, or else the nearest miss."""
        return self.leading or next(iter(self.nearest_misses), None)

    @cached_property
    def relevant(self) -> set[str]:
        """All that the result rests on: what the decision needed, and what its foremost part did."""
        part = self.foremost
        return self.needed() | (part.needed() if part else set())

    @cached_property
    def allowed(self) -> list[Candidate]:
        entries = sorted(self.found.passed) if self.status is Status.OK else []
        return in_own_order([Candidate(self, self._rows(entry)) for entry in entries], self.pack.rankings)

    @cached_property
    def unverified(self) -> list[Candidate]:
        if self.fails_whole or self.status is Status.OUT_OF_SCOPE:
            return []
        entries = [entry[:-1] for entry in self.found.open] + ([] if self.status is Status.OK else self.found.passed)
        return in_own_order([Candidate(self, self._rows(entry)) for entry in sorted(entries)], self.pack.rankings)

    @cached_property
    def rejected(self) -> list[Candidate]:
        """In the catalog's order. Sets are only counted, but for the nearest misses when nothing fits."""
        if self.status is Status.OUT_OF_SCOPE or not self.program.selects:
            return []
        if self.pack.is_staged:
            return _nearest(self._furthest_branches())[:_MISSES_KEPT]
        staying = {candidate.rows for candidate in (*self.allowed, *self.unverified)}
        return [candidate for candidate in self.each_row_once() if candidate.rows not in staying]

    @cached_property
    def nearest_misses(self) -> list[Candidate]:
        """The parts that fail a check of their own, the least badly first."""
        return _nearest(self.rejected)

    def _furthest_branches(self) -> list[Candidate]:
        if self.found.passed or self.found.open or not self.dropped:
            return []
        if described := self.nameplate_part:
            return [described]
        last = self.pack.requirements.index(self.dropped[-1][0])
        branches = self.program.search(self.pools, last)[0](self.frame).watched
        return [Candidate(self, rows + self._without_choice(len(rows))) for rows in branches]

    def _without_choice(self, first: int) -> tuple[int, ...]:
        """The rest of a branch that ended early. The nameplates that come next are judged all the same."""
        rest = self.pools[first:]
        described = len(list(takewhile(lambda pool: pool.is_nameplate, rest)))
        return (NAMEPLATE,) * described + (LEFT_OUT,) * (len(rest) - described)

    def candidate(self, part_id: str) -> Candidate | None:
        """Any part, or any combination of the stages, whether or not the search kept it."""
        rows = _split(part_id, [None if pool.is_left_out else pool.positions for pool in self.pools])
        return Candidate(self, rows) if rows and part_id else None

    @property
    def dropped(self) -> list[tuple[CheckRule, int]]:
        """Each check that ended branches, and how many, in the order that the checks ran."""
        counts = zip(self.pack.requirements, self.found.dropped, strict=False)
        ended = [(rule, count) for rule, count in counts if count and isinstance(rule, CheckRule)]
        return sorted(ended, key=lambda pair: pair[0].stage)


def _nearest(candidates: list[Candidate]) -> list[Candidate]:
    def distance(candidate: Candidate) -> tuple[int, float]:
        """A check with no measure, such as that of a kind or a size, counts the more the earlier it stands."""
        failed = [check for check in candidate.checks if check.verdict == "fail"]
        order = list(candidate.pack.checks)
        unmeasured = sum(2 ** (len(order) - order.index(c.rule.name)) for c in failed if c.utilisation is None)
        return unmeasured, math.prod(check.utilisation or 1 for check in failed)

    return sorted((each for each in candidates if any(c.verdict == "fail" for c in each.checks)), key=distance)


def _split(part_id: str, stages: list[Mapping[str, int] | None]) -> tuple[int, ...] | None:
    """The row of each stage. A designation may itself hold a `+`, and members at the end may be left off."""
    if not part_id or not stages:
        return None if part_id else (LEFT_OUT,) * len(stages)
    positions = stages[0]
    if positions is None:
        rest = _split(part_id, stages[1:])
        return None if rest is None else (LEFT_OUT, *rest)
    for end in (at for at, letter in enumerate(f"{part_id}+") if letter == "+"):
        if part_id[:end] in positions and (rest := _split(part_id[end + 1 :], stages[1:])) is not None:
            return positions[part_id[:end]], *rest
    return None
