"""Setting the publisher, the market comment and announcements."""

import unicodedata
from datetime import date

from msgspec.structs import replace

from omr_desk.desk.access.session import ADMIN, EDITOR, Desk, action, required
from omr_desk.desk.views.published.comment import naming, prices_fingerprint
from omr_desk.desk.views.published.named_parties import known_parties
from omr_desk.market.calendar import DAY
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.market.published.editorial import Announcement
from omr_desk.publish.logo import as_logo
from omr_desk.publish.table import printable
from omr_desk.store import events as e

USUAL_RUN = DAY * 6  # of an announcement, after its own day
# In letters. The front page must hold them beside the prices.
_LONGEST_NAME, _LONGEST_COMMENT, _LONGEST_ANNOUNCEMENT = 80, 1200, 600


@action((*EDITOR, *ADMIN), phrase("set the publisher"))
def set_publisher(desk: Desk, name: str | None = None, logo: bytes | None = None) -> None:
    """For every desk of the store. None keeps what there is, and an empty name or logo removes it."""
    register = desk.ledger.register
    if name is None:
        name = register.publisher.publisher
    else:
        name = _checked(desk, name, tr("The publisher's name"), _LONGEST_NAME, whole_only=True)
    picture = register.logos.get(register.publisher.logo, b"") if logo is None else logo and as_logo(logo)
    desk.write(e.PublisherSet(name, picture))


@action(EDITOR, phrase("write the market comment"))
def set_comment(desk: Desk, day: date, text: str) -> None:
    """An empty text removes it."""
    today = desk.unsigned(day)
    text = _checked(desk, text, tr("The market comment"), _LONGEST_COMMENT, day)
    desk.write(e.CommentSet(text, prices_fingerprint(today)), day)


@action(EDITOR, phrase("make announcements"))
def announce(desk: Desk, made: Announcement) -> int:
    """Returns its number."""
    ledger = desk.ledger
    text = _checked(
        desk, required(made.text, phrase("a text")), tr("The announcement"), _LONGEST_ANNOUNCEMENT
    )
    published, day = ledger.tables.versions(made.day, made.until), made.day
    while day <= made.until and (day in published or not ledger.register.calendar.is_open(day)):
        day += DAY
    if day > made.until:
        raise BadInputError(
            tr(
                "No report is still to come from {first} to {last}, so none would print it.",
                first=made.day,
                last=made.until,
            )
        )
    return desk.write(e.AnnouncementMade(replace(made, text=text))).seq


@action(EDITOR, phrase("withdraw announcements"))
def withdraw_announcement(desk: Desk, number: int, reason: str) -> None:
    """Signed days keep it."""
    if number not in desk.ledger.register.announcements:
        raise RefusedError(tr("There is no announcement #{number}.", number=number))
    desk.write(e.AnnouncementWithdrawn(number), reason=required(reason, phrase("a reason")))


def _checked(
    desk: Desk, text: str, what: str, longest: int, day: date | None = None, whole_only: bool = False
) -> str:
    """As one paragraph."""
    ledger, day = desk.ledger, day or desk.ledger.today()
    text = " ".join(printable(unicodedata.normalize("NFC", text)).split())
    if len(text) > longest:
        raise BadInputError(
            tr(
                "{what} has {count} characters, and there is room for {most}.",
                what=what,
                count=len(text),
                most=longest,
            )
        )
    reports = (held.report for held in ledger.record(day).content.held.values())
    if named := known_parties(ledger, ledger.register.rulebook(day), reports).named_in(text, whole_only):
        raise RefusedError(naming(what, named) + ".")
    return text
