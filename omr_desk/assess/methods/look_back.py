"""E10 as a volume-weighted differential to E5, adding whole earlier days until there are enough deals."""

from collections import defaultdict

from msgspec.structs import replace

from omr_desk.assess.methods.consensus import put_outright
from omr_desk.assess.methods.levels import weighted
from omr_desk.assess.sheet import Sheet, Value
from omr_desk.market.exact import minus, plus, rounded, weighted_mean
from omr_desk.market.figure import Explanation, Figure, Lot
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.market.rulebook.schema import LookBack
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.counting.tape import is_differential


def assess_look_back(sheet: Sheet, product: str) -> None:
    rules = sheet.settings.look_back
    assert rules is not None
    today = {market: _differentials(sheet, market) for market in sheet.markets(product)}
    sheet.differentials += [(market, lot.level, lot.volume) for market, lots in today.items() for lot in lots]
    national = None
    for market in sheet.wanted(product):
        if market.region in rules.liquid_regions:
            lots = _enough(sheet, today[market], market, rules.liquid_deals, rules.max_days)
            text = tr(
                "Volume-weighted differential of the region's last {count} deals, each to its own day's "
                "E5 price",
                count=len(lots),
            )
            _put(sheet, market, weighted(lots, text) if lots else None, rules.liquid_deals)
        else:
            national = national or _national(sheet, today, rules)
            _put(sheet, market, national, rules.national_deals)


def _national(sheet: Sheet, today: dict[Market, list[Lot]], rules: LookBack) -> Value | None:
    product = next(iter(today)).product
    lots = _enough(
        sheet, [lot for its in today.values() for lot in its], product, rules.national_deals, rules.max_days
    )
    text = tr(
        "Volume-weighted differential of all regions' last {count} deals, each to its own day's E5 price",
        count=len(lots),
    )
    return weighted(lots, text) if lots else None


def _enough(sheet: Sheet, today: list[Lot], of: Market | str, needed: int, most_days: int) -> list[Lot]:
    """Of one market, or of a product in all regions."""
    lots = list(today)
    for day in sheet.evidence.calendar.earlier(sheet.day, most_days) if len(lots) < needed else ():
        if len(lots) < needed and (past := sheet.evidence.history.days.get(day)):
            kept = past.summary.differentials
            lots += [Lot("deal", level, volume, day=day) for m, level, volume in kept if of in (m, m.product)]
    return lots


def _put(sheet: Sheet, market: Market, found: Value | None, needed: int) -> None:
    fields, lots = ({"differential": found}, found.explanation.lots) if found else ({}, ())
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
        if base := sheet.base_price(market):
            text = tr(
                "{market} {price}, with the differential of {differential:+}.",
                market=sheet.rulebook.market_name(base.market),
                price=base.value,
                differential=value.value,
            )
            put_outright(sheet, market, base, Value(value.value, Explanation(text)), basis)


def _differentials(sheet: Sheet, market: Market) -> list[Lot]:
    base, tape = sheet.base_price(market), sheet.tape
    if base is None:
        return []
    given = tape.book(market), tape.book(base.market), base
    return tape.memo.recall(("look-back", market), given, lambda: _against_base(sheet, market, base))


def _against_base(sheet: Sheet, market: Market, base: Figure) -> list[Lot]:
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
        lots.append(replace(lot, level=minus(price, base.value)))
    return lots
