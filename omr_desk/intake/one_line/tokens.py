"""Cuts a line into tokens by their shape alone."""

import re
from typing import NamedTuple

from omr_desk.intake.one_line.line import Span
from omr_desk.market import lazy_re

# not translated: read in either language
WEEKS_AHEAD = {
    **dict.fromkeys(("diese", "this"), 0),
    **dict.fromkeys(("nächste", "naechste", "kommende", "next"), 1),
    **dict.fromkeys(("übernächste", "uebernaechste"), 2),
}
# not translated: read in either language
COUNTS = {
    word: count
    for count, words in enumerate(
        ("ein eine einen one", "zwei two", "drei three", "vier four", "fünf five"), 1
    )
    for word in words.split()
}
_DATE = r"(?:[0-3]?\d\.[01]?\d\.(?:\d{4}|\d\d)?|\d{4}-\d\d-\d\d)"
_DAY = rf"(?:\+\d{{1,3}}|{_DATE})"
_UNTIL = r"(?:[-–]|\.\.| [-–] | ?bis ?| to )"
_PER = r"(?: ?(?:/|pro |per |je ) ?(?:1000? ?l(?:iter|tr)?|l|hl|m³|m3|cbm|t))?"
_VOLUME = r"(?:m³|m3|cbm|kubikmeter|litern?|liters|litres?|ltr|hl|l|t|tonnen|tonnes)"
_MONEY = rf"(?:€|euro?|ct|cent){_PER}"
_DIGITS = (
    r"(?:\d{1,3}(?:[\u00a0\u202f\u2009]\d{3})+(?:[.,]\d+)?|\d{1,3} \d{3}(?= ?l(?:it\w+|tr)?\b)"
    r"|\d+(?:[.,]\d+)*(?:,-)?)"
)
_WHOLE = r"(?!\w|[-+–.,:]\d)"  # 90-100 and 2x30 are no numbers
_WEEK = r"(?:kw|cw|week|(?:kalender)?woche)"
_AND = r"(?:[-–/+&]| (?:[-–/+&]|bis|to|und|and) )"  # what follows it is never left behind as a volume
_NUMERIC = {
    "week": rf"{_WEEK}\.? ?\d\d?(?:{_AND}(?:{_WEEK}\.? ?)?\d{{1,4}})*|(?:\d\d?\.?{_AND})*\d\d?\. ?{_WEEK}"
    rf"|(?:{'|'.join(WEEKS_AHEAD)}) (?:woche|week)|prompt|sofort",
    "days": rf"(?P<first>{_DAY}|[0-3]?\d\.){_UNTIL}(?P<last>{_DAY}|(?<=[-–.])\d{{1,3}})",
    "date": _DATE,
    "time": r"\d\d?:\d\d(?::\d\d)?(?: ?(?:uhr|[ap]m)|h)?|\d\d?(?:[.,]?\d\d)?(?: ?uhr|h)|\d\d?h\d\d|0\d{3}",
    "trucks": rf"(?:\d\d? ?|(?:{'|'.join(COUNTS)}) )(?:tkws?|lkws?|züge|zuege|zug|trucks?|loads|ladungen)",
    "split": rf"\d+[.,] \d\d?(?! ?{_VOLUME}\b)",
    "volume": rf"{_DIGITS} ?{_VOLUME}\.?",
    "price": rf"[-+−–]?(?:€{_DIGITS}|{_DIGITS} ?{_MONEY})",
    "number": rf"[-+−–]?{_DIGITS}",
}
_SHAPES = {
    "note": r"(?:#|//).*",
    "quoted": r'"(?:[^"]|"")+"|[„“][^“”]+[“”]',
    "right": r"->|=>|[>→]",
    "left": r"<-|[<←]",
    "colon": ":",
    "at": "@",
    "slash": "/",
    **{kind: rf"(?<!\w)(?:{shape}){_WHOLE}" for kind, shape in _NUMERIC.items()},
    "word": r"(?:(?![-=]>)[^\s,;!()<>→←:@/#]|(?<=\d)[,:](?=\d))+",
}
_TOKEN = lazy_re.compile(
    "|".join(f"(?P<{kind}>{shape})" for kind, shape in _SHAPES.items()), re.IGNORECASE | re.DOTALL
)


class Token(NamedTuple):
    kind: str
    text: str
    span: Span
    ends: tuple[str, str] = ("", "")  # of a span of days


def tokens_of(text: str, start: int = 0) -> list[Token]:
    """Spaces, commas, semicolons, brackets and a full stop only separate."""
    return [
        Token(found.lastgroup or "", found[0], Span(*found.span()), (found["first"], found["last"]))
        for found in _TOKEN.finditer(text, start)
        if found[0] != "."
    ]
