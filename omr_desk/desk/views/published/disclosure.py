"""What is said with each price, and what is kept about each source, written from the record."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from decimal import Decimal

from omr_desk.desk.state.day import Day
from omr_desk.market.exact import Exact, mean, plain, rounded, weighted_mean
from omr_desk.market.figure import Figure, Lot
from omr_desk.market.published.edition import Disclosure, ListedDeal, Spread
from omr_desk.market.report import Report
from omr_desk.market.upstream.quoted_over import quoted_against
from omr_desk.market.vocabulary import NATIONAL, Market
from omr_desk.scrutiny.counting.screening import lateness, receipt
from omr_desk.scrutiny.counting.tape import Tape, is_differential
from omr_desk.store.signature import SourceDay


def disclosures(day: Day) -> tuple[Disclosure, ...]:
    if not day.evidence.calendar.is_open(day.date):
        return ()
    rulebook = day.rulebook
    reports: dict[Market, list[Report]] = defaultdict(list)
    figures: dict[Market, list[Figure]] = defaultdict(list)
    for report in day.evidence.reports:
        reports[day.assessment.tape.market_of(report)].append(report)
        reports[Market(report.product, NATIONAL)].append(report)
    for figure in day.assessment.prices.values():
        figures[figure.market].append(figure)
    markets = rulebook.markets_on(day.date)
    if rulebook.settings.curves:  # the points that nobody quoted are told by their basis
        markets = [market for market in markets if reports[market]]
    markets += [Market(product, NATIONAL) for product in rulebook.products("consensus")]
    return tuple(_disclose(day, m, figures[m], reports[m]) for m in markets if figures[m] or reports[m])


def _disclose(day: Day, market: Market, figures: list[Figure], reports: list[Report]) -> Disclosure:
    evidence, reasons = day.evidence, day.assessment.tape.reasons
    # The consensus lists every region's lots as differentials; a region's own figures list only its extremes.
    consensus = day.assessment.price(Market(market.product, NATIONAL), "consensus")
    listed = [lot for f in (*figures, consensus) if f for lot in f.explanation.lots if lot.reports]
    own = {report.id for report in reports}
    lots = {lot.reports[0].id: lot for lot in listed if lot.reports[0].id in own}
    deals = [lot for lot in lots.values() if lot.kind == "deal"]
    kinds = Counter(lot.kind for lot in lots.values())
    main = next((f for f in figures if f.field in ("price", "consensus")), figures[0] if figures else None)
    volumes = [lot.volume for lot in deals]
    return Disclosure(
        market,
        basis=main.basis if main else "",
        deals=len(deals),
        volume=Decimal(plain(rounded(sum(volumes, Decimal(0))))),
        prices=_price_spread(deals),
        volumes=_spread(volumes, mean(volumes)) if deals else None,
        used=(kinds["deal"], kinds["bid"], kinds["offer"]),
        not_counted=sum(r.id in reasons and r.id not in evidence.excluded for r in reports),
        excluded=sum(r.id in evidence.excluded for r in reports),
        admitted=sum(r.id in evidence.admitted for r in reports),
        offers_let_in=market in evidence.with_offers,
        narrowed=market in evidence.narrowed,
    )


def _price_spread(deals: Sequence[Lot]) -> Spread | None:
    if not deals:
        return None
    return _spread([lot.level for lot in deals], weighted_mean([(lot.level, lot.volume) for lot in deals]))


def _spread(values: Sequence[Decimal], middle: Exact) -> Spread:
    return Spread(rounded(min(values)), rounded(max(values)), rounded(middle))


def deal_list(tape: Tape) -> tuple[ListedDeal, ...]:
    """Sorted by price, so that not even the order tells who reported what."""
    rulebook = tape.evidence.rulebook
    return tuple(
        ListedDeal(market, None, lot.level, lot.volume, quoted_against(lot.reports[0], rulebook))
        if is_differential(lot)
        else ListedDeal(market, lot.level, None, lot.volume)
        for market in rulebook.markets_on(tape.evidence.day)
        for lot in sorted(tape.book(market).deals, key=lambda lot: (lot.level, lot.volume))
    )


def source_days(day: Day) -> tuple[SourceDay, ...]:
    companies = day.evidence.companies
    told: dict[str, list[Report]] = defaultdict(list)
    for report in day.evidence.reports:
        told[companies.key(report.source)].append(report)
    return tuple(
        SourceDay(
            companies.name(reports[0].source),
            len(reports),
            on_time=sum(lateness(report, receipt(report), day.evidence) is None for report in reports),
            excluded=sum(report.id in day.evidence.excluded for report in reports),
        )
        for _, reports in sorted(told.items())
    )
