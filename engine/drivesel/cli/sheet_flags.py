"""From `--map`, `--fill`, `--sheet`, `--encoding` and `--rank` to what is stated about each sheet."""

import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from drivesel.problems import InputError, Problem
from drivesel.reading.sheet_options import SheetOptions

CASES = ""
"""Among the names of catalogs, it stands for the command's own file of cases or facts."""

_FLAGS = {"mapping": "--map", "fill": "--fill", "worksheet": "--sheet", "encoding": "--encoding"}
_FORMS = {"mapping": "HEADING=NAME", "fill": "COLUMN=VALUE"}


class SheetFlags(NamedTuple):
    """As typed. Each may start with `CATALOG:`, and one that does not is for the cases, or else the only catalog."""

    mapping: Sequence[str] | None = None
    fill: Sequence[str] | None = None
    worksheet: Sequence[str] | None = None
    encoding: Sequence[str] | None = None
    rank: str | None = None
    has_cases: bool = False

    def by_sheet(self, catalogs: Mapping[str, str]) -> dict[str, SheetOptions]:
        """`catalogs` has each name that a replaced catalog goes by, and that catalog."""
        stated: dict[str, dict[str, Any]] = {}
        for key, flag in _FLAGS.items():
            for typed in getattr(self, key) or ():
                sheet, text = self._addressee(typed, flag, catalogs)
                shelf, name, value = stated.setdefault(sheet, {}), key, text
                if key in _FORMS:
                    # A heading may hold an equals sign, and so may a value.
                    name, sign, value = map(
                        str.strip, text.rpartition("=") if key == "mapping" else text.partition("=")
                    )
                    if not sign or not name:
                        raise _bad_usage(f"{flag} '{typed}' is not {_FORMS[key]}", "put it in quotes if it has a space")
                    shelf = shelf.setdefault(key, {})
                if shelf.setdefault(name, value) != value:
                    raise _bad_usage(f"{flag} gives both '{shelf[name]}' and '{value}'", "keep one")
        return {sheet: SheetOptions.from_dict(each) for sheet, each in stated.items()}

    def _addressee(self, typed: str, flag: str, catalogs: Mapping[str, str]) -> tuple[str, str]:
        name, colon, rest = typed.partition(":")
        if colon and name in catalogs:
            return catalogs[name], rest
        if self.has_cases and flag != "--fill":
            return CASES, typed
        names = list(dict.fromkeys(catalogs.values()))
        if len(names) == 1:
            return names[0], typed
        if names:
            raise _bad_usage(f"{flag} '{typed}' could be for {' or '.join(names)}", f"start it with '{names[0]}:'")
        hint = "add --catalog FILE" + ("; NAME=VALUE gives a fact for all rows" if self.has_cases else "")
        raise _bad_usage(f"{flag} is for a catalog of your own", hint)


def with_catalog_name(hint: str, catalog: str) -> str:
    """With the catalog's name in each option to paste, for a command that reads more than one sheet."""
    return re.sub(r"""--(?:map|fill|sheet|encoding) ["']?""", lambda flag: f"{flag[0]}{catalog}:", hint)


def _bad_usage(message: str, hint: str) -> InputError:
    return InputError(Problem("bad-usage", message, hint))


NO_FLAGS = SheetFlags()
