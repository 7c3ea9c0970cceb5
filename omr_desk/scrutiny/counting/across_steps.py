"""Which reports lie across a step in tax, CO2 cost or quota: they load after it, or their price has it."""

from collections.abc import Iterator
from fractions import Fraction
from statistics import median
from typing import NamedTuple

from omr_desk.market.exact import rounded
from omr_desk.market.language import tr
from omr_desk.scrutiny.counting.book import Book, is_differential
from omr_desk.scrutiny.counting.matching import Line
from omr_desk.scrutiny.counting.tax_steps import Step, Steps


class Across(NamedTuple):
    line: Line
    step: Step
    message: str


def across_steps(book: Book, product: str, steps: Steps) -> list[Across]:
    """`book` holds all that would count if no step were excluded."""
    reaching = [line for line in book.lines if line.steps]
    return [found for step in steps.ahead(product) if reaching for found in _across(book, reaching, step)]


def _across(book: Book, reaching: list[Line], step: Step) -> Iterator[Across]:
    middle = None
    for line in reaching:
        report = line.lot.reports[0]
        if _starts_after(line, step):
            message = tr(
                "Loading starts on {day:%d %b}, after {step}", day=report.loading_from, step=str(step)
            )
            yield Across(line, step, message)
        elif report.loading_to and report.loading_to >= step.day and not is_differential(line.lot):
            middle = middle or _median_before(book, step)
            if middle is None:
                continue
            gap = Fraction(line.lot.level) - middle
            if abs(gap - Fraction(step.size)) < abs(gap):
                message = tr(
                    "Loading may reach past {step}, and the price shows it: {gap:+} on the market's median",
                    step=str(step),
                    gap=rounded(gap),
                )
                yield Across(line, step, message)


def _starts_after(line: Line, step: Step) -> bool:
    start = line.lot.reports[0].loading_from
    return start is not None and start >= step.day


def _median_before(book: Book, step: Step) -> Fraction | None:
    deals = (line for line in book.lines[: len(book.deals)] if not is_differential(line.lot))
    levels = sorted(line.lot.level for line in deals if not _starts_after(line, step))
    middle = levels[(len(levels) - 1) // 2 : len(levels) // 2 + 1]
    return median(map(Fraction, middle)) if levels else None
