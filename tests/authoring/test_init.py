import json
import re

import jsonschema
import pytest
import yaml

from drivesel.authoring.json_schemas import json_schemas
from tests.support import EXAMPLE_LIBRARY, ROOT, cli, write_files

KINDS = {"rules": "pack", "catalogs": "catalog", "scenarios": "scenario"}


class EditorLoader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
    """Scalars by the core schema of YAML 1.2, and keys as text, as an editor hands them to a JSON Schema."""

    def construct_mapping(self, node, deep=False):
        return {key.value: self.construct_object(value, True) for key, value in node.value}


EditorLoader.yaml_implicit_resolvers = {}
for tag, pattern in {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "float": r"[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?",
}.items():
    EditorLoader.add_implicit_resolver(f"tag:yaml.org,2002:{tag}", re.compile(f"(?:{pattern})$"), None)


@pytest.fixture(scope="module")
def validators():
    for schema in json_schemas().values():
        jsonschema.Draft7Validator.check_schema(schema)
    return {kind: jsonschema.Draft7Validator(schema) for kind, schema in json_schemas().items()}


def test_a_new_library_passes_check_and_test_and_its_amendment_holds(tmp_path):
    folder = tmp_path / "new" / "library"
    assert cli("init", folder).code == 0
    assert cli("check", folder).out == "0 errors, 0 warnings\n"
    assert cli("test", folder).out == "1 passed, 0 failed\n"
    ran = cli("run", "workshop", "duty=light", "--library", folder, "--format", "json")
    assert json.loads(ran.out)["values"]["duty_factor"] == {"value": 1.25}


def test_each_new_file_names_a_schema_that_accepts_it(tmp_path):
    cli("init", tmp_path)
    paths = list(tmp_path.rglob("*.yaml"))
    assert len(paths) == 4
    for path in paths:
        named = re.match(r"# yaml-language-server: \$schema=(\S+)\n", path.read_text())[1]
        assert named == f"../schemas/{KINDS[path.parent.name]}.json"
        jsonschema.validate(yaml.load(path.read_text(), EditorLoader), json.loads((path.parent / named).read_text()))


def test_init_never_overwrites(tmp_path):
    write_files(tmp_path, {"rules/hoist.yaml": "mine", "file": ""})
    assert f"kept  {tmp_path / 'rules/hoist.yaml'}" in cli("init", tmp_path).out
    assert (tmp_path / "rules/hoist.yaml").read_text() == "mine"
    assert "cannot-write" in cli("init", tmp_path / "file").err


@pytest.mark.parametrize("folder", KINDS)
def test_the_schema_accepts_every_bundled_file(validators, folder):
    paths = [path for root in (ROOT, EXAMPLE_LIBRARY) for path in (root / folder).rglob("*.yaml")]
    assert len(paths) > 5
    for path in paths:
        errors = validators[KINDS[folder]].iter_errors(yaml.load(path.read_text(encoding="utf-8"), EditorLoader))
        assert [error.message for error in errors] == [], path


@pytest.mark.parametrize(
    ("kind", "good", "bad"),
    [
        ("pack", "format: 1", "title: No format"),
        ("pack", "format: 1", "format: 2"),
        ("pack", "{format: 1, inputs: {x: }}", "{format: 1, inputs: {x: {unti: h}}}"),
        ("pack", "{format: 1, rules: {r: {formula: 1}}}", "{format: 1, rules: {r: {label: No mechanism}}}"),
        ("pack", "{format: 1, rules: {r: {cases: [otherwise: 1]}}}", "{format: 1, rules: {r: {cases: [when: x]}}}"),
        ("pack", "{format: 1, notices: {n: {text: a}}}", "{format: 1, notices: {n: {text: a, level: warn}}}"),
        ("catalog", "columns: {a: {type: text}}", "columns: {a: {type: string}}"),
        ("scenario", "{pack: p, expect: {status: ok}}", "{pack: p, expect: {status: okay}}"),
        ("scenario", "{pack: p, expect: {parts: {A: {x: 1}}}}", "{pack: p, expect: {parts: {A: {x: {y: 1}}}}}"),
    ],
)
def test_the_schema_marks_a_mistake(validators, kind, good, bad):
    assert [validators[kind].is_valid(yaml.load(text, EditorLoader)) for text in (good, bad)] == [True, False]
