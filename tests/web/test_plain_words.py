"""No raw name and no command line reaches a visitor, and a near miss in the address is not passed over."""

import pytest

from drivesel.library.loading import store_of
from drivesel.web.ui.address import is_foreign
from drivesel.web.ui.plain_words import in_plain_words, plain


@pytest.fixture(scope="module")
def winch(library):
    return store_of(library).pack("winch")


@pytest.mark.parametrize(
    ("written", "shown"),
    [
        ("Give rope_pull and drum_diameter.", "Give “Rope pull” and “Drum diameter”."),
        ("needs load (or outdoors and rope_pull)", "needs “Kind of load” (or “Used outdoors” and “Rope pull”)"),
        ("load is not used: nothing reads it.", "“Kind of load” is not used: nothing reads it."),
        ("Try outdoors=true or load=steady.", "Try “Used outdoors: yes” or “Kind of load: steady”."),
        ("did you mean 'load'?", "did you mean “Kind of load”?"),
        ("torque fails", "“Rated torque” fails"),
        ("A name from `drivesel parts winches`. It is kept. Or add --map x.", "It is kept."),
        ("The load needs a rope outdoors, e.g. W_1 of 1.5 m.", "The load needs a rope outdoors, e.g. W_1 of 1.5 m."),
    ],
)
def test_names_become_labels(winch, written, shown):
    assert plain(written, winch) == shown


def test_names_for_the_script_and_the_users_own_cells_stay(winch):
    reply = {"name": "rope_pull", "own_columns": [{"text": "rope_pull"}], "reasons": ["rope_pull"]}
    assert in_plain_words(reply, winch) == reply | {"reasons": ["“Rope pull”"]}


@pytest.mark.parametrize("parameter", ["utm_source", "utm_medium", "gclid", "fbclid", "ref", "lang", "_ga", ""])
def test_a_foreign_parameter_is_known(winch, parameter):
    assert is_foreign(parameter, winch)


@pytest.mark.parametrize(
    "parameter", ["outdoor", "ropePull", "DRUM-DIAMETER", "drum", "drum_diameter_mm", "service_factor", "altitude"]
)
def test_what_may_be_meant_as_a_fact_is_not_foreign(winch, parameter):
    assert not is_foreign(parameter, winch)
