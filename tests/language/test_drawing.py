import re

import pytest
from fastapi.testclient import TestClient

import drivesel
from drivesel.language.drawing import drawing_svg
from drivesel.language.safe_svg import safe_svg
from drivesel.library.loading import store_of
from drivesel.web import create_app
from tests.support import cli, write_files

PACK = "format: 1\ndrawing: {}\ninputs:\n  load: {{unit: kg}}\noutputs: [load]\n"


def svg(inside, outer=""):
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9" {outer}>{inside}</svg>'


def library_with(folder, drawing, name="beam.svg"):
    return write_files(folder, {"rules/beam.yaml": PACK.format(name), "rules/beam.svg": drawing})


@pytest.mark.parametrize("machine", ["conveyor", "travel", "hoist", "screw", "mixer", "pump"])
def test_a_machines_drawing_has_only_the_symbols_of_its_inputs(library, machine):
    pack = store_of(library).pack(f"{machine}-drive")
    written = set(re.findall(r">([^<]+)</text>", drawing_svg(pack)))
    assert len(written) >= 5
    assert written <= {node.about.symbol for node in pack.inputs.values()}


@pytest.mark.parametrize(
    ("drawing", "name", "reason"),
    [
        (svg("<script>1</script>"), "beam.svg", "<script>"),
        (svg("", 'onload="1"'), "beam.svg", "onload"),
        (svg('<image href="a.png"/>'), "beam.svg", "<image>"),
        (svg("<foreignObject/>"), "beam.svg", "<foreignObject>"),
        (svg("<style>p {}</style>"), "beam.svg", "<style>"),
        (svg('<path style="fill: url(a.svg#b)"/>'), "beam.svg", "outside the file"),
        (svg('<path fill="u\\72l(a.svg)"/>'), "beam.svg", "outside the file"),
        (svg("<g>" * 60 + "</g>" * 60), "beam.svg", "nested"),
        ('<!DOCTYPE svg [<!ENTITY a "b">]><svg/>', "beam.svg", "entities"),
        ("<svg/>", "beam.svg", "viewBox"),
        ("<svg", "beam.svg", "well-formed"),
        (svg(""), "../rules/beam.svg", "own folder"),
        (svg(""), "absent.svg", "absent.svg"),
    ],
)
def test_a_bad_drawing_is_reported_and_stops_nothing(tmp_path, drawing, name, reason):
    folder = library_with(tmp_path, drawing, name)
    checked = cli("check", folder)
    assert "beam.yaml:2:10: warning: bad-drawing" in checked.out + checked.err
    assert reason in checked.out + checked.err
    ran = cli("run", "beam", "load=1", "--library", folder, "--format", "html")
    assert (ran.code, "<svg" in ran.out) == (0, False)


def test_an_editors_file_keeps_its_looks_and_its_text_stays_text():
    inside = '<e:view/><marker id="m"/><path class="top" style="stroke:red;marker-end:url(#m);position:fixed"/>'
    shown = safe_svg(svg(inside + "<text><![CDATA[<b>]]></text>", 'xmlns:e="urn:editor" transform="scale(9)"'), '"A"')
    marker = re.search(r'<marker id="(drawing-.+?)"', shown)[1]
    assert f'<path stroke="red" marker-end="url(#{marker})" /><text>&lt;b&gt;</text>' in shown
    assert not re.search("transform|editor", shown)


def test_it_is_on_the_pages_and_the_sheet_but_not_in_the_record(tmp_path):
    folder, log = library_with(tmp_path / "ours", svg("<text>Our beam</text>")), tmp_path / "log.db"
    with TestClient(create_app(drivesel.load(folder))) as client:
        assert all("<text>Our beam</text>" in client.get(path).text for path in ("/", "/packs/beam"))
    run = ("run", "beam", "load=1", "--library", folder, "--format")
    assert "<text>Our beam</text>" in cli(*run, "html", "--log", log).out
    record = cli(*run, "json").out
    (folder / "rules/beam.svg").unlink()
    assert cli(*run, "json").out == record
    (tmp_path / "record.json").write_text(record)
    for files in (("--log", log), ("--library", folder)):
        assert cli("replay", tmp_path / "record.json", *files).code == 0
