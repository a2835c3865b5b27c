"""The public Python and JSON contract."""

import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from types import MappingProxyType

import pytest

import drivesel
from drivesel.library.loading import store_of
from tests.support import CONVEYOR, ROOT, write_files

BOAT = {"rope_pull": "4 kN", "hours_per_day": 6, "starts_per_hour": 40, "load": "swinging", "outdoors": True}


def test_the_conveyor(library):
    decision = library.decide("gear-unit", CONVEYOR | {"load_torque": "0.3 kNm"})
    assert decision.status == "ok"
    assert (decision.values["load_class"], decision.values["service_factor"]) == ("III", 1.6)
    assert (len(decision.allowed), decision.unverified, len(decision.rejected), decision.missing) == (11, [], 337, [])
    assert decision.best == decision.allowed[0] == decision.part("H062-29.33")
    torque = next(check for check in decision.best.checks if check.id == "torque")
    assert (torque.verdict, torque.provided, torque.unit) == ("pass", 800, "Nm")
    assert (torque.required, torque.utilisation) == pytest.approx((480 * 2 ** (1 / 3), 0.6 * 2 ** (1 / 3)))
    assert [notice.id for notice in decision.notices].count("confirm_figures") == 1


def test_the_record(library):
    record = library.decide("winch", BOAT | {"rope_diameter": 10}).to_dict()
    assert (record["format"], record["pack"], record["status"]) == (1, "winch", "ok")
    assert record["facts"]["rope_pull"] == {"value": 4, "unit": "kN", "given": "4 kN"}
    assert record["assumed"] == {"drum_diameter": {"value": 200, "unit": "mm"}}
    assert record["values"]["load_torque"] == {"value": 400, "unit": "Nm"}
    assert record["values"]["duty_class"] == {"value": "heavy"}
    assert "reserve" not in record["values"]
    best = record["parts"]["allowed"][0]
    assert best["values"] == {"reserve": {"value": 160, "unit": "Nm"}}
    assert best["checks"][0] == {
        "id": "torque", "verdict": "pass", "provided": 800, "required": 640, "unit": "Nm", "utilisation": 0.8,
    }  # fmt: skip
    assert record["parts"]["unverified"][0]["checks"][1]["reason"] == "the catalog has no figure for 'Thickest rope'"
    assert record["trace"][-1] == {
        "rule": "required_torque",
        "value": 640,
        "unit": "Nm",
        "uses": ["service_factor", "load_torque"],
        "how": "service_factor * load_torque = 1.6 * 400 Nm",
        "source": "Example sizing guide (made up), section 3",
        "at": "rules/winch.yaml:64",
    }


def test_the_same_facts_and_files_give_the_same_bytes(library, example_copy):
    for path in example_copy.rglob("*.*"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    here = json.dumps(library.decide("winch", BOAT).to_dict())
    there = json.dumps(drivesel.load(example_copy).decide("winch", dict(reversed(BOAT.items()))).to_dict())
    assert here == there
    assert str(ROOT) not in here


def test_every_bad_fact_is_reported_at_once(library):
    bad = {"load_torque": "3 kW", "hours_per_day": 25, "transmission": "roller_chian", "teeht": 1, "f1": 1}
    with pytest.raises(drivesel.InputError) as caught:
        library.decide("gear-unit", CONVEYOR | bad)
    problems = {problem.fact: problem for problem in pickle.loads(pickle.dumps(caught.value)).problems}
    assert problems.keys() == bad.keys()
    assert "roller_chain" in problems["transmission"].hint
    assert "teeth" in problems["teeht"].hint


def test_a_decision_does_not_change(library):
    facts = dict(CONVEYOR)
    decision = library.decide("gear-unit", facts)
    facts["load_torque"] = 1
    decision.allowed.clear()
    decision.to_dict()["values"].clear()
    assert decision.to_dict() == library.decide("gear-unit", MappingProxyType(CONVEYOR)).to_dict()
    with pytest.raises(TypeError):
        decision.values["f1"] = 0
    with pytest.raises(AttributeError):
        decision.status = "failed"


def test_a_library_does_not_change_with_its_files_and_survives_pickling(example_copy):
    library = drivesel.load(example_copy)
    rules = example_copy / "rules" / "winch.yaml"
    rules.write_text(rules.read_text().replace("[1.6,  1.8,  2.0]", "[1.7,  1.8,  2.0]"))
    libraries = (library, pickle.loads(pickle.dumps(library)), drivesel.load(example_copy))
    assert [each.decide("winch", BOAT).values["service_factor"] for each in libraries] == [1.6, 1.6, 1.7]
    decision = library.decide("winch", BOAT)
    assert pickle.loads(pickle.dumps(decision)).to_dict() == decision.to_dict()


def test_threads_share_a_new_library(library):
    fresh, torques = drivesel.load(), range(10, 2000, 10)

    def best(of):
        return lambda torque: of.decide("gear-unit", CONVEYOR | {"load_torque": torque}).best

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(best(fresh), torques)) == list(map(best(library), torques))


def test_only_the_pack_asked_for_is_loaded(tmp_path):
    library = drivesel.load(write_files(tmp_path, {"rules/draft.yaml": "format: 1\nrules: ["}))
    assert library.decide("motor", {"load_power": "1 kW"}).best.id == "80C-4"
    assert list(store_of(library).programs) == ["motor"]
    with pytest.raises(drivesel.RuleError, match=r"draft\.yaml:\d"):
        library.decide("draft", {})


def test_a_long_chain_of_rules_in_any_order(tmp_path):
    rules = "".join(f"  r{n}: {{formula: r{n - 1} + 1}}\n" for n in range(1500, 0, -1))
    write_files(tmp_path, {"rules/chain.yaml": f"format: 1\ninputs: {{r0: {{}}}}\nrules:\n{rules}outputs: [r1500]\n"})
    decision = drivesel.load(tmp_path).decide("chain", {"r0": 1})
    assert decision.values["r1500"] == 1501
    assert "r0 = 1  (given)" in decision.why("r1500")


@pytest.mark.parametrize("folder", ["absent", "rules"])
def test_a_folder_that_is_no_library_is_refused(example_copy, folder):
    with pytest.raises(drivesel.RuleError, match="not-a-library"):
        drivesel.load(example_copy / folder)


def test_rows_laid_over_a_bundled_catalog_are_not_credited_to_its_maker(tmp_path):
    write_files(tmp_path, {"catalogs/motors.csv": "designation,rated_power,frame\nOURS,2,90\n"})
    record = drivesel.load(tmp_path).decide("motor", {"load_power": 1}).to_dict()
    assert record["catalogs"] == [{"name": "motors", "origin": "catalogs/motors.csv"}]
