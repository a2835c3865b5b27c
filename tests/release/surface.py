"""What programs and stored files may rely on, as groups of names. It is taken from outside, as a user meets it."""

import ast
import dataclasses
import inspect
import json
import re
import shutil
from collections import defaultdict
from enum import Enum
from pathlib import Path

import typer
from fastapi.testclient import TestClient

import drivesel
import drivesel.web
from drivesel.cli.main import app
from tests.support import CONVEYOR, EXAMPLE_LIBRARY, cli, write_files

PACKAGE = Path(drivesel.__file__).parent
_KEYED_BY_NAME = ("facts", "assumed", "values", "sources", "changed_files", "passed_through")
_ONE_WORD_CODES = ("limit", "overflow", "unexpected", "unused")
_NOT_CODES = re.compile(r"(utf|latin|plot|font|lb|oz|ft|in|sans|same|yyyy|content)-.*|no-(cache|store)")


def take_surface(library, decided, folder):
    """`decided` pairs cases with their decisions, and `folder` is for scratch files."""
    surface = defaultdict(set)
    for group, name in (
        *python_names(),
        *_command("drivesel", typer.main.get_command(app)),
        *_command_outputs(folder),
        *_http(folder),
        *_problem_codes(),
        *pack_names(library),
        *_catalogs(),
        *_records(decided),
    ):
        surface[group].add(name)
    return {group: sorted(names) for group, names in sorted(surface.items())}


def breaks(released, today):
    """A group that ends in `requires` may only shrink, and any other only grow."""
    found = []
    for group in released | today:
        old, new = set(released.get(group, ())), set(today.get(group, ()))
        if not group.endswith(" requires"):
            found += [f"{group}: lost {name}" for name in sorted(old - new)]
        elif group.removesuffix(" requires") in released:
            found += [f"{group}: gained {name}" for name in sorted(new - old)]
    return found


def python_names():
    for module in (drivesel, drivesel.web):
        for name in module.__all__:
            yield f"python {module.__name__}", name
            member = getattr(module, name)
            if inspect.isclass(member):
                yield from _class(f"python {name}", member)
            elif callable(member):
                yield from _parameters(f"python {name}()", member)


def _class(group, class_):
    yield from ((group, f"is {base.__name__}") for base in class_.__mro__[1:] if base.__name__ in _public_bases())
    if issubclass(class_, Enum):
        yield from ((group, f"{member.name}={member.value}") for member in class_)
        return
    if issubclass(class_, Exception):
        yield from ((group, name) for name in vars(class_()))
        return
    fields = [field.name for field in dataclasses.fields(class_)] if dataclasses.is_dataclass(class_) else ()
    for name in {*fields, *dir(class_)} - set(dir(tuple)):
        if not name.startswith("_"):
            is_method = inspect.isfunction(getattr(class_, name, None))
            yield group, f"{name}()" if is_method else name
            yield from _parameters(f"{group}.{name}()", getattr(class_, name)) if is_method else ()
    if class_ in (drivesel.Log, drivesel.Problem):  # The only ones that programs make.
        yield from _parameters(f"{group}()", class_)


def _public_bases():
    return (*drivesel.__all__, "Exception", "str", "tuple")


def _parameters(group, function):
    yield group, "callable"
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    for position, each in enumerate(parameters, 1):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            yield group, "*" if each.kind is each.VAR_POSITIONAL else "**"
            continue
        if each.kind is not each.KEYWORD_ONLY:
            yield group, f"{position}. {each.name}"
        if each.kind is not each.POSITIONAL_ONLY:
            yield group, each.name
        if each.default is each.empty:
            yield f"{group} requires", each.name
        else:
            yield group, f"{each.name}={each.default!r}"


def _command(path, command):
    group, position = f"command {path}", 0
    yield group, "--help"
    for flag, choices in re.findall(r"(--[\w-]+) [<\[](\w+(?:\|\w+)+)", cli(*path.split()[1:], "--help").out):
        yield from ((group, f"{flag}={choice}") for choice in choices.split("|"))
    for each in command.params:
        position += each.param_type_name == "argument"
        names = [f"argument {position}"] if each.param_type_name == "argument" else each.opts + each.secondary_opts
        yield from ((group, name) for name in names)
        if each.multiple or each.nargs == -1:
            yield group, f"{names[0]} repeated"
        if each.required:
            yield f"{group} requires", names[0]
    for name, subcommand in getattr(command, "commands", {}).items():
        yield from _command(f"{path} {name}", subcommand)


def _fields(group, data, is_deep=True):
    """Each object's keys, under the path to it."""
    if isinstance(data, list):
        for item in data:
            yield from _fields(f"{group}[]", item, is_deep)
    elif isinstance(data, dict):
        for key, value in data.items():
            yield group, key
            if is_deep and key in _KEYED_BY_NAME and isinstance(value, dict):
                yield from (field for entry in value.values() for field in _fields(f"{group}.{key}.*", entry))
            elif is_deep:
                yield from _fields(f"{group}.{key}", value)


def _command_outputs(folder):
    old, log, record = ("--library", EXAMPLE_LIBRARY), folder / "log.db", folder / "record.json"
    new = shutil.copytree(EXAMPLE_LIBRARY, folder / "new")
    rules = (new / "rules/winch.yaml").read_text(encoding="utf-8")
    files = {
        "new/rules/winch.yaml": rules.replace("heavy:  [1.6,", "heavy:  [2.1,").replace("Rope pull", "Pull"),
        "broken/rules/broken.yaml": "format: 1\ntitle: Broken\noutputs: [nowhere]\n",
        "duties.csv": "order,rope_pull,hours_per_day,starts_per_hour,load\nA,4,6,40,snatching\nB,much,6,40,steady\n",
        "stock.csv": "designation,rated_torque,max_rope_diameter,mass\nS-700,700,10,50\n",
    }
    write_files(folder, files)
    cli("run", "boat-ramp", *old, "--log", log, "-o", record)
    duties = folder / "duties.csv"
    for name, arguments in {
        "packs": (),
        "describe": ("winch", *old),
        "parts": ("winches", *old),
        "check": (folder / "broken",),
        "diff": (EXAMPLE_LIBRARY, new, "--facts", duties, "--pack", "winch"),
        "replay": (record, "--library", new),
        "log list": (log,),
        "log verify": (log, "--head", "1" * 64),
        "log replay": (log, "--library", new),
    }.items():
        yield from _fields(f"json {name}", _json_of(*name.split(), *arguments))
    yield from _fields("json log replay", _json_of("log", "replay", log))
    yield from _fields("json record", _json_of("run", "boat-ramp", *old, "--catalog", folder / "stock.csv"))
    asked = _json_of("run", "boat-ramp", *old, "--part", "W-400", "--why", "torque")
    yield from _fields("json run", asked, is_deep=False)
    yield from _fields("json run.part", asked["part"], is_deep=False)
    yield from _fields("json show", _json_of("show", record, *old), is_deep=False)
    yield from _fields("json log show", _json_of("log", "show", log, 1), is_deep=False)
    for line in cli("batch", "winch", duties, "-o", "-", *old).out.splitlines():
        yield from _fields("json batch", json.loads(line), is_deep=False)


def _json_of(*arguments):
    return json.loads(cli(*arguments, "--format", "json").out or "null")


def _http(folder):
    pack = "/v1/packs/gear-unit"
    requests = {
        "GET /": None,
        "GET /packs/gear-unit": None,
        "GET /drive-selector.js": None,
        "GET /openapi.json": None,
        "GET /v1/health": None,
        "GET /v1/packs": None,
        f"GET {pack}": None,
        f"POST {pack}/decide": {"facts": CONVEYOR, "max_parts": 1, "keep": True, "reference": "A-1"},
        f"POST {pack}/sheet": {"facts": CONVEYOR, "units": "imperial", "part": "H062-32"},
        "POST /v1/packs/motor/decide": {"facts": {"load_power": "much"}},
        "GET /v1/packs/no-such-pack": None,
    }
    with TestClient(drivesel.web.create_app(log=folder / "served.db")) as client:
        for request, body in requests.items():
            reply, group = client.request(*request.split(), json=body), f"http {request}"
            media_type = reply.headers.get("content-type", "").partition(";")[0]
            yield group, f"{reply.status_code} {media_type}"
            yield from ((group, f"header {name}") for name in reply.headers if name.startswith("drivesel"))
            if request.endswith("openapi.json"):
                operations = (each for path in reply.json()["paths"].values() for each in path.values())
                yield from ((group, each["operationId"]) for each in operations if "operationId" in each)
            elif media_type == "application/json":
                yield from _fields(group, reply.json(), is_deep=request != f"POST {pack}/decide")


def _problem_codes():
    """Most take a broken file to provoke, so they are read from the source. One that is only compared with is gone."""
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            for child in () if isinstance(node, ast.Compare) else ast.iter_child_nodes(node):
                if isinstance(child, ast.Constant) and _is_code(child.value):
                    yield "problem codes", child.value


def _is_code(text):
    has_hyphens = isinstance(text, str) and re.fullmatch(r"[a-z]+(-[a-z]+)+", text)
    return text in _ONE_WORD_CODES or (has_hyphens and not _NOT_CODES.fullmatch(text))


def _bundled_names(kind):
    return sorted(path.stem for path in (PACKAGE.parents[1] / kind).rglob("*.yaml"))


def _typed(group, entries):
    for entry in entries:
        yield group, _with_unit(entry["name"], entry)
        yield from ((f"{group} {entry['name']} choices", choice) for choice in entry["choices"] or ())


def _with_unit(name, entry):
    return f"{name} ({entry['unit']})" if entry.get("unit") else name


def pack_names(library):
    yield from (("packs to use or amend", name) for name in _bundled_names("rules"))
    for name in library.packs():
        described = library.describe(name)
        yield "packs", name
        yield from _typed(f"pack {name} inputs", described["inputs"])
        yield from _typed(f"pack {name} outputs", described["outputs"])
        yield from ((f"pack {name} checks", check["id"]) for check in described["checks"])
        yield from ((f"pack {name} catalogs", catalog) for catalog in described["catalogs"])


def _catalogs():
    for name in _bundled_names("catalogs"):
        catalog = _json_of("parts", name) or {"columns": [], "parts": []}
        yield from _typed(f"catalog {name} columns", catalog["columns"])
        designations = (str(part["id"]) for part in catalog["parts"])
        yield from ((f"catalog {name} parts", each) for each in designations if not each.startswith("row "))


def _records(decided):
    for case, decision in decided:
        record = decision.to_dict(1)
        yield from set(_fields("json record", record))
        parts = [part for group in ("allowed", "unverified", "rejected") for part in record["parts"][group]]
        for findings in (record, *parts):
            group = f"pack {case.pack} {'values' if findings is record else 'part values'}"
            yield from ((group, _with_unit(name, entry)) for name, entry in findings["values"].items())
