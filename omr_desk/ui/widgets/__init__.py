"""Small building blocks. Each shows users' text as text, never as markup."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from html import escape
from pathlib import Path

from PySide6.QtCore import QDate, QEvent, QLocale, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import (
    QAccessible,
    QAccessibleAnnouncementEvent,
    QAction,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import (
    QBoxLayout,
    QDateEdit,
    QFileDialog,
    QLabel,
    QLayout,
    QSizePolicy,
    QSplitter,
    QTextBrowser,
    QToolButton,
    QWidget,
)

from omr_desk.market.language import tr
from omr_desk.ui.preferences import recall, recall_state, remember, remember_state
from omr_desk.ui.theme import Tone, colour

LATER_MS = 50  # what a key press should not wait for comes this much later, once it is painted
STRETCH = None


class Label(QLabel):
    def __init__(self, text: str = "", tone: Tone = "text", size: float = 1.0, wrap: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        if size != 1.0:
            font = self.font()
            font.setPointSizeF(font.pointSizeF() * size)
            font.setBold(True)
            self.setFont(font)
        self.say(text, tone)

    def say(self, text: str, tone: Tone | None = None) -> None:
        self.setText(text)
        if self.accessibleName():  # which is read in place of the text
            self.setAccessibleDescription(text)
        if tone and tone != self.property("tone"):
            self.setProperty("tone", tone)
            if self.testAttribute(Qt.WidgetAttribute.WA_WState_Polished):
                self.style().polish(self)


class ShortLabel(Label):
    """Takes the room that there is, and ends in … where that is too little."""

    def minimumSizeHint(self) -> QSize:
        return QSize(1, super().minimumSizeHint().height())

    def say(self, text: str, tone: Tone | None = None) -> None:
        super().say(text, tone)
        self.setToolTip(tip(text))

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), text)


class Insulated(QWidget):
    """Holds a widget outside any layout, so that its changing texts do not repaint the whole window."""

    def __init__(self, inner: QWidget) -> None:
        super().__init__()
        self._inner = inner
        inner.setParent(self)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return self._inner.sizeHint()

    def event(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.LayoutRequest:
            return super().event(event)
        if (least := self._inner.minimumSizeHint()).width() > self.minimumWidth():
            self.setMinimumSize(least)
        return True

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._inner.resize(self.size())


def announce(widget: QWidget, text: str) -> None:
    """For a screen reader, which says nothing of a change that is not at the focus."""
    if text:
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(widget, text))


def heading(text: str = "") -> Label:
    return Label(text, size=1.05)


def tip(text: str) -> str:
    return f"<qt>{escape(text)}</qt>".replace("\n", "<br>") if text else ""


class Reader(QTextBrowser):
    """Headings, lines and small tables, gathered and then shown at once."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setOpenLinks(False)
        self._parts: list[str] = []
        self._shown = ""
        self._gathered: list[Callable[[], object]] = []
        self._links: list[Callable[[], object]] = []
        self.anchorClicked.connect(lambda url: self._links[int(url.fragment())]())

    def head(self, text: str) -> None:
        self._parts.append(f'<p style="margin:8px 0 1px 0"><b>{escape(text)}</b></p>')

    def line(self, text: str, tone: Tone = "text") -> None:
        self._parts.append(f'<p style="margin:1px 0; color:{colour(tone).name()}">{escape(text)}</p>')

    def link(self, text: str, follow: Callable[[], object]) -> None:
        anchor = f'<a href="#{len(self._gathered)}" style="color:{colour("accent").name()}">'
        self._parts.append(f'<p style="margin:1px 0">{anchor}{escape(text)}</a></p>')
        self._gathered.append(follow)

    def grid(self, headings: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int = 1) -> None:
        def cells(row: Sequence[str], style: str = "") -> str:
            text, number = (
                f'<td style="{style}">',
                f'<td align="right" nowrap style="padding-left:8px; {style}">',
            )
            return "".join(
                f"{text if n < text_columns else number}{escape(t)}</td>" for n, t in enumerate(row)
            )

        lines = (cells(headings, f"color:{colour('quiet').name()}"), *map(cells, rows))
        body = "".join(f"<tr>{line}</tr>" for line in lines)
        self._parts.append(f'<table width="100%" cellspacing="0" cellpadding="2">{body}</table>')

    def terms(self, pairs: Iterable[tuple[str, str]]) -> None:
        cell = f'<td width="36%" style="color:{colour("accent").name()}">'
        body = "".join(f"<tr>{cell}{escape(term)}</td><td>{escape(text)}</td></tr>" for term, text in pairs)
        self._parts.append(f'<table width="100%" cellspacing="0" cellpadding="1">{body}</table>')

    def present(self) -> None:
        """Unchanged text keeps its scroll position and selection."""
        html, self._parts = "".join(self._parts), []
        self._links, self._gathered = self._gathered, []
        if html != self._shown:
            self._shown = html
            self.setHtml(html)


class DayBox(QDateEdit):
    """Announces a day once it is picked, not at each digit typed."""

    picked = Signal()

    def __init__(self, name: str, day: date) -> None:
        super().__init__()
        self.setCalendarPopup(True)
        self.setDisplayFormat("ddd dd.MM.yyyy")  # not translated: a pattern
        self.setKeyboardTracking(False)
        self.setAccessibleName(name)
        self.setLocale(QLocale())  # the language's, not the parent's, which was set when the window opened
        self.setDateRange(QDate(1990, 1, 1), QDate(2100, 12, 31))
        self.show_day(day)
        self.dateChanged.connect(lambda: self.picked.emit())

    @property
    def day(self) -> date:
        return date(self.date().year(), self.date().month(), self.date().day())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.calendarWidget().setMinimumHeight(self.fontMetrics().height() * 15)  # asking builds it, slowly
        super().mousePressEvent(event)

    def show_day(self, day: date) -> None:
        if day != self.day:
            with QSignalBlocker(self):
                self.setDate(QDate(day.year, day.month, day.day))


def command(owner: QWidget, text: str, keys: str, run: Callable[[], object], hint: str = "") -> QAction:
    """Its keys, separated by `|`, work while the focus is anywhere in `owner`."""
    action = QAction(text, owner)
    action.setShortcuts([QKeySequence(each) for each in keys.split("|") if each])
    action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    action.setToolTip(hint or text)
    action.triggered.connect(lambda: run())
    owner.addAction(action)
    return action


def key_name(keys: QKeySequence) -> str:
    """As the language's keyboard has it: Ctrl is Strg."""
    return keys.toString(QKeySequence.SequenceFormat.NativeText).replace(
        "Return", "Enter"
    )  # not translated: as on the key


def key_names(keys: str) -> str:
    """Of keys as `command` takes them."""
    return ", ".join(dict.fromkeys(key_name(QKeySequence(each)) for each in keys.split("|")))


def button(action: QAction) -> QToolButton:
    """Shows the key beside the words, and never takes the keyboard from the grid."""
    action.setIconText(f"{action.text()}  {key_name(action.shortcut())}".strip())
    widget = QToolButton()
    widget.setAccessibleName(action.text())
    widget.setDefaultAction(action)
    widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return widget


Part = QWidget | QLayout | QAction | None


def _box(direction: QBoxLayout.Direction, parts: Sequence[Part], grow: Part) -> QBoxLayout:
    layout = QBoxLayout(direction)
    layout.setSpacing(5)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part, int(part is grow))
        elif isinstance(part, QWidget):
            layout.addWidget(part, int(part is grow))
        elif part.isVisible():
            layout.addWidget(button(part))
    return layout


def row(*parts: Part, grow: Part = None) -> QBoxLayout:
    return _box(QBoxLayout.Direction.LeftToRight, parts, grow)


def column(*parts: Part, grow: Part = None) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, parts, grow)


def panel(layout: QLayout) -> QWidget:
    widget = QWidget()
    layout.setContentsMargins(0, 0, 0, 0)
    widget.setLayout(layout)
    return widget


def split(*parts: tuple[QLayout, int], key: str = "") -> QSplitter:
    """Side by side, each with its share of the width. With a `key`, it stays where it is dragged."""
    splitter = QSplitter()
    splitter.setChildrenCollapsible(False)
    splitter.setHandleWidth(8)
    for index, (layout, share) in enumerate(parts):
        splitter.addWidget(panel(layout))
        splitter.setStretchFactor(index, share)
    splitter.setSizes([share * 100 for _, share in parts])
    if key:
        splitter.restoreState(recall_state(f"splitters/{key}"))
        splitter.splitterMoved.connect(lambda: remember_state(f"splitters/{key}", splitter.saveState()))
    return splitter


def choose_files(parent: QWidget, title: str, kinds: str = "") -> list[Path]:
    from omr_desk.intake.formats.endings import ENDINGS  # not needed to start the window

    patterns = " ".join(f"*.{ending}" for ending in ENDINGS)
    tables, everything = tr("Tables and e-mails"), tr("All files")
    kinds = kinds or f"{tables} ({patterns});;{everything} (*)"
    names = QFileDialog.getOpenFileNames(parent, title, recall("folders/open", ""), kinds)[0]
    if names:
        remember("folders/open", str(Path(names[0]).parent))
    return [Path(name) for name in names]


def choose_target(parent: QWidget, title: str, name: str) -> Path | None:
    suffix, offered = Path(name).suffix, Path(recall("folders/save", ""), name)
    chosen = QFileDialog.getSaveFileName(parent, title, str(offered), f"{suffix[1:].upper()} (*{suffix})")[0]
    if not chosen:
        return None
    path = Path(chosen)
    remember("folders/save", str(path.parent))
    if path.suffix.lower() == suffix:
        return path
    # The dialog has not asked about replacing a file of the completed name, so it is shown that name.
    completed = path.with_name(path.name + suffix)
    return choose_target(parent, title, str(completed)) if completed.exists() else completed
