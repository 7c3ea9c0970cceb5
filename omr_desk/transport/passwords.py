"""Servers' passwords and tokens come from the environment or the system's keyring, and go nowhere else."""

import os
import re
from typing import Literal

from omr_desk.market.language import tr
from omr_desk.transport.failures import TransportError
from omr_desk.transport.server import Server

Secret = Literal["password", "token"]
_TOO_LONG = 1783  # Windows' error code, which many OAuth tokens meet


def variables(server: Server, secret: Secret = "password") -> list[str]:
    """OMR_DESK_SMTP_PASSWORD_USER_HOST, then OMR_DESK_SMTP_PASSWORD."""
    general = f"OMR_DESK_{_protocol(server)}_{secret}".upper()
    own = re.sub("[^A-Z0-9]", "_", f"{general}_{server.user}_{server.host}".upper())
    # SFTP servers are the subscribers' own, and none may be offered another's password.
    return [own] if server.scheme == "sftp" else [own, general]


def find_secret(server: Server, secret: Secret = "password") -> str | None:
    for name in variables(server, secret):
        if value := os.environ.get(name):
            return value
    import keyring

    try:
        return keyring.get_password(_service(server, secret), server.user) or None
    except Exception:  # there is none, or it is locked: each backend has errors of its own
        return None


def password_for(server: Server) -> str:
    if (password := find_secret(server)) is None:
        raise no_password(server)
    return password


def no_password(server: Server) -> TransportError:
    return TransportError(
        tr(
            "This computer has no password for {user} at {server}. Put it in the keyring, or in {variable}.",
            user=server.user,
            server=server.name,
            variable=variables(server)[-1],
        )
    )


def keep_secret(server: Server, value: str, secret: Secret = "password") -> None:
    import keyring

    try:
        keyring.set_password(_service(server, secret), server.user, value)
    except Exception as error:  # as above
        if getattr(error, "winerror", None) == _TOO_LONG:
            raise TransportError(
                tr(
                    "Windows' keyring holds at most 1,280 characters. Put this one in {variable} instead.",
                    variable=variables(server, secret)[-1],
                )
            ) from None
        raise TransportError(
            tr(
                "This computer has no keyring, or it is locked. Put the password in {variable} instead.",
                variable=variables(server, secret)[-1],
            )
        ) from None


def _protocol(server: Server) -> str:
    return server.scheme[:4]  # imaps is imap, and smtps is smtp


def _service(server: Server, secret: Secret) -> str:
    return f"omr-desk/{_protocol(server)}/{server.host}/{secret}"
