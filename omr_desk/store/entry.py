"""A journal entry, and the hash that chains it to the one before."""

import hashlib
import json
from collections.abc import Sequence
from datetime import date, datetime
from functools import lru_cache
from json.encoder import encode_basestring_ascii
from typing import Any, NamedTuple

import msgspec

from omr_desk.market.clock import german
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import INLAND
from omr_desk.store.events import EVENTS, Event

GENESIS = "0" * 64
_as_array = json.JSONEncoder(separators=(",", ":"), default=repr).encode


class StoreError(DeskError):
    """The store cannot be opened, read or written. The message says what to do."""


class NoStoreError(StoreError):
    """Nothing is there yet, so one may be made."""


class OutOfReachError(StoreError):
    """The shared store does not answer, or another desk holds it. That passes, so a new row can wait."""

    tried_at: datetime | None = None  # when the action began, which was seconds before it was given up


class LoginRefusedError(OutOfReachError):
    """The server wants another password. New rows can wait, but trying again only risks a lock-out."""


class UnansweredError(OutOfReachError):
    """The connection went during a commit, so the entries may be stored or not."""

    entries: Sequence["Entry"] = ()


def sha256(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()


@lru_cache(64)  # the rows of an import share theirs
def _moment(at: str) -> datetime:
    return german(datetime.fromisoformat(at))


class Entry(NamedTuple):
    """One row of the journal, exactly as stored, so that the hash never depends on how it is decoded."""

    seq: int
    at: str  # UTC, ISO 8601
    account: str
    action: str
    day: str  # empty for an entry about the desk as a whole
    subject: str
    body: str  # JSON
    reason: str
    previous: str
    hash: str
    desk: str = INLAND

    @property
    def moment(self) -> datetime:
        return _moment(self.at)

    @property
    def trade_day(self) -> date | None:
        return date.fromisoformat(self.day) if self.day else None

    @property
    def rightful_hash(self) -> str:
        # Format 1 had one desk and no such column.
        covered: tuple[Any, ...] = self[:9] if self.desk == INLAND else (*self[:9], self.desk)
        try:  # the same text as below, in half the time
            return sha256(f"[{self.seq:d},{','.join(map(encode_basestring_ascii, covered[1:]))}]")
        except (TypeError, ValueError):  # in a file that was tampered with, a cell can be of any type
            return sha256(_as_array(covered))

    def event(self) -> Event:
        try:
            return msgspec.json.decode(self.body, type=EVENTS[self.action])
        except (KeyError, TypeError, msgspec.DecodeError) as error:
            raise StoreError(
                tr(
                    "Journal entry {number} ({action}) cannot be read: {cause}. "
                    "Run “omr-desk verify”, and restore a backup if it finds damage.",
                    number=self.seq,
                    action=self.action,
                    cause=error,
                )
            ) from None
