"""Which parameters of a page's address are no business of the pack's."""

import difflib

from drivesel.evaluation.facts import nameplate_hint
from drivesel.language.pack import Pack
from drivesel.problems import words_in

_NEAR = 0.8


def is_foreign(parameter: str, pack: Pack) -> bool:
    """What may have been meant as a fact is not: left out in silence, a default could take its place."""
    if pack.fact_named(parameter) or parameter in pack.nodes or nameplate_hint(pack, parameter):
        return False
    words = words_in(parameter)
    names = [
        words_in(written)
        for name, node in pack.inputs.items()
        for written in (name, node.about.label, *node.about.other_names)
    ]
    if difflib.get_close_matches("".join(words), ["".join(name) for name in names], 1, _NEAR):
        return False
    is_short_or_long = len("".join(words)) > 3 and any(
        set(words) <= set(name) or (len(name) > 1 and set(name) <= set(words)) for name in map(words_in, pack.inputs)
    )
    return not (is_short_or_long or pack.packs_taking(parameter))
