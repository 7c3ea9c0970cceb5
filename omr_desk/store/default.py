"""The store that is used when none is named: the shared one last connected to, or this computer's own."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from pathlib import Path

from platformdirs import user_config_path, user_data_path

from omr_desk.market.errors import BadInputError
from omr_desk.market.language import tr
from omr_desk.store.address import Address, Store, parse_address


def data_folder() -> Path:
    return user_data_path("omr-desk", appauthor=False)


def address_file() -> Path:
    return user_config_path("omr-desk", appauthor=False) / "shared-store.txt"


def own_store() -> Path:
    return data_folder() / "desk.sqlite"


def default_store() -> Store:
    """Never falls back from an address that cannot be read: deals would go where nobody else sees them."""
    path = address_file()
    try:
        return parse_address(_text_of(path.read_bytes())) if path.exists() else own_store()
    except (OSError, UnicodeError, BadInputError):
        raise BadInputError(
            tr("The shared store's address in {file} cannot be read. Mend the file, or delete it.", file=path)
        ) from None


def make_default(store: Store) -> None:
    """Only the address is kept, never a password."""
    path = address_file()
    try:
        if isinstance(store, Address):
            path.parent.mkdir(parents=True, exist_ok=True)
            (partial := path.with_suffix(".partial")).write_text(f"{store}\n", "utf-8")
            partial.replace(path)
        else:
            path.unlink(missing_ok=True)
    except OSError as error:
        raise BadInputError(
            tr("The choice of store cannot be kept in {file}: {cause}.", file=path, cause=error.strerror)
        ) from None


def _text_of(data: bytes) -> str:
    """Notepad and PowerShell write UTF-16."""
    return data.decode("utf-16" if data.startswith((BOM_UTF16_LE, BOM_UTF16_BE)) else "utf-8-sig")
