"""Real processes, writing at once and being killed."""

import random
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

import drivesel
from tests.audit.helpers import BOAT_RAMP, snapshot
from tests.support import ROOT

# Writes more than SQLite's cache holds, so that the file itself is half changed when the kill comes.
HALF_WRITTEN = """
import pathlib, sys
from drivesel.audit.database import writing
with writing(pathlib.Path(sys.argv[1])) as connection:
    connection.execute("PRAGMA cache_size = 1")
    connection.execute("UPDATE entries SET record = zeroblob(500000)")
    print("ready", flush=True)
    sys.stdin.readline()
"""


@pytest.fixture
def start():
    with ExitStack() as cleanup:

        def started(*commands):
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "cwd": ROOT}
            processes = [subprocess.Popen([sys.executable, *map(str, each)], **pipes) for each in commands]
            for process in processes:
                cleanup.enter_context(process)
                cleanup.callback(process.kill)
            assert all(process.stdout.readline() == "ready\n" for process in processes)
            return processes

        yield started


def writer(path, name, turns, size=1):
    return "-m", "tests.audit.writer", path, name, turns, size


def release(process):
    process.stdin.write("\n")
    process.stdin.flush()


def reported(lines):
    return {(int(line.split()[0]), line.split()[1]) for line in lines if line.endswith("\n")}


def test_processes_and_threads_write_at_once_to_a_new_log(library, tmp_path, start):
    path, decision = tmp_path / "log.db", library.decide("winch", BOAT_RAMP)
    processes = start(*(writer(path, f"p{number}", 15) for number in range(3)))

    def add_and_verify(number):
        entry = drivesel.Log(path).add(decision, f"t{number}")
        assert drivesel.Log(path).verify().ok
        return entry, f"t{number}"

    for process in processes:
        release(process)
    with ThreadPoolExecutor(4) as pool:
        told = set(pool.map(add_and_verify, range(15)))
    for process in processes:
        told |= reported(process.stdout)
        assert process.wait() == 0
    assert sorted(told) == [(entry.id, entry.reference) for entry in drivesel.Log(path).entries()]
    assert drivesel.Log(path).verify().entries == 60
    assert list(snapshot(tmp_path)) == ["log.db"]


def test_a_killed_writer_loses_nothing_that_it_reported(tmp_path, start):
    path, chance, told = tmp_path / "log.db", random.Random(6), set()
    for process in start(*(writer(path, f"p{number}", 10**6, size=5) for number in range(6))):
        release(process)
        lines = [process.stdout.readline() for _ in range(chance.randint(1, 4))]
        time.sleep(chance.uniform(0, 0.01))
        process.kill()
        told |= reported([*lines, *process.stdout])
        process.wait()
        log = drivesel.Log(path)
        assert log.verify().problems == []
        assert told <= {(entry.id, entry.reference) for entry in log.entries()}
        assert len(log.entries()) % 5 == 0
    assert len(told) >= 6


def test_half_written_work_is_passed_over_by_readers_and_undone_by_the_next_writer(library, log_file, start):
    log, whole = drivesel.Log(log_file), log_file.read_bytes()
    head = log.verify().head
    [process] = start(("-c", HALF_WRITTEN, log_file))
    process.kill()
    process.wait()
    left = snapshot(log_file.parent)
    assert left["log.db"] != whole and "log.db-journal" in left
    assert log.verify(head).ok
    assert snapshot(log_file.parent) == left
    assert log.add(library.decide("winch", BOAT_RAMP)) == 4
    assert log.verify(head).ok
    assert list(snapshot(log_file.parent)) == ["log.db"]
