"""Seeded random facts for any pack: its scenarios, with values moved onto band edges, scaled, changed and left out."""

import random

from drivesel.authoring.scenarios import scenario_facts
from drivesel.evaluation.facts import read_sources
from drivesel.language.mechanisms.table import Table
from drivesel.language.scenario import read_scenario, scenario_paths
from drivesel.library.loading import store_of

NUDGES = (1, 1, 1 + 1e-12, 1 - 1e-12, 1 + 1e-9, 1 - 1e-9, 1 + 3e-9, 1 - 3e-9)


def scenario_duties(library, pack):
    store = store_of(library)
    scenarios = (
        read_scenario(path) for name, path in scenario_paths(store.folders).items() if name.startswith(f"{pack}/")
    )
    return [read_sources(store.pack(pack), [scenario_facts(scenario)]).values for scenario in scenarios]


def edges_of(pack):
    edges = {}
    for node in pack.nodes.values():
        tests = [(t.args[0].value, t.value) for term in node.how.terms() for t in term.walk() if t.op == "band"]
        for axis in filter(None, (node.how.rows, node.how.columns)) if isinstance(node.how, Table) else ():
            tests += [(axis.term.value, band) for band in axis.bands]
        for name, band in tests:
            edges.setdefault(name, []).extend(edge for edge in (band.low, band.high) if edge is not None)
    return edges


def random_value(rng, type_, near, edges):
    if type_.kind == "boolean":
        return rng.random() < 0.3
    if not type_.is_numeric:
        return rng.choice(type_.choices or ("urgent", "other"))
    for _ in range(200):
        value = rng.choice(edges) * rng.choice(NUDGES) if edges and rng.random() < 0.6 else None
        if value is None:
            value = rng.choice((near * rng.uniform(0.4, 2.5),) * 6 + (0.0, 5e-05, -1.0, 10 ** rng.uniform(-1, 3)))
        value = float(round(value)) if type_.kind == "integer" else value
        if type_.range is None or value in type_.range:
            return value
    return near


def varied(rng, pack, facts, edges):
    """The same fact names with other values."""
    return {
        name: random_value(rng, pack.inputs[name].type, value, edges.get(name)) if rng.random() < 0.35 else value
        for name, value in facts.items()
    }


def random_duties(library, name, shapes, each, starts=None):
    pack, rng = store_of(library).pack(name), random.Random(name)
    starts, edges = starts or scenario_duties(library, name), edges_of(pack)
    for _ in range(shapes):
        facts = {key: value for key, value in rng.choice(starts).items() if rng.random() < 0.93}
        for key, node in pack.inputs.items():
            if key not in facts and rng.random() < 0.1:
                facts[key] = random_value(rng, node.type, 20.0, edges.get(key))
        for _ in range(each):
            yield varied(rng, pack, facts, edges)
