"""From the shared options and arguments to a library and facts."""

import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from drivesel.cli.sheet_flags import CASES, NO_FLAGS, SheetFlags, with_catalog_name
from drivesel.evaluation.facts import FactSource, fact_fields
from drivesel.language.pack import Pack
from drivesel.library.loading import Library, store_of
from drivesel.library.ranking import ranked_by
from drivesel.library.store import Store, backend_named, open_store
from drivesel.problems import InputError, Problem, RuleError
from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.text import read_stream


def library_folders(folders: Sequence[Path] | None) -> list[Path]:
    from_environment = filter(None, os.environ.get("DRIVESEL_LIBRARY", "").split(os.pathsep))
    return [*map(Path, from_environment), *(folders or ())]


def open_library(folders: Sequence[Path] | None, engine: str = "default") -> Library:
    return Library(open_store(library_folders(folders), backend_named(engine)))


def with_catalogs(
    library: Library, catalogs: Sequence[str] | None, pack: str | None, flags: SheetFlags = NO_FLAGS
) -> Library:
    """Each is `NAME=FILE`, or a file for the one catalog of `pack`."""
    return with_sheets(library, catalogs, pack, flags)[0]


def with_sheets(
    library: Library, catalogs: Sequence[str] | None, pack: str | None, flags: SheetFlags
) -> tuple[Library, SheetOptions]:
    """Also gives what is stated about the command's own file of cases."""
    store = store_of(library)
    files = catalog_files(store, catalogs, pack)
    stages = store.pack(pack).stages if pack and (files or flags.rank) else ()
    selected = {name: stage.catalog.name for stage in stages for name in (stage.name or str(pack), stage.catalog.name)}
    replaced = {name: name for name in files} | {name: each for name, each in selected.items() if each in files}
    stated = flags.by_sheet(replaced)
    for name, file in files.items():
        try:
            store = store.with_rows(name, file, stated.get(name, NO_OPTIONS))
        except RuleError as error:
            if not flags.has_cases and len(files) == 1:
                raise
            raise RuleError(*(replace(p, hint=with_catalog_name(p.hint, name)) for p in error.problems)) from None
    if flags.rank:
        store = ranked_by(store, flags.rank, selected if pack else replaced)
    return library if store is store_of(library) else Library(store), stated.get(CASES, NO_OPTIONS)


def catalog_files(store: Store, catalogs: Sequence[str] | None, pack: str | None) -> dict[str, Path]:
    files: dict[str, Path] = {}
    for text in catalogs or ():
        name, sign, file = text.partition("=")
        if not sign or Path(text).is_file():
            if pack is None:
                raise InputError(
                    Problem("which-catalog", f"'{text}' could stand in for any catalog", "write NAME=FILE")
                )
            name, file = store.catalog_of(pack), text
        elif pack is not None:
            name = _catalog_name(store.pack(pack), name)
        elif name in store.files.packs and name not in store.files.catalogs:
            name = store.catalog_of(name)
        if name in files:
            raise InputError(Problem("which-catalog", f"two files stand in for the catalog '{name}'", "keep one"))
        files[name] = Path(file)
    return files


def _catalog_name(pack: Pack, name: str) -> str:
    """A file for a catalog that the pack never reads would be ignored in silence."""
    read = list(dict.fromkeys(file.stem for file in pack.files if file.name.startswith("catalogs/")))
    name = next((stage.catalog.name for stage in pack.stages if (stage.name or pack.name) == name), name)
    if name not in read:
        hint = f"it reads {', '.join(read)}" if read else ""
        raise InputError(Problem("unknown-catalog", f"pack '{pack.name}' reads no catalog '{name}'", hint))
    return name


def typed_facts(assignments: Sequence[str] | None) -> FactSource:
    facts: dict[str, str] = {}
    problems = []
    last = None
    for assignment in assignments or ():
        name, sign, value = (piece.strip() for piece in assignment.partition("="))
        if not sign or not name:
            hint = f'put a value with a space in quotes: "{last}={facts[last]} {assignment}"' if last else ""
            problems.append(Problem("bad-argument", f"'{assignment}' is not NAME=VALUE", hint))
        elif facts.setdefault(name, value) != value:
            problems.append(
                Problem("repeated-fact", f"given twice: '{facts[name]}' and '{value}'", "keep one", fact=name)
            )
        last = name if sign and name else None
    if problems:
        raise InputError(*problems)
    return FactSource(facts)


def file_facts(path: Path, pack: Pack, options: SheetOptions = NO_OPTIONS) -> FactSource:
    from drivesel.reading.facts_file import read_facts_file

    if str(path) == "-":
        read = read_facts_file(
            read_stream(sys.stdin.buffer, "standard input"), "standard input", fact_fields(pack), options
        )
    else:
        read = read_facts_file(path, str(path), fact_fields(pack), options)
    return FactSource(read.facts, read.places, read.decimal_mark)
