import pytest

PERIODS = ("mtd", "week", "10-day", "half-month", "month")


@pytest.fixture
def priced(run, firm):
    return lambda prices, **how: run({d: firm(f"diesel Essen {p}") for d, p in prices.items()}, **how)


@pytest.mark.parametrize(
    ("day", "due"),
    [
        ("2026-03-09", "mtd"),
        ("2026-03-10", "mtd 10-day"),
        ("2026-03-13", "mtd week half-month"),  # the 15th is a Sunday
        ("2026-03-20", "mtd week 10-day"),
        ("2026-03-31", "mtd 10-day half-month month"),
        ("2026-04-02", "mtd week"),  # before Good Friday
        ("2026-07-31", "mtd week 10-day half-month month"),
    ],
)
@pytest.mark.parametrize(
    ("rules", "periods"),
    [
        ("omr-fuels-2021", PERIODS),
        ("omr-2019", ("week", "10-day", "month")),
        ("handel-2017", ("week", "month")),
    ],
)
def test_tables_are_published_when_due(priced, rules, periods, day, due):
    found = [table for table in priced({day: 130}, rules=rules)[day].tables if table.startswith("average")]
    assert found == [f"average-{period}" for period in due.split() if period in periods]


def test_each_period_takes_its_own_days(priced):
    prices = {
        "06-30": 999,
        "07-01": 100,
        "07-15": 110,
        "07-16": 120,
        "07-20": 130,
        "07-21": 140,
        "07-27": 150,
        "07-31": 161,
    }
    day = priced({f"2026-{d}": price for d, price in prices.items()})["2026-07-31"]
    found = [
        f"{day[f'average-{p} diesel west vdip']}/{day[f'average-{p} diesel west days']}" for p in PERIODS
    ]
    # 911 ÷ 7, 311 ÷ 2, 451 ÷ 3, 701 ÷ 5, 911 ÷ 7
    assert found == ["130.14/7", "155.50/2", "150.33/3", "140.20/5", "130.14/7"]


@pytest.mark.parametrize(
    ("before", "first", "last", "month_to_date"),
    [
        ("2026-03-27", "2026-03-30", "2026-04-02", "130.03"),  # clocks go forward; month end; Easter
        ("2026-04-02", "2026-04-07", "2026-04-10", "120.02"),  # 360.05 ÷ 3
        ("2026-10-23", "2026-10-26", "2026-10-30", "120.02"),  # clocks go back
        ("2025-12-19", "2025-12-22", "2025-12-24", "120.02"),  # Christmas
        ("2025-12-24", "2025-12-29", "2026-01-02", "130.03"),  # year end
    ],
)
def test_a_week_runs_across_holidays_and_month_ends(priced, before, first, last, month_to_date):
    day = priced({before: 100, first: "130.02", last: "130.03"})[last]
    assert day["average-week diesel west"] == "130.03 130.03 130.03 130.03 2"  # 130.025
    assert day["average-mtd diesel west vdip"] == month_to_date


def test_averages_start_from_the_published_figures(priced):
    # 130.00, 130.01: the mean is 130.005. The unrounded mean is 130.0005.
    assert (
        priced({"2026-03-02": "129.996", "2026-03-03": "130.005"})["2026-03-03"][
            "average-mtd diesel west vdip"
        ]
        == "130.01"
    )


def test_the_mid_is_a_mean_of_mids_but_in_2019_of_lows_and_highs(run):
    days = {
        "2026-03-05": "A diesel Essen 130.00 90; B diesel Essen 130.01 90",  # mid 130.01
        "2026-03-06": "A diesel Essen 130.00 90; B diesel Essen 130.00 90",
    }
    assert run(days)["2026-03-06"]["average-week diesel west mid"] == "130.01"  # 130.005
    assert (
        run(days, "omr-2019")["2026-03-06"]["average-week diesel west"] == "130.00 130.01 130.00 2"
    )  # 130.0025


def test_e10_averages_its_outright_price_only(run, firm):
    days = {
        "2026-03-02": firm("e5 Essen 140") + "A e10 Essen -2 8 mix",
        "2026-03-03": firm("e5 Essen 141") + "A e10 Essen -2.01 8 mix",
    }
    assert run(days)["2026-03-03"].row("average-mtd e10") == {"price": "138.50", "days": "2"}  # 138.495


def test_a_deal_on_a_closed_day_is_in_no_average(priced):
    day = priced({"2026-03-06": 130, "2026-03-07": 200, "2026-03-09": 132})["2026-03-09"]
    assert day["average-mtd diesel west"] == "131.00 131.00 131.00 131.00 2"
    assert day["daily diesel west change"] == "2.00"
