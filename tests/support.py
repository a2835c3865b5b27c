"""What the tests share."""

import io
import textwrap
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

from drivesel.cli.main import main

ROOT = Path(__file__).parents[1]
EXAMPLE_LIBRARY = ROOT / "tests" / "fixtures" / "example-library"
CONVEYOR = {
    "load_torque": 300,
    "output_speed": 48,
    "hours_per_day": 8,
    "starts_per_hour": 200,
    "inertia_factor": 1.25,
    "overload_ratio": 1.3,
    "transmission": "roller_chain",
    "teeth": 19,
    "pitch_diameter": 154.3,
}


class Ran(NamedTuple):
    code: int
    out: str
    err: str


def cli(*arguments):
    """Run the command in this process. Any exception other than its exit fails the test."""
    out, err = io.StringIO(), io.StringIO()
    code = 0
    with redirect_stdout(out), redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
    return Ran(code, out.getvalue(), err.getvalue())


def write_files(folder, files):
    """Write {relative path: text} under the folder, without the text's common indentation."""
    for name, text in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def example_sheet(library, pack, form):
    """Of the pack's example, as the API gives it."""
    from fastapi.testclient import TestClient

    from drivesel.web import create_app

    with TestClient(create_app(library)) as client:
        facts = client.get(f"/ui/packs/{pack}/example").json()
        facts |= {"carries_people": False} if pack == "hoist-drive" else {}  # The page's example leaves it open.
        return client.post(f"/v1/packs/{pack}/sheet", json={"facts": facts, "format": form}).content
