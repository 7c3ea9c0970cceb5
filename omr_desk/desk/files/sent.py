"""A deal as files have given it: its fingerprint, and how one version differs from the next."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

from msgspec.structs import asdict, replace

from omr_desk.desk.state.record import Held
from omr_desk.market.companies import name_key
from omr_desk.market.exact import plain
from omr_desk.market.report import FILE_FLAGS, Report
from omr_desk.store.entry import sha256

NameKey = Callable[[str], str]

_UNHASHED = ("id", "number", "reference", "cancelled")
_OF_THE_SENDING = ("id", "number", "reported_at", "contact", "channel", "flags", "reference", "cancelled")
_FACTS = tuple(name for name in Report.__struct_fields__ if name not in _OF_THE_SENDING)


@dataclass(frozen=True, eq=False)
class Sent:
    """A report that came from a file."""

    report: Report  # as it stands, with what people have changed
    versions: Sequence[tuple[str, Report]]  # the origin and wording of each row for it, the latest last
    batch: str  # shared by the rows of a file, and of the files that repeat it
    cancelled: bool = False  # by its source
    voided: bool = False  # by the desk
    late: bool = False  # it came after sign-off

    @classmethod
    def of(cls, held: Held) -> "Sent":
        cancelled = held.withdrawn or held.report.cancelled
        return cls(held.report, held.sent, held.batch, cancelled, bool(held.voided), held.after_sign_off)

    @property
    def last(self) -> Report:
        return self.versions[-1][1]

    @property
    def reference(self) -> str:
        return number_key(self.last.reference or self.report.reference)

    def is_later_than(self, row: Report) -> bool:
        """Only where both files state a time of receipt."""
        origin, last = self.versions[-1]
        if not (row.reported_at and last.reported_at and row.reported_at < last.reported_at):
            return False
        return origin_of(last) == origin

    def amended(self, row: Report, key: NameKey) -> Report:
        """Takes what the source changed, and keeps the desk's other edits and the time of first receipt."""
        old = self.report
        changes = {name: getattr(row, name) for name in differing(self.last, row, key)}
        if "price" in changes or "differential" in changes:
            changes |= {"price": row.price, "differential": row.differential}
        if "loading_from" in changes or "loading_to" in changes:
            changes |= {"loading_from": row.loading_from, "loading_to": row.loading_to}
        if "note" in changes:
            own = (flag for flag in old.flags if flag.code not in FILE_FLAGS)
            changes["flags"] = (*own, *row.flags)
        new = replace(old, **changes)
        if not differing(old, new, key):
            return old
        is_assumed = old.reported_at is not None and old.reported_at == old.traded_at
        received = new.traded_at if is_assumed else old.reported_at
        return replace(new, reported_at=received, reference=row.reference or old.reference)


def number_key(number: str) -> str:
    """A spreadsheet drops the zeros of 004712. Those of 0007 stay, or it would pass for a running number."""
    key = name_key(number)
    return bare if key.isdecimal() and len(bare := key.lstrip("0")) > 3 else key


def differing(one: Report, other: Report, key: NameKey) -> list[str]:
    """The fields in which two wordings describe a deal differently."""
    pairs = zip(_FACTS, facts(one, key), facts(other, key), strict=True)
    return [name for name, this, that in pairs if this != that]


def facts(report: Report, key: NameKey) -> tuple[Any, ...]:
    values = (getattr(report, name) for name in _FACTS)
    return tuple(key(value) if isinstance(value, str) else value for value in values)


def origin_of(report: Report) -> str:
    """The same for the same row, however it was spelled or saved. Stored, so it must never change."""
    told = {}
    for name, value in asdict(report).items():
        if isinstance(value, Decimal):
            value = plain(value)
        elif isinstance(value, datetime):
            value = value.astimezone(UTC)
        elif name == "flags":
            value = tuple(flag for flag in value if flag.code not in FILE_FLAGS)
        if name not in _UNHASHED and value not in (None, "", False, ()):
            told[name] = name_key(str(value))
    return sha256(repr(sorted(told.items())))[:32]
