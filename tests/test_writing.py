import os
import subprocess
import sys
import time

import pytest

from drivesel.writing import replacing, write_text
from tests.support import cli

on_posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and resource limits")


def test_a_read_only_file_is_left_as_it_is(tmp_path):
    (signed := tmp_path / "signed.txt").write_text("signed")
    signed.chmod(0o444)
    ran = cli("run", "pallet-conveyor", "-o", signed)
    assert (ran.code, signed.read_text()) == (2, "signed")
    assert "it is read-only" in ran.err
    assert list(tmp_path.iterdir()) == [signed]


@on_posix
def test_the_draft_of_a_killed_run_goes_and_that_of_a_live_one_stays(tmp_path):
    target = tmp_path / "out.csv"
    dying = "import os, pathlib, sys\nfrom drivesel.writing import replacing\n"
    dying += "with replacing(pathlib.Path(sys.argv[1])): os._exit(0)"
    subprocess.run([sys.executable, "-c", dying, target], check=True)
    assert len(list(tmp_path.glob("*.part"))) == 1
    with replacing(target) as live:
        write_text(target, "another writer")
        assert list(tmp_path.glob("*.part")) == [live]


def test_a_draft_of_unknown_origin_goes_after_a_day_and_other_files_never(tmp_path):
    old, fresh, foreign = (tmp_path / f"out.{middle}.csv.part" for middle in ("0a1b2c", "3d4e5f", "download"))
    for path, hours in ((old, 25), (fresh, 23), (foreign, 25)):
        path.touch()
        os.utime(path, (time.time() - hours * 3600,) * 2)
    write_text(tmp_path / "out.csv", "")
    assert set(tmp_path.glob("*.part")) == {fresh, foreign}


@on_posix
@pytest.mark.parametrize(("source", "output"), [("cases.csv", "out.xlsx"), ("-", "out.csv")])
def test_no_room_in_the_temporary_folder_is_told_as_that(tmp_path, source, output):
    (scratch := tmp_path / "scratch").mkdir()
    (tmp_path / "cases.csv").write_text(cases := "hours_per_day,starts_per_hour\n" + "8,10\n" * 2_000)
    cramped = "import resource; from drivesel.cli.main import main\n"
    cramped += "resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)); main()"
    ran = subprocess.run(
        [sys.executable, "-B", "-c", cramped, "batch", "service-factor", source, "-o", output],
        input=cases,
        text=True,
        capture_output=True,
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(scratch)},
    )
    assert ran.returncode == 2
    assert f"{scratch}: cannot-write: cannot write to the temporary folder" in ran.stderr
    assert "Traceback" not in ran.stderr
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["cases.csv", "scratch"]
