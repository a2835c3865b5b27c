"""Which packs of a library take a fact, for the hint when it is given to another."""

from contextlib import suppress

from drivesel.language.files import LayeredFiles
from drivesel.language.linking import Linker
from drivesel.problems import RuleError


class OtherPacks:
    """Reads the packs only when it is first asked."""

    def __init__(self, files: LayeredFiles) -> None:
        self._files = files
        self._by_fact: dict[str, list[str]] | None = None

    def taking(self, fact: str) -> list[str]:
        if self._by_fact is None:
            by_fact: dict[str, list[str]] = {}
            linker = Linker(self._files)
            for pack, file in sorted(self._files.packs.items()):
                with suppress(RuleError):
                    values = {} if linker.document(file).model.internal else linker.gather(pack).values
                    for name in (name for name, each in values.items() if each.first.section == "inputs"):
                        by_fact.setdefault(name, []).append(pack)
            self._by_fact = by_fact
        return self._by_fact.get(fact, [])
