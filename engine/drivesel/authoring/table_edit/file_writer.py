"""Writing a changed rule file into a library's folder, and nowhere else."""

from pathlib import Path

from drivesel.language.source_file import SourceFile
from drivesel.problems import InputError, Problem
from drivesel.reading.text import read_bytes
from drivesel.writing import replacing


def changed_meanwhile(file: SourceFile) -> InputError:
    hint = "load the table again, and make your change once more"
    return InputError(Problem("changed-meanwhile", "the file has changed since the table was opened", hint, file.shown))


def save_file(folder: Path, file: SourceFile, before: SourceFile | None) -> None:
    """`before` is what must be on disk still; None for a new file."""
    target = folder / file.name
    try:
        if not target.resolve().is_relative_to(folder.resolve()):
            hint = "replace the link by a copy, or edit the library that it leads to"
            raise InputError(Problem("outside-folder", "a link leads out of the edited folder", hint, file.shown))
        target.parent.mkdir(parents=True, exist_ok=True)
        is_there = target.exists()
    except (OSError, RuntimeError) as error:  # RuntimeError is for a loop of links.
        message = f"cannot write this file: {getattr(error, 'strerror', None) or error}"
        raise InputError(Problem("cannot-write", message, "check the folder and its rights", file.shown)) from None
    if is_there and not target.is_file():
        raise changed_meanwhile(file)
    with replacing(target, keep_draft=False) as draft:
        draft.write_bytes(file.data)
        if (read_bytes(target) if target.exists() else None) != (before.data if before else None):
            raise changed_meanwhile(file)
