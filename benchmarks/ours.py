"""drivesel as a contestant, through its public interface only."""

from benchmarks.duties import Facts
from benchmarks.timing import Decide
from drivesel import Library


def value_of(library: Library, pack: str, name: str) -> Decide:
    return lambda facts: library.decide(pack, facts).values[name]


def best_of(library: Library, pack: str) -> Decide:
    def best(facts: Facts) -> str | None:
        part = library.decide(pack, facts).best
        return None if part is None else part.id

    return best
