"""What people really type for the bundled packs' facts."""

import pytest

import drivesel
from tests.support import CONVEYOR

LIBRARY = drivesel.load()


def read(pack, name, typed):
    decision = LIBRARY.decide(pack, {name: typed})
    warnings = [notice.text for notice in decision.notices if notice.id == "how_read"]
    return decision.to_dict(0)["facts"][name]["value"], " ".join(warnings)


def refusal(pack, name, typed):
    with pytest.raises(drivesel.InputError) as caught:
        LIBRARY.decide(pack, (CONVEYOR if pack == "gear-unit" else {}) | {name: typed})
    return caught.value.problems[0]


@pytest.mark.parametrize(
    ("pack", "name", "typed", "value", "said"),
    [
        ("gear-unit", "hours_per_day", "24/7", 24, "24 h"),
        ("gear-unit", "hours_per_day", "16 / 5", 16, "16 h"),
        ("gear-unit", "hours_per_day", "24x7x365", 24, "24 h"),
        ("gear-unit", "hours_per_day", "1/2", 0.5, ""),
        ("gear-unit", "hours_per_day", "7 1/2", 7.5, ""),
        ("gear-unit", "hours_per_day", "8 ч/д", 8, ""),
        ("gear-unit", "hours_per_day", "7.500", 7.5, ""),
        ("gear-unit", "load_torque", "1.250", 1.25, "1.25 Nm; if you meant 1250 Nm"),
        ("gear-unit", "load_torque", "1.250 kNm", 1250, "1250 kNm"),
        ("gear-unit", "load_torque", "0.250", 0.25, ""),
        ("gear-unit", "load_torque", "1910 in/lbs", 1910 * 0.0254 * 4.4482216152605, ""),
        ("gear-unit", "load_torque", "100 ft/lb", 100 * 0.3048 * 4.4482216152605, ""),
        ("gear-unit", "load_inertia", "2 kg/m2", 2, ""),
        ("gear-unit", "input_speed", "1,750 rpm", 1750, ""),
        ("gear-unit", "input_speed", "1.750", 1.75, "unusual"),
        ("gear-unit", "starts_per_hour", "150 c/h", 150, ""),
        ("motor", "load_power", "3-hp", 3 * 0.74569987158, ""),
        ("motor", "efficiency", "85", 0.85, "85 %"),
        ("motor", "efficiency", 85, 0.85, "85 %"),
        ("motor", "power_reserve", 1.2, 1.2, "a factor of 1.2, write 20 %"),
        ("motor", "power_reserve", 0, 0, ""),
    ],
)
def test_a_number(pack, name, typed, value, said):
    found, warning = read(pack, name, typed)
    assert found == pytest.approx(value)
    assert said in warning if said else not warning


@pytest.mark.parametrize(
    ("pack", "name", "typed", "meant"),
    [
        ("jaw-coupling", "hub_material", "aluminum", "aluminium"),
        ("roller-clutch", "housing_material", "aluminum", "light_alloy"),
        ("gear-unit", "stated_class", "Class II", "II"),
        ("gear-unit", "stated_class", "uniform", "I"),
        ("gear-unit", "gear_type", "Worm gear", "worm"),
        ("gear-unit", "gear_type", "helical-bevel", "bevel"),
        ("gear-unit", "gear_type", "inline", "helical"),
        ("gear-unit", "machine", "screw conveyor", "conveying_screw_conveyor"),
        ("gear-unit", "machine", "Belt conveyor, bulk goods", "conveying_belt_conveyor_bulk"),
    ],
)
def test_a_choice(pack, name, typed, meant):
    assert read(pack, name, typed) == (meant, "")


@pytest.mark.parametrize(
    ("pack", "name", "typed", "said"),
    [
        ("gear-unit", "gear_type", "right angle", ["bevel", "worm"]),
        ("gear-unit", "transmission", "direct", ["rigid_coupling", "hollow_shaft"]),
        ("gear-unit", "machine", "crusher", ["stone_crusher", "plastics_crusher"]),
        ("gear-unit", "hours_per_day", "4/5", ["4 h", "0.8 h"]),
        ("gear-unit", "load_torque", "1,250", ["1.25", "1250"]),
        ("motor", "efficiency", "1.2", ["outside the range"]),
    ],
)
def test_where_two_could_be_meant_both_are_listed(pack, name, typed, said):
    assert all(text in refusal(pack, name, typed).message for text in said)


@pytest.mark.parametrize(
    ("name", "typed", "said", "misleading"),
    [
        ("transmission", "fluid coupling", "describe", "did you mean"),
        ("transmission", "roler chain", "did you mean 'roller_chain'?", "known"),
        ("machine", "ball mill", "describe", "did you mean"),
        ("ratio", 9.3, "part.ratio", "overload_ratio"),
        ("drum_diameter", 300, "conveyor-drive", "pitch_diameter"),
        ("laod_torque", 300, "did you mean 'load_torque'?", "peak"),
        ("wheel_torque", 300, "describe", "did you mean"),
    ],
)
def test_a_hint_keeps_the_meaning(name, typed, said, misleading):
    hint = refusal("gear-unit", name, typed).hint
    assert (said in hint, misleading in hint) == (True, False)
