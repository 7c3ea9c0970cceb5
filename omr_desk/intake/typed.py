"""What a person types or pastes into one cell. It takes shortcuts that a file may not."""

from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from omr_desk.intake.formats.cells import BLANKS, as_text, quoted, text_cell
from omr_desk.intake.tables.fields import required
from omr_desk.intake.values.dates import DateFormat, typed_day
from omr_desk.intake.values.numbers import NumberFormat
from omr_desk.intake.values.report_cells import LOADING, QUANTITIES, TEXT_PARSERS, read_amount
from omr_desk.intake.values.units import CARGO, PRICE, quantity
from omr_desk.intake.values.upstream_periods import read_periods
from omr_desk.intake.values.words import KINDS, YES_NO, report_choices
from omr_desk.market.clock import BERLIN
from omr_desk.market.errors import BadInputError
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import tr
from omr_desk.market.vocabulary import INLAND, Vocabulary

_DEFAULTS: dict[str, object] = {
    "kind": "deal",
    "terms": "fca",
    "contract": "spot",
    **dict.fromkeys(("retail_mix", "off_spec", "one_off", "cancelled"), False),
    **dict.fromkeys(("trade_time", "reported_at", *QUANTITIES, *LOADING)),
    **dict.fromkeys(("source", "contact", "channel", "buyer", "seller"), ""),
    **dict.fromkeys(("product", "location", "shipment", "note", "versus", "reference"), ""),
}
# Without these, "b" could also start Brief, which is an offer.
_KIND_KEYS = {"d": "deal", "b": "bid", "o": "offer"}


def parse_cell(field: str, text: str, day: date, vocabulary: Vocabulary) -> object:
    """The value of a report's field, where `day` is the trade day. Raises FieldError."""
    default, cell = _DEFAULTS[field], text_cell(text)
    if cell == "" or (cell in BLANKS and field != "note"):
        return default
    return required({field: cell}, field, lambda typed: _parse(field, as_text(typed), day, vocabulary))


def parse_fields(field: str, text: str, day: date, vocabulary: Vocabulary) -> dict[str, object]:
    """As `parse_cell`, by the report's fields: the period of a time spread gives two."""
    if field != "period":
        return {field: parse_cell(field, text, day, vocabulary)}
    cell = text_cell(text)
    near, far = ("", "") if cell in BLANKS else required({field: cell}, field, read_periods)
    return {"period": near, "versus_period": far}


def _parse(field: str, text: str, day: date, vocabulary: Vocabulary) -> object:
    if field == "kind":
        return KINDS.read_typed(_KIND_KEYS.get(text.lower(), text))
    if choices := report_choices(field, vocabulary):
        return choices.read_typed(text)
    if field in ("retail_mix", "off_spec", "one_off", "cancelled"):
        return YES_NO.read_typed(text)
    if field in QUANTITIES:
        upstream = CARGO if field == "volume" else quantity("$/t")
        return read_amount(field, text, NumberFormat(), kind=None if vocabulary.kind == INLAND else upstream)
    if field in LOADING:
        return typed_day(text, day)
    if field == "reported_at":
        return parse_moment(text, day, ZoneInfo(vocabulary.zone))
    if field == "trade_time":
        moment = parse_moment(text, day, ZoneInfo(vocabulary.zone))
        if moment.date() != day:
            raise BadInputError(
                tr(
                    "{cell} is on {moment}, but the trade day is {day}",
                    cell=quoted(text),
                    moment=moment.date(),
                    day=day,
                )
            )
        return moment.time()
    return TEXT_PARSERS[field](text)


def completions(field: str, text: str, vocabulary: Vocabulary) -> list[str]:
    """The names that the text may stand for, best first. Empty for a field that takes free text."""
    choices = report_choices(field, vocabulary)
    return choices.completions(text) if choices else []


def parse_number(text: str, unit: str = PRICE.name) -> Decimal:
    """A price or a differential. In €/100l, a lone comma or point is the decimal mark."""
    return NumberFormat().read(text_cell(text), quantity(unit))


def parse_day(text: str) -> date:
    return DateFormat().day(text_cell(text))


def parse_moment(text: str, day: date, home: ZoneInfo = BERLIN) -> datetime:
    """A time on `day`, or a date and a time. The result is in the zone `home`."""
    near = DateFormat(near=day, home=home)
    stamp = near.stamp(text_cell(text))
    if stamp.clock is None:
        raise BadInputError(tr("{cell} has no time; add one, such as 10:15", cell=quoted(text)))
    return near.moment(stamp.day or day, stamp.clock)


def parse_input(cells: Mapping[str, str], vocabulary: Vocabulary) -> MarketInput:
    """From the keys date, time, series, key, value, tonnes and loading. Raises FieldError."""
    from omr_desk.intake.readers.input_rows import InputReader  # not needed to start the window

    filled = {name: cell for name, text in cells.items() if (cell := text_cell(text)) not in BLANKS}
    return InputReader(vocabulary).read(filled)
