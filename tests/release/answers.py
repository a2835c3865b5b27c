"""A release's answers, as one CSV file for each pack, and the ways in which today's may differ from them."""

import csv
import hashlib
import math
from dataclasses import dataclass

_RANKS_NAMED = 8
_OUTPUT, _REQUIRED = "output ", "required "


@dataclass(frozen=True)
class Case:
    """A row. The facts stand between the columns `case` and `status`, and the answer follows."""

    pack: str
    name: str
    facts: dict[str, str]
    answer: dict[str, str]

    @property
    def allowed(self):
        """The first few, the leading part first."""
        return self.answer.get("allowed", "").split()

    def __str__(self):
        return f"{self.pack}/{self.name}"


def answer_of(decision, outputs):
    answer = {"status": str(decision.status)} | _figures(decision, outputs, decision.best)
    if ranking := [part.id for part in decision.allowed]:
        answer |= {"allowed": " ".join(ranking[:_RANKS_NAMED]), "ranking": _digest(ranking)}
    return {name: _text(value) for name, value in answer.items()}


def _figures(decision, outputs, part):
    checks = [*decision.checks, *(part.checks if part else ())] if decision.status == "ok" else ()
    figures = {_OUTPUT + name: decision.values[name] for name in outputs if name in decision.values}
    return figures | {_REQUIRED + check.id: check.required for check in checks if check.required is not None}


def _text(value):
    return f"{value:.7g}" if isinstance(value, float) else str(value)


def _digest(ranking):
    return f"{len(ranking)}:{hashlib.sha256(' '.join(ranking).encode()).hexdigest()[:8]}"


def moves(case, decision, released_parts):
    """What moved, each with the old and the new. Parts that the release did not have count only where one leads.

    `status`: no longer `ok`, and then nothing else is told. `leader`: another part leads. `ranking`: the allowed parts
    of the release are others, or in another order. `output NAME` and `required CHECK`: that figure, which for a part
    is the one of the release's leading part while that is allowed.
    """
    if decision.status != case.answer["status"]:
        return {"status": (case.answer["status"], str(decision.status))}
    found, allowed = {}, {part.id: part for part in decision.allowed}
    leader = allowed.get(case.allowed[0]) if case.allowed else None
    if case.allowed:
        if (best := next(iter(allowed), None)) != case.allowed[0]:
            found["leader"] = (case.allowed[0], best)
        ranking = [name for name in allowed if released_parts.issuperset(name.split("+"))]
        if _digest(ranking) != case.answer["ranking"]:
            found["ranking"] = (
                [case.answer["ranking"], *case.allowed],
                [_digest(ranking), *ranking[:_RANKS_NAMED]],
            )
    outputs = [name.removeprefix(_OUTPUT) for name in case.answer if name.startswith(_OUTPUT)]
    figures = _figures(decision, outputs, leader)
    for name, old in case.answer.items():
        is_held = name.startswith(_OUTPUT) or (name.startswith(_REQUIRED) and (leader or not case.allowed))
        if is_held and not _is_same(old, figures.get(name)):
            found[name] = (old, _text(figures.get(name)))
    return found


def _is_same(old, new):
    return math.isclose(float(old), new, rel_tol=1e-6, abs_tol=1e-9) if isinstance(new, float) else old == str(new)


def write_cases(path, cases):
    facts = dict.fromkeys(name for case in cases for name in case.facts)
    answers = dict.fromkeys(name for case in cases for name in case.answer)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["case", *facts, *answers], lineterminator="\n")
        writer.writeheader()
        writer.writerows({"case": case.name, **case.facts, **case.answer} for case in cases)


def read_cases(path):
    with path.open(encoding="utf-8", newline="") as file:
        headings, *rows = csv.reader(file)
    start = headings.index("status")

    def filled(row, columns):
        return {name: cell for name, cell in zip(headings[columns], row[columns], strict=True) if cell}

    return [Case(path.stem, row[0], filled(row, slice(1, start)), filled(row, slice(start, None))) for row in rows]
