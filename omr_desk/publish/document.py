"""What a workbook or a PDF says, before either gives it a shape."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from omr_desk.market.edition import Edition
from omr_desk.market.errors import BadInputError
from omr_desk.publish import palette
from omr_desk.publish.chart import Chart, month_charts
from omr_desk.publish.labels import PRICE_UNIT, long_date, month_name, table_title
from omr_desk.publish.table import Cell, Table
from omr_desk.publish.tables import notices, prices, report_tables
from omr_desk.publish.tables.grid import Day

# A stamp is read back from a workbook by these words, so files already sent out depend on them.
TRADE_DAY, STATUS, VERSION, SIGNATURE = "Trade day", "Status", "Version", "Signature"
SIGNED, DRAFT = "Signed", "Draft"

_NOTICES_IN_BRIEF = 4
_PRICE_BASIS = f"Fca truck in {PRICE_UNIT}, including energy tax, CO2 cost and EBV fee, excluding VAT"


class Banner(NamedTuple):
    """Stands on every sheet and page."""

    text: str
    colour: str


DRAFT_BANNER = Banner("DRAFT: not signed off, not for settlement", palette.AMBER)
CONFIDENTIAL_BANNER = Banner("CONFIDENTIAL: for the desk only, never for subscribers", palette.RED)


@dataclass(frozen=True)
class Front:
    name: str
    facts: Sequence[tuple[str, Cell]]
    board: Table
    alerts: Sequence[str] = ()
    charts: Sequence[Chart] = ()
    charts_title: str = ""
    charts_note: str = ""


@dataclass(frozen=True)
class Document:
    title: str
    tables: Sequence[Table]
    front: Front | None = None
    dateline: str = ""
    footer: str = ""
    banner: Banner | None = None
    colour: str = palette.NAVY


def report_document(edition: Edition) -> Document:
    facts, signed = _facts(edition), edition.signed
    if signed:
        status = f"{SIGNED}, corrected" if signed.version > 1 else SIGNED
        facts += [(STATUS, status), (VERSION, signed.version), ("Signed by", signed.editor)]
        facts += [("Signed at", signed.at), (SIGNATURE, signed.hash)]
        footer = f"Version {signed.version} · Signature {signed.hash[:16]}"
    else:
        facts.append((STATUS, DRAFT))
        footer = "Draft, not signed"
    front = Front(
        "Front page",
        facts,
        prices.board(Day(edition)),
        _alerts(edition),
        month_charts(edition),
        f"{month_name(edition.day)} in selected regions",
        "Charts include calculated and other fallback prices, which the report of their own day marks.",
    )
    banner = None if signed else DRAFT_BANNER
    return _dated(edition, "Daily price report", front, footer, banner, report_tables(edition))


def prisma_document(edition: Edition, table: str) -> Document:
    day = Day(edition)
    if table not in prices.prisma_ids(day):
        raise BadInputError(f"The rulebook “{day.settings.name}” has no {table_title(table)}.")
    board = prices.prisma(day, table)
    board = replace(board, title=board.subtitle, subtitle="")
    status, version = prisma_status(edition, table).capitalize(), edition.prisma_versions.get(table)
    facts = [*_facts(edition), (STATUS, status)]
    if version is None:
        footer, banner = "Draft, not released", Banner("DRAFT: an indication, not released", palette.AMBER)
    else:
        facts.append((VERSION, version))
        footer = f"{status}, version {version}"
        banner = Banner(
            f"{status.upper()}: not for settlement", palette.AMBER if version > 1 else palette.NAVY
        )
    return _dated(edition, table_title(table), Front(table_title(table), facts, board), footer, banner)


def prisma_status(edition: Edition, table: str) -> str:
    version = edition.prisma_versions.get(table)
    return "draft" if version is None else "corrected indication" if version > 1 else "indication"


def _dated(
    edition: Edition,
    title: str,
    front: Front,
    footer: str,
    banner: Banner | None,
    tables: Sequence[Table] = (),
) -> Document:
    dateline = long_date(edition.day)
    return Document(title, tables, front, dateline, f"{dateline} · {footer}", banner)


def _facts(edition: Edition) -> list[tuple[str, Cell]]:
    return [
        (TRADE_DAY, edition.day),
        ("Rulebook", edition.rulebook.settings.name),
        ("Price basis", _PRICE_BASIS),
        ("Other units", "Volumes in m³, times in German local time"),
    ]


def _alerts(edition: Edition) -> list[str]:
    newest = sorted(edition.notices, key=lambda notice: (notice.day, notice.version), reverse=True)
    alerts = [f"Correction to {notices.in_brief(edition, notice)}" for notice in newest[:_NOTICES_IN_BRIEF]]
    if len(newest) > _NOTICES_IN_BRIEF:
        alerts.append(f"All {len(newest)} notices are under “{notices.CORRECTIONS}”.")
    if edition.gaps:
        alerts.append(f"Some figures lack an input and are left empty: see “{notices.MISSING_INPUTS}”.")
    return alerts
