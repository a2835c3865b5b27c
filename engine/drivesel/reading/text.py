"""Bytes to text, whatever the encoding and the line ending."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from drivesel import limits
from drivesel.problems import Place, Refusal, refuse

_CHUNK = 2**16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
_WORD = re.compile(rb"[A-Za-z\xa8\xb8\xc0-\xff]+")
# Alone, these bytes are likelier Ø, ø, ×, à and é than the Cyrillic letters in the same places.
_WESTERN_LONERS = b"\xd8\xf8\xd7\xe0\xe9"


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    with open_bytes(path, str(path)) as stream:
        return read_stream(stream, str(path), limit)


def read_stream(stream: BinaryIO, file: str, limit: int = limits.FILE_BYTES) -> bytes:
    data = bytearray()
    while piece := stream.read(2**16):
        data += piece
        check_size(len(data), limit, file)
    return bytes(data)


def check_size(size: int, limit: int, file: str) -> None:
    if size > limit:
        message = f"the file is larger than the limit of {limit / 2**20:g} MiB"
        raise refuse("file-too-large", message, "split it, or check that it is the right file", Place(file))


@contextmanager
def open_bytes(source: Path | bytes, file: str) -> Iterator[BinaryIO]:
    """Turns the system's errors, in opening and in reading, into refusals."""
    if isinstance(source, bytes):
        yield io.BytesIO(source)
        return
    place = Place(file)
    if "\0" in str(source):
        raise refuse("file-not-found", "there is no such file", "check the name and the folder", place)
    try:
        if source.is_dir():
            raise refuse("not-a-file", "this is a folder, not a file", "name a file inside it", place)
        with source.open("rb") as stream:
            yield stream
    except (FileNotFoundError, NotADirectoryError):
        raise refuse("file-not-found", "there is no such file", "check the name and the folder", place) from None
    except OSError as error:
        hint = "check your rights to it, and close any program that holds it open"
        raise refuse("file-unreadable", f"the file cannot be read: {error.strerror or error}", hint, place) from None


def rereadable(source: Path | bytes) -> Path | bytes:
    """A pipe can be read only once, so its content stands in for it."""
    try:
        return source if isinstance(source, bytes) or source.is_file() else read_bytes(source)
    except OSError:
        return source


def decode(data: bytes, file: str, stated_encoding: str | None = None) -> str:
    """The text of `read_lines`, but made in one piece: a list of short lines takes thirty times their size."""
    with io.TextIOWrapper(io.BytesIO(data), find_encoding(data, file, stated_encoding), errors="replace") as stream:
        text = stream.read()
    start = 0
    while len(text) - start > limits.YAML_BYTES:
        if (end := text.rfind("\n", start, start + limits.YAML_BYTES)) < 0:
            raise _line_too_long(Place(file, text.count("\n", 0, start) + 1))
        start = end + 1
    if "\n\ufeff" in text:
        text = re.sub("\n\ufeff+", "\n", text)
    return text.lstrip("\ufeff").removesuffix("\x1a")


def _line_too_long(place: Place) -> Refusal:
    message = f"the line is longer than the limit of {limits.YAML_BYTES // 2**20} MiB"
    return refuse("line-too-long", message, "check that it is the right file", place)


def read_lines(source: Path | bytes, file: str, encoding: str | None = None) -> Iterator[str]:
    """The lines of a file of any size in flat memory, each with its line feed."""
    if encoding is None:
        source = rereadable(source)
        encoding = find_encoding(source, file)
    with open_bytes(source, file) as stream, io.TextIOWrapper(stream, encoding, errors="replace") as text:
        number = 0
        while line := text.readline(limits.YAML_BYTES + 1):
            number += 1
            if len(line) > limits.YAML_BYTES:
                raise _line_too_long(Place(file, number))
            # Files joined end to end carry a mark in the middle, and DOS programs end theirs with Ctrl-Z.
            yield line.lstrip("\ufeff").removesuffix("\x1a")


def find_encoding(source: Path | bytes, file: str, stated: str | None = None) -> str:
    """Reads the whole file, as its first letter outside ASCII may be on the last line.

    A byte order mark outranks the stated encoding.
    """
    stated = _known_encoding(stated, file) if stated else None
    with open_bytes(source, file) as stream:
        head = stream.read(4096)
        marked = next((encoding for mark, encoding in _MARKS if head.startswith(mark)), None) or _unmarked_utf16(head)
        encoding = marked or stated or "utf-8"
        line = _first_bad_line(stream, encoding, file)
        if line is None:
            return encoding
        if stated and not marked:
            raise refuse("bad-encoding", f"this line is not in {stated}", "state another encoding", Place(file, line))
        if not marked and (code_page := _code_page(stream)) and _first_bad_line(stream, code_page, file) is None:
            return code_page
    message = "this line is damaged, or in another encoding than the rest of the file"
    raise refuse("bad-encoding", message, "check the line, and save the file as UTF-8", Place(file, line))


def _known_encoding(name: str, file: str) -> str:
    try:
        "a".encode(name)  # Unlike a look-up, this fails for codecs that are not for text.
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        hint = "name one such as utf-8, cp1250, cp1251, cp1252 or cp866"
        raise refuse("unknown-encoding", f"'{name}' is not an encoding", hint, Place(file)) from None


def _unmarked_utf16(head: bytes) -> str | None:
    """In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4."""
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) + high_bytes.count(4) > 0.7 * len(high_bytes):
            return encoding
    return None


def _first_bad_line(stream: BinaryIO, encoding: str, file: str) -> int | None:
    stream.seek(0)
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    while True:
        chunk = stream.read(_CHUNK)
        try:
            text = decoder.decode(chunk, final=not chunk)
        except UnicodeError as error:
            before = error.object[: error.start] if isinstance(error, UnicodeDecodeError) else b""
            if encoding.startswith(("utf-8", "cp")) and _CONTROL.search(chunk.decode("latin-1")):
                raise _not_text(Place(file)) from None
            return line + before.count(b"\n")
        if control := _CONTROL.search(text):
            raise _not_text(Place(file, line + text.count("\n", 0, control.start())))
        if not chunk:
            return None
        line += text.count("\n")


def _not_text(place: Place) -> Refusal:
    return refuse("not-text", "the file holds bytes that are not text", "save it as plain text in UTF-8", place)


def _code_page(stream: BinaryIO) -> str | None:
    """Russian words are all letters outside ASCII; Western ones have a few among plain letters.

    None for a file that is partly UTF-8.
    """
    stream.seek(0)
    cyrillic = western = 0
    while cyrillic + western < 5000 and (chunk := stream.read(_CHUNK)):
        if chunk.isascii():
            continue
        if any(map(_is_mostly_utf8, chunk.splitlines())):
            return None
        cyrillic += chunk.count(b"\xb0\xd1")  # A degree sign and a Cyrillic C.
        cyrillic += 2 * len(re.findall(rb"\xd7-\d", chunk))  # Ч-80, where a multiplication sign makes no sense.
        for word in _WORD.findall(chunk):
            high = 0 if word.isascii() else sum(byte > 127 for byte in word)
            if high == len(word) and word not in _WESTERN_LONERS:
                cyrillic += high
            else:
                western += high
    return "cp1251" if cyrillic > western else "cp1252"


def _is_mostly_utf8(line: bytes) -> bool:
    if line.isascii():
        return False
    letters = [letter for letter in line.decode(errors="replace") if not letter.isascii()]
    return letters.count("\ufffd") < len(letters) / 2
