"""The rule and catalog files of layered libraries."""

import difflib
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from drivesel.language.models import PackModel
from drivesel.language.source_file import SourceFile
from drivesel.problems import Problem, Refusal, RuleError
from drivesel.reading.text import read_bytes

YAML_ENDINGS = (".yaml", ".yml")
ROW_ENDINGS = (".csv", ".xlsx")
_OTHER_KEYS = frozenset(PackModel.model_fields) - {"amends"}
_KEY = re.compile(r"""(?:^|[{,])[ \t]*["']?(\w+)["']?[ \t]*:[ \t]*[^\s{\[]""", re.MULTILINE)


def bundled_folder() -> Path:
    package = Path(__file__).parents[1]
    in_wheel = package / "bundled"
    return in_wheel if in_wheel.is_dir() else package.parents[1]


def find_files(folder: Path, endings: tuple[str, ...]) -> list[Path]:
    """Hidden files and Excel's lock files are passed over."""
    found: list[Path] = []
    visited = set()
    for parent, folders, names in os.walk(folder, onerror=_unless_absent, followlinks=True):
        if (real := os.path.realpath(parent)) in visited:
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        wanted = (name for name in names if name.lower().endswith(endings) and not name.startswith((".", "~$")))
        found += map(Path(parent).joinpath, wanted)
    return sorted(found, key=lambda path: path.parts)


def _unless_absent(error: OSError) -> None:
    """A folder that cannot be listed may hold a house rule, so it is not passed over."""
    if not isinstance(error, FileNotFoundError):
        raise RuleError(Problem("cannot-read", f"cannot list this folder: {error.strerror}", file=str(error.filename)))


def read_folder(root: Path, layer: int, bundled: bool = False) -> Iterator[SourceFile]:
    for kind, endings in (("rules", YAML_ENDINGS), ("catalogs", YAML_ENDINGS + ROW_ENDINGS)):
        for path in find_files(root / kind, endings):
            name = path.relative_to(root).as_posix()
            try:
                yield SourceFile(name, read_bytes(path), name if bundled else str(path), layer)
            except Refusal as refusal:
                raise RuleError(*refusal.problems) from None


class LayeredFiles:
    """The files that count, by stem, once later libraries have replaced earlier ones."""

    def __init__(self, files: Iterable[SourceFile]) -> None:
        self.all = tuple(sorted(files, key=lambda file: file.layer))
        self.packs: dict[str, SourceFile] = {}
        self.amendments: dict[str, SourceFile] = {}
        self.catalogs: dict[str, SourceFile] = {}
        self.rows: dict[str, SourceFile] = {}
        twins = [problem for file in self.all if (problem := self._add(file))]
        if twins:
            raise RuleError(*twins)

    def _add(self, file: SourceFile) -> Problem | None:
        shelf = self._shelf(file)
        earlier = shelf.pop(file.stem, None)
        if shelf is self.rows and earlier and not file.stands_in and self.catalogs.get(file.stem):
            under_older_description = self.catalogs[file.stem].layer < file.layer
            described_here = any(self._describes(other, file) for other in self.all)
            if under_older_description and not described_here and earlier.data != file.data:
                file = replace(file, stands_in=file.name)
        shelf[file.stem] = file
        if earlier and earlier.layer == file.layer:
            return repeated_file(file.shown, earlier.shown)
        return None

    def _describes(self, description: SourceFile, rows: SourceFile) -> bool:
        same = (description.stem, description.layer) == (rows.stem, rows.layer)
        return same and self._shelf(description) is self.catalogs

    def _shelf(self, file: SourceFile) -> dict[str, SourceFile]:
        if file.name.startswith("catalogs/"):
            return self.catalogs if file.name.lower().endswith(YAML_ENDINGS) else self.rows
        return self.amendments if _may_amend(file) else self.packs


def repeated_file(file: str, other: str) -> Problem:
    return Problem("repeated-file", f"{other} has the same name", "rename or remove one of the two", file)


def _may_amend(file: SourceFile) -> bool:
    """Told without parsing, so that only the packs asked for are loaded.

    A misspelt `amends` and an unreadable file count too: they must be reported, not pass as a house rule in force.
    """
    try:
        text = file.text
    except Refusal:
        return True
    indent = re.search(r"""^([ \t]*)["']?format["']?[ \t]*:""", text, re.MULTILINE)
    top_level_key = re.compile(rf"""^{indent[1]}["']?(\w+)["']?[ \t]*:""", re.MULTILINE) if indent else _KEY
    keys = top_level_key.findall(text)
    strange = {key.lower() for key in keys if len(key) < 12} - _OTHER_KEYS
    return bool(difflib.get_close_matches("amends", strange, cutoff=0.75))
