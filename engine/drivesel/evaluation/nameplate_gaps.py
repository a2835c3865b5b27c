"""Which figure that a nameplate lacks leaves which check open."""

from collections.abc import Iterable, Iterator

from drivesel.evaluation.nameplate import is_gap
from drivesel.evaluation.runtime.frame import requirement_slot
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.pack import CheckRule, Column, Node
from drivesel.language.terms import Term


def nameplate_gaps(part: Candidate) -> dict[str, list[str]]:
    """Fact to checks. An unknown may name only the first figure that it met; this finds them all at once."""
    checks: dict[str, list[str]] = {}
    for rule in part.pack.requirements:
        if rule.stage and part.concerns(rule) and isinstance(part.values[requirement_slot(rule)], Unknown):
            names = list(_empty_cells(rule.terms(), part))
            if not names and isinstance(rule, CheckRule) and rule.proves_nothing:
                # It met a limit of the data, such as `given(part.bore)`.
                names = [name for name in part.reads(rule.terms()) if isinstance(part.values[name], Unknown)]
                names = [name for name in names if is_gap(part.values[name].causes[0])]
            for name in names:
                checks.setdefault(name, []).append(rule.name)
    return {name: checks[name] for name in part.pack.nameplate_facts if name in checks}


def _empty_cells(terms: Iterable[Term], part: Candidate) -> Iterator[str]:
    waiting, seen = list(terms), set()
    while waiting:
        term = waiting.pop()
        if term.op == "const" or not isinstance(value := part.evaluate(term), Unknown):
            continue
        if term.op == "if" and isinstance(taken := part.evaluate(term.args[0]), bool):
            waiting.append(term.args[1 if taken else 2])
        elif term.op != "ref":
            waiting += term.args
        elif term.value not in seen:
            seen.add(term.value)
            node = part.pack.nodes[term.value]
            if isinstance(node.how, Column) and is_gap(value.causes[0]):
                yield node.name
            waiting += _possible_terms(node, part)


def _possible_terms(node: Node, part: Candidate) -> Iterator[Term]:
    if not isinstance(node.how, Cases):
        yield from node.how.terms()
        return
    for case in node.how.cases:
        matches = part.evaluate(case.when) if case.when else True
        if matches is not False:
            yield from (term for term in (case.when, case.result) if isinstance(term, Term))
        if matches is True and node.how.hit in ("first", "unique"):
            return
