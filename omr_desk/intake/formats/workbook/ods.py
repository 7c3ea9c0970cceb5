"""Reads an OpenDocument spreadsheet."""

import io
import re
from collections.abc import Iterator
from datetime import timedelta
from xml.etree.ElementTree import Element, iterparse

from omr_desk.intake.formats.cells import Cell, Sheet, text_cell
from omr_desk.intake.formats.workbook.conditions import strike_where
from omr_desk.intake.formats.workbook.grid import PLAIN, Grid, Style
from omr_desk.intake.formats.workbook.package import Package
from omr_desk.intake.formats.workbook.values import (
    NO_RESULT,
    PROTECTED,
    area_of,
    error_value,
    iso_cell,
    stored_cell,
)
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import translated

_TABLE, _OFFICE, _STYLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "style", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_DURATION = re.compile(r"P(?:([0-9]+)D)?T(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?")
_SHEET_PREFIX = re.compile(r"(?:'(?:[^']|'')*'|[^ :.']*)\.")


def read_ods(package: Package) -> list[Sheet]:
    if b"encryption-data" in package.optional("META-INF/manifest.xml"):
        raise BadInputError(translated(PROTECTED))
    walk = _Walk()
    for xml in filter(None, (package.optional("styles.xml"), package.read("content.xml"))):
        walk.run(xml)
    return walk.sheets


class _Walk:
    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self._formats: dict[str, str] = {}
        self._styles: dict[str, Element] = {}
        self._known: dict[str, Style] = {}
        self._start_sheet()

    def run(self, xml: bytes) -> None:
        handlers = {
            f"{_TABLE}table-column": self._read_column,
            f"{_TABLE}table-row": self._read_row,
            f"{_CALC}conditional-format": self._read_conditions,
            f"{_TABLE}table": self._end_sheet,
        }
        for event, element in iterparse(io.BytesIO(xml), ("start", "end")):
            if event == "start":
                if element.tag == f"{_TABLE}table":
                    self._grid.name = element.get(f"{_TABLE}name", "")
            elif handler := handlers.get(element.tag):
                handler(element)
                element.clear()
            elif element.tag == f"{_STYLE}style":
                self._styles[element.get(f"{_STYLE}name", "")] = element
            elif element.tag.endswith(("}number-style", "}currency-style", "}percentage-style")):
                words = "".join(element.itertext()).strip(" -\n\u00a0")
                self._formats[element.get(f"{_STYLE}name", "")] = f'0 "{words}"' if words else ""

    def _start_sheet(self) -> None:
        self._grid = Grid()
        self._rows = self._columns = range(0)  # one element may stand for many rows or columns
        self._column_styles: list[tuple[range, str]] = []

    def _end_sheet(self, table: Element) -> None:
        style = self._styles.get(table.get(f"{_TABLE}style-name", ""), ())
        self._grid.hidden = any(part.get(f"{_TABLE}display") == "false" for part in style)
        self.sheets.append(self._grid.sheet())
        self._start_sheet()

    def _style(self, name: str, inherited: Style = PLAIN) -> Style:
        element = self._styles.get(name)
        if element is None:
            return inherited
        parent = self._style(element.get(f"{_STYLE}parent-style-name", ""), inherited)
        keys = [f"{_STYLE}text-line-through-{aspect}" for aspect in ("style", "type")]
        lines = [line for part in element for key in keys if (line := part.get(key))]
        code = self._formats.get(element.get(f"{_STYLE}data-style-name", ""), parent.format)
        return Style(code, lines[0] != "none" if lines else parent.struck)

    def _read_column(self, column: Element) -> None:
        self._columns = _next(self._columns, column, "columns")
        self._column_styles.append((self._columns, column.get(f"{_TABLE}default-cell-style-name", "")))
        if column.get(f"{_TABLE}visibility", "visible") != "visible":
            self._grid.hidden_columns.append(self._columns)

    def _read_row(self, row: Element) -> None:
        self._rows, columns = _next(self._rows, row, "rows"), range(0)
        if row.get(f"{_TABLE}visibility", "visible") != "visible":
            self._grid.hidden_rows.append(self._rows)
        for cell in row:
            columns = _next(columns, cell, "columns")
            if len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula"):
                own = cell.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
                self._read_cell(cell, columns, own)

    def _read_cell(self, cell: Element, columns: range, style_name: str | None) -> None:
        grid, top, left = self._grid, self._rows.start, columns.start
        for note in cell.iterfind(f"{_OFFICE}annotation"):
            grid.looks.comments[top, left] = "".join(text for text, _ in self._runs(note, False))
        down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
        if down > 1 or across > 1:
            grid.looks.merged.append(((top, left), (top + down - 1, left + across - 1)))
        for column in columns:
            name = style_name or next((name for span, name in self._column_styles if column in span), "")
            if name not in self._known:
                self._known[name] = self._style(name)
            style = self._known[name]
            runs = list(self._runs(cell, style.struck))
            value = _value(cell, "".join(text for text, _ in runs))
            if value == "":
                return
            grid.check_size(len(self._rows), len(self._rows) * len(columns))
            for row in self._rows:
                if isinstance(value, str) and runs:
                    grid.put_runs(row, column, value, runs)
                else:
                    grid.put(row, column, value, style)

    def _runs(self, element: Element, struck: bool) -> Iterator[tuple[str, bool]]:
        for paragraph in element.iterfind(f"{_TEXT}p"):
            yield from self._spans(paragraph, struck)
            yield "\n", struck

    def _spans(self, element: Element, struck: bool) -> Iterator[tuple[str, bool]]:
        yield element.text or "", struck
        for child in element:
            if child.tag in (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break"):
                yield "\n" if child.tag.endswith("break") else " ", struck
            style = self._style(child.get(f"{_TEXT}style-name", ""), Style(struck=struck))
            yield from self._spans(child, style.struck)
            yield child.tail or "", struck

    def _read_conditions(self, conditions: Element) -> None:
        by_title = {style.get(f"{_STYLE}display-name", name): name for name, style in self._styles.items()}
        references = _SHEET_PREFIX.sub("", conditions.get(f"{_CALC}target-range-address", "")).split()
        for rule in conditions.iterfind(f"{_CALC}condition"):
            name = rule.get(f"{_CALC}apply-style-name", "")
            if references and self._style(by_title.get(name, name)).struck:
                base = _SHEET_PREFIX.sub("", rule.get(f"{_CALC}base-cell-address", "")) or "A1"
                test = rule.get(f"{_CALC}value", "")
                formula = re.sub(r"^formula-is\(\[\.(.*?)\](.*)\)$", r"\1\2", test)
                formula = base + test if test.startswith("=") else formula
                strike_where(self._grid, [area_of(area) for area in references], formula, area_of(base)[0])


def _value(cell: Element, text: str) -> Cell:
    kind = cell.get(f"{_OFFICE}value-type")
    if cell.get(f"{_CALC}value-type") == "error":
        return error_value("")
    if kind in ("float", "percentage", "currency"):
        return stored_cell(float(cell.get(f"{_OFFICE}value", "")))
    if kind == "date":
        return iso_cell(cell.get(f"{_OFFICE}date-value", ""))
    if kind == "boolean":
        return stored_cell(cell.get(f"{_OFFICE}boolean-value", "").lower() == "true")
    if kind == "time" and (match := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in match.groups())
        return stored_cell(timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds))
    # A formula that gives "" has an empty paragraph.
    if kind is None and not text and cell.get(f"{_TABLE}formula"):
        return NO_RESULT
    return text_cell(cell.get(f"{_OFFICE}string-value") or text)


def _next(previous: range, element: Element, way: str) -> range:
    return range(previous.stop, previous.stop + int(element.get(f"{_TABLE}number-{way}-repeated", 1)))
