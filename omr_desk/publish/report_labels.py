"""Words for the fields of a deal, bid or offer, and for their values, which `intake` reads back."""

from datetime import datetime

from omr_desk.market.clock import german
from omr_desk.market.language import Names, display, phrase, tr
from omr_desk.market.report import FLAG_NAMES

KIND_NAMES = Names({"deal": phrase("deal"), "bid": phrase("bid"), "offer": phrase("offer")})
CHANNEL_NAMES = Names(
    {
        "phone": phrase("phone"),
        "email": phrase("email"),
        "messenger": phrase("messenger"),
        "back-office": phrase("back-office"),
        "platform": phrase("platform"),
    }
)
TERMS_NAMES = Names({"fca": phrase("fca"), "delivered": phrase("delivered")})
CONTRACT_NAMES = Names(
    {
        "spot": phrase("spot"),
        "term": phrase("term"),
        "formula": phrase("formula"),
        "exclusive": phrase("exclusive"),
    }
)
VALUE_NAMES = {"kind": KIND_NAMES, "channel": CHANNEL_NAMES, "terms": TERMS_NAMES, "contract": CONTRACT_NAMES}

# As they stand within a sentence.
REPORT_FIELDS = Names(
    {
        "number": phrase("number"),
        "kind": phrase("kind"),
        "trade_date": phrase("trade date"),
        "trade_time": phrase("trade time"),
        "reported_at": phrase("reported at"),
        "source": phrase("source"),
        "contact": phrase("contact"),
        "channel": phrase("channel"),
        "buyer": phrase("buyer"),
        "seller": phrase("seller"),
        "product": phrase("product"),
        "location": phrase("location"),
        "price": phrase("price"),
        "differential": phrase("differential"),
        "volume": phrase("volume"),
        "loading_from": phrase("loading from"),
        "loading_to": phrase("loading to"),
        "terms": phrase("terms"),
        "contract": phrase("contract"),
        "retail_mix": phrase("retail mix"),
        "off_spec": phrase("off spec"),
        "shipment": phrase("shipment"),
        "note": phrase("note"),
        "flags": phrase("flags"),
        "reference": phrase("deal reference"),
        "cancelled": phrase("cancelled"),
        "period": phrase("period"),
        "one_off": phrase("not repeatable"),
        "versus": phrase("versus"),
        "versus_period": phrase("versus period"),
    }
)


def shown(value: object) -> str:
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, datetime):
        return display(german(value))
    if isinstance(value, tuple):
        flags = (" ".join(filter(None, (FLAG_NAMES[f.code], f.by, f.note and f"({f.note})"))) for f in value)
        return "; ".join(flags)
    return "" if value is None else display(value)
