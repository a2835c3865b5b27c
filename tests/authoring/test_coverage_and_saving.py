import pytest

from drivesel.authoring.expectations import unmet_expectations
from drivesel.authoring.scenario_writer import save_scenario
from drivesel.authoring.scenarios import decide_scenario
from drivesel.language.scenario import read_scenario, scenario_paths
from drivesel.library.loading import store_of
from tests.authoring.helpers import edit, line_of
from tests.support import EXAMPLE_LIBRARY, cli, write_files


def unreached(folder):
    ran = cli("test", folder, "--coverage")
    assert ran.code == 0
    return [line.partition("not reached: ")[2] for line in ran.out.splitlines() if "not reached" in line], ran.out


def test_coverage_of_the_example():
    names, out = unreached(EXAMPLE_LIBRARY)
    assert names[:3] == [
        "cell class_by_starts: over 120 up to 600",
        "case class_by_load: load is snatching",
        "case class_by_load: load is swinging",
    ]
    assert names[-1] == "notice round_the_clock"
    assert "cell service_factor: heavy, up to 8 h" not in names
    assert (
        f"winch.yaml:{line_of(EXAMPLE_LIBRARY, 'heavy:  [')}:24: not reached: cell service_factor: heavy, over 8" in out
    )
    assert "reached 5 of 13 cells, 2 of 4 cases, 2 of 2 checks, 0 of 1 notices" in out


def test_a_cell_that_fires_but_decides_nothing_is_not_reached(tmp_path):
    pack = """
        format: 1
        inputs: {x: {}}
        rules:
          t: {table: {rows: x, values: {any: 1}}}
          r: {formula: if x > 5 then t else 2}
        checks: {skipped: {when: x > 5, require: t > 0}}
        outputs: [r]
    """
    write_files(tmp_path, {"rules/p.yaml": pack, "scenarios/s.yaml": "pack: p\nfacts: {x: 1}"})
    assert unreached(tmp_path)[0] == ["cell t: any", "check skipped"]


def test_a_saved_scenario_passes_until_a_cell_changes(example_copy):
    saved = example_copy / "scenarios/saved.yaml"
    assert cli("run", "boat-ramp", "rope_pull=4,5", "--library", example_copy, "--save-scenario", saved).code == 0
    assert "    required_torque: 720 Nm\n" in saved.read_text()  # 4.5 kN x 0.1 m x 1.6
    assert cli("test", example_copy).out == "4 passed, 0 failed\n"
    edit(example_copy, "[1.6,  1.8", "[1.61,  1.8")
    assert "FAIL saved" in cli("test", example_copy).out


def test_one_decision_of_each_pack_and_status_is_saved_so_that_it_passes(library, tmp_path):
    store, seen = store_of(library), set()
    for number, path in enumerate(scenario_paths(store.folders).values()):
        scenario = read_scenario(path)
        kind = scenario.model.pack, scenario.model.expect and scenario.model.expect.status
        if kind not in seen:
            seen.add(kind)
            save_scenario(decide_scenario(store, scenario), tmp_path / f"{number}.yaml")
            saved = read_scenario(tmp_path / f"{number}.yaml")
            assert list(unmet_expectations(saved, decide_scenario(store, saved))) == [], path
    assert len(seen) > 20


@pytest.mark.parametrize(
    "text", ["NO", "010", "a: b # c", "[x], {y}", "'\"\\", "*a &b !c", "Шкив\u00a0№ 1 😀", "- x", "a\nb"]
)
def test_text_survives_saving(tmp_path, text):
    write_files(tmp_path, {"rules/p.yaml": "format: 1\ninputs: {t: {type: text}}\nrules: {r: {formula: t}}"})
    (tmp_path / "scenarios").mkdir()
    arguments = ("--library", tmp_path, "--format", "json")
    first = cli("run", "p", f"t={text}", *arguments, "--save-scenario", tmp_path / "scenarios/s.yaml")
    assert cli("run", "s", *arguments).out.partition('"assumed"')[2] == first.out.partition('"assumed"')[2] != ""
    assert cli("test", tmp_path).code == 0


def test_a_reviewed_scenario_is_never_overwritten(example_copy):
    reviewed = example_copy / "scenarios/exact-fit.yaml"
    before = reviewed.read_bytes()
    ran = cli("run", "boat-ramp", "--library", example_copy, "--save-scenario", reviewed)
    assert (ran.code, reviewed.read_bytes()) == (2, before)
    assert "file-exists" in ran.err
