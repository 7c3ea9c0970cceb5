"""The plain tables: what signing writes into them, and what later days read from them."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from itertools import repeat
from typing import Any, NamedTuple

import msgspec
from msgspec.structs import astuple

from omr_desk.market.clock import german
from omr_desk.market.figure import Figure, FigureKey
from omr_desk.market.past.history import REMEMBERED_TABLES, PastDay, unreadable
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import INLAND
from omr_desk.store.backend import Backend
from omr_desk.store.entry import Entry, StoreError
from omr_desk.store.events import DaySigned, PricesLoaded
from omr_desk.store.schema import COLUMNS, PARTIES, SIGNED_TABLES
from omr_desk.store.signature import SourceDay

Rows = dict[str, list[tuple[object, ...]]]
_PARTIES = [COLUMNS["reports"].index(side) for side in PARTIES]


class Publication(NamedTuple):
    """A signed or loaded day, in its latest version."""

    day: date
    version: int
    seq: int
    first_seq: int  # of its first version
    is_loaded: bool


def _stored(entry: Entry, version: int, columns: Iterable[Sequence[Any]]) -> list[tuple[object, ...]]:
    """Column by column, because most are text already and `verify` makes them all again."""
    cells = [*map(_cells, columns)]
    return list(zip(repeat(entry.day), repeat(version), *cells, repeat(entry.desk))) if cells else []


def _cells(column: Sequence[Any]) -> Sequence[object]:
    """A column holds one type, or None."""
    kinds = set(map(type, column))
    if datetime in kinds:
        column = [moment and german(moment) for moment in column]
    if not kinds.isdisjoint((datetime, date, time)):
        in_iso_8601: Sequence[object] = msgspec.to_builtins(column)
        return in_iso_8601
    if Decimal in kinds:
        return [None if number is None else f"{number:f}" for number in column]
    return list(map(int, column)) if bool in kinds else column


def _report_columns(event: DaySigned, reports: Iterable[Report]) -> list[Sequence[object]]:
    columns = dict(zip(Report.__struct_fields__, zip(*map(astuple, reports), strict=True), strict=False))
    if not columns:
        return []
    columns["not_counted"] = tuple(" ".join(event.not_counted.get(key, ())) for key in columns["id"])
    return [columns[name] for name in COLUMNS["reports"][2:-1]]


def plain_rows(entry: Entry, event: DaySigned | PricesLoaded, reports: Iterable[Report] = ()) -> Rows:
    """Follows from the journal alone, so `verify` can tell when a table has been changed."""
    rows: dict[str, Iterable[Sequence[object]]] = {"figures": event.figures}
    columns: dict[str, Iterable[Sequence[object]]] = {}
    if isinstance(event, PricesLoaded):
        rows["signed_days"] = [("loaded", entry.seq, "", "", entry.account, entry.at, entry.hash, "{}")]
    else:
        summary = msgspec.json.encode(event.summary).decode()
        signers = event.taken_over_by or event.submitter, entry.account
        rows["signed_days"] = [
            ("signed", entry.seq, event.rulebook_id, *signers, entry.at, entry.hash, summary)
        ]
        columns["reports"] = _report_columns(event, reports)
        restated = event.notice.restated if event.notice else ()
        rows["restatements"] = [(change.day, *change.key, change.old, change.new) for change in restated]
        rows["sightings"], rows["source_days"] = event.sightings, event.sources
    columns |= {name: zip(*its, strict=True) for name, its in rows.items()}
    return {name: _stored(entry, event.version, columns.get(name, ())) for name in SIGNED_TABLES}


class Tables:
    """The rows of one desk."""

    def __init__(self, database: Backend, desk: str = INLAND) -> None:
        self._db = database
        self._desk = desk

    def write(self, rows: Rows) -> None:
        for name, its in rows.items():
            self._db.insert(name, its)
        if reports := rows.get("reports"):
            named = {str(row[place]) for row in reports for place in _PARTIES}
            new = sorted(named - {"", *self.party_names()})
            self._db.insert("party_names", [(name, self._desk) for name in new])

    def read(self, day: date, version: int, names: Iterable[str] = SIGNED_TABLES) -> Rows:
        sql = "SELECT * FROM {} WHERE desk = ? AND day = ? AND version = ?"
        return {name: self._db.query(sql.format(name), [self._desk, str(day), version]) for name in names}

    def all_versions(self) -> set[tuple[str, str, int]]:
        """(table, day, version) of whatever any table holds."""
        sql = "SELECT DISTINCT day, version FROM {} WHERE desk = ?"
        return {(name, day, v) for name in SIGNED_TABLES for day, v in self._query(sql.format(name))}

    def versions(self, first: date = date.min, last: date = date.max) -> dict[date, int]:
        """The current version of each signed or loaded day."""
        sql = (
            "SELECT day, max(version) FROM signed_days WHERE desk = ? AND day BETWEEN ? AND ? "
            "GROUP BY day ORDER BY day"
        )
        return {
            date.fromisoformat(day): version for day, version in self._query(sql, [str(first), str(last)])
        }

    def first_signed(self) -> date | None:
        ((day,),) = self._query("SELECT min(day) FROM signed_days WHERE desk = ? AND kind = 'signed'")
        return date.fromisoformat(day) if day else None

    def last_signature(self) -> int:
        """Its entry, or 0."""
        ((seq,),) = self._query("SELECT max(seq) FROM signed_days WHERE desk = ? AND kind = 'signed'")
        return int(seq or 0)

    def corrections(self, before: date) -> list[tuple[date, int]]:
        """The notices of earlier days that no report has carried, other than one that was late itself."""
        sql = "SELECT day, version, seq FROM signed_days WHERE desk = ? AND kind = 'signed'"
        restating = set(self._query("SELECT DISTINCT day, version FROM restatements WHERE desk = ?"))
        newest = ""
        waiting: list[tuple[date, int]] = []
        for day, version, _ in sorted(self._query(sql), key=lambda row: row[2]):
            if day > newest:
                newest, waiting = day, []
            if version > 1 or (day, version) in restating:
                waiting.append((date.fromisoformat(day), version))
        return [(day, version) for day, version in waiting if day < before]

    def publications(self, first: date, last: date, upto: int) -> dict[date, Publication]:
        """As they stood at entry `upto`, oldest day first."""
        sql = "SELECT day, version, seq, kind FROM signed_days WHERE desk = ? AND day BETWEEN ? AND ?"
        found: dict[date, Publication] = {}
        for text, version, seq, kind in sorted(self._query(sql, [str(first), str(last)])):
            if seq <= upto:
                day = date.fromisoformat(text)
                first_seq = found[day].first_seq if day in found else seq
                found[day] = Publication(day, version, seq, first_seq, kind == "loaded")
        return found

    def table_ids(self, day: date, version: int) -> set[str]:
        sql = "SELECT DISTINCT table_id || '' FROM figures WHERE desk = ? AND day = ? AND version = ?"
        return {table for (table,) in self._query(sql, [str(day), version])}

    def restated(self, first: date, last: date, upto: int) -> dict[tuple[date, FigureKey], Decimal | None]:
        """The averages of those days that were restated after their day's latest version, by entry `upto`."""
        rows = self._query(
            "SELECT seq, published_on, table_id, product, region, field, new_value FROM restatements "
            "JOIN signed_days USING (day, version, desk) WHERE desk = ? AND published_on BETWEEN ? AND ? "
            "ORDER BY 1, 2, 3, 4, 5, 6",
            [str(first), str(last)],
        )
        signed = (
            {str(day): its.seq for day, its in self.publications(first, last, upto).items()} if rows else {}
        )
        return {
            (date.fromisoformat(day), FigureKey(*key)): None if value is None else Decimal(value)
            for seq, day, *key, value in rows
            if signed.get(day, upto) < seq <= upto
        }

    def notices(self, first: date, last: date) -> list[tuple[date, int]]:
        """Day and entry of each signature that corrected or restated a figure of those days, oldest first."""
        sql = (
            "SELECT day, seq FROM signed_days AS s WHERE desk = ? AND kind = 'signed' "
            "AND (version > 1 AND day BETWEEN ? AND ? OR EXISTS (SELECT 1 FROM restatements AS r "
            "WHERE r.day = s.day AND r.version = s.version AND r.desk = s.desk "
            "AND published_on BETWEEN ? AND ?)) ORDER BY seq"
        )
        days = [str(first), str(last)]
        return [(date.fromisoformat(day), seq) for day, seq in self._query(sql, [*days, *days])]

    def past_day(self, day: date, version: int) -> PastDay:
        marks = ",".join("?" * len(REMEMBERED_TABLES))
        which = [str(day), version]
        figures = self._query(
            "SELECT table_id, product, region, field, value FROM figures WHERE desk = ? "
            f"AND day = ? AND version = ? AND table_id || '' IN ({marks})",  # || keeps to the day's index
            [*which, *REMEMBERED_TABLES],
        )
        summaries = self._query(
            "SELECT summary FROM signed_days WHERE desk = ? AND day = ? AND version = ?", which
        )
        try:
            values = {FigureKey(*row[:4]): Decimal(row[4]) for row in sorted(figures)}
            return PastDay(day, values, summaries[0][0], version)
        except (ArithmeticError, IndexError, TypeError):
            raise StoreError(unreadable(day)) from None

    def sightings_before(self, day: date) -> tuple[frozenset[tuple[str, str]], int]:
        """Who was seen where, and on how many signed days that rests."""
        seen = self._query("SELECT company, location FROM sightings WHERE desk = ? AND day < ?", [str(day)])
        sql = "SELECT count(DISTINCT day) FROM signed_days WHERE desk = ? AND kind = 'signed' AND day < ?"
        return frozenset(seen), self._query(sql, [str(day)])[0][0]

    def source_days(self, first: date, last: date) -> list[tuple[date, SourceDay]]:
        rows = self._query(
            "SELECT * FROM current_source_days WHERE desk = ? AND day BETWEEN ? AND ? ORDER BY day, source",
            [str(first), str(last)],
        )
        return [(date.fromisoformat(row[0]), SourceDay(*row[2:-1])) for row in rows]

    def party_names(self) -> list[str]:
        """Every spelling of a company in a signed day's reports. Typing goes on without them, if it must."""
        sql = "SELECT name FROM party_names WHERE desk = ? ORDER BY name"
        return [name for (name,) in self._db.recall(sql, [self._desk], needed=False)]

    def reporters(self, day: date, version: int) -> list[tuple[str, str, str, str, int]]:
        """Source, contact, product, location and number of reports, on one signed day."""
        sql = (
            "SELECT source, contact, product, location, count(*) FROM reports "
            "WHERE desk = ? AND day = ? AND version = ? GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4"
        )
        return self._query(sql, [str(day), version])

    def figures(
        self,
        table: str | None,
        product: str | None,
        region: str | None,
        first: date,
        last: date,
        field: str | None = None,
    ) -> list[Figure]:
        """The current ones over a period. None matches any. Loaded ones have the basis `loaded`."""
        ids = {"table_id": table, "product": product, "region": region, "field": field}
        wanted = {column: value for column, value in ids.items() if value is not None}
        rows: list[Any] = self._query(
            f"SELECT f.day, {', '.join(ids)}, value, CASE kind WHEN 'loaded' THEN kind ELSE basis END "
            "FROM current_figures AS f JOIN signed_days USING (day, version, desk) WHERE desk = ? "
            f"{''.join(f'AND {column} = ? ' for column in wanted)}AND f.day BETWEEN ? AND ? "
            "ORDER BY 1, 2, 3, 4, 5",
            [*wanted.values(), str(first), str(last)],
        )
        return [Figure(date.fromisoformat(r[0]), r[1], r[2], r[3], r[4], Decimal(r[5]), r[6]) for r in rows]

    def _query(self, sql: str, parameters: Sequence[object] = ()) -> list[Any]:
        """The statement's first parameter is the desk."""
        return self._db.recall(sql, [self._desk, *parameters])
