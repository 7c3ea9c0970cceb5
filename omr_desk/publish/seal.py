"""OpenSSH's detached signatures (SSHSIG) with an Ed25519 key, as `ssh-keygen -Y` makes and checks them."""

import hashlib
from base64 import b64decode, b64encode
from typing import TYPE_CHECKING

from omr_desk.market.errors import RefusedError
from omr_desk.market.language import tr

if TYPE_CHECKING:
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey

NAMESPACE = "omr-desk"  # and the principal
KEY_TYPE = "ssh-ed25519"
_MAGIC = b"SSHSIG"
_HEAD = _MAGIC + (1).to_bytes(4)
_BEGIN, _END = b"-----BEGIN SSH SIGNATURE-----", b"-----END SSH SIGNATURE-----"


def public_key(key: "Ed25519PrivateKey") -> str:
    return _public_text(key.public_key().public_bytes_raw())


def fingerprint(public: str) -> str:
    """As `ssh-keygen -l` prints it, of any kind of key."""
    digest = hashlib.sha256(b64decode(public.split()[1])).digest()
    return "SHA256:" + b64encode(digest).decode().rstrip("=")


def seal_of(content: bytes, key: "Ed25519PrivateKey") -> bytes:
    signature = key.sign(_signed(content, b"sha512"))
    text = _encoded(key.public_key().public_bytes_raw(), b"sha512", signature)
    return b"\n".join([_BEGIN, *(text[n : n + 70] for n in range(0, len(text), 70)), _END, b""])


def sealed_by(content: bytes, seal: bytes) -> str:
    """The public key that sealed exactly this content. Whether it is the desk's is the caller's question."""
    from cryptography.exceptions import InvalidSignature
    from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PublicKey

    public, algorithm, signature = _parts(seal)
    try:
        Ed25519PublicKey.from_public_bytes(public).verify(signature, _signed(content, algorithm))
    except (InvalidSignature, ValueError):
        raise RefusedError(tr("It was changed after it was sealed, or the seal is another file's.")) from None
    return _public_text(public)


def _parts(seal: bytes) -> tuple[bytes, bytes, bytes]:
    """They are written out again and compared, so that no byte of a seal can change unnoticed."""
    try:
        begin, *lines, end = seal.replace(b"\r\n", b"\n").removesuffix(b"\n").split(b"\n")
        text = b"".join(lines)
        key, _, _, algorithm, signature = _unpacked(b64decode(text)[len(_HEAD) :])
        parts = key[-32:], algorithm, signature[-64:]
        if (begin, text, end) == (_BEGIN, _encoded(*parts), _END) and algorithm in (b"sha256", b"sha512"):
            return parts
    except ValueError:
        pass
    raise RefusedError(tr("Its seal is damaged, or was not made by OMR Desk."))


def _signed(content: bytes, algorithm: bytes) -> bytes:
    digest = hashlib.new(algorithm.decode(), content).digest()
    return _MAGIC + _packed(NAMESPACE.encode(), b"", algorithm, digest)


def _encoded(public: bytes, algorithm: bytes, signature: bytes) -> bytes:
    key, signed = (_packed(KEY_TYPE.encode(), raw) for raw in (public, signature))
    return b64encode(_HEAD + _packed(key, NAMESPACE.encode(), b"", algorithm, signed))


def _public_text(raw: bytes) -> str:
    return f"{KEY_TYPE} {b64encode(_packed(KEY_TYPE.encode(), raw)).decode()}"


def _packed(*fields: bytes) -> bytes:
    return b"".join(len(field).to_bytes(4) + field for field in fields)


def _unpacked(data: bytes) -> list[bytes]:
    fields, start = [], 0
    for _ in range(5):
        end = start + 4 + int.from_bytes(data[start : start + 4])
        fields.append(data[start + 4 : end])
        start = end
    return fields
