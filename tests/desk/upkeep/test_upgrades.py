"""No upgrade moves a price unseen: not of a library, of the vocabulary, or of a shipped rulebook."""

import sqlite3
from contextlib import closing
from datetime import date, time
from decimal import Decimal
from pathlib import Path

import pytest
from msgspec.structs import replace

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import inputs, reports
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market import calendar
from omr_desk.market.clock import at
from omr_desk.market.inputs import MarketInput
from omr_desk.market.report import Report
from omr_desk.market.rulebook import parse_rulebook, released_rulebook, shipped_rulebook
from omr_desk.market.vocabulary import Market, shipped_vocabulary

FORMATS = Path(__file__).parents[2] / "store" / "formats"
THURSDAY, TUESDAY = date(2026, 3, 5), date(2026, 3, 3)
# Whole trades give a low of (170 × 60 + 171 × 30) ÷ 90, and the whole level (170 × 60 + 171 × 90) ÷ 150.
CROWDED = [("Alder", "170", "60"), ("Birke", "171", "30"), ("Cedar", "171", "30"), ("Dohle", "171", "30")]


@pytest.fixture
def released_store(tmp_path):
    with closing(sqlite3.connect(path := tmp_path / "old.sqlite")) as db:
        db.executescript((FORMATS / "2.sql").read_text("utf-8"))
    return path


@pytest.fixture
def upgrade(monkeypatch):
    """Makes every product heavier, and any question to the library of holidays an error."""

    def asked(*question, **_):
        raise AssertionError(f"A signed day asked for holidays: {question}")

    def upgrade():
        known = shipped_vocabulary()
        heavier = {key: replace(its, density=its.density + 1) for key, its in known.products.items()}
        monkeypatch.setattr(
            "omr_desk.market.rulebook.vocabulary.shipped_vocabulary", lambda: replace(known, products=heavier)
        )
        monkeypatch.setattr("holidays.country_holidays", asked)
        monkeypatch.setattr("holidays.financial_holidays", asked)
        calendar._holidays.cache_clear()
        parse_rulebook.cache_clear()

    yield upgrade
    parse_rulebook.cache_clear()


def test_the_first_releases_store_verifies_with_its_reports(released_store):
    exported = sorted((FORMATS / "2-reports").iterdir())
    result = verify(released_store, exported)
    assert (result.faults, len(result.notes)) == ([], 4)
    assert all("of 2026-03-02, version 2. All that it shows agrees" in note for note in result.notes)


def test_the_first_releases_days_read_nothing_live(released_store, upgrade):
    upgrade()
    assert verify(released_store).faults == []


def test_nor_does_a_day_signed_now(room, upgrade):
    def given(series, key, value, at=None):
        return MarketInput(day=room.day, at=at, series=series, key=key, value=Decimal(value))

    for day, price in ((room.MONDAY, 700), (TUESDAY, 710)):
        room.set_clock(day)
        room.market("135.07", "135.07", "135.07")
        rows = [given("ice-gasoil-tick", "2026-03", price, time(10, 30)), given("eurusd", "", "0.845")]
        inputs.set_inputs(room.reporter, rows)
        room.sign()
    figures = room.view().figures
    assert figures["intraday", "diesel", "north", "11:00"].text == "136.07"
    assert figures["per-tonne", "diesel", "north", "vdip"].text == "1038.22"  # 88.03 × 10 ÷ 0.845 − 3.56
    upgrade()
    assert verify(room.path).faults == []


def test_an_existing_store_keeps_its_rules_until_an_editor_adopts_the_revision(released_store):
    with Ledger(released_store, now=lambda: at(THURSDAY, time(12))) as ledger:
        desk = accounts.log_in(ledger, "editor", "long enough")
        for source, price, volume in CROWDED:
            terms = {"product": "diesel", "location": "Hamburg", "trade_date": THURSDAY}
            reports.enter(desk, Report(source=source, price=Decimal(price), volume=Decimal(volume), **terms))
        assert desk.day(THURSDAY).price(Market("diesel", "north"), "low").text == "170.60"
        revised = rulebooks.revision_on_offer(ledger)
        assert "daily.last_level" in rulebooks.revised_settings(ledger.register.latest_rulebook(), revised)
        rulebooks.adopt_rulebook(desk, revised, THURSDAY, "Announced last week")
        assert desk.day(THURSDAY).price(Market("diesel", "north"), "low").text == "170.33"
        assert rulebooks.revision_on_offer(ledger) is None
    assert verify(released_store).faults == []


def test_the_replay_shows_what_the_revision_would_have_moved(room):
    rulebooks.adopt_rulebook(room.editor, released_rulebook("omr-fuels-2021"), room.day, "As it was")
    for deal in CROWDED:
        room.deal(*deal)
    room.sign()
    [(_, changes)] = rulebooks.replay(
        room.editor, rulebooks.revision_on_offer(room.ledger), date.min, date.max
    )
    daily = {c.key.field: (str(c.old), str(c.new)) for c in changes if c.key.table == "daily"}
    assert daily == {"low": ("170.60", "170.33"), "mid": ("170.80", "170.67")}


def test_a_new_store_keeps_the_text_that_it_began_with(room, monkeypatch):
    assert rulebooks.revision_on_offer(room.ledger) is None
    later = parse_rulebook(shipped_rulebook().text.replace("loading_days = 28", "loading_days = 14"))
    monkeypatch.setattr("omr_desk.market.rulebook.loading.shipped_rulebook", lambda _: later)
    with Ledger(room.path) as reopened:
        assert reopened.register.latest_rulebook().settings.loading_days == 28
        assert rulebooks.revision_on_offer(reopened) is later
