"""A program: writer.py LOG NAME TURNS SIZE. After each turn it prints the id and reference of the last entry."""

import sys

import drivesel
from drivesel.audit.log import add_prepared, prepare
from drivesel.library.loading import store_of
from tests.audit.helpers import BOAT_RAMP
from tests.support import EXAMPLE_LIBRARY

path, name, count, size = sys.argv[1:]
library = drivesel.load(EXAMPLE_LIBRARY)
prepared, files = prepare(library.decide("winch", BOAT_RAMP)), store_of(library).pack("winch").files
print("ready", flush=True)
sys.stdin.readline()
for turn in range(int(count)):
    references = [f"{name}-{turn}-{index}" for index in range(int(size))]
    numbers = add_prepared(drivesel.Log(path), files, [(prepared, reference) for reference in references])
    print(numbers[-1], references[-1], flush=True)
