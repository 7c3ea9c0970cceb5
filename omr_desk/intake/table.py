"""A sheet's data rows by field, without its titles, units and totals."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from omr_desk.intake.cells import BLANKS, Cell, Sheet, Unreadable, column_letters, quoted
from omr_desk.intake.dates import DateFormat, Order, date_orders, looks_like_date
from omr_desk.intake.headers import Header, assign_columns
from omr_desk.intake.numbers import NumberFormat, decimal_marks
from omr_desk.intake.units import PRICE, is_unit
from omr_desk.market.errors import BadInputError

Cells = Mapping[str, Cell]  # by field, without the empty ones

_TOTAL = re.compile(
    r"(\w*summen?|(ins)?gesamt\w*|(grand |sub-?)?totals?|sum|ergebnis|σ|∑)(?!\w)|.* ergebnis$", re.IGNORECASE
)
_NAMES_A_ROW = ("product", "location", "region", "series")


class Row(NamedTuple):
    line: int
    cells: Cells
    fault: str = ""  # of its shape, not of one cell


class Table:
    def __init__(self, sheet: Sheet, header: Header) -> None:
        self.sheet = sheet
        self.layout = header.layout
        self.notes: list[str] = []
        self._titles = sheet.rows[header.row]
        self._named_width = max(i for i, title in enumerate(self._titles) if title != "") + 1
        self.columns = assign_columns(self.layout, self._titles)
        self._places = [
            (name, column.position, {""} if name in self.layout.free_text else BLANKS)
            for name, column in self.columns.items()
        ]
        self._check_above(header.row)
        self.rows = self._data_rows(header.row + 1)
        self._note_other_columns(header.row + 1)
        self._marks = {name: decimal_marks(self._values(name)) for name in self.layout.numbers}
        self._orders = {name: date_orders(self._values(name)) for name in self.layout.dates}

    def remark(self, name: str) -> str:
        return self.columns[name].remark if name in self.columns else ""

    def column_name(self, name: str, line: int) -> str:
        column = self.columns.get(name)
        if column is None:
            return f"column “{name}” (not in the header)"
        cell = f" (cell {column_letters(column.position)}{line})" if self.sheet.name else ""
        return f"column {quoted(column.title)}{cell}"

    def number_format(self, name: str) -> NumberFormat:
        elsewhere: frozenset[str] = frozenset()
        for other, quantity in self.layout.numbers.items():
            if other != name:
                elsewhere |= self._marks[other]
                # A price of 135.125 can only have decimals, which tells how the volumes are written.
                if quantity is PRICE and not self._marks[other] and not self._has_units(other):
                    elsewhere |= decimal_marks(self._values(other), never_thousands=True)
        return NumberFormat(self._marks[name], elsewhere, self.sheet.delimiter == ",")

    def date_format(self, name: str) -> DateFormat:
        column = self.columns.get(name)
        own = self._orders[name] | (column.orders if column else frozenset())
        elsewhere: frozenset[Order] = frozenset().union(*self._orders.values())
        return DateFormat(own or elsewhere, column.zone if column else "")

    def _values(self, name: str) -> set[Cell]:
        return {row.cells.get(name, "") for row in self.rows} if name in self.columns else set()

    def _has_units(self, name: str) -> bool:
        """Whether the prices may be per m³, where they do run into thousands."""
        remark = self.remark(name)
        if PRICE.accepts(remark) and PRICE.unit(remark).three_digits == "decimals":
            return any(isinstance(cell, str) and "/" in cell for cell in self._values(name))
        return True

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
                    f"line {self.sheet.lines[index]} looks like data, but is above the header "
                    f"on line {line}; move the header to the top"
                )
        if above:
            self.notes.append(f"the header is on line {line}; what is above it was skipped")

    def _data_rows(self, start: int) -> list[Row]:
        rows: list[Row] = []
        first_date = next((name for name in self.layout.dates if name in self.columns), "")
        for row, line in zip(self.sheet.rows[start:], self.sheet.lines[start:], strict=True):
            cells = self._cells(row)
            if not cells and all(map(_is_filler, row)):
                continue
            if not looks_like_date(cells.get(first_date, "")):
                if row == self._titles:
                    self.notes.append(f"line {line} repeats the header and was skipped")
                    continue
                if self._is_total(row, cells):
                    self.notes.append(f"line {line} is a total and was skipped")
                    continue
                if not rows and self._take_units(cells):
                    self.notes.append(f"line {line} gives the columns' units")
                    continue
            rows.append(Row(line, cells, self._misfit(row) if len(row) > self._named_width else ""))
        if self.sheet.ends_mid_line and len(rows) > 1 and rows[-1].line == self.sheet.lines[-1]:
            *others, last = (len(row) for row in self.sheet.rows[start:] if row)
            if last < self._named_width <= min(others):
                rows[-1] = rows[-1]._replace(fault="the file stops in the middle of this row; is it cut off?")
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
                raise BadInputError(f"column {quoted(column.title)} has a second unit, {quoted(unit)}")
            self.columns[name] = column._replace(remark=unit)
        return True

    def _misfit(self, row: Sequence[Cell]) -> str:
        """In a text file, a cell too many means that the cells before it may have slipped."""
        delimiter = self.sheet.delimiter
        extra = [cell for cell in row[self._named_width :] if cell != ""]
        if not delimiter or not (extra or (len(row) > len(self._titles) and self._has_split_number(row))):
            return ""
        surplus = f", with {quoted(extra[0])} under no title" if extra else ""
        hint = (
            "a decimal comma, or text with a comma," if delimiter == "," else "text with the separator in it"
        )
        return (
            f"the row has {len(row)} cells but the header has {self._named_width}{surplus}; "
            f"{hint} needs quotes"
        )

    def _has_split_number(self, row: Sequence[Cell]) -> bool:
        starts = (column.position for name, column in self.columns.items() if name in self.layout.numbers)
        pairs = (f"{row[start]},{row[start + 1]}" for start in starts)
        return self.sheet.delimiter == "," and any(re.match(r"[^.,]*[0-9],[0-9]", pair) for pair in pairs)

    def _note_other_columns(self, start: int) -> None:
        read = {column.position for column in self.columns.values()}
        body = self.sheet.rows[start:]
        names = []
        for position in range(len(self._titles) if self.layout.notes_other_columns else 0):
            if position in read:
                continue
            if self._titles[position] != "":
                names.append(quoted(self._titles[position]))
            elif any(position < len(row) and row[position] != "" for row in body):
                names.append(f"{column_letters(position)} (no title)")
        if names:
            self.notes.append(f"ignored column{'s' if len(names) > 1 else ''} {', '.join(names)}")


def _is_filler(cell: Cell) -> bool:
    """A form's unused rows often carry a running number or a formula."""
    return cell in BLANKS or isinstance(cell, Unreadable) or str(cell).rstrip(".").isdigit()
