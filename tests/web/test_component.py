"""The component on a shop's own page, at another origin."""

import json

import pytest
from fastapi import FastAPI
from fastapi.responses import HTMLResponse

from drivesel.web import create_app
from tests.web.helpers import BOAT

expect = pytest.importorskip("playwright.sync_api").expect

SHOP_PAGE = """<!doctype html>
<style>drive-selector {{ --drive-accent: rgb(200, 0, 0) }} h2 {{ display: none }}</style>
{markup}<output></output>
<script>
  const output = document.querySelector("output");
  addEventListener("stale", () => (output.value = "stale"));
  addEventListener("decision", ({{ detail }}) => (output.value = `${{detail.decision.status}} ${{detail.part?.id}}`));
</script>
<script type="module" src="{server}drive-selector.js"></script>
"""


@pytest.fixture
def embed(page, serve, library):
    def open_shop(markup, is_allowed=True):
        shop = FastAPI()
        origin = serve(shop)
        server = serve(create_app(library, allow_origins=[origin] if is_allowed else []))
        shop.add_route("/", lambda _: HTMLResponse(SHOP_PAGE.format(markup=markup, server=server)))
        page.goto(origin)
        return page.locator("output")

    return open_shop


def test_a_shop_presets_facts_themes_it_and_hears_the_choice(page, embed):
    heard = embed(f"<drive-selector pack='winch' facts='{json.dumps(BOAT)}'></drive-selector>")
    expect(heard).to_have_text("ok W-900")
    expect(page.get_by_role("heading", name="W-900", exact=True)).to_be_visible()
    expect(page.locator(".downloads .primary")).to_have_css("background-color", "rgb(200, 0, 0)")
    page.get_by_role("button", name="W-800").click()
    page.get_by_role("button", name="Choose it").click()
    expect(heard).to_have_text("ok W-800")
    page.get_by_label("Rope pull").fill("9")
    expect(heard).to_have_text("ok W-1600")
    expect(page.locator(".answer")).to_contain_text("Your choice, W-800, is not allowed")
    page.get_by_label("Rope pull").fill("400")
    expect(heard).to_have_text("failed undefined")
    page.get_by_label("Rope pull").fill("much")
    expect(page.locator(".field.invalid")).to_be_visible()
    expect(heard).to_have_text("stale")


def test_properties_work_before_and_after_the_script_loads(page, embed):
    early = f"<script>document.querySelector('drive-selector').facts = {json.dumps(BOAT)}</script>"
    heard = embed(f"<drive-selector pack='winch'></drive-selector>{early}")
    expect(heard).to_have_text("ok W-900")
    selector = page.locator("drive-selector")
    selector.evaluate("each => { each.facts = { ...each.facts, rope_pull: { value: 500, unit: 'N' } } }")
    expect(heard).to_have_text("ok W-110")
    expect(page.get_by_label("Rope pull")).to_have_value("500 N")
    selector.evaluate("each => { each.pack = 'gear-unit'; each.facts = {}; }")
    expect(heard).to_have_text("incomplete undefined")
    expect(page.get_by_label("Output speed")).to_be_visible()


def test_the_example_is_named_in_the_event_and_reset_goes_back_to_the_preset(page, embed):
    heard = embed("""<drive-selector pack='winch' example facts='{"rope_pull": 9}'></drive-selector>""")
    expect(heard).to_have_text("ok W-1600")
    selector = page.locator("drive-selector")
    selector.evaluate("each => each.addEventListener('decision', ({ detail }) => (window.example = detail.example))")
    page.get_by_label("Starts").fill("41")
    selector.evaluate("each => { each.facts = each.facts }")
    expect(heard).to_have_text("ok W-1600")
    assert page.evaluate("window.example") == ["hours_per_day", "load", "outdoors", "rope_diameter"]
    selector.evaluate("each => { each.facts = { rope_pull: 2 } }")
    page.get_by_label("Rope pull").fill("3")
    selector.evaluate("each => each.reset()")
    expect(page.get_by_label("Rope pull")).to_have_value("2")


@pytest.mark.parametrize(
    ("attributes", "told"), [("pack=winsh", "did you mean 'winch'?"), ("pack=winch facts={", "must be a JSON object")]
)
def test_a_mistake_in_the_tag_is_told(page, embed, attributes, told):
    embed(f"<drive-selector {attributes}></drive-selector>")
    expect(page.get_by_role("alert")).to_contain_text(told)


def test_a_site_that_is_not_named_cannot_load_it(page, embed):
    with page.expect_event("requestfailed") as failure:
        embed("<drive-selector pack='winch'></drive-selector>", is_allowed=False)
    assert failure.value.url.endswith("/drive-selector.js")
    assert page.evaluate("customElements.get('drive-selector')") is None
