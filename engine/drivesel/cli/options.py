"""Options that several commands share, so that one thing has one flag everywhere."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    MARKDOWN = "markdown"


class ReportFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MARKDOWN = "markdown"
    HTML = "html"


class DecisionFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MARKDOWN = "markdown"
    HTML = "html"
    PDF = "pdf"


class Units(StrEnum):
    METRIC = "metric"
    IMPERIAL = "imperial"


class Engine(StrEnum):
    DEFAULT = "default"
    DURABLE = "durable"


def complete_pack(start: str) -> list[str]:
    from drivesel.cli.arguments import open_library

    return [name for name in open_library(None).packs() if name.startswith(start)]


PackArgument = Annotated[str, typer.Argument(metavar="PACK", help="A pack's name.", autocompletion=complete_pack)]
Assignments = Annotated[
    list[str] | None, typer.Argument(metavar="[NAME=VALUE]...", help="Facts, such as load_torque='0.3 kNm'.")
]
Libraries = Annotated[
    list[Path] | None,
    typer.Option(
        "--library",
        metavar="DIR",
        help="A library to lay over the bundled one, and over those in DRIVESEL_LIBRARY. Repeatable.",
    ),
]
Catalogs = Annotated[
    list[str] | None,
    typer.Option(
        "--catalog",
        metavar="[NAME=]FILE",
        help="A sheet to stand in for the rows of the pack's catalog, or of the catalog NAME. Repeatable.",
    ),
]
Maps = Annotated[
    list[str] | None,
    typer.Option(
        "--map",
        metavar="HEADING=NAME",
        help="What a heading stands for, perhaps with a [unit]; with no NAME it is not read. Repeatable.",
    ),
]
Fills = Annotated[
    list[str] | None,
    typer.Option(
        "--fill", metavar="COLUMN=VALUE", help="A value for a column that --catalog's sheet lacks. Repeatable."
    ),
]
Worksheets = Annotated[list[str] | None, typer.Option("--sheet", metavar="NAME", help="The worksheet to read.")]
Encodings = Annotated[
    list[str] | None, typer.Option("--encoding", metavar="NAME", help="The code page of a CSV file, such as cp1251.")
]
Rank = Annotated[
    str | None,
    typer.Option("--rank", metavar="COLUMN", help="Order the parts by this column; -COLUMN puts the highest first."),
]
EngineOption = Annotated[Engine, typer.Option("--engine", help="What matches tables and cases.")]
FormatOption = Annotated[Format, typer.Option("--format", help="The form of the output.")]
FormatByEnding = Annotated[
    ReportFormat | None, typer.Option("--format", help="The form of the output: text, or what -o's ending names.")
]
DecisionFormatOption = Annotated[
    DecisionFormat | None, typer.Option("--format", help="The form of the output: text, or what -o's ending names.")
]
UnitsOption = Annotated[Units, typer.Option("--units", help="The units shown to people. JSON keeps the declared ones.")]
Why = Annotated[str | None, typer.Option("--why", metavar="NAME", help="Derive a value or a check, down to the facts.")]
Full = Annotated[
    bool, typer.Option("--full", help="Give every step of --why, figures to six digits, and the sheet's appendix.")
]
MaxParts = Annotated[
    int | None,
    typer.Option(
        "--max-parts", metavar="N", min=1, help="The most parts in each list of a record, in JSON and the log."
    ),
]
Part = Annotated[
    str | None,
    typer.Option("--part", metavar="ID", help="Say why a part is in or out. With run --log: the part that was chosen."),
]
LogOption = Annotated[Path | None, typer.Option("--log", metavar="FILE", help="Keep each decision in this log.")]
Reference = Annotated[
    str | None, typer.Option("--reference", metavar="TEXT", help="An order number, say: for the log and the sheet.")
]
Project = Annotated[str | None, typer.Option("--project", metavar="TEXT", help="The project's name, for the sheet.")]
Date = Annotated[str | None, typer.Option("--date", metavar="DATE", help="The sheet's date, as 2025-03-31.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")]
