"""Cases to try an edit on: a pack's facts and scenarios, and the entries of the log."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from drivesel.audit.database import reading
from drivesel.audit.entries import read_entry
from drivesel.audit.log_reader import stored_record
from drivesel.authoring.edits.comparing import side_by_side
from drivesel.authoring.edits.draft import Draft, errors_among, scenarios_of
from drivesel.authoring.edits.library_rows import value_text
from drivesel.library.store import Store
from drivesel.problems import InputError, Problem, RuleError

_MOST_ENTRIES = 20


def form_view(store: Store, name: str, has_log: bool) -> dict[str, Any]:
    pack, scenarios = store.pack(name), []
    with suppress(RuleError):  # The impact tells of a broken scenario.
        for each in scenarios_of(store, [pack.name]):
            facts = {pack.fact_named(key) or key: text for key, text in each.model.facts.items() if text}
            scenarios.append({"name": each.name, "title": each.model.title, "facts": facts})
    inputs = [
        {
            "name": key,
            "label": fact.about.label + ("" if key in pack.inputs else f" ({key})"),
            "unit": fact.type.unit.text,
            "choices": ["true", "false"] if fact.type.kind == "boolean" else list(fact.type.choices),
        }
        for key, fact in pack.facts.items()
    ]
    return {"inputs": inputs, "scenarios": scenarios, "log": has_log}


def log_view(log: Path | None, pack: str, sought: str) -> dict[str, Any]:
    """The newest entries of a pack that have this number, or this text in their reference or part."""
    if log is None:
        return {"entries": []}
    query = (
        "SELECT id FROM entries WHERE pack = ? AND (CAST(id AS TEXT) = ? OR "
        "instr(lower(coalesce(reference, '') || ' ' || coalesce(part, '')), lower(?))) ORDER BY id DESC LIMIT ?"
    )
    with reading(log) as reader:
        entries = [
            read_entry(reader, number) for (number,) in reader.rows(query, (pack, sought, sought, _MOST_ENTRIES))
        ]
    keys = ("id", "time", "reference", "status", "part")
    return {"entries": [{key: getattr(entry, key) for key in keys} for entry in entries]}


def logged_facts(log: Path | None, number: int) -> dict[str, Any]:
    """Each as text to show, and as the value with its unit, which cannot be read in two ways."""
    if log is None:
        raise InputError(Problem("no-log", "this server has no log", "start it with --log FILE"))
    with reading(log) as reader:
        facts = stored_record(reader, read_entry(reader, number))["facts"]
    return {
        name: {
            "text": f"{value_text(fact['value'])} {fact.get('unit', '')}".strip(),
            "exact": {"value": fact["value"], "unit": fact["unit"]} if fact.get("unit") else fact["value"],
        }
        for name, fact in facts.items()
    }


def trial_view(draft: Draft, pack: str, facts: dict[str, Any]) -> dict[str, Any]:
    if errors := errors_among(draft.first_findings()):
        raise InputError(*errors)
    return {"lines": [line._asdict() for line in side_by_side(draft.old, draft.new, pack, facts)]}
