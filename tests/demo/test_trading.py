from collections import Counter
from datetime import date
from decimal import Decimal
from random import Random
from statistics import median

import pytest

from omr_desk.demo.faults import FAULT_KINDS, plant
from omr_desk.demo.firms import COMPANIES
from omr_desk.demo.trading import Simulation
from omr_desk.market.calendar import Calendar
from omr_desk.market.companies import Companies
from omr_desk.market.evidence import Evidence
from omr_desk.market.report import check_report
from omr_desk.market.rulebook import shipped_rulebook, shipped_rulebook_ids
from omr_desk.scrutiny.counting.tape import read_tape

FRIDAY = date(2026, 3, 6)


def simulate(seed=1, day=FRIDAY, reports=250):
    return Simulation(seed, shipped_rulebook(), reports).day(day)


def going(reports, product, field="price"):
    return median(value for r in reports if r.product == product and (value := getattr(r, field)))


def assert_in_order_and_counting(reports, rulebook):
    for report in reports:
        check_report(report, rulebook.vocabulary)
        assert report.reported_at >= report.traded_at
    assert len({r.id for r in reports}) == len(reports)
    assert [r.number for r in reports] == list(range(1, len(reports) + 1))
    assert [r.reported_at for r in reports] == sorted(r.reported_at for r in reports)
    evidence = Evidence(FRIDAY, rulebook, tuple(reports), companies=Companies(COMPANIES))
    assert read_tape(evidence).reasons == {}


def test_a_seed_gives_the_same_day_again():
    assert simulate(1) == simulate(1) != simulate(2)


@pytest.mark.parametrize("rulebook_id", shipped_rulebook_ids())
def test_every_report_counts_with_and_without_faults(rulebook_id):
    rulebook = shipped_rulebook(rulebook_id)
    clean = Simulation(3, rulebook, 600).day(FRIDAY)
    assert len(clean) == 600
    assert_in_order_and_counting(clean, rulebook)
    assert_in_order_and_counting(plant(clean, Random(3), FAULT_KINDS * 10)[0], rulebook)


def test_prices_are_at_the_levels_of_2026():
    reports = simulate(reports=1000)
    assert 93 < going(reports, "heating-oil") < 102
    assert 133 < going(reports, "diesel") < 142
    assert 138 < going(reports, "e5") < 147
    assert going(reports, "e10", "differential") == pytest.approx(-5, abs=0.3)
    assert going(reports, "ron98", "differential") == pytest.approx(Decimal("6.7"), abs=Decimal("0.2"))


def test_prices_follow_the_tax_of_the_day():
    full, cut = simulate(day=date(2026, 4, 30)), simulate(day=date(2026, 5, 4))
    assert float(going(full, "diesel") - going(cut, "diesel")) == pytest.approx(14.04, abs=0.05)
    assert going(full, "heating-oil") == going(cut, "heating-oil")


@pytest.mark.parametrize("day", [date(2017, 7, 13), date(2026, 3, 7), date(2031, 1, 2)])
def test_any_date_can_be_simulated(day):
    assert len(simulate(day=day, reports=100)) == 100


def test_a_day_has_every_sort_of_report_and_market():
    reports = simulate()
    tape = read_tape(Evidence(FRIDAY, shipped_rulebook(), tuple(reports)))
    assert {r.kind for r in reports} == {"deal", "bid", "offer"}
    assert {bool(r.buyer) for r in reports if r.kind == "deal"} == {True, False}
    assert {r.price is None for r in reports if r.product == "e10"} == {True, False}
    assert any(len(lot.reports) == 2 for book in tape.books.values() for lot in book.deals)
    deals = [len(tape.book(market).deals) for market in shipped_rulebook().markets("outright")]
    assert min(deals) == 0
    assert max(deals) >= 10


def test_crude_moves_and_stays_near_its_start():
    simulation, levels = Simulation(1, shipped_rulebook(), 10), []
    for day in reversed(Calendar().earlier(FRIDAY, 60)):
        simulation.day(day)
        levels.append(simulation.crude)
    assert 0.8 < min(levels) < max(levels) < 1.25
    assert set(simulation.adjustments) == set(shipped_rulebook().adjusted_as.values())


def test_a_fault_lists_every_report_that_it_touched():
    clean = simulate()
    reports, faults = plant(clean, Random(1), FAULT_KINDS * 2)
    assert Counter(fault.kind for fault in faults) == dict.fromkeys(FAULT_KINDS, 2)
    listed = [report_id for fault in faults for report_id in fault.report_ids]
    assert len(listed) == len(set(listed))
    before = {r.id: (r.product, r.quote, r.volume, r.loading_to) for r in clean}
    touched = {r.id for r in reports if before.get(r.id) != (r.product, r.quote, r.volume, r.loading_to)}
    assert {fault.report_ids[0] for fault in faults} <= touched <= set(listed)


def test_a_day_with_no_deals_gets_no_faults():
    assert plant([], Random(1), FAULT_KINDS) == ([], [])
