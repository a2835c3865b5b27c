"""The aspects in which two libraries are compared, and one difference between them."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from drivesel.authoring.changes.canonical_forms import of_band, of_term, of_value
from drivesel.explain.display import EXACT
from drivesel.explain.formula_text import in_names
from drivesel.language.documents import Spot
from drivesel.language.fixed_results import Halt
from drivesel.language.terms import TRUE, Term
from drivesel.problems import Place
from drivesel.reading.value_types import NUMBER, Band, Value, ValueType


@dataclass(frozen=True, slots=True)
class Aspect:
    meaning: Hashable
    text: str
    is_wording: bool = False


Aspects = dict[str, Aspect | None]
"""By the key that it is written under. None is absent."""


def word(text: object, is_wording: bool = False) -> Aspect | None:
    plain = " ".join(str(text).split()) if text else ""
    return Aspect(plain, plain, is_wording) if plain else None


def fixed(value: Value | Halt, type_: ValueType) -> Aspect:
    text = f"{value.kind} ({value.reason})" if isinstance(value, Halt) else EXACT.value(value, type_)
    return Aspect(of_value(value, type_.unit), text)


def banded(band: Band, type_: ValueType) -> Aspect:
    return Aspect(of_band(band, type_.unit), band.text)


def formula(term: Term | Halt | None) -> Aspect | None:
    if term is None or term is TRUE:
        return None
    return fixed(term, NUMBER) if isinstance(term, Halt) else Aspect(of_term(term), in_names(term))


@dataclass(frozen=True)
class Change:
    subject: str
    """Such as `rule service_factor` or `catalog winches`."""
    aspect: str
    """Such as `cell heavy, up to 8 h`. Empty for the whole subject."""
    old: str | None
    new: str | None
    """None where that side lacks it."""
    place: Place
    """In the new library, or in the old one for what is removed."""
    is_wording: bool = False

    def to_dict(self) -> dict[str, Any]:
        fields = {key: value for key, value in asdict(self).items() if key not in ("place", "is_wording")}
        return fields | {key: value for key, value in self.place._asdict().items() if value is not None}


def came_or_went(subject: str, aspect: str, text: str, place: Place, came: bool) -> Change:
    return Change(subject, aspect, None if came else text, text if came else None, place)


def changed(subject: str, aspect: str, old: Aspect | None, new: Aspect | None, place: Place) -> Iterator[Change]:
    either = new or old
    if either and (old is None or new is None or old.meaning != new.meaning):
        yield Change(subject, aspect, old.text if old else None, new.text if new else None, place, either.is_wording)


def changed_aspects(subject: str, old: Aspects, new: Aspects, spot: Spot, prefix: str = "") -> Iterator[Change]:
    for key in new | old:
        if old.get(key) != new.get(key):
            yield from changed(subject, prefix + key, old.get(key), new.get(key), (spot / key).place(key=True))


def paired(old: Sequence[Hashable], new: Sequence[Hashable]) -> list[tuple[int | None, int | None]]:
    """Equal entries pair up wherever they stand. As many left on both sides are taken to be edited in place."""
    positions: dict[Hashable, list[int]] = {}
    for index in reversed(range(len(old))):
        positions.setdefault(old[index], []).append(index)
    partners = [positions[key].pop() if positions.get(key) else None for key in new]
    spare = sorted(index for indices in positions.values() for index in indices)
    if len(spare) == partners.count(None):
        spare.reverse()
        partners = [spare.pop() if partner is None else partner for partner in partners]
    return [*((partner, index) for index, partner in enumerate(partners)), *((index, None) for index in spare)]
