"""The journal and the audit workbook in words, and the mark on averages."""

from datetime import date

import openpyxl

from omr_desk.desk.actions import markets, reports, rulings
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.desk.views.journal.audit import write_audit
from omr_desk.desk.views.journal.event_names import EVENT_NAMES
from omr_desk.desk.views.journal.journal_text import report_history, search_journal
from omr_desk.desk.views.published import editions
from omr_desk.market.language import speaking
from omr_desk.market.report import Flag, Report
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.publish.report_labels import REPORT_FIELDS
from omr_desk.publish.tables import report_tables
from omr_desk.store.events import EVENTS, MarketAccepted, WarningCleared


def test_every_event_and_field_has_a_name():
    assert set(EVENT_NAMES) == set(EVENTS.values())
    assert set(REPORT_FIELDS) == set(Report.__struct_fields__) - {"id"}


def test_the_journal_is_stored_in_english_and_told_in_german(room):
    with speaking("de"):
        reports.edit(room.reporter, deal := room.deal(), product="heating-oil", terms="delivered")
        reports.undo(room.reporter)
        entered, edited, undone = report_history(room.editor, deal.id)
        assert entered.detail == "#1 Abschluss von Alder: Diesel Hamburg, 100 m³ zu 135,00"
        assert edited.detail == "#1 Produkt Diesel → Heizöl; Parität fca → frei Haus"
        assert (undone.action, undone.reason, undone.entry.reason) == (
            "Meldung geändert",
            "Rückgängig",
            "Undo",
        )
        assert list(search_journal(room.editor, "rückgängig 02.03.2026")) == [undone]


def test_a_warning_that_is_settled_in_german_is_stored_in_english(room):
    deal = room.deal(flags=(Flag("unusual"),))
    with speaking("de"):
        assert "Vom Reporter vermerkt" in [item.message for item in room.view().open_items]
        rulings.clear(room.reporter, room.day, [deal.id], "Geprüft")
        markets.accept_all(room.editor, room.day, "Geprüft")
    events = (entry.event() for entry in room.ledger.journal.newest_first())
    stored = [event.message for event in events if isinstance(event, WarningCleared | MarketAccepted)]
    assert "Flagged by the reporter" in stored
    assert any(message.startswith("Thin trading: 1 of 3 sources, 100 of 300 m³") for message in stored)


def test_the_audit_workbook_in_german(room, tmp_path):
    room.market("135.00", "135.10", "135.20")
    room.sign()
    write_audit(room.editor, room.day, path := tmp_path / "audit.xlsx", "de")
    book = openpyxl.load_workbook(path)
    assert all(sheet["A1"].value.startswith("VERTRAULICH") for sheet in book)
    row = next(row for row in book["Meldungen"].values if row[0] == 2)
    assert (row[1], row[4], row[11], row[-1]) == ("Abschluss", "Birke", 135.1, "Zählt")


def test_an_average_is_marked_while_it_holds_a_calculated_price(room):
    rulebooks.adopt_rulebook(room.editor, shipped_rulebook("omr-2019"), room.day, "Trying it")

    def marks_on(day, *places):
        room.set_clock(date(2026, 3, day))
        for place in places:
            room.market("135.00", "135.10", location=place)
        room.sign()
        tables = {table.name: table for table in report_tables(editions.edition(room.ledger, room.day, None))}
        return {
            (name, row[0])
            for name, table in tables.items()
            if "average" in name
            for row in table.rows
            if "c" in row
        }

    marks_on(4, "Hamburg", "Essen")
    marks_on(5, "Hamburg")  # so West is calculated
    assert marks_on(6, "Hamburg", "Essen") == {("Weekly average", "West")}
    assert marks_on(10, "Hamburg", "Essen") == {("10-day average", "West")}
    assert marks_on(13, "Hamburg", "Essen") == set()
