"""A price far from its yardstick, for the products that have no expected price."""

from collections.abc import Iterator

from omr_desk.market.language import display, tr
from omr_desk.market.report import Report
from omr_desk.market.vocabulary import Market
from omr_desk.scrutiny.checks.products.price_outlier import subject
from omr_desk.scrutiny.counting.tape import Tape
from omr_desk.scrutiny.expected import outlook_of
from omr_desk.scrutiny.finding import Finding, against, listed
from omr_desk.scrutiny.yardsticks.upstream import Reading, Yardstick, read_upstream_prices

_NAMED = 5  # how many of the deals behind a yardstick a warning names


def check(tape: Tape, market: Market) -> Iterator[Finding]:
    if outlook_of(tape, market.product):
        return
    for reading in read_upstream_prices(tape, market.product).get(market, ()):
        if (yardstick := reading.yardstick) is None:
            continue
        off = 100 * (float(reading.lot.level) - yardstick.value) / reading.price
        if abs(off) > yardstick.percent:
            named = [lot.reports[0] for lot in yardstick.deals[:_NAMED] if lot is not reading.lot]
            message = _astray(reading, yardstick, off, named)
            yield from (against(r, market, "price-outlier", message) for r in reading.lot.reports)


def _astray(reading: Reading, yardstick: Yardstick, off: float, named: list[Report]) -> str:
    what, gap = subject(reading.lot.reports[0]), abs(float(reading.lot.level) - yardstick.value)
    shown = display(yardstick.value, "+.2f" if reading.is_spread else ".2f")
    if off > 0:
        first = tr("{subject} is {gap:.2f} above {expected}", subject=what, gap=gap, expected=shown)
    else:
        first = tr("{subject} is {gap:.2f} below {expected}", subject=what, gap=gap, expected=shown)
    name = f"{yardstick.name} ({listed(named, len(yardstick.deals) - _NAMED)})" if named else yardstick.name
    size = tr(
        "That is {share:.1f}% of the price; the limit is {limit:g}%", share=abs(off), limit=yardstick.percent
    )
    return f"{first}, {name}. {size}"
