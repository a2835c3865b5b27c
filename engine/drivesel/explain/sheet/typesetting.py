"""A formula with the signs of print: a dot for times, raised exponents, and single signs of comparison."""

import re
from collections.abc import Collection

from drivesel.explain.sheet.layout import Styled

_TOKENS = re.compile(
    r'"[^"]*"| \^ (?:[\d.]+(?![\w.])|\()| (?:\*|-|<=|>=|==|!=) |[()]|(?<=\d) (?=[A-Za-z%°µ])|\b[^\W\d]\w*'
)
_SIGNS = {" * ": " · ", " - ": " − ", " <= ": " ≤ ", " >= ": " ≥ ", " == ": " = ", " != ": " ≠ ", "pi": "π"}
_SIGNS[" "] = "\N{NO-BREAK SPACE}"  # Between a number and its unit.
_GREEK = {
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "delta": "δ",
    "epsilon": "ε",
    "eta": "η",
    "theta": "θ",
    "lambda": "λ",
    "mu": "μ",
    "nu": "ν",
    "rho": "ρ",
    "sigma": "σ",
    "tau": "τ",
    "phi": "φ",
    "psi": "ψ",
    "omega": "ω",
}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "log₁₀", "sqrt": "√"}


def symbol(text: str) -> list[str | Styled]:
    """M_N and MN both have the index N, and etaR is a Greek letter with the index R."""
    match = re.fullmatch(r"([^\W_]+)_(\w+)", text) or re.fullmatch(rf"({'|'.join(_GREEK)}|[^\W\d_])(\w*)", text)
    if not match:
        return [Styled(text, "symbol")]
    index = [Styled(match[2].replace("_", ","), "lowered")] if match[2] else []
    return [Styled(_GREEK.get(match[1], match[1]), "symbol"), *index]


def typeset(formula: str, symbols: Collection[str] = ()) -> list[str | Styled]:
    pieces: list[str | Styled] = []
    opened: list[bool] = []  # For each bracket, whether it raises.
    done = 0

    def add(text: str, is_raised: bool = False) -> None:
        if text:
            pieces.append(Styled(text, "raised") if is_raised or any(opened) else text)

    for match in _TOKENS.finditer(formula):
        token, is_up = match[0], any(opened)
        add(formula[done : match.start()])
        done = match.end()
        if token in ("(", " ^ ("):
            opened.append(token != "(" and not is_up)
            add("" if opened[-1] else token)
        elif token == ")":
            add("" if opened and opened.pop() else token)
        elif token.startswith(" ^ ") and not is_up:
            add(token.removeprefix(" ^ "), is_raised=True)
        elif token in symbols and not is_up and not re.search(r"\d[ /·]$|\w[/·]$", formula[: match.start()]):
            pieces += symbol(token)
        else:
            add((_FUNCTIONS if formula.startswith("(", done) and token.isalnum() else _SIGNS).get(token, token))
    add(formula[done:])
    # A symbol with a bracket in it would misplace an exponent's end.
    return [formula] if opened else pieces
