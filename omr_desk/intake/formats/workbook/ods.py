"""Surveys an OpenDocument spreadsheet."""

from xml.parsers import expat
from zipfile import ZipFile

from omr_desk.intake.formats.workbook.survey import NO_RESULT, Survey, Surveys, check_extent, error_value

_CELLS = ("table:table-cell", "table:covered-table-cell")


def survey_ods(archive: ZipFile) -> Surveys:
    walk = _CellWalk()
    parser = expat.ParserCreate()
    parser.StartElementHandler = walk.start
    parser.EndElementHandler = walk.end
    parser.Parse(archive.read("content.xml"), True)
    return walk.surveys


class _CellWalk:
    def __init__(self) -> None:
        self.surveys = Surveys(Survey)
        self._sheet = ""
        self._rows = self._columns = range(0)  # one element may stand for many rows or columns
        self._widest = 0
        self._lacks_result = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        if name == "table:table":
            self._sheet, self._rows, self._widest = attributes.get("table:name", ""), range(0), 0
        elif name == "table:table-row":
            self._rows = _next(self._rows, attributes.get("table:number-rows-repeated", "1"))
            self._columns = range(0)
        elif name in _CELLS:
            self._columns = _next(self._columns, attributes.get("table:number-columns-repeated", "1"))
            self._start_cell(attributes)
        elif name == "text:p":
            self._lacks_result = False  # a formula that gives "" has an empty paragraph

    def end(self, name: str) -> None:
        if name in _CELLS and self._lacks_result:
            self.surveys[self._sheet].unreadable.update(dict.fromkeys(self._positions(), NO_RESULT))

    def _start_cell(self, attributes: dict[str, str]) -> None:
        has_value, has_formula = "office:value-type" in attributes, "table:formula" in attributes
        self._lacks_result = has_formula and not has_value
        if not (has_value or has_formula):
            return
        self._widest = max(self._widest, self._columns.stop)
        check_extent(self._sheet, self._rows.stop, self._widest)
        survey = self.surveys[self._sheet]
        if attributes.get("calcext:value-type") == "error":
            survey.unreadable.update(dict.fromkeys(self._positions(), error_value("")))
        if (span := int(attributes.get("table:number-rows-spanned", "1"))) > 1:
            row, column = self._rows.start, self._columns.start
            survey.merged.append(((row, column), (row + span - 1, column)))

    def _positions(self) -> list[tuple[int, int]]:
        return [(row, column) for row in self._rows for column in self._columns]


def _next(previous: range, repeated: str) -> range:
    return range(previous.stop, previous.stop + int(repeated))
