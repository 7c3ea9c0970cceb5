"""What goes out during the day: a Prisma, or an intraday stamp."""

from dataclasses import replace
from datetime import date, time

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.tables.indications import is_part_of
from omr_desk.assess.tables.intraday import stamp_table, stamp_tables
from omr_desk.assess.tables.prisma import prisma_tables, snapshot
from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action, required
from omr_desk.desk.state.day import Day
from omr_desk.market.clock import missed
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.publish import input_label
from omr_desk.store import events as e
from omr_desk.store.signature import StoredFigure


@action(NEWSROOM, phrase("release a Prisma"))
def release_prisma(desk: Desk, day: date, table: str, reason: str = "") -> int:
    """A second release is an editor's correction, and needs a reason. Returns the version."""
    today = desk.unsigned(day)
    tables = prisma_tables(today.rulebook)
    if table not in tables:
        raise RefusedError(tr("This rulebook has no {table}.", table=table))
    cut_off = today.rulebook.settings.prisma.cut_offs[tables.index(table)]
    if not missed(desk.ledger.now(), day, cut_off):
        raise RefusedError(
            tr("This Prisma takes reports until {time:%H:%M}. Release it after that.", time=cut_off)
        )
    if table in today.content.released:
        desk.require(EDITOR, phrase("correct a Prisma that has been released"))
        reason = required(reason, phrase("a reason for correcting the Prisma"))
    inside = {report.id for report in snapshot(today.assessment.tape, table)}
    if doubts := [today.describe(item) for item in today.open_items if item.report_id in inside]:
        raise RefusedError("\n  ".join([tr("Warnings are still open on this Prisma's deals:"), *doubts]))
    figures = _live(today, table)
    if not figures and table not in today.content.released:
        raise RefusedError(tr("This Prisma has no figures."))
    return _release(desk, today, e.PrismaReleased, table, figures, reason)


@action(NEWSROOM, phrase("release an intraday stamp"))
def release_stamp(desk: Desk, day: date, stamp: time, reason: str = "") -> int:
    """Returns the version. As with a Prisma, a second release is an editor's correction."""
    today, table = desk.unsigned(day), stamp_table(stamp)
    if table not in (tables := stamp_tables(today.rulebook)):
        stamps = ", ".join(each.removeprefix("intraday-") for each in tables) or tr("none")
        raise RefusedError(
            tr("{time:%H:%M} is no intraday stamp. This rulebook has: {stamps}.", time=stamp, stamps=stamps)
        )
    if stamp in today.evidence.stamps_to_come:
        raise RefusedError(tr("{time:%H:%M} has not come yet. Release the stamp after that.", time=stamp))
    if table in today.content.released:
        desk.require(EDITOR, phrase("correct a stamp that has been released"))
        reason = required(reason, phrase("a reason for correcting the stamp"))
    figures = _live(today, table)
    if all(figure.table != "intraday" for figure in figures) and table not in today.content.released:
        gaps = [gap for gap in today.assessment.gaps if gap.table == "intraday"]
        lacking = ", ".join(input_label(today.rulebook, gap.series, gap.key) for gap in gaps)
        raise RefusedError(
            tr(
                "This stamp has no figures. Missing or too old: {inputs}.",
                inputs=lacking or tr("the prices of {day}", day=today.evidence.previous_day),
            )
        )
    return _release(desk, today, e.IntradayReleased, table, figures, reason)


def _live(today: Day, table: str) -> tuple[StoredFigure, ...]:
    figures = Assessment(replace(today.evidence, released={}), today.assessment).figures
    return tuple(StoredFigure.of(figure) for key, figure in figures.items() if is_part_of(key, table))


def _release(
    desk: Desk,
    today: Day,
    kind: type[e.PrismaReleased],
    table: str,
    figures: tuple[StoredFigure, ...],
    reason: str,
) -> int:
    earlier = today.content.released.get(table)
    if earlier and figures == earlier[0].figures:
        raise RefusedError(tr("No figure differs from what was released."))
    version = earlier[0].version + 1 if earlier else 1
    desk.write(kind(table, version, figures), today.date, reason)
    return version
