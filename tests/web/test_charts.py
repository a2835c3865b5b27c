"""Curves on the page, in a real browser."""

import pytest

from drivesel import load
from drivesel.web import create_app
from tests.language.test_examples import EXAMPLES, libraries

expect = pytest.importorskip("playwright.sync_api").expect


def test_a_step_shows_its_chart_with_the_operating_point(page, serve, tmp_path):
    site = serve(create_app(load(*libraries(tmp_path, EXAMPLES["curve-family"]))))
    page.goto(f"{site}packs/demo")
    page.get_by_role("button", name="Site factor").first.click()
    expect(page.locator("dialog .chart .plot-curve")).to_have_count(2)
    expect(page.locator("dialog .chart .plot-mark circle")).to_be_visible()
