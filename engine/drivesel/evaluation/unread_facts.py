"""What a decision can read, whichever part is looked at, and so the given facts that nothing reads."""

from collections.abc import Iterator

from drivesel.evaluation.runtime.frame import FACTS
from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import View
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.pack import CheckRule, Node, Requirement
from drivesel.language.terms import Term

_MOST_STARTS_KEPT = 256


class _Walk(View):
    """A decision that notes each condition that a walk asks of it, with the answer."""

    def __init__(self, whole: View) -> None:
        self.__dict__.update(whole.__dict__, values=whole.values)
        self.answers: dict[Term, bool | None] = {}

    def evaluate(self, term: Term) -> bool | None:
        value = super().evaluate(term)
        return self.answers.setdefault(term, value if isinstance(value, bool) else None)


def unread_facts(whole: View) -> list[str]:
    """Without those that only repeat their default."""
    facts, inputs = whole.frame[FACTS], whole.pack.inputs
    return [name for name in _unread(whole) if facts[name] != getattr(inputs[name].how, "default", None)]


def _unread(whole: View) -> list[str]:
    """The rows of a batch mostly take the same branches, so each walk is kept under the answers that steered it."""
    walks, start = whole.program.walks, (frozenset(whole.frame[FACTS]), *whole.pools)
    step = walks.get(start)
    while isinstance(step, tuple):
        condition, by_answer = step
        step = by_answer.get(_settled(condition, whole))
    if isinstance(step, list):
        return step
    if len(walks) > _MOST_STARTS_KEPT:
        walks.clear()
    walk = _Walk(whole)
    unread = _walked(walk)
    key: object = start
    for condition, answer in walk.answers.items():
        walks, key = walks.setdefault(key, (condition, {}))[1], answer
    walks[key] = unread
    return unread


def _walked(whole: View) -> list[str]:
    unread = [name for name in whole.pack.inputs if name in whole.frame[FACTS]]
    seen: set[str] = set()
    for root in _roots(whole):
        waiting = list(_reads(root, whole))
        while waiting:
            if (name := waiting.pop()) not in seen:
                seen.add(name)
                waiting += (read for term in _terms(whole.pack.nodes[name], whole) for read in _reads(term, whole))
        if seen.issuperset(unread):
            break
    return [name for name in unread if name not in seen]


def may_lack_for_a_part(whole: View) -> bool:
    """Whether a part's checks can read a value of the decision that lacks a fact or is stopped."""
    terms: list[Term] = []
    for rule in whole.pack.requirements:
        if rule.stage and not _is_left_out(rule, whole):
            is_skipped = rule.when is not None and _settled(rule.when, whole) is False
            terms += list(rule.terms())[: 1 if is_skipped else None]
    seen: set[str] = set()
    while terms:
        for name in set(_reads(terms.pop(), whole, ("given", "stated"))) - seen:
            seen.add(name)
            if (node := whole.pack.nodes[name]).stage:
                terms += _terms(node, whole)
            elif type(value := whole.values[name]) is Unknown and value.only("fact", "stop") is not None:
                return True
    return False


def _is_left_out(rule: Requirement, whole: View) -> bool:
    stages = zip(whole.pack.stages, whole.pools, strict=True)
    return any(pool.is_left_out and rule.name.startswith(f"{stage.name}.") for stage, pool in stages)


def _roots(whole: View) -> Iterator[Term]:
    pack = whole.pack
    yield from (pack.nodes[name].ref() for name in (*pack.outputs, *pack.show))
    rules: list[Requirement] = [*pack.checks.values(), *pack.notices.values()]
    for rule in rules:
        yield from [rule.when] if rule.when else []
        if not (rule.when and _settled(rule.when, whole) is False):
            yield from [rule.require] if isinstance(rule, CheckRule) else (p for p in rule.text if isinstance(p, Term))
    for stage, pool in zip(pack.stages, whole.pools, strict=True):
        yield from (stage.when,) if pool.is_left_out or pool.is_nameplate else (stage.when, stage.candidates)
    yield from whole.rank
    if not pack.outputs and not pack.stages:
        yield from (node.ref() for node in whole.program.reported.values())


def _terms(node: Node, whole: View) -> Iterator[Term]:
    if isinstance(node.how, Cases):
        for case in node.how.cases:
            yield from [case.when] if case.when else []
            matches = _settled(case.when, whole) if case.when else True
            if matches is not False and isinstance(case.result, Term):
                yield case.result
            if matches and node.how.hit in ("first", "unique"):
                return
    elif node.name in whole.pack.contradictions or not whole.is_given(node.name):
        yield from node.how.terms()


def _settled(condition: Term, whole: View) -> bool | None:
    """What it is for every part, if that can be told."""
    if not condition.stage:
        value = whole.evaluate(condition)
        return value if isinstance(value, bool) else None
    deciding = condition.op == "or"
    if condition.op in ("and", "or") and any(_settled(arg, whole) is deciding for arg in condition.args):
        return deciding
    return None


def _reads(term: Term, whole: View, passed_over: tuple[str, ...] = ()) -> Iterator[str]:
    if term.op == "ref":
        yield term.value
    elif term.op == "if" and (taken := _settled(term.args[0], whole)) is not None:
        yield from _reads(term.args[0], whole, passed_over)
        yield from _reads(term.args[1 if taken else 2], whole, passed_over)
    elif term.op not in passed_over:
        for arg in term.args:
            yield from _reads(arg, whole, passed_over)
            if term.op in ("and", "or") and _settled(arg, whole) is (term.op == "or"):
                return
