"""Runs under either engine. It does each work that it is told, and prints the processor time of one case."""

import csv
import sys
from collections.abc import Callable
from contextlib import redirect_stdout, suppress
from pathlib import Path
from time import process_time

from fastapi.testclient import TestClient

import drivesel
from benchmarks import duties
from benchmarks.ours import best_of
from benchmarks.timing import seconds_each
from drivesel.cli.main import main
from drivesel.web import create_app

_ROWS = 3000


def _batch_row(folder: Path, cases: list[duties.Facts]) -> float:
    """Less the time of a short list, which is nearly all loading."""
    seconds = []
    for count in (100, 100 + _ROWS):
        with (folder / "cases.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(dict.fromkeys(name for facts in cases for name in facts)))
            writer.writeheader()
            writer.writerows(cases[:count])
        start = process_time()
        with suppress(SystemExit), redirect_stdout(sys.stderr):
            main(["batch", "gear-unit", str(folder / "cases.csv"), "-o", str(folder / "out.csv"), "--jobs", "1"])
        seconds.append(process_time() - start)
        if len((folder / "out.csv").read_bytes().splitlines()) <= count:
            sys.exit("the batch did not decide every row")
    return (seconds[1] - seconds[0]) / _ROWS


def serve(folder: Path) -> None:
    library = drivesel.load()
    client, units = TestClient(create_app(library)), duties.varied(duties.gear_unit, 100 + _ROWS)

    def page(pack: str, cases: list[duties.Facts]) -> float:
        def view(facts: duties.Facts) -> object:
            return client.post(f"http://localhost/ui/packs/{pack}/view", json={"facts": facts}).json()["result"]

        return seconds_each(view, cases, process_time)

    works: dict[str, Callable[[], float]] = {
        "decision": lambda: seconds_each(best_of(library, "gear-unit"), units[:1000], process_time),
        "row": lambda: _batch_row(folder, units),
        "page": lambda: page("gear-unit", units[:10]),
        "machine page": lambda: page("conveyor-drive", duties.varied(duties.conveyor, 6)),
    }
    for line in sys.stdin:
        print(works[line.strip()](), flush=True)


if __name__ == "__main__":
    serve(Path(sys.argv[1]))
