"""A day's warnings in two languages, and those that only the store can give."""

from datetime import date
from hashlib import sha256

from msgspec.structs import replace

from omr_desk.desk.actions import markets, rulings
from omr_desk.desk.views import review
from omr_desk.market.language import speaking
from omr_desk.market.report import Flag
from omr_desk.store import events as e

TUESDAY = date(2026, 3, 3)
FLAGGED = "Flagged by the reporter"


def message(day, code):
    [found] = [warned.finding.message for warned in day.warnings if warned.finding.code == code]
    return found


def stored(room, kind):
    return [entry.event() for entry in room.ledger.journal.of_action(kind, room.day, room.day)]


def test_decisions_made_in_german_are_stored_in_english(room):
    report = room.deal(flags=(Flag("unusual"),))
    with speaking("de"):
        assert message(room.view(), "unusual") != FLAGGED
        assert "135,00" in message(room.view(), "thin")
        rulings.clear(room.reporter, room.day, [report.id], "Rang back")
        room.sign()
    assert [event.message for event in stored(room, e.WarningCleared)] == [FLAGGED]
    thin = (
        "Thin trading: 1 of 3 sources, 100 of 300 m³. "
        "Proposed: vDIP 135.00, low 135.00, high 135.00, mid 135.00"
    )
    assert thin in [event.message for event in stored(room, e.MarketAccepted)]
    assert {FLAGGED, thin} <= {finding.message for finding in room.view().signature.event.warnings}


def test_a_signed_warning_is_translated_only_while_the_calculation_gives_it(room, monkeypatch):
    room.deal(flags=(Flag("unusual"),))
    with speaking("de"):
        as_draft = [message(room.view(), code) for code in ("unusual", "thin")]
    room.sign()
    with speaking("de"):
        assert [message(room.view(), code) for code in ("unusual", "thin")] == as_draft
    room.ledger.forget()
    monkeypatch.setattr("omr_desk.scrutiny.checks.tests_in", lambda _: [])
    with speaking("de"):
        assert [message(room.view(), code) for code in ("unusual", "thin")] == [FLAGGED, as_draft[1]]


def test_an_acceptance_holds_in_the_other_language(room):
    room.deal()
    room.set_clock(TUESDAY)
    with speaking("de"):
        [unsigned] = [item for item in room.view().open_items if item.code == "missing-input"]
        assert "02.03.2026" in unsigned.message
        markets.accept(room.editor, TUESDAY, [unsigned], "Known")
    english = b"Not signed, so missing from changes, fallbacks and averages: 2026-03-02"
    assert unsigned.facts == sha256(english).hexdigest()[:16]
    assert "missing-input" not in [item.code for item in room.view().open_items]


def test_a_delayed_report_is_told_from_one_keyed_on_a_later_day(room):
    delayed = replace(room.report(), id="waited", number=1, reported_at=room.now)
    with room.ledger.transaction():
        room.reporter.write(e.ReportEntered(delayed, delayed=True), room.day)
    waited = (
        "Keyed while the shared store was out of reach and sent afterwards, "
        "so the time of receipt is only claimed: #1"
    )
    assert message(room.view(), "back-entered") == waited
    assert "out of reach" in review.evidence_for(room.editor, room.view(), delayed)["deadline"][0]
    room.set_clock(TUESDAY)
    room.deal("Birke", trade_date=room.MONDAY)
    assert message(room.view(room.MONDAY), "back-entered") == (
        f"Stored after the trade day, so the time of receipt is only claimed: #2. {waited}"
    )


def test_an_earlier_day_stays_as_it_was_shown(room):
    first = room.deal(flags=(Flag("unusual"),))
    shown = room.view()
    room.deal("Birke", "137.00")
    rulings.rule(room.editor, room.day, [first.id], "exclude", "Not firm")
    assert room.price() == "137.00"
    assert shown.price(shown.rulebook.market_of(first), "vdip").text == "135.00"
    assert [(w.finding.code, w.settled) for w in shown.warnings_on(first.id)] == [("unusual", None)]
