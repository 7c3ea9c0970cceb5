"""Against aiosmtpd and OpenSSH."""

from datetime import UTC, datetime
from pathlib import Path

import pytest

from omr_desk.transport.failures import TransportError
from omr_desk.transport.server import parse_server
from omr_desk.transport.sftp import put_files
from omr_desk.transport.smtp import Letter, send_mail
from omr_desk.transport.targets import SMTP_PORTS, parse_host_key, sftp_server
from tests.servers.smtp import attachments

FILES = {"a.csv.sig": b"seal", "a.csv": b"one\n.\r\n\xfc"}
LETTER = Letter(
    "1",
    datetime(2026, 3, 2, tzinfo=UTC),
    'Müller, "Öl"',
    "desk@omr.example",
    "in@uhu.example",
    "März",
    "Grüße",
    FILES,
)


def mail(url):
    send_mail(parse_server(url, SMTP_PORTS), LETTER)


def test_a_mail_arrives_byte_for_byte_by_both_kinds_of_tls(smtp, monkeypatch):
    mail(smtp.url)
    smtp.stop()
    smtp.start("at once")
    smtp.password = "Paßwort"
    monkeypatch.setenv("OMR_DESK_SMTP_PASSWORD", smtp.password)
    mail(smtp.url.replace("smtp", "smtps"))
    first, second = smtp.mails_to("in@uhu.example")
    assert attachments(first) == attachments(second) == FILES and first["Message-ID"] == second["Message-ID"]
    assert (first["From"].addresses[0].display_name, first["Subject"]) == ('Müller, "Öl"', "März")


def test_each_failure_of_a_mail_names_its_cause(smtp, monkeypatch):
    def fails(why, url=smtp.url, **environment):
        with monkeypatch.context() as patch, pytest.raises(TransportError, match=why):
            for name, value in environment.items():
                patch.setenv(name, value)
            mail(url)

    fails("certificate .* is not trusted", OMR_DESK_CA_FILE="")
    fails("does not accept the password of desk", OMR_DESK_SMTP_PASSWORD="wrong")
    fails("has no password for desk", OMR_DESK_SMTP_PASSWORD="")
    fails("does not speak TLS on this port", smtp.url.replace("smtp", "smtps"))
    smtp.unknown.add("in@uhu.example")
    fails("refuses the mail: 550 <…> is unknown here")
    smtp.unknown.clear()
    smtp.stop()
    fails("refuses the connection")
    smtp.start("none")
    fails("offers no TLS")
    assert smtp.received == []


def held(sftp):
    return {path.name: path.read_bytes() for path in sftp.files.iterdir()}


def test_files_go_only_to_a_server_whose_host_key_is_known(sftp):
    server = sftp_server(sftp.url)
    with pytest.raises(TransportError, match=r"host key .* is not known") as unknown:
        put_files(server, "", FILES)
    assert sftp.fingerprint in str(unknown.value)
    wrong = parse_host_key(sftp.client_key.with_suffix(".pub").read_text())
    for expected in (wrong, "SHA256:" + "A" * 43):
        with pytest.raises(TransportError, match="another host key"):
            put_files(server, expected, FILES)
    assert held(sftp) == {}
    put_files(server, parse_host_key(f"256 {sftp.fingerprint} (ED25519)"), {"a": b"1"})
    put_files(server, parse_host_key(sftp.other_host_key), {"b": b"2"})
    (Path.home() / ".ssh").mkdir()
    (Path.home() / ".ssh" / "known_hosts").write_text(f"[{server.host}]:{server.port} {sftp.host_key}")
    put_files(sftp_server(sftp.url.replace(str(sftp.folder), "/~")), "", {"a": b"3"})
    assert held(sftp) == {"a": b"3", "b": b"2"}


def test_each_failure_of_an_upload_names_its_cause(sftp, monkeypatch):
    def fails(why, url=sftp.url):
        with pytest.raises(TransportError, match=why):
            put_files(sftp_server(url), sftp.fingerprint, FILES)

    fails("cannot write to .*/none: No such file", f"{sftp.url}/none")
    for key, why in (("host", "does not let .* in"), ("log", "no readable key"), ("", "does not let .* in")):
        monkeypatch.setenv("OMR_DESK_SFTP_KEY", key and str(sftp.folder / key))
        fails(why)
    sftp.stop()
    monkeypatch.setenv("OMR_DESK_SFTP_KEY", "")
    fails("refuses the connection")


def test_a_file_is_replaced_on_a_server_without_opensshs_rename(sftp):
    sftp.stop()
    sftp.start("-P posix-rename")
    (sftp.files / "a.csv").write_text("old")
    put_files(sftp_server(sftp.url), sftp.fingerprint, FILES)
    assert held(sftp) == FILES
