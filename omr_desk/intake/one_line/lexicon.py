"""The words that a line may hold: the desk's vocabulary, its companies, and their people."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from omr_desk.intake.one_line.line import quoted_name
from omr_desk.intake.values import words
from omr_desk.intake.values.spelling import Choices, fold, folds
from omr_desk.market.companies import Companies, name_key
from omr_desk.market.language import translated
from omr_desk.market.vocabulary import Vocabulary

SHORTEST_START = 3  # of a word that stands alone. After > it can only be a company, and one letter will do
# not translated: read in either language
_OWN_WORDS = {
    ("retail_mix", True): "mix|tankstellenmix|retail mix|mischladung",
    ("retail_mix", False): "kein mix|ohne mix|no mix",
    ("off_spec", True): "off spec",
    ("ahead", "+1"): "morgen|tomorrow",
    ("ahead", "+2"): "übermorgen",
    ("side", "seller"): "verkauft|sold",
    ("side", "buyer"): "gekauft|bought",
}
_FOLDED = {fold(word): meaning for meaning, its in _OWN_WORDS.items() for word in its.split("|")}


class Meaning(NamedTuple):
    field: str
    value: object
    label: str
    spelled: str  # so that it can mean nothing else


class Lexicon:
    def __init__(
        self,
        vocabulary: Vocabulary,
        companies: Companies,
        names: Iterable[str] = (),
        contacts: Iterable[tuple[str, str]] = (),
    ) -> None:
        """`names` are companies that need not be in the register. A contact is (company, name)."""
        self.vocabulary, self.companies = vocabulary, companies
        self._fields: dict[str, Choices[str]] = {
            field: choices
            for field in ("product", "location", "kind", "terms", "contract", "channel")
            if (choices := words.report_choices(field, vocabulary))
        }
        self._contacts = [(companies.name(company), name) for company, name in contacts]
        spellings = [*names, *(company for company, _ in self._contacts)]
        spellings += [name for company in companies for name in (company.name, *company.aliases)]
        self._firms = {name_key(name): companies.name(name) for name in spellings}
        self._folded = [
            (key, self.name(name)) for name in dict.fromkeys(spellings) for key in set(folds(name))
        ]
        self.words = lru_cache(4096)(self._words)
        self.firms = lru_cache(4096)(self._firms_for)

    def name(self, text: str) -> str:
        return self._firms.get(name_key(text), text)

    def people(self, text: str, whole: bool) -> list[Meaning]:
        """Contacts by their whole name or, failing that, by the start of any part of it."""
        typed = fold(text)
        found = [each for each in self._contacts if typed in folds(each[1])]
        if not (found or whole) and typed:
            found = [
                (company, name)
                for company, name in self._contacts
                if any(key.startswith(typed) for part in (name, *name.split()) for key in folds(part))
            ]
        return [
            Meaning("person", each, f"{each[1]} ({each[0]})", quoted_name(*each))
            for each in dict.fromkeys(found)
        ]

    def near(self, text: str) -> list[Meaning]:
        """What a slip of the finger may have been meant for."""
        values = (self._fields[field].nearest(text, 0.75) for field in ("product", "location"))
        return [meaning for value in values if value for meaning in self.words(value, True)]

    def _words(self, text: str, whole: bool) -> list[Meaning]:
        if whole and (own := _FOLDED.get(fold(text))):
            field, value = own
            return [Meaning(field, value, text, str(value) if field == "ahead" else text)]
        found = []
        for field, choices in self._fields.items():
            if whole:
                spellings = [text]
            else:
                abbreviated = field not in ("contract", "channel") and len(fold(text)) >= SHORTEST_START
                spellings = choices.completions(text) if abbreviated else []
            for spelled in spellings:
                # "wie" is a word of its own sooner than the start of Wiesbaden.
                if (value := choices.find(spelled)) is not None and (whole or value not in choices.rare):
                    name = self.vocabulary.products[value].short if field == "product" else value
                    found.append(
                        Meaning(field, value, name if field == "location" else translated(name), name)
                    )
        return found

    def _firms_for(self, text: str, whole: bool) -> list[Meaning]:
        typed = fold(text)
        if whole and name_key(text) in self._firms:
            names = [self.name(text)]
        else:
            names = [
                name
                for key, name in self._folded
                if typed and (key == typed if whole else key.startswith(typed))
            ]
        return [Meaning("firm", name, name, quoted_name(name)) for name in sorted(set(names), key=name_key)]
