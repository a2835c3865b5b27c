"""Curves, formulas, checks, notes and catalog rows."""

import pytest

from drivesel.authoring.edits.draft import EditedStore
from tests.support import write_files
from tests.web.editing.specialist import Specialist, codes, files_in


@pytest.fixture
def owner(editing, winch):
    return Specialist(*editing(winch))


@pytest.fixture
def amender(editing, winch, house):
    return Specialist(*editing(winch, house))


def best(specialist):
    return specialist.winch()["parts"]["allowed"][0]["id"]


@pytest.mark.parametrize(
    ("item", "texts", "old", "new"),
    [
        ("winch/pull", {"formula": "max(load, 2 kN) * heat"}, "load * heat  #", "max(load, 2 kN) * heat  #"),
        ("winch/checks/strong", {"require": "part.rating\n>= 2 * pull"}, "      >= pull", "      >= 2 * pull"),
        ("winch/pull", {"note": "See: #4"}, "guide, 3\n", 'guide, 3\n    note: "See: #4"\n'),
        ("hoist/factor", {"note": "a: b # c"}, "note: As printed.", 'note: "a: b # c"'),
        ("hoist/factor", {"note": ""}, "    note: As printed.\n", ""),
    ],
)
def test_a_text_changes_and_nothing_else(owner, winch, item, texts, old, new):
    before = files_in(winch)
    (name,) = owner.save(owner.texts(item, **texts))
    assert files_in(winch) == before | {name: before[name].replace(old.encode(), new.encode())} != before


def test_points_change_come_and_go(owner, winch):
    before, edit = (winch / "rules/winch.yaml").read_text(), owner.edit("1,3", 1, 0, "winch/heat")
    edit["grids"][0]["rows"][0] = {"band": "10", "cells": ["0.9"]}
    owner.save(edit)
    after = (winch / "rules/winch.yaml").read_text()
    assert after == before.replace("40: 1.2", "40: 1.3").replace("20: 1.0", "10: 0.9")
    assert best(owner) == "D2"


def test_one_curve_of_a_family_changes(editing, house):
    text = (
        "format: 1\ninputs: {x: {}, wet: {type: boolean}}\noutputs: [y]\nrules:\n  y:\n    curve: {of: x, family: wet, "
    )
    text += "below: level, above: level, points: {true: {1: 2, 3: 4}, false: {1: 2, 3: 4}}}\n"
    specialist = Specialist(*editing(write_files(house, {"rules/two.yaml": text})))
    edit = specialist.texts("two/y")
    edit["grids"][1]["rows"][1]["cells"] = ["5"]
    specialist.save(edit)
    assert (house / "rules/two.yaml").read_text() == text.replace("4}}}", "5}}}")


def test_an_amended_curve_with_no_source_says_that_it_is_changed(editing, winch, house):
    text = "format: 1\ninputs: {x: {}}\noutputs: [y]\nrules:\n  y:\n"
    text += "    curve: {of: x, below: level, above: level, points: {1: 2, 3: 4}}\n"
    specialist = Specialist(*editing(write_files(winch, {"rules/bare.yaml": text}), house))
    (name,) = specialist.save(specialist.edit("5", 1, 0, "bare/y"))
    assert "Changed locally: this curve" in (house / name).read_text()


def test_an_amendment_keeps_the_comments_and_says_that_it_is_one(amender, house):
    (formula,) = amender.save(amender.texts("winch/pull", formula="load * heat * 2"))
    (curve,) = amender.save(amender.edit("1.3", 1, 0, "winch/heat"))
    (check,) = amender.save(amender.texts("winch/checks/strong", require="part.rating >= pull / 2"))
    written = {name: data.decode() for name, data in files_in(house).items()}
    assert "    # Not the peak.\n    formula: load * heat * 2  # no shocks\n" in written[formula]
    assert "Changed locally: this rule" in written[formula] and "Changed locally: this check" in written[check]
    assert "40: 1.3  # at the bend" in written[curve] and "Changed locally: this curve" in written[curve]
    assert (amender.winch()["values"]["pull"]["value"], best(amender)) == (26, "D2")


@pytest.mark.parametrize(
    ("item", "field", "text", "code"),
    [
        ("winch/pull", "formula", "lod * heat", "unknown-name"),
        ("winch/pull", "formula", "ambient", "unit-mismatch"),
        ("winch/pull", "formula", " ", "empty-value"),
        ("winch/checks/strong", "require", "part.rating\n>= pul", "unknown-name"),
        ("row:drums/D1", "rating", "101", "out-of-range"),
        ("row:drums/D1", "rating", "1,250", "ambiguous-number"),
    ],
)
def test_an_error_is_told_at_its_field_and_not_saved(amender, house, item, field, text, code):
    edit = amender.texts(item, **{field: text})
    assert [(each["code"], each["field"]) for each in amender.post("check", edit).json()["problems"]] == [(code, field)]
    assert (codes(amender.post("save", edit)), list(house.rglob("*.*"))) == ([code], [])


def test_a_formula_on_base_is_not_copied(editing, winch, house, tmp_path):
    double = "format: 1\namends: winch\nrules:\n  pull: {formula: 2 * base(pull)}\n"
    specialist = Specialist(*editing(winch, write_files(tmp_path / "group", {"rules/double.yaml": double}), house))
    assert codes(specialist.post("save", specialist.texts("winch/pull", note="Twice."))) == ["cannot-patch"]


def test_a_rule_restated_in_one_pack_is_not_amended_for_all(editing, winch, house):
    crane = "format: 1\nextends: winch\nrules:\n  pull: {formula: 2 * load}\n"
    specialist = Specialist(*editing(write_files(winch, {"rules/crane.yaml": crane}), house))
    assert codes(specialist.post("save", specialist.texts("crane/pull", formula="3 * load"))) == ["cannot-patch"]


@pytest.mark.parametrize(
    ("sheet", "old", "new"),
    [
        ('designation,rating [kN],finish\nD1,12.5,"zinc, bright"\n\nD2,20,\n', "D2,20,", "D2,21.5,'=A1"),
        ("Drums\r\ndesignation;rating [N];finish\r\nD1;12500,5;grün\r\nD2;20000;\r\n", "20000;", "21,5 kN;'=A1"),
    ],
)
def test_an_own_row_changes_in_its_cells(editing, winch, sheet, old, new):
    (winch / "catalogs/drums.csv").write_bytes(sheet.encode("cp1252"))
    specialist = Specialist(*editing(winch))
    specialist.save(specialist.texts("row:drums/D2", rating="21500 N", finish="=A1"))
    assert (winch / "catalogs/drums.csv").read_bytes() == sheet.replace(old, new).encode("cp1252")


def test_earlier_rows_are_restated_in_one_series(amender, winch, house):
    before, edit = files_in(winch), amender.texts("row:drums/D1", rating="11")
    assert amender.post("impact", edit).json()["moved"][0]["lines"][0] == "best: D1 -> D2"
    sheet, description = amender.save(edit)
    assert amender.save(amender.texts("row:drums/D2", rating="11.5")) == [sheet]
    assert amender.save(amender.texts("row:drums/D1", rating="10")) == [sheet]
    assert (house / sheet).read_text() == 'designation,rating [kN],finish\nD1,10,"zinc, bright"\nD2,11.5,\n'
    assert "adds_to: drums\n" in (house / description).read_text()
    assert "notice: Confirm the figures.\n" in (house / description).read_text()
    assert (best(amender), files_in(winch)) == ("D3", before)


def test_only_the_packs_that_an_edit_reaches_are_loaded_and_decided(amender, monkeypatch):
    loaded, load = set(), EditedStore.pack
    monkeypatch.setattr(EditedStore, "pack", lambda store, name: loaded.add(name) or load(store, name))
    assert amender.post("impact", amender.texts("winch/pull", formula="load")).json()["decided"] == 1
    assert amender.post("impact", amender.texts("winch/pull", note="Words.")).json()["decided"] == 0
    assert loaded == {"winch"}


def test_scenarios_are_decided_a_slice_at_a_time(amender, monkeypatch):
    monkeypatch.setattr("drivesel.web.editing.page_data._SLICE_SECONDS", -1)
    replies = [amender.post("impact", amender.edit("2")).json() for _ in range(3)]
    assert [(each["decided"], each["left"], len(each["moved"])) for each in replies] == [(1, 1, 1), *[(2, 0, 1)] * 2]


def test_an_error_in_a_further_pack_stops_the_save(editing, winch, house):
    crane = "format: 1\nuse: [winch]\nselect: {catalog: drums}\noutputs: [heat, pull, twice]\n"
    crane += "rules:\n  twice: {source: x, curve: {of: heat, points: {1: 1, 1.5: 2}}}\n"
    specialist = Specialist(*editing(write_files(winch, {"rules/crane.yaml": crane}), house))
    edit = specialist.edit("1.9", 2, 0, "winch/heat")
    assert codes(specialist.post("check", edit)) == []
    assert codes(specialist.post("impact", edit)) == codes(specialist.post("save", edit)) == ["curve-gap"]
