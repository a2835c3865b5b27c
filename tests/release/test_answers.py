"""The same facts keep the same `ok` answer, unless `corrections.py` says why it was wrong."""

from dataclasses import replace

import pytest

import drivesel
from tests.release.corrections import CORRECTIONS, Correction
from tests.release.releases import bundled, decided_today, each_release, faults, moved_answers, released_cases
from tests.support import ROOT, write_files


@each_release
def test_only_corrected_answers_have_moved(release):
    found = faults(moved_answers(release, decided_today(release)), CORRECTIONS[release])
    assert not found, "\n".join([f"{len(found)} faults:", *found[:60]])


@each_release
def test_users_are_told_of_each_correction(release):
    page = (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8")
    assert [each.kind for each in CORRECTIONS[release] if f"| {each.kind} |" not in page or not each.reason] == []


def moved_under(library, name):
    [case] = [case for case in released_cases("0.1.0") if case.name == name]
    return moved_answers("0.1.0", [(case, library.decide(case.pack, case.facts))])


def amended(folder, text):
    return drivesel.load(write_files(folder, {"rules/house.yaml": f"format: 1\namends: gear-unit\n{text}\n"}))


@pytest.mark.parametrize(
    ("amendment", "moves"),
    [
        ("inputs: {spare: {default: 1}}\nchecks: {sane: {require: spare > 0}}", set()),
        ("checks: {never: {require: load_torque < 1 Nm}}", {"status"}),
        ("checks: {large: {require: part.rated_torque > 1000 Nm}}", {"leader", "ranking"}),
        ("checks: {small: {require: part.rated_torque < 5000 Nm}}", {"ranking"}),
        ("rules: {required_torque: {formula: 1.001 * base(required_torque)}}", {"output required_torque"}),
    ],
)
def test_each_kind_of_move_is_found(tmp_path, amendment, moves):
    found = {name for _, _, changes in moved_under(amended(tmp_path, amendment), "pallet-conveyor") for name in changes}
    assert found - {"required torque"} == moves


@pytest.mark.parametrize(("power", "moves"), [("5", set()), ("1.75", {"leader"})])
def test_a_new_part_counts_only_where_it_leads(tmp_path, power, moves):
    headings, *rows = next((ROOT / "catalogs").rglob("motors.csv")).read_text(encoding="utf-8").splitlines()
    [case] = [case for case in released_cases("0.1.0") if case.name == "conveyor-motor"]
    twin = next(row for row in rows if row.startswith(f"{case.allowed[0]},")).split(",")
    write_files(tmp_path, {"motors.csv": "\n".join([headings, *rows, ",".join(["NEW", power, *twin[2:]])])})
    library = bundled().with_catalog("motors", tmp_path / "motors.csv")
    assert "NEW" in [part.id for part in library.decide("motor", case.facts).allowed]
    assert {name for _, _, changes in moved_under(library, case.name) for name in changes} == moves


def test_a_correction_allows_what_it_says_and_no_more(tmp_path):
    moved = moved_under(amended(tmp_path, "checks: {never: {require: load_torque < 1 Nm}}"), "pallet-conveyor")
    right = Correction("Kind", "Why", ("gear-unit",), ("stat*",), lambda case, decision: decision.status == "failed")
    move = "gear-unit/pallet-conveyor: status: ok -> failed"
    assert (faults(moved, []), faults(moved, [right])) == ([move], [])
    assert move in faults(moved, [replace(right, holds=lambda case, decision: decision.status == "unverified")])
    assert move in faults(moved, [replace(right, covers=lambda case: "peak_torque" in case.facts)])
    assert move in faults(moved, [replace(right, moves=("leader",))])
    assert faults(moved, [replace(right, moves=("status", "leader"))]) == ["stale: 'Kind' does not need 'leader'"]
    assert faults(moved, [replace(right, packs=("gear-unit", "motor"))]) == ["stale: 'Kind' does not need 'motor'"]
    assert faults([], [right]) != []
