"""What a file's fields are called."""

from omr_desk.market.figure import FIELD_NAMES
from omr_desk.market.language import Names, phrase, tr

_LABELS = Names(
    {
        **FIELD_NAMES.phrases,
        "kind": phrase("Kind"),
        "traded_at": phrase("Trade date and time"),
        "trade_date": phrase("Trade date"),
        "trade_time": phrase("Trade time"),
        "reported_at": phrase("Received at"),
        "reported_date": phrase("Date of receipt"),
        "reported_time": phrase("Time of receipt"),
        "source": phrase("Source"),
        "contact": phrase("Contact"),
        "channel": phrase("Channel"),
        "buyer": phrase("Buyer"),
        "seller": phrase("Seller"),
        "product": phrase("Product"),
        "location": phrase("Location"),
        "period": phrase("Period"),
        "versus": phrase("Over"),
        "one_off": phrase("Not repeatable"),
        "unit": phrase("Unit"),
        "volume_unit": phrase("Unit of the volume"),
        "price_unit": phrase("Unit of the price"),
        "currency": phrase("Currency"),
        "loading_from": phrase("Loading from"),
        "loading_to": phrase("Loading to"),
        "terms": phrase("Terms"),
        "contract": phrase("Contract"),
        "retail_mix": phrase("Retail mix"),
        "off_spec": phrase("Off spec"),
        "shipment": phrase("Shipment"),
        "note": phrase("Note"),
        "reference": phrase("Reference"),
        "status": phrase("Status"),
        "cancelled": phrase("Cancelled"),
        "side": phrase("Bought or sold"),
        "counterparty": phrase("Other party"),
        "price_per": phrase("Price per"),
        "date": phrase("Date"),
        "time": phrase("Time"),
        "series": phrase("Series"),
        "key": phrase("Key"),
        "value": phrase("Value"),
        "tonnes": phrase("Tonnes"),
        "loading": phrase("Loading date"),
        "eurusd": phrase("Dollars per euro"),
        "eurchf": phrase("Francs per euro"),
        "name": phrase("Name"),
        "group": phrase("Group"),
        "aliases": phrase("Aliases"),
        "company": phrase("Company"),
        "first_name": phrase("First name"),
        "last_name": phrase("Surname"),
        "phone": phrase("Phone"),
        "mobile": phrase("Mobile"),
        "email": phrase("E-mail"),
        "second_email": phrase("Second e-mail"),
        "position": phrase("Position"),
        "authorised": phrase("May submit"),
        "table": phrase("Table"),
        "region": phrase("Region"),
        "field": phrase("Field"),
        "basis": phrase("Basis"),
    }
)
_MISSING = Names(
    {
        "source": phrase("the source is missing"),
        "product": phrase("the product is missing"),
        "location": phrase("the location is missing"),
        "date": phrase("the date is missing"),
        "series": phrase("the series is missing"),
        "value": phrase("the value is missing"),
        "name": phrase("the name is missing"),
        "region": phrase("the region is missing"),
        "field": phrase("the field is missing"),
    }
)


def field_label(name: str) -> str:
    return _LABELS.get(name, name)


def missing(name: str) -> str:
    return _MISSING.get(name) or tr("“{field}” is missing", field=field_label(name))
