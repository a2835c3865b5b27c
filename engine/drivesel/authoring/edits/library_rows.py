"""One row of a catalog, as the fields that a person edits."""

from collections.abc import Iterator
from dataclasses import dataclass

from drivesel.authoring.edits.library_definitions import usable_packs
from drivesel.authoring.edits.splicing import cannot_patch
from drivesel.language.catalog import Catalog, Series
from drivesel.library.store import Store
from drivesel.problems import DriveselError, Refusal
from drivesel.reading.numbers import format_number
from drivesel.reading.value_types import Value

ROW_PREFIX = "row:"


@dataclass(frozen=True)
class LibraryRow:
    catalog: Catalog
    index: int
    packs: list[str]
    """Those that read its catalog, the quickest to load first."""

    @property
    def id(self) -> str:
        return row_id(self.catalog, self.index)

    @property
    def designation(self) -> str:
        return str(self.catalog.row(self.index)[0])

    @property
    def series(self) -> Series:
        return self.catalog.series_of(self.index)

    @property
    def cells(self) -> dict[str, Value | None]:
        row = self.catalog.row(self.index)
        return {name: row[column.position] for name, column in self.catalog.columns.items()}

    def why_locked(self, layer: int) -> Refusal | None:
        file = self.series.rows_file
        hint = f"make the change in {file.shown}"
        if file.layer > layer:
            return cannot_patch("its sheet lies over the edited library", hint)
        if file.layer == layer and not file.name.lower().endswith(".csv"):
            return cannot_patch("its sheet is a workbook, which would lose its formats and formulas", hint)
        if file.layer < layer and not self.catalog.id_column:
            hint = f"copy {file.name} into your library, and edit it there"
            return cannot_patch("its catalog has no designations, so no row can take this one's place", hint)
        return None


def value_text(value: Value | None) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else value if isinstance(value, str) else format_number(value, 15)


def row_id(catalog: Catalog, index: int) -> str:
    """A designation stays the same when the row is amended. Without one, the series tells rows of one line apart."""
    name = catalog.name if catalog.id_column else catalog.series_of(index).name
    return f"{ROW_PREFIX}{name}/{catalog.row(index)[0]}"


def find_row(store: Store, id_: str) -> LibraryRow | None:
    name = id_.removeprefix(ROW_PREFIX).partition("/")[0]
    if name not in store.files.catalogs:
        return None
    catalog = store.catalog(name)
    index = next((index for index in catalog.rows if row_id(catalog, index) == id_), None)
    packs = [pack.name for pack in usable_packs(store) if catalog.files[0] in pack.files]
    return None if index is None else LibraryRow(catalog, index, packs)


def usable_catalogs(store: Store) -> Iterator[Catalog]:
    for name in sorted(store.files.catalogs):
        try:
            if (catalog := store.catalog(name)).name == name:
                yield catalog
        except DriveselError:
            continue
