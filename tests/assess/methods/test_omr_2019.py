from functools import partial

import pytest

RULES = "omr-2019"


@pytest.fixture
def quoted(assess):
    return partial(assess, rules=RULES)


@pytest.mark.parametrize("product", ["heating-oil", "diesel", "e5", "e10"])
def test_deals_and_offers_join_the_levels_at_90_m3(quoted, product):
    text = "A {0} Hamburg 130 30; B {0} Hamburg 131 60; offer C {0} Hamburg 134 30; bid D {0} Hamburg 99 90"
    day = quoted(text.format(product))
    # low 130 + 60 ÷ 90 = 130.667; high 131 + 3 × 30 ÷ 90 = 132; mid 131.335
    assert day.row(f"daily {product} north") == {
        **{"low": "130.67", "high": "132.00", "mid": "131.34"},
        **{"volume": "90", "deals": "2", "sources": "2"},
    }


def test_offers_may_narrow_the_range(quoted):
    day = quoted("A diesel Hamburg 130 60; B diesel Hamburg 134 60; offer C diesel Hamburg 131 540")
    assert day.quote("diesel north") == "130.90 131.30 131.10 deals"  # the deals alone give 132


@pytest.mark.parametrize(
    ("text", "enough"),
    [
        ("A e5 Essen 140 45; A e5 Essen 140 45", True),
        ("A e5 Essen 140 45; B e5 Essen 140 44.9", False),
        ("A e5 Essen 140 900", False),
        ("A e5 Essen 140 90 parties=A/B; B e5 Essen 140 90 parties=A/B", False),
        ("A e5 Essen 140 1; offer B e5 Essen 140 -", True),
        ("offer A e5 Essen 140 45; offer B e5 Essen 140 45", True),
        ("A e5 Essen 140 90; bid B e5 Essen 140 90", False),
    ],
)
def test_a_quotation_needs_two_reports_and_90_m3(quoted, text, enough):
    assert quoted(text).quote("e5 west") == ("140.00 140.00 140.00 deals" if enough else "")


def test_a_calculated_quotation_moves_low_and_high_and_is_marked(quoted, firm):
    monday = quoted(
        firm("e5 Essen 100") + firm("e5 Leuna 100") + "A e5 Hamburg 140.40 90; B e5 Hamburg 141.45 90"
    )
    text = "A e5 Essen 100 900; B e5 Essen 102 90; A e5 Leuna 150 90; A e5 Hamburg 200 90"
    day = quoted(text, "2026-03-03", after=monday)
    # m is the West's mid, +1%. 141.804 and 142.8645; the mid is (141.80 + 142.86) ÷ 2,
    # not 140.93 × 1.01 = 142.34
    assert day.quote("e5 north") == "141.80 142.86 142.33 calculated"
    assert day["daily e5 north change"] == "1.40"
    assert day.quote("ron98 north") == "148.50 149.56 149.03 calculated"
    assert day["daily ron98 north change"] == "1.40"
    assert day.figure("per-tonne e5 north mid").basis == "calculated"


def test_an_e10_differential_is_priced_on_the_e5_mid(quoted):
    e5 = "A e5 Essen 140 90; B e5 Essen 141.01 900;"  # mid 140.51
    day = quoted(e5 + "A e10 Essen -2 90; offer B e10 Essen 139 90; A e10 Leuna -2 90; B e10 Leuna -2 90")
    assert day.quote("e10 west") == "138.51 139.00 138.76 deals"  # 138.755
    assert day["daily e10 southeast"] == ""


@pytest.mark.parametrize(
    ("day", "inputs", "mid"),
    [
        ("2016-09-30", "", ""),
        ("2016-10-04", "", "146.70"),
        ("2026-03-02", "2026-01-05 ron98-surcharge - 8", "148.00"),
    ],
)
def test_98_ron_is_e5_plus_the_dated_surcharge(quoted, firm, day, inputs, mid):
    day = quoted(firm("e5 Essen 140") + firm("ron98 Essen 170"), day, inputs=inputs)
    assert day["daily ron98 west mid"] == mid
    assert day.missing("daily") == (set() if mid else {"ron98-surcharge"})


def test_a_judged_mid_is_still_the_mean_of_low_and_high(quoted):
    day = quoted(judged={"e5 west": "low=140 high=141.01 mid=150"})
    assert day.quote("e5 west") == "140.00 141.01 140.51 judgement"
    assert day.quote("ron98 west") == "146.70 147.71 147.21 judgement"


def test_after_a_change_of_rulebook_the_mid_follows_the_mid(assess, quoted, firm):
    monday = assess(
        "A diesel Essen 100 900; B diesel Essen 104 100;" + firm("diesel Leuna 200")
    )  # vDIP 100.40
    day = quoted(firm("diesel Essen 102"), "2026-03-03", after=monday)
    assert day["daily diesel west change"] == "0.00"
    assert day["daily diesel southeast mid"] == "200.00"


def test_its_tables(full_day):
    averages = ["average-week", "average-10-day", "average-month"]
    assert full_day(RULES).tables == ["daily", "prisma-1", "prisma-2", *averages, "per-tonne"]
