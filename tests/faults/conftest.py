"""Real ways to make a store fail, which also work for root."""

import ctypes
import os
import sqlite3
import sys
from contextlib import closing, contextmanager

import pytest

from tests.cli.conftest import deals, run  # noqa: F401
from tests.ui.conftest import open_window, preferences_file, sit  # noqa: F401


@pytest.fixture
def store(tmp_path):
    """The file that the commands of `run` use. Faults of the shared store are tested with it."""
    return tmp_path / "desk.sqlite"


@contextmanager
def _without_roots_exemption():
    """Root ignores a file's mode only while it holds the capability to."""
    if os.name == "nt" or os.geteuid():
        yield
        return
    if sys.platform != "linux":
        pytest.skip("Root cannot be made to mind permissions here")
    libc, header, sets = ctypes.CDLL(None), (ctypes.c_uint32 * 2)(0x20080522, 0), (ctypes.c_uint32 * 6)()
    assert libc.capget(header, sets) == 0
    held = sets[0]
    sets[0] &= ~0b10  # CAP_DAC_OVERRIDE
    assert libc.capset(header, sets) == 0
    try:
        yield
    finally:
        sets[0] = held
        libc.capset(header, sets)


class Faults:
    """Each lasts for a `with` block, and is then mended as a user would mend it."""

    def __init__(self, path, monkeypatch):
        self.path, self._connections, self._is_full = path, [], False
        self._connect = sqlite3.connect
        monkeypatch.setattr(sqlite3, "connect", self._impatient)

    def _impatient(self, *args, **options):
        self._connections.append(db := self._connect(*args, **options | {"timeout": 0}))
        if self._is_full:
            db.execute("PRAGMA max_page_count = 1")  # as many as there are
        return db

    def _limit_pages(self, pages):
        self._is_full = pages == 1
        for db in self._connections:
            try:
                db.execute(f"PRAGMA max_page_count = {pages}")
            except sqlite3.ProgrammingError:
                continue  # closed

    @contextmanager
    def full(self):
        """SQLite's own limit, which gives the error of a full disk. A row must need a new page to meet it."""
        self._limit_pages(1)
        yield
        self._limit_pages(2**30)

    @contextmanager
    def refusing_writes(self, beyond=100):
        """The system fails each write past so many bytes of any file, as a quota or a dying disk does."""
        resource = pytest.importorskip("resource")
        limits, compiles = resource.getrlimit(resource.RLIMIT_FSIZE), sys.dont_write_bytecode
        sys.dont_write_bytecode = True  # or a late import would leave half a .pyc file
        resource.setrlimit(resource.RLIMIT_FSIZE, (beyond, limits[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
            sys.dont_write_bytecode = compiles

    @contextmanager
    def locked(self):
        with closing(self._connect(self.path, isolation_level=None)) as other:
            other.execute("BEGIN IMMEDIATE")
            yield

    @contextmanager
    def read_only(self, path=None):
        """Takes hold when the file is next opened."""
        path = path or self.path
        mode = path.stat().st_mode
        path.chmod(mode & ~0o222)
        try:
            yield
        finally:
            path.chmod(mode)

    def read_only_folder(self):
        if os.name == "nt":
            pytest.skip("A folder's mode does nothing on Windows")
        return self.read_only(self.path.parent)

    @contextmanager
    def damaged(self):
        """Every page but the first is overwritten, and open connections must read again."""
        with closing(self._connect(self.path)) as other:
            other.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        whole = self.path.read_bytes()
        with self._holding(whole[:4096].ljust(len(whole), b"\xff")):
            yield

    def cut_short(self):
        return self._holding(self.path.read_bytes()[:20_000])

    def no_store(self):
        return self._holding(b"Ring Alder at ten. " * 100)

    def newer(self):
        whole = self.path.read_bytes()
        return self._holding(whole[:60] + (99).to_bytes(4, "big") + whole[64:])  # the header's user_version

    @contextmanager
    def _holding(self, content):
        whole = self.path.read_bytes()
        self.path.write_bytes(content)
        yield
        assert self.path.read_bytes() == content, "The file was touched"
        self.path.write_bytes(whole)


@pytest.fixture
def faults(store, monkeypatch):
    with _without_roots_exemption():
        yield Faults(store, monkeypatch)
