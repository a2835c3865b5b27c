"""What an empty form asks first, found by deciding with no facts."""

import re
from contextlib import suppress

from drivesel.decision import outcome_of
from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.verdicts import Status
from drivesel.explain.description import input_of
from drivesel.explain.display import METRIC
from drivesel.explain.record import Json
from drivesel.language.drawing import drawing_svg
from drivesel.language.pack import Node, Pack
from drivesel.library.loading import Library
from drivesel.problems import InputError
from drivesel.web.ui.fields import field_states

Ways = list[list[str]]
"""The facts of any one of these lists will do."""


def is_for_the_user_alone(node: Node) -> bool:
    """A yes or no that the pack neither assumes nor derives, such as whether a failure would endanger people."""
    how = input_of(node)
    return node.type.kind == "boolean" and how.default is None and how.derive is None


def drawn_inputs(pack: Pack) -> list[str]:
    """Those whose symbol stands in the drawing. Of two with one symbol, it is the pack's own."""
    symbols = re.findall(r">([^<>]+)</text>", drawing_svg(pack) or "")
    own_last = sorted(pack.inputs.values(), key=lambda node: node.about.spot.document is pack.spot.document)
    return list({node.about.symbol: node.name for node in own_last if node.about.symbol in symbols}.values())


def first_questions(library: Library, pack: str) -> tuple[list[str], list[Ways]]:
    """The facts that are needed or stand in the drawing, and the alternatives among them."""
    try:
        outcome = outcome_of(library.decide(pack, {}))
    except InputError:
        return [], []
    states, inputs = field_states(outcome, METRIC), outcome.pack.inputs
    needed = [name for name, field in states.items() if field["state"] == "needed"]
    alternatives: list[Ways] = []
    placed = set(needed)
    stand_ins = _choices_that_stand_in(library, outcome, states)
    for name in needed:
        others = [states[name]["instead"], *([choice] for choice, spared in stand_ins if name in spared)]
        if others := list(filter(None, others)):
            alternatives.append([[name], *others])
            placed.update(*others)
    placed.update(name for name in drawn_inputs(outcome.pack) if states[name]["state"] != "idle")
    asked = (
        name
        for name, field in states.items()
        if name in placed or field.get("is_asked") or (field["state"] == "open" and is_for_the_user_alone(inputs[name]))
    )
    return list(asked), alternatives


def _choices_that_stand_in(library: Library, outcome: Outcome, states: dict[str, Json]) -> list[tuple[str, set[str]]]:
    """Each optional choice with the facts that it spares, as naming the machine spares its overload ratio."""
    found = []
    for name, node in outcome.pack.inputs.items():
        how = input_of(node)
        if not (node.type.choices and how.optional and how.derive is None and states[name]["state"] == "open"):
            continue
        with suppress(InputError):
            tried = [outcome_of(library.decide(outcome.pack.name, {name: node.type.choices[at]})) for at in (0, -1)]
            if all(each.status is Status.INCOMPLETE for each in tried):
                found.append((name, set(outcome.missing).difference(*(each.missing for each in tried))))
    return found
