"""The files of layered libraries, and what is compiled from them on demand."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from drivesel.evaluation.compiler.backend import Matcher
from drivesel.evaluation.program import Program
from drivesel.language.catalog import Catalog
from drivesel.language.catalog_files import read_catalog
from drivesel.language.catalog_ranking import ranking_of
from drivesel.language.documents import read_document
from drivesel.language.files import ROW_ENDINGS, LayeredFiles, bundled_folder, read_folder
from drivesel.language.models import PackModel
from drivesel.language.pack import Pack
from drivesel.language.resolving import resolve_pack
from drivesel.language.source_file import SourceFile
from drivesel.problems import InputError, Problem, Refusal, RuleError, suggest
from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.text import read_bytes

LIBRARY_FOLDERS = ("rules", "catalogs", "scenarios")
Backend = Callable[[Pack], Matcher] | None


class Store:
    """Its files never change. Two threads may compile one pack at once; they get equal results."""

    def __init__(self, files: Iterable[SourceFile], folders: Sequence[Path] = (), backend: Backend = None) -> None:
        self.files = LayeredFiles(files)
        self.folders = tuple(folders)
        """One for each layer, the bundled one first. Scenarios are read from them when asked for."""
        self.backend = backend
        self.programs: dict[str, Program] = {}
        self._packs: dict[str, Pack] = {}
        self._catalogs: dict[str, Catalog] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Store, (self.files.all, self.folders, self.backend)

    def header(self, name: str) -> PackModel:
        """A pack's own file, with nothing resolved."""
        return read_document(self.files.packs[name], PackModel).model

    def public_packs(self) -> list[str]:
        """A broken pack is listed: using it gives the error."""
        return [name for name in sorted(self.files.packs) if not self._is_internal(name)]

    def _is_internal(self, name: str) -> bool:
        try:
            return "internal" in self.files.packs[name].text and self.header(name).internal
        except RuleError:
            return False

    def pack(self, name: str) -> Pack:
        name = self.files.pack_name(name)
        if name not in self._packs:
            if name not in self.files.packs:
                raise InputError(self._no_such_pack(name))
            self._packs[name] = resolve_pack(name, self.files, self.catalog)
        return self._packs[name]

    def _no_such_pack(self, name: str) -> Problem:
        if name in self.files.amendments:
            # A file that cannot be read stands among the amendments, and gives its own error here.
            amended = read_document(self.files.amendments[name], PackModel).model.amends
            return Problem("unknown-pack", f"'{name}' is an amendment, not a pack", f"use '{amended}'")
        return Problem("unknown-pack", f"there is no pack '{name}'", suggest(str(name), self.public_packs()))

    def program(self, name: str) -> Program:
        if name not in self.programs:
            self.programs[name] = Program(self.pack(name), self.backend)
        return self.programs[name]

    def catalog(self, name: str) -> Catalog:
        name = self._known_catalog(name)
        if name not in self._catalogs:
            # A series gives the whole catalog that it adds to, which is then read only once.
            catalog = read_catalog(name, self.files)
            self._catalogs[name] = self._catalogs.setdefault(catalog.name, catalog)
        return self._catalogs[name]

    def _known_catalog(self, written: str) -> str:
        if (name := self.files.catalog_name(written)) not in self.files.catalogs:
            hint = suggest(written, sorted(self.files.catalogs))
            raise InputError(Problem("unknown-catalog", f"there is no catalog '{written}'", hint))
        return name

    def catalog_of(self, pack: str) -> str:
        """The name of the one catalog that a pack selects from."""
        names = list(dict.fromkeys(stage.catalog.name for stage in self.pack(pack).stages))
        if len(names) == 1:
            return names[0]
        hint = f"name the one to replace, as in {names[0]}=FILE; they are {', '.join(names)}" if names else ""
        message = f"pack '{pack}' selects from {'several catalogs' if names else 'no catalog'}"
        raise InputError(Problem("which-catalog", message, hint))

    def with_rows(self, catalog: str, path: Path, options: SheetOptions = NO_OPTIONS) -> "Store":
        catalog = self._known_catalog(catalog)
        try:
            data = read_bytes(path)
        except Refusal as refusal:
            raise RuleError(*refusal.problems) from None
        ending = path.suffix.lower() if path.suffix.lower() in ROW_ENDINGS else ".csv"
        layer = 1 + max(file.layer for file in self.files.all)
        rows = SourceFile(f"catalogs/{catalog}{ending}", data, str(path), layer, path.name, options=options)
        store = Store((*self.files.all, rows), self.folders, self.backend)
        ranking_of(store.catalog(catalog))  # The faults of the sheet are told at once.
        return store

    def with_rank(self, rows: SourceFile, column: str | None) -> "Store":
        return self.with_file(replace(rows, options=replace(rows.options, rank=column)))

    def with_file(self, file: SourceFile) -> "Store":
        """With one file added, or changed, in its layer."""
        others = (each for each in self.files.all if (each.layer, each.name) != (file.layer, file.name))
        return Store((*others, file), self.folders, self.backend)


def backend_named(engine: str) -> Backend:
    if engine == "default":
        return None
    if engine != "durable":
        raise InputError(Problem("unknown-engine", f"there is no engine '{engine}'", "known: default, durable"))
    from drivesel.evaluation.compiler.durable_backend import DurableMatcher, require_durable

    require_durable()
    return DurableMatcher


def open_store(folders: Iterable[Path], backend: Backend = None) -> Store:
    """The bundled library with the folders laid over it. A folder named twice counts where it is named last."""
    layers = {bundled_folder().resolve(): bundled_folder()}
    for folder in folders:
        _require_library(folder)
        if folder.resolve() != bundled_folder().resolve():
            layers.pop(folder.resolve(), None)
            layers[folder.resolve()] = folder
    files = [file for layer, root in enumerate(layers.values()) for file in read_folder(root, layer, not layer)]
    return Store(files, list(layers.values()), backend)


def store_of_files(files: Iterable[SourceFile], backend: Backend = None) -> Store:
    """From the files of a record, in its order, and nothing else."""
    return Store((replace(file, layer=layer) for layer, file in enumerate(files)), backend=backend)


def _require_library(folder: Path) -> None:
    hint = "a library is a folder with rules/, catalogs/ or scenarios/ in it; 'drivesel init DIR' makes one"
    try:
        if not folder.is_dir():
            raise RuleError(Problem("not-a-library", "there is no such folder", hint, str(folder)))
        is_empty = not any(not path.name.startswith(".") for path in folder.iterdir())
    except (OSError, ValueError) as error:
        raise RuleError(Problem("not-a-library", f"cannot open this folder: {error}", hint, str(folder))) from None
    if not is_empty and not any((folder / name).is_dir() for name in LIBRARY_FOLDERS):
        raise RuleError(Problem("not-a-library", "this folder is not a library", hint, str(folder)))
