"""The gear-unit pack against a selection made in plain Python."""

import random

import pytest

import drivesel
from tests.packs import bauer_reference as bauer
from tests.packs import gear_reference as reference
from tests.packs.random_drives import gear_duty, sole_reasons
from tests.support import CONVEYOR, ROOT, write_files


def test_random_duties_allow_the_same_units_in_the_same_order(library):
    rng, reasons, makers, statuses = random.Random(48), set(), set(), set()
    for _ in range(200):
        facts = gear_duty(rng) | {
            "input_speed": rng.choice((1400, 1400, 1470, 1750, 2850, 930, 700, rng.uniform(500, 3200))),
            "inertia_factor": rng.choice((1.1, 2, 6)),
        }
        decision = library.decide("gear-unit", facts)
        assert (decision.status, [part.id for part in decision.allowed]) == reference.select(facts), facts
        statuses.add(decision.status)
        makers.update(part.values["part.maker"] for part in decision.allowed[:1])
        if bauer.service_factor(facts):
            reasons |= sole_reasons(reference.judged(facts))
    assert statuses == {"ok", "failed", "unverified"}
    assert makers == {"Motovario", "NORD", "SEW", "Varmec", "Yilmaz"}
    assert len(reasons) == 9, "the duties must make every check decide some unit"


@pytest.mark.parametrize(
    ("gear_type", "rating_hours", "basis_factor"),
    [("bevel", 16, 1), ("parallel_shaft", 2, 2), ("worm", 8, 1), ("worm", 24, 1), ("worm", 7.9, None)],
)
def test_rating_basis_of_other_makers(tmp_path, gear_type, rating_hours, basis_factor):
    catalogs = ROOT / "catalogs"
    headings = (catalogs / "gear-units.csv").read_text(encoding="utf-8").splitlines()[0]
    row = f"X,{gear_type},X,1,29,1400,5000,{rating_hours},0.9,0.9,20,20000,20000,150,100,50,100"
    files = {
        "catalogs/gear-units.yaml": (catalogs / "gear-units.yaml").read_text(encoding="utf-8"),
        "catalogs/gear-units.csv": f"{headings}\n{row}\n",
    }
    decision = drivesel.load(write_files(tmp_path, files)).decide("gear-unit", CONVEYOR | {"gear_type": gear_type})
    if basis_factor is None:
        assert decision.status == "unverified"
    else:
        assert decision.best.values["basis_factor"] == pytest.approx(basis_factor)
