"""At 0.845 $/€ a move of 10 $/t is 1.00 €/100l, which keeps the working short."""

import pytest


@pytest.fixture
def indicate(run, firm):
    def indicate(before, today, ticks, rates=""):
        rates = rates or f"{before} eurusd - 0.845"
        rows = [tick.replace(" ", " ice-gasoil-tick ", 1) for tick in ticks]
        prices = firm("diesel Essen 130") + firm("e5 Essen 140") + "offer A heating-oil Hamburg 90 -"
        return run({before: prices}, inputs=";".join([*rows, rates]), also=today)[today]

    return indicate


def test_each_stamp_takes_the_last_tick_at_or_before_it(indicate):
    ticks = {"09:01": 710, "11:00": 720, "11:00:01": 730, "14:59": 690, "15:01": 999}
    today = [f"2026-03-03T{clock} 2026-03 {price}" for clock, price in ticks.items()]
    day = indicate("2026-03-02", "2026-03-03", ["2026-03-02T12:00 2026-03 700", *today])
    assert day.row("intraday diesel west") == {"11:00": "132.00", "15:00": "129.00"}
    assert day["intraday heating-oil north 11:00"] == "92.00"
    assert day["intraday e5"] == day["intraday diesel north"] == ""
    assert day.missing("intraday") == {"ice-gasoil-tick 2026-03"}  # for 09:00 and 13:00


@pytest.mark.parametrize(
    ("before", "today", "contract", "window"),
    [
        ("2026-03-26", "2026-03-27", "2026-04", (8, 18)),
        ("2026-03-27", "2026-03-30", "2026-04", (8, 18)),  # the clocks go forward in between
        ("2026-03-30", "2026-03-31", "2026-04", (9, 19)),
        ("2026-10-23", "2026-10-26", "2026-11", (9, 19)),  # and back
        ("2026-04-02", "2026-04-07", "2026-04", (9, 19)),  # Easter
        ("2025-12-24", "2025-12-29", "2026-01", (8, 18)),
    ],
)
def test_the_mean_runs_from_7_to_17_utc_on_the_last_publication_day(
    indicate, before, today, contract, window
):
    opens, closes = window
    clocks = {f"{opens - 1:02}:59": 100, f"{opens:02}:00": 690, f"{closes}:00": 710, f"{closes}:01": 200}
    ticks = [f"{before}T{clock} {contract} {price}" for clock, price in clocks.items()]
    day = indicate(before, today, [*ticks, f"{today}T08:00 {contract} 705"])
    assert day["intraday diesel west"] == "130.50"


def test_ticks_on_a_german_holiday_are_passed_over(indicate):
    ticks = ["2026-05-13T12:00 2026-06 700", "2026-05-14T12:00 2026-06 800", "2026-05-15T08:00 2026-06 710"]
    assert indicate("2026-05-13", "2026-05-15", ticks)["intraday diesel west 09:00"] == "131.00"


@pytest.mark.parametrize(
    ("before", "today", "price"),
    [("2026-03-10", "2026-03-11", "131.00"), ("2026-03-11", "2026-03-12", "128.00")],
)
def test_both_sides_roll_at_the_start_of_expiry_day(indicate, before, today, price):
    march = [f"{before}T12:00 2026-03 700", f"{today}T08:00 2026-03 710"]
    april = [f"{before}T12:00 2026-04 650", f"{today}T08:00 2026-04 630"]
    assert indicate(before, today, march + april)["intraday diesel west 09:00"] == price


TICKS = [
    "2026-03-02T12:00 2026-03 700",
    *(f"2026-03-03T{hour:02}:00 2026-03 720" for hour in (8, 10, 12, 14)),
]


def test_the_rate_is_the_latest_known_at_the_stamp(indicate):
    rates = """
        2026-03-02T11:00 eurusd - 9; 2026-03-02 eurusd - 0.845
        2026-03-03T13:00 eurusd - 1.69; 2026-03-03 eurusd - 9
    """
    day = indicate("2026-03-02", "2026-03-03", TICKS, rates)
    assert day["intraday diesel west"] == "132.00 132.00 131.00 131.00"


def test_the_move_is_rounded_before_it_is_added(indicate):
    # −0.05 $/t is −0.005 → −0.01. Rounding the sum, 129.995, would give 130.00.
    day = indicate("2026-03-02", "2026-03-03", [TICKS[0], "2026-03-03T08:00 2026-03 699.95"])
    assert day["intraday diesel west 09:00"] == "129.99"


def test_the_mean_is_not_rounded(indicate):
    # The mean is 700.00333…, so the move is 0.004667 → 0.00. From 700.00 it would be 0.005 → 0.01.
    ticks = [
        f"2026-03-02T{hour}:00 2026-03 {price}" for hour, price in ((10, 700), (11, 700), (12, "700.01"))
    ]
    day = indicate("2026-03-02", "2026-03-03", [*ticks, "2026-03-03T08:00 2026-03 700.05"])
    assert day["intraday diesel west 09:00"] == "130.00"


@pytest.mark.parametrize(
    ("ticks", "rates", "gap"),
    [
        (TICKS[:1], "2026-03-02 eurusd - 1.1", "ice-gasoil-tick 2026-03"),
        (TICKS[1:], "2026-03-02 eurusd - 1.1", "ice-gasoil-tick 2026-03"),
        (TICKS, "2026-03-03 eurusd - 1.1", "eurusd"),  # known only from 16:00
        (TICKS, "2026-02-27 eurusd - 1.1", "eurusd"),  # older than the last publication day
        ([TICKS[0], "2026-03-03T07:59 2026-03 720"], "2026-03-02 eurusd - 1.1", "ice-gasoil-tick 2026-03"),
    ],
)
def test_a_missing_input_is_named(indicate, ticks, rates, gap):
    day = indicate("2026-03-02", "2026-03-03", ticks, rates)
    assert (day["intraday"], day.missing("intraday")) == ("", {gap})


def test_a_tax_step_since_the_last_publication_day_is_added(indicate):
    # 130.00 + 1.00 − 14.04. Heating oil's tax did not change.
    day = indicate(
        "2026-04-30", "2026-05-04", ["2026-04-30T12:00 2026-05 700", "2026-05-04T08:30 2026-05 710"]
    )
    assert (day["intraday diesel west"], day["intraday heating-oil north"]) == ("116.96", "91.00")


def test_so_is_a_co2_step_and_one_of_unknown_size_is_named(indicate):
    def new_year(before, today):
        return indicate(before, today, [f"{before}T12:00 {today[:7]} 700", f"{today}T08:30 {today[:7]} 710"])

    assert new_year("2025-12-31", "2026-01-02")["intraday diesel west"] == "133.68"  # + 10 × 0.267628
    day = new_year("2026-12-31", "2027-01-04")
    assert day["intraday diesel west"] == "145.04"
    assert "co2-cost diesel" in day.missing("intraday")
