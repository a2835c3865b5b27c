"""What may be shown for a stored record: the decision made again, if that is provably the same, or the record alone."""

from collections.abc import Callable
from typing import NamedTuple

from drivesel.audit.log_replay import own_rows
from drivesel.audit.replay import Replay, flaws_of
from drivesel.audit.reports import changed_files_text
from drivesel.evaluation.outcome import Outcome
from drivesel.explain.record import Json
from drivesel.problems import DriveselError, RuleError
from drivesel.version import __version__

_ALONE = "Only what the record holds is shown, without labels, tables or plots; none of it was calculated again."


class Showing(NamedTuple):
    outcome: Outcome | None
    remark: str
    """With no outcome: what is missing, and why."""
    is_doubtful: bool = False


def showing(record: Json, *attempts: Callable[[], Replay]) -> Showing:
    """Each attempt replays the record from one source of rules. The first that has the record's own is used."""
    causes = []
    for attempt in attempts:
        try:
            replay = attempt()
        except DriveselError as error:
            if not _lacks_rules(error):
                raise
            causes.append(error.problems[0].message)
            continue
        if not replay.changed_files:
            return _with_own_rules(replay)
        causes.append(f"the libraries differ in {changed_files_text(replay.changed_files)}")
    if flaws := list(flaws_of(record)):
        return _altered(flaws[0])
    rows = "".join(f", and {file['stands_in']} with --catalog" for file in own_rows(record))
    remedy = f"Give the log with --log, or the library of that day with --library{rows}."
    return Showing(None, f"The rules of this record are missing: {'; '.join(causes)}. {_ALONE} {remedy}")


def _lacks_rules(error: DriveselError) -> bool:
    """As against a wrong option, such as a log that is none."""
    return isinstance(error, RuleError) or error.problems[0].code in ("unknown-pack", "files-not-logged")


def _with_own_rules(replay: Replay) -> Showing:
    if replay.result == "altered":
        return _altered(replay.flaws[0] if replay.flaws else _first_difference(replay))
    if replay.result == "engine_changed":
        engines = f"Drivesel {__version__} does not reach the result of {replay.record['engine']}."
        return Showing(None, f"{engines} {_first_difference(replay)} {_ALONE}", is_doubtful=True)
    remarks = [] if replay.is_same_engine else [f"Made by drivesel {replay.record['engine']}, shown by {__version__}."]
    if replay.result == "not_logged":
        remarks.append("The record follows from the log's rules, but is not in the log.")
    return Showing(replay.outcome, " ".join(remarks), replay.result == "not_logged")


def _first_difference(replay: Replay) -> str:
    subject, recorded, now = replay.differences[0]
    return f"For {subject} it has {recorded}, but its own rules give {now}."


def _altered(evidence: str) -> Showing:
    return Showing(None, f"This record was altered; do not rely on it. {evidence} {_ALONE}", is_doubtful=True)
