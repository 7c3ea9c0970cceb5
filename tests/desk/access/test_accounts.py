import pytest
from argon2 import PasswordHasher

from omr_desk.desk.access import accounts
from omr_desk.desk.state.ledger import Ledger
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.rulebook import shipped_rulebook


@pytest.mark.parametrize(("name", "password"), [("reporter", "a wrong one"), ("nobody", "long enough")])
def test_a_wrong_name_and_a_wrong_password_get_one_answer(room, name, password):
    with pytest.raises(RefusedError, match=r"^Wrong name or password\.$"):
        accounts.log_in(room.ledger, name, password)


def test_passwords_are_argon2_and_never_in_the_journal(room):
    room.ledger.hasher = PasswordHasher()
    accounts.reset_password(room.admin, "REPORTER", "Grüße aus Köln")
    assert room.ledger.journal.credential(room.ledger.seen).startswith("$argon2id$")
    journal = "".join(entry.body for entry in room.ledger.journal.after(0))
    assert "argon2" not in journal and "Grüße" not in journal
    assert accounts.log_in(room.ledger, "Reporter", "Gru\u0308ße aus Ko\u0308ln").user == "reporter"
    with pytest.raises(RefusedError):
        accounts.log_in(room.ledger, "reporter", room.PASSWORD)


@pytest.mark.parametrize(
    ("name", "password", "roles"),
    [
        ("new", "short", ["editor"]),
        (" ", "long enough", ["editor"]),
        ("new", "long enough", []),
        ("EDITOR", "long enough", ["editor"]),
    ],
)
def test_a_bad_account_is_not_made(room, name, password, roles):
    with pytest.raises((BadInputError, RefusedError)):
        accounts.add_account(room.admin, name, password, roles)
    assert len(room.ledger.register.accounts) == 4


def test_the_last_administrator_stays(room):
    with pytest.raises(RefusedError, match="one administrator"):
        accounts.change_account(room.admin, "admin", ["editor"])
    assert room.ledger.register.accounts["admin"].roles == ("admin",)


def test_a_closed_account_cannot_log_in(room):
    accounts.change_account(room.admin, "deputy", ["editor"], active=False)
    with pytest.raises(RefusedError, match="closed"):
        accounts.log_in(room.ledger, "deputy", room.PASSWORD)


def test_a_store_made_for_an_upstream_desk_has_the_german_one_too(store):
    rulebook = shipped_rulebook("european-products-2012")
    with Ledger(store, create=True) as ledger:
        accounts.set_up(ledger, "admin", "long enough", rulebook=rulebook)
    with Ledger(store) as ledger:
        books = [ledger.at(desk).register.latest_rulebook().id for desk in ledger.journal.desks()]
        assert books == [rulebook.id, "omr-fuels-2021"]
        assert accounts.log_in(ledger.at(rulebook.settings.desk), "admin", "long enough").user == "admin"
