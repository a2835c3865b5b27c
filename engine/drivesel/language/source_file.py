"""A rule or catalog file, held as bytes so that a library never changes under its user."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path, PurePosixPath

from drivesel.reading.text import decode

_ZIP_MARK = b"PK\x03\x04"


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

    @property
    def stem(self) -> str:
        return PurePosixPath(self.name).stem

    @cached_property
    def text(self) -> str:
        return decode(self.data, self.shown)

    @cached_property
    def digest(self) -> str:
        """Of the text rather than the bytes, so that line endings and encodings make no difference."""
        content = self.data if self.data.startswith(_ZIP_MARK) else self.text.encode()
        return hashlib.sha256(content).hexdigest()


def fingerprint(named_digests: Iterable[tuple[str, str]]) -> str:
    listing = "".join(f"{digest}  {name}\n" for name, digest in named_digests)
    return f"sha256:{hashlib.sha256(listing.encode('utf-8', 'backslashreplace')).hexdigest()}"
