"""The slow parts of an import. They run on the worker, with a connection of their own."""

import hashlib
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions.receiving.amending import Amending
from omr_desk.desk.actions.receiving.importing import Imported, Outlook, import_read, outlook
from omr_desk.desk.actions.reports import remember
from omr_desk.desk.files.mappings import Recalled, read_recalling
from omr_desk.desk.files.opened import Opened
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import AS_IT_IS, Instructions
from omr_desk.intake.readers.kinds import Readers, readers, recognise
from omr_desk.intake.tables.reading import Reader
from omr_desk.market.errors import BadInputError, DeskError
from omr_desk.market.language import at_most, display, tr
from omr_desk.market.progress import Progress
from omr_desk.store.entry import OutOfReachError
from omr_desk.ui.workspace import Workspace

T = TypeVar("T")


class Wish(NamedTuple):
    """All that the user has said about a document."""

    kind: str = ""  # empty until it is recognised
    told: Instructions = AS_IT_IS
    further: frozenset[int] = frozenset()  # the data rows that are no change of an earlier deal


class Examined(NamedTuple):
    wish: Wish
    reader: Reader[Any]
    read: Recalled
    outlook: Outlook
    further: frozenset[int] = frozenset()  # by index into the rows read

    @property
    def amending(self) -> Amending:
        """No more is done than the preview has shown."""
        if self.outlook.reopenings:
            return "correct"
        return "apply" if any(fate.is_amendment for fate in self.outlook.fates) else "refuse"


# By the digest of a file, so that Esc for a phone call, Cancel or a refusal costs no mending.
_WISHES: WeakKeyDictionary[Workspace, dict[bytes, Wish]] = WeakKeyDictionary()


def kinds_of(desk: Desk) -> Readers:
    register = desk.ledger.register
    return readers(register.latest_rulebook(), register.calendar)


def examine(
    space: Workspace, document: Document, wish: Wish, expected: str, progress: Progress, item: Opened | None
) -> Examined:
    """An inbox `item` has been recognised already, may hold several kinds, and adds its sender and time."""
    with space.desk.elsewhere() as desk:
        kinds, wishes, digest = kinds_of(desk), _WISHES.setdefault(space, {}), b""
        with suppress(BadInputError):  # the reading says why the file cannot be had
            digest = hashlib.sha256(document.data).digest()
        if item:
            digest = f"{item.item.id} {expected}".encode()
        if not wish.kind:
            wish = wishes.get(digest) or Wish(expected if item else recognise(document, kinds, expected))
        if digest:
            wishes[digest] = wish
        reader = kinds[wish.kind]()
        told = replace(wish.told, given={**item.told(reader).given, **wish.told.given}) if item else wish.told
        read = read_recalling(desk.ledger.register, document, reader, told, progress=progress)
        read = item.stamped(read) if item else read
        further = frozenset(n for n, number in enumerate(read.reading.numbers) if number in wish.further)
        return Examined(wish, reader, read, outlook(desk, read.reading, further), further)


class _GiveWay(Exception):
    """The window wants to write."""


def store(space: Workspace, examined: Examined, keep_late: bool) -> None:
    def act(desk: Desk, progress: Progress) -> list[Imported]:
        return [import_read(desk, examined.read, keep_late, progress, examined.amending, examined.further)]

    run_import(space, examined.read.reading.name, act, partial(tell_imported, space))


def run_import(
    space: Workspace, name: str, act: Callable[[Desk, Progress], T], done: Callable[[T, bool], object]
) -> None:
    """A deal goes before a file: when the window wants the lock, the import rolls back and starts again.

    `done` also learns whether there is a step to undo.
    """
    writing, shown = space.ledger.writing, space.date

    def work(progress: Progress) -> tuple[T, Desk]:
        def watch(done: int, total: int) -> None:
            progress(done, total)
            if writing.is_set():
                raise _GiveWay

        time.sleep(0.05)  # the pages come back into view now, and would paint slowly beside this thread
        with space.desk.elsewhere() as desk:
            while True:
                with suppress(_GiveWay):
                    result = act(desk, watch)
                    break
                while writing.is_set():
                    time.sleep(0.01)
            with suppress(DeskError):  # it is stored, and the window will say what keeps it from reading
                _ = desk.day(shown).warnings  # calculated here, or the window would stand still for it
            return result, desk

    def finish(ended: tuple[T, Desk]) -> None:
        result, worker = ended
        with suppress(OutOfReachError):
            space.ledger.take_from(worker.ledger)
        for step in worker.undo_steps:
            remember(space.desk, step)
        done(result, bool(worker.undo_steps))

    space.with_progress(tr("Importing {name}…", name=name), work, finish, brings_news=True)


def tell_imported(
    space: Workspace, parts: Sequence[Imported], can_undo: bool, more: Sequence[str] = ()
) -> None:
    said = list(map(str, parts))
    if can_undo:
        said.append(tr("Ctrl+Z takes the import back."))
    reopened = [its for each in parts for its in each.reopened]
    said += [
        tr("A source's correction of {day} is open. Submit that day again.", day=each.day)
        for each in reopened
    ]
    if others := sorted({day for each in parts for day in each.days} - {space.date}):
        days = ", ".join(at_most([display(day, "%d.%m.%Y") for day in others], 6))
        said.append(tr("Other trade days in the file: {days}.", days=days))
    notes = dict.fromkeys([*more, *(note for each in parts for note in each.notes)])
    space.tell(" ".join([*said, *notes]), "warn" if reopened else "good")
