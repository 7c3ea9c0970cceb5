import subprocess
import sys

import keyring
import pytest
from keyring.backends import fail

from omr_desk.market.errors import BadInputError
from omr_desk.transport.failures import TransportError
from omr_desk.transport.passwords import find_secret, keep_secret, password_for
from omr_desk.transport.server import Server, parse_server
from omr_desk.transport.tls import tls_context

PORTS = {"imaps": 993, "sftp": 22}
MAILBOX = Server("imaps", "desk@omr.example", "mail.example", 993, "/Deal lists")


@pytest.mark.parametrize(
    "text",
    [
        "imaps://desk@omr.example@Mail.example/Deal lists",
        " IMAPS://desk%40omr.example@mail.example:993/Deal%20lists",
    ],
)
def test_an_address_is_read_and_written(text):
    assert parse_server(text, PORTS) == MAILBOX == parse_server(str(MAILBOX), PORTS)


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"sftp://me:{password}@host.example/in"
            for password in ("hunter", "hunter/2", "1/hunter", "hunter#", "1?hunter")
        ),
        *(
            "ftp://hunter.example",
            "sftp://",
            "sftp://hunter:0",
            "sftp://hunter..example",
            "sftp://a/hunter%0A",
        ),
    ],
)
def test_a_bad_address_is_refused_and_not_repeated(text):
    with pytest.raises(BadInputError) as refusal:
        parse_server(text, PORTS)
    assert "hunter" not in str(refusal.value)


def test_the_environment_comes_before_the_keyring(monkeypatch):
    with pytest.raises(TransportError, match="in OMR_DESK_IMAP_PASSWORD"):
        password_for(MAILBOX)
    keep_secret(MAILBOX, "kept")
    assert (password_for(MAILBOX), find_secret(MAILBOX, "token")) == ("kept", None)
    monkeypatch.setenv("OMR_DESK_IMAP_PASSWORD", "general")
    assert password_for(MAILBOX) == "general"
    monkeypatch.setenv("OMR_DESK_IMAP_PASSWORD_DESK_OMR_EXAMPLE_MAIL_EXAMPLE", "own")
    assert password_for(MAILBOX) == "own"


def test_no_sftp_server_is_offered_anothers_password(monkeypatch):
    monkeypatch.setenv("OMR_DESK_SFTP_PASSWORD", "general")
    keep_secret(Server("sftp", "omr", "one.example", 22), "kept")
    assert find_secret(Server("sftp", "omr", "two.example", 22)) is None


def test_without_a_keyring_the_variable_is_named():
    keyring.set_keyring(fail.Keyring())
    assert find_secret(MAILBOX) is None
    with pytest.raises(TransportError, match=r"no keyring.*OMR_DESK_IMAP_TOKEN"):
        keep_secret(MAILBOX, "kept", "token")


def test_a_token_too_long_for_windows_is_not_blamed_on_a_missing_keyring(own_keyring, monkeypatch):
    def refuse(*_):
        error = OSError("The stub received bad data")
        error.winerror = 1783
        raise error

    monkeypatch.setattr(own_keyring, "set_password", refuse)
    with pytest.raises(TransportError, match=r"at most 1,280 characters.*OMR_DESK_IMAP_TOKEN"):
        keep_secret(MAILBOX, "t" * 2000, "token")


def test_a_private_authority_is_trusted_only_when_named(certificates, monkeypatch):
    with_it = len(tls_context().get_ca_certs())
    monkeypatch.setenv("OMR_DESK_CA_FILE", "")
    assert len(tls_context().get_ca_certs()) == with_it - 1
    monkeypatch.setenv("OMR_DESK_CA_FILE", str(certificates.key))
    with pytest.raises(TransportError, match="no readable PEM certificate"):
        tls_context()


def test_no_servers_library_is_loaded_before_it_is_used(pytestconfig):
    modules = (
        "ui.shell.desk_view",
        "ui.pages.inbox.taking",
        "demo.build",
        "cli.inbox",
        "cli.delivery",
        "cli.seal",
    )
    late = {"paramiko", "imap_tools", "keyring", "cryptography", "smtplib", "vobject"}
    code = (
        f"import sys, {', '.join(f'omr_desk.{name}' for name in modules)}; print(*{late} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=pytestconfig.rootpath).split() == []
