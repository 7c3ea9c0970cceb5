from functools import partial

import pytest

from omr_desk.market.vocabulary import Market

RULES = "handel-2017"


@pytest.fixture
def traded(assess):
    return partial(assess, rules=RULES)


def test_low_and_high_are_single_transactions(traded):
    text = "A diesel Essen 130 1; B diesel Essen 131 297; C diesel Essen 140 2; offer D diesel Essen 150 90"
    assert (
        traded(text, let_in="diesel west").quote("diesel west") == "131.06 130.00 140.00 deals"
    )  # 131 + 17 ÷ 300


def test_without_a_transaction_there_is_no_low_or_high(run, firm):
    days = {
        "2026-03-05": firm("diesel Essen 100") + firm("diesel Leuna 120"),
        "2026-03-06": firm("diesel Essen 101")
        + "bid A diesel Hamburg 130 9; offer B diesel Hamburg 131.01 9",
    }
    day = run(days, RULES)["2026-03-06"]
    assert day.quote("diesel southeast") == "121.20 calculated"
    assert day.quote("diesel north") == "130.51 bids-offers"
    assert day.row("average-week diesel southeast") == {
        "vdip": "120.60",
        "low": "120.00",
        "high": "120.00",
        "days": "2",
    }


@pytest.mark.parametrize(
    ("e5", "differential"),
    [
        ("A e5 Essen 143 100 shipment=7", "-0.50"),  # E5 is 141.50; 143 − 2 − 141.50
        ("A e5 Neuss 143.40 100 shipment=7", "-0.50"),
        ("A e5 Essen 143 100 shipment=8", "-2.00"),
        ("A e5 Essen 143 100", "-2.00"),
        ("C e5 Essen 143 100 shipment=7", "-2.00"),
        ("A e5 Essen 142 75 shipment=7; A e5 Essen 146 25 shipment=7", "-0.50"),  # together 143
    ],
)
def test_a_differential_is_priced_on_the_e5_deal_of_its_shipment(traded, e5, differential):
    day = traded(
        f"{e5}; B e5 Essen 140 100; A e10 Essen -2 8 shipment=7",
        inputs="2026-03-02 freight-adjustment Neuss 0.40",
    )
    assert day["differential e10 west differential"] == differential


def test_a_liquid_region_takes_its_own_deals_and_the_rest_take_all(traded, firm):
    e5 = firm("e5 Hamburg 140") + firm("e5 Magdeburg 150") + firm("e5 Karlsruhe 145")
    day = traded(
        e5 + "A e10 Hamburg 139 10 mix;" * 5 + "A e10 Magdeburg 147 30;" * 5 + "offer B e10 Hamburg 100 900"
    )
    assert day.row("differential e10 north") == {"differential": "-1.00", "price": "139.00"}
    assert day["differential e10 magdeburg"] == "-2.50 147.50"  # (−50 − 450) ÷ 200
    assert day.row("differential e10 west") == {"differential": "-2.50"}
    assert day["differential e10 southwest"] == day["differential e10 germany"] == ""
    assert Market("e10", "southwest") in day.unpriced
    assert {f.basis for key, f in day.figures.items() if key[:2] == ("differential", "e10")} == {"deals"}


def test_whole_days_are_added_until_there_are_enough(run, firm):
    days = {
        "2026-04-01": firm("e5 Hamburg 100") + "A e10 Hamburg 50 10",
        "2026-04-02": firm("e5 Hamburg 120") + "A e10 Hamburg 118 10;" * 4,
        "2026-04-07": firm("e5 Hamburg 140") + "A e10 Hamburg 139 10;" * 4,
    }
    assert run(days, RULES)["2026-04-07"]["differential e10 north"] == "-1.50 138.50"


@pytest.mark.parametrize(("today", "expected"), [("2026-03-30", "-1.80 deals"), ("2026-03-31", "-1.00 thin")])
def test_the_look_back_stops_after_20_publication_days(run, firm, today, expected):
    e5 = firm("e5 Hamburg 140")
    day = run({"2026-03-02": e5 + "A e10 Hamburg 138 10;" * 4, today: e5 + "A e10 Hamburg 139 10"}, RULES)[
        today
    ]
    figure = day.figure("differential e10 north differential")
    assert f"{figure.text} {figure.basis}" == expected
    assert ("thin" in day.warnings("e10 north")) == (figure.basis == "thin")


def test_the_price_takes_the_rounded_differential(traded, firm):
    # −1.125 → −1.13. Rounding the price, 138.875, would give 138.88.
    day = traded(firm("e5 Hamburg 140") + "A e10 Hamburg 138.87 10; B e10 Hamburg 138.88 10")
    assert day["differential e10 north"] == "-1.13 138.87"


def test_single_differentials_are_not_rounded(traded, firm):
    # −1.005 and −1.004 average −1.0045. Rounded first, they would average −1.005 → −1.01.
    day = traded(firm("e5 Hamburg 140") + "A e10 Hamburg 138.995 10; B e10 Hamburg 138.996 10")
    assert day["differential e10 north differential"] == "-1.00"


def test_a_deal_with_no_e5_price_on_its_day_is_left_out(traded):
    assert traded("A e10 Leuna 138 10; B e10 Leuna -2 10")["differential"] == ""


def test_a_judged_differential(traded, firm):
    text = firm("e5 Hamburg 140") + "A e10 Hamburg 139 10"
    assert traded(text, judged={"e10 north": "differential=-1.5"})["differential e10 north"] == "-1.50 138.50"
    assert traded(text, judged={"e10 north": ""})["differential e10 north"] == ""


def test_its_tables(full_day):
    averages = ["average-week", "average-month"]
    assert full_day(RULES).tables == ["daily", "differential", *averages, "freight-adjustment", "import"]


def test_raunheim_and_gustavsburg_came_later(assess):
    places = ("Raunheim", "Gustavsburg", "Flörsheim")
    day = assess(";".join(f"A diesel {place} 100 30" for place in places), rules="handel-2017")
    assert day.reasons == {1: "outside-regions", 2: "outside-regions"}
    assert day.evidence.rulebook.region_name("west") == "Niederrhein-Ruhr"
