"""Takes the README's picture: xvfb-run -s "-screen 0 1600x900x24" python packaging/screenshot.py"""

import os
import tempfile
from datetime import date
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from omr_desk.demo.build import LOGINS, build, demo_clock
from omr_desk.ui.shell.window import Window
from omr_desk.ui.theme import apply_theme

PICTURE = Path(__file__).resolve().parent.parent / "docs" / "deals.png"
LINE = "birke: hel hh 90 94,60 birke>eibe +14"


def take(folder: Path) -> None:
    os.environ.update(XDG_CONFIG_HOME=str(folder), OMR_DESK_LANGUAGE="en")  # nobody's own preferences
    build(store := folder / "demo.sqlite", date(2026, 10, 14))
    application = QApplication([])
    apply_theme()
    window = Window(store, "reporter", LOGINS, demo_clock(store))
    window.setWindowState(Qt.WindowState.WindowNoState)
    window.resize(1366, 768)
    window.show()
    window.activateWindow()
    for key in (Qt.Key.Key_Return, Qt.Key.Key_F3):
        QTest.qWait(500)
        QTest.keyClick(application.focusWidget() or window, key)
    QTest.keyClicks(application.focusWidget() or window, LINE)
    QTest.qWait(500)
    window.grab().save(str(PICTURE))
    QTest.keyClick(application.focusWidget() or window, Qt.Key.Key_Escape)
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        take(Path(scratch))
