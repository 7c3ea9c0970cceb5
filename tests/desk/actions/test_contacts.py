import pytest

from omr_desk.desk.actions import contacts, sources
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.files.mappings import read_recalling
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.contacts import address_book, call_link
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import AS_IT_IS
from omr_desk.intake.readers.kinds import readers, recognise
from omr_desk.market.contacts import Contact, email_addresses, phone_numbers
from omr_desk.market.errors import BadInputError

DISPO = Contact("Möwe Öl", "Dispo Süd", ("+49 40 66969-001",), ("dispo@moewe.example",), "trader", True)
CARDS = {
    "2.1": "N;CHARSET=Windows-1252;ENCODING=QUOTED-PRINTABLE:S=FCd;Dispo\r\n"
    "ORG;CHARSET=utf-8;ENCODING=QUOTED-PRINTABLE:M=C3=B6we =\r\n=C3=96l;Handel\r\n"
    "TEL;WORK;FAX:040 66969-009\r\nTEL;WORK;VOICE:+49 40 66969-001\r\n"
    "EMAIL;PREF;INTERNET:Dispo@Moewe.example",
    "3.0": "FN:Dispo Süd\r\nN:Süd;Dispo;;;\r\nORG:Möwe\r\n  Öl;\r\n"
    "item1.TEL;TYPE=WORK,VOICE:+49 40 66969-001\r\n"
    "TEL;type=WORK;type=FAX:040 66969-009\r\nEMAIL;TYPE=INTERNET:dispo@moewe.example\r\n"
    "PHOTO;ENCODING=b;TYPE=JPEG:AAAA\r\n AAAA",
    "4.0": 'FN:Dispo Süd\nORG:Möwe Öl\nTEL;VALUE=uri;TYPE="voice,work":tel:+49 40 66969;ext=001\n'
    "EMAIL:dispo@moewe.example",
}
FILES = {
    **{v: f"BEGIN:VCARD\r\nVERSION:{v}\r\n{card}\r\nEND:VCARD\r\n" for v, card in CARDS.items()},
    "plain": "company,name,phone,email\nMöwe Öl,Dispo Süd,+49 40 66969-001,dispo@moewe.example\n",
    "outlook": "Anrede;Vorname;Nachname;Firma;Position;Fax geschäftlich;Telefon geschäftlich;E-Mail-Adresse\n"
    ";Dispo;Süd;Möwe Öl;Leitung;040 66969-009;+49 40 66969-001;dispo@moewe.example\n",
    "surname": "Firma;Name;Vorname;Telefon;E-Mail\nMöwe Öl;Süd;Dispo;+49 40 66969-001;dispo@moewe.example\n",
}


def take(room, text):
    (path := room.folder / "people").write_bytes(text.encode())
    register, document = room.ledger.register, Document(path)
    kinds = readers(register.latest_rulebook(), register.calendar)
    reader = kinds[recognise(document, kinds, "reports")]()
    return importing.import_read(room.reporter, read_recalling(register, document, reader, AS_IT_IS)).contacts


@pytest.mark.parametrize("kind", FILES)
def test_address_books_are_recognised_and_read(room, kind):
    assert take(room, FILES[kind]) == 1
    assert address_book(room.reporter).at("Möwe Öl") == [DISPO]
    assert take(room, FILES[kind]) == 0


def test_a_file_drops_no_number_and_authorises_nobody_again(room):
    contacts.save_contact(
        room.reporter, DISPO._replace(phones=("+494066969001", "0171 39200 01"), authorised=False)
    )
    take(room, "company,name,phone\nmöwe öl,dispo süd,+49 40 66969-001 | 040 66969-002\n")
    phones = "+494066969001", "0171 39200 01", "040 66969-002"
    assert address_book(room.reporter).at("Möwe Öl") == [DISPO._replace(phones=phones, authorised=False)]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (FILES["plain"] + "Uhu,Desk,ask Dispo,\n", "row 2.*“ask Dispo” is not a phone number"),
        (FILES["plain"] + "Uhu,Desk,,desk@uhu\n", "row 2.*“desk@uhu” is not an e-mail address"),
        (FILES["4.0"] + "BEGIN:VCARD\nFN:Desk\n", "card that begins on line 8 is damaged"),
    ],
)
def test_a_bad_file_names_its_place_and_stores_nothing(room, text, said):
    with pytest.raises(BadInputError, match=said):
        take(room, text)
    assert not room.ledger.register.contacts


@pytest.mark.both_stores
def test_details_follow_a_merger_and_are_erased_without_harm_to_the_record(room):
    contacts.save_contact(room.reporter, DISPO)
    sources.merge_companies(room.editor, "Möwe Öl", "Kranich", "Bought")
    assert address_book(room.editor).with_address("dispo@moewe.example") == [
        DISPO._replace(company="Kranich")
    ]
    contacts.erase_details(room.reporter, "Kranich", "Dispo Süd")
    assert address_book(room.editor).at("Kranich") == [
        Contact("Kranich", "Dispo Süd", (), (), "trader", True)
    ]
    assert not room.ledger.database.query("SELECT * FROM contact_details")
    assert not [e for e in room.ledger.journal.newest_first() if "66969-" in str(e) or "@" in str(e)]
    assert not verify(room.path).faults


@pytest.mark.file_store
def test_an_erased_number_is_not_left_in_the_file(room):
    contacts.save_contact(room.reporter, DISPO)
    contacts.erase_details(room.reporter, "Möwe Öl", "Dispo Süd")
    room.ledger.close()
    assert not [path for path in room.folder.glob("desk.sqlite*") if b"66969-001" in path.read_bytes()]


def test_numbers_and_addresses_as_people_write_them():
    numbers = phone_numbers("+49 (0)40 / 66969–001; (040) 66969 002, \u202a0049 (0) 40 66969003\u202c")
    assert list(map(call_link, numbers)) == ["tel:+494066969001", "tel:04066969002", "tel:00494066969003"]
    assert email_addresses("Dispo <Dispo@Moewe.example>; dispo@moewe.example") == ("dispo@moewe.example",)
