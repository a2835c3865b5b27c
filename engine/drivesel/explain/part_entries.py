"""The parts of one record. They are many and alike, so what they share is worked out once."""

from typing import TYPE_CHECKING, Any

from drivesel.evaluation.candidates import LEFT_OUT
from drivesel.evaluation.runtime.frame import requirement_slot, sides_slot
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.verdicts import CheckResult, check_result
from drivesel.evaluation.views import Candidate, View
from drivesel.explain.display import METRIC, json_value
from drivesel.explain.notices import Notice, own_notices
from drivesel.explain.unknown_text import why_unknown
from drivesel.language.pack import Column

if TYPE_CHECKING:
    from drivesel.explain import record_shape as shape


def notice_entry(notice: Notice) -> "shape.Notice":
    entry: shape.Notice = {"id": notice.id, "level": notice.level, "text": notice.text}
    return {**entry, "source": notice.source} if notice.source else entry


def check_entry(check: CheckResult, view: View) -> "shape.Check":
    entry: shape.Check = {"id": check.rule.name, "verdict": check.verdict}
    if check.provided is not None:
        entry["provided"] = json_value(check.provided)
    if check.required is not None:
        entry["required"] = json_value(check.required)
    if check.unit.text:
        entry["unit"] = check.unit.text
    if (share := check.utilisation) is not None:
        entry["utilisation"] = json_value(share)
    if check.unknown is not None:
        entry["reason"] = why_unknown(check.unknown, view)
    return entry


def origin_of(part: Candidate) -> str:
    return "; ".join(dict.fromkeys(member.series.origin for member in part.members))


class PartEntries:
    def __init__(self, whole: View) -> None:
        pack = whole.pack
        reported = (n for n in whole.program.part_values if isinstance(n.how, Column) or not whole.is_given(n.name))
        self._units = [(node.name, node.type.unit.text) for node in reported]
        self._checks = [(r, requirement_slot(r), sides_slot(name)) for name, r in pack.checks.items() if r.stage]
        self._check_entries: dict[tuple[Any, ...], shape.Check] = {}

    def entry(self, part: Candidate) -> "shape.Part":
        values = part.values
        record: shape.Part = {
            "id": part.id,
            "origin": origin_of(part),
            "values": {
                name: {"value": json_value(value), "unit": unit} if unit else {"value": json_value(value)}
                for name, unit in self._units
                if type(value := values[name]) is not Unknown
            },
            "checks": self._checks_of(part),
            "notices": [notice_entry(notice) for notice in own_notices(part, METRIC)],
        }
        if own := part.own_columns:
            record["own_columns"] = own
        return record

    def _checks_of(self, part: Candidate) -> "list[shape.Check]":
        values, made, found = part.values, self._check_entries, []
        checks = [each for each in self._checks if part.concerns(each[0])] if LEFT_OUT in part.rows else self._checks
        for rule, slot, slot_of_sides in checks:
            if (verdict := values[slot]) is None:
                continue
            sides = values[slot_of_sides]
            if type(verdict) is Unknown:  # Its reason may quote the part.
                found.append(check_entry(check_result(rule, verdict, sides), part))
                continue
            key = (slot, verdict, sides[0], sides[1], sides[2].text) if type(sides) is tuple else (slot, verdict)
            if (entry := made.get(key)) is None:
                entry = made[key] = check_entry(check_result(rule, verdict, sides), part)
            found.append(entry.copy())
        return found
