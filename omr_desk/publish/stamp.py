"""Reads back what an exported report says of its signature. Whether that is true, only the store can tell."""

import csv
import io
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path

import msgspec

from omr_desk.market.edition import Edition
from omr_desk.market.errors import BadInputError
from omr_desk.market.figure import FigureKey
from omr_desk.market.language import LANGUAGES, speaking, tr, translated
from omr_desk.publish.csv_file import FIGURES_HEADER, TEXT_GUARD
from omr_desk.publish.document import (
    CORRECTED_INDICATION,
    SIGNATURE,
    STATUS,
    STATUS_NAMES,
    TRADE_DAY,
    VERSION,
)
from omr_desk.publish.files import suffix_of

_FRONT_ROWS = 1000  # the signature is in the last one
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_PDF_KEYWORDS = re.compile(rb"/Keywords\s*\(([^()]*)\)")
_PDF_SIGNED = re.compile(r"signed (\S+) version (\d+) signature (\S+)")


@dataclass(frozen=True)
class Stamp:
    day: date
    version: int | None = None  # a CSV file carries none
    hash: str = ""
    figures: dict[FigureKey, Decimal] | None = None  # from CSV and JSON


class _UnsignedError(Exception):
    """Carries the status that the file has instead."""


def pdf_keywords(edition: Edition) -> str:
    """The document's properties hold the stamp, where it can be read without taking pages apart."""
    signed = edition.signed
    # not translated: read back by `read_stamp`
    return f"signed {edition.day} version {signed.version} signature {signed.hash}" if signed else "draft"


def read_stamp(path: Path) -> Stamp:
    read = {".xlsx": _from_workbook, ".pdf": _from_pdf, ".csv": _from_csv, ".json": _from_json}[
        suffix_of(path)
    ]
    try:
        return read(path.read_bytes())
    except OSError as error:
        raise BadInputError(
            tr("Cannot read {path}: {why}.", path=path, why=error.strerror or error)
        ) from None
    except _UnsignedError as error:
        if str(error) == "draft":
            raise BadInputError(
                tr("{file} is a draft, which carries no signature.", file=path.name)
            ) from None
        raise BadInputError(
            tr("{file} is an indication, which carries no signature.", file=path.name)
        ) from None
    except (ValueError, LookupError, csv.Error, msgspec.MsgspecError, RecursionError):
        raise BadInputError(tr("{file} is not a report as the desk exports it.", file=path.name)) from None


def _refuse_unsigned(status: str) -> None:
    if status in ("draft", "indication", CORRECTED_INDICATION):
        raise _UnsignedError(status)


def _figures(rows: Sequence[tuple[FigureKey, str]]) -> dict[FigureKey, Decimal]:
    figures = {key: Decimal(value) for key, value in rows if _NUMBER.fullmatch(value)}
    # A figure given twice could show a reader one value and the check another.
    if len(figures) != len(rows):
        raise ValueError("a figure is repeated, or is not a number")
    return figures


def _from_csv(content: bytes) -> Stamp:
    header, *rows = filter(None, csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))
    width = len(FIGURES_HEADER)
    if header[: width + 1] == [*FIGURES_HEADER, "status"]:
        _refuse_unsigned(rows[0][width] if rows else "draft")
    if header != FIGURES_HEADER or any(len(row) != width for row in rows):
        raise ValueError("other columns")
    (day,) = {row[0] for row in rows}
    keyed = [(FigureKey(*(part.removeprefix(TEXT_GUARD) for part in row[1:5])), row[5]) for row in rows]
    return Stamp(date.fromisoformat(day), figures=_figures(keyed))


class _Signature(msgspec.Struct):
    version: int
    hash: str


class _Report(msgspec.Struct):
    day: date
    status: str
    figures: list[dict[str, str]]
    signature: _Signature | None = None


def _from_json(content: bytes) -> Stamp:
    report = msgspec.json.decode(content.decode("utf-8-sig"), type=_Report)
    _refuse_unsigned(report.status)
    if report.status != "signed" or report.signature is None:
        raise ValueError("no signature")
    keyed = [(FigureKey(*(row[part] for part in FigureKey._fields)), row["value"]) for row in report.figures]
    return Stamp(report.day, report.signature.version, report.signature.hash, _figures(keyed))


def _from_pdf(content: bytes) -> Stamp:
    keywords = _PDF_KEYWORDS.findall(content)[-1].decode()  # an update to a PDF is appended to it
    _refuse_unsigned(keywords)
    if not content.startswith(b"%PDF") or not (found := _PDF_SIGNED.fullmatch(keywords)):
        raise ValueError("no signature")
    return Stamp(date.fromisoformat(found[1]), int(found[2]), found[3])


def _from_workbook(content: bytes) -> Stamp:
    """From the cells that a reader sees, which any spreadsheet program keeps when it saves the file."""
    facts: dict[object, object] = {}
    for label, value in _front_rows(content):
        facts.setdefault(label, value)
    for written_in in LANGUAGES:
        with speaking(written_in):
            if translated(TRADE_DAY) in facts:
                return _from_facts(facts)
    raise ValueError("no trade day")


def _from_facts(facts: dict[object, object]) -> Stamp:
    codes: dict[object, str] = {name: code for code, name in STATUS_NAMES.items()}
    _refuse_unsigned(codes[facts[translated(STATUS)]])
    day, version, signature = (facts[translated(label)] for label in (TRADE_DAY, VERSION, SIGNATURE))
    if not isinstance(day, datetime) or not signature:
        raise ValueError("no signature")
    return Stamp(day.date(), int(str(version)), str(signature))


def _front_rows(content: bytes) -> list[tuple[object, ...]]:
    from openpyxl import load_workbook  # slow to import

    try:
        with warnings.catch_warnings(action="ignore"):  # of features that other programs add
            sheet = load_workbook(io.BytesIO(content), read_only=True).worksheets[0]
            return list(sheet.iter_rows(max_row=_FRONT_ROWS, max_col=2, values_only=True))
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise ValueError("not a workbook") from error
