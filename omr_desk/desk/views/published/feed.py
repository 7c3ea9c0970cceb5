"""What a signed day adds to a subscriber's database: its values, and other days' that it moves."""

from collections import Counter
from collections.abc import Iterator
from datetime import date
from decimal import Decimal

from omr_desk.assess.series import place_in_series
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.editions import edition
from omr_desk.desk.views.published.restatements import signatures_about
from omr_desk.market.figure import FigureKey, is_price
from omr_desk.market.vocabulary import Market
from omr_desk.publish.feed_file import FeedRow
from omr_desk.store import events as e

Values = dict[FigureKey, Decimal | None]


def feed(ledger: Ledger, day: date, version: int | None = None) -> list[FeedRow]:
    """As things stood at that signature, by default the day's latest: its rows never change."""
    signed = edition(ledger, day, None, version=version)
    assert signed.signed is not None
    upto = ledger.journal.number_of(signed.signed.hash)
    moved: dict[date, set[FigureKey]] = {day: set()}
    for notice in signed.notices:
        for change in (*notice.changes, *notice.restated):
            moved.setdefault(change.day, set()).add(change.key)
    return [
        row
        for each, keys in moved.items()
        for row in _rows(ledger, each, None if each == day else keys, upto)
    ]


def _rows(ledger: Ledger, day: date, only: set[FigureKey] | None, upto: int) -> Iterator[FeedRow]:
    own = [(s.entry.seq, s.event) for s in ledger.record(day).signatures if s.entry.seq <= upto]
    others = [
        pair for pair in signatures_about(ledger, day, day) if pair[0] <= upto and pair[0] not in dict(own)
    ]
    published = edition(ledger, day, None, version=own[-1][1].version)
    bases = {figure.key: figure.basis for figure in published.figures}
    values: Values = {}
    versions: Counter[FigureKey] = Counter()
    # What a restore dropped is in subscribers' databases, so its values count as versions.
    dropped = [(entry.seq, entry.event()) for entry in ledger.journal.of_action(e.SignatureDropped, day, day)]
    lost = [(seq, event) for seq, event in dropped if seq <= upto and isinstance(event, e.SignatureDropped)]
    told: list[tuple[int, e.DaySigned | e.SignatureDropped]] = [*own, *others, *lost]
    for seq, event in sorted(told, key=lambda pair: pair[0]):
        if seq in dict(own) or isinstance(event, e.SignatureDropped):
            new: Values = {**dict.fromkeys(values), **{f.key: f.value for f in event.figures}}
        else:
            new = _restated(event, day)
            calculated = {
                Market(f.product, f.region)
                for f in event.figures
                if f.basis == "calculated" and is_price(f.key)
            }
            bases |= {
                k: "calculated"
                for k in new
                if Market(k.product, k.region) in calculated and k.field != "days"
            }
        versions.update(key for key, value in new.items() if value != values.get(key))
        values |= new
    for key, value in values.items():
        if versions[key] and (only is None or key in only):
            code, field, period, unit = place_in_series(published.rulebook, key)
            basis, version = "" if value is None else bases.get(key, ""), versions[key]
            yield FeedRow(
                code, field, period, day, value, unit, basis, version, "new" if version == 1 else "corrected"
            )


def _restated(signed: e.DaySigned, day: date) -> Values:
    return {c.key: c.new for c in (signed.notice.restated if signed.notice else ()) if c.day == day}
