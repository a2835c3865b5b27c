"""A record's parts share their work. Each must still be what the part says by itself."""

import pytest

from tests.web.helpers import example_of


@pytest.mark.parametrize(
    ("pack", "facts"),
    [
        ("gear-unit", {}),
        ("drive-train", {"transmission": "jaw_coupling", "drive_shock": "medium"}),
        ("drive-train", {"load_torque": 1e6}),
    ],
)
def test_each_entry_is_that_of_its_part(library, pack, facts):
    decision = library.decide(pack, example_of(library, pack) | facts)
    lists = decision.to_dict(40)["parts"]
    groups = ("allowed", "unverified", "rejected")
    pairs = [pair for group in groups for pair in zip(lists[group], getattr(decision, group)[:40], strict=True)]
    assert pairs
    for entry, part in pairs:
        assert {name: each["value"] for name, each in entry["values"].items()} == pytest.approx(dict(part.values))
        for written, check in zip(entry["checks"], part.checks, strict=True):
            fields = {name: value for name in check.__slots__ if (value := getattr(check, name)) is not None}
            assert written == pytest.approx(fields)
    checks = [check for entry, _ in pairs for check in entry["checks"]]
    assert len(set(map(id, checks))) == len(checks)
