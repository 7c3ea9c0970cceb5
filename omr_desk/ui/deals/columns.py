"""The grid's columns: how each shows a report's field, and reads what is typed into it. No Qt here."""

from datetime import date, datetime, time
from decimal import Decimal
from typing import Any, NamedTuple

from omr_desk.intake import parse_cell
from omr_desk.market.clock import german
from omr_desk.market.exact import money, plain
from omr_desk.market.vocabulary import Vocabulary

Values = dict[str, Any]


class Column(NamedTuple):
    field: str
    heading: str
    digits: int  # its width
    hint: str = ""  # empty for a column that cannot be typed in
    numeric: bool = False


# In the order that a trader says them, with what is seldom needed off to the right.
COLUMNS = (
    Column("number", "No.", 6),
    Column("status", "Status", 11),
    Column(
        "source", "Source", 17, "The company that is reporting. Tab takes the completion, Delete refuses it."
    ),
    Column("product", "Product", 11, "hel, dk, e5, e10 or 98"),
    Column("location", "Location", 13, "The first letters are enough"),
    Column(
        "price", "Price", 8, "€/100l. For E10 and 98 Ron, a sign makes it a differential to E5: +6,70", True
    ),
    Column("volume", "m³", 7, "The volume. Litres need an l: 32000 l", True),
    Column("seller", "Seller", 16, "May be empty"),
    Column("buyer", "Buyer", 16, "May be empty"),
    Column(
        "trade_time", "Time", 6, "When it traded: 1015 is 10:15. On the trade day, empty means now.", True
    ),
    Column("kind", "Kind", 6, "deal, bid or offer"),
    Column("retail_mix", "Mix", 4, "Part of a retail mix? y or n. E10 and 98 Ron usually count only if so."),
    Column("loading_from", "Load from", 11, "+1 is the day after the trade date; or 17.9.", True),
    Column("loading_to", "Load to", 11, "+14 is two weeks after the trade date; or 17.9.", True),
    Column(
        "reported_at", "Received", 9, "When the desk heard of it. On the trade day, empty means now.", True
    ),
    Column("terms", "Terms", 9, "fca or delivered"),
    Column("contract", "Contract", 9, "spot, term, formula or exclusive"),
    Column("off_spec", "Off spec", 8, "Outside the product's standard? y or n"),
    Column("contact", "Contact", 14, "Who spoke"),
    Column("channel", "Channel", 11, "phone, email, messenger, back-office or platform"),
    Column("shipment", "Shipment", 11, "Ties the grades of one truck together"),
    Column("note", "Note", 30, "Never published"),
)
PLACE = {column.field: n for n, column in enumerate(COLUMNS)}
COMPANY_FIELDS = ("source", "seller", "buyer")


def stored_fields(field: str) -> tuple[str, ...]:
    return ("price", "differential") if field == "price" else (field,)


def read(field: str, text: str, day: date, vocabulary: Vocabulary) -> Values:
    if field != "price":
        return {field: parse_cell(field, text, day, vocabulary)}
    name = "differential" if text.strip().startswith(("+", "-", "−", "–")) else "price"
    return {"price": None, "differential": None, name: parse_cell(name, text, day, vocabulary)}


def show(field: str, values: Values, day: date, vocabulary: Vocabulary) -> str:
    """Reads back as the same value, so that a copied cell can be pasted."""
    value = values.get(field)
    if field == "price" and (differential := values.get("differential")) is not None:
        return f"+{money(differential)}" if differential >= 0 else money(differential)
    if isinstance(value, Decimal):
        text = money(value) if field == "price" else plain(value)
        # Three decimals in a volume could be taken for thousands.
        return f"{text}0" if field == "volume" and len(text.partition(".")[2]) == 3 else text
    if isinstance(value, datetime):
        local = german(value)
        return f"{local:%H:%M}" if local.date() == day else f"{local:%d.%m.%Y %H:%M}"
    if isinstance(value, date | time):
        return format(value, "%H:%M" if isinstance(value, time) else "%d.%m.%Y")
    if isinstance(value, bool):
        return "yes" * value
    if field == "product" and value:
        return vocabulary.products[value].short
    return str(value or "")
