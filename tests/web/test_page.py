"""The page, in a real browser."""

import io
import json
import re

import pytest
from fastapi import FastAPI
from pypdf import PdfReader

from drivesel import load
from drivesel.problems import Problem
from drivesel.web import create_app
from drivesel.web.app import build_app
from drivesel.web.library_provider import FixedRules
from tests.web.helpers import BUNDLED_PACKS

expect = pytest.importorskip("playwright.sync_api").expect

CURRENT = ".answer[data-state=current]"
CONVEYOR = {
    "Load torque": "0.3 kNm",
    "Output speed": "48",
    "Running time per day": "8 h",
    "Starts per hour": "200",
    "Inertia factor": "1,25",
    "Overload ratio": "1.3",
    "Pitch diameter": "154.3",
    "Number of teeth": "19",
}


@pytest.fixture
def site(serve, library):
    return serve(create_app(library))


@pytest.fixture
def winch(page, site):
    """The boat ramp: 4 kN on a 200 mm drum, times 1.6, is 640 Nm."""
    page.goto(f"{site}packs/winch")
    press(page, "Show an example")
    press(page, "They hold for my case")
    expect_answer(page, "W-800")
    return page


def expect_answer(page, text):
    expect(page.locator(f"{CURRENT} h2")).to_have_text(text)


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def test_the_conveyors_gear_unit_is_selected_under_a_prefix(page, serve, library):
    shop = FastAPI()
    shop.mount("/sizing", create_app(library))
    page.goto(f"{serve(shop)}sizing")
    page.get_by_role("link", name="Gear unit selection").click()
    expect(page.locator(CURRENT)).to_contain_text("facts are needed")
    expect(page.get_by_label("Output speed")).to_have_attribute("aria-required", "true")
    page.get_by_label("Transmission element").select_option("roller chain")
    for label, text in CONVEYOR.items():
        page.get_by_label(label, exact=True).fill(text)
    expect_answer(page, "H062-29.33")
    expect(page.get_by_label("Load torque")).to_have_accessible_description(re.compile("Read as 300 Nm"))
    expect(page.get_by_role("button", name="Required torque 480 Nm")).to_be_visible()
    expect(page.locator("figure .plot-mark").first).to_be_visible()


def test_a_derivation_opens_by_keyboard_with_the_matched_cell_marked(winch):
    value = winch.get_by_role("button", name="Required torque 640 Nm")
    value.press("Enter")
    dialog = winch.get_by_role("dialog")
    expect(dialog).to_contain_text("Example sizing guide (made up), section 3")
    dialog.get_by_role("button", name="Service factor").press("Enter")
    expect(dialog.locator("mark")).to_have_text(["1.6"])
    expect(dialog.locator("th.matched")).to_have_text(["up to 8 h", "heavy"])
    expect(dialog.locator("tbody tr:nth-child(3) td:nth-of-type(1) mark")).to_be_visible()
    press(winch, "Back")
    expect(dialog.locator("h2")).to_have_text("Required torque")
    winch.keyboard.press("Escape")
    expect(value).to_be_focused()


def test_a_bad_value_is_told_at_its_field_and_corrected(winch):
    field = winch.get_by_label("Rope pull")
    field.fill("10 hp")
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(winch.locator(".field.invalid")).to_contain_text("'hp' is a power")
    expect(winch.locator(CURRENT)).to_have_count(0)
    expect(winch.locator(".rest")).to_have_attribute("inert", "")
    field.fill("2000 N")
    expect(field).to_have_attribute("aria-invalid", "false")
    expect(winch.get_by_role("button", name="Required torque 320 Nm")).to_be_visible()


def test_a_slow_reply_never_overwrites_a_newer_one(winch):
    held = []
    winch.route("**/view", lambda route: held.append(route), times=1)
    with winch.expect_request("**/view") as slow:
        winch.get_by_label("Rope pull").fill("400")
    expect(winch.locator(".answer")).to_have_attribute("data-state", "pending")
    winch.get_by_label("Rope pull").fill("9")
    expect_answer(winch, "W-1600")
    winch.evaluate("() => { window.late = 0; addEventListener('decision', () => window.late++) }")
    held[0].continue_()
    assert slow.value.response().json()["result"]["status"] == "failed"
    press(winch, "Required torque 1440 Nm")  # A whole exchange, by the end of which the slow reply has been handled.
    expect(winch.locator(".outcome")).to_have_text("1440 Nm")
    assert winch.evaluate("window.late") == 0
    expect_answer(winch, "W-1600")


def test_a_server_that_is_away_leaves_no_result_looking_current(winch):
    winch.route("**/view", lambda route: route.abort(), times=1)
    winch.get_by_label("Rope pull").fill("9")
    expect(winch.get_by_role("alert")).to_contain_text("cannot be reached")
    expect(winch.locator(CURRENT)).to_have_count(0)
    press(winch, "Try again")
    expect_answer(winch, "W-1600")


def test_the_address_shares_the_case(winch):
    winch.get_by_label("Rope pull").fill("4,5 kN")
    winch.get_by_label("Rope diameter").fill("")
    winch.get_by_label("Units").select_option("imperial")
    expect_answer(winch, "W-900")
    press(winch, "W-1600")
    press(winch, "Choose it")
    expect_answer(winch, "W-1600")
    other = winch.context.new_page()
    other.goto(winch.url)
    expect_answer(other, "W-1600")
    expect(other.get_by_label("Rope pull")).to_have_value("4,5 kN")
    expect(other.get_by_label("Rope diameter")).to_have_value("")
    expect(other.locator(CURRENT)).to_contain_text("lb-in")
    other.get_by_label("Rope pull").fill("200")
    expect_answer(other, "W-1600")
    press(other, "Clear")
    expect(other.locator(CURRENT)).to_contain_text("facts are needed")
    other.reload()
    expect(other.locator(CURRENT)).to_contain_text("facts are needed")


def test_a_link_with_a_fact_that_is_gone_can_be_mended(page, site):
    page.goto(f"{site}packs/winch?load_torque=100&hours_per_day=1&starts_per_hour=1&load=Steady&outdors=yes")
    expect(page.locator(".banners")).to_contain_text(
        "outdors: this calculation has no such field (did you mean “Used outdoors”?)"
    )
    press(page, "Leave it out")
    expect_answer(page, "W-110")


def test_a_field_that_cannot_matter_folds_away_but_not_under_the_users_hands(winch):
    drum, pull = winch.get_by_label("Drum diameter"), winch.get_by_label("Rope pull")
    winch.get_by_text("More options").click()
    expect(drum).to_be_visible()
    winch.get_by_label("Load torque").fill("100")
    expect(drum).to_be_hidden()
    pull.fill("")
    expect_answer(winch, "W-800")
    expect(pull).to_be_focused()
    press(winch, "1 more")
    expect(drum).to_be_visible()


def test_a_rejected_part_says_why(winch):
    press(winch, "Rejected 2")
    press(winch, "W-400")
    expect(winch.get_by_role("dialog")).to_contain_text("Rated torque: 640 Nm against 400 Nm")
    expect(winch.get_by_role("button", name="Choose it")).to_have_count(0)


def test_the_sheet_and_the_record_download(winch):
    def downloaded(name):
        with winch.expect_download() as download:
            press(winch, name)
        return download.value.path().read_bytes()

    assert json.loads(downloaded("Download the record"))["values"]["required_torque"]["value"] == 640
    assert b"winches.csv:4" in downloaded("Download it as HTML")
    press(winch, "W-1600")
    press(winch, "Choose it")
    expect_answer(winch, "W-1600")
    assert (
        "winches.csv:6" in PdfReader(io.BytesIO(downloaded("Download the calculation sheet"))).pages[0].extract_text()
    )


def test_older_rules_that_serve_are_told_of(page, serve, library):
    site = serve(build_app(FixedRules(library, [Problem("bad-yaml", "a bracket is open")])))
    page.goto(f"{site}packs/winch")
    expect(page.get_by_role("alert")).to_contain_text("a bracket is open")


def test_markup_shows_as_text(page, serve, example_copy):
    markup = "<img src=x class=injected>"
    plot = "plots:\n  factor: {sweep: hours_per_day, from: 1 h, to: 24 h, y: service_factor}\n"
    edits = {
        "rules/winch.yaml": ("Winch selection", "Daily running time", "Service factor"),
        "catalogs/winches.csv": ("W-800",),
    }
    for name, texts in edits.items():
        content = (example_copy / name).read_text()
        for text in texts:
            content = content.replace(text, text + markup)
        (example_copy / name).write_text(content + plot * name.endswith("yaml"))
    page.goto(serve(create_app(load(example_copy))))
    page.get_by_role("link", name=f"Winch selection{markup}").click()
    press(page, "Show an example")
    expect_answer(page, f"W-800{markup}")
    expect(page.get_by_label(f"Daily running time{markup}", exact=True)).to_have_value("6")
    expect(page.locator("figure .plot-labels")).to_contain_text(f"Service factor{markup}")
    press(page, f"Service factor{markup}")
    expect(page.get_by_role("dialog").get_by_role("table")).to_contain_text(f"Daily running time{markup}")
    expect(page.locator(".injected")).to_have_count(0)


def test_every_page_fits_a_phone_and_labels_its_fields(page, site):
    page.set_viewport_size({"width": 340, "height": 700})
    for pack in BUNDLED_PACKS:
        page.goto(f"{site}packs/{pack}")
        press(page, "Show an example")
        expect(page.locator(f"{CURRENT} .example")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") == 340, pack
        is_labelled = "all => all.every(each => each.labels.length || each.ariaLabel)"
        assert page.locator("form :is(input, select)").evaluate_all(is_labelled), pack
