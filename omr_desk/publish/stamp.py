"""Reads back what an exported file says that it is. Whether that is true, only the store can tell."""

import io
import re
import warnings
from collections import Counter
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import Literal

import msgspec

from omr_desk.market.calendar import days_between
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import LANGUAGES, Language, speaking, tr, translated
from omr_desk.market.published.edition import Edition
from omr_desk.publish.csv_file import FIGURES_HEADER
from omr_desk.publish.document import (
    CORRECTED_INDICATION,
    SIGNATURE,
    STATUS,
    STATUS_NAMES,
    TRADE_DAY,
    VERSION,
)
from omr_desk.publish.feed_file import FeedRow
from omr_desk.publish.files import suffix_of
from omr_desk.publish.labels import long_date
from omr_desk.publish.printed.data import csv_rows

_FRONT_ROWS = 1000  # the signature is in the last one
_PDF_SIGNED = re.compile(r"signed (\S+) version (\d+) signature (\S+)")


@dataclass(frozen=True)
class Stamp:
    day: date
    version: int | None = None  # of the signed day; a CSV file carries none
    hash: str = ""
    kind: Literal["report", "indication", "feed"] = "report"
    language: Language = "en"


class _DraftError(Exception):
    pass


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
    except _DraftError:
        raise BadInputError(tr("{file} is a draft, which carries no signature.", file=path.name)) from None
    except (ValueError, LookupError, msgspec.MsgspecError, RecursionError):
        raise not_a_report(path) from None


def not_a_report(path: Path) -> BadInputError:
    return BadInputError(tr("{file} is not a report as the desk exports it.", file=path.name))


def _is_indication(status: str) -> bool:
    if status == "draft":
        raise _DraftError
    return status in ("indication", CORRECTED_INDICATION)


def _from_csv(content: bytes) -> Stamp:
    header, *rows = csv_rows(content)
    width = len(FIGURES_HEADER)
    if any(len(row) != len(header) for row in rows):
        raise ValueError("other columns")
    if header == list(FeedRow._fields):
        # Other days have only the rows that were corrected.
        days = Counter(row[header.index("date")] for row in rows)
        return Stamp(date.fromisoformat(days.most_common()[0][0]), kind="feed")
    is_marked = header[: width + 1] == [*FIGURES_HEADER, "status"]
    is_indication = is_marked and _is_indication(rows[0][width] if rows else "draft")
    if not is_indication and header != FIGURES_HEADER:
        raise ValueError("other columns")
    (day,) = {row[0] for row in rows}
    return Stamp(date.fromisoformat(day), kind="indication" if is_indication else "report")


class _Signature(msgspec.Struct):
    version: int
    hash: str


class _Report(msgspec.Struct):
    day: date
    status: str
    signature: _Signature | None = None


def _from_json(content: bytes) -> Stamp:
    report = msgspec.json.decode(content.decode("utf-8-sig"), type=_Report)
    if _is_indication(report.status):
        return Stamp(report.day, kind="indication")
    if report.status != "signed" or report.signature is None:
        raise ValueError("no signature")
    return Stamp(report.day, report.signature.version, report.signature.hash)


def _from_pdf(content: bytes) -> Stamp:
    from omr_desk.publish.printed.pdf import properties  # pypdf is slow to import

    keywords, title, code = properties(content)
    (spoken,) = (each for each in LANGUAGES if each == code)
    if _is_indication(keywords):
        return Stamp(_day_in(title, spoken), kind="indication", language=spoken)
    if not (found := _PDF_SIGNED.fullmatch(keywords)):
        raise ValueError("no signature")
    return Stamp(date.fromisoformat(found[1]), int(found[2]), found[3], language=spoken)


def _day_in(title: str, spoken: Language) -> date:
    """An indication's properties have its day only in words."""
    year = int(title[-4:])
    with speaking(spoken):
        (day,) = (
            d
            for d in days_between(date(year, 1, 1), date(year, 12, 31))
            if title.endswith(f", {long_date(d)}")
        )
    return day


def _from_workbook(content: bytes) -> Stamp:
    """From the cells that a reader sees, which any spreadsheet program keeps when it saves the file."""
    facts: dict[object, object] = {}
    for label, value in _front_rows(content):
        facts.setdefault(label, value)
    for written_in in LANGUAGES:
        with speaking(written_in):
            if translated(TRADE_DAY) in facts:
                return _from_facts(facts, written_in)
    raise ValueError("no trade day")


def _from_facts(facts: dict[object, object], spoken: Language) -> Stamp:
    codes: dict[object, str] = {name: code for code, name in STATUS_NAMES.items()}
    is_indication = _is_indication(codes[facts[translated(STATUS)]])
    if not isinstance(day := facts[translated(TRADE_DAY)], datetime):
        raise ValueError("no trade day")
    if is_indication:
        return Stamp(day.date(), kind="indication", language=spoken)
    if not (signature := facts[translated(SIGNATURE)]):
        raise ValueError("no signature")
    return Stamp(day.date(), int(str(facts[translated(VERSION)])), str(signature), language=spoken)


def _front_rows(content: bytes) -> list[tuple[object, ...]]:
    from openpyxl import load_workbook  # slow to import

    try:
        with warnings.catch_warnings(action="ignore"):  # of features that other programs add
            sheet = load_workbook(io.BytesIO(content), read_only=True).worksheets[0]
            return list(sheet.iter_rows(max_row=_FRONT_ROWS, max_col=2, values_only=True))
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise
        raise ValueError("not a workbook") from error
