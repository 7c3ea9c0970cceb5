"""Typing survives other people and a failing store, and a long day costs the grid nothing."""

from decimal import Decimal

import pytest

from omr_desk.desk.actions import reports
from omr_desk.market.report import Flag
from omr_desk.ui.pages.deals import model
from omr_desk.ui.pages.deals.canvas import Canvas


def stored(room):
    room.ledger.catch_up()
    return room.view().evidence.reports


@pytest.mark.both_stores
def test_the_second_of_two_editors_sees_both_versions_and_chooses(room, sit):
    room.deal()
    me = sit("reporter")
    me.press("Up", "Right", "Right", "Right")
    me.type("136\t\tTanne")
    other = sit("editor")
    other.press("Up", "Right", "Right", "Right")
    other.type("137\t50\n")
    with me.qtbot.waitActive(me.window):
        me.window.activateWindow()
    me.press("Return")
    form = me.view.form
    assert form.title.text() == "editor changed #1 at 12:00, while you typed."
    assert {name: [box.itemText(n) for n in range(box.count())] for name, box in form.editors.items()} == {
        "price": ["Choose…", "Theirs: 137.00", "Mine: 136.00"],
        "volume": ["Theirs: 50", "Mine: 100"],
        "seller": ["Theirs: –", "Mine: Tanne"],
    }
    me.press("Return")
    assert "Choose a version for: Price" in form.error.text()
    me.press("Escape")
    assert me.cells(0, "status", "price") == ["✖ Not saved", "136.00"] and not me.window.close()
    me.press("Return", "Down", "Down", "Return")
    assert [(r.price, r.volume, r.seller) for r in stored(room)] == [(136, 50, "Tanne")]
    me.press("Ctrl+Z")
    assert [(r.price, r.volume, r.seller) for r in stored(room)] == [(137, 50, "")]


def test_an_edit_of_a_row_that_was_voided_meanwhile_can_restore_it(room, sit):
    report = room.deal()
    me = sit("reporter")
    me.press("Up", "Right", "Right", "Right")
    me.type("136")
    reports.void(room.editor, [report], "Twice")
    me.press("Down")  # leaving the row opens no form
    assert me.view.form is None and "editor voided #1" in me.message
    me.press("Up", "Return", "Return")
    assert stored(room)[0].price == 136


@pytest.mark.parametrize(
    ("fault", "mend"),
    [("query_only = 1", "query_only = 0"), ("max_page_count = 1", "max_page_count = 99999")],
)
def test_a_read_only_or_full_store_keeps_the_row_and_the_line(room, sit, fault, mend):
    me = sit("reporter")
    note, database = "x" * 450, me.view.space.ledger.database
    me.grid.rows.drafts[""].type("note", note * 10)  # more than fits into the pages that there are
    database.query(f"PRAGMA {fault}")
    me.type("Alder\thel\thh\t98,40\t30\n")
    assert me.cells(0, "status", "price") == ["✖ Not saved", "98.40"] and me.message.startswith("✖")
    me.press("F3")
    me.view.deals.line.editor.insertPlainText("\n".join([f'"Birke": dk hh 30 135,10 # {note}'] * 10))
    me.press("Return")
    assert stored(room) == () and me.view.deals.line.has_typing and "✖" in me.view.deals.line.preview.text()
    database.query(f"PRAGMA {mend}")
    assert me.view.settle_typing() and len(stored(room)) == 11


def test_a_store_that_is_damaged_meanwhile_keeps_the_row_and_the_line(room, sit):
    me = sit("reporter")
    me.type("Alder\thel\thh\t98,40\t30\t")
    me.press("F3")
    me.type('"Birke": dk hh 30 135,10')
    room.deal()
    room.ledger.database.query("PRAGMA wal_checkpoint(TRUNCATE)")
    size = room.path.stat().st_size
    with room.path.open("r+b") as file:
        file.seek(4096)
        file.write(b"\xff" * (size - 4096))
    me.press("Return")
    assert "damaged" in me.message and me.view.deals.line.has_typing
    me.press("F3", "Return")
    assert "damaged" in me.message and me.cells(-1, "status", "price") == ["✖ Not saved", "98.40"]


def test_other_peoples_rows_and_a_signature_leave_the_open_cell_open_and_in_view(room, sit):
    me = sit("reporter")
    me.type("Bir")
    editor = me.grid.editor
    reports.save(room.reporter, [room.report(price=f"135.{n}") for n in range(10, 70)])
    room.sign()
    me.qtbot.waitUntil(lambda: "Signed" in me.state)
    me.type("ke")
    assert me.grid.editor is editor and editor.text() == "Birke"
    assert me.grid.viewport().rect().contains(editor.geometry())


def test_only_rows_near_the_view_are_looked_at_and_only_changed_ones_drawn(room, sit, monkeypatch):
    flagged = room.report(flags=(Flag("unusual"),))
    reports.save(room.reporter, [flagged, *(room.report(f"Firm {n}") for n in range(300))])
    asked, drawn, status_of, picture = set(), [], model.status_of, Canvas._picture
    monkeypatch.setattr(
        model, "status_of", lambda d, held: asked.add(held.report.number) or status_of(d, held)
    )
    monkeypatch.setattr(Canvas, "_picture", lambda *args: drawn.append(args[1].cells[0]) or picture(*args))
    me = sit("reporter")
    me.type("Alder\thel\thh\t98,40\t30\t")
    drawn.clear()
    me.press("Return")
    assert min(asked) > 200 and set(drawn) == {"302", ""}
    assert stored(room)[-1].price == Decimal("98.40")
    me.press("Ctrl+Home")
    assert me.grid.rowHeight(0) > me.grid.rowHeight(1)
