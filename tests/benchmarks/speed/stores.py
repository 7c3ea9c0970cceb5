"""Busy days, and stores of a month and of five years of them."""

import re
import sqlite3
import sys
from contextlib import closing
from datetime import date, time
from decimal import Decimal
from itertools import cycle
from random import Random

import msgspec
from argon2 import PasswordHasher, profiles

from omr_desk.demo.firms import COMPANIES
from omr_desk.demo.inputs import day_inputs
from omr_desk.demo.trading import Simulation
from omr_desk.desk.access import accounts
from omr_desk.desk.actions import inputs, markets, reports, rulings, signing, sources
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.calendar import DAY, Calendar
from omr_desk.market.clock import at
from omr_desk.market.inputs import MarketInput
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.store import events as e
from omr_desk.store.entry import Entry, sha256
from omr_desk.store.schema import COLUMNS, FORMAT
from omr_desk.store.tables import plain_rows

TODAY = date(2026, 3, 3)
PASSWORD = "benchmark"
_ID = r'(?<=")[0-9a-f]{4}(?=[0-9a-f]{28}")'
_DATE = r'(?<=")\d{4}-\d\d-\d\d'


def simulation(count):
    return Simulation(7, shipped_rulebook(), count)


class Newsroom:
    def __init__(self, path, count):
        self.now = at(date(2000, 1, 3), time(8))
        self.market = simulation(count)
        self.ledger = Ledger(path, create=True, now=lambda: self.now)
        self.ledger.hasher = PasswordHasher.from_parameters(profiles.CHEAPEST)  # password time aside
        if not self.ledger.seen:
            self._set_up()
        self.reporter, self.editor = (
            accounts.log_in(self.ledger, n, PASSWORD) for n in ("reporter", "editor")
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.ledger.close()

    def _set_up(self):
        first = accounts.set_up(self.ledger, "editor", PASSWORD, ["editor"])
        accounts.add_account(first, "reporter", PASSWORD, ["reporter"])
        for company in COMPANIES:
            sources.set_company(first, company)
        standing = [("freight-adjustment", *pair) for pair in self.market.adjustments.items()]
        inputs.set_inputs(
            first, [MarketInput(day=self.now.date(), series=s, key=k, value=v) for s, k, v in standing]
        )

    def work(self, day):
        self.now, before = at(day, time(18)), self.market.crude
        reports.save(self.reporter, self.market.day(day))
        inputs.set_inputs(self.reporter, day_inputs(day, before, self.market.crude, Random(str(day))))
        if self.reporter.day(day).evidence.rates.value("co2-price", "", day) is None:
            inputs.set_inputs(self.editor, [MarketInput(day=day, series="co2-price", value=Decimal(65))])

    def make_ready(self, day):
        """Leaves only the signature to give."""
        self.now = at(day, time(18, 5))
        self.ledger.catch_up()
        if doubted := [item.report_id for item in self.editor.day(day).open_items if item.report_id]:
            rulings.rule(self.editor, day, doubted, "include", "Confirmed")
        signing.submit(self.reporter, day)
        markets.accept_all(self.editor, day, "In line")

    def sign(self, days):
        for day in days:
            self.work(day)
            self.make_ready(day)
            signing.sign_off(self.editor, day, PASSWORD, self.editor.day(day).fingerprint)


def history(folder, count, month, days):
    """A store of `days` signed days before today, of which the last `month` went through the desk."""
    layout = sha256(f"{FORMAT} {COLUMNS}")[:6]
    path = folder / f"{layout}-{count}-reports-{month}-of-{days}-days.sqlite"
    if not path.exists():
        template = history(folder, count, month, month) if days > month else None
        print(f"Making {path.name}…", file=sys.stderr)
        partial, dates = path.with_suffix(".partial"), Calendar().earlier(TODAY, days)[::-1]
        for left_over in folder.glob(f"{partial.name}*"):
            left_over.unlink()
        if template:
            Newsroom(partial, count).ledger.close()
            _append_copies(partial, template, dates[-month:], dates[:-month])
        with Newsroom(partial, count) as newsroom:
            newsroom.sign(dates[-month:])
        partial.replace(path)
    return path


def _append_copies(path, template, originals, days):
    with closing(sqlite3.connect(path)) as db:
        db.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -400000")
        db.execute("ATTACH ? AS template", [str(template)])
        patterns = [_Pattern(db, day) for day in originals]
        head = db.execute("SELECT seq, hash FROM journal_head").fetchone()
        for number, (day, pattern) in enumerate(zip(days, cycle(patterns))):
            head = pattern.copy_to(day, f"{number:04x}", head, with_sightings=number < len(patterns))
        db.execute("UPDATE journal_head SET seq = ?, hash = ?", head)
        db.execute("INSERT INTO party_names SELECT * FROM template.party_names")
        db.commit()


class _Pattern:
    """One signed day, with blanks for its dates and for the first four digits of each report's id."""

    def __init__(self, db, day):
        self.db, self.day, self.dates = db, day, set()
        rows = db.execute("SELECT * FROM template.journal WHERE day = ? ORDER BY seq", [str(day)])
        self.entries = [entry._replace(body=self._blanked(entry)) for entry in map(Entry._make, rows)]

    def _blanked(self, entry):
        body = re.sub(_ID, "%(id)s", entry.body.replace("%", "%%"))
        if entry.action == e.DaySigned.action():
            return body
        self.dates.update(re.findall(_DATE, body))
        return re.sub(_DATE, r"%(\g<0>)s", body)

    def copy_to(self, day, prefix, head, with_sightings):
        shift = (day - self.day).days
        blanks = {text: str(date.fromisoformat(text) + DAY * shift) for text in self.dates} | {"id": prefix}
        entries, text = [], str(day)
        for old in self.entries:
            body = old.body % blanks
            if old.action == e.DaySigned.action() and not with_sightings:  # a firm is new only once
                signed = msgspec.structs.replace(old._replace(body=body).event(), sightings=())
                body = msgspec.json.encode(signed).decode()
            subject = prefix + old.subject[4:] if old.subject and "/" not in old.subject else old.subject
            entry = old._replace(
                seq=head[0] + 1, at=text + old.at[10:], day=text, subject=subject, body=body, previous=head[1]
            )
            head = entry.seq, entry.rightful_hash
            entries.append(entry._replace(hash=head[1]))
        for table, rows in ({"journal": entries} | plain_rows(entries[-1], entries[-1].event())).items():
            self.db.executemany(f"INSERT INTO {table} VALUES ({','.join('?' * len(COLUMNS[table]))})", rows)
        moved = {c: f"date({c}, :shift)" for c in ("day", "loading_from", "loading_to")}
        moved |= {"id": ":prefix || substr(id, 5)", "reported_at": ":day || substr(reported_at, 11)"}
        columns = ", ".join(moved.get(column, column) for column in COLUMNS["reports"])
        self.db.execute(
            f"INSERT INTO reports SELECT {columns} FROM template.reports WHERE day = :original",
            {"shift": f"{shift} days", "prefix": prefix, "day": text, "original": str(self.day)},
        )
        return head
