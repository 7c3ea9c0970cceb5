"""Finds companies and contacts in free text, however they are spelled there."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.language import LANGUAGES, catalogue, display, speaking
from omr_desk.market.report import Report
from omr_desk.market.rulebook import Rulebook

_WORD = re.compile(r"[^\W_]+")
_PLAIN = str.maketrans("łøđı", "lodi")
_TITLES = ("herr", "herrn", "frau", "dr", "mr", "mrs", "ms")
_LONGEST_NAME = 8  # words
_LEAST_FOR_A_SLIP = 9  # letters; a shorter name is one slip away from too many ordinary words
# not translated: spellings
_LEGAL_FORMS = "gmbh mbh ag kg kgaa co se ohg ug ek eg ltd limited plc inc llc bv nv sa sarl srl spa und and"
# not translated: words in names that tell nobody apart
_TRADE_WORDS = (
    "the der die das de van von herr frau dr mr mrs ms trading trader trade desk back front office sales "
    "team einkauf verkauf vertrieb dispo zentrale handel großhandel gruppe group holding oil öl energy "
    "energie mineralöl mineralöle petrol petroleum fuel fuels kraftstoffe brennstoffe tankstellen tanklager "
    "raffinerie refinery supply import wärme deutsche deutschland german germany european euro "
    "international rhein rhine"
)


class Named(NamedTuple):
    words: str  # as they stand in the text
    name: str


def _folded(text: str) -> list[str]:
    """Möwe, Moewe and Mowe are one word."""
    letters = unicodedata.normalize("NFKD", text.casefold()).translate(_PLAIN)
    bare = "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    return [re.sub("([aou])e", r"\1", word) for word in _WORD.findall(bare)]


_LEGAL = frozenset(_folded(_LEGAL_FORMS))


def _slips(word: str) -> set[str]:
    """Two words share one of these if they differ by a letter, or by two that are swapped."""
    return {word, *(word[:n] + word[n + 1 :] for n in range(len(word)))}


class Parties:
    def __init__(self, companies: Iterable[str], contacts: Iterable[str], market_words: str = "") -> None:
        common = {*_folded(_TRADE_WORDS), *_folded(market_words)}
        self._whole: dict[str, str] = {}
        self._short: dict[str, str] = {}  # the one word that the trade would use: a firm's first, a surname
        self._slipped: dict[str, str] = {}
        for name in companies:
            self._add(name, common, 0)
        for name in contacts:
            if not common.issuperset(_folded(name)):  # "Back office" is nobody's name
                self._add(name, common, -1)
                for title in _TITLES:  # Freitag is a weekday, and Herr Freitag is not
                    self._whole.setdefault(title + "".join(_folded(name)[-1:]), name)

    def _add(self, name: str, common: set[str], telling: int) -> None:
        words = [word for word in _folded(name) if word not in _LEGAL]
        if len(whole := "".join(words)) > 1:
            self._whole.setdefault(whole, name)
        if own := [word for word in words if word not in common and len(word) > 1 and not word.isdigit()]:
            self._short.setdefault(own[telling], name)
            if len(whole) >= _LEAST_FOR_A_SLIP:
                self._slipped.update(dict.fromkeys(_slips(whole), name))

    def named_in(self, text: str, whole_only: bool = False) -> Named | None:
        """The first. Part of a name counts only with a capital, since it may be an ordinary word too."""
        for words, run in _runs(text):
            spellings = (run, run.removesuffix("s"))
            found = [self._whole.get(each) for each in spellings if len(each) > 3 or not words.islower()]
            if not whole_only:
                if words[0].isupper() and words.isalnum():
                    found += map(self._short.get, spellings)
                if len(run) >= _LEAST_FOR_A_SLIP:
                    found += map(self._slipped.get, sorted(_slips(run)))
            for name in filter(None, found):
                if "," in name or "," not in words:  # else they are two things in a list
                    return Named(words, name)
        return None


def _runs(text: str) -> Iterator[tuple[str, str]]:
    """Each run of words, as written and joined up, the longest first."""
    text = "".join(c for c in unicodedata.normalize("NFC", text) if unicodedata.category(c) != "Cf")
    words = [(match, word) for match in _WORD.finditer(text) if (word := "".join(_folded(match[0])))]
    words = [(match, word) for match, word in words if word not in _LEGAL]
    for start, (first, _) in enumerate(words):
        for end in range(min(start + _LONGEST_NAME, len(words)), start, -1):
            run = words[start:end]
            yield text[first.start() : run[-1][0].end()], "".join(word for _, word in run)


def known_parties(ledger: Ledger, rulebook: Rulebook, reports: Iterable[Report] = ()) -> Parties:
    """Those in the register, on any signed day, and in `reports`."""
    register = ledger.register
    companies = [name for c in register.companies for name in (c.name, *c.aliases, c.group)]
    companies += [contact.company for contact in register.contacts.values()]
    companies += [name for desk_id in register.desks for name in ledger.at(desk_id).tables.party_names()]
    contacts = [contact.name for contact in register.contacts.values()]
    for report in reports:
        companies += report.source, report.buyer, report.seller
        contacts.append(report.contact)
    return Parties(dict.fromkeys(companies), dict.fromkeys(contacts), _market_words(rulebook))


def _market_words(rulebook: Rulebook) -> str:
    """Products, places and dates, in every language: a name may hold one, and a comment needs them."""
    known = rulebook.vocabulary
    names = [region.name for region in rulebook.settings.regions.values()]
    names += [name for its in known.products.values() for name in (its.name, its.short, *its.spellings)]
    names += [name for place, its in known.locations.items() for name in (place, *its)]
    for spoken in LANGUAGES:
        with speaking(spoken):
            names += [display(date(2026, month, 1), "%A %B") for month in range(1, 13)]  # all seven days too
    others = [catalogue(spoken) for spoken in LANGUAGES if spoken != "en"]
    return " ".join([*names, *(texts.get((name, ""), "") for texts in others for name in names)])
