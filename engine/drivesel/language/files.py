"""The rule and catalog files of layered libraries."""

import difflib
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from drivesel.language.models import PackModel
from drivesel.language.source_file import SourceFile
from drivesel.language.unparsed_keys import ADDS_TO, AMENDS, NAMESPACE, stated
from drivesel.problems import Problem, Refusal, RuleError
from drivesel.reading.text import read_bytes

YAML_ENDINGS = (".yaml", ".yml")
ROW_ENDINGS = (".csv", ".xlsx", ".xls", ".ods")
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
                shown = name if bundled else str(path)
                yield SourceFile(name, read_bytes(path), shown, layer, folder=path.parent.absolute())
            except Refusal as refusal:
                raise RuleError(*refusal.problems) from None


class LayeredFiles:
    """The files that count, by name, once later libraries have replaced earlier ones.

    A file with a `namespace` is replaced only by another with that namespace. It goes by NAMESPACE.STEM, and also by
    its stem while no other file has that.
    """

    def __init__(self, files: Iterable[SourceFile]) -> None:
        self.all = tuple(sorted(files, key=lambda file: file.layer))
        self.packs: dict[str, SourceFile] = {}
        self.amendments: dict[str, SourceFile] = {}
        self.catalogs: dict[str, SourceFile] = {}
        self.rows: dict[str, SourceFile] = {}
        self.replaced: dict[SourceFile, SourceFile] = {}
        """Each file that took the place of another, and that other."""
        self._awaiting_rows: dict[str, str] = {}
        in_order = sorted(self.all, key=lambda file: (file.layer, _holds_rows(file)))
        twins = [problem for file in in_order if (problem := self._add(file))]
        if twins:
            raise RuleError(*twins)
        self._short_packs, self._short_catalogs = _short_names(self.packs), _short_names(self.catalogs)
        self.packs = {self.pack_name(name): file for name, file in self.packs.items()}
        self.catalogs = {self.catalog_name(name): file for name, file in self.catalogs.items()}
        self.rows = {self.catalog_name(name): file for name, file in self.rows.items()}

    def pack_name(self, written: str) -> str:
        """The key in `packs` of a name that may have a namespace."""
        return self._short_packs.get(written, written)

    def catalog_name(self, written: str) -> str:
        return self._short_catalogs.get(written, written)

    @staticmethod
    def has_namespace(file: SourceFile) -> bool:
        return stated(file, NAMESPACE) is not None

    def adding_to(self, catalog: str) -> list[str]:
        """The catalog files that say that they add to this one, in the order of the libraries."""
        targets = {name: stated(file, ADDS_TO) for name, file in self.catalogs.items()}
        return [name for name, target in targets.items() if target and self.catalog_name(target) == catalog]

    def _add(self, file: SourceFile) -> Problem | None:
        path = file.name.rpartition(".")[0]
        if _holds_rows(file):
            shelf, name = self.rows, self._awaiting_rows.pop(path, file.stem)
        else:
            shelf = self.catalogs if file.name.startswith("catalogs/") else self.packs
            shelf = self.amendments if shelf is self.packs and _may_amend(file) else shelf
            namespace = shelf is not self.amendments and stated(file, NAMESPACE)
            name = f"{namespace}.{file.stem}" if namespace else file.stem
            self._awaiting_rows[path] = name
        earlier = shelf.get(name)
        if earlier and earlier.layer == file.layer:
            return repeated_file(file.shown, earlier.shown)
        if earlier and shelf is self.amendments and (theirs := stated(earlier, AMENDS)) != stated(file, AMENDS):
            # They only share a name. The earlier keeps its place in the order.
            kept = {f"{key} of {theirs}" if key == name else key: each for key, each in shelf.items()}
            shelf = self.amendments = kept
        elif earlier:
            is_undescribed = shelf is self.rows and name in self.catalogs and self.catalogs[name].layer < file.layer
            if is_undescribed and not file.stands_in and earlier.data != file.data:
                file = replace(file, stands_in=file.name)
            self.replaced[file] = shelf.pop(name)
        shelf[name] = file
        return None


def _holds_rows(file: SourceFile) -> bool:
    return not file.name.lower().endswith(YAML_ENDINGS)


def _short_names(shelf: Mapping[str, SourceFile]) -> dict[str, str]:
    """Where two namespaces have one stem, it goes to the later."""
    by_stem = {file.stem: name for name, file in shelf.items() if file.stem not in shelf}
    return {name: stem for stem, name in by_stem.items()}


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
