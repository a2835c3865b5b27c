"""The `select` key: the scopes of a pack and of its stages."""

from collections.abc import Callable

from drivesel import limits
from drivesel.language.catalog import Catalog
from drivesel.language.declarations import require_name
from drivesel.language.definitions import Definitions
from drivesel.language.documents import Spot
from drivesel.language.linking import Linker
from drivesel.language.models import SelectModel, StageModel
from drivesel.language.scopes import Scope
from drivesel.problems import suggest

CatalogFinder = Callable[[str, Spot], Catalog]


def open_scopes(
    definitions: Definitions, select: SelectModel | None, spot: Spot, linker: Linker, catalog: CatalogFinder
) -> tuple[Scope, dict[str, Scope]]:
    if select is None:
        return Scope(definitions), {}
    if (select.catalog is None) == (not select.stages):
        raise spot.error("conflicting-keys", "'select' takes either 'catalog' or 'stages'", key=True)
    if select.catalog is not None:
        return Scope(definitions, stage=1, catalog=_parts(select.catalog, spot / "catalog", catalog)), {}
    stages = {}
    for number, (name, model) in enumerate((select.stages or {}).items(), 1):
        stage_spot = spot / "stages" / name
        require_name(name, stage_spot)
        if number > limits.STAGES:
            raise stage_spot.error("limit", f"there are more stages than the limit of {limits.STAGES}", key=True)
        if name in definitions.values:
            raise stage_spot.error("name-clash", f"'{name}' is already an input or rule", "rename one", key=True)
        stages[name] = _stage(name, number, model, stage_spot, linker, catalog)
    if all(stage.may_be_left_out for stage in stages.values()):
        raise (spot / "stages").error("no-part", "every stage has a 'when', so a set could be empty", key=True)
    return Scope(definitions), stages


def _parts(name: str, spot: Spot, find: CatalogFinder) -> Catalog:
    catalog = find(name, spot)
    if catalog.id_column is None:
        raise spot.error("missing-key", f"catalog '{name}' has no designations", "name their column with 'id'")
    return catalog


def _stage(name: str, number: int, model: StageModel, spot: Spot, linker: Linker, find: CatalogFinder) -> Scope:
    definitions = Definitions()
    if model.pack is not None and model.catalog is None:
        document = linker.pack_document(model.pack, spot / "pack")
        if not document.model.select or not document.model.select.catalog:
            raise (spot / "pack").error("no-part", f"pack '{model.pack}' does not select from one catalog")
        definitions = linker.gather(model.pack)
        catalog = _parts(document.model.select.catalog, document.spot / "select" / "catalog", find)
    elif model.catalog is not None and model.pack is None:
        catalog = _parts(model.catalog, spot / "catalog", find)
    else:
        raise spot.error("conflicting-keys", "a stage takes either 'catalog' or 'pack'", key=True)
    label = model.label or name.replace("_", " ").capitalize()
    scope = Scope(definitions, name, number, catalog, label, may_be_left_out=model.when is not None)
    for bound, text in model.with_.items():
        if scope.free_input(bound) is None:
            hint = suggest(bound, filter(scope.free_input, definitions.values))
            raise (spot / "with" / bound).error("unknown-name", f"the stage has no input '{bound}'", hint, key=True)
        scope.bindings[bound] = text, spot / "with" / bound
    return scope
