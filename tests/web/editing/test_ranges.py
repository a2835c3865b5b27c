import pytest
from fastapi.testclient import TestClient

from drivesel.language.files import bundled_folder


@pytest.mark.parametrize("cell", ["-1", "0", "125"])
def test_a_bundled_factor_outside_its_range_is_not_saved(editing, house, cell):
    editor, app = editing(bundled_folder(), house)
    client = TestClient(app, headers={"X-Drivesel-Token": editor.token})
    table, before = "helical-factors/helical_f1", sorted(house.rglob("*.yaml"))
    opened = client.get("/edit/table", params={"id": table}).json()
    opened["grid"]["rows"][0]["cells"][0] = cell
    reply = client.post("/edit/save", json={"table": table, "digest": opened["digest"], **opened["grid"]})
    assert reply.is_client_error
    assert "outside the range: from 0.5 up to 20" in reply.text
    assert sorted(house.rglob("*.yaml")) == before
