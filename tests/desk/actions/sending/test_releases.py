"""An intraday stamp by itself. At 0.845 $/€, 10 $/t are 1.00 €/100l."""

import json
from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions.inputs import set_inputs
from omr_desk.desk.actions.sending.releases import release_stamp
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.published.editions import UnsignedError, indication_edition
from omr_desk.market.errors import RefusedError
from omr_desk.market.inputs import MarketInput
from omr_desk.publish.export import write_indication

TUESDAY, NINE = date(2026, 3, 3), time(9)


def tick(room, at, price):
    row = MarketInput(day=room.day, at=at, series="ice-gasoil-tick", key="2026-03", value=Decimal(price))
    set_inputs(room.reporter, [row])


def stamps(room):
    return {key.field: f.text for key, f in room.view().figures.items() if key.table == "intraday"}


@pytest.fixture
def morning(room):
    room.market("130", "130", "130")
    tick(room, time(11), 700)
    set_inputs(room.reporter, [MarketInput(day=room.day, series="eurusd", key="", value=Decimal("0.845"))])
    room.sign()
    room.set_clock(TUESDAY, 8, 59)
    tick(room, time(8, 30), 710)
    return room


def test_a_stamp_has_no_figure_before_it_has_come(morning):
    assert stamps(morning) == {}
    with pytest.raises(RefusedError, match="09:00 has not come yet"):
        release_stamp(morning.reporter, TUESDAY, NINE)
    morning.set_clock(TUESDAY, 9)
    assert stamps(morning) == {"09:00": "131.00"}


def test_a_day_signed_before_a_stamp_verifies_after_it(morning):
    morning.set_clock(TUESDAY, 10, 45)
    tick(morning, time(10, 30), 720)
    morning.sign()
    morning.set_clock(TUESDAY, 16)
    assert stamps(morning) == {"09:00": "131.00"}
    assert verify(morning.path).faults == []


def test_a_stamp_from_a_stale_tick_is_not_released(morning):
    morning.set_clock(TUESDAY, 11, 5)
    with pytest.raises(RefusedError, match="Missing or too old: Ice gasoil"):
        release_stamp(morning.reporter, TUESDAY, time(11))


@pytest.mark.both_stores
def test_a_released_stamp_stands_until_an_editor_corrects_it(morning):
    room, path = morning, morning.folder / "stamp.json"

    def exported():
        edition = indication_edition(room.ledger, TUESDAY, room.reporter, "intraday-09:00")
        write_indication(edition, "intraday-09:00", path)
        file = json.loads(path.read_text("utf-8"))
        return file["status"], [(f["field"], f["value"]) for f in file["figures"] if f["table"] == "intraday"]

    room.set_clock(TUESDAY, 11, 5)
    tick(room, time(10, 30), 750)
    with pytest.raises(UnsignedError):
        exported()
    assert release_stamp(room.reporter, TUESDAY, NINE) == 1
    tick(room, time(8, 45), 720)
    assert exported() == ("indication", [("09:00", "131.00")])
    with pytest.raises(RefusedError, match="correct a stamp"):
        release_stamp(room.reporter, TUESDAY, NINE, "A tick was overlooked")
    assert release_stamp(room.editor, TUESDAY, NINE, "A tick was overlooked") == 2
    assert exported() == ("corrected indication", [("09:00", "132.00")])
    room.sign()
    assert verify(room.path).faults == []
