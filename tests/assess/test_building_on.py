"""An assessment that builds on an earlier one equals one made from nothing, whatever came between."""

import gc
import weakref
from dataclasses import replace
from datetime import date, time
from decimal import Decimal
from functools import partial
from random import Random

import pytest
from msgspec import structs

from omr_desk.assess import what_if
from omr_desk.assess.assessment import Assessment
from omr_desk.assess.run import handed_on, with_history
from omr_desk.demo.faults import FAULT_KINDS, plant
from omr_desk.demo.firms import COMPANIES
from omr_desk.demo.trading import Simulation
from omr_desk.market.companies import Companies, Company
from omr_desk.market.evidence import Evidence, Judgement
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import speaking
from omr_desk.market.past.history import History
from omr_desk.market.report import Flag
from omr_desk.market.rulebook import shipped_rulebook, shipped_rulebook_ids
from omr_desk.market.vocabulary import NATIONAL, Market

SEED = 1
# Loading dates reach across the tax step of 1 May.
YESTERDAY, TODAY = date(2026, 4, 27), date(2026, 4, 28)


def faulty_day(rulebook_id, seed, size):
    rulebook = shipped_rulebook(rulebook_id)
    simulation, companies = Simulation(seed, rulebook, size), Companies(COMPANIES)
    before = Assessment(Evidence(YESTERDAY, rulebook, tuple(simulation.day(YESTERDAY)), companies=companies))
    reports, _ = plant(simulation.day(TODAY), Random(seed), FAULT_KINDS)
    history = replace(handed_on(before), days_of_deals=20)
    return with_history(Evidence(TODAY, rulebook, tuple(reports), companies=companies), history)


def figures_of(market, outcomes):
    own = market, Market(market.product, NATIONAL)
    return [[figure for figure in prices.values() if figure.market in own] for prices in outcomes]


def everything(assessment, tables=True):
    tape = assessment.tape
    figures = assessment.figures if tables else assessment.prices
    return {
        "figures": [(figure, figure.text, figure.explanation) for figure in figures.values()],
        "warnings": assessment.findings,
        "unpriced": list(assessment.unpriced.items()),
        "reasons": list(tape.reasons.items()),
        "books": [(market, book.lots, book.volume, book.sources) for market, book in tape.books.items()],
        "lots": [tape.lot_of(report) for report in assessment.evidence.reports],
        "summary": assessment.summary,
        "what if": [
            what_if.recalled(tape, assessment.prices, report, partial(figures_of, tape.market_of(report)))
            for report in assessment.evidence.reports
            # Without its only report, a market follows the other regions.
            if report.number % 30 == 0 or len(tape.book(tape.market_of(report)).lots) == 1
        ],
    }


class Changes:
    """Each `_` method gives the fields of the evidence that one step changes."""

    def __init__(self, rng, day):
        self.rng, self.waiting = rng, list(day.reports[-20:])
        self.evidence = replace(day, reports=day.reports[:-20])
        self.number = len(day.reports) + 1000

    def step(self):
        steps = [getattr(self, name) for name in dir(self) if name.startswith("_") and name[1] != "_"]
        change = self.rng.choice(steps + [self._edit, self._tell_again, self._exclude] * 2)
        self.evidence = replace(self.evidence, **change(self.rng.choice(self.evidence.reports)))
        return self.evidence

    def others(self, report):
        return tuple(r for r in self.evidence.reports if r is not report)

    def _enter(self, _):
        return {"reports": (*self.evidence.reports, *(self.waiting.pop() for _ in self.waiting[:2]))}

    def _void(self, report):
        self.waiting.append(report)
        return {"reports": self.others(report)}

    def _edit(self, report):
        other, number = self.rng.choice(self.evidence.reports), "price" if report.price else "differential"
        changes = self.rng.choice(
            [
                {number: getattr(report, number) + Decimal(self.rng.choice(["0.05", "3", "40"]))},
                {"volume": Decimal(self.rng.choice([30, 3000]))},
                {"location": other.location},
                {"buyer": other.buyer, "seller": other.seller},
                {"source": other.source},
                {"product": "e5", "price": Decimal(150), "differential": None},
                {"trade_time": self.rng.choice([None, time(9), time(17, 30)]), "reported_at": None},
                {"flags": (Flag("credit"),)},
            ]
        )
        edited = structs.replace(report, **changes)
        return {"reports": tuple(edited if r is report else r for r in self.evidence.reports)}

    def _tell_again(self, report):
        self.number += 1
        changes = self.rng.choice(
            [{}, {"source": report.buyer or "Ash"}, {"buyer": report.seller, "seller": report.buyer}]
        )
        twin = structs.replace(report, id=f"again-{self.number}", number=self.number, **changes)
        return {"reports": (*self.evidence.reports, twin)}

    def _empty_a_market(self, report):
        market_of = self.evidence.rulebook.market_of
        return {"reports": tuple(r for r in self.evidence.reports if market_of(r) != market_of(report))}

    def _exclude(self, report):
        key = self.rng.choice([report.id, self.evidence.reports[-1].id, *self.evidence.excluded])
        kept = {other: why for other, why in self.evidence.excluded.items() if other != key}
        return {"excluded": kept | self.rng.choice([{}, {key: "Not firm"}, {key: "Not a deal"}])}

    def _admit(self, _):
        late = {r.id for r in self.evidence.reports if r.trade_time == time(17, 30)}
        return {"admitted": self.evidence.admitted ^ late}

    def _mark(self, report):
        name = self.rng.choice(["back_entered", "after_sign_off"])
        marked = frozenset(getattr(self.evidence, name)) ^ {report.id}
        return {name: dict.fromkeys(marked, "early") if name == "back_entered" else marked}

    def _let_offers_in(self, report):
        markets = {m for m in self.evidence.rulebook.markets() if m.product == report.product}
        return {"with_offers": self.evidence.with_offers ^ markets}

    def _judge(self, report):
        rulebook = self.evidence.rulebook
        market = self.rng.choice([rulebook.market_of(report), Market("ron98", NATIONAL)])
        values = {name: Decimal(self.rng.randint(6, 7)) for name in rulebook.judged_fields(market)}
        judgement = self.rng.choice([Judgement(values, "Thin"), Judgement({}, "None", lapses=True)])
        return {"judgements": {market: judgement} if values else {}}

    def _give_an_input(self, _):
        series, key = self.rng.choice(
            [
                ("freight-adjustment", "Neuss"),
                ("energy-tax", "diesel"),
                ("ron98-surcharge", ""),
                ("eurusd", ""),
            ]
        )
        given = MarketInput(day=TODAY, series=series, key=key, value=Decimal(self.rng.randint(1, 90)) / 10)
        return {"inputs": Inputs([*self.evidence.inputs, given])}

    def _change_the_setting(self, report):
        others = [company for company in COMPANIES if company.name not in (report.buyer, report.seller)]
        group = [Company(name, "One group") for name in (report.buyer, report.seller) if name]
        return self.rng.choice([{"companies": Companies(others + group)}, {"history": History()}, {}, {}])


@pytest.mark.parametrize("rulebook", shipped_rulebook_ids())
def test_the_path_to_a_day_makes_no_difference(rulebook):
    rng = Random(f"{rulebook} {SEED}")
    changes = Changes(rng, faulty_day(rulebook, SEED, 100))
    made, expected = [Assessment(changes.evidence)], {}
    for step in range(45):
        # Mostly on the last one, and now and then on an older one or with its warnings never asked for.
        made.append(Assessment(changes.step(), made[-1] if rng.random() < 0.9 else rng.choice(made)))
        if rng.random() < 0.8:
            tables = step % 5 == 0
            expected[made[-1]] = tables, everything(Assessment(changes.evidence), tables)
            assert everything(made[-1], tables) == expected[made[-1]][1], step
    for earlier in rng.sample(made, 8):
        tables, then = expected.get(earlier) or (False, everything(Assessment(earlier.evidence), False))
        assert everything(earlier, tables) == then


@pytest.mark.parametrize("rulebook", shipped_rulebook_ids())
def test_prices_without_a_deal_are_those_of_a_day_that_never_had_it(rulebook):
    day = faulty_day(rulebook, 3, 120)
    rng = Random(rulebook)
    day = replace(day, excluded={report.id: "Not firm" for report in rng.sample(day.reports, 10)})
    assessment = Assessment(day)
    for report in [r for r in day.reports if r.id in day.excluded or rng.random() < 0.2]:
        market, sides = day.rulebook.market_of(report), what_if.sides(assessment.tape, report)
        found = what_if.outcomes(assessment.tape, assessment.prices, report)
        back = {key: why for key, why in day.excluded.items() if key not in (side.id for side in sides)}
        rest = tuple(r for r in day.reports if r not in sides)
        wanted = [
            Assessment(each).prices for each in (replace(day, excluded=back), replace(day, reports=rest))
        ]
        assert figures_of(market, found) == figures_of(market, wanted), report


def test_an_entry_leaves_other_markets_as_they_were():
    day = faulty_day("omr-fuels-2021", 1, 100)
    before = Assessment(replace(day, reports=day.reports[:-1]))
    after = Assessment(day, before)
    changed = [market for market, book in after.tape.books.items() if book is not before.tape.book(market)]
    assert changed == [day.rulebook.market_of(day.reports[-1])]


def test_texts_keep_to_the_language_of_their_assessment():
    day = faulty_day("omr-fuels-2021", 1, 100)
    day = replace(day, excluded={day.reports[0].id: "Not firm"})
    english = Assessment(day)
    with speaking("de"):
        german, expected = Assessment(day, english), everything(Assessment(day))
        in_english = everything(english)
    assert everything(german) == expected != in_english == everything(Assessment(day))
    assert [finding.gist for finding in german.findings] == [finding.gist for finding in english.findings]


def test_an_assessment_is_freed_with_its_last_user_and_needs_no_collector():
    day = faulty_day("omr-fuels-2021", 1, 100)
    assessment = Assessment(replace(day, reports=day.reports[:-1]))
    everything(assessment)
    tape = weakref.ref(assessment.tape)
    gc.disable()
    try:
        assessment = Assessment(day, assessment)
        assert tape() is None
    finally:
        gc.enable()
