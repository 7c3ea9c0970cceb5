from datetime import date
from decimal import Decimal

import pytest

from omr_desk.desk.actions import inputs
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
        ("rhine-gasoil", "basel", "18.00", "185.00", "18.50"),
        ("freight-adjustment", "Hanau", "0.20", "2.00", "0.20"),
    ],
)
def test_a_slipped_digit_comes_before_the_editor(room, series, key, before, given, meant):
    for day, value in ((FRIDAY, before), (room.day, given)):
        inputs.set_inputs(room.reporter, [MarketInput(day=day, series=series, key=key, value=Decimal(value))])
    told = [case.findings[0].message for case in room.view().cases if case.code == "input-slip"]
    assert [f"slip for {meant}:" in message for message in told] == ([True] if meant else [])
