"""How a figure was made: the deals, their weights, and those left out and why."""

from fractions import Fraction
from heapq import nlargest

from omr_desk.assess.upstream.traded import is_late_trading
from omr_desk.desk.state.day import CODE_NAMES, Day
from omr_desk.desk.views.review import told
from omr_desk.market.exact import about, plain, rounded, total
from omr_desk.market.figure import BASIS_NAMES, PRICE_TABLES, Explanation, Figure, Lot, field_name
from omr_desk.market.language import display, tr
from omr_desk.market.upstream.periods import is_period
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.publish import figure_label
from omr_desk.publish.report_labels import KIND_NAMES
from omr_desk.ui.pages.board import number
from omr_desk.ui.widgets import Reader

_MOST_LOTS, _MOST_LINES = 200, 50  # Qt takes seconds to lay out thousands of rows


def explain(reader: Reader, day: Day, what: Figure | Market) -> None:
    market = what.market if isinstance(what, Figure) else what
    ends = _ends(day, what)
    if isinstance(what, Figure):
        reader.head(f"{figure_label(day.rulebook, what.key)}: {number(what)}")
        if what.basis in BASIS_NAMES:
            reader.line(tr("Basis: {basis}", basis=BASIS_NAMES[what.basis]), "quiet")
        reader.line(what.explanation.text)
        for end in ends:
            reader.line(f"{field_name(end.field)}: {end.explanation.text}")
    else:
        reader.head(tr("{market}: no figure", market=day.rulebook.market_name(market)))
        reader.line(day.assessment.unpriced.get(market, ""))
    if not isinstance(what, Figure) or what.table in PRICE_TABLES or what.table.startswith("prisma"):
        if day.rulebook.settings.series and not is_period(market.region):
            market = market._replace(region="")  # a premium's market names its base
        _warnings(reader, day, market)
        if isinstance(what, Figure):
            _lots(reader, what.explanation if not ends else _together(ends))
        _left_out(reader, day, market)


def _ends(day: Day, what: Figure | Market) -> list[Figure]:
    """A mid is explained by its low and high."""
    if not isinstance(what, Figure) or what.field != "mid":
        return []
    keys = (what.key._replace(field=side) for side in ("low", "high"))
    figures = day.prices if what.table in PRICE_TABLES else day.figures
    return [figures[key] for key in keys if key in figures]


def _together(ends: list[Figure]) -> Explanation:
    """The vLow and vHigh take parts of deals, which would not add up in one table."""
    if any(end.explanation.weighted for end in ends):
        return Explanation()
    return Explanation(lots=tuple(dict.fromkeys(lot for end in ends for lot in end.explanation.lots)))


def _warnings(reader: Reader, day: Day, market: Market) -> None:
    if mark := day.content.with_offers.get(market):
        reader.line(tr("Offers were let into the low and high by {mark}.", mark=mark), "quiet")
    for finding, settled in day.warnings:
        if finding.market in (market, market._replace(region="")) and not finding.report_id:
            reader.line(f"{'✓' if settled else '⚠'} {finding.message}", "quiet" if settled else "warn")
            if settled:
                reader.line(tr("Accepted by {mark}", mark=settled), "quiet")
    items = [item for item in day.open_items if item.market == market and item.report_id]
    for item in items[:_MOST_LINES]:
        reader.line(f"⚠ {day.held(item.report_id).report.label}: {CODE_NAMES[item.code]}", "warn")
    _tell_rest(reader, len(items))


def _tell_rest(reader: Reader, count: int) -> None:
    if count > _MOST_LINES:
        reader.line(tr("and {count} more; the Deals page lists them all", count=count - _MOST_LINES), "quiet")


def _lots(reader: Reader, explanation: Explanation) -> None:
    if not explanation.lots:
        return
    whole = Fraction(total(lot.volume for lot in explanation.lots))
    freight = any(lot.adjustment for lot in explanation.lots)
    headings = [
        tr("Report"),
        tr("Source"),
        *([tr("Told"), tr("Freight")] if freight else []),
        tr("Taken as"),
        next((report.volume_unit for lot in explanation.lots for report in lot.reports), "m³"),
        *([tr("Weight")] if explanation.weighted else []),
    ]
    rows = []
    largest = (
        nlargest(_MOST_LOTS, explanation.lots, key=lambda lot: lot.volume)
        if len(explanation.lots) > _MOST_LOTS
        else explanation.lots
    )
    for lot in sorted(largest, key=lambda lot: lot.level, reverse=True):
        cells = list(_who(lot))
        if freight:
            cells += (
                [display(lot.reports[0].quote), display(-lot.adjustment, "+")] if lot.adjustment else ["", ""]
            )
        cells += [display(about(lot.level)), display(plain(lot.volume)) if lot.volume else "–"]
        if explanation.weighted:
            cells.append(tr("{share}%", share=rounded(100 * Fraction(lot.volume) / whole, 1)))
        rows.append(cells)
    reader.head(tr("Made from"))
    if len(rows) < len(explanation.lots):
        reader.line(
            tr(
                "The {shown} largest of {count}. The audit workbook lists them all.",
                shown=len(rows),
                count=len(explanation.lots),
            ),
            "quiet",
        )
    reader.grid(headings, rows, text_columns=2)


def _who(lot: Lot) -> tuple[str, str]:
    if lot.day:
        return display(lot.day, "%d %b"), tr("An earlier deal")
    kind = "" if lot.kind == "deal" else f" {KIND_NAMES[lot.kind]}"
    return " ".join(report.label for report in lot.reports) + kind, ", ".join(r.source for r in lot.reports)


def _left_out(reader: Reader, day: Day, market: Market) -> None:
    tape = day.assessment.tape
    left = [day.held(key).report for key in tape.reasons]
    left = [
        r
        for r in left
        if r.product == market.product and market.region in (NATIONAL, tape.market_of(r).region)
    ]
    lines = [(r, "; ".join(why.message for why in tape.reasons[r.id])) for r in left]
    if market in day.evidence.narrowed:
        since = day.evidence.narrowed[market][0]
        early = (lot for lot in tape.book(market).lots if not is_late_trading(lot, since))
        lines += [
            (r, tr("Not traded from {since:%H:%M} on", since=since)) for lot in early for r in lot.reports
        ]
    if lines:
        reader.head(tr("Left out"))
    for report, why_not in lines[:_MOST_LINES]:
        reader.line(told(day, report))
        reader.line(why_not, "quiet")
    _tell_rest(reader, len(lines))
