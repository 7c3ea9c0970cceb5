import sqlite3
from contextlib import closing
from datetime import date, time
from decimal import Decimal

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from omr_desk.market.clock import at
from omr_desk.market.report import Flag
from omr_desk.ui.pages.deals.columns import DEALS

FIRST = "Alder\thel\thh\t98,40\t30"


@pytest.fixture
def me(sit):
    return sit("reporter")


def stored(room):
    room.ledger.catch_up()
    return room.view().evidence.reports


def shown(me, count):
    me.qtbot.waitUntil(lambda: me.grid.model().rowCount() == count + 1)


def test_enter_saves_and_keeps_source_product_and_location_only(me, room, qtmodeltester):
    me.type(FIRST + "\t\t\t1015\t\t\t\t+14\n")
    [report] = stored(room)
    assert (report.product, report.location, report.price) == ("heating-oil", "Hamburg", Decimal("98.40"))
    assert (report.trade_time, report.loading_to) == (time(10, 15), date(2026, 3, 16))
    assert me.cells(-1, "source", "product", "location", "price", "volume", "loading_to") == [
        "Alder",
        "Heating oil",
        "Hamburg",
        "",
        "",
        "",
    ]
    me.type("\n98.5\t60\n")  # Enter on the untouched row stores nothing
    assert [r.volume for r in stored(room)] == [30, 60]
    qtmodeltester.check(me.grid.model())


@pytest.mark.parametrize("key", [Qt.Key.Key_Comma, Qt.Key.Key_Period])
def test_the_keypads_decimal_key_works(me, room, key):
    me.type("Alder\thel\thh\t98")
    QTest.keyClick(me.grid.editor, key, Qt.KeyboardModifier.KeypadModifier)
    me.type("40\t30\n")
    assert stored(room)[0].price == Decimal("98.40")


def test_an_unreadable_value_keeps_the_focus_and_says_why(me, room):
    me.type("Alder\thel\tHamburgg\t")
    assert me.grid.editor.hasFocus() and "Location" in me.message and "Hamburg?" in me.message
    me.type("hh\t98,40\n")
    assert (me.grid.field, me.cells(0, "status")) == ("volume", ["✖ Not saved"])
    assert stored(room) == ()
    me.type("30\n")
    assert len(stored(room)) == 1


def test_tab_takes_a_completion_and_delete_refuses_it(me, room):
    me.type("Alder Mineralöl\thel\thh\t98,40\t30\n")
    me.type("98,50\t30\tald\tAlder")
    assert me.grid.editor.completion == "Alder Mineralöl"
    me.press("Delete", "Return")
    assert (stored(room)[1].seller, stored(room)[1].buyer) == ("Alder Mineralöl", "Alder")


def test_f2_edits_typing_replaces_and_escape_cancels(me, room):
    me.type(FIRST + "\n")
    me.press("Up", "F2", "Backspace")
    me.type("5\n")
    assert stored(room)[0].price == Decimal("98.45")
    me.press("Up")
    me.type("1")
    me.press("Escape")
    me.type("2\t")
    me.press("Escape", "Down")
    assert stored(room)[0].price == Decimal("98.45")
    me.press("Up", "Left")
    me.type("99")
    me.press("Down")  # leaving a stored row saves it
    assert stored(room)[0].price == 99


def test_void_undo_and_redo(me, room):
    me.type(FIRST + "\n")
    me.press("F8", "Return")
    assert (stored(room), me.cells(0, "status")) == ((), ["⊘ Void"])
    me.press("Ctrl+Z")
    assert len(stored(room)) == 1
    me.press("Ctrl+Y")
    assert stored(room) == ()
    me.press("F8")  # from the blank row it never restores
    assert stored(room) == ()
    me.press("Up", "F8")
    assert len(stored(room)) == 1


def test_a_flag_shows_in_the_row_until_it_is_cleared(me):
    me.type(FIRST + "\n")
    me.press("F7", "Up")
    me.type("\tToo low\tBirke\n")
    assert me.grid.rows.status(me.grid.rows.ids[0]).lines == ("Challenged by Birke: Too low",)
    assert me.grid.rowHeight(0) > me.grid.rowHeight(1)
    me.press("F5")
    me.type("Saw the invoice\n")
    assert me.cells(0, "status") == ["✓ Cleared"] and me.grid.hasFocus()


def test_a_pasted_block_is_one_step_and_all_or_nothing(me, room):
    block = "Alder\tHEL\tKöln\t98,40\t30\r\nBirke\tDK\tLeuna\t135.10\t{}\r\n"
    QGuiApplication.clipboard().setText(block.format("x"))
    me.press("Ctrl+V")
    assert "row 2, m³" in me.message and stored(room) == ()
    QGuiApplication.clipboard().setText(block.format("32.000 l"))
    me.press("Ctrl+V")
    assert [(r.source, r.volume) for r in stored(room)] == [("Alder", 30), ("Birke", 32)]
    me.press("Ctrl+Z")
    assert stored(room) == ()


def test_copy_fill_down_and_duplicate(me, room):
    me.type(FIRST + "\tTanne\n98,50\t40\n98,60\t50\n")
    me.press("Up", "Up", "Up", "Right", "Shift+Right", "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "30\tTanne\r\n"
    me.press("Shift+Down", "Shift+Down", "Ctrl+D")
    assert [(r.volume, r.seller) for r in stored(room)] == [(30, "Tanne")] * 3
    me.press("Ctrl+Shift+D")
    me.type("98,70\n")
    assert (stored(room)[3].seller, stored(room)[3].price) == ("Tanne", Decimal("98.70"))


def test_sorting_and_filtering_never_redirect_an_edit(me, room):
    room.market("135.30", "135.10", "135.20")
    shown(me, 3)
    me.grid.sortByColumn(DEALS.place["price"], Qt.SortOrder.AscendingOrder)
    assert [me.cells(n, "source")[0] for n in range(3)] == ["Birke", "Cedar", "Alder"]
    me.press("Up", "Right", "Right", "Right")
    me.type("135,05")
    me.grid.sortByColumn(DEALS.place["source"], Qt.SortOrder.AscendingOrder)
    me.press("Return", "Ctrl+F")
    me.type("cedar\n")
    me.press("Up", "Home")
    me.type("\t\t\t\t77\n")
    assert [(r.source, str(r.price), r.volume) for r in stored(room)] == [
        ("Alder", "135.05", 100),
        ("Birke", "135.10", 100),
        ("Cedar", "135.20", 77),
    ]


def test_a_refresh_never_discards_typing(me, room):
    me.type("Alder\thel\thh\t98,")
    room.deal("Birke", flags=(Flag("unusual"),))
    shown(me, 1)
    me.type("40\t30\n")
    assert [(r.source, str(r.price)) for r in stored(room)] == [("Birke", "135.00"), ("Alder", "98.40")]


def test_an_open_cell_is_saved_before_submitting_and_a_half_row_stops_it(me, room):
    me.type("Alder\thel\thh\t98,40")
    me.press("Ctrl+U")
    assert me.state == "✎ Draft" and not me.window.close()
    me.type("30")
    me.press("Ctrl+U")
    assert (me.state, stored(room)[0].volume) == ("▶ Submitted", 30)


def test_a_store_that_cannot_be_written_keeps_the_row_in_the_grid(me, room):
    me.view.space.ledger.database.query("PRAGMA busy_timeout = 0")
    with closing(sqlite3.connect(room.path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        me.type(FIRST + "\n")
        assert "locked" in me.message and me.cells(0, "price") == ["98.40"]
    me.press("Return")
    assert len(stored(room)) == 1


def test_a_row_typed_while_the_day_is_signed_stays_in_view(me, room):
    room.deal()
    shown(me, 1)
    me.type("Birke\thel\thh\t98,40\t30")
    room.sign()
    me.qtbot.waitUntil(lambda: "Signed" in me.state)
    me.press("Return")
    assert "signed" in me.message and me.cells(-1, "source", "volume") == ["Birke", "30"]
    me.press("Return")
    assert me.cells(-1, "source", "status") == ["Birke", "⊘ Left out"]


def test_on_a_weekend_it_opens_on_friday_and_asks_for_the_time_of_receipt(room, sit):
    room.set_clock(date(2026, 3, 8))
    me = sit("reporter")
    room.day = friday = date(2026, 3, 6)
    assert me.view.header.day_box.day == friday
    me.type(FIRST + "\t\t\t1015\n")
    assert stored(room) == () and "when was the report received" in me.message
    me.type("1030\n")
    assert stored(room)[0].reported_at == at(friday, time(10, 30))
    me.press("Alt+Right")
    assert me.view.header.day_box.day == date(2026, 3, 9) and me.grid.model().rowCount() == 1


def test_users_text_stays_text(me):
    me.type("<b>x</b>\thel\thh\t98,40\t30\n")
    me.press("Up")
    me.qtbot.waitUntil(lambda: "<b>x</b>" in me.view.deals.market.notes.toPlainText())
    assert "&lt;b&gt;" in me.grid.model().index(0, DEALS.place["source"]).data(Qt.ItemDataRole.ToolTipRole)


def test_the_panel_shows_the_market_live(me):
    me.type(FIRST + "\n98,80\t90\n")
    panel = me.view.deals.market
    me.qtbot.waitUntil(lambda: (panel.name.text(), panel.price.text()) == ("Heating oil North", "98.70"))
    assert (panel.sources.text(), panel.volume.text()) == ("1 of 3 sources", "120 of 300 m³")


def test_undo_takes_back_unsaved_typing_a_cell_at_a_time(me):
    me.type(FIRST + "\t")
    me.press("Ctrl+Z")
    assert me.cells(0, "price", "volume") == ["98.40", ""]
    me.press("Ctrl+Y", "Escape", "Ctrl+Z")
    assert me.cells(0, "source", "volume") == ["Alder", "30"]


def test_space_never_blanks_a_cell_and_a_change_of_page_saves_an_edit(me, room):
    me.type(FIRST + "\tTanne\n")
    me.press("Up", "Right", "Right", "Shift+Space", "Space", "Left")
    me.type("45")
    me.press("Ctrl+3")
    assert (stored(room)[0].seller, stored(room)[0].volume) == ("Tanne", 45)


def test_clicking_away_takes_the_completion(me):
    me.type(FIRST + "\n")
    me.press("Escape")
    me.type("al")
    price = me.grid.visualRect(me.grid.model().index(1, DEALS.place["price"])).center()
    QTest.mouseClick(me.grid.viewport(), Qt.MouseButton.LeftButton, pos=price)
    assert me.cells(1, "source") == ["Alder"]


def test_the_day_stands_beside_the_grid_until_a_row_is_chosen(room, sit):
    room.market("135.00", "135.10", "135.20")
    room.deal(location="Karlsruhe", price="136.00", volume="30")
    me = sit("reporter")
    shown = " ".join(me.page.whole_day.toPlainText().split())
    assert "North ○ – 135.10" in shown and "Diesel Southwest 2 sources, 270 m³" in shown
    assert me.page.whole_day.isVisible()
    me.press("Up")
    assert me.page.market.isVisible() and not me.page.whole_day.isVisible()


def test_a_command_waits_when_the_typing_that_it_saves_has_a_warning(room, sit):
    room.market("135.00", "135.10", "135.20", "135.05")
    me = sit("reporter")
    me.press("Up", "Right", "Right", "Right")
    me.type("1")
    me.press("Ctrl+U")
    assert "at 1.00" in me.message and me.message.endswith("Give the command again to go on.")
    assert "Draft" in me.state
    me.press("Ctrl+U")
    assert "Submitted" in me.state
