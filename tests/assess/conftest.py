"""A day in a few lines of text.

A report is `[bid|offer] SOURCE PRODUCT LOCATION PRICE VOLUME [name=value ...] [mix]`. A signed price is a
differential, and `-` is no volume. An input is `DATE[Ttime] SERIES KEY VALUE [TONNES LOADING]`, with `-` for
no key. A new line or a semicolon separates them.
"""

import re
from dataclasses import replace
from datetime import date, datetime, time
from decimal import Decimal
from itertools import product

import pytest

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import assess_days, handed_on, with_history
from omr_desk.market.clock import BERLIN
from omr_desk.market.companies import Companies
from omr_desk.market.evidence import Evidence, Judgement
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.past.history import History
from omr_desk.market.report import Report, check_report
from omr_desk.market.rulebook import DEFAULT_RULEBOOK, Rulebook, parse_rulebook, shipped_rulebook
from omr_desk.market.vocabulary import Market

MONDAY = "2026-03-02"


def lines(text):
    return [line.split() for line in re.split(r"[;\n]", text) if line.strip()]


def read_report(words, day, number):
    kind = words.pop(0) if words[0] in ("bid", "offer") else "deal"
    source, product, location, price, volume, *rest = words
    fields = {"differential" if price[0] in "+-" else "price": Decimal(price), "trade_time": time(10)}
    for name, _, value in (word.partition("=") for word in rest):
        match name:
            case "mix":
                fields["retail_mix"] = True
            case "off_spec":
                fields[name] = True
            case "at":
                fields["trade_time"] = time.fromisoformat(value) if value else None
            case "told":
                moment = datetime.fromisoformat(value if "T" in value else f"{day}T{value}")
                fields["reported_at"] = moment if moment.tzinfo else moment.replace(tzinfo=BERLIN)
            case "parties":
                fields["buyer"], fields["seller"] = value.split("/")
            case "loading_from" | "loading_to":
                fields[name] = date.fromisoformat(value)
            case _:
                fields[name] = value
    report = Report(
        id=str(number),
        number=number,
        kind=kind,
        trade_date=day,
        source=source,
        product=product,
        location=location,
        volume=None if volume == "-" else Decimal(volume),
        **fields,
    )
    check_report(report, shipped_rulebook().vocabulary)
    return report


def read_input(when, series, key, value, tonnes=None, loading=None):
    day, _, clock = when.partition("T")
    return MarketInput(
        day=date.fromisoformat(day),
        at=time.fromisoformat(clock) if clock else None,
        series=series,
        key="" if key == "-" else key,
        value=Decimal(value),
        tonnes=tonnes and Decimal(tonnes),
        loading=loading and date.fromisoformat(loading),
    )


def read_inputs(text):
    return Inputs(read_input(*words) for words in lines(text))


def read_rules(rules):
    return rules if isinstance(rules, Rulebook) else shipped_rulebook(rules)


class Day:
    """An assessment, read as text."""

    def __init__(self, assessment):
        self.assessment = assessment

    def __getattr__(self, name):
        return getattr(self.assessment, name)

    def _at(self, place):
        words = ["" if word == "-" else word for word in place.split()]
        return [f for key, f in self.assessment.figures.items() if list(key[: len(words)]) == words]

    def figure(self, place):
        (figure,) = self._at(place)
        return figure

    def __getitem__(self, place):
        """The values under `TABLE [PRODUCT [REGION [FIELD]]]`, in order. Empty where there are none."""
        return " ".join(figure.text for figure in self._at(place))

    def row(self, place):
        return {figure.field: figure.text for figure in self._at(place)}

    def quote(self, market):
        """The prices of `PRODUCT REGION` (those of vDIP, low, high and mid that exist) and their basis."""
        prices = [f for f in self._at(f"daily {market}") if f.field in ("vdip", "low", "high", "mid")]
        return " ".join([*(f.text for f in prices), *{f.basis for f in prices}])

    def counts(self, market):
        return " ".join(self[f"daily {market} {field}"] for field in ("volume", "deals", "sources"))

    def warnings(self, market):
        found = self.assessment.findings
        return {f.code for f in found if f.level == "market" and f.market == tuple(market.split())}

    def missing(self, table):
        return {f"{gap.series} {gap.key}".strip() for gap in self.assessment.gaps if gap.table == table}

    @property
    def tables(self):
        return list(dict.fromkeys(key.table for key in self.assessment.figures))

    @property
    def reasons(self):
        found = self.assessment.tape.reasons
        return {int(number): " ".join(reason.code for reason in its) for number, its in found.items()}


@pytest.fixture(scope="session")
def assess():
    """One day. `after` is the day before it; `judged` maps a market to `field=value ...`."""

    def assess(text="", day=MONDAY, rules=DEFAULT_RULEBOOK, inputs="", after=None, **decided):
        day = date.fromisoformat(day)
        reports = tuple(read_report(words, day, n) for n, words in enumerate(lines(text), 1))
        evidence = Evidence(day, read_rules(rules), reports, read_inputs(inputs))
        decided["with_offers"] = frozenset(Market(*words) for words in lines(decided.pop("let_in", "")))
        decided["judgements"] = {
            Market(*market.split()): Judgement(
                {name: Decimal(value) for name, value in re.findall(r"(\S+)=(\S+)", values)},
                "Refinery outage",
                "Two calls",
            )
            for market, values in decided.pop("judged", {}).items()
        }
        history = handed_on(after.assessment) if after else History()
        return Day(Assessment(with_history(replace(evidence, **decided), history)))

    return assess


@pytest.fixture(scope="session")
def run():
    """Several days, as `calc` runs them. Takes and returns them by date."""

    def run(texts, rules=DEFAULT_RULEBOOK, inputs="", also=None):
        rows = [(words, date.fromisoformat(day)) for day, text in texts.items() for words in lines(text)]
        reports = [read_report(*row, n) for n, row in enumerate(rows, 1)]
        also = also and date.fromisoformat(also)
        days = assess_days(reports, read_rules(rules), read_inputs(inputs), Companies(), also)
        return {str(each.evidence.day): Day(each) for each in days}

    return run


@pytest.fixture(scope="session")
def firm():
    """Three sources with 100 m³ each at one price, so that every daily price is that price."""
    return lambda terms: "".join(f"{source} {terms} 100;" for source in "ABC")


@pytest.fixture(scope="session")
def altered():
    """A shipped rulebook with pieces of its text replaced."""

    def altered(*changes, rules=DEFAULT_RULEBOOK):
        text = shipped_rulebook(rules).text
        for old, new in changes:
            assert old in text
            text = text.replace(old, new, 1)
        return parse_rulebook(text, "ours.toml")

    return altered


@pytest.fixture(scope="session")
def full_day(assess):
    """Friday 31 July 2026, which ends every period, with every market traded and every input given."""

    def full_day(rules, regions=None):
        rulebook = read_rules(rules)
        known = rulebook.vocabulary
        places = [place for region in rulebook.settings.regions.values() for place in region.locations[:1]]
        places = [place for place in places[:regions] if place in shipped_rulebook().vocabulary.locations]
        keys = {
            "none": ["-"],
            "location": list(rulebook.adjusted_as),
            "destination": list(known.destinations),
            "month": ["2026-08"],
            "year": ["2026", "2027"],
        }
        days = ("2026-07-30", "2026-07-31")
        inputs = [
            f"{day}T{clock} {name} {key} {1.2345 + n:.4f} 1500 2026-08-04"
            for name, series in known.series.items()
            for key in series.keys or keys.get(series.key, ())
            for n, (day, clock) in enumerate(product(days, ("09:00", "10:30", "12:30", "14:30")))
            # Left to the fixtures, so that both ways to a freight rate are taken.
            if (name, key, day) != ("rhine-gasoil", "florsheim", days[1])
        ]
        day = None
        for n, each in enumerate(days):
            text = ";".join(
                f"{kind} {source} {fuel} {place} {130.17 + n + i * 1.013:.3f} {100.5 + i}"
                + (" mix" if rule.retail_mix == "required" else "")
                for fuel, rule in rulebook.settings.products.items()
                for place in places
                for i, (kind, source) in enumerate([("", "A"), ("", "B"), ("", "C"), ("offer", "D")])
            )
            day = assess(text, each, rulebook, ";".join(inputs), day)
        return day

    return full_day
