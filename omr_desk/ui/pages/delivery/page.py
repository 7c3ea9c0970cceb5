"""Subscribers above, and below them what waits and what the open day has sent."""

from PySide6.QtWidgets import QApplication

from omr_desk.desk.access.session import ADMIN, EDITOR
from omr_desk.desk.actions.sending import publishing, sealing, subscribers
from omr_desk.desk.views.published.deliveries import LogLine, State, delivery_log, release_title
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import LANGUAGES, Names, display, phrase, retranslated, tr
from omr_desk.market.published.subscribers import FORMAT_NAMES, KIND_NAMES
from omr_desk.publish import desk_name
from omr_desk.publish.seal import fingerprint
from omr_desk.publish.signers import signers_line
from omr_desk.ui.pages.delivery import forms
from omr_desk.ui.theme import Tone
from omr_desk.ui.widgets import STRETCH, Label, ShortLabel, column, heading, row
from omr_desk.ui.widgets.form import reason_field
from omr_desk.ui.widgets.rows import Row, Rows, numeric
from omr_desk.ui.workspace import Page, Workspace

_STATES: Names[State] = Names(
    {
        "unpublished": phrase("Not yet published"),
        "waiting": phrase("Next try"),
        "sending": phrase("Being sent"),
        "sent": phrase("Sent"),
        "failed": phrase("Failed"),
        "dropped": phrase("Given up"),
    }
)
_TONES: dict[State, Tone] = {"unpublished": "accent", "waiting": "warn", "sending": "accent", "sent": "text"}


def publish(space: Workspace) -> None:
    if not space.ledger.register.outlets.subscribers:
        raise RefusedError(tr("There are no subscribers yet. An editor adds them on the Delivery page."))
    if publishing.publish(space.desk, space.date):
        _send(space)
    else:
        space.tell(tr("Every subscriber has all that it takes of this day."), "good")


def _send(space: Workspace) -> None:
    space.tell(tr("Sending…"))
    space.sending_wanted.emit()


class DeliveryPage(Page):
    def __init__(self, space: Workspace) -> None:
        super().__init__(space)
        self.subscribers: Rows[str] = Rows(tr("Subscribers"), tr("No subscribers yet."))
        self.subscribers.activated.connect(lambda: space.attempt(self._change))
        self.log: Rows[LogLine] = Rows(tr("Deliveries"), tr("Nothing of this day has gone to a subscriber."))
        self.log.picked.connect(self._show_detail)
        self.setup, self.detail = ShortLabel(tone="quiet"), Label(tone="quiet", wrap=True)
        above = row(
            heading(tr("Subscribers")),
            self.act(tr("New subscriber"), "N", lambda: forms.ask_subscriber(space), needs=EDITOR),
            self.act(tr("Change", "verb"), "E", self._change, needs=EDITOR),
            self.act(tr("Remove"), "Del", self._remove, needs=EDITOR),
            STRETCH,
            self.act(tr("Mail server"), "M", lambda: forms.ask_mail_server(space), needs=(*EDITOR, *ADMIN)),
            self.act(tr("Password"), "W", lambda: forms.ask_password(space)),
            self.act(tr("New key"), "K", lambda: forms.ask_key(space), needs=EDITOR),
            self.act(tr("Copy the public key"), "C", self._copy_key),
        )
        between = row(
            heading(tr("Deliveries")),
            self.act(tr("Publish"), "P", lambda: publish(space)),
            self.act(tr("Try now"), "T", self._try_now),
            self.act(tr("Send again"), "A", self._send_again),
            self.act(tr("Give up"), "G", self._give_up, needs=EDITOR),
            STRETCH,
        )
        layout = column(above, self.subscribers, self.setup, between, self.log, self.detail)
        layout.setStretchFactor(self.subscribers, 2)
        layout.setStretchFactor(self.log, 3)
        self.setLayout(layout)
        self.setFocusProxy(self.subscribers)

    def refresh(self) -> None:
        desk, outlets = self.space.desk, self.space.ledger.register.outlets
        listed = []
        for key, (each, place) in subscribers.subscribers_of(desk).items():
            takes = [FORMAT_NAMES[f] for f in each.formats], [KIND_NAMES[kind] for kind in each.kinds]
            terms = map(", ".join, (*takes, map(desk_name, each.desks)))
            listed.append(Row(key, key, [each.name, *terms, LANGUAGES[each.language], place.target]))
        headings = [tr("Name"), tr("Formats"), tr("Releases"), tr("Desks"), tr("Language"), tr("Goes to")]
        self.subscribers.fill(headings, listed)
        seal = fingerprint(outlets.public_keys[-1]) if outlets.public_keys else "–"
        mail = f"{outlets.mail.server}, {outlets.mail.sender}" if outlets.mail else "–"
        self.setup.say(tr("Publishing key: {key}     Mail server: {server}", key=seal, server=mail))
        headings = [tr("Subscriber"), tr("Day"), tr("What"), numeric(tr("Version")), tr("Formats")]
        headings += [tr("State"), tr("Time"), tr("By"), tr("Detail")]
        self.log.fill(headings, map(_row, delivery_log(desk, self.space.date)))
        self._show_detail()

    def _show_detail(self) -> None:
        """A cause is often longer than its cell."""
        line = self.log.current()
        self.detail.say(_detail(line) if line else "")

    def _subscriber(self) -> str:
        if (key := self.subscribers.current()) is None:
            raise RefusedError(tr("No subscribers yet."))
        return key

    def _line(self) -> LogLine:
        if (line := self.log.current()) is None:
            raise RefusedError(tr("Nothing of this day has gone to a subscriber."))
        return line

    def _change(self) -> None:
        forms.ask_subscriber(self.space, self._subscriber())

    def _remove(self) -> None:
        space, key = self.space, self._subscriber()
        space.ask(
            tr("Remove {name}", name=space.ledger.register.outlets.names[key]),
            [],
            tr("Remove"),
            lambda _: subscribers.remove_subscriber(space.desk, key),
            tr("The address is erased, and what waits is not sent. The log keeps the name."),
        )

    def _copy_key(self) -> None:
        QApplication.clipboard().setText(signers_line(sealing.public_key_of(self.space.ledger)) + "\n")
        self.space.tell(tr("Copied the line for a subscriber's allowed_signers file."), "good")

    def _try_now(self) -> None:
        if not publishing.try_now(self.space.desk):
            raise RefusedError(tr("No delivery is waiting."))
        _send(self.space)

    def _send_again(self) -> None:
        line = self._line()

        def send(_: object) -> None:
            publishing.send_again(self.space.desk, line.parcel)
            _send(self.space)

        self.space.ask(_about(line), [], tr("Send again"), send)

    def _give_up(self) -> None:
        space, line = self.space, self._line()

        def give_up(reason: str) -> None:
            publishing.give_up(space.desk, line.parcel, reason)
            space.sending_wanted.emit()  # for the tab's count
            self.refresh()

        space.ask(_about(line), [reason_field()], tr("Give up"), lambda a: give_up(a["reason"]))


def _about(line: LogLine) -> str:
    return f"{line.subscriber}: {release_title(line.parcel)}, {display(line.parcel.day)}"


def _detail(line: LogLine) -> str:
    return line.detail if line.state in ("sent", "dropped") else retranslated(line.detail)


def _row(line: LogLine) -> Row[LogLine]:
    what = [line.subscriber, display(line.parcel.day), release_title(line.parcel), str(line.version or "")]
    how = [", ".join(FORMAT_NAMES[each] for each in line.formats), _STATES[line.state]]
    when = [display(line.at, "%d %b %H:%M") if line.at else "", line.account, _detail(line)]
    key = line.parcel, line.state, line.at, *line.formats
    return Row(key, line, [*what, *how, *when], _TONES.get(line.state, "quiet"))
