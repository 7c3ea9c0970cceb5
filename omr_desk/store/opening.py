"""Opens a store of either kind, and copies one to the other."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from omr_desk.market.language import tr
from omr_desk.market.progress import Progress, unwatched
from omr_desk.store.address import Address, Store
from omr_desk.store.backend import Backend
from omr_desk.store.entry import StoreError
from omr_desk.store.sqlite.database import Database

if TYPE_CHECKING:
    from omr_desk.store.postgres.shared import SharedDatabase


def open_store(store: Store, create: bool = False) -> Backend:
    return open_shared(store, create) if isinstance(store, Address) else Database(store, create)


def open_shared(address: Address, create: bool = False) -> "SharedDatabase":
    try:
        from omr_desk.store.postgres.shared import SharedDatabase
    except ImportError:
        raise StoreError(
            tr('A shared store needs psycopg. Install OMR Desk with it: pip install "omr-desk[postgres]"')
        ) from None
    return SharedDatabase(address, create)


def copy_store(source: Backend, target: Store, progress: Progress = unwatched) -> None:
    """Whole or not at all, and only to where no store has been begun."""
    if isinstance(target, Path) and not target.exists():
        source.back_up(target, progress)
        return
    with closing(open_store(target, create=True)) as copy:
        copy.fill_from(source, progress)
