"""What a number would be, had a finger not slipped."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from omr_desk.market.exact import money

_NEARER = 6  # how many times nearer to the previous value a slip must bring it, to be worth a warning


def shifted(value: Decimal) -> Iterator[Decimal]:
    """With the decimal mark elsewhere."""
    return (value.scaleb(power) for power in (-4, -3, -2, -1, 1, 2, 3))


def swapped(value: Decimal) -> Iterator[Decimal]:
    """With two neighbouring digits the other way round."""
    number = money(value)
    for first, second in pairwise(_digit_places(number)):
        signs = list(number)
        signs[first], signs[second] = signs[second], signs[first]
        yield Decimal("".join(signs))


def mistyped(value: Decimal) -> Iterator[Decimal]:
    """With one of its first two digits another."""
    number = money(value)
    for place in _digit_places(number)[:2]:
        yield from (Decimal(f"{number[:place]}{digit}{number[place + 1 :]}") for digit in range(10))


def lengthened(value: Decimal) -> Iterator[Decimal]:
    """With a first digit that was dropped."""
    return (Decimal(f"{digit}{money(abs(value))}").copy_sign(value) for digit in range(1, 10))


def slip_of(value: Decimal, previous: Decimal, usual_move: float) -> Decimal | None:
    """What a value probably meant, if it moved by more than the usual fraction, and a slip explains that."""
    off, usual = abs(float(value) - float(previous)), abs(float(previous)) * usual_move
    if not previous or off <= min(usual, abs(float(value)) * usual_move):
        return None
    # Of those that fit, the plainest slip goes first.
    for candidates in (
        shifted(value),
        [value.copy_negate()],
        swapped(value),
        mistyped(value),
        lengthened(value),
    ):
        meant = min(candidates, key=lambda each: abs(float(each) - float(previous)))
        if abs(float(meant) - float(previous)) <= min(off / _NEARER, usual):
            return Decimal(money(meant))
    return None


def _digit_places(number: str) -> list[int]:
    return [n for n, sign in enumerate(number) if sign.isdigit()]
