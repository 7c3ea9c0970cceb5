"""Opens a kept mail or file in the program that the system has for it."""

import stat
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from omr_desk.desk.state.inbox import Item, items_behind
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr
from omr_desk.market.report import Report
from omr_desk.ui.widgets import Reader
from omr_desk.ui.widgets.links import open_outside
from omr_desk.ui.workspace import Workspace


def open_original(space: Workspace, item: Item) -> None:
    from omr_desk.desk.views.originals import original_of  # not needed to start the window

    name, data = original_of(space.desk, item)
    try:
        path = Path(mkdtemp(dir=_copies().name), name)
        path.write_bytes(data)
        path.chmod(stat.S_IREAD)
    except OSError as error:
        raise RefusedError(tr("Cannot write {path}: {why}.", path=name, why=error.strerror)) from None
    open_outside(path, tr("No program here opens it. There is a copy at {path}.", path=path))


def open_behind(space: Workspace, report: Report) -> None:
    """The last that brought the report, or a change to it."""
    if not (items := items_behind(space.ledger, report.id)):
        raise RefusedError(tr("{label} did not come through the inbox.", label=report.label))
    open_original(space, items[-1])


def link_originals(reader: Reader, space: Workspace, report: Report) -> None:
    for item in items_behind(space.ledger, report.id):
        text = tr("Original: “{title}”, {moment:%d %b %H:%M}", title=item.title, moment=item.arrived)
        reader.link(text, partial(space.attempt, partial(open_original, space, item)))


@cache
def _copies() -> TemporaryDirectory[str]:
    """Only this user can read it, and it is removed when the program ends."""
    return TemporaryDirectory(prefix="omr-desk-", ignore_cleanup_errors=True)
