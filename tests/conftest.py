import shutil

import pytest

import drivesel
from tests.support import EXAMPLE_LIBRARY


@pytest.fixture(autouse=True)
def no_library_from_the_environment(monkeypatch):
    monkeypatch.delenv("DRIVESEL_LIBRARY", raising=False)


@pytest.fixture(autouse=True, scope="session")
def cache_outside_the_home(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DRIVESEL_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def library():
    """The bundled library, with the example library over it."""
    return drivesel.load(EXAMPLE_LIBRARY)


@pytest.fixture
def example_copy(tmp_path):
    return shutil.copytree(EXAMPLE_LIBRARY, tmp_path / "example")
