"""How one value came about, as steps that every format renders in its own way."""

from typing import Any, Literal, NamedTuple

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.causes import why_unknown
from drivesel.explain.display import Display
from drivesel.explain.formula_text import in_names, in_numbers, in_symbols
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.lookup import Lookup
from drivesel.language.mechanisms.table import Axis, Table
from drivesel.language.pack import Column, Input, Node
from drivesel.language.terms import Term

Origin = Literal["given", "assumed", "absent", "catalog", "derived"]


class Step(NamedTuple):
    node: Node
    origin: Origin
    value: str
    how: tuple[str, ...]
    """The table cell or case that matched; a formula in symbols, and then a line `= ...` with the numbers."""
    uses: tuple[str, ...]
    notes: tuple[str, ...]
    source: str | None
    """A key of the pack's sources and a clause."""
    full_source: str | None
    at: str | None


def step_of(node: Node, view: View, display: Display, symbols: bool = True) -> Step:
    value, about, how = view.values[node.name], node.about, node.how
    origin, lines, at = _origin(node, view), [], about.at
    notes, cited = [about.note], about
    if origin == "derived":
        match = view.match(node)
        lines = _how(node, view, display, symbols)
        for case in (how.cases[index] for index in match.cases) if isinstance(how, Cases) and match else ():
            notes.append(case.about.note)
            cited = case.about if case.about.source else cited
    elif origin == "given":
        notes = []
    elif isinstance(view, Candidate) and origin == "catalog" and view.rows[node.stage - 1] >= 0:
        at = view.pack.stages[node.stage - 1].catalog.at(view.rows[node.stage - 1])
    if isinstance(value, Unknown) and origin != "absent":
        lines.append(why_unknown(value, view, display))
    is_fact = origin in ("given", "absent")
    return Step(
        node,
        origin,
        display.value(value, node.type),
        tuple(lines),
        tuple(view.uses(node)),
        tuple(note.strip() for note in notes if note),
        None if is_fact else cited.source,
        None if is_fact else cited.full_source,
        None if is_fact else at,
    )


def _origin(node: Node, view: View) -> Origin:
    if not isinstance(node.how, Input):
        return "catalog" if isinstance(node.how, Column) else "derived"
    if view.is_given(node.name):
        return "given"
    return "derived" if node.how.derive else "absent" if node.how.default is None else "assumed"


def formula_lines(term: Term, view: View, display: Display, symbols: bool = True) -> list[str]:
    written = in_symbols(term, view.pack) if symbols else in_names(term)
    with_numbers = in_numbers(term, view, display)
    return [written] if with_numbers == written else [written, f"= {with_numbers}"]


def _how(node: Node, view: View, display: Display, symbols: bool) -> list[str]:
    how, match = node.how, view.match(node)
    term = how.term if isinstance(how, Formula) else how.derive if isinstance(how, Input) else None
    if term and term.unconverted().op == "ref":
        return [term.unconverted().value]
    if term:
        return formula_lines(term, view, display, symbols)
    if match is None:
        return []
    if isinstance(how, Table):
        axes = (("row", how.rows, match.row), ("column", how.columns, match.column))
        return ["table " + ", ".join(_band(*axis, view, display) for axis in axes if axis[1])]
    if isinstance(how, Lookup):
        assert match.row is not None
        keys = dict.fromkeys(in_numbers(condition.term, view, display) for condition in how.conditions)
        return [f"{how.column} in {how.catalog.title} for {', '.join(keys)} ({how.catalog.at(match.row)})"]
    assert isinstance(how, Cases)
    lines = [] if how.hit in ("unique", "first") else [f"{how.hit} of the cases that match"]
    for index in match.cases:
        case = how.cases[index]
        condition = f"case {index + 1}: {in_names(case.when)}" if case.when else "no other case matches"
        if isinstance(case.result, Term) and case.result.op != "const":
            lines += [condition, *formula_lines(case.result, view, display, symbols)]
        else:
            lines.append(f"{condition}, so {case.result.text}" if isinstance(case.result, Term) else condition)
    return lines


def _band(word: str, axis: Axis | None, index: Any, view: View, display: Display) -> str:
    assert axis is not None
    value = display.value(view.evaluate(axis.term), axis.term.type)
    return f"{word} '{axis.bands[index].text}' ({axis.term.value} = {value})"
