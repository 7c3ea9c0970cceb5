"""Market inputs: the exchange rates, futures, barges, freight and adjustments that figures lean on."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from datetime import date, time
from decimal import Decimal
from operator import attrgetter

from msgspec import Struct

from omr_desk.market.vocabulary import shipped_vocabulary


class MarketInput(Struct, frozen=True, kw_only=True, omit_defaults=True):
    day: date
    at: time | None = None  # German time
    series: str
    key: str = ""
    value: Decimal
    tonnes: Decimal | None = None  # Rhine fixtures, bids and offers only
    loading: date | None = None
    origin: str = ""  # the series of another desk, where its signature gave the value

    @property
    def holds(self) -> str:
        return shipped_vocabulary().series[self.series].holds

    @property
    def slot(self) -> Hashable:
        """A later input in the same slot replaces the earlier one."""
        return self if self.holds == "quote" else (self.day, self.at, self.series, self.key)


class Inputs:
    """Inputs by series and key, oldest first."""

    def __init__(self, inputs: Iterable[MarketInput] = ()) -> None:
        self._rows: dict[tuple[str, str], list[MarketInput]] = defaultdict(list)
        latest = {row.slot: row for row in inputs}
        # A value given with no time is the day's own, so it sorts after those taken during the day.
        for row in sorted(latest.values(), key=lambda r: (r.day, r.at or time.max, r.series, r.key, r.value)):
            self._rows[row.series, row.key].append(row)

    def __iter__(self) -> Iterator[MarketInput]:
        return (row for _, rows in sorted(self._rows.items()) for row in rows)

    def between(self, first: date, last: date) -> Iterator[MarketInput]:
        day = attrgetter("day")
        for _, rows in sorted(self._rows.items()):
            yield from rows[bisect_left(rows, first, key=day) : bisect_right(rows, last, key=day)]

    def keys(self, series: str) -> list[str]:
        return sorted(key for name, key in self._rows if name == series)

    def rows(self, series: str, key: str = "") -> list[MarketInput]:
        return self._rows.get((series, key), [])

    def latest(self, series: str, key: str, day: date) -> MarketInput | None:
        """The newest row dated `day` or before."""
        return next((row for row in reversed(self.rows(series, key)) if row.day <= day), None)

    def on(self, series: str, key: str, day: date) -> Decimal | None:
        """The day's own value. An older one is never passed off as today's."""
        row = self.latest(series, key, day)
        return row.value if row and row.day == day else None
