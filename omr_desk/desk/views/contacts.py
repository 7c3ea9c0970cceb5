"""How the register's contacts are reached: by phone, and by a prepared mail."""

from urllib.parse import quote

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.market.companies import name_key
from omr_desk.market.contacts import Contact, dialled
from omr_desk.market.language import phrase, tr
from omr_desk.market.report import Report
from omr_desk.store.side_tables import Detail, details


class AddressBook:
    """Follows mergers, since a contact stays filed under the name that the company had."""

    def __init__(self, desk: Desk) -> None:
        desk.require(NEWSROOM, phrase("see contacts"))
        register = desk.ledger.register
        self._companies = companies = register.companies
        self._details: dict[tuple[str, str], list[Detail]] = {}
        for each in details(desk.ledger.database):
            self._details.setdefault(self._key(each.company, each.name), []).append(each)
        self._contacts = {}
        for person in register.contacts.values():
            its = self.details_of(person.company, person.name)
            phones, emails = (tuple(d.value for d in its if d.kind == kind) for kind in ("phone", "email"))
            self._contacts[self._key(person.company, person.name)] = Contact(
                companies.name(person.company),
                person.name,
                phones,
                emails,
                person.position,
                person.authorised,
            )

    def find(self, company: str, name: str) -> Contact | None:
        return self._contacts.get(self._key(company, name))

    def at(self, company: str) -> list[Contact]:
        own = self._companies.key(company)
        return [contact for (key, _), contact in self._contacts.items() if key == own]

    def with_address(self, address: str) -> list[Contact]:
        return [contact for contact in self._contacts.values() if address in contact.emails]

    def details_of(self, company: str, name: str) -> list[Detail]:
        return self._details.get(self._key(company, name), [])

    def to_query(self, company: str, report: Report | None) -> list[Contact]:
        """Those with an address: first whoever gave the report, and then those who may submit."""
        gave = name_key(report.contact) if report else ""
        found = [contact for contact in self.at(company) if contact.emails]
        return sorted(found, key=lambda contact: (name_key(contact.name) != gave, not contact.authorised))

    def _key(self, company: str, name: str) -> tuple[str, str]:
        return self._companies.key(company), name_key(name)


def address_book(desk: Desk) -> AddressBook:
    desk.require(NEWSROOM, phrase("see contacts"))
    return desk.ledger.cached("address-book", lambda: AddressBook(desk), shared=True)


def call_link(number: str) -> str:
    return f"tel:{dialled(number)}"


def query_link(desk: Desk, address: str, company: str, question: str, report: Report | None) -> str:
    """A report is quoted only to its own source."""
    subject, lines, register = tr("A question from the price desk"), [question], desk.ledger.register
    if report and register.companies.key(report.source) == register.companies.key(company):
        subject = tr("Your report of {day:%d %B %Y}", day=report.trade_date)
        when = f"{report.trade_time:%H:%M} " if report.trade_time else ""
        lines += ["", when + report.told(register.rulebook(report.trade_date).vocabulary)]
    body = "\r\n".join([*lines, "", desk.user])
    fields = f"subject={quote(subject, safe='')}&body={quote(body, safe='')}"  # not translated: a link
    return f"mailto:{quote(address, safe='@')}?{fields}"
