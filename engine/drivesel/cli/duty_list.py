"""The user's own cases for `drivesel diff`: a list as `batch` reads it, or one file of facts."""

import sys
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from drivesel.authoring.changes.impact import Duty
from drivesel.batch.case_file import JSON_ENDINGS, Layout, read_cases
from drivesel.cli.output import tell
from drivesel.evaluation.facts import FactSource, fact_fields
from drivesel.explain.display import listed
from drivesel.language.files import YAML_ENDINGS
from drivesel.language.pack import Pack
from drivesel.problems import InputError, Problem, Refusal
from drivesel.reading.facts_file import read_facts_file
from drivesel.reading.text import read_stream, rereadable


def read_duties(path: Path | None, typed: FactSource, packs: list[Pack]) -> Iterator[Duty]:
    """`packs` holds the pack as each library has it, the new one last. The typed facts override the file's."""
    if path is None:
        return iter([Duty("the facts given", packs[-1].name, lambda _: typed)])
    return (duty._replace(overrides=typed) for duty in _duties_in(path, packs))


def _duties_in(path: Path, packs: list[Pack]) -> Iterator[Duty]:
    file, pack = "standard input" if str(path) == "-" else str(path), packs[-1]
    source = read_stream(sys.stdin.buffer, file) if str(path) == "-" else rereadable(path)
    if _is_one_case(source, file, pack):
        yield Duty(file, pack.name, partial(_one_case, source, file))
        return
    layout_for = cache(lambda side: read_cases(source, file, side)[0])
    layout, rows = read_cases(source, file, pack)
    read = {at for side in packs for at in layout_for(side).positions.values()}
    others = [at for at, heading in enumerate(layout.headings) if heading and at not in read]
    if others:
        message = f"not facts, so not read: {listed([repr(layout.headings[at]) for at in others])}"
        tell(Problem("passed-through", message, severity="warning").at(layout.place))

    def facts(cells: list[object] | Problem, side: Pack) -> FactSource:
        if isinstance(cells, Problem):
            raise InputError(cells)
        reader = layout_for(side).reader
        return FactSource(reader.raw(cells), decimal_mark=reader.decimal_mark)

    is_empty = True
    for number, cells in rows:
        is_empty = False
        yield Duty(_row_name(layout, number, cells, others), pack.name, partial(facts, cells))
    if is_empty:
        raise InputError(Problem("not-facts", "there is no case in this file", "fill in a row", file))


def _row_name(layout: Layout, number: int, cells: list[object] | Problem, others: list[int]) -> str:
    """The first column that is no fact is most often the order number."""
    label = cells[others[0]] if others and isinstance(cells, list) else None
    label = int(label) if isinstance(label, float) and label.is_integer() else label
    return f"{layout.place.file}:{number}" + (f" ({str(label)[:60]})" if label not in ("", None) else "")


def _one_case(source: Path | bytes, file: str, pack: Pack) -> FactSource:
    read = read_facts_file(source, file, fact_fields(pack))
    return FactSource(read.facts, read.places, read.decimal_mark)


def _is_one_case(source: Path | bytes, file: str, pack: Pack) -> bool:
    ending = Path(file).suffix.lower()
    if ending in (*YAML_ENDINGS, *JSON_ENDINGS):
        return ending in YAML_ENDINGS
    try:
        names = _one_case(source, file, pack).facts
    except Refusal:
        return False
    return ending == ".json" or (bool(names) and all(name in pack.facts for name in names))
