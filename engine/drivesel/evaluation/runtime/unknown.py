"""A value that could not be found, and why.

An unknown passes through arithmetic and comparisons by itself, so compiled rules need no tests in between.
"""

from typing import Any, Literal, NamedTuple, NoReturn

from drivesel.language.fixed_results import Halt
from drivesel.language.pack import Node


class NoLogarithmError(ValueError):
    pass


class NoAngleError(ValueError):
    pass


_FAULT_CODES: dict[type[Exception], str] = {
    ZeroDivisionError: "division-by-zero",
    OverflowError: "overflow",
    NoLogarithmError: "no-logarithm",
    NoAngleError: "no-angle",
}


class Cause(NamedTuple):
    kind: Literal["fact", "optional_fact", "no_data", "stop", "part_stop", "fault"]
    name: str
    """The fact that is lacking, or the rule, column or check where it began."""
    reason: str = ""
    """For a fault, its code."""
    via: "Unknown | None" = None
    """For a fact that can be derived: why it could not be."""
    is_wrong: bool = False
    """A value that came out wrong for one part. Like a fault, it is not merely absent."""


class Unknown:
    __slots__ = ("_derived", "_joined", "blocks", "causes", "faulty", "given")

    def __init__(self, *causes: Cause) -> None:
        self.causes = causes
        self.faulty = any(cause.kind == "fault" for cause in causes)
        self.blocks = any(cause.kind in ("fact", "stop", "fault") for cause in causes)
        # A fault must not pass as "not given", or a rule could fall back to a plausible number.
        self.given: Unknown | bool = self if self.faulty or any(cause.is_wrong for cause in causes) else False
        # Each unknown that a decision meets is a constant of its pack, or is kept here, so there are only so many.
        self._joined: dict[Unknown, Unknown] = {}
        self._derived: dict[tuple[str, ...], Unknown | None] = {}

    def of_kind(self, *kinds: str) -> list[Cause]:
        return [cause for cause in self.causes if cause.kind in kinds]

    def only(self, *kinds: str) -> "Unknown | None":
        if kinds not in self._derived:
            causes = self.of_kind(*kinds)
            self._derived[kinds] = Unknown(*causes) if causes else None
        return self._derived[kinds]

    def join(self, other: object) -> "Unknown":
        if type(other) is not Unknown or other is self:
            return self
        joined = self._joined.get(other)
        if joined is None:
            causes = tuple(dict.fromkeys(self.causes + other.causes))
            joined = self._joined[other] = self if causes == self.causes else Unknown(*causes)
        return joined

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = __pow__ = join
    __lt__ = __le__ = __gt__ = __ge__ = __xor__ = join

    def __neg__(self) -> "Unknown":
        return self

    __abs__ = __neg__

    def __and__(self, other: object) -> "Unknown | bool":
        return False if other is False else self.join(other)

    def __or__(self, other: object) -> "Unknown | bool":
        return True if other is True else self.join(other)

    __rand__, __ror__ = __and__, __or__

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown is neither true nor false")

    def __reduce__(self) -> tuple[Any, ...]:
        return Unknown, self.causes

    def __repr__(self) -> str:
        return f"Unknown({', '.join(cause.name for cause in self.causes)})"


def halted(node: Node, halt: Halt, is_for_all: bool = False) -> Unknown:
    if halt.kind == "unknown":
        return Unknown(Cause("no_data", node.name, halt.reason))
    return Unknown(Cause("part_stop" if node.stage and not is_for_all else "stop", node.name, halt.reason))


def join_all(*values: object) -> Unknown | None:
    """The unknowns among the values, as one."""
    joined = None
    for value in values:
        if isinstance(value, Unknown):
            joined = value if joined is None else joined.join(value)
    return joined


class Underived(dict[Unknown, Unknown]):
    """What an input is when its derivation is unknown: it lacks itself. A stop or a fault stays what it is."""

    def __init__(self, name: str, optional: bool) -> None:
        self._cause = Cause("optional_fact" if optional else "fact", name)

    def __missing__(self, inner: Unknown) -> Unknown:
        halts = inner.of_kind("stop", "part_stop", "fault")
        return self.setdefault(inner, Unknown(*(halts or [self._cause._replace(via=inner)])))


class Faults(dict[type[Exception], Unknown]):
    """What a rule is after each kind of arithmetic error."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __missing__(self, error: type[Exception]) -> Unknown:
        code = _FAULT_CODES.get(error, "negative-root")
        return self.setdefault(error, Unknown(Cause("fault", self._name, code)))
