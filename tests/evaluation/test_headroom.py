"""Headroom, against figures worked out by hand and against a sweep of whole decisions."""

import json

import pytest

import drivesel
from drivesel.authoring.scenarios import find_scenario
from drivesel.library.loading import store_of
from tests.evaluation.test_nameplate import WHOLE
from tests.support import CONVEYOR, cli, write_files

LIBRARY = drivesel.load()
TRAPS = """
    format: 1
    inputs:
      x: {default: 10}
      count: {type: integer, range: over 0 below 90, default: 3}
      heat: {unit: degC, default: 0 degC}
      sway: {default: 0}
      doubled: {derive: 2 * count, worse: higher}
      spare: {optional: true}
    rules:
      tripled: {formula: x * 3}
      factor:
        table:
          rows: tripled
          values: {below 3: {stop: Too slow.}, from 3 up to 60: 1, over 60 below 60.003: 9, from 60.003: 1}
      limit:
        curve: {of: heat, points: {0: 5, 40: 5, 40.5: 1, 41: 5}, below: level, above: level}
    checks:
      strength: {require: factor <= 2}
      not_that_count: {require: count * count != 49}
      cool: {require: limit >= 3}
      resonance: {require: (sway + 700) ^ 2 >= 0.01}
      size: {require: doubled <= 500}
    outputs: [factor]
"""


@pytest.fixture(scope="module")
def traps(tmp_path_factory):
    return drivesel.load(write_files(tmp_path_factory.mktemp("traps"), {"rules/traps.yaml": TRAPS}))


def test_the_pallet_conveyor():
    decision = LIBRARY.decide("gear-unit", CONVEYOR)
    found = decision.headroom("load_torque")
    assert (found.high, found.high_check) == (pytest.approx(800 / 1.6 / 2 ** (1 / 3)), "torque")
    assert (found.low, found.low_check, found.includes_low) == (0, "load_torque.range", False)
    assert decision.headroom("load_torque", "H082-27.88").high > found.high
    of_nameplate = LIBRARY.decide("gear-unit", WHOLE).headroom("load_torque")
    assert of_nameplate.high == pytest.approx(6000 * 0.112984829 / 1.6 / 2 ** (1 / 3))


@pytest.mark.parametrize(
    ("name", "facts", "low", "low_check", "high", "high_check"),
    [
        ("x", {}, 1, "factor", 20, "strength"),
        ("x", {"x": 20}, 1, "factor", 20, "strength"),
        ("x", {"x": 5000}, 20.001, "strength", None, None),
        ("count", {}, 1, "count.range", 6, "not_that_count"),
        ("count", {"count": 50}, 8, "not_that_count", 89, "count.range"),
        ("heat", {}, -273.15, "heat.range", 40.25, "cool"),
        ("sway", {}, -699.9, "resonance", None, None),
        ("doubled", {"count": 3}, pytest.approx(5.7, rel=0.01), "doubled.contradicted", 500, "size"),
    ],
)
def test_the_nearest_edge_is_found_however_narrow_the_island(traps, name, facts, low, low_check, high, high_check):
    found = traps.decide("traps", facts).headroom(name)
    assert (found.low, found.low_check, found.high, found.high_check) == (low, low_check, high, high_check)


def test_what_has_no_headroom_is_refused(traps):
    conveyor = LIBRARY.decide("gear-unit", CONVEYOR)
    for decision, asked, told in (
        (conveyor, ("load_torq",), "did you mean 'load_torque'"),
        (conveyor, ("transmission",), "is not one"),
        (conveyor, ("load_torque", "H052-28.44"), "not allowed"),
        (LIBRARY.decide("gear-unit", WHOLE | {"part.rating_hours": None}), ("load_torque",), "unverified"),
        (traps.decide("traps", {}), ("spare",), "no value"),
    ):
        with pytest.raises(drivesel.InputError, match=told):
            decision.headroom(*asked)


def stands(pack, facts, part):
    try:
        decision = LIBRARY.decide(pack, facts)
    except drivesel.InputError:
        return False
    return decision.status == "ok" and (part is None or any(each.id == part.id for each in decision.allowed))


def examples():
    """A search for sets is too slow to sweep in full."""
    store = store_of(LIBRARY)
    found = (
        find_scenario(store, pack.example or "") for pack in map(store.pack, LIBRARY.packs()) if not pack.is_staged
    )
    return [pytest.param(each.model.pack, each.model.facts, id=each.model.pack) for each in found if each]


@pytest.mark.parametrize(("pack", "facts"), examples())
def test_a_sweep_of_whole_decisions_agrees(pack, facts):
    sweep(pack, facts, 12)


def test_how_much_a_hoist_can_lift():
    store = store_of(LIBRARY)
    sweep("hoist-drive", find_scenario(store, store.pack("hoist-drive").example).model.facts, 3, "mass")


def sweep(pack, facts, points, *names):
    decision = LIBRARY.decide(pack, facts)
    numbers = [name for name, fact in decision.to_dict(0)["facts"].items() if type(fact["value"]) in (int, float)]
    for found in map(decision.headroom, names or (numbers if decision.status == "ok" else ())):
        is_whole, scale = isinstance(found.value, int), abs(found.value) or 1
        for edge, direction in ((found.low, -1), (found.high, 1)):
            end = found.value + direction * 50 * scale if edge is None else edge
            for step in range(1, points + 1):
                at = found.value + (end - found.value) * (step / points) ** 2 * 0.99999
                assert stands(pack, facts | {found.name: round(at) if is_whole else at}, decision.best), (found, at)
            if edge is not None:
                beyond = edge + direction * (1 if is_whole else 1e-6 * max(scale, abs(edge)))
                assert not stands(pack, facts | {found.name: beyond}, decision.best), found


def test_the_command_line():
    assert "3512.42 lb-in" in cli("run", "pallet-conveyor", "--headroom", "load_torque", "--units", "imperial").out
    for rest in (("--headroom", "teeth=19", "--format", "json"), ("--headroom", "--format", "json")):
        names = [each["name"] for each in json.loads(cli("run", "pallet-conveyor", *rest).out)["headroom"]]
        assert names[:2] == ["output_speed", "load_torque"]
        assert set(names) == set(CONVEYOR) - {"transmission"}
    failed = cli("run", "pallet-conveyor", "load_torque=1e6", "--headroom")
    assert (failed.code, "no headroom" in failed.err) == (1, True)
    assert cli("run", "pallet-conveyor", "load_torque=1e6", "--headroom", "torq").code == 2
