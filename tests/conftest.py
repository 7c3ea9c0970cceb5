import os
from contextlib import closing
from datetime import date, time
from decimal import Decimal

import pytest
from argon2 import PasswordHasher, profiles
from hypothesis import settings

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import reports, rulings, signing
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.clock import at
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from tests import postgres_server

pytest_plugins = ["tests.servers.fixtures"]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the program does

# Seeded, so that a failure comes back; no deadline, because speed belongs in the benchmarks.
settings.register_profile("desk", derandomize=True, deadline=None, database=None)
settings.load_profile("desk")


def pytest_addoption(parser):
    parser.addoption("--postgres", action="store_true", help="Keep every test's store in PostgreSQL.")
    parser.addoption(
        "--require-postgres", action="store_true", help="Fail, not skip, where no server can be started."
    )


def pytest_generate_tests(metafunc):
    if "store" in metafunc.fixturenames and metafunc.definition.get_closest_marker("both_stores"):
        metafunc.parametrize("store", ["sqlite", "postgres"], indirect=True)


@pytest.fixture(scope="session")
def running_server(request):
    if why := postgres_server.why_unavailable():
        (pytest.fail if request.config.getoption("--require-postgres") else pytest.skip)(why)
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("PG")]:
            patch.delenv(name)
        with postgres_server.Server() as server:
            patch.setenv("PGPASSFILE", str(server.folder / "no-pgpass"))
            yield server


@pytest.fixture
def server(running_server):
    yield running_server
    if not running_server.is_running:
        running_server.start()


@pytest.fixture
def network(server):
    with closing(postgres_server.Network(server)) as proxy:
        yield proxy


@pytest.fixture
def store(request, tmp_path):
    """Where a test's store is to be made. The marks are explained in pyproject.toml."""
    marked = request.node.get_closest_marker
    shared = marked("shared_store") or (request.config.getoption("--postgres") and not marked("file_store"))
    if getattr(request, "param", "postgres" if shared else "sqlite") == "sqlite":
        yield tmp_path / "desk.sqlite"
        return
    server = request.getfixturevalue("server")
    yield (address := server.new_store())
    if server.is_running:
        server.drop(address)


@pytest.fixture(autouse=True)
def own_machine(monkeypatch, tmp_path):
    """No test sees the user's store or passwords, or waits for full-strength hashing."""
    for name in ("OMR_DESK_STORE", "OMR_DESK_PASSWORD", "OMR_DESK_NEW_PASSWORD"):
        monkeypatch.delenv(name, raising=False)
    cheap = PasswordHasher.from_parameters(profiles.CHEAPEST)
    monkeypatch.setattr("omr_desk.desk.state.ledger.PasswordHasher", lambda: cheap)
    monkeypatch.setattr(
        "omr_desk.desk.actions.outbox.outbox_file", lambda: tmp_path / "data" / "unsent.sqlite"
    )
    monkeypatch.setattr("omr_desk.store.default.address_file", lambda: tmp_path / "config" / "store.txt")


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
def room(store, tmp_path):
    newsroom = Newsroom(store)
    newsroom.folder = tmp_path  # for files, since `path` may be a server's address
    yield newsroom
    newsroom.ledger.close()
