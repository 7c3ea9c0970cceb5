"""Reads the files that others put into a folder, once they are whole. It moves and changes none."""

import hashlib
import os
import re
import signal
import sys
import time
from collections.abc import Callable, Container, Iterator
from contextlib import suppress
from datetime import UTC, date, datetime
from pathlib import Path
from typing import BinaryIO, Literal

from omr_desk.market.clock import german
from omr_desk.market.language import tr
from omr_desk.transport.arrival import Arrival, Left
from omr_desk.transport.failures import TransportError

Shape = Literal["whole", "open-ended", "cut-off"]

# Seconds for which a file must have stood still. One that stays cut off is then shown, with its fault.
STILL: dict[Shape, float] = {"whole": 2, "open-ended": 60, "cut-off": 600}
# not translated: names that programs give their own files
_LITTER = re.compile(
    r"[.~].*|.*(~|\.(tmp|temp|part|partial|filepart|crdownload|download|swp|lock))|thumbs\.db|desktop\.ini",
    re.IGNORECASE | re.DOTALL,
)
_NO_WRITERS, _SHARING_VIOLATION = 0b101, 32  # FILE_SHARE_READ and FILE_SHARE_DELETE; Windows' error code


def new_files(
    folder: Path, since: date | None, seen: Container[str], limit: int, shape_of: Callable[[bytes], Shape]
) -> Iterator[Arrival | Left]:
    """The oldest first. `limit` is in bytes."""
    found = [
        (path, state)
        for path, state in _listed(folder)
        if _mark(path, state) not in seen and (since is None or _moment(state).date() >= since)
    ]
    youngest = min((time.time() - max(s.st_mtime, s.st_ctime) for _, s in found), default=STILL["whole"])
    time.sleep(max(STILL["whole"] - max(youngest, 0), 0))
    for path, state in sorted(found, key=lambda each: (each[1].st_mtime, each[0])):
        name = os.fsencode(path.name).decode(errors="replace")
        if state.st_size > limit:
            why = tr("{name} is larger than {limit} MB. Split it.", name=name, limit=limit // 10**6)
            yield Left(why, is_fault=True)
            continue
        try:
            data = _finished(path, state, shape_of)
        except FileNotFoundError:
            continue  # renamed, so it is found next time
        except OSError as error:
            why = tr("{name} cannot be read: {why}.", name=name, why=error.strerror or error)
            yield Left(why, is_fault=True)
            continue
        if data is None:
            yield Left(tr("{name} seems to be still being written, and waits.", name=name), is_fault=False)
        else:
            yield Arrival(_mark(path, state), name, data, _moment(state))


def _listed(folder: Path) -> list[tuple[Path, os.stat_result]]:
    found = []
    try:
        for path in folder.iterdir():
            with suppress(FileNotFoundError):
                if not _LITTER.fullmatch(path.name) and path.is_file():
                    found.append((path, path.stat()))
    except OSError as error:
        raise TransportError(
            tr("The folder {folder} cannot be read: {why}.", folder=folder, why=error.strerror or error)
        ) from None
    return found


def _finished(path: Path, state: os.stat_result, shape_of: Callable[[bytes], Shape]) -> bytes | None:
    if _is_held(path):
        return None
    with path.open("rb") as file:
        if _has_writer(file):
            return None
        data = file.read(state.st_size + 1)
    if len(data) != state.st_size or _mark(path, path.stat()) != _mark(path, state):
        return None
    shape = shape_of(data)
    # A copy may bear its original's time from the start.
    changed = state.st_ctime if shape == "cut-off" and sys.platform != "win32" else state.st_mtime
    return data if shape == "whole" or abs(time.time() - changed) >= STILL[shape] else None


def _is_held(path: Path) -> bool:
    """Windows does not let a file be opened for readers only while a program is writing or copying it."""
    if sys.platform == "win32":
        import _winapi as win

        try:
            win.CloseHandle(
                win.CreateFile(str(path), win.GENERIC_READ, _NO_WRITERS, 0, win.OPEN_EXISTING, 0, 0)
            )
        except OSError as error:
            return error.winerror == _SHARING_VIOLATION
    return False


def _has_writer(file: BinaryIO) -> bool:
    """Linux grants no lease on a file that is open for writing. It says so only to the file's owner."""
    if sys.platform != "linux":
        return False
    import fcntl

    try:
        # Whoever opens the file meanwhile causes a signal, and the usual one would end the program.
        fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
        fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
        fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_UNLCK)
    except OSError as error:
        # A network drive may refuse every lease in the same way.
        return isinstance(error, BlockingIOError) and _is_local(file)
    return False


def _is_local(file: BinaryIO) -> bool:
    device = os.fstat(file.fileno()).st_dev
    try:
        mounts = Path("/proc/self/mountinfo").read_text("utf-8", "replace").splitlines()
    except OSError:
        return False
    own = f"{os.major(device)}:{os.minor(device)}"
    return not any(line.split()[2] == own and re.search(" - (nfs|cifs|smb|fuse|9p)", line) for line in mounts)


def _mark(path: Path, state: os.stat_result) -> str:
    facts = b"%b %d %d" % (os.fsencode(path.name), state.st_size, state.st_mtime_ns)
    return hashlib.sha256(facts).hexdigest()[:32]


def _moment(state: os.stat_result) -> datetime:
    """A file that has lost its time may be of 1601, which Windows cannot convert."""
    return german(datetime.fromtimestamp(max(int(state.st_mtime), 0), UTC))
