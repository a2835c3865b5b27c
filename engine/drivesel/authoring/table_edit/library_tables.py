"""The tables of a library, each once, however many packs use it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

from drivesel.authoring.table_edit.grid import Grid, grid_of
from drivesel.authoring.table_edit.patching import require_own_text
from drivesel.authoring.table_edit.splicing import cannot_patch
from drivesel.authoring.written_definitions import data_at
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Node, Pack
from drivesel.library.store import Store
from drivesel.problems import DriveselError, Refusal


@dataclass(frozen=True)
class LibraryTable:
    id: str
    """The file that first defines the rule, and the rule's name. An amendment does not change it."""
    node: Node
    how: Table
    axes: list[tuple[str, Axis]]
    """The rows and any columns, each with the label of the value that it tests."""
    replaced_at: Spot | None
    """The amendment that has taken the rule's place, where that still reads this table through `base`."""
    packs: list[str] = field(default_factory=list)

    @property
    def rule(self) -> Spot:
        return self.node.about.spot

    @property
    def spot(self) -> Spot:
        return self.rule / "table"

    @cached_property
    def grid(self) -> Grid:
        return grid_of(data_at(self.spot))

    def why_locked(self, layer: int) -> Refusal | None:
        """What keeps it from being edited in the library of that layer."""
        if self.rule.file.layer == layer:
            try:
                require_own_text(self.spot)
            except Refusal as refusal:
                return refusal
        elif self.rule.file.layer > layer:
            return _locked("it belongs to a library that lies over the edited one", self.rule)
        elif self.replaced_at:
            return _locked("an amendment builds on this table, and another would take its place", self.replaced_at)
        return None


def _locked(cause: str, spot: Spot) -> Refusal:
    return cannot_patch(cause, f"make the change in {spot.place(key=True)._replace(column=None)}")


def find_tables(store: Store, packs: Iterable[str] | None = None) -> dict[str, LibraryTable]:
    """Those of these packs, or of all that can be used. A broken pack has none."""
    tables: dict[str, LibraryTable] = {}
    for name in store.public_packs() if packs is None else packs:
        try:
            pack = store.pack(name)
        except DriveselError:
            continue
        in_force = pack.read_by(value for value in pack.nodes if not value.startswith("base("))
        for node in pack.nodes.values():
            if isinstance(node.how, Table) and node.name in in_force:
                table = _table(pack, node, node.how)
                users = tables.setdefault(table.id, table).packs
                if name not in users:
                    users.append(name)
    return tables


def _table(pack: Pack, node: Node, how: Table) -> LibraryTable:
    rule = node.about.spot
    axes = [(pack.nodes[axis.term.value].about.label, axis) for axis in (how.rows, how.columns) if axis]
    replacement = node.name.replace("base(", "").rstrip(")")
    if replacement != node.name:
        spot = pack.nodes[replacement].about.spot
        return LibraryTable(f"{rule.file.stem}/base({rule.path[-1]})", node, how, axes, spot)
    first = node
    while f"base({first.name})" in pack.nodes:
        first = pack.nodes[f"base({first.name})"]
    return LibraryTable(f"{first.about.spot.file.stem}/{rule.path[-1]}", node, how, axes, None)
