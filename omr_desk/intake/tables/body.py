"""Sorts the lines under a header into data, and what only lays out a list: rules, headings and totals."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain

from omr_desk.intake.formats.cells import BLANKS, Cell, Unreadable, as_text, quoted
from omr_desk.intake.questions import key_of
from omr_desk.intake.tables.draft import Draft
from omr_desk.intake.tables.totals import Cells, Tally, is_label, is_plain_total
from omr_desk.intake.values.dates import looks_like_date
from omr_desk.intake.values.units import is_unit
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_RULE = lazy_re.compile(r"[-=_–—─═+|*~#.: ]+")
# not translated: spellings that are read
PAGE_LINE = lazy_re.compile(
    r"\W*((seite|page|blatt)\b\W*(\d|$)|(erstellt|gedruckt|erzeugt|exportiert|ausgedruckt|druckdatum"
    r"|stand|anzahl"
    r"|ende der|listenende|created|generated|printed|exported|end of|number of|count|records?|rows"
    r"|benutzer|user)\b"
    r"|\d+ (datensätze|sätze|zeilen|einträge|positionen|records?|rows?|items)\b)",
    re.IGNORECASE,
)
_PRICE = lazy_re.compile(
    r"(?<![\d.,:])(\d{2,4}[.,]\d\d|\d[.,]\d{3,4})(?![\d:]|\.\d|\.? ?uhr| ?l|\.(?!$))", re.IGNORECASE
)
_SPLIT_DATE = lazy_re.compile(r"\W*\d+[-./]\d+[-./]\d+[^,;\t|]*([,;\t|].*){2}")


class Body:
    def __init__(self, table: Draft, start: int) -> None:
        self._table, self._start = table, start
        self._layout = layout = table.layout
        self._dates = [name for name in layout.dates if name in table.columns]
        self._tally = Tally() if layout.holds_deals else None
        self._has_data = False
        cells = set(chain.from_iterable(table.sheet.rows[start:])) if layout.dates else ()
        self._labels = set(filter(is_label, cells))

    def data(self) -> Iterator[tuple[int, dict[str, Cell]]]:
        """Each data row's index in the sheet, and its cells by field."""
        table = self._table
        for index in range(self._start, len(table.sheet.rows)):
            row = table.sheet.rows[index]
            cells = table.cells_of(row)
            if not cells and all(map(_is_filler, row)):
                continue
            is_dated = bool(self._dates) and looks_like_date(cells.get(self._dates[0], ""))
            if not is_dated and self._is_layout(index, row, cells):
                continue
            if self._is_total(index, row, cells):
                table.notes.append(
                    tr("line {line} is a total and was skipped", line=table.sheet.lines[index])
                )
                table.totals.append(index)
                continue
            if (not is_dated or len(cells) < 4) and self._is_text(index, row, cells):
                continue
            if self._tally:
                self._tally.add(cells)
            self._has_data = True
            yield index, cells

    def _is_layout(self, index: int, row: Sequence[Cell], cells: Cells) -> bool:
        table, line = self._table, self._table.sheet.lines[index]
        if all(cell == "" or (isinstance(cell, str) and _RULE.fullmatch(cell)) for cell in row):
            return True
        if self._repeats_header(row, cells):
            table.notes.append(tr("line {line} repeats the header and was skipped", line=line))
            return True
        if self._take_units(cells):
            table.notes.append(tr("line {line} gives the columns' units", line=line))
            return True
        return False

    def _repeats_header(self, row: Sequence[Cell], cells: Cells) -> bool:
        """Word for word, or in another language."""
        table = self._table
        if any(_trimmed(row) == _trimmed(titles) for titles in table.header_rows):
            return True
        return len(cells) > 2 and all(
            self._layout.recognise(cell) in ((name, ""), (name, table.columns[name].remark))
            for name, cell in cells.items()
        )

    def _take_units(self, cells: Cells) -> bool:
        layout, columns = self._layout, self._table.columns
        # A title that is merged over both rows stands in both.
        own = {name: cell for name, cell in cells.items() if cell != columns[name].title}
        own = {name: cell for name, cell in own.items() if name not in layout.free_text}
        units = {name: cell.strip("()[]") for name, cell in own.items() if isinstance(cell, str)}
        if len(units) < len(own) or units.keys().isdisjoint(layout.numbers):
            return False
        for name, unit in units.items():
            if not (is_unit(unit) if name in layout.numbers else layout.understands(name, unit)):
                return False
        if self._has_data:  # on each page, or for the rows below, where they must be the same
            return all(columns[name].remark == unit for name, unit in units.items())
        for name, unit in units.items():
            self._table.state_unit(name, unit)
        return True

    def _is_total(self, index: int, row: Sequence[Cell], cells: Cells) -> bool:
        labels = [cell for cell in row if cell in self._labels] if self._labels else []
        if self._tally is None:
            return bool(labels) and is_plain_total(cells, self._dates, "series" in self._table.columns)
        verdict = self._tally.judge(cells, labels)
        if verdict == "doubt":
            choices = {"total": tr("A total: skip it"), "deal": tr("A deal: read it")}
            is_total = (
                self._ask("total", index, tr("this may be a total of the rows above it"), choices) == "total"
            )
        else:
            is_total = verdict == "total"
        if is_total:
            self._tally.close()
        return is_total

    def _is_text(self, index: int, row: Sequence[Cell], cells: Cells) -> bool:
        """A heading or a footer. A row with a number where one belongs is data, however broken."""
        filled = [cell for cell in row if cell not in BLANKS]
        if not self._dates or not filled or Unreadable in map(type, filled):
            return False
        text = " ".join(map(as_text, filled))
        numbers = [as_text(cells[name]) for name in self._layout.numbers if name in cells]
        has_number = any(re.match(r"\W*\d", number) for number in numbers)
        is_dated = any(looks_like_date(cells.get(name, "")) for name in self._dates)
        words = [cell for cell in filled if isinstance(cell, str) and not looks_like_date(cell)]
        is_page_line = bool(words) and PAGE_LINE.match(words[0]) is not None and len(filled) < 7
        if is_page_line and has_number and len(cells) > 3:
            return False
        if not is_page_line and (has_number or is_dated or len(set(filled)) > 2 or _SPLIT_DATE.match(text)):
            return False
        if not is_page_line and self._layout.holds_deals and _PRICE.search(text):
            doubt = tr("{text} is no row of the table, but seems to give a price", text=quoted(text))
            if (
                self._ask("line", index, doubt, {"skip": tr("Skip it"), "deal": tr("A deal: read it")})
                == "deal"
            ):
                return False
        table = self._table
        table.add_text(index)
        table.notes.append(
            tr(
                "line {line} is no data and was skipped: {text}",
                line=table.sheet.lines[index],
                text=quoted(text),
            )
        )
        return True

    def _ask(self, topic: str, index: int, text: str, choices: dict[str, str]) -> str:
        sheet = self._table.sheet
        line = sheet.lines[index]
        return self._table.ask(key_of(topic, sheet.name, str(line)), text, choices, line, lasting=False)


def check_above(table: Draft, header_row: int) -> None:
    sheet = table.sheet
    above = [index for index in range(header_row) if any(sheet.rows[index])]
    for index in above:
        row = sheet.rows[index]
        cells = table.cells_of(row)
        if row[0] in ("EXTF", "DTVF"):  # DATEV's first line describes the batch
            continue
        if len(cells) > 2 and any(map(looks_like_date, row)) and not table.layout.missing(set(cells)):
            raise BadInputError(
                tr(
                    "line {line} looks like data, but is above the header on line {header}; "
                    "move the header to the top",
                    line=sheet.lines[index],
                    header=sheet.lines[header_row],
                )
            )
        table.add_text(index)
    if above:
        line = sheet.lines[header_row]
        table.notes.append(tr("the header is on line {line}; what is above it was skipped", line=line))


def _trimmed(row: Sequence[Cell]) -> list[tuple[int, Cell]]:
    return [(position, cell) for position, cell in enumerate(row) if cell != ""]


def _is_filler(cell: Cell) -> bool:
    """A form's unused rows often carry a running number or a formula."""
    return cell in BLANKS or isinstance(cell, Unreadable) or str(cell).rstrip(".").isdigit()
