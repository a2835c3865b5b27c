"""The sheet of a stored record whose rules are gone. Nothing in the record is trusted to have its shape."""

import math
import sys
from collections.abc import Mapping
from typing import Any

from drivesel.explain.blocks import Grid
from drivesel.explain.sheet.content import (
    PARTS_SHOWN,
    ROLES,
    CatalogRow,
    Chapter,
    CheckRow,
    Line,
    PassedOver,
    Quantity,
    Remark,
    Sheet,
    Subject,
    Working,
)
from drivesel.reading.numbers import format_number

Entry = Mapping[str, Any]

_LEFT_OUT = (
    "This sheet shows only what the record holds, and nothing in it was decided again. "
    "Labels, symbols, whole tables, catalog rows and plots are missing, and figures are in the recorded units. "
    "Every recorded value is listed, also those that the result does not rest on."
)
_UNREADABLE = "unreadable"


def recorded_sheet(record: object, lacking: str) -> Sheet:
    return _Reader(record).sheet(lacking)


class _Reader:
    def __init__(self, record: object) -> None:
        self._record: Entry = record if isinstance(record, Mapping) else {}
        self._damaged: dict[str, None] = {}

    def sheet(self, lacking: str) -> Sheet:
        record, status = self._record, self._text(self._record, "status")
        parts = self._mapping(record, "parts")
        groups = {group: self._entries(parts, group) for group in ROLES}
        role = {"ok": "allowed", "unverified": "unverified"}.get(status)
        part = groups[role][0] if role and groups[role] else None
        part_id = self._text(part, "id") if part else ""
        in_scope, judges_parts = status != "out_of_scope", status in ("ok", "unverified", "failed")
        missing = [(self._plain(name, "missing"),) for name in self._list(record, "missing")]
        chapters = [Chapter("", self._workings(record))]
        if part and "trace" in part:
            chapters.append(Chapter(f"For {part_id}", self._workings(part)))
        return Sheet(
            title=self._text(record, "pack") or "Record",
            pack=self._text(record, "pack"),
            status=status,
            summary=self._text(record, "summary", required=False),
            engine=self._text(record, "engine"),
            fingerprint=self._text(record, "fingerprint"),
            outputs=self._quantities(record, "values") if in_scope else (),
            subject=Subject(ROLES[role], part_id, self._quantities(part, "values")) if role and part else None,
            to_supply=Grid("Missing facts", ("",), missing),
            checks=[*self._checks(record), *(self._checks(part) if part else ())] if in_scope else (),
            remarks=[*self._remarks(record, ""), *(self._remarks(part, part_id) if part else ())],
            facts=[*self._quantities(record, "facts"), *self._quantities(record, "assumed")],
            catalog_rows=[
                CatalogRow(self._text(entry, "name"), f"Origin: {self._text(entry, 'origin')}")
                for entry in self._entries(record, "catalogs")
            ],
            chapters=[chapter for chapter in chapters if chapter.workings and in_scope],
            tally=self._tally(parts, groups) if judges_parts else "",
            allowed=self._allowed(groups["allowed"]),
            unverified=[self._passed_over(each, "unknown") for each in groups["unverified"][:PARTS_SHOWN]],
            rejected=self._nearest(groups["rejected"]) if judges_parts else (),
            dropped=self._dropped(parts),
            files=[(self._text(file, "name"), self._text(file, "sha256")) for file in self._entries(record, "files")],
            # Last, since reading the rest is what finds the damage.
            cautions=[text for text in (lacking, _LEFT_OUT, self._damage()) if text],
        )

    def _damage(self) -> str:
        keys = ", ".join(self._damaged)
        return keys and f"The record is damaged. Absent or unreadable, in whole or in part: {keys}."

    def _mapping(self, owner: Entry, key: str) -> Entry:
        found = owner.get(key)
        if isinstance(found, Mapping):
            return found
        self._damaged[key] = None
        return {}

    def _list(self, owner: Entry, key: str) -> list[Any]:
        found = owner.get(key)
        if isinstance(found, list):
            return found
        self._damaged[key] = None
        return []

    def _entries(self, owner: Entry, key: str) -> list[Entry]:
        items = self._list(owner, key)
        entries = [item for item in items if isinstance(item, Mapping)]
        if len(entries) < len(items):
            self._damaged[key] = None
        return entries

    def _text(self, owner: Entry, key: str, required: bool = True) -> str:
        found = owner.get(key)
        if found is None and required:
            self._damaged[key] = None
        return "" if found is None else self._plain(found, key)

    def _plain(self, value: object, key: str) -> str:
        if isinstance(value, str):
            return value
        if isinstance(value, bool):
            return str(value).lower()
        if (number := _number(value)) is not None:
            return format_number(number)
        if isinstance(value, list) and not any(isinstance(item, list) for item in value):
            return ", ".join(self._plain(item, key) for item in value) or "none"
        self._damaged[key] = None
        return _UNREADABLE

    def _figure(self, entry: Entry, key: str, required: bool = True) -> str:
        figure = self._text(entry, key, required)
        return figure and f"{figure} {self._text(entry, 'unit', required=False)}".rstrip()

    def _quantities(self, owner: Entry, key: str) -> list[Quantity]:
        found, entries = [], self._mapping(owner, key)
        for name in entries:
            entry = self._mapping(entries, name)
            value, typed = self._figure(entry, "value") or _UNREADABLE, entry.get("given")
            is_retyped = isinstance(typed, str) and not f"{value} ".startswith(f"{typed} ")
            origin = "assumed" if key == "assumed" else f"given as {typed}" if is_retyped else "given"
            found.append(Quantity(str(name), value, origin=origin, is_assumed=key == "assumed"))
        return found

    def _checks(self, owner: Entry) -> list[CheckRow]:
        return [
            CheckRow(
                self._text(check, "id"),
                self._text(check, "verdict"),
                self._figure(check, "required", required=False),
                self._figure(check, "provided", required=False),
                _number(check.get("utilisation")),
                self._text(check, "reason", required=False),
            )
            for check in self._entries(owner, "checks")
        ]

    def _remarks(self, owner: Entry, subject: str) -> list[Remark]:
        return [
            Remark(self._text(notice, "level"), self._text(notice, "text"), source and f"({source})", subject)
            for notice in self._entries(owner, "notices")
            for source in [self._text(notice, "source", required=False)]
        ]

    def _workings(self, owner: Entry) -> list[Working]:
        return [
            Working(
                self._text(step, "rule"),
                "",
                self._figure(step, "value"),
                [Line(self._text(step, "how"))],
                notes=[self._text(step, "note")] if "note" in step else (),
                source=self._text(step, "source", required=False),
                at=self._text(step, "at", required=False),
            )
            for step in self._entries(owner, "trace")
        ]

    def _tally(self, parts: Entry, groups: Mapping[str, list[Entry]]) -> str:
        counts = self._mapping(parts, "counts") if "counts" in parts else {k: len(v) for k, v in groups.items()}
        counted = [group for group in groups if group != "rejected" or "dropped" not in parts]
        listed = ", ".join(f"{self._text(counts, group)} {group}" for group in counted)
        return f"{listed}." if any(groups.values()) or "dropped" in parts else ""

    def _allowed(self, parts: list[Entry]) -> Grid:
        return Grid("", ("Part",), [(self._text(part, "id"),) for part in parts[:PARTS_SHOWN]])

    def _passed_over(self, part: Entry, verdict: str) -> PassedOver:
        checks = [check for check in (*self._checks(self._record), *self._checks(part)) if check.verdict == verdict]
        return PassedOver(self._text(part, "id"), checks or [CheckRow("See the notices", verdict)])

    def _nearest(self, rejected: list[Entry]) -> list[PassedOver]:
        def distance(part: PassedOver) -> tuple[int, float]:
            shares = [check.share for check in part.checks]
            return shares.count(None), math.prod(share for share in shares if share)

        return sorted((self._passed_over(part, "fail") for part in rejected), key=distance)[:PARTS_SHOWN]

    def _dropped(self, parts: Entry) -> Grid:
        entries = self._entries(parts, "dropped") if "dropped" in parts else []
        rows = [[self._text(entry, key) for key in ("stage", "check", "count")] for entry in entries]
        return Grid("Branches dropped", ("At the stage", "By the check", "Count"), rows)


def _number(value: object) -> float | None:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return float(value) if is_number and isinstance(value, int | float) and abs(value) <= sys.float_info.max else None
