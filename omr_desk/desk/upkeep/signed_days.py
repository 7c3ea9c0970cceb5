"""Whether a day's plain tables follow from its entries, and its signed figures from its evidence."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from datetime import date

from omr_desk.assess.assessment import Assessment
from omr_desk.desk.state.evidence import signed_evidence
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.own_changes import own_changes
from omr_desk.desk.state.record import Record, Signature
from omr_desk.market.errors import DeskError
from omr_desk.market.language import tr
from omr_desk.store import events as e
from omr_desk.store.entry import Entry
from omr_desk.store.signature import StoredFigure
from omr_desk.store.tables import Rows, plain_rows


def recalculated_faults(ledger: Ledger, day: date, upto: int) -> list[str]:
    record, faults = Record(day), list[str]()
    for entry in ledger.journal.of_day(day, upto):
        event = entry.event()
        if isinstance(event, e.DaySigned) and ledger.register.controls.were_strict_at(entry.seq):
            faults += _uncountersigned(ledger, record, entry)
        record.apply(entry, event)
        if isinstance(event, (e.DaySigned, e.PricesLoaded)):
            rows = plain_rows(entry, event, record.content.reports)
            faults += _table_faults(rows, ledger.tables.read(day, event.version), day, event.version)
    for signature in record.signatures:
        faults += _figure_faults(ledger, signature)
    return faults


def published_faults(ledger: Ledger, day: date, upto: int) -> list[str]:
    """For a day that is not recalculated: its figures in the plain tables are later days' history."""
    faults: list[str] = []
    for kind in (e.PricesLoaded, e.DaySigned):
        for entry in ledger.journal.of_action(kind, day, day):
            if entry.seq <= upto and isinstance(event := entry.event(), e.DaySigned | e.PricesLoaded):
                rows = {name: its for name, its in plain_rows(entry, event).items() if name != "reports"}
                faults += _table_faults(
                    rows, ledger.tables.read(day, event.version, rows), day, event.version
                )
    return faults


def unsigned_rows(
    stored: Iterable[tuple[str, str, int]], signed: Container[tuple[str, int]]
) -> Iterator[str]:
    for table, day, version in sorted(stored, key=str):
        if (day, version) not in signed:
            yield tr(
                "The table {table} has rows for {day} version {version}, which was never signed.",
                table=table,
                day=day,
                version=version,
            )


def _uncountersigned(ledger: Ledger, before: Record, signed: Entry) -> Iterator[str]:
    if own := own_changes(ledger, before, signed.account, signed.seq - 1):
        yield tr(
            "{day}: under strict controls, {name} signed their own changes with no countersignature: "
            "entries {numbers}.",
            day=before.day,
            name=signed.account,
            numbers=", ".join(str(entry.seq) for entry in own[:10]),
        )


def _table_faults(signed: Rows, stored: Rows, day: date, version: int) -> Iterator[str]:
    for table, rows in signed.items():
        if rows == stored[table]:  # as they nearly always come, in the order that they were written
            continue
        should, has = Counter(rows), Counter(stored[table])
        # A row of reports is confidential, and verify needs no login.
        shown = slice(2, 3 if table == "reports" else 2 if table in ("sightings", "source_days") else 8)
        lacking, unsigned = (
            sorted(",".join(map(str, row[shown])) for row in differing)[:5]
            for differing in (should - has, has - should)
        )
        place = {"day": day, "version": version, "table": table}
        for row in lacking:
            yield tr(
                "{day} version {version}: the table {table} lacks the signed row {row}", row=row, **place
            ).strip()
        for row in unsigned:
            yield tr(
                "{day} version {version}: the table {table} has a row that was not signed {row}",
                row=row,
                **place,
            ).strip()


def _figure_faults(ledger: Ledger, signature: Signature) -> Iterator[str]:
    day, version = signature.entry.trade_day, signature.event.version
    try:
        figures = Assessment(signed_evidence(ledger, signature, signature.content)).figures
    except DeskError as error:
        yield tr(
            "{day} version {version} cannot be recalculated: {cause}", day=day, version=version, cause=error
        )
        return
    recalculated = tuple(map(StoredFigure.of, figures.values()))
    if recalculated == signature.event.figures:
        return
    signed, again = (
        {figure.key: figure for figure in its} for its in (signature.event.figures, recalculated)
    )
    for key in {**signed, **again}:
        if signed.get(key) != again.get(key):
            told, found = (
                f"{f.value} {f.basis}".strip() if f else tr("nothing")
                for f in (signed.get(key), again.get(key))
            )
            yield tr(
                "{day} version {version}: {figure} was signed as {signed}, but its evidence gives {found}.",
                day=day,
                version=version,
                figure=",".join(key),
                signed=told,
                found=found,
            )
