"""Where files can go: a mail address, an SFTP server or a folder."""

import getpass
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.publish.files import replace_file
from omr_desk.transport.failures import TransportError
from omr_desk.transport.server import Server, parse_server

MAILTO = "mailto:"
SMTP_PORTS = {"smtp": 587, "smtps": 465}
_ADDRESS = re.compile(r"([\w!#$%&'*+/=^`{|}~-]+(?:\.[\w!#$%&'*+/=^`{|}~-]+)*)@([\w-]+(?:\.[\w-]+)*)")
_HOST_KEY = re.compile(r"SHA256:[\w+/]{43}(?![\w+/])|(ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\d+) AAAA[\w+/]+=*")


def parse_target(text: str) -> str:
    """In the form that is stored. A mistyped address must not pass for a folder's name."""
    text = text.strip()
    if text.lower().startswith(MAILTO):
        return MAILTO + parse_mail_address(text[len(MAILTO) :])
    if text.lower().startswith("sftp:"):
        server = sftp_server(text)
        return str(replace(server, user=server.user or getpass.getuser()))
    if "@" in text and not re.search(r"[/\\:]", text):
        return MAILTO + parse_mail_address(text)
    if not text or not text.isprintable() or re.match(r"[A-Za-z][\w+.-]+:", text):
        raise BadInputError(tr("Give a mail address, sftp://user@server/folder, or a folder."))
    return os.path.abspath(os.path.expanduser(text))  # noqa: PTH100, PTH111 (a mapped drive keeps its letter)


def parse_mail_address(text: str) -> str:
    if (parts := _ADDRESS.fullmatch(text.strip())) and parts[1].isascii():
        with suppress(UnicodeError):
            return f"{parts[1]}@{parts[2].encode('idna').decode()}"
    raise BadInputError(tr("“{text}” is not one mail address.", text=text))


def parse_host_key(text: str) -> str:
    """From what ssh-keyscan or `ssh-keygen -l` prints, or from a .pub file."""
    if found := _HOST_KEY.search(text):
        return found[0]
    raise BadInputError(
        tr("Give the host key as its fingerprint, SHA256:…, or as its line, ssh-ed25519 AAAA…")
    )


def sftp_server(target: str) -> Server:
    return parse_server(target, {"sftp": 22})


def folder_of(target: str) -> Path | None:
    return None if target.startswith((MAILTO, "sftp://")) else Path(target)


def put_in_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """A missing folder is not made: it may be a share that is not mounted."""
    try:
        if not (folder.is_absolute() and folder.is_dir()):
            raise TransportError(tr("There is no folder {folder} on this computer.", folder=folder))
        for name, content in files.items():
            if (path := folder / name).is_symlink():  # others write here, and it could point anywhere
                path.unlink()
            replace_file(path, content)
    except OSError as error:
        raise TransportError(tr("Cannot write {path}: {why}.", path=folder, why=error.strerror)) from None
