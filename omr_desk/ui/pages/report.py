"""What the report says besides its figures: the market comment, announcements, and who publishes it."""

from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap

from omr_desk.desk.access.session import ADMIN, EDITOR
from omr_desk.desk.actions.sending import editorial
from omr_desk.desk.views.published.comment import drafted_comment, editorial_blockers
from omr_desk.intake import parse_day
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import display, tr
from omr_desk.market.published.editorial import TOPIC_NAMES, Announcement, Topic
from omr_desk.publish.logo import read_picture
from omr_desk.ui.widgets import STRETCH, Label, Reader, choose_files, column, heading, row, split
from omr_desk.ui.widgets.form import Answers, Field, prefilled, reason_field
from omr_desk.ui.widgets.rows import Row, Rows
from omr_desk.ui.workspace import Page, Workspace

_LOGO_SIZE = (240, 56)


class ReportPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.preview = Reader(tr("What this day's report says"))
        self.announcements: Rows[int] = Rows(
            tr("Announcements"),
            tr("None. N announces a consultation, a decision or the publication schedule."),
        )
        self.publisher, self.logo = Label(wrap=True), Label()
        comment_tools = row(
            self.act(tr("Write the comment"), "C", self._comment, needs=EDITOR),
            self.act(tr("Draft it anew"), "D", lambda: self._comment(anew=True), needs=EDITOR),
            STRETCH,
        )
        announcement_tools = row(
            self.act(tr("Announce"), "N", self._announce, needs=EDITOR),
            self.act(tr("Withdraw"), "Del", self._withdraw, needs=EDITOR),  # not translated: a key
            STRETCH,
        )
        publisher_tools = row(
            self.act(tr("Set the publisher"), "P", self._name, needs=(*EDITOR, *ADMIN)),
            self.act(tr("Choose a logo…"), "L", self._choose_logo, needs=(*EDITOR, *ADMIN)),
            STRETCH,
        )
        left = column(heading(tr("What this day's report says")), comment_tools, self.preview)
        right = column(
            heading(tr("Publisher")),
            publisher_tools,
            row(self.logo, self.publisher, grow=self.publisher),
            heading(tr("Announcements")),
            announcement_tools,
            self.announcements,
            grow=self.announcements,
        )
        self.setLayout(column(split((left, 45), (right, 55), key="report")))
        self.setFocusProxy(self.announcements)

    def refresh(self) -> None:
        register = self.space.ledger.register
        self._show_day()
        name = register.publisher.publisher
        self.publisher.say(name or tr("Reports name no publisher."), "text" if name else "quiet")
        picture = QPixmap()
        if logo := register.logos.get(register.publisher.logo):
            picture.loadFromData(logo)
            keep, smooth = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            picture = picture.scaled(*_LOGO_SIZE, keep, smooth)
        self.logo.setPixmap(picture)
        self.announcements.fill(
            [tr("From", "date"), tr("To", "date"), tr("Topic"), tr("Text")],
            (
                Row(
                    number,
                    number,
                    [display(made.day), display(made.until), TOPIC_NAMES[made.topic], made.text],
                    "quiet" if made.until < self.space.date else "text",
                )
                for number, made in reversed(register.announcements.items())
            ),
        )

    def _show_day(self) -> None:
        day, reader = self.space.day, self.preview
        for blocker in () if day.is_frozen else editorial_blockers(self.space.ledger, day):
            reader.line(f"✖ {blocker}", "bad")
        reader.head(tr("Market comment"))
        if day.editorial.comment:
            reader.line(day.editorial.comment)
        elif day.is_frozen:
            reader.line(tr("This day has none."), "quiet")
        else:
            reader.line(tr("None is printed until an editor saves one. The desk's draft:"), "quiet")
            reader.line(drafted_comment(day), "quiet")
        for made in day.editorial.announcements:
            reader.head(f"{TOPIC_NAMES[made.topic]}, {display(made.day)}")
            reader.line(made.text)
        reader.present()

    def _comment(self, anew: bool = False) -> None:
        space = self.space
        day = space.desk.unsigned(space.date)
        text = drafted_comment(day) if anew or not day.editorial.comment else day.editorial.comment
        space.ask(
            tr("Market comment of {day:%d %B %Y}", day=day.date),
            [Field("text", tr("Text"), text, tall=True)],
            tr("Save"),
            lambda a: editorial.set_comment(space.desk, day.date, a["text"]),
            tr("It may name no company or contact. Save it empty for a report without a comment."),
        )

    def _announce(self) -> None:
        space = self.space

        def announce(a: Answers) -> None:
            made = Announcement(
                cast(Topic, a["topic"]), parse_day(a["day"]), parse_day(a["until"]), a["text"]
            )
            editorial.announce(space.desk, made)

        fields = [
            Field("topic", tr("Topic"), choices=dict(TOPIC_NAMES.items())),
            Field("text", tr("Text"), tall=True),
            Field("day", tr("From", "date"), prefilled(space.date), short=True),
            Field("until", tr("To", "date"), prefilled(space.date + editorial.USUAL_RUN), short=True),
        ]
        space.ask(tr("Announce"), fields, tr("Save"), announce, tr("Every report of these days prints it."))

    def _withdraw(self) -> None:
        space = self.space
        if (number := self.announcements.current()) is None:
            raise RefusedError(tr("Nothing is selected."))
        space.ask(
            tr("Withdraw the announcement"),
            [reason_field()],
            tr("Withdraw"),
            lambda a: editorial.withdraw_announcement(space.desk, number, a["reason"]),
            tr("Signed days keep it."),
        )

    def _name(self) -> None:
        space, now = self.space, self.space.ledger.register.publisher
        fields = [Field("name", tr("Name"), now.publisher)]
        if now.logo:
            fields.append(Field("no-logo", tr("Remove the logo"), tick=True))
        space.ask(
            tr("Set the publisher"),
            fields,
            tr("Save"),
            lambda a: editorial.set_publisher(space.desk, a["name"], b"" if a.get("no-logo") else None),
        )

    def _choose_logo(self) -> None:
        for path in choose_files(self, tr("Choose a logo"), tr("Pictures") + " (*.png *.jpg *.jpeg)")[:1]:
            editorial.set_publisher(self.space.desk, logo=read_picture(path))
