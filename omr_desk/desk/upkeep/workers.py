"""Checks signed days in several processes at once. Each rests only on the store, so order is no matter."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from datetime import date
from functools import cache
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.signed_days import published_faults, recalculated_faults
from omr_desk.market.language import Language, language, speaking
from omr_desk.store.address import Store

_MOST = 6  # each takes some 100 MB, and on a shared store a connection
WORTH_STARTING = 10_000  # entries


class DayCheck(NamedTuple):
    desk: str
    day: date
    upto: int  # the end of the chain that is checked
    recalculate: bool

    def faults(self, ledger: Ledger) -> list[str]:
        check = recalculated_faults if self.recalculate else published_faults
        return check(ledger.at(self.desk), self.day, self.upto)


class Started:
    def __init__(self, futures: dict[DayCheck, "Future[list[str]]"]) -> None:
        self._futures = futures

    def faults(self, check: DayCheck, ledger: Ledger) -> list[str]:
        """What no worker has done is done here, so one that dies hides nothing."""
        if check in self._futures:
            with suppress(BrokenExecutor):
                return self._futures[check].result()
        return check.faults(ledger)


@contextmanager
def in_workers(store: Store, checks: Sequence[DayCheck]) -> Iterator[Started]:
    """Enter it with no connection open, which a forked process would inherit."""
    count = min(_processors(), _MOST, len(checks))
    futures: dict[DayCheck, Future[list[str]]] = {}
    pool = None
    if count > 1 and checks[0].upto >= WORTH_STARTING and (method := _start_method()):
        with suppress(OSError, NotImplementedError, BrokenExecutor):  # some systems allow no processes
            context = multiprocessing.get_context(method)
            pool = ProcessPoolExecutor(count, context, _begin)
            for check in checks:
                futures[check] = pool.submit(_work, store, check, language())
    try:
        yield Started(futures)
    finally:
        if pool:
            pool.shutdown(cancel_futures=True)


def _start_method() -> str | None:
    """Forking saves each worker its imports, but is safe only on Linux and without threads."""
    if sys.platform == "linux" and threading.active_count() == 1:
        return "fork"
    # A spawned worker runs the main script again, which someone else's script may not expect.
    script = Path(sys.argv[0])
    is_ours = script.stem == "omr-desk" or script.parts[-2:] == ("omr_desk", "__main__.py")
    return "spawn" if is_ours or getattr(sys, "frozen", False) else None


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _begin() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the parent, which then stops them
    threading.Thread(target=_end_with_parent, daemon=True).start()
    gc.freeze()
    gc.disable()  # `_work` collects once a day, when little is left


def _end_with_parent() -> None:
    """Or a parent that was killed would leave them holding the store open."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


@cache
def _ledger(store: Store) -> Ledger:
    return Ledger(store)


def _work(store: Store, check: DayCheck, spoken: Language) -> list[str]:
    with speaking(spoken):
        faults = check.faults(_ledger(store))
    gc.collect()
    return faults
