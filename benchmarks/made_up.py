"""Libraries of any size, each with a pack named `made-up`, and their answers by plain Python."""

from collections.abc import Callable
from math import sqrt
from pathlib import Path
from random import Random
from typing import NamedTuple

from benchmarks.duties import Facts

PACK = "made-up"

_HEAD = """\
format: 1
title: Made up for the benchmarks
sources: {guide: A made-up guide}
inputs:
  load: {range: from 0 up to 100}
  speed: {range: from 0 up to 100}
"""
# Both checks mix facts with two cells, so no index and no value kept with the row can spare a part its turn.
_SELECTING = """\
rules:
  reserve: {source: guide, formula: "part.strength - sqrt(load * part.mass) - speed"}
checks:
  strength: {source: guide, require: reserve >= 0}
  heat: {source: guide, require: part.cooling + load >= part.mass * speed / 50}
select: {catalog: made-up-parts, rank: [reserve]}
"""
_COLUMNS = """\
format: 1
title: Made-up parts
source: Random numbers
id: designation
columns: {strength: {range: over 0}, mass: {range: over 0}, cooling: {range: over 0}}
"""


class MadeUp(NamedTuple):
    answer: Callable[[Facts], str | float | None]
    spoil: Callable[[], object]
    """Puts a fault at the far end, which `check` finds only if it goes through everything."""


def duty(random: Random) -> Facts:
    return {"load": random.uniform(10, 90), "speed": random.uniform(10, 90)}


def catalog(folder: Path, size: int) -> MadeUp:
    random = Random(2)

    def cell(top: int) -> float:
        return round(random.uniform(1, top), 4)

    rows = [(f"P{at}", cell(200), cell(100), cell(100)) for at in range(size)]
    text = "designation,strength,mass,cooling\n" + "".join(",".join(map(str, row)) + "\n" for row in rows)
    _write(folder / "rules" / f"{PACK}.yaml", _HEAD + _SELECTING)
    _write(folder / "catalogs" / "made-up-parts.yaml", _COLUMNS)
    _write(table := folder / "catalogs" / "made-up-parts.csv", text)

    def best(facts: Facts) -> str | None:
        load, speed = facts["load"], facts["speed"]
        allowed = [
            (reserve, name)
            for name, strength, mass, cooling in rows
            if (reserve := strength - sqrt(load * mass) - speed) >= 0 and cooling + load >= mass * speed / 50
        ]
        return min(allowed)[1] if allowed else None

    return MadeUp(best, lambda: _write(table, f"{text}last,-1,1,1\n"))


def chain(folder: Path, size: int) -> MadeUp:
    """Half of the rules are tables side by side. The others are one chain, in which each link reads one table."""
    random = Random(3)
    links = [(random.randint(10, 90), random.randint(1, 9), random.randint(1, 9)) for _ in range(size // 2)]
    names = ["load", *(f"link_{at}" for at in range(1, len(links))), "result"]

    def text(last_gap: int) -> str:
        lines = ["outputs: [result]", "rules:"]
        for at, (edge, low, high) in enumerate(links):
            bands = f"up to {edge}: {low}, over {edge + (last_gap if at == len(links) - 1 else 0)}: {high}"
            lines.append(f"  table_{at}: {{source: guide, table: {{rows: speed, values: {{{bands}}}}}}}")
            before = names[at]
            grown = f"{before} * 0.999 + table_{at}"
            cases = f"[{{when: {{load: up to {edge}}}, formula: {grown}}}, {{otherwise: {{formula: {before} + 1}}}}]"
            how = f"hit: first, cases: {cases}" if at % 2 else f"formula: {grown}"
            lines.append(f"  {names[at + 1]}: {{source: guide, {how}}}")
        return _HEAD + "\n".join(lines) + "\n"

    def result(facts: Facts) -> float:
        value: float = facts["load"]
        for at, (edge, low, high) in enumerate(links):
            step = low if facts["speed"] <= edge else high
            value = value + 1 if at % 2 and facts["load"] > edge else value * 0.999 + step
        return value

    _write(file := folder / "rules" / f"{PACK}.yaml", text(last_gap=0))
    return MadeUp(result, lambda: _write(file, text(last_gap=5)))


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
