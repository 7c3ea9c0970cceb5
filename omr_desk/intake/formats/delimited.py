"""CSV, TSV and the clipboard."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import islice, pairwise

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Looks, Position, Sheet, text_cell
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

HeaderScore = Callable[[Sequence[Cell]], int]
Contents = Callable[[HeaderScore, list[str]], list[Sheet]]  # gives a file's sheets, and adds to the notes

_DELIMITERS = "\t;,|:~^"  # of two that fit alike, the first
_DECLARED = lazy_re.compile(r'"?sep=(.)"?[,;\t ]*(?=[\r\n]|$)', re.IGNORECASE)
_CODE_FENCE = lazy_re.compile(r"^```\w*(?=\r?$)", re.MULTILINE)
_WRAPPED = lazy_re.compile(r'="((?:[^"]|"")*+)"')
_RULE = lazy_re.compile(r"[-=+|: ]*")
_DATE = lazy_re.compile(r"[0-9][-./][0-9]{1,2}[-./][0-9]")
_CLIPBOARD_CELL = lazy_re.compile(r'(?:"((?:[^"]|"")*+)"|([^\t\n]*))(\t|\n|\Z)')


class NoTableError(BadInputError):
    """None with the titles that were looked for. Other titles may find one."""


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
    clean = cache(unwrapped)
    is_framed = delimiter == "|" and _is_framed(text[:200_000])
    if '="' in text and not is_framed:
        text = _quote_wrappers(text, delimiter)
    for line, row in _split_framed(text) if is_framed else _split(text, delimiter):
        if len(row) > limits.COLUMNS and any(row[limits.COLUMNS :]):
            raise BadInputError(
                tr("line {line} has more than {limit:,} columns", line=line, limit=limits.COLUMNS)
            )
        rows.append(list(map(clean, row[: limits.COLUMNS])))
        lines.append(line)
    return Sheet(rows, lines, delimiter=delimiter, ends_mid_line=not text.endswith(("\n", "\r")))


def split_column(sheet: Sheet, score: HeaderScore) -> Sheet:
    """A CSV file that was opened with the wrong separator has each line in one cell."""
    start = sheet.rows[: limits.HEADER_SEARCH_ROWS]
    alone = [
        (n, cell) for row in start for n, cell in enumerate(row) if row.count("") == len(row) - 1 and cell
    ]
    if not alone or any(score(row) > 1 for row in start):
        return sheet
    titles = "\n".join(cell for _, cell in alone if isinstance(cell, str))
    delimiter = find_delimiter(titles, score)
    if _fit(titles, delimiter, score)[0] < 2:
        return sheet
    column, rows = min(n for n, _ in alone), []
    for line, row in zip(sheet.lines, sheet.rows, strict=True):
        cells = list(row[column:])
        while cells and cells[-1] == "":
            cells.pop()
        # Where the spreadsheet split at decimal commas, a piece that became a number has lost its zeros.
        pieces = [cell for cell in cells if isinstance(cell, str)]
        if any(row[:column]) or len(pieces) < len(cells) or (len(cells) > 1 and delimiter == ","):
            raise BadInputError(
                tr(
                    "line {line} is split into cells, but the header is not; send the CSV file itself",
                    line=line,
                )
            )
        text = "" if _DECLARED.fullmatch("".join(pieces)) else ",".join(pieces)
        try:
            split = next(csv.reader([_quote_wrappers(text, delimiter)], delimiter=delimiter, strict=True), [])
        except csv.Error:
            raise BadInputError(tr('line {line} has a stray or unclosed quote (")', line=line)) from None
        rows.append([unwrapped(cell) for cell in split[: limits.COLUMNS]])

    def whole_rows(positions: set[Position]) -> set[Position]:
        return {(row, n) for row, _ in positions for n, cell in enumerate(rows[row]) if cell != ""}

    looks = Looks(
        struck=whole_rows(sheet.looks.struck),
        partly_struck=whole_rows(sheet.looks.partly_struck),
        maybe_struck=whole_rows(sheet.looks.maybe_struck),
        hidden_rows=sheet.looks.hidden_rows,
        comments=sheet.looks.comments,
    )
    return sheet._replace(rows=rows, delimiter=delimiter, looks=looks)


def unwrapped(text: str) -> Cell:
    """Exports write ="04109" so that Excel keeps the zero."""
    wrapped = _WRAPPED.fullmatch(text.strip()) if '="' in text else None
    return text_cell(wrapped[1].replace('""', '"') if wrapped else text)


def _quote_wrappers(text: str, delimiter: str) -> str:
    """The separator may stand within ="…"."""
    mark = re.escape(delimiter)
    cell = rf'(?:^|(?<={mark}))(=?)"(?:[^"]|"")*+"(?={mark}|\r|$)'
    return re.sub(
        cell, lambda m: '"' + m[0].replace('"', '""') + '"' if m[1] else m[0], text, flags=re.MULTILINE
    )


def _is_framed(text: str) -> bool:
    """The header counts too, or rows with an empty first and last cell would pass for a frame."""
    lines = [line.strip() for line in text.splitlines() if line.count("|") > 1 and not _RULE.fullmatch(line)]
    return len(lines) > 1 and lines[0].endswith("|") and all(line.startswith("|") for line in lines)


def _split_framed(text: str) -> Iterator[tuple[int, list[str]]]:
    """SAP's lists and Markdown draw a frame round their tables, and quote nothing."""
    bars: list[int] = []  # where the last row had them
    for line, written in enumerate(re.split(r"\r\n|\r|\n", text.rstrip()), 1):
        inner = written.strip()
        if _RULE.fullmatch(inner):
            yield line, []
        elif not inner.startswith("|"):
            yield line, inner.split("|")
        elif not inner.endswith("|"):
            raise BadInputError(tr("line {line} lacks its closing bar; is it cut off?", line=line))
        else:
            own = [bar.start() for bar in re.finditer(r"(?<!\\)\|", inner)]
            # In columns of fixed width, a further bar is part of a text.
            is_lined_up = len(bars) > 4 and own[-1] == bars[-1] and set(own) >= set(bars)
            bars = bars if is_lined_up else own
            yield line, [inner[left + 1 : right].replace("\\|", "|") for left, right in pairwise(bars)]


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
