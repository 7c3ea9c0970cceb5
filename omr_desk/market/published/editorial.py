"""The words that the desk adds to a report's figures. They are signed with the day."""

from datetime import date
from typing import Literal

from msgspec import Struct

from omr_desk.market.language import Names, phrase

Topic = Literal["consultation", "decision", "schedule"]
TOPIC_NAMES: Names[Topic] = Names(
    {
        "consultation": phrase("Consultation"),
        "decision": phrase("Decision"),
        "schedule": phrase("Publication schedule"),
    }
)


class Announcement(Struct, frozen=True):
    topic: Topic
    day: date  # its date, and that of the first report to print it
    until: date
    text: str


class Editorial(Struct, frozen=True, omit_defaults=True):
    publisher: str = ""
    logo: str = ""  # its SHA-256: the journal holds the picture once
    comment: str = ""
    announcements: tuple[Announcement, ...] = ()
