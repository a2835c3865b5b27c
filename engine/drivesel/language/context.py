"""What one definition may read, with each complaint placed in its file."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from drivesel.language.about import About, describe
from drivesel.language.catalog import Catalog
from drivesel.language.declarations import declared_type, read_band
from drivesel.language.definitions import Definitions
from drivesel.language.documents import Spot
from drivesel.language.formulas import FormulaChecker
from drivesel.language.keys import Typed
from drivesel.language.source_file import SourceFile
from drivesel.language.syntax import FormulaError
from drivesel.language.terms import Term, all_of, combine
from drivesel.language.unifying import conform, expect
from drivesel.problems import Problem, RuleError
from drivesel.reading.value_types import BOOLEAN, ValueType


@contextmanager
def placed(spot: Spot, key: bool = False) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        raise spot.error(error.code, error.message, error.hint, key, error.offset or 0) from None


class Findings:
    """Gathers the problems of independent steps, so that one run reports them all."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self.failed = False

    @contextmanager
    def step(self) -> Iterator[None]:
        try:
            yield
        except RuleError as error:
            self.problems += error.problems
            self.failed = True

    def close(self) -> None:
        if self.failed:
            raise RuleError(*self.problems)


class Context(NamedTuple):
    checker_for: Callable[[SourceFile], FormulaChecker]
    definitions: Definitions
    catalog: Callable[[str, Spot], Catalog]

    def formula(self, text: str, spot: Spot, declared: ValueType | None = None) -> Term:
        with placed(spot):
            term = self.checker_for(spot.file).check(text)
            return conform(term, declared) if declared else term

    def name(self, text: str, spot: Spot, key: bool = False) -> Term:
        with placed(spot, key):
            return self.checker_for(spot.file).find(text)

    def condition(self, when: str | Mapping[str, str], spot: Spot) -> Term:
        if isinstance(when, str):
            term = self.formula(when, spot)
            with placed(spot):
                expect(term, BOOLEAN, "a condition")
            return term
        if not when:
            raise spot.error("empty-value", "the condition is empty", "name a value and a band, or remove it")
        tests, findings = [], Findings()
        for name, text in when.items():
            with findings.step():
                tested = self.tested(name, spot / name, key=True)
                band = read_band(text, tested.type, spot / name)
                if not band.is_any:
                    tests.append(combine("band", BOOLEAN, tested, value=band))
        findings.close()
        return all_of(*tests)

    def tested(self, name: str, spot: Spot, key: bool = False) -> Term:
        """A value that bands are held against."""
        term = self.name(name, spot, key)
        if term.type.kind == "list":
            raise spot.error("type-mismatch", f"'{name}' is a list, and has no bands", 'test it with: "a" in ' + name)
        return term

    def declared(self, model: Typed, spot_of: Callable[[str], Spot]) -> ValueType | None:
        return declared_type(model, spot_of, self.definitions.scales, self.catalog)

    def about(self, name: str, spot: Spot, words: Mapping[str, Any]) -> About:
        return describe(name, spot, words, self.definitions.sources)
