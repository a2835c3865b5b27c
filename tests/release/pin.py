"""Pin a release: write its surface, its answers and a log of its making into a folder named for its version.

With the release checked out in DIR, and from the root of this project:

    PYTHONPATH=DIR/engine python -m tests.release.pin
"""

import random
import tempfile
from pathlib import Path

import yaml

import drivesel
from tests.release.answers import Case, answer_of, write_cases
from tests.release.duties import DUTIES
from tests.release.releases import HERE, HOUSE, bundled
from tests.release.surface import PACKAGE, take_surface

_OK_FOR_EACH_OTHER = 6
_MOST_DRAWS = 5000
_LOGGED = ("pallet-conveyor", "conveyor-motor", "light-conveyor-train", "clamp-worksheet")


def decide(pack, name, facts):
    facts = {key: str(value).removesuffix(".0") for key, value in facts.items()}
    decision = bundled().decide(pack, facts)
    outputs = [output["name"] for output in bundled().describe(pack)["outputs"]]
    return Case(pack, name, facts, answer_of(decision, outputs)), decision


def scenarios():
    for path in sorted((PACKAGE.parents[1] / "scenarios").rglob("*.yaml")):
        scenario = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
        facts = {name: text for name, text in scenario["facts"].items() if text not in ("", "null")}
        yield decide(scenario["pack"], path.stem, facts)


def random_duties(pack):
    draw, wanted = DUTIES[pack]
    rng, room = random.Random(pack), {True: wanted, False: wanted // _OK_FOR_EACH_OTHER}
    for number in range(1, _MOST_DRAWS):
        case, decision = decide(pack, f"random-{number}", draw(rng))
        if room[is_ok := decision.status == "ok"]:
            room[is_ok] -= 1
            yield case, decision
        if not room[True]:
            return
    raise SystemExit(f"Too few duties of {pack} are ok.")


def write_log(path, decided):
    log, by_name = drivesel.Log(path), {case.name: (case, decision) for case, decision in decided}
    for case, decision in map(by_name.get, _LOGGED):
        log.add(decision, str(case))
    log.add(drivesel.load(HOUSE).decide("gear-unit", by_name["pallet-conveyor"][0].facts), "house rule")
    own = bundled().with_catalog("motors", HOUSE / "stock-motors.csv")
    log.add(own.decide("motor", by_name["conveyor-motor"][0].facts), "own catalog")
    path.with_suffix(".head").write_text(log.verify().head + "\n", encoding="utf-8")


def write_surface(path, surface):
    shared = {}  # A long list that stands twice becomes an alias.
    lists = {group: shared.setdefault(tuple(names), names) if names[8:] else names for group, names in surface.items()}
    text = yaml.safe_dump(lists, default_flow_style=None, allow_unicode=True, width=110)
    path.write_text(text, encoding="utf-8", newline="\n")


def main():
    folder = HERE / drivesel.__version__
    if folder.exists():
        raise SystemExit(f"{drivesel.__version__} is pinned already.")
    decided = [*scenarios(), *(each for pack in bundled().packs() for each in random_duties(pack))]
    with tempfile.TemporaryDirectory() as scratch:
        surface = take_surface(bundled(), decided, Path(scratch))
    (folder / "answers").mkdir(parents=True)
    write_surface(folder / "surface.yaml", surface)
    for pack in bundled().packs():
        write_cases(folder / "answers" / f"{pack}.csv", [case for case, _ in decided if case.pack == pack])
    write_log(folder / "orders.db", decided)


if __name__ == "__main__":
    main()
