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


WINCH = """
    format: 1
    title: Winch
    sources: {guide: The winch guide}
    inputs:
      load: {label: Load, unit: kN, range: over 0}
      ambient: {label: Ambient, unit: degC, range: from 0 up to 60}
    rules:
      heat:
        label: Heat factor
        source: guide, figure 1
        range: from 0.5 up to 2
        curve:
          of: ambient
          points:
            # Read off the chart.
            20: 1.0
            40: 1.2  # at the bend
            60: 1.5
          below: level
      pull:
        label: Design pull
        unit: kN
        source: guide, 3
        # Not the peak.
        formula: load * heat  # no shocks
    checks:
      strong:
        label: Strong enough
        source: guide, 4
        require: >-
          part.rating
          >= pull
    select: {catalog: drums, rank: [part.rating]}
    outputs: [pull]
"""
DRUMS = """
    format: 1
    title: Drums
    source: The drum list
    notice: Confirm the figures.
    id: designation
    columns:
      rating: {label: Rating, unit: kN, range: over 0 up to 100}
      finish: {type: text}
"""


@pytest.fixture
def winch(maker):
    """The maker's library with a curve, a formula, a check and a catalog. Its scenario needs 10 kN * 1.2."""
    files = {
        "rules/winch.yaml": WINCH,
        "catalogs/drums.yaml": DRUMS,
        "catalogs/drums.csv": 'designation,rating [kN],finish\nD1,12.5,"zinc, bright"\nD2,20,\nD3,40,paint\n',
        "scenarios/winch/warm.yaml": "{format: 1, title: Warm hall, pack: winch, facts: {load: 10, ambient: 40}}",
    }
    return write_files(maker, files)


@pytest.fixture
def house(tmp_path):
    (tmp_path / "house" / "rules").mkdir(parents=True)
    return tmp_path / "house"


@pytest.fixture
def editing():
    """`editing(*folders)` gives the editor and its app. The last folder is edited, unless another is named."""

    def start(*folders, edited=None, log=None):
        def rebuild():
            return Library(Store([file for n, each in enumerate(folders) for file in read_folder(each, n)], folders))

        editor = Editor(rebuild(), edited or folders[-1], rebuild, log)
        return editor, build_app(editor, allow_origins=["*"], log=log, editor_routes=editor.router)

    return start
