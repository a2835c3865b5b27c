"""Files that look as if they belong to a library, but that it never reads."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from drivesel.language.files import ROW_ENDINGS, YAML_ENDINGS, find_files
from drivesel.library.store import LIBRARY_FOLDERS, Store
from drivesel.problems import Place, Problem, Refusal, suggest
from drivesel.reading.text import decode, read_bytes

_HOMES = {"amends": "rules", "rules": "rules", "inputs": "rules", "columns": "catalogs", "pack": "scenarios"}
_TELLING_KEY = re.compile(rf"^({'|'.join(_HOMES)}) *:", re.MULTILINE)
_UNREAD_ENDINGS = (".txt", ".json", ".tsv", ".xlsm")


def _ignored(file: object, message: str, hint: str) -> Problem:
    return Problem("ignored-file", message, hint, severity="warning").at(Place(str(file), 1, 1))


def stray_files(store: Store, layer: int) -> Iterator[Problem]:
    files = store.files
    for name, rows in files.rows.items():
        if rows.layer == layer and name not in files.catalogs:
            near = suggest(name, files.catalogs)
            hint = f"write {name}.yaml, with its 'columns', or with 'adds_to: CATALOG' for a series" + (
                f", or rename it: {near}" if near.startswith("did") else ""
            )
            yield _ignored(rows.shown, f"there is no catalog '{name}', so these rows are never read", hint)
    if 0 < layer < len(store.folders):
        yield from _wrong_endings(store.folders[layer])
        yield from _outside(store.folders[layer])


def _wrong_endings(root: Path) -> Iterator[Problem]:
    for folder in LIBRARY_FOLDERS:
        endings = YAML_ENDINGS[:1] + (ROW_ENDINGS if folder == "catalogs" else ())
        for path in find_files(root / folder, _UNREAD_ENDINGS + (ROW_ENDINGS if folder == "rules" else ())):
            if path.stem.lower() not in ("readme", "license", "notice"):
                hint = f"only {', '.join(endings)} files count in {folder}/"
                yield _ignored(path, f"a {path.suffix} file is never read here", hint)


def _outside(root: Path) -> Iterator[Problem]:
    for here, folders, names in os.walk(root):
        folder = Path(here)
        is_another_library = folder != root and any(name in LIBRARY_FOLDERS for name in folders)
        # Asked of the file system, which on Windows takes Rules for rules.
        own = [root / name for name in LIBRARY_FOLDERS if folder == root and (root / name).is_dir()]
        kept = (f for f in folders if not f.startswith(".") and not any((folder / f).samefile(each) for each in own))
        folders[:] = [] if is_another_library else sorted(kept)
        for path in (folder / name for name in sorted(names) if not is_another_library and not name.startswith(".")):
            if path.suffix.lower() in YAML_ENDINGS and (home := _home_of(path)):
                yield _ignored(path, f"this file is outside {home}/, so it is never read", f"move it into {home}/")


def _home_of(path: Path) -> str | None:
    try:
        found = _TELLING_KEY.search(decode(read_bytes(path), str(path))) if path.is_file() else None
    except Refusal:
        return None
    return _HOMES[found[1]] if found else None
