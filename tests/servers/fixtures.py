"""A plugin of tests/conftest.py, so that every test can ask for a server."""

import os
from contextlib import closing

import keyring
import pytest
from keyring.backend import KeyringBackend

from tests.servers import NSS_WRAPPER, needed
from tests.servers.certificates import Certificates


def pytest_addoption(parser):
    parser.addoption(
        "--require-servers", action="store_true", help="Fail, not skip, where Dovecot or OpenSSH is missing."
    )


class MemoryKeyring(KeyringBackend):
    priority = 1

    def __init__(self):
        self.kept = {}

    def get_password(self, service, username):
        return self.kept.get((service, username))

    def set_password(self, service, username, password):
        self.kept[service, username] = password


@pytest.fixture(autouse=True)
def own_keyring(monkeypatch, tmp_path):
    """No test sees the user's keyring, servers' passwords or keys."""
    prefixes = ("OMR_DESK_IMAP", "OMR_DESK_SMTP", "OMR_DESK_SFTP", "OMR_DESK_CA_FILE", "SSH_AUTH_SOCK")
    for name in [name for name in os.environ if name.startswith(prefixes)]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("PYTHON_KEYRING_BACKEND", "keyring.backends.fail.Keyring")  # for child processes
    monkeypatch.setenv("OMR_DESK_SEAL_KEY", str(tmp_path / "keys" / "seal"))
    keyring.set_keyring(ring := MemoryKeyring())
    return ring


@pytest.fixture(scope="session")
def issued(tmp_path_factory):
    return Certificates(tmp_path_factory.mktemp("certificates"))


@pytest.fixture
def certificates(issued, monkeypatch):
    """The desk trusts their authority."""
    monkeypatch.setenv("OMR_DESK_CA_FILE", str(issued.authority))
    return issued


@pytest.fixture
def dovecot(request, certificates, monkeypatch):
    """Running, with an empty mailbox whose password the desk has."""
    program = needed(request, "dovecot", "dovecot-imapd")
    from tests.servers.dovecot import Dovecot  # its imports are Unix's

    with closing(Dovecot(program, certificates)) as server:
        server.start()
        monkeypatch.setenv("OMR_DESK_IMAP_PASSWORD", server.password)
        yield server


@pytest.fixture
def smtp(certificates, monkeypatch):
    """Running, and the desk has its password."""
    from tests.servers.smtp import MailServer

    with closing(MailServer(certificates)) as server:
        server.start()
        monkeypatch.setenv("OMR_DESK_SMTP_PASSWORD", server.password)
        yield server


@pytest.fixture
def sftp(request, monkeypatch, tmp_path):
    """Running, and the desk has the key that it lets in, but does not know its host key."""
    programs = needed(request, "sshd", "openssh-server"), needed(request, "ssh-keygen", "openssh-client")
    needed(request, NSS_WRAPPER, "libnss-wrapper")
    from tests.servers.sftp import SftpServer  # its imports are Unix's

    with closing(SftpServer(*programs)) as server:
        server.start()
        monkeypatch.setenv("HOME", str(tmp_path))
        monkeypatch.setenv("OMR_DESK_SFTP_KEY", str(server.client_key))
        yield server
