"""A grid's columns: how each shows a report's field, and reads what is typed into it. No Qt here."""

from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from omr_desk.intake import completions, parse_cell, parse_fields
from omr_desk.market.exact import Numeral, money, plain
from omr_desk.market.language import display, phrase, tr, translated
from omr_desk.market.report import FieldError, Report, check_report
from omr_desk.market.vocabulary import INLAND, Vocabulary
from omr_desk.publish.report_labels import VALUE_NAMES

Values = dict[str, Any]


class Column(NamedTuple):
    field: str
    name: str
    digits: int  # its width
    advice: str = ""  # empty for a column that cannot be typed in
    numeric: bool = False
    amount: bool = False  # a price or a volume: it has a decimal mark, and every row gives its own
    kept: bool = False  # for the next row
    missing: str = ""  # what to say if it is empty, where it may not be

    @property
    def heading(self) -> str:
        return translated(self.name)

    @property
    def hint(self) -> str:
        return translated(self.advice)


class ColumnSet:
    """A desk whose cells read or show otherwise overrides `read`, `show` and `check`."""

    def __init__(self, name: str, *columns: Column) -> None:
        self.name = name  # under which their arrangement is remembered
        self._columns = columns
        self.place = {column.field: n for n, column in enumerate(columns)}
        self.typed = [name for column in columns if column.advice for name in self.stored(column.field)]

    def __iter__(self) -> Iterator[Column]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __getitem__(self, which: int | str) -> Column:
        return self._columns[self.place[which] if isinstance(which, str) else which]

    def stored(self, field: str) -> tuple[str, ...]:
        """The report's fields behind a column."""
        return ("price", "differential") if field == "price" else (field,)

    def at_fault(self, error: FieldError) -> Column:
        return self[error.field if error.field in self.place else "price"]

    def kept(self, values: Values) -> Values:
        return {
            name: values[name] for c in self if c.kept for name in self.stored(c.field) if values.get(name)
        }

    def check(self, report: Report, vocabulary: Vocabulary) -> None:
        check_report(report, vocabulary)

    def read(self, field: str, text: str, day: date, vocabulary: Vocabulary) -> Values:
        if field != "price":
            return parse_fields(field, text, day, vocabulary)
        name = "differential" if text.strip().startswith(("+", "-", "−", "–")) else "price"
        return {"price": None, "differential": None, name: parse_cell(name, text, day, vocabulary)}

    def show(self, field: str, values: Values, day: date, vocabulary: Vocabulary) -> str:
        """Reads back as the same value, so that a copied cell can be pasted."""
        value = values.get(field)
        if field == "price" and (differential := values.get("differential")) is not None:
            return ("+" if differential >= 0 else "") + self._amount(field, differential, vocabulary)
        if isinstance(value, Decimal):
            return self._amount(field, value, vocabulary)
        if isinstance(value, datetime):
            local = value.astimezone(ZoneInfo(vocabulary.zone))
            return f"{local:%H:%M}" if local.date() == day else f"{local:%d.%m.%Y %H:%M}"
        if isinstance(value, date | time):
            return format(value, "%H:%M" if isinstance(value, time) else "%d.%m.%Y")
        if isinstance(value, bool):
            return tr("yes") if value else ""
        if not isinstance(value, str):
            return str(value or "")
        if field == "product" and value:
            return vocabulary.products[value].label
        return VALUE_NAMES[field][value] if value and field in VALUE_NAMES else value

    @staticmethod
    def _amount(field: str, value: Decimal, vocabulary: Vocabulary) -> str:
        text = money(value) if field == "price" else plain(value)
        # Three decimals could be taken for thousands, except in €/100l.
        doubtful = (field == "volume" or vocabulary.kind != INLAND) and len(text.partition(".")[2]) == 3
        return display(Numeral(f"{text}0") if doubtful else text)

    def complete(self, field: str, text: str, day: date, vocabulary: Vocabulary) -> str:
        """As the cell will show it. A word that starts with the letters typed goes before other spellings."""
        found = (self.read(field, word, day, vocabulary) for word in completions(field, text, vocabulary))
        shown = [self.show(field, values, day, vocabulary) for values in found]
        if field not in VALUE_NAMES:  # ge is Gelsenkirchen, though Gera starts so too
            return next(iter(shown), "")
        return min(shown, key=lambda word: not word.casefold().startswith(text.casefold()), default="")


# In the order that a trader says them, with what is seldom needed off to the right.
DEALS = ColumnSet(
    "deals",
    Column("number", phrase("No."), 6),
    Column("status", phrase("Status"), 16),
    Column(
        "source",
        phrase("Source"),
        17,
        phrase("The company that is reporting. Tab takes the completion, Delete refuses it."),
        kept=True,
        missing=phrase("the source is missing"),
    ),
    Column(
        "product",
        phrase("Product"),
        11,
        phrase("hel, dk, e5, e10 or 98"),
        kept=True,
        missing=phrase("the product is missing"),
    ),
    Column(
        "location",
        phrase("Location"),
        13,
        phrase("The first letters are enough"),
        kept=True,
        missing=phrase("the location is missing"),
    ),
    Column(
        "price",
        phrase("Price"),
        8,
        phrase("€/100l. For E10 and 98 Ron, a sign makes it a differential to E5: +6,70"),
        numeric=True,
        amount=True,
    ),
    Column("volume", "m³", 7, phrase("The volume. Litres need an l: 32000 l"), numeric=True, amount=True),
    Column("seller", phrase("Seller"), 16, phrase("May be empty")),
    Column("buyer", phrase("Buyer"), 16, phrase("May be empty")),
    Column(
        "trade_time",
        phrase("Time"),
        6,
        phrase("When it traded: 1015 is 10:15. On the trade day, empty means now."),
        numeric=True,
    ),
    Column("kind", phrase("Kind"), 9, phrase("deal, bid or offer")),
    Column(
        "retail_mix",
        phrase("Mix"),
        4,
        phrase("Part of a retail mix? y or n. E10 and 98 Ron usually count only if so."),
    ),
    Column(
        "loading_from",
        phrase("Load from"),
        11,
        phrase("+1 is the day after the trade date; or 17.9."),
        numeric=True,
    ),
    Column(
        "loading_to",
        phrase("Load to"),
        11,
        phrase("+14 is two weeks after the trade date; or 17.9."),
        numeric=True,
    ),
    Column(
        "reported_at",
        phrase("Received"),
        9,
        phrase("When the desk heard of it. On the trade day, empty means now."),
        numeric=True,
    ),
    Column("terms", phrase("Terms"), 9, phrase("fca or delivered")),
    Column("contract", phrase("Contract"), 9, phrase("spot, term, formula or exclusive")),
    Column("off_spec", phrase("Off spec"), 8, phrase("Outside the product's standard? y or n")),
    Column("contact", phrase("Contact"), 14, phrase("Who spoke"), kept=True),
    Column(
        "channel",
        phrase("Channel"),
        11,
        phrase("phone, email, messenger, back-office or platform"),
        kept=True,
    ),
    Column("shipment", phrase("Shipment"), 11, phrase("Ties the grades of one truck together")),
    Column("reference", phrase("Deal ref."), 12, phrase("What the source calls the deal")),
    Column(
        "cancelled",
        phrase("Cancelled"),
        9,
        phrase("Cancelled by its source? y or n. It then does not count."),
    ),
    Column("note", phrase("Note"), 30, phrase("Never published")),
)
