"""Files of deals, bids and offers."""

from collections.abc import Callable, Sequence
from datetime import date, datetime
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

from omr_desk.intake.deals.figures import number_in
from omr_desk.intake.deals.reversals import Reversals
from omr_desk.intake.deals.roles import is_telling
from omr_desk.intake.deals.row_units import row_units
from omr_desk.intake.deals.senses import GONE
from omr_desk.intake.deals.table import NEGATIVE, DealTable
from omr_desk.intake.deals.unknown_words import ASKED, KEPT, read_word
from omr_desk.intake.formats.cells import Cell, Sheet, as_note, as_text, text_cell
from omr_desk.intake.formats.document import Document
from omr_desk.intake.instructions import Instructions, OpenQuestion
from omr_desk.intake.loaded import Loaded, Reading
from omr_desk.intake.tables.columns import Header
from omr_desk.intake.tables.fields import CellError, MomentColumns, lacking, required
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.tables.reading import Reader, RowReader, read_file
from omr_desk.intake.tables.table import Cells, Setting, Table
from omr_desk.intake.values.dates import DateFormat, looks_like_date
from omr_desk.intake.values.report_cells import LOADING, QUANTITIES, TEXT_PARSERS, read_amount
from omr_desk.intake.values.spans import Span, read_span
from omr_desk.intake.values.spelling import fold
from omr_desk.intake.values.words import report_choices
from omr_desk.market.errors import BadInputError
from omr_desk.market.exact import money, plain
from omr_desk.market.language import display, phrase, tr
from omr_desk.market.report import FieldError, Flag, Report, check_report
from omr_desk.market.vocabulary import Vocabulary

_SPANS = ("loading", *LOADING)  # each may hold a whole window. The later one holds
_OWN_PARTY = {"bought": "buyer", "sold": "seller"}  # what the source is, by the side that it took
_TRADED = ("trade_date", "traded_at", "trade_time")
_REPORTED = ("reported_date", "reported_at", "reported_time")
_UNIT_COLUMNS = frozenset({"unit", "volume_unit", "price_unit", "price_per", "currency"})
# Their columns are known by many titles and by their values: see `intake.deals`.
_INFERRED = ("reference", "status", "cancelled", "side", "counterparty", "loading", "price_per")

REPORTS = Layout(
    phrase("reports"),
    {
        "kind": "type|report type|Art|Typ|Meldeart|Meldungsart",
        "traded_at": "traded|timestamp|date time|date and time|Zeitpunkt|Zeitstempel|Handelszeitpunkt"
        "|Abschlusszeitpunkt|Datum/Uhrzeit|Datum/Zeit|Datum und Uhrzeit|gehandelt am",
        "trade_date": "date|deal date|trade day|Datum|Handelstag|Handelsdatum|Abschlussdatum",
        "trade_time": "time|deal time|Uhrzeit|Zeit|Handelszeit|Abschlusszeit",
        "reported_at": "reported|received|received at|gemeldet|gemeldet am|Meldezeitpunkt|Eingang",
        "reported_date": "report date|Meldedatum|Eingangsdatum",
        "reported_time": "report time|Meldezeit|gemeldet um|Eingangszeit",
        "source": "reported by|reporting company|Melder|Quelle|gemeldet von|meldende Firma",
        "contact": "contact person|Kontakt|Ansprechpartner|Kontaktperson",
        "channel": "Kanal|Meldeweg",
        "buyer": "purchaser|Käufer",
        "seller": "vendor|Verkäufer",
        "product": "grade|fuel|Produkt|Ware|Sorte|Artikel",
        "location": "loading location|loading point|terminal|depot|Ladeort|Ort|Ladestelle|Standort"
        "|Verladeort|Tanklager|Lager",
        "price": "net price|Preis|Nettopreis",
        "differential": "diff|differential to E5|premium|Differenz|Differenz zu E5|Aufschlag|Preisdifferenz",
        "volume": "quantity|qty|Menge|Volumen|m³|cbm|Liter|litres|liters",
        "unit": "Einheit|UoM",
        "volume_unit": "quantity unit|Mengeneinheit|ME",
        "price_unit": "Preiseinheit",
        "currency": "Währung",
        "loading_from": "loading start|load from|Ladung von|Ladung ab|Laden von|Laden ab|Ladebeginn"
        "|Verladung von|Verladung ab|Abholung von|Abholung ab|Ladezeitraum von|Ladefenster von",
        "loading_to": "loading end|loading until|load to|Ladung bis|Laden bis|Ladeende|Verladung bis"
        "|Abholung bis|Ladezeitraum bis|Ladefenster bis|loading date|Ladedatum|Ladetag",
        "terms": "delivery terms|incoterm|incoterms|Lieferbedingung|Lieferbedingungen|Konditionen|Frankatur"
        "|Parität",
        "contract": "contract type|Vertrag|Vertragsart|Kontrakt|Kontraktart",
        "retail_mix": "Tankstellenmix|TS-Mix|combined load",
        "off_spec": "außer Spezifikation|nicht normgerecht",
        "shipment": "shipment id|shipment no|Sendung|Sendungsnummer|Lieferschein",
        "note": "notes|comment|comments|remark|remarks|Notiz|Bemerkung|Bemerkungen|Kommentar|Anmerkung",
        **dict.fromkeys(_INFERRED, ""),
    },
    required=(
        ("traded_at", "trade_date", "trade_time"),
        ("source",),
        ("product",),
        ("location",),
        ("price", "differential"),
    ),
    numbers=QUANTITIES,
    dates=(*_TRADED, *_REPORTED, *LOADING, "loading"),
    free_text=("note",),
    givable=("source", "product", "location", "trade_date"),
    # not translated: spellings that are read
    spare_titles={
        "price": "unit price|deal price|trade price|Einzelpreis|Abschlusspreis|Verkaufspreis|VK-Preis|NETPR",
        "volume": "order quantity|Liefermenge|Auftragsmenge|Bestellmenge|Abschlussmenge|Fakturamenge"
        "|fakturierte Menge|KWMENG|FKIMG|LFIMG",
    },
    holds_deals=True,
    inferred=_INFERRED,
    judges=is_telling,
)


def read_reports(path: Path, vocabulary: Vocabulary) -> Loaded[Report]:
    return preview_reports(path, vocabulary).whole()


def preview_reports(path: Path, vocabulary: Vocabulary) -> Reading[Report]:
    """The good rows, and the problems of the others."""
    return read_file(Document(path), ReportFile(vocabulary))


class ReportFile(Reader[Report]):
    layouts = (REPORTS,)

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary

    def take_given(self, name: str, text: str) -> str:
        if name == "trade_date":
            return str(DateFormat().day(text_cell(text)))
        choices = report_choices(name, self.vocabulary)
        return choices.read_typed(text) if choices else super().take_given(name, text)

    def suggestions(self, name: str) -> Sequence[str]:
        choices = report_choices(name, self.vocabulary)
        return choices.completions("") if choices else ()

    def table(self, sheet: Sheet, header: Header, told: Instructions, setting: Setting) -> Table:
        return DealTable(sheet, header, told, setting)

    def rows(self, table: Table) -> RowReader[Report]:
        return ReportReader(table, self.vocabulary).read

    def finish(self, reading: Reading[Report]) -> None:
        Reversals(reading).settle()

    def value(self, rows: Sequence[Report], name: str) -> object:
        from omr_desk.publish.report_labels import VALUE_NAMES  # only a preview needs `publish`

        report, value = rows[0], super().value(rows, name)
        if name == "product":
            return self.vocabulary.products[report.product].label
        if name == "loading":
            days = dict.fromkeys(filter(None, (report.loading_from, report.loading_to)))
            return " – ".join(display(day, "%d %b %Y") for day in days)
        if name in VALUE_NAMES:
            return VALUE_NAMES[name].get(str(value), "")
        if name in QUANTITIES and isinstance(value, Decimal):
            return plain(value) if name == "volume" else money(value)
        if name == "traded_at":
            return value or report.trade_date
        if name == "trade_time":
            return value or ""
        if name in _REPORTED and (received := report.reported_at):
            return {"reported_date": received.date(), "reported_time": received.time()}.get(name, received)
        return value


class ReportReader:
    def __init__(self, table: Table, vocabulary: Vocabulary) -> None:
        self._table = table
        self._vocabulary = vocabulary
        self._formats = {name: table.formats.numbers(name) for name in QUANTITIES}
        self._needed = [name for name in ("source", "product", "location") if name in table.layout.titles]
        self._given_day = date.fromisoformat(day) if (day := table.given.get("trade_date")) else None
        self._has_row_units = self._by_row(table)
        fields = dict.fromkeys((*table.columns, *table.given))
        fields |= dict.fromkeys(("kind", "terms", "contract", "buyer", "seller", "off_spec", "reference"))
        self._loading = cache(self._read_loading)
        self._parsers = {name: cache(parse) for name in fields if (parse := self._parser(name))}
        self._traded_columns = [name for name in _TRADED if name in table.columns]
        self._reported_columns = [name for name in _REPORTED if name in table.columns]
        home = ZoneInfo(vocabulary.zone)
        self._traded = MomentColumns(
            {n: table.formats.dates(n)._replace(home=home) for n in self._traded_columns}, "trade_date"
        )
        self._reported = MomentColumns(
            {name: table.formats.dates(name)._replace(home=home) for name in self._reported_columns},
            "reported_date",
        )

    def read(self, cells: Cells, number: int) -> Sequence[Report]:
        """Names every cell that cannot be read, so that the preview can show them all at once."""
        errors: list[FieldError] = []
        values: dict[str, Any] = {}
        try:
            values |= self._times(cells)
        except FieldError as error:
            errors.append(error)
        for name, parse in self._parsers.items():
            if name in cells:
                try:
                    values[name] = parse(cells[name])
                except BadInputError as error:
                    errors.append(CellError(name, error))
        for name in [name for name in QUANTITIES if name in cells] if self._has_row_units else ():
            try:
                values[name] = self._with_row_units(cells, name)
            except FieldError as error:
                errors.append(error)
        for name in _SPANS:
            try:
                values |= self._loading(name, cells[name], values.get("trade_date")) if name in cells else {}
            except BadInputError as error:
                errors.append(CellError(name, error))
        errors += [lacking(name) for name in self._needed if name not in cells]
        if errors and self._is_unstorable(errors, values):
            note = tr(
                "row {number} was left out: it is not assessed, and {cause}",
                number=number,
                cause=str(errors[0]),
            )
            self._table.notes.append(note)
            return ()
        if errors:
            raise ExceptionGroup("cells", list({error.field: error for error in errors}.values()))
        values |= self._meaning(cells, values)
        report = self._report(cells, number, values)
        check_report(report, self._vocabulary)
        return (report,)

    def _report(self, cells: Cells, number: int, values: dict[str, Any]) -> Report:
        return Report(number=number, **values)

    def _by_row(self, table: Table) -> bool:
        """Whether a number's unit can differ from row to row."""
        return not all(_UNIT_COLUMNS.isdisjoint(row.cells) for row in table.rows)

    def _meaning(self, cells: Cells, values: dict[str, Any]) -> dict[str, object]:
        """What the table has made of the row's other columns and of its looks."""
        said: dict[str, object] = {}
        flags = [Flag("source-remark", as_note(cells["remark"]))] if "remark" in cells else []
        if cells.get("standing") in GONE:
            said["cancelled"] = True
            flags = [Flag("reversal")] if cells["standing"] == "reversal" else []
        if (own := _OWN_PARTY.get(str(cells.get("side")))) and own not in values:
            said[own] = values["source"]
        kept = [name for name, other in KEPT.items() if values.get(name) == other]
        if words := [as_text(cells[name]) for name in kept if fold(as_text(cells[name])) != fold(KEPT[name])]:
            said["note"] = "; ".join(filter(None, (*words, values.get("note"))))
        return said | {"flags": tuple(flags)} if flags else said

    def _is_unstorable(self, errors: Sequence[FieldError], values: dict[str, Any]) -> bool:
        """Such as AdBlue by the kilogram, which has no volume in m³ and changes no figure."""
        product = self._vocabulary.products.get(values.get("product", ""))
        is_outside = values.get("location") in self._vocabulary.other_locations
        return (is_outside or bool(product and not product.assessed)) and all(
            isinstance(error, CellError) and error.is_of_unit for error in errors
        )

    def _read_loading(self, name: str, cell: Cell, traded: date | None) -> dict[str, date]:
        start, end = self._read_span(name, cell, traded)
        return {field: day for field, day in zip(LOADING, (start, end), strict=True) if day}

    def _read_span(self, name: str, cell: Cell, traded: date | None) -> Span:
        dates = self._table.formats.dates(name)
        if looks_like_date(cell) and (name != "loading" or not str(cell).endswith(".")):
            span = None
        else:
            span = read_span(cell, dates, traded)
        start, end = span or (None, dates.day(cell))
        return (start or end, None) if name == "loading_from" and not (start and end) else (start, end)

    def _times(self, cells: Cells) -> dict[str, object]:
        traded = self._traded.read(cells, self._given_day) or self._given_day
        if traded is None:
            lack = OpenQuestion("given", tr("the trade date is missing"), "trade_date")
            raise CellError(self._traded_columns[0], lack)
        day, clock = (traded.date(), traded.time()) if isinstance(traded, datetime) else (traded, None)
        reported_at = self._reported_at(cells, day) if self._reported_columns else None
        return {"trade_date": day, "trade_time": clock, "reported_at": reported_at}

    def _parser(self, name: str) -> Callable[[Cell], object] | None:
        if name in QUANTITIES and not self._has_row_units:
            return partial(self._number, name)
        choices = report_choices(name, self._vocabulary)
        if choices and name in ASKED and (name not in KEPT or self._vocabulary.locations):
            return partial(read_word, self._table, name, choices)
        return choices.read if choices else TEXT_PARSERS.get(name)

    def _number(self, name: str, cell: Cell, *units: str) -> Decimal:
        try:
            return read_amount(name, cell, self._formats[name], *units, self._table.formats.unit(name))
        except BadInputError as error:
            if name == "volume" and NEGATIVE in self._table.questions.asked and (number_in(cell) or 0) < 0:
                raise OpenQuestion("answer", str(error), NEGATIVE) from None
            raise

    def _with_row_units(self, cells: Cells, name: str) -> Decimal:
        units = row_units(cells, name)
        return required(cells, name, lambda cell: self._number(name, cell, *units))

    def _reported_at(self, cells: Cells, trade_date: date) -> datetime | None:
        moment = self._reported.read(cells, trade_date)
        if moment is None or isinstance(moment, datetime):
            return moment
        raise FieldError(self._reported_columns[-1], tr("the time of receipt needs a time, not only a date"))
