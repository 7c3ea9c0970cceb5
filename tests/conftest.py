import os
from datetime import date, time
from decimal import Decimal

import pytest
from argon2 import PasswordHasher, profiles
from hypothesis import settings

from omr_desk.desk import accounts, reports, rulings, signing
from omr_desk.desk.ledger import Ledger
from omr_desk.market.clock import at
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# Seeded, so that a failure comes back; no deadline, because speed belongs in the benchmarks.
settings.register_profile("desk", derandomize=True, deadline=None, database=None)
settings.load_profile("desk")


@pytest.fixture(autouse=True)
def own_machine(monkeypatch):
    """No test sees the user's store or passwords, or waits for full-strength hashing."""
    for name in ("OMR_DESK_STORE", "OMR_DESK_PASSWORD", "OMR_DESK_NEW_PASSWORD"):
        monkeypatch.delenv(name, raising=False)
    cheap = PasswordHasher.from_parameters(profiles.CHEAPEST)
    monkeypatch.setattr("omr_desk.desk.ledger.PasswordHasher", lambda: cheap)


class Newsroom:
    """A store with an administrator, a reporter and two editors, at noon on Monday 2 March 2026."""

    MONDAY = date(2026, 3, 2)
    PASSWORD = "long enough"

    def __init__(self, path):
        self.path = path
        self.set_clock(self.MONDAY)
        self.ledger = Ledger(path, create=True, now=lambda: self.now)
        self.admin = accounts.set_up(self.ledger, "admin", self.PASSWORD)
        for name, role in (("reporter", "reporter"), ("editor", "editor"), ("deputy", "editor")):
            accounts.add_account(self.admin, name, self.PASSWORD, [role])
            setattr(self, name, accounts.log_in(self.ledger, name, self.PASSWORD))

    def set_clock(self, day, hour=12, minute=0):
        self.day, self.now = day, at(day, time(hour, minute))

    def report(self, source="Alder", price="135.00", volume="100", **terms):
        terms = {
            "product": "diesel",
            "location": "Hamburg",
            "trade_date": self.day,
            "trade_time": time(10),
        } | terms
        return Report(
            source=source, price=price and Decimal(price), volume=volume and Decimal(volume), **terms
        )

    def deal(self, *args, **terms):
        return reports.enter(self.reporter, self.report(*args, **terms))

    def market(self, *prices, **terms):
        """A deal of 100 m³ at each price, each from a source of its own."""
        sources = ("Alder", "Birke", "Cedar", "Dohle", "Eibe", "Fichte")
        return [self.deal(source, price, **terms) for source, price in zip(sources, prices, strict=False)]

    def view(self, day=None):
        return self.editor.day(day or self.day)

    def price(self, field="vdip", product="diesel", region="north", day=None):
        figure = self.view(day).price(Market(product, region), field)
        return figure and figure.text

    def open_codes(self, report):
        return sorted(
            item.code for item in self.view(report.trade_date).open_items if item.report_id == report.id
        )

    def sign(self, day=None, reason=""):
        """Includes whatever is doubted, submits, and signs."""
        day = day or self.day
        if doubted := [item.report_id for item in self.view(day).open_items if item.report_id]:
            rulings.rule(self.editor, day, doubted, "include", "Confirmed")
        if self.view(day).state == "draft":
            signing.submit(self.reporter, day)
        return signing.sign_off(
            self.editor, day, self.PASSWORD, self.view(day).fingerprint, reason, "Looks right"
        )


@pytest.fixture
def room(tmp_path):
    newsroom = Newsroom(tmp_path / "desk.sqlite")
    yield newsroom
    newsroom.ledger.close()
