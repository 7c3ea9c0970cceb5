"""Against a real Dovecot."""

from datetime import date

import pytest

from omr_desk.desk.actions.receiving import inbox
from omr_desk.desk.state.inbox import waiting_items
from omr_desk.desk.upkeep.collecting import collect
from omr_desk.transport.arrival import Left
from omr_desk.transport.failures import LoginRefusedError, TransportError
from omr_desk.transport.mailbox import new_mails
from omr_desk.transport.passwords import keep_secret
from tests.mails import LIST, mail, monday


def fetch(url, since=None, limit=10**6):
    return list(new_mails(inbox.place_of(url), since, (), limit))


def test_a_mail_comes_whole_with_the_servers_time_by_every_login(dovecot, monkeypatch):
    dovecot.put(sent := mail(LIST, received=[monday(9)]), monday(17, 55))
    [came] = fetch(dovecot.url)
    assert (came.moment, came.data) == (monday(17, 55), sent.replace(b"\n", b"\r\n"))
    assert fetch(f"imap://{dovecot.USER}@127.0.0.1:{dovecot.plain_port}") == [came]
    assert fetch(dovecot.url, since=date(2026, 3, 2)) == [came]
    assert fetch(dovecot.url, since=date(2026, 3, 3)) == []
    [left] = fetch(dovecot.url, limit=100)
    assert isinstance(left, Left) and "02 Mar 17:55 is larger" in left.why
    monkeypatch.delenv("OMR_DESK_IMAP_PASSWORD")
    keep_secret(inbox.place_of(dovecot.url), dovecot.password, "token")
    assert fetch(dovecot.url) == [came]
    with dovecot.client() as client:
        client.select(readonly=True)
        assert client.search(None, "UNSEEN")[1] == [b"1"]
    assert "method=XOAUTH2" in (dovecot.folder / "log").read_text("utf-8")


def test_each_refusal_names_its_cause(dovecot, monkeypatch):
    with pytest.raises(TransportError, match="has no mail folder “Geschäfte”"):
        fetch(f"{dovecot.url}/Geschäfte")
    monkeypatch.setenv("OMR_DESK_IMAP_PASSWORD", "verkehrt")
    with pytest.raises(LoginRefusedError, match="refuses the password of deals@desk"):
        fetch(dovecot.url)
    monkeypatch.setenv("OMR_DESK_IMAP_TOKEN", "expired")
    with pytest.raises(LoginRefusedError, match="refuses the token"):
        fetch(dovecot.url)
    monkeypatch.delenv("OMR_DESK_CA_FILE")
    for url in (dovecot.url, f"imap://{dovecot.USER}@127.0.0.1:{dovecot.plain_port}"):
        with pytest.raises(TransportError, match=r"certificate of \S+ is not trusted"):
            fetch(url)


def test_a_server_that_stops_in_mid_fetch_loses_and_repeats_nothing(room, dovecot):
    for hour in (9, 10, 11):
        dovecot.put(mail(LIST, subject=f"Liste {hour}", received=[monday(8)]), monday(hour))
    place = inbox.add_place(room.editor, dovecot.url)

    cut = collect(room.reporter, is_stopped=dovecot.stop)[place]  # which is asked after each mail
    assert (cut.new, cut.faults) == (1, [f"127.0.0.1:{dovecot.port} broke off the connection."])
    assert "refuses the connection" in collect(room.reporter)[place].faults[0]
    dovecot.start()
    assert [collect(room.reporter)[place].new for _ in range(2)] == [2, 0]
    assert [item.arrived for item in waiting_items(room.ledger)] == [monday(9), monday(10), monday(11)]

    dovecot.stop()  # without its index, the server numbers the mails anew
    for path in (dovecot.folder / "mail").glob("dovecot*"):
        if "uidvalidity" not in path.name:
            path.unlink()
    dovecot.start()
    dovecot.put(mail(LIST, subject="Liste 12"), monday(12))
    again = collect(room.reporter)[place]
    assert (again.new, again.repeated, again.faults) == (1, 3, [])
    assert dovecot.password not in str(list(room.ledger.journal.newest_first()))
