"""The page, and the files that a browser loads."""

from pathlib import Path

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from drivesel.web.rules import Rules

_STATIC = Path(__file__).with_name("static")


def add_pages(app: FastAPI, rules: Rules, has_editor: bool) -> None:
    app.mount("/static", StaticFiles(directory=_STATIC))
