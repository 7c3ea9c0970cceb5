"""One decision on the step of 1 January 2027 serves every market and day before it."""

from datetime import date

import pytest

from omr_desk.desk.actions import rulings
from omr_desk.desk.actions.tax_steps import decide_step
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.errors import RefusedError

MONDAY, TUESDAY, NEW_YEAR = date(2026, 12, 21), date(2026, 12, 22), date(2027, 1, 1)


def trade(room, day):
    """Three prompt deals and one for January, in each of two markets. Returns diesel's January deal."""
    room.set_clock(day)
    for product, price, later in (("e5", "180.00", "194.04"), ("diesel", "170.00", "184.04")):
        room.market(price, price, price, product=product)
        deal = room.deal("Dohle", later, product=product, loading_from=date(2027, 1, 4))
    return deal


def open_steps(room, day):
    return [item.code for item in room.view(day).open_items if item.code in ("across-step", "tax-step")]


@pytest.mark.both_stores
@pytest.mark.parametrize(
    ("exclude", "diesel", "e5"), [(True, "170.00", "180.00"), (False, "173.51", "183.51")]
)
def test_one_decision_settles_every_market_and_day(room, exclude, diesel, e5):
    trade(room, MONDAY)
    assert open_steps(room, MONDAY).count("across-step") == 2
    decide_step(room.editor, NEW_YEAR, exclude, "As announced")
    trade(room, TUESDAY)
    for day in (MONDAY, TUESDAY):
        assert open_steps(room, day) == []
        assert (room.price(day=day), room.price(product="e5", day=day)) == (diesel, e5)


def test_an_editor_can_admit_one_deal_all_the_same(room):
    deal = trade(room, MONDAY)
    decide_step(room.editor, NEW_YEAR, True, "As announced")
    rulings.admit(room.editor, MONDAY, [deal.id], "Priced without the new tax")
    assert (room.price(), room.price(product="e5")) == ("173.51", "180.00")


@pytest.mark.parametrize(("first", "vdip"), [(True, "170.00"), (False, "173.51")])
def test_a_signed_day_keeps_the_decision_that_it_was_signed_under(room, first, vdip):
    trade(room, MONDAY)
    decide_step(room.editor, NEW_YEAR, first, "As announced")
    room.sign()
    decide_step(room.deputy, NEW_YEAR, not first, "Second thoughts")
    assert room.price() == vdip
    assert {warned.settled.account for warned in room.view().warnings} <= {"editor"}
    assert verify(room.path).faults == []


def test_only_a_real_step_can_be_decided(room):
    with pytest.raises(RefusedError, match="No tax, CO2 cost or quota changes on 2027-01-02"):
        decide_step(room.editor, date(2027, 1, 2), True, "A slip")
