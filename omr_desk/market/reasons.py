"""The desk's own reasons, and the usual ones. They are stored in English, and shown translated."""

import re
from collections.abc import Sequence

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import filled, phrase, tr, translated

# What people usually give, by the decision
_MARKET_MOVED = phrase("The market moved")
_IN_LINE = phrase("In line with the market")
TO_CLEAR = (
    phrase("Confirmed by the source"),
    phrase("Confirmed by the other side"),
    _MARKET_MOVED,
    phrase("Two separate deals"),
)
TO_INCLUDE = (*TO_CLEAR, _IN_LINE)
TO_EXCLUDE = (
    phrase("Not confirmed"),
    phrase("Not at arm's length"),
    phrase("Not representative of the market"),
    phrase("Reported twice"),
    phrase("Wrongly reported"),
)
TO_ACCEPT = (phrase("Checked with the sources"), _MARKET_MOVED, _IN_LINE, phrase("No better evidence"))
TO_CONFIRM = (phrase("Where they were expected"), phrase("Checked with the sources"))
TO_ADMIT = (phrase("Traded in time, and reported late"), phrase("It moved the market"))
TO_COUNT_STEP = (phrase("The step is too small to matter"), phrase("The market trades this way"))
TO_EXCLUDE_STEP = (phrase("These prices hold another levy"),)
TO_SET_ASIDE = (phrase("It holds no report"), phrase("Keyed by hand"), phrase("A later list replaces it"))
_USUAL = {
    *TO_SET_ASIDE,
    *TO_INCLUDE,
    *TO_EXCLUDE,
    *TO_ACCEPT,
    *TO_CONFIRM,
    *TO_ADMIT,
    *TO_COUNT_STEP,
    *TO_EXCLUDE_STEP,
}
MENDED = phrase("Mended as the desk suggested")

_WHOLE = {
    MENDED,
    phrase("Undo"),
    phrase("Redo"),
    phrase("Imported"),
    phrase("Imported after sign-off"),
    phrase("Replaced"),
    phrase("Signed upstream"),
    phrase("New upstream prices"),
    phrase("Keyed in error"),
    phrase("Changed after an editor's ruling"),
    phrase("Something that counts changed after submission"),
}
_OPENINGS = (
    phrase("Confirmed: {rest}"),
    phrase("Loaded from {rest}"),
    phrase("Changed by the source in {rest}"),
    phrase("Cancelled by the source in {rest}"),
    phrase("Corrected with version {rest}"),
)


def shown_reason(reason: str) -> str:
    """Any other reason is a person's own words, and stays as it is."""
    if reason in _WHOLE:
        return translated(reason)
    usual, colon, words = reason.partition(": ")
    if usual in _USUAL:
        return translated(usual) + colon + words
    for template in _OPENINGS:
        if reason.startswith(opening := template.removesuffix("{rest}")):
            return filled(template, rest=reason.removeprefix(opening))
    return reason


def picked_reason(typed: str, usual: Sequence[str]) -> str:
    """A number stands for a usual reason if it is alone, or a comma or colon sets the person's words off."""
    picked = re.fullmatch(r"([1-9])(?:\s*[,:;](?!\d)\s*(.*))?", typed)
    if picked is None:
        return typed
    if (number := int(picked[1])) > len(usual):
        raise BadInputError(tr("There is no reason {number}.", number=number))
    return f"{usual[number - 1]}: {picked[2]}" if picked[2] else usual[number - 1]
