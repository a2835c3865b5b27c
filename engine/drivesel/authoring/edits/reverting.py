"""The draft that takes a save back, and leaves what was changed since."""

import difflib
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from drivesel.authoring.edits.draft import Draft, EditedStore, FileChange, refused
from drivesel.authoring.edits.encoding import with_text
from drivesel.authoring.edits.findings import Finding
from drivesel.authoring.edits.history import Save
from drivesel.authoring.edits.library_definitions import usable_packs
from drivesel.language.source_file import SourceFile, fingerprint
from drivesel.library.store import Store
from drivesel.problems import Problem, Refusal, RuleError, refuse

SAVE_PREFIX = "save:"


@dataclass(frozen=True)
class KeptSave:
    number: int
    save: Save
    changes: list[FileChange]
    """As it made them."""
    present: list[SourceFile | None]
    """Each of those files as it is now."""
    packs: list[str]

    @property
    def digest(self) -> str:
        return fingerprint((file.name, file.digest) for file in self.present if file)


def kept_save(store: Store, layer: int, number: int, save: Save, users: Sequence[str]) -> KeptSave:
    """`users` are the packs that now use what it changed."""

    def file(name: str, data: bytes | None) -> SourceFile | None:
        return None if data is None else SourceFile(name, data, str(store.folders[layer] / name), layer)

    own = {each.name: each for each in store.files.all if each.layer == layer}
    changes = [FileChange(each.name, file(each.name, each.before), file(each.name, each.after)) for each in save.files]
    packs = [pack.name for pack in usable_packs(store) if pack.name in (*save.packs, *users)]
    return KeptSave(number, save, changes, [own.get(each.name) for each in save.files], packs)


def draft_revert(store: Store, kept: KeptSave) -> Draft:
    changes, findings = [], []
    try:
        for change, now in reversed(list(zip(kept.changes, kept.present, strict=True))):
            if _text(now) == _text(change.before):
                continue
            is_as_saved = (now and now.data) == (change.after and change.after.data)
            changes.append(FileChange(change.name, now, change.before if is_as_saved else _merged(change, now)))
            if not is_as_saved:
                message = f"{change.name} has changed since this save; those changes stay"
                findings.append(Finding(Problem("changed-since", message, severity="warning")))
        if not changes:
            raise refuse("already-reverted", "the files are already as they were before this save")
        new = EditedStore(store, changes)
    except (Refusal, RuleError) as error:
        return refused(store, kept.packs, [], error)
    return Draft(store, new, kept.packs, findings, changes, further_proof=partial(_catalog_errors, new, changes))


def _text(file: SourceFile | None) -> str | None:
    return file.text if file else None


def _merged(change: FileChange, now: SourceFile | None) -> SourceFile | None:
    """Only where every line that the save wrote still stands as it wrote it."""
    if change.before is None and _text(now) == _text(change.after):
        return None
    message = f"what this save wrote in {change.name} has been changed since, by hand or by a later save"
    conflict = refuse("changed-since", message, "revert the later saves first, or make the change as a new edit")
    if not (now and change.before and change.after):
        raise conflict
    before, after, lines = (list(io.StringIO(file.text)) for file in (change.before, change.after, now))
    kept = difflib.SequenceMatcher(None, after, lines, autojunk=False).get_matching_blocks()
    steps = difflib.SequenceMatcher(None, after, before, autojunk=False).get_opcodes()
    for _, start, end, old_start, old_end in (step for step in reversed(steps) if step[0] != "equal"):
        # With a line on each side: a line alone may as well be its twin in another rule.
        first, last = max(start - 1, 0), min(end + 1, len(after))
        block = next((block for block in kept if block.a <= first and last <= block.a + block.size), None)
        if block is None:
            raise conflict
        lines[start - block.a + block.b : end - block.a + block.b] = before[old_start:old_end]
    return with_text(now, "".join(lines))


def _catalog_errors(new: Store, changes: Sequence[FileChange], _packs: Sequence[str]) -> Iterator[Problem]:
    """A pack loads without reading the sheets of added series."""
    names = {change.name for change in changes}
    for name, file in new.files.rows.items():
        try:
            if file.name in names and name in new.files.catalogs:
                new.catalog(name).rows  # noqa: B018
        except RuleError as error:
            yield from error.problems
