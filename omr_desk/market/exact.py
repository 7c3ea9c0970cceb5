"""Exact arithmetic. Sums are Decimals, quotients are Fractions, and only `rounded` rounds."""

from collections.abc import Iterable, Sequence
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal
from fractions import Fraction
from functools import reduce

Exact = Decimal | Fraction | int

ZERO = Decimal(0)
# The thread's own context keeps 28 digits and can be changed by any caller.
_LOSSLESS = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)
plus = _LOSSLESS.add
minus = _LOSSLESS.subtract
times = _LOSSLESS.multiply


class Numeral(str):
    """A number written with a point, which `language.display` shows with the user's decimal mark."""

    __slots__ = ()


def rounded(value: Exact, places: int = 2) -> Decimal:
    """Rounds half away from zero, and never to a negative zero."""
    numerator, denominator = value.as_integer_ratio()
    units = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    return Decimal(-units if numerator < 0 else units).scaleb(-places, _LOSSLESS)


def total(values: Iterable[Decimal]) -> Decimal:
    return reduce(plus, values, ZERO)


def quotient(dividend: Decimal, divisor: Decimal | int) -> Fraction:
    (a, b), (c, d) = dividend.as_integer_ratio(), divisor.as_integer_ratio()
    return Fraction(a * d, b * c)


def mean(values: Sequence[Decimal]) -> Fraction:
    return quotient(total(values), len(values))


def weighted_mean(pairs: Sequence[tuple[Decimal, Decimal]]) -> Fraction:
    """The mean of (value, weight) pairs."""
    return quotient(total(times(v, w) for v, w in pairs), total(w for _, w in pairs))


def plain(value: Decimal) -> Numeral:
    """The digits without trailing zeros or an exponent: 300, 2400.5."""
    return Numeral(format(value.normalize(_LOSSLESS), "f"))


def money(value: Decimal) -> Numeral:
    """At least two decimals, and every further one that the value has: 98.40, 6.135."""
    two = rounded(value)
    return Numeral(format(two, "f")) if two == value else plain(value)


def about(value: Exact) -> Numeral:
    """An unrounded step of a calculation, as an explanation shows it."""
    four = rounded(value, 4)
    return money(four) if four.as_integer_ratio() == value.as_integer_ratio() else Numeral(f"{four}…")
