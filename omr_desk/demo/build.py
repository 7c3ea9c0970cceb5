"""Makes the demo store by working the desk as its people would: weeks signed, and one day open."""

import os
import shutil
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, time
from decimal import Decimal
from pathlib import Path
from random import Random

from argon2 import PasswordHasher, profiles
from msgspec.structs import replace

from omr_desk import __version__
from omr_desk.assess.run import assess_days
from omr_desk.assess.tables.prisma import prisma_tables
from omr_desk.demo import mailroom
from omr_desk.demo.cheating import Pusher, shaded
from omr_desk.demo.faults import FAULT_KINDS, plant
from omr_desk.demo.firms import COMPANIES, SUPPLIERS
from omr_desk.demo.inputs import day_inputs
from omr_desk.demo.publisher import announce_consultation, set_up_publisher
from omr_desk.demo.trading import Simulation
from omr_desk.demo.upstream import UpstreamDay
from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import complaints, corrections, inputs, reports, rulings, signing, sources
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.actions.sending import editorial, releases
from omr_desk.desk.actions.setting_up import controls
from omr_desk.desk.actions.setting_up.desks import add_desk, turn_to
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.comment import drafted_comment
from omr_desk.market import clock
from omr_desk.market.calendar import Calendar
from omr_desk.market.companies import Companies
from omr_desk.market.errors import RefusedError
from omr_desk.market.inputs import Inputs, MarketInput
from omr_desk.market.language import tr
from omr_desk.market.report import Flag, Report
from omr_desk.market.rulebook import shipped_rulebook, shipped_rulebook_ids

LOGINS = {"reporter": "demo-reporter", "editor": "demo-editor", "admin": "demo-admin"}
_SIGNED_DAYS = 15
_REPORTS, _REPORTS_TODAY = 160, 300  # quiet weeks keep the first start short
_LOADED_DAYS = 5
_UPSTREAM_DAYS = 2  # signed at each of those desks
_TRUCKS = 3  # for each in a small deal, so that a quiet day still meets the volume thresholds
_TRUCK = Decimal(32)  # m³, of the suppliers'
_SHADER = SUPPLIERS[0].name
_FAULTS = ("swapped-digits", "with-vat", "litres", "duplicate", "mismatch", "ring", "linked-leg")
_AFTERNOON = time(15, 45)


def demo_store(folder: Path, fresh: bool = False) -> Path:
    """Today's demo, made on first use. Earlier ones are removed."""
    day = Calendar().latest(clock.now().date())
    path = folder / f"demo-{day}-{__version__}.sqlite"
    if fresh or not path.exists():
        for old in folder.glob("demo-*"):
            with suppress(OSError):  # another window may have it open
                if old.is_dir():
                    shutil.rmtree(old)
                elif (
                    not old.name.startswith(f"{path.stem}.") or ".partial" not in old.name
                ):  # or be building it
                    old.unlink()
        if fresh and path.exists():
            raise RefusedError(tr("The demo is open in another window. Close that first."))
        if not path.exists():
            # Made under another name, so that an interrupted build is never opened.
            partial = path.with_suffix(f".{os.getpid()}.partial")
            build(partial, day)
            if not path.exists():  # another start may have been quicker, and have it open
                partial.replace(path)
            partial.unlink(missing_ok=True)
    return path


def demo_clock(path: Path) -> clock.Clock:
    """Runs on from the store's last entry, so that deals keyed in the evening or on a Sunday still count."""
    with Ledger(path) as ledger:
        shift = next(ledger.journal.newest_first()).moment - clock.now()
    return lambda: clock.now() + shift


def build(path: Path, open_day: date, signed_days: int = _SIGNED_DAYS) -> None:
    days = Calendar().earlier(open_day, signed_days)[::-1]
    before = Calendar().earlier(days[0], _LOADED_DAYS)[::-1]
    newsroom = _Newsroom(path, days[0])
    with newsroom.ledger, newsroom.ledger.transaction():
        newsroom.set_up(days[0])
        newsroom.upstream_days = {*days[-_UPSTREAM_DAYS:], open_day}
        newsroom.load_earlier_prices(before)
        for day in days:
            newsroom.work(day, FAULT_KINDS[:1] if day.day % 3 == 0 else (), time(18))
            if day == days[-1]:
                announce_consultation(newsroom.editor, day)
            newsroom.close(day, with_prismas=day == days[-1])
        newsroom.look_back(days[-2], open_day)
        newsroom.market.reports_per_day = _REPORTS_TODAY
        newsroom.work(open_day, _FAULTS, _AFTERNOON)
        newsroom.leave_open(open_day)
        mailroom.fill_inbox(newsroom.reporter, newsroom.mailed)
        mailroom.add_subscribers(newsroom.editor, path.parent / "demo-subscribers")


class _Newsroom:
    def __init__(self, path: Path, first: date) -> None:
        self.now = clock.at(first, time(7, 30))
        self.ledger = Ledger(path, create=True, now=lambda: self.now)
        # The demo shows its passwords, so slow hashing would protect nothing.
        self.ledger.hasher = PasswordHasher.from_parameters(profiles.CHEAPEST)
        self.rng = Random(7)
        self.market = Simulation(7, shipped_rulebook(), _REPORTS)
        self.planted: set[str] = set()
        self.mailed: list[Report] = []  # the open day's deals that come through the inbox
        self.upstream_days: set[date] = set()

    def set_up(self, first: date) -> None:
        admin = accounts.set_up(self.ledger, "admin", LOGINS["admin"], strict=True)
        accounts.add_account(admin, "reporter", LOGINS["reporter"], ["reporter"])
        accounts.add_account(admin, "editor", LOGINS["editor"], ["editor"])
        self.reporter, self.editor = (
            accounts.log_in(self.ledger, n, LOGINS[n]) for n in ("reporter", "editor")
        )
        for name in shipped_rulebook_ids(upstream=True):
            add_desk(admin, shipped_rulebook(name))
        set_up_publisher(self.editor)
        for company in COMPANIES:
            sources.set_company(
                self.reporter, replace(company, truck=_TRUCK) if company in SUPPLIERS else company
            )
        mailroom.add_contacts(self.reporter)
        given = self.market.adjustments.items()
        inputs.set_inputs(
            self.reporter,
            [MarketInput(day=first, series="freight-adjustment", key=k, value=v) for k, v in given],
        )

    def load_earlier_prices(self, days: Sequence[date]) -> None:
        heard = [report for day in days for report in self._heard(day)]
        assessed = assess_days(heard, shipped_rulebook(), Inputs(), Companies(COMPANIES), tested=False)
        importing.load_prices(
            self.editor, [f for each in assessed for f in each.prices.values()], "earlier-prices.csv"
        )

    def _heard(self, day: date) -> list[Report]:
        heard = shaded(self.market.day(day), _SHADER)
        if self.market.reports_per_day == _REPORTS_TODAY:
            return heard
        return [replace(r, volume=r.volume * _TRUCKS) if r.volume and r.volume < 70 else r for r in heard]

    def work(self, day: date, faults: Sequence[str], until: time) -> None:
        before, end = self.market.crude, clock.at(day, until)
        heard = [report for report in self._heard(day) if _received(report) <= end]
        if until == _AFTERNOON:
            split = Pusher(self.market, shipped_rulebook(), heard, self.rng).split()
            heard += [report for report in split if _received(report) <= end]
        heard, planted = plant(heard, self.rng, faults)
        self.planted = set()
        if until == _AFTERNOON:
            faulty = {*(each for fault in planted for each in fault.report_ids), *(r.id for r in split)}
            self.mailed = mailroom.to_be_mailed([report for report in heard if report.id not in faulty])
        upstream = self._upstream(day) if day in self.upstream_days else []
        calls = [(self.reporter, report) for report in heard if report not in self.mailed]
        calls += [
            (desk, r) for desk, trading in upstream for r in _as_reported(trading) if _received(r) <= end
        ]
        # Each is keyed as it comes in, or its time of receipt would only be claimed.
        for reporter, report in sorted(calls, key=lambda call: _received(call[1])):
            self.now = max(self.now, _received(report))
            stored = reports.enter(reporter, report)
            if any(report.id in fault.report_ids for fault in planted):
                self.planted.add(stored.id)
        self.now = max(self.now, end)
        rows = [
            row
            for row in day_inputs(day, before, self.market.crude, self.rng)
            if (row.at or time.min) <= until
        ]
        if until == _AFTERNOON:
            rows = [row for row in rows if row.series not in ("ice-gasoil-settle", "eurchf")]
        inputs.set_inputs(self.reporter, rows)
        for reporter, trading in upstream:
            known = reporter.day(day).evidence.inputs
            inputs.set_inputs(reporter, [row for row in trading.inputs() if row not in known])
            if until != _AFTERNOON:
                editor = turn_to(self.editor, reporter.ledger.desk_id)
                _sign(reporter, editor, day, "Confirmed with the brokers")
        if self.reporter.day(day).evidence.rates.value("co2-price", "", day) is None:
            inputs.set_inputs(
                self.editor, [MarketInput(day=day, series="co2-price", value=Decimal(65))], "Invented"
            )

    def _upstream(self, day: date) -> list[tuple[Desk, UpstreamDay]]:
        found = []
        for desk_id in list(self.ledger.register.desks)[1:]:
            today = (reporter := turn_to(self.reporter, desk_id)).day(day)
            if today.evidence.calendar.is_open(day):
                rng = Random(f"{desk_id} {day}")
                found.append(
                    (
                        reporter,
                        UpstreamDay(
                            today.rulebook, day, self.market.crude, rng, day == max(self.upstream_days)
                        ),
                    )
                )
        return found

    def close(self, day: date, with_prismas: bool = False) -> None:
        if self.planted:
            rulings.rule(self.editor, day, sorted(self.planted), "exclude", "The source could not confirm it")
        if with_prismas:
            _include_doubted(self.editor, day)
            for table in prisma_tables(shipped_rulebook()):
                releases.release_prisma(self.reporter, day, table)
        editorial.set_comment(self.editor, day, drafted_comment(self.editor.day(day)))
        _sign(self.reporter, self.editor, day, "In line with the other regions")

    def look_back(self, day: date, today: date) -> None:
        """A countersigned correction, a query and a complaint, so that those pages have something to show."""
        self.now = clock.at(today, time(7, 40))
        books = self.reporter.day(day).assessment.tape.books
        outright = (market for market in shipped_rulebook().markets("outright") if market in books)
        lots = [(m, lot) for m in outright for lot in books[m].deals if len(lot.reports) == 1]
        # The deal that weighs most in a market of several, so that correcting it is sure to move a price.
        market, lot = max(
            lots, key=lambda at: (len(books[at[0]].deals) > 3, at[1].volume / books[at[0]].volume)
        )
        deal = lot.reports[0]
        corrections.open_correction(
            self.reporter, day, "clerical", "The notebook has 0.30 less than was keyed"
        )
        reports.edit(self.editor, deal, price=(deal.price or 0) - Decimal("0.30"))
        self.planted = set()
        self.close(day)
        query = sources.put_query(
            self.editor, deal.source, "Please confirm the price in writing", day, deal.id
        )
        self.now = clock.at(today, time(7, 55))
        sources.answer_query(self.editor, query, "Confirmed by email")
        sources.note_influence(
            self.reporter, SUPPLIERS[-1].name, "Asked whether the low could be left as it was"
        )
        complaints.log_complaint(self.editor, day, market, "Zilpzalp Heizöl", "The price looks too high")

    def leave_open(self, day: date) -> None:
        """Adds what the generator does not plant: a deal within a group, a term deal and a challenge."""
        releases.release_stamp(self.reporter, day, time(9))
        today = self.reporter.day(day)
        warned = {item.report_id for item in today.open_items}
        quiet = [r for r in today.evidence.reports if r.kind == "deal" and r.price and r.id not in warned]
        model = replace(quiet[-1], trade_time=time(15, 40), reported_at=None, source="Alder Mineralöl")
        reports.enter(self.reporter, replace(model, seller="Alder Mineralöl", buyer="Alder Wärme"))
        reports.enter(
            self.reporter, replace(model, seller="Alder Mineralöl", buyer="Uhu Heizöl", contract="term")
        )
        doubt = Flag("challenged", "Says that nobody paid that much this morning", "Birke Energie")
        challenged = quiet[len(quiet) // 2]
        reports.flag(self.reporter, [challenged], doubt)
        rulings.escalate(self.reporter, day, [challenged.id], "The source stands by it")


def _include_doubted(editor: Desk, day: date) -> None:
    if doubted := [item.report_id for item in editor.day(day).open_items if item.report_id]:
        rulings.rule(editor, day, doubted, "include", "Confirmed by the source")


def _sign(reporter: Desk, editor: Desk, day: date, reason: str) -> None:
    _include_doubted(editor, day)
    signing.submit(reporter, day)
    if controls.to_countersign(reporter, reporter.day(day)):
        controls.countersign(reporter, day)
    signing.sign_off(editor, day, LOGINS["editor"], editor.day(day).fingerprint, accepting_all=reason)


def _received(report: Report) -> datetime:
    assert report.received_at is not None
    return report.received_at


def _as_reported(trading: UpstreamDay) -> list[Report]:
    return [replace(report, reported_at=report.traded_at) for report in trading.reports()]
