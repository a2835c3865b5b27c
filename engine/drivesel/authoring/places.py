"""Where the parts of a resolved rule are written."""

from collections.abc import Iterator

from drivesel.language.documents import Spot, YamlPath
from drivesel.language.mechanisms.formula import Formula
from drivesel.language.mechanisms.table import Table
from drivesel.language.pack import Node, Pack
from drivesel.language.terms import Term
from drivesel.problems import Place

Identity = tuple[str, YamlPath]


def identity(spot: Spot) -> Identity:
    """The same for one definition in every pack that has it, whatever stage it stands in."""
    return spot.file.shown, spot.path


def written_name(node: Node) -> str:
    return str(node.about.spot.path[-1])


def is_written_rule(node: Node) -> bool:
    is_binding = isinstance(node.how, Formula) and node.how.binds_input
    return node.about.spot.path[:1] == ("rules",) and not is_binding


def row_places(node: Node) -> list[Place]:
    assert isinstance(node.how, Table)
    values = node.about.spot / "table" / "values"
    return [(values / text).place(key=True) for text in _row_keys(node)]


def column_places(node: Node) -> list[Place]:
    assert isinstance(node.how, Table)
    count = len(node.how.columns.bands) if node.how.columns else 0
    return [(node.about.spot / "table" / "headings" / index).place() for index in range(count)]


def cell_spots(node: Node) -> list[list[Spot]]:
    """Where one value stands for a whole row, each cell of that row has its spot."""
    assert isinstance(node.how, Table)
    values = node.about.spot / "table" / "values"
    return [
        [values / key / column if isinstance(row, list) else values / key for column in range(len(node.how.cells[0]))]
        for key, row in _row_keys(node).items()
    ]


def cell_name(table: Table, row: int, column: int) -> str:
    return ", ".join([table.rows.bands[row].text, *([table.columns.bands[column].text] if table.columns else [])])


def _row_keys(node: Node) -> dict[str, object]:
    spot = node.about.spot
    rows: dict[str, object] = spot.document.data["rules"][spot.path[-1]]["table"]["values"]
    return rows


def shown_names(pack: Pack) -> Iterator[str]:
    """The values that the pack's results read directly."""
    yield from (*pack.outputs, *pack.show)
    terms = [*pack.rank, *(stage.when for stage in pack.stages)]
    terms += [term for check in pack.checks.values() for term in check.terms()]
    for notice in pack.notices.values():
        terms += [notice.when, *(piece for piece in notice.text if isinstance(piece, Term))]
    for plot in pack.plots.values():
        terms += [plot.start, plot.end, plot.when]
        yield from (plot.sweep, plot.x, plot.y)
    yield from (name for term in terms for name in term.names())
