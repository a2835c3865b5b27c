"""The few allowed parts that a person is shown, where the first few would all be much the same."""

from drivesel.evaluation.outcome import Outcome
from drivesel.evaluation.views import Candidate
from drivesel.language.pack import Column

_FEW_ENOUGH_TO_LIST_IN_ORDER = 20


def alternatives(outcome: Outcome, most: int) -> list[tuple[int, Candidate]]:
    """With their ranks: the best for each cell of the first column of `alternatives`, then of the first two."""
    allowed, pack = outcome.allowed, outcome.pack
    is_in_order = len(allowed) <= _FEW_ENOUGH_TO_LIST_IN_ORDER or pack.rankings
    nodes = [pack.nodes[name] for name in pack.alternatives if not is_in_order]
    columns = [(node.stage - 1, node.how.position) for node in nodes if isinstance(node.how, Column)]
    chosen: set[int] = set()
    for depth in range(1, len(columns) + 1):
        seen = set()
        for at, part in enumerate(allowed):
            if len(chosen) == most:
                break
            cells = tuple(part.cells[stage][cell] for stage, cell in columns[:depth])
            if cells not in seen:
                seen.add(cells)
                chosen.add(at)
    further = [at for at in range(min(most, len(allowed))) if at not in chosen][: most - len(chosen)]
    return [(at + 1, allowed[at]) for at in sorted((*chosen, *further))]
