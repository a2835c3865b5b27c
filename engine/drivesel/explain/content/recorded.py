"""The answer in a stored record whose rules are gone. The record has been checked against its shape."""

from contextlib import suppress

from drivesel.explain.blocks import Grid
from drivesel.explain.content.model import PARTS_SHOWN, Answer, CheckRow, Dropped, Named, PartRow, Quantity, Selection
from drivesel.explain.display import METRIC, Display
from drivesel.explain.notices import Notice
from drivesel.explain.record import Json, part_counts
from drivesel.problems import Refusal
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import NO_UNIT, NUMBER


def recorded_answer(record: Json) -> Answer:
    in_scope = record["status"] != "out_of_scope"
    return Answer(
        title=record["pack"] or "Record",
        **{key: record[key] for key in ("pack", "status", "summary", "engine", "fingerprint")},
        to_supply=Grid("Missing facts", ("",), [(name,) for name in record["missing"]]),
        outputs=quantities(record["values"]) if in_scope else (),
        checks=check_rows(record["checks"]) if in_scope else (),
        notices=notices(record),
        not_checked=notices(record, "not_checked") if record["status"] in ("ok", "unverified") else (),
        assumed=quantities(record["assumed"]),
        selection=_selection(record) if record["status"] in ("ok", "unverified", "failed") else None,
    )


def figure(entry: Json, display: Display = METRIC, field: str = "value") -> str:
    if field not in entry:
        return ""
    value, unit = entry[field], entry.get("unit", "")
    if type(value) in (int, float):
        with suppress(Refusal):
            return display.number(value, parse_unit(unit) if unit else NO_UNIT)
    return f"{METRIC.value(tuple(value) if isinstance(value, list) else value, NUMBER)} {unit}".rstrip()


def quantities(entries: Json) -> list[Quantity]:
    return [Quantity("", name, value=figure(entry)) for name, entry in entries.items()]


def own_quantities(part: Json) -> list[Quantity]:
    return [Quantity("", heading, value=cell) for heading, cell in part.get("own_columns", {}).items()]


def check_rows(checks: list[Json], display: Display = METRIC) -> list[CheckRow]:
    return [
        CheckRow(
            check["id"],
            check["id"],
            verdict=check["verdict"],
            required=figure(check, display, "required"),
            provided=figure(check, display, "provided"),
            share=check.get("utilisation"),
            remark=check.get("reason", ""),
        )
        for check in checks
    ]


def notices(findings: Json, key: str = "notices") -> list[Notice]:
    return [Notice(each["id"], each["level"], each["text"], each.get("source")) for each in findings.get(key, ())]


def part_row(part: Json, standing: str, record: Json) -> PartRow:
    verdict = "fail" if standing == "rejected" else "unknown"
    obstacles = check_rows([check for check in record["checks"] + part["checks"] if check["verdict"] == verdict])
    return PartRow(part["id"], standing, obstacles or [CheckRow("", "See the notices", verdict=verdict)])


def _selection(record: Json) -> Selection | None:
    parts, counts = record["parts"], part_counts(record)
    if "dropped" in parts:
        del counts["rejected"]
    elif not any(parts[group] for group in counts):
        return None
    return Selection(
        ", ".join(f"{count} {group}" for group, count in counts.items()) + ".",
        Grid("", ("Part",), [(part["id"],) for part in parts["allowed"][:PARTS_SHOWN]]),
        [part_row(part, "unverified", record) for part in parts["unverified"][:PARTS_SHOWN]],
        [
            Dropped(Named(each["stage"], each["stage"]), Named(each["check"], each["check"]), str(each["count"]))
            for each in parts.get("dropped", ())
        ],
    )
