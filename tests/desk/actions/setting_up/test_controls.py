"""Strict controls, and what the record shows without them."""

from datetime import date
from decimal import Decimal

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import cases, corrections, inputs, markets, reports, rulings, signing, sources
from omr_desk.desk.actions.receiving import importing
from omr_desk.desk.actions.setting_up import controls
from omr_desk.desk.files.file_set import Files
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.journal.audit import audit_tables
from omr_desk.desk.views.published.editions import edition
from omr_desk.market.companies import Company
from omr_desk.market.errors import RefusedError
from omr_desk.market.figure import Explanation, Figure
from omr_desk.market.inputs import MarketInput
from omr_desk.market.vocabulary import Market
from omr_desk.publish.document import CONTROLS_OFF, report_document
from omr_desk.publish.json_file import report_json

MONDAY, TUESDAY, WEDNESDAY = (date(2026, 3, n) for n in (2, 3, 4))
NORTH = Market("diesel", "north")
JUDGED = {"vdip": Decimal(135), "low": Decimal(134), "high": Decimal(136)}


@pytest.fixture
def strict(room):
    controls.set_controls(room.editor, True, "The auditor asked")
    return room


def sheet(room, name):
    return next(table.rows for table in audit_tables(room.editor, room.view()) if table.name == name)


def take_the_day_alone(room):
    deals = room.market("135.00", "135.10", "135.20")
    signing.submit(room.reporter, MONDAY)
    rulings.rule(room.editor, MONDAY, [deal.id for deal in deals], "exclude", "Not credible")
    reports.save(room.editor, [room.report(source, "140.00") for source in ("Dohle", "Eibe", "Fichte")])
    signing.take_over(room.editor, MONDAY, "The reporter has left")


@pytest.mark.both_stores
def test_under_basic_controls_the_record_shows_an_editor_who_published_alone(room):
    take_the_day_alone(room)
    room.sign()
    assert room.ledger.database.query("SELECT submitted_by, signed_by FROM signed_days") == [
        ("editor", "editor")
    ]
    assert sheet(room, "Signatures")[0][2:4] == ("editor, who took it over from reporter", "editor")
    part = [(row[1], row[5]) for row in sheet(room, "Signer's part")]
    late = "By the signer, after submission"
    assert part[:7] == [
        *[(late, "Report ruled on")] * 3,
        *[(late, "Report entered")] * 3,
        ("Take-over", "Day submitted"),
    ]
    assert verify(room.path).faults == []


@pytest.mark.both_stores
def test_under_strict_controls_an_editor_cannot_publish_alone(strict):
    take_the_day_alone(strict)
    with pytest.raises(RefusedError, match=r"must countersign what editor keyed.*Changes: 3"):
        strict.sign()
    with pytest.raises(RefusedError, match="no change by another editor"):
        controls.countersign(strict.editor, MONDAY)
    assert len(controls.countersign(strict.reporter, MONDAY)) == 3
    strict.sign()
    assert strict.price() == "140.00"
    kinds = [row[1] for row in sheet(strict, "Signer's part")]
    assert kinds.count("By the signer, after submission; countersigned by reporter") == 3
    assert "Countersignature" in kinds
    assert verify(strict.path).faults == []


def keyed(room, series, key, value):
    inputs.set_inputs(room.editor, [MarketInput(day=MONDAY, series=series, key=key, value=Decimal(value))])


def mend(room):
    slipped = room.deal("Dohle", "153.10")
    cases.apply_mends(room.editor, cases.mends_for(room.view(), [slipped]))


@pytest.mark.parametrize(
    ("change", "count"),
    [
        (lambda r: reports.enter(r.editor, r.report("Dohle")), 1),
        (lambda r: reports.edit(r.editor, r.deals[0], volume=Decimal(90)), 1),
        (lambda r: reports.void(r.editor, r.deals[:2], "Twice"), 2),
        (lambda r: markets.judge(r.editor, MONDAY, NORTH, JUDGED, "Quiet", "Barges"), 1),
        (lambda r: markets.leave_unassessed(r.editor, MONDAY, [NORTH], "Too thin"), 1),
        (lambda r: keyed(r, "eurusd", "", "1.1"), 1),
        (lambda r: keyed(r, "freight-adjustment", "Hanau", "0.2"), 1),
        (lambda r: keyed(r, "energy-tax", "diesel", "47"), 1),
        (lambda r: rulings.rule(r.editor, MONDAY, [r.deals[0].id], "exclude", "Odd"), 0),
        (mend, 0),
        (lambda r: markets.accept_all(r.editor, MONDAY, "Quiet"), 0),
        (lambda r: (reports.enter(r.editor, r.report("Dohle")), reports.undo(r.editor)), 0),
        (lambda r: (reports.edit(r.editor, r.deals[0], volume=Decimal(90)), reports.undo(r.editor)), 0),
        (lambda r: (reports.void(r.editor, r.deals[:1], "Twice"), reports.undo(r.editor)), 0),
        (lambda r: reports.enter(r.deputy, r.report("Dohle")), 0),
    ],
)
def test_what_needs_a_countersignature(strict, change, count):
    strict.deals = strict.market("135.00", "135.10", "135.20", "135.10", "135.00", "135.20")
    change(strict)
    if count:
        with pytest.raises(RefusedError, match=f"Changes: {count}"):
            strict.sign()
        controls.countersign(strict.deputy, MONDAY)
    strict.sign()
    assert verify(strict.path).faults == []


def test_a_countersignature_covers_only_what_was_there_and_was_shown(strict):
    first = reports.enter(strict.editor, strict.report())
    shown = controls.to_countersign(strict.reporter, strict.view())
    reports.edit(strict.editor, first, price=Decimal("135.50"))
    with pytest.raises(RefusedError, match="no longer those that were shown"):
        controls.countersign(strict.reporter, MONDAY, shown)
    with pytest.raises(RefusedError, match="someone else must"):
        controls.countersign(strict.editor, MONDAY, shown)
    controls.countersign(strict.reporter, MONDAY)
    reports.undo(strict.editor)
    with pytest.raises(RefusedError, match="Changes: 1"):
        strict.sign()


def test_a_standing_input_is_countersigned_once(strict):
    keyed(strict, "freight-adjustment", "Hanau", "0.2")
    controls.countersign(strict.reporter, MONDAY)
    strict.sign()
    strict.set_clock(TUESDAY)
    strict.sign()
    assert verify(strict.path)[1:4:2] == (2, [])


def test_a_correction_needs_its_own_countersignature_and_a_dropped_one_leaves_none(strict):
    deal, *_ = strict.market("135.00", "135.10", "135.20")
    strict.sign()
    corrections.open_correction(strict.editor, MONDAY, "clerical", "Misheard")
    reports.edit(strict.editor, deal, price=Decimal("134.00"))
    corrections.drop_correction(strict.editor, MONDAY, "It was right")
    corrections.open_correction(strict.editor, MONDAY, "clerical", "Misheard after all")
    reports.edit(strict.editor, deal, price=Decimal("134.70"))
    with pytest.raises(RefusedError, match="Changes: 1"):
        strict.sign()


def loaded(day):
    return [Figure(day, "daily", "diesel", "north", "vdip", Decimal(210), "", Explanation())]


@pytest.mark.both_stores
def test_prices_are_loaded_only_before_the_first_signed_day(strict):
    for day in (MONDAY, WEDNESDAY):
        strict.set_clock(day)
        strict.market("135.10", "135.20", "135.30")
        strict.sign()
    with pytest.raises(
        RefusedError, match=r"before the first signed one, 2026-03-02\. The file has 2026-03-03"
    ):
        importing.load_prices(strict.editor, [*loaded(date(2026, 2, 27)), *loaded(TUESDAY)], "old.csv")
    assert list(strict.ledger.tables.versions()) == [MONDAY, WEDNESDAY]
    assert importing.load_prices(strict.editor, loaded(date(2026, 2, 27)), "old.csv") == 1
    controls.set_controls(strict.admin, False, "A gap to fill")
    assert importing.load_prices(strict.editor, loaded(TUESDAY), "old.csv") == 1
    assert verify(strict.path)[1:4:2] == (2, [])  # a loaded day is no signature


@pytest.mark.both_stores
def test_a_day_is_not_signed_before_it_begins(strict):
    march = date(2027, 3, 2)
    strict.market("135.00", "135.10", "135.20", trade_date=march)
    with pytest.raises(RefusedError, match="The day has not begun"):
        strict.sign(march)
    strict.set_clock(march, 0, 0)
    strict.sign()


def test_switching_off_is_an_administrators_and_later_reports_say_so(strict):
    def says_so():
        strict.sign()
        made = edition(strict.ledger, strict.day, None)
        assert (CONTROLS_OFF in report_json(made)) == (CONTROLS_OFF in report_document(made).front.alerts)
        strict.set_clock(strict.ledger.register.calendar.following(strict.day))
        return CONTROLS_OFF in report_json(made)

    assert not says_so()
    with pytest.raises(RefusedError, match="Only an administrator"):
        controls.set_controls(strict.editor, False, "In the way")
    controls.set_controls(strict.admin, False, "In the way")
    assert says_so()
    strict.deal()
    controls.set_controls(strict.editor, True, "Back again")
    assert says_so()  # some of its work was done without them
    assert not says_so()


def test_keeping_basic_controls_ends_the_offer_and_marks_no_report(room):
    assert [controls.is_offered(d) for d in (room.reporter, room.editor, room.admin)] == [False, True, True]
    assert controls.set_controls(room.editor, False, "A desk of two")
    assert not controls.is_offered(room.editor) and not controls.set_controls(room.editor, False, "Again")
    room.sign()
    assert not edition(room.ledger, MONDAY, None).controls_off


@pytest.mark.both_stores
def test_a_password_that_was_reset_must_be_changed_before_the_account_acts(strict):
    accounts.add_account(strict.admin, "novice", "a first password", ["reporter"])
    reports.enter(accounts.log_in(strict.ledger, "novice", "a first password"), strict.report())
    accounts.reset_password(strict.admin, "reporter", "known to the admin")
    with pytest.raises(RefusedError, match="Choose your own first"):
        strict.deal("Birke")
    with pytest.raises(RefusedError, match="another password"):
        accounts.change_password(strict.reporter, "known to the admin", "known to the admin")
    accounts.change_password(strict.reporter, "known to the admin", "known to nobody")
    strict.deal("Birke")


def test_the_audit_workbook_has_the_days_new_accounts_and_resets(room):
    room.set_clock(TUESDAY)
    accounts.add_account(room.admin, "novice", room.PASSWORD, ["editor"])
    accounts.reset_password(room.admin, "reporter", room.PASSWORD)
    accounts.change_account(room.admin, "deputy", ["reporter"])
    room.sign()  # under basic controls a reset stops nobody
    room.set_clock(WEDNESDAY)
    accounts.reset_password(room.admin, "novice", room.PASSWORD)
    room.day = TUESDAY
    assert [row[2:5] for row in sheet(room, "Accounts")] == [
        ("admin", "New account", "novice: editor"),
        ("admin", "Password reset", "reporter"),
        ("admin", "Account changed", "deputy: reporter"),
    ]


@pytest.mark.parametrize(
    "name", ["\u0435ditor", "edit\u03bfr", "EDlTOR", "adrnin", "edit0r", "editor\u3164", "ｅditor"]
)
def test_a_name_that_only_looks_like_another_is_refused(room, name):
    with pytest.raises(RefusedError, match=r"looks like the account|already an account"):
        accounts.add_account(room.admin, name, room.PASSWORD, ["editor"])


def test_names_that_differ_are_welcome(room):
    for name in ("editor2", "editors", "Müller", "Muller", "Mueller", "Иван", "Jan", "Jana"):
        accounts.add_account(room.admin, name, room.PASSWORD, ["reporter"])
    assert len(room.ledger.register.accounts) == 12


@pytest.mark.both_stores
@pytest.mark.parametrize("is_signed", [False, True])
def test_a_reporter_cannot_merge_companies(room, is_signed):
    room.market("135.00", "135.10", "135.20")
    if is_signed:
        room.sign()
    merging = [Company("Uhu"), Company("Alder", aliases=("birke",))]
    with pytest.raises(RefusedError, match="Alder and birke are on record as two companies"):
        importing.import_files(room.reporter, Files(companies=merging))
    with pytest.raises(RefusedError, match="only an editor may merge"):
        sources.set_company(room.reporter, Company("Holding", aliases=("Alder", "Birke")))
    assert list(room.ledger.register.companies) == []
    spellings = [Company("Alder GmbH", aliases=("Alder",)), Company("Birke", aliases=("Birke AG",))]
    assert importing.import_files(room.reporter, Files(companies=spellings)).companies == 2
    importing.import_files(room.editor, Files(companies=[Company("Birke", aliases=("Cedar",))]))
    assert room.ledger.register.companies.name("Cedar") == "Birke"
