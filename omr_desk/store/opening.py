"""Opens a store of either kind."""

from omr_desk.store.address import Address, Store
from omr_desk.store.backend import Backend
from omr_desk.store.database import Database


def open_store(store: Store, create: bool = False) -> Backend:
    assert not isinstance(store, Address)
    return Database(store, create)
