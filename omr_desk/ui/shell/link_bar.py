"""The strip under the header that says when the shared store is out of reach, or rows are waiting."""

from omr_desk.market.language import tr
from omr_desk.ui.widgets import Label, announce
from omr_desk.ui.workspace import Workspace


class LinkBar(Label):
    def __init__(self, space: Workspace) -> None:
        super().__init__(wrap=True)
        self._space = space
        self.setAccessibleName(tr("Connection"))
        self.setContentsMargins(9, 4, 9, 4)
        self.hide()
        space.changed.connect(self._show_notice)

    def poll(self) -> None:
        """Takes in the other desks' work, and sends what has waited."""
        space, link = self._space, self._space.link
        was_up = link.is_up
        if link.poll():
            space.changed.emit()
        if link.sent.late:
            told = tr(
                "Rows sent: {count}. Kept as late, because their day was signed meanwhile: {late}.",
                count=link.sent.rows,
                late=link.sent.late,
            )
            space.tell(told, "warn")
        elif link.sent.rows:
            space.tell(tr("Rows sent: {count}.", count=link.sent.rows), "good")
        elif link.is_up and not was_up:
            space.tell(tr("The connection is back."), "good")

    def _show_notice(self) -> None:
        notice = self._space.link.notice
        if not (notice or self.text()):
            return  # as after nearly every entry
        if notice not in self.text():
            announce(self, notice)
        self.say(f"⚠ {notice}" if notice else "", "warn" if self._space.link.is_up else "bad")
        self.setVisible(bool(notice))
