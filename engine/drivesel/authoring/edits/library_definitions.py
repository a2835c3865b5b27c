"""The rules and checks of a library, each once, however many packs use it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from drivesel.authoring.edits.grid import Grid, grid_of
from drivesel.authoring.edits.patching import require_own_text
from drivesel.authoring.edits.splicing import cannot_patch
from drivesel.authoring.written_definitions import data_at, is_written_rule
from drivesel.language.about import About
from drivesel.language.documents import Spot, YamlPath
from drivesel.language.mechanisms.curve import Curve
from drivesel.language.mechanisms.table import Table
from drivesel.language.nodes import MECHANISM_KEYS
from drivesel.language.pack import Node, Pack
from drivesel.language.terms import Term
from drivesel.library.store import Store
from drivesel.problems import DriveselError, Refusal
from drivesel.reading.value_types import ValueType

Axis = tuple[str, ValueType]
"""The label and the type of a value that a table or a curve tests."""


@dataclass(frozen=True)
class LibraryDefinition:
    id: str
    """The file that first defines it, and its name. An amendment does not change it."""
    about: About
    node: Node | None = None
    """None for a check."""
    axes: tuple[Axis, ...] = ()
    replaced_at: Spot | None = None
    """The amendment that has taken the rule's place, where that still reads this one through `base`."""
    is_restated: bool = False
    """Whether it takes the place of a definition of the pack that its own pack extends."""
    packs: list[str] = field(default_factory=list)
    """Those that use it, the quickest to load first."""

    @property
    def rule(self) -> Spot:
        return self.about.spot

    @property
    def kind(self) -> str:
        written = data_at(self.rule)
        return next((key for key in MECHANISM_KEYS if written.get(key) is not None), "check")

    @property
    def grid_paths(self) -> list[YamlPath]:
        """From the rule to its table, or to the points of each curve that it lists itself."""
        if self.kind != "curve":
            return [("table",)] if self.kind == "table" else []
        curve = data_at(self.rule / "curve")
        if not curve.get("points") or not curve.get("family"):
            return [("curve", "points")] if curve.get("points") else []
        lines = curve["points"].items()
        return [("curve", "points", name) for name, points in lines if not {"stop", "unknown"} & set(points)]

    @property
    def grids(self) -> list[Grid]:
        return grids_at(self.rule, self.grid_paths)

    def why_locked(self, layer: int) -> Refusal | None:
        """What keeps it from being edited in the library of that layer."""
        if self.rule.file.layer == layer:
            try:
                require_own_text(self.rule)
            except Refusal as refusal:
                return refusal
        elif self.rule.file.layer > layer:
            return _locked("it belongs to a library that lies over the edited one", self.rule)
        elif self.replaced_at:
            return _locked("an amendment builds on it, and another would take its place", self.replaced_at)
        elif self.is_restated:
            return _locked("it holds in this pack alone, and an amendment would reach the pack it extends", self.rule)
        elif _reads_base(data_at(self.rule), str(self.rule.path[-1])):
            return _locked("it builds on an earlier rule through base(), which a copy would apply twice", self.rule)
        return None


def grids_at(rule: Spot, paths: Iterable[YamlPath]) -> list[Grid]:
    """A curve's points are a grid with one column."""
    found = ((path, data_at(spot_under(rule, path))) for path in paths)
    return [grid_of(data if path == ("table",) else {"values": data}) for path, data in found]


def spot_under(spot: Spot, path: YamlPath) -> Spot:
    return Spot(spot.file, spot.document, (*spot.path, *path))


def _reads_base(written: dict[str, Any], name: str) -> bool:
    formulas = str({key: value for key, value in written.items() if key not in ("note", "help")})
    return bool(re.search(rf"\bbase\s*\(\s*{re.escape(name)}\s*\)", formulas))


def _locked(cause: str, spot: Spot) -> Refusal:
    return cannot_patch(cause, f"make the change in {spot.place(key=True)._replace(column=None)}")


def usable_packs(store: Store, names: Iterable[str] | None = None) -> list[Pack]:
    """Those that load, the smallest first."""
    packs = []
    for name in store.public_packs() if names is None else names:
        try:
            packs.append(store.pack(name))
        except DriveselError:
            continue
    return sorted(packs, key=lambda pack: (pack.is_staged, len(pack.stages), len(pack.nodes)))


def find_definitions(store: Store, packs: Iterable[str] | None = None) -> dict[str, LibraryDefinition]:
    """Those of these packs, or of all that can be used. A broken pack has none."""
    found: dict[str, LibraryDefinition] = {}
    for pack in usable_packs(store, packs):
        for definition in (*_rules(pack), *_checks(store, pack)):
            users = found.setdefault(definition.id, definition).packs
            if pack.name not in users:
                users.append(pack.name)
    return found


def _rules(pack: Pack) -> Iterator[LibraryDefinition]:
    in_force = pack.read_by(value for value in pack.nodes if not value.startswith("base("))
    for node in pack.nodes.values():
        if node.name not in in_force or not is_written_rule(node):
            continue
        name, axes, first = node.about.spot.path[-1], _axes(pack, node), node
        while _is_amendment(first.about.spot) and f"base({first.name})" in pack.nodes:
            first = pack.nodes[f"base({first.name})"]
        over = pack.nodes[node.name[len("base(") : -1]].about.spot if node.name.startswith("base(") else None
        if over and _is_amendment(over):
            yield LibraryDefinition(f"{node.about.spot.file.stem}/base({name})", node.about, node, axes, over)
        else:
            is_restated = f"base({first.name})" in pack.nodes
            yield LibraryDefinition(f"{first.about.spot.file.stem}/{name}", node.about, node, axes, None, is_restated)


def _checks(store: Store, pack: Pack) -> Iterator[LibraryDefinition]:
    for check in pack.checks.values():
        spot = check.about.spot
        name, data = spot.path[-1], spot.document.data
        home = store.files.packs.get(store.files.pack_name(data.get("amends") or ""), spot.file)
        extended = usable_packs(store, [data["extends"]]) if data.get("extends") else []
        is_restated = any(name in each.checks for each in extended)
        yield LibraryDefinition(f"{home.stem}/checks/{name}", check.about, is_restated=is_restated)


def _is_amendment(spot: Spot) -> bool:
    return "amends" in spot.document.data


def _axes(pack: Pack, node: Node) -> tuple[Axis, ...]:
    def axis(term: Term, unnamed: str = "") -> Axis:
        return pack.nodes[term.value].about.label if term.op == "ref" else unnamed, term.type

    if isinstance(node.how, Table):
        return tuple(axis(each.term) for each in (node.how.rows, node.how.columns) if each)
    if isinstance(node.how, Curve):
        return (axis(node.how.of, data_at(node.about.spot / "curve" / "of")),)
    return ()
