import pytest

from drivesel.authoring.edits.signed_bands import band_in_words
from drivesel.problems import Refusal
from drivesel.reading.units import parse_unit
from drivesel.reading.value_types import ValueType

HOURS = ValueType("number", parse_unit("h"))


def in_words(axis):
    texts = axis.split(" | ")
    return " | ".join(band_in_words(text, texts[:at] + texts[at + 1 :], HOURS) for at, text in enumerate(texts))


@pytest.mark.parametrize(
    ("pasted", "words"),
    [
        ("<= 100 | > 100", "up to 100 | over 100"),
        ("<8h | ≥ 8 h", "below 8 h | from 8 h"),
        ("≤100 | 100-200 | >200", "up to 100 | over 100 up to 200 | over 200"),
        ("< 100 | 100 – 200 | >= 200", "below 100 | from 100 below 200 | from 200"),
        ("up to 1 h | 60...90 min", "up to 1 h | over 60 min up to 90 min"),
        ("1-10 | 11 to 20", "from 1 up to 10 | from 11 up to 20"),
        ("0-8 | >8-16 | 16 < t <= 24", "from 0 up to 8 | over 8 up to 16 | over 16 up to 24"),
        ("> 1 <= 2 | -10--5", "over 1 up to 2 | from -10 up to -5"),
        ("-5 | 1e-3 | over 8 | any | up to 5", "-5 | 1e-3 | over 8 | any | up to 5"),
    ],
)
def test_signs_become_words(pasted, words):
    assert in_words(pasted) == words


@pytest.mark.parametrize(
    ("pasted", "code"),
    [("0-100 | 100-200", "doubtful-band"), ("200-100", "empty-band"), ("< 1,000", "ambiguous-number")],
)
def test_what_is_in_doubt_is_refused(pasted, code):
    with pytest.raises(Refusal) as refusal:
        in_words(pasted)
    assert refusal.value.problems[0].code == code
