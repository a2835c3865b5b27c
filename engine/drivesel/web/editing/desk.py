"""The rules, rows and saves as they stand, edits tried on them, and saving."""

import threading
from functools import lru_cache
from typing import NamedTuple

from drivesel.authoring.edits.definition_edit import draft_definition
from drivesel.authoring.edits.draft import Draft, ImpactRun
from drivesel.authoring.edits.file_writer import changed_meanwhile, save_changes
from drivesel.authoring.edits.grid import Grid
from drivesel.authoring.edits.history import History
from drivesel.authoring.edits.library_definitions import LibraryDefinition, find_definitions
from drivesel.authoring.edits.library_rows import ROW_PREFIX, LibraryRow, find_row
from drivesel.authoring.edits.reverting import SAVE_PREFIX, KeptSave, draft_revert, kept_save
from drivesel.authoring.edits.row_edit import draft_row
from drivesel.authoring.library_layers import layer_of
from drivesel.library.loading import store_of
from drivesel.library.store import Store
from drivesel.problems import InputError, Problem, RuleError
from drivesel.web.editing.live_rules import LiveRules
from drivesel.web.replies import RequestError

Item = LibraryDefinition | LibraryRow | KeptSave
"""What the page opens. The edit of a kept save is its revert."""


class Edit(NamedTuple):
    id: str
    digest: str
    """That of the item when it was opened."""
    grids: tuple[Grid, ...] = ()
    texts: tuple[tuple[str, str], ...] = ()


def digest_of(item: Item) -> str:
    if isinstance(item, KeptSave):
        return item.digest
    return item.series.rows_file.digest if isinstance(item, LibraryRow) else item.rule.file.digest


def label_of(item: Item) -> str:
    if isinstance(item, LibraryRow):
        return f"{item.designation}, {item.catalog.own.title}"
    return item.save.label if isinstance(item, KeptSave) else item.about.label


class Desk:
    def __init__(self, rules: LiveRules) -> None:
        self.rules = rules
        self.layer = layer_of(self.store(), rules.folder) or 0
        self.history = History(rules.folder)
        self.definitions = lru_cache(maxsize=1)(find_definitions)
        # The page asks for the problems, the impact and the saving of one edit in turn.
        self._draft = lru_cache(maxsize=2)(self._new_draft)
        self._saving = threading.Lock()
        self.impact_run = lru_cache(maxsize=2)(ImpactRun)

    def store(self) -> Store:
        return store_of(self.rules.library())

    def item(self, store: Store, id_: str) -> Item:
        item = self._kept(store, id_) if id_.startswith(SAVE_PREFIX) else self._find(store, id_)
        if item is None:
            raise RequestError(404, Problem("unknown-table", f"there is no '{id_[:200]}'", "choose one from the list"))
        return item

    def _find(self, store: Store, id_: str) -> LibraryDefinition | LibraryRow | None:
        return find_row(store, id_) if id_.startswith(ROW_PREFIX) else self.definitions(store).get(id_)

    def _kept(self, store: Store, id_: str) -> KeptSave | None:
        number = next((each for each in self.history.numbers() if id_ == f"{SAVE_PREFIX}{each}"), None)
        if number is None:
            return None
        save = self.history.read(number)
        changed = self._find(store, save.item)
        return kept_save(store, self.layer, number, save, changed.packs if changed else ())

    def draft(self, edit: Edit) -> Draft:
        return self._draft(self.store(), edit)

    def _new_draft(self, store: Store, edit: Edit) -> Draft:
        item = self.item(store, edit.id)
        if edit.digest != digest_of(item):
            raise changed_meanwhile()
        if isinstance(item, KeptSave):
            return draft_revert(store, item)
        if isinstance(item, LibraryRow):
            return draft_row(store, self.layer, item, dict(edit.texts))
        return draft_definition(store, self.layer, item, edit.grids, dict(edit.texts))

    def save(self, edit: Edit, reason: str) -> Draft:
        with self._saving:
            self.rules.forget_stamps()
            if broken := self.rules.problems:
                message = "a rule file is broken, so a saved change would not take effect"
                raise RuleError(Problem("broken-library", message, "mend that file, then save again"), *broken)
            draft = self.draft(edit)
            if errors := draft.errors():
                raise InputError(*errors)
            if not reason.strip():
                raise InputError(
                    Problem("no-reason", "a save needs a reason", "say why, for whoever reads the history")
                )
            if draft.changes:
                self._write(self.item(draft.old, edit.id), draft, " ".join(reason.split()))
            return draft

    def _write(self, item: Item, draft: Draft, reason: str) -> None:
        id_, reverts = (item.save.item, item.number) if isinstance(item, KeptSave) else (item.id, None)
        with self.history.keeping(draft.changes, reason, id_, label_of(item), draft.packs, reverts):
            save_changes(self.rules.folder, draft.changes)
        self.rules.forget_stamps()
        serving = {file.name: file.data for file in self.store().files.all if file.layer == self.layer}
        for name, _, after in draft.changes:
            if serving.get(name) != (after.data if after else None):
                message, hint = "the file is written, but not in force", "'drivesel check' on the folder says why"
                raise RuleError(Problem("not-in-force", message, hint, name), *self.rules.problems)
