import os
import signal
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing

import pytest

from drivesel import InputError, Log
from drivesel.audit.log import add_prepared


@pytest.fixture
def holder(tmp_path):
    add_prepared(Log(tmp_path / "log.db"), (), [])
    with closing(sqlite3.connect(tmp_path / "log.db", isolation_level=None, check_same_thread=False)) as connection:
        yield connection


@pytest.mark.skipif(os.name != "posix", reason="sends SIGINT")
def test_a_run_says_that_it_waits_and_obeys_ctrl_c(tmp_path, holder):
    holder.execute("BEGIN EXCLUSIVE")
    command = [sys.executable, "-m", "drivesel", "run", "service-factor", "--log", tmp_path / "log.db"]

    def hear_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=hear_ctrl_c) as run:
        try:
            assert "is locked by another program. Waiting" in run.stderr.readline()
            run.send_signal(signal.SIGINT)
            assert run.wait(20) == 130
            assert "Traceback" not in run.stderr.read()
        finally:
            run.kill()
    assert holder.execute("SELECT count(*) FROM entries").fetchone() == (0,)


@pytest.mark.parametrize("begin", ["BEGIN", "BEGIN IMMEDIATE", "BEGIN EXCLUSIVE"])
def test_a_writer_gives_up_in_time_or_goes_on_once_the_log_is_free(tmp_path, holder, library, begin):
    log, decision = Log(tmp_path / "log.db"), library.decide("service-factor", {})
    holder.execute(begin)
    holder.execute("SELECT * FROM entries").fetchall()
    with pytest.raises(InputError, match=r"log-busy: the log stayed locked for 0\.1 s"):
        add_prepared(log, (), [], wait=0.1)
    (freeing := threading.Timer(0.6, holder.execute, ["COMMIT"])).start()
    assert log.add(decision) == 1
    freeing.join()
