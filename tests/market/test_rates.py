"""Dated rates, and the market inputs that override them."""

from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.rates import Rates, shipped_rates

PRODUCTS = ("e5", "e10", "ron98", "diesel", "heating-oil")
day = date.fromisoformat


def given(when, series, key, value, at=None):
    return MarketInput(day=day(when), at=at, series=series, key=key, value=Decimal(value))


def rates(*inputs):
    return Rates(shipped_rates(), Inputs(inputs))


@pytest.mark.parametrize(
    ("days", "gasoline", "diesel", "confirmed"),
    [
        (
            "2017-07-13 2022-05-31 2022-09-01 2026-04-30 2026-07-01 2026-09-30 2027-01-01",
            "65.45",
            "47.04",
            True,
        ),
        ("2022-06-01 2022-08-31", "35.90", "33.00", True),
        ("2026-05-01 2026-06-30", "51.41", "33.00", True),
        ("2026-10-01 2026-12-31", "51.41", "33.00", True),
    ],
)
def test_energy_tax(days, gasoline, diesel, confirmed):
    for each in days.split():
        found = [rates().in_force("energy-tax", product, day(each)) for product in PRODUCTS]
        assert [str(rate.value) for rate in found] == [gasoline] * 3 + [diesel, "6.135"]
        assert [rate.confirmed for rate in found] == [confirmed] * 4 + [True]


@pytest.mark.parametrize(
    ("year", "gasoline", "gasoil"),
    [
        # A tenth of the certificate price, times 2.39422 and 2.67628
        (2020, "0", "0"),
        (2021, "6.001975", "6.6907"),
        (2022, "7.20237", "8.02884"),
        (2023, "7.18266", "8.02884"),
        (2024, "10.77399", "12.04326"),
        (2025, "13.16821", "14.71954"),
        (2026, "15.56243", "17.39582"),
    ],
)
def test_co2_cost(year, gasoline, gasoil):
    for each in (date(year, 1, 1), date(year, 12, 31)):
        found = [rates().in_force("co2-cost", product, each) for product in PRODUCTS]
        assert [rate.value for rate in found] == [Decimal(gasoline)] * 3 + [Decimal(gasoil)] * 2
        assert {rate.confirmed for rate in found} == {year != 2026}


def test_from_2027_an_editor_keys_the_co2_price():
    assert rates().value("co2-cost", "diesel", day("2027-01-01")) is None
    keyed = rates(given("2027-01-01", "co2-price", "", "100"))
    assert keyed.value("co2-cost", "diesel", day("2027-06-01")) == Decimal("26.7628")


def test_ebv_fee_and_iwo_levy():
    fees = [rates().in_force("ebv", product, day("2012-04-01")) for product in PRODUCTS]
    assert {(str(fee.value), fee.confirmed) for fee in fees} == {("3.56", False)}
    assert rates().value("ebv", "diesel", day("2012-03-31")) is None
    assert rates().value("iwo", "", day("2026-03-02")) is None


def test_every_rate_names_its_origin():
    assert all(rate.origin for rate in shipped_rates().rates)


def test_a_given_rate_holds_until_another_is_given():
    ours = rates(
        given("2026-03-02", "energy-tax", "diesel", "40"), given("2026-08-03", "energy-tax", "diesel", "41")
    )
    days = ("2026-03-01", "2026-03-02", "2026-05-04", "2026-10-01")
    assert [str(ours.value("energy-tax", "diesel", day(each))) for each in days] == [
        "47.04",
        "40",
        "40",
        "41",
    ]
    assert ours.value("energy-tax", "e5", day("2026-05-04")) == Decimal("51.41")
    assert ours.in_force("energy-tax", "diesel", day("2026-10-01")).confirmed


def test_a_price_holds_for_its_own_day_and_the_last_one_given_wins():
    inputs = Inputs(
        [
            given("2026-03-02", "eurusd", "", "1.2"),
            given("2026-03-02", "eurusd", "", "1.1"),
            given("2026-03-02", "eurusd", "", "1.3", time(18)),
        ]
    )
    assert inputs.on("eurusd", "", day("2026-03-02")) == Decimal("1.1")
    assert inputs.on("eurusd", "", day("2026-03-03")) is None
