"""`load` and the `Library` that it gives."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from drivesel.decision import Decision, conclude, decide_read
from drivesel.evaluation.facts import read_facts
from drivesel.evaluation.runtime.frame import FAULTY
from drivesel.explain.description import pack_description
from drivesel.library.store import Store, backend_named, open_store
from drivesel.problems import InputError
from drivesel.reading.sheet_options import SheetOptions

if TYPE_CHECKING:
    from concurrent.futures import Executor

PathLike = str | os.PathLike[str]


class Library:
    """Packs and catalogs as they were when loaded. Immutable, safe across threads, picklable. Get one from `load`."""

    __slots__ = ("_programs", "_store")

    def __init__(self, store: Store) -> None:
        self._store = store
        self._programs = store.programs

    def decide(self, pack: str, facts: Mapping[str, Any]) -> Decision:
        """A fact is a plain value in its declared unit, or text such as "10 hp". A pack is compiled on first use."""
        try:
            program = self._programs[pack]
        except KeyError:
            program = self._store.program(pack)
        frame = program.run(facts)
        if frame is None:
            return decide_read(program, read_facts(program.pack, facts))
        if program.selects or frame[FAULTY]:
            return conclude(program, frame)
        # What `conclude` does, without the call: that alone is a tenth of a small decision.
        decision = Decision()
        decision._program = program
        decision._frame = frame
        decision._outcome = None
        return decision

    def decide_many(
        self, pack: str, cases: Iterable[Mapping[str, Any]], executor: "Executor | None" = None
    ) -> Iterator[Decision | InputError]:
        """One result for each case, in order and lazily. A bad case gives its error in place of a decision."""
        from drivesel.library.decide_many import decide_many

        return decide_many(self._store, pack, cases, executor)

    def packs(self) -> list[str]:
        """The names of the packs, without those that exist only to be used by others."""
        return self._store.public_packs()

    def describe(self, pack: str) -> dict[str, Any]:
        """A pack's inputs, outputs, checks, catalogs and sources, as JSON."""
        return pack_description(self._store.pack(pack))

    def with_catalog(
        self,
        name: str,
        file: PathLike,
        *,
        mapping: Mapping[str, str | None] | None = None,
        fill: Mapping[str, str | float | bool] | None = None,
        worksheet: str | None = None,
        encoding: str | None = None,
        rank: str | None = None,
    ) -> "Library":
        """A library in which a sheet stands in for the rows of a catalog, or of a pack's one catalog.

        `mapping` gives the column that a heading stands for, or None if it is not to be read. `fill` gives a value for
        a column that the sheet lacks. `rank` is the column that orders the parts, after a minus for the highest first.
        """
        stated = {
            "mapping": {str(heading): str(column or "") for heading, column in (mapping or {}).items()},
            "fill": {str(column): str(value) for column, value in (fill or {}).items()},
        }
        words = {"worksheet": worksheet, "encoding": encoding, "rank": rank}
        options = SheetOptions.from_dict(stated | {key: str(word) for key, word in words.items() if word})
        is_pack = name in self._store.files.packs and name not in self._store.files.catalogs
        return Library(self._store.with_rows(self._store.catalog_of(name) if is_pack else name, Path(file), options))

    def __reduce__(self) -> tuple[Any, ...]:
        return Library, (self._store,)


def store_of(library: Library) -> Store:
    return library._store


def load(*folders: PathLike, engine: Literal["default", "durable"] = "default") -> Library:
    """The bundled library, with these folders laid over it in order. The files are read now, and never again."""
    return Library(open_store(map(Path, folders), backend_named(engine)))
