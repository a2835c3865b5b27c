import json

import pytest

import drivesel
from drivesel import Log, limits
from tests.support import cli, write_files
from tests.web.helpers import example_of

PACK = """
format: 1
inputs: {{load: {{}}}}
checks:
  strong: {{require: part.rating >= load}}
select: {{catalog: hooks, rank: [{rank}]{more}}}
"""


def hooks(folder, more="", rank="part.rating"):
    """With a load of 30.5, 10 of the 40 are allowed."""
    files = {
        "rules/lift.yaml": PACK.format(more=more, rank=rank),
        "catalogs/hooks.yaml": "format: 1\ntitle: Hooks\nsource: Made up\nid: name\ncolumns:\n  rating: {}\n",
        "catalogs/hooks.csv": "name,rating\n" + "".join(f"H{n},{n}\n" for n in range(1, 41)),
    }
    return write_files(folder, files)


def lengths(record):
    return len(record["parts"]["allowed"]), len(record["parts"]["rejected"]), record["parts"].get("counts")


COUNTS = {"allowed": 10, "unverified": 0, "rejected": 30}


def test_a_pack_says_how_many_parts_its_record_lists(tmp_path):
    decision = drivesel.load(hooks(tmp_path, ", max_parts: 2")).decide("lift", {"load": 30.5})
    assert (lengths(decision.to_dict()), len(decision.allowed)) == ((2, 2, COUNTS), 10)
    assert lengths(decision.to_dict(100)) == (10, 30, COUNTS)


def test_only_a_very_large_record_is_shortened_unasked(tmp_path, monkeypatch):
    decision = drivesel.load(hooks(tmp_path)).decide("lift", {"load": 30.5})
    monkeypatch.setattr(limits, "LONG_LIST", 12)
    assert lengths(decision.to_dict()) == (10, 30, None)
    monkeypatch.setattr(limits, "WHOLE_RECORD_PARTS", 39)
    assert lengths(decision.to_dict()) == (10, 12, COUNTS)


@pytest.mark.parametrize(("logged", "printed"), [(3, 3), (3, 20), (20, 3)])
def test_a_shortened_record_replays_whichever_lists_more(tmp_path, logged, printed):
    library, log, record = ("--library", hooks(tmp_path / "works")), tmp_path / "log.db", tmp_path / "r.json"
    cli("run", "lift", "load=30.5", *library, "--max-parts", logged, "--log", log)
    cli("run", "lift", "load=30.5", *library, "--max-parts", printed, "-o", record)
    assert lengths(Log(log).record(1))[1:] == (logged, COUNTS)
    assert lengths(json.loads(record.read_text()))[1:] == (printed, COUNTS)
    assert [cli("replay", record, *against).code for against in (library, ("--log", log))] == [0, 0]


def test_a_listed_part_is_followed_beyond_the_end_of_the_list(tmp_path):
    record = tmp_path / "r.json"
    cli("run", "lift", "load=30.5", "--library", hooks(tmp_path / "old"), "--max-parts", 2, "-o", record)
    ran = cli("replay", record, "--library", hooks(tmp_path / "new", rank="0 - part.rating"))
    assert ran.code == 1
    rows = [line.split() for line in ran.out.splitlines()]
    assert ["first", "allowed", "part", "H31", "H40"] in rows
    assert not any(row[:2] == ["part", "H31"] for row in rows)


def test_batch_shortens_both_its_lines_and_its_entries(tmp_path):
    (cases := tmp_path / "cases.csv").write_text("load,order\n30.5,A\n")
    options = "--library", hooks(tmp_path / "works"), "--log", tmp_path / "log.db", "--max-parts", 5
    line = json.loads(cli("batch", "lift", cases, "-o", "-", *options).out)
    assert lengths(line) == lengths(Log(tmp_path / "log.db").record(1)) == (5, 5, COUNTS)


def test_what_is_written_can_be_read_and_what_could_not_is_not_written(tmp_path, monkeypatch):
    library, record = ("--library", hooks(tmp_path / "works")), tmp_path / "r.json"
    cli("run", "lift", "load=30.5", *library, "-o", record)
    record.write_bytes(record.read_bytes() + b" " * limits.FILE_BYTES)
    assert cli("replay", record, *library).code == 0
    monkeypatch.setattr(limits, "RECORD_BYTES", 1_000)
    for option in ("-o", "--log"):
        assert "--max-parts" in cli("run", "lift", "load=30.5", *library, option, tmp_path / "new.json").err
        assert not (tmp_path / "new.json").exists()


@pytest.mark.parametrize("machine", ["conveyor", "hoist", "mixer", "pump", "screw", "travel"])
def test_a_machines_record_is_small(library, machine):
    record = library.decide(f"{machine}-drive", example_of(library, f"{machine}-drive")).to_dict()
    assert "counts" in record["parts"]
    assert len(json.dumps(record, indent=2)) < 150_000
