from datetime import date

import pytest

from omr_desk.desk.actions import calls, sources
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.market.vocabulary import Market


@pytest.mark.parametrize(
    ("rulebook", "day", "times"),
    [
        ("omr-2019", 2, ["10:15–11:30", "13:15–14:30", "15:45–17:00"]),
        ("omr-2019", 6, ["10:15–11:30", "13:15–14:30", "15:15–16:30"]),  # a Friday
        ("omr-fuels-2021", 2, ["10:00–11:15", "13:00–14:15", "15:45–17:00"]),
        ("handel-2017", 2, ["15:45–17:00"]),
    ],
)
def test_the_rounds_follow_from_the_rulebook(rulebook, day, times):
    rounds = calls.rounds(shipped_rulebook(rulebook), date(2026, 3, day))
    assert [f"{each.opens:%H:%M}–{each.closes:%H:%M}" for each in rounds] == times


def outcomes(room, number):
    return {call.company: call.outcome for call in calls.call_sheet(room.reporter, room.day, number).calls}


def test_a_report_answers_the_round_in_which_it_is_received(room):
    room.set_clock(room.day, 11, 15)
    room.deal("Alder")
    room.set_clock(room.day, 11, 16)
    room.deal("Birke")
    assert outcomes(room, 1) == {"Birke": "open", "Alder": "answered"}
    assert outcomes(room, 2) == {"Alder": "open", "Birke": "answered"}


def test_the_last_note_stands_until_a_report_comes(room):
    for outcome in ("nothing", "open", "unreached"):
        calls.note_call(room.reporter, room.day, 2, "Alder", outcome)
        assert (outcomes(room, 2), outcomes(room, 3)) == ({"Alder": outcome}, {})
    room.deal("ALDER")
    assert list(outcomes(room, 2).values()) == ["answered"]


def test_a_note_needs_a_round_of_an_unsigned_day(room):
    with pytest.raises(BadInputError, match="no round 4"):
        calls.note_call(room.reporter, room.day, 4, "Alder", "nothing")
    room.deal()
    room.sign()
    with pytest.raises(RefusedError, match="is signed"):
        calls.note_call(room.reporter, room.day, 1, "Alder", "nothing")


def test_a_short_market_names_who_usually_trades_there(room):
    room.market("135.00", "135.10", "135.20", contact="Dispo")
    room.deal("Cedar", "135.30", contact="Aushilfe")
    room.market("135.00", location="Leuna")
    room.sign()
    sources.set_contact(room.reporter, "Cedar", "Aushilfe", "trader", authorised=False)
    sources.set_contact(room.reporter, "Cedar", "Verkauf", "trader", authorised=True)
    sources.set_contact(room.reporter, "Dohle", "Einkauf", "trader", authorised=True)
    room.set_clock(date(2026, 3, 3))
    room.deal("Alder", volume="120")
    room.market("135.00", "135.10", "135.20", location="Leuna", reported_at=room.now.replace(hour=11))
    sheet = calls.call_sheet(room.reporter, room.day, 2)
    short = {each.market: each for each in sheet.shortfalls}
    north = short[Market("diesel", "north")]
    assert (north.lack.sources, north.lack.volume) == (2, 180) and Market("diesel", "southeast") not in short
    assert [(c.company, c.contacts) for c in north.usual] == [
        ("Cedar", ["Verkauf", "Dispo"]),
        ("Birke", ["Dispo"]),
    ]
    assert [call.company for call in sheet.calls] == ["Cedar", "Birke", "Dohle", "Alder"]
    room.set_clock(date(2026, 6, 1))
    assert [call.company for call in calls.call_sheet(room.reporter, room.day, 2).calls] == ["Cedar", "Dohle"]
