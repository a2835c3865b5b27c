"""A term printed in the rule language, with the brackets that keep its meaning."""

from collections.abc import Callable
from functools import lru_cache

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import View
from drivesel.explain.display import Display
from drivesel.language.pack import Pack
from drivesel.language.terms import Term

_IF, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGNED, _QUANTITY, _POWER, _ATOM = range(11)
_INFIX = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "and": _AND, "or": _OR}


@lru_cache(maxsize=4096)
def in_names(term: Term) -> str:
    return _Printer(lambda ref: str(ref.value)).text(term)


def in_symbols(term: Term, pack: Pack) -> str:
    """A symbol is used only where it is one word, and no other value of the formula shares it."""
    symbols = {name: pack.nodes[name].about.symbol for name in term.names() if not name.startswith("base(")}
    taken = list(symbols.values())
    unique = {
        name: symbol
        for name, symbol in symbols.items()
        if symbol and symbol.isidentifier() and taken.count(symbol) == 1
    }
    return _Printer(lambda ref: str(unique.get(ref.value, ref.value))).text(term)


def in_numbers(term: Term, view: View, display: Display) -> str:
    """With each value in place of its name, and only the branch that was taken."""

    def value(ref: Term) -> str:
        found = view.values[ref.value]
        if isinstance(found, tuple):
            return f"[{', '.join(f'{chr(34)}{item}{chr(34)}' for item in found)}]"
        if isinstance(found, Unknown):
            return "?"
        if isinstance(found, str) and display.typeset:
            return display.of(ref.value, view)
        return f'"{found}"' if isinstance(found, str) else display.of(ref.value, view)

    return _Printer(value, view).text(term)


def formula_lines(term: Term, view: View, display: Display, symbols: bool = True) -> list[str]:
    written = in_symbols(term, view.pack) if symbols else in_names(term)
    with_numbers = in_numbers(term, view, display)
    return [written] if with_numbers == written else [written, f"= {with_numbers}"]


class _Printer:
    def __init__(self, name: Callable[[Term], str], view: View | None = None) -> None:
        self._name, self._view = name, view

    def text(self, term: Term, least: int = _IF) -> str:
        text, strength = self._print(term.unconverted())
        return text if strength >= least else f"({text})"

    def _print(self, term: Term) -> tuple[str, int]:
        op, args = term.op, term.args
        if op in ("const", "ref"):
            text = term.text if op == "const" else self._name(term)
            return text, _SUM if text.startswith("-") else _QUANTITY if " " in text and text[0].isdigit() else _ATOM
        if op == "/":
            divisor, strength = self._print(args[1].unconverted())
            is_compound = strength == _QUANTITY and any(sign in divisor.partition(" ")[2] for sign in "/*·")
            divisor = f"({divisor})" if is_compound or strength <= _PRODUCT else divisor
            return f"{self.text(args[0], _PRODUCT)} / {divisor}", _PRODUCT
        if op in _INFIX:
            strength = _INFIX[op]
            return f" {op} ".join(self.text(arg, strength + bool(at)) for at, arg in enumerate(args)), strength
        if self._view and op in ("if", "given", "stated"):
            settled = self._view.evaluate(args[0] if op == "if" else term)
            if isinstance(settled, bool):
                return self._print(args[2 - settled].unconverted()) if op == "if" else (str(settled).lower(), _ATOM)
        return self._print_other(term)

    def _print_other(self, term: Term) -> tuple[str, int]:
        args = term.args
        match term.op:
            case "if":
                return f"if {self.text(args[0], _OR)} then {self.text(args[1], _OR)} else {self.text(args[2])}", _IF
            case "^":
                return f"{self.text(args[0], _ATOM)} ^ {self.text(args[1], _ATOM)}", _POWER
            case "neg":
                return f"-{self.text(args[0], _ATOM)}", _SUM
            case "not":
                return f"not {self.text(args[0], _SUM)}", _NOT
            case "band":
                return f"{self.text(args[0])} is {term.value.text}", _COMPARE
            case "contains":
                return f"{self.text(args[0], _SUM)} in {self.text(args[1])}", _COMPARE
            case "in":
                return f"{self.text(args[0], _SUM)} in [{', '.join(map(self.text, args[1:]))}]", _COMPARE
            case "compare":
                rest = (f" {sign} {self.text(arg, _SUM)}" for sign, arg in zip(term.value, args[1:], strict=True))
                return self.text(args[0], _SUM) + "".join(rest), _COMPARE
        return f"{term.value or term.op}({', '.join(map(self.text, args))})", _ATOM
