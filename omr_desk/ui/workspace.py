"""What all pages share: who is at the desk, which day is open, and how to act and speak."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from omr_desk.desk.day import Day, open_day
from omr_desk.desk.session import NEWSROOM, Desk, Roles
from omr_desk.market.errors import DeskError
from omr_desk.ui.form import Answers, Field, Form
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import command

T = TypeVar("T")


class Workspace(QObject):
    changed = Signal()
    told = Signal(str, str)
    asked = Signal(QWidget)
    busy = Signal(bool)
    review_wanted = Signal(str)  # a report's id
    _job_ended = Signal(object, object)

    def __init__(self, desk: Desk, parent: QObject) -> None:
        super().__init__(parent)
        self.desk = desk
        self.ledger = desk.ledger
        self.date: date = self.ledger.register.calendar.latest(self.ledger.today())
        self._jobs = 0
        self._closed = self._is_error = False
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._job_ended.connect(self._finish_job, Qt.ConnectionType.QueuedConnection)

    @property
    def day(self) -> Day:
        return open_day(self.ledger, self.date)

    def tell(self, text: str, tone: Tone = "text") -> None:
        self._is_error = tone == "bad"
        self.told.emit(text, tone)

    def forget_error(self) -> None:
        if self._is_error:
            self.tell("")

    def attempt(self, act: Callable[[], object], done: str = "") -> bool:
        try:
            act()
        except DeskError as error:
            self.tell(str(error), "bad")
            return False
        finally:
            self.changed.emit()
        if done:
            self.tell(done, "good")
        return True

    def ask(
        self,
        title: str,
        fields: Sequence[Field],
        verb: str,
        act: Callable[[Answers], object],
        detail: str = "",
    ) -> None:
        """A form at the foot of the window, only ever opened by the user's own key or click."""

        def submit(answers: Answers) -> None:
            seen = self.ledger.seen
            self.tell("")
            try:
                act(answers)
            finally:
                if self.ledger.seen != seen:
                    self.changed.emit()

        self.asked.emit(Form(title, fields, verb, submit, detail))

    def in_background(self, doing: str, work: Callable[[], T], done: Callable[[T], object]) -> None:
        """`work` runs on another thread, so it must not touch this one's ledger or any widget."""
        self._jobs += 1
        self.busy.emit(True)
        if doing:
            self.tell(doing)
        self._worker.submit(work).add_done_callback(lambda future: self._job_ended.emit(future, done))

    def write_file(self, path: Path, write: Callable[[], None]) -> None:
        self.in_background(f"Writing {path.name}…", write, lambda _: self.tell(f"Wrote {path}", "good"))

    def close(self) -> None:
        """Waits for a file that is being written."""
        self._closed = True
        self._worker.shutdown()

    def _finish_job(self, future: "Future[Any]", done: Callable[[Any], object]) -> None:
        self._jobs -= 1
        self.busy.emit(self._jobs > 0)
        if not self._closed:
            self.attempt(lambda: done(future.result()))


class Page(QWidget):
    """Refreshed only while it is in view."""

    title = ""
    roles: Roles = NEWSROOM

    def __init__(self, space: Workspace) -> None:
        super().__init__()
        self.space = space

    def refresh(self) -> None:
        raise NotImplementedError

    def act(self, text: str, keys: str, run: Callable[[], object], hint: str = "") -> QAction:
        """A command whose refusal goes to the message line."""
        return command(self, text, keys, lambda: self.space.attempt(run), hint)
