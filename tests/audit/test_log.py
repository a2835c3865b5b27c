import datetime
import hashlib
import json
import pickle
import sqlite3
import zlib
from contextlib import closing

import pytest

import drivesel
from drivesel.audit.log import add_prepared, prepare
from drivesel.library.loading import store_of
from tests.audit.helpers import BOAT_RAMP, HEAVY_ROW, changes, edit, saved, snapshot
from tests.support import EXAMPLE_LIBRARY, cli


def sql(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def listed(log_file, *options):
    return [e["id"] for e in json.loads(cli("log", "list", log_file, "--format", "json", *options).out)["entries"]]


def test_entries_come_back_as_they_went_in(log_file, record):
    log = pickle.loads(pickle.dumps(drivesel.Log(log_file)))
    assert [(e.id, e.reference, e.status, e.part) for e in log.entries()] == [
        (1, "A-1", "ok", "W-800"),
        (2, "A-2", "ok", "W-400"),
        (3, None, "out_of_scope", None),
    ]
    assert log.record(1) == record
    assert log.verify().ok
    assert list(snapshot(log_file.parent)) == ["log.db"]


def test_the_documented_format_needs_only_sqlite_zlib_and_sha256(log_file, record):
    columns = "id, time, reference, pack, status, part, fingerprint, record_sha256, previous"
    with closing(sqlite3.connect(log_file)) as connection:
        rows = connection.execute(f"SELECT json_array({columns}), hash, record FROM entries ORDER BY id").fetchall()
        files = dict(connection.execute("SELECT sha256, content FROM files"))
    previous = "0" * 64
    for array, own_hash, packed in rows:
        assert json.loads(array)[-2:] == [hashlib.sha256(zlib.decompress(packed)).hexdigest(), previous]
        previous = hashlib.sha256(array.encode()).hexdigest()
        assert own_hash == previous
    assert previous in cli("log", "verify", log_file).out
    assert files == {
        file["sha256"]: (EXAMPLE_LIBRARY / file["name"]).read_text(encoding="utf-8").encode()
        for file in record["files"]
    }


def test_a_batch_is_logged_whole_or_not_at_all(library, log_file):
    log, files = drivesel.Log(log_file), store_of(library).pack("winch").files
    prepared = pickle.loads(pickle.dumps(prepare(library.decide("winch", BOAT_RAMP))))
    with pytest.raises(drivesel.InputError):
        add_prepared(log, files, [(prepared, "B-1"), (prepared._replace(record=None), "B-2")])
    assert add_prepared(log, files, [(prepared, "B-1"), (prepared, None)]) == [4, 5]
    assert (log.verify().ok, log.verify().entries) == (True, 5)


@pytest.mark.parametrize("reference", ["x'; DROP TABLE entries; --", "Заказ\n№ 7\x1b[2J", "50%", "bad \udcff byte"])
def test_a_reference_stays_text(library, log_file, reference):
    log = drivesel.Log(log_file)
    log.add(library.decide("winch", BOAT_RAMP), reference)
    assert [entry.id for entry in log.entries(reference=reference)] == [4]
    assert log.verify().ok
    assert "\x1b" not in cli("log", "list", log_file).out


def test_a_name_with_the_signs_of_a_uri(library, tmp_path):
    log = drivesel.Log(tmp_path / "журнал #1 %20&x.db")
    log.add(library.decide("winch", BOAT_RAMP))
    assert (log.verify().entries, list(snapshot(tmp_path))) == (1, ["журнал #1 %20&x.db"])


def test_filters(log_file):
    first, _, last = (datetime.date.fromisoformat(entry.time[:10]) for entry in drivesel.Log(log_file).entries())
    day = datetime.timedelta(days=1)
    assert listed(log_file, "--reference", "A-2") == listed(log_file, "--part", "W-400") == [2]
    assert listed(log_file, "--pack", "winch", "--status", "ok") == [1, 2]
    assert listed(log_file, "--part", "W-4") == listed(log_file, "--pack", "motor") == []
    assert listed(log_file, "--since", first, "--until", last) == [1, 2, 3]
    assert listed(log_file, "--since", last + day) == listed(log_file, "--until", first - day) == []
    assert listed(log_file, "--until", f"{first}T00:30+01:00") == []
    assert "year-month-day" in cli("log", "list", log_file, "--since", "01/02/2025").err
    assert "did you mean 'failed'" in cli("log", "list", log_file, "--status", "fail").err
    sql(log_file, "UPDATE entries SET part = 'M-1+W-400+C-2' WHERE id = 1")
    assert listed(log_file, "--part", "W-400") == [1, 2]


@pytest.mark.parametrize(
    ("script", "said"),
    [
        ("UPDATE entries SET reference = 'A-9' WHERE id = 2", "entry 2 was edited"),
        ("UPDATE entries SET time = '2001-01-01T00:00:00Z' WHERE id = 3", "entry 3 was edited"),
        ("UPDATE entries SET part = x'ff00' WHERE id = 1", "entry 1 was edited"),
        ("UPDATE entries SET hash = 'x' WHERE id = 2", "entry 2 was edited"),
        ("UPDATE entries SET record = 'text', size = 4 WHERE id = 2", "record of entry 2"),
        ("UPDATE entries SET (record, size) = (SELECT record, size FROM entries WHERE id = 1)", "record of entry 2"),
        ("DELETE FROM entries WHERE id = 1", "entry 1 is missing"),
        ("DELETE FROM entries WHERE id = 2", "entry 2 is missing"),
        ("DELETE FROM entries WHERE id > 1", "entries 2 to 3 are missing"),
        ("UPDATE entries SET id = -id WHERE id < 3; UPDATE entries SET id = 3 + id WHERE id < 0", "edited or moved"),
        ("UPDATE files SET content = replace(content, '1.6', '1.5')", "the stored rules/winch.yaml"),
        ("DELETE FROM files", "the stored catalogs/winches.csv"),
        ("DROP TABLE files", "damaged-log"),
    ],
)
def test_verify_finds(log_file, script, said):
    sql(log_file, script)
    ran = cli("log", "verify", log_file)
    assert (ran.code, said in ran.out) == (1, True), ran
    assert not drivesel.Log(log_file).verify()


def test_a_file_cut_short_is_damaged(log_file):
    log_file.write_bytes(log_file.read_bytes()[:9000])
    assert "damaged-log" in cli("log", "verify", log_file).out


def test_only_an_earlier_head_finds_a_cut_tail_or_a_rebuilt_chain(library, log_file):
    log, decision = drivesel.Log(log_file), library.decide("winch", BOAT_RAMP)
    head = log.verify().head
    log.add(decision)
    assert cli("log", "verify", log_file, "--head", head.upper()).code == 0
    sql(log_file, "DELETE FROM entries WHERE id > 2; UPDATE sqlite_sequence SET seq = 2")
    for _ in ("cut", "rebuilt"):
        assert log.verify().ok
        assert [problem.code for problem in log.verify(head).problems] == ["head-not-found"]
        log.add(decision)
    assert cli("log", "verify", log_file, "--head", "abc").code == 2


def test_an_entry_from_another_log_breaks_the_chain(library, log_file, tmp_path):
    for _ in range(2):
        drivesel.Log(tmp_path / "other.db").add(library.decide("winch", BOAT_RAMP))
    other = f"ATTACH '{tmp_path / 'other.db'}' AS other"
    sql(log_file, f"{other}; REPLACE INTO entries SELECT * FROM other.entries WHERE id = 2")
    assert {problem.code for problem in drivesel.Log(log_file).verify().problems} == {"broken-chain"}


def test_an_edited_entry_is_not_shown(log_file):
    sql(log_file, "UPDATE entries SET reference = 'A-9' WHERE id = 1")
    ran = cli("log", "show", log_file, 1)
    assert (ran.code, ran.out, "altered-entry" in ran.err) == (2, "", True)


def test_an_entry_whose_rules_are_lost_is_shown_from_its_record(log_file):
    sql(log_file, "DELETE FROM files")
    ran = cli("log", "show", log_file, 1)
    assert (ran.code, "the log does not hold" in ran.out, "640 Nm" in ran.out) == (1, True, True)


def foreign_database(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript("PRAGMA journal_mode = WAL; CREATE TABLE entries (x)")


@pytest.mark.parametrize(
    ("spoil", "code"),
    [
        (lambda path: path.write_text("order,torque\n"), "not-a-log"),
        (lambda path: (path.unlink(), foreign_database(path)), "not-a-log"),
        (lambda path: sql(path, "PRAGMA user_version = 2"), "newer-format"),
    ],
)
def test_another_file_is_refused_and_left_untouched(log_file, record, spoil, code):
    path = saved(log_file.parent, record)
    spoil(log_file)
    before = snapshot(log_file.parent)
    for command in (
        ("run", "boat-ramp", "--library", EXAMPLE_LIBRARY, "--log", log_file),
        *(("log", name, log_file) for name in ("list", "verify", "replay")),
        ("log", "show", log_file, 1),
        *((name, path, "--log", log_file) for name in ("replay", "show")),
    ):
        ran = cli(*command)
        assert (ran.code, code in ran.err) == (2, True), command
    assert snapshot(log_file.parent) == before


def test_reading_makes_and_changes_no_file(library, log_file, tmp_path):
    sql(log_file, "PRAGMA journal_mode = WAL")
    (tmp_path / "empty.db").touch()
    before = snapshot(tmp_path)
    for name in ("list", "verify"):
        assert [cli("log", name, tmp_path / file).code for file in ("log.db", "absent.db", "empty.db")] == [0, 2, 2]
    assert cli("log", "show", log_file, 1, "-o", log_file).code == 2
    assert snapshot(tmp_path) == before
    drivesel.Log(log_file).add(library.decide("winch", BOAT_RAMP))
    assert log_file.read_bytes()[18] == 1, "the write-ahead log was switched off again"


def test_a_log_in_a_folder_that_does_not_exist(library, tmp_path):
    with pytest.raises(drivesel.InputError, match="cannot-use-log"):
        drivesel.Log(tmp_path / "absent" / "log.db").add(library.decide("winch", BOAT_RAMP))


def test_log_replay_lists_the_orders_that_a_correction_touches(log_file, example_copy):
    assert cli("log", "replay", log_file, "--library", example_copy).code == 0
    edit(example_copy / "rules/winch.yaml", HEAVY_ROW, "heavy:  [2.1,")
    ran = cli("log", "replay", log_file, "--library", example_copy, "--format", "json")
    report = json.loads(ran.out)
    assert (ran.code, report["replayed"], [entry["reference"] for entry in report["entries"]]) == (1, 3, ["A-1"])
    assert changes(report["entries"][0])["first allowed part"] == ("W-800", "W-1600")
    assert cli("log", "replay", log_file, "--library", example_copy, "--reference", "A-2").code == 0


def test_log_replay_goes_on_past_what_it_cannot_decide(log_file):
    ran = cli("log", "replay", log_file)
    assert (ran.code, ran.out.count("there is no pack 'winch'")) == (1, 3)
