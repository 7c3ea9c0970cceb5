"""The round, by key presses alone."""

import zipfile
from datetime import date, datetime, time
from pathlib import Path

import pytest
from openpyxl import load_workbook

from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.clock import at

pytestmark = pytest.mark.both_stores

NOON = at(date(2026, 3, 2), time(12))


def rows_of(sheet):
    return [[cell for cell in row if cell is not None] for row in sheet.iter_rows(values_only=True)]


def test_from_an_empty_store_to_the_workbook(open_window, choose, tmp_path, store):
    if isinstance(store, Path):
        store = tmp_path / "new" / "desk.sqlite"
    me = open_window(store, lambda: NOON)
    me.qtbot.waitUntil(lambda: "again" in me.window.gate.form.editors, timeout=30_000)
    me.type("rep\tlong enough\tlong enough\n")
    me.type("ed\tlong enough\tlong enough\n")
    assert (me.view.space.desk.user, me.state) == ("rep", "✎ Draft")

    # The reporter gives Hanau's freight adjustment, then keys the calls.
    me.press("Ctrl+4", "Down", "Down", "Down", "V")
    assert me.view.form.title.text() == "Freight adjustment, Hanau"
    me.type("0,20\n")
    me.press("Ctrl+1")
    me.type("Alder\tdk\tfr\t135,00\t100\tBirke\tAlder\n")
    for line in (
        "bi\t\t\t135\t100\tbi\tal",  # the seller tells of the same deal
        "Cedar\t\thanau\t136,20\t30",
        "Dohle\t\tffm\t135.60\t70",
        "Eibe\t\t\t134,50\t100",
        "Fichte\t\t\t153,00\t30",  # swapped digits
        "Ginkgo\t\t\t120\t500\t\t\t1705",  # late
        "al\te5\tka\t141\t30\t\t\t\tb",
        "bi\t\t\t142\t30\t\t\t\to",
        "bi\t98\t\t+6,70\t8\t\t\t\t\ty",
    ):
        me.press("Home")
        me.type(line + "\n")
    assert me.cells(1, "source", "seller", "buyer", "trade_time") == ["Birke", "Birke", "Alder", "12:00"]
    assert [me.cells(n, "status")[0] for n in (0, 5, 6)] == ["", "⚠ Warning", "⊘ Left out"]
    me.press("F4", "F6")
    me.type("Fichte insists\n")
    assert me.cells(5, "status") == ["▲ Escalated"]
    me.press("Ctrl+U")
    assert me.state == "▶ Submitted"

    # The editor is shown what blocks the day, and settles it.
    me.log_in("ed")
    me.press("Ctrl+Shift+S")
    assert "Cases to decide: 1" in me.page.checklist.toPlainText()
    assert "vDIP 136.70 135.07" in " ".join(me.page.case.summary.toPlainText().split())  # 45112 ÷ 330
    me.press("X")
    me.type("Nobody else paid that\n")
    me.press("Home", "A")
    me.type("Quiet day\n")
    assert "✖" not in me.page.checklist.toPlainText()
    me.press("Ctrl+Shift+S")
    me.type("a guess\n")
    assert "not the password" in me.view.form.error.text()
    me.type("long enough\n")
    assert me.state == "✓ Signed"

    # The board explains the figure.
    me.press(*["Down"] * 4, "Right", "Right", "Right")
    account = " ".join(me.page.account.toPlainText().split())
    assert account.startswith("Diesel Rhine-Main vDIP: 135.07")
    for part in (
        "#1 #2 Alder, Birke 135.00 100 33.3%",
        "#3 Cedar 136.20 -0.20 136.00 30 10.0%",
        "Nobody else paid",
        "after the 17:00",
    ):
        assert part in account

    path = choose(tmp_path / "prices.xlsx")
    me.press("Ctrl+E", "Return")
    me.wait_for("Wrote")
    book = load_workbook(path)
    daily, front = rows_of(book["Daily prices"]), rows_of(book.worksheets[0])
    # (13500 + 4080 + 9492 + 13450) ÷ 300 = 135.073; the high is (4080 + 9492) ÷ 100
    assert ["Diesel", "Rhine-Main", 135.07, 134.5, 135.72, 135.11, 300, 4, 5, "Deals"] in daily
    assert any(row[:2] == ["E5", "Southwest"] and row[2:6] == [141.5, 141, 142, 141.5] for row in daily)
    assert any(148.2 in row for row in rows_of(book["Differentials"]))
    assert any("ed" in row for row in front) and any(
        datetime.combine(NOON.date(), time(12)) in row for row in front
    )
    with zipfile.ZipFile(path) as parts:
        text = "".join(parts.read(name).decode() for name in parts.namelist())
    assert not any(name in text for name in ("Alder", "Birke", "Cedar", "Dohle", "Eibe", "Fichte", "Ginkgo"))
    assert verify(store, [path]).faults == []


def test_escalate_exclude_sign_correct_and_sign_again(room, sit):
    room.market("135.00", "135.10", "135.20", "136.00")
    me = sit("reporter")
    me.press("Up", "F6")
    me.type("Sounded unsure\n")
    me.press("Ctrl+U")

    me.log_in("editor")
    me.press("Ctrl+2", "Q")
    me.type("Was it spot?\n")
    me.press("W")
    me.type("They cannot say\n")
    me.press("F")
    me.type("\tNo other deals\n")
    evidence = me.page.case.evidence.toPlainText()
    assert "They cannot say" in evidence and "Finding by editor, 02 Mar 12:00: No other deals" in evidence
    me.press("X")
    me.type("Not confirmed\n")
    me.press("A")
    me.type("Nothing traded\n")
    me.press("Ctrl+Shift+S")
    me.type("long enough\n")
    assert (me.state, me.table(me.page.board)[0][4]) == ("✓ Signed", "135.10")

    me.log_in("reporter")
    me.press("Up", "Right", "Right", "Right")
    me.type("1")
    assert "signed" in me.message
    me.press("Ctrl+R")
    me.type("\tThe notebook says 135.50\n")
    me.type("135,50\n")
    assert me.cells(2, "price") == ["135.50"]
    me.press("Ctrl+U")
    assert me.state == "▶ Correction Submitted"

    me.log_in("editor")
    me.press("Ctrl+2")
    assert "Diesel North vDIP 135.10 135.20" in " ".join(me.page.correction.toPlainText().split())
    me.press("Ctrl+Shift+S")
    me.type("long enough\n")
    assert (me.state, me.table(me.page.board)[0][4]) == ("✓ Signed v2", "135.20")
    assert verify(room.path)[1:4:2] == (2, [])
