"""What a release adds cannot break, or be broken by, what a user has already named."""

import json
import re

import pytest

import drivesel
from tests.support import ROOT, cli, write_files

OURS = {
    "rules/heat.yaml": """
        format: 1
        namespace: vendor
        internal: true
        inputs: {site: {unit: m, default: 2 m}}
        rules: {limit: {unit: m, formula: 10 * site}}
        checks: {heat: {require: limit >= reach}}
    """,
    "rules/crane.yaml": """
        format: 1
        use: [vendor.heat]
        inputs: {reach: {unit: m}}
        outputs: [limit]
    """,
}


def loaded(tmp_path, theirs):
    return drivesel.load(write_files(tmp_path / "ours", OURS), write_files(tmp_path / "theirs", theirs))


def test_a_file_of_the_same_name_stands_beside_it(tmp_path):
    library = loaded(tmp_path, {"rules/heat.yaml": "{format: 1, rules: {warm: {formula: 3}}}"})
    assert dict(library.decide("heat", {}).values) == {"warm": 3}
    assert library.decide("crane", {"reach": 21}).status == "failed"


@pytest.mark.parametrize(("pack", "head"), [("mine", "use: [crane]"), ("crane", "amends: crane")])
def test_a_name_of_the_same_spelling_stands_beside_it(tmp_path, pack, head):
    text = f"""
        format: 1
        {head}
        inputs: {{site: {{type: text}}}}
        rules: {{limit: {{unit: kg, formula: 5 kg}}}}
        checks: {{mine: {{require: 'site == "yard" and limit == 5 kg'}}}}
    """
    library = loaded(tmp_path, {"rules/mine.yaml": text})
    decision = library.decide(pack, {"reach": 20, "site": "yard"})
    assert (decision.status, decision.values["limit"], decision.values["vendor_limit"]) == ("ok", 5, 20)
    assert library.decide(pack, {"reach": 21, "site": "yard"}).status == "failed"
    assert library.decide(pack, {"reach": 21, "site": "yard", "vendor_site": 3}).status == "ok"


def test_a_house_rule_still_replaces_it(tmp_path):
    library = loaded(tmp_path, {"rules/house.yaml": "{format: 1,\namends: crane,\nrules: {limit: {formula: 1 m}}}"})
    assert library.decide("crane", {"reach": 2}).status == "failed"


def test_amendments_of_different_packs_may_share_a_file_name(tmp_path):
    def house(folder, pack, rule):
        text = f"format: 1\namends: {pack}\nrules:\n  {rule}: {{formula: 2 * base({rule})}}"
        return write_files(tmp_path / folder, {"rules/house-rules.yaml": text})

    library = drivesel.load(house("a", "motor", "required_power"), house("b", "overhung-load", "element_factor"))
    assert library.decide("motor", {"load_power": 1}).values["required_power"] == 2
    replacing = house("c", "motor", "required_power")
    (replacing / "rules/house-rules.yaml").write_text("format: 1\namends: motor")
    assert "house rules no longer hold" in cli("check", replacing, "--library", tmp_path / "a").out


def test_a_pack_that_takes_a_bundled_one_s_place_is_named_once(tmp_path):
    write_files(tmp_path, {"rules/duty.yaml": "{format: 1, inputs: {shifts: {}}, outputs: [shifts]}"})
    problems = json.loads(cli("check", tmp_path, "--format", "json").out)["problems"]
    assert [(each["code"], each["file"].endswith("duty.yaml")) for each in problems] == [("replaces-file", True)]


def test_every_bundled_file_since_the_release_has_the_namespace():
    released = set((ROOT / "tests/release/0.1.0/files.txt").read_text(encoding="utf-8").split())
    files = [path for folder in ("rules", "catalogs") for path in (ROOT / folder).rglob("*.yaml")]
    texts = {path.stem: path.read_text(encoding="utf-8") for path in files}
    added = texts.keys() - released
    assert released <= texts.keys()
    assert [stem for stem in added if "\nnamespace: drivesel\n" not in texts[stem]] == []
    for stem, text in texts.items():
        naming = " ".join(re.findall(r"\b(?:use: *\[[^\]]*|(?:extends|pack|catalog|adds_to): *[\w.-]+)", text))
        assert added.isdisjoint(re.findall(r"[\w.-]+", naming)), f"{stem} must write drivesel.NAME"
