"""From a path to rows: the one way in for every kind of file."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

from omr_desk.intake import limits
from omr_desk.intake.cells import Cell, Sheet, Unreadable, quoted
from omr_desk.intake.decoding import decode
from omr_desk.intake.delimited import read_delimited
from omr_desk.intake.headers import Header, Layout, find_header
from omr_desk.intake.loaded import Problem, Reading
from omr_desk.intake.table import Cells, Table
from omr_desk.intake.workbook import is_workbook, read_workbook
from omr_desk.market.errors import BadInputError
from omr_desk.market.report import FieldError

T = TypeVar("T")

# Takes a row's cells and its number, and gives what the row holds or raises FieldError.
RowReader = Callable[[Cells, int], Iterable[T]]


def read_file(
    path: Path,
    layouts: Sequence[Layout],
    reader_for: Callable[[Table], RowReader[T]],
    prepare: Callable[[Sheet], Sheet] = lambda sheet: sheet,
) -> Reading[T]:
    """Raises only where the file as a whole is at fault. Bad rows are among the reading's problems."""
    reading: Reading[T] = Reading(path.name or str(path))
    try:
        sheets = [prepare(sheet) for sheet in _sheets(path, layouts, reading.notes)]
        tables = _tables(sheets, layouts, reading.notes)
        if sum(len(table.rows) for table in tables) > limits.ROWS:
            raise BadInputError(f"the file has more than {limits.ROWS:,} rows; split it")
    except BadInputError as error:
        raise BadInputError(f"{reading.name}: {error}") from error
    before = 0
    for table in tables:
        _read_rows(table, reader_for(table), before, reading)
        reading.notes += [_on_sheet(table.sheet, note) for note in table.notes]
        before += len(table.rows)
    if not before:
        reading.notes.append("the file has a header but no rows")
    return reading


def _read_rows(table: Table, read: RowReader[T], before: int, reading: Reading[T]) -> None:
    sheet = f"sheet {quoted(table.sheet.name)}, " if table.sheet.name else ""
    for number, (line, cells, fault) in enumerate(table.rows, before + 1):
        if len(reading.problems) >= limits.PROBLEMS:
            return
        place = f"{reading.name}, row {number} ({sheet}line {line})"
        if fault:
            reading.problems.append(Problem(number, place, "", fault))
            continue
        try:
            if Unreadable in map(type, cells.values()):
                raise next(FieldError(n, c.cause) for n, c in cells.items() if isinstance(c, Unreadable))
            for row in read(cells, number):
                reading.add(row, place)
        except FieldError as error:
            reading.problems.append(Problem(number, place, table.column_name(error.field, line), str(error)))


def _sheets(path: Path, layouts: Sequence[Layout], notes: list[str]) -> list[Sheet]:
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except FileNotFoundError:
        raise BadInputError(f"there is no such file in {path.absolute().parent}") from None
    except (OSError, ValueError) as error:
        reason = "it is a folder" if path.is_dir() else getattr(error, "strerror", None) or error
        raise BadInputError(f"the file cannot be read: {reason}") from None
    if len(data) > limits.FILE_BYTES:
        raise BadInputError(f"the file is larger than {limits.FILE_BYTES // 10**6} MB; split it")
    if is_workbook(data):
        return read_workbook(data)

    def score(row: Sequence[Cell]) -> int:
        return max(len(layout.found_in(row)) for layout in layouts)

    return [read_delimited(decode(data, notes), score)]


def _tables(sheets: list[Sheet], layouts: Sequence[Layout], notes: list[str]) -> list[Table]:
    headers = [
        (sheet, find_header(sheet, layouts))
        for sheet in sheets
        if any(cell != "" for row in sheet.rows for cell in row)
    ]
    if not headers:
        raise BadInputError("the file is empty")
    best_sheet, best = max(headers, key=lambda pair: pair[1].rank)
    if best.missing:
        raise BadInputError(_on_sheet(best_sheet, _no_header(best_sheet, best)))
    tables = []
    for sheet, header in headers:
        # So nearly a header that its rows are meant to count.
        if header.missing and len(header.layout.required) - len(header.missing) >= 4:
            raise BadInputError(_on_sheet(sheet, _no_header(sheet, header)))
        # A lone "Name" on a cover sheet does not make it a list of companies.
        if header.missing or len(header.found) == 1 < len(best.found):
            lack = _lacks(header) if header.missing and len(header.found) > 1 else "it has no header"
            notes.append(f"sheet {quoted(sheet.name)} was not read as {layouts[0].what}: {lack}")
            continue
        try:
            table = Table(sheet, header)
            if sheet.hidden and table.rows:
                raise BadInputError("it is hidden, but has rows; show it to have them read, or delete it")
        except BadInputError as error:
            raise BadInputError(_on_sheet(sheet, str(error))) from error
        if len(headers) > 1:
            count = len(table.rows)
            notes.append(f"read {count} row{'' if count == 1 else 's'} from sheet {quoted(sheet.name)}")
        tables.append(table)
    return tables


def _lacks(header: Header) -> str:
    return "the header has no column " + " and no column ".join(f"“{name}”" for name in header.missing)


def _no_header(sheet: Sheet, header: Header) -> str:
    if len(header.found) < 2:
        needed = ", ".join(group[0] for group in header.layout.required)
        return f"no header was found; a file of {header.layout.what} needs the columns {needed}"
    titles = sheet.rows[header.row]
    unknown = [quoted(title) for title in titles if title != "" and not header.layout.recognise(title)]
    hint = f" (not understood: {', '.join(unknown[:8])})" if unknown else ""
    return f"line {sheet.lines[header.row]}: {_lacks(header)}{hint}"


def _on_sheet(sheet: Sheet, message: str) -> str:
    return f"sheet {quoted(sheet.name)}: {message}" if sheet.name else message
