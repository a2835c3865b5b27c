"""Writing changed files into a library's folder, and nowhere else."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from drivesel.authoring.edits.draft import FileChange
from drivesel.language.source_file import SourceFile
from drivesel.problems import InputError, Problem
from drivesel.reading.text import read_bytes
from drivesel.writing import replacing


def changed_meanwhile(shown: str | None = None) -> InputError:
    hint = "load it again, and make your change once more"
    return InputError(Problem("changed-meanwhile", "the file has changed since this was opened", hint, shown))


@contextmanager
def inside(folder: Path, name: str) -> Iterator[Path]:
    """The path of a file to write or remove, with its folders made."""
    target = folder / name
    try:
        if not target.resolve().is_relative_to(folder.resolve()):
            hint = "replace the link by a copy, or edit the library that it leads to"
            raise InputError(Problem("outside-folder", "a link leads out of the edited folder", hint, str(target)))
        target.parent.mkdir(parents=True, exist_ok=True)
        yield target
    except (OSError, RuntimeError) as error:  # RuntimeError is for a loop of links.
        message = f"cannot write this file: {getattr(error, 'strerror', None) or error}"
        raise InputError(Problem("cannot-write", message, "check the folder and its rights", str(target))) from None


def save_file(folder: Path, file: SourceFile, before: SourceFile | None) -> None:
    """`before` is what must be on disk still; None for a new file."""
    with inside(folder, file.name) as target:
        if target.exists() and not target.is_file():
            raise changed_meanwhile(file.shown)
        with replacing(target, keep_draft=False) as draft:
            draft.write_bytes(file.data)
            if (read_bytes(target) if target.exists() else None) != (before.data if before else None):
                raise changed_meanwhile(file.shown)


def save_changes(folder: Path, changes: Sequence[FileChange]) -> None:
    """If one fails, those before it are taken back."""
    for done, change in enumerate(changes):
        try:
            _save_change(folder, change.before, change.after)
        except InputError:
            for earlier in reversed(changes[:done]):
                with suppress(InputError):
                    _save_change(folder, earlier.after, earlier.before)
            raise


def _save_change(folder: Path, before: SourceFile | None, after: SourceFile | None) -> None:
    if after:
        save_file(folder, after, before)
    elif before:
        with inside(folder, before.name) as target:
            if not target.is_file() or read_bytes(target) != before.data:
                raise changed_meanwhile(before.shown)
            target.unlink()
