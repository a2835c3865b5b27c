"""Every later release must open these files. Never write them again."""

import json

import drivesel
from tests.audit.helpers import replayed, saved
from tests.support import ROOT, cli

RECORD, LOG = (ROOT / "tests" / "fixtures" / "format-1" / name for name in ("record.json", "log.db"))
HEAD = "c3fdf9d266dceca5aebd598d267d7fa00d08e02e366e36a4b1bc3967e54d4ef4"


def test_the_log_opens_and_verifies():
    log = drivesel.Log(LOG)
    assert [(entry.reference, entry.status, entry.part) for entry in log.entries()] == [
        ("A-1001", "ok", "W-800"),
        (None, "out_of_scope", None),
        ("Заказ 1002", "ok", "S-700"),
    ]
    assert (log.verify(HEAD).problems, log.verify().head) == ([], HEAD)
    assert log.record(1) == json.loads(RECORD.read_text(encoding="utf-8"))


def test_every_entry_replays_and_is_shown(tmp_path):
    for number in (1, 2, 3):
        report = replayed(saved(tmp_path, drivesel.Log(LOG).record(number)), "--log", LOG)
        assert (report["result"], report["entries"]) == ("same", [number])
    assert "Required torque" in cli("show", RECORD, "--log", LOG).out
    assert "640 Nm" in cli("show", RECORD).out


def test_the_log_can_be_added_to(library, tmp_path):
    (tmp_path / "log.db").write_bytes(LOG.read_bytes())
    log = drivesel.Log(tmp_path / "log.db")
    assert log.add(library.decide("winch", {})) == 4
    assert log.verify(HEAD).ok
