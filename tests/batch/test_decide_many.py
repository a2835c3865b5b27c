import gc
import itertools
import multiprocessing
import pickle
from concurrent.futures import Future, ProcessPoolExecutor, ThreadPoolExecutor
from types import MappingProxyType

import pytest

import drivesel
from drivesel import InputError
from drivesel.authoring.scenarios import find_scenario, scenario_facts
from drivesel.evaluation.program import Program
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.library.loading import store_of
from tests.support import CONVEYOR

DUTY = {"hours_per_day": 6, "starts_per_hour": 0, "load": "steady"}


class Cluster:
    """Has only `submit`, and pickles both ways."""

    def submit(self, *call):
        function, *arguments = pickle.loads(pickle.dumps(call))
        future = Future()
        future.set_result(pickle.loads(pickle.dumps(function(*arguments))))
        return future


@pytest.fixture(scope="module", params=["none", "threads", "processes", "cluster"])
def executor(request):
    if request.param in ("none", "cluster"):
        yield Cluster() if request.param == "cluster" else None
        return
    spawn = multiprocessing.get_context("spawn")
    with ThreadPoolExecutor(2) if request.param == "threads" else ProcessPoolExecutor(2, spawn) as pool:
        yield pool


def test_results_come_in_order_and_bad_cases_stop_nothing(library, executor):
    bad = [DUTY | {"load_torque": "3 kW"}, None, DUTY | {"load_torque": lambda: 1}]
    cases = [*bad, *(MappingProxyType(DUTY | {"load_torque": f"{n} daNm"}) for n in range(1, 150))]
    results = list(library.decide_many("winch", cases, executor))
    assert [error.problems[0].code for error in results[:3]] == ["wrong-unit", "bad-facts", "wrong-type"]
    assert [decision.values["required_torque"] for decision in results[3:]] == list(range(10, 1500, 10))


def test_a_decision_from_afar_has_the_same_record(library, executor):
    changes = [{}, {"load_torque": "90 kNm"}, {"output_speed": None}, {"overload_ratio": 9}, {"gear_type": "worm"}]
    cases = [CONVEYOR | change for change in changes]
    records = [decision.to_dict(3) for decision in library.decide_many("gear-unit", cases, executor)]
    assert records == [library.decide("gear-unit", case).to_dict(3) for case in cases]


def test_sets_of_parts_travel_too(library, executor):
    store = store_of(library)
    facts = scenario_facts(find_scenario(store, store.pack("drive-train").example)).facts
    [decision] = library.decide_many("drive-train", [facts], executor)
    assert decision.to_dict(3) == library.decide("drive-train", facts).to_dict(3)
    assert decision.status == "ok"


def test_an_endless_stream_from_one_reused_mapping(library, executor):
    def cases(case):
        for case["load_torque"] in itertools.count(1):
            yield case

    case = dict(DUTY)
    results = itertools.islice(library.decide_many("winch", cases(case), executor), 20)
    assert [decision.values["required_torque"] for decision in results] == list(range(1, 21))
    assert case["load_torque"] < 200


def test_an_unknown_pack_is_raised_at_once(library):
    with pytest.raises(InputError, match="unknown-pack"):
        library.decide_many("wench", [])


def test_a_worker_compiles_once_and_the_caller_does_not_decide_again(example_copy, monkeypatch):
    library, compiled = drivesel.load(example_copy), []
    program, compile_ = store_of(library).program("winch"), Program.__init__
    monkeypatch.setattr(Program, "__init__", lambda *arguments: compiled.append(compile_(*arguments)))
    program.run, program.search = None, lambda _present: (None, [])
    results = library.decide_many("winch", [DUTY | {"load_torque": 300}] * 300, Cluster())
    assert {decision.best.id for decision in results} == {"W-400"}
    assert len(compiled) == 1


@pytest.mark.parametrize("executor", [None, Cluster()], ids=["here", "afar"])
def test_unknowns_do_not_pile_up(library, executor):
    def alive_after(count):
        for decision in itertools.islice(results, count):
            assert decision.status == "incomplete"
            assert decision.missing
        gc.collect()
        return sum(type(each) is Unknown for each in gc.get_objects())

    cases = [CONVEYOR | {"hours_per_day": None}, CONVEYOR | {"load_torque": None, "gear_type": "bevel"}]
    results = library.decide_many("gear-unit", itertools.cycle(cases), executor)
    before = alive_after(4)
    assert alive_after(10) <= before
