"""The command line that makes the same decision again, with no questions."""

import os
import re
import shlex
from collections.abc import Iterator, Sequence

import typer

from drivesel.cli.arguments import library_folders


def command_line(context: typer.Context, assignments: Sequence[str]) -> str:
    words = ["drivesel", "run", context.params["target"], *assignments, *_options(context)]
    return " ".join(map(_windows_quoted if os.name == "nt" else shlex.quote, words))


def _options(context: typer.Context) -> Iterator[str]:
    # The libraries of DRIVESEL_LIBRARY are spelt out, since another shell may not have it.
    given = {**context.params, "library": library_folders(context.params["library"]), "ask": False}
    for option in context.command.params:
        value, flag = given.get(option.name or ""), option.opts[0]
        if not flag.startswith("-") or value is None or value == option.default:
            continue
        for each in value if isinstance(value, list | tuple) else [value]:
            if each is True:
                yield flag
            else:
                yield from [f"{flag}={each}"] if str(each)[:1] in ("", "-") else [flag, str(each)]


def _windows_quoted(word: str) -> str:
    """cmd knows no single quotes. Backslashes count double only before a quote."""
    if re.fullmatch(r"[\w.:=/\\+-]+", word):
        return word
    return '"' + re.sub(r'(\\+)(?="|$)', r"\1\1", word).replace('"', '""') + '"'
