"""What a user states about a sheet, where the reader would otherwise guess."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class SheetOptions:
    """`mapping` holds pairs of a heading, as the sheet has it, and the name that it stands for."""

    worksheet: str | None = None
    encoding: str | None = None
    mapping: tuple[tuple[str, str], ...] = ()


NO_OPTIONS = SheetOptions()
