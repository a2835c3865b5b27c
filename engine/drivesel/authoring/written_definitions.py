"""The definitions of a resolved pack, traced back to what is written in its files."""

from collections.abc import Iterator
from typing import Any

from drivesel.language.documents import Spot, YamlPath
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.pack import Node, Pack
from drivesel.language.terms import Term

Identity = tuple[str, YamlPath]


def identity(spot: Spot) -> Identity:
    """The same for one definition in every pack that has it, whatever stage it stands in."""
    return spot.file.shown, spot.path


def written_name(node: Node) -> str:
    return str(node.about.spot.path[-1])


def is_written_rule(node: Node) -> bool:
    is_binding = isinstance(node.how, Formula) and node.how.binds_input
    return node.about.spot.path[:1] == ("rules",) and not is_binding


def data_at(spot: Spot) -> Any:
    data = spot.document.data
    for step in spot.path:
        data = data[step]
    return data


def shown_names(pack: Pack) -> Iterator[str]:
    """The values that the pack's results read directly."""
    yield from (*pack.outputs, *pack.show)
    terms = [*pack.rank, *pack.rank_with_series, *(term for s in pack.stages for term in (s.when, s.candidates))]
    terms += [term for check in pack.checks.values() for term in check.terms()]
    for notice in pack.notices.values():
        terms += [notice.when, *(piece for piece in notice.text if isinstance(piece, Term))]
    for plot in pack.plots.values():
        terms += [plot.start, plot.end, plot.when]
        yield from (plot.sweep, plot.x, plot.y)
    yield from (name for term in terms for name in term.names())
