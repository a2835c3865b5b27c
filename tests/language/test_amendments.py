import pytest

import drivesel
from tests.support import CONVEYOR, write_files

BELT = {"hours_per_day": 6, "starts_per_hour": 0, "inertia_factor": 1.3, "overload_ratio": 1}
BELT["transmission"] = "hollow_shaft"


def amendment(formula, pack="service-factor", key="amends"):
    return f"format: 1\n{key}: {pack}\nrules:\n  service_factor:\n    formula: {formula}\n"


def test_it_reaches_every_user_and_the_trace_shows_both_steps(tmp_path):
    library = drivesel.load(write_files(tmp_path, {"rules/house.yaml": amendment("max(base(service_factor), 2)")}))
    decision = library.decide("gear-unit", CONVEYOR)
    assert decision.values["required_torque"] == 600
    trace = {step["rule"]: step for step in decision.to_dict()["trace"]}
    assert (trace["service_factor"]["value"], trace["service_factor"]["at"]) == (2, "rules/house.yaml:4")
    assert trace["base(service_factor)"]["value"] == 1.6
    assert trace["base(service_factor)"]["at"].startswith("rules/gears/service-factor.yaml:")
    assert "house" not in library.packs()
    assert drivesel.load().decide("gear-unit", CONVEYOR).values["service_factor"] == 1.6


def test_a_replacement_holds_whichever_pack_names_it_and_brings_what_it_reads(tmp_path):
    write_files(tmp_path, {"rules/a.yaml": amendment("base(service_factor) + speed_tolerance", "gear-unit")})
    assert drivesel.load(tmp_path).decide("service-factor", BELT).values["service_factor"] == pytest.approx(0.9)


def test_libraries_stack_in_order(tmp_path):
    doubling = write_files(tmp_path / "a", {"rules/double.yaml": amendment("base(service_factor) * 2")})
    adding = write_files(tmp_path / "b", {"rules/add.yaml": amendment("base(service_factor) + 1", "gear-unit")})
    for folders, expected in (((doubling, adding), 2.6), ((adding, doubling), 3.6)):
        assert drivesel.load(*folders).decide("service-factor", BELT).values["service_factor"] == pytest.approx(
            expected
        )


def test_house_rules_of_the_same_file_name_in_two_libraries_follow_the_layering(tmp_path):
    first = write_files(tmp_path / "a", {"rules/house.yaml": amendment("base(service_factor) * 2")})
    second = write_files(tmp_path / "b", {"rules/house.yaml": amendment("base(service_factor) + 1")})
    assert drivesel.load(first, second).decide("service-factor", BELT).values["service_factor"] == 1.8


def test_a_linked_folder_of_house_rules_counts(tmp_path):
    shared = write_files(tmp_path / "shared", {"house.yaml": amendment("2")})
    (rules := tmp_path / "ours" / "rules").mkdir(parents=True)
    (rules / "linked").symlink_to(shared)
    (shared / "loop").symlink_to(rules)
    assert drivesel.load(tmp_path / "ours").decide("service-factor", BELT).values["service_factor"] == 2


def test_it_may_be_named_like_the_pack(tmp_path):
    write_files(tmp_path, {"rules/service-factor.yaml": amendment("max(base(service_factor), 1.25)")})
    assert drivesel.load(tmp_path).decide("service-factor", BELT).values["service_factor"] == 1.25


@pytest.mark.parametrize(
    ("name", "code"), [("service_factor", "not-amendable"), ("gear_unit.service_factor", "bad-name")]
)
def test_a_house_rule_that_would_only_change_what_a_set_shows_is_refused(tmp_path, name, code):
    house = f"{{format: 1, amends: drive-train, rules: {{{name}: {{formula: '3'}}}}}}"
    with pytest.raises(drivesel.RuleError, match=code):
        drivesel.load(write_files(tmp_path, {"rules/a.yaml": house})).decide("drive-train", {})


def test_an_amended_default_reaches_a_stage(tmp_path):
    house = "{format: 1, amends: service-factor, inputs: {ambient_temperature: {default: 50}}}"
    decision = drivesel.load(write_files(tmp_path, {"rules/a.yaml": house})).decide("drive-train", {})
    assert decision.to_dict()["assumed"]["ambient_temperature"]["value"] == 50


def test_a_stop_keeps_its_id_and_a_check_its_figures(tmp_path):
    house = "{format: 1, amends: gear-unit, checks: {torque: {require: base(torque) and teeth > 5}}}"
    files = {"rules/a.yaml": house, "rules/b.yaml": amendment("base(service_factor)")}
    library = drivesel.load(write_files(tmp_path, files))
    assert next(c.provided for c in library.decide("gear-unit", CONVEYOR).best.checks if c.id == "torque") == 800
    too_hot = library.decide("service-factor", BELT | {"gear_type": "worm", "ambient_temperature": 70})
    assert [notice.id for notice in too_hot.notices if notice.level == "stop"] == ["service_factor"]


def test_an_added_check_reaches_the_packs_users_and_no_others(tmp_path):
    added = "{format: 1, amends: service-factor, checks: {short_day: {require: hours_per_day < 7 h}}}"
    library, bundled = drivesel.load(write_files(tmp_path, {"rules/a.yaml": added})), drivesel.load()
    assert library.decide("gear-unit", CONVEYOR).status == "failed"
    motor = {"load_power": 1}
    assert library.decide("motor", motor).to_dict() == bundled.decide("motor", motor).to_dict()


@pytest.mark.parametrize(
    ("files", "code", "line"),
    [
        ({"rules/a.yaml": amendment("2"), "rules/b.yaml": amendment("3", "gear-unit")}, "amended-twice", 4),
        ({"rules/b.yaml": amendment("2", key="amend")}, "unknown-key", 2),
        ({"rules/b.yaml": amendment("2", "service-facter")}, "unknown-pack", 2),
        ({"rules/b.yaml": amendment("max(service_factor, 2)")}, "cycle", 4),
        ({"rules/b.yaml": amendment("2 Nm")}, "unit-mismatch", 5),
    ],
)
def test_a_broken_house_rule_is_never_passed_over(tmp_path, files, code, line):
    with pytest.raises(drivesel.RuleError) as caught:
        drivesel.load(write_files(tmp_path, files)).decide("service-factor", BELT)
    assert [(p.code, p.file, p.line) for p in caught.value.problems] == [(code, str(tmp_path / "rules/b.yaml"), line)]
