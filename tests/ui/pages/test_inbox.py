from datetime import time
from pathlib import Path
from threading import Event

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QApplication, QLabel

from omr_desk.desk.actions import contacts, signing
from omr_desk.desk.actions.receiving import inbox
from omr_desk.desk.state.inbox import waiting_items
from omr_desk.desk.upkeep import collecting
from omr_desk.market.contacts import Contact
from omr_desk.transport.arrival import Arrival
from omr_desk.transport.failures import LoginRefusedError
from omr_desk.transport.watched_folder import STILL
from tests.mails import LIST, OWN_LIST, drop, mail, monday

DEAL = "Diesel Hamburg 135,20 60 cbm"


@pytest.fixture(autouse=True)
def evening(room, monkeypatch):
    monkeypatch.setitem(STILL, "whole", 0)
    room.set_clock(room.MONDAY, 18, 30)
    contacts.save_contact(room.reporter, Contact("Möwe", "Dispo", (), ("dispo@moewe.example",)))


@pytest.fixture
def with_mails(room, sit):
    def open_inbox(*mails):
        for n, each in enumerate(mails):
            collecting.receive(room.reporter, "mailbox", Arrival(str(n), "", each, monday(12, n)))
        me = sit("reporter")
        press(me, "Ctrl+M")
        return me

    return open_inbox


def press(me, *keys):
    for key in keys:
        me.press(key)
        me.wait_for_work()


def deals(room):
    room.ledger.catch_up()
    return [(r.source, str(r.price), r.reported_at) for r in room.view(room.MONDAY).evidence.reports]


def in_view(me):
    return " ".join(label.text() for label in me.view.findChildren(QLabel) if label.isVisible())


def states(me):
    return [cells[3] for cells in me.table(me.page.items)]


@pytest.mark.both_stores
def test_from_a_watched_folder_to_a_deal_and_back_to_its_original(room, sit, opened):
    sent = mail(received=[monday(17, 55)], liste=OWN_LIST)
    drop(room.folder / "in" / "a.eml", sent, monday(18, 20))
    me = sit("editor")
    press(me, "Ctrl+M", "N")
    me.type(f"{room.folder / 'in'}\n")
    me.wait_for("New in the inbox: 1.")
    me.wait_for_work()
    assert me.table(me.page.items) == [["02 Mar 17:55", "Möwe, Dispo", "Meldung", "✓ New reports: 1."]]
    press(me, "Ctrl+2")
    assert "to take or set aside: 1" in me.page.checklist.toPlainText() and deals(room) == []
    press(me, "Ctrl+M", "Return")
    assert deals(room) == [("Möwe", "135.20", monday(17, 55))] and states(me)[1].startswith("Taken: editor")
    press(me, "Ctrl+Z")
    assert deals(room) == [] and states(me) == ["✓ New reports: 1."]
    press(me, "Return", "Ctrl+1", "Up", "Ctrl+O")
    notes = me.page.market.notes
    me.qtbot.waitUntil(lambda: "Original: “Meldung”, 02 Mar 17:55" in notes.toPlainText())
    notes.anchorClicked.emit(QUrl("#0"))
    assert [Path(QUrl(link).toLocalFile()).read_bytes() for link in opened] == [sent, sent]


@pytest.mark.both_stores
def test_what_asks_is_mended_in_the_preview_and_keeps_its_sender_and_time(room, with_mails):
    me = with_mails(mail(OWN_LIST.replace("135,20", "k.A.")))
    press(me, "Return", "Escape")
    assert not me.view.is_covered and "k.A." in states(me)[0]
    press(me, "Return")
    me.type("135,40\n")
    me.wait_for_work()
    press(me, "Ctrl+Return")
    assert deals(room) == [("Möwe", "135.40", monday(12))] and not waiting_items(room.ledger)


def test_the_parts_of_a_mail_are_stored_together_after_the_last(room, with_mails):
    me = with_mails(mail("Korrektur folgt\nHeizöl Köln 98,50 30 cbm 13:40", liste=OWN_LIST))
    press(me, "Return")
    assert "The mail also says “Korrektur folgt”" in in_view(me) and "Part 1 of 2" in in_view(me)
    press(me, "Ctrl+Return", "Ctrl+Return")
    assert "Part 2 of 2" in in_view(me) and "with a question: 1" in me.message and deals(room) == []
    press(me, *["Backspace"] * 5)
    me.type("11:40")
    press(me, "Ctrl+Return")
    assert deals(room) == [("Möwe", "135.20", monday(12)), ("Möwe", "98.50", monday(12))]
    assert room.view().evidence.reports[1].trade_time == time(11, 40)


def test_a_stranger_is_given_a_source_and_a_list_sent_again_changes_its_deal(room, with_mails):
    changed = mail("Zu Diesel in Köln 135,90 melde ich mich noch", liste=OWN_LIST.replace("135,20", "135,30"))
    me = with_mails(mail(OWN_LIST, "a@b.example"), changed)
    press(me, "Return")
    me.type("Möwe\n")
    me.wait_for_work()
    press(me, "Ctrl+Return")
    assert deals(room) == [("Möwe", "135.20", monday(12))]
    press(me, "Return", "Ctrl+Return", "Ctrl+A", "Backspace", "Ctrl+Return")
    assert deals(room) == [("Möwe", "135.30", monday(12))] and not waiting_items(room.ledger)
    press(me, "Ctrl+Z")
    assert deals(room) == [("Möwe", "135.20", monday(12))] and len(waiting_items(room.ledger)) == 1


def test_market_inputs_go_through_the_preview_too(room, with_mails):
    press(with_mails(mail(kurse="date,series,key,value\n2026-03-02,eurusd,,1.085\n")), "V", "Ctrl+Return")
    assert deals(room) == [] and [str(row.value) for row in room.view().evidence.inputs] == ["1.085"]


def test_a_line_is_answered_and_for_a_signed_day_kept_only_as_late(room, with_mails):
    room.deal(reported_at=monday(10))
    room.sign()
    me = with_mails(mail(f"{DEAL} vielleicht"))
    press(me, "Return", "Tab", "Return", "Ctrl+Return")
    assert "for signed days" in me.message
    press(me, "Space", "Ctrl+Return")
    assert "Kept as late, for signed days: 1." in me.message and room.price("volume") == "100"


def test_one_key_takes_all_that_is_ready_and_the_rest_is_set_aside(room, with_mails):
    away = mail("Ich bin ab 9.3. wieder da.", "a@b.example", "<b>Abwesend</b>")
    me = with_mails(away, mail(LIST), mail(DEAL.replace("135,20", "135,30")))
    assert me.table(me.page.items)[0][1:3] == ["Unknown sender: a@b.example", "<b>Abwesend</b>"]
    assert "<b>Abwesend</b>" in me.page.about.toPlainText() and "(3)" in in_view(me)
    press(me, "A")
    assert "Items taken: 2. Left, because they ask something: 1." in me.message
    assert [deal[:2] for deal in deals(room)] == [
        ("Alder", "135.20"),
        ("Birke", "135.60"),
        ("Möwe", "135.30"),
    ]
    signing.submit(room.reporter, room.MONDAY)
    me.log_in("editor")
    press(me, "Ctrl+Shift+S")
    assert me.page.checklist.toPlainText().count("to take or set aside: 1") == 1
    press(me, "Ctrl+M", "X")
    me.type("1\n")
    assert states(me)[-1] == "Set aside: editor, 02 Mar 18:30: It holds no report"
    press(me, "End", "B")
    assert states(me)[0] == "⚠ No table and no deal was found in it."


def test_a_preview_never_opens_over_someone_who_has_turned_to_a_call(with_mails):
    me, slow = with_mails(mail(f"{DEAL} vielleicht")), Event()
    me.view.space.in_background("", slow.wait, print)
    me.press("Return", "Ctrl+1")
    slow.set()
    me.wait_for("“Meldung” still waits.")
    assert not me.view.is_covered and QApplication.focusWidget() is me.grid


def test_a_silent_server_holds_up_no_deal_and_a_refused_password_is_not_tried_again(room, sit, monkeypatch):
    tries, answer = [], Event()

    def new_mails(*_):
        tries.append(answer.wait(30))
        raise LoginRefusedError("It refuses the password.")

    monkeypatch.setattr("omr_desk.transport.mailbox.new_mails", new_mails)
    monkeypatch.setattr("omr_desk.ui.shell.collector.LOOK_EVERY", 1)
    inbox.add_place(room.editor, "imaps://deals@127.0.0.1")
    (room.folder / "in").mkdir()
    inbox.add_place(room.editor, str(room.folder / "in"))
    me = sit("reporter")
    me.type("Alder\tdk\tfr\t135,00\t100\n")
    assert len(deals(room)) == 1 and tries == []
    answer.set()
    me.wait_for("Inbox: It refuses the password.")
    drop(room.folder / "in" / "list.csv", LIST, monday(12))
    me.qtbot.waitUntil(lambda: bool(waiting_items(me.view.space.ledger)))
    me.press("Ctrl+2")
    assert "may lack something: It refuses" in me.page.checklist.toPlainText() and len(tries) == 1
    press(me, "Ctrl+M", "F")
    me.qtbot.waitUntil(lambda: len(tries) == 2)
