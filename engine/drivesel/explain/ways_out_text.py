"""What to try where no part is allowed, in words."""

from collections.abc import Iterator

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.evaluation.ways_out import Neighbours, neighbours, other_choices
from drivesel.explain.display import Display, listed


def ways_out(outcome: Outcome, display: Display) -> Iterator[tuple[str, str]]:
    """The id and the text of each notice."""
    noun = "set" if outcome.pack.is_staged else "part"
    for name, leaders in other_choices(outcome):
        options = listed([f"{name}={choice} ({leader.id})" for choice, leader in leaders.items()], "or")
        assumed = f"{name} = {display.of(name, outcome)}"
        yield "other_choice", f"No {noun} is allowed with the assumed {assumed}. One is with {options}."
    if found := neighbours(outcome):
        nodes, nearest = outcome.pack.nodes, found.nearest
        sides = f"below, {_side(found.below, found, display)}; above, {_side(found.above, found, display)}"
        wanted = f"{nodes[nearest.wanted].about.label}: {display.of(nearest.wanted, outcome)} is wanted."
        yield "nearest_values", f"{wanted} The nearest {noun}s that pass every other check: {sides}."


def _side(part: Candidate | None, found: Neighbours, display: Display) -> str:
    if part is None:
        return "none"
    name = found.nearest.value
    has_ratio = found.wanted > 0 and not part.pack.nodes[name].type.unit.offset
    deviation = f", {100 * (part.values[name] / found.wanted - 1):+.1f} %" if has_ratio else ""
    return f"{display.of(name, part)} ({part.id}{deviation})"
