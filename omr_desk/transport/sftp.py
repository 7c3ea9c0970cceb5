"""Puts files on a server whose host key is known beforehand. Each appears whole, or not at all."""

import logging
import os
import posixpath
from collections.abc import Mapping
from contextlib import closing
from io import BytesIO
from pathlib import Path
from threading import Timer

import paramiko

from omr_desk.market.language import tr
from omr_desk.publish.seal import fingerprint
from omr_desk.transport.failures import TIMEOUT, TransportError, one_line, reaching
from omr_desk.transport.passwords import find_secret, variables
from omr_desk.transport.server import Server

_LONGEST = 300  # seconds for one delivery: some of paramiko's waits have no limit of their own

# Its thread would print a traceback for each failure, which is reported anyway.
logging.getLogger("paramiko").addHandler(logging.NullHandler())


def put_files(server: Server, host_key: str, files: Mapping[str, bytes]) -> None:
    """`host_key` is a public key or its fingerprint. Without one, ~/.ssh/known_hosts must hold the server."""
    with reaching(server), closing(paramiko.SSHClient()) as client:
        (watchdog := Timer(_LONGEST, client.close)).start()
        try:
            _connect(client, server, host_key)
            _put(client.open_sftp(), server, files)
        except (paramiko.SSHException, paramiko.SFTPError) as error:
            why = one_line(error).rstrip(":")
            raise TransportError(
                tr("The SFTP session with {server} broke off: {why}.", server=server.name, why=why)
            ) from None
        finally:
            watchdog.cancel()


class _OnlyExpected(paramiko.MissingHostKeyPolicy):
    def __init__(self, server: Server, expected: str) -> None:
        self._server, self._expected = server, expected

    def missing_host_key(self, client: paramiko.SSHClient, hostname: str, key: paramiko.PKey) -> None:
        if not self._expected:
            raise TransportError(
                tr(
                    "The host key of {server} is not known. It shows {key}. "
                    "Confirm that with the subscriber, and enter it as the host key.",
                    server=self._server.name,
                    key=_shown(key),
                )
            )
        if _shown(key) != self._expected:
            raise _other_key(self._server, key)


def _shown(key: paramiko.PKey) -> str:
    return fingerprint(f"{key.get_name()} {key.get_base64()}")


def _other_key(server: Server, key: paramiko.PKey) -> TransportError:
    return TransportError(
        tr(
            "{server} shows another host key than expected: {key}. Nothing was sent. Ask the subscriber why.",
            server=server.name,
            key=f"{key.get_name()} {_shown(key)}",
        )
    )


def _trust(client: paramiko.SSHClient, server: Server, host_key: str) -> None:
    client.set_missing_host_key_policy(_OnlyExpected(server, host_key))
    try:
        if not host_key:
            client.load_system_host_keys()
        elif " " in host_key and (known := paramiko.hostkeys.HostKeyEntry.from_line(f"- {host_key}")):
            name = server.host if server.port == 22 else f"[{server.host}]:{server.port}"
            client.get_host_keys().add(name, known.key.get_name(), known.key)  # so that its kind is asked for
    except (paramiko.hostkeys.InvalidHostKey, ValueError):
        pass  # as with a line that it cannot read, the key that the server shows is then named


def _connect(client: paramiko.SSHClient, server: Server, host_key: str) -> None:
    _trust(client, server, host_key)
    password = find_secret(server)
    own_key = None if password else _own_key()
    try:
        client.connect(
            server.host,
            server.port,
            server.user,
            password,
            own_key,
            allow_agent=not (password or own_key),
            look_for_keys=not (password or own_key),
            timeout=TIMEOUT,
            banner_timeout=TIMEOUT,
            auth_timeout=TIMEOUT,
            channel_timeout=TIMEOUT,
        )
    except paramiko.BadHostKeyException as error:
        raise _other_key(server, error.key) from None
    except paramiko.ssh_exception.NoValidConnectionsError as error:
        raise next(iter(error.errors.values())) from None
    except paramiko.SSHException:
        if not (
            (transport := client.get_transport()) and transport.is_active() and transport.initial_kex_done
        ):
            raise
        raise TransportError(
            tr(
                "{server} does not let {user} in. Check the password in the keyring or {variable}, "
                "or the key in OMR_DESK_SFTP_KEY or ~/.ssh.",
                server=server.name,
                user=server.user,
                variable=variables(server)[0],
            )
        ) from None


def _own_key() -> paramiko.PKey | None:
    if not (name := os.environ.get("OMR_DESK_SFTP_KEY")):
        return None
    try:
        return paramiko.PKey.from_path(Path(name).expanduser())
    except (OSError, ValueError, TypeError, paramiko.SSHException, paramiko.pkey.UnknownKeyType):
        raise TransportError(
            tr("OMR_DESK_SFTP_KEY names {file}, which is no readable key without a passphrase.", file=name)
        ) from None


def _put(sftp: paramiko.SFTPClient, server: Server, files: Mapping[str, bytes]) -> None:
    """All are uploaded before any is renamed. The next try overwrites what a broken one left."""
    channel = sftp.get_channel()
    assert channel is not None
    channel.settimeout(TIMEOUT)
    folder = server.path[3:] if f"{server.path}/".startswith("/~/") else server.path
    partial = {name: posixpath.join(folder, f".{name}.part") for name in files}
    try:
        for name, content in files.items():
            sftp.putfo(BytesIO(content), partial[name])
        for name in files:
            _rename(sftp, partial[name], posixpath.join(folder, name))
    except OSError as error:
        if isinstance(error, TimeoutError | ConnectionError):
            raise
        if channel.closed:
            raise EOFError from None
        raise TransportError(
            tr(
                "{server} cannot write to {folder}: {why}.",
                server=server.name,
                folder=folder or "~",
                why=one_line(error.strerror or error),
            )
        ) from None


def _rename(sftp: paramiko.SFTPClient, old: str, new: str) -> None:
    try:
        sftp.posix_rename(old, new)
    except OSError:  # that is OpenSSH's extension, and plain SFTP will not rename over a file
        try:
            sftp.rename(old, new)
        except OSError:
            sftp.stat(old)  # nothing is removed unless it can be replaced
            sftp.remove(new)
            sftp.rename(old, new)
