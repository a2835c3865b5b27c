"""Three winch duties, with results worked out by hand from the example library's tables."""

import csv
import json
import os
import subprocess
import sys

from python_calamine import CalamineWorkbook

from tests.support import EXAMPLE_LIBRARY, cli

HEADINGS = "order,rope_pull [kN],hours_per_day,starts_per_hour,load,outdoors\n"
ROWS = "010,4,6,40,swinging,yes\n011,1.5,7.5,10,steady,no\n012,6.25,16,200,snatching,no\n"
DUTIES = HEADINGS + ROWS
TORQUES = [640, 150, 1125]  # 400 Nm x 1.6, 150 Nm x 1, 625 Nm x 1.8
BEST = ["W-900", "W-400", "W-1600"]
COMMAND = [sys.executable, "-m", "drivesel"]


def batch(folder, content, output, *more, name="in.csv", pack="winch"):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    target = output if output == "-" else folder / output
    return cli("batch", pack, folder / name, "-o", target, *more, "--library", EXAMPLE_LIBRARY)


def csv_rows(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream, delimiter=delimiter))


def xlsx_rows(path):
    headings, *rows = CalamineWorkbook.from_path(str(path)).get_sheet_by_index(0).to_python()
    return [dict(zip(headings, row, strict=True)) for row in rows]


def json_rows(text):
    return [json.loads(line) for line in text.splitlines()]


def column(rows, heading):
    return [row[heading] for row in rows]


def environment(**more):
    return os.environ | {"DRIVESEL_LIBRARY": str(EXAMPLE_LIBRARY)} | more


def real_command(*arguments, folder, stdin=b"", **variables):
    command = [*COMMAND, *arguments]
    return subprocess.run(command, input=stdin, capture_output=True, cwd=folder, env=environment(**variables))
