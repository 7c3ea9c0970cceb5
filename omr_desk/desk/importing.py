"""Taking in files: all or nothing, and never the same row twice."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from omr_desk.desk.files import Files
from omr_desk.desk.inputs import sift_inputs, write_input
from omr_desk.desk.reports import remember, write_new
from omr_desk.desk.session import EDITOR, NEWSROOM, Desk, action
from omr_desk.desk.sources import merge_register
from omr_desk.intake import read_prices
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import Figure
from omr_desk.store import events as e
from omr_desk.store.signature import StoredFigure
from omr_desk.store.tables import plain_rows


class Imported(NamedTuple):
    reports: int
    known: int  # rows that were already stored
    late: int
    inputs: int
    companies: int
    days: list[date]
    notes: list[str]

    def __str__(self) -> str:
        counts = {"reports": self.reports, "market inputs": self.inputs, "companies": self.companies}
        added = ", ".join(f"{name}: {count}" for name, count in counts.items() if count or name == "reports")
        text = f"Added {added}."
        if self.late:
            text += f" Kept as late, for signed days: {self.late}."
        return text + (f" Already stored: {self.known}." if self.known else "")


@action(NEWSROOM, "import files")
def import_files(desk: Desk, files: Files, keep_late: bool = False) -> Imported:
    reports, inputs = files.reports, files.inputs
    ledger = desk.ledger
    published, signed = ledger.tables.versions(), ledger.journal.last_actions([e.DaySigned])
    days = sorted({report.trade_date for file in reports for report in file.rows})
    held = Counter(h.origin for day in days for h in ledger.record(day).content.held.values() if not h.undone)

    def is_late(day: date, place: str) -> bool:
        if day in published and not keep_late:
            raise SignedDayError(
                f"{place} is new, but {day} is {'signed' if day in signed else 'published'}. "
                "Nothing was imported."
            )
        return day in published

    with desk.changing():
        changed = merge_register(desk, files.companies)
        places = {row: place for file in inputs for row, place in zip(file.rows, file.places, strict=True)}
        fresh, superseded = sift_inputs(desk, list(places))
        step, late, late_inputs = [], 0, 0
        for row in fresh:
            # A loaded day has no evidence that an input could differ from.
            is_signed = row.day in signed and is_late(row.day, places[row])
            late_inputs += is_signed
            write_input(desk, row, "Imported after sign-off" if is_signed else "Imported")
        for file_index, index, origin in files.fresh_rows(held):
            file = reports[file_index]
            report = file.rows[index]
            after_sign_off = is_late(report.trade_date, file.places[index])
            revision = write_new(desk, report, origin, after_sign_off)
            if after_sign_off:
                late += 1
            else:
                step.append(revision)
    remember(desk, step)
    notes = [f"{day} has not begun. Check the dates in the file." for day in days if day > ledger.today()]
    if late_inputs:
        notes.append(
            f"Inputs for signed days: {late_inputs}. They change no signed figure, but later days use them."
        )
    notes += [
        f"{places[row]} was imported before and has been changed since, so it was not taken."
        for row in superseded[:10]
    ]
    known = sum(len(file.rows) for file in reports) + len(places) - len(step) - late - len(fresh)
    return Imported(len(step) + late, known, late, len(fresh), changed, days, notes)


class SignedDayError(RefusedError):
    """The file can be imported after all, with its rows for signed days kept as late."""


def load_price_file(desk: Desk, path: Path) -> tuple[int, list[str]]:
    rulebook = desk.ledger.register.latest_rulebook()
    regions = {key: region.name for key, region in rulebook.settings.regions.items()}
    file = read_prices(path, rulebook.vocabulary, regions)
    return load_prices(desk, file.rows, file.name), [f"{file.name}: {line}" for line in file.notes]


@action(EDITOR, "load earlier prices")
def load_prices(desk: Desk, figures: Sequence[Figure], origin: str) -> int:
    """Returns the number of days that were new or different."""
    ledger = desk.ledger
    by_day: dict[date, list[StoredFigure]] = defaultdict(list)
    for figure in figures:
        by_day[figure.day].append(StoredFigure.of(figure))
    count = 0
    for day, given in sorted(by_day.items()):
        record = ledger.record(day)
        if record.signatures or record.content.reports or record.state == "submitted" or day > ledger.today():
            raise RefusedError(
                f"{day} belongs to this desk, so no prices can be loaded for it. Nothing was loaded."
            )
        if not ledger.register.calendar.is_open(day):
            raise RefusedError(
                f"{day} is not a publication day. Open it, or leave it out. Nothing was loaded."
            )
        earlier = record.loaded.figures if record.loaded else ()
        merged = tuple({figure.key: figure for figure in (*earlier, *given)}.values())
        if merged != earlier:
            event = e.PricesLoaded(record.loaded.version + 1 if record.loaded else 1, merged)
            ledger.tables.write(plain_rows(desk.write(event, day, f"Loaded from {origin}"), event))
            count += 1
    return count
