import os
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import contacts, reports
from omr_desk.desk.actions.receiving import importing, inbox
from omr_desk.desk.actions.receiving.inbox_looks import look_at, take_if_clear
from omr_desk.desk.actions.setting_up import desks
from omr_desk.desk.files.file_set import read_files
from omr_desk.desk.state.inbox import items_behind, waiting_items
from omr_desk.desk.upkeep.collecting import collect
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.originals import original_of
from omr_desk.market.contacts import Contact
from omr_desk.market.errors import RefusedError
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.transport.watched_folder import STILL
from tests.mails import LIST, OWN_LIST, drop, mail, monday

RATES = "date,series,key,value\n2026-03-02,eurusd,,1.085\n"


class Watched:
    def __init__(self, room):
        self.room, self.folder = room, room.folder / "in"
        self.folder.mkdir()
        self.place = inbox.add_place(room.editor, str(self.folder))

    def fetch(self):
        return collect(self.room.reporter)[self.place]

    def comes(self, content, moment=None, name=None):
        name = name or f"{len(list(self.folder.iterdir()))}.{'eml' if isinstance(content, bytes) else 'csv'}"
        drop(self.folder / name, content, moment or monday(12))
        assert self.fetch().new == 1
        return max(waiting_items(self.room.ledger), key=lambda item: item.number)

    def take(self, *args):
        return take_if_clear(self.room.reporter, self.comes(*args))

    @property
    def reports(self):
        return self.room.view(self.room.MONDAY).evidence.reports


@pytest.fixture
def box(room, monkeypatch):
    monkeypatch.setitem(STILL, "whole", 0)
    room.set_clock(room.MONDAY, 18, 30)
    for company, address, authorised in (
        ("Möwe", "dispo@moewe.example", True),
        ("Uhu", "x@uhu.example", False),
    ):
        contacts.save_contact(
            room.reporter, Contact(company, "Dispo", (), (address,), "back-office", authorised)
        )
    return Watched(room)


@pytest.mark.both_stores
def test_a_list_mailed_in_time_counts_once_taken_and_blocks_sign_off_until_then(room, box):
    sent = mail(received=[monday(17, 55), monday(9)], liste=OWN_LIST)
    item = box.comes(sent, monday(18, 20))
    late = box.comes(LIST, monday(18, 1))
    assert (item.arrived, box.reports) == (monday(17, 55), ())
    with pytest.raises(RefusedError, match=r"to take or set aside: 1 \(“Meldung”\)"):
        room.sign()

    assert not take_if_clear(room.reporter, item).asks
    [deal] = box.reports
    assert (deal.source, deal.contact, deal.channel) == ("Möwe", "Dispo", "email")
    assert (deal.reported_at, room.price("volume")) == (monday(17, 55), "60")
    [behind] = items_behind(room.ledger, deal.id)
    assert original_of(room.editor, behind) == (f"{item.number}-Meldung.eml", sent)
    with pytest.raises(inbox.DealtWithError):
        take_if_clear(room.editor, item)

    assert str(look_at(room.reporter, late)) == "New reports: 2. After their deadline: 2."
    room.sign()
    assert take_if_clear(room.reporter, late).asks == "It has new rows for a signed day: 2."
    inbox.set_aside(room.reporter, [late.id], "Too late")
    assert not waiting_items(room.ledger) and not verify(room.path).faults


def test_a_row_cannot_claim_an_earlier_receipt(room, box):
    claimed = "traded_at,reported_at,source,product,location,price,volume\n"
    outcome = box.take(
        claimed + "2026-03-02 10:15,2026-03-02 10:20,Alder,diesel,Hamburg,135.20,60\n", monday(18, 1)
    )
    assert "its arrival is the time of receipt" in outcome.notes[0]
    assert [why.code for why in room.view().assessment.tape.reasons[box.reports[0].id]] == ["late"]


@pytest.mark.parametrize(
    ("address", "shown"),
    [("x@uhu.example", "Not authorised: Uhu, Dispo"), ("a@b.example", "Unknown sender: a@b.example")],
)
def test_a_doubtful_sender_is_shown_and_is_a_question_only_without_a_source(box, address, shown):
    assert box.take(mail(OWN_LIST, address)).asks == "It does not say who its source is."
    assert "Who is reporting?" in box.take(mail("Diesel Hamburg 135,20 60 cbm", address)).asks
    assert box.take(mail(LIST, address)).notes[0] == shown
    assert [(each.source, each.contact) for each in box.reports] == [("Alder", ""), ("Birke", "")]


def test_lines_tables_and_inputs_of_one_mail_are_one_step(room, box):
    body = "Guten Tag,\n\nanbei 2 Listen.\nHeizöl Köln 98,50 30 cbm 11:40\n\nViele Grüße\nTel. 66969\n"
    item = box.comes(mail(body, liste=OWN_LIST, kurse=RATES))
    assert str(look_at(room.reporter, item)) == "New reports: 1. New market inputs: 1. New reports: 1."
    take_if_clear(room.reporter, item)
    assert [(r.source, r.product, r.price, r.volume, r.trade_time) for r in box.reports] == [
        ("Möwe", "diesel", Decimal("135.20"), 60, time(10, 15)),
        ("Möwe", "heating-oil", Decimal("98.50"), 30, time(11, 40)),
    ]
    assert [row.value for row in room.view().evidence.inputs] == [Decimal("1.085")]
    reports.undo(room.reporter)
    assert (box.reports, [each.id for each in waiting_items(room.ledger)]) == ((), [item.id])
    reports.redo(room.reporter)
    assert (len(box.reports), waiting_items(room.ledger)) == (2, [])


DEAL = "Diesel Hamburg 135,20 60 cbm"


@pytest.mark.parametrize(
    ("subject", "body", "asks"),
    [
        ("Meldung 02.03.2026", f"Hallo zusammen,\nunsere Deals von heute:\n{DEAL}\nMfG\nTel. 66969", ""),
        ("Deals Montag, 2. März", DEAL, ""),
        ("Meldung 27.02.", DEAL, "also says “Meldung 27.02.”"),
        ("Deals 27 Feb", DEAL, "also says"),
        ("Meldung", f"Nachtrag von Freitag\n{DEAL}", "also says “Nachtrag von Freitag”"),
        ("Storno", DEAL, "also says “Storno”"),
        ("Angebot", DEAL, "also says “Angebot”"),
        ("Meldung", f"{DEAL}\nAlles frei Haus", "also says “Alles frei Haus”"),
        ("Meldung", f"{DEAL}\nHeizöl:\n98,50 30 cbm", "also says “Heizöl:”"),
        ("Meldung", f"{DEAL} 16:10", "after the mail came"),
        ("Meldung", f"{DEAL} vielleicht", "vielleicht"),
        ("Meldung", f"{OWN_LIST}\nDazu kommt noch Diesel zu 135,90 in Köln", "Dazu kommt"),
        ("Abwesend", "Ich bin ab 9.3. wieder da.", "No table and no deal"),
        ("Meldung", OWN_LIST.replace("135,20", "k.A."), "“k.A.”"),
        ("Meldung", OWN_LIST.replace("02.03.", "03.03."), "before its trade day"),
    ],
)
def test_one_key_takes_nothing_in_doubt(room, box, subject, body, asks):
    outcome = box.take(mail(body, subject=subject))
    assert asks in outcome.asks and bool(asks) == bool(outcome.asks)
    assert (len(box.reports), len(waiting_items(room.ledger))) == ((0, 1) if asks else (1, 0))


@pytest.mark.parametrize("body", [RATES, f"{RATES}\n{OWN_LIST}", f"{OWN_LIST}\n{RATES}"])
def test_market_inputs_in_a_mails_text_are_taken_or_asked_about(room, box, body):
    outcome = box.take(mail(body))
    taken = len(list(room.view().evidence.inputs)), len(box.reports)
    assert taken == ((0, 0) if outcome.asks else (1, int(OWN_LIST in body)))
    assert body != RATES or not outcome.asks


def test_the_register_is_never_changed_by_one_key(box):
    assert "neither reports nor market inputs" in box.take("name,group,aliases\nAlder,Wald,AM\n").asks


def test_a_list_that_comes_again_adds_only_what_is_new_and_asks_about_changes(room, box):
    by_hand = drop(room.folder / "list.csv", LIST)
    importing.import_files(room.reporter, read_files(room.view().rulebook, [by_hand]))
    longer = LIST + "2026-03-02 12:30,Cedar,diesel,Hamburg,135.40,30\n"
    assert str(box.take(mail(longer), monday(13)).imported[0]) == "Added reports: 1. Already stored: 2."
    assert box.take(mail(longer.replace("135.40", "135.90")), monday(14)).asks.startswith(
        "It changes or cancels"
    )


@pytest.mark.both_stores
def test_each_item_comes_once_whoever_fetches_and_however_it_is_copied(room, box):
    sent = mail(LIST, received=[monday(9)])
    for n in range(4):
        drop(box.folder / f"{n}.csv", LIST.replace("135.20", f"135.2{n}"), monday(10))
    drop(box.folder / "a.eml", sent)

    def fetch(person):
        with person.elsewhere() as desk:
            return collect(desk)[box.place].new

    with ThreadPoolExecutor() as pool:
        assert sum(pool.map(fetch, (room.reporter, room.editor))) == 5
    (box.folder / "0.csv").rename(box.folder / "renamed.csv")
    drop(
        box.folder / "b.eml",
        b"Received: by c.example; 2 Mar 2026 09:01 +0100\r\n" + sent.replace(b"\n", b"\r\n"),
    )
    again = box.fetch()
    assert (again.new, again.repeated, len(waiting_items(room.ledger))) == (0, 2, 5)
    desks.add_desk(room.editor, shipped_rulebook("european-products-2012"))
    with pytest.raises(RefusedError, match="feeds the desk inland"):
        inbox.add_place(desks.turn_to(room.editor, "european-products"), box.place)


@pytest.mark.parametrize(
    "half",
    [
        b"",
        LIST[:-12].encode(),
        LIST[:-2].encode(),
        b"PK\x03\x04...",
        mail(liste=LIST)[:-60],
        LIST.encode() + bytes(600),
    ],
)
def test_a_half_written_file_waits_but_not_for_ever(box, half, monkeypatch):
    drop(box.folder / "list.csv.part", LIST)
    drop(box.folder / "list.csv", half)
    found = box.fetch()
    assert (found.new, found.unfinished) == (0, ["list.csv seems to be still being written, and waits."])
    for shape in STILL:
        monkeypatch.setitem(STILL, shape, 0)
    assert box.fetch().new == 1


def test_a_file_that_grows_meanwhile_waits(box, monkeypatch):
    path = drop(box.folder / "list.csv", LIST)
    with monkeypatch.context() as patch:
        patch.setattr("time.sleep", lambda _: drop(path, LIST + LIST.splitlines(True)[1]))
        assert box.fetch().unfinished
    assert box.fetch().new == 1


@pytest.mark.skipif(
    sys.platform not in ("linux", "win32"), reason="No other system tells who has a file open"
)
def test_a_file_that_is_open_for_writing_waits(box):
    with (box.folder / "list.csv").open("w") as file:
        print(LIST, file=file, flush=True)
        assert box.fetch().unfinished
    assert box.fetch().new == 1


def test_a_file_that_has_lost_its_time_still_comes(box):
    os.utime(drop(box.folder / "list.csv", LIST), (-(10**9), -(10**9)))
    assert box.fetch().new == 1


def test_a_missing_folder_stops_no_other_and_old_files_can_be_left(room, box):
    (other := room.folder / "other").mkdir()
    inbox.add_place(room.editor, str(other), since=date(2026, 3, 2))
    drop(other / "old.csv", OWN_LIST, monday(9).replace(day=1))
    drop(other / "setup.exe", LIST, monday(9))
    box.folder.rmdir()
    gone, found = collect(room.reporter).values()
    assert "cannot be read" in gone.faults[0] and found.new == 1
    assert original_of(room.reporter, waiting_items(room.ledger)[0])[0].endswith("-setup-exe.txt")


def test_an_upstream_desk_reads_the_lines_of_a_mail_too(room):
    contacts.save_contact(room.reporter, Contact("Möwe", "Dispo", (), ("dispo@moewe.example",)))
    desks.add_desk(room.editor, shipped_rulebook("european-products-2012"))
    editor, reporter = (desks.turn_to(each, "european-products") for each in (room.editor, room.reporter))
    (folder := room.folder / "barges").mkdir()
    inbox.add_place(editor, str(folder))
    drop(folder / "1.eml", mail("Good morning,\n\nEBOB 750.50 2kt 10:15\n\nRegards\n"), monday(12))
    collect(reporter)
    [item] = waiting_items(reporter.ledger)
    assert take_if_clear(reporter, item).asks == ""
    [report] = reporter.day(room.MONDAY).evidence.reports
    assert (report.source, report.product) == ("Möwe", "barge-eurobob-oxy")
    assert (report.price, report.volume) == (Decimal("750.50"), 2000)
