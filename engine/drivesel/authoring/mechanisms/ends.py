"""What `check`, coverage and `diff` know of the ends of a curve or a series."""

from collections.abc import Iterator, Mapping

from drivesel.authoring.analysis.conditions import Condition, Translator, join
from drivesel.authoring.analysis.gaps_and_overlaps import Branch, Proof
from drivesel.authoring.changes.change import Aspects, fixed, word
from drivesel.language.documents import Spot
from drivesel.language.mechanisms.ends import End
from drivesel.language.pack import Node
from drivesel.language.terms import Term
from drivesel.problems import Problem
from drivesel.reading.value_types import ValueType


def covered(translator: Translator, term: Term, first: float | None, last: float | None) -> Condition:
    """None is an end past which something is stated."""
    edges = ((">=", first), ("<=", last))
    return join(True, [translator.against(term, sign, edge) for sign, edge in edges if edge is not None])


def gaps(node: Node, spot: Spot, conditions: list[Condition], remedy: str) -> Iterator[Problem]:
    whole = Branch(f"the {spot.path[-1]}", spot.place(key=True), names_its_line=True)
    proof = Proof(node, spot, [whole], [join(False, conditions)], hit="first")
    yield from proof.gaps(f"{spot.path[-1]}-gap", remedy)
    yield from proof.unfinished()


def end_aspects(ends: Mapping[str, End], type_: ValueType) -> Aspects:
    return {side: word(end) if end == "level" else fixed(end, type_) for side, end in ends.items()}
