"""Files that repeat, change or cancel the deals of earlier files, with and without a store."""

from datetime import date, time
from decimal import Decimal

import pytest
from msgspec.structs import replace

from omr_desk.desk.actions import corrections, reports, rulings, signing
from omr_desk.desk.actions.receiving.amending import ResentError
from omr_desk.desk.actions.receiving.importing import import_files
from omr_desk.desk.files.file_set import Files, latest_versions
from omr_desk.desk.files.sent import origin_of
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.journal.journal_text import report_history
from omr_desk.intake.loaded import Loaded
from omr_desk.market.clock import at
from omr_desk.market.errors import RefusedError
from omr_desk.market.report import Flag, Report
from omr_desk.market.rulebook import DEFAULT_RULEBOOK, shipped_rulebook

FRIDAY, MONDAY, TUESDAY = date(2026, 2, 27), date(2026, 3, 2), date(2026, 3, 3)
REVERSAL = {"cancelled": True, "flags": (Flag("reversal"),)}


def deal(hour, price, volume, reference="", **terms):
    usual = {"trade_date": MONDAY, "source": "Alder", "seller": "Alder", "buyer": "Birke"}
    terms = usual | {"product": "diesel", "location": "Hamburg", "trade_time": hour and time(hour)} | terms
    return Report(price=Decimal(price), volume=Decimal(volume), reference=reference, **terms)


def files(*lists):
    return Files(
        [
            Loaded(f"list{n}.csv", list(rows), [], [f"list{n}.csv, row {i}" for i in range(1, len(rows) + 1)])
            for n, rows in enumerate(lists, 1)
        ]
    )


def send(room, *rows, amending="apply", **how):
    return import_files(room.reporter, files(rows), amending=amending, **how)


def standing(room):
    days = (room.ledger.record(day).content.reports for day in (FRIDAY, MONDAY, TUESDAY))
    return [report for day in days for report in day if not report.cancelled]


def amounts(found):
    return sorted(f"{r.trade_date.day}: {r.volume} at {r.price}" for r in found)


A, B, B2 = deal(9, "135.20", 60), deal(11, "135.60", 90), deal(11, "135.90", 90)
TIMELESS, TIMELESS2 = deal(None, "135.60", 90), deal(None, "135.90", 90)
R1, R2 = replace(A, reference="K-4711"), replace(B, reference="K-4712")
MOVED = replace(R2, trade_date=FRIDAY)
ORDER = [deal(9, "135.20", 60, "A-77"), deal(10, "135.30", 30, "A-77")]
ORDER_LINE = deal(9, "98.40", 20, "K-4711", product="heating-oil")
NOON, C = at(MONDAY, time(12)), deal(14, "136.00", 30)
NO1, NO2 = replace(A, reference="1"), replace(B, reference="2")

# The files in their order, the deals that then count, and words of the last file's note
CASES = {
    "a price is corrected": ([[A, B], [A, B2]], [A, B2], "price 135.60 → 135.90"),
    "only the corrected row is sent": ([[A, B], [B2]], [A, B2], "price 135.60 → 135.90"),
    "the list grows": ([[A, B], [A, B, C]], [A, B, C], ""),
    "only the afternoon is sent": ([[A, B], [C]], [A, B, C], ""),
    "a second deal in the same minute": ([[A, B], [A, B, B2]], [A, B, B2], ""),
    "the old file comes again": ([[A, B], [A, B2], [A, B]], [A, B2], "an older version"),
    "the older file comes last": (
        [[replace(B2, reported_at=NOON)], [replace(B, reported_at=at(MONDAY, time(11, 30)))]],
        [B2],
        "an older version",
    ),
    "only the time of receipt differs": ([[B], [replace(B, reported_at=NOON)]], [B], ""),
    "one of two twins changes": ([[B, B], [B, B2]], [B, B2], "price 135.60 → 135.90"),
    "a spreadsheet dropped the reference's zeros": (
        [[replace(B, reference="004712")], [deal(12, "135.90", 90, "4712")]],
        [B2],
        "changes",
    ),
    "a row is left off": ([[A, B], [A, C]], [A, B, C], "This list lacks"),
    "no time, in a list sent again": ([[A, TIMELESS], [A, TIMELESS2]], [A, B2], "price 135.60 → 135.90"),
    "no time, in a list that grew": ([[A], [A, TIMELESS], [A, TIMELESS2]], [A, B2], "price 135.60 → 135.90"),
    "no time, in a list of its own": ([[TIMELESS], [TIMELESS2]], [B, B2], "taken as a further deal"),
    "another source": ([[B], [replace(B2, source="Birke")]], [B, B2], ""),
    "alike but for the reference": ([[R2], [replace(R2, reference="K-4713")]], [B, B], ""),
    "the reference is new to a known row": ([[A, B], [R1, R2]], [A, B], ""),
    "by reference, with much changed": (
        [[R1, R2], [deal(12, "135.90", 95, "k-4712", buyer="Cedar", location="Köln")]],
        [A, deal(12, "135.90", 95)],
        "buyer Birke → Cedar",
    ),
    "by delivery note": (
        [[replace(B, shipment="4712")], [replace(B, shipment="4712", trade_time=time(12))]],
        [B],
        "trade time 11:00 → 12:00",
    ),
    "the trade date changes": ([[R1, R2], [R1, MOVED]], [A, MOVED], "trade date"),
    "and the old file comes again": ([[R1, R2], [MOVED], [R1, R2]], [A, MOVED], "cancelled or moved"),
    "a reference of another day": (
        [[R2], [deal(15, "136.00", 30, "K-4712", trade_date=TUESDAY)]],
        [B, replace(C, trade_date=TUESDAY)],
        "",
    ),
    "numbers start again": ([[NO1, NO2], [replace(C, reference="1")]], [A, B, C], ""),
    "numbers move up": ([[NO1, NO2], [replace(B, reference="1")]], [A, B], ""),
    "an order gains a line": ([ORDER, [deal(14, "136.00", 30, "A-77")]], [*ORDER, C], "further deal"),
    "an order gains a product": ([[R1], [ORDER_LINE]], [A, ORDER_LINE], "further deal"),
    "a line of an order changes": (
        [ORDER, [deal(10, "135.30", 35, "A-77")]],
        [A, deal(10, "135.30", 35)],
        "volume 30 → 35",
    ),
    "marked cancelled": ([[A, B], [A, replace(B, cancelled=True)]], [A], "cancels"),
    "cancelled, and the old file again": (
        [[A, B], [replace(B, cancelled=True)], [A, B]],
        [A],
        "cancelled or",
    ),
    "one twin is cancelled, twice": ([[B, B], *[[replace(B, cancelled=True)]] * 2], [B], ""),
    "cancelled and booked anew": (
        [[R2], [replace(R2, cancelled=True), replace(B2, reference="K-4712")]],
        [B2],
        "cancels",
    ),
    "booked anew later": ([[B], [replace(B, cancelled=True)], [B2]], [B2], ""),
    "a like deal is cancelled": ([[B], [deal(14, "135.60", 90, cancelled=True)]], [B], ""),
    "reversed next day": ([[A, B], [deal(8, "135.60", 90, trade_date=TUESDAY, **REVERSAL)]], [A], "cancels"),
    "reversed by reference": (
        [[R2, deal(12, "135.60", 90, "K-4713")], [deal(15, "135.60", 90, "K-4713", **REVERSAL)]],
        [B],
        "cancels",
    ),
    "a part is reversed": ([[R2], [deal(15, "135.60", 30, "K-4712", **REVERSAL)]], [B], "reverses a deal"),
}


@pytest.mark.parametrize("case", CASES)
def test_an_import_and_a_calculation_keep_the_same_deals(room, case):
    lists, expected, words = CASES[case]
    said = [send(room, *rows).resent for rows in lists][-1]
    latest, notes = latest_versions(files(*lists), shipped_rulebook(DEFAULT_RULEBOOK).vocabulary)
    notes = [note for note in notes if note.startswith(f"list{len(lists)}")]
    assert amounts(standing(room)) == amounts(r for r in latest if not r.cancelled) == amounts(expected)
    for lines in (said, notes):
        assert words in " ".join(lines) if words else lines == [], lines
    head = room.ledger.seen
    send(room, *lists[-1], amending="refuse")
    assert room.ledger.seen == head


def test_a_reference_and_a_cancellation_leave_the_fingerprint_as_released():
    assert origin_of(replace(R2, **REVERSAL)) == "3dfa96c6c8ec6c6959384199b29342c2"


@pytest.mark.both_stores
def test_changes_are_refused_by_name_or_applied_as_one_step_with_their_history(room):
    send(room, A, B)
    resent, head = [replace(A, cancelled=True), B2, C], room.ledger.seen
    with pytest.raises(ResentError, match=r"(?s)row 1 cancels #1 .*row 2 changes #2 .*135.60 → 135.90"):
        send(room, *resent, amending="refuse")
    assert room.ledger.seen == head
    assert str(send(room, *resent)) == "Added reports: 1. Changed: 1. Cancelled: 1."
    assert [report_history(room.reporter, key)[-1].reason for key in room.view().content.held] == [
        "Cancelled by the source in list1.csv",
        "Changed by the source in list1.csv",
        "",
    ]
    reports.undo(room.reporter)
    assert amounts(standing(room)) == amounts([A, B])
    reports.redo(room.reporter)
    assert send(room, *resent, amending="refuse").known == 3
    reports.undo(room.reporter)
    assert str(send(room, *resent)) == "Added reports: 1. Changed: 1. Cancelled: 1."
    room.sign()
    assert verify(room.path).faults == []


def test_a_correction_after_the_deadline_leaves_the_deal_on_time(room):
    send(room, A, B)
    room.set_clock(MONDAY, 19)
    send(room, A, replace(B2, reported_at=room.now))
    assert room.price() == "135.62"


def test_what_a_reporter_edited_stays_and_what_was_voided_stays_void(room):
    send(room, A, B)
    first, second = standing(room)
    reports.void(room.reporter, [first], "Twice")
    reports.edit(room.reporter, second, volume=Decimal(95))
    assert send(room, A, B, amending="refuse").known == 2
    said = send(room, replace(A, price=Decimal(134)), B2).resent
    assert amounts(standing(room)) == ["2: 95 at 135.90"]
    assert "row 1 changes #1 of 2026-03-02, which is void" in said[1]


def test_a_change_that_was_keyed_already_is_none_and_a_keyed_report_is_never_changed(room):
    send(room, B)
    reports.edit(room.reporter, standing(room)[0], price=B2.price)
    reports.enter(room.reporter, A)
    imported = send(room, replace(A, price=Decimal(134)), B2, amending="refuse")
    assert (imported.reports, imported.known) == (1, 1)


def test_a_deal_with_the_editor_stops_counting_and_stays_with_the_editor(room):
    send(room, A, B)
    second = standing(room)[1]
    rulings.escalate(room.reporter, MONDAY, [second.id], "Odd")
    send(room, replace(B, cancelled=True))
    held = room.view().held(second.id)
    assert (room.price(), held.voided, bool(held.escalated)) == ("135.20", None, True)


def test_a_change_returns_a_submitted_day(room):
    send(room, A, B)
    signing.submit(room.reporter, MONDAY)
    send(room, A, B2)
    assert room.view().state == "draft"


@pytest.mark.both_stores
def test_a_signed_day_changes_only_by_its_sources_correction(room):
    other = deal(10, "135.40", 50, source="Cedar", seller="Cedar")
    send(room, A, B, other)
    room.sign()
    with pytest.raises(ResentError) as refusal:
        send(room, A, B2, keep_late=True)
    assert refusal.value.reopenings == [(MONDAY, "Alder")]
    with pytest.raises(RefusedError, match="one correction at a time"):
        send(room, B2, replace(other, cancelled=True), amending="correct")
    assert room.view().state == "signed"
    corrections.open_correction(room.reporter, MONDAY, "clerical", "A slip")
    with pytest.raises(ResentError):
        send(room, A, B2)
    corrections.drop_correction(room.reporter, MONDAY, "None after all")
    send(room, A, B2, amending="correct")
    assert room.view().record.correction.opened.source == "Alder"
    room.sign()
    assert room.price() == "135.57"  # 27,113 / 200
    assert verify(room.path).faults == []
