"""The daily table under the default rulebook."""

import pytest

from omr_desk.market.vocabulary import Market

LADDER = """
    A {0} Hamburg 130 20; B {0} Hamburg 131 70; C {0} Hamburg 132 150
    D {0} Hamburg 133 50; E {0} Hamburg 134 10
"""


@pytest.mark.parametrize(
    ("product", "quote"),
    [
        # vDIP: 130 + (70 + 300 + 150 + 40) ÷ 300 = 131.867
        # 90 m³: low 130 + 70 ÷ 90 = 130.778; high 132 + (50 + 20) ÷ 210 = 132.333; mid 131.555
        ("diesel", "131.87 130.78 132.33 131.56 deals"),
        ("heating-oil", "131.87 130.78 132.33 131.56 deals"),
        # 30 m³: low takes the same two levels; high 133 + 10 ÷ 60 = 133.167; mid 131.975
        ("e5", "131.87 130.78 133.17 131.98 deals"),
    ],
)
def test_vdip_and_the_level_rule(assess, product, quote):
    day = assess(LADDER.format(product))
    assert day.quote(f"{product} north") == quote
    assert day.counts(f"{product} north") == "300 5 5"
    assert day.warnings(f"{product} north") == set()


@pytest.mark.parametrize("volumes", [(30, 150), (150, 30)])
def test_whole_trades_are_taken_and_the_smallest_of_a_level_first(assess, volumes):
    day = assess("A diesel Hamburg 134 60; B diesel Hamburg 130 {}; C diesel Hamburg 130 {}".format(*volumes))
    assert day["daily diesel north high"] == "132.67"  # 130 + 4 × 60 ÷ 90


def test_all_deals_are_taken_if_they_fall_short(assess):
    day = assess("A diesel Hamburg 130 20; B diesel Hamburg 133 40")
    assert day.quote("diesel north") == "132.00 132.00 132.00 132.00 thin"


@pytest.mark.parametrize(
    ("last", "basis"),
    [
        ("C diesel Hamburg 130 100", "deals"),
        ("C diesel Hamburg 130 99.999", "thin"),
        ("B diesel Hamburg 130 900", "thin"),
        ("B diesel Hamburg 130 100; offer C diesel Hamburg 130 100; bid D diesel Hamburg 130 100", "thin"),
    ],
)
def test_thresholds(assess, last, basis):
    day = assess(f"A diesel Hamburg 130 100; B diesel Hamburg 130 100; {last}")
    assert day.figure("daily diesel north vdip").basis == basis
    assert ("thin" in day.warnings("diesel north")) == (basis == "thin")


@pytest.mark.parametrize(
    ("deals", "vdip"),
    [
        ("130.02 50; B diesel Hamburg 130.03 50", "130.03"),  # 130.025: half to even would give 130.02
        ("1.005 50", "1.01"),  # a float holds 1.00499…
        ("130.00 501; B diesel Hamburg 130.01 499", "130.00"),  # 130.00499: rounded once, not twice
    ],
)
def test_rounding(assess, deals, vdip):
    assert assess(f"A diesel Hamburg {deals}")["daily diesel north vdip"] == vdip


def test_the_mid_starts_from_the_rounded_ends(assess):
    # 130.004 → 130.00 and 130.005 → 130.01; their mean is 130.005. The unrounded mean is 130.0045.
    day = assess("A diesel Hamburg 130.004 90; B diesel Hamburg 130.005 90")
    assert day.quote("diesel north") == "130.00 130.00 130.01 130.01 thin"


def test_volume_keeps_its_decimals(assess):
    assert assess("A e5 Hamburg 140 2400.5; B e5 Hamburg 140 99.50").counts("e5 north") == "2500 2 2"
    assert assess("A e5 Hamburg 140 32.50").counts("e5 north") == "32.5 1 1"


DEALS = "A diesel Hamburg 130 100; B diesel Hamburg 131 100; C diesel Hamburg 132 100;"


@pytest.mark.parametrize(
    ("offer", "ends"),
    [
        ("134 100", "130.00 134.00 132.00"),
        ("134 -", "130.00 134.00 132.00"),  # counts as 90 m³
        ("134 25", "130.00 132.40 131.20"),  # 132 + 2 × 25 ÷ 125
        ("128 25", "129.60 132.00 130.80"),  # 130 − 2 × 25 ÷ 125
        ("131 500", "130.00 132.00 131.00"),
    ],
)
def test_offers_join_the_levels_only_when_let_in(assess, offer, ends):
    text = f"{DEALS} offer D diesel Hamburg {offer}; bid E diesel Hamburg 100 500"
    assert assess(text, let_in="diesel south").quote("diesel north") == "131.00 130.00 132.00 131.00 deals"
    day = assess(text, let_in="diesel north")
    assert day.quote("diesel north") == f"131.00 {ends} deals"
    assert day.counts("diesel north") == "300 3 3"


def test_offers_never_narrow(assess):
    # Deals alone: 130 + 4 × 60 ÷ 120 = 132 at both ends. With the offer the low is 130 + 30 ÷ 90 = 130.33,
    # and the high would be 131 + 3 × 60 ÷ 90 = 133: both wider.
    text = "A diesel Hamburg 130 60; B diesel Hamburg 134 60; offer C diesel Hamburg 131 "
    assert (
        assess(text + "30", let_in="diesel north").quote("diesel north") == "132.00 130.33 133.00 131.67 thin"
    )
    # At 540 m³ the high would sink to 131 + 3 × 60 ÷ 600 = 131.30. The low is 131 − 60 ÷ 600.
    assert (
        assess(text + "540", let_in="diesel north").quote("diesel north")
        == "132.00 130.90 132.00 131.45 thin"
    )


@pytest.mark.parametrize(
    ("sources", "last_volume", "high"),
    [("ABCDEF", "100", "130.00"), ("ABCDEF", "99", "140.00"), ("ABCDEE", "100", "140.00")],
)
def test_offers_are_let_in_only_under_500_m3_or_six_sources(assess, sources, last_volume, high):
    volumes = ["80"] * 5 + [last_volume]
    deals = "".join(f"{s} diesel Hamburg 130 {v};" for s, v in zip(sources, volumes, strict=True))
    day = assess(deals + "offer G diesel Hamburg 140 90", let_in="diesel north")
    assert day["daily diesel north high"] == high


@pytest.mark.parametrize(
    ("bids", "offers", "quote"),
    [
        ("139 140", "141.01 145", "140.51 140.00 141.01 140.51"),  # 140.505
        ("143", "142 145", "142.50 142.00 143.00 142.50"),  # crossed
        ("", "145 141 142", "143.00 141.00 145.00 143.00"),
        ("", "141", "141.00 141.00 141.00 141.00"),
    ],
)
@pytest.mark.parametrize("let_in", ["", "e5 north"])
def test_bids_and_offers_stand_in(assess, bids, offers, quote, let_in):
    text = [f"bid A e5 Hamburg {p} -" for p in bids.split()] + [
        f"offer B e5 Hamburg {p} 5" for p in offers.split()
    ]
    day = assess(";".join(text), let_in=let_in)
    assert day.quote("e5 north") == f"{quote} bids-offers"
    assert day.counts("e5 north") == "0 0 0"
    assert day.warnings("e5 north") - {"single-source"} == {"bids-offers"}


@pytest.fixture
def monday(assess, firm):
    others = firm("diesel Essen 120") + firm("diesel Leuna 150") + firm("diesel Berlin 100")
    return assess(DEALS + others + firm("e5 Essen 140"))


def test_a_silent_market_moves_with_the_regions_that_traded(assess, firm, monday):
    text = f"""
        {firm("diesel Essen 121")} A diesel Leuna 153 10
        offer A diesel Berlin 200 90; {firm("diesel Lingen 90")}
        {firm("e5 Essen 70")} bid A diesel Hamburg 1 9
    """
    day = assess(text, "2026-03-03", after=monday)
    # West 1/120 and the thin Southeast 1/50 make m = 17/1200. East has only an offer, Emsland no earlier
    # price. 131 → 132.8558, 130 → 131.8417, 132 → 133.87; the mid of 131.84 and 133.87 is 132.855.
    assert day.quote("diesel north") == "132.86 131.84 133.87 132.86 calculated"
    assert day["daily diesel north change"] == "1.86"
    assert day.counts("diesel north") == "0 0 0"
    assert day.warnings("diesel north") == {"calculated", "lone-move"}  # E5 has halved, and diesel has not


def test_a_calculated_price_is_the_next_days_previous_price(assess, firm, monday):
    tuesday = assess(firm("diesel Essen 108"), "2026-03-03", after=monday)  # −10%
    wednesday = assess(firm("diesel Essen 113.40"), "2026-03-04", after=tuesday)  # +5%
    assert tuesday.row("daily diesel north").items() >= {("vdip", "117.90"), ("change", "-13.10")}
    assert wednesday["daily diesel north vdip"] == "123.80"  # 123.795


def test_without_a_move_or_a_previous_price_there_is_no_figure(assess, firm, monday):
    day = assess(firm("diesel Essen 121") + "bid A e5 Essen 140 30", "2026-03-03", after=monday)
    assert day["daily e5"] == day["daily diesel south"] == ""
    assert "no other region's move" in day.unpriced[Market("e5", "west")]
    assert "no previous price" in day.unpriced[Market("diesel", "south")]


@pytest.mark.parametrize(
    ("before", "today", "change"),
    [
        ("2026-03-06", "2026-03-09", "-0.50"),
        ("2026-04-02", "2026-04-07", "-0.50"),  # Easter
        ("2025-12-31", "2026-01-02", "-0.50"),
        ("2026-03-02", "2026-03-04", ""),  # Tuesday published nothing
    ],
)
def test_change_is_against_the_calendars_previous_day(run, firm, before, today, change):
    days = run({today: firm("diesel Essen 129.50"), before: firm("diesel Essen 130")})
    assert list(days) == [before, today]
    assert days[today]["daily diesel west change"] == change


def test_no_change_is_a_plain_zero(assess, firm, monday):
    assert (
        assess(firm("diesel Essen 119.996"), "2026-03-03", after=monday)["daily diesel west change"] == "0.00"
    )


def test_a_judgement_replaces_the_prices(assess, monday):
    day = assess(
        DEALS, "2026-03-03", after=monday, judged={"diesel north": "vdip=133 low=132.5 high=133.555"}
    )
    assert day.quote("diesel north") == "133.00 132.50 133.56 133.03 judgement"
    assert day["daily diesel north change"] == "2.00"
    assert day.counts("diesel north") == "300 3 3"
    assert day["per-tonne diesel north vdip"] == "1013.72"  # 85.96 × 10 ÷ 0.845 = 1017.278, less 3.56
    assert day.warnings("diesel north") == {"judgement"}
    text = day.figure("daily diesel north vdip").explanation.text
    assert "Refinery outage" in text
    assert "Two calls" in text


def test_a_judgement_prices_an_empty_market(assess):
    day = assess(judged={"e5 south": "vdip=140 low=139 high=142"})
    assert day.quote("e5 south") == "140.00 139.00 142.00 140.50 judgement"
    assert Market("e5", "south") not in day.unpriced


@pytest.mark.parametrize("judgement", ["vdip=180 low=180 high=180", ""])
def test_a_judged_region_is_no_evidence_of_a_move(assess, firm, monday, judgement):
    text = firm("diesel Essen 132") + firm("diesel Leuna 151.50")
    day = assess(text, "2026-03-03", after=monday, judged={"diesel west": judgement})
    assert day["daily diesel north vdip"] == "132.31"  # the Southeast's 1% alone


def test_not_assessed(assess, firm, monday):
    tuesday = assess(DEALS, "2026-03-03", after=monday, judged={"diesel north": ""})
    assert tuesday["daily diesel north"] == tuesday["per-tonne diesel north"] == ""
    assert Market("diesel", "north") not in tuesday.unpriced
    wednesday = assess(DEALS, "2026-03-04", after=tuesday)
    assert wednesday["daily diesel north change"] == ""
    assert wednesday["average-mtd diesel north days"] == "2"


def test_a_judgement_comes_up_again_when_the_deals_move(assess):
    def facts(text):
        day = assess(text, judged={"diesel north": "vdip=133 low=132 high=134"})
        return [finding.facts for finding in day.findings if finding.code == "judgement"]

    assert (
        facts(DEALS) == facts(DEALS + "D diesel Essen 120 100") != facts(DEALS + "D diesel Hamburg 120 100")
    )


def test_a_day_without_reports_can_be_asked_for(run, firm):
    days = run({"2026-03-05": firm("diesel Essen 130")}, also="2026-03-06")
    assert days["2026-03-06"]["daily"] == ""
    assert days["2026-03-06"]["average-week diesel west vdip"] == "130.00"
