"""Files are written whole or not at all."""

import errno
import os
import re
import secrets
import shutil
import stat
import sys
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivesel.problems import InputError, Problem

_DATABASE_MARK = b"SQLite format 3"
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_ABANDONED_SECONDS = 24 * 3600


@contextmanager
def replacing(target: Path, keep_draft: bool = True) -> Iterator[Path]:
    """Yield a path to write to. It takes the target's place only when the block ends without an error.

    With `keep_draft`, what was written stays beside a target that cannot be replaced.
    """
    if target.is_dir():
        raise _cannot_write(target, "it is a folder", "name a file")
    if target.exists() and not target.is_file():
        yield target  # A pipe or a device, such as /dev/stdout, must not be replaced by a file.
        return
    with suppress(OSError), target.open("rb") as existing:
        if existing.read(len(_DATABASE_MARK)) == _DATABASE_MARK:
            raise _cannot_write(target, "it is a database, such as a log", "to add to a log, use --log")
    if _is_read_only(target):
        raise _cannot_write(target, "it is read-only", "name another file, or lift its protection")
    real = target.resolve()
    _remove_abandoned_drafts(real)
    draft = real.with_name(f"{real.stem}.{_machine()}-{os.getpid()}-{secrets.token_hex(3)}{real.suffix}.part")
    try:
        draft.touch(exist_ok=False)
        yield draft
        with draft.open("rb+") as written:
            os.fsync(written.fileno())
    except BaseException as error:
        with suppress(OSError):
            draft.unlink()
        if isinstance(error, OSError):
            raise _cannot_write(target, error.strerror or str(error), "check the folder and its rights") from None
        raise
    _move_into_place(draft, real, target, keep_draft)


def write_text(target: Path, text: str) -> None:
    with replacing(target) as draft:
        draft.write_bytes(text.encode("utf-8", "backslashreplace"))


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder that is removed when the block ends."""
    import tempfile

    try:
        scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    except OSError as error:
        raise _no_scratch(error, None) from None
    with scratch as folder:
        yield Path(folder)


@contextmanager
def filling(scratch: Path) -> Iterator[None]:
    """Around writes to a scratch folder, so that a lack of room there is not laid to the file that was asked for."""
    try:
        yield
    except OSError as error:
        if error.errno not in _NO_ROOM:
            raise
        raise _no_scratch(error, str(scratch.parent)) from None


def _no_scratch(error: OSError, folder: str | None) -> InputError:
    message = f"cannot write to the temporary folder: {error.strerror or error}"
    return InputError(Problem("cannot-write", message, "make room there, or name another in TMPDIR", folder))


def _is_read_only(target: Path) -> bool:
    """Replacing a file takes only the right to its folder, so the system would not object."""
    try:
        mode = target.stat().st_mode
    except OSError:
        return False
    return not mode & (stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH) or not os.access(target, os.W_OK)


def _machine() -> str:
    name = os.environ.get("COMPUTERNAME", "") if sys.platform == "win32" else os.uname().nodename
    return f"{zlib.crc32(os.fsencode(name)):08x}"


def _remove_abandoned_drafts(real: Path) -> None:
    """Those of this file whose writer was killed. A draft from another machine is judged by its age alone."""
    writer = r"(?:([0-9a-f]{8})-([0-9]{1,9})-)?"
    pattern = re.compile(rf"{re.escape(real.stem)}\.{writer}[0-9a-f]{{6}}{re.escape(real.suffix)}\.part")
    with suppress(OSError):
        for draft in real.parent.iterdir():
            if match := pattern.fullmatch(draft.name):
                with suppress(OSError):
                    is_old = time.time() - draft.lstat().st_mtime > _ABANDONED_SECONDS
                    if is_old or (match[1] == _machine() and _has_ended(int(match[2]))):
                        draft.unlink()


def _has_ended(process: int) -> bool:
    if sys.platform != "win32":  # There, signal 0 is Ctrl-C.
        try:
            os.kill(process, 0)
        except ProcessLookupError:
            return True
    return False


def _move_into_place(draft: Path, real: Path, target: Path, keep_draft: bool) -> None:
    with suppress(OSError):
        shutil.copymode(real, draft)
    try:
        draft.replace(real)
    except OSError as error:
        hint = "close it if it is open in another program"
        with suppress(OSError):
            draft = draft.rename(draft.with_suffix("")) if keep_draft else draft
        if keep_draft:
            hint += f"; the results are kept beside it in {draft.name}"
        else:
            draft.unlink(missing_ok=True)
        raise _cannot_write(target, error.strerror or str(error), hint) from None


def _cannot_write(target: Path, cause: str, hint: str) -> InputError:
    return InputError(Problem("cannot-write", f"cannot write this file: {cause}", hint, file=str(target)))
