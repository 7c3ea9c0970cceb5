from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import inputs
from omr_desk.desk.views.review import case_message
from omr_desk.market.inputs import MarketInput

FRIDAY = date(2026, 2, 27)


@pytest.mark.parametrize(
    ("series", "key", "before", "given", "meant"),
    [
        ("barge", "diesel", "712.25", "71.50", "715.00"),
        ("barge", "diesel", "712.25", "175.50", "715.50"),
        ("barge", "diesel", "712.25", "815.50", "715.50"),
        ("barge", "diesel", "712.25", "751.00", None),  # 5% is a day's move
        ("barge", "diesel", "712.25", "861.00", None),  # wild, and no slip explains it
        ("eurusd", "", "1.0912", "10932", "1.0932"),
        ("eurusd", "", "1.0912", "1.9032", "1.0932"),
        ("eurusd", "", "1.0912", "1.1050", None),
        ("rhine-gasoil", "basel", "18.00", "28.00", None),  # low water
        ("rhine-gasoil", "dortmund", "15.00", "6.00", "16.00"),
        ("barge", "diesel", "854.75", "54.75", "854.75"),
        ("barge", "diesel", "712.25", "672.00", None),
        ("rhine-gasoil", "basel", "18.00", "185.00", "18.50"),
        ("freight-adjustment", "Hanau", "0.20", "2.00", "0.20"),
    ],
)
def test_a_slipped_digit_comes_before_the_editor(room, series, key, before, given, meant):
    for day, value in ((FRIDAY, before), (room.day, given)):
        inputs.set_inputs(room.reporter, [MarketInput(day=day, series=series, key=key, value=Decimal(value))])
    told = [case.findings[0].message for case in room.view().cases if case.code == "input-slip"]
    assert [f"slip for {meant}:" in message for message in told] == ([True] if meant else [])


def doubts(room, *moves):
    for series, key, *values in moves:
        for day, value in zip((FRIDAY, room.day), values, strict=True):
            inputs.set_inputs(
                room.reporter, [MarketInput(day=day, series=series, key=key, value=Decimal(value))]
            )
    return [case for case in room.view().cases if case.code == "input-slip"]


@pytest.mark.parametrize(
    ("series", "key", "before", "given", "is_doubted"),
    [
        ("barge", "diesel", "844.00", "26.11", True),
        ("barge", "diesel", "712.25", "999.00", True),
        ("eurusd", "", "1.0912", "1.2345", True),
        ("rhine-gasoil", "aschaffenburg", "2.50", "777", True),
        ("rhine-gasoil", "aschaffenburg", "0", "4.00", False),
        ("freight-adjustment", "Hanau", "0", "25", True),
        ("freight-adjustment", "Hanau", "0", "0.25", False),
    ],
)
def test_a_leap_is_doubted_though_no_slip_explains_it(room, series, key, before, given, is_doubted):
    assert bool(doubts(room, (series, key, before, given))) == is_doubted


def test_doubted_inputs_are_one_case_with_a_line_each(room):
    (case,) = doubts(room, ("barge", "diesel", "854.75", "5.75"), ("eurusd", "", "1.0912", "10932"))
    assert sorted(finding.message.partition(": ")[2] for finding in case.findings) == [
        "10932.00 may be a slip for 1.0932: the day before had 1.0912",
        "5.75 is far from the last value, 854.75",
    ]
    assert case_message(room.view().assessment, case).endswith(case.findings[1].message)


@pytest.mark.parametrize(
    ("series", "keys", "day", "given", "is_doubted"),
    [
        ("barge", ("diesel", "diesel"), date(2026, 2, 20), "71.20", True),
        ("barge", ("diesel", "diesel"), date(2026, 2, 20), "812.00", False),  # a week's move
        ("barge", ("e5", "diesel"), FRIDAY, "71.20", False),
        ("ice-gasoil-settle", ("2026-03", "2026-04"), FRIDAY, "71.20", True),
    ],
)
def test_with_none_on_the_day_before_an_earlier_value_serves(room, series, keys, day, given, is_doubted):
    for when, key, value in zip((day, room.day), keys, ("712.00", given), strict=True):
        inputs.set_inputs(
            room.reporter, [MarketInput(day=when, series=series, key=key, value=Decimal(value))]
        )
    assert bool(doubts(room)) == is_doubted


def give(room, day, series, key, value, **more):
    row = MarketInput(day=day, series=series, key=key, value=Decimal(value), **more)
    inputs.set_inputs(room.editor, [row], "The law")


@pytest.mark.parametrize("since", [date(2026, 3, 2), date(2026, 3, 1), date(2026, 2, 1)])
@pytest.mark.parametrize(
    ("series", "key", "value", "is_doubted"),
    [
        ("co2-price", "", "650", True),
        ("co2-price", "", "60", False),
        ("energy-tax", "diesel", "4.704", True),
        ("energy-tax", "diesel", "74.04", True),
        ("ebv", "diesel", "356", True),
    ],
)
def test_a_rate_that_leaps_is_doubted(room, since, series, key, value, is_doubted):
    give(room, since, series, key, value)
    assert bool(doubts(room)) == is_doubted


@pytest.mark.both_stores
def test_a_rate_is_doubted_until_a_day_is_signed_with_it_and_not_when_it_is_put_right(room):
    give(room, FRIDAY, "co2-price", "", "650")
    room.deal()
    assert doubts(room)
    room.sign()
    room.set_clock(date(2026, 3, 3))
    assert not doubts(room)
    give(room, room.day, "co2-price", "", "65")
    assert not doubts(room)


def test_an_adjustment_that_is_dated_back_is_held_against_the_one_it_replaces(room):
    give(room, date(2026, 1, 5), "freight-adjustment", "Hanau", "0.60")
    assert not doubts(room)
    give(room, date(2026, 2, 2), "freight-adjustment", "Hanau", "60")
    assert "60.00 may be a slip for 0.60" in doubts(room)[0].findings[0].message


@pytest.mark.parametrize(
    ("place", "keyed", "is_doubted"),
    [("frankfurt", "221", True), ("frankfurt", "22.10", False), ("aschaffenburg", "2.50", False)],
)
def test_a_keyed_freight_is_held_against_the_last_fixture_unless_it_is_a_differential(
    room, place, keyed, is_doubted
):
    give(
        room,
        FRIDAY,
        "rhine-fixture",
        place,
        "22",
        at=time(13),
        tonnes=Decimal(1500),
        loading=date(2026, 3, 3),
    )
    give(room, room.day, "rhine-gasoil", place, keyed)
    assert bool(doubts(room)) == is_doubted
