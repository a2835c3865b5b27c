"""Each file in examples/ specifies one feature of the language.

It holds a `pack`, named demo, and further `files`; those under later/ make a second library. `scenarios` must pass,
`errors` are facts that must be refused, and `mistakes` are edits to the pack that must be refused at the text `at`.
"""

import json
from pathlib import Path

import pytest

import drivesel
from drivesel.reading.yaml_document import read_yaml
from tests.support import cli, write_files

EXAMPLES = {
    path.stem: read_yaml(path.read_text(encoding="utf-8"), path.name).data
    for path in sorted((Path(__file__).parent / "examples").glob("*.yaml"))
}


def each(section):
    return [
        pytest.param(example, item, id=f"{name}-{number}")
        for name, example in EXAMPLES.items()
        for number, item in enumerate(example.get(section, []), 1)
    ]


def libraries(folder, example, pack=None):
    write_files(folder, {"rules/demo.yaml": pack or example["pack"], **example.get("files", {})})
    return [folder, folder / "later"] if (folder / "later").exists() else [folder]


@pytest.mark.parametrize(("example", "scenario"), each("scenarios"))
def test_scenario(example, scenario, tmp_path):
    *earlier, last = libraries(tmp_path, example)
    write_files(last, {"scenarios/case.yaml": json.dumps({"pack": "demo", **scenario})})
    assert cli("test", last, *(f"--library={folder}" for folder in earlier)) == (0, "1 passed, 0 failed\n", "")


@pytest.mark.parametrize(("example", "error"), each("errors"))
def test_error(example, error, tmp_path):
    with pytest.raises(drivesel.InputError) as caught:
        drivesel.load(*libraries(tmp_path, example)).decide("demo", error["facts"])
    assert [problem.code for problem in caught.value.problems] == [error["code"]]
    assert error["says"] in str(caught.value)


@pytest.mark.parametrize(("example", "mistake"), each("mistakes"))
def test_mistake(example, mistake, tmp_path):
    assert mistake["for"] in example["pack"]
    text = example["pack"].replace(mistake["for"], mistake["write"], 1)
    with pytest.raises(drivesel.RuleError) as caught:
        drivesel.load(*libraries(tmp_path, example, text)).decide("demo", {})
    (problem,) = caught.value.problems
    assert problem.code == mistake.get("code", problem.code)
    assert problem.file.endswith("demo.yaml")
    from_there = "".join(text.splitlines(keepends=True)[problem.line - 1 :])[problem.column - 1 :]
    assert from_there.startswith(mistake["at"]), problem
