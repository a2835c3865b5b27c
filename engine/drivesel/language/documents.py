"""A YAML file held against its model, with every complaint placed at its line."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Generic, TypeVar, cast, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from drivesel.language.source_file import SourceFile
from drivesel.problems import Place, Problem, Refusal, RuleError, suggest
from drivesel.reading.yaml_document import YamlDocument, read_yaml

M = TypeVar("M", bound=BaseModel)
YamlPath = tuple[str | int, ...]
DECIMAL_COMMA_HINT = "this looks like decimal commas: write 1.25, not 1,25"

_LARGEST_SHARED = 32 * 1024
_EXPECTED = {
    "string_type": "one value",
    "dict_type": "keys with values",
    "model_type": "keys with values",
    "list_type": "a list, such as [a, b]",
    "bool_parsing": "true or false",
    "bool_type": "true or false",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
}


@dataclass(frozen=True, slots=True)
class Spot:
    """Where something is written: a file and the keys that lead to it."""

    file: SourceFile
    document: YamlDocument
    path: YamlPath = ()

    def __truediv__(self, step: str | int) -> "Spot":
        return Spot(self.file, self.document, (*self.path, step))

    def place(self, key: bool = False, offset: int = 0) -> Place:
        return self.document.place(*self.path, key=key, offset=offset)

    def error(self, code: str, message: str, hint: str = "", key: bool = False, offset: int = 0) -> RuleError:
        return RuleError(Problem(code, message, hint).at(self.place(key, offset)))

    def blame(self, refusal: Refusal, key: bool = False) -> RuleError:
        return RuleError(*(problem.at(self.place(key)) for problem in refusal.problems))


@dataclass(frozen=True)
class Document(Generic[M]):
    model: M
    spot: Spot


def read_document(file: SourceFile, model: type[M]) -> Document[M]:
    """Libraries that hold the same file share what was read from it, so that must never be changed."""
    if len(file.data) > _LARGEST_SHARED:
        return _read(file, model)
    shared = _read_shared(SourceFile(file.name, file.data, file.shown), model)
    return Document(cast(M, shared.model), Spot(file, shared.spot.document))


@lru_cache(maxsize=256)
def _read_shared(file: SourceFile, model: type[BaseModel]) -> Document[BaseModel]:
    return _read(file, model)


def _read(file: SourceFile, model: type[M]) -> Document[M]:
    try:
        yaml = read_yaml(file.text, file.shown)
    except Refusal as refusal:
        raise RuleError(*refusal.problems) from None
    spot = Spot(file, yaml)
    version = yaml.data.get("format") if isinstance(yaml.data, dict) else None
    if isinstance(version, str) and version != "1":
        message = f"this file has format {version}, and this release reads format 1"
        raise (spot / "format").error("unknown-format", message, "if the file is newer, update drivesel")
    try:
        return Document(model.model_validate({} if yaml.data is None else yaml.data), spot)
    except ValidationError as error:
        raise RuleError(*_problems(error.errors(), model, yaml)) from None


def _problems(errors: list[ErrorDetails], model: type[BaseModel], yaml: YamlDocument) -> Iterator[Problem]:
    located = [(_path_in(yaml.data, error["loc"]), error) for error in errors]
    # A value that may take several shapes fails once for each. Only the shape that got furthest is worth telling.
    inner = {path[:length] for path, _ in located for length in range(len(path))}
    misspelt_in = {path[:-1] for path, error in located if error["type"] == "extra_forbidden"}
    told = set()
    for path, error in located:
        if error["type"] == "missing":
            if path not in misspelt_in:
                problem = Problem("missing-key", f"'{error['loc'][-1]}' is missing here", _missing_hint(error))
                yield problem.at(yaml.place(*path, key=True))
        elif error["type"] == "extra_forbidden":
            commas = yaml.suspects_decimal_commas(*path[:-1])
            hint = DECIMAL_COMMA_HINT if commas else suggest(str(path[-1]), _keys_at(model, path[:-1]), 20)
            if error["input"] is None and " " in str(path[-1]):
                hint = "inside { }, put text that has a comma in double quotes"
            yield Problem("unknown-key", f"'{path[-1]}' is not a key here", hint).at(yaml.place(*path, key=True))
        elif path not in inner and path not in told:
            told.add(path)
            yield _wrong_value(path, error).at(yaml.place(*path))


def _missing_hint(error: ErrorDetails) -> str:
    return "start the file with the line 'format: 1'" if error["loc"][-1] == "format" else "add it"


def _wrong_value(path: YamlPath, error: ErrorDetails) -> Problem:
    subject = next((f"'{step}'" for step in reversed(path) if isinstance(step, str)), "the file")
    if error["input"] is None:
        return Problem("empty-value", f"{subject} has an empty value", "fill it in or remove it")
    if error["type"] == "literal_error":
        words = str(error["ctx"]["expected"]).replace(" or ", ", ").replace("'", "").split(", ")
        return Problem("unknown-word", f"{subject} cannot be '{error['input']}'", suggest(str(error["input"]), words))
    if error["type"] in _EXPECTED:
        hint = (
            "put text that starts with [ or {, or has ': ' in it, in quotes" if error["type"] == "string_type" else ""
        )
        if isinstance(error["input"], list) and ".." in str(error["input"])[:80]:
            hint = "write a band in words: from, over, up to, below"
        return Problem("wrong-shape", f"{subject} must be {_EXPECTED[error['type']]}", hint)
    return Problem("bad-value", f"{subject}: {error['msg'].removeprefix('Value error, ')}")


def _path_in(data: Any, location: YamlPath) -> YamlPath:
    """The steps that exist in the file: pydantic adds the names of union members between them."""
    path = []
    for step in location:
        children = dict(enumerate(data)) if isinstance(data, list) else data
        if isinstance(children, dict) and step in children:
            data = children[step]
            path.append(step)
    return tuple(path)


def _keys_at(model: type[BaseModel], path: YamlPath) -> list[str]:
    shapes = list(_members(model))
    for step in path:
        shapes = [member for shape in shapes for member in _members(_child(shape, step))]
    return [key for shape in shapes for key in _fields(shape)]


def _fields(shape: Any) -> dict[str, Any]:
    fields = getattr(shape, "model_fields", {})
    return {field.alias or name: field.annotation for name, field in fields.items()}


def _child(shape: Any, step: str | int) -> Any:
    return get_args(shape)[-1] if get_origin(shape) in (dict, list) else _fields(shape).get(str(step))


def _members(shape: Any) -> Iterator[Any]:
    if get_origin(shape) is Annotated:
        yield from _members(get_args(shape)[0])
    elif get_origin(shape) in (None, dict, list):
        yield shape
    else:
        for member in get_args(shape):
            yield from _members(member)
