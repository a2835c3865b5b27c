"""New text in an old file's clothes: its encoding, byte-order mark and line endings."""

import codecs
import difflib
import io
from collections import Counter
from dataclasses import replace

from drivesel.authoring.edits.splicing import cannot_patch
from drivesel.language.source_file import SourceFile
from drivesel.reading.text import find_encoding


def with_text(file: SourceFile, text: str) -> SourceFile:
    """Lines that are the same keep their bytes."""
    codec = _codec(file)
    written = file.data.decode(codec)
    mark = "\ufeff" if written.startswith("\ufeff") else ""
    lines = list(io.StringIO(written.removeprefix(mark), newline=""))
    endings = Counter(line[len(line.rstrip("\r\n")) :] for line in lines[:-1] or lines)
    ending = endings.most_common(1)[0][0] or "\n"
    old, new = list(io.StringIO(file.text)), list(io.StringIO(text))
    pieces = [mark]
    for tag, old_start, old_end, start, end in difflib.SequenceMatcher(None, old, new).get_opcodes():
        changed = (line.replace("\n", ending) for line in new[start:end])
        pieces += lines[old_start:old_end] if tag == "equal" else changed
    try:
        result = replace(file, data="".join(pieces).encode(codec))
        if result.text == text:
            return result
    except UnicodeEncodeError:
        pass
    raise cannot_patch(f"its file is in the encoding {codec}, which cannot hold this text", "save the file as UTF-8")


def _codec(file: SourceFile) -> str:
    """One that treats the mark as a letter, and so keeps it and the byte order."""
    encoding = find_encoding(file.data, file.shown)
    if encoding in ("utf-16", "utf-32"):
        return encoding + ("-le" if file.data.startswith(codecs.BOM_UTF16_LE) else "-be")
    return encoding.removesuffix("-sig")
