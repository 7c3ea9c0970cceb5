"""Importing as a reporter does it: every key goes to whatever has the focus."""

import threading
from datetime import date, time
from decimal import Decimal

import pytest
from openpyxl import Workbook, load_workbook
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QTableView

from omr_desk.desk.actions import reports
from omr_desk.desk.actions.receiving import importing
from omr_desk.store import events as e
from omr_desk.ui.pages.importing import import_pasted
from omr_desk.ui.pages.importing.preview import Preview

HEADER = "Datum;Uhrzeit;Melder;Produkt;Ladeort;Preis;Menge\n"
ROW = "02.03.2026;9:05;Alder;HEL;Koeln;98,40;30\n"


def as_files(*paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    return data


@pytest.fixture
def clerk(sit, room, tmp_path, choose):
    class Clerk:
        def __init__(self):
            self.me = sit("reporter")

        @property
        def preview(self):
            return next((each for each in self.me.view.findChildren(Preview) if each.isVisible()), None)

        def file(self, text, name="deals.csv"):
            (tmp_path / name).write_text(text, "utf-8")
            return tmp_path / name

        def open(self, text):
            choose(self.file(text) if isinstance(text, str) else text)
            self.press("Ctrl+I")

        def drop(self, *paths):
            data, window = as_files(*paths), self.me.window.windowHandle()
            how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
            QApplication.sendEvent(window, QDragEnterEvent(QPointF(300, 60), *how))
            QApplication.sendEvent(window, QDropEvent(QPointF(300, 60), *how))
            self.me.qtbot.waitUntil(lambda: self.preview is not None)
            self.rest()

        def press(self, *keys):
            for key in keys:
                self.me.press(key)
                self.rest()

        def type(self, text):
            self.me.type(text)
            self.rest()

        def give(self, *texts):
            """Not key by key: off screen, a list of suggestions takes the focus for itself."""
            for text in texts:
                QApplication.focusWidget().setText(text)
                self.press("Tab")

        def pick(self, choice, words):
            choice.setFocus()
            self.type(words)

        def rest(self):
            self.me.qtbot.waitUntil(lambda: not self.me.view.space.jobs, timeout=30_000)

        @property
        def rows(self):
            return self.me.table(self.preview.cells)

        @property
        def summary(self):
            return self.preview.summary.text()

        def stored(self, *fields):
            room.ledger.catch_up()
            reports = room.ledger.record(room.MONDAY).content.reports
            return [tuple(getattr(report, name) for name in fields) for report in reports]

    return Clerk()


def test_the_stored_row_is_the_previewed_row_and_one_undo_step(clerk):
    clerk.open(
        "Zeitpunkt;Melder;Produkt;Ladeort;Preis;Menge\n"
        + "2026-03-02T08:05Z;Alder;HEL;Koeln;98,4 €;32.000 l\n" * 2
    )
    assert (
        clerk.rows
        == [["✓ New", "02 Mar 2026 09:05", "Alder", "Heating oil", "Köln", "98.40 €/100l", "32 m³"]] * 2
    )
    assert clerk.stored() == []
    controls = [
        c
        for kind in (QAbstractButton, QComboBox, QLineEdit, QTableView)
        for c in clerk.preview.findChildren(kind)
    ]
    assert [c for c in controls if c.isVisible() and not (c.accessibleName() or c.text())] == []
    clerk.press("Ctrl+Return")
    fields = "trade_time", "source", "product", "location", "price", "volume"
    assert clerk.stored(*fields) == [(time(9, 5), "Alder", "heating-oil", "Köln", Decimal("98.40"), 32)] * 2
    clerk.press("Ctrl+Z")
    assert clerk.stored() == []


def test_problem_cells_are_mended_in_place_and_the_file_again_adds_nothing(clerk):
    wrong = ROW.replace("Koeln", "Hamburgg")
    text = HEADER + wrong.replace(";30", ";0") + wrong + wrong.replace("9:05", "9:10") + "Gruß;;;;;98,40;\n"
    clerk.open(text)
    assert clerk.rows[0][5:] == ["✖ Hamburgg", "98,40", "✖ 0"]
    assert "did you mean Hamburg?" in clerk.preview.detail.text()
    clerk.press("Ctrl+Return")
    assert clerk.stored() == []
    clerk.type("Hamburg\n")
    clerk.press("Ctrl+D")
    clerk.type("45\n")
    clerk.press("Ctrl+-")
    assert [row[0] for row in clerk.rows] == ["✓ New"] * 3 + ["Left out"]
    clerk.press("Esc")  # the phone rings
    clerk.open(text)
    clerk.press("Ctrl+Return")
    assert clerk.stored("location", "volume") == [("Hamburg", 45), ("Hamburg", 30), ("Hamburg", 30)]
    clerk.open(text + "\n")  # another file, to be mended again
    clerk.type("HH\n")
    clerk.press("Ctrl+D")
    clerk.type("45,0\n")
    clerk.press("Ctrl+-")
    assert "nothing new" in clerk.summary
    clerk.press("Ctrl+Return")
    assert len(clerk.stored()) == 3


def test_ambiguities_are_asked_and_never_guessed(clerk):
    clerk.open(HEADER + "03/02/2026;9:05;Alder;HEL;Köln;98;1.250\n")
    assert "dates can be read two ways" in clerk.summary
    clerk.type("M")
    assert "numbers can be read two ways" in clerk.summary
    clerk.press("Ctrl+Return")
    assert QApplication.focusWidget().accessibleName() == "Decimal mark: Volume"
    clerk.press("Down", "Ctrl+Return")
    assert clerk.stored("trade_date", "volume") == [(date(2026, 3, 2), 1250)]


def test_unknown_titles_are_assigned_once_for_a_source(clerk):
    titles = "Wann;Wo;Erlös;Abgabe (l)\n"
    clerk.open(titles + "02.03.2026 9:05;Köln;98,40;32.000\n")
    for choice, words in zip(
        clerk.preview.choices.columns, ("Trade date", "Loc", "Price", "Vol"), strict=True
    ):
        clerk.pick(choice, words)
    clerk.press("Ctrl+Return")
    clerk.give("Uhu", "hel")
    clerk.press("Ctrl+Return")
    clerk.open(titles + "02.03.2026 11:00;Köln;98,70;28.000\n")
    assert QApplication.focusWidget().placeholderText() == "⚠ Last time: Uhu"
    clerk.give("Uhu")
    assert "“Product” is filled in as last time" in clerk.preview.notes.text()
    clerk.press("Ctrl+Return")
    assert clerk.stored("source", "product", "volume") == [
        ("Uhu", "heating-oil", 32),
        ("Uhu", "heating-oil", 28),
    ]


def test_a_problem_on_another_sheet_is_found(clerk, tmp_path):
    book = Workbook()
    for sheet, price in ((book.active, 98.4), (book.create_sheet("Nachmittag"), "=A1")):
        sheet.append(HEADER.strip().split(";"))
        sheet.append([date(2026, 3, 2), time(9), "Alder", "HEL", "Köln", price, 30])
    book.save(tmp_path / "deals.xlsx")
    clerk.open(tmp_path / "deals.xlsx")
    assert clerk.preview.sheets.currentText() == "Nachmittag"
    clerk.type("98,50\n")
    clerk.press("Ctrl+Return")
    assert clerk.stored("price") == [(Decimal("98.4"),), (Decimal("98.50"),)]


def test_dropped_files_are_recognised_and_spare_the_row_being_typed(clerk, room):
    clerk.me.type("Birk")
    clerk.drop(
        clerk.file("Date,USD,JPY,CHF,\n2026-03-02,1.099,160.1,N/A,\n", "ecb.csv"),
        clerk.file("Firma;Konzern\nUhu;Eulen AG\n", "firms.csv"),
        clerk.file('"Date","Price","Open","Vol."\n"02/27/2026","1,182.25","1,180.00","1.2K"\n', "site.csv"),
    )
    for kind in ("Market inputs", "Companies"):
        assert clerk.preview.kind.currentText() == kind
        clerk.press("Ctrl+Return")
    clerk.give("Ice gasoil settlement")
    assert clerk.rows == [
        ["✓ New", "ice-gasoil-settle 2026-03", "27 Feb 2026", "1182.25", "1,180.00", "1.2K"]
    ]
    clerk.press("Ctrl+Return")
    room.ledger.catch_up()
    inputs = [entry.event().input for entry in room.ledger.journal.of_action(e.InputSet)]
    assert [(row.series, str(row.value)) for row in inputs] == [
        ("eurusd", "1.099"),
        ("ice-gasoil-settle", "1182.25"),
    ]
    assert room.ledger.register.companies.find("uhu").group == "Eulen AG"
    assert clerk.preview is None and clerk.stored() == []
    clerk.me.grid.close_cell()
    assert "Birk" in clerk.me.table(clerk.me.grid)[-1]


def test_only_a_table_with_a_header_or_a_file_is_pasted_as_an_import(clerk):
    clipboard, space = QApplication.clipboard(), clerk.me.view.space
    clipboard.setText(ROW.replace(";", "\t") * 2)
    assert not import_pasted(space)
    clipboard.setText((HEADER + ROW).replace(";", "\t").replace("\n", "\r\n"))
    clerk.press("Ctrl+V", "Ctrl+Return")
    clipboard.setMimeData(as_files(clerk.file(HEADER + ROW.replace("Alder", "Birke"))))
    clerk.press("Ctrl+V", "Ctrl+Return")
    clipboard.clear()
    assert clerk.stored("source", "volume") == [("Alder", 30), ("Birke", 30)]


def test_a_file_that_cannot_be_read_says_why(clerk):
    clerk.open("%PDF-1.7")
    assert "not a CSV" in clerk.summary
    clerk.press("Ctrl+Return", "F4", "Ctrl+-", "Esc")
    assert clerk.preview is None


@pytest.fixture
def held_up(monkeypatch):
    """Stops an import after its first row, with the lock held, until the event that is put in is set."""
    reached, write, gates = threading.Event(), importing.write_new, []

    def slowly(*arguments):
        revision = write(*arguments)
        if not reached.is_set():
            reached.set()
            assert gates[0].wait(20)
        return revision

    def start(clerk, gate):
        gates.append(gate)
        clerk.open(HEADER + ROW * 3)
        clerk.me.press("Ctrl+Return")
        assert reached.wait(20)

    monkeypatch.setattr(importing, "write_new", slowly)
    return start


def test_cancel_stores_nothing(clerk, held_up):
    held_up(clerk, gate := threading.Event())
    clerk.me.view.foot.cancel.trigger()
    gate.set()
    clerk.me.wait_for("Cancelled")
    assert clerk.stored() == []


def test_an_import_gives_way_to_a_deal_that_is_keyed_meanwhile(clerk, held_up, room):
    space = clerk.me.view.space
    held_up(clerk, space.ledger.writing)
    reports.enter(space.desk, room.report("Birke"))
    clerk.me.wait_for("Added reports: 3")
    assert clerk.stored("number", "source") == [(1, "Birke"), (2, "Alder"), (3, "Alder"), (4, "Alder")]


def test_the_export_is_in_the_language_chosen(clerk, room, choose, tmp_path):
    room.market("135.00", "135.10", "135.50")
    path = choose(tmp_path / "prices.xlsx")
    clerk.press("Ctrl+E")
    assert clerk.me.view.form.editors["language"].currentText() == "English"
    clerk.pick(clerk.me.view.form.editors["language"], "D")
    clerk.press("Return")
    cells = [
        cell for sheet in load_workbook(path) for row in sheet.iter_rows(values_only=True) for cell in row
    ]
    assert any("März 2026" in str(cell) for cell in cells) and 135.2 in cells


def test_a_list_that_is_sent_again_shows_and_applies_its_change(clerk):
    other = ROW.replace("9:05", "11:00")
    clerk.open(HEADER + ROW + other)
    clerk.press("Ctrl+Return")
    clerk.open(HEADER + ROW + other.replace("98,40", "98,90") + ROW.replace("9:05", "11:30"))
    assert [row[0] for row in clerk.rows] == ["Already stored", "✎ Changed", "✓ New"]
    assert clerk.rows[1][6] == "98.40 → 98.90 €/100l"
    clerk.press("Ctrl+N")
    assert [row[0] for row in clerk.rows] == ["Already stored", "✓ New", "✓ New"]
    clerk.press("Ctrl+Z", "Ctrl+Return")
    assert clerk.stored("price") == [(Decimal(price),) for price in ("98.40", "98.90", "98.40")]


def test_the_row_that_raises_a_question_is_marked_until_it_is_answered(clerk):
    clerk.open(f"{HEADER[:-1]};Status\n{ROW[:-1]};gebucht\n{ROW[:-1].replace('9:05', '9:30')};ZX\n")
    assert [row[0] for row in clerk.rows] == ["✓ New", "⚠ Question"]
    clerk.pick(clerk.preview.questions.choices["status.zx"], "Can")
    assert [row[0] for row in clerk.rows] == ["✓ New", "⊘ Cancelled"]
