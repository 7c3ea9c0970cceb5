import runpy
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from random import Random

import pytest

from omr_desk.assess.assessment import Assessment
from omr_desk.assess.cases import cases_of
from omr_desk.demo.conditions import Conditions
from omr_desk.demo.faults import FAULT_KINDS, plant
from omr_desk.market.rulebook import parse_rulebook, shipped_rulebook
from omr_desk.market.rulebook.schema import Thresholds
from omr_desk.market.rulebook.sensitivity import WARNING_NAMES, Sensitivity
from omr_desk.scrutiny.checks import Scrutiny, scrutinise
from omr_desk.scrutiny.counting.tape import read_tape

ROOT = Path(__file__).parents[2]
SETTINGS = {
    (section, name): getattr(kind(), name)
    for section, kind in (("warnings", Thresholds), ("sensitivity", Sensitivity))
    for name in kind.__struct_fields__
}


@pytest.fixture(scope="module")
def benchmark_script():
    return runpy.run_path(str(ROOT / "tests" / "benchmarks" / "warnings_rate.py"))


@pytest.fixture(scope="module")
def faulty_day(benchmark_script):
    desk = benchmark_script["Desk"](1, 100, Conditions(), 3)
    for day in desk.days[:-1]:
        desk.sign(desk.assess(day, desk.market.day(day)))
    reports, _ = plant(desk.market.day(desk.days[-1]), Random(1), FAULT_KINDS)
    return desk.assess(desk.days[-1], reports).evidence


@pytest.mark.parametrize("is_wild", [False, True])
def test_faults_are_caught_and_clean_deals_left_alone(benchmark_script, is_wild):
    tally = benchmark_script["Tally"]()
    benchmark_script["measure_days"](tally, 6, 250, Conditions(is_wild), 2, 3)
    assert tally.percent("clean reports flagged") <= 2
    assert tally.percent("gross faults") == tally.percent("round trips") == 100
    assert is_wild or tally.percent("pushes") >= 60
    assert sum(map(len, tally.decisions)) <= 3 * 8


def test_the_order_of_the_reports_does_not_matter(faulty_day):
    backwards = replace(faulty_day, reports=faulty_day.reports[::-1])
    assert set(scrutinise(read_tape(backwards))) == set(scrutinise(read_tape(faulty_day)))


@pytest.mark.parametrize("is_high", [False, True])
@pytest.mark.parametrize("part", range(6))
def test_settings_at_either_extreme_break_nothing(faulty_day, part, is_high):
    sections = {"warnings": "", "sensitivity": ""}
    for section, name in list(SETTINGS)[part::6]:
        low, high = (1, 60) if name == "history_days" else (0, 1000)
        sections[section] += f"{name} = {high if is_high else low}\n"
    text = "".join(f"\n[{section}]\n{lines}" for section, lines in sections.items())
    day = Assessment(replace(faulty_day, rulebook=parse_rulebook(shipped_rulebook().text + text)))
    assert cases_of(day, day.findings)


def test_the_reference_gives_every_code_and_default():
    page = (ROOT / "docs" / "warnings.md").read_text(encoding="utf-8")
    assert [name for (_, name), value in SETTINGS.items() if f"`{name}` {Decimal(value)}" not in page] == []
    codes = *WARNING_NAMES, "input-slip", "off-expected", "one-party"
    assert [code for code in codes if f"`{code}`" not in page] == []


def test_a_report_by_itself_gets_the_warnings_that_it_has_in_the_day(faulty_day):
    whole = [finding for finding in scrutinise(read_tape(faulty_day)) if finding.report_id]
    alone = Scrutiny(read_tape(faulty_day))
    assert len({finding.code for finding in whole}) > 3
    for report in faulty_day.reports:
        assert alone.of_report(report.id) == [finding for finding in whole if finding.report_id == report.id]
