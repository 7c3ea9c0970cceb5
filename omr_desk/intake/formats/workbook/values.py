"""A workbook's sheets as cells."""

import io
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache

from omr_desk.intake import limits
from omr_desk.intake.formats.cells import Cell, Sheet, text_cell
from omr_desk.intake.formats.decoding import NOT_A_TABLE
from omr_desk.intake.formats.workbook.survey import Survey, Surveys, check_extent
from omr_desk.intake.formats.workbook.xls import survey_xls
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr, translated

_ZIP = b"PK\x03\x04"
_XLS = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"


def is_workbook(data: bytes) -> bool:
    """By content: exports are often named .xls whatever they hold."""
    return data.startswith((_ZIP, _XLS))


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        return _read(data)
    except BaseException as error:
        # A damaged file can fail anywhere in zip, XML or Rust code. A Rust panic is not an Exception.
        is_failure = isinstance(error, Exception) or type(error).__name__ == "PanicException"
        if not is_failure or isinstance(error, BadInputError | ImportError):
            raise
        raise BadInputError(
            tr(
                "the workbook is damaged, protected or incomplete; open it in a spreadsheet and save "
                "it as xlsx"
            )
        ) from error


def _read(data: bytes) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    surveys = _survey_archive(data) if data.startswith(_ZIP) else Surveys(Survey)
    in_order = survey_xls(data) if data.startswith(_XLS) else []
    convert = lru_cache(maxsize=None, typed=True)(_cell)
    sheets = []
    with CalamineWorkbook.from_filelike(io.BytesIO(data)) as workbook:
        surveys.update(zip(workbook.sheet_names, in_order, strict=False))
        for about in workbook.sheets_metadata:
            if about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet, survey = workbook.get_sheet_by_name(about.name), surveys[about.name]
            last_row, last_column = sheet.end or (0, 0)
            check_extent(about.name, last_row + 1, last_column + 1)
            rows = [list(map(convert, row)) for row in sheet.to_python(skip_empty_area=False)]
            survey.merged += sheet.merged_cell_ranges or []
            _apply(survey, rows)
            hidden = about.visible != SheetVisibleEnum.Visible
            sheets.append(Sheet(rows, range(1, len(rows) + 1), about.name, hidden=hidden))
    return sheets


def _survey_archive(data: bytes) -> Surveys:
    # Here, so that reading a CSV file loads no zip or XML code.
    from zipfile import ZipFile

    from omr_desk.intake.formats.workbook.ods import survey_ods
    from omr_desk.intake.formats.workbook.xlsx import survey_xlsx

    with ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
            raise BadInputError(
                tr("the workbook unpacks to more than {limit} MB", limit=limits.UNPACKED_BYTES // 10**6)
            )
        names = {name.replace("\\", "/").lower() for name in archive.namelist()}
        if "xl/workbook.xml" in names:
            return survey_xlsx(archive)
        if "content.xml" in names:
            return survey_ods(archive)
    raise BadInputError(translated(NOT_A_TABLE))


def _apply(survey: Survey, rows: list[list[Cell]]) -> None:
    for (row, column), fault in survey.unreadable.items():
        rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = fault
    # A word or date merged down a column stands for each row. A volume might be their sum, so it does not.
    for (top, column), (bottom, _) in survey.merged:
        value = rows[top][column] if top < len(rows) and column < len(rows[top]) else ""
        if not isinstance(value, Decimal):
            for cells in rows[top + 1 : bottom + 1]:
                if column < len(cells) and any(cell != "" for cell in cells):
                    cells[column] = value


def _cell(value: int | float | str | date | time | timedelta) -> Cell:
    if isinstance(value, str):
        return text_cell(value)
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        # Spreadsheets show 15 digits; the rest is binary noise.
        return Decimal(format(value or 0, ".15g"))
    if isinstance(value, timedelta):
        within_a_day = timedelta(0) <= value < timedelta(days=1)
        return _cell((datetime.combine(date.min, time.min) + value).time()) if within_a_day else str(value)
    if isinstance(value, time):
        return _to_the_second(datetime.combine(date.min, value)).time()
    return _to_the_second(value) if isinstance(value, datetime) else value


def _to_the_second(moment: datetime) -> datetime:
    """A time is stored as a fraction of a day, so 10:15 can come back as 10:14:59.997."""
    rounded = (moment + timedelta(milliseconds=500)).replace(microsecond=0)
    return rounded if rounded.date() == moment.date() else moment.replace(microsecond=0)
