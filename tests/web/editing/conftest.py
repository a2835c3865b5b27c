import pytest

from drivesel.language.files import read_folder
from drivesel.library.loading import Library
from drivesel.library.store import Store
from drivesel.web.app import build_app
from drivesel.web.editing import Editor
from tests.support import write_files

HOIST = """
    format: 1
    title: Hoist
    example: hoist/busy
    sources: {guide: The hoist guide}
    scales: {duties: [light, heavy]}
    inputs:
      duty: {scale: duties}
      hours: {label: Running time, unit: h, range: over 0 up to 24}
    rules:
      factor:
        label: Duty factor
        source: guide, table 1
        note: As printed.
        table:
          rows: duty
          columns: hours
          headings: [up to 8 h, over 8 h]
          values:
            # From the second edition.
            light: [1.0,  1.1]
            heavy: [1.25, 1.6]  # doubtful
      rope:
        label: Rope <img src=x onerror="document.title='run'">
        unit: mm
        source: guide, table 2
        table:
          rows: hours
          values:
            up to 16 h: 8
            over 16 h: {unknown: <b>Ask</b> the maker.}
    outputs: [factor, rope]
"""
BUSY = "{format: 1, pack: hoist, facts: {duty: heavy, hours: 12}}"
CALM = "{format: 1, pack: hoist, facts: {duty: light, hours: 2}}"


@pytest.fixture
def maker(tmp_path):
    """Stands where the bundled library does, and loads much faster."""
    files = {"rules/hoist.yaml": HOIST, "scenarios/hoist/busy.yaml": BUSY, "scenarios/hoist/calm.yaml": CALM}
    return write_files(tmp_path / "maker", files)


@pytest.fixture
def house(tmp_path):
    (tmp_path / "house" / "rules").mkdir(parents=True)
    return tmp_path / "house"


@pytest.fixture
def editing():
    """`editing(*folders)` gives the editor and its app. The last folder is edited, unless another is named."""

    def start(*folders, edited=None):
        def rebuild():
            return Library(Store([file for n, each in enumerate(folders) for file in read_folder(each, n)], folders))

        editor = Editor(rebuild(), edited or folders[-1], rebuild)
        return editor, build_app(editor, allow_origins=["*"], editor_routes=editor.router)

    return start
