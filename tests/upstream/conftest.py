"""An upstream day in a few lines of text.

A report is `[bid|offer] SERIES[:PERIOD[/FAR]] PRICE [TONNES] [name=value ...]`, where a signed price is a
premium or a spread. An input is `SERIES KEY VALUE [DATE]`, with `-` for no key. A semicolon or a new line
separates them. In a value, ~ is a space.
"""

import re
from dataclasses import replace
from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import handed_on, with_history
from omr_desk.market.calendar import Calendar
from omr_desk.market.evidence import Evidence, Judgement
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.past.history import History
from omr_desk.market.report import Report, check_report
from omr_desk.market.rulebook import released_rulebook, shipped_rulebook
from omr_desk.market.vocabulary import Market


def lines(text):
    return [line.split() for line in re.split(r"[;\n]", text) if line.strip()]


def read_report(words, day, number):
    kind = words.pop(0) if words[0] in ("bid", "offer") else "deal"
    product, _, periods = words[0].partition(":")
    period, _, far = periods.partition("/")
    fields = {"differential" if words[1][0] in "+-" else "price": Decimal(words[1]), "trade_time": time(12)}
    fields |= {"source": f"Firm {number}", "volume": Decimal(1000) if kind == "deal" else None}
    for name, _, value in (word.partition("=") for word in words[2:]):
        if name[0].isdigit():
            fields["volume"] = Decimal(name)
        elif name == "at":
            fields["trade_time"] = time.fromisoformat(value) if value else None
        else:
            fields[name] = (
                date.fromisoformat(value) if name.startswith("loading") else value.replace("~", " ") or True
            )
    terms = {"kind": kind, "product": product, "period": period, "versus_period": far, "location": ""}
    return Report(id=str(number), number=number, trade_date=day, **terms, **fields)


def read_inputs(text, day):
    return [
        MarketInput(
            day=date.fromisoformat(when[0]) if when else day,
            series=series,
            key=key.strip("-"),
            value=Decimal(value),
        )
        for series, key, value, *when in lines(text)
    ]


class Day:
    def __init__(self, assessment):
        self.assessment = assessment

    def __call__(self, place, table="daily"):
        """The figures of `SERIES[:PERIOD]`, as text by field."""
        market = Market(*place.partition(":")[::2])
        found = self.assessment.figures.values()
        return {f.field: f.text for f in found if f.market == market and f.table == table}

    def basis(self, place):
        market = Market(*place.partition(":")[::2])
        return next(f.basis for f in self.assessment.figures.values() if f.market == market)

    def prices(self, curve, periods, table="daily"):
        field = "price" if table == "daily" else table
        return " ".join(self(f"{curve}:{period}", table).get(field, "none") for period in periods.split())

    def bases(self, curve, periods):
        return " ".join(self.basis(f"{curve}:{period}") for period in periods.split())

    @property
    def reasons(self):
        return {
            int(key): " ".join(why.code for why in its) for key, its in self.assessment.tape.reasons.items()
        }

    def warned(self, code):
        return [f for f in self.assessment.findings if f.code == code]


def assessor(rulebook):
    def assess(reports="", inputs="", day="2026-03-02", after=None, judged=None, **decided):
        day = date.fromisoformat(day)
        read = tuple(read_report(words, day, n) for n, words in enumerate(lines(reports), 1))
        for report in read:
            check_report(report, rulebook.vocabulary)
        judgements = {
            Market(*place.partition(":")[::2]): Judgement(
                {n: Decimal(v) for n, v in values.items()}, "Heard so", "Calls"
            )
            for place, values in (judged or {}).items()
        }
        calendar = Calendar(holidays=rulebook.settings.holidays)
        evidence = Evidence(day, rulebook, read, Inputs(read_inputs(inputs, day)), calendar=calendar)
        history = handed_on(after.assessment) if after else History()
        return Day(Assessment(with_history(replace(evidence, judgements=judgements, **decided), history)))

    return assess


@pytest.fixture(scope="session")
def products():
    return assessor(shipped_rulebook("european-products-2012"))


@pytest.fixture(scope="session")
def curves():
    return assessor(shipped_rulebook("forward-curves-2021"))


@pytest.fixture(scope="session")
def first_products():
    """By the first release's text, which its signed days keep."""
    return assessor(released_rulebook("european-products-2012"))


@pytest.fixture(scope="session")
def first_curves():
    return assessor(released_rulebook("forward-curves-2021"))


@pytest.fixture(scope="session")
def written():
    """The reports and the inputs of a day, for a stored desk."""
    return lambda day, reports, inputs="": (
        [read_report(words, day, n) for n, words in enumerate(lines(reports), 1)],
        read_inputs(inputs, day),
    )
