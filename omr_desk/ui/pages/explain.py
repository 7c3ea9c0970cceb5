"""How a figure was made: the deals, their weights, and those left out and why."""

from fractions import Fraction

from omr_desk.desk.day import CODE_NAMES, Day
from omr_desk.desk.review import told
from omr_desk.market.exact import about, plain, rounded, total
from omr_desk.market.figure import BASIS_NAMES, PRICE_TABLES, Explanation, Figure, Lot
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.publish import figure_label
from omr_desk.ui.pages.board import number
from omr_desk.ui.widgets import Reader


def explain(reader: Reader, day: Day, what: Figure | Market) -> None:
    market = what.market if isinstance(what, Figure) else what
    if isinstance(what, Figure):
        reader.head(f"{figure_label(day.rulebook, what.key)}: {number(what)}")
        if what.basis:
            reader.line(f"Basis: {BASIS_NAMES.get(what.basis, what.basis).lower()}", "quiet")
        reader.line(what.explanation.text)
    else:
        reader.head(f"{day.rulebook.market_name(market)}: no figure")
        reader.line(day.assessment.unpriced.get(market, ""))
    if not isinstance(what, Figure) or what.table in PRICE_TABLES or what.table.startswith("prisma"):
        _warnings(reader, day, market)
        if isinstance(what, Figure):
            _lots(reader, what.explanation)
        _left_out(reader, day, market)


def _warnings(reader: Reader, day: Day, market: Market) -> None:
    if mark := day.content.with_offers.get(market):
        reader.line(f"Offers were let into the low and high by {mark}.", "quiet")
    for finding, settled in day.warnings:
        if finding.market == market and not finding.report_id:
            reader.line(f"{'✓' if settled else '⚠'} {finding.message}", "quiet" if settled else "warn")
            if settled:
                reader.line(f"Accepted by {settled}", "quiet")
    for item in day.open_items:
        if item.market == market and item.report_id:
            reader.line(f"⚠ {day.held(item.report_id).report.label}: {CODE_NAMES[item.code]}", "warn")


def _lots(reader: Reader, explanation: Explanation) -> None:
    if not explanation.lots:
        return
    whole = Fraction(total(lot.volume for lot in explanation.lots))
    freight = any(lot.adjustment for lot in explanation.lots)
    headings = [
        "Report",
        "Source",
        *["Told", "Freight"] * freight,
        "Taken as",
        "m³",
        *["Weight"] * explanation.weighted,
    ]
    rows = []
    for lot in sorted(explanation.lots, key=lambda lot: lot.level, reverse=True):
        cells = list(_who(lot))
        if freight:
            cells += [lot.reports[0].quote, f"{-lot.adjustment:+}"] if lot.adjustment else ["", ""]
        cells += [about(lot.level), plain(lot.volume)]
        if explanation.weighted:
            cells.append(f"{rounded(100 * Fraction(lot.volume) / whole, 1)}%")
        rows.append(cells)
    reader.head("Made from")
    reader.grid(headings, rows, text_columns=2)


def _who(lot: Lot) -> tuple[str, str]:
    if lot.day:
        return f"{lot.day:%d %b}", "An earlier deal"
    kind = "" if lot.kind == "deal" else f" {lot.kind}"
    return " ".join(report.label for report in lot.reports) + kind, ", ".join(r.source for r in lot.reports)


def _left_out(reader: Reader, day: Day, market: Market) -> None:
    tape = day.assessment.tape
    left = [day.held(key).report for key in tape.reasons]
    left = [
        r
        for r in left
        if r.product == market.product and market.region in (NATIONAL, tape.market_of(r).region)
    ]
    if left:
        reader.head("Left out")
    for report in left:
        reader.line(told(day, report))
        reader.line("; ".join(why.message for why in tape.reasons[report.id]), "quiet")
