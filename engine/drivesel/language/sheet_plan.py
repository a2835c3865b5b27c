"""What the reader of a catalog's sheet is told."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from drivesel.language.derived_columns import Derivation
from drivesel.reading.headings import Field
from drivesel.reading.value_types import Value


class SheetPlan(NamedTuple):
    """What a catalog's description says of one sheet."""

    fields: Sequence[Field]
    id_column: str | None
    id_with: Sequence[str]
    expected: Sequence[str]
    """The columns that the sheet's own description lists. It may lack any other."""
    every_row: Mapping[str, Value]
    derivations: Sequence[Derivation]
