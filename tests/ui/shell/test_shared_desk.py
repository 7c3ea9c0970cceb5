"""The window on a store in PostgreSQL."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLineEdit

from omr_desk.desk.actions import outbox, signing
from omr_desk.store import default
from omr_desk.store.address import parse_address
from omr_desk.ui.shell.connection import ConnectionCard
from omr_desk.ui.widgets.form import Form

pytestmark = pytest.mark.shared_store


def until(person, condition):
    person.qtbot.waitUntil(condition, timeout=30_000)


def sources(room):
    room.ledger.catch_up()
    return [report.source for report in room.view().evidence.reports]


def test_another_desks_deal_arrives_by_notification_and_leaves_the_typing_alone(room, sit):
    me = sit("reporter")
    me.view._pulse.setInterval(3_600_000)  # so only the server's word can bring it
    me.type("Birke\tdk\thamburg\t135,")
    room.deal("Alder", "136.00")
    until(me, lambda: me.cells(0, "source") == ["Alder"])
    me.type("20\t100\n")
    assert me.cells(1, "source", "price") == ["Birke", "135.20"]
    me.press("Ctrl+3")
    assert me.table(me.page.board)[0][4] == "135.60"
    room.deal("Cedar", "135.00")
    until(me, lambda: me.table(me.page.board)[0][4] == "135.40")


def test_rows_keyed_while_the_server_is_down_wait_and_arrive_once(room, sit, server):
    room.deal()
    signing.submit(room.reporter, room.day)
    me = sit("editor")
    server.stop()
    until(me, me.view.link_bar.isVisible)
    assert "No connection" in me.view.link_bar.text()
    for key in (*me.view.pages, "deals"):
        me.view.show_page(key)
    me.press("Alt+Left")
    assert (me.view.space.date, me.cells(0, "source")) == (room.day, ["Alder"])
    me.press("Ctrl+Shift+S")
    assert "waits for the connection" in me.message
    me.press("Ctrl+1")
    me.type("Birke\tdk\thamburg\t135,20\t100\n")
    assert me.cells(1, "source", "status") == ["Birke", "⇡ Not sent"]
    assert "not sent yet: 1" in me.view.link_bar.text()
    me.press("Home")
    me.type("Cedar\t\t\t135,")
    room.set_clock(room.day, 12, 30)
    server.start()
    until(me, lambda: not me.view.link_bar.isVisible())
    me.type("10\t100\n")
    assert sources(room) == ["Alder", "Birke", "Cedar"]
    assert me.cells(1, "reported_at", "status") == ["12:00", "⇡ Sent later"]
    assert me.state == "✎ Draft"


def test_a_row_outlives_the_window_that_lost_the_network(room, open_window, sit, server, network):
    me = open_window(server.instead(room.path, port=network.port), lambda: room.now)
    me.log_in("reporter")
    network.is_silent = True
    me.type("Birke\tdk\thamburg\t135,20\t100\n")
    assert me.cells(0, "source", "status") == ["Birke", "⇡ Not sent"]
    assert me.window.close()
    assert sources(room) == [] and outbox.count_waiting() == 1
    sit("editor").wait_for("Rows sent: 1")
    assert sources(room) == ["Birke"]


def test_the_card_tests_an_address_and_remembers_it_without_the_password(room, open_window, server, tmp_path):
    me = open_window(tmp_path / "own.sqlite", lambda: room.now)
    gate = me.window.gate
    me.qtbot.mouseClick(gate.shared, Qt.MouseButton.LeftButton)
    me.type(f"{room.path}\twrong\t\t\n")
    until(me, lambda: "password authentication failed" in gate.form.outcome.text())
    gate.form.password.clear()
    gate.form.address.setText(room.path.url.replace("@", f":{server.password}@"))
    me.press("Return")
    until(me, lambda: "Journal entries: 9" in gate.form.outcome.text())
    assert not default.address_file().exists()
    shown = [widget.text() for kind in (QLabel, QLineEdit) for widget in me.window.findChildren(kind)]
    gate.form.focus()
    me.press("Return")
    until(me, lambda: isinstance(gate.form, Form))
    shown += [label.text() for label in me.window.findChildren(QLabel)]
    me.log_in("reporter")
    assert me.view.space.ledger.is_shared and not any(server.password[-16:] in text for text in shown)
    assert default.address_file().read_text("utf-8") == f"{room.path.url}\n"


def test_a_remembered_address_asks_for_its_password(room, open_window, server):
    me = open_window(parse_address(room.path.url), lambda: room.now)
    until(me, lambda: isinstance(me.window.gate.form, ConnectionCard))
    assert "no password supplied" in me.window.gate.form.outcome.text()
    me.type(f"{server.password}\n")
    until(me, lambda: isinstance(me.window.gate.form, Form))
    me.log_in("editor")


def test_a_changed_database_password_is_named_and_tried_once(room, sit, server):
    me, log = sit("reporter"), server.folder / "server.log"
    refused = log.read_text().count("password authentication failed")
    try:
        server.administer(
            "ALTER ROLE desk PASSWORD 'another'",
            "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'desk'",
        )
        until(me, lambda: "refuses the database password" in me.view.link_bar.text())
        me.type("Birke\tdk\thamburg\t135,20\t100\n")
        me.qtbot.wait(1200)  # more than two of the pauses between tries
        assert me.cells(0, "status") == ["⇡ Not sent"]
        assert log.read_text().count("password authentication failed") == refused + 1
    finally:
        server.administer(f"ALTER ROLE desk PASSWORD '{server.password}'")
