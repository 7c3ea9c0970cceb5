"""Puts a value into a cell: numbers exactly, and text as text whatever it looks like."""

import re
from copy import copy
from datetime import date, datetime
from decimal import Decimal
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils.indexed_list import IndexedList

from omr_desk.market.language import language, tr
from omr_desk.publish import palette
from omr_desk.publish.table import Cell, cell_text, wall_clock

FONT, _GENERAL = "Arial", "General"  # not translated: Excel's names
_EXCEL_DIGITS = 15
_EXCEL_CHARACTERS = 32_767
_DATE_FORMATS = {"en": "yyyy-mm-dd", "de": r"dd\.mm\.yyyy"}
# LibreOffice takes the decimal mark from this tag. Excel always takes it from the reader's own settings.
_NUMBER_TAGS = {"en": "", "de": "[$-407]"}
_ESCAPE_LOOKALIKE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as "A"


class Look(NamedTuple):
    size: int = 10
    bold: bool = False
    colour: str = palette.INK
    fill: str = ""
    align: str = "left"
    vertical: str = "center"
    wrap: bool = False
    indent: int = 0
    lines: tuple[str, ...] = ()  # the sides that have a rule


def empty_workbook() -> Workbook:
    """Column widths count in digits of the default font, so that must be the font which the cells have."""
    book = Workbook()
    book.remove(book.worksheets[0])
    styles: Any = book  # openpyxl has no public way to set it
    font = Font(name=FONT, size=Look().size)
    styles._fonts = IndexedList([font])
    styles._named_styles["Normal"].font = font
    return book


Style = tuple[Look, str, bool]  # with the number format, and whether it is held to be text
Content = str | date | None


class Pen:
    """Writes the cells of one workbook."""

    def __init__(self) -> None:
        self._styles: dict[Style, Any] = {}

    def put(self, cell: Any, value: Cell, look: Look, signed: bool = False) -> None:
        kind, cell.value, style = stored(value, look, signed)
        cell.data_type = kind
        # openpyxl hashes every style that it is given, which is slow.
        if style in self._styles:
            cell._style = copy(self._styles[style])
        else:
            set_style(cell, style)
            self._styles[style] = copy(cell._style)


def stored(value: Cell, look: Look, signed: bool) -> tuple[str, Content, Style]:
    """A cell's type as openpyxl calls it, its content and its style."""
    if value is None or value == "":
        return "n", None, (look, _GENERAL, False)
    if isinstance(value, date) and value.year >= 1900:
        shape = _DATE_FORMATS[language()]
        if isinstance(value, datetime):
            return "d", wall_clock(value), (look, f"{shape} hh:mm:ss", False)
        return "d", value, (look, shape, False)
    if isinstance(value, Decimal | int):
        digits = format(Decimal(value), "f")
        if Decimal(value).is_finite() and len(digits.replace(".", "").strip("-0")) <= _EXCEL_DIGITS:
            places = len(digits.partition(".")[2])
            shape = f"0.{'0' * places}" if places else "0"
            shape = f"+{shape};-{shape};{shape}" if signed else shape
            # Given as digits, because openpyxl would pass a Decimal through a float.
            return "n", digits, (look, _NUMBER_TAGS[language()] + shape, False)
    text = _ESCAPE_LOOKALIKE.sub("_x005F_", cell_text(value, signed))
    if len(text) > _EXCEL_CHARACTERS:
        cut = " " + tr("[cut: too long for a cell]")
        text = text[: _EXCEL_CHARACTERS - len(cut)] + cut
    # The prefix keeps it text even after someone edits the cell.
    return "s", text, (look, _GENERAL, isinstance(value, str) and value.startswith(("=", "+", "-", "@")))


def set_style(cell: Any, style: Style) -> None:
    look, number_format, quoted = style
    cell.font = Font(name=FONT, size=look.size, bold=look.bold, color=f"FF{look.colour}")
    cell.alignment = Alignment(look.align, look.vertical, wrap_text=look.wrap, indent=look.indent)
    sides: dict[str, Any] = dict.fromkeys(look.lines, Side("thin", f"FF{palette.RULE}"))
    cell.border = Border(**sides)
    cell.fill = PatternFill("solid", fgColor=f"FF{look.fill}") if look.fill else PatternFill()
    cell.number_format = number_format
    cell.quotePrefix = quoted
