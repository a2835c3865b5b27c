import json
import re
import shutil
from decimal import Decimal

import pytest

import drivesel
from drivesel.audit.replay import replay
from drivesel.audit.stored_record import parse_record
from drivesel.library.loading import store_of
from tests.audit.helpers import BOAT_RAMP, HEAVY_ROW, STOCK, changes, edit, replayed, saved
from tests.support import CONVEYOR, EXAMPLE_LIBRARY, cli, write_files

EXAMPLE = ("--library", EXAMPLE_LIBRARY)


def test_the_fingerprint_is_the_same_in_any_folder_encoding_and_line_ending(record, example_copy, tmp_path):
    for path in example_copy.rglob("*.*"):
        text = path.read_text(encoding="utf-8").replace("\n", "\r\n")
        path.write_bytes(text.encode("utf-16" if path.suffix == ".csv" else "utf-8-sig"))
    decision = drivesel.load(example_copy).decide("winch", BOAT_RAMP)
    assert decision.to_dict() == record
    drivesel.Log(tmp_path / "log.db").add(decision)
    assert replayed(saved(tmp_path, record), "--log", tmp_path / "log.db")["result"] == "same"


@pytest.mark.parametrize(
    "facts",
    [
        {},
        {"rope_pull": "900 lbf", "hours_per_day": "450 min"},
        {"rope_pull": 4 / 3, "drum_diameter": 200.00000000000432},
        {"rope_pull": {"value": 1234.5678901234567, "unit": "N"}},
        {"rope_pull": Decimal("3.3333333333333333"), "load": "SWINGING", "outdoors": "yes"},
        {"rope_pull": "4,5 kN"},
        {"rope_pull": None},
        {"rope_pull": 400},
        {"starts_per_hour": 900},
        {"hours_per_day": 22},
    ],
)
def test_an_honest_record_replays(library, tmp_path, facts):
    record = library.decide("winch", BOAT_RAMP | facts).to_dict()
    report = replayed(saved(tmp_path, record), *EXAMPLE)
    assert (report["result"], report["notices"]) == ("same", [])


def test_a_fact_read_by_its_files_decimal_mark_replays(tmp_path):
    write_files(tmp_path, {"facts.csv": "name;value\nrope_pull;1,450\nhours_per_day;6,5\n"})
    cli("run", "winch", "--facts", tmp_path / "facts.csv", "-o", tmp_path / "r.json", *EXAMPLE)
    assert json.loads((tmp_path / "r.json").read_text())["facts"]["rope_pull"]["value"] == 1.45
    assert replayed(tmp_path / "r.json", *EXAMPLE)["result"] == "same"


def test_a_warning_on_how_a_fact_was_read_replays(tmp_path):
    pack = "format: 1\ntitle: T\ninputs: {share: {unit: '%'}}\nrules: {twice: {formula: 2 * share}}\noutputs: [twice]"
    folder = write_files(tmp_path / "own", {"rules/share.yaml": pack})
    record = drivesel.load(folder).decide("share", {"share": "0.5"}).to_dict()
    assert [notice["id"] for notice in record["notices"]] == ["how_read"]
    assert replayed(saved(tmp_path, record), "--library", folder)["result"] == "same"


def test_every_digit_but_the_engines_is_guarded(library, record):
    text = json.dumps({key: value for key, value in record.items() if key not in ("format", "engine")})
    digits = list(re.finditer(r"(?<!sha)(?<!sha2)(?<!sha25)\d", text))
    assert len(digits) > 300
    for digit in digits:
        changed = json.loads(f"{text[: digit.start()]}{int(digit[0]) % 9 + 1}{text[digit.end() :]}")
        assert replay(record | changed, store_of(library)).result == "altered", text[: digit.end()][-60:]


def test_an_altered_value_is_named(record, tmp_path):
    record["parts"]["rejected"][1]["checks"][0]["provided"] = 700
    report = replayed(saved(tmp_path, record), *EXAMPLE)
    assert (report["result"], report["changed_files"]) == ("altered", {})
    assert changes(report) == {"part W-400, check torque, provided": ("700 Nm", "400 Nm")}


def test_changed_rules_are_named_with_each_value_verdict_and_part(record, example_copy, tmp_path):
    edit(example_copy / "rules/winch.yaml", HEAVY_ROW, "heavy:  [2.1,")
    report = replayed(saved(tmp_path, record), "--library", example_copy)
    assert (report["result"], report["changed_files"]) == ("rules_changed", {"rules/winch.yaml": "changed"})
    assert (
        changes(report).items()
        >= {
            "first allowed part": ("W-800", "W-1600"),
            "service_factor": ("1.6", "2.1"),
            "required_torque": ("640 Nm", "840 Nm"),
            "part W-800": ("allowed", "rejected"),
            "part W-800, check torque": ("pass", "fail"),
        }.items()
    )
    text = cli("replay", tmp_path / "record.json", "--library", example_copy).out
    assert "the rules changed" in text
    assert re.search(r"required_torque +640 Nm +840 Nm", text)


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("rules/winch.yaml", "format: 1", "# Reviewed.\nformat: 1"),
        ("rules/winch.yaml", "light:  [1.0,", "light:  [1.05,"),
        ("rules/winch.yaml", "unit: kN", "unit: lbf"),
        ("rules/winch.yaml", "unit: Nm", "unit: kNm"),
        ("rules/winch.yaml", "\nrules:\n", "\nrules:\n  spare: {formula: 2 * load_torque}\n"),
        ("catalogs/winches.csv", "W-110,", "W-50,50,4,9\nW-110,"),
    ],
)
def test_changed_rules_with_the_same_result_pass_with_a_notice(record, example_copy, tmp_path, file, old, new):
    edit(example_copy / file, old, new)
    report = replayed(saved(tmp_path, record), "--library", example_copy)
    assert (report["result"], report["notices"][0]) == ("same", f"The rules changed: {file}.")


@pytest.mark.parametrize(
    ("file", "old", "new", "subject", "change"),
    [
        ("catalogs/winches.csv", "W-110,", "W-2000,2000,20,150\nW-110,", "part W-2000", ("(none)", "allowed")),
        ("catalogs/winches.csv", "W-1600,1600,16,104\n", "", "part W-1600", ("allowed", "(none)")),
        ("catalogs/winches.csv", "16,104", "16,10", "first allowed part", ("W-800", "W-1600")),
        ("rules/winch.yaml", "> 20 h", "> 2 h", "notice round_the_clock", ("(none)", "warning")),
        ("rules/winch.yaml", "default: 200 mm", "default: 210 mm", "assumed drum_diameter", ("200 mm", "210 mm")),
        ("rules/winch.yaml", "unit: 1/h, range: from 0", "unit: 1/h, range: from 50", "fact starts_per_hour", None),
        ("rules/winch.yaml", "outdoors", "outside", "fact outdoors", None),
    ],
)
def test_each_kind_of_change_is_found(record, example_copy, tmp_path, file, old, new, subject, change):
    edit(example_copy / file, old, new)
    report = replayed(saved(tmp_path, record), "--library", example_copy)
    assert report["result"] == "rules_changed"
    assert changes(report)[subject] == change if change else changes(report)[subject][1].startswith("refused: ")


def test_a_plain_number_does_not_slip_into_a_new_unit(tmp_path):
    pack = "format: 1\ntitle: T\ninputs: {size: {range: over 0}}\nrules: {two: {formula: 1 + 1}}\noutputs: [two]"
    folder = write_files(tmp_path / "own", {"rules/plain.yaml": pack})
    path = saved(tmp_path, drivesel.load(folder).decide("plain", {"size": 5}).to_dict())
    edit(folder / "rules/plain.yaml", "range: over 0", "unit: mm")
    assert list(changes(replayed(path, "--library", folder))) == ["fact size"]


@pytest.mark.parametrize(
    "alter",
    [
        lambda record: record["facts"]["hours_per_day"].update(value=7),
        lambda record: record["facts"]["load"].update(value="snatching"),
        lambda record: record["values"]["service_factor"].update(value=1.7),
        lambda record: record["files"][0].update(sha256="0" * 64),
    ],
)
def test_a_record_that_contradicts_itself_is_altered_whatever_the_rules(record, example_copy, tmp_path, alter):
    edit(example_copy / "rules/winch.yaml", "format: 1", "# Reviewed.\nformat: 1")
    alter(record)
    assert replayed(saved(tmp_path, record), "--library", example_copy)["result"] == "altered"


def test_another_engines_wording_and_fields_do_not_count(record, tmp_path):
    record |= {"engine": "0.0.9", "summary": "Take W-800"}
    del record["catalogs"]
    record["trace"][0] |= {"how": "worded otherwise", "extra": 1}
    record["parts"]["unverified"][0]["checks"][1]["reason"] = "no figure"
    del record["parts"]["allowed"][0]["checks"][0]["utilisation"]
    report = replayed(saved(tmp_path, record), *EXAMPLE)
    assert report["result"] == "same"
    assert "0.0.9" in report["notices"][0]
    record["parts"]["allowed"][1]["values"]["reserve"]["value"] = 961
    assert replayed(saved(tmp_path, record), *EXAMPLE)["result"] == "engine_changed"


@pytest.mark.parametrize("most", [0, 1, 50])
def test_a_shortened_record(library, example_copy, log_file, tmp_path, most):
    record = library.decide("winch", BOAT_RAMP).to_dict(most) | {"order": "added by a program"}
    path = saved(tmp_path, record)
    assert replayed(path, *EXAMPLE)["result"] == "same"
    assert replayed(path, "--log", log_file)["entries"] == [1]
    edit(example_copy / "rules/winch.yaml", "format: 1", "# Reviewed.\nformat: 1")
    assert replayed(path, "--library", example_copy)["result"] == "same"
    edit(example_copy / "catalogs/winches.csv", "W-1600,1600,16,104\n", "")
    assert replayed(path, "--library", example_copy)["result"] == "rules_changed"
    record["parts"]["counts"]["rejected"] = 3
    assert replayed(saved(tmp_path, record), *EXAMPLE)["result"] == "altered"


def test_a_record_made_with_the_users_catalog(tmp_path):
    write_files(tmp_path, {"stock.csv": STOCK, "renamed.csv": STOCK})
    path, log = tmp_path / "r.json", tmp_path / "log.db"
    cli("run", "boat-ramp", *EXAMPLE, "--catalog", tmp_path / "stock.csv", "-o", path, "--log", log)
    (tmp_path / "stock.csv").unlink()
    assert replayed(path, *EXAMPLE, "--catalog", tmp_path / "renamed.csv")["result"] == "same"
    assert replayed(path, "--log", log)["result"] == "same"
    assert "stock.csv; give that file with --catalog" in replayed(path, *EXAMPLE)["notices"][1]
    assert cli("log", "replay", log, *EXAMPLE).code == 0
    edit(tmp_path / "renamed.csv", "700,700", "700,600")
    assert "status: ok -> failed" in cli("log", "replay", log, *EXAMPLE, "--catalog", tmp_path / "renamed.csv").out


def test_a_logged_decision_outlives_its_library_and_amendments(example_copy, tmp_path):
    amendment = "format: 1\namends: winch\nchecks:\n  light_enough: {require: part.mass <= 100 kg}\n"
    house = write_files(tmp_path / "house", {"rules/house.yaml": amendment})
    path, log = tmp_path / "r.json", tmp_path / "log.db"
    assert cli("run", "boat-ramp", "--library", example_copy, "--library", house, "-o", path, "--log", log).code == 0
    shutil.rmtree(house)
    assert replayed(path, "--library", example_copy)["changed_files"] == {"rules/house.yaml": "removed"}
    shutil.rmtree(example_copy)
    assert "--log" in cli("replay", path).err
    report = replayed(path, "--log", log)
    assert (report["result"], report["entries"]) == ("same", [1])


def test_only_the_log_finds_a_fact_changed_throughout(library, log_file, tmp_path):
    path = saved(tmp_path, library.decide("winch", BOAT_RAMP | {"hours_per_day": "7 h"}).to_dict())
    assert replayed(path, *EXAMPLE)["result"] == "same"
    assert replayed(path, "--log", log_file)["result"] == "not_logged"


def test_a_log_without_the_records_files(library, record, log_file, tmp_path):
    ran = cli("replay", saved(tmp_path, library.decide("gear-unit", {}).to_dict(0)), "--log", log_file)
    assert (ran.code, "files-not-logged" in ran.err) == (2, True)
    record["files"][0]["sha256"] = "0" * 64
    assert replayed(saved(tmp_path, record), "--log", log_file)["result"] == "altered"


@pytest.mark.parametrize("pack", drivesel.load().packs())
def test_every_bundled_pack_replays_from_a_log(library, tmp_path, pack):
    inputs = store_of(library).pack(pack).inputs
    decision = library.decide(pack, {name: value for name, value in CONVEYOR.items() if name in inputs})
    drivesel.Log(tmp_path / "log.db").add(decision)
    assert replayed(saved(tmp_path, decision.to_dict()), "--log", tmp_path / "log.db")["result"] == "same"


def test_sets_of_parts(library, tmp_path):
    facts = {"load_torque": 300, "output_speed": 48, "machine_inertia": 5, "hours_per_day": 8, "starts_per_hour": 20}
    decision = library.decide("drive-train", facts | {"transmission": "rigid_coupling", "overload_ratio": 1.3})
    log, record = drivesel.Log(tmp_path / "log.db"), decision.to_dict(3)
    log.add(decision)
    assert [entry.part for entry in log.entries(part=decision.best.id.split("+")[1])] == [decision.best.id]
    assert replayed(saved(tmp_path, record), "--log", tmp_path / "log.db")["result"] == "same"
    assert replay(record | {"engine": "0.0.9"}, store_of(library)).result == "same"
    record["parts"]["dropped"][0]["count"] += 1
    assert replay(record, store_of(library)).result == "altered"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_record_as_windows_saves_it(record, encoding):
    assert parse_record(json.dumps(record, indent=2).replace("\n", "\r\n").encode(encoding), "r.json") == record


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"format": 1', '"format": 2', "newer-format"),
        ('"format": 1', '"format": "1"', "format: "),
        ('"format": 1', '"format": 1, "status": "failed"', "'status' stands twice"),
        ('"format": 1', '"format" 1', "r.json:1:11: bad-record"),
        ('"sha256"', '"hash"', "files[0].sha256: field required"),
        ('"fingerprint"', '"print"', "not the record of a decision"),
        ('"value": 4,', '"value": NaN,', "not a finite number"),
        ('"value": 4,', '"value": 1e999,', "not a finite number"),
        ('"value": 4,', '"value": [4],', "facts.rope_pull.value: "),
        ('"value": 4,', f'"value": {"9" * 400},', "facts.rope_pull.value: "),
        ('"value": 4,', f'"value": {"[" * 100_000},', "bad-record"),
        ('"verdict": "pass"', '"result": "pass"', "parts.allowed[0].checks[0].verdict: field required"),
    ],
    ids=lambda text: text[:20],
)
def test_a_malformed_record_is_refused(record, tmp_path, old, new, said):
    (tmp_path / "r.json").write_text(json.dumps(record).replace(old, new, 1))
    ran = cli("replay", tmp_path / "r.json", *EXAMPLE)
    assert (ran.code, ran.out) == (2, "")
    assert said in ran.err
