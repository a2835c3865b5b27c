"""The tables as they stand, edits tried on them, and saving."""

import threading
from functools import lru_cache

from drivesel.authoring.library_layers import layer_of
from drivesel.authoring.table_edit.draft import Draft, draft_edit
from drivesel.authoring.table_edit.file_writer import changed_meanwhile, save_file
from drivesel.authoring.table_edit.grid import Grid
from drivesel.authoring.table_edit.library_tables import LibraryTable, find_tables
from drivesel.library.loading import store_of
from drivesel.library.store import Store
from drivesel.problems import InputError, Problem, RuleError, suggest
from drivesel.web.editing.live_rules import LiveRules
from drivesel.web.replies import RequestError


class Desk:
    def __init__(self, rules: LiveRules) -> None:
        self.rules = rules
        self.layer = layer_of(self.store(), rules.folder) or 0
        self.tables = lru_cache(maxsize=1)(find_tables)
        # The page asks for the problems, the impact and the saving of one edit in turn.
        self._draft = lru_cache(maxsize=1)(self._new_draft)
        self._saving = threading.Lock()

    def store(self) -> Store:
        return store_of(self.rules.library())

    def table(self, store: Store, name: str) -> LibraryTable:
        tables = self.tables(store)
        if name not in tables:
            raise RequestError(
                404, Problem("unknown-table", f"there is no table '{name[:200]}'", suggest(name, tables))
            )
        return tables[name]

    def draft(self, name: str, digest: str, typed: Grid) -> Draft:
        """`digest` is that of the table's file when the grid was taken from it."""
        return self._draft(self.store(), name, digest, typed)

    def _new_draft(self, store: Store, name: str, digest: str, typed: Grid) -> Draft:
        table = self.table(store, name)
        if digest != table.rule.file.digest:
            raise changed_meanwhile(table.rule.file)
        return draft_edit(store, self.layer, table, typed)

    def save(self, name: str, digest: str, typed: Grid) -> Draft:
        with self._saving:
            self.rules.forget_stamps()
            if broken := self.rules.problems:
                message = "a rule file is broken, so a saved table would not take effect"
                raise RuleError(Problem("broken-library", message, "mend that file, then save again"), *broken)
            draft = self.draft(name, digest, typed)
            if draft.errors:
                raise InputError(*draft.errors)
            if draft.file:
                save_file(self.rules.folder, draft.file, draft.file_before)
                self.rules.forget_stamps()
                if draft.file not in self.store().files.all:
                    message, hint = "the file is written, but not in force", "'drivesel check' on the folder says why"
                    raise RuleError(Problem("not-in-force", message, hint, draft.file.shown), *self.rules.problems)
            return draft
