"""The trade day, its state and the next deadline: always in view."""

from collections.abc import Sequence
from datetime import date, datetime, time

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from omr_desk.desk.day import Day
from omr_desk.market.calendar import holiday_name
from omr_desk.market.clock import at, german, missed
from omr_desk.store import events as e
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import DayBox, Label, button, row, tip


class Header(QWidget):
    def __init__(
        self, day: date, earlier: QAction, later: QAction, steps: Sequence[QAction], switch: QAction
    ) -> None:
        super().__init__()
        self.day_box = DayBox("Trade day", day)
        # It is for the mouse, and Ctrl+G for the keyboard: a deal typed here would change the day.
        self.day_box.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.day_box.lineEdit().setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.state = Label(size=1.05)
        self.note = Label(tone="quiet")
        self.note.setMinimumWidth(1)
        self.deadline = Label()
        self.user = Label(tone="quiet")
        self._steps = {action: button(action) for action in steps}
        arrows = button(earlier), button(later)
        earlier.setIconText("◀")
        later.setIconText("▶")
        layout = row(
            arrows[0],
            self.day_box,
            arrows[1],
            self.state,
            self.note,
            self.deadline,
            *self._steps.values(),
            self.user,
            switch,
            grow=self.note,
        )
        layout.setSpacing(8)
        layout.setContentsMargins(9, 5, 9, 0)
        self.setLayout(layout)

    def show_day(self, day: Day, user: str) -> None:
        self.day_box.show_day(day.date)
        state, tone, note = _state(day)
        self.state.say(state, tone)
        self.note.say(note)
        self.note.setToolTip(tip(note))
        self.user.say(user)
        for action, widget in self._steps.items():
            widget.setVisible(action.isEnabled())

    def show_time(self, day: Day, now: datetime) -> None:
        self.deadline.say(*_next_deadline(day, german(now)))


def _state(day: Day) -> tuple[str, Tone, str]:
    record = day.record
    if day.signature:
        version = f" v{day.signature.event.version}" * (day.signature.event.version > 1)
        return (
            f"✓ Signed{version}",
            "good",
            f"by {day.signature.entry.account}, {day.signature.entry.moment:%d %b %H:%M}",
        )
    if record.loaded:
        return "✓ Loaded", "good", "from earlier published prices"
    if not day.evidence.calendar.is_open(day.date):
        return "⊘ No publication", "warn", holiday_name(day.date)
    correction = "Correction " * bool(record.correction)
    if day.state == "submitted":
        return f"▶ {correction}submitted".title(), "accent", f"by {record.submitter}"
    if record.last_step and isinstance(record.last_step[0], e.DaySentBack | e.DayReturned):
        return f"✎ {correction}draft".title(), "warn", f"Back by {record.last_step[1]}"
    return f"✎ {correction}draft".title(), "warn" if correction else "text", ""


def _next_deadline(day: Day, now: datetime) -> tuple[str, Tone]:
    if day.date != now.date():
        return ("Not today", "quiet" if day.is_frozen else "warn")
    if day.is_frozen or not day.evidence.calendar.is_open(day.date):
        return f"{now:%H:%M}", "quiet"
    settings = day.rulebook.settings
    deadlines: list[tuple[time, str]] = [
        (cut, f"Prisma {n}") for n, cut in enumerate(settings.prisma.cut_offs, 1)
    ]
    deadlines += [(settings.deadlines.traded, "Trading closes")] if settings.deadlines.traded else []
    deadlines.append((day.rulebook.reported_deadline(day.date), "Reports close"))
    for deadline, name in sorted(deadlines):
        if not missed(now, day.date, deadline):
            minutes = int((at(day.date, deadline) - now.replace(second=0)).total_seconds()) // 60
            left = f"{minutes // 60} h {minutes % 60} min" if minutes >= 60 else f"{minutes} min"
            return f"{now:%H:%M}  ·  {name} {deadline:%H:%M}, in {left}", "warn" if minutes <= 15 else "text"
    return f"{now:%H:%M}  ·  Reports closed at {max(deadlines)[0]:%H:%M}", "quiet"
