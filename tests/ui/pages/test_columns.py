from datetime import date, time
from decimal import Decimal
from typing import get_args

import pytest
from msgspec.structs import asdict, replace
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication

from omr_desk.market import report as fields
from omr_desk.market.clock import at
from omr_desk.market.language import speaking
from omr_desk.market.vocabulary import shipped_vocabulary
from omr_desk.ui.pages.deals.columns import DEALS, Column, ColumnSet
from omr_desk.ui.pages.deals.grid import Grid
from omr_desk.ui.preferences import remember

DAY, WORDS = date(2026, 3, 2), shipped_vocabulary()
VALUES = {
    "product": WORDS.products,
    "location": WORDS.locations,
    "kind": get_args(fields.Kind),
    "terms": get_args(fields.Terms),
    "contract": get_args(fields.Contract),
    "channel": get_args(fields.Channel),
    "retail_mix": (True, False),
    "price": [*map(Decimal, ("98.4", "98.405", "1234.5"))],
    "differential": [*map(Decimal, ("-5.125", "0", "6.7"))],
    "volume": [*map(Decimal, ("30", "1.25", "32.125", "1250", "2400.5"))],
    "trade_time": [time(9, 5)],
    "reported_at": [at(DAY, time(10, 30)), at(date(2026, 3, 3), time(8))],
    "loading_to": [date(2026, 4, 3)],
}


@pytest.mark.parametrize("language", ["en", "de"])
def test_what_a_cell_shows_reads_back(language):
    with speaking(language):
        for name, value in ((name, value) for name, values in VALUES.items() for value in values):
            column = "price" if name == "differential" else name
            assert (
                DEALS.read(column, DEALS.show(column, {name: value}, DAY, WORDS), DAY, WORDS)[name] == value
            )


def test_cells_and_completions_speak_german():
    values = {"product": "heating-oil", "volume": Decimal("2400.5"), "kind": "bid", "retail_mix": True}
    with speaking("de"):
        assert [DEALS.show(name, values, DAY, WORDS) for name in values] == [
            "Heizöl",
            "2400,5",
            "Gebot",
            "ja",
        ]
        typed = (("product", "he"), ("kind", "g"), ("kind", "an"), ("location", "ge"))
        shown = [DEALS.complete(name, text, DAY, WORDS) for name, text in typed]
        assert shown == ["Heizöl", "Gebot", "Angebot", "Gelsenkirchen"]


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_copied_block_pastes_as_the_same_reports(room, sit, monkeypatch, language):
    monkeypatch.setenv("OMR_DESK_LANGUAGE", language)
    odd = {"kind": "offer", "terms": "delivered", "contract": "term", "channel": "email", "retail_mix": True}
    first = room.deal(price=None, differential=Decimal("-5.5"), volume="32.125", product="ron98", **odd)
    second = room.deal("NA", "98.405", product="heating-oil", loading_to=date(2026, 4, 3), note='=a\t"b"')
    me = sit("reporter")
    me.press("Up", "Shift+Up", "Shift+End", "Ctrl+C", "Ctrl+N", "Ctrl+V")
    room.ledger.catch_up()
    pasted = [asdict(replace(r, id="", number=0)) for r in room.view().evidence.reports[2:]]
    assert pasted == [asdict(replace(r, id="", number=0)) for r in (first, second)]


def test_tab_copy_and_paste_follow_the_columns_as_they_were_left(room, sit):
    before = sit("reporter").grid
    before.arrangement.move(DEALS["volume"], -1)
    before.arrangement.show(DEALS["seller"], False)
    before.setColumnWidth(DEALS.place["source"], 222)
    me = sit("reporter")
    assert me.grid.columnWidth(DEALS.place["source"]) == 222
    me.type("Alder\thel\thh\t30\t98,40\tBirke\n60\t98,50\n")
    me.press("Up", "Up", "Shift+Right", "Shift+Right", "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "30\t98.40\tBirke\r\n"
    me.press("Down", "Left", "Left", "Ctrl+V")
    assert me.cells(1, "price", "volume", "seller", "buyer") == ["98.40", "30", "", "Birke"]
    me.press("Ctrl+Shift+K")
    menu = QApplication.activePopupWidget()
    next(action for action in menu.actions() if action.text() == "Reset the columns").trigger()
    menu.close()
    assert me.grid.columnWidth(DEALS.place["source"]) != 222
    assert sit("reporter").grid.arrangement.shown() == list(DEALS)


def test_a_grid_takes_another_set_of_columns(room, sit):
    wanted = ("number", "status", "location", "product", "source", "volume", "price")
    columns = ColumnSet("short", *map(DEALS.__getitem__, wanted), Column("shipment", "Cargo", 8, "Its name"))
    me = sit("reporter")
    me.view.deals.layout().addWidget(grid := Grid(me.view.space, columns, lambda field, text: ""))
    me.view.space.changed.connect(lambda: grid.rows.show_day(me.view.space.day))
    grid.show()
    grid.setFocus()
    me.type("hh\tdk\tAlder\t30\t135\tA7\n")
    assert me.table(grid)[0] == ["1", "", "Hamburg", "Diesel", "Alder", "30", "135.00", "A7"]
    assert grid.field == "volume"


def test_a_damaged_arrangement_hides_nothing_that_a_row_needs(sit):
    remember("columns/deals", [["note", -4, False], ["price", 50, True], ["gone", 9, False], 7, [None]])
    grid = sit("reporter").grid
    assert [c.field for c in grid.arrangement.shown()][:3] == ["note", "price", "number"]
    assert grid.columnWidth(DEALS.place["note"]) > 100
