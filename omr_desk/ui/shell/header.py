"""The trade day, its state and the next deadline: always in view."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime, time

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QWidget

from omr_desk.desk.state.day import Day
from omr_desk.desk.views.journal.journal_text import submitted_by
from omr_desk.market.calendar import holiday_name
from omr_desk.market.clock import at, missed
from omr_desk.market.language import tr
from omr_desk.store import events as e
from omr_desk.ui.kinds import MANNERS
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import DayBox, Label, ShortLabel, button, row


class Header(QWidget):
    def __init__(self, day: date, earlier: QAction, later: QAction, steps: Sequence[QAction]) -> None:
        super().__init__()
        self.day_box = DayBox(tr("Trade day"), day)
        # It is for the mouse, and Ctrl+G for the keyboard: a deal typed here would change the day.
        self.day_box.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.day_box.lineEdit().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.desks = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.desks.setAccessibleName(tr("Desk"))
        self.desks.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.state = Label(size=1.05)
        self.note = ShortLabel(tone="quiet")
        self.deadline = Label()
        self._steps = {action: button(action) for action in steps}
        arrows = button(earlier), button(later)
        earlier.setIconText("◀")
        later.setIconText("▶")
        layout = row(
            self.desks,
            arrows[0],
            self.day_box,
            arrows[1],
            self.state,
            self.note,
            self.deadline,
            *self._steps.values(),
            grow=self.note,
        )
        layout.setSpacing(8)
        layout.setContentsMargins(9, 5, 9, 0)
        self.setLayout(layout)

    def show_desks(self, names: Mapping[str, str], current: str) -> None:
        """A newsroom with one desk sees no choice."""
        if len(names) != self.desks.count():
            self.desks.clear()
            for key, name in names.items():
                self.desks.addItem(name, key)
            self.desks.setVisible(len(names) > 1)
        self.desks.setCurrentIndex(self.desks.findData(current))

    def show_day(self, day: Day) -> None:
        self.day_box.show_day(day.date)
        state, tone, note = _state(day)
        self.state.say(state, tone)
        has_time = day.signature is not None
        self.note.say(MANNERS[day.rulebook.kind].journal_time(note) if has_time else note)
        # Hiding goes first: the window would grow to hold the buttons of both states.
        for action, widget in sorted(self._steps.items(), key=lambda step: step[0].isEnabled()):
            widget.setVisible(action.isEnabled())

    def show_time(self, day: Day, now: datetime) -> None:
        text, tone = _next_deadline(day, now.astimezone(day.rulebook.zone))
        self.deadline.say(MANNERS[day.rulebook.kind].market_time(text) if text[0].isdigit() else text, tone)


def _state(day: Day) -> tuple[str, Tone, str]:
    record = day.record
    if day.signature:
        version = f" v{day.signature.event.version}" if day.signature.event.version > 1 else ""
        entry = day.signature.entry
        note = tr("by {name}, {moment:%d %b %H:%M}", name=entry.account, moment=entry.moment)
        if day.corrected_upstream:
            return tr("✓ Signed") + version, "warn", tr("⚠ Inputs corrected upstream") + f"  ·  {note}"
        return tr("✓ Signed") + version, "good", note
    if record.loaded:
        return tr("✓ Loaded"), "good", tr("from earlier published prices")
    if not day.evidence.calendar.is_open(day.date):
        return tr("⊘ No publication"), "warn", holiday_name(day.date, day.evidence.calendar.holidays)
    if day.state == "submitted":
        state = tr("▶ Correction Submitted") if record.correction else tr("▶ Submitted")
        return (
            state,
            "accent",
            tr("by {name}", name=submitted_by(record.submitter, record.custody.taken_over_by)),
        )
    state = tr("✎ Correction Draft") if record.correction else tr("✎ Draft")
    if record.last_step and isinstance(record.last_step[0], e.DaySentBack | e.DayReturned):
        return state, "warn", tr("Back by {mark}", mark=record.last_step[1])
    return state, "warn" if record.correction else "text", ""


def _next_deadline(day: Day, now: datetime) -> tuple[str, Tone]:
    if day.date != now.date():
        return (tr("Not today"), "quiet" if day.is_frozen else "warn")
    if day.is_frozen or not day.evidence.calendar.is_open(day.date):
        return f"{now:%H:%M}", "quiet"
    settings = day.rulebook.settings
    deadlines: list[tuple[time, str]] = [
        (cut, tr("Prisma {number}", number=n)) for n, cut in enumerate(settings.prisma.cut_offs, 1)
    ]
    closes = [end for series in settings.series.values() for _, end in series.hours]
    if last := settings.deadlines.traded or max(closes, default=None):
        deadlines.append((last, tr("Trading closes")))
    deadlines.append((day.rulebook.reported_deadline(day.date), tr("Reports close")))
    for deadline, name in sorted(deadlines):
        if not missed(now, day.date, deadline, day.rulebook.zone):
            minutes = (
                int((at(day.date, deadline, day.rulebook.zone) - now.replace(second=0)).total_seconds()) // 60
            )
            left = f"{minutes // 60} h {minutes % 60} min" if minutes >= 60 else f"{minutes} min"
            due = tr("{event} {time:%H:%M}, in {left}", event=name, time=deadline, left=left)
            return f"{now:%H:%M}  ·  {due}", "warn" if minutes <= 15 else "text"
    return f"{now:%H:%M}  ·  " + tr("Reports closed at {time:%H:%M}", time=max(deadlines)[0]), "quiet"
