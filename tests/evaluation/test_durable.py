import importlib.util
import json
import os
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import drivesel
from drivesel.library.loading import store_of
from tests.evaluation.duties import random_duties, scenario_duties
from tests.language.test_examples import EXAMPLES, libraries
from tests.support import CONVEYOR, cli, write_files

is_required = os.environ.get("CI") and sys.version_info < (3, 13)
needs_durable = pytest.mark.skipif(
    not is_required and not importlib.util.find_spec("durable"), reason="the extra 'durable' is not installed"
)


@pytest.fixture(scope="module")
def durable():
    return drivesel.load(engine="durable")


def record(library, pack, facts, max_parts):
    try:
        return library.decide(pack, facts).to_dict(max_parts)
    except drivesel.InputError as error:
        return str(error)


def table_pack(folder, bands):
    rows = "".join(f"        {band}: {number}\n" for number, band in enumerate(bands))
    text = (
        f"format: 1\ninputs: {{x: {{}}}}\nrules:\n  y:\n    table:\n      rows: x\n      values:\n{rows}outputs: [y]\n"
    )
    return write_files(folder, {"rules/demo.yaml": text})


@needs_durable
@pytest.mark.parametrize("pack", drivesel.load().packs())
def test_both_engines_give_the_same_record(library, durable, pack):
    if store_of(library).pack(pack).is_staged:
        # The network is asked for every pair, which takes minutes over all makers.
        few = {"maker": "Motovario", "motor_maker": "Motive", "speed_tolerance": 4}
        duties = [(facts | few, 4) for facts in scenario_duties(library, pack) if "drive_shock" not in facts][:1]
    else:
        duties = [(facts, None) for facts in scenario_duties(library, pack)]
        duties += [(facts, 4) for facts in random_duties(library, pack, shapes=15, each=3)]
    assert duties
    for facts, max_parts in duties:
        assert record(durable, pack, facts, max_parts) == record(library, pack, facts, max_parts), facts


@needs_durable
def test_the_network_does_the_matching_and_keeps_no_facts(tmp_path):
    library = drivesel.load(table_pack(tmp_path, ["below -1", "from -1 up to 5e-05", "over 5e-05"]), engine="durable")
    answers = [library.decide("demo", {"x": x}).values["y"] for x in (-1.1, -1, 0, 5e-05, 5.1e-05, 1e300)]
    assert answers == [0, 1, 1, 1, 2, 2]
    (network,) = store_of(library).program("demo")._matcher._fields["x"].rulesets
    assert network.get_facts(None) == []
    network.do_actions = lambda *_: None
    with pytest.raises(drivesel.InputError, match="table-gap"):
        library.decide("demo", {"x": 0})


@needs_durable
def test_it_works_where_a_c_long_has_32_bits(library, monkeypatch):
    import durable_rules_engine

    def as_on_windows(digits):
        return max(-(2**31), min(int(digits), 2**31 - 1))

    create, rulesets = durable_rules_engine.create_ruleset, []

    def create_narrow(name, rules):
        rulesets.append(name)
        return create(name, json.dumps(json.loads(rules, parse_int=as_on_windows)))

    monkeypatch.setattr(durable_rules_engine, "create_ruleset", create_narrow)
    narrow = drivesel.load(engine="durable")
    assert record(narrow, "gear-unit", CONVEYOR, 3) == record(library, "gear-unit", CONVEYOR, 3)
    assert rulesets


@needs_durable
def test_two_libraries_and_several_threads_keep_apart(tmp_path):
    low, high = (
        drivesel.load(table_pack(tmp_path / str(edge), [f"up to {edge}", f"over {edge}"]), engine="durable")
        for edge in (100, 700)
    )
    high = pickle.loads(pickle.dumps(high))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(6) as pool:
            found = list(
                pool.map(lambda x: [each.decide("demo", {"x": x}).values["y"] for each in (low, high)], range(1000))
            )
    finally:
        sys.setswitchinterval(interval)
    assert found == [[x > 100, x > 700] for x in range(1000)]


@needs_durable
def test_the_largest_table_works_and_a_larger_one_is_refused(tmp_path):
    largest = drivesel.load(table_pack(tmp_path / "a", range(500)), engine="durable")
    assert largest.decide("demo", {"x": 499}).values["y"] == 499
    with pytest.raises(drivesel.RuleError, match=r"demo.yaml:4:3: limit: more than 500 bands"):
        drivesel.load(table_pack(tmp_path / "b", range(501)), engine="durable").decide("demo", {"x": 1})


def test_without_the_package_the_message_says_what_to_do(monkeypatch):
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    ran = cli("run", "pallet-conveyor", "--engine", "durable")
    assert (ran.code, ran.out) == (2, "")
    assert "engine-unavailable" in ran.err
    assert "default engine" in ran.err


@needs_durable
@pytest.mark.parametrize("name", ["curve", "curve-family", "series"])
def test_both_engines_read_curves_and_series_alike(name, tmp_path):
    folders = libraries(tmp_path, EXAMPLES[name])
    default, durable = drivesel.load(*folders), drivesel.load(*folders, engine="durable")
    for case in (*EXAMPLES[name]["scenarios"], *EXAMPLES[name]["errors"]):
        assert record(durable, "demo", case["facts"], None) == record(default, "demo", case["facts"], None)
