"""Trying a case, the history, and what is not a table, in a browser."""

import os
import re
from pathlib import Path

import pytest

from drivesel.audit.log import Log
from tests.web.editing.specialist import files_in

expect = pytest.importorskip("playwright.sync_api").expect

AXE = Path(__file__).parents[3] / "node_modules/axe-core/axe.min.js"


@pytest.fixture
def desk(page, serve, editing, winch, house, tmp_path):
    editor, app = editing(winch, house, log=tmp_path / "orders.db")
    Log(tmp_path / "orders.db").add(editor.library().decide("winch", {"load": "15000 N", "ambient": 20}), "Order 77")
    page.goto(f"{serve(app)}edit#token={editor.token}")
    page.on("dialog", lambda dialog: dialog.accept())
    return page


def open_item(page, shelf, name):
    page.get_by_role("button", name=shelf, exact=True).click()
    if shelf != "History":
        page.get_by_label("Find a").fill(name)
    page.get_by_label("What to edit").get_by_role("button", name=name).click()
    expect(page.get_by_role("heading", level=2, name=name)).to_be_focused()


def save(page, reason="A test", button="Save"):
    page.get_by_label("Reason for").fill(reason)
    page.get_by_role("button", name=button, exact=True).click()
    expect(page.get_by_role("status")).to_contain_text("The next decision uses it")


def sides(page, label):
    return page.locator(".sides tr", has_text=label).get_by_role("cell")


def test_a_case_is_tried_typed_and_from_the_log(desk, house):
    open_item(desk, "Rules", "Design pull")
    desk.get_by_label("Formula").fill("load * heat * 1.5")
    desk.get_by_text("Try a case before saving").click()
    desk.get_by_role("button", name="Add the fact").click()
    desk.keyboard.type("ten")
    expect(desk.get_by_role("alert")).to_contain_text("not a number")
    desk.get_by_label("Start from a scenario").select_option(label="Warm hall")
    expect(sides(desk, "Design pull")).to_contain_text(["12 kN", "18 kN"])
    desk.get_by_label("Load, kN").fill("5")
    expect(sides(desk, "Design pull")).to_contain_text(["6 kN", "9 kN"])
    desk.get_by_role("button", name="Order 77").click()
    expect(sides(desk, "Best part")).to_contain_text(["D2", "D3"])
    desk.get_by_label("Formula").fill("load * heat * 3")
    expect(sides(desk, "Status")).to_contain_text(["ok", "failed"])
    assert files_in(house) == {}


def test_a_formula_shows_its_error_and_its_save_is_reverted(desk, house):
    open_item(desk, "Rules", "Design pull")
    desk.get_by_label("Formula").fill("lod * heat")
    expect(desk.get_by_label("Formula")).to_have_accessible_description(re.compile("did you mean 'load'", re.I))
    desk.get_by_label("Formula").fill("load * heat * 2")
    desk.get_by_label("Note").fill("Doubled.")
    desk.get_by_role("button", name="Save", exact=True).click()
    expect(desk.get_by_label("Reason for the change")).to_be_focused()
    save(desk, "<b>Erratum</b> 3")
    assert b"Doubled." in files_in(house)["rules/amendments/winch-pull.yaml"]
    open_item(desk, "History", "Save 1")
    expect(desk.get_by_text("Reason: <b>Erratum</b> 3")).to_be_visible()
    expect(desk.get_by_text("pull: 24 kN -> 12 kN")).to_be_visible()
    save(desk, "A slip", "Revert this save")
    expect(desk.get_by_role("button", name="Save 2")).to_contain_text("reverts save 1 · A slip")
    assert files_in(house) == {}


def test_a_point_moves_by_keyboard_and_pointer_within_its_range(desk, house):
    open_item(desk, "Rules", "Heat factor")
    expect(desk.get_by_text("Allowed range: from 0.5 up to 2")).to_be_visible()
    point, value = desk.get_by_role("slider", name="Point 2"), desk.get_by_label("Value of point 2")
    point.click()
    expect(value).to_have_value("1.2")
    for key in ("ArrowUp", "Shift+ArrowUp", "ArrowRight"):
        desk.keyboard.press(key)
    expect(point).to_have_attribute("aria-valuetext", "1.31 at 41")
    point.drag_to(desk.get_by_role("slider", name="Point 3"))
    expect(value).to_have_value("1.5")
    value.fill("2.5")
    expect(value).to_have_accessible_description(re.compile("outside the range: from 0.5 up to 2"))
    expect(desk.get_by_role("button", name="Save", exact=True)).to_be_disabled()
    value.fill("1.3")
    save(desk)
    assert b"41: 1.3  # at the bend" in files_in(house)["rules/amendments/winch-heat.yaml"]


def test_a_check_and_a_catalog_row_show_their_impact(desk, house):
    open_item(desk, "Rules", "Strong enough")
    desk.get_by_label("Requires").fill("part.rating >= 2 * pull")
    expect(desk.get_by_text("best: D1 -> D3")).to_be_visible()
    open_item(desk, "Catalog rows", "D1")
    expect(desk.get_by_text("Allowed: over 0 up to 100")).to_be_visible()
    desk.get_by_label("Rating, kN").fill("11")
    expect(desk.get_by_text("best: D1 -> D2")).to_be_visible()
    save(desk)
    assert b"D1,11," in files_in(house)["catalogs/amendments/drums-changes.csv"]


def test_typing_does_not_wait_for_the_impact(desk):
    desk.route("**/edit/impact", lambda _route: None)
    open_item(desk, "Rules", "Design pull")
    with desk.expect_request("**/edit/impact"):
        desk.get_by_label("Formula").fill("load")
    desk.get_by_label("Formula").fill("load *")
    expect(desk.get_by_label("Formula")).to_have_attribute("aria-invalid", "true")


def test_every_view_is_accessible_in_light_and_dark_and_fits_a_phone(desk):
    if not AXE.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("axe-core is not installed: run npm install")
    desk.evaluate(AXE.read_text(encoding="utf-8"))

    def check():
        for scheme, width in (("dark", 375), ("light", 1280)):
            desk.emulate_media(color_scheme=scheme)
            desk.set_viewport_size({"width": width, "height": 900})
            violations = desk.evaluate("axe.run().then((result) => result.violations)")
            assert [(each["id"], each["nodes"][0]["html"]) for each in violations] == []
            assert desk.evaluate("document.documentElement.scrollWidth") <= width

    open_item(desk, "Rules", "Duty factor")
    desk.get_by_label("heavy, over 8 h").fill("x")
    expect(desk.locator(".problem.error")).to_be_visible()
    check()
    open_item(desk, "Rules", "Heat factor")
    desk.get_by_label("Value of point 2").fill("1.3")
    desk.get_by_text("Try a case before saving").click()
    desk.get_by_label("Start from a scenario").select_option(label="Warm hall")
    expect(desk.get_by_text("The answer changes.")).to_be_visible()
    check()
    open_item(desk, "Rules", "Strong enough")
    desk.get_by_label("Requires").fill("part.rating >= pul")
    expect(desk.locator(".problem.error")).to_be_visible()
    check()
    open_item(desk, "Catalog rows", "D1")
    desk.get_by_label("Rating, kN").fill("11")
    save(desk)
    check()
    open_item(desk, "History", "Save 1")
    expect(desk.get_by_role("status")).to_have_text("Not reverted yet.")
    check()
