"""What holds for any day."""

import decimal
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

RULEBOOKS = ["omr-fuels-2021", "omr-2019", "handel-2017"]
HALF_A_CENT = Fraction(1, 200)
ADJUSTMENT = "2026-03-02 freight-adjustment Neuss 0.125"


def reports(kinds, products):
    # Few values of each term, so that levels tie and reports match.
    terms = (
        kinds,
        "ABCD",
        products,
        ["Essen", "Essen", "Neuss", "Hamburg"],
        ["130", "130.005", "130.01", "131.37", "128.4", "140"],
        ["5", "30", "32.5", "60", "90", "250"],
        ["", "parties=A/B", "parties=A/B mix", "mix", "at=12:00", "at=15:00 mix", "shipment=1"],
    )
    line = st.tuples(*map(st.sampled_from, terms)).map(" ".join)
    return st.lists(line, min_size=2, max_size=24).map(
        lambda lines: [line.replace(" 140 ", " -2 ") if "e10" in line else line for line in lines]
    )


ANY = reports(["", "", "offer", "bid"], ["diesel", "e5", "e5", "e10", "ron98"])
OUTRIGHT = reports(["", "", "offer"], ["diesel", "e5"])
MARKETS = [f"{product} {region}" for product in ("diesel", "e5") for region in ("west", "north")]


@pytest.mark.parametrize("rules", RULEBOOKS)
@settings(max_examples=25)
@given(lines=ANY, data=st.data())
def test_the_order_of_entry_never_changes_a_figure(assess, firm, rules, lines, data):
    friday = assess(
        firm("diesel Essen 129") + firm("diesel Leuna 133") + firm("e5 Essen 131"), "2026-02-27", rules
    )

    def printed(lines):
        day = assess(";".join(lines), rules=rules, inputs=ADJUSTMENT, after=friday, let_in="e5 west")
        # The traces name each deal by its number, which is the order of entry.
        handed_on = day.summary.typical_volumes, day.summary.differentials
        return [(key, figure.text, figure.basis) for key, figure in day.figures.items()], handed_on

    assert printed(data.draw(st.permutations(lines))) == printed(lines)


def test_nor_does_the_order_of_twin_deals_in_different_shipments(assess):
    e5 = "A e5 Essen 140 10 shipment=1; A e5 Essen 150 90 shipment=2; B e5 Essen 130 90 shipment=3;"
    e10 = "{} e10 Essen -2 8 parties=A/B shipment={};".format
    orders = (e10("A", 1) + e10("A", 2), e10("A", 2) + e10("A", 1))
    one, other = (assess(e5 + twins + e10("B", 3), rules="handel-2017") for twins in orders)
    assert one.figures == other.figures


@pytest.mark.parametrize("rules", ["omr-fuels-2021", "handel-2017"])
@settings(max_examples=25)
@given(lines=OUTRIGHT, let_in=st.sampled_from(["", ";".join(MARKETS)]))
def test_the_vdip_lies_within_low_and_high(assess, rules, lines, let_in):
    day = assess(";".join(lines), rules=rules, inputs=ADJUSTMENT, let_in=let_in)
    for row in (day.row(f"daily {market}") for market in MARKETS):
        if "low" in row:
            assert Decimal(row["low"]) <= Decimal(row["vdip"]) <= Decimal(row["high"])


@settings(max_examples=30)
@given(lines=OUTRIGHT)
def test_offers_only_widen(assess, lines):
    without, widened = (assess(";".join(lines), let_in=let_in).figures for let_in in ("", ";".join(MARKETS)))
    for key, figure in without.items():
        if key.field == "low":
            assert widened[key].value <= figure.value
        elif key.field == "high":
            assert widened[key].value >= figure.value
        elif key.field != "mid":
            assert widened[key] == figure


@pytest.mark.parametrize("rules", RULEBOOKS)
@settings(max_examples=25)
@given(lines=ANY)
def test_lots_and_weights_reproduce_the_figure(assess, rules, lines):
    text = ";".join(lines)
    day = assess(
        text, rules=rules, inputs=ADJUSTMENT, after=assess(text, "2026-02-27", rules), let_in="e5 west"
    )
    for figure in day.figures.values():
        lots = figure.explanation.lots
        assert figure.explanation.text
        if figure.explanation.weighted:
            volume = sum(Fraction(lot.volume) for lot in lots)
            exact = sum(Fraction(lot.level) * Fraction(lot.volume) for lot in lots) / volume
            assert abs(exact - Fraction(figure.value)) <= HALF_A_CENT
        elif figure.field == "volume":
            assert sum(lot.volume for lot in lots) == figure.value


def test_an_explanation_leads_to_the_reports(assess):
    text = (
        "A e5 Neuss 141 20 parties=A/B; B e5 Neuss 141 20 parties=A/B; C e5 Essen 140 20; D e5 Essen 139 50"
    )
    high = assess(text, inputs=ADJUSTMENT).figure("daily e5 west high")
    lots = [(str(x.level), str(x.volume), [r.source for r in x.reports]) for x in high.explanation.lots]
    assert lots == [("140.875", "20", ["A", "B"]), ("140", "20", ["C"])]
    assert high.text == "140.44"
    assert "140.4375" in high.explanation.text


@pytest.mark.parametrize("rules", RULEBOOKS)
@pytest.mark.parametrize("traps", [[], [decimal.Inexact, decimal.Rounded, decimal.FloatOperation]])
def test_the_threads_decimal_context_is_never_used(full_day, rules, traps):
    def printed():
        return [(key, f.text, f.explanation.text) for key, f in full_day(rules, regions=3).figures.items()]

    expected = printed()
    with decimal.localcontext(decimal.Context(prec=1, rounding=decimal.ROUND_FLOOR, traps=traps)):
        assert printed() == expected
