"""The keys of a pack file."""

from typing import Annotated, Literal

from drivesel.language.keys import (
    ColumnModel,
    Condition,
    Described,
    FormatVersion,
    Model,
    Namespace,
    NoneIsEmpty,
    Scalar,
    Typed,
    key,
)
from drivesel.language.mechanisms.cases import CaseModel, Hit
from drivesel.language.mechanisms.curve import CurveModel
from drivesel.language.mechanisms.lookup import LookupModel
from drivesel.language.mechanisms.series import SeriesModel
from drivesel.language.mechanisms.table import TableModel

MechanismKey = Literal["formula", "table", "cases", "lookup", "curve", "series"]
Level = Literal["info", "warning", "stop"]


class DefaultModel(Model):
    formula: Scalar = key("The default as a formula", ...)


class InputModel(ColumnModel):
    default: Scalar | DefaultModel | None = key("A fixed value or a formula, reported as assumed")
    worse: Literal["higher", "lower"] | None = key("The direction in which it is the harsher; see `derive`")
    derive: Scalar | None = key("A formula for when the fact is not given")
    optional: bool = key("Whether the fact may be absent", False)
    group: Scalar | None = key("Its heading in forms")


class RuleModel(Typed):
    range: Scalar | None = key("The band that its value must lie in, such as `from 1 up to 3`")
    formula: Scalar | None = key("The value as a formula")
    table: TableModel | None = key("The value from a grid")
    cases: list[CaseModel] | None = key("The value from a list of cases")
    hit: Hit = key("What to do with the cases that match", "unique")
    lookup: LookupModel | None = key("The value from one row of a catalog")
    curve: CurveModel | None = key("The value read off a chart")
    series: SeriesModel | None = key("The next of a list of standard sizes")
    short: bool | None = key("Whether the short way shows this step, whatever the general rules say")
    round: Literal["up", "down", "never"] | None = key("The safe side, to which it is rounded for people")


class CheckModel(Described):
    require: Scalar = key("The formula that must be true", ...)
    when: Condition | None = key("When the check applies")
    else_: Literal["fail", "unverified"] = key("`unverified` where failing proves nothing", "fail", alias="else")
    advice: Scalar | None = key("What to do when it fails for every part")
    margin: bool = key("Whether its share is a real margin, and so may be the tightest check", True)


class NoticeModel(Described):
    when: Condition | None = key("When the notice is given; always, if absent")
    level: Level = key("`stop` ends the method", "info")
    text: Scalar = key("The words, with {name} for a value", ...)
    not_checked: bool = key("Whether it names something that the method never covers", False)
    to_order: bool = key("Whether it names something that must be ordered with the part", False)


class StageModel(Model):
    label: Scalar | None = key("Its name for people")
    catalog: Scalar | None = key("The catalog to choose from")
    pack: Scalar | None = key("The pack whose catalog, rules and checks apply")
    with_: dict[str, Scalar] = key("That pack's inputs or rules, bound to formulas", {}, alias="with")
    when: Condition | None = key("When the set has this member")
    candidates: Scalar | None = key("Which rows of its catalog take part at all")


class NearestModel(Model):
    check: Scalar = key("The check that holds a part's value near the wanted one", ...)
    value: Scalar = key("The part's value", ...)
    wanted: Scalar = key("The value that is asked for", ...)


class FactorsModel(Model):
    needed: Scalar = key("The factor that the duty asks of a part", ...)
    achieved: Scalar = key("The factor that the part has", ...)


class SelectModel(Model):
    catalog: Scalar | None = key("The catalog to choose from")
    stages: dict[str, StageModel] | None = key("The members of a set, in the order they are chosen")
    candidates: Scalar | None = key("Which rows of the catalog take part at all")
    first: list[Scalar] = key("Checks that run before the others of their stage", [])
    rank: list[Scalar] = key("Formulas to sort by, smallest first", [])
    rank_with_series: list[Scalar] = key("In place of `rank`, where rows of an added series take part", [])
    alternatives: list[Scalar] = key("Columns by which the few parts shown to a person should differ", [])
    show: list[Scalar] = key("The values listed for each part", [])
    brief: dict[str, Scalar] = key("Headings and values for a narrow table of parts; `show` if absent", {})
    factors: FactorsModel | None = key("The two factors that the answer sets side by side")
    try_other: list[Scalar] = key("Assumed inputs whose other choices are tried when no part is allowed", [])
    nearest: NearestModel | None = key("The value whose neighbours are named when no part is allowed")
    max_parts: int | None = key("How many parts each list of a record holds, unless more are asked for", ge=1)


class PlotModel(Described):
    sweep: Scalar = key("The input that is varied", ...)
    from_: Scalar = key("Its first value, as a formula", ..., alias="from")
    to: Scalar = key("Its last value, as a formula", ...)
    y: Scalar = key("The value drawn upwards", ...)
    x: Scalar | None = key("The value drawn to the right; the swept input if absent")
    points: int = key("How many decisions are made", 200, ge=2, le=5000)
    when: Condition | None = key("When the plot is drawn")
    true_proportions: bool = key("Whether both axes have one scale", False)


Purpose = Literal["machine", "part", "value"]


class PackModel(Model):
    format: FormatVersion = key("The version of the rule language", ...)
    title: Scalar | None = key("Its name for people")
    description: Scalar | None = key("What it decides")
    internal: bool = key("Whether it exists only to be used by other packs", False)
    example: Scalar | None = key("The scenario that a form opens with")
    purpose: Purpose | None = key("Where it is listed: it sizes a drive, selects one part, or works out a value")
    drawing: Scalar | None = key("An SVG file beside this one, shown on the page and the sheet")
    later_inputs: list[Scalar] = key(
        "Inputs that came after lists were made for it, whose headings may be the user's own", []
    )
    amends: Scalar | None = key("The pack that this file changes")
    namespace: Namespace = key("Keeps it apart from a file of the same name in another library")
    extends: Scalar | None = key("The pack whose definitions, selection and outputs it takes over")
    use: list[Scalar] = key("Packs whose definitions come in", [])
    sources: Annotated[dict[str, Scalar], NoneIsEmpty] = key("Short key to full citation", {})
    scales: Annotated[dict[str, list[Scalar]], NoneIsEmpty] = key("Ordered lists of choices", {})
    inputs: Annotated[dict[str, Annotated[InputModel, NoneIsEmpty]], NoneIsEmpty] = key("The facts it takes", {})
    rules: Annotated[dict[str, RuleModel], NoneIsEmpty] = key("The values it derives", {})
    checks: Annotated[dict[str, CheckModel], NoneIsEmpty] = key("What must hold", {})
    notices: Annotated[dict[str, NoticeModel], NoneIsEmpty] = key("What it tells the user", {})
    plots: Annotated[dict[str, PlotModel], NoneIsEmpty] = key("What it draws", {})
    select: SelectModel | None = key("The parts it chooses from")
    outputs: list[Scalar] = key("The values shown first", [])
