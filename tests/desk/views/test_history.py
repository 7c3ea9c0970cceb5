from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import inputs
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.input_sheet import input_lines, rate_lines
from omr_desk.desk.views.price_history import price_history
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.rulebook import parse_rulebook, shipped_rulebook
from omr_desk.market.vocabulary import Market

FRIDAY, MONDAY, TUESDAY = date(2026, 2, 27), date(2026, 3, 2), date(2026, 3, 3)
NORTH, RHINE_MAIN = Market("diesel", "north"), Market("diesel", "rhine-main")
EARLIER = """date,product,region,vdip,low,high,mid
2026-02-27,diesel,north,130.00,129.00,131.00,130.00
2026-02-27,diesel,rhine-main,125.00,124.00,126.00,125.00
"""


def give(room, *rows, desk=None):
    made = [
        MarketInput(day=day, series=series, key=key, value=Decimal(value), at=at[0] if at else None)
        for day, series, key, value, *at in rows
    ]
    inputs.set_inputs(desk or room.reporter, made)


def load(room):
    return importing.import_read(room.editor, importing.read_price_file(room.editor, room.file)).price_days


@pytest.fixture
def loaded(room, tmp_path):
    room.file = tmp_path / "earlier.csv"
    room.file.write_text(EARLIER, "utf-8")
    assert load(room) == 1
    room.market("127.50", "127.50", "127.50", location="Frankfurt")  # up 2%
    return room


def test_loaded_prices_give_changes_and_fallbacks_from_the_first_day(loaded):
    assert loaded.price("change", *RHINE_MAIN) == "2.50"
    assert [loaded.price(field) for field in ("vdip", "low", "high")] == ["132.60", "131.58", "133.62"]
    assert load(loaded) == 0
    loaded.sign()
    assert verify(loaded.path).faults == []


def test_loaded_and_assessed_days_stay_apart(loaded):
    with pytest.raises(RefusedError, match="loaded"):
        loaded.deal(trade_date=FRIDAY)
    loaded.file.write_text(EARLIER.replace("2026-02-27", "2026-03-02"), "utf-8")
    with pytest.raises(RefusedError, match="belongs to this desk"):
        load(loaded)


def test_history_shows_prices_spreads_and_import_parity(loaded):
    give(
        loaded,
        (MONDAY, "eurusd", "", "1.10"),
        (MONDAY, "barge", "diesel", "700"),
        (MONDAY, "rhine-gasoil", "frankfurt", "20"),
    )
    loaded.sign()

    def rows(markets, view):
        table = price_history(loaded.ledger, markets, FRIDAY, MONDAY, view).table()
        return [[cell and str(cell) for cell in row[1:]] for row in table.rows]

    assert rows([NORTH], "prices") == [
        ["130.00", "129.00", "131.00", "Loaded"],
        ["132.60", "131.58", "133.62", "Calculated"],
    ]
    assert rows([NORTH, RHINE_MAIN], "spreads") == [
        ["-5.00", "Loaded − Loaded"],
        ["-5.10", "Deals − Calculated"],
    ]
    # 102.80, and a CO2 cost of 65 × 2.67628 ÷ 10 = 17.39582
    assert rows([RHINE_MAIN], "imports") == [
        ["125.00", "Loaded", None, None],
        ["127.50", "Deals", "120.20", "7.30"],
    ]
    assert rows([NORTH], "imports")[1] == ["132.60", "Calculated"]
    assert rows([], "prices") == rows([NORTH], "spreads") == []


def test_inputs_of_earlier_days_reach_the_figures_that_need_them(loaded):
    long_ago = date(2026, 1, 5)
    give(
        loaded,
        (long_ago, "barge", "diesel", "690"),
        (long_ago, "freight-adjustment", "Hanau", "0.3"),
    )
    give(loaded, (MONDAY, "ice-gasoil-tick", "2026-03", "700", time(12)), (MONDAY, "eurusd", "", "1.25"))
    loaded.sign()
    loaded.set_clock(TUESDAY)
    give(
        loaded, (TUESDAY, "ice-gasoil-tick", "2026-03", "725", time(8)), (TUESDAY, "barge", "diesel", "702.5")
    )
    figures = loaded.view().figures
    assert figures[FigureKey("intraday", *RHINE_MAIN, "09:00")].text == "129.19"  # 25 × 0.0845 ÷ 1.25 = 1.69
    assert figures[FigureKey("changes", "diesel", "ara", "change")].text == "12.50"
    assert figures[FigureKey("freight-adjustment", "", "hanau", "adjustment")].text == "0.30"
    missing = [(line.series, line.key) for line in input_lines(loaded.view()) if line.given is None]
    assert ("eurusd", "") in missing and ("barge", "diesel") not in missing  # an old rate is not today's
    loaded.sign()
    assert verify(loaded.path).faults == []


def test_the_barge_freight_differential_is_offered_as_the_adjustment(room):
    give(room, (MONDAY, "rhine-gasoil", "aschaffenburg", "2.50"))
    offered = {line.key: line.offered for line in input_lines(room.view()) if line.offered is not None}
    assert offered == {"Aschaffenburg": Decimal("0.21")}  # 2.50 × 0.845 ÷ 10 = 0.21125


def test_an_editor_confirms_or_changes_a_rate(room):
    def ebv():
        [line] = [
            line
            for line in rate_lines(room.ledger, room.view())
            if (line.series, line.key) == ("ebv", "diesel")
        ]
        return str(line.rate.value), line.needs_editor

    assert ebv() == ("3.56", True)
    inputs.confirm_rate(room.editor, "ebv", date(2012, 4, 1), "The agency's invoice")
    assert ebv() == ("3.56", False)
    give(room, (MONDAY, "ebv", "diesel", "4.00"), desk=room.editor)
    assert ebv() == ("4.00", False)


def test_closing_a_day_moves_the_previous_day_and_the_end_of_the_week(loaded):
    for n in (3, 5, 6):
        inputs.set_publication_day(loaded.editor, date(2026, 3, n), False, "Carnival")
    loaded.sign()
    loaded.set_clock(date(2026, 3, 4))
    loaded.market("128.50", location="Frankfurt")
    assert loaded.price("change", *RHINE_MAIN) == "1.00"
    assert loaded.view().figures[FigureKey("average-week", *RHINE_MAIN, "vdip")].text == "128.00"


def test_a_replay_shows_what_would_have_moved_and_stores_nothing(room):
    room.market("135.00", "135.50", "136.00")
    room.sign()
    text = (
        shipped_rulebook()
        .text.replace("omr-fuels-2021", "wider")
        .replace("level_volume = 90", "level_volume = 200")
    )
    seen = room.ledger.seen
    days = dict(rulebooks.replay(room.editor, parse_rulebook(text), FRIDAY, TUESDAY))
    assert [(c.key.field, str(c.difference)) for c in days[MONDAY]] == [("low", "0.25"), ("high", "-0.25")]
    assert dict(rulebooks.replay(room.editor, shipped_rulebook(), FRIDAY, TUESDAY)) == {MONDAY: []}
    assert room.ledger.seen == seen
