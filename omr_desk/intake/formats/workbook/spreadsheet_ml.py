"""Reads Excel 2003's XML, which reporting tools like to save as .xls."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from omr_desk.intake.formats.cells import Cell, Sheet, text_cell
from omr_desk.intake.formats.workbook.conditions import strike_where
from omr_desk.intake.formats.workbook.grid import PLAIN, Grid, Style
from omr_desk.intake.formats.workbook.values import (
    NO_RESULT,
    error_value,
    iso_cell,
    number_cell,
    stored_cell,
    telling_format,
)

_NAMED_FORMATS = dict.fromkeys(("General Number", "Fixed", "Standard", "Scientific", "Currency"), "") | {
    "Euro Currency": '0 "€"',
    "Percent": "0%",
    **dict.fromkeys(("General Date", "Short Date", "Medium Date", "Long Date"), "yyyy-mm-dd"),
    **dict.fromkeys(("Short Time", "Medium Time", "Long Time"), "hh:mm"),
}


def read_spreadsheet_ml(workbook: Element) -> list[Sheet]:
    styles: dict[str, Style] = {}
    for element in workbook.iterfind("{*}Styles/{*}Style"):
        style = styles.get(_get(element, "Parent"), PLAIN)
        for font in element.iterfind("{*}Font"):
            style = style._replace(struck=_get(font, "StrikeThrough") == "1")
        for code in (_get(number, "Format") for number in element.iterfind("{*}NumberFormat")):
            style = style._replace(format=_NAMED_FORMATS.get(code, telling_format(code)))
        styles[_get(element, "ID")] = style
    return [_read_sheet(sheet, styles) for sheet in workbook.iterfind("{*}Worksheet")]


def _read_sheet(sheet: Element, styles: dict[str, Style]) -> Sheet:
    grid = Grid(_get(sheet, "Name"), "Hidden" in sheet.findtext("{*}WorksheetOptions/{*}Visible", ""))
    column_styles = []
    for span, column in _placed(sheet, "{*}Table/{*}Column", "Span"):
        column_styles.append((span, _get(column, "StyleID")))
        if _get(column, "Hidden") == "1" or _get(column, "Width") == "0":
            grid.hidden_columns.append(span)
    for rows, row in _placed(sheet, "{*}Table/{*}Row", "Span"):
        if _get(row, "Hidden") == "1" or _get(row, "Height") == "0":
            grid.hidden_rows.append(rows)
        for columns, cell in _placed(row, "{*}Cell", "MergeAcross"):
            name = _get(cell, "StyleID") or _get(row, "StyleID")
            name = name or next((name for span, name in column_styles if columns.start in span), "")
            _read_cell(grid, rows.start, columns, cell, styles.get(name, PLAIN))
    for conditions in sheet.iterfind("{*}ConditionalFormatting"):
        looks = (_get(look, "Style") for look in conditions.iterfind(".//{*}Format"))
        if any("line-through:single" in look.replace(" ", "") for look in looks):
            strike_where(grid, [((0, 0), (max(grid.rows, default=0), 2**14))], "")
    return grid.sheet()


def _read_cell(grid: Grid, row: int, columns: range, cell: Element, style: Style) -> None:
    first, down = (row, columns.start), int(_get(cell, "MergeDown") or 0)
    if down or len(columns) > 1:
        grid.looks.merged.append((first, (row + down, columns[-1])))
    for comment in cell.iterfind("{*}Comment"):
        grid.looks.comments[first] = "".join(comment.itertext())
    data = cell.find("{*}Data")
    if data is None:
        grid.put(*first, NO_RESULT if _get(cell, "Formula") else "")
    elif len(data):
        grid.put_runs(*first, _value(data, style), _runs(data, style.struck))
    else:
        grid.put(*first, _value(data, style), style)


def _value(data: Element, style: Style) -> Cell:
    kind, text = _get(data, "Type"), "".join(data.itertext())
    try:
        if kind == "Number":
            return number_cell(float(text), style.format)
        if kind == "DateTime":
            return iso_cell(text.strip())
    except ValueError:
        return text_cell(text)
    if kind == "Boolean":
        return stored_cell(text.strip() == "1")
    return error_value(text) if kind == "Error" else text_cell(text)


def _runs(element: Element, struck: bool) -> Iterator[tuple[str, bool]]:
    yield element.text or "", struck
    for child in element:
        yield from _runs(child, struck or child.tag.rpartition("}")[2] == "S")
        yield child.tail or "", struck


def _placed(parent: Element, path: str, further: str) -> Iterator[tuple[range, Element]]:
    """An element follows the one before it, unless it has an index."""
    span = range(0)
    for element in parent.iterfind(path):
        start = int(_get(element, "Index") or span.stop + 1) - 1
        span = range(start, start + 1 + int(_get(element, further) or 0))
        yield span, element


def _get(element: Element, name: str) -> str:
    return element.get(f"{{urn:schemas-microsoft-com:office:spreadsheet}}{name}") or element.get(name, "")
