"""What the tests of the API and of the page share."""

from drivesel import load
from drivesel.library.loading import store_of
from drivesel.web.ui.form import example_facts
from tests.support import write_files

BOAT = {"rope_pull": "4 kN", "hours_per_day": 6, "starts_per_hour": 40, "load": "swinging", "outdoors": True}
BUNDLED_PACKS = load().packs()


def example_of(library, pack):
    store = store_of(library)
    return example_facts(store, store.pack(pack))


def with_broken_pack(folder):
    return load(write_files(folder, {"rules/broken.yaml": "format: 1\ntitle: Broken\noutputs: [nowhere]\n"}))


def problems_of(reply):
    return [(problem.get("fact"), problem["code"]) for problem in reply.json()["problems"]]
