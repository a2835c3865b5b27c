"""The table of the allowed parts that a person is shown."""

from collections.abc import Callable

from drivesel.evaluation.runtime.unknown import Unknown
from drivesel.evaluation.views import Candidate
from drivesel.explain.blocks import Grid
from drivesel.explain.content.offer import MAKER, factors_of, maker_of
from drivesel.explain.content.rows import named, own_quantities
from drivesel.explain.display import Display, percent
from drivesel.language.pack import Pack

_Column = tuple[str, list[str]]


def allowed_grid(ranked: list[tuple[int, Candidate]], display: Display) -> Grid:
    ranks, parts = zip(*ranked, strict=True)
    pack = parts[0].pack
    noun = "Set" if pack.is_staged else "Part"

    def column(heading: str, cell: Callable[[Candidate], str]) -> _Column:
        return heading, [cell(part) for part in parts]

    makers = column("Makers" if pack.is_staged else "Maker", _makers)
    own = [{each.full_label: each.value for each in own_quantities(part)} for part in parts]
    columns = [
        *([("Rank", list(map(str, ranks)))] if ranks[-1] > len(ranks) else []),
        column(noun, lambda part: part.id),
        *([makers] if len(set(makers[1])) > 1 else []),
        *(
            (heading, [display.of(name, part) for part in parts])
            for name, heading in column_headings(pack).items()
            if any(not isinstance(part.values[name], Unknown) for part in parts)
        ),
        column("Factor", lambda part: _factors(part, display)),
        *((label, [cells.get(label, "") for cells in own]) for label in {key: None for cells in own for key in cells}),
        column("Tightest check", lambda part: _tightest(part, display)),
    ]
    headings, cells = zip(*(each for each in columns if any(each[1])), strict=True)
    caption = f"Allowed {noun.lower()}s, with the factor needed / achieved" if pack.factors else ""
    return Grid(caption, headings, list(zip(*cells, strict=True)))


def column_headings(pack: Pack) -> dict[str, str]:
    """The values that have a column of their own, with their headings."""
    ranked_by = [pack.stages[at].fact_for(ranking.column) for at, ranking in pack.rankings]
    makers = {stage.fact_for(MAKER) for stage in pack.stages}
    listed = [name for name in (() if pack.brief else pack.show) if name not in (*pack.factors, *makers)]
    further = (name for name in (*listed, *ranked_by) if name in pack.nodes and name not in pack.brief)
    return {**pack.brief, **{name: named(pack.nodes[name], pack).full_label for name in further}}


def _makers(part: Candidate) -> str:
    makers = [maker_of(member) for member in part.members]
    return "+".join(maker or "?" for maker in makers) if any(makers) else ""


def _factors(part: Candidate, display: Display) -> str:
    factors = factors_of(part, display)
    return f"{factors.needed.value} / {factors.achieved.value}" if factors else ""


def _tightest(part: Candidate, display: Display) -> str:
    if (check := part.tightest) is None:
        return ""
    name = check.rule.about.label if display.typeset else check.rule.name
    return f"{name} {percent(check.utilisation or 0)}"
