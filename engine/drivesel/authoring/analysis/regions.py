"""The boxes that the search finds, joined where they can be and put into words."""

from collections.abc import Sequence

from drivesel.authoring.analysis.conditions import Box, Condition, narrowed, tests_in
from drivesel.authoring.analysis.variables import Origin, Variable
from drivesel.explain.display import listed

Region = dict[Variable, tuple[range, ...]]


def region_of(box: Box) -> Region:
    return {variable: (pieces,) for variable, pieces in box.items()}


def joined(boxes: Sequence[Box]) -> list[Region]:
    """Boxes that differ in one variable become one. Stretches of numbers that do not touch stay apart."""
    regions = list(map(region_of, boxes))
    for variable in dict.fromkeys(variable for box in boxes for variable in reversed(box)):
        groups: dict[object, list[Region]] = {}
        for region in regions:
            others = frozenset(item for item in region.items() if item[0] is not variable)
            groups.setdefault((others, variable in region), []).append(region)
        regions = [region for group in groups.values() for region in _along(variable, group)]
    return regions


def _along(variable: Variable, group: list[Region]) -> list[Region]:
    runs: list[range] = []
    for run in sorted((run for region in group for run in region.get(variable, ())), key=lambda run: run.start):
        runs.append(range(runs.pop().start, run.stop) if runs and runs[-1].stop == run.start else run)
    if not runs or runs == [range(len(variable.examples))]:
        return [{other: pieces for other, pieces in group[0].items() if other is not variable}]
    choices = [(run,) for run in runs] if variable.type.is_numeric else [tuple(runs)]
    return [group[0] | {variable: choice} for choice in choices]


def in_words(region: Region, tested: Sequence[Variable]) -> str:
    """With values that hit it. Where those are of derived values, it says that they might never occur."""
    region = region or {variable: (range(len(variable.examples)),) for variable in tested[:1]}
    text = listed([variable.describe(runs) for variable, runs in region.items()]) or "any facts"
    examples = [variable.example(runs[0].start) for variable, runs in region.items() if variable.type.is_numeric]
    text += f", such as {listed(examples)}" if examples else ""
    if derived := list(dict.fromkeys(variable.name for variable in region if not variable.is_free)):
        text += f" ({listed(derived)} {'are' if derived[1:] else 'is'} derived: it is not proved that this can occur)"
    return text


def named_variables(conditions: Sequence[Condition]) -> list[Variable]:
    variables = (test.variable for condition in conditions for test in tests_in(condition))
    return [variable for variable in dict.fromkeys(variables) if variable.origin is Origin.NAME and variable.examples]


def neighbours(region: Region, conditions: Sequence[Condition]) -> list[int]:
    """The conditions that hold just below and just above a gap in numbers."""
    corner = {variable: runs[0][:1] for variable, runs in region.items()}
    for variable, (run, *_) in reversed(region.items()):
        if variable.type.is_numeric:
            beside = [piece for piece in (run.start - 1, run.stop) if 0 <= piece < len(variable.examples)]
            probes = [corner | {variable: range(piece, piece + 1)} for piece in beside]
            found = (_first_holding(conditions, probe) for probe in probes)
            if indices := list(dict.fromkeys(index for index in found if index is not None)):
                return indices
    return []


def _first_holding(conditions: Sequence[Condition], box: Box) -> int | None:
    return next((index for index, condition in enumerate(conditions) if narrowed(condition, box) is True), None)
