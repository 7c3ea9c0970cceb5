"""E10 as a volume-weighted differential to E5, adding whole earlier days until there are enough deals."""

from collections import defaultdict

from omr_desk.assess.consensus import put_outright
from omr_desk.assess.levels import weighted
from omr_desk.assess.sheet import Sheet
from omr_desk.market.exact import minus, plus, rounded, weighted_mean
from omr_desk.market.figure import Lot
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.tape import is_differential

_OWN_DEALS = phrase(
    "Volume-weighted differential of the region's last {count} deals, each to its own day's E5 price"
)
_ALL_DEALS = phrase(
    "Volume-weighted differential of all regions' last {count} deals, each to its own day's E5 price"
)
_WITH_DIFFERENTIAL = phrase("{market} {price}, with the differential of {differential:+}.")


def assess_look_back(sheet: Sheet, product: str) -> None:
    rules = sheet.settings.look_back
    assert rules is not None
    markets = [Market(product, region) for region in sheet.settings.regions]
    today = [(market, lot) for market in markets for lot in _differentials(sheet, market)]
    sheet.differentials += [(market, lot.level, lot.volume) for market, lot in today]
    days = [today]
    for day in sheet.evidence.calendar.earlier(sheet.day, rules.max_days):
        if past := sheet.evidence.history.days.get(day):
            kept = [
                (m, level, volume) for m, level, volume in past.summary.differentials if m.product == product
            ]
            days.append([(m, Lot("deal", level, volume, day=day)) for m, level, volume in kept])
    for market in markets:
        liquid = market.region in rules.liquid_regions
        needed = rules.liquid_deals if liquid else rules.national_deals
        lots: list[Lot] = []
        for deals in days:
            lots += [lot for its_market, lot in deals if its_market == market or not liquid]
            if len(lots) >= needed:
                break
        _put(sheet, market, lots, needed, _OWN_DEALS if liquid else _ALL_DEALS)


def _put(sheet: Sheet, market: Market, lots: list[Lot], needed: int, wording: str) -> None:
    text = tr(wording, count=len(lots))
    fields = {"differential": weighted(lots, text)} if lots else {}
    basis = "deals" if len(lots) >= needed else "thin"
    if judgement := sheet.judgement(market, bool(fields)):
        basis, fields = "judgement", sheet.judge(market, judgement, fields)
    elif not lots:
        sheet.unpriced[market] = tr("No deal today, or in the days looked back on")
    elif basis == "thin":
        sheet.propose(
            market,
            basis,
            tr("Thin trading: the look-back found {count} of {needed} deals", count=len(lots), needed=needed),
            fields,
        )
    if value := fields.get("differential"):
        sheet.put("differential", market, "differential", value, basis)
        put_outright(sheet, market, value.value, _WITH_DIFFERENTIAL, basis)


def _differentials(sheet: Sheet, market: Market) -> list[Lot]:
    base = sheet.base_price(market)
    if base is None:
        return []
    key = sheet.evidence.companies.key

    def shipment(report: Report) -> tuple[str, str]:
        return key(report.source), report.shipment.casefold()

    loads: dict[tuple[str, str], list[Lot]] = defaultdict(list)
    for lot in sheet.tape.book(base.market).deals:
        for report in lot.reports:
            if report.shipment:
                loads[shipment(report)].append(lot)
    lots = []
    for lot in sheet.tape.book(market).deals:
        price = lot.level
        if is_differential(lot):
            along = {e5.reports[0].id: e5 for r in lot.reports for e5 in loads.get(shipment(r), [])}
            pairs = [(e5.level, e5.volume) for e5 in along.values()]
            # Several E5 deals in one shipment are taken together, so that their order cannot matter.
            price = plus(rounded(weighted_mean(pairs), 12) if pairs else base.value, lot.level)
        lots.append(lot._replace(level=minus(price, base.value)))
    return lots
