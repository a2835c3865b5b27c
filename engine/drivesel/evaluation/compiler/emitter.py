"""Python source under construction.

No text from a rule file enters it: names become numbered variables, and every word is passed as a constant.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import count
from types import CodeType
from typing import Any

from drivesel.evaluation.runtime.frame import FACTS_SLOT
from drivesel.evaluation.runtime.functions import NAMESPACE
from drivesel.evaluation.runtime.unknown import Cause, Faults, Unknown
from drivesel.language.pack import Pack

_LONGEST_SHARED = 200_000


def indented(lines: Iterable[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def tuple_of(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


@lru_cache(maxsize=512)
def _code(text: str) -> CodeType:
    """Names are numbered, so formulas of one shape, and one pack in two libraries, have the same text."""
    return compile(text, "<compiled rules>", "exec")


class Emitter:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._namespace = dict(NAMESPACE)
        self._variables = {FACTS_SLOT: "given"}
        self._numbers = count()

    def variable(self, slot: str) -> str:
        return self._variables.setdefault(slot, f"v{len(self._variables)}")

    def fix(self, slot: str, value: object) -> None:
        """From now on the slot is written as this constant."""
        self._variables[slot] = self.constant(value)

    def temporary(self) -> str:
        return f"t{next(self._numbers)}"

    def constant(self, value: object) -> str:
        if isinstance(value, bool) or (isinstance(value, float) and value - value == 0):
            return f"({value!r})" if repr(value).startswith("-") else repr(value)
        name = f"k{next(self._numbers)}"
        self._namespace[name] = value
        return name

    def fault(self, owner: str, code: str) -> str:
        return self.constant(Unknown(Cause("fault", owner, code)))

    def guarded(self, lines: list[str], owner: str, target: str, *cleared: str) -> list[str]:
        """An arithmetic error becomes the target's value. It is raised only if that value turns out to be needed."""
        faults = self.constant(Faults(owner))
        handler = [f"{target} = {faults}[type(error)]", *(f"{variable} = None" for variable in cleared)]
        return ["try:", *indented(lines), "except ARITHMETIC as error:", *indented(handler)]

    def function(self, parameters: str, lines: list[str]) -> Callable[..., Any]:
        text = "\n".join([f"def compiled({parameters}):", *indented(lines)])
        exec(_code(text) if len(text) < _LONGEST_SHARED else _code.__wrapped__(text), self._namespace)
        function: Callable[..., Any] = self._namespace.pop("compiled")
        return function
