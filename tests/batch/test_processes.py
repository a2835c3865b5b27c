"""Workers, signals, pipes and locked files, with the real command where it takes one."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.batch.helpers import (
    BEST,
    COMMAND,
    DUTIES,
    HEADINGS,
    ROWS,
    batch,
    column,
    csv_rows,
    environment,
    json_rows,
    real_command,
)

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and terminals")


def test_workers_give_the_same_bytes(tmp_path):
    content = HEADINGS + (ROWS + "013,x,6,40,steady,no\n014,40,,0,steady,no\n") * 60
    alone = batch(tmp_path, content, "1.csv")
    shared = real_command("batch", "winch", tmp_path / "in.csv", "-o", "2.csv", "--jobs", "2", folder=tmp_path)
    assert (tmp_path / "1.csv").read_bytes() == (tmp_path / "2.csv").read_bytes()
    assert alone.code == shared.returncode == 2
    assert b"300 rows: 180 ok, 60 incomplete, 60 error." in shared.stderr


@posix_only
@pytest.mark.parametrize(
    ("stop", "output", "jobs"), [("SIGINT", "out.csv", "2"), ("SIGTERM", "out.xlsx", "2"), ("SIGINT", "out.jsonl", "1")]
)
def test_an_interrupted_run_leaves_all_as_it_was(tmp_path, stop, output, jobs):
    (tmp_path / "in.csv").write_text(HEADINGS + ROWS * 30_000)
    (tmp_path / output).write_text("earlier")
    with subprocess.Popen(
        [*COMMAND, "batch", "winch", "in.csv", "-o", output, "--jobs", jobs],
        cwd=tmp_path,
        env=environment(TMPDIR=str(tmp_path)),
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not list(tmp_path.glob("*.part")):
            assert process.poll() is None
            time.sleep(0.01)
        time.sleep(0.2)
        # Ctrl-C reaches the whole group, workers included.
        (os.killpg if stop == "SIGINT" else os.kill)(process.pid, getattr(signal, stop))
        said = process.stderr.read().decode()  # It ends only when every worker has gone.
    assert process.returncode == 128 + getattr(signal, stop)
    assert said.splitlines()[1:] == [f"Interrupted. Nothing was written to {output}."]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", output]
    assert (tmp_path / output).read_text() == "earlier"


@posix_only
def test_a_terminal_shows_progress(tmp_path):
    (tmp_path / "in.csv").write_text(DUTIES)
    ours, theirs = os.openpty()
    command = [*COMMAND, "batch", "winch", "in.csv", "-o", "out.csv"]
    subprocess.run(command, cwd=tmp_path, env=environment(TERM="xterm"), stderr=theirs, check=True)
    shown = b""
    while b"3 rows: 3 ok." not in shown:
        shown += os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)
    assert b"3/3" in shown


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_output_survives_a_pipe_that_is_not_utf8(tmp_path, encoding):
    content = (DUTIES.replace("order", "Заказ") + "№ 4,4,6,40,ровно,no\n").encode()
    ran = real_command("batch", "winch", "-", "-o", "-", stdin=content, folder=tmp_path, PYTHONIOENCODING=encoding)
    assert json_rows(ran.stdout.decode("ascii"))[-1]["passed_through"] == {"Заказ": "№ 4"}
    assert ran.stderr.decode(encoding).rstrip().endswith("4 rows: 3 ok, 1 error.")
    why = "run", "boat-ramp", "rope_pull=4 кН", "--why", "required_torque"
    ran = real_command(*why, folder=tmp_path, PYTHONIOENCODING=encoding)
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert "640 Nm" in ran.stdout.decode(encoding)


def test_results_are_kept_beside_a_file_that_is_open_in_excel(tmp_path, monkeypatch):
    def locked(_draft, _target):
        raise PermissionError(13, "The process cannot access the file")

    (tmp_path / "out.csv").write_text("earlier")
    monkeypatch.setattr(Path, "replace", locked)
    ran = batch(tmp_path, DUTIES, "out.csv")
    [kept] = tmp_path.glob("out.*.csv")
    assert (ran.code, (tmp_path / "out.csv").read_text()) == (2, "earlier")
    assert f"kept beside it in {kept.name}" in ran.err
    assert column(csv_rows(kept), "best_part") == BEST
