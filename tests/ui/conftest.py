import shutil
from datetime import date

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog

from omr_desk.demo.build import build
from omr_desk.ui.locale import speak
from omr_desk.ui.pages.deals.model import BLANK
from omr_desk.ui.shell.window import Window


@pytest.fixture(autouse=True)
def preferences_file(qapp, monkeypatch, tmp_path_factory):
    """No test sees the user's preferences or language."""
    folder = tmp_path_factory.mktemp("preferences")
    monkeypatch.setattr("omr_desk.ui.preferences.user_config_path", lambda *_, **__: folder)
    monkeypatch.setenv("OMR_DESK_LANGUAGE", "en")
    yield folder / "window.ini"
    speak("en")


@pytest.fixture(autouse=True)
def opened(monkeypatch):
    """The links and files handed to other programs. No test starts one."""
    links = []
    monkeypatch.setattr(
        QDesktopServices, "openUrl", lambda url: not links.append(url.toEncoded().toStdString())
    )
    return links


class Person:
    """Works the window as a user does: every key goes to whatever has the focus."""

    def __init__(self, qtbot, store, now):
        self.qtbot = qtbot
        self.window = Window(store, now=now)
        self.window.setWindowState(Qt.WindowState.WindowNoState)
        self.window.resize(1366, 740)
        with qtbot.waitActive(self.window):
            self.window.show()
            self.window.activateWindow()

    def press(self, *keys):
        for key in keys:
            combination = QKeySequence(key)[0]
            QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())
            QApplication.processEvents()

    def type(self, text):
        """Tabs and line ends in the text are the Tab and Enter keys."""
        for character in text:
            if character in "\t\n":
                self.press("Tab" if character == "\t" else "Return")
            else:
                key = Qt.Key(ord(character.upper())) if character.isascii() else Qt.Key.Key_unknown
                QTest.sendKeyEvent(
                    QTest.KeyAction.Click,
                    QApplication.focusWidget(),
                    key,
                    character,
                    Qt.KeyboardModifier.NoModifier,
                )

    def log_in(self, name, password="long enough"):
        if self.window.view:
            self.press("Ctrl+L")
        self.window.gate.form.focus()  # past the name that is remembered
        self.type(f"{name}\t{password}\n")
        assert self.view.space.desk.user == name

    def click(self, text):
        """For the few commands that have a button or a menu entry, and no key."""
        action, *_ = [a for a in (*self.view.page.actions(), *self.view.actions()) if a.text() == text]
        action.trigger()
        QApplication.processEvents()

    def choose_language(self, name):
        self.click(name)
        QApplication.processEvents()  # the view is rebuilt once the click has returned

    def wait_for(self, words):
        self.qtbot.waitUntil(lambda: words in self.message, timeout=30_000)

    def wait_for_work(self):
        self.qtbot.waitUntil(lambda: not self.view.space.jobs, timeout=30_000)

    def cells(self, row, *fields):
        model = self.grid.model()
        return [
            model.index(row % model.rowCount(), self.grid.columns.place[field]).data() for field in fields
        ]

    def table(self, rows):
        model = rows.model()
        return [
            [model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount())
        ]

    @property
    def view(self):
        return self.window.view

    @property
    def page(self):
        return self.view.page

    @property
    def grid(self):
        return self.view.deals.grid

    @property
    def message(self):
        return self.view.message.text()

    @property
    def state(self):
        return self.view.header.state.text()


@pytest.fixture
def open_window(qtbot):
    opened = []

    def start(store, now):
        opened.append(Person(qtbot, store, now))
        return opened[-1]

    yield start
    for person in opened:
        if person.view and person.view.deals:
            person.grid.close_cell()
            person.grid.rows.drafts = {BLANK: person.grid.rows.new_draft()}
            person.view.deals.line.editor.clear()
        if person.view:
            person.view.space.cancel()
        assert person.window.close()
        person.window.deleteLater()


@pytest.fixture
def sit(room, open_window):
    def sit_down(name):
        person = open_window(room.path, lambda: room.now)
        person.log_in(name)
        return person

    return sit_down


@pytest.fixture(scope="session")
def built_demo(tmp_path_factory):
    build(store := tmp_path_factory.mktemp("demo") / "demo.sqlite", date(2026, 7, 31), signed_days=2)
    return store


@pytest.fixture
def demo(built_demo, tmp_path):
    """A store of its own with Friday 31 July 2026 open, after two signed days."""
    return shutil.copy(built_demo, tmp_path / "demo.sqlite")


@pytest.fixture
def choose(monkeypatch):
    """Answers the system's file dialogs."""

    def answer(path):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(path)], ""))
        return path

    return answer
