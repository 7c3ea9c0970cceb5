"""From a document to rows: the one way in for every kind of file."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from datetime import date, datetime, time
from decimal import Decimal
from typing import Generic, TypeVar

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Sheet, Unreadable, as_name, quoted, text_cell
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import AS_IT_IS, Instructions, OpenQuestion
from omr_desk.intake.labels import field_label
from omr_desk.intake.loaded import Problem, Reading
from omr_desk.intake.questions import Questions
from omr_desk.intake.tables.columns import Header, find_header
from omr_desk.intake.tables.fields import CellError
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.table import Cells, Row, Setting, Table
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import display, tr, translated
from omr_desk.market.progress import Progress, unwatched
from omr_desk.market.report import FieldError

T = TypeVar("T")

# Takes a row's cells and its number, and gives what the row holds. Raises FieldError, or a group of them.
RowReader = Callable[[Cells, int], Iterable[T]]


class Reader(ABC, Generic[T]):
    """Reads one kind of file, once. The preview and the command line know a kind only through this."""

    layouts: Sequence[Layout]

    def prepare(self, sheet: Sheet) -> Sheet:
        return sheet

    def take_given(self, name: str, text: str) -> str:
        """What is given for all rows, as a cell would hold it. Raises BadInputError."""
        return as_name(text_cell(text))

    def suggestions(self, name: str) -> Sequence[str]:
        """What may be given for a field."""
        return ()

    def table(self, sheet: Sheet, header: Header, told: Instructions, setting: Setting) -> Table:
        return Table(sheet, header, told, setting)

    @abstractmethod
    def rows(self, table: Table) -> RowReader[T]: ...

    def finish(self, reading: Reading[T]) -> None:
        return

    def value(self, rows: Sequence[T], name: str) -> object:
        """A field of what one line gave, for the preview. None where they have no such field."""
        return getattr(rows[0], name, None)

    def shown(self, rows: Sequence[T], name: str) -> str | None:
        value = self.value(rows, name)
        if isinstance(value, bool):
            return tr("yes") if value else tr("no")
        if isinstance(value, datetime | time):
            clock = "%H:%M:%S" if value.second else "%H:%M"
            return display(value, f"%d %b %Y {clock}" if isinstance(value, datetime) else clock)
        if isinstance(value, date | Decimal):
            return display(value, "%d %b %Y" if isinstance(value, date) else "f")
        return None if value is None else display(value)


def read_file(
    document: Document, reader: Reader[T], told: Instructions = AS_IT_IS, progress: Progress = unwatched
) -> Reading[T]:
    """Whatever is wrong is in the reading, beside what could be read."""
    return read_rows(lay_out(document, reader, told), reader, progress)


def headers_in(document: Document, reader: Reader[T], told: Instructions) -> list[tuple[Sheet, Header]]:
    def score(row: Sequence[Cell]) -> int:
        return max(len(layout.found_in(row, told.columns)) for layout in reader.layouts)

    sheets = [reader.prepare(sheet) for sheet in document.sheets(score)]
    headers = [
        (sheet, find_header(sheet, reader.layouts, told))
        for sheet in sheets
        if any(cell != "" for row in sheet.rows for cell in row)
    ]
    if not headers:
        raise BadInputError(tr("the file is empty"))
    return headers


def lay_out(document: Document, reader: Reader[T], told: Instructions) -> Reading[T]:
    """The tables and their columns, with no row read yet."""
    reading: Reading[T] = Reading(document.name)
    fields = {"", *(name for layout in reader.layouts for name in layout.titles)}
    given = {}
    for name in (name for layout in reader.layouts for name in layout.givable if told.given.get(name)):
        try:
            given[name] = reader.take_given(name, told.given[name])
        except BadInputError as error:
            reading.fault = OpenQuestion("given", f"{field_label(name)}: {error}", name)
    told = replace(
        told,
        columns={title: name for title, name in told.columns.items() if name in fields},
        given={name: text for name, text in given.items() if text},
    )
    try:
        headers = headers_in(document, reader, told)
        reading.notes += document.notes
        _add_tables(headers, reader, told, reading)
        if sum(len(table.rows) for table in reading.tables) > limits.ROWS:
            raise BadInputError(tr("the file has more than {limit:,} rows; split it", limit=limits.ROWS))
    except BadInputError as error:
        reading.fault, reading.tables = error, []
    _list_questions(reading)
    return reading


def read_rows(reading: Reading[T], reader: Reader[T], progress: Progress) -> Reading[T]:
    if reading.fault:
        return reading
    number, total = 0, sum(len(table.rows) for table in reading.tables)
    for table in reading.tables:
        read, sheet = reader.rows(table), table.sheet.name and quoted(table.sheet.name)
        for row in table.rows:
            progress(number, total)
            number += 1
            if row.left_out or len(reading.problems) >= limits.PROBLEMS:
                continue
            if sheet:
                place = tr(
                    "{file}, row {number} (sheet {sheet}, line {line})",
                    file=reading.name,
                    number=number,
                    sheet=sheet,
                    line=row.line,
                )
            else:
                place = tr(
                    "{file}, row {number} (line {line})", file=reading.name, number=number, line=row.line
                )
            if row.fault:
                reading.problems.append(Problem(number, place, "", row.fault))
                continue
            try:
                _check_readable(row)
                for made in read(row.cells, number):
                    reading.add(made, number, place)
            except* FieldError as errors:
                reading.problems += [
                    _problem(table, row, number, place, error)
                    for error in errors.exceptions
                    if isinstance(error, FieldError)
                ]
        reading.notes += [_on_sheet(table.sheet, note) for note in table.notes]
    if not total:
        reading.notes.append(tr("the file has a header but no rows"))
    reader.finish(reading)
    _list_questions(reading)
    return reading


def _list_questions(reading: Reading[T]) -> None:
    """None before the columns are known, since most would be about columns that are yet to be assigned."""
    if reading.tables and not reading.fault:
        reading.questions = list(reading.tables[0].questions.asked.values())


def _check_readable(row: Row) -> None:
    if Unreadable in map(type, row.cells.values()):
        errors = [
            FieldError(name, cell.cause) for name, cell in row.cells.items() if isinstance(cell, Unreadable)
        ]
        raise ExceptionGroup("unreadable", errors)


def _problem(table: Table, row: Row, number: int, place: str, error: FieldError) -> Problem:
    problem = Problem(number, place, table.column_name(error.field, row.line), str(error), error.field)
    if isinstance(error, CellError) and (error.question != "given" or error.about in table.layout.givable):
        return problem._replace(question=error.question, about=error.about)
    return problem


def _add_tables(
    headers: list[tuple[Sheet, Header]], reader: Reader[T], told: Instructions, reading: Reading[T]
) -> None:
    has_siblings = sum(not header.missing for _, header in headers) > 1
    setting = Setting(Questions(told.answers), reading.name, has_siblings, reading.tables)
    best = max((header for _, header in headers), key=lambda header: header.rank)
    for sheet, header in headers:
        # So nearly a header that its rows are meant to count.
        nearly = len(header.layout.required) - len(header.missing) >= 4
        # A lone "Name" on a cover sheet does not make it a list of companies.
        if header is not best and (
            (header.missing and not nearly) or len(header.found) == 1 < len(best.found)
        ):
            lack = _lacks(header) if header.missing and len(header.found) > 1 else tr("it has no header")
            reading.notes.append(
                tr(
                    "sheet {name} was not read as {what}: {lack}",
                    name=quoted(sheet.name),
                    what=translated(best.layout.what),
                    lack=lack,
                )
            )
            continue
        try:
            table = reader.table(sheet, header, told, setting)
            if sheet.hidden and table.rows:
                raise BadInputError(tr("it is hidden, but has rows; show it to have them read, or delete it"))
        except BadInputError as error:
            raise BadInputError(_on_sheet(sheet, str(error))) from error
        reading.tables.append(table)
        doubt = _no_header(table, header) if header.missing else next(iter(table.doubts), None)
        if doubt and not reading.fault:
            reading.fault = OpenQuestion(doubt.question, _on_sheet(sheet, str(doubt)), doubt.about)
        if len(headers) > 1:
            count, name = len(table.rows), quoted(sheet.name)
            reading.notes.append(
                tr("read 1 row from sheet {name}", name=name)
                if count == 1
                else tr("read {count} rows from sheet {name}", count=count, name=name)
            )


def _lacks(header: Header) -> str:
    first, *others = (f"“{name}”" for name in header.missing)
    if not others:
        return tr("the header has no column {name}", name=first)
    return tr("the header has no column {name}, nor {others}", name=first, others=", ".join(others))


def _no_header(table: Table, header: Header) -> OpenQuestion:
    sheet, layout = table.sheet, header.layout
    if len(header.found) < 2:
        needed = ", ".join(group[0] for group in layout.required)
        return OpenQuestion(
            "column",
            tr(
                "no header was found; a file of {what} needs the columns {needed}",
                what=translated(layout.what),
                needed=needed,
            ),
        )
    lack = tr("line {line}: {lack}", line=sheet.lines[max(header.row, 0)], lack=_lacks(header))
    read = {column.position for column in table.columns.values()}
    unknown = [
        quoted(t)
        for n, t in enumerate(header.titles)
        if t != "" and n not in read and not layout.passes_over(t)
    ]
    if unknown:
        lack = tr("{lack} (not understood: {titles})", lack=lack, titles=", ".join(unknown[:8]))
    group = next(group for group in layout.required if group[0] == header.missing[0])
    givable = [name for name in group if name in layout.givable]
    return OpenQuestion("given", lack, givable[0]) if givable else OpenQuestion("column", lack, group[0])


def _on_sheet(sheet: Sheet, message: str) -> str:
    return tr("sheet {name}: {message}", name=quoted(sheet.name), message=message) if sheet.name else message
