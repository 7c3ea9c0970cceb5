from datetime import timedelta

import pytest

from omr_desk.desk.access import accounts
from omr_desk.desk.actions import signing
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.upkeep.verify import verify
from omr_desk.market.errors import RefusedError


def attempt(room, name="editor", password="a guess"):
    """On a connection of its own, as a new process would. Returns the refusal."""
    with Ledger(room.path, now=lambda: room.now) as ledger:
        try:
            accounts.log_in(ledger, name, password)
        except RefusedError as error:
            return str(error)
    return ""


def journalled(room):
    entries = room.ledger.journal.after(0)
    return [(e.action, e.event().name) for e in entries if e.action.startswith("login-")]


@pytest.mark.parametrize("name", ["editor", "nobody"])
def test_the_wait_starts_after_five_grows_and_is_capped(room, name):
    for _ in range(5):
        assert attempt(room, name) == "Wrong name or password."
    for seconds in (5, 10, 20, 40, 80, 160, 300, 300):
        assert attempt(room, name, room.PASSWORD) == f"Too many wrong passwords. Try again in {seconds} s."
        room.now += timedelta(seconds=seconds - 1)
        assert "in 1 s" in attempt(room, name)
        room.now += timedelta(seconds=1)
        assert attempt(room, name) == "Wrong name or password."
    assert len(journalled(room)) == 13
    assert attempt(room, "reporter", room.PASSWORD) == ""
    assert verify(room.path).faults == []


def test_the_right_password_ends_the_count_and_an_ordinary_login_writes_nothing(room):
    for _ in range(2):
        assert [attempt(room, "EDITOR ") for _ in range(4)] == ["Wrong name or password."] * 4
        assert attempt(room, password=room.PASSWORD) == attempt(room, password=room.PASSWORD) == ""
    assert journalled(room) == ([("login-failed", "editor")] * 4 + [("login-recovered", "editor")]) * 2


def test_a_password_typed_as_the_name_is_not_stored(room):
    attempt(room, "my secret words")
    assert journalled(room) == [("login-failed", "")]
    assert "secret" not in str(list(room.ledger.journal.after(0)))


@pytest.mark.parametrize("way_out", ["reset", "a day later", "the clock was far ahead"])
def test_nobody_stays_locked_out(room, way_out):
    for _ in range(5):
        attempt(room)
    if way_out == "reset":
        accounts.reset_password(room.admin, "editor", room.PASSWORD)
    else:
        room.now += timedelta(days=1 if way_out == "a day later" else -400)
    assert [attempt(room), attempt(room, password=room.PASSWORD)] == ["Wrong name or password.", ""]


@pytest.mark.parametrize(
    "act",
    [
        lambda room, word: signing.sign_off(
            room.editor, room.day, word, room.view().fingerprint, "", "Quiet"
        ),
        lambda room, word: accounts.change_password(room.editor, word, "another one"),
    ],
)
def test_an_actions_rollback_does_not_erase_the_record(room, act):
    signing.submit(room.reporter, room.day)
    for _ in range(5):
        with pytest.raises(RefusedError, match="not the password of editor"):
            act(room, "a guess")
    with pytest.raises(RefusedError, match="Try again in 5 s"):
        act(room, room.PASSWORD)
    assert "Try again in 5 s" in attempt(room)
    room.now += timedelta(seconds=5)
    act(room, room.PASSWORD)
    assert journalled(room) == [("login-failed", "editor")] * 5 + [("login-recovered", "editor")]


@pytest.mark.file_store
def test_a_read_only_store_says_both_things_still_slows_and_lets_the_right_person_in(room):
    attempt(room)
    room.ledger.database.query("PRAGMA query_only = ON")
    for _ in range(4):
        with pytest.raises(RefusedError, match=r"Wrong name or password\..*read-only"):
            accounts.log_in(room.ledger, "editor", "a guess")
    with pytest.raises(RefusedError, match="Try again"):
        accounts.log_in(room.ledger, "editor", room.PASSWORD)
    room.now += timedelta(seconds=5)
    assert accounts.log_in(room.ledger, "editor", room.PASSWORD).user == "editor"


def test_a_failed_login_leaves_a_blank_store_blank(tmp_path):
    with Ledger(tmp_path / "new.sqlite", create=True) as ledger:
        with pytest.raises(RefusedError, match="Wrong name"):
            accounts.log_in(ledger, "admin", "long enough")
        assert accounts.set_up(ledger, "admin", "long enough").user == "admin"
