"""Every shortcut, read from the actions themselves, so that the sheet cannot go stale."""

from collections.abc import Iterable

from PySide6.QtCore import QSize
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QMenu, QMenuBar, QWidget

from omr_desk.market.language import tr
from omr_desk.ui.shell.tabs import Pages
from omr_desk.ui.widgets import STRETCH, Reader, column, command, key_name, key_names, row

Keys = list[tuple[str, str]]  # what to press, and what it does


class HelpSheet(QDialog):
    """It blocks nothing, and may stay open beside the desk."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Keys and shortcuts"))
        self.here = Reader(tr("On this page"))
        self.everywhere = Reader(tr("On every page"))
        self.elsewhere = Reader(tr("On other pages"))
        close = command(self, tr("Close"), "Esc|F1", self.close)
        self.setLayout(column(row(self.here, self.everywhere, self.elsewhere), row(STRETCH, close)))
        self.resize(QSize(1280, 800).boundedTo(self.screen().availableSize() * 0.92))

    def show_keys(self, menus: QMenuBar, pages: Pages, front: QWidget) -> None:
        if front is not pages[pages.key]:  # it is covered
            _write(self.here, tr("On this page"), _listed(front.findChildren(QAction)))
        of_pages = {key: page.findChildren(QAction) for key, page in pages.items()}
        for key, actions in of_pages.items():
            page = pages[key]
            reader = self.here if page is front else self.elsewhere
            _write(reader, pages.title(key), _listed(actions))
            for title, keys in page.more_keys().items():
                _write(reader, title, keys)
        local = {action for actions in of_pages.values() for action in actions}
        for menu in menus.findChildren(QMenu):
            _write(
                self.everywhere,
                menu.title().replace("&", ""),
                _listed(a for a in menu.actions() if a not in local),
            )
        in_forms = [
            (key_names("Enter"), tr("Confirm")),
            (key_names("Tab"), tr("Next field")),
            (key_names("Esc"), tr("Close the form")),
        ]
        _write(self.everywhere, tr("In a form"), in_forms)
        for reader in (self.here, self.everywhere, self.elsewhere):
            reader.present()
        self.show()
        self.raise_()
        self.activateWindow()


def _listed(actions: Iterable[QAction]) -> Keys:
    return [
        (", ".join(dict.fromkeys(map(key_name, a.shortcuts()))), _meaning(a))
        for a in actions
        if a.isVisible() and a.shortcuts() and a.isVisible()
    ]


def _meaning(action: QAction) -> str:
    return action.text() if action.toolTip() == action.text() else f"{action.text()}: {action.toolTip()}"


def _write(reader: Reader, title: str, keys: Keys) -> None:
    if keys:
        reader.head(title)
        reader.terms(keys)
