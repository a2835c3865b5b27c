"""`python -m benchmarks`: Markdown on stdout, progress on stderr."""

import argparse
import sys
from time import perf_counter

from benchmarks.processes import in_fresh_process, keeping_bytecode
from benchmarks.report import machine
from benchmarks.timing import BenchmarkError
from drivesel.explain.blocks import Block, Paragraph, as_markdown

NAMES = (
    "one-decision",
    "selection",
    "drive-train",
    "machine",
    "scaling",
    "batch",
    "records",
    "start-up",
    "since-release",
    "serving",
    "crowding",
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description="Measure drivesel against its targets.")
    parser.add_argument(
        "--only", action="append", choices=NAMES, metavar="NAME", help=f"{', '.join(NAMES)}; repeatable"
    )
    parser.add_argument("--quick", action="store_true", help="fewer rounds and smaller sizes, for rough figures")
    options = parser.parse_args()
    _show([machine(), Paragraph("A quick run: the figures are rough." if options.quick else "")])
    for name in options.only or NAMES:
        start = perf_counter()
        try:
            # Apart, so that the threads and the heap of one benchmark do not weigh on the next.
            _show(in_fresh_process(f"benchmarks.{name.replace('-', '_')}", "measure", options.quick))
        except BenchmarkError as error:
            sys.exit(f"{name}: {error}")
        except ModuleNotFoundError as error:
            sys.exit(f'{name}: {error}\n  hint: with Python 3.11 or 3.12, run: pip install ".[bench]"')
        print(f"{name} took {perf_counter() - start:.0f} s", file=sys.stderr)


def _show(blocks: list[Block]) -> None:
    print(as_markdown(blocks), flush=True)


if __name__ == "__main__":
    with keeping_bytecode():
        main()
