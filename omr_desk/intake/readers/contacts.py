"""Files of contacts: a list of one's own, or what an address book exports."""

from collections.abc import Sequence
from decimal import Decimal

from omr_desk.intake.formats.cells import Cell, as_name, as_text
from omr_desk.intake.loaded import Reading
from omr_desk.intake.tables.fields import lacking, optional, required
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.reading import Reader, RowReader
from omr_desk.intake.tables.table import Cells, Table
from omr_desk.intake.values.spelling import fold
from omr_desk.intake.values.words import YES_NO
from omr_desk.market.contacts import Contact, Position, email_addresses, phone_numbers
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, tr

CONTACTS = Layout(
    phrase("contacts"),
    {
        "company": "source|firm|organisation|organization|organization name|Firma|Unternehmen|Quelle",
        "name": "contact|full name|display name|Kontakt|Ansprechpartner|Anzeigename",
        "first_name": "given name|Vorname",
        "last_name": "surname|family name|Nachname",
        "phone": "telephone|tel|phone number|business phone|work phone|phone 1 - value|Telefon"
        "|Telefonnummer|Rufnummer|Telefon geschäftlich|Telefon dienstlich",
        "mobile": "mobile phone|mobile number|phone 2 - value|Mobil|Mobiltelefon|Handy",
        "email": "mail|email address|primary email|e-mail 1 - value|E-Mail-Adresse|Mailadresse",
        "second_email": "email 2|e-mail 2 address|secondary email|e-mail 2 - value|E-Mail 2: Adresse",
        "position": "role|Funktion",
        "authorised": "authorized|may submit|berechtigt|meldeberechtigt",
    },
    required=(("company",), ("name", "last_name"), ("phone", "mobile", "email")),
    givable=("company",),
    notes_other_columns=False,
)
_POSITIONS: dict[str, Position] = {"trader": "trader", "haendler": "trader", "backoffice": "back-office"}


class ContactFile(Reader[Contact]):
    layouts = (CONTACTS,)

    def rows(self, table: Table) -> RowReader[Contact]:
        return _read

    def finish(self, reading: Reading[Contact]) -> None:
        if any(contact.authorised is None for contact in reading.rows):
            reading.notes.append(tr("new contacts may submit, unless a column “authorised” says no"))

    def value(self, rows: Sequence[Contact], name: str) -> object:
        return super().value(rows, name) if name in ("company", "authorised") else None


def _read(cells: Cells, number: int) -> list[Contact]:
    company = required(cells, "company", as_name)
    parts = [required(cells, part, as_name) for part in ("first_name", "last_name") if part in cells]
    name = " ".join(parts) if "last_name" in cells else optional(cells, "name", as_name)
    if not name:
        raise lacking("name")
    if "last_name" not in cells and not name.startswith(tuple(parts) or ""):
        name = f"{parts[0]} {name}"  # beside "Vorname", "Name" is the surname
    phones = [each for field in ("phone", "mobile") for each in optional(cells, field, _phones) or ()]
    emails = [each for field in ("email", "second_email") for each in optional(cells, field, _emails) or ()]
    position = _POSITIONS.get(fold(optional(cells, "position", as_text) or ""))
    authorised = optional(cells, "authorised", YES_NO.read)
    return [Contact(company, name, tuple(phones), tuple(emails), position, authorised)]


def _phones(cell: Cell) -> tuple[str, ...]:
    if isinstance(cell, Decimal):
        raise BadInputError(tr("as a number, it has lost its leading 0 or +; format the column as text"))
    return phone_numbers(as_text(cell).lstrip("'"))


def _emails(cell: Cell) -> tuple[str, ...]:
    return email_addresses(as_text(cell))
