"""What all pages share: who is at the desk, which day is open, and how to act and speak."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from omr_desk.desk.access.session import ANYONE, Desk, Roles
from omr_desk.desk.state.day import Day, open_day
from omr_desk.desk.state.inbox import Collected
from omr_desk.desk.upkeep.sync import Link
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.market.progress import Progress
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import command
from omr_desk.ui.widgets.form import Answers, Field, Form

T = TypeVar("T")
_CHORES = ThreadPoolExecutor(max_workers=1)  # they outlast a switch of user


class CancelledError(Exception):
    """No DeskError, so that work which collects those lets it pass."""


@dataclass(eq=False)
class Job:
    done: Callable[[Any], object]
    stopped: Callable[[], object] | None = None
    can_cancel: bool = False
    brings_news: bool = False  # it hands its entries to the window, which need not look for any meanwhile
    cancelled: bool = False
    progress: tuple[int, int] = (0, 0)

    def report(self, done: int, total: int) -> None:
        if self.cancelled:
            raise CancelledError
        self.progress = done, total


class Workspace(QObject):
    changed = Signal()
    told = Signal(str, str)
    announced = Signal(str)  # what others see elsewhere on the screen, for a screen reader
    asked = Signal(QWidget)
    covered = Signal(QWidget)
    busy = Signal(bool)
    call_wanted = Signal(str, str)  # a company, and the contact there
    review_wanted = Signal(str)  # a report's id
    sending_wanted = Signal()  # something has been published
    collecting_wanted = Signal()  # now, and also where a password was refused
    woken = Signal()  # from another thread: a shared store has news
    _job_ended = Signal(object, object)

    def __init__(self, desk: Desk, parent: QObject) -> None:
        super().__init__(parent)
        self.desk = desk
        self.ledger = desk.ledger
        self.date: date = self.ledger.register.calendar.latest(self.ledger.today())
        self.link = Link(self.ledger, self.woken.emit)
        self.jobs: list[Job] = []
        self.collected: dict[str, Collected] = {}  # the last look into each of the inbox's places
        self.tone: Tone = "text"  # of the last message
        self._closed = False
        self._worker = ThreadPoolExecutor(max_workers=1)
        self._job_ended.connect(self._finish_job, Qt.ConnectionType.QueuedConnection)

    @property
    def day(self) -> Day:
        return open_day(self.ledger, self.date)

    def tell(self, text: str, tone: Tone = "text") -> None:
        self.tone = tone
        self.told.emit(text, tone)

    def forget_error(self) -> None:
        if self.tone == "bad":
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

    def cover(self, widget: QWidget) -> None:
        """Shows `widget` in place of the pages until it emits `finished`, and then deletes it."""
        self.covered.emit(widget)

    def in_background(self, doing: str, work: Callable[[], T], done: Callable[[T], object]) -> None:
        """`work` runs on another thread, so it must not touch this one's ledger or any widget."""
        self._start(doing, work, Job(done), self._worker)

    def alongside(self, work: Callable[[], T], done: Callable[[T], object]) -> None:
        """For the desk's own long chores, behind which nothing that a person asks for should wait."""
        self._start("", work, Job(done), _CHORES)

    def with_progress(
        self,
        doing: str,
        work: Callable[[Progress], T],
        done: Callable[[T], object],
        stopped: Callable[[], object] | None = None,
        brings_news: bool = False,
    ) -> None:
        """As `in_background`, for work that reports how far it is. After Cancel, its next report raises.

        `stopped` is called in place of `done` if the work is cancelled or fails.
        """
        job = Job(done, stopped, can_cancel=True, brings_news=brings_news)

        def run() -> T:
            job.report(0, 0)  # it may have been cancelled while it waited its turn
            return work(job.report)

        self._start(doing, run, job, self._worker)

    def cancel(self) -> None:
        for job in self.jobs:
            job.cancelled = job.can_cancel

    def may_stop(self) -> bool:
        """Closing would cancel an import in silence, so it is for the person to wait or to cancel."""
        if running := any(job.can_cancel and not job.cancelled for job in self.jobs):
            self.tell(tr("Work is still under way. Wait for it, or cancel it first."), "warn")
        return not running

    def write_file(self, path: Path, write: Callable[[], None]) -> None:
        self.in_background(
            tr("Writing {name}…", name=path.name),
            write,
            lambda _: self.tell(tr("Wrote {path}", path=path), "good"),
        )

    def close(self) -> None:
        """Cancels what can be, and waits for a file that is being written."""
        self.link.close()
        self._closed = True
        self.cancel()
        self._worker.shutdown()

    @staticmethod
    def finish_chores() -> None:
        _CHORES.submit(lambda: None).result()

    def _start(self, doing: str, work: Callable[[], object], job: Job, worker: ThreadPoolExecutor) -> None:
        if self._closed:  # a box that loses the focus as the window closes may still ask
            return
        self.jobs.append(job)
        self.busy.emit(True)
        if doing:
            self.tell(doing)
        worker.submit(work).add_done_callback(
            lambda future: None if self._closed else self._job_ended.emit(future, job)
        )

    def _finish_job(self, future: "Future[Any]", job: Job) -> None:
        self.jobs.remove(job)
        if self._closed:
            return
        try:
            if future.exception() and job.stopped:
                job.stopped()
            self.attempt(lambda: job.done(future.result()))
        except CancelledError:
            self.tell(tr("Cancelled."), "warn")
        finally:
            self.busy.emit(bool(self.jobs))


class Page(QWidget):
    """Refreshed only while it is in view."""

    def __init__(self, space: Workspace) -> None:
        super().__init__()
        self.space = space

    def refresh(self) -> None:
        raise NotImplementedError

    def typing(self) -> object:
        """What is typed here and not stored. When the view is rebuilt, the new page gets it in `resume`."""
        return None

    def resume(self, typing: Any) -> None:
        raise NotImplementedError

    def more_keys(self) -> dict[str, list[tuple[str, str]]]:
        """For the help sheet, by heading: what to press or type that is no action, and what it does."""
        return {}

    def act(
        self, text: str, keys: str, run: Callable[[], object], hint: str = "", needs: Roles = ANYONE
    ) -> QAction:
        """A command whose refusal goes to the message line. It is not shown to those who may not use it."""
        action = command(self, text, keys, lambda: self.space.attempt(run), hint)
        action.setVisible(self.space.desk.has_role(needs))
        return action
