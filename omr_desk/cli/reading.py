"""The options that say what a file leaves open, for every command that reads files."""

from collections.abc import Callable, Sequence
from functools import wraps
from typing import Any

import click

from omr_desk.intake.instructions import Instructions, OpenQuestion, unit_of
from omr_desk.intake.readers.kinds import LAYOUTS
from omr_desk.intake.values.dates import ORDERS
from omr_desk.intake.values.units import PRICE, VOLUME
from omr_desk.market.errors import BadInputError

Command = Callable[..., Any]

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
            *args: Any, columns: dict[str, str], date_order: str | None, decimal_mark: str | None, **rest: Any
        ) -> Any:
            given = {name: text for name in givable if (text := rest.pop(name))}
            formats = {
                unit_of(name): units[name][unit] for name in units if (unit := rest.pop(f"{name}_unit"))
            }
            if unit_of("price") in formats:
                formats[unit_of("differential")] = formats[unit_of("price")]
            for layout in LAYOUTS:
                formats |= dict.fromkeys(layout.dates, date_order) if date_order else {}
                formats |= dict.fromkeys(layout.numbers, _MARKS[decimal_mark]) if decimal_mark else {}
            try:
                return command(*args, told=Instructions(columns, formats, given), **rest)
            except OpenQuestion as error:
                raise BadInputError(
                    f"{str(error).rstrip('.')}{'' if str(error).endswith('?') else '.'} {_advice(error)}"
                ) from None

        for option in reversed(options):
            option(run)
        return run

    return decorate


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _columns(_: click.Context, __: click.Parameter, pairs: Sequence[str]) -> dict[str, str]:
    columns = {}
    for pair in pairs:
        title, equals, name = (part.strip() for part in pair.rpartition("="))
        if not (title and equals):
            raise click.BadParameter(f"“{pair}” is not TITLE=FIELD, such as Abgabe=volume.")
        if name and not any(name in layout.titles for layout in LAYOUTS):
            raise click.BadParameter(f"“{name}” is not a field. Use the standard title, such as volume.")
        columns[title] = name
    return columns


def _advice(error: OpenQuestion) -> str:
    match error.question:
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
