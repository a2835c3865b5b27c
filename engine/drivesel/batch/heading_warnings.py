"""What the user must hear about the headings, once, before any row is decided."""

import difflib
from collections.abc import Iterator

from drivesel.batch.job import Job
from drivesel.evaluation.facts import nameplate_hint
from drivesel.explain.display import METRIC, listed
from drivesel.language.pack import Input, Node, Pack
from drivesel.problems import Problem
from drivesel.reading.heading_hints import option
from drivesel.reading.headings import heading_key, without_unit


def heading_warnings(job: Job) -> Iterator[Problem]:
    layout, pack, positions = job.layout, job.program.pack, job.layout.positions

    def warning(code: str, message: str, hint: str = "", position: int | None = None) -> Problem:
        return Problem(code, message, hint, severity="warning").at(layout.place_of(layout.place.line, position))

    yield from layout.how_read
    for name, at in positions.items():
        if name in job.for_all:
            message = f"{name}={job.for_all[name]} holds for all rows; the column '{layout.headings[at]}' is not read"
            yield warning("column-overridden", message, "leave the argument out to use the column", at)
    if len(job.kept) < len(layout.headings):
        yield warning("earlier-results", "the results of an earlier run are left out, and new ones take their place")
    absent = [node for name, node in pack.inputs.items() if name not in positions and name not in job.for_all]
    plain = []
    for at in job.kept:
        if at in positions.values() or not (heading := layout.headings[at]) or heading in layout.known_as_own:
            continue
        if hint := _suspicion(heading, absent, pack):
            yield warning("passed-through", f"'{heading}' is not a fact, so it is only copied", hint, at)
        else:
            plain.append(f"'{heading}'")
    if plain:
        yield warning("passed-through", f"not facts, so only copied: {listed(plain)}")


def _suspicion(heading: str, absent: list[Node], pack: Pack) -> str | None:
    if hint := nameplate_hint(pack, without_unit(heading)):
        return hint
    key = heading_key(without_unit(heading))[:100]
    for name in pack.nodes:
        if name not in pack.inputs and key == heading_key(name):
            return f"the pack derives {name} itself; it cannot be given"
    by_key = {heading_key(text): node for node in absent for text in (node.about.label, node.name)}
    near = difflib.get_close_matches(key, by_key, n=1, cutoff=0.7)
    near = near or sorted((k for k in by_key if min(len(k), len(key)) > 3 and (k in key or key in k)), key=len)
    if not near:
        return None
    node = by_key[near[0]]
    default = node.how.default if isinstance(node.how, Input) else None
    fate = "not given" if default is None else f"assumed to be {METRIC.value(default, node.type)}"
    remedy = option("map", heading, node.name)
    return f"did you mean '{node.name}'? As it is, that is {fate} in every row. To read it, add {remedy}"
