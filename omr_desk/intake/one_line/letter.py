"""Words in a mail that may change what its deals mean, although no reader takes them in."""

import re
from collections.abc import Iterable, Sequence
from datetime import date

from omr_desk.intake.one_line.context import Context
from omr_desk.intake.one_line.reading import Understood, read_line
from omr_desk.intake.one_line.scanning import Scanner
from omr_desk.market import lazy_re

# not translated: spellings that are read
_TAKING_BACK = lazy_re.compile(
    r"storn|annull|cancel|korrektur|korrigier|correcti|corrected|berichtig|zur(ü|ue)ck(zu)?(ge)?z|withdraw"
    r"|geplatzt|hinf(ä|ae)llig|\b(falsch|wrong|disregard|void)",
    re.IGNORECASE,
)
_NO_FIRM_DEAL = lazy_re.compile(
    r"\b((vor)?gestern|gestrig\w*|yesterday|vortag\w*|(letzte[nr]?|vorige[nr]?) woche|last week|nicht|not"
    r"|kein\w*|test\w*|indikati\w+|indicati\w+|angebote|gebote|bids|offers|preisliste|price list)\b",
    re.IGNORECASE,
)
_WEEKDAYS = (
    "montag|monday",
    "dienstag|tuesday",
    "mittwoch|wednesday",
    "donnerstag|thursday",
    "freitag|friday",
    "samstag|saturday",
    "sonntag|sunday",
)
_USUAL = ("deal", "fca", "spot", False)
_LONGEST = 500


def takes_back(lines: Iterable[str]) -> str:
    """The first line that speaks of cancelling or correcting."""
    return next((line for line in lines if _TAKING_BACK.search(line)), "")


def is_report(line: str, context: Context) -> bool:
    """Whether a line of prose may be a report, whole or not."""
    if len(line) > _LONGEST or not re.search(r"[0-9][.,][0-9]{1,2}(?![0-9.])|\b[0-9]{2,3}\b", line):
        return False
    values = read_line(line, Context(context.day, context.lexicon, level=context.level), True).values
    has_amount = any(name in values for name in ("price", "differential", "volume"))
    return has_amount and ("product" in values or "location" in values)


def qualifies(subject: str, lines: Sequence[str], read: Sequence[Understood], context: Context) -> str:
    """The subject or the first line passed over that gives the deals another day, market or terms."""
    fields = ["kind", "terms", "contract", "retail_mix", "off_spec"]
    fields += [name for name in ("product", "location") if any(name in each.kept for each in read)]
    passed = [line for line, each in zip(lines, read, strict=True) if not (each.report or each.question)]
    for line in (subject, *passed):
        heading = line[:_LONGEST].replace(":", " ")  # a colon would make it a source
        said = Scanner(heading, Context(context.day, context.lexicon), True).line.said(*fields)
        if any(fact.value not in _USUAL for fact in said) or _NO_FIRM_DEAL.search(line):
            return line
        if _names_another_day(line, context.day):
            return line
    return ""


def _names_another_day(line: str, day: date) -> bool:
    others = "|".join(names for number, names in enumerate(_WEEKDAYS) if number != day.weekday())
    dates = re.findall(r"\b(?:[0-9]{4}-)?([0-9]{1,2})[-./]([0-9]{1,2})\b", line)
    dates += [
        (number, day.month)
        for number in re.findall(r"\b([0-9]{1,2})(?:\.|st|nd|rd|th)? ?[A-Z][a-zä]{2}", line)
    ]
    is_other = any({int(one), int(other)} != {day.day, day.month} for one, other in dates)
    return is_other or re.search(others, line, re.IGNORECASE) is not None
