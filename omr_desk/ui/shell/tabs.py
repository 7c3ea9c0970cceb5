"""The pages that a person may see, by key. Each is built when it is first asked for."""

from collections.abc import Iterator, Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabBar, QTabWidget

from omr_desk.market.language import tr, translated
from omr_desk.ui.shell.page_list import Tab, tabs_of
from omr_desk.ui.widgets import Label, column, key_names, panel
from omr_desk.ui.workspace import Page, Workspace


class Pages(Mapping[str, Page]):
    def __init__(self, space: Workspace) -> None:
        self._space = space
        self._kinds = tabs_of(space.desk)
        self._keys = _tab_order(self._kinds)
        self._slots = {key: column() for key in self._kinds}
        self._counts: dict[str, Label] = {}
        self.built: dict[str, Page] = {}
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.setAccessibleName(tr("Pages"))
        self.tabs.tabBar().setAccessibleName(tr("Pages"))
        self.tabs.tabBar().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tabs.tabBar().setDrawBase(False)
        for key in self._keys:
            index = self.tabs.addTab(panel(self._slots[key]), self.title(key))
            self.tabs.setTabToolTip(index, key_names(self.shortcut(key)))

    def __getitem__(self, key: str) -> Page:
        if key not in self.built:
            self.built[key] = self._kinds[key].build(self._space)
            self._slots[key].addWidget(self.built[key])
            self.built[key].show()  # now, so that it can take the focus before the next key comes
        return self.built[key]

    def __contains__(self, key: object) -> bool:
        return key in self._kinds

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)

    @property
    def key(self) -> str:
        """Of the page in view."""
        return self._keys[self.tabs.currentIndex()]

    def title(self, key: str) -> str:
        return translated(self._kinds[key].title)

    def shortcut(self, key: str) -> str:
        """By the order in which the pages were given, so that a moved tab keeps its key."""
        number = list(self._kinds).index(key) + 1
        return f"Ctrl+{number % 10}" if number <= 10 else self._kinds[key].keys

    def turn_to(self, key: str) -> None:
        self.tabs.setCurrentIndex(self._keys.index(key))

    def show_count(self, key: str, count: int) -> None:
        """In a label of fixed size: a new text on the tab would lay out and paint the whole window again."""
        bar, index, side = self.tabs.tabBar(), self._keys.index(key), QTabBar.ButtonPosition.RightSide
        text = f"({count})" if count else ""
        label = self._counts.get(key)
        if len(text) == len(label.text() if label else ""):
            if label:
                label.say(text)
            return
        self._counts[key] = new = Label(text, "warn")
        new.setContentsMargins(0, 0, 12 if text else 0, 2)  # nearer to its own tab than to the next
        new.setFixedSize(new.sizeHint())
        bar.setTabButton(index, side, new)
        if label:
            label.deleteLater()

    def typing(self) -> dict[str, object]:
        return {key: typed for key, page in self.built.items() if (typed := page.typing()) is not None}

    def resume(self, typing: Mapping[str, object]) -> None:
        for key, typed in typing.items():
            if key in self:
                self[key].resume(typed)


def _tab_order(kinds: Mapping[str, Tab]) -> list[str]:
    keys = [key for key, kind in kinds.items() if kind.beside not in kinds]
    for key, kind in reversed(list(kinds.items())):
        if kind.beside in kinds:
            keys.insert(keys.index(kind.beside) + 1, key)
    return keys
