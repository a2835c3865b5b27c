"""What is in doubt about a cell reaches the user, and what is written reads again."""

import datetime

from drivesel.batch.cells import as_text
from tests.support import cli, write_files


def test_a_catalog_cell_with_two_readings_is_named(tmp_path):
    write_files(tmp_path, {"motors.txt": "designation\trated_power\trated_speed\nA\t4\t950\nB\t3\t1.450\n"})
    out = cli("run", "motor", "load_power=2", "--catalog", tmp_path / "motors.txt").out
    assert "in row 3" in out
    assert "1450" in out


def test_a_whole_day_is_written_as_hours():
    assert as_text(datetime.timedelta(hours=24)) == "24:00:00"
