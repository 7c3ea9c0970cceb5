"""What a preview needs to know when it shows one part of an inbox item."""

from collections.abc import Callable
from typing import NamedTuple

from omr_desk.desk.files.opened import Opened
from omr_desk.market.language import tr
from omr_desk.ui.pages.importing.work import Examined
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import Label


class FromInbox(NamedTuple):
    opened: Opened
    doubt: str  # that the mail's other words raise
    part: tuple[int, int]  # which, and of how many
    keep: Callable[[Examined, bool], object]  # with whether late rows are kept. It stores after the last part

    def heading(self) -> Label:
        opened, (number, count) = self.opened, self.part
        said = [
            str(opened.sender),
            tr("Arrived {moment:%d %b %H:%M}", moment=opened.item.arrived),
            self.doubt,
        ]
        if count > 1:
            said.append(
                tr("Part {number} of {count}. All are stored after the last.", number=number, count=count)
            )
        tone: Tone = "warn" if self.doubt or opened.sender.is_doubtful else "quiet"
        return Label("  ·  ".join(filter(None, said)), tone, wrap=True)
