from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, date, datetime, time
from decimal import Decimal as D
from functools import cache

import openpyxl
import pypdf
import pytest

from omr_desk.assess.run import assess_days
from omr_desk.market.calendar import Calendar, days_between
from omr_desk.market.companies import Companies
from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.published.edition import (
    Change,
    Disclosure,
    Edition,
    ListedDeal,
    Notice,
    SignedBy,
    Spread,
)
from omr_desk.market.rates import Rate
from omr_desk.market.report import Report
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.market.vocabulary import Market, shipped_vocabulary

DAY = date(2026, 7, 31)  # a Friday and a month end, so every average is due
SIGNED = SignedBy("Erika Müller", datetime(2026, 7, 31, 16, 20, tzinfo=UTC), 1, "0123456789abcdef" * 4)
DIESEL = Market("diesel", "rhine-main")


def _figures(table: str, market: Market, basis: str, **values: str) -> list[Figure]:
    return [Figure(DAY, table, *market, field, D(value), basis) for field, value in values.items()]


@pytest.fixture
def small() -> Edition:
    """A signed day of a few figures, all typed in here."""
    figures = [
        *_figures("daily", DIESEL, "deals", vdip="98.40", low="98.10", high="98.75", mid="98.43"),
        *_figures("daily", DIESEL, "deals", change="-0.35", volume="420.5", deals="7", sources="4"),
        *_figures("daily", Market("e5", "north"), "calculated", vdip="151.00", change="1.20"),
        *_figures("prisma-1", DIESEL, "deals", low="98.05", high="98.60"),
        *_figures("per-tonne", DIESEL, "deals", vdip="604.25"),
        *_figures("average-week", DIESEL, "", vdip="98.52", days="5"),
    ]
    prices, volumes = Spread(D("98.00"), D("98.90"), D("98.40")), Spread(D(30), D(120), D("60.07"))
    return Edition(
        DAY,
        shipped_rulebook(),
        tuple(figures),
        SIGNED,
        disclosures=(Disclosure(DIESEL, "deals", 7, D("420.5"), prices, volumes, (7, 0, 1), 2, 1, 0, True),),
        rates=(
            Rate("energy-tax", "the statute", ("diesel",), value=D("47.04")),
            Rate("ebv", "hearsay", ("diesel",), value=D("3.56"), confirmed=False),
        ),
        month={date(2026, 7, 30): {DIESEL: D("98.75")}, DAY: {DIESEL: D("98.40")}},
    )


@pytest.fixture
def notice() -> Notice:
    day, vdip = date(2026, 7, 29), FigureKey("daily", *DIESEL, "vdip")
    changes = (
        Change(day, vdip._replace(field="low"), None, D("98.00")),
        Change(day, vdip, D("89.40"), D("98.40")),
    )
    restated = Change(date(2026, 7, 30), vdip._replace(table="average-mtd"), D("98.11"), D("98.52"))
    built_on = (date(2026, 7, 30), vdip._replace(field="change"))
    return Notice(day, 2, "clerical", changes, (restated,), (built_on,))


@pytest.fixture
def deals() -> tuple[ListedDeal, ...]:
    return (
        ListedDeal(Market("e10", "north"), None, D("-1.50"), D(10)),
        ListedDeal(DIESEL, D("98.90"), None, D(30)),
        ListedDeal(DIESEL, D("98.00"), None, D(120)),
    )


def _reports(day: date, rulebook_id: str) -> list[Report]:
    """Every market trades, but for the last region on the last day."""
    levels = {"heating-oil": 95, "diesel": 140, "e5": 150, "e10": 147, "ron98": 160}
    regions = list(shipped_rulebook(rulebook_id).settings.regions.values())
    return [
        Report(
            id=f"{day}-{product}-{place}-{n}",
            trade_date=day,
            trade_time=time(10 + 2 * n),
            source=f"Source {n}",
            product=product,
            location=region.locations[0],
            price=level + D(37 * place + 11 * n + day.day**2 % 290) / 100,
            volume=D(100 + 10 * n),
            retail_mix=product in ("e10", "ron98") and rulebook_id != "omr-2019",
        )
        for product, level in levels.items()
        for place, region in enumerate(regions[:-1] if day == DAY else regions)
        for n in range(2 if place == 1 else 3)
    ]


def _inputs(day: date) -> list[MarketInput]:
    known = shipped_vocabulary()
    keyed = {
        "freight-adjustment": (("Düsseldorf", "Neuss", "Flörsheim", "Hanau", "Aschaffenburg"), "0.25"),
        "rhine-gasoil": (known.destinations, "14.5"),
        "rhine-gasoline-premium": (known.destinations, "0.3"),
        "ice-gasoil-settle": (("2026-08",), "701.25"),
        "ghg-quota": (("2026",), "310"),
    }
    prices = {"eurusd": "1.0842", "eurchf": "0.9611", "barge": "720", "ara-barge": "1310", "hvo": "1900"}
    prices |= {"diesel-cif-hamburg": "731", "lng-truck": "41", "lng-delivered": "47"}
    prices |= {"lng-delivered-kg": "0.72", "lng-freight": "1.65"}
    keyed |= {series: (known.series[series].keys or ("",), value) for series, value in prices.items()}
    rows = [
        MarketInput(day=day, series=series, key=key, value=D(value) + n)
        for series, (keys, value) in keyed.items()
        for n, key in enumerate(keys)
    ]
    return rows + [
        MarketInput(day=day, at=time(hour), series=series, key="2026-08", value=D(level + hour))
        for series, level in (("ice-gasoil-tick", 690), ("ice-brent-tick", 70))
        for hour in (9, 11, 13, 15)
    ]


@cache
def _assessed(rulebook_id: str, first: date = date(2026, 7, 30)) -> Edition:
    rulebook = shipped_rulebook(rulebook_id)
    days = [day for day in days_between(first, DAY) if Calendar().is_open(day)]
    reports = [report for day in days for report in _reports(day, rulebook_id)]
    run = list(
        assess_days(reports, rulebook, Inputs(row for day in days for row in _inputs(day)), Companies())
    )
    wanted = [(series, p) for series in ("energy-tax", "ebv", "co2-cost") for p in rulebook.products()]
    rates = (run[-1].evidence.rates.in_force(*its, DAY) for its in [*wanted, ("ron98-surcharge", "")])
    pasts = [assessment.as_past() for assessment in run]
    return Edition(
        DAY,
        rulebook,
        tuple(run[-1].figures.values()),
        SIGNED,
        rates=tuple(filter(None, rates)),
        gaps=tuple(run[-1].gaps),
        month={p.day: {m: price for m in rulebook.markets() if (price := p.headline(m))} for p in pasts},
    )


@pytest.fixture
def assessed() -> Callable[[str], Edition]:
    """A month end as the engine assesses it, with every table of the rulebook."""
    return _assessed


@pytest.fixture
def draft(small: Edition) -> Edition:
    return replace(small, signed=None)


@pytest.fixture
def pages_of():
    """The text of each sheet of a workbook, or of each page of a PDF."""

    def read(path) -> list[str]:
        if path.suffix == ".pdf":
            return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]
        sheets = openpyxl.load_workbook(path)
        return [" ".join(str(v) for row in sheet.values for v in row if v is not None) for sheet in sheets]

    return read
