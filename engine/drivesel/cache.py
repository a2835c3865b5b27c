"""What the command keeps on disk between runs: what it has read from units, formulas and sheets. Never a result.

A file holds plain JSON under a seal. The seal covers that JSON, the file's name, and the code that made it, so a file
that is damaged, stale or from elsewhere is passed over. So is one that another user could have written.
"""

import atexit
import hashlib
import json
import os
import re
import sys
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

VARIABLE = "DRIVESEL_CACHE"
MOST_BYTES = 32 * 2**20
MOST_FILES = 500
MOST_ENTRIES = 5000

_READERS = ("lark", "pint", "python_calamine", "xlrd")
_OWN_FILE = re.compile(r"drivesel-[0-9a-f]{64}(\.\d+)?")


class DiskCache:
    def __init__(self, folder: Path) -> None:
        self._folder, self._code = folder, _code_digest()
        self._shelves: dict[str, dict[str, Any]] = {}
        self._changed: set[str] = set()

    def get(self, shelf: str, key: str) -> Any:
        """None if it is not kept. A shelf is one file."""
        return self._entries(shelf).get(key)

    def put(self, shelf: str, key: str, data: Any) -> None:
        entries = self._entries(shelf)
        if len(entries) >= MOST_ENTRIES:
            entries.clear()
        entries[key] = data
        self._changed.add(shelf)

    def save(self) -> None:
        """A folder that cannot be written only makes the next start slower."""
        with suppress(OSError):
            # After an update in mid-run, it cannot be told which code did the reading.
            if self._changed and self._code == _code_digest():
                self._folder.mkdir(0o700, parents=True, exist_ok=True)
                for shelf in tuple(self._changed):
                    self._write(self._path(shelf), json.dumps(self._shelves[shelf], separators=(",", ":")).encode())
                self._prune()

    def _path(self, shelf: str) -> Path:
        return self._folder / f"drivesel-{digest_of(self._code, shelf)}"

    def _entries(self, shelf: str) -> dict[str, Any]:
        if shelf not in self._shelves:
            self._shelves[shelf] = {}
            with suppress(OSError, ValueError, RecursionError):
                self._shelves[shelf] = _read(self._path(shelf))
        return self._shelves[shelf]

    def _write(self, path: Path, body: bytes) -> None:
        draft = path.with_suffix(f".{os.getpid()}")
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(_seal(path, body) + b"\n" + body)
        draft.replace(path)

    def _prune(self) -> None:
        own = ((path.lstat(), path) for path in self._folder.iterdir() if _OWN_FILE.fullmatch(path.name))
        size = 0
        for count, (status, path) in enumerate(sorted(own, key=lambda each: -each[0].st_mtime_ns), 1):
            size += status.st_size
            if size > MOST_BYTES or count > MOST_FILES:
                path.unlink()


def _read(path: Path) -> dict[str, Any]:
    with open(path, "rb", opener=lambda name, flags: os.open(name, flags | getattr(os, "O_NONBLOCK", 0))) as file:
        status = os.fstat(file.fileno())
        if sys.platform != "win32" and (status.st_uid != os.geteuid() or status.st_mode & 0o022):
            return {}
        seal, _, body = (file.read(min(status.st_size, MOST_BYTES)) or b"").partition(b"\n")
    return dict(json.loads(body)) if seal == _seal(path, body) else {}


def _seal(path: Path, body: bytes) -> bytes:
    return digest_of(path.name, body).encode()


def digest_of(*parts: str | bytes) -> str:
    digest = hashlib.sha256()
    for part in parts:
        data = part if isinstance(part, bytes) else part.encode("utf-8", "surrogatepass")
        digest.update(b"%d:%b" % (len(data), data))
    return digest.hexdigest()


def _code_digest() -> str:
    """Of the engine's source up to `language`, of Python, and of the installed copy of each library that reads."""
    package = Path(__file__).parent
    folders = (package, package / "reading", package / "language")
    sources = [path for folder in folders for path in sorted(folder.iterdir()) if path.suffix in (".py", ".txt")]
    if Path(__file__) not in sources:
        raise FileNotFoundError("the engine is installed without its source")
    installed = (Path(spec.origin).stat() for name in _READERS if (spec := find_spec(name)) and spec.origin)
    copies = [(each.st_ino, each.st_size, each.st_mtime_ns) for each in installed]
    return digest_of(sys.version, repr(copies), *(path.read_bytes() for path in sources))


def _folder() -> Path | None:
    if stated := os.environ.get(VARIABLE):
        return None if stated.lower() == "off" else Path(stated).absolute()
    base = Path(os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME", ""))
    return (base if base.is_absolute() else Path.home() / ".cache") / "drivesel"


_in_use: DiskCache | None = None


def use_disk() -> None:
    """For the command alone: a program that embeds the engine finds no files written behind its back."""
    global _in_use
    with suppress(OSError, RuntimeError):
        if folder := _folder():
            _in_use = DiskCache(folder)
            atexit.register(_in_use.save)


def recall(shelf: str, key: str = "") -> Any:
    return _in_use.get(shelf, key) if _in_use else None


def keep(shelf: str, key: str, data: Any) -> None:
    if _in_use:
        _in_use.put(shelf, key, data)
