from urllib.parse import parse_qs, urlsplit

from omr_desk.desk.actions import contacts
from omr_desk.market.contacts import Contact
from omr_desk.ui.pages.queries import ask_query


def test_a_card_is_imported_its_number_dialled_and_then_erased(room, sit, choose, opened):
    card = "BEGIN:VCARD\nVERSION:3.0\nFN:Desk\nORG:Alder\nTEL:+49 (0)40 66969-001\nEND:VCARD\n"
    choose(room.folder / "alder.vcf").write_text(card, "utf-8")
    me = sit("reporter")
    me.click("Import contacts…")
    me.wait_for_work()
    me.press("Ctrl+Return")
    me.wait_for("Contacts added or changed: 1.")
    me.view.show_page("calls")
    assert me.table(me.page.calls)[0][:3] == ["Alder", "Desk", "+49 (0)40 66969-001"]
    me.press("D")
    assert opened == ["tel:+494066969001"]
    assert (me.grid.rows.kept["source"], me.grid.rows.kept["contact"]) == ("Alder", "Desk")

    me.view.show_page("sources")
    me.click("Edit contact")
    me.type("\t\t")
    me.press("Delete", "Return")
    assert me.table(me.page.contacts) == [["Desk", "Trader", "Authorised", "", ""]]
    me.view.show_page("calls")
    me.press("D")
    assert "No contact at Alder has a number" in me.message and len(opened) == 1


def test_a_query_opens_a_mail_to_whoever_gave_the_report(room, sit, opened):
    for company, name in (("Alder", "Office"), ("Alder", "Desk"), ("Birke", "Buying")):
        contacts.save_contact(
            room.reporter, Contact(company, name, (), (f"{name}@{company}.example".lower(),))
        )
    deal, me = room.deal(contact="Desk", buyer="Birke"), sit("editor")
    for company in ("Alder", "Birke"):
        ask_query(me.view.space, company, deal)
        me.type("Spot & fca? 100%\n")
    own, other = map(urlsplit, opened)
    assert (own.scheme, own.path, other.path) == ("mailto", "desk@alder.example", "buying@birke.example")
    assert parse_qs(own.query) == {
        "subject": ["Your report of 02 March 2026"],
        "body": ["Spot & fca? 100%\r\n\r\n10:00 Diesel Hamburg, 100 m³ at 135.00, ? → Birke\r\n\r\neditor"],
    }
    assert "135" not in other.query and len(me.view.space.ledger.register.queries) == 2
