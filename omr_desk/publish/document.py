"""What a workbook or a PDF says, before either gives it a shape."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from omr_desk.assess.tables.intraday import stamp_of
from omr_desk.market.language import Names, phrase, tr, translated
from omr_desk.market.published.edition import Edition
from omr_desk.market.published.editorial import TOPIC_NAMES, Editorial
from omr_desk.publish import palette
from omr_desk.publish.chart import Chart
from omr_desk.publish.labels import long_date, table_title
from omr_desk.publish.table import Cell, Table
from omr_desk.publish.tables import notices, prices, report_tables
from omr_desk.publish.tables.grid import Day
from omr_desk.publish.tables.kinds import STYLES

CORRECTED_INDICATION = "corrected indication"  # not translated: a status in CSV and JSON

# A stamp is read back from a workbook by these words and their German, so files already sent out need them.
TRADE_DAY, STATUS, VERSION, SIGNATURE = (
    phrase("Trade day"),
    phrase("Status"),
    phrase("Version"),
    phrase("Signature"),
)
STATUS_NAMES = Names(
    {
        "signed": phrase("Signed"),
        "corrected": phrase("Signed, corrected"),
        "draft": phrase("Draft"),
        "indication": phrase("Indication"),
        CORRECTED_INDICATION: phrase("Corrected indication"),
    }
)

SHORT_HASH = 16  # characters, on every page
CONTROLS_OFF = phrase("Signed after the desk's strict controls were switched off.")

_NOTICES_IN_BRIEF = 4


class Banner(NamedTuple):
    """Stands on every sheet and page."""

    text: str
    colour: str


@dataclass(frozen=True)
class Front:
    name: str
    facts: Sequence[tuple[str, Cell]]
    board: Table
    alerts: Sequence[str] = ()
    charts: Sequence[Chart] = ()
    charts_title: str = ""
    charts_note: str = ""
    passages: Sequence[tuple[str, str]] = ()  # heading and text
    logo: bytes = b""
    signature: str = ""  # for its foot


@dataclass(frozen=True)
class Document:
    title: str
    tables: Sequence[Table]
    front: Front | None = None
    dateline: str = ""
    footer: str = ""
    banner: Banner | None = None
    colour: str = palette.NAVY
    publisher: str = ""
    first_layout: bool = False


def report_document(edition: Edition) -> Document:
    facts, signed, style = _facts(edition), edition.signed, STYLES[edition.rulebook.kind]
    if signed:
        status = STATUS_NAMES["corrected" if signed.version > 1 else "signed"]
        facts += [
            (translated(STATUS), status),
            (translated(VERSION), signed.version),
            (tr("Signed by"), signed.editor),
        ]
        facts.append((tr("Signed at"), signed.at))
        if edition.first_layout:
            facts.append((translated(SIGNATURE), signed.hash))
        footer = tr(
            "Version {version} · Signature {hash}", version=signed.version, hash=signed.hash[:SHORT_HASH]
        )
    else:
        facts.append((translated(STATUS), STATUS_NAMES["draft"]))
        footer = tr("Draft, not signed")
    front = Front(
        tr("Front page"),
        facts,
        style.board(Day(edition)),
        _alerts(edition),
        *style.charts(edition),
        passages=_passages(edition.editorial or Editorial()),
        signature=signed.hash if signed and not edition.first_layout else "",
    )
    title = style.title(edition.rulebook.settings.desk)
    banner = None if signed else Banner(tr("DRAFT: not signed off, not for settlement"), palette.AMBER)
    return _dated(edition, title, front, footer, banner, report_tables(edition))


def _passages(editorial: Editorial) -> list[tuple[str, str]]:
    comment = [(tr("Market comment"), editorial.comment)] if editorial.comment else []
    return comment + [
        (f"{TOPIC_NAMES[made.topic]}, {long_date(made.day)}", made.text) for made in editorial.announcements
    ]


def indication_document(edition: Edition, table: str) -> Document:
    day, stamp = Day(edition), stamp_of(table)
    board = prices.stamp(day, table, stamp) if stamp else prices.prisma(day, table)
    board = replace(board, title=board.subtitle, subtitle="")
    status, version = STATUS_NAMES[indication_status(edition, table)], edition.prisma_versions.get(table)
    facts = [*_facts(edition), (translated(STATUS), status)]
    if version is None:
        footer, banner = (
            tr("Draft, not released"),
            Banner(tr("DRAFT: an indication, not released"), palette.AMBER),
        )
    else:
        facts.append((translated(VERSION), version))
        footer = tr("{what}, version {version}", what=status, version=version)
        if version > 1:
            banner = Banner(tr("CORRECTED INDICATION: not for settlement"), palette.AMBER)
        else:
            banner = Banner(tr("INDICATION: not for settlement"), palette.NAVY)
    return _dated(edition, table_title(table), Front(table_title(table), facts, board), footer, banner)


def confidential_document(title: str, tables: Sequence[Table]) -> Document:
    banner = Banner(tr("CONFIDENTIAL: for the desk only, never for subscribers"), palette.RED)
    return Document(title, tables, banner=banner, colour=banner.colour)


def indication_status(edition: Edition, table: str) -> str:
    version = edition.prisma_versions.get(table)
    return "draft" if version is None else CORRECTED_INDICATION if version > 1 else "indication"


def _dated(
    edition: Edition,
    title: str,
    front: Front,
    footer: str,
    banner: Banner | None,
    tables: Sequence[Table] = (),
) -> Document:
    dateline = long_date(edition.day)
    front = replace(front, logo=edition.logo)
    publisher = edition.editorial.publisher if edition.editorial else ""
    document = Document(title, tables, front, dateline, f"{dateline} · {footer}", banner)
    return replace(document, publisher=publisher, first_layout=edition.first_layout)


def _facts(edition: Edition) -> list[tuple[str, Cell]]:
    style = STYLES[edition.rulebook.kind]
    return [
        (translated(TRADE_DAY), edition.day),
        (tr("Rulebook"), translated(edition.rulebook.settings.name)),
        (tr("Price basis"), translated(style.basis)),
        (tr("Other units"), translated(style.units)),
    ]


def _alerts(edition: Edition) -> list[str]:
    newest = sorted(edition.notices, key=lambda notice: (notice.day, notice.version), reverse=True)
    alerts = [notices.in_brief(edition, notice) for notice in newest[:_NOTICES_IN_BRIEF]]
    if len(newest) > _NOTICES_IN_BRIEF:
        alerts.append(tr("All {count} notices are under “Corrections”.", count=len(newest)))
    if edition.controls_off:
        alerts.append(translated(CONTROLS_OFF))
    if edition.gaps:
        alerts.append(tr("Some figures lack an input and are left empty: see “Missing inputs”."))
    return alerts
