"""A pack compiled to Python. Each function is compiled when it is first needed, and then kept."""

from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Any

from drivesel.evaluation.compiler.backend import Matcher
from drivesel.evaluation.compiler.code_generator import CodeGenerator
from drivesel.evaluation.compiler.emitter import Emitter
from drivesel.evaluation.compiler.expressions import Expressions
from drivesel.evaluation.compiler.main_function import compile_main
from drivesel.evaluation.compiler.trace_function import compile_trace
from drivesel.evaluation.optimizer.row_index import Rows
from drivesel.evaluation.optimizer.search import SearchWriter, part_requirements
from drivesel.evaluation.optimizer.specialization import Run, Specializer
from drivesel.evaluation.runtime.frame import Found, Frame, frame_slots, requirement_slot
from drivesel.evaluation.runtime.unknown import Cause, Unknown
from drivesel.language.pack import Column, Input, Node, Pack, Stage, names_read
from drivesel.language.terms import TRUE, Term

LEFT_OUT = -1
"""In place of a row's index, for a stage that is left out."""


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
        self._searches: dict[object, tuple[Callable[..., Found], list[int]]] = {}
        self._formulas: dict[tuple[Term, str], Callable[[Mapping[str, Any]], Any]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Program, (self.pack, self._backend)

    def _generator(self) -> CodeGenerator:
        return CodeGenerator(Expressions(Emitter(self.pack), self._matcher))

    @cached_property
    def rows(self) -> list[Rows]:
        """For each stage its rows, and last the one that stands for no part."""
        return [_rows(stage) for stage in self.pack.stages]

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

    def stage_conditions(self, frame: Frame) -> list[Any]:
        """For each stage True, False or an unknown."""
        values = {name: frame[self.slots[name]] for stage in self.pack.stages for name in stage.when.names()}
        stages = enumerate(self.pack.stages)
        return [stage.when is TRUE or self.evaluate(stage.when, values, f"stage {at}") for at, stage in stages]

    def present_stages(self, frame: Frame) -> tuple[bool, ...]:
        """A stage whose `when` is unknown is searched: its sets are then unverified."""
        if not self.pack.is_staged:
            return (True,) * len(self.pack.stages)
        return tuple(on is not False for on in self.stage_conditions(frame))

    def search(self, present: tuple[bool, ...], watched: int | None = None) -> tuple[Callable[..., Found], list[int]]:
        """The search, and the slots of the frame that its checks read."""
        if (present, watched) not in self._searches:
            pack = self.pack
            rows = [rows[:-1] if on else rows[-1:] for rows, on in zip(self.rows, present, strict=True)]
            search = self._matcher.wrap(SearchWriter(pack, rows, present, self._matcher).compile(watched))
            read = names_read(part_requirements(pack, present).values())
            read.update(*(pack.nodes[name].reads for name in pack.read_by(read) if pack.nodes[name].stage))
            self._searches[present, watched] = search, [self.slots[name] for name in read if name in self.slots]
        return self._searches[present, watched]

    def evaluate(self, term: Term, values: Mapping[str, Any], owner: str = "a formula") -> Any:
        """Any term of the pack, over the values of a decision or a part."""
        if term.op == "ref":
            return values[term.value]
        if (term, owner) not in self._formulas:
            emitter = Emitter(self.pack)
            lines = [f"{emitter.variable(name)} = values[{emitter.constant(name)}]" for name in term.names()]
            lines += emitter.guarded([f"result = {Expressions(emitter, Matcher()).of(term)}"], owner, "result")
            self._formulas[term, owner] = emitter.function("values", [*lines, "return result"])
        return self._formulas[term, owner](values)


def _is_reported(node: Node) -> bool:
    if isinstance(node.how, Input):
        return node.how.derive is not None
    return not isinstance(node.how, Column) and not node.name.startswith("base(")


def _rows(stage: Stage) -> Rows:
    prefix = f"{stage.name}." if stage.name else ""
    columns = stage.catalog.columns
    empty = [None] + [
        Unknown(Cause("no_data", f"{prefix}part.{name}", f"the catalog has no figure for '{column.about.label}'"))
        for name, column in columns.items()
    ]
    rows = [
        (*(empty[at] if cell is None else cell for at, cell in enumerate(row)), index) if None in row else (*row, index)
        for index, row in enumerate(stage.catalog.rows)
    ]
    no_part = Unknown(Cause("no_data", stage.name, f"the set has no {stage.label.lower()}"))
    return [*rows, (*[no_part] * len(empty), LEFT_OUT)]
