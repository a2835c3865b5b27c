"""A scenario: facts for a pack, and what is expected of the decision."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from drivesel.language.documents import Spot, read_document
from drivesel.language.files import YAML_ENDINGS, find_files, repeated_file
from drivesel.language.keys import FormatVersion, Model, NoneIsEmpty, Scalar, key
from drivesel.language.source_file import SourceFile
from drivesel.problems import Place, Refusal, RuleError
from drivesel.reading.text import read_bytes

Mend = Callable[[SourceFile], SourceFile]
ExpectedValue = Scalar | list[Scalar] | None
ExpectedChecks = dict[str, Literal["pass", "fail", "unknown", "skipped"]]
ExpectedNotices = list[Scalar] | dict[str, bool]


class PartExpectation(Model, extra="allow"):
    __pydantic_extra__: dict[str, ExpectedValue]

    checks: ExpectedChecks = key("Check to verdict", {})
    notices: ExpectedNotices | None = key("Notices that are given, or notice to true or false")


class Expectation(Model):
    status: Literal["ok", "failed", "unverified", "incomplete", "out_of_scope"] | None = key("The status")
    values: dict[str, ExpectedValue] = key("Name to value; null for unknown", {})
    checks: ExpectedChecks = key("Check to verdict; for a check that reads a part, that of the best part", {})
    best: Scalar | None = key("The first allowed part; null for none")
    allowed: list[Scalar] | None = key("The whole ranked list")
    unverified: list[Scalar] | dict[str, Scalar | list[Scalar]] | None = key("Parts, or part to an unknown check")
    rejected: list[Scalar] | dict[str, Scalar | list[Scalar]] | None = key("Parts, or part to a failed check")
    parts: dict[str, PartExpectation] = key("Part to its values", {})
    missing: list[Scalar] | None = key("All the facts to supply")
    notices: ExpectedNotices | None = key("Notices that are given, or notice to true or false")


class Variant(Model):
    facts: dict[str, Scalar | None] = key("The facts that differ; null takes one away", ...)
    expect: Expectation = key("What this decision must say", ...)


class ScenarioModel(Model):
    format: FormatVersion = key("The version of the scenario format", "1")
    title: Scalar | None = key("What it shows")
    source: Scalar | None = key("Where the expected figures come from")
    pack: Scalar = key("The pack that decides", ...)
    facts: Annotated[dict[str, Scalar | None], NoneIsEmpty] = key("Name to value, as it would be typed", {})
    tolerance: float = key("How far a number may be off, relative to it", 1e-6, ge=0, lt=1)
    expect: Annotated[Expectation, NoneIsEmpty] | None = key("What the decision must say")
    variants: list[Variant] = key("Further decisions, each with some facts changed", [])


class Scenario(NamedTuple):
    name: str
    model: ScenarioModel
    spot: Spot

    @property
    def fact_places(self) -> Mapping[str, Place]:
        shared, own = Spot(self.spot.file, self.spot.document, ("facts",)), self.spot / "facts"
        spots = {name: own if own.document.node(*own.path, name) else shared for name in self.model.facts}
        return {name: (spot / name).place() for name, spot in spots.items()}

    def with_variants(self) -> Iterator["Scenario"]:
        """Itself, then each variant as a scenario of its own."""
        yield self
        for index, variant in enumerate(self.model.variants):
            own = {"facts": self.model.facts | variant.facts, "expect": variant.expect, "variants": []}
            name = f"{self.name}, variant {index + 1}"
            yield Scenario(name, self.model.model_copy(update=own), self.spot / "variants" / index)


def scenario_paths(folders: Sequence[Path]) -> dict[str, Path]:
    """By name, such as `gear-unit/pallet-conveyor`. A later library's file replaces an earlier one's."""
    paths: dict[str, Path] = {}
    for folder in folders:
        own: dict[str, Path] = {}
        for path in find_files(folder / "scenarios", YAML_ENDINGS):
            name = "/".join((*path.parts[len(folder.parts) + 1 : -1], path.stem))
            if own.setdefault(name, path) != path:
                raise RuleError(repeated_file(str(path), str(own[name])))
        paths |= own
    return paths


def read_scenario(path: Path, name: str | None = None, mend: Mend | None = None) -> Scenario:
    name = name or path.stem
    try:
        file = SourceFile(f"scenarios/{name}{path.suffix}", read_bytes(path), str(path))
    except Refusal as refusal:
        raise RuleError(*refusal.problems) from None
    document = read_document(mend(file) if mend else file, ScenarioModel)
    return Scenario(name, document.model, document.spot)
