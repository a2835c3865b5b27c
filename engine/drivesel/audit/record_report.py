"""A record as a report, for when its rules are not at hand: names in place of labels, and nothing recalculated."""

from drivesel.audit.differences import by_key, value_text
from drivesel.explain.blocks import Block, Bullets, Grid, Paragraph, Title
from drivesel.explain.content.model import PARTS_SHOWN
from drivesel.explain.content.recorded import check_rows, figure
from drivesel.explain.display import Display, percent
from drivesel.explain.record import GROUPS, Json, part_counts, recorded_parts
from drivesel.problems import InputError, Problem, suggest


def record_report(record: Json, lacking: str, display: Display, why: str | None, part: str | None) -> list[Block]:
    title = Title(f"Record of {record['pack']}: " + ", ".join(filter(None, (record["status"], record["summary"]))))
    group, chosen = _part(record, part)
    if why is not None:
        return [title, Paragraph(lacking), *_why(record, chosen, why, display)]
    if part is not None:
        return [title, Paragraph(lacking), *_findings(f"{part} ({group}): ", chosen, display)]
    facts = [(name, _shown(fact, display), str(fact["given"])) for name, fact in record["facts"].items()]
    assumed = [(name, _shown(entry, display), "assumed") for name, entry in record["assumed"].items()]
    return [
        title,
        Paragraph(lacking),
        Grid("Facts", ("Name", "Value", "Given"), facts + assumed),
        Bullets("Missing", record["missing"]),
        *_findings("", record, display),
        *_parts(record),
        *(_findings(f"{chosen['id']}: ", chosen, display) if chosen else ()),
        Grid("Files", ("Name", "SHA-256"), [(_file_name(file), file["sha256"]) for file in record["files"]]),
        Paragraph(f"Made by drivesel {record['engine']}. Fingerprint {record['fingerprint']}"),
    ]


def _file_name(file: Json) -> str:
    return f"{file['name']} (from {file['stands_in']})" if "stands_in" in file else str(file["name"])


def _part(record: Json, name: str | None) -> tuple[str, Json]:
    """The part of this name, or else the chosen or the leading one."""
    parts = recorded_parts(record)
    if name is None:
        return next(((group, part) for group, part in parts if group != "rejected"), ("", {}))
    for group, part in parts:
        if part["id"] == name:
            return group, part
    hint = suggest(name, (part["id"] for _, part in parts))
    raise InputError(Problem("unknown-part", f"the record lists no part '{name}'", hint))


def _shown(entry: Json, display: Display) -> str:
    return value_text(entry) if isinstance(entry["value"], list) else figure(entry, display)


def _findings(lead: str, findings: Json, display: Display) -> list[Block]:
    steps = by_key(findings.get("trace", []), "rule")
    return [
        _values(_heading(lead, "values"), findings["values"] | steps, display),
        _checks(_heading(lead, "checks"), findings["checks"], display),
        Bullets(_heading(lead, "notices"), [f"{each['level']}: {each['text']}" for each in findings["notices"]]),
    ]


def _heading(lead: str, word: str) -> str:
    return f"{lead}{word}" if lead else word.capitalize()


def _values(heading: str, entries: Json, display: Display) -> Grid:
    def how(entry: Json) -> str:
        where = ", ".join(str(entry[key]) for key in ("source", "at") if entry.get(key))
        return f"{entry.get('how', '')} [{where}]" if where else ""

    return Grid(heading, ("Name", "Value", "How"), [(name, _shown(e, display), how(e)) for name, e in entries.items()])


def _checks(heading: str, checks: list[Json], display: Display) -> Grid:
    rows = [
        (c.name, c.verdict, c.provided, c.required, c.remark if c.share is None else percent(c.share))
        for c in check_rows(checks, display)
    ]
    return Grid(heading, ("Check", "Verdict", "Provided", "Required", "Utilisation"), rows)


def _parts(record: Json) -> list[Block]:
    counts = part_counts(record)
    rows = [
        (part["id"], group, ", ".join(f"{c['id']}: {c['verdict']}" for c in part["checks"] if c["verdict"] != "pass"))
        for group in GROUPS
        for part in record["parts"][group][:PARTS_SHOWN]
    ]
    tally = ", ".join(f"{count:,} {group}" for group, count in counts.items())
    more = " --part ID shows any that the record lists." if sum(counts.values()) > len(rows) else ""
    return [
        Grid("Parts", ("Part", "Standing", "Checks not passed"), rows),
        Paragraph(f"{tally}.{more}" if rows else ""),
    ]


def _why(record: Json, part: Json, name: str, display: Display) -> list[Block]:
    entries = record["facts"] | record["assumed"] | record["values"] | part.get("values", {})
    entries |= by_key(record["trace"] + part.get("trace", []), "rule")
    checks = by_key(record["checks"] + part.get("checks", []))
    if name not in entries:
        if name in checks:
            return [_checks("", [checks[name]], display)]
        hint = suggest(name, [*entries, *checks])
        raise InputError(Problem("unknown-name", f"the record holds no value or check '{name}'", hint))
    wanted = [name]
    for each in wanted:
        uses = entries[each].get("uses", ())
        wanted += [used for used in dict.fromkeys(uses) if used in entries and used not in wanted]
    return [_values("", {each: entries[each] for each in wanted}, display)]
