"""The grid's columns at the upstream desks. No Qt here."""

from datetime import date

from omr_desk.intake.values.upstream_names import bases
from omr_desk.market.language import phrase
from omr_desk.market.upstream.periods import period_name
from omr_desk.market.vocabulary import Vocabulary
from omr_desk.ui.pages.deals.columns import DEALS, Column, ColumnSet, Values


class _UpstreamColumns(ColumnSet):
    def stored(self, field: str) -> tuple[str, ...]:
        return ("period", "versus_period") if field == "period" else super().stored(field)

    def show(self, field: str, values: Values, day: date, vocabulary: Vocabulary) -> str:
        if field == "period":
            return "/".join(
                period_name(period) for name in self.stored(field) if (period := values.get(name))
            )
        if field == "versus" and values.get(field):
            return bases(vocabulary).completions(values[field])[0]
        return super().show(field, values, day, vocabulary)


def _like(*fields: str) -> list[Column]:
    return [DEALS[field] for field in fields]


_NAME = DEALS["product"]._replace(
    name=phrase("Series"), digits=29, advice=phrase("The starts of its words are enough: ger die ba")
)
_TONNES = DEALS["volume"]._replace(name="t", advice=phrase("Tonnes: 2000, or 2 kt"))
_TIME = DEALS["trade_time"]._replace(
    name=phrase("London"),
    digits=7,
    advice=phrase("London time: 1015 is 10:15. On the trade day, empty means now."),
)
_ONE_OFF = Column("one_off", phrase("One-off"), 8, phrase("Not repeatable? y or n. It then does not count."))
_RECEIVED = DEALS["reported_at"]._replace(name=phrase("Received (London)"), digits=16)
_LAST = [_RECEIVED, *_like("contact", "channel", "note")]

PRODUCTS = _UpstreamColumns(
    "european-products",
    *_like("number", "status", "source"),
    _NAME,
    DEALS["price"]._replace(advice=phrase("Dollars. A sign makes it a premium on the series' base: +12.50")),
    _TONNES,
    DEALS["kind"],
    Column(
        "period",
        phrase("Period"),
        8,
        phrase("Only for a swap: Mar27 or Q2 27; Mar27/Apr27 for a time spread"),
    ),
    *_like("seller", "buyer"),
    _TIME,
    *_like("loading_from", "loading_to"),
    Column("versus", phrase("Over"), 16, phrase("For a premium on another base: ebob, or Ice Apr27")),
    _ONE_OFF,
    DEALS["off_spec"],
    *_LAST,
)
CURVES = _UpstreamColumns(
    "forward-curves",
    *_like("number", "status", "source"),
    _NAME._replace(name=phrase("Curve"), advice=phrase("The starts of its words are enough: med jet")),
    Column(
        "period",
        phrase("Period"),
        13,
        phrase("Mar27, Q2 27 or Cal28; Mar27/Apr27 for a time spread"),
        kept=True,
        missing=phrase("the period is missing"),
    ),
    DEALS["price"]._replace(advice=phrase("$/t. A sign makes it a spread: +12.50")),
    DEALS["kind"],
    Column("versus", phrase("Over"), 16, phrase("For a spread to another curve than its usual reference")),
    _TONNES,
    _TIME,
    *_like("seller", "buyer"),
    _ONE_OFF,
    *_LAST,
)
