import shlex

import pytest

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions import outbox
from omr_desk.desk.state.ledger import Ledger
from omr_desk.store.default import make_default
from omr_desk.store.entry import OutOfReachError


def with_password(address, password):
    return shlex.quote(address.url.replace("@", f":{password}@"))


def test_a_desk_moves_to_a_server_goes_on_there_and_comes_back(signed, deals, server):
    database = server.new_database()
    owner, desk = (
        with_password(server.instead(database, role), server.password) for role in ("owner", "desk")
    )
    verified = signed("verify").stdout
    said = [
        signed(f"copy {owner}"),
        signed(f"--store {desk} verify", 1),
        signed(f"--store {owner} grant desk"),
    ]
    assert said[0].stdout in verified and "omr-desk grant" in said[1].output
    assert signed(f"--store {desk} verify").stdout == verified
    deals("next.csv", "Alder 136.00", day="2026-03-03")
    for line in (
        "--user rep import next.csv",
        "--user rep submit --date 2026-03-03",
        "--user ed sign-off --date 2026-03-03 --accept-all Quiet",
        "backup -o backup.sqlite",
        "copy back.sqlite",
        "verify",
    ):
        said.append(signed(f"--store {desk} {line}"))
    assert "Signatures recalculated: 2" in said[-1].stdout
    for file in ("backup.sqlite", "back.sqlite"):
        assert signed(f"--store {file} verify").stdout == said[-1].stdout
    for line in (f"copy {owner}", f"--store {desk} copy desk.sqlite", f"--store {desk} --user admin init"):
        said.append(signed(line, 1))
        assert "already a store" in said[-1].output
    assert signed("verify").stdout == verified
    assert not any(server.password[-16:] in result.output for result in said)


def test_a_wrong_password_is_explained_and_not_repeated(run, server):
    wrong = with_password(server.new_store(), "hunter@two/three")
    said = run(f"--store {wrong} verify", 1).output
    assert "password authentication failed" in said
    assert not any(part in said for part in ("hunter", "two", "three"))


@pytest.mark.file_store
def test_commands_use_the_remembered_store_and_send_what_waits(run, room, server):
    run(f"--store {shlex.quote(str(room.path))} grant desk", 1)
    address = server.new_database()
    run(f"--store {shlex.quote(str(room.path))} copy {address}", PGPASSWORD=server.password)
    make_default(address)
    with Ledger(address) as ledger:
        outbox.keep(Desk(ledger, "reporter"), [room.report()], OutOfReachError())
    said = run("--user admin user list", OMR_DESK_STORE=None, PGPASSWORD=server.password)
    assert "now sent: 1" in said.output
    with Ledger(address) as ledger:
        assert [report.source for report in ledger.record(room.day).content.reports] == ["Alder"]
