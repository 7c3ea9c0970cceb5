"""Writes a report, a Prisma or plain tables in the format that the file's name asks for."""

from collections.abc import Sequence
from pathlib import Path

from omr_desk.market.edition import Edition
from omr_desk.market.errors import BadInputError
from omr_desk.publish.csv_file import marked_figures_csv, table_csv
from omr_desk.publish.document import (
    CONFIDENTIAL_BANNER,
    Document,
    prisma_document,
    prisma_status,
    report_document,
)
from omr_desk.publish.files import replace_file, suffix_of
from omr_desk.publish.json_file import figures_json, report_json
from omr_desk.publish.stamp import pdf_keywords
from omr_desk.publish.table import Table


def write_report(edition: Edition, path: Path) -> None:
    match suffix_of(path):
        case ".csv":
            marks = {} if edition.signed else {"status": "draft"}
            content = marked_figures_csv(edition.figures, marks).encode()
        case ".json":
            content = report_json(edition).encode()
        case ".pdf":
            content = _pdf(report_document(edition), pdf_keywords(edition))
        case _:
            content = _workbook(report_document(edition))
    replace_file(path, content)


def write_prisma(edition: Edition, table: str, path: Path) -> None:
    document = prisma_document(edition, table)
    figures = [figure for figure in edition.figures if figure.table == table]
    status, version = prisma_status(edition, table), edition.prisma_versions.get(table)
    match suffix_of(path):
        case ".csv":
            marks = {"status": status} | ({} if version is None else {"version": str(version)})
            content = marked_figures_csv(figures, marks).encode()
        case ".json":
            content = figures_json(edition, status, figures, {"table": table, "version": version}).encode()
        case ".pdf":
            content = _pdf(document, status)
        case _:
            content = _workbook(document)
    replace_file(path, content)


def write_tables(title: str, tables: Sequence[Table], path: Path, confidential: bool = False) -> None:
    suffix = suffix_of(path, (".xlsx", ".csv"))
    if not tables:
        raise BadInputError(f"There is nothing to write to {path.name}.")
    if suffix == ".csv":
        if len(tables) > 1:
            raise BadInputError(f"{path.name}: a CSV file holds one table, not {len(tables)}. Choose .xlsx.")
        # Without the byte order mark, Excel garbles umlauts and the euro sign.
        content = table_csv(tables[0], {"status": "confidential"} if confidential else {}).encode("utf-8-sig")
    elif confidential:
        banner = CONFIDENTIAL_BANNER
        content = _workbook(Document(title, tables, banner=banner, colour=banner.colour))
    else:
        content = _workbook(Document(title, tables))
    replace_file(path, content)


def _workbook(document: Document) -> bytes:
    from omr_desk.publish.xlsx import render  # openpyxl is slow to import

    return render(document)


def _pdf(document: Document, keywords: str) -> bytes:
    from omr_desk.publish.pdf import render  # and so is reportlab

    return render(document, keywords)
