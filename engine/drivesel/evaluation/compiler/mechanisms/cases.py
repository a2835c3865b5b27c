"""Cases as a chain of tests, or as all their conditions at once."""

from drivesel.evaluation.compiler.emitter import indented, tuple_of
from drivesel.evaluation.compiler.expressions import Expressions, ranks_of
from drivesel.evaluation.compiler.inference import is_tried_in_order
from drivesel.evaluation.runtime.mechanisms.cases import gather, merger
from drivesel.evaluation.runtime.unknown import Cause, Unknown, halted
from drivesel.language.mechanisms.cases import Cases
from drivesel.language.pack import Node
from drivesel.language.terms import Term


def emit(code: Expressions, node: Node, cases: Cases, value: str, match_: str) -> list[str]:
    return (_first_case if is_tried_in_order(cases) else _all_cases)(code, node, cases, value, match_)


def _result(code: Expressions, node: Node, cases: Cases, index: int) -> str:
    result = cases.cases[index].result
    if isinstance(result, Term):
        return code.of(result)
    # A stage's rule may differ from set to set, and still stop for a reason that holds for all of them.
    deciding = cases.cases[: index + 1] if cases.hit == "first" else cases.cases
    is_for_all = "." in node.name and not any(case.when and case.when.stage for case in deciding)
    return code.emitter.constant(halted(node, result, is_for_all))


def _first_case(code: Expressions, node: Node, cases: Cases, value: str, match_: str) -> list[str]:
    """The match is the index of the case. A loop that runs once keeps a long list of cases flat."""
    lines, may_be_unknown = [], False
    for index, case in code.inference.live_cases(cases):
        taken = f"{match_} = {index}; {value} = {_result(code, node, cases, index)}; break"
        if case.when is None or code.inference.is_settled(case.when, True):
            lines.append(taken)
            break
        if code.inference.is_known(case.when):
            lines.append(f"if {code.of(case.when)}: {taken}")
            continue
        may_be_unknown = True
        lines += [f"if ({value} := {code.of(case.when)}) is not False:", f"    if {value} is True: {taken}"]
        lines.append(f"    {match_} = None; break")
    else:
        lines.append(f"{match_} = (); {value} = {code.emitter.fault(node.name, 'case-gap')}; break")
    lines = ["while True:", *indented(lines)]
    if cases.hit == "unique" and may_be_unknown:
        lines.append(f"if {match_} is None: {value} = join_all({', '.join(_conditions(code, cases))})")
    return lines


def _conditions(code: Expressions, cases: Cases) -> list[str]:
    return [code.of(case.when) for case in cases.cases if case.when]


def _all_cases(code: Expressions, node: Node, cases: Cases, value: str, match_: str) -> list[str]:
    """The match holds True, False or an unknown for each case."""
    lines = [f"{match_} = {tuple_of(_conditions(code, cases))}"]
    if cases.cases[-1].when is None:
        lines.append(f"{match_} += ({match_}.count(False) == len({match_}),)")
    results = tuple_of(
        f"{_result(code, node, cases, index)} if {match_}[{index}] is True else None"
        for index in range(len(cases.cases))
    )
    overlap = Unknown(Cause("fault", node.name, "case-overlap"))
    merge = code.emitter.constant(merger(cases.hit, ranks_of(node.type) if node.type.scale else None, overlap))
    gap = {"all": "()", "sum": "0.0"}.get(cases.hit) or code.emitter.fault(node.name, "case-gap")
    return [*lines, f"{value} = {code.emitter.constant(gather)}({match_}, {results}, {merge}, {gap})"]
