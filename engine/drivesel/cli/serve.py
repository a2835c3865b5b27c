"""`drivesel serve`"""

from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from drivesel.cli import options
from drivesel.cli.options import Engine
from drivesel.cli.output import tell
from drivesel.problems import InputError, Problem

if TYPE_CHECKING:
    from drivesel.library.loading import Library


def serve(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes a free port.")] = 8000,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="0.0.0.0 lets other machines in.")] = "127.0.0.1",
    allow_origin: Annotated[
        list[str] | None,
        typer.Option(metavar="ORIGIN", help="A site that may use the API and the component. Repeatable."),
    ] = None,
    log: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The log for the decisions that callers ask to keep.")
    ] = None,
    edit: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Let rules be edited in the browser, and saved in this library.")
    ] = None,
    library: options.Libraries = None,
    catalog: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=FILE", help="A CSV file or workbook to stand in for a catalog's rows. Repeatable."),
    ] = None,
    mapping: options.Maps = None,
    fill: options.Fills = None,
    sheet: options.Worksheets = None,
    encoding: options.Encodings = None,
    rank: options.Rank = None,
    engine: options.EngineOption = Engine.DEFAULT,
) -> None:
    """Serve the configurator and the HTTP API."""
    _require_web_extra()
    from drivesel.cli.arguments import open_library, with_catalogs
    from drivesel.cli.sheet_flags import SheetFlags
    from drivesel.web.app import build_app, create_app
    from drivesel.web.server import address_of, is_local, listen, run_server

    def rebuild() -> "Library":
        opened = open_library([*(library or ()), *([edit] if edit else ())], engine)
        return with_catalogs(opened, catalog, None, SheetFlags(mapping, fill, sheet, encoding, rank))

    editor = None
    if edit is None:
        app = create_app(rebuild(), allow_origins=allow_origin or (), log=log)
    else:
        from drivesel.web.editing import Editor

        editor = Editor(rebuild(), edit, rebuild, log)
        app = build_app(editor, allow_origins=allow_origin or (), log=log, editor_routes=editor.router)
    with listen(host, port) as listener:
        tell(f"Serving on {address_of(listener)} (Ctrl+C stops it)")
        if editor is not None:
            tell(f"Edit the rules at {address_of(listener)}edit#token={editor.token}")
        if not is_local(listener):
            tell("Other machines can reach this server. It has no login, and does not encrypt.")
        run_server(app, listener, host)


def _require_web_extra() -> None:
    if lacking := [name for name in ("fastapi", "uvicorn") if find_spec(name) is None]:
        hint = 'in the project\'s folder, run: pip install ".[web]"'
        raise InputError(Problem("missing-extra", f"serving needs {' and '.join(lacking)}, of the extra 'web'", hint))
