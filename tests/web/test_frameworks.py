"""The component in real pages of React and Vue, and its types."""

import re

import pytest
from fastapi import FastAPI
from fastapi.responses import HTMLResponse, Response

from drivesel.explain import record_shape
from drivesel.web import create_app
from tests.support import ROOT
from tests.web.node_packages import run_tool

expect = pytest.importorskip("playwright.sync_api").expect

SHOPS = ROOT / "tests/web/shops"
PAGE = '<main></main><script type="module" src="sizing/drive-selector.js"></script><script src="shop.js"></script>'


@pytest.mark.parametrize("source", ["react.tsx", "vue.ts"])
def test_an_equal_object_for_facts_neither_wipes_nor_loops(page, serve, library, source):
    script = run_tool("esbuild", SHOPS / source, "--bundle", "--jsx=automatic", "--minify")
    shop = FastAPI()
    shop.add_route("/", lambda _: HTMLResponse(PAGE))
    shop.add_route("/shop.js", lambda _: Response(script, media_type="text/javascript"))
    shop.mount("/sizing", create_app(library))
    page.goto(serve(shop))
    heard, pull = page.locator("output"), page.get_by_label("Rope pull")
    expect(heard).to_have_text("stale W-900")
    pull.fill("9")
    expect(heard).to_have_text("stale W-900 stale W-1600")
    expect(pull).to_have_value("9")
    page.get_by_role("button", name="Three shifts").click()
    expect(heard).to_have_text("stale W-900 stale W-1600 stale W-900")
    expect(pull).to_have_value("4 kN")
    expect(page.get_by_label("Daily running time")).to_have_value("20")


def test_the_shops_compile_against_the_types(tmp_path):
    (untyped := tmp_path / "untyped.d.ts").write_text('declare module "react-dom/client";')
    options = "--noEmit --strict --jsx react-jsx --module esnext --moduleResolution bundler --target es2022"
    assert run_tool("tsc", *options.split(), untyped, *SHOPS.iterdir()) == ""


@pytest.mark.parametrize("shape", ["Decision", "Part", "Check", "Notice", "Value"])
def test_the_types_are_served_and_name_each_field_of_the_record(api, shape):
    body = re.search(rf"interface {shape} {{(.*?)\n}}", api.get("/static/drive-selector.d.ts").text, re.DOTALL)[1]
    assert set(re.findall(r"^  (\w+)\??:", body, re.MULTILINE)) == set(getattr(record_shape, shape).__annotations__)
