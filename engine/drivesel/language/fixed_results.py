"""The fixed results of cells and cases: a value, or the reason why there is none."""

import re
from collections.abc import Sequence
from typing import Literal, NamedTuple

from drivesel.language.documents import Spot
from drivesel.language.keys import Model, Scalar, key
from drivesel.language.unit_algebra import number_in
from drivesel.problems import Refusal
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import BOOLEAN, NO_UNIT, NUMBER, Unit, ValueType

_NUMBER_WITH_REST = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?\s*(.*)", re.DOTALL)


class HaltModel(Model):
    stop: Scalar | None = key("Why the method ends here")
    unknown: Scalar | None = key("Why the source gives no value")


class Halt(NamedTuple):
    """A cell or case with no value."""

    kind: Literal["stop", "unknown"]
    reason: str


def halt(model: HaltModel, spot: Spot) -> Halt:
    if model.stop and not model.unknown:
        return Halt("stop", model.stop)
    if model.unknown and not model.stop:
        return Halt("unknown", model.unknown)
    raise spot.error("conflicting-keys", "give either 'stop' or 'unknown', with the reason")


def infer_type(written: Sequence[tuple[str, Spot]], known: ValueType | None = None) -> ValueType:
    """The type of fixed results whose rule declares none. `known` is that of the formulas among them.

    One number makes all of them numbers, so that `1.o5` among factors is an error and not a word.
    """
    texts = [text for text, _ in written]
    units = [unit for text in texts if (unit := _unit_of_number(text))]
    if known.is_numeric if known else units and not any(re.match(r"0[0-9]", text) for text in texts):
        type_ = known or number_in(next((unit for unit in units if unit.text), NO_UNIT))
        for text, spot in written if type_.unit.text else ():
            if _unit_of_number(text) == NO_UNIT and text != "0":
                hint = f"write '{text} {type_.unit.text}', or give the rule a 'unit'"
                raise spot.error("unit-mismatch", "a bare number stands among quantities", hint)
        return type_
    if known and (known.kind != "choice" or known.scale):
        return known
    if not known and (not texts or any(text.lower() in ("true", "false") for text in texts)):
        return BOOLEAN if texts else NUMBER
    for text, spot in written:
        if re.fullmatch(r"[\w.]+ ?[*^] ?[\w.(].*|[\w.]+ [-+/] [\w.(]\S*|(min|max|sqrt|abs)\(.*", text):
            hint = "only a case's 'formula' is worked out; for a word, list it under the rule's 'choices'"
            raise spot.error("type-mismatch", f"'{text}' looks like a formula, where a fixed value stands", hint)
    return ValueType("choice", choices=tuple(dict.fromkeys((*(known.choices if known else ()), *texts))))


def _unit_of_number(text: str) -> Unit | None:
    match = _NUMBER_WITH_REST.fullmatch(text)
    try:
        return None if match is None else parse_unit(match[1]) if match[1] else NO_UNIT
    except Refusal:
        return None
