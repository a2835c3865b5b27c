"""What a replay, a listing, a verification or a review found: for people, and as JSON."""

from collections.abc import Sequence
from dataclasses import asdict

from drivesel.audit.differences import Difference
from drivesel.audit.entries import Entry
from drivesel.audit.log_replay import Review, own_rows
from drivesel.audit.replay import Replay
from drivesel.audit.verification import Verification
from drivesel.explain.blocks import Block, Bullets, Grid, Paragraph, Title
from drivesel.explain.display import listed
from drivesel.explain.record import Json, chosen_id
from drivesel.version import __version__

REPORT_FORMAT = 1
_ALTERATIONS_SHOWN = 40
_CHANGES_SHOWN = 2
_VERDICTS = {
    "same": "the result is the same",
    "altered": "the record was altered",
    "rules_changed": "the result differs, and the rules changed",
    "engine_changed": "the result differs under this engine",
    "not_logged": "the result follows from the log's rules, but the record is not in the log",
}


def replay_report(replay: Replay) -> list[Block]:
    record, differences = replay.record, replay.differences
    shown = differences[:_ALTERATIONS_SHOWN] if replay.result == "altered" else differences
    return [
        Title(f"Replay of {record['pack']}: {_VERDICTS[replay.result]}"),
        Paragraph(f"Recorded as {record['status']}" + (f", {record['summary']}" if record["summary"] else "")),
        Paragraph(_choice_text(chosen_id(record), replay.is_chosen_allowed)),
        Bullets("", [] if replay.entries else replay.flaws),
        Grid("", ("What", "Recorded", "Now"), shown),
        Paragraph(f"And {len(differences) - len(shown):,} more." if len(shown) < len(differences) else ""),
        Bullets("Notices", replay_notices(replay)),
    ]


def _choice_text(part: str | None, is_allowed: bool | None) -> str:
    return "" if is_allowed is None else f"The chosen part {part} is {'still' if is_allowed else 'no longer'} allowed."


def _choice_json(part: str | None, is_allowed: bool | None) -> Json:
    return {} if is_allowed is None else {"chosen": {"id": part, "allowed": is_allowed}}


def replay_notices(replay: Replay) -> list[str]:
    record, notices = replay.record, []
    if replay.changed_files:
        notices.append(f"The rules changed: {changed_files_text(replay.changed_files)}.")
        notices += (
            f"The record used the rows of {file['stands_in']}; give that file with --catalog."
            for file in own_rows(record)
            if file["name"] in replay.changed_files
        )
        if not replay.entries and not replay.flaws:
            notices.append("To show that the record is unaltered, replay it with the rules of its day, or with --log.")
    if not replay.is_same_engine:
        notices.append(f"Made by drivesel {record['engine']}; this is {__version__}, so wording was not compared.")
    if replay.result == "engine_changed":
        notices.append(
            "The log vouches for the record and the rules, so the engines disagree. Please report this."
            if replay.entries
            else f"The rules are the same. Either the engines disagree or the record was altered: "
            f"--log, or drivesel {record['engine']}, can tell which."
        )
    if replay.entries:
        notices.append(f"The record is in the log: {_entries_text(replay.entries)}.")
    elif replay.entries is not None:
        notices.append("No intact entry holds this record. It was never logged here, or one of the two was altered.")
    return notices


def changed_files_text(changes: dict[str, str]) -> str:
    return ", ".join(name if change == "changed" else f"{name} ({change})" for name, change in changes.items())


def _entries_text(numbers: Sequence[int]) -> str:
    names = [*map(str, numbers[:5]), *([f"{len(numbers) - 5:,} more"] if numbers[5:] else [])]
    return f"{'entries' if numbers[1:] else 'entry'} {listed(names)}"


def _counted(count: int) -> str:
    return f"{count:,} {'entry' if count == 1 else 'entries'}"


def replay_json(replay: Replay) -> Json:
    return {
        "format": REPORT_FORMAT,
        "pack": replay.record["pack"],
        "result": replay.result,
        "flaws": list(replay.flaws),
        **_changes_json(replay.changed_files, replay.differences),
        **_choice_json(chosen_id(replay.record), replay.is_chosen_allowed),
        "entries": replay.entries,
        "notices": replay_notices(replay),
    }


def _changes_json(files: dict[str, str], differences: Sequence[Difference]) -> Json:
    return {"changed_files": files, "differences": [each._asdict() for each in differences]}


def entries_report(entries: Sequence[Entry]) -> list[Block]:
    rows = [(str(e.id), e.time, e.reference or "", e.pack, e.status, e.part or "") for e in entries]
    return [
        Grid("", ("Id", "Time", "Reference", "Pack", "Status", "Part"), rows),
        Paragraph("" if rows else "No entries."),
    ]


def entries_json(entries: Sequence[Entry]) -> Json:
    return {"format": REPORT_FORMAT, "entries": [asdict(entry) for entry in entries]}


def entry_grid(entry: Entry) -> Grid:
    rows = {"Time": entry.time, "Reference": entry.reference, "Fingerprint": entry.fingerprint, "Hash": entry.hash}
    return Grid(f"Log entry {entry.id}", ("", ""), [(name, text) for name, text in rows.items() if text])


def verification_report(found: Verification, had_head: bool) -> list[Block]:
    if not found.ok:
        return [
            Title(f"The log was altered or is damaged: {_counted(found.entries)} read"),
            Bullets("", [f"{problem.code}: {problem.message}" for problem in found.problems]),
            Paragraph(f"Head, not to be relied on: {found.head}"),
        ]
    advice = "Keep the head elsewhere, and give it later with --head to find a cut end or a rebuilt chain."
    return [
        Title(f"The log is intact: {_counted(found.entries)}"),
        Paragraph(f"Head: {found.head}"),
        Paragraph("The earlier head is in the chain, so nothing up to it has changed." if had_head else advice),
    ]


def verification_json(found: Verification) -> Json:
    head = {"format": REPORT_FORMAT, "ok": found.ok, "entries": found.entries, "head": found.head}
    return head | {"problems": [problem.to_dict() for problem in found.problems]}


def review_report(count: int, flagged: Sequence[Review], choices: int = 0) -> list[Block]:
    """`choices` counts the entries whose chosen part was judged again."""
    lost = sum(each.is_chosen_allowed is False for each in flagged)
    differing = [each for each in flagged if each.moves]
    undecided = [each for each in flagged if each.problems]
    title = f"{_counted(count)} decided with today's rules: {len(differing) or 'none'} would differ"
    changes = {name: change for each in differing for name, change in each.changed_files.items()}
    return [
        Title(title + (f", {len(undecided)} cannot be decided" if undecided else "")),
        Grid("", ("Id", "Reference", "Pack", "Differences"), [(*_named(r), _brief(r)) for r in differing]),
        Grid("", ("Id", "Reference", "Pack", "Cannot be decided"), [(*_named(r), _cause(r)) for r in undecided]),
        Paragraph(f"Chosen parts: {choices - lost:,} still allowed, {lost:,} no longer." if choices else ""),
        Paragraph(f"The rules changed: {changed_files_text(changes)}." if changes else ""),
    ]


def _named(review: Review) -> tuple[str, str, str]:
    return str(review.entry.id), review.entry.reference or "", review.entry.pack


def _cause(review: Review) -> str:
    return str(review.problems[0]).partition("\n")[0]


def _brief(review: Review) -> str:
    more = len(review.moves) - _CHANGES_SHOWN
    choice = [f"{review.entry.part} is still allowed"] if review.is_chosen_allowed else []
    return "; ".join([*choice, *map(str, review.moves[:_CHANGES_SHOWN]), *[f"and {more:,} more"] * (more > 0)])


def review_json(count: int, flagged: Sequence[Review]) -> Json:
    entries = [
        asdict(each.entry)
        | _changes_json(each.changed_files, each.differences)
        | _choice_json(each.entry.part, each.is_chosen_allowed)
        | {"problems": [problem.to_dict() for problem in each.problems]}
        for each in flagged
    ]
    return {"format": REPORT_FORMAT, "replayed": count, "entries": entries}
