"""A sheet's data rows by field, without its titles, units and totals."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from omr_desk.intake.formats.cells import BLANKS, Cell, Sheet, Unreadable, column_letters, quoted, text_cell
from omr_desk.intake.instructions import Instructions
from omr_desk.intake.labels import field_label
from omr_desk.intake.tables.column_formats import Formats
from omr_desk.intake.tables.columns import NO_HEADER, Header, assign_columns, column_keys
from omr_desk.intake.values.dates import looks_like_date
from omr_desk.intake.values.units import is_unit
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

Cells = Mapping[str, Cell]  # by field, without the empty ones

_TOTAL = re.compile(
    r"(\w*summen?|(ins)?gesamt\w*|(grand |sub-?)?totals?|sum|ergebnis|σ|∑)(?!\w)|.* ergebnis$", re.IGNORECASE
)
_NAMES_A_ROW = ("product", "location", "region", "series")


class Row(NamedTuple):
    line: int
    cells: Cells
    fault: str = ""  # of its shape, not of one cell
    written: Sequence[Cell] = ()  # by position, as mended
    left_out: bool = False


class Table:
    def __init__(self, sheet: Sheet, header: Header, told: Instructions) -> None:
        self.sheet = sheet
        self.layout = header.layout
        self.notes: list[str] = []
        self.titles = header.titles
        self.keys = column_keys(self.titles)
        self.given = {name: told.given[name] for name in self.layout.givable if name in told.given}
        self.missing = header.missing
        titled = [position for position, title in enumerate(self.titles, 1) if title != ""]
        self._named_width = max(titled, default=len(self.titles))
        self.columns, self.doubts = assign_columns(header, told.columns)
        self._places = [
            (name, column.position, {""} if name in self.layout.free_text else BLANKS)
            for name, column in self.columns.items()
        ]
        if header.row == NO_HEADER:
            self.notes.append(tr("there is no header, so every line is read as data"))
        else:
            self._check_above(header.row)
            if told.columns and not self.layout.found_in(self.titles, told.columns):
                # Columns go by letter alone, and a line of words may be titles or data.
                note = tr(
                    "line {line} was taken as the header; if it is data, put titles above it",
                    line=sheet.lines[header.row],
                )
                self.notes.append(note)
        self.rows = self._data_rows(header.row + 1)
        self._note_other_columns(header.row + 1)
        clues = self._mend(told)
        values = {
            name: {cells.get(name, "") for cells in clues} if name in self.columns else set()
            for name in (*self.layout.numbers, *self.layout.dates)
        }
        self.formats = Formats(self.layout, self.columns, values, told, sheet.delimiter)
        self._fill()

    def column_name(self, name: str, line: int) -> str:
        column = self.columns.get(name)
        if column is None:
            return tr("column “{name}” (not in the header)", name=name)
        letters = column_letters(column.position)
        title = quoted(column.title) if column.title else letters
        if self.sheet.name:
            return tr("column {title} (cell {cell})", title=title, cell=f"{letters}{line}")
        return tr("column {title}", title=title)

    def _mend(self, told: Instructions) -> list[Cells]:
        """Returns the cells that are still the file's own: what is typed proves nothing of its format."""
        mends: dict[int, dict[int, Cell]] = {}
        for spot, text in told.mended.items():
            if spot.sheet == self.sheet.name:
                mends.setdefault(spot.line, {})[spot.position] = text_cell(text)
        left_out = {line for sheet, line in told.left_out if sheet == self.sheet.name}
        clues: list[Cells] = []
        for index, row in enumerate(self.rows):
            if row.line in left_out:
                self.rows[index] = row._replace(left_out=True)
            elif mended := mends.get(row.line):
                cells = dict(enumerate(row.written)) | mended
                written = [cells.get(position, "") for position in range(max(cells) + 1)]
                self.rows[index] = Row(row.line, self._cells(written), self._misfit(written), written)
                clues.append({n: c for n, c in row.cells.items() if self.columns[n].position not in mended})
            else:
                clues.append(row.cells)
        if left_out:
            self.notes.append(tr("rows left out by hand: {count}", count=len(left_out)))
        return clues

    def _fill(self) -> None:
        """A date that is given is left to the reader, since another column may hold the row's own."""
        filling = {name: text for name, text in self.given.items() if name not in self.layout.dates}
        for name in filling:
            if self.rows and all(name in row.cells for row in self.rows):
                self.notes.append(
                    tr(
                        "every row has its own “{field}”, so the one given was not used",
                        field=field_label(name),
                    )
                )
        if filling:
            self.rows = [row._replace(cells={**filling, **row.cells}) for row in self.rows]

    def _cells(self, row: Sequence[Cell]) -> Cells:
        width = len(row)
        return {name: row[i] for name, i, blanks in self._places if i < width and row[i] not in blanks}

    def _check_above(self, header_row: int) -> None:
        above = [index for index in range(header_row) if any(self.sheet.rows[index])]
        line = self.sheet.lines[header_row]
        for index in above:
            row = self.sheet.rows[index]
            cells = self._cells(row)
            if len(cells) > 2 and any(map(looks_like_date, row)) and not self.layout.missing(set(cells)):
                raise BadInputError(
                    tr(
                        "line {line} looks like data, but is above the header on line {header}; "
                        "move the header "
                        "to the top",
                        line=self.sheet.lines[index],
                        header=line,
                    )
                )
        if above:
            self.notes.append(tr("the header is on line {line}; what is above it was skipped", line=line))

    def _data_rows(self, start: int) -> list[Row]:
        rows: list[Row] = []
        first_date = next((name for name in self.layout.dates if name in self.columns), "")
        for row, line in zip(self.sheet.rows[start:], self.sheet.lines[start:], strict=True):
            cells = self._cells(row)
            if not cells and all(map(_is_filler, row)):
                continue
            if not looks_like_date(cells.get(first_date, "")):
                if row == self.titles:
                    self.notes.append(tr("line {line} repeats the header and was skipped", line=line))
                    continue
                if self._is_total(row, cells):
                    self.notes.append(tr("line {line} is a total and was skipped", line=line))
                    continue
                if not rows and self._take_units(cells):
                    self.notes.append(tr("line {line} gives the columns' units", line=line))
                    continue
            rows.append(Row(line, cells, self._misfit(row), row))
        if self.sheet.ends_mid_line and len(rows) > 1 and rows[-1].line == self.sheet.lines[-1]:
            *others, last = (len(row) for row in self.sheet.rows[start:] if row)
            if last < self._named_width <= min(others):
                rows[-1] = rows[-1]._replace(
                    fault=tr("the file stops in the middle of this row; is it cut off?")
                )
        return rows

    def _is_total(self, row: Sequence[Cell], cells: Cells) -> bool:
        """Total is also an oil company, so a row with a date, or with its whole market, is data."""
        labels = {cell for cell in row if isinstance(cell, str) and _TOTAL.match(cell[:80])}
        rest = {name for name, cell in cells.items() if cell not in labels}
        if not labels or not self.layout.dates or not rest.isdisjoint(self.layout.dates):
            return False
        return len(rest.intersection(_NAMES_A_ROW)) < (1 if "series" in self.columns else 2)

    def _take_units(self, cells: Cells) -> bool:
        units = {name: cell.strip("()[]") for name, cell in cells.items() if isinstance(cell, str)}
        if len(units) < len(cells) or units.keys().isdisjoint(self.layout.numbers):
            return False
        for name, unit in units.items():
            if not (is_unit(unit) if name in self.layout.numbers else self.layout.understands(name, unit)):
                return False
        for name, unit in units.items():
            column = self.columns[name]
            if column.remark and column.remark != unit:
                raise BadInputError(
                    tr(
                        "column {title} has a second unit, {unit}",
                        title=quoted(column.title),
                        unit=quoted(unit),
                    )
                )
            self.columns[name] = column._replace(remark=unit)
        return True

    def _misfit(self, row: Sequence[Cell]) -> str:
        """In a text file, a cell too many means that the cells before it may have slipped."""
        delimiter = self.sheet.delimiter
        if len(row) <= self._named_width:
            return ""
        extra = [cell for cell in row[self._named_width :] if cell != ""]
        if not delimiter or not (extra or (len(row) > len(self.titles) and self._has_split_number(row))):
            return ""
        fault = tr(
            "the row has {count} cells but the header has {width}", count=len(row), width=self._named_width
        )
        if extra:
            fault = tr("{fault}, with {cell} under no title", fault=fault, cell=quoted(extra[0]))
        if delimiter == ",":
            return tr("{fault}; a decimal comma, or text with a comma, needs quotes", fault=fault)
        return tr("{fault}; text with the separator in it needs quotes", fault=fault)

    def _has_split_number(self, row: Sequence[Cell]) -> bool:
        starts = (column.position for name, column in self.columns.items() if name in self.layout.numbers)
        pairs = (f"{row[start]},{row[start + 1]}" for start in starts)
        return self.sheet.delimiter == "," and any(re.match(r"[^.,]*[0-9],[0-9]", pair) for pair in pairs)

    def _note_other_columns(self, start: int) -> None:
        read = {column.position for column in self.columns.values()}
        body = self.sheet.rows[start:]
        names = []
        for position in range(len(self.titles) if self.layout.notes_other_columns else 0):
            if position in read:
                continue
            if self.titles[position] != "":
                names.append(quoted(self.titles[position]))
            elif any(position < len(row) and row[position] != "" for row in body):
                names.append(tr("{letters} (no title)", letters=column_letters(position)))
        if len(names) > 1:
            self.notes.append(tr("ignored columns {names}", names=", ".join(names)))
        elif names:
            self.notes.append(tr("ignored column {name}", name=names[0]))


def _is_filler(cell: Cell) -> bool:
    """A form's unused rows often carry a running number or a formula."""
    return cell in BLANKS or isinstance(cell, Unreadable) or str(cell).rstrip(".").isdigit()
