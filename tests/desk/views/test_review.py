from datetime import date, time

import pytest
from openpyxl import load_workbook

from omr_desk.assess.cases import swings
from omr_desk.desk.actions import complaints, rulings, sources
from omr_desk.desk.views import review
from omr_desk.desk.views.companies import near_misses
from omr_desk.desk.views.journal.audit import write_audit
from omr_desk.desk.views.review import SECONDARY_TESTS
from omr_desk.desk.views.track_record import track_records
from omr_desk.market.companies import Company
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.report import Flag
from omr_desk.market.vocabulary import Market

DOUBT = (Flag("unusual"),)


def test_the_queue_is_ordered_by_effect_on_the_price(room):
    room.market("135.00", "135.00", "135.00")
    small = room.deal("Dohle", "135.20", flags=DOUBT)  # the high falls by nothing without it
    large = room.deal("Eibe", "136.00", flags=DOUBT)  # the high falls by 0.80
    alone = room.deal("Fichte", location="Leuna", flags=DOUBT)
    queue = review.queue(room.view())
    assert [(case.reports, case.effect and str(case.effect)) for case in queue[:3]] == [
        ((alone,), None),
        ((large,), "0.80"),
        ((small,), "0.01"),  # vDIP 135.24 against 135.25
    ]
    assert queue[-1].subject == "routine"


def test_without_a_deal_means_without_both_sides_reports(room):
    room.market("135.00", "135.00")
    told = [room.deal(source, "136.00", "200", buyer="Uhu", seller="Tanne") for source in ("Uhu", "Tanne")]
    expected = [("vDIP", "135.50", "135.00"), ("Low", "135.00", "135.00"), ("High", "136.00", "135.00")]
    for _ in ("counting", "excluded"):
        assert review.sides_of(room.view(), told[0]) == tuple(told)
        assert [tuple(map(str, swing)) for swing in swings(room.view().assessment, told[:1])] == expected
        rulings.rule(room.editor, room.day, [report.id for report in told], "exclude", "Not at arm's length")


def test_linkage_tells_the_nearest_deals_and_counts_the_rest(room):
    report = room.deal(buyer="Uhu", seller="Alder")
    room.deal(price="135.10", buyer="Alder", seller="Uhu", trade_time=time(15))
    room.deal("Birke", seller="Uhu", trade_time=time(10, 1))
    room.deal("Birke", buyer="Birke", seller="Cedar")
    for hour in (14, 13, 12, 11, 16):
        room.deal("Alder", trade_time=time(hour))
    head, *deals, rest = review.evidence_for(room.editor, room.view(), report)["linkage"]
    assert head == "Other deals today between these parties: 1. With either of them: 6."
    assert [line.split()[0] for line in deals] == ["#2", "#3", "#8", "#7", "#6"]
    assert rest.startswith("and 2 more")


def test_the_evidence_for_all_seven_tests(room):
    *_, excluded = room.market("135.00", "135.00", "135.00", volume="30")
    room.deal("Cedar", "135.10", trade_time=time(17, 5))
    rulings.rule(room.editor, room.day, [excluded.id], "exclude", "Not credible")
    room.sign()
    room.set_clock(date(2026, 3, 3), 16, 30)
    pair = {"buyer": "Cedar", "seller": "Alder"}
    report = room.deal(
        "Cedar", "135.00", flags=(Flag("credit", "Paid in advance"),), contact="Intern", **pair
    )
    room.deal("Alder", "135.30", **pair)
    room.deal("Alder", "135.00", buyer="Alder", seller="Cedar", trade_time=time(14))
    sources.set_contact(room.reporter, "cedar", "intern", "trader", authorised=False)
    query = sources.put_query(room.editor, "Cedar", "Why so low?", room.day, report.id)
    room.set_clock(room.day, 16, 42)
    sources.answer_query(room.editor, query, "Cash price")
    evidence = {
        test: "\n".join(lines)
        for test, lines in review.evidence_for(room.editor, room.view(), report).items()
    }
    assert list(evidence) == list(SECONDARY_TESTS)
    assert "between these parties: 2" in evidence["linkage"]
    assert "price DIFFERS: 135.00 against 135.30\nvolume: both 100 m³" in evidence["disagreement"]
    assert "#3 14:00, Diesel Hamburg, 100 m³ at 135.00, Cedar → Alder" in evidence["wash-trade"]
    assert evidence["non-market"] == "Credit: Paid in advance"
    assert "Answered after 12 min: Cash price" in evidence["explanation"]
    assert (
        "Reports in the last year: 2; signed days: 1; error rate 50.0%; on time 50.0%; "
        "median time to answer 12 min" in evidence["track-record"]
    )
    assert "NOT authorised" in evidence["track-record"]
    assert "90 min before the 18:00 deadline" in evidence["deadline"]


def test_merged_companies_are_one_source_with_one_record(room):
    room.deal("Müller GmbH")
    room.deal("Mueller", "135.10")
    assert near_misses(["Müller GmbH", "Mueller", "Mispel"]) == [("Mueller", "Müller GmbH")]
    assert room.price("sources") == "2"
    room.sign()
    sources.merge_companies(room.editor, "Mueller", "Müller GmbH", "One firm")
    room.set_clock(date(2026, 3, 3))
    room.deal("Müller GmbH")
    room.deal("MUELLER", "135.10")
    assert (room.price("sources"), room.price("sources", day=room.MONDAY)) == ("1", "2")
    assert track_records(room.editor, room.day)["müller gmbh"].reports == 2


def test_an_alias_cannot_stand_for_two_companies(room):
    sources.set_company(room.reporter, Company("Alder", aliases=("AM",)))
    with pytest.raises(BadInputError, match="both Amsel and Alder"):
        sources.set_company(room.reporter, Company("Amsel", aliases=("am",)))


def test_a_complaint_goes_to_someone_with_no_part_in_the_price(room):
    room.deal()
    room.sign()
    number = complaints.log_complaint(room.reporter, room.day, Market("diesel", "north"), "Uhu", "Too high")
    with pytest.raises(RefusedError, match="investigator"):
        complaints.close_complaint(room.editor, number, "Unfounded")
    with pytest.raises(RefusedError, match="had a part"):
        complaints.assign_complaint(room.editor, number, "Editor")
    complaints.assign_complaint(room.editor, number, "deputy")
    complaints.close_complaint(room.deputy, number, "Unfounded")
    assert room.ledger.register.complaints[number].outcome.reason == "Unfounded"


def test_the_audit_workbook_holds_the_whole_record_as_text(room, tmp_path):
    kept, dropped = room.deal(note="=wie gestern\x07", flags=DOUBT), room.deal("Birke", "135.50")
    rulings.clear(room.reporter, room.day, [kept.id], "Rang back")
    rulings.rule(room.editor, room.day, [dropped.id], "exclude", "No invoice")
    signature = room.sign()
    write_audit(room.editor, room.day, tmp_path / "audit.xlsx")
    sheets = {
        sheet.title: [cell for line in sheet.iter_rows() for cell in line]
        for sheet in load_workbook(tmp_path / "audit.xlsx")
    }
    text = {name: "|".join(str(cell.value) for cell in cells) for name, cells in sheets.items()}
    assert all("confidential" in words.lower() for words in text.values())
    assert all(cell.data_type != "f" for cells in sheets.values() for cell in cells)
    for name, words in {
        "Signatures": signature.hash,
        "Reports": "=wie gestern",
        "Warnings": "Rang back",
        "Rulings": "#2 excluded|No invoice",
        "Judgements": "Diesel West: not assessed|Looks right",
        "Inputs": "Energy tax, Diesel",
        "Figures": "Diesel North vDIP|135.0|Thin trading",
    }.items():
        assert words in text[name]
