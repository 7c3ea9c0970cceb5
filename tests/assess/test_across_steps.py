"""Deals that load across a step. Diesel's tax falls by 14.04 on 1 May 2026, and rises on 1 January 2027."""

from datetime import date

import pytest

DECEMBER, NEW_YEAR = "2026-12-21", frozenset({date(2027, 1, 1)})
JANUARY = "D diesel Hamburg 184.04 100 loading_from=2027-01-04 loading_to=2027-01-08"


def across(day):
    return [int(f.report_id) for f in day.findings if f.code == "across-step"]


@pytest.fixture
def prompt(firm):
    return firm("diesel Hamburg 170")


def test_by_default_it_counts_with_a_warning_of_its_own(assess, prompt):
    day = assess(prompt + JANUARY, DECEMBER)
    assert day.quote("diesel north") == "173.51 170.00 184.04 177.02 deals"  # 170 + 14.04 ÷ 4
    assert across(day) == [4]
    assert "tax-step" in day.warnings("diesel north")


def test_the_rulebook_or_an_editor_excludes_it(assess, altered, prompt):
    strict = altered(('loading_across_steps = "warn"', 'loading_across_steps = "exclude"'))
    for how in ({"rules": strict}, {"excluded_steps": NEW_YEAR}):
        day = assess(prompt + JANUARY, DECEMBER, **how)
        assert day.quote("diesel north") == "170.00 170.00 170.00 170.00 deals"
        assert (day.reasons, across(day)) == ({4: "across-step"}, [])
        assert day["prisma-1 diesel north"] == "170.00 170.00"
        admitted = assess(prompt + JANUARY, DECEMBER, admitted=frozenset("4"), **how)
        assert (admitted["daily diesel north vdip"], across(admitted)) == ("173.51", [])


def test_the_exclusion_of_another_step_leaves_it_in(assess, prompt):
    day = assess(prompt + JANUARY, DECEMBER, excluded_steps=frozenset({date(2027, 7, 1)}))
    assert (day.reasons, across(day)) == ({}, [4])


@pytest.mark.parametrize(
    ("day", "price", "loading", "is_across"),
    [
        (DECEMBER, "170", "2027-01-01 2027-01-08", True),
        (DECEMBER, "184.04", "2026-12-22 2026-12-31", False),
        # Halfway is 170 ± 7.02.
        (DECEMBER, "177.03", "2026-12-22 2027-01-01", True),
        (DECEMBER, "177.02", "2026-12-22 2027-01-08", False),
        (DECEMBER, "150", "2026-12-22 2027-01-08", False),
        ("2026-04-27", "162.97", "2026-04-28 2026-05-05", True),
        ("2026-04-27", "162.98", "2026-04-28 2026-05-05", False),
        # CO2 from 55 to 65 €/t is 2.67628 €/100l, so halfway is 171.338.
        ("2025-12-22", "171.34", "2025-12-23 2026-01-05", True),
        ("2025-12-22", "171.33", "2025-12-23 2026-01-05", False),
        # In 2023 only the quota stepped, by an unknown amount.
        ("2022-12-21", "190", "2022-12-22 2023-01-05", False),
        ("2022-12-21", "170", "2023-01-02 2023-01-05", True),
    ],
)
def test_what_lies_across_a_step(assess, prompt, day, price, loading, is_across):
    deal = "D diesel Hamburg {} 100 loading_from={} loading_to={}".format(price, *loading.split())
    assert across(assess(prompt + deal, day)) == ([4] if is_across else [])


def test_the_median_leaves_out_what_starts_after_the_step(assess):
    # With them it would be 184.04, which the last deal would seem to fit.
    later = "".join(f"{JANUARY} parties=D/{seller};" for seller in "WXYZ")
    reaching = "E diesel Hamburg 184 100 loading_from=2026-12-28 loading_to=2027-01-08"
    day = assess(f"A diesel Hamburg 170 100; B diesel Hamburg 171 100; {later} {reaching}", DECEMBER)
    assert sorted(across(day)) == [3, 4, 5, 6, 7]


@pytest.mark.parametrize(("year", "is_across"), [(2022, False), (2026, True)])
def test_heating_oil_has_no_quota_but_a_co2_cost(assess, year, is_across):
    deal = f"A heating-oil Hamburg 95 30 loading_from={year + 1}-01-04"
    assert bool(across(assess(deal, f"{year}-12-21"))) == is_across


def test_a_step_that_the_desk_keyed_is_one_too(assess, prompt):
    deal = "D diesel Hamburg 173 100 loading_from=2026-03-16"
    assert across(assess(prompt + deal)) == []
    assert across(assess(prompt + deal, inputs="2026-03-16 energy-tax diesel 50")) == [4]
