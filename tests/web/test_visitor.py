"""The pages as someone meets them who has never seen the product."""

import re

import pytest

from drivesel import load
from drivesel.web import create_app
from tests.web.node_packages import installed

expect = pytest.importorskip("playwright.sync_api").expect

CURRENT = ".answer[data-state=current]"
BOAT = "packs/winch?rope_pull=4&hours_per_day=6&starts_per_hour=40&load=snatching"
"""4 kN on a 200 mm drum, times 1.6, is 640 Nm."""


@pytest.fixture
def site(serve, library):
    return serve(create_app(library))


@pytest.fixture
def shop(serve, example_copy):
    """Its winches have a price and a link, and one heading that nearly names a column."""
    (example_copy / "catalogs/winches.csv").write_text(
        "designation,rated_torque,max_rope_diameter,mass,Price,Page\n"
        "W-800,800,12,58,410,javascript:void(0)\nW-900,900,,55,520,https://www.example.com/w_900\n"
        "W-1000,1000,14,70,600,\nW-1600,1600,16,104,990,\n"
    )
    return serve(create_app(load(example_copy)))


def press(page, name):
    page.get_by_role("button", name=name).first.click()


def test_one_choice_and_the_builders_figures_give_a_conveyors_drive(page, site):
    page.goto(site)
    page.get_by_role("link", name="Conveyor drive").click()
    expect(page.locator(CURRENT)).to_contain_text("8 more facts are needed")
    expect(page.locator(".picture svg")).to_be_in_viewport()
    expect(page.locator(".field:visible label").first).to_have_text("Belt speed")
    expect(page.locator(".alternative")).to_have_text(re.compile("Either.*the goods.*or these two.*Capacity.*length"))
    expect(page.get_by_label("Incline")).to_be_visible()
    expect(page.get_by_label("Mains frequency")).to_be_hidden()
    figures = {"Belt speed": "0.4", "Drum diameter": "220", "Mass of the goods": "1200", "Mass of the belt": "150"}
    for label, text in (figures | {"Friction": "0.3", "Running time": "16", "Starts per hour": "30"}).items():
        page.get_by_label(label).fill(text)
    page.get_by_label("Transmission element").select_option("highly_flexible_coupling")
    expect(page.locator(f"{CURRENT} .status")).to_have_text("OK")
    expect(page.locator(".members li")).to_have_text([re.compile(r"Motor\w+ .*kW"), re.compile(r"Gear unit\w+ .*Nm")])
    # 9.81 x 1350 kg x 0.3
    expect(page.get_by_role("button", name=re.compile("Belt pull 3973 N"))).to_be_visible()
    expect(page.locator(".headroom table")).to_be_visible()
    assert not re.findall(r"\S*(?:[a-z]_[a-z]|drivesel |--)\S*", page.locator(".layout").inner_text())


def test_the_driven_machine_is_searched_in_groups(page, site):
    page.goto(f"{site}packs/service-factor")
    page.get_by_label("Search: Driven machine").fill("crush")
    page.locator(".found").get_by_role("group", name="Stone and earth").get_by_text("Stone crusher").click()
    expect(page.locator("optgroup[label='Stone and earth'] :checked")).to_have_text("Stone crusher")
    expect(page).to_have_url(re.compile("machine=.*crusher"))


def test_the_example_answers_no_question_of_safety(page, site):
    page.goto(f"{site}packs/roller-clutch")
    press(page, "Show an example")
    expect(page.locator(CURRENT)).to_contain_text("1 more fact is needed")
    expect(page.get_by_label("A failure would endanger people")).to_have_value("")


def test_the_examples_figures_never_pass_for_the_visitors(page, site):
    page.goto(f"{site}packs/winch")
    expect(page.get_by_label("Rope pull")).to_have_value("")
    press(page, "Show an example")
    expect(page.locator(".banner.example")).to_contain_text("This is an example")
    page.get_by_label("Rope pull").fill("9")
    expect(page.locator(f"{CURRENT} h2")).to_have_text("W-1600")
    page.reload()
    expect(page.locator(f"{CURRENT} .status")).to_have_text(["Example", "OK"])
    expect(page.locator(".banner.example")).to_contain_text("Still from the example: Daily running time, Starts")
    expect(page.locator(".from-example")).to_have_count(5)
    expect(page.locator(".downloads")).to_have_count(0)
    press(page, "Remove the example's figures")
    expect(page.locator(CURRENT)).to_contain_text("3 more facts are needed")
    expect(page.get_by_label("Rope pull")).to_have_value("9")


def test_the_result_has_own_columns_a_comparison_and_the_headroom(page, shop):
    page.goto(shop + BOAT)
    expect(page.locator(f"{CURRENT} .own")).to_contain_text("Price 520")
    expect(page.locator(f"{CURRENT} a")).to_have_attribute("href", "https://www.example.com/w_900")
    # 900 Nm / 1.6 / 0.1 m
    expect(page.locator(".headroom tr", has_text="Rope pull")).to_contain_text("5.625 kN“Rated torque” fails")
    for part in ("W-900", "W-800", "W-1600"):
        page.get_by_label(f"Compare {part}").check()
    expect(page.get_by_label("Compare W-1000")).to_be_disabled()
    expect(page.locator(".comparison tr", has_text="Price").locator("td")).to_have_text(["520", "410", "990"])
    expect(page.locator(".comparison tr", has_text="Rated torque").locator("td")).to_have_text(["71 %", "80 %", "40 %"])
    expect(page.locator(".comparison a")).to_have_text(["https://www.example.com/w_900"])


def test_imperial_fields_take_and_show_imperial_numbers(page, site):
    page.goto(f"{site}{BOAT}&drum_diameter=254")
    drum, selector = page.get_by_label("Drum diameter"), page.locator("drive-selector")
    expect(drum).to_have_attribute("inputmode", "decimal")
    page.get_by_label("Units").select_option("imperial")
    expect(drum).to_have_value("10")
    expect(drum).to_have_accessible_description(re.compile("^in Given as 254 mm"))
    assert selector.evaluate("each => each.facts.drum_diameter") == "254"
    drum.fill("5")
    page.get_by_label("Units").select_option("metric")
    expect(drum).to_have_value("5 in")
    expect(page.get_by_role("button", name="Required torque 406.4 Nm")).to_be_visible()  # 4 kN x 63.5 mm x 1.6


def test_a_foreign_parameter_is_ignored_and_not_copied(page, site):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(f"{site}{BOAT}&utm_source=x")
    expect(page.locator(f"{CURRENT} h2")).to_have_text("W-900")
    press(page, "Copy the link")
    expect(page.locator(".share")).to_contain_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == site + BOAT


@pytest.mark.parametrize(("scheme", "ground"), [("light", "rgb(255, 255, 255)"), ("dark", "rgb(26, 33, 43)")])
def test_the_pages_are_accessible(page, shop, scheme, ground):
    axe = installed("axe-core/axe.min.js").read_text(encoding="utf-8")

    def check(ready):
        expect(page.locator(ready).first).to_be_visible()
        page.evaluate(axe)
        found = page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]
        assert [(each["id"], each["nodes"][0]["html"]) for each in found] == []

    page.emulate_media(color_scheme=scheme)
    page.goto(shop)
    check(".packs")
    page.goto(f"{shop}packs/winch")
    check(CURRENT)
    expect(page.locator(CURRENT)).to_have_css("background-color", ground)
    press(page, "Show an example")
    for part in ("W-800", "W-1600"):
        page.get_by_label(f"Compare {part}").check()
    check(".comparison table")
    page.get_by_role("button", name="Service factor").first.click()
    check("dialog mark")
