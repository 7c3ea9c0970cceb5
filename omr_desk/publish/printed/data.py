"""What a CSV or JSON file holds. Spacing, line ends and a byte order mark are no part of it."""

import csv
import io
import json
import re
from collections.abc import Iterator
from decimal import Decimal

from omr_desk.market.exact import plain
from omr_desk.publish.printed.item import Item

_NUMBER = re.compile(r"-?\d+(\.\d+)?", re.ASCII)


def csv_rows(content: bytes) -> list[list[str]]:
    try:
        return list(filter(None, csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))))
    except csv.Error as error:
        raise ValueError("no CSV") from error


def in_csv(content: bytes) -> list[Item]:
    """A spreadsheet may have sorted the rows, and dropped a number's last zeros."""
    header, *rows = csv_rows(content)
    value = header.index("value")
    items = (
        Item(",".join(row[:value]), ",".join(map(_shortest, row[value:])), len(row[:value])) for row in rows
    )
    return [Item("", ",".join(header)), *sorted(items)]


def _shortest(cell: str) -> str:
    return plain(Decimal(cell)) if _NUMBER.fullmatch(cell) else cell


class _Members(list[tuple[str, object]]):
    """Not a dict, which would hide a member that is given twice."""


def in_json(content: bytes) -> list[Item]:
    try:
        return sorted(_leaves("", json.loads(content.decode("utf-8-sig"), object_pairs_hook=_Members)))
    except RecursionError as error:
        raise ValueError("too deep") from error


def _leaves(path: str, value: object) -> Iterator[Item]:
    if isinstance(value, _Members) and value:
        for name, member in value:
            yield from _leaves(f"{path}/{name.replace('~', '~0').replace('/', '~1')}", member)
    elif isinstance(value, list) and value:
        for index, member in enumerate(value):
            yield from _leaves(f"{path}/{index}", member)
    else:
        yield Item(path, json.dumps(value, ensure_ascii=False))
