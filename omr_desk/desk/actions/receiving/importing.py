"""Taking in files: all or nothing, and never the same row twice."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Container, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from omr_desk.desk.access.session import EDITOR, NEWSROOM, Desk, action
from omr_desk.desk.actions.contacts import merge_contacts
from omr_desk.desk.actions.inputs import sift_inputs, write_input
from omr_desk.desk.actions.receiving.amending import (
    Amending,
    Reopening,
    allow,
    amend,
    changed_in,
    compare_with_store,
    reopenings,
)
from omr_desk.desk.actions.reports import remember, write_new
from omr_desk.desk.actions.sources import merge_register
from omr_desk.desk.files.file_set import Files, check_titles
from omr_desk.desk.files.mappings import Recalled, read_recalling
from omr_desk.desk.files.resent import Fate
from omr_desk.desk.files.resent_notes import remarks, tell_changes
from omr_desk.desk.state.late_inputs import is_for_next_report
from omr_desk.desk.views.published.restatements import standing_averages
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import AS_IT_IS, Instructions
from omr_desk.intake.loaded import Loaded
from omr_desk.intake.readers.kinds import readers, recognise
from omr_desk.market.companies import Company
from omr_desk.market.contacts import Contact
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import Figure
from omr_desk.market.inputs import MarketInput
from omr_desk.market.language import phrase, tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.market.report import Report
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
    price_days: int | None = None  # of a file of earlier prices: the days that were new or different
    changed: int = 0
    cancelled: int = 0
    reopened: Sequence[Reopening] = ()
    resent: Sequence[str] = ()  # what the files did to the deals of earlier ones
    contacts: int | None = None  # of a file of contacts: those that were new or different

    def __str__(self) -> str:
        if self.price_days is not None:
            return tr("Days loaded: {count}.", count=self.price_days)
        if self.contacts is not None:
            return tr("Contacts added or changed: {count}.", count=self.contacts)
        counts = (
            [tr("reports: {count}", count=self.reports)]
            if self.reports or not (self.inputs or self.companies)
            else []
        )
        counts += [tr("market inputs: {count}", count=self.inputs)] if self.inputs else []
        counts += [tr("companies: {count}", count=self.companies)] if self.companies else []
        said = [tr("Added {counts}.", counts=", ".join(counts))]
        said += [tr("Changed: {count}.", count=self.changed)] if self.changed else []
        said += [tr("Cancelled: {count}.", count=self.cancelled)] if self.cancelled else []
        said += [tr("Kept as late, for signed days: {count}.", count=self.late)] if self.late else []
        said += [tr("Already stored: {count}.", count=self.known)] if self.known else []
        return " ".join(said)


class Outlook(NamedTuple):
    """What importing one file would do, by index into its rows."""

    known: frozenset[int] = frozenset()
    late: frozenset[int] = frozenset()  # new, but of a signed day
    fates: Sequence[Fate] = ()  # of reports
    reopenings: Sequence[Reopening] = ()
    notes: Sequence[str] = ()


def outlook(desk: Desk, file: Loaded[Any], further: Container[int] = ()) -> Outlook:
    desk.require(NEWSROOM, phrase("import files"))
    ledger, rows = desk.ledger, file.rows
    first = next(iter(rows), None)
    if isinstance(first, Report):
        comparison, published = compare_with_store(desk, rows, further), ledger.tables.versions()
        fates = comparison.fates
        return Outlook(
            frozenset(n for n, fate in enumerate(fates) if fate.state == "known"),
            frozenset(n for n, fate in enumerate(fates) if _enters(fate) and rows[n].trade_date in published),
            fates,
            reopenings(desk, fates),
            remarks(comparison, file, ledger.register.latest_rulebook().vocabulary),
        )
    if not isinstance(first, MarketInput):
        return Outlook()
    new, signed = set(sift_inputs(desk, list(rows))[0]), ledger.journal.last_actions([e.DaySigned])
    return Outlook(
        frozenset(n for n, row in enumerate(rows) if row not in new),
        frozenset(
            n
            for n, row in enumerate(rows)
            if row in new and row.day in signed and not is_for_next_report(ledger, row.series, row.day)
        ),
    )


def _enters(fate: Fate) -> bool:
    """A deal whose trade date has changed is new to that day."""
    if fate.amended and fate.earlier:
        return fate.amended.trade_date != fate.earlier.report.trade_date
    return fate.state == "new"


def import_read(
    desk: Desk,
    read: Recalled,
    keep_late: bool = False,
    progress: Progress = unwatched,
    amending: Amending = "refuse",
    further: frozenset[int] = frozenset(),
    item: str = "",
) -> Imported:
    """One file of any kind, exactly as it was read."""
    file, mappings = read.reading.whole(), [read.to_remember] if read.to_remember else []
    match next(iter(file.rows), None):
        case Figure():
            with desk.ledger.transaction():
                count = load_prices(desk, file.rows, read.origin, progress)
                import_files(desk, Files(mappings=mappings))
            notes = standing_averages(desk.ledger, {figure.day for figure in file.rows}) if count else []
            return Imported(0, 0, 0, 0, 0, [], notes, count)
        case MarketInput():
            files = Files(inputs=[file], mappings=mappings)
        case Company():
            files = Files(companies=file.rows, mappings=mappings)
        case Contact():
            files = Files(contacts=file.rows, mappings=mappings)
        case _:
            files = Files([file], mappings=mappings, further=further, item=item)
    return import_files(desk, files, keep_late, progress, amending)


@action(NEWSROOM, phrase("import files"))
def import_files(
    desk: Desk,
    files: Files,
    keep_late: bool = False,
    progress: Progress = unwatched,
    amending: Amending = "refuse",
) -> Imported:
    reports, inputs = files.reports, files.inputs
    ledger = desk.ledger
    published, signed = ledger.tables.versions(), ledger.journal.last_actions([e.DaySigned])
    days, vocabulary = files.days, ledger.register.latest_rulebook().vocabulary
    states: Counter[str] = Counter()
    resent: list[str] = []
    reopened: list[Reopening] = []
    total = sum(len(file.rows) for file in reports) + sum(len(file.rows) for file in inputs)
    done = itertools.count()

    def is_late(day: date, place: str) -> bool:
        if day in published and not keep_late:
            if day in signed:
                raise SignedDayError(
                    tr("{place} is new, but {day} is signed. Nothing was imported.", place=place, day=day)
                )
            raise SignedDayError(
                tr("{place} is new, but {day} is published. Nothing was imported.", place=place, day=day)
            )
        return day in published

    with desk.changing():
        changed = merge_register(desk, files.companies)
        contacts = merge_contacts(desk, files.contacts) if files.contacts else None
        places = {row: place for file in inputs for row, place in zip(file.rows, file.places, strict=True)}
        fresh, superseded = sift_inputs(desk, list(places))
        step, late, late_inputs, for_next = [], 0, 0, 0
        for given in fresh:
            progress(next(done), total)
            # A loaded day has no evidence that an input could differ from.
            is_signed = given.day in signed
            if is_signed and is_for_next_report(ledger, given.series, given.day):
                for_next += 1
            elif is_signed:
                late_inputs += is_late(given.day, places[given])
            write_input(desk, given, phrase("Imported after sign-off") if is_signed else phrase("Imported"))
        for number, file in enumerate(reports):
            comparison = compare_with_store(desk, file.rows, files.further_in(number))
            reopened += allow(desk, comparison, file, amending)
            for row, place, fate in zip(file.rows, file.places, comparison.fates, strict=True):
                progress(next(done), total)
                states[fate.state] += 1
                if fate.is_amendment:
                    step.append(amend(desk, fate, row, file.name, files.item))
                if _enters(fate):
                    after_sign_off = is_late(row.trade_date, place)
                    reason = changed_in(file.name) if fate.amended else ""
                    revision = write_new(
                        desk,
                        fate.amended or row,
                        fate.origin,
                        after_sign_off,
                        comparison.batch,
                        reason,
                        files.item,
                    )
                    if after_sign_off:
                        late += 1
                    else:
                        step.append(revision)
            resent += tell_changes(comparison, file.places, vocabulary) + remarks(
                comparison, file, vocabulary
            )
        for mapping in files.mappings:
            desk.write(mapping)
    progress(total, total)
    remember(desk, step)
    notes = [
        tr("{day} has not begun. Check the dates in the file.", day=day)
        for day in days
        if day > ledger.today()
    ]
    if for_next:
        notes.append(
            tr(
                "LNG prices for signed days: {count}. The next report takes each series' latest.",
                count=for_next,
            )
        )
    if late_inputs:
        notes.append(
            tr(
                "Inputs for signed days: {count}. They change no signed figure, but later days use them.",
                count=late_inputs,
            )
        )
    notes += [
        tr("{place} was imported before and has been changed since, so it was not taken.", place=places[row])
        for row in superseded[:10]
    ]
    known = states["known"] + len(places) - len(fresh)
    imported = Imported(states["new"], known, late, len(fresh), changed, days, notes, contacts=contacts)
    return imported._replace(
        changed=states["changed"], cancelled=states["cancelled"], reopened=reopened, resent=resent
    )


class SignedDayError(RefusedError):
    """The file can be imported after all, with its rows for signed days kept as late."""


def read_price_file(desk: Desk, path: Path, told: Instructions = AS_IT_IS) -> Recalled:
    """Earlier published prices, or one series' dates and prices."""
    register, document = desk.ledger.register, Document(path)
    kinds = readers(register.latest_rulebook(), register.calendar)
    if "series" in told.given:
        kind = "history"
    else:
        kind = recognise(document, {kind: kinds[kind] for kind in ("prices", "history")}, "prices")
    read = read_recalling(register, document, kinds[kind](), told)
    check_titles(told, [read.reading])
    return read


@action(EDITOR, phrase("load earlier prices"))
def load_prices(desk: Desk, figures: Sequence[Figure], origin: str, progress: Progress = unwatched) -> int:
    """Returns the number of days that were new or different."""
    ledger = desk.ledger
    by_day: dict[date, list[StoredFigure]] = defaultdict(list)
    for figure in figures:
        by_day[figure.day].append(StoredFigure.of(figure))
    first = ledger.tables.first_signed() if ledger.register.controls.strict else None
    count = 0
    for done, (day, given) in enumerate(sorted(by_day.items())):
        progress(done, len(by_day))
        record = ledger.record(day)
        if record.signatures or record.content.reports or record.state == "submitted" or day > ledger.today():
            raise RefusedError(
                tr(
                    "{day} belongs to this desk, so no prices can be loaded for it. Nothing was loaded.",
                    day=day,
                )
            )
        if not ledger.register.calendar.is_open(day):
            raise RefusedError(
                tr("{day} is not a publication day. Open it, or leave it out. Nothing was loaded.", day=day)
            )
        earlier = record.loaded.figures if record.loaded else ()
        merged = tuple({figure.key: figure for figure in (*earlier, *given)}.values())
        if merged != earlier:
            if first and day > first:
                raise RefusedError(
                    tr(
                        "Under strict controls, prices are loaded only for days before the first signed one, "
                        "{first}. The file has {day}. Nothing was loaded.",
                        first=first,
                        day=day,
                    )
                )
            event = e.PricesLoaded(record.loaded.version + 1 if record.loaded else 1, merged)
            reason = phrase("Loaded from {rest}").format(rest=origin)
            ledger.tables.write(plain_rows(desk.write(event, day, reason), event))
            count += 1
    return count
