"""Which entries of a log are wanted."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from drivesel.audit.database import Reader
from drivesel.audit.entries import Entry, read_entries
from drivesel.evaluation.verdicts import Status
from drivesel.problems import InputError, Problem, suggest


@dataclass(frozen=True, slots=True)
class Filter:
    reference: str | None = None
    pack: str | None = None
    status: str | None = None
    part: str | None = None
    since: datetime.date | str | None = None
    until: datetime.date | str | None = None

    def entries(self, reader: Reader) -> Iterator[Entry]:
        statuses = [status.value for status in Status]
        if self.status is not None and self.status not in statuses:
            raise InputError(
                Problem("bad-filter", f"there is no status '{self.status}'", suggest(self.status, statuses))
            )
        tests = {
            "reference = ?": self.reference,
            "pack = ?": self.pack,
            "status = ?": self.status,
            "instr('+' || part || '+', '+' || ? || '+')": self.part,  # The part itself, or a member of a set.
            "time >= ?": _moment(self.since, "00:00:00"),
            "time <= ?": _moment(self.until, "23:59:59"),
        }
        wanted = {test: value for test, value in tests.items() if value is not None}
        return read_entries(reader, " AND ".join(wanted) or "1", list(wanted.values()))


def _moment(when: datetime.date | str | None, time_of_day: str) -> str | None:
    """As the log writes it. A time without a zone is UTC."""
    if when is None:
        return None
    text = str(when).strip()
    try:
        if len(text) <= len("2000-01-01"):
            return f"{datetime.date.fromisoformat(text)}T{time_of_day}Z"
        moment = datetime.datetime.fromisoformat(text)
        moment = moment.astimezone(datetime.UTC).replace(tzinfo=None) if moment.tzinfo else moment
    except (ValueError, OverflowError):
        hint = "write year-month-day, as in 2025-03-31 or 2025-03-31T14:30"
        raise InputError(Problem("bad-filter", f"cannot read '{text}' as a date", hint)) from None
    return f"{moment.isoformat(timespec='seconds')}Z"
