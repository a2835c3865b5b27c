"""A pack's form: its fields in their groups, and an example to fill them with."""

from contextlib import suppress
from itertools import groupby

from drivesel.authoring.scenarios import find_scenario
from drivesel.explain.description import grouped_inputs, input_of
from drivesel.explain.display import METRIC, Display
from drivesel.explain.record import Json
from drivesel.language.drawing import drawing_svg
from drivesel.language.pack import Node, Pack
from drivesel.language.scenario import Scenario, read_scenario, scenario_paths
from drivesel.library.loading import Library, store_of
from drivesel.library.store import Store
from drivesel.problems import DriveselError
from drivesel.reading.value_types import ValueType
from drivesel.web.ui.first_questions import drawn_inputs, first_questions, is_for_the_user_alone


def form_of(library: Library, name: str) -> Json:
    pack = store_of(library).pack(name)
    first, alternatives = first_questions(library, name)
    drawn = drawn_inputs(pack)
    by_group = groupby(grouped_inputs(pack), key=lambda node: input_of(node).group)
    groups = [(heading or "Facts", list(nodes)) for heading, nodes in by_group]

    def is_own(node: Node) -> bool:
        return node.name in first and node.about.spot.document is pack.spot.document

    # A machine's own figures come before those of the packs that it builds on.
    if pack.drawing:
        groups.sort(key=lambda group: not any(map(is_own, group[1])))
    return {
        "title": pack.title,
        "drawing": drawing_svg(pack),
        "has_example": _example(store_of(library), pack) is not None,
        "alternatives": alternatives,
        "groups": [
            {
                "name": heading,
                "fields": [
                    _field(node, drawn) | {"is_first": node.name in first}
                    for node in sorted(nodes, key=is_for_the_user_alone)
                ],
            }
            for heading, nodes in groups
        ],
    }


def _field(node: Node, drawn: list[str]) -> Json:
    type_ = node.type
    return {
        "name": node.name,
        "label": node.about.label,
        "symbol": node.about.symbol if node.name in drawn else None,
        "help": (node.about.help or "").strip(),
        "range": type_.range.text if type_.range else None,
        # A phone's number pad has no minus.
        "takes_number_pad": type_.is_numeric and type_.range is not None and -1e-6 not in type_.range,
        "choices": _choices(type_),
        "metric": _in_units(node, Display(typeset=True)),
        "imperial": _in_units(node, Display(imperial=True, digits=4, typeset=True)),
    }


def _in_units(node: Node, display: Display) -> Json:
    """A number in the declared unit, times `factor` and plus `offset`, is one in `unit`."""
    declared, default = node.type.unit, input_of(node).default
    (offset, unit), (one, _) = display.converted(0, declared), display.converted(1, declared)
    return {
        "unit": unit.text,
        "sign": display.unit(unit),
        "factor": one - offset,
        "offset": offset,
        "default": None if default is None else display.spoken(default, node.type),
    }


def _choices(type_: ValueType) -> list[Json]:
    groups = {choice: group for choice, _, group in type_.labels}
    return [
        {
            "value": METRIC.value(each, type_),
            "label": Display(typeset=True).spoken(each, type_),
            "group": groups.get(str(each)),
            "other_names": [other for other, choice in type_.other_names if choice == each],
        }
        for each in ((True, False) if type_.kind == "boolean" else type_.choices)
    ]


def example_for_visitors(store: Store, pack: Pack) -> dict[str, str]:
    """It answers no question of safety for them."""
    own = {name for name, node in pack.inputs.items() if is_for_the_user_alone(node)}
    facts = {pack.fact_named(name) or name: text for name, text in example_facts(store, pack).items()}
    return {name: text for name, text in facts.items() if name not in own}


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
