"""Looks into the inbox's places, on a thread of its own, so that the window never waits for a server."""

from concurrent.futures import Future
from threading import Event, Thread

from PySide6.QtCore import QObject, QTimer

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.desk.state.inbox import Collected
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.ui.workspace import Workspace

LOOK_EVERY = 30_000  # milliseconds
Round = Future[dict[str, Collected]]


class Collector(QObject):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self._space = space
        self._round: Round | None = None
        self._stopped = Event()
        self._is_wanted = self._is_asked = False  # by a key: the next round, and this one
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._step)
        self._timer.start(0)
        space.collecting_wanted.connect(self._want)

    def stop(self) -> None:
        self._timer.stop()
        self._stopped.set()

    def _want(self) -> None:
        self._is_wanted = True
        self._step()

    def _step(self) -> None:
        space = self._space
        if self._round is None:
            if space.ledger.register.inbox_places and space.link.is_up and space.desk.has_role(NEWSROOM):
                self._start()
            self._timer.start(50 if self._round else LOOK_EVERY)
        elif self._round.done():
            round_, self._round = self._round, None
            self._timer.start(0 if self._is_wanted else LOOK_EVERY)
            self._finish(round_)
        else:
            self._timer.start(50)

    def _start(self) -> None:
        self._is_asked, self._is_wanted, self._round = self._is_wanted, False, Future()
        # A refused password is tried again only by a key, or the server would lock the account.
        but = {
            place for place, its in self._space.collected.items() if its.is_locked_out and not self._is_asked
        }
        # A daemon, so that closing waits for no silent server. Each item is stored whole or not at all.
        Thread(target=_collect, args=(self._space.desk, but, self._stopped, self._round), daemon=True).start()

    def _finish(self, round_: Round) -> None:
        """Unasked, it speaks only of a fault that is new. The tab counts what has come."""
        space = self._space
        try:
            found, before = round_.result(), space.collected
            space.collected = before | found
            if any(each.new for each in found.values()):
                space.ledger.catch_up()
        except DeskError as error:  # the store is out of reach, which the window says anyway
            if self._is_asked:
                space.tell(str(error), "bad")
            return
        space.changed.emit()
        known = [] if self._is_asked else [fault for each in before.values() for fault in each.faults]
        faults = [fault for each in found.values() for fault in each.faults if fault not in known]
        said = [tr("New in the inbox: {count}.", count=sum(each.new for each in found.values()))]
        if self._is_asked:
            unfinished = [line for each in found.values() for line in each.unfinished]
            space.tell(" ".join(said + faults[:1] + unfinished[:1]), "warn" if faults else "good")
        elif faults:
            space.tell(tr("Inbox: {fault}", fault=faults[0]), "warn")


def _collect(desk: Desk, but: set[str], stopped: Event, round_: Round) -> None:
    try:
        from omr_desk.desk.upkeep.collecting import collect  # not needed to start the window

        with desk.elsewhere() as own:
            found = collect(own, but, stopped.is_set)
    except Exception as error:  # raised again on the window's thread
        round_.set_exception(error)
    else:
        round_.set_result(found)
