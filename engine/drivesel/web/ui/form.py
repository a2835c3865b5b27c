"""A pack's form: its fields in their groups, and an example to fill them with."""

from contextlib import suppress
from itertools import groupby

from drivesel.authoring.scenarios import find_scenario
from drivesel.explain.description import grouped_inputs, input_of
from drivesel.explain.display import METRIC
from drivesel.explain.record import Json
from drivesel.language.pack import Node, Pack
from drivesel.language.scenario import Scenario, read_scenario, scenario_paths
from drivesel.library.store import Store
from drivesel.problems import DriveselError


def form_of(pack: Pack) -> Json:
    groups = groupby(grouped_inputs(pack), key=lambda node: input_of(node).group)
    return {
        "title": pack.title,
        "groups": [{"name": name or "Facts", "fields": list(map(_field, nodes))} for name, nodes in groups],
    }


def _field(node: Node) -> Json:
    type_, default = node.type, input_of(node).default
    choices = (True, False) if type_.kind == "boolean" else type_.choices
    return {
        "name": node.name,
        "label": node.about.label,
        "help": (node.about.help or "").strip(),
        "unit": type_.unit.text,
        "range": type_.range.text if type_.range else None,
        "choices": [{"value": METRIC.value(each, type_), "label": METRIC.spoken(each, type_)} for each in choices],
        "default": None if default is None else METRIC.spoken(default, type_),
    }


def example_facts(store: Store, pack: Pack) -> dict[str, str]:
    """As they would be typed. A field shows its own unit, so that is left off."""
    scenario = _example(store, pack)
    facts = {
        name: str(value) for name, value in (scenario.model.facts if scenario else {}).items() if value is not None
    }
    units = {name: node.type.unit.text for name, node in pack.inputs.items()}
    return {name: _bare(text, units.get(name, "")) for name, text in facts.items()}


def _bare(text: str, unit: str) -> str:
    # A bare 0.5 for a percentage would draw a warning that 0.5 % does not.
    return text.removesuffix(f" {unit}") if unit and not (unit == "%" and text.startswith("0")) else text


def _example(store: Store, pack: Pack) -> Scenario | None:
    """The one that the pack names, or else any of its scenarios. A broken one must not take the form down."""
    with suppress(DriveselError):
        if pack.example and (named := find_scenario(store, pack.example)) and named.model.pack == pack.name:
            return named
    paths = scenario_paths(store.folders)
    for name in sorted(paths, key=lambda name: (not name.startswith(f"{pack.name}/"), name)):
        with suppress(DriveselError):
            if (scenario := read_scenario(paths[name], name)).model.pack == pack.name:
                return scenario
    return None
