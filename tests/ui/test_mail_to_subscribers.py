"""From a source's mail to the subscribers, by key presses, with real servers that fail on the way."""

import io
import subprocess
from datetime import timedelta
from threading import Event

import pytest
from openpyxl import load_workbook
from PySide6.QtWidgets import QApplication

from omr_desk.desk.actions import contacts
from omr_desk.desk.upkeep import collecting
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.contacts import Contact
from tests.mails import LIST, OWN_LIST, mail, monday
from tests.servers.smtp import attachments

WORKBOOK = "prices-2026-03-02.xlsx"


def until(me, condition):
    me.qtbot.waitUntil(lambda: bool(condition()), timeout=30_000)


def log(me):
    return [(line.subscriber, line.state) for line in me.page.log.items()]


def is_sealed(folder, content, seal):
    """As a subscriber checks it."""
    (folder / "seal").write_bytes(seal)
    command = "ssh-keygen -Y verify -f allowed_signers -I omr-desk -n omr-desk -s seal"
    return subprocess.run(command.split(), cwd=folder, input=content, capture_output=True).returncode == 0


@pytest.mark.both_stores
def test_a_mail_ends_as_a_sealed_workbook_though_each_server_stops_once(
    room, open_window, dovecot, smtp, sftp, monkeypatch
):
    def start_desk(name):
        me = open_window(room.path, lambda: room.now)
        me.log_in(name)
        return me

    monkeypatch.setattr("omr_desk.ui.shell.dispatch.LOOK_EVERY", 20)
    room.set_clock(room.MONDAY, 18, 30)
    contacts.save_contact(room.reporter, Contact("Möwe", "Dispo", (), ("dispo@moewe.example",)))
    dovecot.put(mail(LIST, "a@b.example"), monday(12))
    dovecot.put(mail(liste=OWN_LIST.replace("135,20", "135,00").replace("10:15", "16:40")), monday(17, 55))

    # The editor sets delivery up.
    me = start_desk("editor")
    me.view.show_page("delivery")
    me.press("K", "Return", "C")
    (room.folder / "allowed_signers").write_text(QApplication.clipboard().text())
    me.type(f"m{smtp.url}\tdesk@omr.example\n")
    me.type("nUhu\tin@uhu.example\n")
    me.type(f"nStar\t{sftp.url}\t{sftp.fingerprint}\n")

    # The mailbox goes down between its two mails.
    receive, is_down = collecting.receive, Event()

    def receive_and_stop(*given):
        if not is_down.is_set():
            is_down.set()
            dovecot.stop()
        return receive(*given)

    monkeypatch.setattr(collecting, "receive", receive_and_stop)
    me.press("Ctrl+M")
    me.type(f"n{dovecot.url}\n")
    me.wait_for("New in the inbox: 1.")
    assert f"127.0.0.1:{dovecot.port}" in me.message
    dovecot.start()
    me.log_in("reporter")
    me.press("Ctrl+M")
    until(me, lambda: len(me.page.items.items()) == 2)
    me.press("A")
    me.wait_for("Items taken: 2.")
    me.press("Ctrl+U")

    # The editor signs and publishes, and both servers go down in mid-delivery.
    me.log_in("editor")
    me.press("Ctrl+2")
    for _ in me.page.queue.items():
        me.type("a1\n")
    me.press("Ctrl+Shift+S")
    me.type("long enough\n")
    assert "is signed. Ctrl+P publishes it." in me.message
    smtp.stalls = True
    sftp.stall_at(WORKBOOK)
    me.view.show_page("delivery")
    me.press("Ctrl+P")
    under_way = {smtp: smtp.stalled.is_set, sftp: (sftp.files / f".{WORKBOOK}.sig.part").exists}
    while under_way:
        until(me, lambda: any(is_now() for is_now in under_way.values()))
        server = next(server for server, is_now in under_way.items() if is_now())
        me.press("Ctrl+1")
        assert me.page is me.view.deals  # the window answers meanwhile
        server.stop()
        del under_way[server]
    me.wait_for("Deliveries made: 0. Not yet to")
    me.view.show_page("delivery")
    assert sorted(log(me)) == [("Star", "failed"), ("Star", "waiting"), ("Uhu", "failed"), ("Uhu", "waiting")]
    for line in me.page.log.items():
        assert f"127.0.0.1:{(sftp if line.subscriber == 'Star' else smtp).port}" in line.detail
    assert smtp.received == [] and [p.name for p in sftp.files.iterdir() if p.name[0] != "."] == []

    # After a restart and the pause, the desk sends by itself, and only once.
    assert me.window.close()
    smtp.start()
    sftp.start()
    room.now += timedelta(minutes=1)
    me = start_desk("reporter")
    me.wait_for("Deliveries made: 2.")
    me.press("Ctrl+P")
    assert "Every subscriber has all" in me.message

    [letter] = smtp.mails_to("in@uhu.example")
    uploaded = {path.name: path.read_bytes() for path in sftp.files.iterdir()}
    assert sorted(uploaded) == ["latest.xlsx", "latest.xlsx.sig", WORKBOOK, f"{WORKBOOK}.sig"]
    for files, name in ((attachments(letter), WORKBOOK), (uploaded, WORKBOOK), (uploaded, "latest.xlsx")):
        content, seal = files[name], files[f"{name}.sig"]
        assert is_sealed(room.folder, content, seal) and not is_sealed(room.folder, content + b" ", seal)
        rows = [row for sheet in load_workbook(io.BytesIO(content)) for row in sheet.values]
        # (135.20 × 60 + 135.60 × 90 + 135.00 × 60) / 210 = 135.314
        assert any("North" in row and 135.31 in row for row in rows) and "Möwe" not in str(rows)
    assert not verify(room.path).faults
