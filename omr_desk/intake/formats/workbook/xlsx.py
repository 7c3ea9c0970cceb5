"""Reads an xlsx file. Calamine is quick, but knows no looks and fills the rectangle to the last cell."""

import io
import re
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring, iterparse

from omr_desk.intake.formats.cells import Cell, Sheet, column_letters, text_cell
from omr_desk.intake.formats.delimited import unwrapped
from omr_desk.intake.formats.workbook.conditions import strike_where
from omr_desk.intake.formats.workbook.grid import PLAIN, Grid, Style, is_dense
from omr_desk.intake.formats.workbook.package import Package
from omr_desk.intake.formats.workbook.values import (
    NO_RESULT,
    area_of,
    column_index,
    error_value,
    iso_cell,
    number_cell,
    stored_cell,
)
from omr_desk.intake.formats.workbook.xlsx_styles import YES, Shared, Text, text_of

_FILLED_CELL = re.compile(rb""" r=["']([A-Za-z]+)([0-9]+)["'][^>/]*>""")
_ONLY_TEXT = re.compile(r'"(?:[^"]|"")*+"')
_FORMULA_OR_ERROR = (b"<f>", b"<f ", b"<f/", b":f>", b":f ", b":f/", b'"e"', b"'e'")
_LOOKS = (b"strike", b"mergeCell ", b'hidden="1', b'hidden="t', b"hidden='")
_NO_SIZE = re.compile(rb"""t(?:h)?=["'][01](?:\.[0-9]*)?["']""")
_CALAMINE_BYTES = 100  # for a cell, at most
_TOO_LOW, _TOO_NARROW = 2, 0.5  # points and characters: nothing can be read in less


def read_xlsx(package: Package, data: bytes) -> list[Sheet]:
    from python_calamine import CalamineWorkbook

    workbook = fromstring(package.read("xl/workbook.xml"))
    relations, shared = package.relations("xl/workbook.xml"), Shared(package, workbook)
    convert = lru_cache(maxsize=None, typed=True)(stored_cell)
    calamine, sheets = None, []
    for about in workbook.iterfind(".//{*}sheets/{*}sheet"):
        kind, part = relations[next(value for key, value in about.items() if key.endswith("}id"))]
        if kind != "worksheet":
            continue
        grid = Grid(about.get("name", ""), about.get("state", "visible") != "visible")
        xml = package.read(part)
        if not shared.has_looks and _is_plain(xml, grid):
            calamine = calamine or CalamineWorkbook.from_filelike(io.BytesIO(data))
            rows = calamine.get_sheet_by_name(grid.name).to_python(skip_empty_area=False)
            converted = (list(map(convert, row)) for row in rows)
            grid.rows = {n: cells for n, cells in enumerate(converted) if cells.count("") < len(cells)}
        else:
            _SheetWalk(grid, shared).run(xml)
        for comments in package.related(part, "comments"):
            for comment in fromstring(comments).iterfind(".//{*}comment"):
                text = "".join(text_of(item).text for item in comment.iterfind("{*}text"))
                grid.looks.comments[area_of(comment.get("ref", ""))[0]] = text
        # Their stand-ins among the comments carry a paragraph of Excel's own.
        for thread in package.related(part, "threadedComment"):
            said: dict[str, list[str]] = {}
            for comment in fromstring(thread).iterfind("{*}threadedComment"):
                said.setdefault(comment.get("ref", ""), []).append(comment.findtext("{*}text", ""))
            grid.looks.comments |= {area_of(cell)[0]: "\n".join(texts) for cell, texts in said.items()}
        sheets.append(grid.sheet())
    return sheets


def _is_plain(xml: bytes, grid: Grid) -> bool:
    """The size that a sheet declares is often wrong, so the cells themselves are asked."""
    if any(sign in xml for sign in (*_FORMULA_OR_ERROR, *_LOOKS)):
        return False
    if any(xml.endswith((b" h", b" wid"), 0, size.start()) for size in _NO_SIZE.finditer(xml)):
        return False
    cells = _FILLED_CELL.findall(xml)
    if not cells:
        return False
    rows = {cell[1] for cell in cells}
    grid.check_size(len(rows), len(cells))
    width = 1 + max(column_index(letters.decode()) for letters in {cell[0] for cell in cells})
    rectangle = width * max(map(int, rows))
    if not is_dense(rectangle, len(cells)):
        return False
    bytes(_CALAMINE_BYTES * (rectangle + len(cells)))  # raises MemoryError, where Rust would abort
    return True


class _SheetWalk:
    def __init__(self, grid: Grid, shared: Shared) -> None:
        self._grid, self._shared = grid, shared
        self._row = -1
        self._column_styles: list[tuple[range, Style]] = []

    def run(self, xml: bytes) -> None:
        handlers = {
            "row": self._read_row,
            "col": self._read_column,
            "mergeCell": lambda merge: self._grid.looks.merged.append(area_of(merge.get("ref", ""))),
            "conditionalFormatting": self._read_conditions,
        }
        for _, element in iterparse(io.BytesIO(xml)):
            if handler := handlers.get(element.tag.rpartition("}")[2]):
                handler(element)
                element.clear()

    def _read_column(self, column: Element) -> None:
        span = range(int(column.get("min", 1)) - 1, int(column.get("max", 0)))
        if column.get("hidden") in YES or float(column.get("width", _TOO_NARROW)) < _TOO_NARROW:
            self._grid.hidden_columns.append(span)
        if (style := self._shared.styles.get(column.get("style", ""), PLAIN)) != PLAIN:
            self._column_styles.append((span, style))

    def _read_row(self, row: Element) -> None:
        self._row, column = int(row.get("r", self._row + 2)) - 1, -1
        if row.get("hidden") in YES or float(row.get("ht", _TOO_LOW)) < _TOO_LOW:
            self._grid.hidden_rows.append(range(self._row, self._row + 1))
        row_style = self._shared.styles.get(row.get("s", ""), PLAIN)
        for cell in row:
            if address := cell.get("r"):
                letters = address.rstrip("0123456789")
                self._row, column = int(address[len(letters) :]) - 1, column_index(letters)
            else:
                column += 1
            if len(cell):
                self._read_cell(cell, column)
                if (self._column_styles or row_style != PLAIN) and cell.get("s", "0") == "0":
                    self._inherit(column, row_style)

    def _inherit(self, column: int, row_style: Style) -> None:
        """Spreadsheets differ on whether a cell with no style of its own shows that of its row or column."""
        looks, position = self._grid.looks, (self._row, column)
        if self._grid.at(*position) == "":
            return
        for style in (*(style for span, style in self._column_styles if column in span), row_style):
            if style.struck:
                looks.maybe_struck.add(position)
            self._grid.put(*position, self._grid.at(*position), Style(style.format))

    def _read_cell(self, cell: Element, column: int) -> None:
        kind, style = cell.get("t", "n"), self._shared.styles.get(cell.get("s", "0"), PLAIN)
        value: str | None = None
        text, formula = None, None
        for child in cell:
            if child.tag.endswith("}v"):
                value = child.text or ""
            elif child.tag.endswith("}is"):
                text = text_of(child)
            elif child.tag.endswith("}f"):
                formula = child.text or ""
        if kind == "s" and value:
            text = self._shared.texts[int(value)]
        if text:
            self._put_text(column, text, style)
        elif formula is not None and kind != "e" and not self._is_result(kind, value):
            written = unwrapped(f"={formula}")
            self._grid.put(self._row, column, written if _ONLY_TEXT.fullmatch(formula) else NO_RESULT, style)
        elif value or kind == "e":
            self._grid.put(self._row, column, self._value(kind, value or "", style), style)

    def _put_text(self, column: int, text: Text, style: Style) -> None:
        if text.runs:
            runs = [(run, style.struck if struck is None else struck) for run, struck in text.runs]
            self._grid.put_runs(self._row, column, text_cell(text.text), runs)
        else:
            self._grid.put(self._row, column, text_cell(text.text), style)

    def _is_result(self, kind: str, value: str | None) -> bool:
        if kind in ("str", "inlineStr"):
            return value is not None
        return bool(value) and not (self._shared.zero_is_placeholder and value == "0")

    def _value(self, kind: str, value: str, style: Style) -> Cell:
        if kind == "e":
            return error_value(value)
        if kind == "b":
            return stored_cell(value in YES)
        try:
            if kind == "n":
                return number_cell(float(value), style.format, self._shared.from_1904)
            return iso_cell(value) if kind == "d" else text_cell(value)
        except ValueError:  # some exports store text without saying so
            return text_cell(value)

    def _read_conditions(self, conditions: Element) -> None:
        # The second form of each is Excel 2010's, which holds its style itself.
        references = conditions.get("sqref") or conditions.findtext("{*}sqref", "")
        for rule in conditions.iterfind("{*}cfRule"):
            strikes = any(strike.get("val", "1") in YES for strike in rule.iterfind(".//{*}strike"))
            if references and (strikes or rule.get("dxfId") in self._shared.striking_conditions):
                areas = [area_of(reference) for reference in references.split()]
                formula = rule.findtext("{*}formula") or rule.findtext("{*}f", "")
                if rule.get("type") == "cellIs" and rule.get("operator") == "equal":
                    top, left = areas[0][0]
                    formula = f"{column_letters(left)}{top + 1}={formula}"
                strike_where(self._grid, areas, formula)
