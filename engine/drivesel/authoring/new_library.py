"""`drivesel init`: a small library that works, to start from."""

import json
import os
from collections.abc import Iterator
from pathlib import Path

from drivesel.authoring.json_schemas import json_schemas
from drivesel.language.files import ROW_ENDINGS, YAML_ENDINGS, find_files
from drivesel.problems import InputError, Problem
from drivesel.writing import write_text

_STARTER = Path(__file__).with_name("starter")


def start_library(folder: Path) -> Iterator[tuple[Path, bool]]:
    """Each file, and whether it was written. One that exists is left as it is."""
    texts = {
        path.relative_to(_STARTER): path.read_text(encoding="utf-8")
        for path in find_files(_STARTER, YAML_ENDINGS + ROW_ENDINGS)
    }
    for kind, schema in json_schemas().items():
        texts[Path("schemas", f"{kind}.json")] = json.dumps(schema, indent=1) + "\n"
    for name in texts:
        _make_folder(folder / name.parent)
    for name, text in texts.items():
        is_new = not os.path.lexists(folder / name)
        if is_new:
            write_text(folder / name, text)
        yield folder / name, is_new


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message, hint = f"cannot make this folder: {error.strerror or error}", "name a folder that you may write to"
        raise InputError(Problem("cannot-write", message, hint, str(folder))) from None
