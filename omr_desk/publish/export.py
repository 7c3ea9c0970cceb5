"""Writes a report, an indication or plain tables in the format that the file's name asks for."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from omr_desk.assess.tables.indications import indications, is_part_of
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import Language, language, speaking, tr, translated
from omr_desk.market.published.edition import Edition
from omr_desk.publish.csv_file import marked_figures_csv, table_csv
from omr_desk.publish.document import (
    Document,
    confidential_document,
    indication_document,
    indication_status,
    report_document,
)
from omr_desk.publish.files import replace_file, suffix_of
from omr_desk.publish.json_file import figures_json, report_json
from omr_desk.publish.labels import table_title
from omr_desk.publish.stamp import pdf_keywords
from omr_desk.publish.table import Table


def write_report(edition: Edition, path: Path, spoken: Language | None = None) -> None:
    """`spoken` is the language of the file. A refusal stays in the user's own."""
    suffix = suffix_of(path)
    if suffix == ".csv" and edition.deals is not None:
        raise BadInputError(tr("A CSV file has no room for the deal list. Choose Excel, PDF or JSON."))
    with _making(path, spoken):
        content = report_bytes(edition, suffix)
    replace_file(path, content)


def report_bytes(edition: Edition, suffix: str) -> bytes:
    match suffix:
        case ".csv":
            return marked_figures_csv(edition.figures, {} if edition.signed else {"status": "draft"}).encode()
        case ".json":
            return report_json(edition).encode()
        case ".pdf":
            return _pdf(report_document(edition), pdf_keywords(edition))
    return _workbook(report_document(edition))


def write_indication(edition: Edition, table: str, path: Path, spoken: Language | None = None) -> None:
    if table not in indications(edition.rulebook):
        name = translated(edition.rulebook.settings.name)
        raise BadInputError(tr("The rulebook “{name}” has no {table}.", name=name, table=table_title(table)))
    suffix = suffix_of(path)
    with _making(path, spoken):
        content = indication_bytes(edition, table, suffix)
    replace_file(path, content)


def indication_bytes(edition: Edition, table: str, suffix: str) -> bytes:
    figures = [figure for figure in edition.figures if is_part_of(figure.key, table)]
    status, version = indication_status(edition, table), edition.prisma_versions.get(table)
    match suffix:
        case ".csv":
            marks = {"status": status} | ({} if version is None else {"version": str(version)})
            return marked_figures_csv(figures, marks).encode()
        case ".json":
            return figures_json(edition, status, figures, {"table": table, "version": version}).encode()
        case ".pdf":
            return _pdf(indication_document(edition, table), status)
    return _workbook(indication_document(edition, table))


def speaking_for(path: Path) -> AbstractContextManager[None]:
    """Make the tables for `write_tables` under this: programs read a CSV file, so its words are English."""
    return speaking("en" if path.suffix.lower() == ".csv" else language())


def write_tables(
    title: str,
    tables: Sequence[Table],
    path: Path,
    confidential: bool = False,
    spoken: Language | None = None,
) -> None:
    suffix = suffix_of(path, (".xlsx", ".csv"))
    if not tables:
        raise BadInputError(tr("There is nothing to write to {file}.", file=path.name))
    if suffix == ".csv":
        if len(tables) > 1:
            raise BadInputError(
                tr(
                    "{file}: a CSV file holds one table, not {count}. Choose .xlsx.",
                    file=path.name,
                    count=len(tables),
                )
            )
        # Without the byte order mark, Excel garbles umlauts and the euro sign.
        content = table_csv(tables[0], {"status": "confidential"} if confidential else {}).encode("utf-8-sig")
    else:
        with _making(path, spoken):
            content = _workbook((confidential_document if confidential else Document)(title, tables))
    replace_file(path, content)


@contextmanager
def _making(path: Path, spoken: Language | None) -> Iterator[None]:
    try:
        with speaking(spoken or language()):
            yield
    except OSError as error:  # a workbook's sheets pass through temporary files
        raise BadInputError(
            tr(
                "Cannot write {path}: {why}. Check the free space, also for temporary files.",
                path=path,
                why=error.strerror or error,
            )
        ) from None


def _workbook(document: Document) -> bytes:
    from omr_desk.publish.xlsx import render  # openpyxl is slow to import

    return render(document)


def _pdf(document: Document, keywords: str) -> bytes:
    from omr_desk.publish.pdf import render  # and so is reportlab

    return render(document, keywords)
