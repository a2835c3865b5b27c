import re
import subprocess
import sys
from contextlib import contextmanager

import httpx

from drivesel.web.server import listen
from tests.support import EXAMPLE_LIBRARY, cli
from tests.web.helpers import BOAT


@contextmanager
def served(*options):
    command = [sys.executable, "-m", "drivesel", "serve", "--port", "0", *map(str, options)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = re.fullmatch(r"Serving on (http://127\.0\.0\.1:\d+/) .*\n", process.stderr.readline())[1]
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                yield client, process.stderr
        finally:
            process.terminate()


def test_it_serves_with_its_options(tmp_path):
    rows, own = tmp_path / "stock.csv", tmp_path / "own"
    rows.write_text("designation,rated_torque,max_rope_diameter,mass\nS-1,700,9,40\n")
    (own / "rules").mkdir(parents=True)
    options = ["--library", EXAMPLE_LIBRARY, "--catalog", f"winches={rows}", "--log", tmp_path / "log.db"]
    with served(*options, "--edit", own) as (api, told):
        assert re.search(r"/edit#token=\S{20}", told.readline())
        assert 'href="./edit"' in api.get("").text
        assert api.get("edit").status_code == 200
        (own / "rules" / "winch.yaml").write_text("title: [")
        assert api.get("v1/health").json()["problems"][0]["file"] == "rules/winch.yaml"
        reply = api.post("v1/packs/winch/decide", json={"facts": BOAT, "keep": True})
        assert (reply.json()["parts"]["allowed"][0]["id"], reply.headers["drivesel-entry"]) == ("S-1", "1")


def test_a_busy_port_is_an_error():
    with listen("127.0.0.1", 0) as taken:
        ran = cli("serve", "--port", taken.getsockname()[1])
    assert (ran.code, ran.err.partition(":")[0]) == (2, "port-in-use")


def test_a_missing_extra_is_an_error(monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    ran = cli("serve", "--port", "0")
    assert ran.code == 2
    assert "needs uvicorn, of the extra 'web'" in ran.err
