"""Surveys an xlsx file."""

import posixpath
import re
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from omr_desk.intake.formats.workbook.survey import NO_RESULT, Survey, Surveys, check_extent, error_value

_FILLED_CELL = re.compile(rb""" r=["']([A-Za-z]+)([0-9]+)["'][^>/]*>""")
_FORMULA_OR_ERROR = (b"<f>", b"<f ", b"<f/", b":f>", b":f ", b":f/", b'"e"', b"'e'")
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")


def survey_xlsx(archive: ZipFile) -> Surveys:
    parts = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
    workbook = archive.read(parts["xl/workbook.xml"])
    relations = ElementTree.fromstring(archive.read(parts["xl/_rels/workbook.xml.rels"]))
    # not translated: XML
    targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
    surveys = Surveys(Survey)
    for sheet in ElementTree.fromstring(workbook).iterfind(".//{*}sheets/{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))].lstrip("/")
        part = target if target.startswith("xl/") else posixpath.normpath(f"xl/{target}")
        xml = archive.read(parts[part.lower()]) if target else b""
        name = sheet.get("name", "")
        # The size that a sheet declares is often wrong, so the cells themselves are asked.
        # The end comes first, which refuses a sheet of too many rows at once.
        for stretch in (xml[-100_000:], xml):
            if cells := _FILLED_CELL.findall(stretch):
                columns = max(_column_number(letters.decode()) for letters in {cell[0] for cell in cells})
                check_extent(name, max(map(int, {cell[1] for cell in cells})), columns)
        if any(sign in xml for sign in _FORMULA_OR_ERROR):
            _CellWalk(surveys[name], zero_is_placeholder=_RECALCULATE.search(workbook) is not None).run(xml)
    return surveys


def _column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


class _CellWalk:
    def __init__(self, survey: Survey, zero_is_placeholder: bool) -> None:
        self._survey = survey
        # Some libraries store 0 for every formula, and ask the spreadsheet to calculate on opening.
        self._zero_is_placeholder = zero_is_placeholder
        self._row = self._column = 0
        self._type = self._tag = ""
        self._has_formula = False
        self._value: str | None = None

    def run(self, xml: bytes) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.Parse(xml, True)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._tag = name.rpartition(":")[2]
        if self._tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        elif self._tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = _column_number(letters) if letters else self._column + 1
            if letters:
                self._row = int(attributes["r"][len(letters) :])
            self._type, self._has_formula, self._value = attributes.get("t", "n"), False, None
        elif self._tag == "f":
            self._has_formula = True
        elif self._tag in ("v", "t"):
            self._value = self._value or ""

    def _text(self, text: str) -> None:
        if self._tag in ("v", "t"):
            self._value = (self._value or "") + text

    def _end(self, name: str) -> None:
        self._tag = ""
        if name.rpartition(":")[2] != "c":
            return
        position = (self._row - 1, self._column - 1)
        if self._type == "e":
            self._survey.unreadable[position] = error_value((self._value or "")[:20])
        elif self._has_formula and not self._has_result():
            self._survey.unreadable[position] = NO_RESULT

    def _has_result(self) -> bool:
        if self._type in ("str", "inlineStr"):
            return self._value is not None
        return bool(self._value) and not (self._zero_is_placeholder and self._value == "0")
