"""The body rows of tables, written as XML here: openpyxl's own writer is too slow for a long sheet."""

import io
from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from typing import Any
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl.cell.cell import Cell as SheetCell
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import to_excel
from openpyxl.worksheet.worksheet import Worksheet

from omr_desk.publish.table import Cell, Column
from omr_desk.publish.xlsx.cells import Look, Style, set_style, stored


class Bulk:
    """Each run of rows must be followed by a row that openpyxl writes, in front of which it is put."""

    def __init__(self) -> None:
        self._styles: dict[Style, int] = {}
        self._rows: dict[Worksheet, dict[int, str]] = defaultdict(dict)

    def add(
        self, worksheet: Worksheet, row: int, height: int, cells: Sequence[tuple[Cell, Look, Column]]
    ) -> None:
        parts = [f'<row r="{row}" ht="{height}" customHeight="1">']
        for place, (value, look, column) in enumerate(cells, 1):
            kind, content, style = stored(value, look, column.signed)
            if style not in self._styles:
                sample: Any = SheetCell(worksheet, 1, 1)
                set_style(sample, style)
                self._styles[style] = sample.style_id
            start = f'<c r="{get_column_letter(place)}{row}" s="{self._styles[style]}"'
            if content is None:
                parts.append(f"{start}/>")
            elif isinstance(content, date):
                parts.append(f"{start}><v>{to_excel(content)}</v></c>")  # type: ignore[no-untyped-call]
            elif kind == "s":
                parts.append(
                    f'{start} t="inlineStr"><is><t xml:space="preserve">{escape(content)}</t></is></c>'
                )
            else:
                parts.append(f"{start}><v>{content}</v></c>")
        self._rows[worksheet][row] = "".join(parts) + "</row>"

    def put_into(self, saved: bytes) -> bytes:
        by_path = {worksheet.path.lstrip("/"): rows for worksheet, rows in self._rows.items()}
        whole = io.BytesIO()
        with ZipFile(io.BytesIO(saved)) as old, ZipFile(whole, "w", ZIP_DEFLATED) as new:
            for name in old.namelist():
                content = old.read(name)
                new.writestr(name, _joined(content.decode(), by_path[name]) if name in by_path else content)
        return whole.getvalue()


def _joined(sheet: str, rows: dict[int, str]) -> str:
    parts, run, done = [], [], 0
    for number, row in rows.items():
        run.append(row)
        if number + 1 not in rows:
            following = sheet.index(f'<row r="{number + 1}"', done)
            parts += [sheet[done:following], *run]
            run, done = [], following
    return "".join([*parts, sheet[done:]])
