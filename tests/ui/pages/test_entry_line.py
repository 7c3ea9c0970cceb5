from decimal import Decimal

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from omr_desk.desk.actions import signing, sources
from omr_desk.desk.actions.reports import received
from omr_desk.desk.views.unsaved import doubts_if_saved
from omr_desk.market.companies import Company
from omr_desk.market.errors import RefusedError


@pytest.fixture
def me(room, sit):
    for name in ("Alder Mineralöl", "Birke Energie"):
        sources.set_company(room.reporter, Company(name))
    return sit("reporter")


def stored(room):
    room.ledger.catch_up()
    return room.view().evidence.reports


def preview(me):
    return me.view.deals.line.preview.text()


class Keys(QObject):
    """Types as on a German keyboard, and counts every key that goes down, Shift included."""

    def __init__(self, me):
        super().__init__()
        self.me, self.count = me, 0
        me.window.windowHandle().installEventFilter(self)

    def eventFilter(self, _, event):
        self.count += event.type() == QEvent.Type.KeyPress
        return False

    def of(self, text):
        self.count, window = 0, self.me.window.windowHandle()
        for character in text:
            if key := {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(character):
                QTest.keyClick(window, key)
            else:
                shifted = character in ">:" or character.isupper()
                QTest.keyClick(window, character, Qt.KeyboardModifier(0x02000000 * shifted))
            QApplication.processEvents()
        return self.count


def test_the_keystrokes_that_the_manual_gives(me, room):
    keys = Keys(me)
    me.press("F3")
    first = 1 + keys.of("hel hh 90 98,40 alder>birke +14\t\n")  # Tab picks Alder as the source
    further, with_parties = keys.of("60 98,50\n"), keys.of("30 98,60 a>b\n")
    me.press("Escape")
    named = 1 + keys.of("b: dk ka 30 135,10 a>b +14\n")  # F3 is counted again
    assert (first, further, with_parties, named) == (35, 9, 14, 30)
    assert [(r.source, r.location, str(r.price), r.volume, r.buyer) for r in stored(room)] == [
        ("Alder Mineralöl", "Hamburg", "98.40", 90, "Birke Energie"),
        ("Alder Mineralöl", "Hamburg", "98.50", 60, ""),
        ("Alder Mineralöl", "Hamburg", "98.60", 30, "Birke Energie"),
        ("Birke Energie", "Karlsruhe", "135.10", 30, "Birke Energie"),
    ]


def test_grid_and_line_share_the_call_until_it_is_old(me, room):
    me.type("al\thel\thh\t98,40\t30\n")
    me.press("F3")
    me.type("ka 60 98,5")
    assert preview(me) == "↻ Alder Mineralöl · ↻ Heating oil · Karlsruhe · 60 m³ · Price 98.50\n✓ Enter saves"
    assert me.view.deals.market.name.text() == "Heating oil Southwest"
    me.press("Return", "F3")
    me.type("98,60\t40\n")
    assert [r.location for r in stored(room)] == ["Hamburg", "Karlsruhe", "Karlsruhe"]
    room.set_clock(room.day, 12, 10)
    me.press("F3")
    me.type("50 98,70\n")
    assert len(stored(room)) == 3 and "Who is reporting" in preview(me)
    me.type("\t\n")
    assert stored(room)[3].source == "Alder Mineralöl"


def test_neither_enter_nor_typing_on_answers_a_question(me, room):
    me.press("F3")
    me.type("alder: hel hh 90 98\n\n")
    assert stored(room) == () and "Which number is the price?" in me.message
    me.type("30 98,50\n")
    assert stored(room) == ()
    me.press("Escape")
    me.type("alder: hel hh 90 98")
    me.press("Backtab", "Return")
    assert [(r.price, r.volume) for r in stored(room)] == [(98, 90)]


def test_a_chat_pasted_into_the_grid_is_previewed_and_saved_as_one_step(me, room):
    QGuiApplication.clipboard().setText(
        "[10:15] Dispo Birke: Moin 🙂\r\n[10:16] Dispo Birke: hel hh 90 98,40\r\n60 98,50\r\n"
    )
    me.press("Ctrl+V")
    assert "1 – No number" in preview(me) and "2: Which company is “Dispo Birke”?" in preview(me)
    me.type("\t\n")
    assert stored(room) == () and "Enter saves 2 rows" in preview(me)
    me.press("Return")
    assert [(r.source, r.channel, r.volume) for r in stored(room)] == [
        ("Birke Energie", "messenger", volume) for volume in (90, 60)
    ]
    me.press("Ctrl+Z")
    assert stored(room) == ()
    me.press("Ctrl+Y")
    assert len(stored(room)) == 2


def test_a_line_is_settled_before_close_submit_and_a_change_of_day(me, room):
    me.press("F3")
    me.type("alder: hel hh 98,40")
    me.press("Ctrl+3", "Ctrl+U", "Alt+Left")
    assert not me.window.close() and (me.state, me.view.space.date) == ("✎ Draft", room.day)
    me.type(" 30")
    me.press("Ctrl+U")
    assert (me.state, stored(room)[0].volume) == ("▶ Submitted", 30)


def test_a_refresh_leaves_the_line_and_its_lit_choice_and_a_signature_makes_it_late(me, room):
    me.press("F3")
    me.type("hel hh 90 98,40 alder>birke\t\t")
    room.deal("Cedar")
    room.sign()
    me.qtbot.waitUntil(lambda: "Signed" in me.state)
    me.press("Return")
    assert "signed" in preview(me) and me.view.deals.line.has_typing
    me.press("Return")
    assert me.cells(-1, "source", "status") == ["Birke Energie", "⊘ Left out"]


def test_the_call_sheet_starts_a_call_and_ticks_it_off(me, room):
    for company in ("Alder Mineralöl", "Birke Energie", "Cedar"):
        sources.set_contact(room.reporter, company, "Verkauf", "trader", True)
    sources.set_contact(room.reporter, "Cedar", "Zentrale", "back-office", True)
    me.view.space.ledger.catch_up()
    me.view.show_page("calls")
    assert me.page.round.currentText() == "Round 2, 13:00–14:15"
    me.press("N", "U", "K", "Return")
    me.type("hel hh 90 98,40\n")
    [report] = stored(room)
    assert (report.source, report.contact, report.channel) == ("Cedar", "Zentrale", "phone")
    me.view.show_page("calls")
    assert [(row[0], row[3]) for row in me.table(me.page.calls)] == [
        ("Birke Energie", "↻ Not reached 12:00 reporter"),
        ("Cedar", "✓ Answered 12:00"),
        ("Alder Mineralöl", "– Nothing to report 12:00 reporter"),
    ]
    assert me.table(me.page.short)[0][:2] == ["Heating oil North", "2 sources, 210 m³"]
    me.press("Home", "Return")
    assert preview(me).startswith("↻ Birke Energie · ↻ Contact Verkauf") and me.view.deals.line.hasFocus()


@pytest.mark.parametrize(("language", "shown"), [("en", "98.40"), ("de", "98,40")])
def test_the_keypads_decimal_key_gives_the_languages_mark(room, sit, monkeypatch, language, shown):
    monkeypatch.setenv("OMR_DESK_LANGUAGE", language)
    me = sit("reporter")
    for start, text in (("\t\t\t", lambda: me.grid.editor.text()), ("", lambda: me.view.deals.line.text)):
        me.type(start + "98")
        key = Qt.Key.Key_Comma if language == "en" else Qt.Key.Key_Period
        QTest.keyClick(QApplication.focusWidget(), key, Qt.KeyboardModifier.KeypadModifier)
        me.type("40")
        assert text() == shown
        me.press("F3")
    assert me.grid.rows.drafts[""].values["price"] == Decimal("98.40")


def wait_for_preview(me, words):
    me.qtbot.waitUntil(lambda: words in preview(me))


@pytest.mark.both_stores
def test_a_pause_shows_what_is_worth_asking_again_and_stores_nothing(me, room):
    me.press("F3")
    me.type("alder: hel hh 90 98,40 alder>birke\n90 98,40 alder>birke")
    assert preview(me).endswith("✓ Enter saves")
    wait_for_preview(me, "⚠ Duplicate")
    me.type(" +40")
    assert preview(me).endswith("✓ Enter saves")
    wait_for_preview(me, "⚠ Does not count: Loading runs to 40 days after the trade date")
    assert len(stored(room)) == 1
    me.press("Return")
    assert [report.number for report in stored(room)] == [1, 2]
    assert "⚠" not in preview(me)


def test_an_unsaved_deal_is_not_tested_for_conduct(me, room):
    me.press("F3")
    me.type("alder: hel hh 90 98,40 alder>birke\n")
    back = received(replace(stored(room)[0], buyer="Alder Mineralöl", seller="Birke Energie"), room.now)
    assert doubts_if_saved(room.view(), [back], room.now) == [((), [])]
    me.type("90 98,40 birke>alder\n")
    saved = stored(room)[1]
    assert [w.finding.code for w in room.view().warnings_on(saved.id)] == ["wash-trade"]


def test_each_pasted_line_shows_its_own_doubts(me, room):
    me.press("F3")
    me.view.deals.line.editor.rewrite("alder: hel hh 90 98,40\n60 98,50 +40\n30 98,45 16:30")
    wait_for_preview(me, "With a warning, or not counted: 2.")
    sound, far, early, _ = preview(me).splitlines()
    assert sound.startswith("1 ✓") and far.startswith("2 ⚠") and "Loading runs to 40 days" in far
    assert early.endswith("Timed 16:30, but it is only 12:00")


def test_the_line_says_when_the_day_is_no_draft(me, room):
    room.market("135.00", "135.20", "135.40")
    signing.submit(room.reporter, room.day)
    me.qtbot.waitUntil(lambda: "Submitted" in me.state)
    me.press("F3")
    me.type("alder: dk hh 90 135,10\n")
    assert me.message.endswith("The day is back in draft, and must be submitted again.")
    room.ledger.catch_up()
    room.sign()
    me.qtbot.waitUntil(lambda: "Signed" in me.state)
    me.type("60 135,15")
    assert preview(me).endswith("⚠ This day is signed: Day ▸ Correct reopens it.")


@pytest.mark.parametrize("size", ["3", "320"])
def test_a_slipped_truck_size_is_refused(room, size):
    with pytest.raises(RefusedError, match="A truck holds 5 to 60 m³"):
        sources.set_company(room.reporter, Company("Alder", truck=Decimal(size)))
