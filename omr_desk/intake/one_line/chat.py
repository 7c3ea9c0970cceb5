"""Messages copied from a chat. Each becomes one line, `[when] who: what`."""

import re
from datetime import date, datetime

from omr_desk.intake.formats.cells import plain_text
from omr_desk.intake.typed import parse_moment
from omr_desk.intake.values.dates import DateFormat
from omr_desk.market import lazy_re
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr

_TIME = r"\d\d?:\d\d(?::\d\d)?(?:\s?[ap]m|\sUhr)?"
_DATE = r"\d{1,4}[./-]\d\d?(?:[./-]\d{2,4}|\.)?"
_WHEN = rf"(?P<when>{_DATE},?\s{_TIME}|{_TIME}(?:,?\s{_DATE})?)"
_WHO = r"(?P<who>[^\W\d][^:\[\]<>\t]{0,79}?|\+\d[\d -]{6,20})"
_NAME = r"(?P<who>[^\W\d][^:\[\]<>\t\d]{0,79}?)"  # with nothing to mark its end, it must not be a deal
_HEADS = [
    lazy_re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"[\[(]{_WHEN}[\])]\s*{_WHO}:(?:\s+|$)",
        rf"{_WHEN}\s+(?:[-–]\s+{_WHO}:(?:\s+|$))",
        rf"{_WHEN}\s+{_NAME}:\s+",
        rf"\[?{_WHEN}\]?\s*<(?P<who>[^:<>]{{1,80}})>\s*",
        rf"{_NAME},?\s*[\[(]{_WHEN}[\])](?::\s*|$)",
        rf"\[{_WHEN}\]\s*{_NAME}$",
        rf"{_NAME}(?:\s\s+|\t){_WHEN}$",
    )
]
HEAD = lazy_re.compile(rf'\s*\[{_WHEN}\]\s*(?:(?P<who>[^":][^:]{{0,79}}):)?', re.IGNORECASE)
_DIRECTION_MARKS = dict.fromkeys(map(ord, "\u200e\u200f\u202a\u202c\ufeff"))


def is_chat(text: str) -> bool:
    return any(_head(line) for line in _lines(text)[:3])


def one_per_line(text: str) -> str:
    """A message of several lines gives each of them its time and sender."""
    lines, head = [], ""
    for line in _lines(text):
        if found := _head(line):
            head, line = f"[{found['when']}] {found['who'].strip()}: ", line[found.end() :]
        if line:
            lines.append(head + line)
    return "\n".join(lines)


def sent_at(when: str, day: date) -> datetime:
    """Only on the trade day. A phone may write 3/2/26 either way round, so either reading will do."""
    clock = re.search(_TIME, when, re.IGNORECASE)
    assert clock is not None
    written = (when[: clock.start()] + when[clock.end() :]).strip(", \u00a0")
    if written and day not in _readings(written, day):
        raise BadInputError(
            tr("this message is of {written}, but the trade day is {day}", written=written, day=day)
        )
    return parse_moment(plain_text(clock[0]), day)


def _readings(written: str, day: date) -> list[date]:
    if re.fullmatch(r"\d\d?/\d\d?", written):
        written += f"/{day.year}"
    days = []
    for style in (DateFormat(frozenset({order}), near=day) for order in ("day-first", "month-first")):
        try:
            days.append(style.day(written))
        except BadInputError:
            continue
    return days


def _lines(text: str) -> list[str]:
    return [line for each in text.translate(_DIRECTION_MARKS).splitlines() if (line := each.strip())]


def _head(line: str) -> re.Match[str] | None:
    return next(filter(None, (pattern.match(line) for pattern in _HEADS)), None)
