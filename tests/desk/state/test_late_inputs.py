"""Inputs that come late, or enter no figure."""

from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import inputs
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.files.file_set import Files
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.input_sheet import input_lines, lines_for_next_report
from omr_desk.desk.views.published.editions import edition
from omr_desk.intake.loaded import Loaded
from omr_desk.market.errors import RefusedError
from omr_desk.market.inputs import MarketInput
from omr_desk.publish.tables import report_tables

MONDAY, TUESDAY, WEDNESDAY, FRIDAY = (date(2026, 3, n) for n in (2, 3, 4, 6))


def given(day, series, value, key="", **more):
    return MarketInput(day=day, series=series, key=key, value=Decimal(value), **more)


def report(room, day):
    room.set_clock(day)
    room.market("135.00", "135.00", "135.00")
    room.sign()
    return edition(room.ledger, day, None)


def lng(found):
    return [f.text for f in found.figures if f.table == "lng"]


def table(found, name):
    return next(table for table in report_tables(found) if table.name == name)


def keyed(desk, row):
    inputs.set_inputs(desk, [row])


def imported(desk, row):
    importing.import_files(desk, Files(inputs=[Loaded("lng.csv", [row], [], ["lng.csv, row 2"])]))


@pytest.mark.parametrize("give", [keyed, imported])
def test_an_lng_price_that_comes_after_sign_off_goes_into_the_next_report_only(room, give):
    report(room, MONDAY)
    give(room.reporter, given(MONDAY, "lng-truck", "41.5"))
    with pytest.raises(RefusedError, match="is signed"):
        give(room.reporter, given(MONDAY, "eurusd", "1.1"))
    assert [line.series for line in lines_for_next_report(room.ledger, room.view())] == ["lng-truck"]

    tuesday = report(room, TUESDAY)
    assert (lng(edition(room.ledger, MONDAY, None)), lng(tuesday)) == ([], ["41.50"])
    assert "Northwest Europe: Given for 02 Mar" in table(tuesday, "Small-scale LNG").notes[-1]
    assert lng(report(room, WEDNESDAY)) == []
    assert verify(room.path).faults == []


@pytest.mark.both_stores
def test_a_price_of_a_closed_day_waits_unless_a_later_one_replaces_it(room):
    sunday = date(2026, 3, 1)
    rows = [
        given(sunday, "lng-freight", "1.5"),
        given(sunday, "lng-truck", "41"),
        given(MONDAY, "lng-truck", "42"),
    ]
    inputs.set_inputs(room.reporter, rows)
    monday = report(room, MONDAY)
    assert lng(monday) == ["42.00", "1.50"]
    assert [(its.day, its.series, its.why) for its in monday.unused] == [(sunday, "lng-truck", "overtaken")]


def test_a_quota_price_after_the_deadline_is_named_as_not_used(room):
    rows = [
        given(FRIDAY, "ghg-quota", "420", "2026"),
        given(FRIDAY, "ghg-quota", "500", "2026", at=time(17, 30)),
    ]
    inputs.set_inputs(room.reporter, rows)
    told = {line.given.value: line.note for line in input_lines(room.view(FRIDAY)) if line.given}
    assert told == {420: "", 500: "Does not count: After the week's deadline"}
    friday = report(room, FRIDAY)
    assert [f.text for f in friday.figures if f.table == "ghg-quota"] == ["420", "420"]
    assert [row[1:] for row in table(friday, "Inputs not used").rows] == [
        [FRIDAY, 1, "After the week's deadline"]
    ]


def test_the_import_table_says_what_it_leaves_out(room):
    """(700 ÷ 1.25 + 16.44 + 3.56) × 0.845 ÷ 10 + 47.04 = 96.05"""
    rows = [("barge", "700", "diesel"), ("eurusd", "1.25"), ("rhine-gasoil", "16.44", "duisburg")]
    inputs.set_inputs(room.reporter, [given(MONDAY, *row) for row in rows])
    found = table(report(room, MONDAY), "Import prices")
    assert Decimal("96.05") in found.rows[0]
    assert any("leave out biofuel components, the cost of the greenhouse-gas quota" in n for n in found.notes)
