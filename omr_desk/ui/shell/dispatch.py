"""Sends what is published, on a thread of its own, so that the window never waits for a server."""

from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from queue import SimpleQueue

from PySide6.QtCore import QObject, QTimer, Signal

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.upkeep.courier import Result, due_orders, send_due
from omr_desk.market.errors import DeskError
from omr_desk.market.language import retranslated, tr
from omr_desk.store.deliveries import orders
from omr_desk.store.opening import open_store
from omr_desk.ui.workspace import Workspace

LOOK_EVERY = 15_000  # milliseconds
_SENDER = ThreadPoolExecutor(max_workers=1)  # a round outlasts its window


def finish_sending() -> None:
    _SENDER.submit(lambda: None).result()


class Dispatch(QObject):
    counted = Signal(int)  # the deliveries that have failed, and wait

    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self._space = space
        self._round: Future[int] | None = None
        self._news: SimpleQueue[Result] = SimpleQueue()
        self._results: list[Result] = []
        self._is_wanted = self._is_asked = False  # by a key: the next round, and this one
        self._failing = 0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._step)
        self._timer.start(0)
        space.sending_wanted.connect(self._want)

    def stop(self) -> None:
        self._timer.stop()
        if self._is_wanted:
            _SENDER.submit(_send, self._space.desk, self._news)

    def _want(self) -> None:
        self._is_wanted = self._is_asked = True  # a round that is under way may take the new orders too
        self._step()

    def _step(self) -> None:
        space = self._space
        if self._round:
            self._collect(self._round)
        elif space.ledger.register.outlets.names and space.link.is_up and space.desk.has_role(NEWSROOM):
            self._is_asked, self._is_wanted = self._is_wanted, False
            self._round = _SENDER.submit(_send, space.desk, self._news)
            self._timer.start(50)
        else:
            self._timer.start(LOOK_EVERY)

    def _collect(self, round_: "Future[int]") -> None:
        is_done, has_news = round_.done(), not self._news.empty()
        self._timer.start(LOOK_EVERY if is_done and not self._is_wanted else 50)
        while not self._news.empty():
            self._results.append(self._news.get())
        if is_done:
            self._round, results, self._results = None, self._results, []
            try:
                failing = round_.result()
            except DeskError as error:  # the store is out of reach, which the window says anyway
                if self._is_asked:
                    self._space.tell(str(error), "bad")
                return
            has_news, self._failing = has_news or failing != self._failing, failing
            self.counted.emit(failing)
            self._report(results)
        if has_news:
            self._space.changed.emit()

    def _report(self, results: list[Result]) -> None:
        """A retry that fails again says nothing new."""
        failed = [result for result in results if result.cause]
        sent = tr("Deliveries made: {count}.", count=len(results) - len(failed))
        if failed and self._is_asked:
            names = ", ".join(dict.fromkeys(result.subscriber for result in failed))
            lacking = tr("Not yet to {names}; the desk keeps trying.", names=names)
            self._space.tell(f"{sent} {lacking} {retranslated(failed[0].cause)}", "warn")
        elif len(results) > len(failed):
            self._space.tell(sent, "good")


def _send(desk: Desk, news: "SimpleQueue[Result]") -> int:
    """Most looks find nothing, and so do not read the journal."""
    with closing(open_store(desk.ledger.database.path)) as database:
        if due_orders(orders(database), desk.ledger.now()):
            with desk.elsewhere() as own:
                for result in send_due(own):
                    news.put(result)
        return sum(bool(order.cause) for order in orders(database))
