"""Tells price from volume, and a differential from a loading date, where the line does not say."""

import re
from collections.abc import Iterator
from datetime import time
from decimal import Decimal

from omr_desk.intake.one_line.line import Choice, Fact, Line
from omr_desk.market import lazy_re
from omr_desk.market.language import display, tr

_NEAR = Decimal("0.15")  # of the market's level: further off, a number is not taken for a price by its size
_NO_PRICE = Decimal("0.66")  # of that level. Heating oil costs two thirds of diesel, and may be what is meant
_CLOCK = lazy_re.compile(r"(1\d)([0-5]\d)")
_THREE_DIGITS = lazy_re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


def settle_amounts(line: Line, level: Decimal | None, has_base: bool) -> None:
    """`level` is about what the product costs. `has_base` says that it may be quoted as a differential."""
    numbers = line.said("number")
    has_quote, has_volume = bool(line.said("price", "differential")), bool(line.said("volume"))
    for plus in line.said("plus"):
        if has_base and not has_quote and len(numbers) + has_volume < 2:
            text = line[plus.span]
            line.ask(
                tr("Is “{text}” a differential or a loading date?", text=text),
                plus.span,
                line.swap(tr("Differential"), plus.span, f"{text}€"),
                line.swap(tr("Loading until {day}", day=plus.value), plus.span, f"{plus.value:%d.%m.%Y}"),
            )
        line.say("day", plus.value, plus.span)
    wanted = [name for name, is_said in (("price", has_quote), ("volume", has_volume)) if not is_said]
    clocks = [(fact, found) for fact in numbers if (found := _CLOCK.fullmatch(line[fact.span]))]
    if len(numbers) == len(wanted) + 1 and len(clocks) == 1 and not line.said("trade_time"):
        fact, found = clocks[0]
        line.say("trade_time", time(int(found[1]), int(found[2])), fact.span)
        numbers.remove(fact)
    odd = [fact for fact in numbers if fact.value >= 1000 or _THREE_DIGITS.fullmatch(line[fact.span])]
    grades = [] if line.said("product") else [fact for fact in numbers if line[fact.span] == "98"]
    if len(grades) == 1 and line.said("differential") and len(numbers) > len(wanted):
        line.say("product", "ron98", grades[0].span)  # price and volume are both there without it
        numbers.remove(grades[0])
    elif len(numbers) > len(wanted) or line.said("differential"):
        odd += grades
    if odd or len(numbers) > len(wanted):
        _ask(line, (odd or numbers)[0], wanted)
    elif len(numbers) == 2:
        _settle_pair(line, numbers, level)
    elif numbers:
        is_quote = any(fact.value != "deal" for fact in line.said("kind"))
        if field := _role(numbers[0].value, wanted, level, is_quote):
            line.say(field, numbers[0].value, numbers[0].span)
        else:
            _ask(line, numbers[0], ["price", "volume"])


def _settle_pair(line: Line, numbers: list[Fact], level: Decimal | None) -> None:
    fitting = [(a, b) for a, b in (numbers, numbers[::-1]) if _is_price(a.value, b.value, level)]
    if len(fitting) == 1:
        for field, fact in zip(("price", "volume"), fitting[0], strict=True):
            line.say(field, fact.value, fact.span)
        return
    likelier_first = sorted(numbers, key=lambda fact: (-_places(fact.value), abs(fact.value - (level or 0))))
    choices = []
    for price, volume in (likelier_first, likelier_first[::-1]):
        text = line.text
        for fact, unit in sorted(((price, "€"), (volume, "m³")), key=lambda each: each[0].span, reverse=True):
            text = text[: fact.span.end] + unit + text[fact.span.end :]
        choices.append(Choice(tr("{volume} m³ at {price}", volume=volume.value, price=price.value), text))
    line.ask(tr("Which number is the price?"), likelier_first[0].span, *choices)


def _is_price(price: Decimal, other: Decimal, level: Decimal | None) -> bool:
    """Prices are said with cents, and volumes without. The market's level can also tell, or object."""
    if _places(other) >= 2 > _places(price):
        return False
    if level is None:
        return _places(price) >= 2 > _places(other)
    if _is_near(price, level):
        return other < level * _NO_PRICE or (_places(price) > 0 and _places(other) == 0)
    return _places(price) >= 2 and _places(other) == 0 and not _is_near(other, level)


def _role(value: Decimal, wanted: list[str], level: Decimal | None, is_quote: bool) -> str:
    """Of the only number that is open. Empty if it does not look like what is wanted."""
    has_cents = _places(value) >= 2
    if wanted == ["volume"]:
        return "" if has_cents else "volume"
    if wanted == ["price"]:
        return "price" if has_cents or level is None or _is_near(value, level) else ""
    if has_cents or (_places(value) and level and _is_near(value, level)):
        return "price"
    return "" if is_quote else "volume"  # a deal is then asked for its price


def _ask(line: Line, fact: Fact, wanted: list[str]) -> None:
    text = line[fact.span]
    choices = [line.swap(label, fact.span, plainly) for label, plainly in _readings(text, fact.value, wanted)]
    if text == "98" and not line.said("product"):
        choices.insert(0, line.swap(tr("98 Ron"), fact.span, "98ron"))
    line.ask(tr("What is “{text}”?", text=text), fact.span, *choices, *line.ways_out(fact.span))


def _readings(text: str, value: Decimal, wanted: list[str]) -> Iterator[tuple[str, str]]:
    is_grouped = _THREE_DIGITS.fullmatch(text)
    whole = int(value * 1000 if is_grouped else value)
    if clock := re.fullmatch(r"([6-9]|1\d)[.,]?([0-5]\d)", text):
        yield tr("Time {time}", time=f"{clock[1]}:{clock[2]}"), f"{clock[1]}:{clock[2]}"
    if "volume" in wanted:
        if whole >= 1000:
            yield tr("{count} litres", count=whole), f"{whole}l"
        if is_grouped:
            yield f"{whole} m³", f"{whole}m³"
        yield f"{display(value)} m³", f"{text}0m³" if is_grouped else f"{text}m³"
    if "price" in wanted:
        yield tr("Price {price}", price=value), f"{text}€"


def _places(value: Decimal) -> int:
    return -int(value.as_tuple().exponent)


def _is_near(value: Decimal, level: Decimal) -> bool:
    return abs(value - level) <= level * _NEAR
