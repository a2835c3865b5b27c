"""Files are written whole or not at all."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from drivesel.problems import InputError, Problem

_DATABASE_MARK = b"SQLite format 3"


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
    real = target.resolve()
    draft = real.with_name(f"{real.stem}.{secrets.token_hex(3)}{real.suffix}.part")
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
