import tracemalloc

import pytest

from drivesel import limits
from drivesel.problems import Refusal
from drivesel.reading.facts_file import read_facts_file
from drivesel.reading.text import decode, read_lines


def test_a_file_of_short_lines_is_refused_in_little_more_memory_than_its_size():
    data = b"#\n" * limits.YAML_BYTES
    tracemalloc.start()
    try:
        with pytest.raises(Refusal, match="larger than the limit of 4 MiB"):
            read_facts_file(data, "facts.yaml", [])
        assert tracemalloc.get_traced_memory()[1] < 6 * len(data)
    finally:
        tracemalloc.stop()


def test_text_in_one_piece_is_that_of_its_lines():
    data = "\ufeff\ufeffa\r\n\ufeff\ufeffb\ufeff\r\ufeffc\x1a\n\x1a".encode()
    assert decode(data, "f") == "".join(read_lines(data, "f")) == "a\nb\ufeff\nc\x1a\n"
    longest = b"x" * (limits.YAML_BYTES - 1) + b"\n"
    assert len(decode(longest * 2, "f")) == 2 * limits.YAML_BYTES
    with pytest.raises(Refusal, match="f:2: line-too-long"):
        decode(longest + b"x" + longest, "f")


def test_a_sheet_of_facts_is_not_read_past_its_limit(monkeypatch):
    monkeypatch.setattr(limits, "FACT_ROWS", 50)
    with pytest.raises(Refusal, match=r"facts\.csv:51: limit"):
        read_facts_file(b"# a comment\n" * 60, "facts.csv", [])
