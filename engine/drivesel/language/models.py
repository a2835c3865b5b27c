"""The shape of pack and catalog files. Scalars stay text here, and are read by their declared type later."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
FormatVersion = Annotated[Literal["1"], WithJsonSchema({"enum": [1, "1"]})]
NoneIsEmpty = BeforeValidator(lambda value: {} if value is None else value)
Condition = Scalar | dict[str, Scalar]
Hit = Literal["unique", "first", "all", "min", "max", "sum"]
Level = Literal["info", "warning", "stop"]


def key(description: str, default: Any = None, **options: Any) -> Any:
    return Field(default, description=description, **options)


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Described(Model):
    label: Scalar | None = key("Its name for people")
    symbol: Scalar | None = key("Its letter in formulas")
    help: Scalar | None = key("What it is, and where to find the figure")
    source: Scalar | None = key("A key of `sources` and a clause, such as `guide, table 2`")
    note: Scalar | None = key("How an unclear source was read; shown in the trace")


class ChoicesFromCatalog(Model):
    catalog: Scalar = key("The catalog whose designations are the choices", ...)


class Typed(Described):
    unit: Scalar | None = key("The unit it is held and shown in")
    type: Literal["number", "integer", "boolean", "text"] | None = key("The kind of value")
    choices: list[Scalar] | ChoicesFromCatalog | None = key("The words it may be")
    scale: Scalar | None = key("The scale whose words it may be")


class ColumnModel(Typed):
    range: Scalar | None = key("The band it must lie in, such as `over 0 up to 24`")


class InputModel(ColumnModel):
    default: Scalar | None = key("A fixed value, reported as assumed")
    derive: Scalar | None = key("A formula for when the fact is not given")
    optional: bool = key("Whether the fact may be absent", False)
    group: Scalar | None = key("Its heading in forms")


class HaltModel(Model):
    stop: Scalar | None = key("Why the method ends here")
    unknown: Scalar | None = key("Why the source gives no value")


class ResultModel(HaltModel):
    formula: Scalar | None = key("The result as a formula")


class TableModel(Model):
    rows: Scalar = key("The value that picks the row", ...)
    columns: Scalar | None = key("The value that picks the column")
    headings: list[Scalar] | None = key("The band of each column")
    values: dict[str, Scalar | HaltModel | list[Scalar | HaltModel]] = key("Each row's band and its cells", ...)


class CaseModel(ResultModel):
    when: Condition | None = key("A map of name to band, or a formula")
    then: Scalar | ResultModel | None = key("The result as a fixed value")
    otherwise: Scalar | ResultModel | None = key("The result when no case matches")
    source: Scalar | None = key("The clause behind this case")
    note: Scalar | None = key("How an unclear source was read for this case")


class LookupBandModel(Model):
    value: Scalar = key("The formula that is held against the edges", ...)
    over: Scalar | None = key("The column of the lower edge, which is left out")
    from_: Scalar | None = key("The column of the lower edge, which is included", alias="from")
    up_to: Scalar | None = key("The column of the upper edge, which is included")
    below: Scalar | None = key("The column of the upper edge, which is left out")


class LookupModel(Model):
    catalog: Scalar = key("The catalog to look in", ...)
    column: Scalar = key("The column to take", ...)
    where: dict[str, Scalar] = key("Columns, and the formulas they must equal", {})
    band: LookupBandModel | None = key("A value that must lie between two columns")


class RuleModel(Typed):
    formula: Scalar | None = key("The value as a formula")
    table: TableModel | None = key("The value from a grid")
    cases: list[CaseModel] | None = key("The value from a list of cases")
    hit: Hit = key("What to do with the cases that match", "unique")
    lookup: LookupModel | None = key("The value from one row of a catalog")


class CheckModel(Described):
    require: Scalar = key("The formula that must be true", ...)
    when: Condition | None = key("When the check applies")
    else_: Literal["fail", "unverified"] = key("`unverified` where failing proves nothing", "fail", alias="else")
    advice: Scalar | None = key("What to do when it fails for every part")


class NoticeModel(Described):
    when: Condition | None = key("When the notice is given; always, if absent")
    level: Level = key("`stop` ends the method", "info")
    text: Scalar = key("The words, with {name} for a value", ...)


class StageModel(Model):
    label: Scalar | None = key("Its name for people")
    catalog: Scalar | None = key("The catalog to choose from")
    pack: Scalar | None = key("The pack whose catalog, rules and checks apply")
    with_: dict[str, Scalar] = key("That pack's inputs, bound to formulas", {}, alias="with")
    when: Condition | None = key("When the set has this member")


class SelectModel(Model):
    catalog: Scalar | None = key("The catalog to choose from")
    stages: dict[str, StageModel] | None = key("The members of a set, in the order they are chosen")
    first: list[Scalar] = key("Checks that run before the others of their stage", [])
    rank: list[Scalar] = key("Formulas to sort by, smallest first", [])
    show: list[Scalar] = key("The values listed for each part", [])


class PlotModel(Described):
    sweep: Scalar = key("The input that is varied", ...)
    from_: Scalar = key("Its first value, as a formula", ..., alias="from")
    to: Scalar = key("Its last value, as a formula", ...)
    y: Scalar = key("The value drawn upwards", ...)
    x: Scalar | None = key("The value drawn to the right; the swept input if absent")
    points: int = key("How many decisions are made", 200, ge=2, le=5000)
    when: Condition | None = key("When the plot is drawn")
    true_proportions: bool = key("Whether both axes have one scale", False)


class PackModel(Model):
    format: FormatVersion = key("The version of the rule language", ...)
    title: Scalar | None = key("Its name for people")
    description: Scalar | None = key("What it decides")
    internal: bool = key("Whether it exists only to be used by other packs", False)
    example: Scalar | None = key("The scenario that a form opens with")
    amends: Scalar | None = key("The pack that this file changes")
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


class CatalogModel(Model):
    format: FormatVersion = key("The version of the catalog format", "1")
    title: Scalar | None = key("Its name for people")
    source: Scalar | None = key("Whose figures these are")
    note: Scalar | None = key("How far they are checked")
    notice: Scalar | None = key("Said once with each result that offers a part")
    scales: Annotated[dict[str, list[Scalar]], NoneIsEmpty] = key("Ordered lists of choices", {})
    id: Scalar | None = key("The column of designations")
    columns: dict[str, Annotated[ColumnModel, NoneIsEmpty]] = key("Each column's type", ...)
