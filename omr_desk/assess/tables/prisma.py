"""Prisma: low and high from the reports received by each cut-off."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from omr_desk.assess.methods.levels import low_and_high, priced
from omr_desk.assess.sheet import Sheet, Value
from omr_desk.assess.tables.declaration import PRICE_UNIT, Listed, ReportTable, listed
from omr_desk.market.clock import first_missed
from omr_desk.market.exact import mean, rounded
from omr_desk.market.figure import FigureKey
from omr_desk.market.language import phrase
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.matching import in_order
from omr_desk.scrutiny.counting.tape import Book, Tape


def prisma_tables(rulebook: Rulebook) -> list[str]:
    return [f"prisma-{n}" for n, _ in enumerate(rulebook.settings.prisma.cut_offs, 1)]


def snapshot(tape: Tape, table: str) -> list[Report]:
    products = tape.evidence.rulebook.settings.prisma.products
    missed_from = _missed_from(tape, table)
    return [r for r in tape.counted if r.product in products and tape.rows[r.id].received < missed_from]


def _missed_from(tape: Tape, table: str) -> float:
    rulebook = tape.evidence.rulebook
    cut_off = rulebook.settings.prisma.cut_offs[prisma_tables(rulebook).index(table)]
    return first_missed(tape.evidence.day, cut_off).timestamp()


def _book(tape: Tape, table: str, market: Market) -> Book:
    """Reports that agree in every term are matched again if one of them missed the cut-off."""
    missed_from, whole = _missed_from(tape, table), tape.book(market)
    broken = {line.order[0] for line in whole.lines for row in line.rows if row.received >= missed_from}
    if not broken:
        return whole
    gone = {line for line in whole.lines if line.order[0] in broken}
    in_time = [row for line in gone for row in line.rows if row.received < missed_from]
    return whole.changed(gone, tape.matcher.lines(sorted(in_time, key=in_order)), whole.key)


def assess_prismas(sheet: Sheet) -> None:
    for table in prisma_tables(sheet.rulebook):
        assess_prisma(sheet, table)
        sheet.keep_released(table, partial(_is_of, table))


def _is_of(table: str, key: FigureKey) -> bool:
    return key.table == table


def assess_prisma(sheet: Sheet, table: str) -> None:
    tape = sheet.tape
    for product in sheet.rulebook.bases_first(sheet.settings.prisma.products):
        for market in sheet.markets(product):
            book = tape.memo.recall((table, market), tape.book(market), partial(_book, tape, table, market))
            base = _base_price(sheet, table, market)
            given = book, base, market in sheet.evidence.with_offers
            ends, basis = tape.memo.recall(
                (table, market, "ends"), given, partial(_ends, sheet, market, book, base)
            )
            for side, value in ends.items():
                sheet.put(table, market, side, value, basis)


def _base_price(sheet: Sheet, table: str, market: Market) -> Decimal | None:
    if (base := sheet.rulebook.base_of(market.product)) is None:
        return None
    ends = [f.value for side in ("low", "high") if (f := sheet.get(table, Market(base, market.region), side))]
    return rounded(mean(ends)) if ends else None


def _ends(sheet: Sheet, market: Market, book: Book, base: Decimal | None) -> tuple[dict[str, Value], str]:
    if sheet.rulebook.base_of(market.product):
        book = priced(book, base)
    return low_and_high(sheet, market, book), "deals" if book.deals else "bids-offers"


def _series(rulebook: Rulebook) -> Iterator[Listed]:
    prisma = rulebook.settings.prisma
    for table, cut_off in zip(prisma_tables(rulebook), prisma.cut_offs, strict=True):
        for market in (m for m in rulebook.markets() if m.product in prisma.products):
            for side in ("low", "high"):
                entry = listed(rulebook, table, market, side, "levels")
                # not translated: the catalogue
                yield entry._replace(name=f"{entry.name}, Prisma {cut_off:%H:%M}")


# Stands for prisma-1, prisma-2 and so on, one for each cut-off.
TABLE = ReportTable("prisma", phrase("Prisma"), PRICE_UNIT, _series, assess_prismas)
