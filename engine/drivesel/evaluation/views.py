"""The values, matches and verdicts of a decision as a whole, or of one part in it."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

from drivesel.evaluation.candidates import LEFT_OUT, Cells, Pool, rank_of
from drivesel.evaluation.nameplate import NAMEPLATE, WithNameplate, is_about_series
from drivesel.evaluation.program import Program
from drivesel.evaluation.runtime.frame import FACTS, Found, Frame, match_slot, notice_slot, requirement_slot, sides_slot
from drivesel.evaluation.runtime.mechanisms.cases import terms_taken
from drivesel.evaluation.runtime.unknown import Unknown, join_all
from drivesel.evaluation.verdicts import CheckResult, Match, check_result
from drivesel.language.catalog import Row, Series
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Input, Node, NoticeRule, Requirement, Stage
from drivesel.language.terms import Term


class Member(NamedTuple):
    """The catalog row, or the nameplate, that a part has at one stage."""

    stage: Stage
    row_index: int
    nameplate: Series | None = None

    @property
    def row(self) -> Row:
        return self.nameplate.rows[0] if self.nameplate else self.stage.catalog.row(self.row_index)

    @property
    def id(self) -> str:
        return str(self.row[0])

    @property
    def role(self) -> str:
        """Empty in a pack that selects one part."""
        return self.stage.label if self.stage.name else ""

    @property
    def series(self) -> Series:
        return self.nameplate or self.stage.catalog.series_of(self.row_index)

    @property
    def own_cells(self) -> dict[str, str]:
        return {} if self.nameplate else self.stage.catalog.own_cells(self.row_index)

    @property
    def at(self) -> str:
        return "as given" if self.nameplate else self.stage.catalog.at(self.row_index)


class View:
    """The decision as a whole: all that reads no part."""

    of_part = False
    _pools: tuple[Pool, ...] | None = None

    def __init__(self, program: Program, frame: Frame) -> None:
        self.program, self.pack, self.frame = program, program.pack, frame

    @cached_property
    def values(self) -> dict[str, Any]:
        """By node name; a value that could not be found is an `Unknown`. Other keys are slots of the trace."""
        return dict(zip(self.program.slots, self.frame, strict=True)) | self.program.trace(self.frame)

    @property
    def pools(self) -> tuple[Pool, ...]:
        if self._pools is None:
            self._pools = self.program.pools(self.frame)
        return self._pools

    @property
    def members(self) -> list[Member]:
        return []

    @property
    def rank(self) -> list[Term]:
        return list(rank_of(self.pack, self.pools).values())

    def is_given(self, name: str) -> bool:
        return name in self.frame[FACTS]

    def evaluate(self, term: Term) -> Any:
        return self.program.evaluate(term, self.values)

    def concerns(self, rule: Requirement) -> bool:
        return not rule.stage

    @cached_property
    def checks(self) -> list[CheckResult]:
        """Those that apply. A part has only the checks that read it."""
        values = self.values
        return [
            check_result(rule, outcome, values[sides_slot(name)])
            for name, rule in self.pack.checks.items()
            if self.concerns(rule) and (outcome := values[requirement_slot(rule)]) is not None
        ]

    @property
    def tightest(self) -> CheckResult | None:
        """Of the real margins. A tolerance or a range counts only once it is missed."""
        counted = (check for check in self.checks if check.rule.is_margin or check.verdict == "fail")
        rated = (check for check in counted if check.utilisation is not None)
        return max(rated, key=lambda check: check.utilisation or 0, default=None)

    @cached_property
    def notices(self) -> list[NoticeRule]:
        rules, values = list(self.pack.notices.items()), self.values
        if type(self.frame[FACTS]) is WithNameplate:
            rules = [(name, rule) for name, rule in rules if not is_about_series(rule)]
        return [
            *self.contradictions,
            *(r for name, r in rules if self.concerns(r) and values[notice_slot(name)] is True),
        ]

    @property
    def contradictions(self) -> list[NoticeRule]:
        rules = self.pack.contradictions.values()
        return [rule for rule in rules if self.concerns(rule) and self.values[requirement_slot(rule)] is not True]

    @cached_property
    def unknown(self) -> Unknown | None:
        """Why its checks and stop notices could not all be settled."""
        rules = (rule for rule in self.pack.requirements if bool(rule.stage) == self.of_part)
        return join_all(*(self.values[requirement_slot(rule)] for rule in rules))

    def match(self, node: Node) -> Match | None:
        recorded = self.values.get(match_slot(node.name))
        if recorded is None or isinstance(recorded, Match):
            return recorded
        # These three record plain numbers, which is quicker.
        if isinstance(node.how, Cases):
            hits = [recorded] if isinstance(recorded, int) else [at for at, hit in enumerate(recorded) if hit is True]
            return Match(cases=tuple(hits))
        if not isinstance(node.how, Table | Lookup):
            raise TypeError(f"the mechanism of '{node.name}' must record a Match")
        row, column = recorded if isinstance(recorded, tuple) else (recorded, 0)
        return Match(row, column) if row >= 0 and column >= 0 else None

    def reads(self, terms: Iterable[Term]) -> list[str]:
        """The names that the terms read on the branches taken."""
        return list(dict.fromkeys(name for term in terms for name in self._reads(term)))

    def uses(self, node: Node) -> list[str]:
        how = node.how
        if isinstance(how, Input) and self.is_given(node.name):
            return []
        match = self.match(node)
        return self.reads(
            terms_taken(how, match.cases) if isinstance(how, Cases) and match and match.cases else how.terms()
        )

    def reached(self, names: Iterable[str]) -> set[str]:
        """These values and all that they were derived from."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += self.uses(self.pack.nodes[name])
        return found

    def needed(self) -> set[str]:
        """The values that its outputs, checks and stop notices read on the branches taken."""
        terms: list[Term] = []
        for rule in self.pack.requirements:
            if bool(rule.stage) == self.of_part and (not isinstance(rule, NoticeRule) or rule.level == "stop"):
                applies = rule.when is None or self.evaluate(rule.when) is True
                terms += list(rule.terms())[: None if applies else 1]
        terms += self.rank if self.of_part else [stage.when for stage in self.pack.stages]
        terms += [member.stage.candidates for member in self.members if not member.nameplate]
        return self.reached([*self.reads(terms), *(() if self.of_part else self.pack.outputs)])

    def _reads(self, term: Term) -> Iterator[str]:
        if term.op == "ref":
            yield term.value
        elif term.op == "if":
            yield from self._reads(term.args[0])
            condition = self.evaluate(term.args[0])
            if isinstance(condition, bool):
                yield from self._reads(term.args[1 if condition else 2])
        elif term.op in ("and", "or"):
            settling = [arg for arg in term.args if self.evaluate(arg) is (term.op == "or")]
            for arg in settling[:1] or term.args:
                yield from self._reads(arg)
        else:
            for arg in term.args:
                yield from self._reads(arg)


class Candidate(View):
    """One part, or one set with a member from each stage. Its values include those of the whole decision."""

    of_part = True

    def __init__(self, whole: View, rows: tuple[int, ...]) -> None:
        self.program, self.pack, self.frame = whole.program, whole.pack, whole.frame
        self.whole, self.rows, self._pools = whole, rows, whole.pools

    def concerns(self, rule: Requirement) -> bool:
        """A branch that ended early is not held to what its later stages say."""
        return bool(rule.stage) and not rule.name.startswith(self._lacking)

    @cached_property
    def _lacking(self) -> tuple[str, ...]:
        return tuple(
            f"{stage.name}." for stage, row in zip(self.pack.stages, self.rows, strict=True) if row == LEFT_OUT
        )

    @property
    def members(self) -> list[Member]:
        return [
            Member(stage, row, pool.series[0] if row == NAMEPLATE else None)
            for stage, row, pool in zip(self.pack.stages, self.rows, self.pools, strict=True)
            if row != LEFT_OUT
        ]

    @property
    def own_columns(self) -> dict[str, str]:
        """Its cells in the user's own columns, by heading."""
        return {m.stage.qualified(heading): cell for m in self.members for heading, cell in m.own_cells.items()}

    @property
    def cells(self) -> list[Cells]:
        """For each stage."""
        stages = zip(self.program.rows, self.rows, self.pools, strict=True)
        return [pool.rows[0] if index == NAMEPLATE else rows[index] for rows, index, pool in stages]

    @property
    def id(self) -> str:
        return "+".join(row[0] for row in self.cells if row[-1] != LEFT_OUT)

    @cached_property
    def values(self) -> dict[str, Any]:
        return self.whole.values | self.program.part_trace(self.frame, *self.cells)

    def as_found(self) -> Found:
        """What a search of this part alone would give, without the cost of compiling one."""
        rules = self.pack.requirements
        verdicts = {rule: self.values[requirement_slot(rule)] for rule in rules if self.concerns(rule)}
        if failed := [rule for rule, verdict in verdicts.items() if verdict is False]:
            first = min(failed, key=lambda rule: rule.stage)
            return Found([], [], tuple(int(rule is first) for rule in rules))
        unknown = join_all(*verdicts.values())
        return Found([self.rows], [], ()) if unknown is None else Found([], [(*self.rows, unknown)], ())

    @property
    def failed(self) -> list[CheckResult]:
        """Including the checks that read no part: one of those rejects every part."""
        return [check for check in (*self.whole.checks, *self.checks) if check.verdict == "fail"]
