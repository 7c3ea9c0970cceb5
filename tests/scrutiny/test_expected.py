"""The expected price, on days whose prices are a plain sum of region, depot, time and loading date."""

from decimal import Decimal

import pytest
from msgspec.structs import replace

from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.expected import band, expect_market, expect_report

NORTH = Market("diesel", "north")
PLACES = {"Hamburg": 100, "Essen": 102, "Karlsruhe": 99, "Leuna": 101}
BEFORE = {"diesel north": "100", "diesel west": "102", "diesel southwest": "99", "diesel southeast": "101"}


def day(an_hour=0.0, a_day=0.0, scatter=0.05, **moved):
    """Nine deals in each place. Hamburg's are rows 1 to 9, on the hour from 08:00."""
    rows = ["location time loading_from loading_to price"]
    for k, (place, level) in enumerate(PLACES.items()):
        for n in range(9):
            later, noise = (n + k) % 3 * 10, scatter * (1, -1, 0, -1, 1)[(n + 2 * k) % 5]
            price = level + moved.get(place, 0) + an_hour * n + a_day * later + noise
            rows.append(f"{place} {8 + n:02}:00 {later} {later} {price:.2f}")
    return "\n".join(rows)


def expected(read, row):
    return expect_report(read, read.rows[str(row)].report)


def test_it_follows_the_day_and_the_loading_date(tape):
    read = tape(day(an_hour=0.4, a_day=-0.05))
    assert expected(read, 4).price == pytest.approx(100 + 3 * 0.4, abs=0.1)
    assert expected(read, 9).price == pytest.approx(100 + 8 * 0.4 - 20 * 0.05, abs=0.1)
    told = expected(read, 9).explanation
    assert told.startswith("Diesel North at 16:00 stood at 103.") and "for the loading dates" in told


def test_a_report_is_no_evidence_for_itself(tape):
    read = tape(day() + "\nHamburg 12:30 0 0 100.50")
    assert expected(read, 37).price == pytest.approx(100, abs=0.04)
    mended = replace(read.rows["37"].report, price=Decimal(90))
    assert expect_report(read, mended).price == expected(read, 37).price


def test_a_lone_report_has_none(tape):
    assert expected(tape("price\n100"), 1) is None


def test_the_tolerance_follows_the_days_scatter(doubted):
    odd = "\nHamburg 12:30 0 0 101.30"
    assert doubted(day() + odd) == {37}
    assert doubted(day(scatter=0.6) + odd) == set()


@pytest.mark.parametrize(("percent", "flagged"), [("1.5", []), ("1.25", [37])])
def test_a_rulebooks_own_percentage_replaces_it(warned, percent, flagged):
    for scatter in (0.05, 0.3):
        table = day(scatter=scatter) + "\nHamburg 12:30 0 0 101.40"
        assert list(warned("price-outlier", table, settings=f"outlier_percent = {percent}")) == flagged


def test_a_market_should_move_as_the_others_did_and_its_own_jump_widens_nothing(tape, yesterday):
    others = dict.fromkeys(("Essen", "Karlsruhe", "Leuna"), 1)
    calm, jumped = (
        expect_market(tape(day(**others, Hamburg=move), history=yesterday(BEFORE)), NORTH) for move in (1, 5)
    )
    assert calm.price == pytest.approx(101, abs=0.1) and jumped.price == pytest.approx(101, abs=0.1)
    assert jumped.tolerance < 1.1 * calm.tolerance and not jumped.holds(103)


def test_the_band_follows_the_day(tape):
    points = {point.at.hour: point for point in band(tape(day(an_hour=0.4)), NORTH, False)[::6]}
    for hour in (9, 12, 15):
        assert points[hour].price == pytest.approx(100 + (hour - 8) * 0.4, abs=0.15)
        assert 0.5 < points[hour].tolerance < 1.5


def test_two_wrong_prices_of_three_are_not_taken_for_a_jump_of_their_region(doubted):
    three = "\nBerlin 10:00 0 0 {}\nBerlin 12:00 0 0 {}\nBerlin 14:00 0 0 {}".format
    assert doubted(day() + three(1005, 119.6, 100.5)) == {37, 38}
    assert doubted(day() + three(110.4, 110.6, 110.5)) == set()
