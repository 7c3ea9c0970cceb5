import json
from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.actions import corrections, inputs, reports, rulings, sources
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.journal.journal_text import report_history
from omr_desk.desk.views.published.editions import edition
from omr_desk.desk.views.track_record import track_records
from omr_desk.market.clock import at
from omr_desk.market.companies import Company
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.figure import Explanation, Figure, FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.publish.export import write_report
from omr_desk.publish.tables import report_tables

MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY = (date(2026, 3, n) for n in range(2, 7))
VDIP = FigureKey("daily", "diesel", "north", "vdip")


def published(room, day=MONDAY, key=VDIP, version=None):
    return {f.key: f.text for f in edition(room.ledger, day, None, version=version).figures}[key]


@pytest.fixture
def signed(room):
    """vDIP 100.00 on 1,000 m³. Low and high rest on other deals, so the middle one moves only the vDIP."""
    room.low = room.deal("Alder", "90.00", "100")
    room.middle = room.deal("Birke", "100.00", "800")
    room.deal("Cedar", "110.00", "100")
    room.sign()
    room.set_clock(TUESDAY)
    return room


def source_says(room, report, price, spoke_at=None):
    corrections.open_correction(room.reporter, MONDAY, "source", "They rang", report.source, spoke_at)
    reports.edit(room.reporter, report, price=Decimal(price))
    return corrections.verdict(room.view(MONDAY)).calls_for


@pytest.mark.parametrize(
    ("deal", "price", "vdip", "low", "calls_for"),
    [
        ("middle", "101.2375", "100.99", "90.00", "record"),  # 0.8 × 1.2375 = 0.99
        ("middle", "101.25", "101.00", "90.00", "correction"),
        ("middle", "98.7625", "99.01", "90.00", "record"),
        ("middle", "98.75", "99.00", "90.00", "correction"),
        ("low", "90.01", "100.00", "90.01", "correction"),
    ],
)
def test_materiality(signed, deal, price, vdip, low, calls_for):
    assert source_says(signed, getattr(signed, deal), price) == calls_for
    assert (signed.price(day=MONDAY), signed.price("low", day=MONDAY)) == (vdip, low)


def test_an_immaterial_change_is_recorded_and_cannot_be_signed(signed):
    source_says(signed, signed.middle, "100.50")
    with pytest.raises(RefusedError, match="without a correction"):
        signed.sign(MONDAY)
    corrections.record_only(signed.editor, MONDAY, "Under 1%")
    assert (signed.view(MONDAY).state, signed.price(day=MONDAY), published(signed)) == (
        "signed",
        "100.00",
        "100.00",
    )
    assert "price 100.00 → 100.50" in report_history(signed.editor, signed.middle.id)[-2].detail
    assert track_records(signed.editor, TUESDAY)["birke"].errors == 1
    assert verify(signed.path).faults == []


def test_a_material_change_cannot_be_merely_recorded(signed):
    source_says(signed, signed.low, "90.01")
    with pytest.raises(RefusedError, match=r"low changes from 90\.00 to 90\.01"):
        corrections.record_only(signed.editor, MONDAY, "Only a cent")


@pytest.mark.parametrize(("spoke", "calls_for"), [(TUESDAY, "correction"), (WEDNESDAY, "decision")])
def test_after_one_business_day_the_editor_decides(signed, spoke, calls_for):
    signed.set_clock(THURSDAY)
    assert source_says(signed, signed.low, "90.01", at(spoke, time(16))) == calls_for


def test_a_weekend_is_no_business_day(room):
    room.set_clock(FRIDAY)
    [report] = room.market("135.00")
    room.sign()
    room.set_clock(date(2026, 3, 9))
    corrections.open_correction(room.reporter, FRIDAY, "source", "They rang", "alder")
    reports.edit(room.reporter, report, price=Decimal(136))
    assert corrections.verdict(room.view(FRIDAY)).calls_for == "correction"


def test_a_late_correction_needs_the_editors_reason(signed):
    signed.set_clock(THURSDAY)
    source_says(signed, signed.low, "90.01")
    with pytest.raises(BadInputError, match="reason"):
        signed.sign(MONDAY)
    signed.sign(MONDAY, "Contracts settle on the low")
    assert published(signed, key=VDIP._replace(field="low")) == "90.01"


def test_new_information_is_refused(signed):
    with pytest.raises(RefusedError, match="New information"):
        corrections.open_correction(signed.editor, MONDAY, "new-information", "Heard of another deal")
    corrections.open_correction(signed.editor, MONDAY, "source", "They rang", "Birke")
    with pytest.raises(RefusedError, match="new information"):
        signed.deal("Birke", trade_date=MONDAY)
    with pytest.raises(RefusedError, match="own reports"):
        reports.edit(signed.reporter, signed.low, price=Decimal(91))


def test_the_old_version_stands_until_the_new_is_signed_and_stays_beside_it(signed):
    source_says(signed, signed.middle, "105.00")
    assert published(signed) == "100.00"
    signed.sign(MONDAY)
    assert (published(signed, version=1), published(signed)) == ("100.00", "104.00")
    sql = "SELECT version, value FROM {} WHERE table_id = 'daily' AND field = 'vdip'"
    assert signed.ledger.database.query(sql.format("figures")) == [(1, "100.00"), (2, "104.00")]
    assert signed.ledger.database.query(sql.format("current_figures")) == [(2, "104.00")]
    assert verify(signed.path).faults == []


def test_a_dropped_correction_leaves_nothing_behind(signed):
    source_says(signed, signed.middle, "105.00")
    corrections.drop_correction(signed.reporter, MONDAY, "They rang again")
    corrections.open_correction(signed.reporter, MONDAY, "clerical", "Another look")
    assert corrections.changes(signed.view(MONDAY)) == []
    assert track_records(signed.editor, TUESDAY)["birke"].errors == 0


def test_a_corrected_input_reaches_later_days_once_it_is_signed(room):
    def adjustment(value):
        return [MarketInput(day=MONDAY, series="freight-adjustment", key="Hanau", value=Decimal(value))]

    inputs.set_inputs(room.reporter, adjustment("2.00"))
    room.deal(location="Hanau")
    room.sign()
    corrections.open_correction(room.reporter, MONDAY, "clerical", "It was 0.20")
    inputs.set_inputs(room.reporter, adjustment("0.20"))
    assert room.view(TUESDAY).evidence.adjustment("Hanau") == Decimal("2.00")
    room.sign()
    assert published(room, key=VDIP._replace(region="rhine-main")) == "134.80"
    assert room.view(TUESDAY).evidence.adjustment("Hanau") == Decimal("0.20")
    assert verify(room.path).faults == []


def test_the_notice_restates_averages_names_what_was_built_on_it_and_goes_out_once(room):
    [north] = room.market("100.00")
    room.market("120.00", location="Leuna")
    room.sign()
    for day in (TUESDAY, WEDNESDAY):  # North has no deals, and follows an unchanged Southeast
        room.set_clock(day)
        room.market("120.00", location="Leuna")
        room.sign()
    corrections.open_correction(room.reporter, MONDAY, "clerical", "Alder said 103")
    reports.edit(room.reporter, north, price=Decimal(103))
    room.sign(MONDAY)
    [notice] = edition(room.ledger, MONDAY, None).notices
    assert (MONDAY, VDIP, Decimal(100), Decimal(103)) in notice.changes
    mtd = VDIP._replace(table="average-mtd")
    assert [(c.day, str(c.old), str(c.new)) for c in notice.restated if c.key == mtd] == [
        (TUESDAY, "100.00", "101.50"),
        (WEDNESDAY, "100.00", "101.00"),
    ]
    assert [day for day, key in notice.built_on if key == VDIP] == [TUESDAY, WEDNESDAY]
    assert published(room, TUESDAY) == "100.00"
    for day, notices in ((THURSDAY, (notice,)), (FRIDAY, ())):
        room.set_clock(day)
        room.market("120.00", location="Leuna")
        room.sign()
        assert edition(room.ledger, day, None).notices == notices
    assert published(room, THURSDAY, mtd) == "100.75"  # (103 + 100 + 100 + 100) ÷ 4
    assert verify(room.path).faults == []


def test_a_change_that_was_only_recorded_is_not_published_by_the_next_correction(signed):
    signed.set_clock(THURSDAY)
    source_says(signed, signed.middle, "105.00")
    rulings.rule(signed.editor, MONDAY, [signed.middle.id], "include", "A large deal, as before")
    corrections.record_only(signed.editor, MONDAY, "Too late")
    corrections.open_correction(signed.reporter, MONDAY, "clerical", "Alder said 90.10")
    reports.edit(signed.reporter, signed.low, price=Decimal("90.10"))
    signed.sign(MONDAY)
    assert published(signed) == "100.01"


def test_an_admitted_deal_survives_its_own_correction(room):
    late = room.deal(trade_time=time(17, 5))
    rulings.admit(room.editor, MONDAY, [late.id], "Their clock is fast")
    room.sign()
    corrections.open_correction(room.reporter, MONDAY, "clerical", "Typo")
    reports.edit(room.reporter, late, price=Decimal("135.10"))
    assert room.open_codes(late) == ["escalated"]
    room.sign()
    assert published(room) == "135.10"


def test_a_corrected_side_of_a_two_sided_deal_is_settled_before_its_effect_is_judged(room):
    other, _ = room.market("135.00", "135.00")
    sold, bought = (
        room.deal(name, "135.90", "200", seller="Uhu", buyer="Tanne") for name in ("Uhu", "Tanne")
    )
    room.sign()
    source_says(room, sold, "135.80")
    with pytest.raises(RefusedError, match="counterparty-mismatch"):
        corrections.record_only(room.editor, MONDAY, "Small")
    with pytest.raises(RefusedError, match="no bearing on #1"):
        rulings.rule(room.editor, MONDAY, [other.id], "exclude", "While we are at it")
    rulings.rule(room.editor, MONDAY, [bought.id], "exclude", "Tanne agrees with 135.80")
    room.sign()
    assert [published(room, key=VDIP._replace(field=name)) for name in ("high", "volume")] == [
        "135.80",
        "400",
    ]


def test_a_correction_still_knows_the_groups_of_firms_that_had_not_traded(room):
    for name in ("Uhu", "Tanne"):
        sources.set_company(room.reporter, Company(name, "Wald"))
    room.deal()
    room.sign()
    corrections.open_correction(room.reporter, MONDAY, "clerical", "One was overlooked")
    assert room.open_codes(room.deal("Uhu", seller="Uhu", buyer="Tanne")) == ["related-parties"]


@pytest.mark.parametrize(("cause", "north"), [("clerical", "100.00"), ("calculation", "104.00")])
def test_only_a_calculation_error_rebuilds_a_day_on_corrected_history(room, cause, north):
    [wrong] = room.market("100.00")
    room.market("120.00", location="Leuna")
    room.sign()
    room.set_clock(TUESDAY)
    room.market("120.00", location="Leuna")
    [heating_oil] = room.market("98.00", product="heating-oil")
    room.sign()
    for day, why, report, price in ((MONDAY, "clerical", wrong, 104), (TUESDAY, cause, heating_oil, 99)):
        corrections.open_correction(room.reporter, day, why, "Wrong")
        reports.edit(room.reporter, report, price=Decimal(price))
        room.sign(day)
    assert published(room, TUESDAY) == north
    # Either way its average holds the corrected Monday.
    assert (
        published(room, TUESDAY, VDIP._replace(table="average-mtd"))
        == {"100.00": "102.00", "104.00": "104.00"}[north]
    )
    assert verify(room.path).faults == []


def test_an_average_that_a_closed_day_leaves_unpublished_can_be_added(room):
    room.set_clock(THURSDAY)
    room.deal()
    room.sign()
    assert "2026-03-05 now ends a period" in inputs.set_publication_day(room.editor, FRIDAY, False, "Strike")
    corrections.open_correction(room.reporter, THURSDAY, "calculation", "The week ended early")
    room.sign()
    assert published(room, THURSDAY, VDIP._replace(table="average-week")) == "135.00"


def test_a_notice_marks_a_calculated_price(room, tmp_path):
    room.market("100.00")
    room.market("120.00", location="Leuna")
    room.sign()
    room.set_clock(TUESDAY)
    [wrong] = room.market("120.00", location="Leuna")
    room.sign()
    corrections.open_correction(room.reporter, TUESDAY, "clerical", "Alder said 126")
    reports.edit(room.reporter, wrong, price=Decimal(126))  # up 5%, and North with it
    room.sign()
    corrected = edition(room.ledger, TUESDAY, None)
    [table] = [table for table in report_tables(corrected) if table.name == "Corrections"]
    rows = [list(row[4:]) for row in table.rows]
    assert ["Diesel North vDIP, calculated", 100, 105] in rows and ["Diesel Southeast vDIP", 120, 126] in rows
    write_report(corrected, tmp_path / "day.json")
    changes = json.loads((tmp_path / "day.json").read_text("utf-8"))["notices"][0]["changes"]
    assert {c["region"] for c in changes if c.get("basis") == "calculated"} == {"north"}


def test_only_a_signed_day_is_corrected_and_once_at_a_time(signed):
    with pytest.raises(RefusedError, match="nothing to correct"):
        corrections.open_correction(signed.reporter, TUESDAY, "clerical", "A slip")
    with pytest.raises(RefusedError, match="No correction"):
        corrections.drop_correction(signed.editor, MONDAY, "None")
    corrections.open_correction(signed.editor, MONDAY, "clerical", "A slip")
    with pytest.raises(RefusedError, match="already open"):
        corrections.open_correction(signed.reporter, MONDAY, "clerical", "Another")
    with pytest.raises(RefusedError, match="Only an editor may drop someone else's"):
        corrections.drop_correction(signed.reporter, MONDAY, "Not needed")


@pytest.mark.parametrize(
    ("source", "spoke_at", "why"),
    [
        ("Uhu", None, "Name a source that reported"),
        ("Alder", at(TUESDAY, time(12, 1)), "between its report and now"),
        ("Alder", at(date(2026, 3, 1), time(23, 59)), "between its report and now"),
    ],
)
def test_a_source_corrects_only_what_it_reported_and_only_afterwards(signed, source, spoke_at, why):
    with pytest.raises(BadInputError, match=why):
        corrections.open_correction(signed.reporter, MONDAY, "source", "They rang", source, spoke_at)
    corrections.open_correction(signed.reporter, MONDAY, "source", "They rang", "alder", at(MONDAY, time(12)))


def test_a_price_that_falls_away_is_material(signed):
    deal = signed.deal("Dohle", product="heating-oil")
    signed.sign()
    corrections.open_correction(signed.reporter, TUESDAY, "source", "No such deal", "Dohle")
    reports.void(signed.reporter, [deal], "No such deal")
    verdict = corrections.verdict(signed.view())
    assert verdict.calls_for == "correction" and verdict.why.endswith("falls away.")


def test_a_corrected_day_still_carries_the_notices_that_it_first_went_out_with(signed):
    source_says(signed, signed.low, "80.00")
    signed.sign(MONDAY)
    deal = signed.deal("Alder", "100.00")
    signed.sign()
    corrections.open_correction(signed.reporter, TUESDAY, "clerical", "A slip")
    reports.edit(signed.reporter, deal, price=Decimal("101.00"))
    signed.sign()
    assert [notice.day for notice in edition(signed.ledger, TUESDAY, None).notices] == [TUESDAY, MONDAY]


def test_a_price_that_appears_is_material(signed):
    deal = signed.deal("Dohle", product="heating-oil", contract="term")
    signed.sign()
    corrections.open_correction(signed.reporter, TUESDAY, "source", "It was spot", "Dohle")
    reports.edit(signed.reporter, deal, contract="spot")
    verdict = corrections.verdict(signed.view())
    assert verdict.calls_for == "correction" and verdict.why.endswith("appears.")


def test_a_notice_passes_over_loaded_days_and_names_no_average_as_built_on(signed):
    signed.deal("Alder", "100.00")
    signed.sign()
    signed.set_clock(WEDNESDAY)
    importing.load_prices(
        signed.editor, [Figure(WEDNESDAY, *VDIP, Decimal(100), "", Explanation())], "old.csv"
    )
    source_says(signed, signed.middle, "110.00")
    built_on = signed.sign(MONDAY, "Late, but large").event().notice.built_on
    assert (TUESDAY, VDIP._replace(field="change")) in built_on
    assert not [key for _, key in built_on if key.table.startswith("average-")]


def test_averages_that_an_earlier_correction_restated_call_for_no_second_one(signed):
    signed.deal("Alder", "100.00")
    signed.sign()
    source_says(signed, signed.middle, "110.00")
    signed.sign(MONDAY)
    corrections.open_correction(signed.reporter, TUESDAY, "clerical", "Another look")
    assert corrections.verdict(signed.view()) == (
        "record",
        "Only averages differ, which an earlier correction restated.",
    )
