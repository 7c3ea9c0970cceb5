"""Reads an Excel 97-2003 file."""

import io
import re
from collections.abc import Iterator
from itertools import pairwise
from struct import unpack_from
from typing import Any

from omr_desk.intake.formats.cells import Position, Sheet, column_letters, text_cell
from omr_desk.intake.formats.workbook.conditions import strike_where
from omr_desk.intake.formats.workbook.grid import PLAIN, Area, Grid, Style
from omr_desk.intake.formats.workbook.values import (
    BUILT_IN_FORMATS,
    PROTECTED,
    error_value,
    number_cell,
    stored_cell,
    telling_format,
)
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import translated

_BOF, _EOF, _SHEET, _PASSWORD, _CONDITIONS, _CONDITION = 0x809, 0x0A, 0x85, 0x2F, 0x1B0, 0x1B1
_BY_FORMULA = 2
_TOO_LOW, _TOO_NARROW = 40, 128  # in twentieths of a point, and 256ths of a character


def read_xls(data: bytes) -> list[Sheet]:
    import olefile
    import xlrd

    with olefile.OleFileIO(io.BytesIO(data)) as storage:
        if storage.exists("EncryptedPackage"):
            raise BadInputError(translated(PROTECTED))
        # not translated: names
        stream: bytes = storage.openstream("Workbook" if storage.exists("Workbook") else "Book").read()
    records = list(_records(stream, 0))
    if any(kind == _PASSWORD for kind, _ in records):
        raise BadInputError(translated(PROTECTED))
    starts = [unpack_from("<I", body)[0] for kind, body in records if kind == _SHEET and body[5] == 0]
    book = xlrd.open_workbook(
        file_contents=stream, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    codes = {key: telling_format(code.format_str or "") for key, code in book.format_map.items() if key > 49}
    struck = {index for index, font in enumerate(book.font_list) if font.struck_out}
    styles = {
        index: Style((BUILT_IN_FORMATS | codes).get(style.format_key, ""), style.font_index in struck)
        for index, style in enumerate(book.xf_list)
    }
    sheets = []
    for sheet, start in zip(book.sheets(), starts, strict=True):
        grid = Grid(sheet.name, bool(sheet.visibility))
        _put_cells(sheet, grid, styles, struck)
        _put_looks(sheet, grid)
        for areas, formula in _striking_conditions(stream, start):
            strike_where(grid, areas, formula)
        sheets.append(grid.sheet())
    return sheets


def _put_cells(sheet: Any, grid: Grid, styles: dict[int, Style], struck_fonts: set[int]) -> None:
    import xlrd

    for row in range(sheet.nrows):
        for column, (kind, value) in enumerate(zip(sheet.row_types(row), sheet.row_values(row), strict=True)):
            if value == "":
                continue
            style = styles.get(sheet.cell_xf_index(row, column), PLAIN)
            if changes := sheet.rich_text_runlist_map.get((row, column)):
                marks = [(0, style.struck), *((at, font in struck_fonts) for at, font in changes)]
                runs = [(value[at:end], s) for (at, s), (end, _) in pairwise([*marks, (len(value), False)])]
                grid.put_runs(row, column, text_cell(value), runs)
            elif kind == xlrd.XL_CELL_ERROR:
                grid.put(row, column, error_value(value), style)
            elif kind in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                grid.put(row, column, number_cell(value, style.format, bool(sheet.book.datemode)), style)
            else:
                grid.put(
                    row, column, stored_cell(bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value), style
                )


def _put_looks(sheet: Any, grid: Grid) -> None:
    for row, about in sheet.rowinfo_map.items():
        if about.hidden or (about.height_mismatch and about.height < _TOO_LOW):
            grid.hidden_rows.append(range(row, row + 1))
    for column, about in sheet.colinfo_map.items():
        if about.hidden or about.width < _TOO_NARROW:
            grid.hidden_columns.append(range(column, column + 1))
    grid.looks.merged = [((top, left), (end - 1, right - 1)) for top, end, left, right in sheet.merged_cells]
    grid.looks.comments = {position: note.text for position, note in sheet.cell_note_map.items()}


def _striking_conditions(stream: bytes, start: int) -> Iterator[tuple[list[Area], str]]:
    """xlrd passes over conditional formats. See CondFmt, CF and DXFN in [MS-XLS]."""
    areas: list[Area] = []
    for kind, body in _records(stream, start):
        if kind == _CONDITIONS:
            bounds = (unpack_from("<4H", body, at) for at in range(14, len(body) - 7, 8))
            areas = [((top, left), (bottom, right)) for top, bottom, left, right in bounds]
        elif kind == _CONDITION:
            blocks, more = unpack_from("<IH", body, 6)
            font = 12
            if blocks & 1 << 25:  # a number format comes first
                font += unpack_from("<H", body, font)[0] if more & 1 else 2
            if blocks & 1 << 26 and body[font + 68] & 0x80 and not body[font + 88] & 0x80:
                tokens = body[-unpack_from("<H", body, 2)[0] :] if body[0] == _BY_FORMULA else b""
                yield areas, _comparison(tokens, areas[0][0])


def _comparison(tokens: bytes, first: Position) -> str:
    """The formula, if it compares a cell of the same row with a text: PtgRefN, PtgStr, PtgEq or PtgNe."""
    match = re.fullmatch(rb"[\x2c\x4c]\0\0(.)([\x80\xc0])\x17(.)\0(.*)([\x0b\x0e])", tokens, re.DOTALL)
    if not match or match[3][0] != len(match[4]):
        return ""
    is_fixed = match[2] == b"\x80"
    letters = column_letters(match[1][0] if is_fixed else (first[1] + match[1][0]) % 256)
    operator = "=" if match[5] == b"\x0b" else "<>"
    column = f"${letters}" if is_fixed else letters
    return f'{column}{first[0] + 1}{operator}"{match[4].decode("latin-1")}"'


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    depth = 0  # a chart within a sheet has its own start and end
    while position + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, position)
        if kind == _BOF:
            depth += 1
        elif kind == _EOF:
            depth -= 1
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size
    raise ValueError("cut off")
