"""A day as JSON. Prices and volumes are strings, because most readers turn a JSON number into a float."""

import json
from base64 import b64encode
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from msgspec.structs import asdict

from omr_desk.market.clock import german
from omr_desk.market.figure import Figure
from omr_desk.market.language import speaking
from omr_desk.market.published.edition import Change, Disclosure, Edition, Notice
from omr_desk.market.published.notes import Note
from omr_desk.publish.document import CONTROLS_OFF
from omr_desk.publish.tables.disclosure import listed_deals
from omr_desk.publish.tables.notices import note_text

Members = dict[str, object]


def report_json(edition: Edition) -> str:
    signed = edition.signed
    members: Members = {
        "signature": signed._replace(at=german(signed.at))._asdict() if signed else None,
        "disclosures": [_disclosure(its) for its in edition.disclosures],
        "notices": [_notice(notice) for notice in edition.notices],
        "missing_inputs": [gap._asdict() for gap in edition.gaps],
    }
    if editorial := edition.editorial:
        logo = b64encode(edition.logo).decode() or None
        members |= {
            "unused_inputs": [asdict(unused) for unused in edition.unused],
            "notes": [_note(edition, note) for note in edition.notes],
            "publisher": {"name": editorial.publisher or None, "logo": logo},
            "comment": editorial.comment or None,
            "announcements": [asdict(made) for made in editorial.announcements],
        }
    if edition.controls_off:
        members["controls"] = CONTROLS_OFF
    if edition.deals is not None:
        members["deals"] = [
            {"date": edition.day, **d.market._asdict()}
            | {"price": d.price, "differential": d.differential, "volume": d.volume}
            | ({"over": d.over} if d.over else {})
            for d in listed_deals(edition)
        ]
    return figures_json(edition, "signed" if signed else "draft", edition.figures, members)


def figures_json(edition: Edition, status: str, figures: Iterable[Figure], members: Members) -> str:
    whole = {
        "day": edition.day,
        "status": status,
        "rulebook": {"id": edition.rulebook.id, "name": edition.rulebook.settings.name},
        **members,
        "figures": [{**f.key._asdict(), "value": f.value, "basis": f.basis} for f in figures],
    }
    return json.dumps(whole, indent=1, default=_text) + "\n"


def _text(value: Decimal | date) -> str:
    return format(value, "f") if isinstance(value, Decimal) else value.isoformat()


def _disclosure(its: Disclosure) -> Members:
    return {
        **its.market._asdict(),
        "basis": its.basis,
        "deals": its.deals,
        "volume": its.volume,
        "prices": its.prices._asdict() if its.prices else None,
        "volumes": its.volumes._asdict() if its.volumes else None,
        "used": dict(zip(("deals", "bids", "offers"), its.used, strict=True)),
        "not_counted": its.not_counted,
        "excluded": its.excluded,
        "admitted": its.admitted,
        "offers_let_in": its.offers_let_in,
        "narrowed": its.narrowed,
    }


def _note(edition: Edition, note: Note) -> Members:
    with speaking("en"):
        text = note_text(edition, note)
    return {"table": note.table, "code": note.code, "days": note.days, "text": text}


def _notice(notice: Notice) -> Members:
    return {
        "day": notice.day,
        "version": notice.version,
        "cause": notice.cause,
        "changes": [
            _change(c) | ({"basis": "calculated"} if c.key in notice.calculated else {})
            for c in notice.changes
        ],
        "restated": [_change(change) for change in notice.restated],
        "built_on": [{"day": day, **key._asdict()} for day, key in notice.built_on],
    }


def _change(change: Change) -> Members:
    return {"day": change.day, **change.key._asdict(), "old": change.old, "new": change.new}
