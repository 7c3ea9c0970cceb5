"""The options that say what a file leaves open, for every command that reads files."""

import re
from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any

import click

from omr_desk.intake.instructions import Instructions, OpenQuestion, unit_of
from omr_desk.intake.questions import FURTHER, RESENT, UNKNOWN_WORDS
from omr_desk.intake.tables.headers import Layout
from omr_desk.intake.values.dates import ORDERS
from omr_desk.intake.values.units import PRICE, VOLUME
from omr_desk.market.errors import BadInputError

Command = Callable[..., Any]

_MOST_QUESTIONS, _MOST_CHOICES = 10, 4
_MARKS = {"point": ".", "comma": ","}
_UNITS = {
    "volume": {"m3": VOLUME.name, "l": "l", "hl": "hl"},
    "price": {"eur/100l": PRICE.name, "ct/l": "ct/l", "eur/l": "€/l", "eur/m3": "€/m³"},
}
_GIVEN = {
    "source": "The source of every report that names none.",
    "product": "The product of every report that names none.",
    "location": "The location of every report that names none.",
    "trade_date": "The date of every report that has none.",
    "series": "What a plain list of dates and prices is of, such as “barge diesel”.",
}


def reading_options(with_reports: bool = True) -> Callable[[Command], Command]:
    """Passes them on as `told`, and makes a refusal name the option that would settle it."""
    givable = list(_GIVEN) if with_reports else ["series"]
    units = _UNITS if with_reports else {}
    options = [
        *(
            click.option(_flag(name), metavar=name.split("_")[-1].upper(), help=_GIVEN[name])
            for name in givable
        ),
        click.option(
            "--column",
            "columns",
            multiple=True,
            metavar="TITLE=FIELD",
            callback=_columns,
            help="What a column holds, by its title or letter; TITLE= ignores it. May be repeated.",
        ),
        click.option(
            "--answer",
            "answers",
            multiple=True,
            metavar="KEY=CHOICE",
            callback=_answers,
            help="Answers a question about a file, as its refusal says. May be repeated.",
        ),
        click.option(
            "--date-order", type=click.Choice(ORDERS), help="For 03/04/2026, unless the file shows it."
        ),
        click.option(
            "--decimal-mark", type=click.Choice(list(_MARKS)), help="For 1.250, unless its column shows it."
        ),
        *(
            click.option(
                f"--{name}-unit", type=click.Choice(list(choices)), help=f"Of a {name} that states none."
            )
            for name, choices in units.items()
        ),
    ]

    def decorate(command: Command) -> Command:
        @wraps(command)
        def run(
            *args: Any,
            columns: dict[str, str],
            answers: dict[str, str],
            date_order: str | None,
            decimal_mark: str | None,
            **rest: Any,
        ) -> Any:
            given = {name: text for name in givable if (text := rest.pop(name))}
            formats = {
                unit_of(name): units[name][unit] for name in units if (unit := rest.pop(f"{name}_unit"))
            }
            if unit_of("price") in formats:
                formats[unit_of("differential")] = formats[unit_of("price")]
            for layout in _layouts() if date_order or decimal_mark else ():
                formats |= dict.fromkeys(layout.dates, date_order) if date_order else {}
                formats |= dict.fromkeys(layout.numbers, _MARKS[decimal_mark]) if decimal_mark else {}
            try:
                return command(*args, told=Instructions(columns, formats, given, answers=answers), **rest)
            except OpenQuestion as error:
                raise BadInputError(
                    f"{str(error).rstrip('.')}{'' if str(error).endswith('?') else '.'} {_advice(error)}"
                ) from None

        for option in reversed(options):
            option(run)
        return run

    return decorate


def _layouts() -> list[Layout]:
    from omr_desk.intake.readers.kinds import LAYOUTS  # a plain list of deals needs only its own reader

    return LAYOUTS


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _columns(_: click.Context, __: click.Parameter, pairs: Sequence[str]) -> dict[str, str]:
    columns = {}
    for pair in pairs:
        title, equals, name = (part.strip() for part in pair.rpartition("="))
        if not (title and equals):
            raise click.BadParameter(f"“{pair}” is not TITLE=FIELD, such as Abgabe=volume.")
        if name and not any(name in layout.titles for layout in _layouts()):
            raise click.BadParameter(f"“{name}” is not a field. Use the standard title, such as volume.")
        columns[title] = name
    return columns


def _answers(_: click.Context, __: click.Parameter, pairs: Sequence[str]) -> dict[str, str]:
    answers = {}
    for pair in pairs:
        key, _equals, choice = (part.strip() for part in pair.partition("="))
        if not (key and choice):
            raise click.BadParameter(f"“{pair}” is not KEY=CHOICE, such as {UNKNOWN_WORDS}=keep.")
        if key.casefold() == RESENT and choice != FURTHER:
            raise click.BadParameter(f"The only choice for {RESENT} is {FURTHER}.")
        answers[key.casefold()] = choice
    return answers


def _how_to_answer(error: OpenQuestion) -> str:
    """Every open question at once, so that one more run is enough."""
    lines = ["Answer with:"]
    asked = sorted(error.asked, key=lambda question: question.key != error.about)
    for question in asked[:_MOST_QUESTIONS]:
        lines += [] if question.key == error.about else [str(question)]
        choices = list(question.choices.items())
        for code, label in choices[:_MOST_CHOICES]:
            pair = f"{question.key}={code}"
            pair = f'"{pair}"' if re.search(r"[^\w.=/-]", pair) else pair
            lines.append(f"  --answer {pair}" + ("" if label == code else f"  ({label})"))
        if rest := [code for code, _ in choices[_MOST_CHOICES:]]:
            lines.append(f"  or with another of: {', '.join(rest)}")
    if len(asked) > _MOST_QUESTIONS:
        lines.append(f"Further questions: {len(asked) - _MOST_QUESTIONS}.")
    if any(question.blanket == UNKNOWN_WORDS for question in asked):
        lines.append(f"--answer {UNKNOWN_WORDS}=keep keeps all such rows on record, not assessed.")
    return "\n".join(lines)


def _advice(error: OpenQuestion) -> str:
    match error.question:
        case "answer":
            return _how_to_answer(error)
        case "date-order":
            return "Or use --date-order day-first or month-first."
        case "decimal-mark":
            litres = ", or --volume-unit l" if error.about == "volume" else ""
            return f"Or use --decimal-mark point or comma{litres}."
        case "given" if error.about == "series":
            return "--series names it."
        case "given":
            return f"Use {_flag(error.about)} for all rows, or --column TITLE={error.about}."
        case "column":
            return (
                f"--column TITLE={error.about or 'FIELD'} assigns a column, and --column TITLE= ignores one."
            )
