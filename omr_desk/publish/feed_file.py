"""The feed: one row for each value, for a subscriber's database."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal, NamedTuple

from omr_desk.market.language import speaking
from omr_desk.publish.csv_file import table_csv
from omr_desk.publish.files import replace_file, suffix_of
from omr_desk.publish.table import Column, Table


class FeedRow(NamedTuple):
    """The first four tell a value from any other. Of two rows for one value, the higher version stands."""

    series: str
    field: str
    period: str
    date: date
    value: Decimal | None  # None where a correction withdrew it
    unit: str
    basis: str
    version: int
    status: Literal["new", "corrected"]


def feed_csv(rows: Iterable[FeedRow]) -> str:
    with speaking("en"):
        return table_csv(Table("", "", [*map(Column, FeedRow._fields)], list(rows)), {})


def write_feed(rows: Iterable[FeedRow], path: Path) -> None:
    suffix_of(path, (".csv",))
    replace_file(path, feed_csv(rows).encode())
