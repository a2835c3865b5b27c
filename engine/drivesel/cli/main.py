"""The `drivesel` command. Each command imports the engine only when it runs."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from drivesel.cache import use_disk
from drivesel.cli import audit_log, authoring, batch, browse, run, serve, stored_records, testing
from drivesel.cli.output import prepare_streams, tell
from drivesel.problems import DriveselError
from drivesel.version import __version__

app = typer.Typer(no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"drivesel {__version__}")
        raise typer.Exit


@app.callback()
def drivesel(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Size gear units, couplings and clutches by open rules, with the reasons.

    Start with: drivesel run pallet-conveyor

    Exit codes: 0 for ok, 1 for any other result, 2 for an error.
    """


app.command(cls=run.RunCommand)(run.run)
for command in (
    *(browse.packs, browse.describe, browse.parts, batch.batch),
    *(authoring.check, authoring.diff, authoring.init, testing.test),
    *(stored_records.show, stored_records.replay, serve.serve),
):
    app.command()(command)
app.add_typer(audit_log.app, name="log")


def _drop_commands_but(asked: list[str]) -> None:
    """Typer builds the options of every command before it looks at the arguments."""
    if named := [each for each in app.registered_commands if each.callback and each.callback.__name__ in asked]:
        app.registered_commands, app.registered_groups = named, []


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:
        # Loading makes many objects and little garbage. Collecting as often as Python would costs a fifth of the run.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
        use_disk()
        _drop_commands_but(sys.argv[1:2])
    prepare_streams()
    try:
        try:
            app(arguments, prog_name="drivesel")
        finally:
            sys.stdout.flush()
    except DriveselError as error:
        tell(error)
        sys.exit(2)
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except OSError as error:
        tell(f"{error.filename or 'drivesel'}: system-error: {error.strerror or error}")
        sys.exit(2)
