"""What only a store in PostgreSQL has: roles, logins, a clock, and desks that hang."""

import shutil
import subprocess
from contextlib import closing
from datetime import UTC, datetime, timedelta

import pytest

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import reports
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.sync import probe
from omr_desk.desk.upkeep.verify import verify
from omr_desk.store import events as e
from omr_desk.store.address import parse_address
from omr_desk.store.entry import NoStoreError, OutOfReachError, StoreError
from omr_desk.store.opening import open_shared, open_store
from omr_desk.store.schema import APPEND_ONLY, COLUMNS
from tests.benchmarks.shared_store import crowd

pytestmark = pytest.mark.shared_store


def test_the_desks_role_can_only_read_and_append(room, server):
    room.deal()
    room.sign()
    statements = ["DROP TRIGGER follow ON journal", "INSERT INTO journal_head VALUES (1, 'x')"]
    for table, column in {**{t: COLUMNS[t][0] for t in APPEND_ONLY}, "journal_head": "seq"}.items():
        statements += [f"{verb} {table}" for verb in ("DELETE FROM", "TRUNCATE", "DROP TABLE")]
        statements += [f"UPDATE {table} SET {column} = {column}", f"ALTER TABLE {table} DISABLE TRIGGER USER"]
    statements += ["DELETE FROM current_figures", "UPDATE omr_desk_format SET version = 9"]
    with server.connect(room.path) as desk:
        for statement in statements:
            with pytest.raises(Exception, match=r"permission denied|must be owner"):
                desk.execute(statement)
    assert verify(room.path)[1:4:2] == (1, [])


@pytest.mark.parametrize("change", [{"seq": 11}, {"previous": "0" * 64}])
def test_the_server_refuses_an_entry_that_does_not_follow_the_last(room, change):
    last = next(room.ledger.journal.newest_first())
    stray = last._replace(seq=10, previous=last.hash)._replace(**change)
    with pytest.raises(StoreError, match="does not follow"), room.ledger.database.transaction():
        room.ledger.database.insert("journal", [stray])
    assert room.deal().number == 1


@pytest.mark.parametrize(
    ("giver", "role", "refusal"),
    [
        ("owner", "owner", "could still change"),
        ("owner", "admin", "could still change"),
        ("owner", 'no "such" role', "no role called"),
        ("desk", "desk", "Only the role that made"),
    ],
)
def test_a_grant_that_would_protect_nothing_is_refused(store, server, giver, role, refusal):
    with (
        closing(open_shared(server.instead(store, giver))) as shared,
        pytest.raises(StoreError, match=refusal),
    ):
        shared.grant(role)


def test_what_is_no_store_is_refused_untouched(server):
    address = server.new_database()
    with pytest.raises(NoStoreError):
        open_store(address)
    with pytest.raises(StoreError, match="omr-desk grant"):
        open_store(server.instead(address, "desk"), create=True)
    with server.connect(address) as owner:
        owner.execute("CREATE TABLE recipes (name text)")
        with pytest.raises(StoreError, match="other tables"):
            open_store(address, create=True)
        assert owner.execute("SELECT to_regclass('journal')").fetchall() == [(None,)]
    with pytest.raises(StoreError, match="UTF8"):
        open_store(server.new_database("TEMPLATE template0 ENCODING LATIN1"), create=True)


def test_a_store_from_a_newer_version_is_refused(store, server):
    with server.connect(server.instead(store, "owner")) as owner:
        owner.execute("UPDATE omr_desk_format SET version = 99")
    with pytest.raises(StoreError, match="newer OMR Desk"):
        Ledger(store)


def test_the_password_may_come_from_pgpass_or_the_environment(store, server, tmp_path, monkeypatch):
    bare = parse_address(store.url)
    with pytest.raises(OutOfReachError, match="no password supplied"):
        probe(bare)
    (pgpass := tmp_path / "pgpass").write_text(f"*:{server.port}:*:desk:{server.password}\n", "utf-8")
    pgpass.chmod(0o600)
    with monkeypatch.context() as patch:
        patch.setenv("PGPASSFILE", str(pgpass))
        assert "The store answers" in probe(bare)
    for name, value in {
        "HOST": "127.0.0.1",
        "PORT": server.port,
        "USER": "desk",
        "PASSWORD": server.password,
    }.items():
        monkeypatch.setenv(f"PG{name}", str(value))
    assert "The store answers" in probe(parse_address("postgresql:///" + store.url.rpartition("/")[2]))


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the test's certificate")
def test_tls_options_work(store, server):
    def ask(options):
        return probe(parse_address(f"{store}?{options}").with_password(server.password))

    with pytest.raises(OutOfReachError, match="SSL was required"):
        ask("sslmode=require")
    for name in ("server", "stranger"):
        made = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1"
        files = f"-keyout {name}.key -out {name}.crt"
        subprocess.run(
            ["openssl", *f"{made} {files}".split()],
            cwd=server.folder / "data",
            check=True,
            capture_output=True,
        )
    server.own(server.folder / "data" / "server.key")
    server.stop()
    server.start("-c ssl=on")
    try:
        assert "over an encrypted" in ask(f"sslmode=verify-full&sslrootcert={server.folder}/data/server.crt")
        assert "not encrypted" in ask("sslmode=disable")
        with pytest.raises(OutOfReachError, match="certificate"):
            ask(f"sslmode=verify-full&sslrootcert={server.folder}/data/stranger.crt")
    finally:
        server.stop()


def test_times_are_the_servers_whatever_this_computer_says(room, monkeypatch):
    class Wrong(datetime):
        @classmethod
        def now(cls, tz=None):
            return datetime.now(tz) - timedelta(days=3)

    for module in ("market.clock", "store.postgres.connection", "store.postgres.shared"):
        monkeypatch.setattr(f"omr_desk.{module}.datetime", Wrong)
    with Ledger(room.path) as ledger:
        desk = Desk(ledger, "reporter")
        deal = reports.enter(desk, room.report(trade_date=ledger.today()))
        for moment in (deal.reported_at, ledger.journal.about(deal.id)[0].moment):
            assert abs(moment - datetime.now(UTC)) < timedelta(minutes=5)


def test_a_desk_that_hangs_loses_its_turn_and_its_half_action(room, monkeypatch):
    with Ledger(room.path, now=lambda: room.now) as hung:
        monkeypatch.setattr("omr_desk.store.postgres.shared.HANG_SECONDS", 0.3)
        with pytest.raises(OutOfReachError), hung.transaction():
            monkeypatch.setattr("omr_desk.store.postgres.shared.HANG_SECONDS", 20)
            reports.enter(Desk(hung, "reporter"), room.report("Hung"))
            assert hung.journal.has(e.ReportEntered, room.day)
            room.deal("Waiting")
        reports.enter(Desk(hung, "reporter"), room.report("Awake"))
        assert [(r.number, r.source) for r in hung.record(room.day).content.reports] == [
            (1, "Waiting"),
            (2, "Awake"),
        ]


def test_ten_processes_write_across_a_crash_of_the_server(room, server, tmp_path):
    outcome = crowd(server, room.path, room.day, tmp_path, processes=10, reports=200)
    assert (outcome.stored, outcome.lost, outcome.doubled, outcome.faults) == (200, 0, 0, [])
    assert outcome.delayed
