from decimal import ROUND_HALF_UP, ROUND_UP, Decimal, localcontext
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from omr_desk.market.exact import about, mean, minus, money, plain, plus, rounded, times, total, weighted_mean


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (Decimal("0.125"), "0.13"),
        (Decimal("-0.125"), "-0.13"),
        (Decimal("-0.004"), "0.00"),
        (Decimal("99.995"), "100.00"),
        (Decimal("1E+2"), "100.00"),
        (Fraction(-2, 3), "-0.67"),
        (Fraction(1, 200) - Fraction(1, 10**60), "0.00"),  # 28 digits would see a half
        (7, "7.00"),
    ],
)
def test_halves_round_away_from_zero(value, expected):
    assert str(rounded(value)) == expected


@given(st.integers(-(10**9), 10**9), st.integers(0, 3))
def test_rounding_agrees_with_the_standard_library(units, places):
    value = Decimal(units).scaleb(-4)
    assert rounded(value, places) == value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def test_nothing_uses_the_threads_context():
    a, b = Decimal("130.01"), Decimal("0.125")
    with localcontext(prec=2, rounding=ROUND_UP):
        found = [plus(a, b), minus(a, b), times(a, b), total([a, a, b]), rounded(a), plain(a)]
        means = mean([a, b]), weighted_mean([(a, Decimal(1)), (b, Decimal(3))])
    assert list(map(str, found)) == ["130.135", "129.885", "16.25125", "260.145", "130.01", "130.01"]
    assert means == (Fraction("65.0675"), Fraction("32.59625"))


def test_numbers_as_text():
    assert [plain(Decimal(text)) for text in ("300.00", "2400.50", "3E+2")] == ["300", "2400.5", "300"]
    assert [money(Decimal(text)) for text in ("98.4", "6.1350")] == ["98.40", "6.135"]
    assert [about(Fraction(1, 8)), about(Fraction(2, 3))] == ["0.125", "0.6667…"]
