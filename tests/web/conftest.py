"""Real servers on free loopback ports, and pages in a real Chromium."""

import os
import shutil
import threading
from contextlib import ExitStack, contextmanager

import pytest
from fastapi.testclient import TestClient

from drivesel.web import create_app
from drivesel.web.server import address_of, listen, server_for

_NO_CALLS_HOME = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextmanager
def _running(app):
    with listen("127.0.0.1", 0) as listener:
        server = server_for(app, listener, "127.0.0.1")
        thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
        address = address_of(listener)
        thread.start()
        try:
            yield address
        finally:
            server.should_exit = True
            thread.join()


@pytest.fixture(scope="module")
def api(library):
    """A client of the app in this process. An exception in a route fails the test."""
    with TestClient(create_app(library)) as client:
        yield client


@pytest.fixture
def serve():
    """`serve(app)` gives its address, ending in a slash. It runs until the test ends."""
    with ExitStack() as servers:
        yield lambda app: servers.enter_context(_running(app))


def _no_browser(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"no browser to test with: {reason}")


@pytest.fixture(scope="module")
def browser():
    """The one named by DRIVESEL_TEST_BROWSER, or Chromium on the PATH, or Playwright's own."""
    try:
        from playwright.sync_api import Error, sync_playwright
    except ImportError as error:
        _no_browser(error)
    on_path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            launched = playwright.chromium.launch(
                executable_path=os.environ.get("DRIVESEL_TEST_BROWSER") or on_path, args=_NO_CALLS_HOME
            )
        except Error as error:
            _no_browser(error.message.splitlines()[0])
        yield launched
        launched.close()


@pytest.fixture
def page(browser):
    """A script error in the page fails the test."""
    from playwright.sync_api import expect

    expect.set_options(timeout=20_000)
    with browser.new_context(viewport={"width": 1280, "height": 900}) as context:
        opened, errors = context.new_page(), []
        opened.on("pageerror", lambda error: errors.append(error))
        yield opened
    assert not errors
