"""Words, numbers and dates in the user's language. What is stored, and the command line, stay English.

Qt's lupdate finds the texts in `tr` and `phrase`, and Linguist edits their catalogue. The catalogue is
read here and not by QTranslator, because reports are also written where Qt cannot start.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date, datetime
from decimal import Decimal
from functools import cache, lru_cache
from itertools import repeat
from string import Formatter
from typing import Any, Generic, Literal, TypeVar

from omr_desk.market.exact import Numeral
from omr_desk.market.resources import RESOURCES

K = TypeVar("K")
Language = Literal["en", "de"]
LANGUAGES: dict[Language, str] = {"en": "English", "de": "Deutsch"}  # not translated: each in its own

# not translated: these stand in for strftime's, which follow the C library's locale
_WEEKDAYS = {
    "en": "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    "de": "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
}
# not translated: as above
_MONTHS = {
    "en": "January February March April May June July August September October November December",
    "de": "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
}
_GERMAN_DATES = (("%Y-%m-%d", "%d.%m.%Y"), ("%A %d", "%A, %d"), ("%d %b", "%d. %b"), ("%d %B", "%d. %B"))
_GERMAN_MARKS = str.maketrans(".,", ",.")

_chosen: Language = "en"
_for_now: ContextVar[Language | None] = ContextVar("language", default=None)


def language() -> Language:
    return _for_now.get() or _chosen


def choose_language(chosen: Language) -> None:
    """For every thread. Texts that were made before stay as they are."""
    global _chosen
    _chosen = chosen


@contextmanager
def speaking(other: Language) -> Iterator[None]:
    """For this thread only: a report in another language, or a text that will be stored."""
    token = _for_now.set(other)
    try:
        yield
    finally:
        _for_now.reset(token)


def tr(text: str, sense: str = "", /, **values: object) -> str:
    """Translates a literal, and fills its {fields} by `display`.

    `sense` tells apart two meanings of one English text. lupdate allows it only without values.
    """
    template = translated(text, sense)
    return _filled(template, values) if values else template


def filled(text: str, /, **values: object) -> str:
    """As `tr`, for a `phrase` that has fields."""
    return _filled(translated(text), values)


def _filled(template: str, values: Mapping[str, object]) -> str:
    if language() == "en" and not any(map(isinstance, values.values(), repeat(date))):
        return template.format_map(values)
    return _FORMATTER.vformat(template, (), values)


def phrase(text: str) -> str:
    """Marks a literal that is defined before the language is known. `translated` shows it."""
    return text


def translated(text: str, sense: str = "") -> str:
    """For a `phrase`, or a name from the shipped rulebooks. Never for a user's text."""
    spoken = language()
    return text if spoken == "en" else catalogue(spoken).get((text, sense), text)


def retranslated(english: str) -> str:
    """For one of the desk's own messages that was stored with its fields filled. Any other text stays."""
    spoken = language()
    return english if spoken == "en" or not english else _retranslated(english, spoken)


@lru_cache(256)
def _retranslated(english: str, spoken: Language) -> str:
    found = []
    for source, sense in catalogue(spoken):
        literals, names = (parts := re.split(r"\{(\w+)\}", source))[::2], parts[1::2]
        if sense or not all(literal in english for literal in literals):
            continue
        if values := re.fullmatch("(.*)".join(map(re.escape, literals)), english):
            found.append((len("".join(literals)), source, dict(zip(names, values.groups(), strict=True))))
    _, source, fields = max(found, key=lambda each: each[0], default=(0, "", {}))
    return filled(source, **fields) if source else english


class Names(Mapping[K, str], Generic[K]):
    """Phrases by code, translated as they are looked up."""

    def __init__(self, phrases: Mapping[K, str]) -> None:
        self.phrases = phrases

    def __getitem__(self, code: K) -> str:
        return translated(self.phrases[code])

    def __iter__(self) -> Iterator[K]:
        return iter(self.phrases)

    def __len__(self) -> int:
        return len(self.phrases)


def display(value: object, spec: str = "") -> str:
    """As `format`, with the language's decimal mark, order of date and names of days and months."""
    if isinstance(value, date):
        if isinstance(value, datetime):
            return _date(value, spec or "%Y-%m-%d %H:%M", language())
        return _day(value, spec or "%Y-%m-%d", language())
    text = format(value, spec)
    if language() == "de" and isinstance(value, Decimal | Numeral | float | int):
        return text.translate(_GERMAN_MARKS)
    return text


def _date(day: date, spec: str, spoken: Language) -> str:
    # Names are kept out of strftime, which on some systems cannot take an umlaut, nor pad a year.
    weekday, month = _WEEKDAYS[spoken].split()[day.weekday()], _MONTHS[spoken].split()[day.month - 1]
    short = weekday[: 2 if spoken == "de" else 3]
    own = {"%A": weekday, "%a": short, "%B": month, "%b": month[:3], "%Y": f"{day.year:04}"}
    return "".join(own.get(part) or format(day, part) for part in _date_parts(spec, spoken))


# Days recur. Moments are not kept: two in different zones are equal, and shown differently.
_day = lru_cache(4096)(_date)


@cache
def _date_parts(spec: str, spoken: Language) -> list[str]:
    for english, german in _GERMAN_DATES if spoken == "de" else ():
        spec = spec.replace(english, german)
    return [part for part in re.split("(%[aAbBY])", spec) if part]


class _Formatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return display(value, format_spec)


_FORMATTER = _Formatter()


@cache
def catalogue(spoken: Language) -> dict[tuple[str, str], str]:
    from xml.etree import ElementTree  # English needs none

    messages = ElementTree.parse(RESOURCES / "translations" / f"omr_desk_{spoken}.ts").iter("message")
    return {
        (message.findtext("source", ""), message.findtext("comment", "")): text
        for message in messages
        if (text := message.findtext("translation"))
    }


def at_most(items: list[str], most: int) -> list[str]:
    """With a sign in place of the rest."""
    return items if len(items) <= most else [*items[:most], "…"]
