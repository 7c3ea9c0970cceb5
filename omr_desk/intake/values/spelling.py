"""Finds a word however it is capitalised, spaced or spelled without umlauts."""

import difflib
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from typing import Generic, TypeVar

from omr_desk.intake.formats.cells import Cell, as_text, quoted
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr, translated

T = TypeVar("T")

# "Super+" is 98 Ron, so the plus must not vanish with the punctuation.
_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "+": "plus"})
_PUNCTUATION = frozenset(" \t\r\n-‐‑–—−_./,:*()'’")
_WITHOUT_PUNCTUATION = dict.fromkeys(map(ord, _PUNCTUATION))


def _bare(text: str) -> str:
    if text.isascii():
        return text.translate(_WITHOUT_PUNCTUATION)
    return "".join(
        char
        for char in unicodedata.normalize("NFKD", text)
        if char not in _PUNCTUATION and unicodedata.category(char) not in ("Mn", "Cf")
    )


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    return _bare(unicodedata.normalize("NFKC", text).casefold().translate(_SPELLED_OUT))


def folds(spelling: str) -> tuple[str, str]:
    """Köln is typed as Koeln and as Koln."""
    return fold(spelling), _bare(spelling.casefold().replace("+", "plus"))


class Choices(Generic[T]):
    """The values that a cell may take. Each value's first spelling is the one shown.

    `refusal` is the phrase for a {cell} that is none of them. With `by_words`, long names can be typed as the
    starts of any of their words. A start stands for a `rare` value only if it fits no other.
    """

    def __init__(
        self,
        refusal: str,
        spellings: Mapping[T, Iterable[str]],
        by_words: bool = False,
        rare: Collection[T] = (),
    ) -> None:
        self.rare = frozenset(rare)
        self._refusal = refusal
        self._words: list[tuple[T, list[str]]] = []
        self._names: dict[T, str] = {}
        self._values: dict[str, T] = {}
        for value, words in spellings.items():
            for word in words:
                self._names.setdefault(value, word)
                if by_words:
                    self._words.append((value, [fold(part) for part in word.split()]))
                for key in folds(word):
                    self._values.setdefault(key, value)

    def find(self, text: str) -> T | None:
        return self._values.get(fold(text))

    def name(self, value: T) -> str:
        return self._names[value]

    def usual(self) -> list[T]:
        return self._starting_with("")

    def read(self, cell: Cell) -> T:
        value = self.find(as_text(cell))
        if value is None:
            raise BadInputError(self._refuse(cell))
        return value

    def read_typed(self, text: str) -> T:
        """As `read`, but the start of a word will do where it fits only one value."""
        fitting = self._starting_with(text) if self.find(text) is None and fold(text) else []
        if len(fitting) > 1:
            raise BadInputError(
                tr(
                    "{cell} could be {choices}",
                    cell=quoted(text),
                    choices=either(self._names[v] for v in fitting),
                )
            )
        return fitting[0] if fitting else self.read(text)

    def completions(self, text: str) -> list[str]:
        return [self._names[value] for value in self._starting_with(text)]

    def nearest(self, text: str, likeness: float) -> T | None:
        close = difflib.get_close_matches(fold(text)[:60], self._values, 1, likeness)
        return self._values[close[0]] if close else None

    def _starting_with(self, text: str) -> list[T]:
        start = fold(text)
        exact = [self._values[start]] if start in self._values else []
        by_name = [v for v, name in self._names.items() if any(k.startswith(start) for k in folds(name))]
        by_spelling = [value for key, value in self._values.items() if key.startswith(start)]
        typed = [fold(part) for part in text.split()]
        by_words = [v for v, words in self._words if all(any(w.startswith(t) for w in words) for t in typed)]
        fitting = list(dict.fromkeys(exact + by_name + by_spelling + by_words))
        return [value for value in fitting if value in exact or value not in self.rare] or fitting

    def _refuse(self, cell: Cell) -> str:
        refusal = translated(self._refusal).format(cell=quoted(cell))
        nearest = self.nearest(as_text(cell), 0.75)
        if nearest is not None:
            return tr("{refusal}; did you mean {name}?", refusal=refusal, name=self._names[nearest])
        usual = self.completions("")
        if len(usual) > 12:
            return refusal
        return tr("{refusal}; use {choices}", refusal=refusal, choices=either(usual))


def either(words: Iterable[str]) -> str:
    *most, last = words
    return tr("{others} or {last}", others=", ".join(most), last=last) if most else last
