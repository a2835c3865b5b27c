"""An entry of the log: its columns, its packed record, and the hash that chains it to the one before."""

import hashlib
import json
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from drivesel import limits
from drivesel.audit.database import Reader, log_error
from drivesel.decision import Decision
from drivesel.explain.record import Json, check_record_size, chosen_id

NO_PREVIOUS = "0" * 64
COLUMNS = "id, time, reference, pack, status, part, fingerprint, record_sha256, previous, hash"
_PAGE = 500


@dataclass(frozen=True, slots=True)
class Entry:
    """`time` is UTC in ISO 8601. `part` is the one that was chosen, or else the first allowed, if there was one."""

    id: int
    time: str
    reference: str | None
    pack: str
    status: str
    part: str | None
    fingerprint: str
    record_sha256: str
    previous: str
    hash: str


class Prepared(NamedTuple):
    """All of an entry that can be made without the log, and so in another process."""

    pack: str
    status: str
    part: str | None
    fingerprint: str
    record_sha256: str
    size: int
    record: bytes


def prepare(decision: Decision, part: str | None = None, max_parts: int | None = None) -> Prepared:
    return prepare_record(decision.to_dict(max_parts, part))


def prepare_record(record: Json) -> Prepared:
    data = json.dumps(record, separators=(",", ":"), allow_nan=False, check_circular=False).encode()
    check_record_size(len(data))
    packed = min(data, zlib.compress(data), key=len)  # As in SQLite's own archives, which its shell can unpack.
    return Prepared(*described(record), sha256(data), len(data), packed)


def described(record: Json) -> tuple[str, str, str | None, str]:
    """The columns that repeat what the record says."""
    part = chosen_id(record) or next((part["id"] for part in record["parts"]["allowed"]), None)
    return record["pack"], record["status"], part, record["fingerprint"]


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def chain_hash(columns: Sequence[Any]) -> str:
    """Of every column from `id` to `previous`."""
    return sha256(json.dumps(columns, separators=(",", ":"), ensure_ascii=False, default=repr).encode())


def read_entries(reader: Reader, condition: str = "1", parameters: Sequence[Any] = ()) -> Iterator[Entry]:
    """In order, a page at a time. A column that was edited into another type is read as text."""
    columns = ", ".join(f"CAST({name} AS TEXT)" for name in COLUMNS.split(", ")[1:])
    query = f"SELECT id, {columns} FROM entries WHERE ({condition}) AND id > ? ORDER BY id LIMIT {_PAGE}"
    last = float("-inf")
    while page := reader.rows(query, (*parameters, last)):
        yield from (Entry(*row) for row in page)
        last = page[-1][0]


def read_entry(reader: Reader, number: int) -> Entry:
    entry = next(read_entries(reader, "id = ?", (number,)), None) if abs(number) < 2**63 else None
    if entry is None:
        [(last,)] = reader.rows("SELECT max(id) FROM entries")
        hint = f"the last is {last}" if last else "the log has no entries"
        raise log_error(reader.path, "unknown-entry", f"there is no entry {number}", hint)
    return entry


def record_bytes(reader: Reader, entry: Entry) -> bytes | None:
    """None if it is not what the entry's hash vouches for."""
    for size, data in reader.rows("SELECT size, CAST(record AS BLOB) FROM entries WHERE id = ?", (entry.id,)):
        try:
            plain: bytes = data if size == len(data) else zlib.decompressobj().decompress(data, limits.RECORD_BYTES)
        except (zlib.error, TypeError):
            return None
        if len(plain) == size and sha256(plain) == entry.record_sha256:
            return plain
    return None
