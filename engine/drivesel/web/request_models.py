"""What the public routes take."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from drivesel import limits
from drivesel.explain.display import Display


class FactsRequest(BaseModel, extra="forbid", strict=True):
    facts: dict[str, Any] = Field(description="Name to value: a number in the declared unit, or text such as '10 hp'.")


class DecideRequest(FactsRequest):
    max_parts: int | None = Field(
        None,
        ge=0,
        le=2**31 - 1,
        strict=False,
        description=f"The most parts in each list; never over {limits.LONG_LIST:,}. Adds `counts`.",
    )
    part: str | None = Field(None, description="The allowed part that was chosen. Adds `parts.chosen`.")
    headroom: str | None = Field(
        None,
        max_length=limits.VALUE_LENGTH,
        description="The name of an input. Adds how far it may move, as `headroom`.",
    )
    keep: bool = Field(False, description="Keep the decision in the server's log.")
    reference: str | None = Field(None, max_length=limits.VALUE_LENGTH, description="Kept with it in the log.")


class ViewRequest(FactsRequest):
    units: Literal["metric", "imperial"] = Field("metric", description="The units that are shown.")
    part: str | None = Field(None, description="The part to work through, in place of the leading one.")

    @property
    def display(self) -> Display:
        return Display(imperial=self.units == "imperial")


class SheetRequest(ViewRequest):
    format: Literal["html", "pdf"] = Field("html", description="`pdf` gives PDF/A-3, with the record attached.")
    full: bool = Field(False, description="Add the appendix: every step, and the files' hashes.")
    project: str = Field("", max_length=limits.VALUE_LENGTH, description="Printed on the first page.")
    reference: str = Field("", max_length=limits.VALUE_LENGTH, description="Printed on the first page.")
    date: str = Field("", max_length=limits.VALUE_LENGTH, description="Printed on the first page, as 2025-03-31.")
