import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest
from fastapi.testclient import TestClient

from drivesel.authoring.checking.library_problems import check_library
from drivesel.library.loading import store_of
from drivesel.web.app import create_app
from tests.support import write_files
from tests.web.editing.specialist import Specialist, codes, files_in

AMENDMENT = "rules/amendments/hoist-factor.yaml"


@pytest.fixture
def amender(editing, maker, house):
    return Specialist(*editing(maker, house))


@pytest.fixture
def owner(editing, maker):
    return Specialist(*editing(maker))


def test_an_own_table_changes_in_one_line(owner, maker):
    before = files_in(maker)
    assert owner.post("save", owner.edit("1,75")).status_code == 200
    assert files_in(maker) == before | {"rules/hoist.yaml": before["rules/hoist.yaml"].replace(b"1.6]", b"1.75]")}
    assert owner.factor() == 1.75


def test_an_earlier_table_is_amended_once(amender, maker, house):
    before = files_in(maker)
    assert amender.save(amender.edit("1.8")) == [AMENDMENT]
    first = (house / AMENDMENT).read_text()
    assert amender.save(amender.edit("1.9")) == [AMENDMENT]
    assert files_in(house) == {AMENDMENT: first.replace("1.8", "1.9").encode()}
    assert files_in(maker) == before
    assert amender.factor() == 1.9
    table = amender.open()
    assert (table["label"], table["source"]) == ("Duty factor", "The hoist guide, table 1")
    assert table["fields"][-1]["text"].startswith("As printed. Changed locally")


def test_an_amendment_of_an_earlier_library_is_not_displaced(editing, maker, house, tmp_path):
    earlier = Specialist(*editing(maker, house))
    earlier.post("save", earlier.edit("1.8"))
    later = Specialist(*editing(maker, house, write_files(tmp_path / "branch", {"rules/.keep": ""})))
    assert later.save(later.edit("1.9")) == ["rules/amendments/hoist-factor-2.yaml"]
    assert later.factor() == 1.9
    assert later.open()["fields"][-1]["text"].count("Changed locally") == 1


def test_a_table_under_a_formula_is_not_amended_twice(editing, maker, house):
    floor = "format: 1\namends: hoist\nrules:\n  factor: {formula: 'max(base(factor), 1.2)'}\n"
    specialist = Specialist(*editing(maker, write_files(house, {"rules/floor.yaml": floor})))
    assert "floor.yaml:4" in specialist.open("hoist/base(factor)")["locked"][0]["hint"]
    assert codes(specialist.post("save", specialist.edit("2", table="hoist/base(factor)"))) == ["cannot-patch"]
    assert list(files_in(house)) == ["rules/floor.yaml"]


def test_a_table_of_a_later_library_is_not_edited(editing, maker, house):
    specialist = Specialist(*editing(house, maker, edited=house))
    assert codes(specialist.post("save", specialist.edit("2"))) == ["cannot-patch"]


def test_a_preview_tells_the_impact_and_writes_nothing(amender, house):
    edit = amender.edit("1.8")
    assert amender.post("check", edit).json()["files"][0]["name"] == AMENDMENT
    impact = amender.post("impact", edit).json()
    assert (impact["decided"], [each["name"] for each in impact["moved"]]) == (2, ["hoist/busy"])
    assert impact["moved"][0]["lines"] == ["factor: 1.6 -> 1.8"]
    assert (files_in(house), amender.factor()) == ({}, 1.6)


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("9,50", "9.50"),
        ("\u00a09 ", "9"),
        ("1 cm", "10"),
        ("1 250,5", "1250.5"),
        ("STOP: Too long", "{stop: Too long}"),
        ("{unknown: Not printed}", "{unknown: Not printed}"),
        ("stop: a}\nrules: {b: *c} # d", '{stop: "a} rules: {b: *c} # d"}'),
    ],
)
def test_a_cell_is_written_as_rule_files_have_it(owner, typed, written):
    lines = owner.post("check", owner.edit(typed, 0, 0, "hoist/rope")).json()["files"][0]["lines"]
    assert lines == ["-        up to 16 h: 8", f"+        up to 16 h: {written}"]


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("", "empty-value"),
        ("stop", "empty-value"),
        ("1,250", "ambiguous-number"),
        ("1], x: [2", "not-a-number"),
        ("#DIV/0!", "not-a-number"),
        ("1\x00", "bad-value"),
    ],
)
def test_a_bad_cell_is_told_at_the_cell_and_not_saved(amender, house, typed, code):
    edit = amender.edit(typed, 1, 0)
    (problem,) = amender.post("check", edit).json()["problems"]
    assert (problem["code"], problem["at"]) == (code, {"row": 1, "column": 0})
    assert (amender.post("save", edit).status_code, files_in(house)) == (422, {})


def test_a_gap_is_what_check_finds_and_is_not_saved(owner, maker):
    edit, before = owner.edit("1.6"), files_in(maker)
    edit["grids"][0]["headings"][1]["band"] = "over 9,5 h"
    (problem,) = owner.post("check", edit).json()["problems"]
    assert problem["at"] == {"row": None, "column": 1}
    assert (codes(owner.post("save", edit)), files_in(maker)) == (["table-gap"], before)
    (maker / "rules/hoist.yaml").write_bytes(before["rules/hoist.yaml"].replace(b"over 8 h", b"over 9.5 h"))
    assert [each.message for each in check_library(store_of(owner.editor.library()))] == [problem["message"]]


def test_a_band_given_twice_is_told_at_the_second(owner):
    edit = owner.edit("1.6")
    edit["grids"][0]["rows"][1]["band"] = "light"
    (problem,) = owner.post("check", edit).json()["problems"]
    assert (problem["code"], problem["at"]) == ("repeated-key", {"row": 1, "column": None})


WORDS = """
    format: 1
    inputs: {wet: {type: boolean}}
    rules:
      seal: {table: {rows: wet, values: {true: lip, false: none}}}
      gap: {table: {rows: wet, values: {true: 2 mm, false: 3 mm}}}
      is_sealed: {formula: seal == "lip"}
    outputs: [is_sealed, gap]
"""


def test_an_edit_that_breaks_another_rule_is_not_saved(editing, house):
    specialist = Specialist(*editing(write_files(house, {"rules/seal.yaml": WORDS})))
    (problem,) = specialist.post("save", specialist.edit("felt", 0, 0, "seal/seal")).json()["problems"]
    assert (problem["code"], problem["line"]) == ("unknown-choice", 6)


def test_cells_that_carry_the_unit_keep_it(editing, house):
    specialist = Specialist(*editing(write_files(house, {"rules/seal.yaml": WORDS})))
    assert specialist.post("save", specialist.edit("4", 0, 0, "seal/gap")).status_code == 200
    assert "{true: 4 mm, false: 3 mm}" in (house / "rules/seal.yaml").read_text()


@pytest.mark.parametrize(
    "change",
    [
        {"rows": []},
        {"headings": []},
        {"rows": [{"band": "any", "cells": ["1"]}]},
        {"rows": [{"band": "any", "was": -1, "cells": ["1", "2"]}]},
        {"headings": [{"band": "a", "was": 1}, {"band": "b", "was": 0}]},
        {"rows": [{"band": "any", "cells": [1, None]}]},
    ],
)
def test_a_grid_of_the_wrong_shape_is_refused(owner, change):
    edit = owner.edit("2")
    edit["grids"][0] |= change
    assert owner.post("save", edit).status_code == 422


def test_an_unknown_table_is_not_found(owner):
    assert owner.post("save", owner.edit("2") | {"id": "../hoist"}).status_code == 404


def test_a_file_changed_meanwhile_is_left_alone(owner, maker):
    edit, path = owner.edit("2"), maker / "rules/hoist.yaml"
    path.write_text(by_hand := path.read_text() + "# By hand.\n")
    assert (codes(owner.post("save", edit)), path.read_text()) == (["changed-meanwhile"], by_hand)


def test_of_saves_at_one_moment_one_wins(amender):
    edits = [amender.edit(str(number)) for number in range(2, 6)]
    with ThreadPoolExecutor(4) as threads:
        statuses = [reply.status_code for reply in threads.map(amender.post, ["save"] * 4, edits)]
    assert sorted(statuses) == [200, 422, 422, 422]
    assert amender.factor() == 2 + statuses.index(200)


@pytest.mark.parametrize("link", ["rules", "rules/amendments", "rules/hoist.yaml"])
def test_nothing_is_written_through_a_link(editing, maker, house, tmp_path, link):
    outside = tmp_path / "outside"
    outside.mkdir()
    if link == "rules":
        (house / link).rmdir()
    target = shutil.copy(maker / link, outside) if link.endswith(".yaml") else outside
    try:
        (house / link).symlink_to(target)
    except OSError:
        pytest.skip("links cannot be made here")
    specialist, before = Specialist(*editing(maker, house)), (files_in(outside), list(outside.iterdir()))
    assert codes(specialist.post("save", specialist.edit("2"))) == ["outside-folder"]
    assert (files_in(outside), list(outside.iterdir())) == before


@pytest.mark.parametrize("route", ["check", "impact", "try", "save"])
def test_only_the_token_from_the_own_origin_gets_in(amender, house, route):
    further = {"save": {"reason": "A test"}, "try": {"pack": "hoist", "facts": {}}}
    edit, path = amender.edit("2") | further.get(route, {}), f"/edit/{route}"
    stranger = TestClient(amender.client.app)
    for headers in ({}, {"X-Drivesel-Token": "wrong"}, {"X-Drivesel-Token": "é".encode()}):
        assert codes(stranger.post(path, json=edit, headers=headers)) == ["bad-token"]
    for origin in ("https://shop.example", "http://testserver:81", "null"):
        assert codes(amender.client.post(path, json=edit, headers={"Origin": origin})) == ["foreign-origin"]
    asking_first = {"Origin": "https://shop.example", "Access-Control-Request-Method": "POST"}
    assert "access-control-allow-origin" not in stranger.options(path, headers=asking_first).headers
    assert files_in(house) == {}
    assert amender.client.post(path, json=edit, headers={"Origin": "http://testserver"}).status_code == 200


def test_every_route_but_the_page_is_guarded(amender):
    stranger, routes = TestClient(amender.client.app), amender.editor.router.routes[1:]
    assert len(routes) == 11
    for method, path in ((min(route.methods), route.path) for route in routes):
        assert codes(stranger.request(method, path)) == ["bad-token"]
        assert codes(amender.client.request(method, path, headers={"Origin": "null"})) == ["foreign-origin"]


def test_the_page_holds_no_token_and_cannot_be_framed(amender):
    reply = TestClient(amender.client.app).get("/edit")
    assert "frame-ancestors 'none'" in reply.headers["content-security-policy"]
    assert reply.status_code == 200 and amender.editor.token not in reply.text


def test_without_editing_the_routes_do_not_exist(amender):
    client = TestClient(create_app(amender.editor.library()))
    statuses = {client.request(min(route.methods), route.path).status_code for route in amender.editor.router.routes}
    assert statuses == {404}


@pytest.mark.parametrize(
    ("name", "text"),
    [("hoist.yaml", "format: 1\nrules: ["), ("typo.yaml", "format: 1\namends: hoist\nrules: {factor: {formula: x}}")],
)
def test_a_broken_file_leaves_the_last_good_rules_serving(amender, house, name, text):
    amender.post("save", amender.edit("1.8"))
    (house / "rules" / name).write_text(text)
    assert amender.factor() == 1.8
    assert {problem.file for problem in amender.editor.problems} == {str(house / "rules" / name)}
    assert codes(amender.post("save", amender.edit("1.9")))[0] == "broken-library"
    (house / "rules" / name).unlink()
    assert amender.editor.problems == []
    (house / AMENDMENT).unlink()
    assert amender.factor() == 1.6


def test_a_pack_broken_from_the_start_holds_nothing_back(editing, maker, house):
    specialist = Specialist(*editing(maker, write_files(house, {"rules/half-done.yaml": "format: 1\nrules: ["})))
    assert specialist.post("save", specialist.edit("1.8")).status_code == 200
    assert (specialist.factor(), specialist.editor.problems) == (1.8, [])


def test_the_library_stays_the_same_object_until_its_files_differ(owner, maker):
    library = owner.editor.library()
    (maker / "rules/hoist.yaml").touch()
    assert owner.editor.library() is library
