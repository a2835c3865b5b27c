import copy
import json
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

import pytest

import drivesel
from drivesel.audit.stored_record import parse_record
from drivesel.decision import outcome_of
from drivesel.explain.display import METRIC
from drivesel.explain.mechanisms.dispatch import explainer_of
from drivesel.explain.sheet import decided_sheet, recorded_sheet, sheet_html
from drivesel.explain.sheet.layout import Styled
from drivesel.explain.sheet.typesetting import typeset
from tests.support import CONVEYOR, cli, write_files

MARKUP = "<img src=x onerror=alert(1)></style></title>&amp;{{7*7}}"
TRAIN = {
    "load_torque": 60,
    "output_speed": 50,
    "machine_inertia": 0.5,
    "hours_per_day": 8,
    "starts_per_hour": 30,
    "overload_ratio": 1.2,
    "transmission": "rigid_coupling",
}


class Page(HTMLParser):
    """Fails on a tag that is not closed in order."""

    def __init__(self, html):
        super().__init__()
        self._tree, self._open = TreeBuilder(), []
        self.feed(html)
        assert not self._open
        self.root = self._tree.close()

    def handle_starttag(self, tag, attrs):
        self._tree.start(tag, dict(attrs))
        self._open.append(tag)
        if tag in ("meta", "br", "img"):
            self.handle_endtag(tag)

    def handle_endtag(self, tag):
        assert self._open.pop() == tag
        self._tree.end(tag)
        if tag in ("td", "th"):
            self._tree.data(" ")

    def handle_data(self, data):
        if self._open:
            self._tree.data(data)

    def section(self, name):
        return self.root.find(f".//section[@id='{name}']")

    def text(self, name=None):
        return words(self.section(name) if name else self.root.find("body"))

    def steps(self, section="steps"):
        rows = self.section(section).findall("table/tbody/tr")
        return {row.find("td/p/code").text: words(row) for row in rows if row.find("td/p/code") is not None}

    def rows(self, section):
        return [[words(cell) for cell in row] for row in self.section(section).iter("tr")]


def words(element):
    return " ".join("".join(element.itertext()).split())


def html_of(decision, imperial=False, full=True):
    return sheet_html(decided_sheet(outcome_of(decision), imperial, full=full))


def record_sheet_html(record, lacking):
    return sheet_html(recorded_sheet(record, lacking, full=True))


def sheet(library, pack, facts, **options):
    return Page(html_of(library.decide(pack, facts), **options))


@pytest.fixture(scope="module")
def conveyor(library):
    return sheet(library, "gear-unit", CONVEYOR)


@pytest.fixture(scope="module")
def record(library):
    return json.loads(json.dumps(library.decide("gear-unit", CONVEYOR).to_dict()))


def test_the_first_page_can_be_filed_alone(conveyor):
    ids = [section.get("id") for section in conveyor.root.find(".//article").iter("section")]
    assert ids[:4] == ["facts", "result", "checks", "open"] and ids[-1] == "signatures"
    assert "Service factor f 1.6" in conveyor.text("result")
    assert "Selected Motovario H062-29.33" in conveyor.text("result")
    # 300 Nm x 1.6 x (16 / 8)^(1/3) against the catalog's 800 Nm.
    assert ["Rated torque", "604.8 Nm", "800 Nm", "76 %", "pass"] in conveyor.rows("checks")
    assert "75.6" in [bar.get("width") for bar in conveyor.section("checks").findall(".//rect[@class='used']")]
    assert "Not checked The mounting position" in conveyor.text("open")


def test_the_short_working_has_labels_and_the_table_cell_and_no_appendix(library):
    page = sheet(library, "gear-unit", CONVEYOR, full=False)
    assert "f · ML = 1.6 · 300 Nm" in page.text("calculation")
    assert "row ‘III’" in page.text("calculation") and "[1], 11.2.1" in page.text("calculation")
    assert "_" not in page.text() and page.section("steps") is page.section("files") is None


def test_formulas_are_in_symbols_and_numbers_and_in_firing_order(conveyor):
    steps = conveyor.steps()
    assert "MN = f · ML = 1.6 · 300 Nm" in steps["required_torque"]
    assert "= 1400 rpm / 29.33" in steps["actual_speed"]
    assert "800 Nm ≥ 604.762 Nm" in conveyor.steps("check-steps")["torque"]
    order = ["load_class", "service_factor", "required_torque", "required_rating"]
    assert [name for name in steps if name in order] == order


def test_only_what_the_result_rests_on_is_shown(library, conveyor):
    assert not [name for name in conveyor.steps() if "worm" in name or "multi_shift" in name]
    assert "f2 = helical_f2_one_shift" in conveyor.steps()["f2"]
    assert {"1400 rpm*", "20 °C*"} <= {row[-1] for row in conveyor.rows("facts")}
    too_short_to_warm_up = sheet(library, "gear-unit", CONVEYOR | {"hours_per_day": 1})
    assert "Running share" in conveyor.text("facts") and "Running share" not in too_short_to_warm_up.text("facts")


def test_a_table_is_whole_with_its_matched_cell_marked(library, conveyor):
    [table] = conveyor.section("steps").findall(".//table[@class='boxed']")
    marks = [(words(cell), cell.find("*[@class='matched']") is not None) for cell in table.findall("tbody/tr")[2]]
    assert marks == [("III", False), ("1.55", False), ("1.6", True), ("1.6", False)]
    outcome = outcome_of(library.decide("gear-unit", CONVEYOR))
    grid = explainer_of(outcome.pack.nodes["helical_f2_one_shift"], outcome).grid(METRIC)
    assert (grid.matched, grid.columns.value, grid.columns.bands[1]) == ((2, 1), "200 1/h", "over 100 up to 1000")
    assert explainer_of(outcome.pack.nodes["required_torque"], outcome).grid(METRIC) is None


def test_it_names_the_catalog_row_the_rejected_parts_the_sources_and_the_files(conveyor, record):
    assert "catalogs/gear-units.csv:" in conveyor.text("catalog") and "Origin: Motovario" in conveyor.text("catalog")
    assert ["H052-28.44 Rated torque", "604.8 Nm", "490 Nm", "123 %", "fail"] in conveyor.rows("parts")
    assert "[1], 11.2.1" in conveyor.steps()["helical_f2_one_shift"]
    assert "Bauer" in words(conveyor.section("sources").find("p"))
    assert record["fingerprint"] in conveyor.text("sources")
    assert conveyor.rows("files")[1:] == [[file["name"], file["sha256"]] for file in record["files"]]
    assert "Checked: name, date, signature" in conveyor.text("signatures")
    assert len(conveyor.section("plots").findall(".//figure")) == 5  # Three plots, and two curves of heat factors.


def test_the_page_stands_alone_and_is_the_same_each_time(conveyor):
    elements = list(conveyor.root.iter())
    assert not {"script", "link", "img", "iframe", "a"} & {element.tag for element in elements}
    assert not {"src", "href"} & {name for element in elements for name in element.attrib}
    style = conveyor.root.find(".//style").text
    assert "url(" not in style and "@import" not in style
    first, second = (cli("run", "gear-unit/pallet-conveyor", "--format", "html").out for _ in range(2))
    assert first == second and first.lstrip().startswith("<!DOCTYPE html>")


@pytest.mark.parametrize(
    ("change", "said", "has_part"),
    [
        ({"load_torque": 9000}, ["Failed", "Nearest miss, rejected"], True),
        ({"input_speed": 1900}, ["Unverified", "Not verified"], True),
        ({"hours_per_day": None}, ["Incomplete", "Facts to supply hours_per_day"], False),
        ({"overload_ratio": 3}, ["Out of scope", "gives no result"], False),
    ],
)
def test_no_part_is_selected_unless_the_status_is_ok(library, change, said, has_part):
    decision = library.decide("gear-unit", CONVEYOR | change)
    page = Page(html_of(decision))
    assert all(phrase in page.text("result") for phrase in said)
    assert (page.section("catalog") is not None) == (page.section("parts") is not None) == has_part
    stored = Page(record_sheet_html(decision.to_dict(), "Gone."))
    assert said[0] in stored.text("result")
    assert "Selected" not in page.text() + stored.text()


def test_out_of_scope_shows_only_the_way_to_the_stop(library):
    steps = sheet(library, "gear-unit", CONVEYOR | {"overload_ratio": 3}).steps()
    assert "overload_ratio = 3" in steps["class_by_overload"]
    assert "radial_load" not in steps


def test_imperial_figures_keep_the_fact_as_it_was_given(library):
    page = sheet(library, "gear-unit", CONVEYOR | {"load_torque": "300 Nm"}, imperial=True)
    assert ["Load torque ML (given as 300 Nm)", "2655.22 lb-in"] in page.rows("facts")


def test_a_set_shows_each_member_and_the_branches_dropped(library):
    decision = library.decide("drive-train", TRAIN)
    page = Page(html_of(decision))
    motor, gear_unit = decision.best.id.split("+")
    assert [words(h) for h in page.section("catalog").iter("h3")] == [f"Motor {motor}", f"Gear unit {gear_unit}"]
    assert {"Motor: Rated power", "Gear unit: Rated torque"} <= {row[0] for row in page.rows("checks")}
    assert "Branches dropped" in page.text("parts") and "Coupling" not in page.text("result")


def test_a_set_that_was_dropped_early_is_not_judged_on_the_members_it_lacks(library):
    change = {"load_torque": 5000, "transmission": "jaw_coupling", "drive_shock": "light"}
    result = sheet(library, "drive-train", TRAIN | change)
    result = result.text("result") + result.text("checks")
    assert "Nearest miss, rejected" in result and "Gear unit: Rated torque" in result
    assert "Coupling" not in result


def test_markup_in_facts_rules_and_catalogs_stays_text(tmp_path):
    def marked(word):
        return json.dumps(f"{word}{MARKUP}")

    pack = f"""
        format: 1
        title: {marked("title")}
        description: {marked("description")}
        sources: {{book: {marked("citation")}}}
        inputs:
          memo: {{type: text, label: {marked("label")}}}
          x: {{symbol: {marked("symbol")}}}
        rules:
          k:
            label: {marked("axis")}
            note: {marked("note")}
            source: {marked("book, clause")}
            table: {{rows: x, values: {{up to 5: 2, over 5: {{stop: {marked("reason")}}}}}}}
          y: {{formula: k * x ^ 2}}
        checks: {{fits: {{label: {marked("check")}, require: part.size >= y}}, named: {{require: part.maker != memo}}}}
        notices: {{told: {{level: info, text: "notice{{memo}}"}}}}
        plots: {{p: {{label: {marked("plot")}, sweep: x, from: 0, to: 9, y: k}}}}
        select: {{catalog: things, show: [part.maker]}}
        outputs: [y]
    """
    catalog = f"{{format: 1, source: {marked('origin')}, id: name, columns: {{size: {{}}, maker: {{type: text}}}}}}"
    rows = f'name,size,maker\n"id{MARKUP}",9,"cell{MARKUP}"\n"miss{MARKUP}",1,b\n'
    write_files(tmp_path, {"rules/p.yaml": pack, "catalogs/things.yaml": catalog, "catalogs/things.csv": rows})
    decision = drivesel.load(tmp_path).decide("p", {"memo": f"fact{MARKUP}", "x": 1})
    in_both = ["citation", "fact", "noticefact", "note", "clause", "origin", "id", "cell", "miss"]
    pages = [
        (html_of(decision), ["title", "description", "label", "symbol", "axis", "check", "plot"]),
        (record_sheet_html(decision.to_dict() | {"fingerprint": f'";}}{MARKUP}'}, f"lacking{MARKUP}"), ["lacking"]),
    ]
    for html, places in pages:
        assert "<img" not in html and html.count("</style>") == 1
        text = Page(html).text()
        assert [place for place in in_both + places if f"{place}{MARKUP}" not in text] == []


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("2 * pi * pin - r ^ 2", "2 · π · pin − r[2]"),
        ("(a / b) ^ (1 / (n + 1)) <= c", "(a / b)[1 / (n + 1)] ≤ c"),
        ('kind == "a * (b" and x ^ n', 'kind = "a * (b" and x ^ n'),
    ],
)
def test_typesetting_keeps_the_meaning(formula, printed):
    pieces = (f"[{each.text}]" if isinstance(each, Styled) else each for each in typeset(formula))
    assert "".join(pieces).replace("][", "") == printed


def test_a_record_alone_shows_what_it_holds_and_says_what_is_missing(record):
    page = Page(record_sheet_html(record, "The file rules/gear-unit.yaml is gone."))
    assert "The file rules/gear-unit.yaml is gone. This sheet shows only what the record holds" in page.text()
    assert "Selected H062-29.33" in page.text("result")
    assert ["torque", "604.762 Nm", "800 Nm", "76 %", "pass"] in page.rows("checks")
    assert ["H052-28.44 torque", "604.762 Nm", "490 Nm", "123 %", "fail"] in page.rows("parts")
    assert "service_factor * load_torque = 1.6 * 300 Nm" in page.text("calculation")


def places(value, path=()):
    items = value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ()
    for key, inner in items:
        yield (*path, key)
        yield from places(inner, (*path, key))


def trimmed(value, key=None):
    """One entry of each kind. The last check is one with figures."""
    if isinstance(value, dict):
        kept = list(value.items())[: 1 if key in ("facts", "assumed", "values") else None]
        return {name: trimmed(inner, name) for name, inner in kept}
    if isinstance(value, list):
        return [trimmed(item) for item in (value[-1:] if key == "checks" else value[:1])]
    return value


@pytest.mark.parametrize("junk", [None, "\ud800\x1b", 10**400, float("nan"), -1e308, [[{}]], {"a": None}], ids=range(7))
def test_a_damaged_record_is_refused_or_gives_a_sheet(record, junk):
    small = trimmed(record)
    for *path, last in places(small):
        owner = damaged = copy.deepcopy(small)
        for key in path:
            owner = owner[key]
        owner[last] = junk
        try:
            read = parse_record(json.dumps(damaged).encode(), "r.json")
        except drivesel.InputError as error:
            assert error.problems[0].code in ("bad-record", "newer-format")
        else:
            assert b"Signatures" in record_sheet_html(read, "Gone.").encode()


def test_a_record_without_its_catalogs_says_so(record):
    read = parse_record(json.dumps({key: record[key] for key in record if key != "catalogs"}).encode(), "r.json")
    assert "The record is damaged" in Page(record_sheet_html(read, "Gone.")).text()
