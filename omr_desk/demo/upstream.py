"""Invented trading for the upstream desks, which moves with the German demo's prices."""

from collections.abc import Iterator
from datetime import date, time
from decimal import Decimal
from random import Random
from typing import Any

from omr_desk.demo.firms import SUPPLIERS, WHOLESALERS
from omr_desk.demo.inputs import gasoil_future
from omr_desk.market.futures import front_month
from omr_desk.market.inputs import MarketInput
from omr_desk.market.report import Kind, Report
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.rulebook.upstream import Series
from omr_desk.market.upstream.periods import first_day, months_of

_GASOIL, _BRENT = 895, 88
# By the first of these that a series' or a curve's id contains.
_PRICES = {
    "mtbe": 1010, "98": 915, "91": 845, "non-oxy": 858, "eurobob": 850, "mogas": 868, "gasoline": 862,
    "naphtha": 735, "jet": 965, "1-5": 590, "fuel-oil-1": 605, "lsfo": 600, "fuel-oil-0-5": 640, "vgo": 720,
    "3-5": 545, "hsfo": 545, "diesel": 915, "ulsd": 920, "heating-oil": 885, "mgo": 880, "gasoil": _GASOIL,
}  # fmt: skip
_PREMIUMS = {"nwe-straight-run-differential": -1.5, "nwe-m-100-cif": 18, "nwe-german-diesel-cif": 29}
_FIRMS = [company.name for company in (*SUPPLIERS[1:5], *SUPPLIERS[6:], *WHOLESALERS)]
_BACKWARDATION = 0.004  # a month


def _level(name: str) -> int:
    return next(price for word, price in _PRICES.items() if word in name)


def _quarter_dollars(value: float) -> Decimal:
    return Decimal(f"{round(value * 4) / 4:.2f}")


class UpstreamDay:
    def __init__(
        self, rulebook: Rulebook, day: date, crude: float, rng: Random, with_slip: bool = False
    ) -> None:
        self._with_slip = with_slip
        self._settings, self._rulebook = rulebook.settings, rulebook
        self._day, self._crude, self._rng = day, crude, rng

    def reports(self) -> list[Report]:
        return sorted((*self._products(), *self._curves()), key=lambda report: report.trade_time or time.min)

    def inputs(self) -> Iterator[MarketInput]:
        day, settings = self._day, self._settings
        given = {
            ("ice-gasoil-settle", front_month(day)): gasoil_future(self._crude),
            ("brent-marker", ""): _BRENT * self._crude,
        }
        given |= {("worldscale", name): self._rng.uniform(140, 170) for name in settings.freight}
        for (series, key), value in given.items() if settings.series else ():
            yield MarketInput(day=day, series=series, key=key, value=_quarter_dollars(value))
        for month in settings.forward.horizon(day) if settings.curves else ():
            settled = given.get(("ice-gasoil-settle", month)) or self._forward(
                settings.forward.futures, month
            )
            yield MarketInput(day=day, series="ice-gasoil-settle", key=month, value=_quarter_dollars(settled))
        for route in settings.routes:
            rate = _quarter_dollars(Random(route).uniform(5, 11))
            yield MarketInput(day=day.replace(month=1, day=1), series="flat-rate", key=route, value=rate)

    def _products(self) -> Iterator[Report]:
        for name, row in self._settings.series.items():
            if row.method == "swap":
                for period in self._rulebook.periods(name, self._day):
                    yield from self._two_way(name, self._forward(name, period), period=period)
            elif not (row.is_formula or row.in_line or row.deals_of):
                yield from self._physical(name, row)

    def _physical(self, name: str, row: Series) -> Iterator[Report]:
        rng = self._rng
        if not row.base:
            level = _level(name) * self._crude + 6 * name.endswith("-cif")
        else:
            level = _PREMIUMS.get(name) or (_level(name) - _GASOIL if row.base == "ice-gasoil" else 9)
        volume = row.size[-1] if row.size else Decimal(1000)
        for n, source in enumerate(rng.sample(_FIRMS, 3)):
            price = level + rng.gauss(0, 1.2 if row.unit == "$/t" else 0.2)
            if self._with_slip and row.feeds == "barge/e5" and n == 1:
                price += 100
            # The first falls in the hours of the fuel oil average.
            clock = time(11, rng.randrange(30)) if n == 0 else time(rng.randrange(9, 14), rng.randrange(60))
            yield self._report("deal", name, price, bool(row.base), clock, volume=volume, source=source)

    def _curves(self) -> Iterator[Report]:
        periods = self._settings.forward.periods(self._day)
        liquid = [*periods[:4], *periods[37:40], *periods[-1:]]  # not Cal 1, which its months may already fix
        for name, curve in self._settings.curves.items():
            for period in (
                liquid if curve.method == "liquid" else periods[:1] if curve.method == "related" else ()
            ):
                price = self._forward(name, period)
                if curve.method == "related":
                    price -= self._forward(curve.reference, period)
                yield from self._two_way(name, price, curve.method == "related", period=period)

    def _forward(self, name: str, period: str) -> float:
        ahead = [(first_day(month) - self._day).days / 30 for month in months_of(period, self._day)]
        return _level(name) * self._crude * (1 - _BACKWARDATION * sum(ahead) / len(ahead))

    def _two_way(self, name: str, middle: float, is_spread: bool = False, **terms: Any) -> Iterator[Report]:
        clock = time(14, self._rng.randrange(40))
        yield self._report("bid", name, middle - 0.75, is_spread, clock, **terms)
        yield self._report("offer", name, middle + 0.75, is_spread, clock, **terms)

    def _report(
        self, kind: Kind, name: str, price: float, is_premium: bool, clock: time, **terms: Any
    ) -> Report:
        source = terms.setdefault("source", self._rng.choice(_FIRMS))
        other = self._rng.choice([firm for firm in _FIRMS if firm != source])
        seller, buyer = sorted((source, other), key=_FIRMS.index)  # one way only, so that no ring forms
        terms["differential" if is_premium else "price"] = _quarter_dollars(price)
        terms |= {"seller": seller, "buyer": buyer} if kind == "deal" else {}
        return Report(
            kind=kind,
            trade_date=self._day,
            trade_time=clock,
            product=name,
            location="",
            **terms,
        )
