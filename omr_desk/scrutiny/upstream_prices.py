"""What each price at an upstream desk should be near. Only like is compared with like."""

from collections import defaultdict
from statistics import median

from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import FigureKey, Lot
from omr_desk.market.futures import front_month
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.upstream import FUTURES
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.tape import Tape
from omr_desk.scrutiny.yardsticks import Reading, Readings, Yardstick

# Scales a premium's tolerance where no outright price is known.
_NOMINAL_PRICES = {"$/t": 600.0, "$/bbl": 80.0}


def quoted_against(report: Report, rulebook: Rulebook) -> str:
    """The series, curve, future or period that a differential is to. Empty for an outright price."""
    if report.differential is None:
        return ""
    usual = rulebook.vocabulary.products[rulebook.market_of(report).product].versus[:1]
    return report.versus_period or report.versus or "".join(usual)


def read_upstream_prices(tape: Tape) -> Readings:
    evidence = tape.evidence
    readings: Readings = {}
    for market, book in tape.books.items():
        alike: dict[str, list[Lot]] = defaultdict(list)
        for lot in book.lots:
            alike[quoted_against(lot.reports[0], evidence.rulebook)].append(lot)
        outright = [lot.level for lot in alike.get("", ())]
        price = evidence.previous_price(market) or (median(outright) if outright else None)
        scale = float(price or _NOMINAL_PRICES[evidence.rulebook.unit_of(market.product)])
        readings[market] = [
            # Ordinary as far as `outside-range` goes: a day's lows and highs are these very reports.
            Reading(
                lot,
                float(lot.level),
                scale,
                _yardstick(evidence, market, base, lot, lots),
                bool(base),
                is_ordinary=True,
            )
            for base, lots in alike.items()
            for lot in lots
        ]
    return readings


def _yardstick(evidence: Evidence, market: Market, base: str, lot: Lot, lots: list[Lot]) -> Yardstick | None:
    limits = evidence.rulebook.settings.warnings
    if len(lots) >= max(limits.outlier_min_deals, 1):
        middle = float(median(each.level for each in lots))
        return Yardstick(middle, float(limits.outlier_percent), tr("the middle of the day's reports"), lots)
    before = evidence.previous_price(market)
    if base:
        keys = (FigureKey("differential", market.product, base, field) for field in ("vwa", "mid"))
        values = (evidence.history.value(evidence.previous_day, key) for key in keys)
        before = next((value for value in values if value is not None), None)
    if before is not None:
        return Yardstick(float(before), float(limits.no_history_percent), tr("the previous price"))
    if others := [each for each in lots if each is not lot]:
        name = tr("the level of the market's other reports")
        return Yardstick(float(others[0].level), float(limits.no_history_percent), name, others)
    # A premium that has lost its sign would be taken for an outright price.
    row = evidence.rulebook.settings.series.get(market.product)
    if base or row is None or row.base not in FUTURES:
        return None
    if future := evidence.inputs.on(*future_input(evidence, row.base), evidence.day):
        return Yardstick(
            float(future), float(limits.other_regions_percent), evidence.rulebook.region_name(row.base)
        )
    return None


def future_input(evidence: Evidence, future: str) -> tuple[str, str]:
    """The series and key of the input that gives a future's price for the day."""
    return FUTURES[future], front_month(evidence.day) if future == "ice-gasoil" else ""
