import pytest

import drivesel
from tests.audit.helpers import BOAT_RAMP


@pytest.fixture
def record(library):
    return library.decide("winch", BOAT_RAMP).to_dict()


@pytest.fixture
def log_file(tmp_path, library):
    """Three entries: heavy duty (W-800), light duty (W-400), and out of scope."""
    log = drivesel.Log(tmp_path / "log.db")
    light = {"load": "steady", "starts_per_hour": 5, "rope_diameter": 8}
    log.add(library.decide("winch", BOAT_RAMP), "A-1")
    log.add(library.decide("winch", BOAT_RAMP | light), "A-2")
    log.add(library.decide("winch", BOAT_RAMP | {"starts_per_hour": 900}))
    return tmp_path / "log.db"
