"""The words that the component is given."""

import pytest

from tests.support import CONVEYOR
from tests.web.helpers import BOAT, BUNDLED_PACKS, example_of


def ask(api, route, facts, pack="winch", **more):
    reply = api.post(f"/ui/packs/{pack}/{route}", json={"facts": facts, **more})
    assert reply.status_code == 200, reply.text
    return reply.json()


def states(view):
    return {name: field["state"] for name, field in view["fields"].items()}


def test_fields_say_what_is_needed_and_what_cannot_matter(api):
    fields = ask(api, "view", {})["fields"]
    assert fields["load_torque"] == {"state": "needed", "note": "Needed, or give “Rope pull”", "instead": ["rope_pull"]}
    assert fields["rope_pull"]["state"] == "open"
    direct = states(ask(api, "view", BOAT | {"load_torque": 400, "rope_pull": None}))
    assert (direct["load_torque"], direct["drum_diameter"]) == ("given", "idle")
    assert direct["rope_diameter"] == "open"  # It would switch on a check.


def test_a_fact_that_would_settle_a_check_is_asked_for(api):
    view = ask(api, "view", CONVEYOR | {"teeth": None}, "gear-unit")
    assert view["fields"]["radial_load"]["note"] == "Needed to verify the result, or give “Number of teeth”"
    assert (view["result"]["missing"], view["part"]) == (
        [{"name": "radial_load", "label": "Radial load, or Number of teeth"}],
        None,
    )


def test_a_field_says_how_it_was_read(api):
    facts = BOAT | {"rope_pull": "4000 N", "hours_per_day": "6,5", "starts_per_hour": "40", "drum_diameter": "254"}
    fields = ask(api, "view", facts)["fields"]
    assert [fields[name]["note"] for name in ("rope_pull", "hours_per_day", "starts_per_hour")] == [
        "Read as 4 kN",
        "Read as 6.5 h",
        None,
    ]
    assert fields["load_torque"]["derived"] == "508 Nm"
    assert ask(api, "view", facts, units="imperial")["fields"]["drum_diameter"]["note"] == "= 10 in"


@pytest.mark.parametrize(("asked", "chosen"), [("W-1600", "W-1600"), ("W-400", "W-900"), ("nothing", "W-900")])
def test_only_an_allowed_part_can_be_chosen(api, asked, chosen):
    assert ask(api, "view", BOAT, part=asked)["part"]["id"] == chosen


def test_no_part_is_offered_unless_the_status_is_ok(api):
    for facts in ({"load_torque": 100}, BOAT | {"starts_per_hour": 700}, BOAT | {"rope_pull": 400}):
        view = ask(api, "view", facts, part="W-1600")
        assert (view["part"], view["result"]["part"]) == (None, None)


def test_a_search_looks_in_every_list(api):
    [row] = ask(api, "list", BOAT, group="allowed", search="w-400")["rows"]
    assert (row["standing"], row["rank"]) == ("rejected", None)
    assert row["reasons"][0].startswith("Rated torque: 640 Nm against 400 Nm")


def test_any_rejected_set_says_why(api, library):
    facts = example_of(library, "drive-train")
    [row] = ask(api, "list", facts, "drive-train", group="allowed", search="90L-4+H122-33")["rows"]
    assert any(reason.startswith("Gear unit · Output speed") for reason in row["reasons"])


def test_a_pack_with_no_example_takes_one_of_its_scenarios(api):
    assert api.get("/ui/packs/winch/example").json()["rope_pull"] == "4"


@pytest.mark.parametrize("pack", BUNDLED_PACKS)
def test_each_example_is_complete_and_all_that_it_shows_can_be_opened(api, library, pack):
    facts = example_of(library, pack)
    result = ask(api, "view", facts, pack)["result"]
    assert result["status"] in ("ok", "failed")
    part = result["part"] or {"id": None, "values": [], "checks": result["checks"]}
    for value in (*result["outputs"], *part["values"]):
        assert ask(api, "step", facts, pack, name=value["name"], part=part["id"])["text"] == value["text"]
    for check in part["checks"]:
        assert ask(api, "step", facts, pack, name=check["name"], part=part["id"], check=True)["check"] == check
