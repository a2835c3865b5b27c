"""Merging the cases that match, and telling afterwards what they read."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from drivesel.evaluation.runtime.functions import Ranks
from drivesel.evaluation.runtime.unknown import Unknown, join_all
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.terms import Term, cancelled


def gather(hits: Sequence[Any], results: Sequence[Any], merge: Callable[[list[Any]], Any], gap: Any) -> Any:
    """The value of a list of cases. `results` has a value where `hits` is true; `gap` stands for no match."""
    matched = [result for hit, result in zip(hits, results, strict=True) if hit is True]
    unknown = join_all(*hits)
    if unknown is not None:
        return unknown
    return merge(matched) if matched else gap


def merger(hit: str, ranks: Ranks | None, overlap: Unknown) -> Callable[[list[Any]], Any]:
    def merge(matched: list[Any]) -> Any:
        if hit == "unique":
            return matched[0] if len(matched) == 1 else overlap
        unknown = join_all(*matched)
        if unknown is not None:
            return unknown
        if hit == "all":
            return tuple(matched)
        if hit == "sum":
            return cancelled(math.fsum(matched), max(matched))
        return (max if hit == "max" else min)(matched, key=ranks.__getitem__ if ranks else None)

    return merge


def terms_taken(cases: Cases, matched: Sequence[int]) -> list[Term]:
    """The conditions that decided, and the results that count."""
    taken = [cases.cases[index] for index in matched]
    tried = cases.cases[: matched[0] + 1] if cases.hit == "first" else cases.cases
    if cases.hit == "unique" and taken[0].when:
        tried = (taken[0],)
    return [*(case.when for case in tried if case.when), *(c.result for c in taken if isinstance(c.result, Term))]
