import runpy
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from random import Random

import pytest

from omr_desk.demo.faults import FAULT_KINDS, plant
from omr_desk.market.rulebook import parse_rulebook, shipped_rulebook
from omr_desk.market.rulebook.schema import Thresholds
from omr_desk.scrutiny.checks import scrutinise
from omr_desk.scrutiny.counting.tape import read_tape

ROOT = Path(__file__).parents[2]
SETTINGS = {name: getattr(Thresholds(), name) for name in Thresholds.__struct_fields__}


@pytest.fixture(scope="module")
def benchmark_script():
    return runpy.run_path(str(ROOT / "tests" / "benchmarks" / "warnings_rate.py"))


@pytest.fixture(scope="module")
def faulty_day(benchmark_script):
    *_, evidence = benchmark_script["trading_days"](1, shipped_rulebook(), 250, 2)
    return replace(evidence, reports=tuple(plant(evidence.reports, Random(1), FAULT_KINDS)[0]))


@pytest.mark.parametrize("size", ["--reports 250 --days 15", "--reports 2000 --days 2 --warm-up 2"])
def test_faults_are_caught_and_clean_deals_left_alone(benchmark_script, size):
    assert benchmark_script["main"](f"--seeds 6 {size}".split()) == 0


def test_the_order_of_the_reports_does_not_matter(faulty_day):
    backwards = replace(faulty_day, reports=faulty_day.reports[::-1])
    assert set(scrutinise(read_tape(backwards))) == set(scrutinise(read_tape(faulty_day)))


@pytest.mark.parametrize("name", SETTINGS)
def test_a_setting_at_either_extreme_breaks_nothing(faulty_day, name):
    for value in (1, 60) if name == "history_days" else (0, 1000):
        rulebook = parse_rulebook(f"{shipped_rulebook().text}\n[warnings]\n{name} = {value}")
        assert scrutinise(read_tape(replace(faulty_day, rulebook=rulebook)))


def test_the_reference_gives_every_default():
    page = (ROOT / "docs" / "warnings.md").read_text(encoding="utf-8")
    assert [name for name, value in SETTINGS.items() if f"| `{name}` | {Decimal(value)} |" not in page] == []
