import drivesel
from drivesel.library.loading import store_of
from drivesel.library.purposes import packs_by_purpose
from tests.support import cli, write_files

HEADINGS = ["Size a drive for a machine", "Select one part", "Work out a factor or a load"]


def test_every_pack_gets_one_group(tmp_path):
    files = {
        "rules/our-pump.yaml": "format: 1\nextends: pump-drive",
        "rules/our-unit.yaml": "format: 1\nextends: gear-unit",
        "rules/stated.yaml": "format: 1\npurpose: part",
        "rules/plain.yaml": "format: 1",
        "rules/circle.yaml": "format: 1\nextends: circle",
        "rules/broken.yaml": "format: 1\npurpose: [",
    }
    library = drivesel.load(write_files(tmp_path, files))
    groups = packs_by_purpose(store_of(library))
    machines, parts, values = map(set, groups.values())
    assert list(groups) == HEADINGS
    assert {"our-pump", "conveyor-drive", "drive-train"} <= machines
    assert {"our-unit", "stated", "motor"} <= parts
    assert {"plain", "circle", "broken", "service-factor"} <= values
    assert sorted(name for names in groups.values() for name in names) == library.packs()


def test_the_command_lists_them_so():
    assert [line for line in cli("packs").out.splitlines() if line[:1].strip()] == HEADINGS
