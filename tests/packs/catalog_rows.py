"""The gear unit and motor catalogs as plain rows, read straight from the CSV files. An empty cell is left out."""

import csv
from functools import cache
from pathlib import Path

CATALOGS = Path(__file__).parents[2] / "catalogs"
GEAR_SERIES = {
    "motovario-b": ("Motovario", "bevel"),
    "motovario-sn": ("Motovario", "parallel_shaft"),
    "nord-si": ("NORD", "worm"),
    "sew-f": ("SEW", "parallel_shaft"),
    "sew-k": ("SEW", "bevel"),
    "sew-r": ("SEW", "helical"),
    "varmec-rcv": ("Varmec", "helical"),
    "yilmaz-b": ("Yilmaz", "bevel"),
    "yilmaz-d": ("Yilmaz", "parallel_shaft"),
    "yilmaz-h": ("Yilmaz", "parallel_shaft"),
    "yilmaz-k": ("Yilmaz", "bevel"),
    "yilmaz-m": ("Yilmaz", "helical"),
}
MOTOR_SERIES = {"abb-motors": "ABB", "siemens-motors": "Siemens"}


def _figure(cell):
    try:
        return float(cell)
    except ValueError:
        return cell


def read(name):
    with (CATALOGS / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return [{heading.split()[0]: _figure(cell) for heading, cell in row.items() if cell} for row in rows]


@cache
def gear_units():
    """`added` marks a row of an added series, and `has_bores` one whose series lists a hollow bore somewhere."""
    units = [row | {"added": False} for row in read("gear-units")]
    for name, (maker, gear_type) in GEAR_SERIES.items():
        units += [row | {"maker": maker, "gear_type": gear_type, "added": True} for row in read(f"gear-series/{name}")]
    with_bores = {(unit["maker"], unit["series"]) for unit in units if "hollow_bore" in unit}
    return [unit | {"has_bores": (unit["maker"], unit["series"]) in with_bores} for unit in units]


@cache
def motors():
    rows = [row | {"added": False} for row in read("motors")]
    for name, maker in MOTOR_SERIES.items():
        rows += [row | {"maker": maker, "added": True} for row in read(f"motor-series/{name}")]
    return rows


def taking_part(rows, maker, column, wanted):
    """With no maker named, the first catalog keeps to itself wherever it has what is wanted."""
    fitting = [row for row in rows if row[column] == wanted]
    if maker is None:
        return [row for row in fitting if not row["added"]] or fitting
    return [row for row in fitting if maker in ("any", row["maker"])]


def between(points, x):
    """Linear between the points of {x: y}, level below the first, and None past the last."""
    left = min(points)
    for right in sorted(points):
        if x <= right:
            share = (x - left) / (right - left) if right > left else 0
            return points[left] + share * (points[right] - points[left])
        left = right
    return None


def at_most(value, limit):
    """None where either is not known. A limit that is met exactly holds, whatever the rounding."""
    return None if value is None or limit is None else value <= limit * (1 + 1e-9)


def ranked(judged):
    """The status and the allowed names, from (rank, name, {check: True, False or None})."""
    standing = [entry for entry in judged if False not in entry[2].values()]
    allowed = sorted((entry for entry in standing if all(entry[2].values())), key=lambda entry: entry[0])
    return "ok" if allowed else "unverified" if standing else "failed", [name for _, name, _ in allowed]
