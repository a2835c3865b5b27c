"""The keys that several kinds of file share. Scalars stay text here, and are read by their declared type later."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
FormatVersion = Annotated[Literal["1"], WithJsonSchema({"enum": [1, "1"]})]
NoneIsEmpty = BeforeValidator(lambda value: {} if value is None else value)
Namespace = Annotated[str | None, Field(pattern=r"^\w+$")]
Condition = Scalar | dict[str, Scalar]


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
    column: Scalar | None = key("The column whose cells are the choices, in place of the designations")
    also: list[Scalar] = key("Further choices, which stand first", [])
    label: Scalar | None = key("The column that has each choice's name for people")
    group: Scalar | None = key("The column that has each choice's heading in forms")
    other_names: Scalar | None = key("The column that has each choice's other names, parted by semicolons")


class Typed(Described):
    unit: Scalar | None = key("The unit it is held and shown in")
    type: Literal["number", "integer", "boolean", "text"] | None = key("The kind of value")
    choices: list[Scalar] | ChoicesFromCatalog | None = key("The words it may be")
    scale: Scalar | None = key("The scale whose words it may be")


class ColumnModel(Typed):
    range: Scalar | None = key("The band it must lie in, such as `over 0 up to 24`")
    usual: Scalar | None = key("The band it nearly always lies in, which settles how a doubtful number is read")
    other_names: list[Scalar] = key("What else people call it, as a fact or in a heading", [])
    choice_names: dict[str, list[Scalar]] = key("What else people call each choice", {})
