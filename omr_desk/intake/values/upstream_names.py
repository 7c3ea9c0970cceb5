"""The names of series and curves, and of what a premium is over: "Eurobob", or "Ice gasoil Apr26"."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache

from omr_desk.intake.formats.cells import Cell, as_text, quoted
from omr_desk.intake.values.spelling import Choices, either
from omr_desk.intake.values.upstream_periods import read_periods
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import phrase, tr
from omr_desk.market.rulebook.upstream import FUTURES_NAMES
from omr_desk.market.upstream.periods import period_name
from omr_desk.market.vocabulary import Vocabulary

_Spellings = tuple[tuple[str, tuple[str, ...]], ...]
_MOST_NAMED = 4
# not translated: spellings that are read
_FUTURES = {
    "ice-gasoil": ("Ice", "Gasoil", "Gasoil futures", "Ice gasoil futures", "Ice LSGO"),
    "ice-brent": ("Brent", "Brent futures", "Ice Brent futures"),
}


class _Names(Choices[str]):
    def _refuse(self, cell: Cell) -> str:
        """The methodology has one heading for a grade in several places."""
        fitting = self.completions(as_text(cell))
        if 1 < len(fitting) <= _MOST_NAMED:
            return tr("{cell} could be {choices}", cell=quoted(cell), choices=either(fitting))
        return super()._refuse(cell)


class _Bases(_Names):
    """A name may have a period before or after it."""

    def find(self, text: str) -> str | None:
        if whole := super().find(text):
            return whole
        for name, period in _with_period(text):
            if (base := super().find(name)) or not name:
                return f"{base or ''} {period}".strip()
        return None

    def read_typed(self, text: str) -> str:
        if self.find(text) is None and (parts := next(_with_period(text), None)):
            return f"{super().read_typed(parts[0])} {parts[1]}"
        return super().read_typed(text)

    def completions(self, text: str) -> list[str]:
        if super().find(text) is None and (parts := next(_with_period(text), None)):
            names = super().completions(parts[0]) if parts[0] else [""]
            return [f"{name} {period_name(parts[1])}".strip() for name in names]
        return super().completions(text)


def _with_period(text: str) -> Iterator[tuple[str, str]]:
    """Each way to read the text as a name and a period. A period has one word or two."""
    words = text.split()
    for count in (2, 1):
        for name, period in ((words[:-count], words[-count:]), (words[count:], words[:count])):
            with suppress(BadInputError):
                near, far = read_periods(" ".join(period))
                if not far:
                    yield " ".join(name), near


def series_names(vocabulary: Vocabulary) -> Choices[str]:
    return _choices(_Names, phrase("{cell} is not a product that the desk knows"), _spellings(vocabulary))


def bases(vocabulary: Vocabulary) -> Choices[str]:
    """What a premium or spread can be to."""
    used = set[str]().union(*(product.versus for product in vocabulary.products.values()))
    futures = ((key, (name, key, *_FUTURES[key])) for key, name in FUTURES_NAMES.items())
    known = tuple((key, words) for key, words in (*_spellings(vocabulary), *futures) if key in used)
    return _choices(_Bases, phrase("{cell} is nothing that a premium can be over"), known)


def _spellings(vocabulary: Vocabulary) -> _Spellings:
    return tuple((key, (p.label, p.short, key, *p.spellings)) for key, p in vocabulary.products.items())


@lru_cache(maxsize=16)  # there are some hundreds of spellings, and the grid asks for each cell
def _choices(kind: type[_Names], refusal: str, spellings: _Spellings) -> Choices[str]:
    return kind(refusal, dict(spellings), by_words=True)
