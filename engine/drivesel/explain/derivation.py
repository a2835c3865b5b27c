"""How one value came about, as steps that every format renders in its own way."""

from typing import Literal, NamedTuple

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.display import Display
from drivesel.explain.mechanisms.dispatch import explainer_of
from drivesel.explain.unknown_text import why_unknown
from drivesel.language.pack import Column, Input, Node

Origin = Literal["given", "assumed", "absent", "catalog", "nameplate", "derived"]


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
    value, about = view.values[node.name], node.about
    origin, lines, at = _origin(node, view), [], about.at
    notes, cited = [about.note], about
    if origin == "derived":
        explainer = explainer_of(node, view)
        lines = explainer.lines(display, symbols)
        for entry in explainer.entries_taken():
            notes.append(entry.note)
            cited = entry if entry.source else cited
    elif origin == "given":
        notes = []
    elif origin == "nameplate":
        at = ""
    elif isinstance(view, Candidate) and origin == "catalog" and view.rows[node.stage - 1] >= 0:
        at = view.pack.stages[node.stage - 1].catalog.at(view.rows[node.stage - 1])
    if isinstance(value, Unknown) and origin != "absent":
        lines.append(why_unknown(value, view, display))
    is_fact = origin in ("given", "absent")
    return Step(
        node,
        origin,
        display.of(node.name, view),
        tuple(lines),
        tuple(view.uses(node)),
        tuple(note.strip() for note in notes if note),
        None if is_fact else cited.source,
        None if is_fact else cited.full_source,
        None if is_fact else at,
    )


def _origin(node: Node, view: View) -> Origin:
    if isinstance(node.how, Column) and view.pools[node.stage - 1].is_nameplate:
        return "nameplate"
    if not isinstance(node.how, Input):
        return "catalog" if isinstance(node.how, Column) else "derived"
    if view.is_given(node.name):
        return "given"
    return "derived" if node.how.derive else "assumed" if node.how.is_assumed else "absent"
