"""An unexpected error, on any thread, is logged and told. It does not end the program."""

import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from platformdirs import user_log_path
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QMessageBox

from omr_desk import __version__
from omr_desk.market import clock
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr

_MOST_BYTES = 1_000_000


class ErrorReporter(QObject):
    happened = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._last = ""
        sys.excepthook = lambda kind, error, trace: self._report(error)
        threading.excepthook = lambda args: self._report(args.exc_value)
        sys.unraisablehook = lambda args: self._report(args.exc_value)

    def _report(self, error: BaseException | None) -> None:
        if isinstance(error, DeskError):
            self.happened.emit(str(error))
        elif isinstance(error, MemoryError):
            self.happened.emit(tr("There is not enough memory for this. Saved rows are safe."))
        elif error and not isinstance(error, SystemExit):
            self.happened.emit(self.log(error))

    def log(self, error: BaseException) -> str:
        path, account = (
            user_log_path("omr-desk", appauthor=False) / "errors.log",
            "".join(_lines(error, set())),
        )
        told = tr(
            "Something went wrong in the program ({kind}). Saved rows are safe.", kind=type(error).__name__
        )
        try:
            if account != self._last:  # a fault in painting comes many times a second
                _append(path, f"{clock.now().isoformat()}, OMR Desk {__version__}\n{account}\n")
                self._last = account
        except OSError:
            print(account, file=sys.stderr)
            return told
        return told + " " + tr("The details are in {path}.", path=path)


def show_failed_start(cause: str | Exception) -> None:
    application = QApplication.instance() or QApplication(sys.argv[:1])
    box = QMessageBox(QMessageBox.Icon.Critical, "OMR Desk", tr("The desk cannot start."))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setInformativeText(cause if isinstance(cause, str) else ErrorReporter(application).log(cause))
    box.exec()


def _lines(error: BaseException, seen: set[int]) -> Iterator[str]:
    """Code and kinds only. An error's message could hold a password, a database URL or a source's name."""
    from traceback import format_tb

    seen.add(id(error))
    members = error.exceptions if isinstance(error, BaseExceptionGroup) else ()
    for earlier in (error.__cause__ or error.__context__, *members):
        if earlier and id(earlier) not in seen:
            yield from _lines(earlier, seen)
            yield "which led to\n"  # not translated: the log is for programmers
    yield from format_tb(error.__traceback__)
    number = f" {error.errno}" if isinstance(error, OSError) and isinstance(error.errno, int) else ""
    yield f"{type(error).__module__}.{type(error).__qualname__}{number}\n"


def _append(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError):
        if path.stat().st_size > _MOST_BYTES:
            path.replace(path.with_suffix(".old.log"))
    with path.open("a", encoding="utf-8", errors="backslashreplace") as log:
        log.write(text)
