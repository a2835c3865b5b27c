import pytest

from drivesel.reading.text import decode, read_bytes, read_lines
from tests.reading.helpers import problem

RUSSIAN = ["Момент;Н·м\nредуктор;300\n", "hours;8 ч\n", "t;60 °С\n", "p;10 л.с.\n", "p;5 кВ·А\n"]
WESTERN = ["Größe;Maß\nFörderer;Ø16\n", "bore;Ø16\nt;60 °C\n", "réducteur à vis;2 kg·m²\n", "µm;3 × 4\n"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", None])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(encoding, ending):
    for texts, code_page in ((RUSSIAN, "cp1251"), (WESTERN, "cp1252")):
        for text in texts:
            assert decode(text.replace("\n", ending).encode(encoding or code_page), "f") == text


def test_code_page_is_found_on_the_last_line(tmp_path):
    (path := tmp_path / "long.csv").write_bytes(b"a;b\r\n" * 50_000 + "конец".encode("cp1251"))
    assert list(read_lines(path, "f"))[-2:] == ["a;b\n", "конец"]


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", bytes(range(256)), b"abc\0def", bytes(100)])
def test_binary_is_refused(data):
    assert problem(decode, data, "f").code == "not-text"


def test_mixed_encodings_name_the_line():
    found = problem(decode, "момент\n".encode() + "момент\n".encode("cp1251"), "f")
    assert (found.code, found.line) == ("bad-encoding", 2)
    assert problem(decode, "Größe ".encode() + b"\xeb", "f").code == "bad-encoding"


def test_files_that_cannot_be_read(tmp_path):
    assert problem(read_bytes, tmp_path / "none").code == "file-not-found"
    assert problem(read_bytes, tmp_path).code == "not-a-file"
    assert problem(read_bytes, tmp_path / ("x" * 5000)).code == "file-unreadable"
    (path := tmp_path / "big").write_bytes(b"x" * (2**20 + 1))
    assert problem(read_bytes, path, 2**20).message == "the file is larger than the limit of 1 MiB"
