"""Invented market inputs that move with the demo's prices."""

from collections.abc import Iterator
from datetime import date, time
from decimal import Decimal
from random import Random

from msgspec.structs import replace

from omr_desk.assess.tables.ghg_quota import surrender_date
from omr_desk.market.calendar import DAY, Calendar
from omr_desk.market.futures import front_month
from omr_desk.market.inputs import MarketInput
from omr_desk.market.rulebook import shipped_rulebook

_WITH_CRUDE = {
    ("barge", "diesel"): 915,
    ("barge", "heating-oil"): 885,
    ("barge", "e5"): 850,
    ("ara-barge", "eurobob-non-oxy"): 858,
    ("ara-barge", "rme"): 1420,
    ("ara-barge", "fame-minus-10"): 1395,
    ("ara-barge", "fame-0"): 1310,
    ("ara-barge", "ucome"): 1465,
    ("ara-barge", "ethanol"): 985,
    ("diesel-cif-hamburg", ""): 924,
}
_FREIGHT = {"duisburg": 11, "dortmund": 15, "cologne": 16, "karlsruhe": 27, "basel": 33}
_FREIGHT_DIFFERENTIALS = {"florsheim": "-0.50", "aschaffenburg": "2.50"}
_WEEKLY = {("hvo", "class-1"): 2150, ("hvo", "class-2"): 2480, ("lng-truck", ""): 39}
_LNG_DELIVERED = {"north": 45, "west": 44, "south": 49, "east": 48}
_MWH_PER_KG = 0.0152


def gasoil_future(crude: float) -> float:
    """Of the front month, which every desk must agree on."""
    return round(895 * crude * 4) / 4


def day_inputs(day: date, before: float, crude: float, rng: Random) -> Iterator[MarketInput]:
    """`before` and `crude` are the price level at the last close and at this one."""

    def row(series: str, key: str, value: float, at: time | None = None, places: int = 2) -> MarketInput:
        return MarketInput(day=day, at=at, series=series, key=key, value=Decimal(f"{value:.{places}f}"))

    def near(value: float) -> float:
        return value * rng.gauss(1, 0.003)

    calendar = Calendar()
    yield row("eurusd", "", near(1.10), places=4)
    yield row("eurchf", "", near(0.925), places=4)
    yield from (row(*which, near(price * crude)) for which, price in _WITH_CRUDE.items())
    yield row("ice-gasoil-settle", front_month(day), gasoil_future(crude))
    for hour in range(8, 18):
        level, at = before + (crude - before) * (hour - 7) / 10, time(hour, 55)
        # The next day's indications need today's ticks on the contract that they will use.
        for contract in sorted({front_month(day), front_month(calendar.following(day))}):
            yield row("ice-gasoil-tick", contract, gasoil_future(level), at)
        yield row("ice-brent-tick", front_month(day + DAY * 45), 88 * level, at)
    yield from (row("rhine-gasoil", place, near(rate), places=1) for place, rate in _FREIGHT.items())
    yield from (row("rhine-gasoil", place, float(rate)) for place, rate in _FREIGHT_DIFFERENTIALS.items())
    for place in (*_FREIGHT, *_FREIGHT_DIFFERENTIALS, "frankfurt"):
        yield row("rhine-gasoline-premium", place, 0.3)
    for at, tonnes in ((time(12, 40), 1500), (time(14, 10), 2000)):
        fixture = row("rhine-fixture", "frankfurt", rng.uniform(21.5, 22.5), at, 1)
        yield replace(fixture, tonnes=Decimal(tonnes), loading=day + DAY * 4)
    for year in (day.year - 1, day.year):
        price, rules = rng.uniform(150, 165) + 40 * (year - day.year), shipped_rulebook().settings.ghg_quota
        if rules and day <= surrender_date(rules, year):
            yield row("ghg-quota", str(year), price, time(11), 0)
    if calendar.ends("week", day):
        yield from (row(*which, near(price)) for which, price in _WEEKLY.items())
        for region, price in _LNG_DELIVERED.items():
            yield row("lng-delivered", region, price * crude)
            yield row("lng-delivered-kg", region, price * crude * _MWH_PER_KG)
    if calendar.ends("month", day):
        yield row("lng-freight", "", 1.85)
