import json
import pickle

import pytest
import yaml

from drivesel import limits
from drivesel.reading.bands import BAND_WORDS
from drivesel.reading.yaml_document import read_yaml
from tests.reading.helpers import problem, problems


@pytest.fixture(autouse=True, params=["C", "Python"])
def parser(request, monkeypatch):
    if request.param == "Python":
        monkeypatch.delattr(yaml, "CBaseLoader", raising=False)


def test_scalars_stay_as_written():
    text = "a: [NO, on, 010, 10:1, 1.50, 'null']\nb:\nc: ~\n010:\tnull\n\t\n"
    expected = {"a": ["NO", "on", "010", "10:1", "1.50", "null"], "b": None, "c": None, "010": None}
    assert read_yaml(text, "f").data == expected
    assert read_yaml("# nothing\n", "f").data is None


def test_no_break_spaces_of_pasted_text():
    assert read_yaml("a:\n\u00a0\u00a0b:\u00a01\n", "f").data == {"a": {"b": "1"}}


def test_json_with_tabs_and_escapes():
    text = json.dumps({"a": {"b": 5e-05, "c": "Н·м 🙂 \\ud83d"}}, indent="\t", separators=(",", ":"))
    assert read_yaml(text, "f").data == {"a": {"b": "5e-05", "c": "Н·м 🙂 \\ud83d"}}


def test_places_survive_pickling():
    document = pickle.loads(pickle.dumps(read_yaml("я: 1\nrules:\n  f: [a, b]\n", "f")))
    assert document.place("rules", "f", 1) == ("f", 3, 10)
    assert document.place("rules", "f", key=True) == ("f", 3, 3)
    assert document.place("rules", "f", 7, "x") == ("f", 3, 3)
    assert document.node("rules", "f", 0).value == "a"
    assert document.node("rules", "g") is None


@pytest.mark.parametrize(
    "scalar",
    [
        "a + X",
        "'it''s X'",
        '"\\"é\\" \\u00e9\\n X"',
        "a +\n   b * X",
        ">-  # X\n  a +\n\n  X\n",
        "|\n  a\n   X\n",
        "&n a X",
    ],
)
def test_offset_inside_a_scalar(scalar):
    text = f"ключ: 1\nformula: {scalar}"
    document = read_yaml(text, "f")
    _, line, column = document.place("formula", offset=document.data["formula"].index("X"))
    assert (line, column) == (text[: text.rindex("X")].count("\n") + 1, text.split("\n")[line - 1].index("X") + 1)


def test_offset_at_the_end():
    assert read_yaml("f: 'a +'", "f").place("f", offset=3) == ("f", 1, 8)


def test_aliases_and_merges():
    document = read_yaml("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}\nc: *a\n", "f")
    assert (document.data["b"], document.data["c"]) == ({"x": "1", "y": "3"}, {"x": "1", "y": "2"})
    assert document.place("b", "x").line == 1


def test_every_repeated_key_is_reported():
    found = problems(read_yaml, "a: 1\na: 2\nb:\n  c: 1\n  c: 2\n", "f")
    assert [(each.code, each.line, each.column) for each in found] == [("repeated-key", 2, 1), ("repeated-key", 5, 3)]


@pytest.mark.parametrize(
    ("text", "code", "line", "hint"),
    [
        ("a:\n\tb: 1\n", "tab-indentation", 2, "spaces"),
        ("a: 1\n---\nb: 2\n", "several-documents", 2, "---"),
        ("a: !!python/object:x {}\n", "yaml-tag", 1, "quotes"),
        ("a: &a [*a]\n", "yaml-alias", 1, "quotes"),
        ("a: 1\nunit: %\n", "yaml-syntax", 2, "'%'"),
        ("a: 1\nb: [1, 2\nc: 3\n", "yaml-syntax", 2, "']'"),
        ("a: 'open\nb: 2\n", "yaml-syntax", 1, "closing quote"),
        ("text: Note: hot\n", "yaml-syntax", 1, "single quotes"),
        ('when: "a" in b\n', "yaml-syntax", 1, "single quotes"),
        ("text: {x} is hot\n", "yaml-syntax", 1, "single quotes"),
        ("a:\n    b: 1\n  c: 2\n", "yaml-syntax", 3, "same number of spaces"),
        ("a: 1\nb 2\nc: 3\n", "yaml-syntax", 2, "name: value"),
        ("a: \x07\n", "yaml-syntax", 1, "delete"),
    ],
)
def test_slips(text, code, line, hint):
    found = problem(read_yaml, text, "f")
    assert (found.code, found.line) == (code, line)
    assert hint in found.hint


@pytest.mark.parametrize(
    "entry",
    [
        *("> 10: 1", ">= 10: 1", ">10: 1", "[0..10): 1", "[0..10]: 1", "[0, 10): 1", "range: > 10", "range: >= 10"),
        *("range: >0", "headings: [<= 8, > 8]", "when: {a: > 5}", "range: [0..10)"),
    ],
)
def test_bands_in_signs_show_the_band_words(entry):
    found = problem(read_yaml, f"values:\n  up to 0: 1\n  {entry}\n  any: 2\n", "f")
    assert (found.line, found.hint) == (3, BAND_WORDS)


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        *((text, True) for text in ("[1,05, 1,25, 1,45]", "[1, 1,5]", "[1,05,1,25]", "{default: 1,5}")),
        *((text, True) for text in ("{default: 1,5 mm, unit: mm}", "[up to 0,5 h]")),
        *((text, False) for text in ("[1,2,3]", "[1, 25]", "[1.0,1.1, 1.25]", "{1: 2,3: 4}", "1,5", "[H7,8, 9]")),
    ],
)
def test_decimal_commas(value, expected):
    assert read_yaml(f"a: {value}", "f").suspects_decimal_commas("a") is expected


def test_limits():
    assert problem(read_yaml, "[" * 200_000, "f").code == "yaml-too-deep"
    assert problem(read_yaml, "- " * 200_000, "f").code == "yaml-too-deep"
    assert problem(read_yaml, "#" * (limits.YAML_BYTES + 1), "f").code == "file-too-large"
    for copies, code in ((9, "yaml-too-large"), (1, "yaml-too-deep")):
        lines = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * copies)}]" for n in range(60)]
        assert problem(read_yaml, "\n".join(["a0: &a0 x", *lines]), "f").code == code
