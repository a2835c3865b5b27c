"""A rule or catalog file, held as bytes so that a library never changes under its user."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import Any

from drivesel.reading.sheet_options import NO_OPTIONS, SheetOptions
from drivesel.reading.sheets import WORKBOOK_STARTS
from drivesel.reading.text import decode


@dataclass(frozen=True)
class SourceFile:
    name: str
    """The path inside its library, such as `rules/winch.yaml`. Only this reaches a decision."""
    data: bytes = field(repr=False)
    shown: str
    """The path as the user would type it, for messages."""
    layer: int = 0
    stands_in: str | None = None
    """For rows that are not the ones their catalog describes: the name of the user's file."""
    folder: Path | None = field(default=None, compare=False)
    """Where it was read from. A file out of a log has none."""
    options: SheetOptions = NO_OPTIONS

    @property
    def stem(self) -> str:
        return PurePosixPath(self.name).stem

    @cached_property
    def text(self) -> str:
        return decode(self.data, self.shown)

    @cached_property
    def digest(self) -> str:
        """Of the text rather than the bytes, so that line endings and encodings make no difference.

        A stated code page is a statement about the bytes, so then it is of those.
        """
        is_raw = self.options.encoding or self.data.startswith(WORKBOOK_STARTS)
        return hashlib.sha256(self.data if is_raw else self.text.encode()).hexdigest()

    @cached_property
    def seal(self) -> str:
        return _seal(self.digest, self.options.to_dict())


def _seal(digest: str, options: Mapping[str, Any]) -> str:
    """Of the content and of what was stated about it. With nothing stated, it is the digest."""
    return hashlib.sha256(json.dumps([digest, options], sort_keys=True).encode()).hexdigest() if options else digest


def recorded_seal(entry: Mapping[str, Any]) -> str:
    """That of a file as a record lists it."""
    return _seal(entry["sha256"], entry.get("options", {}))


def recorded_options(entry: Mapping[str, Any]) -> SheetOptions:
    return SheetOptions.from_dict(entry.get("options", {}))


def fingerprint(named_digests: Iterable[tuple[str, str]]) -> str:
    listing = "".join(f"{digest}  {name}\n" for name, digest in named_digests)
    return f"sha256:{hashlib.sha256(listing.encode('utf-8', 'backslashreplace')).hexdigest()}"
