"""Labels in place of the names in the engine's sentences and formulas."""

import re
from collections.abc import Collection

from drivesel.language.pack import Pack

_NAME = re.compile(r'"[^"]*"|(?<![\w./-])[^\W\d]\w*(?:\.\w+)*(?![\w/])')


def with_labels(text: str, pack: Pack, names: Collection[str] = ()) -> str:
    """A name that is a plain word may be meant as that word, so it stays unless it is one of `names`."""

    def label(match: re.Match[str]) -> str:
        name = match[0]
        found = pack.nodes.get(name) or pack.facts.get(name) or pack.checks.get(name)
        if found is None or (name.isalnum() and name not in names):
            return name
        said = found.about.label
        return said[0].lower() + said[1:] if said[1:2].islower() else said

    return _NAME.sub(label, text)
