"""A given fact that is milder than what the other facts imply."""

from collections.abc import Mapping

from drivesel.language.pack import Input, Node, NoticeRule, read_by
from drivesel.language.terms import FALSE, TRUE, Term, all_of, combine, constant
from drivesel.reading.value_types import BOOLEAN, NUMBER

_ALLOWANCE = constant(0.05, NUMBER, "5 %")
"""A figure that was rounded, or worked out by another handbook, contradicts nothing."""


def contradiction(node: Node, nodes: Mapping[str, Node]) -> NoticeRule | None:
    how = node.how
    if not isinstance(how, Input) or not how.worse or not how.derive or how.is_assumed:
        return None
    given, implied = node.ref(), how.derive
    behind = (nodes[name] for name in sorted(read_by(implied.names(), nodes)))
    others = [combine("stated", BOOLEAN, each.ref()) for each in behind if isinstance(each.how, Input)]
    when = all_of(
        combine("stated", BOOLEAN, given),
        combine("or", BOOLEAN, *others) if len(others) > 1 else others[0] if others else FALSE,
        _is_no_fallback(implied),
        _is_milder(given, implied, how.worse == "higher"),
    )
    text = (
        f"{node.name} is given as ",
        given,
        ", but the other facts imply ",
        implied,
        ". Correct one, or leave it out.",
    )
    return NoticeRule(f"{node.name}.contradicted", node.about, when, "warning", text, when.stage)


def _is_no_fallback(term: Term) -> Term:
    """The fixed value in `if given(x) then ... else 1` is what to take when nothing is known. No fact implies it."""
    term = term.unconverted()
    if term.op != "if":
        return TRUE
    asks = any(inner.op in ("given", "stated") for inner in term.args[0].walk())
    branches = [FALSE if asks and not each.names() else _is_no_fallback(each) for each in term.args[1:]]
    return TRUE if branches == [TRUE, TRUE] else combine("if", BOOLEAN, term.args[0], *branches)


def _is_milder(given: Term, implied: Term, higher_is_worse: bool) -> Term:
    type_ = given.type
    if type_.kind == "boolean":
        mild, harsh = (given, implied) if higher_is_worse else (implied, given)
        return all_of(combine("not", BOOLEAN, mild), harsh)
    if type_.is_numeric:
        margin = combine("*", type_, combine("call", type_, implied, value="abs"), _ALLOWANCE)
        implied = combine("-" if higher_is_worse else "+", type_, implied, margin)
    return combine("compare", BOOLEAN, given, implied, value=("<" if higher_is_worse else ">",))
