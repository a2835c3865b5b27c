import json
import re

import pytest

from tests.web.editing.specialist import Specialist, codes, files_in


@pytest.fixture
def owner(editing, winch):
    return Specialist(*editing(winch))


def revert(specialist, number):
    return specialist.post("save", specialist.texts(f"save:{number}") | {"reason": "A slip"})


def by_hand(path, old, new):
    path.write_text(text := path.read_text().replace(old, new))
    return text


def test_a_save_and_its_revert_are_both_kept(owner, winch):
    before, fingerprint = files_in(winch), owner.winch()["fingerprint"]
    owner.save(owner.texts("winch/pull", formula="load") | {"reason": "Erratum 3"})
    assert revert(owner, 1).status_code == 200
    assert (files_in(winch), owner.winch()["fingerprint"]) == (before, fingerprint)
    saves = owner.get("history")["items"]
    assert [(each["reason"], each["reverts"]) for each in saves] == [("A slip", 1), ("Erratum 3", None)]
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ", saves[0]["time"])
    assert codes(revert(owner, 1)) == ["already-reverted"]


def test_a_save_needs_a_reason(owner):
    assert codes(owner.post("save", owner.edit("2") | {"reason": " "})) == ["no-reason"]
    assert (owner.factor(), owner.get("history")["items"]) == (1.6, [])


@pytest.mark.parametrize(("item", "texts"), [("winch/pull", {"formula": "load"}), ("row:drums/D1", {"rating": "11"})])
def test_new_files_go_and_come_back(editing, winch, house, item, texts):
    amender = Specialist(*editing(winch, house))
    amender.save(amender.texts(item, **texts))
    saved = files_in(house)
    assert amender.post("impact", amender.texts("save:1")).json()["moved"][0]["name"] == "winch/warm"
    assert (revert(amender, 1).status_code, files_in(house)) == (200, {})
    assert (revert(amender, 2).status_code, files_in(house)) == (200, saved)


def test_a_change_by_hand_elsewhere_stays_and_is_told(owner, winch):
    owner.save(owner.edit("2"))
    text = by_hand(winch / "rules/hoist.yaml", "up to 16 h: 8", "up to 16 h: 9")
    assert codes(owner.post("check", owner.texts("save:1"))) == ["changed-since"]
    assert revert(owner, 1).status_code == 200
    assert (winch / "rules/hoist.yaml").read_text().split() == text.replace("2]", "1.6]").split()


def test_a_change_by_hand_in_the_same_line_is_not_overwritten(owner, winch):
    owner.save(owner.edit("2"))
    opened_earlier = owner.texts("save:1")
    text = by_hand(winch / "rules/hoist.yaml", "1.25", "1.3")
    assert codes(owner.post("save", opened_earlier)) == ["changed-meanwhile"]
    assert (codes(revert(owner, 1)), (winch / "rules/hoist.yaml").read_text()) == (["changed-since"], text)


def test_an_amendment_changed_by_hand_is_not_removed(editing, winch, house):
    amender = Specialist(*editing(winch, house))
    (name,) = amender.save(amender.edit("2"))
    text = by_hand(house / name, "format: 1", "format: 1  # Ours.")
    assert (codes(revert(amender, 1)), (house / name).read_text()) == (["changed-since"], text)


def test_a_revert_goes_through_the_proof(owner, winch):
    owner.save(owner.texts("winch/pull", formula="load"))
    by_hand(winch / "rules/winch.yaml", "  heat:", "  warmth:")
    assert "unknown-name" in codes(revert(owner, 1))


def test_format_1_opens(owner, winch):
    file = {"name": "catalogs/new.csv", "before": None, "after": "YSxiCg=="}
    save = {"format": 1, "time": "2025-01-02T03:04:05Z", "reason": "Why", "item": "x", "label": "X", "packs": []}
    (winch / ".drivesel-history").mkdir()
    (winch / ".drivesel-history/000001.json").write_text(json.dumps(save | {"reverts": None, "files": [file]}))
    assert owner.open("save:1")["files"][0]["lines"] == ["+a,b"]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ('"format": 1', '"format": 2', "unknown-format"),
        ("}", "", "bad-history"),
        ("rules/", "rules/../../", "bad-history"),
    ],
)
def test_a_damaged_save_is_told_and_holds_nothing_back(owner, winch, old, new, code):
    owner.save(owner.edit("2"))
    by_hand(winch / ".drivesel-history/000001.json", old, new)
    assert owner.open("save:1")["problems"][0]["code"] == code
    owner.save(owner.edit("3"))
    assert [each["label"] for each in owner.get("history")["items"]] == ["Duty factor", "Unreadable"]


def test_nothing_is_saved_that_cannot_be_kept(owner, winch):
    (winch / ".drivesel-history").write_text("")
    assert (codes(owner.post("save", owner.edit("2"))), owner.factor()) == (["cannot-write"], 1.6)
