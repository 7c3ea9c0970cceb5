"""Units that a title, a sentence or a cell's format names."""

import re
from functools import lru_cache

from omr_desk.intake.formats.cells import plain_text
from omr_desk.intake.values.units import is_unit, unit_key
from omr_desk.market import lazy_re

# not translated: spellings that are read
_MONEY = (
    r"(?:us[- ]?\$|€|\$|£|(?<![^\W\d])(?:euro?[- ]?cents?|euros?|eur|(?:u\.?s\.?[- ]?)?dollars?|usd|chf|sfr"
    r"|(?:schweizer )?franken|(?:swiss )?francs?|gbp|pln|czk|dkk|sek|nok|huf"
    r"|jpy|cny|cad|aud|sgd|inr|zar|rub|cents?|ct)(?![^\W\d]))"
)
# not translated: spellings that are read
_MEASURE = (
    r"(?:(?:1[.,' ]?000|100) ?)?(?:(?:metric |metrischen? )?(?:tonnen?|tonnes?|tons?)|kilogramm?s?|kg|kt"
    r"|mt|to|t"
    r"|hektolitern?|hectolit(?:re|er)s?|hl|litern?|liters|litres?|ltr|l15|l|kubikmetern?|cubic met(?:re|er)s?"
    r"|cbm|m³|m3|gallons?|gallonen?|gal|barrels?|bbl|mwh|mmbtu)(?![\w-])"
)
_PER = r"(?:/|\b(?:pro|per|je)\b)"
_STATED = lazy_re.compile(
    rf"(?P<amount>\d[ -]?)?(?P<price>{_MONEY}(?: ?{_PER} ?{_MEASURE})?)"
    rf"|{_PER} ?(?P<per>{_MEASURE})"
    rf"|(?:\b(?:in|einheit|mengeneinheit|unit) |[(\[:=] ?)(?P<measure>(?!to [a-z]){_MEASURE})"
    r"|(?<![\d\w])(?<!\d )(?P<word>tonnen|tonnes|gallons|barrels)\b"
)
# not translated: spellings that are read
_OTHER_BASIS = lazy_re.compile(
    r"\bbrutto(?:preise?)?\b(?![- ]?(?:gewicht|menge|betrag|wert))|\bgross(?: prices?|$)"
    r"|\bprices?\b.{0,12}\bgross\b"
    r"|(?<!not )(?<!nicht )\b(?:inkl|incl|einschl|mit\b|with\b|enthalten)\w*\.? ?(?:der |die )?(?:\d+ ?% ?)?"
    r"(?:gesetzl\w*\.? )?(?:mwst|ust\b|mehrwertst|umsatzst|vat\b)|\b(?:vat|mwst\.?)[ -](?:incl|inkl"
    r"|enthalten)"
    r"|\b(?:ohne|exkl|excl|zzgl|zuzüglich|zuzueglich|ex\b|plus|without|before|net of)\w*\.?[ -]?"
    r"(?:(?:mwst|ust|vat)\.? ?(?:und|and|,|&) ?)?"
    r"(?:energiest|mineral(?:ö|oe)lst|energy tax|excise|duty|duties|co2|behg)"
    r"|\bunversteuert|\bsteueraussetzung|\b(?:energie)?steuerfrei|\bduty[ -](?:unpaid|free|suspended)"
    r"|\buntaxed"
)
_LITERAL = lazy_re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|([€$£])')


def units_in(text: str) -> list[str]:
    """Such as "dollars per gallon", "chf", "tonnen" or "/1000 l". An amount of something states no unit."""
    plain = plain_text(text[:2000].replace("_", " "))
    if is_unit(bare := plain.strip("()[]")):
        return [bare.removeprefix("in ")] if unit_key(bare) else []
    return [
        f"/{match['per']}" if match["per"] else match["price"] or match["measure"] or match["word"]
        for match in _STATED.finditer(plain)
        if not match["amount"]
    ]


def states_other_basis(text: str) -> bool:
    """Whether prices are said to include VAT, or to lack the duties."""
    return _OTHER_BASIS.search(plain_text(text[:2000])) is not None


@lru_cache(maxsize=1024)
def format_unit(code: str) -> str:
    """The unit that a spreadsheet's number format shows, or ""."""
    shown = "".join("".join(parts) for parts in _LITERAL.findall(code.split(";")[0])).strip(" \xa0()+-")
    if is_unit(shown):
        return shown if unit_key(shown) else ""
    return next(iter(units_in(f"in {shown}")), "")


def format_scale(code: str) -> int:
    """The power of ten that a format such as `0," m³"` takes off what it shows."""
    commas = re.search(r"[0#](,+)(?![0#,])", _LITERAL.sub("", code.split(";")[0]))
    return 3 * len(commas[1]) if commas else 0
