"""The disk cache makes a start quicker, and never changes what the command says."""

import os
import subprocess
import sys

import pytest

from drivesel import cache
from drivesel.cache import DiskCache

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX rights")
PACK = """\
format: 1
title: Rope
inputs:
  load: {unit: kN}
select: {catalog: ropes, rank: [part.strength]}
checks:
  holds: {require: part.strength >= 2 * load}
"""


@pytest.fixture
def kept(tmp_path):
    """The file of a shelf with one entry."""
    first = DiskCache(tmp_path)
    first.put("shelf", "key", [1.5, "a"])
    first.save()
    assert DiskCache(tmp_path).get("shelf", "key") == [1.5, "a"]
    return next(tmp_path.iterdir())


@pytest.mark.parametrize(
    "damage", [lambda data: data.replace(b"1.5", b"2.5"), lambda data: data[:-3], lambda _: b"", lambda _: b"\xff\n["]
)
def test_a_damaged_file_is_passed_over(kept, damage):
    kept.write_bytes(damage(kept.read_bytes()))
    assert DiskCache(kept.parent).get("shelf", "key") is None


def test_a_file_of_other_code_is_passed_over_even_under_the_right_name(kept, monkeypatch):
    monkeypatch.setattr(sys, "version", "another")
    other = DiskCache(kept.parent)
    other.put("shelf", "key", 0)
    other.save()
    kept.replace(next(path for path in kept.parent.iterdir() if path != kept))
    assert DiskCache(kept.parent).get("shelf", "key") is None


@posix_only
def test_a_file_that_others_may_write_is_passed_over(kept):
    kept.chmod(0o666)
    assert DiskCache(kept.parent).get("shelf", "key") is None


@posix_only
def test_a_file_of_another_user_is_passed_over(kept, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: kept.stat().st_uid + 1)
    assert DiskCache(kept.parent).get("shelf", "key") is None


@pytest.mark.parametrize(("limit", "value"), [("MOST_FILES", 3), ("MOST_BYTES", 3500)])
def test_the_folder_is_bounded_and_other_files_stay(tmp_path, monkeypatch, limit, value):
    monkeypatch.setattr(cache, limit, value)
    (tmp_path / "notes.txt").write_text("mine")
    full = DiskCache(tmp_path)
    for shelf in "abcdef":
        full.put(shelf, "", "x" * 1000)
    full.save()
    assert len(list(tmp_path.glob("drivesel-*"))) == 3
    assert (tmp_path / "notes.txt").read_text() == "mine"


@pytest.fixture
def run_rope(tmp_path):
    for name, text in {
        "rules/rope.yaml": PACK,
        "catalogs/ropes.yaml": "format: 1\nid: name\ncolumns:\n  strength: {unit: kN}\n",
        "catalogs/ropes.csv": "name,strength,colour\nthin,10,red\nthick,30,\n",
    }.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)

    def run(folder, **variables):
        command = [sys.executable, "-X", "importtime", "-m", "drivesel", "run", "rope", "load=4", "--format", "json"]
        environment = os.environ | {"DRIVESEL_CACHE": str(folder), "DRIVESEL_LIBRARY": str(tmp_path)} | variables
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True, cwd=tmp_path)

    return run


def test_a_second_run_says_the_same_without_the_readers_until_a_file_changes(run_rope, tmp_path):
    first, second = run_rope(tmp_path / "cache"), run_rope(tmp_path / "cache")
    assert first.stdout == second.stdout
    for reader in (" pint", " lark", "catalog_rows"):
        assert reader in first.stderr
        assert reader not in second.stderr
    description = tmp_path / "catalogs/ropes.yaml"
    description.write_text(description.read_text().replace("kN", "MN"))
    assert run_rope(tmp_path / "cache").stdout == run_rope("off", XDG_CACHE_HOME=str(tmp_path / "home")).stdout
    assert not (tmp_path / "off").exists()
    assert not (tmp_path / "home").exists()


def test_a_folder_that_cannot_be_made_is_no_error(run_rope, tmp_path):
    assert "Traceback" not in run_rope(tmp_path / "rules/rope.yaml/cache").stderr
