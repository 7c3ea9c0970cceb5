"""A store fails under the window: it says what to do, and the typed row stays."""

import pytest
from PySide6.QtWidgets import QLabel

from omr_desk.desk.actions import markets, signing
from omr_desk.desk.upkeep.verify import verify
from omr_desk.store.sqlite import backups

ROW = "Alder\thel\thh\t98,40\t30"


def stored(room):
    room.ledger.catch_up()
    return [report.quote for report in room.view().evidence.reports]


def on_show(person):
    return " ".join(label.text() for label in person.window.findChildren(QLabel) if label.isVisible())


def turn_to(person):
    person.window.activateWindow()
    person.qtbot.waitUntil(person.grid.hasFocus)


def stays(me, advice):
    assert advice in me.message
    assert me.cells(-1, "source", "price", "volume") == ["Alder", "98.40", "30"]


@pytest.mark.parametrize(
    ("fault", "advice"),
    [
        ("refusing_writes", "Check the disk and its free space"),
        ("locked", "Close that program"),
        ("damaged", "omr-desk restore"),
    ],
)
def test_the_row_stays_and_is_saved_once_when_the_fault_is_mended(room, faults, sit, fault, advice):
    me = sit("reporter")
    me.type(ROW)
    with getattr(faults, fault)():
        me.press("Return", "Return")
        stays(me, advice)
        assert not me.window.close()
    room.deal()  # which also makes the window read the file again
    me.press("Return")
    assert stored(room) == ["135.00", "98.40"] and verify(room.path).faults == []


def test_a_full_disk_loses_no_row(room, faults, sit):
    me = sit("reporter")
    with faults.full():
        me.type(ROW + "\n")
        for _ in range(20):  # until the last page is full too
            if "full disk" not in me.message:
                me.type("98,40\t30\n")
        stays(me, "Free some space")
        saved = len(stored(room))
    me.press("Return")
    assert len(stored(room)) == saved + 1 == me.grid.model().rowCount() - 1


def test_a_read_only_store_can_be_read_and_takes_the_row_once_it_is_writable(room, faults, sit):
    room.deal()
    room.ledger.close()
    with faults.read_only():
        me = sit("reporter")
        assert me.cells(0, "price") == ["135.00"]
        me.type(ROW + "\n")
        stays(me, "Give your user the right to write")
    me.press("Return")
    assert "Saved" in me.message and verify(room.path).entries == room.ledger.seen + 1


@pytest.mark.parametrize(
    ("fault", "advice"),
    [("cut_short", "omr-desk restore"), ("no_store", "Choose another file"), ("newer", "Update OMR Desk")],
)
def test_a_store_that_cannot_be_opened(room, faults, open_window, qtbot, fault, advice):
    room.ledger.close()
    with getattr(faults, fault)():
        me = open_window(room.path, lambda: room.now)
        qtbot.waitUntil(lambda: advice in on_show(me))
    me.press("Return")
    me.log_in("reporter")


def test_two_windows_see_each_others_work_and_cannot_overwrite_it(room, sit, qtbot):
    one, other = sit("reporter"), sit("editor")
    other.type(ROW + "\n")
    qtbot.waitUntil(lambda: one.cells(0, "price") == ["98.40"])
    for person, price in ((one, "99,00"), (other, "97,00")):
        turn_to(person)
        person.grid.go(person.grid.rows.ids[0], "price")
        person.type(price + "\t")
    other.press("Return")
    turn_to(one)
    one.press("Return")
    assert "editor changed #1" in on_show(one)
    assert one.cells(0, "price") == ["99.00"] and stored(room) == ["97.00"]


@pytest.mark.parametrize("is_blocked", [False, True])
def test_signing_makes_a_backup_or_says_that_it_could_not(room, sit, qtbot, is_blocked):
    folder = backups.folder_of(room.path)
    if is_blocked:
        folder.write_text("in the way")
    signing.submit(room.reporter, room.day)
    markets.accept_all(room.editor, room.day, "Quiet")
    me = sit("editor")
    me.press("Ctrl+Shift+S")
    me.type(room.PASSWORD + "\n")
    if is_blocked:
        me.wait_for("no backup was made")
    else:
        qtbot.waitUntil(lambda: any(folder.glob("signed-*")))
    assert verify(room.path if is_blocked else next(folder.glob("signed-*"))).signatures == 1
