"""`drivesel packs`, `describe` and `parts`"""

from pathlib import Path
from typing import Annotated

import typer

from drivesel.cli import options
from drivesel.cli.options import Format, Units
from drivesel.cli.output import emit_json, emit_report, tell
from drivesel.explain.blocks import Grid
from drivesel.problems import InputError, Problem, suggest


def packs(form: options.FormatOption = Format.TEXT, library: options.Libraries = None) -> None:
    """List the packs, by what you want to do."""
    from drivesel.cli.arguments import open_library
    from drivesel.library.loading import store_of
    from drivesel.library.purposes import packs_by_purpose

    store = store_of(open_library(library))
    headers = {name: store.header(name) for name in store.public_packs()}
    if form == Format.JSON:
        emit_json([{"name": n, "title": h.title or n, "description": h.description} for n, h in headers.items()])
    else:
        rows = {name: (name, header.title or "", header.example or "") for name, header in headers.items()}
        columns, groups = ("Pack", "Title", "Example to run"), packs_by_purpose(store)
        emit_report([Grid(heading, columns, [rows[n] for n in names]) for heading, names in groups.items()], form)


def describe(
    pack: options.PackArgument,
    template: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write an empty sheet for 'batch': .xlsx or .csv.")
    ] = None,
    form: options.FormatOption = Format.TEXT,
    library: options.Libraries = None,
) -> None:
    """Show what a pack takes, gives and checks."""
    from drivesel.cli.arguments import open_library
    from drivesel.explain.description import pack_report
    from drivesel.library.loading import store_of

    opened = open_library(library)
    if template is not None:
        from drivesel.batch.template import write_template

        write_template(store_of(opened).pack(pack), template)
        tell(f"Wrote {template}. Fill in a row for each case, then: drivesel batch {pack} {template} -o results.xlsx")
    elif form == Format.JSON:
        emit_json(opened.describe(pack))
    else:
        emit_report(pack_report(store_of(opened).program(pack)), form)


def parts(
    name: Annotated[str, typer.Argument(metavar="CATALOG", help="A catalog, or a pack that selects from one.")],
    part: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ID | COLUMN=VALUE]...", help="One designation, or the cells that rows must have."),
    ] = None,
    catalog: options.Catalogs = None,
    mapping: options.Maps = None,
    fill: options.Fills = None,
    sheet: options.Worksheets = None,
    encoding: options.Encodings = None,
    form: options.FormatOption = Format.TEXT,
    units: options.UnitsOption = Units.METRIC,
    library: options.Libraries = None,
) -> None:
    """List a catalog and its series, or show one part, with units and origin."""
    from drivesel.cli.arguments import open_library, with_catalogs
    from drivesel.cli.sheet_flags import SheetFlags
    from drivesel.explain.catalog_listing import catalog_description, catalog_report, row_report, rows_where
    from drivesel.explain.display import Display
    from drivesel.library.loading import store_of

    opened = open_library(library)
    files = store_of(opened).files
    name = store_of(opened).catalog_of(name) if name in files.packs and name not in files.catalogs else name
    named = [text if "=" in text else f"{name}={text}" for text in catalog or ()]
    found = store_of(with_catalogs(opened, named, None, SheetFlags(mapping, fill, sheet, encoding))).catalog(name)
    named = [text for text in part or () if "=" not in text or text in found.positions]
    for text in named:
        if text not in found.positions:
            raise InputError(
                Problem("unknown-part", f"'{name}' has no part '{text}'", suggest(text, found.positions, 5))
            )
    rows = rows_where(found, {key: value for key, _, value in (t.partition("=") for t in part or () if t not in named)})
    rows = {index: row for index, row in rows.items() if not named or row[0] in named}
    display = Display(imperial=units == Units.IMPERIAL)
    if form == Format.JSON:
        emit_json(catalog_description(found, rows))
    elif named:
        emit_report([block for index in rows for block in row_report(found, index, display)], form)
    else:
        emit_report(catalog_report(found, rows, display), form)
