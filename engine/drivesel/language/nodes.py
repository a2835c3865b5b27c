"""One input's or rule's definition becomes a node."""

from dataclasses import replace
from typing import assert_never, get_args

from drivesel.language.about import About
from drivesel.language.context import Context, placed
from drivesel.language.declarations import is_same_kind, read_fixed, with_range
from drivesel.language.definitions import Definition
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.cases import build_cases
from drivesel.language.mechanisms.curve import build_curve
from drivesel.language.mechanisms.formula import build_formula
from drivesel.language.mechanisms.lookup import build_lookup
from drivesel.language.mechanisms.series import build_series
from drivesel.language.mechanisms.table import build_table
from drivesel.language.models import DefaultModel, InputModel, MechanismKey, RuleModel
from drivesel.language.pack import Input, Mechanism, Node
from drivesel.language.unifying import require_order
from drivesel.reading.value_types import NUMBER, ValueType

MECHANISM_KEYS: tuple[MechanismKey, ...] = get_args(MechanismKey)


def node(name: str, type_: ValueType, about: About, how: Mechanism) -> Node:
    return Node(name, type_, about, how, max((term.stage for term in how.terms()), default=0))


def input_type(definition: Definition, context: Context) -> ValueType:
    return context.declared(definition.merged, definition.spot_of) or NUMBER


def build_input(name: str, definition: Definition, context: Context, derive_context: Context) -> Node:
    model: InputModel = definition.merged
    type_ = input_type(definition, context)
    default, derive = model.default, model.derive
    default_at, derive_at, optional_at = (
        definition.entries.index(definition.entry_of(key)) for key in ("default", "derive", "optional")
    )
    if optional_at > default_at and not model.optional:
        default = None
    if default is not None and derive is not None:
        if default_at == derive_at:
            message = "'default' and 'derive' do not go together"
            hint = "put the fallback into the formula: if given(x) then ... else ..."
            raise definition.spot_of("default").error("conflicting-keys", message, hint, key=True)
        default, derive = (default, None) if default_at > derive_at else (None, derive)
    formula, formula_at = derive, definition.spot_of("derive")
    if isinstance(default, DefaultModel):
        formula, formula_at = default.formula, definition.spot_of("default") / "formula"
    how = Input(
        default=read_fixed(default, type_, definition.spot_of("default")) if isinstance(default, str) else None,
        derive=None if formula is None else derive_context.formula(formula, formula_at, type_),
        optional=model.optional,
        group=model.group,
        is_assumed=default is not None,
        worse=model.worse,
    )
    if model.worse and type_.kind != "boolean":
        with placed(definition.spot_of("worse")):
            require_order(type_)
    telling = definition.entry_of("derive" if derive else "default")
    return node(name, type_, context.about(name, telling.spot, vars(model)), how)


def build_rule(name: str, definition: Definition, context: Context, replaced_type: ValueType | None) -> Node:
    model: RuleModel = definition.last.model
    spot = definition.last.spot
    present = [key for key in MECHANISM_KEYS if getattr(model, key) is not None]
    if len(present) != 1:
        code, count = ("conflicting-keys", "two mechanisms") if present else ("missing-key", "no mechanism")
        hint = "give exactly one of " + " and ".join(", ".join(map(repr, MECHANISM_KEYS)).rsplit(", ", 1))
        raise spot.error(code, f"'{definition.last.name}' has {count}", hint, key=True)
    if "hit" in model.model_fields_set and model.cases is None:
        raise (spot / "hit").error("conflicting-keys", "'hit' goes with 'cases'", "remove it", key=True)
    declared = context.declared(model, spot.__truediv__) or replaced_type
    if declared and replaced_type and not is_same_kind(declared, replaced_type):
        message = f"'{definition.last.name}' must keep the unit and kind that other rules read it in"
        raise spot.error("unit-mismatch", message, "leave 'unit', 'type' and 'scale' out: they are inherited", key=True)
    if model.range is not None:
        unbounded = declared or _build_mechanism(present[0], model, spot, None, context)[1]
        declared = with_range(unbounded, model.range, spot / "range")
    elif declared and replaced_type:
        declared = replace(declared, range=replaced_type.range)
    how, type_ = _build_mechanism(present[0], model, spot, declared, context)
    words = vars(model) | {key: getattr(definition.merged, key, None) for key in ("label", "symbol", "help", "round")}
    return node(name, type_, context.about(definition.last.name, spot, words), how)


def _build_mechanism(
    name: MechanismKey, model: RuleModel, spot: Spot, declared: ValueType | None, context: Context
) -> tuple[Mechanism, ValueType]:
    written, at = getattr(model, name), spot / name
    match name:
        case "formula":
            return build_formula(written, at, spot / "unit" if model.unit else at, declared, context)
        case "table":
            return build_table(written, at, declared, context)
        case "cases":
            return build_cases(written, model.hit, spot, declared, context)
        case "lookup":
            return build_lookup(written, at, declared, context)
        case "curve":
            return build_curve(written, at, declared, context)
        case "series":
            return build_series(written, at, declared, context)
    assert_never(name)


def lasting_type(type_: ValueType) -> ValueType | None:
    """What a replacement inherits: a number stays in its unit and range, and a class on its scale."""
    if type_.is_numeric:
        return replace(type_, kind="number")
    return type_ if type_.kind == "boolean" or (type_.scale and type_.kind == "choice") else None
