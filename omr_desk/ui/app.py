"""Starts Qt and opens the window."""

from __future__ import annotations

import gc
import locale
import signal
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QApplication

from omr_desk import __version__
from omr_desk.market import clock
from omr_desk.ui.shell.errors import ErrorReporter
from omr_desk.ui.shell.window import Window
from omr_desk.ui.theme import apply_theme

if TYPE_CHECKING:
    from omr_desk.store.address import Store


def run(
    store: Store,
    user: str = "",
    logins: Mapping[str, str] | None = None,
    now: clock.Clock = clock.now,
    desk_id: str = "",
) -> int:
    # Each call from Qt into Python waits this long for a busy worker, and one repaint makes dozens.
    sys.setswitchinterval(0.0005)
    application = QApplication(sys.argv[:1])
    application.setApplicationName("OMR Desk")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("omr-desk")
    locale.setlocale(locale.LC_TIME, "C")  # Qt adopts the system's, which would mix languages in a date
    apply_theme()
    application.styleHints().colorSchemeChanged.connect(lambda: apply_theme())
    gc.disable()
    window = Window(store, user, logins, now, desk_id)
    window.gate.entered.connect(_collect_from_now_on)
    ErrorReporter(window).happened.connect(window.show_error)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never hand Ctrl+C to Python
    window.show()
    code = application.exec()
    from omr_desk.ui.shell.dispatch import finish_sending  # not needed to show the login

    finish_sending()
    return code


def _collect_from_now_on() -> None:
    """Starting makes many objects and next to no garbage, so the collector need never walk them."""
    if not gc.isenabled():
        gc.freeze()
        gc.set_threshold(20_000, 4, 50)  # often enough that no one walk is felt
        gc.enable()
