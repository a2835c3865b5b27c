"""All that is done for a row: read, decide, render. A job is picklable, so that workers do the whole of it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from drivesel.audit.entries import Prepared, prepare_record
from drivesel.batch.case_file import CaseRow, Layout
from drivesel.batch.cells import as_json, as_text
from drivesel.batch.formats import Format, Json
from drivesel.batch.result_columns import ERROR, ResultColumns
from drivesel.decision import Decision, decide_read, outcome_of
from drivesel.evaluation.facts import FactSource, read_sources
from drivesel.evaluation.program import Program
from drivesel.explain.record import RECORD_FORMAT
from drivesel.problems import InputError, Problem, Refusal


class Logging(NamedTuple):
    """An entry's reference is its row's cell at `position`, or else `reference`."""

    reference: str | None
    position: int | None


class Done(NamedTuple):
    """What became of a chunk of rows."""

    rendered: Any
    statuses: Counter[str]
    problems: list[tuple[int, list[Problem]]]
    entries: list[tuple[Prepared, str | None]]


@dataclass(frozen=True)
class Job:
    program: Program
    layout: Layout
    for_all: Mapping[str, Any]
    kept: tuple[int, ...]
    """The positions of the input's columns that reach the output."""
    results: ResultColumns
    format: Format
    logging: Logging | None
    max_parts: int | None = None

    def __call__(self, rows: list[CaseRow]) -> Done:
        done, shown = Done(None, Counter(), [], []), []
        is_json = isinstance(self.format, Json)
        for number, row in rows:
            cells: Sequence[object] = [None] * len(self.layout.headings) if isinstance(row, Problem) else row
            result = [row] if isinstance(row, Problem) else self._decide(number, row)
            record = {}
            if isinstance(result, Decision) and (is_json or self.logging):
                record = result.to_dict(self.max_parts)
            shown.append(self._as_object(number, cells, result) | record if is_json else self._as_cells(cells, result))
            if isinstance(result, list):
                done.statuses[ERROR] += 1
                done.problems.append((number, result))
            else:
                done.statuses[result.status.value] += 1
                if self.logging:
                    reference, position = self.logging
                    own = None if position is None else as_text(cells[position])
                    done.entries.append((prepare_record(record), own or reference))
        return done._replace(rendered=self.format.render(shown))

    def _decide(self, number: int, cells: list[object]) -> Decision | list[Problem]:
        reader = self.layout.reader
        try:
            sources = FactSource(reader.raw(cells), decimal_mark=reader.decimal_mark), FactSource(self.for_all)
            return decide_read(self.program, read_sources(self.program.pack, sources))
        except Refusal as refusal:
            return [replace(problem, line=number) for problem in refusal.problems]
        except InputError as error:
            # A fault in a rule keeps the rule's place.
            at, positions = self.layout.place_of, self.layout.positions
            return [p if p.file else p.at(at(number, positions.get(p.fact or ""))) for p in error.problems]

    def _as_cells(self, cells: Sequence[object], result: Decision | list[Problem]) -> list[object]:
        beyond = self._beyond_headings(cells)
        if isinstance(result, list):
            added = self.results.of_problems(result)
            if result[0].code == "extra-cells":
                # A cell beyond the headings keeps a shifted row an error when the results are run again.
                beyond = beyond or ["(clear this cell once the row is mended)"]
        else:
            remarks = [remark for at, remark in self._overridden if cells[at] not in ("", None)]
            added = self.results.of_outcome(outcome_of(result), remarks)
        return [*(cells[at] for at in self.kept), *added, *beyond]

    def _as_object(self, number: int, cells: Sequence[object], result: Decision | list[Problem]) -> dict[str, Any]:
        """All of the line but a decision's record."""
        passed = {key: as_json(cells[at]) for key, at in self._keys.items() if self._shows(at, cells[at])}
        for at, cell in enumerate(self._beyond_headings(cells), len(self.layout.headings)):
            passed[f"column {at + 1}"] = as_json(cell)
        own = {"row": number, "passed_through": passed}
        if isinstance(result, Decision):
            return own
        head = {"format": RECORD_FORMAT, "pack": self.program.pack.name, "status": ERROR}
        return own | head | {"problems": [problem.to_dict() for problem in result]}

    def _shows(self, position: int, cell: object) -> bool:
        return cell is not None and (cell != "" or bool(self.layout.headings[position]))

    def _beyond_headings(self, cells: Sequence[object]) -> Sequence[object]:
        rest = cells[len(self.layout.headings) :]
        return rest if rest.count("") < len(rest) else ()

    @cached_property
    def _overridden(self) -> list[tuple[int, str]]:
        """What to say in each row that has a value in a column that is not read."""
        set_aside = (each for each in self.layout.how_read if each.code == "own-column")
        return [(each.column - 1, f"warning: {each.message}.") for each in set_aside if each.column] + [
            (at, f"warning: {name}={self.for_all[name]} was given for all rows; this row's own value was not used.")
            for name, at in self.layout.positions.items()
            if name in self.for_all
        ]

    @cached_property
    def _keys(self) -> dict[str, int]:
        keys: dict[str, int] = {}
        for at in sorted(set(self.kept) - set(self.layout.positions.values())):
            key = self.layout.headings[at] or f"column {at + 1}"
            while key in keys:
                key += f" (column {at + 1})"
            keys[key] = at
        return keys
