"""What went wrong, where, and what to do about it."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from typing import Any, Literal, NamedTuple, Self

_MOST_SUGGESTED = 8


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1; in a sheet they are its rows and columns."""

    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part is not None)


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong: a stable code, a sentence, a hint, and its place in a file or the fact's name."""

    code: str
    message: str
    hint: str = ""
    file: str | None = None
    line: int | None = None
    column: int | None = None
    fact: str | None = None
    severity: Literal["error", "warning", "info"] = "error"

    def at(self, place: Place) -> Self:
        return replace(self, file=place.file, line=place.line, column=place.column)

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if value is not None}

    def __str__(self) -> str:
        place = str(Place(self.file, self.line, self.column)) if self.file else None
        severity = None if self.severity == "error" else self.severity
        head = ": ".join(part for part in (place, self.fact, severity, self.code, self.message) if part)
        return f"{head}\n  hint: {self.hint}" if self.hint else head


class DriveselError(Exception):
    """Base of every error that drivesel raises. `problems` holds all that were found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = list(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InputError(DriveselError):
    """Bad facts, or a request that cannot be met."""


class RuleError(DriveselError):
    """A bad rule, catalog or scenario file."""


class EvaluationError(InputError, RuleError):
    """A needed rule has no answer for these facts, as in a division by zero. Either side may be at fault."""


class Refusal(DriveselError):
    """A reader could not read something. The caller, who knows whose text it was, adds the place and re-raises."""


def refuse(code: str, message: str, hint: str = "", place: Place | None = None) -> Refusal:
    problem = Problem(code, message, hint)
    return Refusal(problem.at(place) if place else problem)


def suggest(word: str, known: Iterable[str], most_listed: int = 12) -> str:
    """A hint that names the nearest known word, or those that hold this one. With none near, it lists them."""
    words = list(known)
    by_folded = {candidate.casefold(): candidate for candidate in reversed(words)}
    folded = word.casefold()[:100]
    pieces = set(re.findall(r"[^\W_]+", folded))
    slips = difflib.get_close_matches(folded, by_folded, n=1, cutoff=0.85)
    whole = [name for name in by_folded if pieces and pieces <= set(re.findall(r"[^\W_]+", name))][::-1]
    near = whole if whole and not slips else slips or difflib.get_close_matches(folded, by_folded, n=1, cutoff=0.6)
    near = near or sorted((name for name in by_folded if len(folded) > 2 and folded in name), key=len)[:1]
    if near:
        return did_you_mean(by_folded[name] for name in near[:_MOST_SUGGESTED])
    more = f", and {len(words) - most_listed} more" if len(words) > most_listed else ""
    return f"known: {', '.join(words[:most_listed])}{more}" if words else ""


def words_in(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold()[:100])


def slips_of(word: str, known: Iterable[str]) -> list[str]:
    """The known names that this one misspells. One that has another word in it means another thing, and is left out."""

    def is_slip(typed: str, meant: str) -> bool:
        return sorted(typed) == sorted(meant) or difflib.SequenceMatcher(None, typed, meant).ratio() >= 0.75

    def is_meant(meant: list[str]) -> bool:
        if len(meant) != len(typed):
            return len("".join(meant)) - len("".join(typed)) in (-1, 0, 1) and is_slip("".join(typed), "".join(meant))
        return sorted(typed) == sorted(meant) or all(map(is_slip, typed, meant))

    typed = words_in(word)
    return difflib.get_close_matches(word[:100], [name for name in known if is_meant(words_in(name))], 3, 0)


def did_you_mean(names: Iterable[str]) -> str:
    return f"did you mean {' or '.join(map(repr, names))}?"
