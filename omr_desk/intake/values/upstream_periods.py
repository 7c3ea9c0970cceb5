"""Periods as traders write them: Mar27, Q2 27, Cal28, and Mar27/Apr27 for a time spread."""

from datetime import date, datetime

from omr_desk.intake.formats.cells import Cell, as_text, plain_text, quoted
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.market.upstream.periods import is_period

# not translated: spellings that are read
_MONTHS = (
    "january januar|february februar|march märz maerz mrz|april|may mai|june juni|july juli|august"
    "|september|october oktober|november|december dezember"
)
_YEAR = r"[ .'’-]*(?:20)?(?P<year>\d\d)"
_FORMS = [
    lazy_re.compile(form)
    for form in (
        rf"(?P<word>[a-zä]{{3,}}){_YEAR}",
        rf"(?:q(?P<quarter>[1-4])|(?P<first>[1-4])q){_YEAR}",
        r"20(?P<year>\d\d)[ -]?q(?P<quarter>[1-4])",
        r"(?P<number>\d\d?)[./]20(?P<year>\d\d)",
    )
]


def read_periods(cell: Cell) -> tuple[str, str]:
    """The period, and the far one if it is a time spread."""
    if isinstance(cell, date):
        # A spreadsheet makes Mar27 the first of that month, or else 27 March of the year it was typed in.
        if cell.day == 1 and not (isinstance(cell, datetime) and (cell.hour or cell.minute)):
            return f"{cell:%Y-%m}", ""
        raise BadInputError(
            tr(
                "the period has become the date {day:%Y-%m-%d}; format the column as text",
                day=cell,
            )
        )
    text = plain_text(as_text(cell))
    if period := _period(text):
        return period, ""
    near, _, far = (_period(part.strip()) for part in text.partition("/"))
    if near and far:
        return near, far
    raise BadInputError(
        tr("{text} is not a period such as Mar27, Q2 27, Cal28 or Mar27/Apr27", text=quoted(cell))
    )


def _period(text: str) -> str:
    if is_period(text):
        return text if text.startswith("20") else ""
    found = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if found is None:
        return ""
    parts = found.groupdict()
    year, word = f"20{parts['year']}", parts.get("word")
    if quarter := parts.get("quarter") or parts.get("first"):
        return f"{year}-q{quarter}"
    if word in ("cal", "bal"):
        return year if word == "cal" else f"{year}-bal"
    for number, names in enumerate(_MONTHS.split("|"), 1):
        if any(name.startswith(word) for name in names.split()) if word else int(parts["number"]) == number:
            return f"{year}-{number:02}"
    return ""
