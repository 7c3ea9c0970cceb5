"""What a person does in the window, and how long the window takes. All times are in seconds."""

import re
import sys
import time
from contextlib import closing
from datetime import date
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QProgressBar, QWidget

_QUIET = 0.3  # with neither paint nor work for this long, the window has finished
_WORK = 0.003  # of processor time in one turn of the loop, on any thread
_PATIENCE = 1800


def _turn():
    """As the real event loop, which also deletes closed cell editors. Left alone, they would pile up."""
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


class Timing(NamedTuple):
    painted: float  # to the end of the first repaint
    settled: float  # to the end of the last repaint or work that followed
    freeze: float  # the longest that the window's thread did not answer
    progress: bool
    later_freeze: float  # the same, after the first repaint


class Person(QObject):
    def __init__(self, window, order):
        super().__init__()
        self.window, self.order, self.has_painted = window, order, False
        window.activateWindow()
        while not QApplication.focusWidget():
            QApplication.processEvents()

    def eventFilter(self, _, event):
        self.has_painted |= event.type() == QEvent.Type.Paint
        return False

    @property
    def view(self):
        return self.window.view

    def press(self, key):
        combination = QKeySequence(key)[0]
        QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())

    def type(self, text):
        """Returns the time of the slowest key."""
        slowest = 0
        for character in text:
            start = time.perf_counter()
            if character == "\t":
                self.press("Tab")
            else:
                key = Qt.Key(ord(character.upper())) if character.isascii() else Qt.Key.Key_unknown
                plain = Qt.KeyboardModifier.NoModifier
                QTest.sendKeyEvent(QTest.KeyAction.Click, QApplication.focusWidget(), key, character, plain)
            _turn()
            slowest = max(slowest, time.perf_counter() - start)
        return slowest

    def choose(self, words):
        next(a for a in self.window.findChildren(QAction) if a.text().startswith(words)).trigger()

    def says(self, words):
        return lambda: words in self.view.message.text()

    def time(self, act=lambda: None, until=lambda: True, quiet=_QUIET):
        """Acts, and runs the event loop until the outcome is there and the window has come to rest."""
        page = self.view.page
        # A line's cursor blinks for ever, so its paints do not count.
        watched = [w for w in (page, *page.findChildren(QWidget)) if not isinstance(w, QLineEdit)]
        for widget in watched:
            widget.installEventFilter(self)
        bars = self.window.findChildren(QProgressBar)
        self.has_painted, painted, freeze, later, progress = False, None, 0, 0, False
        start = turn = busy = time.perf_counter()
        used = time.process_time()
        act()
        while True:
            _turn()
            now, used, before = time.perf_counter(), time.process_time(), used
            later = max(later, now - turn) if painted else 0
            freeze, turn, done = max(freeze, now - turn), now, until()
            progress = progress or any(bar.isVisible() for bar in bars)
            if self.has_painted or used - before > _WORK or not done or busy == start:
                busy = now
            if self.has_painted and painted is None:
                painted = now
            if done and now - busy >= quiet:
                return Timing((painted or busy) - start, busy - start, freeze, progress, later)
            message = self.view.message.text()
            assert now - start < _PATIENCE and not message.startswith("✖"), f"The window says: {message}"
            self.has_painted = False
            time.sleep(0.001)

    def log_in(self):
        """Returns the times from the start until the grid has taken a key, and until all has followed.

        The password comes at once, so that no loading hides behind a person's typing.
        """
        QTest.keyClicks(QApplication.focusWidget(), self.order["password"])
        self.press("Return")
        start = time.perf_counter()
        while not self.view:
            assert time.perf_counter() - start < 60, "The login failed"
            QApplication.processEvents()
        self.time(until=lambda: self.view.deals.grid.model().rowCount() > self.order["rows"], quiet=0)
        self.type("A")
        assert QApplication.focusWidget().text().startswith("A")
        usable = time.time() - self.order["started"]
        self.press("Esc")
        resting = time.time() - self.order["started"]
        rest = self.time(until=lambda: not self.view.space.jobs)
        return {"grid": usable, "warned": resting + rest.settled, "waiting": rest.freeze}

    def stored(self, action):
        """As another program sees it, so only what is committed."""
        import sqlite3  # not above, where it would spare the program's start that work

        with closing(sqlite3.connect(self.order["store"])) as db:
            sql = "SELECT count(*) FROM journal WHERE action = ? AND day = ?"
            return db.execute(sql, [action, self.order["now"][:10]]).fetchone()[0]


def play(window, order):
    person = Person(window, order)
    return person.log_in() | SCENES[order["scene"]](person, order)


def enter(person, order):
    results = {"painted": [], "settled": [], "freeze": [], "key": []}
    before = person.stored("report-entered")
    for count, row in enumerate(order["typed"], 1):
        person.press("Home")
        results["key"].append(person.type(row))
        person.time(quiet=0.05)
        timing = person.time(lambda: person.press("Return"))
        assert person.stored("report-entered") == before + count, person.view.message.text()
        results["painted"].append(timing.painted)
        results["settled"].append(timing.settled)
        results["freeze"].append(timing.later_freeze)
    return results


def open_and_enter(person, order):
    opened = person.time(lambda: person.press("Alt+Left")).settled
    assert person.view.deals.grid.model().rowCount() >= order["rows"]
    person.time(lambda: person.press("Alt+Right"))
    person.press("Ctrl+N")
    return {"open": opened} | enter(person, order)


def sign(person, order):
    person.time(lambda: person.press("Ctrl+Shift+S"))
    person.type(order["password"])
    signed = person.time(lambda: person.press("Return"), lambda: person.stored("day-signed"), quiet=0)
    folder = Path(order["store"] + ".backups")
    if not order["wait"]:
        return {"sign": signed.settled}
    backup = person.time(until=lambda: any(folder.glob("signed-*")))
    backup = backup._replace(progress=backup.progress or signed.progress)  # a small store's is over by now
    return {"sign": signed.settled, "backup": backup}


def chart(person, order):
    def widen():
        person.view.page.first.show_day(date.fromisoformat(order["first"]))
        person.view.page.first.picked.emit()

    page = person.time(lambda: person.view.show_page("history"))
    drawn = person.time(widen, lambda: person.view.page.table.model().rowCount() >= order["days"] * 0.9)
    return {"page": page.settled, "chart": drawn.settled}


def memory(person, order):
    enter(person, order)
    for key in list(person.view.pages):
        person.time(lambda key=key: person.view.show_page(key))
    _export(person, Path(order["folder"], "memory.xlsx"))
    if sys.platform == "linux":  # where getrusage would include the parent's peak
        return {
            "bytes": 1024 * int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text("utf-8"))[1])
        }
    if sys.platform == "darwin":
        import resource

        return {"bytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss}
    return {"bytes": None}


def freezes(person, order):
    QFileDialog.getOpenFileNames = lambda *_: ([order["file"]], "")
    reading = person.time(lambda: person.press("Ctrl+I"), lambda: not person.view.space.jobs)
    storing = person.time(lambda: person.press("Ctrl+Return"), person.says("Added"))
    timings = {"import, reading": reading, "import, storing": storing}
    assert person.stored("report-entered") == order["imported"]
    timings["export"] = _export(person, Path(order["folder"], "freezes.xlsx"))
    timings["verify"] = person.time(lambda: person.choose("Verify the store"), person.says("Verified"))
    backup = _answer(Path(order["folder"], "backup.sqlite"))
    timings["backup"] = person.time(lambda: person.choose("Back up"), backup.exists)
    return timings


def _answer(path):
    QFileDialog.getSaveFileName = lambda *_: (str(path), "")
    return path


def _export(person, path):
    _answer(path)
    person.time(lambda: person.press("Ctrl+E"))
    return person.time(lambda: person.press("Return"), path.exists)


SCENES = {"start": lambda *_: {}} | {
    scene.__name__: scene for scene in (enter, open_and_enter, sign, chart, memory, freezes)
}
