"""An edit of a table leaves the curves and series beside it as they are."""

from tests.support import write_files
from tests.web.editing.specialist import Specialist

PACK = """format: 1
inputs: {hours: {unit: h, range: from 0 up to 24}}
rules:
  factor:
    table:
      rows: hours
      values:
        up to 8 h: 1.0
        over 8 h: 1.5
  wear: {curve: {of: factor, points: {1: 10, 2: 20}}}
  size: {series: {of: wear, sizes: [10, 16, 20], take: up}}
outputs: [size]
"""


def test_a_table_that_feeds_a_curve(editing, tmp_path):
    specialist = Specialist(*editing(write_files(tmp_path, {"rules/hoist.yaml": PACK})))
    assert "curve-gap" in specialist.post("check", specialist.edit("2.5", column=0)).text
    assert specialist.post("save", specialist.edit("1.75", column=0)).status_code == 200
    assert (tmp_path / "rules/hoist.yaml").read_text() == PACK.replace("1.5", "1.75")
