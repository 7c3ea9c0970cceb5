"""The last few days' deals between named firms, with which a deal of today may make a round trip."""

from collections import defaultdict

from omr_desk.market.evidence import Evidence
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.rings import Leg


def earlier_legs(evidence: Evidence, product: str) -> dict[Market, list[Leg]]:
    legs: dict[Market, list[Leg]] = defaultdict(list)
    rulebook, past = evidence.rulebook, evidence.history.days
    days = evidence.calendar.earlier(evidence.day, rulebook.settings.sensitivity.round_trip_days)
    for day in sorted(past.keys() & days):
        for deals in (its for its in past[day].summary.traces.deals if its.product == product):
            firms = [evidence.companies.key(name) for name in deals.firms]
            markets = [Market(product, rulebook.region_of.get(depot, "")) for depot in deals.depots]
            columns = deals.number, deals.depot, deals.seller, deals.buyer, deals.level, deals.volume
            for number, depot, seller, buyer, level, volume in zip(*columns, strict=True):
                if seller and buyer:
                    earlier = day, number, deals.firms[seller]
                    legs[markets[depot]].append(Leg(firms[seller], firms[buyer], level, volume, (), earlier))
    return legs
