"""The packs of a library, grouped by what a person wants to do."""

from drivesel.language.models import PackModel, Purpose
from drivesel.library.store import Store
from drivesel.problems import RuleError

_HEADINGS: dict[Purpose, str] = {
    "machine": "Size a drive for a machine",
    "part": "Select one part",
    "value": "Work out a factor or a load",
}


def packs_by_purpose(store: Store) -> dict[str, list[str]]:
    """Heading to names, with no empty group. In a group, the packs that state their purpose come first."""
    lineages = {name: _lineage(store, name) for name in store.public_packs()}
    names = sorted(lineages, key=lambda name: not any(model.purpose for model in lineages[name]))
    groups = {heading: [n for n in names if _purpose(lineages[n]) == key] for key, heading in _HEADINGS.items()}
    return {heading: group for heading, group in groups.items() if group}


def _lineage(store: Store, name: str) -> list[PackModel]:
    """The pack and those that it extends, as far as they can be read. Resolving every pack would be slow."""
    models: dict[str, PackModel] = {}
    while name in store.files.packs and name not in models:
        try:
            models[name] = store.header(name)
        except RuleError:
            break
        name = store.files.pack_name(models[name].extends or "")
    return list(models.values())


def _purpose(lineage: list[PackModel]) -> Purpose:
    if stated := next((model.purpose for model in lineage if model.purpose), None):
        return stated
    selections = [model.select for model in lineage if model.select]
    if any(selection.stages for selection in selections):
        return "machine"
    return "part" if selections else "value"
