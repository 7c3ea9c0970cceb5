"""What the desk has seen before: companies, their depots, and deals of many trucks."""

from decimal import Decimal
from functools import partial

from omr_desk.market.exact import times
from omr_desk.market.language import tr
from omr_desk.scrutiny.counting.book import Book
from omr_desk.scrutiny.counting.matching import Row
from omr_desk.scrutiny.counting.tape import Tape

_USUAL = 3  # parcels, today and on the days of history
_PARCEL_TRUCKS = Decimal(4)


def sightings(tape: Tape) -> set[tuple[str, str]]:
    """What later days will take as known."""
    rows = tape.rows.values()
    parties = {(company, "") for row in rows for company in (row.source, row.buyer, row.seller) if company}
    return parties | {(row.source, row.report.location) for row in rows}


def what_is_new(tape: Tape, row: Row) -> str:
    """A party never seen, or a source at a new depot. Nothing is new until there is enough history."""
    history, key, r = tape.evidence.history, tape.evidence.companies.key, row.report
    if history.days_of_deals < tape.evidence.rulebook.settings.warnings.history_days:
        return ""
    seen = tape.memo.recall(
        "seen", (), lambda: {(key(company), place) for company, place in history.sightings}
    )
    names = {row.source: r.source, row.buyer: r.buyer, row.seller: r.seller}
    if new := ", ".join([name for company, name in names.items() if name and (company, "") not in seen]):
        return tr("Not seen in {days} days of history: {names}", days=history.days_of_deals, names=new)
    if (row.source, r.location) not in seen:
        return tr("First report from {source} at {location}", source=r.source, location=r.location)
    return ""


def parcels(tape: Tape) -> int:
    """The day's deals of several trucks that are still of a size for trucks."""
    rules = tape.evidence.rulebook.settings
    least, most = times(rules.warnings.truck_volume, _PARCEL_TRUCKS), rules.sensitivity.parcel_volume

    def count(book: Book) -> int:
        return sum(least < lot.volume < most for lot in book.deals)

    return sum(
        tape.memo.recall(("parcels", market), book, partial(count, book))
        for market, book in tape.books.items()
        if market.product in rules.products
    )


def parcels_are_usual(tape: Tape) -> bool:
    """A day that is mostly parcels does not vouch for itself."""
    days = tape.evidence.history.days.values()
    earlier = tape.memo.recall("parcels", (), lambda: sum(past.summary.traces.parcels for past in days))
    if earlier >= _USUAL:
        return True
    today = parcels(tape)
    return earlier + today >= _USUAL and 3 * today <= sum(len(book.deals) for book in tape.books.values())
