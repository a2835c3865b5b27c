"""The saves made in a library's folder: one JSON file each, in a hidden folder that no library reads."""

import datetime
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from drivesel.authoring.edits.draft import FileChange
from drivesel.authoring.edits.file_writer import inside, save_file
from drivesel.language.source_file import SourceFile
from drivesel.problems import InputError, Problem

HISTORY_FOLDER = ".drivesel-history"
_LIBRARY_FILE = r"^(rules|catalogs)(/[^./\\][^/\\]*)+$"


class SavedFile(BaseModel):
    """Its bytes, so that an encoding comes back as it was. None where there was no such file."""

    model_config = ConfigDict(ser_json_bytes="base64", val_json_bytes="base64")

    name: Annotated[str, Field(pattern=_LIBRARY_FILE)]
    before: bytes | None
    after: bytes | None


class Save(BaseModel):
    format: Literal[1]
    time: str
    """UTC, in ISO 8601."""
    reason: str
    item: str
    """The id of the rule, check or row."""
    label: str
    packs: list[str]
    reverts: int | None = None
    files: Annotated[list[SavedFile], Field(min_length=1)]


class History:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def numbers(self) -> list[int]:
        """The newest first."""
        stems = (path.stem for path in (self._folder / HISTORY_FOLDER).glob("*.json"))
        return sorted((int(stem) for stem in stems if re.fullmatch(r"[0-9]{6}", stem)), reverse=True)

    def read(self, number: int) -> Save:
        name, hint = _name(number), "restore it from a backup; the other saves are not affected"
        try:
            data = (self._folder / name).read_bytes()
            version = json.loads(data)["format"]
            if version == 1:
                return Save.model_validate_json(data)
        except (OSError, ValueError, ValidationError, LookupError, TypeError, RecursionError):
            raise InputError(Problem("bad-history", f"save {number} cannot be read", hint, name)) from None
        message = f"save {number} has format {str(version)[:20]}, and this release reads format 1"
        raise InputError(Problem("unknown-format", message, "if the file is newer, update drivesel", name))

    @contextmanager
    def keeping(
        self,
        changes: Sequence[FileChange],
        reason: str,
        item: str,
        label: str,
        packs: Sequence[str],
        reverts: int | None,
    ) -> Iterator[None]:
        """It is kept before the block writes the files, so that no change is ever without its way back."""
        time = datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        files = [SavedFile(name=name, before=_data(before), after=_data(after)) for name, before, after in changes]
        save = Save(
            format=1, time=time, reason=reason, item=item, label=label, packs=list(packs), reverts=reverts, files=files
        )
        name = _name(max(self.numbers(), default=0) + 1)
        save_file(self._folder, SourceFile(name, save.model_dump_json(indent=2).encode() + b"\n", name), None)
        try:
            yield
        except InputError:
            with suppress(InputError), inside(self._folder, name) as path:
                path.unlink()
            raise


def _name(number: int) -> str:
    return f"{HISTORY_FOLDER}/{number:06}.json"


def _data(file: SourceFile | None) -> bytes | None:
    return file.data if file else None
