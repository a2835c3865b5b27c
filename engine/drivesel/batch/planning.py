"""From what was asked for to a job, with every refusal before any work."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from drivesel.batch.case_file import JSON_ENDINGS, Layout
from drivesel.batch.formats import Csv, Format, Json
from drivesel.batch.job import Job, Logging
from drivesel.batch.result_columns import ResultColumns
from drivesel.evaluation.facts import read_facts
from drivesel.evaluation.program import Program
from drivesel.explain.display import Display
from drivesel.problems import InputError, Problem, suggest
from drivesel.reading.headings import heading_key
from drivesel.reading.numbers import DOUBTFUL_MARK


def plan_job(
    program: Program,
    layout: Layout,
    count: int,
    target: Path,
    for_all: Mapping[str, Any],
    display: Display,
    logging: Logging | None,
    max_parts: int | None = None,
) -> Job:
    read_facts(program.pack, for_all)
    results = ResultColumns(program.pack, display, for_all)
    earlier = results.earlier(layout.headings)
    kept = tuple(at for at in range(len(layout.headings)) if at not in earlier)
    return Job(program, layout, for_all, kept, results, _format(target, layout, kept, count), logging, max_parts)


def output_headings(job: Job) -> list[str]:
    own = [job.layout.headings[at] for at in job.kept]
    return own + job.results.headings(own)


def position_of(heading: str, layout: Layout) -> int:
    found = [at for at, text in enumerate(layout.headings) if text and heading_key(text) == heading_key(heading)]
    if len(found) == 1:
        return found[0]
    if found:
        problem = Problem("repeated-heading", f"{len(found)} columns are headed '{heading}'", "rename all but one")
    else:
        hint = suggest(heading, filter(None, layout.headings))
        problem = Problem("missing-column", f"there is no column '{heading}'", hint)
    raise InputError(problem.at(layout.place))


def _format(target: Path, layout: Layout, kept: tuple[int, ...], count: int) -> Format:
    ending, mark = target.suffix.lower(), layout.reader.decimal_mark
    if ending in JSON_ENDINGS or str(target) == "-":
        return Json()
    if ending == ".xlsx":
        return _xlsx(target, layout, kept, count)
    if ending not in (".csv", ".tsv"):
        hint = "end the name with .csv, .tsv, .xlsx or .jsonl, or give - for JSON Lines on standard output"
        raise InputError(Problem("bad-usage", "the ending of this name is not a format of results", hint, str(target)))
    mark = "," if mark in (",", DOUBTFUL_MARK) else "."
    if ending == ".tsv":
        return Csv("\t", mark)
    # Excel parts a .csv file at commas or semicolons only.
    return Csv(layout.delimiter if layout.delimiter in (",", ";") else ";" if mark == "," else ",", mark)


def _xlsx(target: Path, layout: Layout, kept: tuple[int, ...], count: int) -> Format:
    from drivesel.batch.xlsx import SHEET_ROWS, Xlsx, too_large

    if count >= SHEET_ROWS:
        raise too_large(target, f"{count:,} rows are over a worksheet's limit of {SHEET_ROWS - 1:,}")
    if layout.delimiter is None:
        return Xlsx()
    is_numeric = {column.position: column.field.type.is_numeric for column in layout.reader.columns}
    facts = tuple(index for index, at in enumerate(kept) if is_numeric.get(at))
    others = tuple(index for index, at in enumerate(kept) if at not in is_numeric)
    return Xlsx(facts, others, layout.reader.decimal_mark)
