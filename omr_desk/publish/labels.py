"""Words for ids, so that people never see a raw one."""

from datetime import date

from omr_desk.assess.tables import TABLES
from omr_desk.assess.tables.declaration import PRICE_UNIT as PRICE_UNIT
from omr_desk.assess.tables.intraday import stamp_of
from omr_desk.market.figure import FIELD_NAMES, PRICE_TABLES, FigureKey, field_name
from omr_desk.market.language import Names, display, phrase, tr, translated
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import INLAND

NOT_ASSESSED = phrase("Not assessed")

_NAMES = Names(
    {
        "class-1": phrase("Class I"),
        "class-2": phrase("Class II"),
        "lng": phrase("LNG"),
        "freight": phrase("Freight"),
        "move": phrase("Gasoil move"),
        "ice-brent": phrase("Ice Brent"),
        "eurusd": phrase("Dollars per euro"),
        "eurchf": phrase("Francs per euro"),
        "ara": phrase("ARA"),
        "northwest-europe": phrase("Northwest Europe"),
        "europe": phrase("Europe"),
        "north-germany": phrase("North Germany"),
        "west-germany": phrase("West Germany"),
        "south-germany": phrase("South Germany"),
        "east-germany": phrase("East Germany"),
        "north": phrase("North"),
        "west": phrase("West"),
        "south": phrase("South"),
        "east": phrase("East"),
        "gasoil": phrase("Gasoil"),
        "gasoline": phrase("Gasoline"),
        "ice-gasoil": phrase("Ice gasoil"),
    }
)
_HEADINGS = Names(
    {
        "adjustment": phrase("Adjustment"),
        "rate": phrase("Rate"),
        "premium": phrase("Premium"),
        "month-to-date": phrase("Month to date"),
    }
)
# As they stand within a sentence, where English has no capital and German has.
_FIELDS = Names(
    {
        "low": phrase("low"),
        "high": phrase("high"),
        "mid": phrase("mid"),
        "price": phrase("price"),
        "change": phrase("change"),
        "volume": phrase("volume"),
        "deals": phrase("deals"),
        "sources": phrase("sources"),
        "days": phrase("days"),
        "differential": phrase("differential"),
        "consensus": phrase("consensus"),
        "price-with-co2": phrase("price with CO2"),
        "adjustment": phrase("adjustment"),
        "rate": phrase("rate"),
        "premium": phrase("premium"),
        "month-to-date": phrase("month to date"),
        "per-mwh": phrase("per MWh"),
        "per-kg": phrase("per kg"),
        "per-km": phrase("freight per km"),
    }
)


_DESK_NAMES = Names(
    {
        INLAND: phrase("German inland"),
        "european-products": phrase("European products"),
        "forward-curves": phrase("Forward curves"),
    }
)


def desk_name(desk_id: str) -> str:
    return _DESK_NAMES.get(desk_id) or _words(desk_id)


def long_date(day: date) -> str:
    return display(day, "%d %B %Y").removeprefix("0")


def month_name(day: date) -> str:
    return display(day, "%B %Y")


def table_title(table_id: str) -> str:
    if stamp := stamp_of(table_id):
        return tr("Intraday {time:%H:%M}", time=stamp)
    return translated(TABLES[table_id].title) if table_id in TABLES else _words(table_id)


def table_unit(table_id: str) -> str:
    return translated(TABLES[table_id].unit) if table_id in TABLES else PRICE_UNIT


def product_label(rulebook: Rulebook, product: str, table: str = "") -> str:
    if table == "changes" and product in rulebook.vocabulary.barges:
        return translated(rulebook.vocabulary.barges[product])
    known = rulebook.vocabulary.products.get(product)
    return known.label if known else _words(product)


def region_label(rulebook: Rulebook, region: str) -> str:
    if region not in rulebook.settings.regions and region in _NAMES:
        return _NAMES[region]
    return rulebook.region_name(region)


def field_heading(field: str) -> str:
    return _HEADINGS.get(field) or field_name(field)


def field_label(field: str) -> str:
    """As it stands within a sentence."""
    return _FIELDS.get(field) or FIELD_NAMES.get(field) or field.replace("-", " ")


def figure_label(rulebook: Rulebook, key: FigureKey) -> str:
    """Names the table too, unless the figure is one of the day's own prices."""
    parts = (
        product_label(rulebook, key.product, key.table),
        region_label(rulebook, key.region),
        field_label(key.field),
    )
    label = " ".join(filter(None, parts))
    if key.table == "differential" and rulebook.settings.series:
        return tr("{series}, premium over {base}, {field}", series=parts[0], base=parts[1], field=parts[2])
    if key.table == "differential" and key.field in ("low", "high"):
        return tr("{figure} differential", figure=label)
    return label if key.table in PRICE_TABLES else f"{label} ({table_title(key.table)})"


def key_label(rulebook: Rulebook, series: str, key: str) -> str:
    known = rulebook.vocabulary.series.get(series)
    if known is None or not key:
        return key
    if rulebook.kind != INLAND:
        return rulebook.region_name(key)
    if known.key in ("location", "month", "year"):
        return key
    if known.key == "destination":
        return translated(rulebook.vocabulary.destinations.get(key, (_words(key),))[0])
    return product_label(rulebook, key, "changes" if series.endswith("barge") else "")


def input_label(rulebook: Rulebook, series: str, key: str = "") -> str:
    known = rulebook.vocabulary.series.get(series)
    name = known.label if known else _words(series)
    return f"{name}, {key_label(rulebook, series, key)}" if key else name


def _words(identifier: str) -> str:
    return _NAMES.get(identifier) or identifier.replace("-", " ").capitalize()
