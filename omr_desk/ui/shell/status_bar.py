"""The message line, and beside it the progress of slow work."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QProgressBar, QWidget

from omr_desk.market.language import at_most, tr
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import Label, announce, button, command, row
from omr_desk.ui.workspace import Workspace

_SIGNS = {"bad": "✖ ", "warn": "⚠ ", "good": "✓ "}
_MOST_LINES = 6


class _Line(QWidget):
    """Holds the message outside any layout, so that only one of another height moves the pages."""

    def __init__(self, message: Label) -> None:
        super().__init__()
        self._message = message
        message.setParent(self)
        self.fit()

    def fit(self) -> None:
        self.setFixedHeight(max(self._message.heightForWidth(self.width()), self.fontMetrics().height()))
        self._message.resize(self.size())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.fit()


class Foot(QWidget):
    def __init__(self, space: Workspace) -> None:
        super().__init__()
        self._space = space
        self.message = Label(wrap=True)
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.message.setAccessibleName(tr("Message"))
        self.bar = QProgressBar()
        self.bar.setAccessibleName(tr("Progress"))
        self.bar.setFixedSize(160, self.fontMetrics().height())
        self.cancel = command(self, tr("Cancel"), "", space.cancel)
        self.cancel_button = button(self.cancel)
        self._line = _Line(self.message)
        layout = row(self._line, self.bar, self.cancel_button, grow=self._line)
        layout.setContentsMargins(9, 0, 9, 4)
        self.setLayout(layout)
        # Polled, so that work may report at every row without flooding the window with signals.
        self._poll = QTimer(self, interval=100)
        self._poll.timeout.connect(self._show_progress)
        space.told.connect(self._say)
        space.announced.connect(lambda text: announce(self.message, text))
        space.busy.connect(self._show_progress)
        self._show_progress()

    def _say(self, text: str, tone: Tone) -> None:
        shown = "\n".join(at_most(text.splitlines(), _MOST_LINES))
        self.message.say(_SIGNS.get(tone, "") + shown if text else "", tone)
        self._line.fit()
        announce(self.message, shown)

    def _show_progress(self) -> None:
        jobs = self._space.jobs
        self.bar.setVisible(bool(jobs))
        self.cancel.setEnabled(any(job.can_cancel for job in jobs))
        self.cancel_button.setVisible(self.cancel.isEnabled())
        if not jobs:
            self._poll.stop()
            return
        done, total = next((job.progress for job in jobs if job.can_cancel), (0, 0))
        self.bar.setMaximum(100 if total else 0)
        self.bar.setValue(min(100 * done // total, 100) if total else 0)
        self._poll.start()
