"""Contacts' phone numbers and e-mail addresses. The journal records only that they changed."""

from collections.abc import Iterable

from omr_desk.desk.access.session import NEWSROOM, Desk, action
from omr_desk.desk.actions.sources import set_contact
from omr_desk.desk.views.contacts import address_book
from omr_desk.market.contacts import Contact, dialled
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.store import events as e
from omr_desk.store.side_tables import Detail, replace_details


@action(NEWSROOM, phrase("change contacts"))
def save_contact(desk: Desk, contact: Contact, is_new: bool = False) -> bool:
    """Its numbers and addresses replace the old ones. Returns whether anything changed."""
    book = address_book(desk)
    old, stored = book.find(contact.company, contact.name), book.details_of(contact.company, contact.name)
    if is_new and old:
        raise RefusedError(tr("{name} is already in the register.", name=contact.name))
    company, name = (old or contact)[:2]
    position = contact.position or (old and old.position) or "trader"
    authorised = bool(not old or old.authorised) if contact.authorised is None else contact.authorised
    is_other = not old or (old.position, old.authorised) != (position, authorised)
    if is_other:
        set_contact(desk, company, name, position, authorised)
    new = [Detail(company, name, "email", each) for each in contact.emails]
    new += [Detail(company, name, "phone", each) for each in contact.phones]
    if [each[2:] for each in new] == [each[2:] for each in stored]:
        return is_other
    replace_details(desk.ledger.database, stored, new)
    desk.write(e.ContactDetailsSet(company, name, erased=not new))
    return True


@action(NEWSROOM, phrase("change contacts"))
def erase_details(desk: Desk, company: str, name: str) -> None:
    contact = address_book(desk).find(company, name)
    if not (contact and (contact.phones or contact.emails)):
        raise RefusedError(
            tr("No number or address is stored for {contact} at {company}.", contact=name, company=company)
        )
    save_contact(desk, contact._replace(phones=(), emails=()))


def merge_contacts(desk: Desk, contacts: Iterable[Contact]) -> int:
    """Adds a file's contacts without dropping a number or address. Returns how many changed."""
    count = 0
    for contact in contacts:
        old = address_book(desk).find(contact.company, contact.name) or contact
        spellings = {dialled(number): number for number in (*contact.phones, *old.phones)}
        phones = dict.fromkeys(spellings[dialled(number)] for number in (*old.phones, *contact.phones))
        emails = dict.fromkeys((*old.emails, *contact.emails))
        count += save_contact(desk, contact._replace(phones=tuple(phones), emails=tuple(emails)))
    return count
