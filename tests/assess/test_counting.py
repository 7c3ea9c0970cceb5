"""Which reports reach the figures: screening, matching and freight adjustments."""

from datetime import date

import pytest

from omr_desk.market.calendar import Calendar
from omr_desk.market.companies import Companies, Company

DEFAULT, OMR, HANDEL = "omr-fuels-2021", "omr-2019", "handel-2017"


@pytest.mark.parametrize(
    ("rules", "terms", "reason"),
    [
        (DEFAULT, "at=17:00:59", None),
        (DEFAULT, "at=17:01", "late"),
        (DEFAULT, "told=18:00:59", None),
        (DEFAULT, "told=18:01", "late"),
        (DEFAULT, "told=2026-03-03T08:00", "late"),
        (DEFAULT, "at=", None),
        (DEFAULT, "loading_to=2026-03-30", None),  # 2 March + 28
        (DEFAULT, "loading_to=2026-03-31", "loading-window"),
        (DEFAULT, "loading_from=2026-03-31", "loading-window"),
        (DEFAULT, "terms=delivered", "not-fca"),
        (DEFAULT, "contract=term", "not-spot"),
        (DEFAULT, "contract=formula", "not-spot"),
        (DEFAULT, "contract=exclusive", "not-spot"),
        (DEFAULT, "parties=X/x", "related-parties"),
        (DEFAULT, "parties=X/", None),
        (DEFAULT, "off_spec", "off-spec"),
        (DEFAULT, "mix", None),
        (OMR, "told=17:00:59", None),
        (OMR, "told=17:01", "late"),
        (OMR, "at=07:00", None),  # before the first round
        (OMR, "loading_to=2026-03-23", None),  # 2 March + 21
        (OMR, "loading_to=2026-03-24", "loading-window"),
        (OMR, "mix", "combined-load"),
        (HANDEL, "told=17:00:59", None),
        (HANDEL, "told=17:01", "late"),
        (HANDEL, "at=17:01", "late"),
        (HANDEL, "loading_to=2026-03-30", None),
        (HANDEL, "loading_to=2026-03-31", "loading-window"),
    ],
)
def test_a_report_that_fails_a_rule_is_kept_but_does_not_count(assess, firm, rules, terms, reason):
    day = assess(firm("diesel Hamburg 130") + f"X diesel Hamburg 134 100 {terms}", rules=rules)
    assert day.reasons == ({4: reason} if reason else {})
    assert day["daily diesel north high"] == ("130.00" if reason else "134.00")


@pytest.mark.parametrize(
    ("day", "in_time", "late"),
    [
        # 18:00 in Germany is 17:00 UTC in winter and 16:00 UTC in summer.
        ("2026-03-27", "17:00", "17:01"),
        ("2026-03-30", "16:00", "16:01"),
        ("2026-10-23", "16:00", "16:01"),
        ("2026-10-26", "17:00", "17:01"),
    ],
)
def test_deadlines_follow_summer_time(assess, day, in_time, late):
    deals = f"A diesel Hamburg 130 30 told={in_time}Z; B diesel Hamburg 130 30 told={late}Z"
    assert assess(deals, day).reasons == {2: "late"}


def test_the_2019_day_closes_early_on_friday(assess):
    deals = "A diesel Hamburg 130 90 told=16:30:59; B diesel Hamburg 130 90 told=16:31"
    assert assess(deals, "2026-03-05", OMR).reasons == {}
    assert assess(deals, "2026-03-06", OMR).reasons == {2: "late"}


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        (DEFAULT, {1: "not-retail-mix", 3: "not-retail-mix"}),
        (OMR, {2: "combined-load", 4: "combined-load"}),
        (HANDEL, {3: "not-retail-mix"}),
    ],
)
def test_retail_mix(assess, rules, expected):
    deals = "A e10 Hamburg -2 9; A e10 Hamburg -2 9 mix; A ron98 Hamburg +7 9; A ron98 Hamburg +7 9 mix"
    assert assess(deals, rules=rules).reasons == expected


def test_an_editor_admits_and_excludes(assess):
    deals = "A diesel Hamburg 130 100; B diesel Hamburg 132 100 at=17:30; C diesel Hamburg 150 100"
    day = assess(deals, admitted=frozenset("2"), excluded={"3": "A wash trade"})
    assert day.reasons == {3: "excluded"}
    assert day["daily diesel north vdip"] == "131.00"


def test_admitting_lifts_only_lateness(assess):
    day = assess("A diesel Hamburg 130 100 at=17:30 terms=delivered", admitted=frozenset("1"))
    assert day.reasons == {1: "not-fca"}


def test_a_report_after_sign_off_changes_nothing(assess):
    day = assess("A diesel Hamburg 130 100; B diesel Hamburg 140 100", after_sign_off=frozenset("2"))
    assert (day.reasons, day["daily diesel north vdip"]) == ({2: "late"}, "130.00")


@pytest.mark.parametrize("closed", ["2026-03-07", "2026-04-03", "2026-05-14"])
def test_a_closed_day_has_no_figure_until_an_editor_opens_it(assess, closed):
    day = assess("A diesel Hamburg 130 100", closed, inputs=f"{closed} eurusd - 1.1")
    assert (day.reasons, day.figures, day.gaps) == ({1: "closed-day"}, {}, [])
    opened = Calendar({date.fromisoformat(closed): True})
    assert assess("A diesel Hamburg 130 100", closed, calendar=opened)["daily diesel north vdip"] == "130.00"


@pytest.mark.parametrize(("rules", "place"), [(OMR, "Köln"), (OMR, "Schwedt"), (HANDEL, "Berlin")])
def test_outside_regions(assess, rules, place):
    assert assess(f"A diesel {place} 130 100", rules=rules).reasons == {1: "outside-regions"}


def test_a_group_is_related_and_an_alias_is_one_source(assess):
    companies = Companies([Company("A", "G", ("A2",)), Company("B", "G")])
    deals = "A e5 Hamburg 140 100; A2 e5 Hamburg 140 100; B e5 Hamburg 140 100; C e5 Hamburg 9 9 parties=A2/B"
    day = assess(deals, companies=companies)
    assert day.reasons == {4: "related-parties"}
    assert day.counts("e5 north") == "300 3 2"


@pytest.mark.parametrize(
    ("sources", "counts"),
    [("AB", "100 1 2"), ("AAB", "200 2 2"), ("AABB", "200 2 2"), ("AA", "200 2 1"), ("ABK", "100 1 3")],
)
def test_a_group_holds_as_many_transactions_as_its_busiest_source_reported(assess, sources, counts):
    day = assess(";".join(f"{source} diesel Hamburg 130 100 parties=A/B" for source in sources))
    assert day.counts("diesel north") == counts


@pytest.mark.parametrize(
    ("other", "deals"),
    [
        ("Essen 130.0 100.0 parties=a/b at=15:00", "1"),
        ("Duisburg 130 100 parties=A/B", "2"),
        ("Essen 130.01 100 parties=A/B", "2"),
        ("Essen 130 99 parties=A/B", "2"),
        ("Essen 130 100 parties=B/A", "2"),
        ("Essen 130 100 parties=A/B loading_from=2026-03-03", "2"),
        ("Essen 130 100 parties=A/B loading_to=2026-03-03", "2"),
    ],
)
def test_matching_needs_every_term(assess, other, deals):
    assert assess(f"A diesel Essen 130 100 parties=A/B; B diesel {other}")["daily diesel west deals"] == deals


def test_matching_needs_both_parties_named(assess):
    day = assess("A diesel Essen 130 100 parties=A/; B diesel Essen 130 100 parties=A/")
    assert day.counts("diesel west") == "200 2 2"


def test_a_side_that_does_not_count_is_no_source(assess):
    day = assess("A diesel Essen 130 100 parties=A/B; B diesel Essen 130 100 parties=A/B told=18:30")
    assert day.counts("diesel west") == "100 1 1"


ADJUSTMENTS = """
    2026-01-05 freight-adjustment Flörsheim 0.50; 2026-02-02 freight-adjustment Flörsheim 0.30
    2026-03-03 freight-adjustment Flörsheim 0.90; 2025-06-02 freight-adjustment Hanau -0.25
"""


@pytest.mark.parametrize(
    ("rules", "place", "vdip"),
    [
        (DEFAULT, "Flörsheim", "129.70"),  # 130 − 0.30: the February value, not tomorrow's
        (DEFAULT, "Raunheim", "129.70"),
        (DEFAULT, "Gustavsburg", "129.70"),
        (DEFAULT, "Hanau", "130.25"),  # 130 − (−0.25)
        (DEFAULT, "Frankfurt", "130.00"),
        (HANDEL, "Flörsheim", "129.70"),
        (HANDEL, "Hanau", "130.25"),
        (HANDEL, "Frankfurt", "130.00"),
    ],
)
def test_the_adjustment_in_force_comes_off_the_price(assess, rules, place, vdip):
    day = assess(f"A diesel {place} 130 100", rules=rules, inputs=ADJUSTMENTS)
    assert day["daily diesel rhine-main vdip"] == vdip
    assert "missing-input" not in day.warnings("diesel rhine-main")


def test_bids_and_offers_are_adjusted_too(assess):
    day = assess("bid A e5 Hanau 140 30; offer B e5 Raunheim 142 30", inputs=ADJUSTMENTS)
    # 140.25 and 141.70; their mean is 140.975
    assert day.quote("e5 rhine-main") == "140.98 140.25 141.70 140.98 bids-offers"


def test_an_adjustment_never_given_is_zero_with_a_warning_and_is_not_published(assess):
    day = assess("A diesel Neuss 130 100", inputs=ADJUSTMENTS)
    assert day["daily diesel west vdip"] == "130.00"
    assert "missing-input" in day.warnings("diesel west")
    published = {key.region: f.text for key, f in day.figures.items() if key.table == "freight-adjustment"}
    assert published == {"florsheim": "0.30", "raunheim": "0.30", "gustavsburg": "0.30", "hanau": "-0.25"}
    places = ("Düsseldorf", "Neuss", "Aschaffenburg")
    assert day.missing("freight-adjustment") == {f"freight-adjustment {place}" for place in places}


def test_the_2019_rules_adjust_nothing(assess, firm):
    day = assess(firm("diesel Hanau 130"), rules=OMR, inputs=ADJUSTMENTS)
    assert day.quote("diesel rhine-main") == "130.00 130.00 130.00 deals"
