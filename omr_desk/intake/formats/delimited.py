"""CSV, TSV and the clipboard."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Sheet, text_cell
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

HeaderScore = Callable[[Sequence[Cell]], int]

_DELIMITERS = "\t;,|:~^"  # of two that fit alike, the first
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*(?=[\r\n]|$)', re.IGNORECASE)
_CODE_FENCE = re.compile(r"^```\w*(?=\r?$)", re.MULTILINE)
_DATE = re.compile(r"[0-9][-./][0-9]{1,2}[-./][0-9]")
_CLIPBOARD_CELL = re.compile(r'(?:"((?:[^"]|"")*+)"|([^\t\n]*))(\t|\n|\Z)')


def find_delimiter(text: str, score: HeaderScore) -> str:
    """The one that yields the best header, so commas within cells cannot mislead."""
    start = _CODE_FENCE.sub("", text[:200_000])
    if declared := _DECLARED.match(start):
        if declared[1] in '"\r ':
            raise BadInputError(tr("the first line, sep=, names no usable separator"))
        return declared[1]
    present = [candidate for candidate in _DELIMITERS if candidate in start] or [","]
    return max(present, key=lambda candidate: _fit(start, candidate, score))


def read_delimited(text: str, delimiter: str) -> Sheet:
    if max(text.count("\n"), text.count("\r")) > limits.ROWS + limits.HEADER_SEARCH_ROWS:
        raise BadInputError(tr("the file has more than {limit:,} rows; split it", limit=limits.ROWS))
    if "```" in text:
        text = _CODE_FENCE.sub("", text)
    if declared := _DECLARED.match(text):
        text = text[declared.end() :]
    rows, lines = [], []
    clean = cache(text_cell)
    for line, row in _split(text, delimiter):
        if len(row) > limits.COLUMNS and any(row[limits.COLUMNS :]):
            raise BadInputError(
                tr("line {line} has more than {limit:,} columns", line=line, limit=limits.COLUMNS)
            )
        rows.append(list(map(clean, row[: limits.COLUMNS])))
        lines.append(line)
    return Sheet(rows, lines, delimiter=delimiter, ends_mid_line=not text.endswith(("\n", "\r")))


def _fit(text: str, delimiter: str, score: HeaderScore) -> tuple[int, int, int]:
    """Known titles first. Where there are none, how many rows have one width, and that width."""
    best = 0
    widths: Counter[int] = Counter()
    with suppress(csv.Error):
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        for row in islice(reader, limits.HEADER_SEARCH_ROWS):
            best = max(best, score([text_cell(cell) for cell in row[: limits.COLUMNS]]))
            widths[len(row)] += len(row) > 1
    width, count = max(widths.items(), key=lambda pair: pair[1], default=(0, 0))
    return best, count, width if count else 0


def _split(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    line = 1
    try:
        for row in reader:
            if reader.line_num > line and any(_holds_a_row(cell, delimiter, len(row)) for cell in row):
                raise csv.Error
            yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        is_too_long = "field limit" in str(error)  # not translated: the csv module's words
        if is_too_long:
            raise BadInputError(
                tr(
                    "line {line} has a cell longer than {limit:,} characters, "
                    "or a quote that is never closed",
                    line=line,
                    limit=limits.CELL_LENGTH,
                )
            ) from None
        raise BadInputError(tr('line {line} has a stray or unclosed quote (")', line=line)) from None


def _holds_a_row(cell: str, delimiter: str, width: int) -> bool:
    """Two stray quotes, such as ditto marks, make one cell of everything between them."""
    spans_lines = "\n" in cell or "\r" in cell
    return spans_lines and cell.count(delimiter) >= max(width - 1, 2) and _DATE.search(cell) is not None


def split_clipboard(text: str) -> list[list[str]]:
    """The rows of a block copied from a spreadsheet."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    rows: list[list[str]] = []
    row: list[str] = []
    position = 0
    while position < len(text) or row:
        match = _CLIPBOARD_CELL.match(text, position)
        assert match is not None  # the second branch takes anything
        row.append(match[2] if match[1] is None else match[1].replace('""', '"'))
        position = match.end()
        if match[3] != "\t":
            rows.append(row)
            row = []
    while len(rows) > 1 and not any(rows[-1]):
        rows.pop()
    return rows
