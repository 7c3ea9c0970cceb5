"""Publishing to folders. The servers have their tests in tests/transport."""

import hashlib
import shutil
import subprocess
import sys
from datetime import date, timedelta
from decimal import Decimal

import pytest

from omr_desk.desk.actions import corrections, reports
from omr_desk.desk.actions.sending import publishing, releases, sealing, subscribers
from omr_desk.desk.actions.setting_up.desks import add_desk
from omr_desk.desk.upkeep import courier
from omr_desk.desk.views.published.deliveries import delivery_log
from omr_desk.market.errors import DeskError, RefusedError
from omr_desk.market.published.subscribers import Subscriber
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.publish.seal import sealed_by
from omr_desk.store.deliveries import Destination
from omr_desk.transport import targets

MONDAY, TUESDAY = date(2026, 3, 2), date(2026, 3, 3)


def subscribe(room, name, *formats, to=None, key="", desks=("inland",), **terms):
    place = Destination(str(room.folder / name) if to is None else to)
    subscribers.set_subscriber(room.editor, Subscriber(name, desks, formats or ("csv",), **terms), place, key)
    return room.folder / name


def send(desk):
    return {result.subscriber: result.cause for result in courier.send_due(desk)}


def publish(room, day=MONDAY):
    publishing.publish(room.reporter, day)
    return send(room.reporter)


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def states(room):
    return [(line.subscriber, line.state) for line in delivery_log(room.editor, MONDAY)]


@pytest.fixture
def deal(room):
    """The first of Monday's three, which is signed at 135.20."""
    first, *_ = room.market("135.00", "135.10", "135.50")
    room.sign()
    return first


def correct(room, deal):
    """To 135.30."""
    corrections.open_correction(room.reporter, MONDAY, "clerical", "Mistyped")
    reports.edit(room.reporter, deal, price=Decimal("135.30"))
    room.sign(MONDAY)


@pytest.mark.both_stores
def test_each_gets_its_files_sealed_and_only_once_across_desks(room, deal):
    public = sealing.create_key(room.editor)
    uhu, star = subscribe(room, "Uhu", "csv", "feed"), subscribe(room, "Star", "json")
    assert states(room) == [("Uhu", "unpublished"), ("Star", "unpublished")]
    assert publish(room) == {"Uhu": "", "Star": ""}
    files = ["feed-2026-03-02.csv", "latest-feed.csv", "latest.csv", "prices-2026-03-02.csv"]
    assert names(uhu) == [name + end for name in files for end in ("", ".sig")]
    for name in files:
        content = (uhu / name).read_bytes()
        assert b",135.20," in content and b"Alder" not in content
        assert sealed_by(content, (uhu / f"{name}.sig").read_bytes()) == public
    assert any(
        hashlib.sha256(content).hexdigest() in line.detail for line in delivery_log(room.editor, MONDAY)
    )
    for path in star.iterdir():
        path.unlink()
    subscribe(room, "Star", "json", "csv", key=subscribers.subscriber_named(room.editor, "star"))
    with room.deputy.elsewhere() as other:
        assert len(publishing.publish(other, MONDAY)) == 1 and send(other) == {"Star": ""}
    assert {name.split(".")[1] for name in names(star)} == {"csv"} and publish(room) == {}


def test_a_correction_gets_a_name_of_its_own_and_never_sets_latest_back(room, deal):
    uhu = subscribe(room, "Uhu")
    publish(room)
    room.set_clock(TUESDAY)
    room.market("135.40", "135.50", "135.60")
    room.sign()
    publish(room, TUESDAY)
    correct(room, deal)
    publish(room)
    prices = {"prices-2026-03-02": "135.20", "prices-2026-03-02-v2": "135.30", "latest": "135.50"}
    for name, price in prices.items():
        assert f"daily,diesel,north,vdip,{price}," in (uhu / f"{name}.csv").read_text()


def test_no_draft_goes_out_and_only_what_a_subscriber_takes(room):
    add_desk(room.editor, shipped_rulebook("european-products-2012"))
    uhu = subscribe(room, "Uhu", "csv", "feed")
    star = subscribe(room, "Star", kinds=("report",))
    elsewhere = subscribe(room, "Specht", desks=("european-products",))
    first, *_ = room.market("135.00", "135.10", "135.50", reported_at=room.now.replace(hour=10))
    for release in (None, "report", "prisma-1", "intraday-09:00"):
        with pytest.raises(RefusedError, match=r"not signed|not been released|Nothing of"):
            publishing.publish(room.editor, MONDAY, release)
    releases.release_prisma(room.reporter, MONDAY, "prisma-1")
    assert publish(room) == {"Uhu": ""} and names(uhu) == ["latest-prisma-1.csv", "prisma-1-2026-03-02.csv"]
    room.sign()
    corrections.open_correction(room.reporter, MONDAY, "clerical", "Mistyped")
    reports.edit(room.reporter, first, price=Decimal("135.30"))
    publish(room)
    assert names(star) == ["latest.csv", "prices-2026-03-02.csv"] and names(elsewhere) == []
    assert "vdip,135.20," in (star / "latest.csv").read_text()


@pytest.mark.both_stores
def test_a_failure_is_retried_with_growing_pauses_after_a_restart(room, deal):
    (uhu := subscribe(room, "Uhu")).rmdir()
    subscribe(room, "Star")
    failure = {"Uhu": f"There is no folder {uhu} on this computer."}
    assert publish(room) == {"Star": "", **failure}
    for minutes in (1, 2, 4, 8, 16, 32, 60, 60):
        room.now += timedelta(minutes=minutes, seconds=-1)
        assert send(room.reporter) == {}
        room.now += timedelta(seconds=1)
        assert send(room.reporter) == failure
    uhu.mkdir()
    correct(room, deal)
    room.now += timedelta(hours=1)
    with room.reporter.elsewhere() as restarted:
        assert send(restarted) == {"Uhu": ""}
    assert names(uhu) == ["latest.csv", "prices-2026-03-02-v2.csv"]  # not the version that was withdrawn
    assert states(room)[:3] == [("Star", "unpublished"), ("Uhu", "sent"), ("Uhu", "failed")]


@pytest.mark.both_stores
def test_what_one_desk_is_sending_no_other_sends_and_a_correction_follows(room, deal, monkeypatch):
    uhu, put = subscribe(room, "Uhu"), targets.put_in_folder

    def meanwhile(folder, files):
        monkeypatch.setattr(targets, "put_in_folder", put)
        correct(room, deal)
        assert publish(room) == {} and states(room) == [("Uhu", "sending")]
        put(folder, files)

    publishing.publish(room.deputy, MONDAY)
    monkeypatch.setattr(targets, "put_in_folder", meanwhile)
    with room.deputy.elsewhere() as other:
        assert len(list(courier.send_due(other))) == 2
    assert len(names(uhu)) == 3 and "vdip,135.30," in (uhu / "latest.csv").read_text()


@pytest.mark.skipif(sys.platform == "win32", reason="There the next start waits for the ten minutes")
def test_a_sender_that_died_is_taken_over_at_once_here_and_later_from_elsewhere(room, deal, monkeypatch):
    subscribe(room, "Uhu")
    with subprocess.Popen([sys.executable, "-S", "-c", ""]) as ended:
        pass
    publishing.publish(room.reporter, MONDAY)
    with monkeypatch.context() as patch:
        patch.setattr(courier.os, "getpid", lambda: ended.pid)
        assert courier._claim(room.reporter, ())
    assert send(room.reporter) == {"Uhu": ""}
    subscribe(room, "Star")
    publishing.publish(room.reporter, MONDAY)
    monkeypatch.setattr(courier.socket, "gethostname", lambda: "another")
    assert send(room.editor) == {}
    room.now += timedelta(minutes=10)
    assert send(room.editor) == {"Star": ""}


def test_without_its_key_a_desk_that_seals_sends_nothing(room, deal):
    sealing.create_key(room.editor)
    uhu = subscribe(room, "Uhu")
    shutil.move(sealing.key_file(), room.folder / "away")
    assert "key is not on this computer" in publish(room)["Uhu"] and names(uhu) == []
    [parcel] = publishing.try_now(room.editor)
    publishing.give_up(room.editor, parcel, "Faxed")
    assert send(room.editor) == {} and states(room)[:2] == [("Uhu", "unpublished"), ("Uhu", "dropped")]


def test_a_link_in_a_subscribers_folder_is_not_followed(room, deal):
    (own := room.folder / "own.txt").write_text("Mine")
    (subscribe(room, "Uhu") / "latest.csv").symlink_to(own)
    assert publish(room) == {"Uhu": ""} and own.read_text() == "Mine"


@pytest.mark.both_stores
def test_a_removed_subscribers_address_is_nowhere_in_the_store(room, deal):
    subscribe(room, "Uhu", to="erika@uhu.example")
    assert publish(room) == {"Uhu": "No mail server is set yet."}
    subscribers.remove_subscriber(room.editor, subscribers.subscriber_named(room.editor, "Uhu"))
    room.ledger.database.back_up(copy := room.folder / "copy.sqlite")
    assert b"erika" not in copy.read_bytes() and states(room) == [("Uhu", "failed")]


def test_a_doubtful_subscriber_is_refused(room):
    subscribe(room, "Uhu")
    for why, name, terms in (
        ("already a subscriber", "uhu", {}),
        ("Give a name", " ", {}),
        ("another language", "Star", {"to": str(room.folder / "Uhu"), "language": "de"}),
        ("not one mail address", "Star", {"to": "mailto:a@star.example,b@star.example"}),
        ("not one mail address", "Star", {"to": "mailto:a@star.example\nBcc: b@star.example"}),
        ("Leave the password out", "Star", {"to": "sftp://me:secret@star.example/in"}),
        ("or a folder", "Star", {"to": "ftp://star.example/in"}),
        ("or a folder", "Star", {"to": ""}),
        ("no desk", "Star", {"desks": ("gas",)}),
        ("at least one", "Star", {"kinds": ()}),
    ):
        with pytest.raises(DeskError, match=why):
            subscribe(room, name, **terms)
    assert len(subscribers.subscribers_of(room.editor)) == 1
