from datetime import timedelta
from decimal import Decimal
from itertools import count
from uuid import UUID

from omr_desk.desk.actions import corrections, inputs, reports, rulings
from omr_desk.market import language
from omr_desk.market.inputs import MarketInput


class Foreign(dict):
    """A catalogue that lacks no text, so that none can pass for being untranslated."""

    def get(self, key, default=None):
        return f"«{key[0]}»"


def work_two_days(room):
    first, *_ = room.market("135.00", "135.10", "135.20", "141.70")
    twin = room.deal()
    rulings.clear(room.reporter, room.day, [twin.id], "Two trucks")
    room.deal("Birke", contract="term")
    room.deal("Cedar", "160.00", product="e5")
    rate = {"day": room.day, "series": "eurusd"}
    inputs.set_inputs(room.reporter, [MarketInput(**rate, value=Decimal("1.10"))])
    room.sign()
    room.set_clock(room.MONDAY + timedelta(days=1))
    room.deal(price="150.00", location="Duisburg")
    room.sign()
    corrections.open_correction(room.reporter, room.MONDAY, "clerical", "A slip")
    reports.edit(room.reporter, first, price=Decimal("134.00"))
    inputs.set_inputs(room.reporter, [MarketInput(**rate, value=Decimal("1.20"))])
    room.sign(room.MONDAY)


def test_a_day_signed_in_german_stores_the_same_as_in_english(room, tmp_path, monkeypatch):
    monkeypatch.setattr(language, "catalogue", lambda _: Foreign())
    stored, shown = {}, {}
    for spoken in ("en", "de"):
        monkeypatch.setattr("uuid.uuid4", (UUID(int=n) for n in count()).__next__)
        newsroom = type(room)(tmp_path / f"{spoken}.sqlite")
        start = newsroom.ledger.seen
        with newsroom.ledger, language.speaking(spoken):
            work_two_days(newsroom)
            shown[spoken] = [warned.finding.message for warned in newsroom.view(room.MONDAY).warnings]
            stored[spoken] = [entry[:8] for entry in newsroom.ledger.journal.after(start)]
    assert shown["de"] and all("«" in message for message in shown["de"])
    assert stored["de"] == stored["en"]
