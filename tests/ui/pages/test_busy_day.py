"""What a busy day's grid shows at once, and what follows."""

import pytest

from omr_desk.ui.pages.deals.model import BLANK


@pytest.fixture
def slip(room, monkeypatch):
    """More rows than fit, the last of them with a slipped digit."""
    monkeypatch.setattr("omr_desk.ui.pages.deals.grid._TESTED_AT_ONCE", 10)
    for n in range(40):
        room.deal(f"Dealer {n}", f"135.{n % 4}0")
    return room.deal("Dealer X", "153.00")


def painted(me, report):
    return me.grid.rows.painted_status(report.id).word


def is_blank_row_in_view(grid):
    row = grid.rows.row_of[BLANK]
    return 0 <= grid.rowViewportPosition(row) <= grid.viewport().height() - grid.rowHeight(row)


@pytest.fixture
def me(slip, room, open_window):
    person = open_window(room.path, lambda: room.now)
    person.window.gate.shut()  # as when a password manager fills in the login before anything has loaded
    person.window.gate.ledger = None
    person.log_in("reporter")
    return person


def test_the_rows_come_first_and_then_their_warnings_and_prices(me, slip):
    assert painted(me, slip) == "…"
    assert me.view.deals.whole_day.toPlainText() == ""
    me.qtbot.waitUntil(lambda: painted(me, slip) == "⚠ Warning")
    assert me.grid.rowHeight(40) > me.grid.rowHeight(39)
    assert is_blank_row_in_view(me.grid)
    assert "Markets that are short" in me.view.deals.whole_day.toPlainText()


def test_a_key_does_not_wait_for_them_and_never_misses_one(me, slip):
    me.press("F4")
    assert me.grid.key == slip.id
    me.press("Ctrl+N")
    me.type("Alder\tdk\thh\t13,50\t100\n")
    *_, new, _ = me.grid.rows.ids
    assert me.grid.rows.painted_status(new).word == "⚠ Warning"
    me.qtbot.waitUntil(lambda: painted(me, slip) == "⚠ Warning")


def test_a_day_that_has_been_tested_opens_whole(me, slip):
    me.qtbot.waitUntil(lambda: painted(me, slip) == "⚠ Warning")
    me.press("Alt+Left", "Alt+Right")
    assert painted(me, slip) == "⚠ Warning"


def test_the_blank_row_stays_in_view_when_the_rows_are_listed_anew(room, sit):
    for n in range(120):
        room.deal(f"Dealer {n}" if n % 2 else f"Trader {n}", "153.00" if n in (115, 119) else f"135.{n % 4}0")
    me = sit("reporter")
    for words in ("dealer", "", "trader", "dealer", ""):
        me.view.deals.search.setText(words)
        me.qtbot.wait(20)  # Qt lays the rows out later
        assert is_blank_row_in_view(me.grid), words
