"""Files and tables that are chosen, dropped or pasted."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent, QGuiApplication
from PySide6.QtWidgets import QWidget

from omr_desk.desk.access.session import NEWSROOM
from omr_desk.intake.formats.document import Document
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, tr
from omr_desk.ui.workspace import Workspace


def import_paths(space: Workspace, paths: Sequence[Path], expected: str = "reports") -> None:
    _preview(space, [Document(path) for path in paths], expected)


def import_pasted(space: Workspace) -> bool:
    """For Ctrl+V in a grid. False, and nothing done, unless files or a table with a header were copied."""
    from omr_desk.intake.readers.kinds import has_header  # not needed to start the window
    from omr_desk.ui.pages.importing.work import kinds_of

    clipboard = QGuiApplication.clipboard()
    if not (_paths(clipboard.mimeData()) or has_header(clipboard.text(), kinds_of(space.desk))):
        return False
    import_clipboard(space)
    return True


def import_clipboard(space: Workspace) -> None:
    clipboard = QGuiApplication.clipboard()
    if paths := _paths(clipboard.mimeData()):
        import_paths(space, paths)
    elif text := clipboard.text():
        _preview(space, [Document(text)], "reports")
    else:
        raise BadInputError(tr("The clipboard holds no table and no file. Copy one first."))


def accept_drops(space: Workspace, view: QWidget) -> None:
    view.setAcceptDrops(True)
    view.installEventFilter(_Drops(space, view))


class _Drops(QObject):
    """Watches the native window, or a text box under the pointer would take the file's name as typing."""

    def __init__(self, space: Workspace, view: QWidget) -> None:
        super().__init__(view)
        self._space, self._view = space, view

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QDropEvent):
            return self._take(event)
        if event.type() == QEvent.Type.Show and isinstance(watched, QWidget):
            watched.window().windowHandle().installEventFilter(self)
        return False

    def _take(self, event: QDropEvent) -> bool:
        paths = _paths(event.mimeData())
        if not (paths and self._view.isVisible()):
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # a move would have the sender delete its file
        event.accept()
        if event.type() == QEvent.Type.Drop:
            # Later, so that the program that it was dragged from is not kept waiting.
            QTimer.singleShot(0, self, lambda: self._open(paths))
        return True

    def _open(self, paths: list[Path]) -> None:
        self._view.activateWindow()
        self._space.attempt(lambda: import_paths(self._space, paths))


def _paths(data: QMimeData | None) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()] if data else []


def _preview(space: Workspace, documents: Sequence[Document], expected: str) -> None:
    """Opens at once, on the user's own key: one that opened after the reading would take a deal's typing."""
    from omr_desk.ui.pages.importing.preview import Preview  # not needed to start the window

    space.desk.require(NEWSROOM, phrase("import files"))
    if documents:
        preview = Preview(space, documents[0], expected, waiting=len(documents) - 1)
        preview.next_wanted.connect(lambda: _preview(space, documents[1:], expected))
        space.tell("")
        space.cover(preview)
