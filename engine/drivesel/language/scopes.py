"""Names to nodes. Each node is built once, after those that it reads, which also finds the cycles."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import TypeVar

from drivesel.language.about import About
from drivesel.language.catalog import Catalog
from drivesel.language.context import Context, placed
from drivesel.language.declarations import with_range
from drivesel.language.definitions import Definition, Definitions
from drivesel.language.documents import Spot
from drivesel.language.formulas import FormulaChecker
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.nodes import build_input, build_rule, input_type, lasting_type, node
from drivesel.language.pack import Column, Node
from drivesel.language.source_file import SourceFile
from drivesel.language.syntax import FormulaError
from drivesel.language.terms import Term, constant
from drivesel.language.unifying import conform
from drivesel.language.unit_algebra import named
from drivesel.problems import Problem, RuleError, suggest
from drivesel.reading.value_types import BOOLEAN, TEXT

T = TypeVar("T")


@dataclass(eq=False)
class Scope:
    """The pack itself, or a stage of its selection."""

    definitions: Definitions
    name: str = ""
    stage: int = 0
    catalog: Catalog | None = None
    label: str = ""
    bindings: dict[str, tuple[str, Spot]] = field(default_factory=dict)
    may_be_left_out: bool = False
    candidates: tuple[str, Spot] | None = None

    @property
    def prefix(self) -> str:
        return f"{self.name}." if self.name else ""

    def free_input(self, name: str) -> Definition | None:
        definition = self.definitions.values.get(name) or self.definitions.spare.get(name)
        return definition if definition and definition.first.section == "inputs" and name not in self.bindings else None


class _BuildFirst(Exception):
    """Unwinds to `Resolver.settle`, so that a long chain of rules needs no deep recursion."""

    def __init__(self, name: str, spot: Spot, build: Callable[[], Node]) -> None:
        self.name, self.spot, self.build = name, spot, build


def _no_base(name: str) -> Term:
    raise FormulaError("no-base", f"'base({name})' stands only in an amendment that replaces '{name}'")


class Resolver:
    def __init__(self, outer: Scope, stages: dict[str, Scope], catalog: Callable[[str, Spot], Catalog]) -> None:
        self.outer, self.stages, self._catalog = outer, stages, catalog
        self.nodes: dict[str, Node] = {}
        self.problems: list[Problem] = []
        self._broken: set[str] = set()
        self._building: str | None = None
        self._asked_by: dict[str, tuple[Scope, Definition]] = {}

    def context(self, scope: Scope, find_base: Callable[[str], Term] | None = None) -> Context:
        def checker(file: SourceFile) -> FormulaChecker:
            def find(name: str) -> Term:
                head, dot, rest = name.partition(".")
                if dot and scope is self.outer and head in self.stages:
                    return self.find(scope, f"{head}.{self.stages[head].definitions.meant(rest, file)}")
                owners = (scope, *self.stages.values()) if scope is self.outer else (scope,)
                renamed = next((each for each in owners if name in each.definitions.set_aside), scope)
                return self.find(scope, renamed.definitions.meant(name, file))

            def is_name(name: str) -> bool:
                is_offered = scope is self.outer and self._stage_offering(name) is not None
                is_defined = name in scope.definitions.values or name in scope.definitions.spare
                return (is_defined or is_offered) and self._building not in (name, scope.prefix + name)

            return FormulaChecker(find, find_base or partial(self._find_base, scope, None), is_name)

        return Context(checker, scope.definitions, self._catalog)

    def settle(self, step: Callable[[], T]) -> T | None:
        """Run a step, building whatever it reads. None if it fails; the cause is then in `problems`."""
        waiting: dict[str, _BuildFirst] = {}
        while True:
            current = next(reversed(waiting.values()), None)
            self._building = current.name if current else None
            try:
                if current is None:
                    return step()
                self.nodes[current.name] = current.build()
                waiting.popitem()
            except _BuildFirst as needed:
                if needed.name in waiting:
                    self._report_cycle(needed, list(waiting))
                waiting.setdefault(needed.name, needed)
            except RuleError as error:
                self.problems += error.problems
                if current is None:
                    return None
                self._broken.add(waiting.popitem()[0])

    def _report_cycle(self, needed: _BuildFirst, waiting: list[str]) -> None:
        loop = " -> ".join([*waiting[waiting.index(needed.name) :], needed.name])
        hint = "a value cannot be derived from itself; in an amendment, base(NAME) is the replaced rule"
        self.problems += needed.spot.error("cycle", f"these depend on each other: {loop}", hint, key=True).problems
        self._broken.add(needed.name)

    def _need(self, name: str, spot: Spot, build: Callable[[], Node]) -> Term:
        if name in self._broken:
            raise RuleError  # Its own problem is reported already.
        if name not in self.nodes:
            raise _BuildFirst(name, spot, build)
        return self.nodes[name].ref()

    def find(self, scope: Scope, name: str) -> Term:
        head, _, rest = name.partition(".")
        if head == "part" and rest:
            return self._column(scope, rest)
        if scope is self.outer and head in self.stages and (rest or head not in scope.definitions.values):
            stage = self.stages[head]
            return self.find(stage, rest) if rest else self._column(stage, "id")
        if name == "catalog.has_series" and scope.catalog:
            return constant(len(scope.catalog.series) > 1, BOOLEAN, name)
        definition = scope.definitions.values.get(name) or scope.definitions.spare.get(name)
        if definition and definition.first.section == "rules" and name not in scope.bindings:
            return self._rule(scope, scope.prefix + name, definition)
        if definition and scope is not self.outer:
            return self._stage_input(scope, name, definition)
        if scope is self.outer and (definition or self._stage_offering(name)):
            return self._input(name, definition)
        raise FormulaError("unknown-name", f"there is no input or rule '{name}'", self._name_hint(scope, name))

    def _name_hint(self, scope: Scope, name: str) -> str:
        values = scope.definitions.values
        for definition in values.values():
            choices = definition.merged.choices or scope.definitions.scales.get(definition.merged.scale)
            if isinstance(choices, list | tuple) and name in choices:
                return f'a choice goes in double quotes: "{name}"'
        columns = [f"part.{column}" for column in scope.catalog.columns] if scope.catalog else []
        return suggest(name, [*values, *columns, *(self.stages if scope is self.outer else ())])

    def _rule(self, scope: Scope, name: str, definition: Definition) -> Term:
        def build() -> Node:
            replaced = definition.replaced()
            inherited = lasting_type(self._rule(scope, f"base({name})", replaced).type) if replaced else None
            if replaced and scope is self.outer:
                self._forbid_amended_echo(self.nodes[f"base({name})"], definition.last.spot)
            context = self.context(scope, partial(self._find_base, scope, (name, definition)))
            return build_rule(name, definition, context, inherited)

        return self._need(name, definition.last.spot, build)

    def _forbid_amended_echo(self, replaced: Node, spot: Spot) -> None:
        """A rule that only shows a stage's value is read by none of that stage's checks."""
        term = replaced.how.term if isinstance(replaced.how, Formula) else None
        stage, dot, inner = str(term.value).partition(".") if term and term.op == "ref" else ("", "", "")
        if dot and stage in self.stages and not inner.startswith("part."):
            message = f"this rule only repeats '{stage}.{inner}', so changing it would change no check"
            raise spot.error("not-amendable", message, f"amend '{inner}' in the pack of the stage '{stage}'", key=True)

    def _find_base(self, scope: Scope, within: tuple[str, Definition] | None, name: str) -> Term:
        if within and within[1].first.name == name:
            full_name, definition = within
        elif name in scope.definitions.values:
            full_name, definition = scope.prefix + name, scope.definitions.values[name]
        else:
            return self.find(scope, name) and _no_base(name)
        replaced = definition.replaced()
        if replaced is None or replaced.first.section != "rules":
            return _no_base(name)
        return self._rule(scope, f"base({full_name})", replaced)

    def _stage_offering(self, name: str) -> Scope | None:
        if name in self._asked_by:
            return self._asked_by[name][0]
        # A stage that has it only as a spare of an amendment comes last.
        offering = (stage for stage in self.stages.values() if stage.free_input(name))
        return min(offering, key=lambda stage: name not in stage.definitions.values, default=None)

    def _input(self, name: str, own: Definition | None) -> Term:
        stage = self._stage_offering(name)
        inherited = stage.free_input(name) if stage else None
        entries = (inherited.entries if inherited else ()) + (own.entries if own else ())
        definition = Definition(tuple(dict.fromkeys(entries)))

        def build() -> Node:
            home = stage or self.outer
            latest = max(definition.entry_of("derive"), definition.entry_of("default"), key=definition.entries.index)
            derives_here = own is not None and latest in own.entries
            return build_input(name, definition, self.context(home), self.context(self.outer if derives_here else home))

        return self._need(name, definition.first.spot, build)

    def _stage_input(self, stage: Scope, name: str, definition: Definition) -> Term:
        context = self.context(stage)
        is_input = definition.first.section == "inputs"
        type_ = input_type(definition, context) if is_input else context.declared(definition.merged, definition.spot_of)
        if name in stage.bindings:
            text, spot = stage.bindings[name]
            term = self.context(self.outer).formula(text, spot)
        else:
            spot = definition.first.spot
            self._require_agreement(stage, name, definition)
            term = self.find(self.outer, name)
        type_ = type_ or named(term).type
        if not is_input and definition.merged.range is not None:
            type_ = with_range(type_, definition.merged.range, definition.spot_of("range"))
        if term.op == "ref" and term.type == type_:
            return term

        def build() -> Node:
            with placed(spot):
                how = Formula(conform(term, type_), binds_input=True)
            words = {"label": definition.merged.label, "symbol": definition.merged.symbol}
            return node(stage.prefix + name, type_, context.about(name, spot, words), how)

        return self._need(stage.prefix + name, spot, build)

    def _require_agreement(self, stage: Scope, name: str, definition: Definition) -> None:
        other, theirs = self._asked_by.setdefault(name, (stage, definition))
        if other is stage or name in self.outer.definitions.values:
            return
        if definition.merged.derive or definition.merged != theirs.merged:
            message = f"the stages '{other.name}' and '{stage.name}' each have their own input '{name}'"
            raise FormulaError("name-clash", message, "restate it in the pack that has the stages, or bind it")

    def _column(self, scope: Scope, column: str) -> Term:
        catalog = scope.catalog
        if catalog is None:
            hint = "write the stage's name first, as in STAGE.part.NAME" if self.stages else "add 'select' to the pack"
            raise FormulaError("no-part", f"there is no part here to read '{column}' from", hint)
        described = catalog.columns.get(column)
        if described:
            position, type_, about = described.position, described.type, described.about
        elif column in ("id", catalog.id_column):
            position, type_, about = 0, TEXT, About(catalog.own.spot / "id", scope.label or "Designation")
        elif column == "added":
            position, type_, about = len(catalog.columns) + 1, BOOLEAN, About(catalog.own.spot, "Of an added series")
        else:
            raise FormulaError(*catalog.unknown_column(column))
        name = f"{scope.prefix}part.{column}" if position else scope.name or "part.id"
        return self.nodes.setdefault(name, Node(name, type_, about, Column(position), scope.stage)).ref()
