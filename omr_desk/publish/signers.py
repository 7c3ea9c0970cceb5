"""OpenSSH's `allowed_signers` file, and the check of a sealed file against it. It needs no store."""

import re
from datetime import UTC, datetime
from fnmatch import fnmatchcase
from pathlib import Path

from omr_desk.market.errors import BadInputError, RefusedError
from omr_desk.market.language import tr
from omr_desk.publish.seal import KEY_TYPE, NAMESPACE, fingerprint, sealed_by

_WORD = re.compile(r'(?:"[^"]*"|[^\s"])+')
_OPTION = re.compile(r'(?:"[^"]*"|[^,"])+')


def signers_line(public: str) -> str:
    return f'{NAMESPACE} namespaces="{NAMESPACE}" {public}'


def seal_path(path: Path) -> Path:
    return path.with_name(f"{path.name}.sig")


def check_seal(path: Path, signers: Path, now: datetime) -> str:
    """Returns the fingerprint of the key that sealed it."""
    content, seal, allowed = _read(path), _read(seal_path(path)), _read(signers)
    try:
        public = sealed_by(content, seal)
    except RefusedError as error:
        raise RefusedError(f"{path}: {error}") from None
    # Windows' PowerShell redirects into UTF-16.
    text = allowed.decode("utf-16" if allowed[:2] == b"\xff\xfe" else "utf-8-sig", "replace")
    if not any(_allows(line, public, now) for line in text.splitlines()):
        raise RefusedError(
            tr(
                "{file} is sealed with the key {key}, which {signers} does not allow.",
                file=path,
                key=fingerprint(public),
                signers=signers,
            )
        )
    return fingerprint(public)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise BadInputError(tr("Cannot read {path}: {why}.", path=path, why=error.strerror)) from None


def _allows(line: str, public: str, now: datetime) -> bool:
    words = _WORD.findall(line)
    if len(words) < 3 or words[0].startswith("#"):
        return False
    options = [] if words[1] == KEY_TYPE else _OPTION.findall(words.pop(1))
    return words[1:3] == public.split() and _lists_us(words[0]) and all(_holds(o, now) for o in options)


def _lists_us(listed: str) -> bool:
    """Of a list of patterns, in which ! excludes."""
    patterns = listed.strip('"').replace("[", "[[]").split(",")
    hits = [pattern for pattern in patterns if fnmatchcase(NAMESPACE, pattern.removeprefix("!"))]
    return bool(hits) and not any(pattern.startswith("!") for pattern in hits)


def _holds(option: str, now: datetime) -> bool:
    name, _, value = option.partition("=")
    try:
        match name.lower():
            case "namespaces":
                return _lists_us(value)
            case "valid-after":
                return now >= _moment(value)
            case "valid-before":
                return now <= _moment(value)
    except ValueError:
        pass
    return False  # an authority's key, or an option that cannot be read


def _moment(text: str) -> datetime:
    """YYYYMMDD[HHMM[SS]], in this computer's time unless Z follows."""
    if (parts := re.fullmatch(r'"(\d{8})(\d{4}|\d{6})?(Z?)"', text)) is None:
        raise ValueError(text)
    return datetime.fromisoformat(f"{parts[1]}T{parts[2] or '0000'}{parts[3]}").astimezone(UTC)
