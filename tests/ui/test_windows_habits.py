"""What Windows and its screen readers do differently."""

import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

from omr_desk import cli
from omr_desk.store import default


@pytest.mark.parametrize(("key", "sign"), [(Qt.Key.Key_E, "€"), (Qt.Key.Key_Q, "@")])
def test_altgr_starts_a_cell(sit, key, sign):
    me, alt_gr = sit("reporter"), Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
    QTest.sendKeyEvent(QTest.KeyAction.Press, me.grid, key, sign, alt_gr)
    me.type("1")
    assert me.grid.editor.text() == f"{sign}1"


def test_a_screen_reader_gets_the_message_and_the_warnings_reason(room, sit, monkeypatch):
    room.market("135.00", "135.10", "135.20")
    me, heard = sit("reporter"), []
    monkeypatch.setattr(QAccessible, "updateAccessibility", lambda event: heard.append(event.message()))
    me.type("Uhu\tdk\thh\t170,00\t100\n")
    assert heard[0].startswith("Saved #4") and heard[1].startswith("Price outlier")
    assert "Saved #4" in QAccessible.queryAccessibleInterface(me.view.message).text(
        QAccessible.Text.Description
    )
    cell = me.grid.model().index(3, me.grid.columns.place["price"])
    assert cell.data(Qt.ItemDataRole.AccessibleDescriptionRole) == heard[1]


@pytest.fixture
def address_file(monkeypatch, tmp_path):
    monkeypatch.delenv("OMR_DESK_STORE", raising=False)
    monkeypatch.setattr(default, "address_file", lambda: tmp_path / "shared-store.txt")
    return tmp_path / "shared-store.txt"


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig"])
def test_the_stores_address_as_notepad_saves_it(address_file, encoding):
    address_file.write_text("postgresql://desk@127.0.0.1/omr\r\n", encoding)
    assert str(default.default_store()) == "postgresql://desk@127.0.0.1/omr"


def test_a_program_without_a_console_says_why_it_cannot_start(address_file, monkeypatch):
    address_file.write_bytes(b"\x81\x00 no address")
    shown = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.informativeText()))
    monkeypatch.setattr("gc.freeze", lambda: None)
    monkeypatch.setattr("gc.set_threshold", lambda *_: None)
    for name, value in {"stdout": None, "stderr": None, "argv": ["OMR Desk"]}.items():
        monkeypatch.setattr(sys, name, value)
    with pytest.raises(SystemExit) as ended:
        cli.main()
    assert ended.value.code == 1 and str(address_file) in shown[0]
