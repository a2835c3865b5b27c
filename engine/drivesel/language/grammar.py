"""The grammar of formulas."""

import re
from functools import cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from drivesel import limits
from drivesel.language.documents import DECIMAL_COMMA_HINT
from drivesel.language.syntax import FormulaError, Syntax

_NUMBER = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"
_LETTER = r"(?:[^\W\d_]|[%°])"
_UNIT = rf"(?:1\/)?{_LETTER}(?:\w|\^-?[0-9]+|[\/*·-]{_LETTER})*"
_NOT_A_UNIT = r"(?!(?:then|else|and|or|not|if)\b|in\s*\[)"

_GRAMMAR = rf"""
?formula: "if" formula "then" formula "else" formula -> conditional
        | disjunction
?disjunction: conjunction ("or" conjunction)*
?conjunction: negation ("and" negation)*
?negation: NOT negation -> prefix
         | comparison
?comparison: sum (COMPARE sum)*
           | sum IN collection -> member
           | sum NOT IN collection -> non_member
?collection: "[" formula ("," formula)* "]" -> listing
           | NAME -> name
?sum: product | sum SIGN product -> infix
?product: signed | product TIMES signed -> infix
?signed: power | SIGN signed -> prefix
?power: atom | atom POWER signed -> infix
?atom: QUANTITY -> quantity
     | WORD -> word
     | NAME -> name
     | NAME "(" formula ("," formula)* ")" -> call
     | "(" formula ")"

NOT: "not"
IN: "in"
SIGN: /[-+]/
TIMES: /[*\/]/
POWER: "^"
COMPARE: /[<>]=?|[=!]=/
QUANTITY: /{_NUMBER}(?: *{_NOT_A_UNIT}{_UNIT})?/
WORD: /"[^"]*"/
NAME: /[^\W\d]\w*(?:\.[^\W\d]\w*)*/
%ignore /\s+/
"""

_HINTS = {
    "=": "write == to compare",
    "'": "put a choice in double quotes",
    "&": "write 'and'",
    "|": "write 'or'",
    "*": "write ^ for a power",
    "if": "put an 'if' inside a longer formula in brackets",
}


def _start(token: Token) -> int:
    return token.start_pos or 0


@v_args(inline=True)
class _Builder(Transformer[Token, Syntax]):
    def conditional(self, *args: Syntax) -> Syntax:
        return Syntax("if", args[0].offset, args)

    def disjunction(self, *args: Syntax) -> Syntax:
        return Syntax("or", args[0].offset, args)

    def conjunction(self, *args: Syntax) -> Syntax:
        return Syntax("and", args[0].offset, args)

    def prefix(self, sign: Token, operand: Syntax) -> Syntax:
        return operand if sign == "+" else Syntax("neg" if sign == "-" else "not", _start(sign), (operand,))

    def comparison(self, *parts: Any) -> Syntax:
        return Syntax("compare", _start(parts[1]), parts[::2], tuple(map(str, parts[1::2])))

    def member(self, item: Syntax, word: Token, collection: Syntax) -> Syntax:
        return Syntax("in", _start(word), (item, collection))

    def non_member(self, item: Syntax, negation: Token, word: Token, collection: Syntax) -> Syntax:
        return self.prefix(negation, self.member(item, word, collection))

    def listing(self, *items: Syntax) -> Syntax:
        return Syntax("list", items[0].offset, items)

    def infix(self, left: Syntax, sign: Token, right: Syntax) -> Syntax:
        return Syntax(str(sign), _start(sign), (left, right))

    def quantity(self, token: Token) -> Syntax:
        _, number, unit = re.split(f"({_NUMBER})", token, maxsplit=1)
        return Syntax("quantity", _start(token), value=(number, unit.strip()))

    def word(self, token: Token) -> Syntax:
        return Syntax("word", _start(token), value=token[1:-1])

    def name(self, token: Token) -> Syntax:
        return Syntax("name", _start(token), value=str(token))

    def call(self, function: Token, *args: Syntax) -> Syntax:
        return Syntax("call", _start(function), args, str(function))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, start="formula", parser="lalr", lexer="basic", transformer=_Builder())


def parse(text: str) -> Syntax:
    if len(text) > limits.FORMULA_LENGTH:
        message = f"the formula is longer than the limit of {limits.FORMULA_LENGTH} characters"
        raise FormulaError("limit", message, "split it into several rules")
    comma = re.search(r"(?<![\w.])[0-9]+,[0-9]", re.sub(r'"[^"]*"', lambda word: "_" * len(word[0]), text))
    if comma and ", " in text:
        raise FormulaError("decimal-comma", "a comma stands between two digits", DECIMAL_COMMA_HINT, comma.start())
    try:
        tree: Any = _parser().parse(text)
    except UnexpectedInput as error:
        raise _syntax_error(text, error, comma is not None) from None
    if tree.depth > limits.FORMULA_DEPTH:
        message = f"the formula is nested deeper than the limit of {limits.FORMULA_DEPTH} levels"
        raise FormulaError("limit", message, "split it into several rules")
    assert isinstance(tree, Syntax)
    return tree


def _syntax_error(text: str, error: UnexpectedInput, has_decimal_comma: bool) -> FormulaError:
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        hint = "look for an open bracket, an 'if' with no 'else', or a sign at the end"
        return FormulaError("formula-syntax", "the formula ends too early", hint, max(len(text.rstrip()) - 1, 0))
    offset = error.pos_in_stream or 0
    found = str(token) if token is not None else text[offset : offset + 1]
    hint = DECIMAL_COMMA_HINT if has_decimal_comma else _HINTS.get(found, "look for a missing sign or bracket")
    return FormulaError("formula-syntax", f"'{found}' cannot stand here in a formula", hint, offset)
