"""From a pack's name to the resolved pack, or to every problem in its files."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

from drivesel.language.catalog import Catalog
from drivesel.language.context import placed
from drivesel.language.declarations import require_name
from drivesel.language.documents import Document, Spot
from drivesel.language.files import LayeredFiles
from drivesel.language.linking import Linker
from drivesel.language.models import PackModel, SelectModel
from drivesel.language.pack import CheckRule, Input, Pack, Stage
from drivesel.language.scopes import Resolver, Scope
from drivesel.language.selection import open_scopes
from drivesel.language.source_file import SourceFile
from drivesel.language.statements import build_check, build_notice, build_plot
from drivesel.language.terms import TRUE, Term
from drivesel.language.unifying import require_order
from drivesel.problems import Problem, RuleError, suggest

T = TypeVar("T")


def resolve_pack(name: str, files: LayeredFiles, read_catalog: Callable[[str], Catalog]) -> Pack:
    pack, problems = resolve_partly(name, files, read_catalog)
    if pack is None or problems:
        raise RuleError(*problems)
    return pack


def resolve_partly(
    name: str, files: LayeredFiles, read_catalog: Callable[[str], Catalog]
) -> tuple[Pack | None, list[Problem]]:
    """The pack without the definitions that have a problem, for analysis only: it must never decide."""
    linker = Linker(files)
    catalogs: dict[str, Catalog] = {}

    def catalog(catalog_name: str, spot: Spot) -> Catalog:
        if catalog_name not in files.catalogs:
            hint = suggest(catalog_name, files.catalogs)
            raise spot.error("unknown-catalog", f"there is no catalog '{catalog_name}'", hint)
        return catalogs.setdefault(catalog_name, read_catalog(catalog_name))

    try:
        document = linker.document(files.packs[name])
        definitions = linker.gather(name)
        outer, stages = open_scopes(definitions, document.model.select, document.spot / "select", linker, catalog)
    except RuleError as error:
        return None, linker.problems + error.problems
    resolver = Resolver(outer, stages, catalog)
    pack = _Assembly(resolver, document).build(name, partial(_files_taking_part, resolver, catalogs, files))
    problems = linker.problems + resolver.problems
    return pack, sorted(problems, key=lambda found: (found.file or "", found.line or 0, found.column or 0))


def _files_taking_part(resolver: Resolver, catalogs: dict[str, Catalog], files: LayeredFiles) -> tuple[SourceFile, ...]:
    used = {file for scope in (resolver.outer, *resolver.stages.values()) for file in scope.definitions.files}
    used |= {file for catalog in catalogs.values() for file in (catalog.spot.file, catalog.rows_file)}
    amendments = [file for file in files.amendments.values() if file in used]
    return (*sorted(used.difference(amendments), key=lambda file: file.name), *amendments)


class _Assembly:
    def __init__(self, resolver: Resolver, document: Document[PackModel]) -> None:
        self._resolver, self._model, self._spot = resolver, document.model, document.spot
        self._select = document.model.select or SelectModel()
        self._context = resolver.context(resolver.outer)

    def build(self, name: str, files: Callable[[], tuple[SourceFile, ...]]) -> Pack:
        resolver, model, outer = self._resolver, self._model, self._resolver.outer
        for value, definition in outer.definitions.values.items():
            resolver.settle(partial(require_name, value, definition.last.spot))
            resolver.settle(partial(self._context.name, value, definition.last.spot, key=True))
        stages = [self._stage(scope) for scope in resolver.stages.values()]
        scopes = [*zip(resolver.stages.values(), (stage.when for stage in stages), strict=True), (outer, TRUE)]
        checks = self._each(
            partial(build_check, resolver, scope, definition, when)
            for scope, when in scopes
            for definition in scope.definitions.checks.values()
        )
        notices = self._each(
            partial(build_notice, resolver, scope, definition, when)
            for scope, when in scopes
            for definition in scope.definitions.notices.values()
        )
        for name_with_stage, definition in (*outer.definitions.checks.items(), *outer.definitions.notices.items()):
            if "." in name_with_stage:
                resolver.settle(partial(require_name, name_with_stage, definition.last.spot))
        plots = self._each(partial(build_plot, resolver, plot) for plot in outer.definitions.plots.values())
        outputs = self._listed(model.outputs, self._spot / "outputs", self._output)
        rank = self._listed(self._select.rank, self._spot / "select" / "rank", self._rank)
        show = self._listed(self._select.show, self._spot / "select" / "show", self._context.name)
        if outer.catalog:
            stages = [Stage("", outer.catalog.title, outer.catalog, TRUE)]
        declared = (value for scope in (outer, *resolver.stages.values()) for value in scope.definitions.values)
        inputs = {key: node for key, node in resolver.nodes.items() if isinstance(node.how, Input)}
        return Pack(
            name=name,
            title=model.title or name,
            description=(model.description or "").strip(),
            example=model.example,
            spot=self._spot,
            nodes=resolver.nodes,
            inputs={key: inputs[key] for key in (*declared, *inputs) if key in inputs},
            checks=self._in_running_order({check.name: check for check in checks}),
            notices={notice.name: notice for notice in notices},
            plots={plot.name: plot for plot in plots},
            outputs=tuple(dict.fromkeys(term.value for term in outputs)),
            stages=tuple(stages),
            rank=tuple(rank),
            show=tuple(dict.fromkeys(term.value for term in show)),
            files=files(),
        )

    def _in_running_order(self, checks: dict[str, CheckRule]) -> dict[str, CheckRule]:
        def known(name: str, spot: Spot) -> str | None:
            if name not in checks and not self._resolver.problems:
                raise spot.error("unknown-name", f"there is no check '{name}'", suggest(name, checks))
            return name if name in checks else None

        spot = self._spot / "select" / "first"
        first = self._each(partial(known, name, spot / index) for index, name in enumerate(self._select.first))
        return {name: checks[name] for name in (*first, *checks)}

    def _each(self, steps: Iterator[Callable[[], T | None]]) -> list[T]:
        return [result for step in steps if (result := self._resolver.settle(step)) is not None]

    def _listed(self, texts: list[str], spot: Spot, read: Callable[[str, Spot], Term]) -> list[Term]:
        return self._each(partial(read, text, spot / index) for index, text in enumerate(texts))

    def _output(self, name: str, spot: Spot) -> Term:
        term = self._context.name(name, spot)
        if term.stage:
            raise spot.error("per-part-output", f"'{name}' differs from part to part", "list it under 'select: show'")
        return term

    def _rank(self, text: str, spot: Spot) -> Term:
        term = self._context.formula(text, spot)
        if term.type.kind == "list":
            with placed(spot):
                require_order(term.type)
        return term

    def _stage(self, scope: Scope) -> Stage:
        assert scope.catalog and self._select.stages
        resolver, spot = self._resolver, self._spot / "select" / "stages" / scope.name
        resolver.settle(partial(self._context.name, scope.name, spot))
        for name, (_, bound_at) in scope.bindings.items():
            resolver.settle(partial(resolver.context(scope).name, name, bound_at))
        written = self._select.stages[scope.name].when
        when = resolver.settle(partial(self._context.condition, written, spot / "when")) if written else TRUE
        if when and when.stage:
            resolver.problems += (spot / "when").error("no-part", "a stage's 'when' cannot read a part").problems
        return Stage(scope.name, scope.label, scope.catalog, when or TRUE)
