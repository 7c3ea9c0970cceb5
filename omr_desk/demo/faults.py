"""Mistakes and abuses, planted at random in a clean day."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from random import Random
from statistics import median
from typing import NamedTuple

from msgspec.structs import replace

from omr_desk.demo.firms import COMPANIES, RESELLERS, WHOLESALERS
from omr_desk.market.calendar import DAY
from omr_desk.market.companies import Companies
from omr_desk.market.report import Report

# A smaller error in a price hides in the market's own scatter, so none is planted.
SMALLEST_PRICE_FAULT = Decimal("0.02")

_WITH_VAT = Decimal("1.19")
_GRADES = ("e10", "ron98")


class Fault(NamedTuple):
    kind: str
    report_ids: tuple[str, ...]  # those changed or added, then the other reports of the same deal


def plant(reports: Iterable[Report], rng: Random, kinds: Sequence[str]) -> tuple[list[Report], list[Fault]]:
    """One day's reports with a fault of each listed kind, renumbered in order of receipt. Ids stay.

    No deal gets two faults. A kind for which the day has no suitable deal is left out.
    """
    day = _Day(list(reports), rng)
    faults = [fault for kind in kinds if (fault := day.plant(kind))]
    return renumbered(day.reports.values()), faults


def renumbered(reports: Iterable[Report]) -> list[Report]:
    return [replace(report, number=n) for n, report in enumerate(sorted(reports, key=_received), 1)]


def _received(report: Report) -> datetime:
    assert report.received_at is not None
    return report.received_at


def deal_key(r: Report) -> Hashable:
    """The same for both sides' reports of one deal."""
    if not (r.buyer and r.seller):
        return r.id
    return r.buyer, r.seller, r.product, r.location, r.quote, r.volume, r.loading_from, r.loading_to


class _Day:
    """Each way to spoil a deal returns the reports that it changes or adds, or none if it cannot."""

    def __init__(self, reports: list[Report], rng: Random) -> None:
        self.rng = rng
        self.reports = {report.id: report for report in reports}
        self.deals = [report for report in reports if report.kind == "deal"]
        self.register = Companies(COMPANIES)
        self.spoilt: set[str] = set()
        self.sides: dict[Hashable, list[Report]] = defaultdict(list)
        prices: dict[tuple[str, str], list[Decimal]] = defaultdict(list)
        for deal in self.deals:
            self.sides[deal_key(deal)].append(deal)
            for place in (deal.location, "") if deal.price else ():
                prices[deal.product, place].append(deal.price or Decimal(0))
        self.going = {key: median(its) for key, its in prices.items()}
        self.last_trade = max((deal.traded_at for deal in self.deals if deal.traded_at), default=None)
        self.last_receipt = max(map(_received, reports), default=None)

    def plant(self, kind: str) -> Fault | None:
        spoil = _WAYS[kind]
        for deal in self.rng.sample(self.deals, len(self.deals)):
            if deal.id not in self.spoilt and (changed := spoil(self, deal)):
                ids = tuple(dict.fromkeys(r.id for r in (*changed, *self.sides[deal_key(deal)])))
                self.reports |= {report.id: report for report in changed}
                self.spoilt.update(ids)
                return Fault(kind, ids)
        return None

    def slipped_digit(self, deal: Report) -> list[Report]:
        """The decimal point moves, or one digit is keyed wrong."""
        if self.rng.random() < 0.5:
            slipped = Decimal(deal.quote).scaleb(self.rng.choice((-1, 1)))
            return self._misquoted(deal, f"{slipped:.2f}")
        text, place = deal.quote, self.rng.choice(_digits(deal.quote))
        return self._misquoted(deal, f"{text[:place]}{self.rng.randrange(10)}{text[place + 1 :]}")

    def swapped_digits(self, deal: Report) -> list[Report]:
        text, places = list(deal.quote), _digits(deal.quote)
        n = self.rng.randrange(len(places) - 1)
        first, second = places[n : n + 2]
        text[first], text[second] = text[second], text[first]
        return self._misquoted(deal, "".join(text))

    def ten_off(self, deal: Report) -> list[Report]:
        return [_moved(deal, Decimal(self.rng.choice((-10, 10))))] if deal.price else []

    def with_vat(self, deal: Report) -> list[Report]:
        return [replace(deal, price=round(deal.price * _WITH_VAT, 2))] if deal.price else []

    def wrong_product(self, deal: Report) -> list[Report]:
        """Never to a product under which the report would stop counting: that is seen at once."""
        choices = _GRADES if deal.retail_mix else ()
        if deal.price is not None:
            product = self.rng.choice((*choices, "heating-oil", "diesel", "e5"))
            place = deal.location if (product, deal.location) in self.going else ""
            right, wrong = self.going[deal.product, place], self.going.get((product, place))
            if wrong is None or abs(wrong - right) < right * SMALLEST_PRICE_FAULT:
                return []
        else:
            product = next(grade for grade in _GRADES if grade != deal.product)
        return [replace(deal, product=product)]

    def litres(self, deal: Report) -> list[Report]:
        return [replace(deal, volume=(deal.volume or Decimal(1)) * 1000)]

    def duplicate(self, deal: Report) -> list[Report]:
        """Told again later, at times with the time of the call as the time of the trade."""
        again = self._later(deal, 0, self.rng.randint(2, 120))
        return [again if self.rng.random() < 0.3 else replace(again, trade_time=deal.trade_time)]

    def mismatch(self, deal: Report) -> list[Report]:
        if len({side.source for side in self.sides[deal_key(deal)]}) < 2:
            return []
        rng = self.rng
        for term in rng.sample(("price", "volume", "loading"), 1 if rng.random() < 0.8 else 2):
            if term == "price":
                deal = _moved(deal, Decimal(rng.choice((-100, -50, -20, -5, 5, 10, 30, 100))).scaleb(-2))
            elif term == "volume":
                deal = replace(deal, volume=(deal.volume or Decimal(0)) + rng.choice((-1, 1, 2, 5, 30)))
            elif deal.loading_from and deal.loading_to and deal.loading_to > deal.loading_from:
                deal = replace(deal, loading_to=deal.loading_to - DAY)
            else:
                deal = replace(deal, loading_from=None, loading_to=(deal.loading_to or deal.trade_date) + DAY)
        return [deal]

    def wash_pair(self, deal: Report) -> list[Report]:
        return self._round_trip(deal, [deal.buyer, deal.seller])

    def uneven_wash(self, deal: Report) -> list[Report]:
        legs = self.wash_pair(deal)
        return [replace(leg, volume=round((deal.volume or 0) * Decimal("1.06"), 1)) for leg in legs]

    def ring(self, deal: Report) -> list[Report]:
        between = self.rng.sample(WHOLESALERS + RESELLERS, 1 if self.rng.random() < 0.75 else 2)
        return self._round_trip(deal, [deal.buyer, *(firm.name for firm in between), deal.seller])

    def linked_leg(self, deal: Report) -> list[Report]:
        """The buyer sells something else back, at a price that is right for that market."""
        model = self.rng.choice(self.deals)
        if not (deal.buyer and deal.seller) or (model.product, model.location) == (
            deal.product,
            deal.location,
        ):
            return []
        if model.traded_at is None or deal.traded_at is None:
            return []
        if abs(model.traded_at - deal.traded_at) > timedelta(hours=1):
            return []
        leg = replace(model, id=deal.id, trade_time=deal.trade_time, reported_at=deal.reported_at)
        leg = self._later(_moved(leg, self._cents()), 0, self.rng.randint(0, 20))
        return [self._between(leg, deal.buyer, deal.seller)]

    def _round_trip(self, deal: Report, firms: list[str]) -> list[Report]:
        steps = list(pairwise(firms))
        if not all(firms) or len(set(firms)) < len(firms):
            return []
        if any(self.register.are_related(*step) for step in steps):
            return []
        legs, minutes = [], 0
        for n, (seller, buyer) in enumerate(steps):
            minutes += self.rng.randint(3, 90)
            leg = self._later(_moved(deal, self._cents()), n, minutes)
            if leg.volume and leg.volume >= 25 and self.rng.random() < 0.3:
                leg = replace(leg, volume=leg.volume + self.rng.choice((-1, 1)))
            legs.append(self._between(leg, seller, buyer))
        return legs

    def _misquoted(self, deal: Report, text: str) -> list[Report]:
        error = Decimal(text) - Decimal(deal.quote)
        price = deal.price or self.going.get(("e5", ""))
        if price is None or abs(error) < price * SMALLEST_PRICE_FAULT:
            return []
        return [_moved(deal, error)] if deal.price is None or Decimal(text) > 0 else []

    def _cents(self) -> Decimal:
        return Decimal(self.rng.choice((-10, -5, 0, 0, 0, 2, 5, 10, 20))).scaleb(-2)

    def _later(self, deal: Report, leg: int, minutes: int) -> Report:
        """A new report, though never after the day's last, so that it is in time."""
        assert deal.traded_at and self.last_trade and self.last_receipt
        wait = timedelta(minutes=minutes)
        return replace(
            deal,
            id=f"{deal.id}-{len(self.reports) + leg}",
            trade_time=min(deal.traded_at + wait, self.last_trade).time(),
            reported_at=min(_received(deal) + wait, self.last_receipt),
        )

    def _between(self, deal: Report, seller: str, buyer: str) -> Report:
        return replace(deal, seller=seller, buyer=buyer, source=self.rng.choice((seller, buyer)), shipment="")


def _digits(text: str) -> list[int]:
    return [place for place, character in enumerate(text) if character.isdigit()]


def _moved(deal: Report, by: Decimal) -> Report:
    if deal.price is not None:
        return replace(deal, price=deal.price + by)
    return replace(deal, differential=(deal.differential or 0) + by)


_WAYS: dict[str, Callable[[_Day, Report], list[Report]]] = {
    "slipped-digit": _Day.slipped_digit,
    "swapped-digits": _Day.swapped_digits,
    "ten-off": _Day.ten_off,
    "with-vat": _Day.with_vat,
    "wrong-product": _Day.wrong_product,
    "litres": _Day.litres,
    "duplicate": _Day.duplicate,
    "mismatch": _Day.mismatch,
    "wash-pair": _Day.wash_pair,
    "uneven-wash": _Day.uneven_wash,
    "ring": _Day.ring,
    "linked-leg": _Day.linked_leg,
}
FAULT_KINDS = tuple(_WAYS)
