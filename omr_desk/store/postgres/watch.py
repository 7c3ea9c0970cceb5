"""Listens to the server on a thread of its own, so that a window never has to wait for news."""

from collections.abc import Callable
from contextlib import closing
from datetime import timedelta
from math import inf
from threading import Event, Lock, Thread
from time import monotonic

import psycopg

from omr_desk.store.address import Address
from omr_desk.store.entry import LoginRefusedError, OutOfReachError
from omr_desk.store.postgres.connection import SERVER_TIME, connect
from omr_desk.store.postgres.schema import CHANNEL, WRITE_LOCK

BEAT_SECONDS = 0.25
SILENCE_SECONDS = 1.5
RETRY_SECONDS = 0.5


class Watch:
    def __init__(
        self, address: Address, wake: Callable[[], object], set_lead: Callable[[timedelta], object]
    ) -> None:
        """`wake` is called on the watching thread, after news or a change of state."""
        self.is_lost = False
        self.refusal = ""  # why it has given up
        self.lost_at = -inf  # when that last began, by the monotonic clock
        self.is_free = True  # no desk held the write lock at the last beat
        self.news = Event()
        self._address, self._wake, self._set_lead = address, wake, set_lead
        self._stopped, self._waking = Event(), Lock()
        Thread(target=self._run, name="store watch", daemon=True).start()

    def stop(self) -> None:
        """There is no call to `wake` after this. The thread ends in its own time."""
        with self._waking:
            self._stopped.set()
            self.is_lost = False  # it can no longer say when the server is back

    def give_up(self, refusal: LoginRefusedError) -> None:
        """Whichever connection met it first: a refused password is not tried again."""
        self.refusal = str(refusal)
        self._tell(is_lost=True)

    def _run(self) -> None:
        while not (self._stopped.is_set() or self.refusal):
            try:
                self._listen()
            except LoginRefusedError as error:
                self.give_up(error)
            except (psycopg.Error, OutOfReachError):
                if not self.is_lost:
                    self._tell(is_lost=True)
                self._stopped.wait(RETRY_SECONDS)

    def _listen(self) -> None:
        with closing(connect(self._address, lambda silence: silence > SILENCE_SECONDS)) as connection:
            connection.execute(f"LISTEN {CHANNEL}")
            heard = True  # what was written before we listened
            while not (self._stopped.is_set() or self.refusal):
                if heard:
                    self._tell(is_lost=False)
                (self.is_free,), lead = connection.ask(
                    f"SELECT {SERVER_TIME}, pg_try_advisory_xact_lock_shared({WRITE_LOCK})"
                )
                self._set_lead(lead)
                heard = bool(list(connection.notifies(timeout=BEAT_SECONDS, stop_after=1)))

    def _tell(self, is_lost: bool) -> None:
        with self._waking:
            if self._stopped.is_set():
                return
            if is_lost:
                self.lost_at = monotonic()
            self.is_lost = is_lost or bool(self.refusal)
            self.news.set()
            self._wake()
