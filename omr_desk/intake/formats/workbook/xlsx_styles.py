"""What the sheets of an xlsx file share: styles and texts."""

import re
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from omr_desk.intake.formats.workbook.grid import Style
from omr_desk.intake.formats.workbook.package import Package
from omr_desk.intake.formats.workbook.values import BUILT_IN_FORMATS, format_kind, telling_format

YES = ("1", "true")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Text(NamedTuple):
    text: str
    runs: list[tuple[str, bool | None]]  # struck or not; None leaves it to the cell


class Shared:
    def __init__(self, package: Package, workbook: Element) -> None:
        self._strings = package.optional("xl/sharedStrings.xml")
        styles = fromstring(package.optional("xl/styles.xml") or "<none/>")
        codes = BUILT_IN_FORMATS | {
            int(code.get("numFmtId", 0)): telling_format(code.get("formatCode", ""))
            for code in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        struck = {str(n) for n, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
        self.styles = {
            str(n): Style(codes.get(int(style.get("numFmtId", 0)), ""), style.get("fontId", "0") in struck)
            for n, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        }
        conditional = enumerate(styles.iterfind("{*}dxfs/{*}dxf"))
        self.striking_conditions = {str(n) for n, style in conditional if _is_struck(style)}
        self.from_1904 = any(e.get("date1904") in YES for e in workbook.iterfind("{*}workbookPr"))
        # Some libraries store 0 for every formula, and ask the spreadsheet to calculate on opening.
        self.zero_is_placeholder = any(e.get("fullCalcOnLoad") in YES for e in workbook.iterfind("{*}calcPr"))
        self.has_looks = (
            bool(self.striking_conditions)
            or b"strike" in self._strings
            or any(s.struck or (s.format and format_kind(s.format) == "number") for s in self.styles.values())
        )

    @cached_property
    def texts(self) -> list[Text]:
        return [text_of(item) for item in fromstring(self._strings or "<none/>").iterfind("{*}si")]


def text_of(item: Element) -> Text:
    runs: list[tuple[str, bool | None]] = []
    for child in item:
        if child.tag.endswith("}t"):
            runs.append((child.text or "", None))
        elif child.tag.endswith("}r"):
            font = child.find("{*}rPr")
            runs.append((child.findtext("{*}t", ""), None if font is None else _is_struck(font)))
    text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), "".join(text for text, _ in runs))
    return Text(text, runs if any(struck is not None for _, struck in runs) else [])


def _is_struck(font: Element) -> bool:
    return any(strike.get("val", "1") in YES for strike in font.iterfind(".//{*}strike"))
