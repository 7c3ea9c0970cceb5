"""Takes the manual's pictures: xvfb-run -s "-screen 0 1600x900x24" python packaging/screenshot.py"""

import os
import tempfile
import time
from datetime import date
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from omr_desk.demo.build import LOGINS, build, demo_clock
from omr_desk.ui.shell.window import Window
from omr_desk.ui.theme import apply_theme

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "pictures"
LINE = "birke: hel hh 90 94,60 birke>eibe +14"
_MOST_CASES = 15


def wait(seconds: float) -> None:
    """QTest's own wait would keep the window's threads from running."""
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QApplication.processEvents()
        time.sleep(0.01)


class Player:
    def __init__(self, store: Path) -> None:
        self.window = window = Window(store, "reporter", LOGINS, demo_clock(store))
        window.setWindowState(Qt.WindowState.WindowNoState)
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        wait(0.5)

    def press(self, *keys: str) -> None:
        for key in keys:
            both = QKeySequence(key)[0]  # type: ignore[index]
            QTest.keyClick(QApplication.focusWidget() or self.window, both.key(), both.keyboardModifiers())
            wait(0.3)
            while self.window.view and self.window.view.space.jobs:
                wait(0.1)

    def type(self, text: str) -> None:
        QTest.keyClicks(QApplication.focusWidget() or self.window, text)

    def take(self, name: str, top: int = 0, bottom: int = 768) -> None:
        wait(1.5)
        picture = self.window.grab().toImage().copy(0, top, self.window.width(), bottom - top)
        picture.convertToFormat(QImage.Format.Format_RGB888).save(str(PICTURES / f"{name}.png"), quality=0)

    def settle(self) -> None:
        assert self.window.view
        for _ in range(2 * _MOST_CASES):
            if self.window.view.space.day.cases:
                self.press("A", "1", "Return")


def play(store: Path) -> None:
    me = Player(store)
    me.press("Return", "Ctrl+9")
    me.take("calls", bottom=330)
    me.press("Ctrl+1", "F3")
    me.type(LINE)
    me.take("deals")
    me.press("Escape", "Ctrl+M")
    me.take("inbox", bottom=300)
    me.press("A", "Home", "X", "1", "Return", "Ctrl+U", "Ctrl+L")
    me.type("editor")
    me.press("Tab")
    me.type(LOGINS["editor"])
    me.press("Return", "Ctrl+2")
    me.take("review")
    me.settle()
    me.press("Ctrl+Shift+S")
    me.type(LOGINS["editor"])
    me.press("Return", "Ctrl+P")
    assert me.window.view and me.window.view.space.day.signature
    me.window.view.show_page("delivery")
    wait(20)
    me.take("delivery", top=362, bottom=560)
    me.window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="omr-") as scratch:
        os.environ.update(XDG_CONFIG_HOME=scratch, XDG_DATA_HOME=scratch, OMR_DESK_LANGUAGE="en")
        build(demo := Path(scratch, "demo.sqlite"), date(2026, 10, 14))
        application = QApplication([])
        apply_theme()
        PICTURES.mkdir(exist_ok=True)
        play(demo)
