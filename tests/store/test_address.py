import sys
from pathlib import Path
from urllib.parse import quote

import pytest

from omr_desk.market.errors import BadInputError
from omr_desk.store.address import parse_store
from omr_desk.store.entry import StoreError
from omr_desk.store.opening import open_store


@pytest.mark.parametrize(
    ("text", "shown", "secrets"),
    [
        ("postgresql://desk@db/omr", "postgresql://desk@db/omr", {}),
        ("postgresql://db/omr?sslrootcert=/a@firm/ca", "postgresql://db/omr?sslrootcert=/a@firm/ca", {}),
        ("postgres://desk:s%40cret@db:5433/omr", "postgresql://desk@db:5433/omr", {"password": "s@cret"}),
        ("postgresql://desk:s@c/r:e?t#@db/omr", "postgresql://desk@db/omr", {"password": "s@c/r:e?t#"}),
        (
            "postgresql://a@firm:secret@[::1]:1,db/omr",
            "postgresql://a%40firm@[::1]:1,db/omr",
            {"password": "secret"},
        ),
        (
            "postgresql:///omr?password=s@cret&sslmode=require&sslpassword=key&user=a@firm",
            "postgresql:///omr?sslmode=require&user=a@firm",
            {"password": "s@cret", "sslpassword": "key"},
        ),
    ],
)
def test_an_address_keeps_its_secrets_apart(text, shown, secrets):
    address = parse_store(text)
    assert (str(address), address.secrets) == (shown, secrets)
    assert repr(address) == f"Address(url={shown!r})"


@pytest.mark.parametrize(
    "text",
    [
        "mysql://desk:secret@db/omr",
        "postgresql:/desk:secret@db/omr",
        "postgresql://desk:secret/omr",
        "postgresql://db/omr?password=a&secret",
        "postgresql://db/omr?pass%77ord=secret",
        "host=db password=secret",
        "postgresql://desk:2026?a=secret@db/omr",
        "postgresql://desk:p@ss?word=secret@db/omr?sslmode=require",
    ],
)
def test_a_mistyped_address_is_not_repeated(text):
    with pytest.raises(BadInputError, match="cannot be read") as refusal:
        parse_store(text)
    assert "secret" not in str(refusal.value)


def test_anything_else_is_a_file():
    assert parse_store("postgres/desk.sqlite") == Path("postgres/desk.sqlite")


def test_without_psycopg_the_message_names_the_extra(monkeypatch, tmp_path):
    monkeypatch.delitem(sys.modules, "omr_desk.store.postgres.shared", raising=False)
    monkeypatch.setitem(sys.modules, "psycopg", None)
    with pytest.raises(StoreError, match=r"omr-desk\[postgres\]"):
        open_store(parse_store(f"postgresql:///omr?host={quote(str(tmp_path))}"))
