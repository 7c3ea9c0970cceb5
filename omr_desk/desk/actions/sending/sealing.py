"""The publishing key. It is a file on this computer, and the journal knows only its public half."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from omr_desk.desk.access.session import EDITOR, Desk, action, required
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.editions import UnsignedError
from omr_desk.desk.views.published.release_files import Wanted, release_bytes
from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import phrase, tr
from omr_desk.publish.files import replace_file
from omr_desk.publish.seal import fingerprint, public_key, seal_of
from omr_desk.publish.signers import seal_path
from omr_desk.store import events as e
from omr_desk.store.default import data_folder

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey


def key_file() -> Path:
    return Path(os.environ.get("OMR_DESK_SEAL_KEY") or data_folder() / "seal-key").expanduser()


def has_key(ledger: Ledger) -> bool:
    return bool(ledger.register.outlets.public_keys) or os.path.lexists(key_file())


@action(EDITOR, phrase("create the publishing key"))
def create_key(desk: Desk, replacing: str | None = None, path: Path | None = None) -> str:
    """Returns the public key. A key file is overwritten only with a reason for `replacing` it.

    A store that has no key takes the one that it finds: the store may have been put back to a backup.
    """
    path, known = path or key_file(), desk.ledger.register.outlets.public_keys
    reason = "" if replacing is None else required(replacing, phrase("a reason"))
    found = None if reason else _read(path)
    if found and known:
        raise RefusedError(tr("There is already a key at {path}. Nothing was changed.", path=path))
    public = public_key(found or _generate(path))
    desk.write(e.SealCreated(public), reason=reason)
    return public


def desk_key(ledger: Ledger) -> "Ed25519PrivateKey | None":
    """None only for a desk that has none. A desk that seals never falls back to sending without."""
    key, known = _read(path := key_file()), ledger.register.outlets.public_keys
    if known and key is None:
        raise RefusedError(
            tr("The desk's publishing key is not on this computer. Copy it to {path}.", path=path)
        )
    if known and key and public_key(key) != known[-1]:
        raise RefusedError(
            tr(
                "{path} is not the desk's publishing key, which is {key}. Copy that one there.",
                path=path,
                key=fingerprint(known[-1]),
            )
        )
    return key


def public_key_of(ledger: Ledger | None) -> str:
    """The journal's or, where that has none or there is no store, the file's."""
    if ledger and (known := ledger.register.outlets.public_keys):
        return known[-1]
    if (key := _read(key_file())) is None:
        raise _no_key()
    return public_key(key)


def export_sealed(ledger: Ledger, desk: Desk | None, wanted: Wanted, path: Path) -> None:
    if (key := desk_key(ledger)) is None:
        raise _no_key()
    try:
        content = release_bytes(ledger, desk, wanted, path.name)
    except UnsignedError as error:
        raise RefusedError(f"{error} " + tr("A draft is never sealed.")) from None
    replace_file(path, content)
    replace_file(seal_path(path), seal_of(content, key))


def _no_key() -> RefusedError:
    return RefusedError(
        tr("The desk has no publishing key. An editor creates it: Delivery page, or “seal create”.")
    )


def _read(path: Path) -> "Ed25519PrivateKey | None":
    try:
        text = path.read_bytes()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise BadInputError(tr("Cannot read {path}: {why}.", path=path, why=error.strerror)) from None
    from cryptography.exceptions import UnsupportedAlgorithm
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
    from cryptography.hazmat.primitives.serialization import load_ssh_private_key

    try:
        key = load_ssh_private_key(text, None)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        key = None
    if not isinstance(key, Ed25519PrivateKey):
        raise BadInputError(
            tr("{path} is no Ed25519 key in OpenSSH's format without a passphrase.", path=path)
        )
    return key


def _generate(path: Path) -> "Ed25519PrivateKey":
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
    from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

    key = Ed25519PrivateKey.generate()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise BadInputError(tr("Cannot write {path}: {why}.", path=path, why=error.strerror)) from None
    replace_file(path, key.private_bytes(Encoding.PEM, PrivateFormat.OpenSSH, NoEncryption()), private=True)
    return key
