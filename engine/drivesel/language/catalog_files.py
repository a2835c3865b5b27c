"""Reading a catalog: its description in YAML, and those of the files that add to it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Annotated

from drivesel.language.about import describe
from drivesel.language.catalog import Catalog, CatalogColumn, Series
from drivesel.language.context import Findings
from drivesel.language.declarations import declared_type, distinct_words, read_fixed, require_name
from drivesel.language.derived_columns import Derivation, read_derivation
from drivesel.language.documents import Document, Spot, read_document
from drivesel.language.files import LayeredFiles
from drivesel.language.kept_rows import rows_of
from drivesel.language.keys import ColumnModel, FormatVersion, Model, Namespace, NoneIsEmpty, Scalar, key
from drivesel.language.linking import agreed_scale
from drivesel.language.sheet_plan import SheetPlan
from drivesel.language.source_file import SourceFile
from drivesel.problems import suggest
from drivesel.reading.headings import Field
from drivesel.reading.value_types import NUMBER, TEXT, Value


class CatalogColumnModel(ColumnModel):
    same_as: Scalar | None = key("The input that says the same of a part which facts describe")
    optional: bool = key("Whether a sheet may lack it without a word", False)
    derive: Scalar | None = key("The formula over other columns that gives it, for a sheet that lacks it")
    main: bool = key("Whether the answer gives it beside the designation", False)


class CatalogModel(Model):
    format: FormatVersion = key("The version of the catalog format", "1")
    title: Scalar | None = key("Its name for people")
    source: Scalar | None = key("Whose figures these are")
    note: Scalar | None = key("How far they are checked")
    notice: Scalar | None = key("Said once with each result that offers a part")
    scales: Annotated[dict[str, list[Scalar]], NoneIsEmpty] = key("Ordered lists of choices", {})
    id: Scalar | None = key("The column of designations")
    id_with: list[Scalar] = key("The columns that complete a designation which repeats in a user's sheet", [])
    columns: dict[str, Annotated[CatalogColumnModel, NoneIsEmpty]] = key("Each column's type", {})
    adds_to: Scalar | None = key("The catalog that gets these rows and columns")
    every_row: dict[str, Scalar] = key("Columns that are the same in all rows, and their values", {})
    namespace: Namespace = key("Keeps it apart from a file of the same name in another library")


def read_catalog(name: str, files: LayeredFiles) -> Catalog:
    """For a file that adds to a catalog, that whole catalog."""
    own = read_document(files.catalogs[name], CatalogModel)
    if own.model.adds_to is not None:
        return read_catalog(_added_to(own, files), files)
    if "columns" not in own.model.model_fields_set:
        raise own.spot.error("missing-key", "'columns' is missing here", "add it", key=True)
    documents = {name: own} | _additions(name, files)
    columns = _columns(list(documents.values()), files)
    fields = [
        Field(heading, column.about.label, column.type, column.about.other_names) for heading, column in columns.items()
    ]
    optional = frozenset(
        n for each in documents.values() for n, column in each.model.columns.items() if column.optional
    )
    later = {heading for heading in columns if heading in optional or heading not in own.model.columns}
    id_with, derivations = _id_with(own, columns), _derivations(documents.values(), columns)
    if id_column := own.model.id:
        words = own.model.columns.get(id_column) or ColumnModel()
        fields.insert(0, Field(id_column, words.label or "Designation", TEXT, tuple(words.other_names)))
    series: list[Series] = []
    used: list[SourceFile] = []
    for each, document in documents.items():
        used.append(document.spot.file)
        rows_file, model = files.rows.get(each), document.model
        if rows_file is None:
            if series and model.columns and not model.source:
                continue  # It adds only columns.
            raise document.spot.error(
                "missing-rows", f"catalog '{each}' has no rows", f"put {each}.csv beside this file"
            )
        used.append(rows_file)
        stand_in = rows_file.stands_in
        every_row = {} if stand_in else _every_row(document, columns)
        expected = [heading for heading in model.columns if heading not in (id_column, *every_row, *optional)]
        # A user's sheet for the catalog's own rows may be older than the columns that were added to it.
        tentative = later if not series and (stand_in or rows_file.layer) else ()
        sought = [replace(field, is_tentative=field.name in tentative) for field in fields]
        confirm = f"Confirm the figures in {stand_in} against the maker's current catalogue."
        series.append(
            Series(
                name=each,
                number=len(series),
                title=stand_in or model.title or each,
                origin=stand_in or model.source or rows_file.name,
                note=None if stand_in else model.note,
                notice=confirm if stand_in else model.notice,
                every_row=every_row,
                spot=document.spot,
                rows_file=rows_file,
                read=partial(
                    rows_of, rows_file, SheetPlan(sought, id_column, id_with, expected, every_row, derivations)
                ),
            )
        )
    series[0].sheet  # noqa: B018  Its faults are the catalog's own, and are told at once.
    return Catalog(name, id_column, columns, tuple(series), tuple(used), tuple(fields), optional)


def _id_with(document: Document[CatalogModel], columns: Mapping[str, CatalogColumn]) -> list[str]:
    for at, name in enumerate(document.model.id_with):
        if name not in columns:
            spot = document.spot / "id_with" / at
            raise spot.error("unknown-column", f"the catalog has no column '{name}'", suggest(name, columns))
    return document.model.id_with


def _derivations(documents: Iterable[Document[CatalogModel]], columns: Mapping[str, CatalogColumn]) -> list[Derivation]:
    return [
        read_derivation(name, model.derive, document.spot / "columns" / name / "derive", columns)
        for document in documents
        for name, model in document.model.columns.items()
        if model.derive is not None and name in columns and columns[name].about.spot.file is document.spot.file
    ]


def _added_to(document: Document[CatalogModel], files: LayeredFiles) -> str:
    name, spot = files.catalog_name(document.model.adds_to or ""), document.spot / "adds_to"
    if name not in files.catalogs:
        raise spot.error("unknown-catalog", f"there is no catalog '{name}'", suggest(name, files.catalogs))
    if further := read_document(files.catalogs[name], CatalogModel).model.adds_to:
        raise spot.error("unknown-catalog", f"'{name}' only adds to '{further}'", "name a catalog that stands alone")
    return name


def _additions(name: str, files: LayeredFiles) -> dict[str, Document[CatalogModel]]:
    """Rows that replace a catalog's own also replace those that earlier libraries added. Added columns stay."""
    rows = files.rows.get(name)
    is_replaced = rows is not None and rows in files.replaced and rows.data != files.replaced[rows].data
    first_layer = rows.layer if rows and is_replaced else 0
    documents: dict[str, Document[CatalogModel]] = {}
    for each in files.adding_to(name):
        if files.catalogs[each].layer >= first_layer or each not in files.rows:
            document = read_document(files.catalogs[each], CatalogModel)
            if document.model.id is not None:
                hint = f"remove it: '{name}' names the column of designations"
                raise (document.spot / "id").error(
                    "conflicting-keys", "'id' does not go with 'adds_to'", hint, key=True
                )
            documents |= {each: document} if document.model.adds_to else {}
    return documents


def _columns(documents: list[Document[CatalogModel]], files: LayeredFiles) -> dict[str, CatalogColumn]:
    """The first description of a column holds."""
    columns: dict[str, CatalogColumn] = {}
    findings = Findings()
    for document in documents:
        scales = _scales(document, files)
        for name, model in document.model.columns.items():
            if name != documents[0].model.id and name not in columns:
                spot = document.spot / "columns" / name
                with findings.step():
                    require_name(name, spot)
                    type_ = declared_type(model, spot.__truediv__, scales, _no_catalog) or NUMBER
                    columns[name] = CatalogColumn(
                        type_, describe(name, spot, vars(model), {}), len(columns) + 1, model.same_as, model.main
                    )
    findings.close()
    return columns


def _no_catalog(_name: str, spot: Spot) -> Catalog:
    raise spot.error("wrong-shape", "a column lists its choices itself", "write them as [a, b]")


def _scales(document: Document[CatalogModel], files: LayeredFiles) -> dict[str, tuple[str, ...]]:
    """Its own, and each further one that it names."""
    model = document.model
    scales = {name: distinct_words(words, document.spot / "scales" / name) for name, words in model.scales.items()}
    named = {column.scale for column in model.columns.values() if column.scale} - set(scales)
    return scales | {name: words for name in named if (words := agreed_scale(files, name))}


def _every_row(document: Document[CatalogModel], columns: Mapping[str, CatalogColumn]) -> dict[str, Value]:
    cells = {}
    for name, text in document.model.every_row.items():
        spot = document.spot / "every_row" / name
        if name not in columns:
            raise spot.error("unknown-column", f"the catalog has no column '{name}'", suggest(name, columns), key=True)
        cells[name] = read_fixed(text, columns[name].type, spot)
    return cells
