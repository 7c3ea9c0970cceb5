"""Which rows of a file repeat, change or cancel a deal of an earlier file."""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date, time, timedelta
from functools import cached_property
from typing import Literal, NamedTuple

from omr_desk.desk.files.sent import NameKey, Sent, differing, facts, number_key, origin_of
from omr_desk.market.companies import name_key
from omr_desk.market.report import Report
from omr_desk.store.entry import sha256

_DAYS_MOVED = 7  # how far a corrected trade date is looked for
_DAYS_REVERSED = 35  # a reversal may wait for the month's end
_ASPECTS = {
    "trade_time": "time",
    "product": "product",
    "location": "location",
    "buyer": "parties",
    "seller": "parties",
    "price": "price",
    "differential": "price",
    "volume": "volume",
}

State = Literal["new", "known", "changed", "cancelled"]
# Why a row that differs from its deal is not taken, or why a new one may not be new
Remark = Literal["", "outdated", "gone", "voided", "late", "alike", "unmatched"]


class Fate(NamedTuple):
    state: State
    origin: str
    earlier: Sent | None = None
    amended: Report | None = None  # of a changed deal
    remark: Remark = ""

    @property
    def is_amendment(self) -> bool:
        return self.state in ("changed", "cancelled")


class Comparison:
    """Pairs each row with at most one earlier deal, the surest kinds of pair first."""

    def __init__(
        self,
        rows: Sequence[Report],
        sent_on: Callable[[date], Iterable[Sent]],
        key: NameKey = name_key,
        further: Container[int] = (),
    ) -> None:
        """The rows in `further` are said to be no change of an earlier deal."""
        self._rows, self._key = rows, key
        self._origins = [origin_of(row) for row in rows]
        self._days = {row.trade_date for row in rows}
        self._earlier = [sent for day in sorted(self._days) for sent in sent_on(day)]
        self._pairs: dict[int, Sent] = {}
        self._taken: set[Sent] = set()
        self._repeated: set[str] = set()  # the batches that this file is a later state of
        self._near: dict[int, Sent] = {}
        self._pair_unchanged()
        days = _days_around(rows[index] for index in self._open()) - self._days
        self._earlier += [sent for day in sorted(days) for sent in sent_on(day)]
        if self._earlier:
            self._pair_changed(further)
        self.fates = [self._fate(index) for index in range(len(rows))]
        self.batch = min(self._repeated, default=sha256("".join(self._origins))[:12])

    @property
    def missing(self) -> list[Sent]:
        """Standing deals that the list had, and no longer has although it still covers their day."""
        covered = {(self._key(row.source), row.trade_date) for row in self._rows if not row.cancelled}
        return [
            sent
            for sent in self._free()
            if sent.batch in self._repeated
            and (self._key(sent.last.source), sent.last.trade_date) in covered
            and not (sent.cancelled or sent.voided)
        ]

    def _open(self) -> list[int]:
        return [index for index in range(len(self._rows)) if index not in self._pairs]

    def _free(self) -> list[Sent]:
        return [sent for sent in self._earlier if sent not in self._taken]

    def _take(self, index: int, sent: Sent) -> None:
        self._pairs[index] = sent
        self._taken.add(sent)

    def _pair_unchanged(self) -> None:
        by_origin: dict[str, list[Sent]] = defaultdict(list)
        for sent in self._earlier:
            for origin in dict(sent.versions):
                by_origin[origin].append(sent)
        self._pair_equal(lambda index: by_origin.get(self._origins[index], ()))
        self._repeated = {sent.batch for sent in self._taken}
        if not (self._open() and self._free()):
            return
        # The same deal in a mail of another hour, or under another of a company's names
        by_facts: dict[Hashable, list[Sent]] = defaultdict(list)
        for sent in self._free():
            for each in {facts(version, self._key) for _, version in sent.versions}:
                by_facts[each].append(sent)
        alike = {index: by_facts.get(facts(self._rows[index], self._key), []) for index in self._open()}
        is_list = bool(self._repeated) or sum(map(bool, alike.values())) > 1
        self._pair_equal(lambda index: alike[index] if is_list or _is_marked(self._rows[index]) else ())
        self._repeated = {sent.batch for sent in self._taken}
        # A running number moves on when a row above it is added or taken out.
        numbers = {sent.reference for sent in self._earlier if _is_counter(sent.reference)}
        in_file = {number_key(row.reference) for row in self._rows}
        for index in self._open():
            if _is_counter(number := number_key(self._rows[index].reference)):
                for sent in alike[index]:
                    is_shifted = number in numbers or sent.reference in in_file
                    if is_shifted and sent not in self._taken and _is_counter(sent.reference):
                        self._take(index, sent)
                        break

    def _pair_equal(self, candidates: Callable[[int], Iterable[Sent]]) -> None:
        """Among twins, a cancelled row is first the one that is cancelled already."""
        for same_reference, same_state in ((True, True), (True, False), (False, True), (False, False)):
            for index in self._open():
                row = self._rows[index]
                reference = number_key(row.reference)
                for sent in candidates(index):
                    if sent in self._taken or (same_state and sent.cancelled != row.cancelled):
                        continue
                    if reference == sent.reference or not (same_reference or (reference and sent.reference)):
                        self._take(index, sent)
                        break

    def _pair_changed(self, further: Container[int]) -> None:
        tests: list[tuple[Callable[[Report], Hashable], Callable[[Report, Sent], bool]]] = [
            (self._by_reference, self._is_same_reference),
            (self._by_slot, self._is_same_slot),
            (self._by_shipment, self._is_same_shipment),
            (self._by_amounts, self._is_reversed),
        ]
        for sort, is_same in tests:
            groups: dict[Hashable, list[Sent]] = defaultdict(list)
            for sent in self._free():
                for each in {sort(sent.last), sort(sent.report)} - {None}:
                    groups[each].append(sent)
            offers = []
            for index in self._open():
                row = self._rows[index]
                for n, sent in enumerate(groups.get(sort(row), ()) if index not in further else ()):
                    if (sent.cancelled and not row.cancelled) or not self._may_be(row, sent):
                        continue  # what follows a cancellation is booked anew
                    if is_same(row, sent):
                        distance = abs(row.trade_date - sent.last.trade_date).days
                        rank = (distance, len(self._aspects(row, sent)), sent.cancelled != row.cancelled)
                        offers.append((rank, index, n, sent))
                    elif sort in (self._by_reference, self._by_slot) and self._is_doubtful(row, sent):
                        self._near.setdefault(index, sent)
            for _, index, _, sent in sorted(offers, key=lambda offer: offer[:3]):
                if index not in self._pairs and sent not in self._taken:
                    self._take(index, sent)

    def _aspects(self, row: Report, sent: Sent) -> set[str]:
        return {_ASPECTS[name] for name in differing(sent.last, row, self._key) if name in _ASPECTS}

    def _may_be(self, row: Report, sent: Sent) -> bool:
        if _is_reversal(row):  # a part of a deal, or a deal still to come, is not what it reverses
            is_whole = (row.volume, row.product) == (sent.last.volume, sent.last.product)
            return is_whole and sent.last.trade_date <= row.trade_date
        reference = number_key(row.reference)
        return row.kind == sent.last.kind and not (
            reference and sent.reference and reference != sent.reference
        )

    def _is_doubtful(self, row: Report, sent: Sent) -> bool:
        is_running = _is_counter(number_key(row.reference)) and len(self._aspects(row, sent)) > 2
        return row.trade_date == sent.last.trade_date and not (row.cancelled or sent.voided or is_running)

    def _by_reference(self, report: Report) -> Hashable:
        return (self._key(report.source), number_key(report.reference)) if report.reference else None

    def _by_slot(self, r: Report) -> Hashable:
        return r.trade_date, _clock(r), self._market_and_parties(r), self._key(r.buyer)

    def _by_shipment(self, r: Report) -> Hashable:
        return (self._key(r.source), r.trade_date, number_key(r.shipment), r.product) if r.shipment else None

    def _by_amounts(self, r: Report) -> Hashable:
        return self._market_and_parties(r), r.price, r.differential, r.volume

    def _market_and_parties(self, r: Report) -> Hashable:
        parties = frozenset(map(self._key, (r.buyer, r.seller)))
        return self._key(r.source), r.product, r.place, r.versus, parties

    @cached_property
    def _shared_references(self) -> set[Hashable]:
        """Those of an order with several lines, or that are used again day after day."""
        standing = (
            [row for row in self._rows if not row.cancelled],
            [sent.last for sent in self._earlier if not sent.cancelled],
        )
        counts = (Counter(map(self._by_reference, reports)) for reports in standing)
        return {reference for count in counts for reference, uses in count.items() if uses > 1}

    def _is_same_reference(self, row: Report, sent: Sent) -> bool:
        aspects, is_resent = self._aspects(row, sent), sent.batch in self._repeated
        is_shared, is_counter = (
            self._by_reference(row) in self._shared_references,
            _is_counter(sent.reference),
        )
        if _is_reversal(row):
            return aspects <= {"time", "parties"} or not (is_shared or is_counter)
        if row.trade_date != sent.last.trade_date:
            if is_resent and sent.last.trade_date in self._days:
                return len(aspects) <= 1 or not (is_shared or is_counter)
            if is_shared or is_counter:
                return not (aspects or is_shared) and _clock(row) is not None
            is_same_moment = _clock(row) is not None and "time" not in aspects
            return not aspects or (len(aspects) == 1 and (is_same_moment or row.cancelled))
        if is_counter:
            return len(aspects) <= (2 if is_resent or (_clock(row) and "time" not in aspects) else 1)
        if is_resent:
            return True
        if is_shared:
            return _clock(row) is not None and aspects.isdisjoint(("time", "product", "location"))
        return not aspects >= {"product", "price"}  # that is a further line of the order

    def _is_same_slot(self, row: Report, sent: Sent) -> bool:
        """Without a time, only a list that is sent again shows that the row is no further deal."""
        if sent.batch in self._repeated and not row.cancelled:
            return True
        shipments = {number_key(row.shipment), number_key(sent.last.shipment)} - {""}
        if len(shipments) > 1 or (_is_reversal(row) and self._aspects(row, sent)):
            return False
        return _clock(row) is not None or (row.cancelled and not self._aspects(row, sent))

    def _is_same_shipment(self, row: Report, sent: Sent) -> bool:
        aspects = self._aspects(row, sent)
        return ("parties" not in aspects and len(aspects) <= 1) or (
            sent.batch in self._repeated and len(aspects) <= 2
        )

    def _is_reversed(self, row: Report, sent: Sent) -> bool:
        return _is_reversal(row)

    def _fate(self, index: int) -> Fate:
        row, origin, sent = self._rows[index], self._origins[index], self._pairs.get(index)
        if sent is None:
            if (near := self._near.get(index)) and near not in self._taken:
                return Fate("new", origin, near, remark="alike")
            return Fate("new", origin, remark="unmatched" if _is_reversal(row) else "")
        known = Fate("known", origin, sent)
        if row.cancelled:
            if sent.cancelled or sent.voided:
                return known
            return known._replace(remark="late") if sent.late else Fate("cancelled", origin, sent)
        if sent.cancelled:
            return known._replace(remark="gone")
        if origin == sent.versions[-1][0] or (amended := sent.amended(row, self._key)) == sent.report:
            return known
        if sent.is_later_than(row) or any(not differing(old, row, self._key) for _, old in sent.versions):
            return known._replace(remark="outdated")
        if sent.voided or sent.late:
            return known._replace(remark="voided" if sent.voided else "late")
        return Fate("changed", origin, sent, amended)


def _clock(report: Report) -> time | None:
    """Some systems write midnight for a time that they do not have."""
    return None if report.trade_time == time() else report.trade_time


def _is_marked(row: Report) -> bool:
    """Whether anything tells it from a further deal on the same terms."""
    return bool(_clock(row) or row.reference or row.shipment or row.cancelled)


def _is_reversal(row: Report) -> bool:
    return row.cancelled and any(flag.code == "reversal" for flag in row.flags)


def _is_counter(reference: str) -> bool:
    """Such a number may start again in every file."""
    return reference.isdecimal() and len(reference) <= 3


def _days_around(rows: Iterable[Report]) -> set[date]:
    reach = {(row.trade_date, row.cancelled) for row in rows if row.reference or _is_reversal(row)}
    return {other for day, cancelled in reach for other in _mistakable(day, cancelled)}


def _mistakable(day: date, cancelled: bool) -> Iterator[date]:
    for days in range(-_DAYS_REVERSED if cancelled else -_DAYS_MOVED, _DAYS_MOVED + 1):
        yield day + timedelta(days)
    year, month, number = day.year, day.month, day.day
    for slip in (
        (year, number, month),
        *((year + step, month, number) for step in (-1, 1)),
        *((year, month + step, number) for step in (-1, 1)),
    ):
        with suppress(ValueError):
            yield date(*slip)
