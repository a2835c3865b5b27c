import io
import json
import sys

import pytest
from fastapi.testclient import TestClient
from pypdf import PdfReader, PdfWriter

import drivesel
from drivesel.web import create_app
from tests.audit.helpers import BOAT_RAMP
from tests.support import EXAMPLE_LIBRARY, cli, example_sheet, write_files

EXAMPLE = ("--library", EXAMPLE_LIBRARY)
MARKUP = '#panic("x")]*b*_i_$x$@r<l>`c`\\//#read("/a")'


def pages(data):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


def record_in(data):
    return json.loads(PdfReader(io.BytesIO(data)).attachments["drivesel-record.json"][0])


def printed(path, *arguments):
    ran = cli(*arguments, "-o", path)
    assert ran.code == 0, ran.err
    return path.read_bytes()


@pytest.fixture(scope="module")
def winch(tmp_path_factory):
    return printed(tmp_path_factory.mktemp("pdf") / "winch.pdf", "run", "boat-ramp", *EXAMPLE)


@pytest.mark.parametrize(("pack", "count"), [("gear-unit", 2), ("conveyor-drive", 3), ("hoist-drive", 3)])
def test_the_page_counts(library, pack, count):
    found = pages(example_sheet(library, pack, "pdf"))
    assert len(found) == count and "Approved: name, date, signature" in found[0]


def test_it_is_pdf_a_3_and_the_same_each_time(winch, tmp_path):
    assert b"<pdfaid:part>3</pdfaid:part>" in winch
    assert printed(tmp_path / "again.pdf", "run", "boat-ramp", *EXAMPLE) == winch
    assert printed(tmp_path / "shown.pdf", "show", tmp_path / "again.pdf", *EXAMPLE) == winch


def test_the_head_comes_from_the_user_and_the_entry_and_stays_out_of_the_record(tmp_path):
    log, project = tmp_path / "log.db", "Конвейер İzmir şğı"
    options = ("--log", log, "--reference", "A-7", "--part", "W-1600", "--project", project)
    data = printed(tmp_path / "a.pdf", "run", "boat-ramp", *EXAMPLE, *options)
    day = drivesel.Log(log).entries()[0].time[:10]
    assert all(words in pages(data)[0] for words in (project, "A-7", day, "Selected W-1600", "log entry 1"))
    assert not any(words in json.dumps(record_in(data)) for words in ("zmir", "A-7", day))
    assert pages(printed(tmp_path / "b.pdf", "log", "show", log, 1, "--project", project)) == pages(data)
    assert "W-1600 is still allowed" in cli("replay", tmp_path / "a.pdf", "--log", log).out
    without_rules = pages(printed(tmp_path / "c.pdf", "show", tmp_path / "a.pdf", "--full"))
    assert "Selected W-1600" in without_rules[0] and "SHA-256" in without_rules[-1]


def test_without_the_extra_it_is_read_but_not_written(winch, tmp_path, monkeypatch, library):
    monkeypatch.setitem(sys.modules, "typst", None)
    ran = cli("run", "boat-ramp", *EXAMPLE, "-o", tmp_path / "a.pdf", "--log", tmp_path / "log.db")
    assert ran.code == 2 and ".[pdf]" in ran.err and not list(tmp_path.iterdir())
    (tmp_path / "a.pdf").write_bytes(winch)
    assert cli("replay", tmp_path / "a.pdf", *EXAMPLE).code == 0
    with TestClient(create_app(library)) as client:
        assert client.post("/v1/packs/winch/sheet", json={"facts": BOAT_RAMP, "format": "pdf"}).status_code == 501


def test_a_pdf_without_a_sound_record_is_a_clear_error(winch, tmp_path):
    blank, writer = io.BytesIO(), PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(blank)
    at = winch.index(b"/Type/EmbeddedFile") + 400
    torn = winch[:at] + bytes(40) + winch[at + 40 :]
    for data, said in ((blank.getvalue(), "no record attached"), (winch[:5000], "damaged"), (torn, "damaged")):
        (tmp_path / "a.pdf").write_bytes(data)
        ran = cli("replay", tmp_path / "a.pdf")
        assert ran.code == 2 and said in ran.err


@pytest.mark.parametrize("options", [("--date", "31.03.2025"), ("--format", "json"), ("--why", "torque")])
def test_a_bad_option_is_refused_before_anything_is_logged(tmp_path, options):
    ran = cli("run", "boat-ramp", *EXAMPLE, "-o", tmp_path / "a.pdf", "--log", tmp_path / "log.db", *options)
    assert ran.code == 2 and not list(tmp_path.iterdir())


def test_users_text_is_never_markup(tmp_path):
    drawn = MARKUP.replace("<", "&lt;")
    files = {
        "rules/p.yaml": f"""
            format: 1
            title: {json.dumps("title" + MARKUP)}
            drawing: p.svg
            inputs: {{x: {{label: {json.dumps("label" + MARKUP)}}}}}
            checks: {{fits: {{require: part.size >= x}}}}
            select: {{catalog: things, show: [part.colour]}}
        """,
        "rules/p.svg": f"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 90">
            <text y="30" font-size="16">drawn{drawn}</text></svg>""",
        "catalogs/things.yaml": "{format: 1, source: Made up, id: name, columns: {size: {}, colour: {type: text}}}",
        "catalogs/things.csv": f"name;size;colour\nA;9;cell{MARKUP}\n",
    }
    asked = {"facts": {"x": 1}, "format": "pdf", "full": True, "project": f"project{MARKUP}漢\x1b\ufeff\ue000🙂"}
    with TestClient(create_app(drivesel.load(write_files(tmp_path, files)))) as client:
        reply = client.post("/v1/packs/p/sheet", json=asked | {"reference": f"reference{MARKUP}"})
    assert reply.headers["content-type"] == "application/pdf", reply.text
    text = "".join(pages(reply.content)).replace(" ", "")
    places = ("title", "label", "drawn", "cell", "project", "reference")
    assert [place for place in places if place + MARKUP not in text] == [] and "[U+6F22]" in text
