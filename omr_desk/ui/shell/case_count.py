"""Counts the editor's cases for the Review tab. On a busy day that takes many frames, so a thread does it."""

from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from omr_desk.assess.cases import cases_of
from omr_desk.desk.state.day import Day
from omr_desk.market.errors import DeskError
from omr_desk.market.language import speaking
from omr_desk.ui.workspace import Workspace

_REST_MS = 150


class CaseCount(QObject):
    """Only the pure calculation leaves the window's thread. Nothing is decided by this count."""

    counted = Signal(int)
    _ended = Signal(object, object)

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self._space, self._worker = space, ThreadPoolExecutor(max_workers=1)
        self._is_busy = self._is_stopped = False
        self._shown: Day | None = None
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._go_on)
        self._ended.connect(self._take, Qt.ConnectionType.QueuedConnection)

    def again(self) -> None:
        if not (self._rest.isActive() or self._is_stopped):
            self._rest.start()

    def stop(self) -> None:
        self._is_stopped = True
        self._rest.stop()
        self._worker.shutdown()

    def _go_on(self, tested: Day | None = None) -> None:
        """First the warnings, then their cases. Between the two, the store says which are still open."""
        try:
            day = self._space.day
            if self._is_busy or day is self._shown:
                return
            if day.is_frozen:
                self._show(day, 0)
                return
            assessment, items = day.assessment, day.open_items if day is tested else None
        except DeskError:
            return  # the page says so

        def work() -> int | None:
            with speaking(day.language):
                if items is None:
                    _ = assessment.findings
                    return None
                return len(cases_of(assessment, items))

        self._is_busy = True
        self._worker.submit(work).add_done_callback(lambda future: self._ended.emit(day, future))

    def _take(self, day: Day, future: "Future[Any]") -> None:
        self._is_busy = False
        if self._is_stopped:
            return
        if (count := future.result()) is None:
            self._go_on(day)
        else:
            self._show(day, count)
            self.again()  # the day may have changed meanwhile

    def _show(self, day: Day, count: int) -> None:
        self._shown = day
        self.counted.emit(count)
