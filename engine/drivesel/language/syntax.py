"""A formula's text as a tree that knows nothing of names or units yet."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from drivesel.cache import keep, recall

KEYWORDS = frozenset({"if", "then", "else", "and", "or", "not", "in", "true", "false", "pi", "part"})


@dataclass(frozen=True, slots=True)
class Syntax:
    op: str
    offset: int
    args: tuple["Syntax", ...] = ()
    value: Any = None
    depth: int = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "depth", 1 + max((arg.depth for arg in self.args), default=0))


class FormulaError(Exception):
    """A fault at `offset` characters into a formula."""

    def __init__(self, code: str, message: str, hint: str = "", offset: int | None = None) -> None:
        super().__init__(message)
        self.code, self.message, self.hint, self.offset = code, message, hint, offset


@lru_cache(maxsize=2048)
def parse_formula(text: str) -> Syntax:
    if (data := recall("formulas", text)) is not None:
        return _from_data(*data)
    from drivesel.language.grammar import parse  # Building the parser is a tenth of a start.

    tree = parse(text)
    keep("formulas", text, _as_data(tree))
    return tree


def _as_data(tree: Syntax) -> list[Any]:
    return [tree.op, tree.offset, tree.value, *map(_as_data, tree.args)]


def _from_data(op: str, offset: int, value: Any, *args: Any) -> Syntax:
    return Syntax(op, offset, tuple(_from_data(*arg) for arg in args), tuple(value) if type(value) is list else value)
