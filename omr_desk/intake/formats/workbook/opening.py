"""Tells a workbook's format by its content: exports are often named .xls whatever they hold."""

import io
from zipfile import ZipFile

from omr_desk.intake.formats.cells import Sheet
from omr_desk.intake.formats.decoding import NOT_A_TABLE, ZIP
from omr_desk.intake.formats.workbook.ods import read_ods
from omr_desk.intake.formats.workbook.package import Package
from omr_desk.intake.formats.workbook.xls import read_xls
from omr_desk.intake.formats.workbook.xlsb import read_xlsb
from omr_desk.intake.formats.workbook.xlsx import read_xlsx
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr, translated


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        return _read_archive(data) if data.startswith(ZIP) else read_xls(data)
    except BaseException as error:
        # A damaged file can fail anywhere in zip, XML or Rust code. A Rust panic is not an Exception.
        is_failure = isinstance(error, Exception) or type(error).__name__ == "PanicException"
        if not is_failure or isinstance(error, BadInputError | ImportError | MemoryError):
            raise
        raise BadInputError(
            tr(
                "the workbook is damaged, protected or incomplete; open it in a spreadsheet and save "
                "it as xlsx"
            )
        ) from error


def _read_archive(data: bytes) -> list[Sheet]:
    with ZipFile(io.BytesIO(data)) as archive:
        package = Package(archive)
        if package.has("xl/workbook.xml"):
            return read_xlsx(package, data)
        if package.has("xl/workbook.bin"):
            return read_xlsb(package)
        if package.has("content.xml"):
            return read_ods(package)
    raise BadInputError(translated(NOT_A_TABLE))
