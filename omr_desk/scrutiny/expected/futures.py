"""What Ice gasoil says of the day's move, in €/100l."""

from typing import NamedTuple

from omr_desk.market.evidence import Evidence
from omr_desk.market.exact import ZERO
from omr_desk.market.futures import front_month

_USUAL_DOLLAR = 1.1  # a rough rate is enough, since the fit learns how far prices follow the future
_LARGEST_MOVE = 0.3  # of the price. A tick beyond it was miskeyed


class FuturesMoves(NamedTuple):
    minutes: tuple[int, ...] = ()
    moves: tuple[float, ...] = ()  # from the mean of the day's ticks
    overnight: float = 0.0  # that mean, less the previous day's


def futures_moves(evidence: Evidence, product: str) -> FuturesMoves:
    inputs, month = evidence.inputs, front_month(evidence.day)
    rows = inputs.rows("ice-gasoil-tick", month)
    ticks = [(row.at, float(row.value)) for row in rows if row.day == evidence.day and row.at]
    if not ticks or evidence.rulebook.base_of(product):
        return FuturesMoves()
    middle = sorted(value for _, value in ticks)[len(ticks) // 2]
    ticks = [(at, value) for at, value in ticks if abs(value - middle) <= middle * _LARGEST_MOVE]
    mean = sum(value for _, value in ticks) / len(ticks)
    rate = inputs.latest("eurusd", "", evidence.day)
    density = float(evidence.rulebook.vocabulary.products[product].density)
    to_euros = density / 10 / (float(rate.value) if rate else _USUAL_DOLLAR)
    previous_day = evidence.previous_day
    before = [row.value for row in rows if row.day == previous_day] or [
        inputs.on("ice-gasoil-settle", month, previous_day) or ZERO
    ]
    overnight = mean - float(sorted(before)[len(before) // 2])
    return FuturesMoves(
        tuple(at.hour * 60 + at.minute for at, _ in ticks),
        tuple((value - mean) * to_euros for _, value in ticks),
        overnight * to_euros if abs(overnight) <= mean * _LARGEST_MOVE else 0.0,
    )
