"""The layers of a library, and the packs in it that stand on their own."""

from pathlib import Path

from drivesel.language.models import PackModel
from drivesel.library.store import Store
from drivesel.problems import RuleError


def layer_of(store: Store, folder: Path | None) -> int | None:
    return None if folder is None else [each.resolve() for each in store.folders].index(folder.resolve())


def headers(store: Store) -> dict[str, PackModel | None]:
    """None for a file that cannot be read: resolving it tells why."""
    found: dict[str, PackModel | None] = {}
    for name in sorted(store.files.packs):
        try:
            found[name] = store.header(name)
        except RuleError:
            found[name] = None
    return found


def unused_internal_packs(store: Store, models: dict[str, PackModel | None]) -> list[str]:
    """The other internal packs are seen through the packs that use them, which supply what they lack."""
    waiting = [name for name, model in models.items() if not (model and model.internal)]
    seen = set()
    while waiting:
        name = waiting.pop()
        if name not in seen and (model := models.get(name)):
            stages = (model.select and model.select.stages) or {}
            named = (*model.use, model.extends, *(stage.pack for stage in stages.values()))
            waiting += (store.files.pack_name(each) for each in named if each)
        seen.add(name)
    return [name for name in models if name not in seen]
