"""A log that a release wrote still verifies, shows and replays."""

import json

import drivesel
from tests.audit.helpers import replayed, saved
from tests.release.releases import HERE, HOUSE, decided_today, each_release, moved_answers
from tests.support import cli


def log_of(release):
    return HERE / release / "orders.db"


def orders(release):
    log = drivesel.Log(log_of(release))
    return [(entry, log.record(entry.id)) for entry in log.entries()]


@each_release
def test_the_log_verifies_and_is_listed(release):
    head = log_of(release).with_suffix(".head").read_text(encoding="utf-8").strip()
    assert cli("log", "verify", log_of(release), "--head", head).code == 0
    listing = cli("log", "list", log_of(release)).out
    assert all(text in listing for text in ("H062-29.33", "drive-train", "house rule", "MADE-UP-3"))


@each_release
def test_each_order_follows_from_the_rules_of_its_day(release, tmp_path):
    for entry, record in orders(release):
        report = replayed(saved(tmp_path, record), "--log", log_of(release))
        assert (report["result"], report["entries"], report["flaws"]) == ("same", [entry.id], [])
        for form in ("text", "html"):
            shown = cli("log", "show", log_of(release), entry.id, "--format", form)
            assert (shown.code, (entry.part or "Clamping force") in shown.out) == (0, True)


@each_release
def test_no_honest_record_is_called_altered(release, tmp_path):
    for _, record in orders(release):
        report = replayed(saved(tmp_path, record))
        assert (report["result"] in ("same", "rules_changed"), report["flaws"]) == (True, [])
        assert cli("show", tmp_path / "record.json").code == 0


def listed(release, *options):
    report = json.loads(cli("log", "replay", log_of(release), "--format", "json", *options).out)
    assert [entry["problems"] for entry in report["entries"] if entry["problems"]] == []
    return {entry["reference"] for entry in report["entries"]}


@each_release
def test_log_replay_lists_just_the_orders_that_moved(release):
    logged = {entry.reference for entry, _ in orders(release)}
    decided = [(case, decision) for case, decision in decided_today(release) if str(case) in logged]
    moved = {str(case): set(changes) for case, _, changes in moved_answers(release, decided)}
    surely = {name for name, changes in moved.items() if changes != {"ranking"}}
    assert surely <= listed(release) - {"house rule"} <= set(moved)
    assert listed(release, "--reference", "house rule") == {"house rule"}
    assert listed(release, "--reference", "house rule", "--library", HOUSE) == set()
