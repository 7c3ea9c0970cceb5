"""An inbox item with its original at hand: who sent it, and what that and its arrival add to its rows."""

from contextlib import suppress
from dataclasses import replace as changed
from typing import Any, Literal, NamedTuple

from msgspec.structs import replace

from omr_desk.desk.access.session import Desk
from omr_desk.desk.files.mappings import Recalled
from omr_desk.desk.state.inbox import Item
from omr_desk.desk.views.contacts import address_book
from omr_desk.intake.formats.contents import is_mail
from omr_desk.intake.formats.document import Document
from omr_desk.intake.formats.mail import Mail, read_mail
from omr_desk.intake.instructions import AS_IT_IS, Instructions
from omr_desk.intake.tables.reading import Reader, lay_out
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import Names, phrase, tr
from omr_desk.market.report import Report
from omr_desk.store.side_tables import original

Standing = Literal["file", "authorised", "unauthorised", "unknown", "ambiguous"]
_STANDINGS: Names[Standing] = Names(
    {
        "unauthorised": phrase("Not authorised: {who}"),
        "unknown": phrase("Unknown sender: {who}"),
        "ambiguous": phrase("Address of several companies: {who}"),
    }
)


class Sender(NamedTuple):
    standing: Standing
    address: str = ""
    company: str = ""
    contact: str = ""  # empty where several share the address

    @property
    def is_doubtful(self) -> bool:
        return self.standing in _STANDINGS

    @property
    def source(self) -> str:
        """Of the rows that name none."""
        return self.company if self.standing == "authorised" else ""

    def __str__(self) -> str:
        who = ", ".join(filter(None, (self.company, self.contact))) or self.address
        return _STANDINGS[self.standing].format(who=who or "–") if self.is_doubtful else who


class Opened:
    """Keeps no connection, so another thread may use it."""

    def __init__(self, desk: Desk, item: Item) -> None:
        book = address_book(desk)
        data = original(desk.ledger.database, item.original)
        self.item, self.mail = item, mail_in(data)
        self.document = Document(data, item.title)
        self._key = desk.ledger.register.companies.key
        people = book.with_address(self.mail.sender) if self.mail else []
        # Someone who has changed firms is still listed at the old one.
        people = [each for each in people if each.authorised] or people
        if self.mail is None:
            self.sender = Sender("file")
        elif len({self._key(each.company) for each in people}) != 1:
            self.sender = Sender("ambiguous" if people else "unknown", self.mail.sender)
        else:
            standing: Standing = "authorised" if people[0].authorised else "unauthorised"
            contact = people[0].name if len(people) == 1 else ""
            self.sender = Sender(standing, self.mail.sender, people[0].company, contact)

    def told(self, reader: Reader[Any]) -> Instructions:
        if not (self.sender.source and any("source" in layout.givable for layout in reader.layouts)):
            return AS_IT_IS
        tables = lay_out(self.document, reader, AS_IT_IS).tables
        is_named = all("source" in row.cells for table in tables for row in table.rows)
        return AS_IT_IS if is_named else Instructions(given={"source": self.sender.source})

    def stamped(self, read: Recalled) -> Recalled:
        """Its arrival is each report's time of receipt, whatever a row claims."""
        reading = read.reading
        if not isinstance(next(iter(reading.rows), None), Report):
            return read
        notes = list(reading.notes)
        if any(row.reported_at not in (None, self.item.arrived) for row in reading.rows):
            notes.insert(0, tr("its arrival is the time of receipt, and not what its rows say"))
        own = self._key(self.sender.company)
        if own and (others := sorted({r.source for r in reading.rows if self._key(r.source) != own})):
            notes.insert(
                0, tr("its rows name other sources than the sender: {names}", names=", ".join(others[:5]))
            )
        return read._replace(reading=changed(reading, rows=list(map(self._stamp, reading.rows)), notes=notes))

    def _stamp(self, report: Report) -> Report:
        is_own = self._key(report.source) == self._key(self.sender.company)
        return replace(
            report,
            reported_at=self.item.arrived,
            contact=report.contact or (self.sender.contact if is_own else ""),
            channel=report.channel or ("email" if self.mail else ""),
        )


def mail_in(data: bytes) -> Mail | None:
    with suppress(BadInputError):  # reading it as a document says what is wrong
        return read_mail(data) if is_mail(data) else None
    return None
