import os
import re
from datetime import date, timedelta
from functools import partial

import pytest
from msgspec.structs import replace

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import corrections, reports, signing
from omr_desk.desk.actions.receiving import inbox
from omr_desk.desk.actions.setting_up import controls
from omr_desk.desk.actions.setting_up.desks import add_desk
from omr_desk.desk.upkeep.verify import verify
from omr_desk.desk.views.published.editions import edition
from omr_desk.market.companies import Company
from omr_desk.market.language import speaking
from omr_desk.market.rulebook import shipped_rulebook, shipped_rulebook_ids
from omr_desk.market.vocabulary import Market
from omr_desk.publish.export import write_report
from omr_desk.store import events as e
from omr_desk.store.entry import Entry
from tests.tampering import rechain, tamper, unguarded

TUESDAY = date(2026, 3, 3)

# Entries 1 to 9 set the desk and its accounts up; 10 to 12 are the three deals.


@pytest.fixture
def signed(request, room):
    room.server = room.ledger.is_shared and request.getfixturevalue("server")
    room.market("135.00", "135.10", "135.20")
    room.sign()
    return room


@pytest.mark.both_stores
def test_an_honest_store_verifies(signed):
    result = verify(signed.path)
    assert (result.faults, result.signatures) == ([], 1)
    assert result.final_hash == signed.view().signature.entry.hash


@pytest.mark.parametrize(
    ("script", "fault"),
    [
        (
            "UPDATE journal SET body = replace(body, '135.10', '135.11') WHERE seq >= 11",
            "entry 11 (report-entered) has been changed",
        ),
        (
            "UPDATE journal SET account = 'editor' WHERE seq = 12",
            "entry 12 (report-entered) has been changed",
        ),
        ("UPDATE journal SET body = 'x' WHERE seq = 2", "entry 2 (account-set) has been changed"),
        ("DELETE FROM journal WHERE seq = 11", "entry 11 has been removed"),
        ("DELETE FROM journal WHERE seq > 11", "entry 12 and any after it have been removed"),
        (
            "UPDATE journal SET seq = -seq WHERE seq IN (10, 12);"
            "UPDATE journal SET seq = 22 + seq WHERE seq < 0",
            "entry 10 (report-entered) has been reordered: it was entry 12",
        ),
        ("UPDATE credentials SET hash = 'x' WHERE seq = 5", "password that journal entry 5 set"),
        (
            "UPDATE figures SET value = '135.11' WHERE table_id = 'daily' AND field = 'vdip'",
            "figures lacks the signed row daily,diesel,north,vdip,135.10",
        ),
        ("UPDATE reports SET volume = '1' WHERE number = 2", "reports lacks the signed row 2"),
        ("DELETE FROM signed_days", "signed_days lacks"),
        (
            "INSERT INTO figures VALUES ('2026-03-02', 2, 'daily', 'e5', 'north', 'vdip', '1', '', 'inland')",
            "version 2, which was never signed",
        ),
    ],
)
def test_names_the_first_thing_that_was_touched(signed, script, fault):
    tamper(signed, script)
    assert fault in verify(signed.path).faults[0]


@pytest.mark.both_stores
def test_names_a_figure_that_its_evidence_does_not_give(signed):
    tamper(
        signed,
        "UPDATE journal SET body = replace(body, '135.20', '135.50') WHERE seq = 12;"
        "UPDATE reports SET price = '135.50' WHERE number = 3",
    )
    rechain(signed)
    assert (
        "daily,diesel,north,vdip was signed as 135.10 deals, but its evidence gives 135.20"
        in verify(signed.path).faults[0]
    )


@pytest.mark.parametrize("suffix", ["xlsx", "pdf", "json"])
def test_a_report_shows_a_chain_that_was_rewritten_whole(signed, tmp_path, suffix):
    report = tmp_path / f"prices.{suffix}"
    write_report(edition(signed.ledger, signed.day, None), report)
    assert verify(signed.path, [report]).faults == []
    tamper(signed, "UPDATE journal SET reason = 'Rewritten' WHERE seq = 10")
    rechain(signed)
    assert verify(signed.path).faults == []
    assert "lacks its signature" in verify(signed.path, [report]).faults[0]


def test_an_entry_that_is_whole_in_itself_must_follow_the_one_before(signed):
    with unguarded(signed) as db:
        entry = Entry(*db.execute("SELECT * FROM journal WHERE seq = 10").fetchone())._replace(reason="Later")
        db.execute("UPDATE journal SET reason = 'Later', hash = ? WHERE seq = 10", [entry.rightful_hash])
    assert verify(signed.path).faults == [
        "Journal entry 10 has been changed, or entry 11 does not belong after it."
    ]


def test_the_last_entry_must_be_the_one_that_the_desk_wrote(signed):
    tamper(signed, "UPDATE journal_head SET hash = 'x'")
    assert "is not the last one that the desk wrote" in verify(signed.path).faults[0]


def rewrite(room, script):
    tamper(room, script)
    rechain(room)
    return verify(room.path)


@pytest.mark.both_stores
def test_a_new_chain_with_a_reporter_as_submitter_and_signer_does_not_verify(signed):
    faults = rewrite(
        signed,
        "UPDATE journal SET account = 'reporter' WHERE action = 'day-signed';"
        "UPDATE signed_days SET signed_by = 'reporter'",
    ).faults
    place = f"Journal entry {signed.ledger.seen} (day-signed 2026-03-02): reporter"
    assert faults == [
        f"{place} did not have the role for it: editor.",
        f"{place} both submitted and signed the day.",
    ]


def write(desk, event, day=None):
    """Past every action's checks."""
    with desk.ledger.transaction():
        desk.write(event, day)


def by(account, action):
    return f"UPDATE journal SET account = '{account}' WHERE action = '{action}'"


def reworded(action, old, new):
    return f"UPDATE journal SET body = replace(body, '{old}', '{new}') WHERE action = '{action}'"


@pytest.mark.parametrize(
    ("script", "fault"),
    [
        (by("editor", "day-submitted"), "editor both submitted and signed"),
        (by("deputy", "day-submitted"), "reporter had not submitted"),
        (by("admin", "report-entered"), "admin did not have the role for it: reporter / editor"),
        (by("nobody", "report-entered"), "nobody did not have the role"),
        (by("reporter", "market-accepted"), "reporter did not have the role for it: editor"),
        ("UPDATE journal SET account = 'editor' WHERE seq = 8", "entry 8 (account-set): editor did not"),
        ("UPDATE journal SET account = 'editor' WHERE seq = 9", "entry 9 (password-set): editor did not"),
        (reworded("account-set", '["editor"]', '["editor"],"active":false'), "editor did not have the role"),
        (
            "UPDATE journal SET action = 'day-returned' WHERE action = 'day-submitted'",
            "without being submitted",
        ),
        (reworded("day-submitted", "{}", '{"taken_over_from":"deputy"}'), "reporter did not have the role"),
        (
            by("editor", "day-submitted")
            + ";"
            + reworded("day-submitted", "{}", '{"taken_over_from":"reporter"}'),
            "(day-submitted 2026-03-02): reporter had not submitted",
        ),
    ],
)
def test_roles_and_the_two_person_rule_are_checked_again(signed, script, fault):
    assert fault in rewrite(signed, script).faults[0]


def test_a_role_counts_as_it_stood_at_the_time(signed):
    accounts.change_account(signed.admin, "editor", ["reporter"], active=False)
    assert verify(signed.path).faults == []
    write(signed.editor, e.CalendarSet(date(2026, 3, 7), True))
    write(
        signed.editor, e.ReportEntered(signed.report(id="waited", trade_date=TUESDAY), delayed=True), TUESDAY
    )
    write(signed.editor, e.MarketAccepted(Market("diesel", "north"), "thin", "", ""), TUESDAY)
    assert [fault.split()[3] for fault in verify(signed.path).faults] == [
        "(calendar-set):",
        "(market-accepted",
    ]


def test_a_submission_serves_for_one_signature(signed):
    corrections.open_correction(signed.reporter, signed.day, "clerical", "A slip")
    signing.submit(signed.reporter, signed.day)
    signing.send_back(signed.editor, signed.day, "Look again")
    write(signed.editor, replace(signed.view().record.signatures[0].event, version=2), signed.day)
    assert "signed without being submitted" in verify(signed.path).faults[0]


@pytest.mark.parametrize(
    ("day", "event", "account", "fault"),
    [
        (TUESDAY, e.PricesLoaded(1, ()), "editor", "prices were loaded after the first signed day"),
        (None, e.ControlsSet(False), "editor", "editor did not have the role for it: administrator"),
        (TUESDAY, e.DayCountersigned(("Editor",), ()), "editor", "countersigned their own changes"),
        (None, e.CompanySet(Company("Alder"), ("Birke",)), "reporter", "did not have the role"),
    ],
)
def test_entries_that_no_action_would_have_written(signed, day, event, account, fault):
    controls.set_controls(signed.editor, True, "Audit")
    write(getattr(signed, account), event, day)
    assert fault in verify(signed.path).faults[0]


@pytest.mark.parametrize(
    ("breach", "fault"),
    [
        (lambda r: reports.enter(r.editor, r.report("Dohle")), "editor signed their own changes"),
        (lambda r: r.set_clock(r.MONDAY), "signed before it began"),
        (
            lambda r: accounts.reset_password(r.admin, "editor", r.PASSWORD),
            "a password that an administrator",
        ),
    ],
)
def test_strict_controls_are_checked_again(room, breach, fault):
    controls.set_controls(room.editor, True, "Audit")
    controls.set_controls(room.admin, False, "Hurry")
    room.set_clock(TUESDAY)
    room.market("135.00", "135.10", "135.20")
    breach(room)
    room.sign(TUESDAY)
    assert verify(room.path).faults == []
    (found,) = rewrite(room, reworded("controls-set", "false", "true")).faults
    assert fault in found


@pytest.mark.both_stores
def test_time_that_runs_backwards_is_reported_and_is_no_fault(signed):
    signed.now -= timedelta(seconds=60)
    signed.deal(trade_date=TUESDAY)
    assert not verify(signed.path).warnings
    signed.now -= timedelta(seconds=61)
    signed.deal(trade_date=TUESDAY)
    result = verify(signed.path)
    assert result.faults == []
    assert f"backwards at entry {signed.ledger.seen}, from 2026-03-02 11:59 to 2026-03-02 11:57" in str(
        result
    )


def test_a_long_list_of_breaches_is_cut_short(signed):
    with signed.ledger.transaction():
        for _ in range(12):
            signed.reporter.write(e.CalendarSet(TUESDAY, True))
    assert verify(signed.path).faults[10:] == ["and 2 more"]


@pytest.fixture
def two_days(signed):
    signed.set_clock(TUESDAY)
    signed.market("136.00", "136.10", "136.20")
    signed.sign()
    return signed


@pytest.mark.both_stores
def test_from_a_day_on_recalculates_only_later_days(two_days):
    tamper(
        two_days,
        reworded("report-entered", "135.20", "135.50") + ";" + reworded("report-entered", "136.2", "136.5"),
    )
    assert "entry 12 (report-entered) has been changed" in verify(two_days.path, first=TUESDAY).faults[0]
    rechain(two_days)
    assert {fault[:10] for fault in verify(two_days.path).faults} == {"2026-03-02", "2026-03-03"}
    result = verify(two_days.path, first=TUESDAY)
    assert {fault[:10] for fault in result.faults} == {"2026-03-03"}
    assert (result.signatures, result.notes) == (1, ["Signatures before 2026-03-03, not recalculated: 1."])


def test_the_published_figures_of_days_that_are_not_recalculated_are_still_checked(two_days):
    assert verify(two_days.path, first=date(2026, 4, 1)).faults == []
    tamper(two_days, "UPDATE figures SET value = '1' WHERE day = '2026-03-02' AND field = 'volume'")
    lacking, unsigned = verify(two_days.path, first=TUESDAY).faults
    assert "lacks the signed row daily,diesel,north,volume,300" in lacking
    assert "has a row that was not signed daily,diesel,north,volume,1" in unsigned


def test_progress_only_rises_and_ends_whole(two_days):
    told = []
    verify(two_days.path, progress=lambda done, total: told.append(done / total))
    assert told == sorted(told) and 0 < told[0] < told[1] == told[-1] == 1


@pytest.fixture
def workers(monkeypatch):
    """Spawned, as on Windows: the test's own threads and connections must not be forked."""
    monkeypatch.setattr("omr_desk.desk.upkeep.workers.WORTH_STARTING", 0)
    monkeypatch.setattr("omr_desk.desk.upkeep.workers._processors", lambda: 2)
    monkeypatch.setattr("omr_desk.desk.upkeep.workers._start_method", lambda: "spawn")


@pytest.mark.both_stores
def test_workers_find_the_faults_and_tell_them_in_the_users_language(two_days, workers, monkeypatch):
    tamper(two_days, reworded("report-entered", "136.2", "136.5"))
    rechain(two_days)
    monkeypatch.setattr("omr_desk.desk.upkeep.workers.recalculated_faults", None)  # not in this process
    with speaking("de"):
        assert "03.03.2026" in verify(two_days.path).faults[0]


def test_what_a_dead_worker_leaves_is_checked_all_the_same(two_days, workers, monkeypatch):
    tamper(two_days, reworded("report-entered", "136.2", "136.5"))
    rechain(two_days)
    monkeypatch.setattr("omr_desk.desk.upkeep.workers._begin", partial(os._exit, 1))
    assert "2026-03-03" in verify(two_days.path).faults[0]


@pytest.mark.parametrize("table", ["reports", "source_days"])
def test_a_fault_in_a_confidential_table_names_no_source(signed, table):
    tamper(signed, f"UPDATE {table} SET source = 'Uhu' WHERE source = 'Birke'")
    faults = verify(signed.path).faults
    assert len(faults) == 2 and not re.search("Birke|Uhu|135", " ".join(faults))
    assert faults[0].endswith("signed row 2" if table == "reports" else "signed row")


def test_one_desks_signature_does_not_excuse_anothers_rows(signed):
    add_desk(signed.admin, shipped_rulebook(shipped_rulebook_ids(upstream=True)[0]))
    desk = list(signed.ledger.register.desks)[1]
    tamper(
        signed, f"INSERT INTO figures VALUES ('2026-03-02', 1, 'daily', 'e5', '', 'mid', '1', '', '{desk}')"
    )
    assert "which was never signed" in verify(signed.path).faults[0]


def test_an_inbox_original_that_was_changed_is_named(room):
    inbox.record_arrival(room.reporter, "mail", "Deals", b"135.00", room.now, "folder", "mark")
    assert verify(room.path).faults == []
    tamper(room, "UPDATE originals SET data = 'MTQwLjAw'")
    assert verify(room.path).faults[0].startswith(f"Inbox item {room.ledger.seen}: ")
