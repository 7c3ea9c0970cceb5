"""Each method of European products, worked on paper. 2 March 2026 is a Monday."""

from collections import Counter
from datetime import time

import pytest

from omr_desk.assess.series import published_series
from omr_desk.market.errors import BadInputError
from omr_desk.market.rulebook import parse_rulebook, shipped_rulebook
from omr_desk.market.vocabulary import Market

RULEBOOK = shipped_rulebook("european-products-2012")
SETTLE = "ice-gasoil-settle 2026-03 650.25"
UK = """worldscale uk-continent 150; flat-rate brofjorden-rotterdam 7.10 2026-01-01
    flat-rate coryton-le-havre 5.20 2026-01-01; flat-rate le-havre-hamburg 6.50 2026-01-01"""
JET = "nwe-jet-cif +40 20000; nwe-jet-cif +42.50 20000"


def test_has_every_series_of_the_methodology():
    groups = Counter(row.group for row in RULEBOOK.settings.series.values())
    assert groups == {"nwe-cargoes": 28, "barges": 17, "west-med": 18, "swaps": 7, "bunkers": 8}
    assert len({series.code for series in published_series(RULEBOOK)}) == 78


def test_assessed_is_the_range_of_the_repeatable_deals(products):
    day = products("barge-mtbe 801; barge-mtbe 806.25 2000; barge-mtbe 815 one_off; bid barge-mtbe 810")
    assert day("barge-mtbe") == {
        "low": "801.00",
        "high": "806.25",
        "mid": "803.63",
        "volume": "3000",
        "deals": "2",
    }
    assert day.reasons == {3: "not-repeatable"}


def test_with_no_deal_it_is_best_bid_and_best_offer_as_a_proposal(products):
    day = products("bid barge-mtbe 799; bid barge-mtbe 800; offer barge-mtbe 804; offer barge-mtbe 807")
    assert day("barge-mtbe") == {"low": "800.00", "high": "804.00", "mid": "802.00"}
    assert [f.market.product for f in day.warned("bids-offers")] == ["barge-mtbe"]
    assert not day.warned("crossed")


def test_a_crossed_market_warns_and_one_side_alone_gives_nothing(products):
    day = products("bid barge-mtbe 805; offer barge-mtbe 804; bid barge-naphtha 560")
    assert (day("barge-mtbe")["low"], len(day.warned("crossed"))) == ("804.00", 1)
    assert day("barge-naphtha") == {}
    assert Market("barge-naphtha", "") in day.assessment.unpriced


def test_a_volatile_day_is_narrowed_to_its_late_trading(products):
    deals = (
        "barge-fuel-oil-3-5 400 at=11:10; barge-fuel-oil-3-5 410 at=16:00; barge-fuel-oil-3-5 411 at=17:00"
    )
    day = products(deals, narrowed={Market("barge-fuel-oil-3-5", ""): (time(16), "Crude rose")})
    assert (day("barge-fuel-oil-3-5")["low"], day("barge-fuel-oil-3-5")["high"]) == ("410.00", "411.00")
    assert "Crude rose" in day.warned("narrowed")[0].message
    assert day("barge-hsfo-vwa")["vwa"] == "405.00"  # keeps its own hours


def test_a_differential_publishes_premium_and_outright(products):
    # The outright deal at 691.25 is a premium of 41.00.
    day = products(f"{JET}; nwe-jet-cif 691.25 20000", SETTLE)
    assert day("nwe-jet-cif:ice-gasoil", "differential") == {"low": "40.00", "high": "42.50", "mid": "41.25"}
    assert [day("nwe-jet-cif")[f] for f in ("low", "high", "mid", "deals")] == [
        "690.25",
        "692.75",
        "691.50",
        "3",
    ]


def test_a_missing_base_is_named_and_never_taken_as_zero(products):
    day = products(JET, "ice-gasoil-settle 2026-04 640; ice-gasoil-settle 2026-03 650 2026-02-27")
    assert day("nwe-jet-cif") == {}
    assert day("nwe-jet-cif:ice-gasoil", "differential")["low"] == "40.00"
    assert ("daily", "ice-gasoil-settle", "2026-03") in day.assessment.gaps
    assert [f.market.product for f in day.warned("missing-input")] == ["nwe-jet-cif"]


def test_premiums_on_brent_and_on_another_series(products):
    day = products(
        """nwe-straight-run-fob -1.20 25000; nwe-straight-run-differential -0.80 25000
        barge-mogas-95 700; barge-mogas-95 703; nwe-mogas-95-cif +12 10000""",
        "brent-marker - 81.45",
    )
    assert day("nwe-straight-run-differential:ice-brent", "differential")["mid"] == "-1.00"
    assert day("nwe-straight-run-fob") == {"low": "80.25", "high": "80.65", "mid": "80.45"}
    assert day("nwe-mogas-95-cif")["mid"] == "713.50"  # 701.50 + 12


def test_a_netback_is_its_base_less_worldscale_freight(products):
    # (7.10 + 5.20 + 6.50) / 3 = 6.2666…, and × 1.5 = 9.40.
    day = products(JET, f"{SETTLE}; {UK}")
    assert day(":uk-continent", "freight") == {"rate": "9.40"}
    assert day("nwe-jet-fob") == {"low": "680.85", "high": "683.35", "mid": "682.10"}
    adjusted = products(JET, f"{SETTLE}; {UK}", judged={"nwe-jet-fob": {"adjustment": "-1.50"}})
    assert (adjusted("nwe-jet-fob")["low"], adjusted.basis("nwe-jet-fob")) == ("679.35", "judgement")


def test_last_years_flat_rate_is_not_used(products):
    day = products(JET, f"{SETTLE}; {UK.replace('6.50 2026-01-01', '6.50 2025-12-31')}")
    assert day("nwe-jet-fob") == {}
    assert ("freight", "flat-rate", "le-havre-hamburg") in day.assessment.gaps


def test_a_chain_runs_from_the_barge_to_a_mediterranean_net_forward(products):
    med = """worldscale cross-med-gasoline 200; flat-rate santa-panagia-bay-lavera 6
        flat-rate zawia-gibraltar 8; flat-rate marsa-el-brega-genoa 7"""
    day = products("barge-mogas-95 700; nwe-mogas-95-cif +12 10000", f"{UK}; {med}")
    names = ("nwe-mogas-95-cif", "nwe-mogas-95-fob", "med-mogas-95-fob", "med-mogas-95-cif")
    assert [day(name)["mid"] for name in names] == ["712.00", "702.60", "702.60", "716.60"]
    assert day.basis("med-mogas-95-fob") == "in-line"


def test_mediterranean_jet_has_two_premiums(products):
    freight = """worldscale med-nwe-jet 100; flat-rate santa-panagia-bay-rotterdam 15
        flat-rate milazzo-le-havre 14; flat-rate ras-lanuf-antwerp 16"""
    on_fob = "med-jet-cif +10 20000 versus=med-jet-fob"  # fob is 691.50 − 15 = 676.50
    for reports, on_gasoil, on_jet in (
        (f"{on_fob}; med-jet-cif +35 20000", "35.00", "8.75"),
        (on_fob, "36.25", "10.00"),
    ):
        day = products(f"{JET}; {reports}", f"{SETTLE}; {freight}")
        assert day("med-jet-cif:ice-gasoil", "differential")["mid"] == on_gasoil
        assert day("med-jet-cif:med-jet-fob", "differential")["mid"] == on_jet


def test_volume_weighted(products):
    day = products(
        "barge-eurobob-oxy 700; barge-eurobob-oxy 704 2000; barge-jet +40; barge-jet +41 2000", SETTLE
    )
    assert day("barge-eurobob-oxy")["vwa"] == "702.67"  # 2,108,000 / 3,000
    assert (day("barge-jet:ice-gasoil", "differential")["vwa"], day("barge-jet")["vwa"]) == (
        "40.67",
        "690.92",
    )


def test_the_fuel_oil_average_takes_only_its_two_windows(products):
    times = {"10:59": 300, "11:00": 400, "11:30:59": 402, "11:31": 300, "15:44": 300, "16:46": 300, "": 300}
    deals = "".join(f"barge-fuel-oil-3-5 {price} at={when};" for when, price in times.items())
    day = products(f"{deals} barge-hsfo-vwa 405 2000 at=16:45; nwe-m-100-cif +20 25000")
    assert (day("barge-hsfo-vwa")["vwa"], day("barge-hsfo-vwa")["deals"]) == ("403.00", "3")  # 1,612 / 4
    assert day("barge-fuel-oil-3-5")["deals"] == "8"
    assert day("nwe-m-100-cif")["mid"] == "423.00"


@pytest.mark.parametrize(
    ("day", "periods"),
    [
        ("2026-04-15", "2026-04 2026-05 2026-06 2026-q3 2026-q4"),
        ("2026-04-16", "2026-05 2026-06 2026-07 2026-q3 2026-q4"),
        ("2026-12-16", "2027-01 2027-02 2027-03 2027-q1 2027-q2"),
    ],
)
def test_swaps_roll_after_the_15th(products, day, periods):
    quotes = "".join(f"bid swap-jet:{p} 700; offer swap-jet:{p} 701;" for p in (*periods.split(), "2026-03"))
    found = products(quotes, day=day)
    assert [f.region for f in found.assessment.figures.values() if f.field == "mid"] == periods.split()
    assert found.reasons == {11: "outside-periods", 12: "outside-periods"}


@pytest.mark.parametrize(
    ("day", "report", "reason"),
    [
        ("2026-03-02", "barge-mtbe 800 900", ""),
        ("2026-03-02", "barge-mtbe 800 899", "outside-size"),
        ("2026-03-02", "barge-mtbe 800 2200", ""),
        ("2026-03-02", "barge-mtbe 800 2201", "outside-size"),
        ("2026-03-02", "barge-mtbe 800 at=08:30", ""),
        ("2026-03-02", "barge-mogas-98 800 at=08:59", "outside-hours"),
        ("2026-03-02", "barge-mtbe 800 at=17:30:59", ""),
        ("2026-03-02", "barge-mtbe 800 at=17:31", "outside-hours"),
        ("2026-03-02", "barge-naphtha 560 loading_from=2026-03-04 loading_to=2026-03-10", ""),
        ("2026-03-02", "barge-naphtha 560 loading_to=2026-03-11", "loading-window"),
        ("2026-03-03", "barge-fuel-oil-1 450 loading_from=2026-03-06", ""),  # Tuesday: from day 3
        (
            "2026-03-04",
            "barge-fuel-oil-1 450 loading_from=2026-03-08",
            "loading-window",
        ),  # Wednesday: from day 5
        ("2026-03-05", "barge-jet +40 loading_from=2026-03-09 loading_to=2026-03-17", ""),  # weekdays 2 to 8
        ("2026-03-05", "barge-jet +40 loading_from=2026-03-07", "loading-window"),
        ("2026-03-05", "barge-jet +40 loading_to=2026-03-18", "loading-window"),
    ],
)
def test_a_report_outside_its_terms_does_not_count_unless_admitted(products, day, report, reason):
    assert products(report, day=day).reasons.get(1, "") == reason
    assert products(report, day=day, admitted=frozenset("1")).reasons == {}


def test_days_follow_englands_holidays(products):
    assert products("barge-mtbe 800", day="2026-05-04").reasons == {1: "closed-day"}
    assert products("barge-mtbe 800", day="2026-05-01")("barge-mtbe")["mid"] == "800.00"  # closed in Germany


def test_the_shared_warnings_fire(products):
    same = "barge-mtbe 801 source=Alder buyer=Birke seller=Cedar"
    day = products(f"{same}; {same}; barge-mtbe 802; barge-mtbe 8020; barge-naphtha 560")
    assert [f.report_id for f in day.warned("price-outlier")] == ["4"]
    assert [f.report_id for f in day.warned("duplicate")] == ["2"]
    after = products("barge-naphtha 56; barge-jet +40", SETTLE, day="2026-03-03", after=day)
    assert [f.report_id for f in after.warned("price-outlier")] == ["1"]
    assert products("barge-jet 40", SETTLE).warned("price-outlier")
    assert after("barge-naphtha")["change"] == "-504.00"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('base = "barge-mogas-95"', 'base = "med-mogas-95-cif"', "loop: .*nwe-mogas-95-cif"),
        ('base = "barge-mogas-95"', 'base = "barge-mogas-94"', "barge-mogas-94"),
        ('freight = "baltic-med"', 'freight = "baltic"', "med-fuel-oil-1-cif needs"),
        ('feeds = "barge/e5"', 'feeds = "barge/e6"', "series.feeds"),
        ('desk = "european-products"', "", "needs a desk"),
    ],
)
def test_a_bad_rulebook_is_refused_on_loading(old, new, message):
    with pytest.raises(BadInputError, match=message):
        parse_rulebook(RULEBOOK.text.replace(old, new, 1))
