"""The `--map` options that a sheet's unmatched headings call for."""

import difflib
import re
import shlex
from collections.abc import Sequence

from drivesel.problems import words_in
from drivesel.reading.headings import Field, heading_key, units_within, without_unit

_MOST_UNPLACED = 8


def option(flag: str, name: str, value: str) -> str:
    """Double quotes work in every shell, unless the text holds a sign that one of them expands."""
    text = f"{' '.join(name.split())}={value}"
    return f"--{flag} " + (shlex.quote(text) if re.search(r'["$`\\!“”„]', text) else f'"{text}"')


def near_field(heading: str, absent: Sequence[Field]) -> Field | None:
    """The one that the heading misspells, or else the only one whose name holds it or is held by it."""
    bare = without_unit(heading)[:100]
    names = [(text, field) for field in absent for text in (field.name, field.label, *field.other_names) if text]
    by_key = {heading_key(text): field for text, field in names}
    if slips := difflib.get_close_matches(heading_key(bare), by_key, n=1, cutoff=0.85):
        return by_key[slips[0]]
    words = _words(bare)
    overlapping = {
        field.name: field
        for text, field in names
        if words and not field.is_tentative and text not in field.other_names
        if _words(text) <= words or words <= _words(text)
    }
    common = [field for field in overlapping.values() if field.other_names] or list(overlapping.values())
    return common[0] if len(common) == 1 else None


def _words(text: str) -> set[str]:
    return set(words_in(text))


def mapping_hint(headings: Sequence[str], absent: Sequence[Field], id_column: str | None = None) -> str:
    """`headings` are those that matched nothing."""
    guesses: dict[str, str] = {}
    for heading in headings:
        if (field := near_field(heading, absent)) and field.name not in guesses.values():
            guesses[heading] = field.name
    # A unit is evidence only for a figure that every maker lists, which is one that has other names.
    common = [field for field in absent if field.other_names and field.name not in guesses.values()]
    fits = [(h, field.name) for h in headings if h not in guesses for field in common if units_within(h, field)]
    guesses |= {h: name for h, name in fits if sum(h == other or name == same for other, same in fits) == 1}
    unplaced = [heading for heading in headings if heading not in guesses]
    if id_column and id_column not in guesses.values() and unplaced and unplaced[0] == without_unit(unplaced[0]):
        guesses[unplaced.pop(0)] = id_column
    pieces = []
    if guesses:
        pasted = " ".join(option("map", heading, guesses[heading]) for heading in headings if heading in guesses)
        pieces.append(f"if these guesses are right, add: {pasted}")
    if unplaced:
        blanks = " ".join(option("map", heading, "NAME") for heading in unplaced[:_MOST_UNPLACED])
        names = ", ".join(field.name for field in absent if field.name not in guesses.values() and not field.is_exact)
        pieces.append(
            f"say what {'another' if guesses else 'a'} column holds with {blanks}, where NAME is one of {names}"
        )
    return "\n  ".join(pieces)
