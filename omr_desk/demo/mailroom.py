"""The demo's contacts, the mails that they send, and its subscribers."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from email.message import EmailMessage
from pathlib import Path

from omr_desk.demo.firms import COMPANIES, SUPPLIERS
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import contacts
from omr_desk.desk.actions.receiving import inbox
from omr_desk.desk.actions.receiving.inbox_looks import take_if_clear
from omr_desk.desk.actions.sending import subscribers
from omr_desk.desk.state.inbox import waiting_items
from omr_desk.desk.upkeep.collecting import receive
from omr_desk.intake.one_line import quoted_name
from omr_desk.market.contacts import Contact
from omr_desk.market.published.subscribers import Subscriber
from omr_desk.market.report import Report
from omr_desk.store.deliveries import Destination
from omr_desk.transport.arrival import Arrival

_PLACE = "deals@musterpreis.example"  # only a label: the demo watches nothing
_MAILS = 4  # with a deal each


def add_contacts(reporter: Desk) -> None:
    """The numbers are from the range that Germany keeps for films, and reach nobody."""
    for n, company in enumerate(COMPANIES):
        trader = Contact(company.name, "Trading desk", (f"040 66969-{n:03}",), (), "trader", True)
        contacts.save_contact(reporter, trader)
        office = Contact(company.name, "Back office", (), (_address(company.name),), "back-office", True)
        contacts.save_contact(reporter, office)


def add_subscribers(editor: Desk, folder: Path) -> None:
    desks = tuple(editor.ledger.register.desks)
    for subscriber in (
        Subscriber("Musterhandel", desks[:1], ("xlsx", "pdf"), language="de"),
        Subscriber("Example Data", desks, ("csv", "feed")),
    ):
        subscribers.set_subscriber(editor, subscriber, Destination(str(folder / subscriber.name)))


def to_be_mailed(quiet: Sequence[Report]) -> list[Report]:
    """The last plain deals, each of another source."""
    plain = {
        r.source: r
        for r in quiet
        if r.kind == "deal" and r.price and r.trade_time and (r.terms, r.contract) == ("fca", "spot")
        if not (r.retail_mix or r.off_spec or r.flags)
    }
    return list(plain.values())[-_MAILS:]


def fill_inbox(reporter: Desk, deals: Sequence[Report]) -> None:
    """One list is taken and one mail set aside. Two are ready, and one asks for its source."""
    now, (taken, listed, written, unknown) = reporter.ledger.now(), deals
    subject = f"Meldung {now:%d.%m.%Y}"
    _arrive(reporter, now - timedelta(hours=5), _address(SUPPLIERS[3].name), "Abwesend", "Ich bin im Urlaub.")
    inbox.set_aside(reporter, [waiting_items(reporter.ledger)[0].id], "It holds no report")
    _arrive(reporter, now, _address(taken.source), subject, "Anbei unsere Liste.", _list(taken))
    take_if_clear(reporter, waiting_items(reporter.ledger)[0])
    _arrive(reporter, now, _address(listed.source), subject, "Die Liste liegt bei.", _list(listed))
    _arrive(reporter, now, _address(written.source), "Abschluss", _line(written))
    stranger = _address(unknown.source).replace("backoffice", "azubi")
    _arrive(reporter, now, stranger, f"Liste {unknown.source}", "In Vertretung.", _list(unknown))


def _address(company: str) -> str:
    word = (
        company.lower()
        .replace(" ", "-")
        .translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss"}))
    )
    return f"backoffice@{word}.example"


def _list(deal: Report) -> str:
    cells = [f"{deal.trade_date:%d.%m.%Y}", f"{deal.trade_time:%H:%M}", deal.seller, deal.buyer, deal.product]
    cells += [deal.location, str(deal.price).replace(".", ","), str(deal.volume).replace(".", ",")]
    cells += [f"{day:%d.%m.%Y}" if day else "" for day in (deal.loading_from, deal.loading_to)]
    titles = "Datum;Uhrzeit;Verkäufer;Käufer;Produkt;Ladeort;Preis;Menge;Verladung von;Verladung bis"
    return f"{titles}\n{';'.join(cells)}\n"


def _line(deal: Report) -> str:
    said = f"{deal.product} {deal.location} {deal.price} {deal.volume} cbm".replace(".", ",")
    if deal.seller and deal.buyer:
        said += f" von {quoted_name(deal.seller)} an {quoted_name(deal.buyer)}"
    if deal.loading_from and deal.loading_to:
        said += f" {deal.loading_from:%d.%m.%Y}-{deal.loading_to:%d.%m.%Y}"
    return f"{said} {deal.trade_time:%H:%M}"


def _arrive(desk: Desk, moment: datetime, sender: str, subject: str, text: str, table: str = "") -> None:
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"], mail["Date"] = sender, _PLACE, subject, moment
    mail.set_content(f"Guten Tag,\n\n{text}\n\nViele Grüße\n")
    if table:
        mail.add_attachment(table.encode(), "text", "csv", filename="liste.csv")
    receive(desk, _PLACE, Arrival(sender + subject, "", mail.as_bytes(), moment))
