"""A pack compiled to Python. Each function is compiled when it is first needed, and then kept."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from typing import Any

from drivesel.evaluation.candidates import Pool, StageRows
from drivesel.evaluation.compiler.backend import Matcher
from drivesel.evaluation.compiler.candidates_function import compile_candidates, what_decides
from drivesel.evaluation.compiler.code_generator import CodeGenerator
from drivesel.evaluation.compiler.emitter import Emitter
from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.compiler.main_function import compile_main
from drivesel.evaluation.compiler.trace_function import compile_trace
from drivesel.evaluation.nameplate import WithNameplate, nameplate_row
from drivesel.evaluation.optimizer.search import SearchWriter, part_requirements
from drivesel.evaluation.optimizer.specialization import Run, Specializer
from drivesel.evaluation.runtime.frame import FACTS, FACTS_SLOT, Found, Frame, frame_slots, requirement_slot
from drivesel.language.pack import Column, Input, Node, Pack, names_read
from drivesel.language.terms import TRUE, Term

_MOST_SEARCHES = 64


class Program:
    def __init__(self, pack: Pack, backend: Callable[[Pack], Matcher] | None = None) -> None:
        self.pack = pack
        self._backend = backend
        self._matcher = backend(pack) if backend else Matcher()
        self.run_general = self._matcher.wrap(compile_main(self._generator()))
        self.run: Run = self.run_general
        if backend is None:
            self.run = Specializer(pack, self.run_general, self.evaluate, partial(setattr, self, "run")).run
        self.selects = bool(pack.stages)
        self.slots = {slot: index for index, slot in enumerate(frame_slots(pack))}
        self.reported = {name: node for name, node in pack.nodes.items() if _is_reported(node) and not node.stage}
        self.plain_slots = {
            name: self.slots[name]
            for name, node in self.reported.items()
            if not isinstance(node.how, Input) and node.type.kind not in ("integer", "list")
        }
        self.output_slots = [self.slots[name] for name in pack.outputs]
        self.verdict_slots = [self.slots[requirement_slot(rule)] for rule in pack.requirements if not rule.stage]
        self.search = lru_cache(_MOST_SEARCHES)(self._compile_search)
        self.walks: dict[object, Any] = {}
        """What `unread_facts` has found."""
        self._formulas: dict[tuple[Term, str], Callable[[Mapping[str, Any]], Any]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Program, (self.pack, self._backend)

    def run_read(self, values: dict[str, Any], run: Run | None = None) -> Frame:
        """For facts that have been read. Those of a nameplate pass by the rules, and join the frame's facts."""
        run = run or self.run
        frame = run(values, True)
        if frame is None:
            frame = run({name: value for name, value in values.items() if name in self.pack.inputs}, True)
            assert frame is not None
            return WithNameplate(values), *frame[1:]
        return frame

    def _generator(self) -> CodeGenerator:
        return CodeGenerator(Expressions(Emitter(self.pack), self._matcher))

    @cached_property
    def rows(self) -> list[StageRows]:
        return [
            StageRows(stage, self._matcher.wrap(compile_candidates(self._generator(), stage.candidates, number)))
            for number, stage in enumerate(self.pack.stages, 1)
        ]

    @cached_property
    def _deciding_candidates(self) -> list[tuple[frozenset[str], list[int]]]:
        deciding = (what_decides(self.pack, stage.candidates) for stage in self.pack.stages)
        return [(stated, [self.slots[slot] for slot in slots]) for stated, slots in deciding]

    @cached_property
    def without_nearest_check(self) -> "Program":
        """The pack without the check that `nearest` names, and ranked by that value first."""
        pack, nearest = self.pack, self.pack.nearest
        assert nearest
        checks = {name: check for name, check in pack.checks.items() if name != nearest.check}
        value = pack.nodes[nearest.value].ref()
        with_series = (value, *pack.rank_with_series) if pack.rank_with_series else ()
        return Program(replace(pack, checks=checks, rank=(value, *pack.rank), rank_with_series=with_series))

    @cached_property
    def part_values(self) -> list[Node]:
        """What a part reports. A set leaves out the inner values of its stages, which `why` still explains."""
        nodes = self.pack.nodes
        members = [stage.name for stage in self.pack.stages if stage.name]
        own = [name for name, node in nodes.items() if node.stage and _is_reported(node) and "." not in name]
        return [nodes[name] for name in dict.fromkeys((*members, *self.pack.show, *own))]

    @cached_property
    def trace(self) -> Callable[..., dict[str, Any]]:
        return self._matcher.wrap(compile_trace(self._generator(), of_part=False))

    @cached_property
    def part_trace(self) -> Callable[..., dict[str, Any]]:
        return self._matcher.wrap(compile_trace(self._generator(), of_part=True))

    @cached_property
    def _read_by_stages(self) -> list[tuple[str, int]]:
        names = (name for stage in self.pack.stages for name in stage.when.names())
        return [(name, self.slots[name]) for name in (FACTS_SLOT, *names)]

    def stage_conditions(self, frame: Frame) -> list[Any]:
        """For each stage True, False or an unknown."""
        values = {name: frame[at] for name, at in self._read_by_stages}
        stages = enumerate(self.pack.stages)
        return [stage.when is TRUE or self.evaluate(stage.when, values, f"stage {at}") for at, stage in stages]

    def pools(self, frame: Frame) -> tuple[Pool, ...]:
        """The rows that take part at each stage. One whose `when` is unknown is searched: its sets are unverified."""
        conditions = self.stage_conditions(frame) if self.pack.is_staged else (True,) * len(self.rows)
        if type(frame[FACTS]) is not WithNameplate:
            return self._catalog_pools(frame, conditions)
        plates = [nameplate_row(stage, frame[FACTS]) for stage in self.pack.stages]
        others = self._catalog_pools(
            frame, [plate is None and on for plate, on in zip(plates, conditions, strict=True)]
        )
        return tuple(
            pool if plate is None or on is False else rows.nameplate(plate)
            for rows, plate, on, pool in zip(self.rows, plates, conditions, others, strict=True)
        )

    def _catalog_pools(self, frame: Frame, conditions: Sequence[Any]) -> tuple[Pool, ...]:
        return tuple(
            rows.left_out if on is False else rows.pool(stated.intersection(frame[FACTS]), *[frame[at] for at in slots])
            for rows, on, (stated, slots) in zip(self.rows, conditions, self._deciding_candidates, strict=True)
        )

    def _compile_search(
        self, pools: tuple[Pool, ...], watched: int | None = None
    ) -> tuple[Callable[..., Found], list[int]]:
        """The search, and the slots of the frame that its checks read."""
        pack = self.pack
        search = self._matcher.wrap(SearchWriter(pack, pools, self._matcher).compile(watched))
        read = names_read(part_requirements(pack, pools).values())
        read.update(*(pack.nodes[name].reads for name in pack.read_by(read) if pack.nodes[name].stage))
        return search, [self.slots[name] for name in read if name in self.slots]

    def evaluate(self, term: Term, values: Mapping[str, Any], owner: str = "a formula") -> Any:
        """Any term of the pack, over the values of a decision or a part."""
        if term.op == "ref":
            return values[term.value]
        if (term, owner) not in self._formulas:
            emitter = Emitter(self.pack)
            slots = (FACTS_SLOT, *term.names()) if any(each.op == "stated" for each in term.walk()) else term.names()
            lines = [f"{emitter.variable(slot)} = values[{emitter.constant(slot)}]" for slot in slots]
            lines += emitter.guarded([f"result = {Expressions(emitter, Matcher()).of(term)}"], owner, "result")
            self._formulas[term, owner] = emitter.function("values", [*lines, "return result"])
        return self._formulas[term, owner](values)


def _is_reported(node: Node) -> bool:
    if isinstance(node.how, Input):
        return node.how.derive is not None and (bool(node.stage) or not node.how.is_assumed)
    return not isinstance(node.how, Column) and not node.name.startswith("base(")
