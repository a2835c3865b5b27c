"""Neither an unknown key nor a note may hide another problem."""

import pytest

from tests.authoring.helpers import checked, codes_of, problems_of
from tests.support import write_files

GAP = "  t: {table: {rows: x, values: {up to 1: 1, over 2: 2}}}\n"


@pytest.mark.parametrize(
    "rule",
    [
        "  r: {formul: x * 2}\n",
        "  r: {zzz: red, formula: x}\n",
        "  r: {formula: x, zzz: [1, 2]}\n",
        "  r:\n    zzz:\n      a: é\n    formula: x\n",
        "  r:\n    formula: x\n    formul: x\n",
    ],
)
def test_an_unknown_key_hides_nothing(rule):
    found = problems_of(f"inputs: {{x: {{}}}}\nrules:\n{rule}{GAP}  u: {{formula: nothing}}\noutputs: [r, t]")
    gap_line = 4 + rule.count("\n")
    assert [each.code for each in found] == ["unknown-key", "table-gap", "unknown-name"]
    assert [each.line for each in found[1:]] == [gap_line, gap_line + 1]


def test_keys_under_a_misspelt_key_are_checked():
    assert codes_of(f"inptus: {{x: {{lable: X}}}}\nrules:\n{GAP}") == ["unknown-key", "unknown-key", "table-gap"]


def test_an_unknown_section_brings_no_errors_in_its_train():
    assert codes_of(f"zzz: {{x: {{}}}}\nrules:\n{GAP}") == ["unknown-key"]


def test_in_catalogs_and_scenarios_too(tmp_path):
    files = {
        "rules/p.yaml": "format: 1\ninputs: {x: {}}\noutputs: [x]",
        "scenarios/s.yaml": "pack: p\ntitel: T\nfacts: {y: 1}",
        "catalogs/c.yaml": "format: 1\ntitel: T\ncolumns: {a: {}}",
        "catalogs/c.csv": "a\nmany\n",
    }
    codes = [each["code"] for each in checked(write_files(tmp_path, files))]
    assert codes == ["not-a-number", "unknown-key", "unknown-key", "unknown-fact"]


TABLE = "table: {rows: x, values: {up to 1: 1, over 1 up to 2: 2, over 2 up to 3: 30, over 3 up to 4: 4, over 4: 5}}"
CURVE = "curve: {of: x, points: {1: 1, 2: 2, 3: 30, 4: 4, 5: 5}, below: level, above: level}"


@pytest.mark.parametrize(("rule", "cell"), [(TABLE, "30 (over 2 up to 3)"), (CURVE, "30 (at 3)")])
def test_a_note_accepts_only_the_cell_that_it_names(rule, cell):
    def hints(note, rule=rule):
        return [each.hint for each in problems_of(f"inputs: {{x: {{}}}}\nrules:\n  r:\n    note: {note}\n    {rule}")]

    assert hints("As printed on page 30.")[0].endswith(f": {cell} is right.")
    assert hints(f"As printed. {cell} is right.") == []
    assert hints(f"1{cell} is right.")
    assert hints(f"{cell} is right.", rule.replace("30", "31"))


def test_later_inputs_must_be_inputs():
    pack = "later_inputs: [altitud, r, x]\ninputs: {x: {}, altitude: {}}\nrules: {r: {formula: x}}"
    found = problems_of(pack)
    assert [each.message for each in found] == ["there is no input 'altitud'", "there is no input 'r'"]
    assert "altitude" in found[0].hint
