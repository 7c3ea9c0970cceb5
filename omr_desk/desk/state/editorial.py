"""The editorial that a day would be signed with."""

from msgspec.structs import replace

from omr_desk.desk.state.record import Record
from omr_desk.desk.state.register import Register
from omr_desk.market.published.editorial import Editorial


def editorial_of(register: Register, record: Record) -> Editorial:
    if record.state == "signed":
        return record.signatures[-1].event.editorial or Editorial()
    running = (made for made in register.announcements.values() if made.day <= record.day <= made.until)
    return replace(
        register.publisher,
        comment=record.comment.text if record.comment else "",
        announcements=tuple(sorted(running, key=lambda made: made.day, reverse=True)),
    )
