"""Days written as tiny tables. A report's id is its row number, and `-` leaves a cell at its default."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal

import pytest

from omr_desk.market.calendar import Calendar
from omr_desk.market.clock import BERLIN
from omr_desk.market.evidence import Evidence
from omr_desk.market.figure import FigureKey
from omr_desk.market.past.history import History, PastDay, Summary
from omr_desk.market.report import Flag, Report
from omr_desk.market.rulebook import DEFAULT_RULEBOOK, parse_rulebook, shipped_rulebook
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks import scrutinise
from omr_desk.scrutiny.counting.tape import read_tape

TUESDAY = date(2026, 3, 3)


def read_report(number, cells, day):
    def days_on(text):
        return day + timedelta(days=int(text))

    readers = {
        "price": Decimal,
        "differential": Decimal,
        "volume": Decimal,
        "loading_from": days_on,
        "loading_to": days_on,
        "retail_mix": lambda text: text == "yes",
        "off_spec": lambda text: text == "yes",
        "time": lambda text: None if text == "unknown" else time.fromisoformat(text),
        "reported_at": lambda text: datetime.combine(day, time.fromisoformat(text), BERLIN),
        "flags": lambda text: (Flag(*text.split(":")),),
    }
    usual = {
        "time": "10:00",
        "source": f"S{number}",
        "product": "diesel",
        "location": "Hamburg",
        "volume": "30",
    }
    if "differential" not in cells:
        usual["price"] = "100"
    fields = {name: readers.get(name, str)(text) for name, text in (usual | cells).items()}
    return Report(id=str(number), number=number, trade_date=day, trade_time=fields.pop("time"), **fields)


@pytest.fixture
def tape():
    """`settings` is the body of a [warnings] section. Other keywords go to the Evidence."""

    def read(table, day=TUESDAY, rulebook=DEFAULT_RULEBOOK, settings="", **evidence):
        header, *rows = (line.split() for line in table.strip().splitlines())
        cells = [{name: text for name, text in zip(header, row, strict=True) if text != "-"} for row in rows]
        reports = tuple(read_report(number, its, day) for number, its in enumerate(cells, 1))
        rules = parse_rulebook(f"{shipped_rulebook(rulebook).text}\n[warnings]\n{settings}")
        return read_tape(Evidence(day, rules, reports, **evidence))

    return read


@pytest.fixture
def warned(tape):
    """One test's messages, by row number or, for a market warning, by market."""

    def run(code, table, **options):
        findings = (f for f in scrutinise(tape(table, **options)) if f.code == code)
        return {int(f.report_id) if f.report_id else f.market: f.message for f in findings}

    return run


@pytest.fixture
def doubted(tape):
    """The rows that have a warning of any kind."""
    return lambda table, **options: {
        int(f.report_id) for f in scrutinise(tape(table, **options)) if f.report_id
    }


@pytest.fixture
def yesterday():
    """A history of one day: its vDIPs, and its median volume and number of deals, by "product region"."""

    def make(prices=None, volumes=None, day=TUESDAY):
        before = Calendar().previous(day)
        values = {FigureKey("daily", *m.split(), "vdip"): Decimal(p) for m, p in (prices or {}).items()}
        typical = tuple((Market(*m.split()), Decimal(v), n) for m, (v, n) in (volumes or {}).items())
        return History({before: PastDay(before, values, Summary(typical))})

    return make
