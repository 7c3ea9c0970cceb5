"""Averages that went out, and what happens to them afterwards. Every value is worked on paper."""

from datetime import date
from decimal import Decimal

import pytest

from omr_desk import api
from omr_desk.desk.actions import corrections, inputs, reports
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.published.editions import day_figures, edition
from omr_desk.desk.views.published.feed import feed
from omr_desk.market.figure import Figure
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.publish.document import report_document
from omr_desk.publish.tables import report_tables

MONDAY, THURSDAY, FRIDAY = date(2026, 3, 2), date(2026, 3, 5), date(2026, 3, 6)
WEEK = "average-week.diesel.north.vdip"


def trade(room, day, *prices):
    room.set_clock(day)
    return room.market(*(prices * 3)[:3])


def signed(room, day, *prices):
    deals = trade(room, day, *prices)
    room.sign()
    return deals


def average(room, day, table):
    figures = day_figures(room.ledger, day, None)
    return {f.field: f.text for f in figures if f.key[:3] == (table, "diesel", "north")}


def restated(room, day, field="vdip"):
    (*_, notice) = (notice for notice in edition(room.ledger, day, None).notices if notice.day == day)
    found = (c for c in notice.restated if (c.key.region, c.key.field) == ("north", field))
    return {(c.day.day, c.key.table): (str(c.old), str(c.new)) for c in found}


def notes(room, day, name):
    return " ".join(*(t.notes for t in report_tables(edition(room.ledger, day, None)) if t.name == name))


def fed(room, day, series=WEEK, version=None):
    rows = (row for row in feed(room.ledger, day, version) if row.series == series)
    return [(row.date, str(row.value), row.unit, row.version, row.status) for row in rows]


@pytest.fixture
def late(room):
    """Thursday, at 103, is signed after Friday, at 100, has closed the week."""
    room.thursday = trade(room, THURSDAY, "103.00")
    signed(room, FRIDAY, "100.00")
    room.sign(THURSDAY)
    return room


@pytest.mark.both_stores
def test_a_day_signed_late_restates_the_averages_that_went_out_without_it(late):
    moved = ("100.00", "101.50")
    assert restated(late, THURSDAY) == {(6, "average-week"): moved, (6, "average-mtd"): moved}
    assert restated(late, THURSDAY, "days")[6, "average-week"] == ("1", "2")
    assert average(late, FRIDAY, "average-week")["vdip"] == "100.00"
    assert verify(late.path).faults == []


@pytest.mark.file_store
def test_python_programs_can_ask_for_restated_values(late):
    which = {"table": "average-week", "region": "north", "field": "vdip"}
    for asked, told in ((False, [Decimal("100.00"), ""]), (True, [Decimal("101.50"), "restated"])):
        frame = api.signed_prices(late.path, restated=asked, **which)
        assert frame[["value", "basis"]].values.tolist() == [told]
    frame = api.restatements(late.path, first=FRIDAY).query("table == 'average-week' & field == 'vdip'")
    assert frame[["old", "new", "cause"]].values.tolist() == [[100, Decimal("101.50"), "signed-late"]]
    assert api.restatements(late.path, last=THURSDAY).empty


def test_the_next_report_and_its_feed_repeat_the_notice_once(late):
    signed(late, date(2026, 3, 9), "100.00")
    signed(late, date(2026, 3, 10), "100.00")
    (alert,) = (a for a in report_document(edition(late.ledger, date(2026, 3, 9), None)).front.alerts[:1])
    assert "5 March 2026 was signed late" in alert
    assert "101.50" in alert
    assert fed(late, date(2026, 3, 9)) == [(FRIDAY, "101.50", "€/100l", 2, "corrected")]
    assert edition(late.ledger, date(2026, 3, 10), None).notices == ()


def test_each_value_in_the_feed_counts_its_own_versions(late):
    corrections.open_correction(late.reporter, THURSDAY, "clerical", "Keyed 103 for 104.20")
    reports.edit(late.reporter, late.thursday[0], price=Decimal("104.20"))
    late.sign(THURSDAY)  # (104.20 + 103 + 103) ÷ 3 = 103.40, and with Friday 101.70

    assert restated(late, THURSDAY)[6, "average-week"] == ("101.50", "101.70")
    assert fed(late, FRIDAY) == [(FRIDAY, "100.00", "€/100l", 1, "new")]
    assert fed(late, THURSDAY, version=1) == [(FRIDAY, "101.50", "€/100l", 2, "corrected")]
    assert fed(late, THURSDAY) == [(FRIDAY, "101.70", "€/100l", 3, "corrected")]
    assert fed(late, THURSDAY, "daily.diesel.north.vdip") == [(THURSDAY, "103.40", "€/100l", 2, "corrected")]
    assert fed(late, THURSDAY, "daily.diesel.north.volume") == [(THURSDAY, "300", "m³", 1, "new")]


def test_a_value_that_a_correction_withdraws_is_fed_empty(room):
    petrol = room.deal(product="e5", price="150.00")
    signed(room, MONDAY, "100.00")
    corrections.open_correction(room.reporter, MONDAY, "clerical", "It was never done")
    reports.void(room.reporter, [petrol], "It was never done")
    room.sign()
    assert fed(room, MONDAY, "daily.e5.north.vdip") == [(MONDAY, "None", "€/100l", 2, "corrected")]


def test_a_day_opened_afterwards_restates_the_month_and_gives_no_second_one(room):
    friday, saturday = date(2026, 2, 27), date(2026, 2, 28)
    signed(room, friday, "100.00")
    inputs.set_publication_day(room.editor, saturday, True, "Trading went on")
    signed(room, saturday, "101.00")

    tables = {f.table for f in day_figures(room.ledger, saturday, None) if f.table.startswith("average")}
    assert tables == {"average-mtd"}
    assert restated(room, saturday) == {
        (27, f"average-{period}"): ("100.00", "100.50")
        for period in ("week", "10-day", "half-month", "month")
    }
    # A correction of Friday keeps its monthly average, and holds Saturday in it: (100.40 + 101) ÷ 2.
    corrections.open_correction(room.reporter, friday, "calculation", "A slip")
    reports.edit(room.reporter, room.view(friday).numbered(1).report, price=Decimal("101.20"))
    room.sign(friday)
    assert average(room, friday, "average-month")["vdip"] == "100.70"
    assert verify(room.path).faults == []


def test_no_average_is_given_for_a_field_that_one_of_its_rulebooks_lacks(room):
    """The mid of Friday alone, 111, would lie above the week's high of (102 + 112) ÷ 2."""
    rulebooks.adopt_rulebook(room.editor, shipped_rulebook("handel-2017"), MONDAY, "As before")
    signed(room, THURSDAY, "100.00", "101.00", "102.00")
    rulebooks.adopt_rulebook(room.editor, shipped_rulebook(), FRIDAY, "As decided")
    signed(room, FRIDAY, "110.00", "111.00", "112.00")

    week = {"vdip": "106.00", "low": "105.00", "high": "107.00", "days": "2"}
    assert average(room, FRIDAY, "average-week") == week
    said = notes(room, FRIDAY, "Weekly average")
    assert "Spans a change of rulebook. In force on 05 Mar" in said
    assert "lacks: Mid (" in said
    assert verify(room.path).faults == []


def test_an_average_that_holds_a_loaded_day_says_so(room):
    room.set_clock(FRIDAY)
    earlier = Figure(THURSDAY, "daily", "diesel", "north", "vdip", Decimal("103.00"))
    importing.load_prices(room.editor, [earlier], "old.csv")
    signed(room, FRIDAY, "100.00")
    assert average(room, FRIDAY, "average-week")["vdip"] == "101.50"
    assert "loaded, not assessed here: 05 Mar." in notes(room, FRIDAY, "Weekly average")

    signed(room, date(2026, 3, 13), "100.00")
    assert "loaded" not in notes(room, date(2026, 3, 13), "Weekly average")
    assert "loaded" in notes(room, date(2026, 3, 13), "Month-to-date average")
