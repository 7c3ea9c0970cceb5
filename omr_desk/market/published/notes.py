"""What a reader must know of a table besides its figures: as facts for programs, and in words."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date
from typing import Literal

from msgspec import Struct

from omr_desk.market.figure import field_name
from omr_desk.market.language import Names, display, phrase, tr, translated
from omr_desk.market.rulebook import Rulebook
from omr_desk.market.vocabulary import Market


class Note(Struct, frozen=True, omit_defaults=True):
    table: str
    code: Literal["loaded-days", "rulebook-change", "late-price", "costs-left-out", "steps-excluded"]
    days: tuple[date, ...] = ()
    markets: tuple[Market, ...] = ()  # empty where it holds for the whole table
    rulebook: str = ""  # the name of the other one
    left_out: tuple[tuple[str, str], ...] = ()  # product and field that have no average


Why = Literal[
    "closed-day",
    "no-table",
    "other-contract",
    "not-adjusted",
    "outside-terms",
    "outranked",
    "one-sided",
    "after-deadline",
    "surrendered",
    "overtaken",
]
WHY_UNUSED: Names[Why] = Names(
    {
        "closed-day": phrase("Dated on a day without a report"),
        "no-table": phrase("No table of this rulebook takes it"),
        "other-contract": phrase("Not the contract in use"),
        "not-adjusted": phrase("The location has no adjustment of its own"),
        "outside-terms": phrase("Outside the hours, size or loading days that are assessed"),
        "outranked": phrase("A keyed rate or a fixture goes before it"),
        "one-sided": phrase("A rate needs both a bid and an offer"),
        "after-deadline": phrase("After the week's deadline"),
        "surrendered": phrase("The year's surrender date has passed when the week ends"),
        "overtaken": phrase("A later price has replaced it"),
    }
)


class Unused(Struct, frozen=True):
    """Inputs that were given, and enter no figure."""

    day: date
    series: str
    key: str
    why: Why
    count: int = 1


def worded(note: Note, rulebook: Rulebook) -> str:
    days = _listed(note.days)
    match note.code:
        case "loaded-days":
            text = tr("Holds prices that were loaded, not assessed here: {days}.", days=days)
        case "rulebook-change":
            name = translated(note.rulebook)
            if note.rulebook == rulebook.settings.name:
                name = tr("another version of this one")
            text = tr("Spans a change of rulebook. In force on {days}: {name}.", days=days, name=name)
            if note.left_out:
                lacked = _by_field(note.left_out, rulebook)
                text += " " + tr("No average is given for what that one lacks: {fields}.", fields=lacked)
        case "late-price":
            text = tr("Given for {days}, but on a closed day or after sign-off.", days=days)
        case "steps-excluded":
            text = tr(
                "The editor excluded deals that load across the step in tax, CO2 cost or quota of {days}.",
                days=", ".join(display(day, "%d %b %Y") for day in note.days),
            )
        case "costs-left-out":
            text = tr(
                "Import prices leave out biofuel components, the cost of the greenhouse-gas quota "
                "and handling, so they lie well below inland prices."
            )
    return text


def _listed(days: Iterable[date]) -> str:
    return ", ".join(display(day, "%d %b") for day in days)


def _by_field(pairs: Iterable[tuple[str, str]], rulebook: Rulebook) -> str:
    products: dict[str, list[str]] = defaultdict(list)
    for product, field in pairs:
        products[field].append(rulebook.market_name(Market(product, "")))
    return "; ".join(f"{field_name(field)} ({', '.join(names)})" for field, names in products.items())
