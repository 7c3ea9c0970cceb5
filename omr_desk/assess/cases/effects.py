"""What a case does to the published prices, by the calculation that publishes them."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from omr_desk.assess import what_if
from omr_desk.assess.assessment import Assessment
from omr_desk.assess.cases.case import Case
from omr_desk.market.exact import ZERO, rounded
from omr_desk.market.figure import field_name, find_price, main_price
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import NATIONAL, Market


class Swing(NamedTuple):
    name: str
    with_it: Decimal | None
    without_it: Decimal | None


def swings(assessment: Assessment, reports: Sequence[Report]) -> list[Swing]:
    """The first report's market, with and without the transactions of those that are in it."""
    tape, prices = assessment.tape, assessment.prices
    market = tape.market_of(reports[0])
    own = [report for report in reports if report.id in tape.rows and tape.market_of(report) == market]
    if len(own) == 1:
        return what_if.recalled(tape, prices, own[0], partial(_compared, market))
    return _compared(market, what_if.Outcomes(prices, what_if.without(tape, prices, market, own)))


def _compared(market: Market, outcomes: what_if.Outcomes) -> list[Swing]:
    main = main_price(outcomes.with_it, market) or main_price(outcomes.without_it, market)
    names = [main.field] if main and main.table == "daily" else []
    fields = [(market, name) for name in (*names, "differential", "low", "high")]
    fields.append((Market(market.product, NATIONAL), "consensus"))
    pairs = ((name, [find_price(prices, where, name) for prices in outcomes]) for where, name in fields)
    return [
        Swing(field_name(name), *(f.value if f else None for f in pair)) for name, pair in pairs if any(pair)
    ]


def effect_of(assessment: Assessment, reports: Sequence[Report]) -> Decimal | None:
    """The largest move of a figure. None where one rests on these reports alone."""
    by_market: dict[Market, list[Report]] = {}
    for report in reports:
        by_market.setdefault(assessment.tape.market_of(report), []).append(report)
    largest = ZERO
    for swing in (swing for its in by_market.values() for swing in swings(assessment, its)):
        if swing.with_it is None or swing.without_it is None:
            return None
        largest = max(largest, abs(swing.with_it - swing.without_it))
    return largest


def by_effect(assessment: Assessment, cases: Iterable[Case]) -> list[Case]:
    """With their effects. Reports go first, since a ruling on one may change the rest, and routine last."""
    weighed = [case._replace(effect=_effect(assessment, case)) for case in cases]
    places = {"step": 0, "reports": 1, "markets": 2, "routine": 3}

    def place(case: Case) -> tuple[int, bool, Decimal]:
        rests_on_it = case.effect is None and bool(case.suspects)
        return places[case.subject], not rests_on_it, -(case.effect or ZERO)

    return sorted(weighed, key=place)


def _effect(assessment: Assessment, case: Case) -> Decimal | None:
    if case.suspects:
        return effect_of(assessment, case.suspects)
    standings = map(assessment.standing, case.markets if case.subject == "markets" else ())
    off = [abs(s.price - s.expected.price) for s in standings if s.price and s.expected and s.strain > 1]
    return rounded(Decimal(max(off))) if off else None
