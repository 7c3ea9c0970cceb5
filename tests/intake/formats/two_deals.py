"""One list of two deals, to be wrapped in many ways."""

from datetime import date, time
from decimal import Decimal

from omr_desk.intake.formats.document import Document
from omr_desk.intake.readers.reports import ReportFile, read_reports
from omr_desk.market.vocabulary import shipped_vocabulary

ROWS = [
    ["Datum", "Uhrzeit", "Melder", "Produkt", "Ladeort", "Preis", "Menge"],
    ["02.03.2026", "10:15", "Möwe Öl", "Diesel", "Hamburg", "135,20", "60"],
    ["02.03.2026", "11:20", "Reiher Tank", "Diesel", "Köln", "135,60", "90"],
]
DEALS = [
    (date(2026, 3, 2), time(10, 15), "Möwe Öl", "Hamburg", Decimal("135.2"), 60),
    (date(2026, 3, 2), time(11, 20), "Reiher Tank", "Köln", Decimal("135.6"), 90),
]


def lines(row="{}\n", cell="{}", between=";", rows=ROWS):
    return "".join(row.format(between.join(map(cell.format, cells))) for cells in rows)


def table(rows=ROWS, cell="<td>{}</td>"):
    return f"<table>{lines('<tr>{}</tr>', cell, '', rows)}</table>"


def deals_in(path):
    rows = read_reports(path, shipped_vocabulary()).rows
    return [(r.trade_date, r.trade_time, r.source, r.location, r.price, r.volume) for r in rows]


def sheets_in(path):
    return Document(path).sheets(lambda row: len(ReportFile.layouts[0].found_in(row)))
