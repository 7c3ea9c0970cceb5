"""Shows how the entry line is understood, and what it asks."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from PySide6.QtCore import QRect, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from omr_desk.intake.one_line import Understood
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import Vocabulary
from omr_desk.ui.pages.deals.columns import ColumnSet
from omr_desk.ui.theme import Tone, colour
from omr_desk.ui.widgets.text_cache import shaped

_PLAIN = ("source", "kind", "product", "location", "period", "terms", "contract")  # these need no heading
_HEADED = ("versus", "trade_time", "loading_from", "loading_to", "reported_at", "contact", "channel", "note")
_GAP = 14


class Run(NamedTuple):
    text: str
    tone: Tone = "text"
    bold: bool = False
    choice: int | None = None


def runs_of(read: Understood, columns: ColumnSet, day: date, vocabulary: Vocabulary) -> list[Run]:
    """What the line says is bold. What is kept from the call has a sign."""

    def shown(field: str) -> str:
        text = columns.show(field, read.values, day, vocabulary) if field in columns.place else ""
        return " ".join(text.split())

    parts = [(field, shown(field)) for field in _PLAIN]
    parts.append(("volume", shown("volume") and f"{shown('volume')} {columns['volume'].heading}"))
    parts.append(("price", shown("price") and f"{columns['price'].heading} {shown('price')}"))
    if shown("seller") or shown("buyer"):
        parts.append(("seller", f"{shown('seller') or '?'} → {shown('buyer') or '?'}"))
    parts += [
        (field, columns[field].heading) for field in ("retail_mix", "off_spec", "one_off") if shown(field)
    ]
    parts += [(field, f"{columns[field].heading} {shown(field)}") for field in _HEADED if shown(field)]
    return [
        Run(f"↻ {text}", "accent") if f in read.kept else Run(text, bold=True) for f, text in parts if text
    ]


class Preview(QWidget):
    """Its height does not follow its text, so the grid below stays still while a line is typed."""

    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("How the line is understood"))
        self.lines: Sequence[Sequence[Run]] = ()
        self._lit: int | None = None
        self._choices: dict[int, QRect] = {}
        self._pitch = self.fontMetrics().height() + 4

    def text(self) -> str:
        return "\n".join(" · ".join(run.text for run in line) for line in self.lines)

    def show_lines(self, lines: Sequence[Sequence[Run]], lit: int | None) -> None:
        if (lines, lit) != (self.lines, self._lit):
            self.lines, self._lit = lines, lit
            self.setAccessibleDescription(self.text())
            self.setFixedHeight(self._pitch * len(lines))
            self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for choice, area in self._choices.items():
            if area.contains(event.position().toPoint()):
                self.chosen.emit(choice)
                return

    def paintEvent(self, event: QPaintEvent) -> None:
        fonts = {False: self.font(), True: self.font()}
        fonts[True].setBold(True)
        self._choices = {}
        with QPainter(self) as painter:
            for n, line in enumerate(self.lines):
                runs, left = [(run, shaped(run.text, fonts[run.bold])[1]) for run in line], 5
                while self._is_beyond(runs):
                    del runs[next(m for m, (run, _) in enumerate(runs) if run.choice is not None)]
                for run, width in runs:
                    area = QRect(left, n * self._pitch, min(width + 1, self.width() - left), self._pitch)
                    if run.choice is not None:
                        self._choices[run.choice] = box = area.adjusted(-4, 0, 4, -1)
                        is_lit = run.choice == self._lit
                        painter.setPen(colour("accent" if is_lit else "line"))
                        painter.setBrush(colour("selected" if is_lit else "base"))
                        painter.drawRect(box)
                    painter.setFont(fonts[run.bold])
                    painter.setPen(colour(run.tone))
                    words, _ = shaped(run.text, fonts[run.bold], max(area.width(), 0))
                    painter.drawStaticText(left, area.top() + 2, words)
                    left += width + _GAP

    def _is_beyond(self, runs: list[tuple[Run, int]]) -> bool:
        """Whether earlier choices must give way for the lit one to be seen."""
        choices = [run.choice for run, _ in runs]
        if self._lit is None or self._lit not in choices:
            return False
        place = choices.index(self._lit)
        has_earlier = place > 0 and choices[place - 1] is not None
        return has_earlier and sum(width + _GAP for _, width in runs[: place + 1]) > self.width()
