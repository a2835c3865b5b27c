"""What a release offered is still there."""

import pytest

import drivesel
from tests.release.releases import bundled, decided_today, each_release, released_surface
from tests.release.surface import breaks, pack_names, python_names, take_surface
from tests.support import ROOT, write_files


@each_release
def test_nothing_released_is_gone(release, tmp_path):
    assert breaks(released_surface(release), take_surface(bundled(), decided_today(release), tmp_path)) == []


def grouped(names):
    groups = {}
    for group, name in names:
        groups.setdefault(group, []).append(name)
    return groups


@pytest.mark.parametrize(
    ("why", "broken"),
    [
        (lambda self, name, part=None, units="metric": "", None),
        (lambda self, name="", part=None: "", None),
        (lambda self, value, part=None: "", "Decision.why(): lost name"),
        (lambda self, name, units=None, part=None: "", "Decision.why(): lost 2. part"),
        (lambda self, name, part="best": "", "Decision.why(): lost part=None"),
        (lambda self, name, part=None, *, units: "", "Decision.why() requires: gained units"),
        (None, "Decision: lost why()"),
    ],
)
def test_a_method_may_only_grow(monkeypatch, why, broken):
    before = grouped(python_names())
    monkeypatch.setattr(drivesel.Decision, "why", why)
    found = breaks(before, grouped(python_names()))
    assert f"python {broken}" in found if broken else found == []


@pytest.mark.parametrize(
    ("old", "new", "broken"),
    [
        ("\ninputs:\n", "\ninputs:\n  spare: {default: 1}\n", None),
        ("hand_force", "grip_force", "inputs: lost hand_force (N)"),
        ("unit: N\n", "unit: kN\n", "inputs: lost hand_force (N)"),
        ("  self_locking:", "  holds:", "checks: lost self_locking"),
    ],
)
def test_a_pack_may_only_grow(tmp_path, old, new, broken):
    rules = next((ROOT / "rules").rglob("eccentric-clamp.yaml")).read_text(encoding="utf-8")
    assert old in rules
    edited = drivesel.load(write_files(tmp_path, {"rules/eccentric-clamp.yaml": rules.replace(old, new)}))
    found = breaks(grouped(pack_names(bundled())), grouped(pack_names(edited)))
    assert f"pack eccentric-clamp {broken}" in found if broken else found == []
