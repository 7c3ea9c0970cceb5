"""Starts Qt, and keeps an unexpected error from ending the program."""

import locale
import signal
import sys
import traceback
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from platformdirs import user_log_path
from PySide6.QtWidgets import QApplication

from omr_desk.market import clock
from omr_desk.market.errors import DeskError
from omr_desk.ui.theme import apply_theme
from omr_desk.ui.window import Window


def run(
    store: Path, user: str = "", logins: Mapping[str, str] | None = None, now: clock.Clock = clock.now
) -> int:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("OMR Desk")
    locale.setlocale(locale.LC_TIME, "C")  # Qt adopts the system's, which would mix languages in a date
    apply_theme()
    window = Window(store, user, logins, now)

    def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        message = str(error) if isinstance(error, DeskError) else _log(error)
        print(message, file=sys.stderr)
        if window.view:
            window.view.space.tell(message, "bad")

    sys.excepthook = report
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Qt's loop would never hand Ctrl+C to Python
    if window.screen().availableSize().height() <= window.height():
        window.showMaximized()
    else:
        window.show()
    return application.exec()


def _log(error: BaseException) -> str:
    """A traceback holds code and no variables, so no password reaches the file."""
    path = user_log_path("omr-desk", appauthor=False) / "errors.log"
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a", encoding="utf-8") as log:
            log.write(f"{clock.now().isoformat()}\n{''.join(traceback.format_exception(error))}\n")
    return f"Something went wrong in the program ({error!r}). Saved rows are safe. The details are in {path}."
