"""One report's expected price, and the account of it."""

from itertools import islice

import numpy as np

from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.scrutiny.counting.matching import minute
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected.answers import Expectation
from omr_desk.scrutiny.expected.columns import KINDS, UNTIMED, Floats, Terms, loading_days, terms_of
from omr_desk.scrutiny.expected.design import depot_numbers
from omr_desk.scrutiny.expected.outlook import Outlook

_WORTH_SAYING = 0.05


def report_expectation(tape: Tape, outlook: Outlook, report: Report) -> Expectation | None:
    own = _own_lots(tape, outlook, report)
    if outlook.before.level is None and outlook.lots.count == len(own):
        return None
    values, covariance = outlook.without(np.array(own, dtype=np.intp))
    seller = tape.evidence.companies.key(report.seller or report.source)
    depot, when = depot_numbers(outlook.rulebook)[report.location], minute(report)
    row = KINDS[report.kind], UNTIMED if when is None else when, depot, *loading_days(report)
    terms = terms_of([(*row, outlook.lots.sellers.get(seller, -1))])
    matrix = outlook.design.matrix(terms)
    expected = matrix @ values
    variance = matrix[0] @ covariance @ matrix[0] + outlook.fit.scatter**2 + outlook.extra_variance(terms)
    outright = expected
    if outlook.is_differential:
        base_seller = outlook.base.lots.sellers.get(seller, -1) if outlook.base else -1
        under, error = outlook.base_price(terms, np.array([base_seller]))
        outright = expected + under
        if report.differential is None:
            if (outlook.base is None or outlook.base.is_blind) and outlook.lots.is_differential.all():
                return None
            variance += error**2
    region = outlook.design.region_of[terms.depot]
    tolerance = outlook.limits.tolerance(region, np.sqrt(variance), outright, terms.kind != KINDS["deal"])
    price, step = float(expected[0]), 0.0
    if report.differential is None:
        price = float(outright[0]) + outlook.adjustments[depot]
        step = sum(tape.matcher.steps.crossed(report).values())
        if report.price is None or abs(float(report.price) - price - step) >= abs(step) / 2:
            step = 0.0
    told = explanation(outlook, report, terms, values, price + step, step, len(own))
    return Expectation(price + step, float(tolerance[0]), told)


def lot_expectation(outlook: Outlook, n: int) -> Expectation:
    """Of one of the day's own lots, exactly as the tests held it."""
    lot, which = outlook.lots.line(n).lot, np.array([n])
    price = float(lot.level + lot.adjustment) - float(outlook.distance[n])
    terms, values = outlook.lots.terms.take(which), outlook.without(which)[0]
    told = explanation(outlook, lot.reports[0], terms, values, price, float(outlook.step[n]), 1)
    return Expectation(price, float(outlook.tolerance[n]), told)


def _own_lots(tape: Tape, outlook: Outlook, report: Report) -> list[int]:
    saved = tape.rows.get(report.id)
    if saved is None or saved.reasons or saved.market.product != outlook.product:
        return []
    lot, region = tape.lot_of(saved.report), outlook.lots.markets.index(saved.market)
    lines = outlook.lots.columns[region].lines
    found = (n for n, line in enumerate(lines, outlook.lots.spans[region].start) if line.lot == lot)
    return list(islice(found, 1))


def explanation(
    outlook: Outlook, report: Report, terms: Terms, values: Floats, price: float, step: float, own: int
) -> str:
    """The parts add up to `price`, which is in the report's own terms."""
    rulebook, parts = outlook.rulebook, outlook.design.parts(terms, values)
    is_outright = report.differential is None
    premium = float(parts.depot[0]) + (outlook.adjustments[terms.depot[0]] if is_outright else 0.0)
    others = [
        (premium, tr("at {depot}", depot=report.location)),
        (float(parts.seller[0]), tr("for this seller today")),
        (float(parts.loading[0]), tr("for the loading dates")),
        (float(parts.side[0]), tr("for a bid") if report.kind == "bid" else tr("for an offer")),
        (step, tr("for tax at loading")),
    ]
    others = [(round(size, 2), words) for size, words in others if abs(size) >= _WORTH_SAYING]
    level = display(round(price, 2) - sum(size for size, _ in others), ".2f" if is_outright else "+.2f")
    market = rulebook.market_name(rulebook.market_of(report))
    if report.trade_time:
        first = tr(
            "{market} at {time:%H:%M} stood at {level}", market=market, time=report.trade_time, level=level
        )
    else:
        first = tr("{market} stood at {level}", market=market, level=level)
    told = ", ".join([first, *(f"{display(size, '+.2f')} {words}" for size, words in others)])
    return f"{told}. {grounds(outlook, outlook.lots.count - own)}"


def grounds(outlook: Outlook, others: int) -> str:
    found = [tr("other prices of this product today ({count})", count=others)] if others else []
    if outlook.base and not outlook.base.is_blind:
        base = outlook.rulebook.vocabulary.products[outlook.base.product].label
        found.append(tr("the price of {product}", product=base))
    if outlook.before.level is not None:
        found.append(tr("the previous prices"))
    if outlook.futures.minutes:
        found.append(tr("Ice gasoil"))
    return tr("That rests on: {grounds}", grounds=", ".join(found))
