"""What holds for a store of either kind."""

import hashlib
import json
from contextlib import closing
from datetime import date, timedelta

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import reports, signing
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.errors import RefusedError
from omr_desk.store import events as e
from omr_desk.store import side_tables
from omr_desk.store.entry import Entry, StoreError
from omr_desk.store.opening import copy_store, open_store
from omr_desk.store.schema import APPEND_ONLY, COLUMNS

pytestmark = pytest.mark.both_stores

AWKWARD = "a\0b \ufdd00 \ufdd0 ' \" \\u0000 %s ? $1 \n\r\t ü 😀 \uffff"


@pytest.fixture
def other(room):
    """The reporter at a second computer."""
    with Ledger(room.path, now=lambda: room.now) as ledger:
        yield Desk(ledger, "reporter")


def rows_of(store):
    with closing(open_store(store)) as database:
        return {name: sorted(database.query(f"SELECT * FROM {name}"), key=repr) for name in COLUMNS}


def test_the_record_is_append_only_even_for_its_owner(request, room):
    room.deal()
    room.sign()
    with room.ledger.transaction():
        side_tables.keep_original(room.ledger.database, b"A mail")
        side_tables.note_seen(room.ledger.database, "A folder", "A file")
        room.ledger.database.insert("deliveries", [[1] * len(COLUMNS["deliveries"])])
    owners = (
        request.getfixturevalue("server").instead(room.path, "owner") if room.ledger.is_shared else room.path
    )
    with closing(open_store(owners)) as database:
        for table in set(APPEND_ONLY) - {"restatements"}:
            first = COLUMNS[table][0]
            for statement in (f"DELETE FROM {table}", f"UPDATE {table} SET {first} = {first}"):
                with pytest.raises(Exception, match=f"{table} is append-only"):
                    database.query(statement)


def test_an_analyst_can_query_exact_figures_and_reports(room):
    room.deal(price="135.10")
    room.deal("Birke", contract="term", off_spec=True)
    room.sign()
    query = room.ledger.database.query
    figures = query(
        "SELECT day, value, basis FROM current_figures WHERE table_id = 'daily' AND field = 'vdip'"
    )
    assert figures == [("2026-03-02", "135.10", "thin")]
    assert query("SELECT source, price, differential, off_spec FROM reports ORDER BY number") == [
        ("Alder", "135.10", None, 0),
        ("Birke", "135.00", None, 1),
    ]


def test_awkward_text_comes_back_as_it_went_in(room, other, tmp_path):
    room.deal(AWKWARD, note=AWKWARD)
    reports.void(room.reporter, [room.deal()], AWKWARD)
    with room.ledger.transaction():
        room.reporter.write(e.QueryPut("Alder", "Why?", report_id=AWKWARD))
    room.sign()
    assert other.ledger.database.query("SELECT source, note FROM reports") == [(AWKWARD, AWKWARD)]
    assert [entry.reason for entry in other.ledger.journal.of_action(e.ReportVoided)] == [AWKWARD]
    assert [entry.subject for entry in other.ledger.journal.about(AWKWARD)] == [AWKWARD]
    assert verify(room.path).faults == []
    room.ledger.database.back_up(tmp_path / "copy.sqlite")
    assert rows_of(tmp_path / "copy.sqlite") == rows_of(room.path)


def test_names_come_in_one_order_whatever_the_locale(room):
    for source in ("Ärmel", "alder", "Zeder"):
        room.deal(source, buyer="Birke")
    room.sign()
    assert room.ledger.tables.party_names() == ["Birke", "Zeder", "alder", "Ärmel"]
    assert [row[0] for row in room.ledger.tables.reporters(room.day, 1)] == ["Zeder", "alder", "Ärmel"]


def test_a_backup_of_a_store_in_use_is_whole_and_replaces_nothing(room, other, tmp_path):
    room.deal()
    signature, steps = room.sign(), []

    def progress(done, total):
        steps.append((done, total))
        reports.keep_late(other, room.report())

    room.ledger.database.back_up(tmp_path / "copy.sqlite", progress)
    assert verify(tmp_path / "copy.sqlite")[2:4] == (signature.hash, [])
    assert steps[-1][0] == steps[-1][1] > 0
    with pytest.raises(StoreError, match="already exists"):
        room.ledger.database.back_up(tmp_path / "copy.sqlite")


def test_a_copy_to_postgres_is_whole_or_nothing_and_replaces_nothing(room, server):
    room.market("135.00", "135.10", "135.20")
    room.sign()
    target = server.new_database()

    def interrupt(done, total):
        if done > total / 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        copy_store(room.ledger.database, target, interrupt)
    assert not any(rows_of(target).values())
    copy_store(room.ledger.database, target)
    assert verify(target) == verify(room.path)
    with pytest.raises(StoreError, match="already a store"):
        copy_store(room.ledger.database, target)
    assert rows_of(target) == rows_of(room.path)


def test_more_rows_than_one_batch_keep_the_chain(room):
    reports.save(room.reporter, [room.report(f"Firm {n}") for n in range(1100)])
    steps = []
    assert verify(room.path, progress=lambda *step: steps.append(step))[::3] == (9 + 1100, [])
    assert len(steps) > 2 and steps == sorted(steps) and steps[-1][0] == steps[-1][1]


def test_a_sign_off_that_races_a_new_deal_is_refused(room, other):
    room.market("135.00", "135.10", "135.20")
    signing.submit(room.reporter, room.day)
    shown = room.view().fingerprint
    reports.enter(other, room.report("Dohle", "135.30"))
    with pytest.raises(signing.MovedError):
        signing.sign_off(room.editor, room.day, room.PASSWORD, shown, accepting_all="Fine")
    assert (room.view().state, room.price()) == ("draft", "135.15")


def test_the_second_edit_of_one_deal_is_refused(room, other):
    deal = room.deal()
    reports.edit(other, deal, note="Theirs")
    with pytest.raises(RefusedError):
        reports.edit(room.reporter, deal, note="Ours")
    assert room.view().held(deal.id).report.note == "Theirs"


def test_a_failed_action_is_taken_back_at_every_desk(room):
    inland, tuesday = room.ledger, room.day + timedelta(1)
    room.deal()
    signing.submit(room.reporter, room.day)
    early, before = inland.at("early"), inland.seen
    with pytest.raises(RefusedError), inland.transaction():
        accounts.add_account(room.admin, "visitor", room.PASSWORD, ["editor"])
        room.deal("Birke", "136.00")
        early.append(e.DaySubmitted(), tuesday, "reporter")
        inland.at("late")
        inland.at("late").append(e.DaySubmitted(), tuesday, "reporter")
        assert [d.submitted_days for d in (inland, early, inland.at("late"))] == [set(), {tuesday}, {tuesday}]
        assert "visitor" in early.register.accounts and early.record(tuesday).state == "submitted"
        raise RefusedError("No")
    for ledger, submitted in ((inland, {room.day}), (early, set()), (inland.at("late"), set())):
        assert (ledger.seen, ledger.submitted_days, ledger.record(tuesday).state) == (
            before,
            submitted,
            "draft",
        )
        assert "visitor" not in ledger.register.accounts
    assert (room.view().state, room.price()) == ("submitted", "135.00")
    assert room.deal().number == 2


def test_every_desk_of_a_ledger_keeps_up_and_hears_of_it(room, other):
    upstream, day = room.ledger.at("upstream"), date(2026, 3, 3)
    assert upstream.record(day).state == "draft"
    with other.ledger.transaction():
        other.ledger.at("upstream").append(e.DaySubmitted(), day, "reporter")
    with room.ledger.transaction():
        assert (upstream.record(day).state, room.ledger.record(day).state) == ("submitted", "draft")
    assert [upstream.catch_up(), upstream.catch_up()] == [True, False]


def test_forgetting_drops_what_was_made_and_keeps_what_happened(room):
    room.deal()
    upstream = room.ledger.at("upstream")
    made = room.view().assessment, upstream.cached("text", object, shared=True)
    room.ledger.forget()
    assert room.view().assessment is not made[0]
    assert upstream.cached("text", object, shared=True) is not made[1]
    assert room.price() == "135.00"


@pytest.mark.parametrize("body", ['{"a":"ü€\\n\x7f\ud800 \U0001f600"}', b"bytes", None, 1.5])
def test_the_hash_is_that_of_the_entry_as_a_json_array(body):
    fields = [7, "2026-03-02T11:00:00+00:00", "Jürgen", "call-noted", "", "", body, 'a "b"', "0" * 64]
    text = json.dumps(fields, separators=(",", ":"), default=repr)
    assert Entry(*fields, "").rightful_hash == hashlib.sha256(text.encode()).hexdigest()
