"""A formula with the signs of print: a dot for times, raised exponents, and single signs of comparison."""

import re

from markupsafe import Markup, escape

_TOKENS = re.compile(
    r'"[^"]*"| \^ (?:[\d.]+(?![\w.])|\()| (?:\*|-|<=|>=|==|!=) |\bpi\b|[()]|(?<=\d) (?=[A-Za-z%])'
    r"|\b(?:asin|acos|atan|log10)(?=\()"
)
_SIGNS = {" * ": " · ", " - ": " − ", " <= ": " ≤ ", " >= ": " ≥ ", " == ": " = ", " != ": " ≠ ", "pi": "π"}
_SIGNS[" "] = "\N{NO-BREAK SPACE}"  # Between a number and its unit.
_SIGNS |= {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": Markup("log<sub>10</sub>")}
_RAISE, _LOWER = Markup("<sup>"), Markup("</sup>")


def typeset(formula: str) -> Markup:
    pieces: list[str] = []
    closers: list[str] = []
    done = 0
    for match in _TOKENS.finditer(formula):
        token = match[0]
        pieces.append(formula[done : match.start()])
        done = match.end()
        if token in ("(", " ^ ("):
            pieces.append("(" if token == "(" else _RAISE)
            closers.append(")" if token == "(" else _LOWER)
        elif token == ")":
            pieces.append(closers.pop() if closers else ")")
        elif token.startswith(" ^ "):
            pieces += (_RAISE, token.removeprefix(" ^ "), _LOWER)
        else:
            pieces.append(_SIGNS.get(token, token))
    # A symbol with a bracket in it would misplace an exponent's end.
    return escape(formula) if closers else Markup().join([*pieces, formula[done:]])
