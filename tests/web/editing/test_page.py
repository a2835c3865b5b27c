import re

import pytest
from fastapi import FastAPI

expect = pytest.importorskip("playwright.sync_api").expect

PASTE = """(field, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
}"""


@pytest.fixture
def address(page, serve, editing, maker, house):
    """Under a prefix, with the page open at the duty factor."""
    editor, app = editing(maker, house)
    outer = FastAPI()
    outer.mount("/drives", app)
    address = serve(outer) + "drives/"
    page.goto(f"{address}edit#token={editor.token}")
    page.get_by_text("Hoist", exact=True).click()
    page.get_by_role("button", name="Duty factor").click()
    expect(page.get_by_role("heading", name="Duty factor")).to_be_focused()
    return address


def press(page, name):
    if name == "Save":
        page.get_by_label("Reason for the change").fill("A test")
    page.get_by_role("button", name=name, exact=True).click()


def grid_texts(page):
    return page.locator(".grid input").evaluate_all("fields => fields.map((field) => field.value)")


def test_a_saved_cell_changes_the_next_decision(page, address):
    configurator = page.context.new_page()
    configurator.goto(f"{address}packs/hoist")
    configurator.get_by_role("button", name="Show an example").click()
    factor = configurator.get_by_role("button", name="Duty factor").first
    expect(factor).to_contain_text("1.6")

    cell = page.get_by_label("heavy, over 8 h")
    cell.fill("1.o5")
    expect(cell).to_have_attribute("aria-invalid", "true")
    expect(page.get_by_role("button", name="Save", exact=True)).to_be_disabled()
    cell.fill("1,85")
    expect(page.get_by_text("This changes 1 of 2 scenarios.")).to_be_visible()
    expect(page.get_by_text("factor: 1.6 -> 1.85")).to_be_visible()
    press(page, "Save")
    expect(page.get_by_role("status")).to_contain_text("Saved in rules/amendments/hoist-factor.yaml")
    expect(cell).to_have_value("1.85")

    configurator.reload()
    expect(factor).to_contain_text("1.85")
    assert "token" not in page.url


def test_a_pasted_table_grows_the_grid_and_can_be_undone(page, address, house):
    before = grid_texts(page)
    block = "\tup to 8 h\tover 8 h up to 16,5 h\tover 16,5 h\r\nlight\t1,0\t1,1\t1,2\r\nheavy\t1,25\t1,6\t"
    block += '"stop: Ask\nus ""first""."\r\n'
    page.get_by_label("Band of column 1").evaluate(PASTE, block)
    press(page, "Undo")
    assert grid_texts(page) == before
    page.get_by_label("Band of column 1").evaluate(PASTE, block)
    press(page, "Save")
    expect(page.get_by_role("status")).to_contain_text("Saved")
    assert (house / "rules/amendments/hoist-factor.yaml").read_text().splitlines()[-4:] == [
        "      headings: [up to 8 h, over 8 h up to 16.5 h, over 16.5 h]",
        "      values:",
        "        light: [1.0,  1.1, 1.2]",
        r'        heavy: [1.25, 1.6, {stop: "Ask us \"first\"."}]',
    ]


def test_pasted_signs_become_bands(page, address):
    page.get_by_label("Band of column 1").evaluate(PASTE, "<= 8\t8-16\t> 16\n1\t1.1\t1.2\n1.25\t1.6\t1.8\n")
    expect(page.get_by_role("status")).to_have_text("Not saved yet.")
    assert grid_texts(page)[:3] == ["up to 8", "over 8 up to 16", "over 16"]
    page.get_by_label("Band of column 1").evaluate(PASTE, "0-8\t8-16\n")
    expect(page.get_by_label("Band of column 2")).to_have_accessible_description(re.compile("whether 8 belongs"))
    expect(page.get_by_role("button", name="Save", exact=True)).to_be_disabled()


def test_bands_come_and_go_by_keyboard(page, address):
    page.get_by_label("Remove column 1").press("Enter")
    expect(page.get_by_label("Band of column 1")).to_have_accessible_description(re.compile("has no value"))
    page.get_by_label("Add a first column").press("Enter")
    for text in ("up to 8 h", "0.9", "1.2"):
        page.keyboard.type(text)
        page.keyboard.press("ArrowDown")
    assert grid_texts(page) == ["up to 8 h", "over 8 h", "light", "0.9", "1.1", "heavy", "1.2", "1.6"]
    expect(page.get_by_text("factor: 1 -> 0.9")).to_be_visible()


def test_unsaved_edits_are_not_left_without_a_warning(page, address):
    page.get_by_label("heavy, over 8 h").fill("2")
    page.on("dialog", lambda dialog: dialog.dismiss())
    for leave, kind in ((page.get_by_role("button", name="Rope"), "confirm"), (page.locator(".brand"), "beforeunload")):
        with page.expect_event("dialog") as dialog:
            leave.click(no_wait_after=True)
        assert dialog.value.type == kind
    expect(page.get_by_label("heavy, over 8 h")).to_have_value("2")


def test_markup_shows_as_text(page, address):
    page.get_by_role("button", name="Rope").click()
    expect(page.get_by_role("heading", level=2)).to_contain_text("Rope <img src=x")
    expect(page.get_by_label("Row 2, column 1")).to_have_value("unknown: <b>Ask</b> the maker.")
    page.get_by_label("Row 1, column 1").fill("<b>9</b>")
    expect(page.locator(".problems")).to_contain_text("'<b>9</b>' is not a number")
    page.get_by_label("Row 1, column 1").fill("stop: <b>No</b>")
    expect(page.locator(".lines")).to_contain_text("<b>No</b>")
    expect(page.locator("main :is(img, b)")).to_have_count(0)


def test_a_file_broken_by_hand_is_told_and_the_last_good_rules_serve(page, address, house):
    (house / "rules/hoist.yaml").write_text("format: 1\nrules: [")
    expect(page.get_by_role("alert")).to_contain_text(re.compile(r"last good rules.*rules/hoist\.yaml", re.DOTALL))
    page.goto(f"{address}packs/hoist")
    page.get_by_role("button", name="Show an example").click()
    expect(page.get_by_role("button", name="Duty factor").first).to_contain_text("1.6")
    expect(page.get_by_text("A rule file is broken")).to_be_visible()


def test_an_edit_outlives_a_refused_save(page, address, maker, house):
    page.get_by_label("heavy, over 8 h").fill("2")
    expect(page.get_by_role("status")).to_have_text("Not saved yet.")
    (house / "rules/hoist.yaml").write_text((maker / "rules/hoist.yaml").read_text().replace("1.6", "1.7"))
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("has changed since")
    expect(page.get_by_label("heavy, over 8 h")).to_have_value("2")
    page.on("dialog", lambda dialog: dialog.accept())
    press(page, "Load it again")
    expect(page.get_by_label("heavy, over 8 h")).to_have_value("1.7")


def test_without_the_token_the_page_says_where_to_get_it(page, address):
    other_tab = page.context.new_page()
    other_tab.goto(f"{address}edit")
    expect(other_tab.get_by_role("alert")).to_contain_text("open the address that 'drivesel serve --edit' printed")
