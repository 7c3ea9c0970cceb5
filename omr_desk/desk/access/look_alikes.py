"""Names that differ only in letters which look the same, after Unicode's data on confusables."""

import re
import unicodedata
from functools import cache

# Letters and marks that print as nothing, though Python calls them printable.
_INVISIBLE = re.compile(
    "[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u2800\u3164\ufe00-\ufe0f\uffa0\U000e0100-\U000e01ef]"
)


def look_alike(one: str, other: str) -> bool:
    """Case never tells accounts apart, so a name must not look like another in any of its usual cases."""
    return any(
        _skeleton(name) == _skeleton(case(twin))
        for name, twin in ((one, other), (other, one))
        for case in (str, str.lower, str.upper, str.title)
    ) or any(_skeleton(case(one)) == _skeleton(case(other)) for case in (str.lower, str.upper))


def _skeleton(name: str) -> str:
    visible = _INVISIBLE.sub("", unicodedata.normalize("NFKD", name))
    return " ".join(unicodedata.normalize("NFD", "".join(map(_prototype, visible))).split())


@cache
def _prototype(letter: str) -> str:
    """The data lists each pair both ways. A prototype has the most partners."""
    from confusable_homoglyphs.confusables import confusables_data  # slow to import

    partners = [its["c"].strip("\u200e") for its in confusables_data.get(letter, ())]
    if len(partners) != 1:
        return letter
    return str(max(letter, partners[0], key=lambda c: (len(confusables_data.get(c, ())), len(c), c)))
