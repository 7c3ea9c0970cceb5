"""What the register says about companies: their contacts, and names that may be one company."""

from collections.abc import Iterable
from difflib import SequenceMatcher
from itertools import combinations

from omr_desk.desk.access.session import NEWSROOM, Desk
from omr_desk.market.companies import name_key
from omr_desk.market.language import phrase
from omr_desk.store import events as e

_LEGAL_FORMS = {"gmbh", "ag", "kg", "co", "&", "se", "ohg", "mbh", "ek", "eg"}


def contacts_of(desk: Desk, company: str) -> list[e.ContactSet]:
    desk.require(NEWSROOM, phrase("see contacts"))
    register = desk.ledger.register
    key = register.companies.key
    return list(
        {name_key(c.name): c for c in register.contacts.values() if key(c.company) == key(company)}.values()
    )


def near_misses(names: Iterable[str]) -> list[tuple[str, str]]:
    """Pairs that may be one company. They are offered for merging, never merged."""
    spelled = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "-": " ", ",": " ", ".": ""})
    stems = {
        n: " ".join(w for w in name_key(n).translate(spelled).split() if w not in _LEGAL_FORMS) for n in names
    }
    return [
        (one, other)
        for (one, a), (other, b) in combinations(sorted(stems.items()), 2)
        if a[:1] == b[:1] and abs(len(a) - len(b)) <= 2 and SequenceMatcher(None, a, b).ratio() >= 0.88
    ]
