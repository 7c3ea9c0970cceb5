"""What is kept beside the journal: the inbox's originals, and contacts' personal details."""

import hashlib
from base64 import b64decode, b64encode
from collections.abc import Iterable
from typing import Literal, NamedTuple

from omr_desk.market.language import tr
from omr_desk.store.backend import Backend
from omr_desk.store.entry import StoreError

_PART = 24_000  # bytes in a row, so that copying a batch of rows needs little memory


class Detail(NamedTuple):
    company: str
    name: str
    kind: Literal["phone", "email"]
    value: str


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def keep_original(database: Backend, data: bytes) -> str:
    database.require_side_tables()
    digest = digest_of(data)
    if not database.query("SELECT 1 FROM originals WHERE hash = ? LIMIT 1", [digest]):
        parts = (b64encode(data[start : start + _PART]).decode() for start in range(0, len(data), _PART))
        database.insert("originals", ((digest, n, part) for n, part in enumerate(parts)))
    return digest


def original(database: Backend, digest: str) -> bytes:
    rows = database.query("SELECT data FROM originals WHERE hash = ? ORDER BY part", [digest])
    try:
        data = b"".join(b64decode(part) for (part,) in rows)
    except (ValueError, TypeError):
        data = None
    if data is None or digest_of(data) != digest:
        raise StoreError(tr("The original with the hash {hash} has been changed or removed.", hash=digest))
    return data


def seen_marks(database: Backend, place: str) -> set[str]:
    return {mark for (mark,) in database.query("SELECT mark FROM inbox_seen WHERE place = ?", [place])}


def note_seen(database: Backend, place: str, mark: str) -> None:
    database.insert("inbox_seen", [(place, mark)])


def details(database: Backend) -> list[Detail]:
    if not database.has_side_tables:
        return []
    rows = database.recall("SELECT * FROM contact_details ORDER BY company, name, kind", needed=False)
    return [
        Detail(company, name, kind, each) for company, name, kind, all_ in rows for each in all_.split("\n")
    ]


def replace_details(database: Backend, old: Iterable[Detail], new: Iterable[Detail]) -> None:
    """Of one person. A row holds all of one kind, a line each, so that they keep their order."""
    database.require_side_tables()
    for person in {each[:2] for each in old}:
        database.query("DELETE FROM contact_details WHERE company = ? AND name = ?", person)
    rows: dict[tuple[str, str, str], list[str]] = {}
    for each in new:
        rows.setdefault(each[:3], []).append(each.value)
    database.insert("contact_details", ((*key, "\n".join(values)) for key, values in rows.items()))
