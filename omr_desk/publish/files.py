"""Files: their format goes by their name, and they are written whole or not at all."""

import os
import secrets
import stat
from contextlib import suppress
from pathlib import Path

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr


def suffix_of(path: Path, known: tuple[str, ...] = (".xlsx", ".pdf", ".csv", ".json")) -> str:
    if (suffix := path.suffix.lower()) not in known:
        if len(known) == 1:
            raise BadInputError(tr("{file}: the name must end in {ending}.", file=path.name, ending=known[0]))
        raise BadInputError(
            tr(
                "{file}: the name must end in {endings} or {last}.",
                file=path.name,
                endings=", ".join(known[:-1]),
                last=known[-1],
            )
        )
    return suffix


def replace_file(path: Path, content: bytes, private: bool = False) -> None:
    """A `private` file is never readable by others, not even while it is written."""
    try:
        _replace(Path(os.path.realpath(path)), content, private)  # through a link, not in place of it
    except (FileNotFoundError, NotADirectoryError):
        raise BadInputError(
            tr("Cannot write {path}: there is no folder {folder}.", path=path, folder=path.parent)
        ) from None
    except PermissionError:
        raise BadInputError(
            tr(
                "Cannot write {path}: it is open in another program, or the file or its folder is read-only. "
                "Close it, or choose another name.",
                path=path,
            )
        ) from None
    except OSError as error:
        raise BadInputError(
            tr("Cannot write {path}: {why}.", path=path, why=error.strerror or error)
        ) from None


def _replace(target: Path, content: bytes, private: bool) -> None:
    mode = target.stat().st_mode if target.exists() else None
    if mode is not None:
        if not stat.S_ISREG(mode):
            raise OSError(tr("it is a folder") if stat.S_ISDIR(mode) else tr("it is not an ordinary file"))
        # Outside Windows, a rename would replace a read-only file without a murmur.
        if not (mode & 0o222 and os.access(target, os.W_OK)):
            raise PermissionError
    partial = target.with_name(f".{secrets.token_hex(8)}.part")
    try:
        partial.touch(0o600 if private else 0o666, exist_ok=False)
        with partial.open("wb") as file:
            if mode is not None and not private:
                with suppress(OSError):  # some network drives keep no modes
                    partial.chmod(stat.S_IMODE(mode))
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(target)
    finally:
        with suppress(OSError):
            partial.unlink()
