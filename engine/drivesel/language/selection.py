"""The `select` key: the scopes of a pack and of its stages."""

from collections.abc import Callable
from typing import NamedTuple

from drivesel import limits
from drivesel.language.catalog import Catalog
from drivesel.language.declarations import require_name
from drivesel.language.definitions import Definition, Definitions, Entry
from drivesel.language.documents import Document, Spot
from drivesel.language.linking import Linker
from drivesel.language.models import PackModel, SelectModel, StageModel
from drivesel.language.scopes import Scope
from drivesel.problems import suggest

CatalogFinder = Callable[[str, Spot], Catalog]


class Selection(NamedTuple):
    """`select`, with each key from the last of the extending packs that gives it."""

    model: SelectModel
    spots: dict[str, Spot]


def selection_of(document: Document[PackModel], linker: Linker) -> Selection | None:
    lineage = [each for each in linker.lineage(document) if each.model.select is not None]
    if not lineage:
        return None
    entries = [Entry("select", "select", each.model.select, each.spot / "select") for each in lineage]
    for entry in entries[1:]:
        for key in {"catalog", "stages"} & entry.model.model_fields_set:
            message = f"'{key}' comes from the pack that this one extends"
            raise (entry.spot / key).error("conflicting-keys", message, "remove it, or write 'use'", key=True)
    merged = Definition(tuple(entries))
    model = merged.merged
    if entries.index(merged.entry_of("rank")) > entries.index(merged.entry_of("rank_with_series")):
        model = model.model_copy(update={"rank_with_series": []})
    if entries.index(merged.entry_of("show")) > entries.index(merged.entry_of("brief")):
        model = model.model_copy(update={"brief": {}})
    return Selection(
        model, {"select": entries[0].spot} | {key: merged.spot_of(key) for key in SelectModel.model_fields}
    )


def open_scopes(
    definitions: Definitions, selection: Selection | None, linker: Linker, find: CatalogFinder
) -> tuple[Scope, dict[str, Scope]]:
    if selection is None:
        return Scope(definitions), {}
    select, spots = selection
    if (select.catalog is None) == (not select.stages):
        raise spots["select"].error("conflicting-keys", "'select' takes either 'catalog' or 'stages'", key=True)
    if select.catalog is not None:
        return _selecting(Scope(definitions, stage=1), selection, find), {}
    if select.candidates is not None:
        hint = "put it in a stage, or in that stage's pack"
        raise spots["candidates"].error("conflicting-keys", "each stage has its own 'candidates'", hint, key=True)
    stages = {}
    for number, (name, model) in enumerate((select.stages or {}).items(), 1):
        stage_spot = spots["stages"] / name
        require_name(name, stage_spot)
        if number > limits.STAGES:
            raise stage_spot.error("limit", f"there are more stages than the limit of {limits.STAGES}", key=True)
        if name in definitions.values:
            raise stage_spot.error("name-clash", f"'{name}' is already an input or rule", "rename one", key=True)
        stages[name] = _stage(name, number, model, stage_spot, linker, find)
    if all(stage.may_be_left_out for stage in stages.values()):
        raise spots["stages"].error("no-part", "every stage has a 'when', so a set could be empty", key=True)
    return Scope(definitions), stages


def _selecting(scope: Scope, selection: Selection, find: CatalogFinder) -> Scope:
    name, spot = selection.model.catalog or "", selection.spots["catalog"]
    scope.catalog = find(name, spot)
    if scope.catalog.id_column is None:
        raise spot.error("missing-key", f"catalog '{name}' has no designations", "name their column with 'id'")
    if selection.model.candidates is not None:
        scope.candidates = selection.model.candidates, selection.spots["candidates"]
    return scope


def _stage(name: str, number: int, model: StageModel, spot: Spot, linker: Linker, find: CatalogFinder) -> Scope:
    label = model.label or name.replace("_", " ").capitalize()
    scope = Scope(Definitions(), name, number, label=label, may_be_left_out=model.when is not None)
    if model.pack is not None and model.catalog is None:
        document = linker.pack_document(model.pack, spot / "pack")
        scope.definitions = linker.gather(model.pack)
        selection = selection_of(document, linker)
        if selection is None or not selection.model.catalog:
            raise (spot / "pack").error("no-part", f"pack '{model.pack}' does not select from one catalog")
    elif model.catalog is not None and model.pack is None:
        selection = Selection(SelectModel(catalog=model.catalog), {"catalog": spot / "catalog"})
    else:
        raise spot.error("conflicting-keys", "a stage takes either 'catalog' or 'pack'", key=True)
    _selecting(scope, selection, find)
    if model.candidates is not None:
        scope.candidates = model.candidates, spot / "candidates"
    for written, text in model.with_.items():
        bound = scope.definitions.meant(written, spot.file)
        if bound not in scope.definitions.values and bound not in scope.definitions.spare:
            hint = suggest(bound, filter(scope.free_input, scope.definitions.values))
            raise (spot / "with" / bound).error("unknown-name", f"the stage has no input '{bound}'", hint, key=True)
        scope.bindings[bound] = text, spot / "with" / written
    return scope
