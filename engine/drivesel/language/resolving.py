"""From a pack's name to the resolved pack, or to every problem in its files."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from drivesel.language.catalog import Catalog
from drivesel.language.catalog_files import read_catalog as read_anew
from drivesel.language.context import placed
from drivesel.language.contradictions import contradiction
from drivesel.language.declarations import require_name
from drivesel.language.documents import Document, Spot
from drivesel.language.files import LayeredFiles
from drivesel.language.linking import Linker
from drivesel.language.models import PackModel, SelectModel
from drivesel.language.other_packs import OtherPacks
from drivesel.language.pack import CheckRule, Column, Input, Pack, Stage
from drivesel.language.replacements import blame_replacements
from drivesel.language.scopes import Resolver, Scope
from drivesel.language.selection import Selection, open_scopes, selection_of
from drivesel.language.source_file import SourceFile
from drivesel.language.statements import build_check, build_notice, build_plot
from drivesel.language.terms import TRUE, Term
from drivesel.language.unifying import require_order
from drivesel.language.ways_out import choice_input, nearest_of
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
    pack, problems = _resolve(name, files, read_catalog)
    if problems and files.replaced:
        problems = blame_replacements(
            problems, files, lambda rest: _resolve(name, rest, partial(read_anew, files=rest))[1]
        )
    return pack, problems


def _resolve(
    name: str, files: LayeredFiles, read_catalog: Callable[[str], Catalog]
) -> tuple[Pack | None, list[Problem]]:
    linker = Linker(files)
    catalogs: dict[str, Catalog] = {}

    def catalog(written: str, spot: Spot) -> Catalog:
        if (catalog_name := files.catalog_name(written)) not in files.catalogs:
            raise spot.error("unknown-catalog", f"there is no catalog '{written}'", suggest(written, files.catalogs))
        return catalogs.setdefault(catalog_name, read_catalog(catalog_name))

    try:
        document = linker.document(files.packs[files.pack_name(name)])
        definitions = linker.gather(name)
        selection = selection_of(document, linker)
        outer, stages = open_scopes(definitions, selection, linker, catalog)
    except RuleError as error:
        return None, linker.problems + error.problems
    resolver = Resolver(outer, stages, catalog)
    assembly = _Assembly(resolver, linker.lineage(document), selection)
    pack = assembly.build(name, partial(_files_taking_part, resolver, catalogs, files))
    pack = replace(pack, packs_taking=OtherPacks(files).taking)
    problems = linker.problems + resolver.problems
    return pack, sorted(problems, key=lambda found: (found.file or "", found.line or 0, found.column or 0))


def _files_taking_part(resolver: Resolver, catalogs: dict[str, Catalog], files: LayeredFiles) -> tuple[SourceFile, ...]:
    """Laid over each other in this order, they make the same pack again."""
    used = {file for scope in (resolver.outer, *resolver.stages.values()) for file in scope.definitions.files}
    in_order: list[SourceFile] = []
    for _, catalog in sorted(catalogs.items()):
        plain = 0 if files.has_namespace(catalog.files[0]) else 2
        used.update(catalog.files[:plain])
        in_order += catalog.files[plain:]
    in_order += (file for file in files.amendments.values() if file in used)
    return (*sorted(used.difference(in_order), key=lambda file: (file.name, file.layer)), *dict.fromkeys(in_order))


class _Assembly:
    def __init__(self, resolver: Resolver, lineage: list[Document[PackModel]], selection: Selection | None) -> None:
        self._resolver, self._model, self._spot = resolver, lineage[-1].model, lineage[-1].spot
        self._select, self._spots = selection or (SelectModel(), dict.fromkeys(SelectModel.model_fields, self._spot))
        self._has_outputs = next(
            (each for each in lineage[::-1] if "outputs" in each.model.model_fields_set), lineage[0]
        )
        self._context = resolver.context(resolver.outer)

    def build(self, name: str, files: Callable[[], tuple[SourceFile, ...]]) -> Pack:
        resolver, model, outer = self._resolver, self._model, self._resolver.outer
        for value, definition in outer.definitions.values.items():
            resolver.settle(partial(require_name, value, definition.last.spot))
            resolver.settle(partial(self._context.name, value, definition.last.spot, key=True))
        stages = [self._stage(scope) for scope in resolver.stages.values()]
        scopes = [*zip(resolver.stages.values(), (stage.when for stage in stages), strict=True), (outer, TRUE)]
        checks = self._each(
            partial(build_check, resolver, scope, key, definition, when)
            for scope, when in scopes
            for key, definition in scope.definitions.checks.items()
        )
        notices = self._each(
            partial(build_notice, resolver, scope, key, definition, when)
            for scope, when in scopes
            for key, definition in scope.definitions.notices.items()
        )
        for name_with_stage, definition in (*outer.definitions.checks.items(), *outer.definitions.notices.items()):
            if "." in name_with_stage:
                resolver.settle(partial(require_name, name_with_stage, definition.last.spot))
        plots = self._each(partial(build_plot, resolver, plot) for plot in outer.definitions.plots.values())
        outputs = self._listed(self._has_outputs.model.outputs, self._has_outputs.spot / "outputs", self._output)
        rank = self._listed(self._select.rank, self._spots["rank"], self._rank)
        rank_with_series = self._listed(self._select.rank_with_series, self._spots["rank_with_series"], self._rank)
        alternatives = self._listed(self._select.alternatives, self._spots["alternatives"], self._column)
        show = self._listed(self._select.show, self._spots["show"], self._context.name)
        brief = self._named(self._select.brief, self._spots["brief"])
        factors = self._named(dict(self._select.factors or ()), self._spots["factors"])
        try_other = self._listed(self._select.try_other, self._spots["try_other"], partial(choice_input, resolver))
        nearest = resolver.settle(partial(nearest_of, self._select.nearest, self._spots["nearest"], checks, resolver))
        if outer.catalog:
            stages = [Stage("", outer.catalog.own.title, outer.catalog, TRUE, self._candidates(outer))]
        declared = (value for scope in (outer, *resolver.stages.values()) for value in scope.definitions.values)
        inputs = {key: node for key, node in resolver.nodes.items() if isinstance(node.how, Input)}
        return Pack(
            name=name,
            title=model.title or name,
            description=(model.description or "").strip(),
            example=model.example,
            drawing=model.drawing,
            spot=self._spot,
            select_spots=self._spots,
            nodes=resolver.nodes,
            inputs={key: inputs[key] for key in (*declared, *inputs) if key in inputs},
            checks=self._in_running_order({check.name: check for check in checks}),
            notices={notice.name: notice for notice in notices},
            contradictions={key: rule for key, node in inputs.items() if (rule := contradiction(node, resolver.nodes))},
            plots={plot.name: plot for plot in plots},
            outputs=tuple(dict.fromkeys(term.value for term in outputs)),
            later_inputs=self._later_inputs(list(inputs)),
            stages=tuple(stages),
            rank=tuple(rank),
            rank_with_series=tuple(rank_with_series),
            alternatives=tuple(term.value for term in alternatives),
            show=tuple(dict.fromkeys(term.value for term in show)),
            brief={value: heading for heading, value in brief.items()},
            factors=tuple(factors.values()),
            try_other=tuple(term.value for term in try_other),
            nearest=nearest,
            max_parts=self._select.max_parts,
            files=files(),
        )

    def _later_inputs(self, inputs: list[str]) -> frozenset[str]:
        def known(name: str, spot: Spot) -> str:
            node = self._resolver.nodes.get(name)
            is_amended = node is not None and "amends" in node.about.spot.document.data
            if name not in inputs and not is_amended and is_whole:
                raise spot.error("unknown-name", f"there is no input '{name}'", suggest(name, inputs))
            return name

        is_whole, spot = not self._resolver.problems, self._spot / "later_inputs"
        return frozenset(
            self._each(partial(known, name, spot / at) for at, name in enumerate(self._model.later_inputs))
        )

    def _in_running_order(self, checks: dict[str, CheckRule]) -> dict[str, CheckRule]:
        def known(name: str, spot: Spot) -> str | None:
            if name not in checks and not self._resolver.problems:
                raise spot.error("unknown-name", f"there is no check '{name}'", suggest(name, checks))
            return name if name in checks else None

        spot = self._spots["first"]
        first = self._each(partial(known, name, spot / index) for index, name in enumerate(self._select.first))
        return {name: checks[name] for name in (*first, *checks)}

    def _each(self, steps: Iterator[Callable[[], T | None]]) -> list[T]:
        return [result for step in steps if (result := self._resolver.settle(step)) is not None]

    def _named(self, names: dict[str, str], spot: Spot) -> dict[str, str]:
        terms = {
            key: self._resolver.settle(partial(self._context.name, name, spot / key)) for key, name in names.items()
        }
        return {key: term.value for key, term in terms.items() if term}

    def _listed(self, texts: list[str], spot: Spot, read: Callable[[str, Spot], Term]) -> list[Term]:
        return self._each(partial(read, text, spot / index) for index, text in enumerate(texts))

    def _output(self, name: str, spot: Spot) -> Term:
        term = self._context.name(name, spot)
        if term.stage:
            raise spot.error("per-part-output", f"'{name}' differs from part to part", "list it under 'select: show'")
        return term

    def _column(self, name: str, spot: Spot) -> Term:
        term = self._context.name(name, spot)
        if not isinstance(self._resolver.nodes[term.value].how, Column):
            raise spot.error("type-mismatch", f"'{name}' is not a catalog column", "write it as in: part.size")
        return term

    def _rank(self, text: str, spot: Spot) -> Term:
        term = self._context.formula(text, spot)
        if term.type.kind == "list":
            with placed(spot):
                require_order(term.type)
        return term

    def _stage(self, scope: Scope) -> Stage:
        assert scope.catalog and self._select.stages
        resolver, spot = self._resolver, self._spots["stages"] / scope.name
        resolver.settle(partial(self._context.name, scope.name, spot))
        for name, (_, bound_at) in scope.bindings.items():
            resolver.settle(partial(resolver.context(scope).name, name, bound_at))
        written = self._select.stages[scope.name].when
        when = resolver.settle(partial(self._context.condition, written, spot / "when")) if written else TRUE
        if when and when.stage:
            resolver.problems += (spot / "when").error("no-part", "a stage's 'when' cannot read a part").problems
        return Stage(scope.name, scope.label, scope.catalog, when or TRUE, self._candidates(scope))

    def _candidates(self, scope: Scope) -> Term:
        if scope.candidates is None:
            return TRUE
        return self._resolver.settle(partial(self._resolver.context(scope).condition, *scope.candidates)) or TRUE
