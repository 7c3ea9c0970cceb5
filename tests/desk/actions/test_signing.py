from datetime import date, time
from decimal import Decimal

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import inputs, markets, reports, rulings, signing, sources
from omr_desk.desk.actions.sending import releases
from omr_desk.desk.actions.setting_up import rulebooks
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.published.editions import edition
from omr_desk.market.companies import Company
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.figure import FigureKey
from omr_desk.market.inputs import MarketInput
from omr_desk.market.report import Flag
from omr_desk.market.rulebook import shipped_rulebook
from omr_desk.market.vocabulary import Market

MONDAY, TUESDAY = date(2026, 3, 2), date(2026, 3, 3)
NORTH = Market("diesel", "north")


def prices(vdip, low, high):
    return {"vdip": Decimal(vdip), "low": Decimal(low), "high": Decimal(high)}


def given(series, key, value, day=MONDAY):
    return MarketInput(day=day, series=series, key=key, value=Decimal(value))


def sign(room, desk, **options):
    return signing.sign_off(desk, room.day, room.PASSWORD, room.view().fingerprint, **options)


@pytest.fixture
def submitted(room):
    room.deals = room.market("135.00", "135.10", "135.20")
    signing.submit(room.reporter, MONDAY)
    return room


def test_the_refusal_lists_what_blocks_the_day(room):
    room.deal(flags=(Flag("unusual"),))
    with pytest.raises(RefusedError) as refusal:
        sign(room, room.editor)
    for blocker in ("not been submitted", "#1 Diesel North [unusual]", "Diesel North [thin]", "[no-figure]"):
        assert blocker in str(refusal.value)


def test_accepting_all_never_settles_a_deal_and_stores_nothing_when_refused(room):
    room.deal(flags=(Flag("unusual"),))
    signing.submit(room.reporter, MONDAY)
    seen = room.ledger.seen
    with pytest.raises(RefusedError, match=r"signed yet:\n  #1 Diesel North \[unusual\][^\n]*$"):
        sign(room, room.editor, accepting_all="Fine")
    assert room.ledger.journal.head()[0] == seen


def test_the_submitter_cannot_sign_even_with_both_roles(submitted):
    accounts.change_account(submitted.admin, "reporter", ["reporter", "editor"])
    with pytest.raises(RefusedError, match="another editor"):
        sign(submitted, submitted.reporter, accepting_all="Fine")


def test_signing_needs_the_password(submitted):
    with pytest.raises(RefusedError, match="password"):
        signing.sign_off(
            submitted.editor, MONDAY, "a guess", submitted.view().fingerprint, accepting_all="Fine"
        )


def test_figures_that_moved_after_they_were_shown_are_not_signed(submitted):
    shown = submitted.view().fingerprint
    rulings.rule(submitted.deputy, MONDAY, [submitted.deals[0].id], "exclude", "Not credible")
    with pytest.raises(signing.MovedError):
        signing.sign_off(submitted.editor, MONDAY, submitted.PASSWORD, shown, accepting_all="Fine")


@pytest.mark.parametrize(
    ("change", "state"),
    [
        (lambda r: r.deal("Dohle"), "draft"),
        (lambda r: reports.edit(r.editor, r.deals[0], volume=Decimal(90)), "draft"),
        (lambda r: reports.void(r.reporter, r.deals[:1], "Twice"), "draft"),
        (lambda r: inputs.set_inputs(r.reporter, [given("freight-adjustment", "Hanau", "0.2")]), "draft"),
        (lambda r: sources.merge_companies(r.editor, "Birke", "Alder", "One firm"), "draft"),
        (
            lambda r: markets.judge(r.reporter, MONDAY, NORTH, prices(135, 134, 136), "Quiet", "Barges"),
            "draft",
        ),
        (
            lambda r: markets.judge(r.editor, MONDAY, NORTH, prices(135, 134, 136), "Quiet", "Barges"),
            "submitted",
        ),
        (lambda r: rulings.rule(r.editor, MONDAY, [r.deals[0].id], "exclude", "Odd"), "submitted"),
        (
            lambda r: rulebooks.adopt_rulebook(r.editor, shipped_rulebook("omr-2019"), MONDAY, "Agreed"),
            "draft",
        ),
        (
            lambda r: rulebooks.adopt_rulebook(r.editor, shipped_rulebook("omr-2019"), TUESDAY, "Agreed"),
            "submitted",
        ),
        (lambda r: r.deal("Dohle", contract="term"), "submitted"),
        (lambda r: r.deal("Dohle", trade_date=TUESDAY), "submitted"),
        (lambda r: sources.set_company(r.reporter, Company("Uhu")), "submitted"),
        (lambda r: inputs.set_inputs(r.reporter, [given("eurusd", "", "1.1", TUESDAY)]), "submitted"),
    ],
)
def test_only_a_change_to_what_counts_returns_the_day_to_draft(submitted, change, state):
    change(submitted)
    assert submitted.view().state == state


def test_an_editor_takes_over_a_returned_submission_and_the_record_shows_it(submitted):
    reports.edit(submitted.editor, submitted.deals[0], price=Decimal("135.30"))
    signing.take_over(submitted.editor, MONDAY, "The reporter has left")
    sign(submitted, submitted.editor, accepting_all="Fine")
    entry = [e for e in submitted.ledger.journal.of_day(MONDAY, 999) if e.action == "day-submitted"][-1]
    assert (entry.account, entry.reason, entry.event().taken_over_from) == (
        "editor",
        "The reporter has left",
        "reporter",
    )


def test_a_day_that_was_sent_back_cannot_be_taken_over(submitted):
    signing.send_back(submitted.editor, MONDAY, "Ring Alder again")
    with pytest.raises(RefusedError):
        signing.take_over(submitted.editor, MONDAY, "Hurry")


def test_an_accepted_proposal_comes_back_when_its_figures_move(room):
    room.deal()
    markets.accept_all(room.editor, MONDAY, "Fine")
    assert room.view().open_items == []
    room.deal("Birke", "135.40")
    room.deal("Cedar", location="Leuna")  # had been marked not assessed, for want of a figure
    assert {(i.market.region, i.code) for i in room.view().open_items} == {
        ("north", "thin"),
        ("southeast", "thin"),
        ("southeast", "single-source"),
    }


def test_a_market_struck_out_on_purpose_stays_out_but_comes_up_again(room):
    room.deal()
    markets.leave_unassessed(room.editor, MONDAY, [NORTH], "The refinery is shut")
    room.deal("Birke", "135.40")
    assert room.price() is None
    assert "judgement" in [item.code for item in room.view().open_items if item.market == NORTH]


def test_a_reporters_judgement_is_a_proposal_and_an_editors_is_settled(room):
    for desk, still_open in ((room.reporter, ["judgement"]), (room.editor, [])):
        markets.judge(desk, MONDAY, NORTH, prices("135.00", "134.00", "136.01"), "Quiet", "Barges")
        assert [item.code for item in room.view().open_items if item.market == NORTH] == still_open
    assert room.price("mid") == "135.01"  # 135.005, half away from zero


@pytest.mark.parametrize(
    "values", [prices(137, 134, 136), prices(0, 0, 0), prices("135.001", 134, 136), {"vdip": Decimal(1)}]
)
def test_a_judgement_must_make_sense(room, values):
    with pytest.raises(BadInputError):
        markets.judge(room.editor, MONDAY, NORTH, values, "Quiet", "Barges")


def test_a_judged_consensus_stays_within_the_days_differentials(room):
    for source, differential in (("Alder", "6.50"), ("Birke", "7.00")):
        room.deal(source, None, "8", product="ron98", differential=Decimal(differential), retail_mix=True)
    national = Market("ron98", "germany")
    with pytest.raises(RefusedError, match="outside"):
        markets.judge(room.editor, MONDAY, national, {"consensus": Decimal("7.01")}, "Usual", "Calls")
    markets.judge(room.editor, MONDAY, national, {"consensus": Decimal("7.00")}, "Usual", "Calls")
    assert room.price("consensus", *national) == "7.00"


def test_a_signed_day_keeps_its_rates_companies_calendar_and_rulebook(submitted):
    submitted.sign()
    before = edition(submitted.ledger, MONDAY, None).figures
    sources.merge_companies(submitted.editor, "Birke", "Alder", "One firm")
    inputs.set_inputs(submitted.editor, [given("energy-tax", "diesel", "10", date(2026, 3, 1))])
    inputs.set_publication_day(submitted.editor, TUESDAY, False, "Strike")
    rulebooks.adopt_rulebook(submitted.editor, shipped_rulebook("omr-2019"), date(2026, 1, 1), "Agreed")
    assert edition(submitted.ledger, MONDAY, None).figures == before
    # (135.10 − 47.04) × 10 ÷ 0.845 − 3.56 = 1038.5702
    assert submitted.view().figures[FigureKey("per-tonne", *NORTH, "vdip")].text == "1038.57"
    assert verify(submitted.path).faults == []
    assert submitted.view(date(2026, 3, 4)).rulebook.id == "omr-2019"


def test_only_a_signed_day_is_history(submitted):
    submitted.set_clock(TUESDAY)
    submitted.market("136.00", "136.00", "136.00")
    assert submitted.price("change") is None
    assert any("averages: 2026-03-02" in item.message for item in submitted.view().open_items)
    submitted.sign(MONDAY)
    assert submitted.price("change") == "0.90"


def test_the_disclosure_is_written_from_the_record(room):
    *_, odd = room.market("135.00", "135.60", "135.30", "150.00")
    reports.edit(room.reporter, room.view().numbered(2).report, volume=Decimal(200))
    room.deal("Eibe", terms="delivered")
    rulings.rule(room.editor, MONDAY, [odd.id], "exclude", "Dohle could not confirm")
    room.sign()
    [told] = [d for d in edition(room.ledger, MONDAY, None).disclosures if d.market == NORTH]
    assert (told.basis, told.deals, told.volume, told.used) == ("deals", 3, 400, (3, 0, 0))
    assert [str(x) for x in told.prices] == ["135.00", "135.60", "135.38"]  # 54150 ÷ 400 = 135.375
    assert [str(x) for x in told.volumes] == ["100.00", "200.00", "133.33"]
    assert (told.not_counted, told.excluded) == (1, 1)


class TestPrisma:
    LOW = FigureKey("prisma-1", *NORTH, "low")

    @pytest.fixture
    def morning(self, room):
        room.set_clock(MONDAY, 11, 15)
        room.first = room.deal(flags=(Flag("unusual"),))
        return room

    def test_waits_for_its_cut_off_and_for_open_warnings(self, morning):
        with pytest.raises(RefusedError, match="until 11:15"):
            releases.release_prisma(morning.reporter, MONDAY, "prisma-1")
        morning.set_clock(MONDAY, 11, 16)
        with pytest.raises(RefusedError, match="#1 Diesel North"):
            releases.release_prisma(morning.reporter, MONDAY, "prisma-1")

    def test_once_released_only_an_editors_new_version_changes_it(self, morning):
        morning.set_clock(MONDAY, 11, 30)
        rulings.clear(morning.reporter, MONDAY, [morning.first.id], "Checked")
        releases.release_prisma(morning.reporter, MONDAY, "prisma-1")
        reports.edit(morning.reporter, morning.first, price=Decimal(134), flags=())
        morning.deal("Birke", "133.00", trade_time=time(9))  # received after the cut-off
        assert morning.view().figures[self.LOW].text == "135.00"
        with pytest.raises(RefusedError, match="editor"):
            releases.release_prisma(morning.reporter, MONDAY, "prisma-1", "Typo")
        assert releases.release_prisma(morning.editor, MONDAY, "prisma-1", "Typo") == 2
        assert morning.view().figures[self.LOW].text == "134.00"
        morning.sign()
        assert verify(morning.path).faults == []


def test_the_deal_list_is_sorted_so_that_its_order_tells_nothing(room):
    for source, price, volume in (
        ("Alder", "135.20", "30"),
        ("Birke", "135.00", "90"),
        ("Cedar", "135.00", "60"),
    ):
        room.deal(source, price, volume)
    room.sign()
    listed = edition(room.ledger, MONDAY, room.editor, with_deals=True).deals
    assert [(str(deal.price), deal.volume) for deal in listed] == [
        ("135.00", 60),
        ("135.00", 90),
        ("135.20", 30),
    ]


def test_only_a_draft_is_submitted_and_only_a_submitted_day_is_sent_back(submitted):
    with pytest.raises(RefusedError, match="already submitted, by reporter"):
        signing.submit(submitted.editor, MONDAY)
    with pytest.raises(RefusedError, match="can be taken over"):
        signing.take_over(submitted.editor, MONDAY, "Hurry")
    with pytest.raises(RefusedError, match="is not submitted"):
        signing.send_back(submitted.editor, TUESDAY, "Look again")
    with pytest.raises(RefusedError, match="has not begun, and has no reports"):
        signing.submit(submitted.reporter, TUESDAY)


def test_a_closed_day_is_neither_submitted_nor_signed(room):
    with pytest.raises(RefusedError, match="not a publication day"):
        signing.submit(room.reporter, date(2026, 3, 1))
    signing.submit(room.reporter, MONDAY)
    inputs.set_publication_day(room.editor, MONDAY, False, "A strike")
    with pytest.raises(RefusedError, match="not a publication day"):
        sign(room, room.editor, accepting_all="Fine")
