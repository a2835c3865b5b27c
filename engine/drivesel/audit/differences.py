"""What differs between a stored record and one made now."""

import json
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from drivesel.explain.catalog_notices import GUESSED_ENCODING
from drivesel.explain.record import GROUPS, Json, chosen_id, part_counts
from drivesel.problems import Refusal
from drivesel.reading.quantities import convert
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import NO_UNIT, TOLERANCE

ABSENT = "(none)"
_ROUNDING_DUST = 1e-12


class Difference(NamedTuple):
    subject: str
    recorded: str
    now: str

    def __str__(self) -> str:
        return f"{self.subject}: {self.recorded} -> {self.now}"


def value_text(entry: Json | None, field: str = "value") -> str:
    if entry is None or field not in entry:
        return ABSENT
    unit = "" if field == "utilisation" else entry.get("unit", "")
    return f"{_text(entry[field])} {unit}".rstrip()


def _text(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def by_key(entries: list[Json], key: str = "id") -> dict[str, Json]:
    return {entry[key]: entry for entry in entries}


def field_differences(old: Any, new: Any, path: str = "") -> Iterator[Difference]:
    """Of any kind, down to the wording."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in new | old:
            yield from field_differences(old.get(key, ABSENT), new.get(key, ABSENT), f"{path}.{key}".lstrip("."))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, (before, after) in enumerate(zip(old, new, strict=True)):
            name = after.get("id", after.get("rule", index)) if isinstance(after, dict) else index
            yield from field_differences(before, after, f"{path}[{name}]")
    elif isinstance(old, list) and isinstance(new, list):
        yield Difference(f"length of {path}", str(len(old)), str(len(new)))
    else:
        yield Difference(path, _text(old), _text(new))


@dataclass(frozen=True, slots=True)
class ResultComparison:
    """Holds all that a record found against a whole new one. Wording does not count.

    Nor does an addition that takes nothing back: a value, a passed check, a rejected part, a notice for information.
    """

    tolerance: float = TOLERANCE

    def differences(self, old: Json, new: Json) -> Iterator[Difference]:
        """The weightiest first."""
        chosen = chosen_id(old)
        if chosen is not None and chosen_id(new) is None:
            yield Difference(f"chosen part {chosen}", "allowed", _placed(new).get(chosen, ("not allowed",))[0])
        for subject, before, after in (
            ("status", old["status"], new["status"]),
            ("first allowed part", _leader(old, new), _leader(new, new)),
            ("missing", ", ".join(sorted(old["missing"])) or ABSENT, ", ".join(sorted(new["missing"])) or ABSENT),
        ):
            if before != after:
                yield Difference(subject, before, after)
        yield from self._values("assumed ", old["assumed"], new["values"] | new["assumed"])
        yield from self._findings("", old, new | {"values": new["assumed"] | new["values"]})
        if chosen is not None and chosen_id(new) is not None:
            yield from self._findings(f"part {chosen}, ", old["parts"]["chosen"], new["parts"]["chosen"])
        yield from self._parts(old, new)

    def _parts(self, old: Json, new: Json) -> Iterator[Difference]:
        before, after = _placed(old), _placed(new)
        chosen = chosen_id(old)
        counts, counts_now = part_counts(old), part_counts(new)
        for name, (group, _) in before.items():
            if (now := after[name][0] if name in after else ABSENT) != group and name != chosen:
                yield Difference(f"part {name}", group, now)
        for group in ("allowed", "unverified"):
            listed, listed_now = (list(by_key(record["parts"][group])) for record in (old, new))
            if counts[group] != len(listed):
                listed_now = listed_now[: len(listed)]
                if counts[group] != counts_now[group]:
                    yield Difference(f"{group} parts", str(counts[group]), str(counts_now[group]))
            yield from (Difference(f"part {name}", ABSENT, group) for name in listed_now if name not in before)
            yield from _order(group, listed, listed_now)
        for name, (_, part) in before.items():
            is_told = name == chosen and chosen_id(new) is not None
            if name in after and part != after[name][1] and not is_told:
                yield from self._findings(f"part {name}, ", part, after[name][1])

    def _findings(self, lead: str, old: Json, new: Json) -> Iterator[Difference]:
        yield from self._values(lead, old["values"], new["values"])
        steps, steps_now = (by_key(each.get("trace", []), "rule") for each in (old, new))
        inner = {name: step for name, step in steps.items() if name in steps_now and name not in old["values"]}
        yield from self._values(lead, inner, steps_now)
        yield from self._checks(lead, by_key(old["checks"]), by_key(new["checks"]))
        levels, levels_now = _warnings(old), _warnings(new)
        for name in levels | levels_now:
            if levels.get(name) != levels_now.get(name):
                yield Difference(f"{lead}notice {name}", levels.get(name, ABSENT), levels_now.get(name, ABSENT))

    def _values(self, lead: str, old: Json, new: Json) -> Iterator[Difference]:
        for name, entry in old.items():
            if name not in new or not self.is_same(entry, new[name]):
                yield Difference(f"{lead}{name}", value_text(entry), value_text(new.get(name)))

    def _checks(self, lead: str, old: Json, new: Json) -> Iterator[Difference]:
        for name in old | new:
            before, after = old.get(name), new.get(name)
            if before is None and new[name]["verdict"] == "pass":
                continue
            if before is None or after is None or before["verdict"] != after["verdict"]:
                verdicts = (check["verdict"] if check else ABSENT for check in (before, after))
                yield Difference(f"{lead}check {name}", *verdicts)
            if before and after:
                fields = ("provided", "required", "utilisation")
                changed = [field for field in fields if field in before and not self.is_same(before, after, field)]
                for field in [field for field in changed if field != "utilisation"] or changed:
                    yield Difference(
                        f"{lead}check {name}, {field}", value_text(before, field), value_text(after, field)
                    )

    def is_same(self, old: Json, new: Json, field: str = "value") -> bool:
        """The same quantity, in whichever unit."""
        units = ("", "") if field == "utilisation" else (old.get("unit", ""), new.get("unit", ""))
        return field in new and self._is_same_quantity(old[field], new[field], *units)

    def _is_same_quantity(self, old: Any, new: Any, unit: str, new_unit: str) -> bool:
        if isinstance(old, list) and isinstance(new, list):
            pairs = zip(old, new, strict=False)
            return len(old) == len(new) and all(self._is_same_quantity(*pair, unit, new_unit) for pair in pairs)
        if type(old) not in (int, float) or type(new) not in (int, float):
            return type(old) is type(new) and old == new
        try:
            if unit != new_unit:
                old = convert(old, unit or "1", parse_unit(new_unit) if new_unit else NO_UNIT)
            return math.isclose(old, new, rel_tol=self.tolerance, abs_tol=min(self.tolerance, _ROUNDING_DUST))
        except (Refusal, OverflowError):
            return False


def moves(differences: Iterable[Difference], old: Json, figures: Sequence[str]) -> list[Difference]:
    """Those that move the answer, which whoever ordered by the record must hear of. The weightiest first."""
    parts = old["parts"]["allowed"] or old["parts"]["unverified"][:1]
    standings = [f"part {part['id']}" for part in parts]
    subjects = ["status", "first allowed part", *standings[:1]]
    if (chosen := chosen_id(old)) is not None:  # What became of the other parts is nothing to this order.
        parts, standings, subjects = [old["parts"]["chosen"]], [], [f"chosen part {chosen}", "status"]
    subjects += (f"assumed {name}" for name in figures)
    for lead, findings in (("", old), *((f"part {part['id']}, ", part) for part in parts[:1])):
        subjects += (lead + name for name in (*figures, *(f"check {c['id']}, required" for c in findings["checks"])))
    found = {each.subject: each for each in differences}
    return [found[subject] for subject in dict.fromkeys(subjects + standings) if subject in found]


def _leader(record: Json, otherwise: Json) -> str:
    """A record shortened to no parts at all cannot disagree."""
    if not part_counts(record)["allowed"]:
        return ABSENT
    return str(next((part["id"] for each in (record, otherwise) for part in each["parts"]["allowed"]), "not listed"))


def _placed(record: Json) -> dict[str, tuple[str, Json]]:
    return {part["id"]: (group, part) for group in GROUPS for part in record["parts"][group]}


def _warnings(findings: Json) -> dict[str, str]:
    """How a fact or a sheet was read is not a finding of the rules."""
    of_reading = ("how_read", "unread_columns", GUESSED_ENCODING)
    notices = (each for each in findings["notices"] if each["level"] != "info" and each["id"] not in of_reading)
    return {notice["id"]: notice["level"] for notice in notices}


def _order(group: str, old: list[str], new: list[str]) -> Iterator[Difference]:
    both = set(old) & set(new)
    for before, after in zip(*([name for name in names if name in both] for names in (old, new)), strict=True):
        if before != after:
            yield Difference(f"order of the {group} parts", f"{before} before {after}", f"{after} before {before}")
            return
