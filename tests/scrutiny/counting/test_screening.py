from datetime import date

import pytest

from omr_desk.market.calendar import Calendar
from omr_desk.market.companies import Companies, Company


def codes(tape):
    return {int(row): [reason.code for reason in reasons] for row, reasons in tape.reasons.items()}


@pytest.mark.parametrize(
    ("code", "header", "counts", "fails"),
    [
        ("late", "time", "17:00:59", "17:01"),
        ("late", "reported_at", "18:00:59", "18:01"),
        ("loading-window", "loading_to", "28", "29"),
        ("loading-window", "loading_from", "28", "29"),
        ("not-fca", "terms", "fca", "delivered"),
        ("not-spot", "contract", "spot", "term"),
        ("not-spot", "contract", "spot", "formula"),
        ("not-spot", "contract", "spot", "exclusive"),
        ("related-parties", "buyer seller", "Ash Beech", "Ash ASH"),
        ("off-spec", "off_spec", "no", "yes"),
        ("not-retail-mix", "product retail_mix", "e10 yes", "e10 no"),
        ("not-retail-mix", "product retail_mix", "e5 no", "ron98 no"),
    ],
)
def test_the_second_report_does_not_count(tape, code, header, counts, fails):
    day = tape(f"{header}\n{counts}\n{fails}")
    assert codes(day) == {2: [code]}
    assert [report.number for report in day.counted] == [1]


@pytest.mark.parametrize(
    ("code", "header", "counts", "fails"),
    [
        ("outside-regions", "location", "Hamburg", "Magdeburg"),
        ("combined-load", "retail_mix", "no", "yes"),
        ("loading-window", "loading_to", "21", "22"),
        ("late", "reported_at", "17:00", "17:01"),
    ],
)
def test_the_rules_of_2019(tape, code, header, counts, fails):
    assert codes(tape(f"{header}\n{counts}\n{fails}", rulebook="omr-2019")) == {2: [code]}


def test_fridays_closed_earlier_in_2019(tape):
    table = "reported_at\n16:30\n16:31"
    assert codes(tape(table, rulebook="omr-2019", day=date(2026, 3, 6))) == {2: ["late"]}
    assert codes(tape(table, rulebook="omr-2019", day=date(2026, 3, 5))) == {}


@pytest.mark.parametrize("day", [date(2026, 3, 7), date(2026, 4, 3)], ids=["Saturday", "Good Friday"])
def test_a_closed_day_counts_once_an_editor_opens_it(tape, day):
    assert codes(tape("price\n100", day=day)) == {1: ["closed-day"]}
    assert codes(tape("price\n100", day=day, calendar=Calendar({day: True}))) == {}


def test_firms_of_one_group_are_related(tape):
    register = Companies([Company("Ash", "Wood"), Company("Beech", "Wood", ("B",)), Company("Crow", "Birds")])
    table = """
        buyer seller
        Ash   Crow
        Ash   B
        -     -
    """
    assert codes(tape(table, companies=register)) == {2: ["related-parties"]}


def test_an_editor_admits_a_late_report_and_excludes_another(tape):
    day = tape("time\n17:30\n17:30\n10:00", admitted=frozenset("1"), excluded={"3": "Not firm"})
    assert codes(day) == {2: ["late"], 3: ["excluded"]}
    assert day.reasons["3"][0].message == "Excluded by an editor: Not firm"


def test_a_report_after_sign_off_is_late(tape):
    assert codes(tape("price\n100\n100", after_sign_off=frozenset("2"))) == {2: ["late"]}


def test_every_reason_is_given(tape):
    assert codes(tape("time terms\n17:30 delivered")) == {1: ["late", "not-fca"]}
