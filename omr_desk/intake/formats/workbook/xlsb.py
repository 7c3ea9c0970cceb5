"""Reads an Excel binary workbook. The records are those of [MS-XLSB]."""

from collections.abc import Iterator
from itertools import pairwise
from struct import iter_unpack, pack, unpack, unpack_from

from omr_desk.intake.formats.cells import Sheet, text_cell
from omr_desk.intake.formats.workbook.conditions import strike_where
from omr_desk.intake.formats.workbook.grid import PLAIN, Area, Grid, Style
from omr_desk.intake.formats.workbook.package import Package
from omr_desk.intake.formats.workbook.values import (
    BUILT_IN_FORMATS,
    error_value,
    number_cell,
    stored_cell,
    telling_format,
)

_ROW, _BLANK, _PACKED, _SHARED, _RICH = 0, 1, 2, 7, 62
_ERRORS, _BOOLEANS, _REALS = (3, 11), (4, 10), (5, 9)  # as a constant, and as a result
_SHORT_CELLS = range(12, 19)  # kinds 1 to 7, for the next column
_STRING, _FONT, _FORMAT, _STYLE, _COLUMNS, _PROPERTIES, _SHEET, _MERGE = 19, 43, 44, 47, 60, 153, 156, 176
_CONDITIONS, _CONDITION, _CONDITIONAL_STYLE, _CELL_STYLES, _CELL_STYLES_END = 461, 463, 507, 617, 618
_COMMENT, _COMMENT_TEXT, _END_OF_CELLS = 635, 637, 146
_STRIKE_PROPERTY = 29
_TOO_LOW, _TOO_NARROW = 40, 128  # in twentieths of a point, and 256ths of a character


def read_xlsb(package: Package) -> list[Sheet]:
    book, relations, sheets = _Book(package), package.relations("xl/workbook.bin"), []
    for kind, body in _records(package.read("xl/workbook.bin")):
        if kind == _PROPERTIES:
            book.from_1904 = bool(body[0] & 1)
        elif kind == _SHEET:
            key, end = _string(body, 8)
            if key in relations and relations[key].kind == "worksheet":
                grid = Grid(_string(body, end)[0], hidden=body[0] != 0)
                book.read_sheet(package.read(relations[key].part), grid)
                for comments in package.related(relations[key].part, "comments"):
                    _read_comments(comments, grid)
                sheets.append(grid.sheet())
    return sheets


class _Book:
    def __init__(self, package: Package) -> None:
        self.from_1904 = False
        strings = _records(package.optional("xl/sharedStrings.bin"))
        self._strings = [body for kind, body in strings if kind == _STRING]
        self._struck_fonts: list[bool] = []
        self._striking: list[bool] = []
        self._styles: list[Style] = []
        codes, is_for_cells = dict(BUILT_IN_FORMATS), False
        for kind, body in _records(package.optional("xl/styles.bin")):
            if kind == _FONT:
                self._struck_fonts.append(bool(body[2] & 8))
            elif kind == _FORMAT:
                codes[unpack_from("<H", body)[0]] = telling_format(_string(body, 2)[0])
            elif kind in (_CELL_STYLES, _CELL_STYLES_END):
                is_for_cells = kind == _CELL_STYLES
            elif kind == _STYLE and is_for_cells:
                code, font = unpack_from("<HH", body, 2)
                self._styles.append(Style(codes.get(code, ""), self._is_struck(font)))
            elif kind == _CONDITIONAL_STYLE:
                self._striking.append(_strikes(body))

    def read_sheet(self, data: bytes, grid: Grid) -> None:
        row, column, is_whole = 0, -1, False
        areas: list[Area] = []
        for kind, body in _records(data):
            if kind == _ROW:
                (row, _, height), column = unpack_from("<IIH", body), -1
                if body[11] & 0x10 or (body[11] & 0x20 and height < _TOO_LOW):
                    grid.hidden_rows.append(range(row, row + 1))
            elif kind in _SHORT_CELLS:
                column += 1
                self._put(grid, row, column, kind - _SHORT_CELLS.start + 1, body)
            elif kind < _SHORT_CELLS.start or kind == _RICH:
                column = unpack_from("<I", body)[0]
                self._put(grid, row, column, kind, body[4:])
            elif kind == _COLUMNS:
                first, last, width, _, flags = unpack_from("<4IH", body)
                if flags & 1 or width < _TOO_NARROW:
                    grid.hidden_columns.append(range(first, last + 1))
            elif kind == _MERGE:
                grid.looks.merged.append(_area(body, 0))
            elif kind == _CONDITIONS:
                areas = [_area(body, at) for at in range(12, len(body) - 15, 16)]
            elif kind == _CONDITION and any(self._striking[unpack_from("<I", body, 8)[0] :][:1]):
                strike_where(grid, areas, "")
            is_whole |= kind == _END_OF_CELLS
        if not is_whole:
            raise ValueError("cut off")

    def _put(self, grid: Grid, row: int, column: int, kind: int, body: bytes) -> None:
        index, value = int.from_bytes(body[:3], "little"), body[4:]
        style = self._styles[index] if index < len(self._styles) else PLAIN
        if kind in (_SHARED, _RICH):
            rich = value if kind == _RICH else self._strings[unpack_from("<I", value)[0]]
            text, end = _string(rich, 1)
            count = unpack_from("<I", rich, end)[0] if rich[0] & 1 else 0
            changes = iter_unpack("<HH", rich[end + 4 : end + 4 + 4 * count])
            marks = [(0, style.struck), *((at, self._is_struck(font)) for at, font in changes)]
            runs = [(text[at:stop], s) for (at, s), (stop, _) in pairwise([*marks, (len(text), False)])]
            grid.put_runs(row, column, text_cell(text), runs)
        elif kind == _PACKED or kind in _REALS:
            number = _unpacked(value) if kind == _PACKED else unpack_from("<d", value)[0]
            grid.put(row, column, number_cell(number, style.format, self.from_1904), style)
        elif kind in _ERRORS:
            grid.put(row, column, error_value(value[0]), style)
        elif kind != _BLANK:
            grid.put(
                row, column, stored_cell(bool(value[0]) if kind in _BOOLEANS else _string(value, 0)[0]), style
            )

    def _is_struck(self, font: int) -> bool:
        return font < len(self._struck_fonts) and self._struck_fonts[font]


def _read_comments(data: bytes, grid: Grid) -> None:
    position = (0, 0)
    for kind, body in _records(data):
        if kind == _COMMENT:
            position = _area(body, 4)[0]
        elif kind == _COMMENT_TEXT:
            grid.looks.comments[position] = _string(body, 1)[0]


def _strikes(style: bytes) -> bool:
    at = 6
    while at + 4 < len(style):
        kind, size = unpack_from("<HH", style, at)
        if kind == _STRIKE_PROPERTY:
            return bool(style[at + 4])
        at += max(size, 4)
    return False


def _unpacked(value: bytes) -> float:
    """An RkNumber: a whole number or the top of a double, perhaps in hundredths."""
    packed = unpack_from("<i", value)[0]
    number: float = packed >> 2 if packed & 2 else unpack("<d", pack("<ii", 0, packed & ~3))[0]
    return number / 100 if packed & 1 else number


def _area(body: bytes, at: int) -> Area:
    top, bottom, left, right = unpack_from("<4I", body, at)
    return (top, left), (bottom, right)


def _string(body: bytes, at: int) -> tuple[str, int]:
    """The text, and where it ends."""
    length = max(unpack_from("<i", body, at)[0], 0)
    end = at + 4 + 2 * length
    return body[at + 4 : end].decode("utf-16-le", "replace"), end


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _varying_number(data, at)
        size, at = _varying_number(data, at)
        yield kind, data[at : at + size]
        at += size


def _varying_number(data: bytes, start: int) -> tuple[int, int]:
    number = 0
    for step in range(4):
        number |= (data[start + step] & 0x7F) << 7 * step
        if data[start + step] < 0x80:
            break
    return number, start + step + 1
