"""A throwaway PostgreSQL server on loopback, and a network that can fail, for tests and benchmarks."""

import os
import secrets
import select
import shutil
import socket
import subprocess
import tempfile
import threading
from contextlib import suppress
from importlib.util import find_spec
from itertools import count
from pathlib import Path

from omr_desk.store.address import parse_address
from omr_desk.store.opening import open_shared
from tests.servers import free_port

HOST = "127.0.0.1"


def programs():
    """The folder of the newest server. Debian keeps it off the PATH."""
    found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda p: float(p.parts[-3]))
    initdb = found[-1] if found and os.name == "posix" else shutil.which("initdb")
    return Path(initdb).parent if initdb else None


def why_unavailable():
    if programs() is None:
        return "No PostgreSQL server is installed (Debian: apt-get install postgresql)"
    return "" if find_spec("psycopg") else "psycopg is not installed (the extra postgres)"


class Server:
    """Has the roles `admin` (a superuser), `owner` and `desk`, all with one password."""

    def __init__(self, durable=False):
        self.folder = Path(tempfile.mkdtemp(prefix="omr-pg-"))
        self.password = f"p@ss/{secrets.token_hex(8)}"
        self._numbers = count(1)
        self._as = {}
        if os.name == "posix" and os.geteuid() == 0:  # the server refuses to run as root
            import pwd

            nobody = pwd.getpwnam("nobody")
            self._as = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
        self.port = free_port()
        self._durable = durable

    def __enter__(self):
        try:
            self._set_up()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        if self.is_running:
            self.stop()
        shutil.rmtree(self.folder)

    @property
    def is_running(self):
        return (self.folder / "data" / "postmaster.pid").exists()

    def start(self, options=""):
        self._run("pg_ctl", "start", "--wait", "-D", "data", "-l", "server.log", "-o", options)

    def stop(self, mode="immediate"):
        """`immediate` is a crash: the next start has to recover."""
        self._run("pg_ctl", "stop", "--wait", "-D", "data", "-m", mode)

    def url(self, database, role="desk", port=None):
        return f"postgresql://{role}@{HOST}:{port or self.port}/{database}"

    def address(self, database, role="desk", port=None):
        return parse_address(self.url(database, role, port)).with_password(self.password)

    def instead(self, address, role="desk", port=None):
        """The same database as another role, or through a `Network`."""
        return self.address(address.url.rpartition("/")[2], role, port)

    def connect(self, address):
        import psycopg

        return psycopg.connect(address.url, **address.secrets, autocommit=True)

    def administer(self, *statements):
        with self.connect(self.address("postgres", "admin")) as connection:
            for statement in statements:
                connection.execute(statement)

    def new_database(self, options=""):
        """Empty, as its owner sees it."""
        name = f"test_{next(self._numbers)}"
        self.administer(f"CREATE DATABASE {name} OWNER owner {options}")
        return self.address(name, "owner")

    def new_store(self):
        """With its tables and no entry, as the desks' restricted role sees it."""
        return self.instead(self.new_database("TEMPLATE blank"))

    def drop(self, address):
        self.administer(f"DROP DATABASE {address.url.rpartition('/')[2]} WITH (FORCE)")

    def own(self, path):
        if self._as:
            os.chown(path, self._as["user"], self._as["group"])

    def _set_up(self):
        (self.folder / "password").write_text(self.password, "utf-8")
        self.own(self.folder)
        self.own(self.folder / "password")
        self._run(
            *("initdb", "-D", "data", "-U", "admin", "--pwfile=password", "-A", "scram-sha-256", "--no-sync"),
            # A German server's order of text, which is not SQLite's.
            *("-E", "UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=de-DE"),
        )
        with (self.folder / "data" / "postgresql.conf").open("a", encoding="utf-8") as settings:
            settings.write(
                f"listen_addresses = '{HOST}'\nport = {self.port}\nunix_socket_directories = ''\n"
                f"fsync = {'on' if self._durable else 'off'}\n"
            )
        self.start()
        self.administer(
            *(f"CREATE ROLE {role} LOGIN PASSWORD '{self.password}'" for role in ("owner", "desk")),
            "CREATE DATABASE blank OWNER owner",
        )
        blank = open_shared(self.address("blank", "owner"), create=True)
        blank.grant("desk")
        blank.close()

    def _run(self, program, *arguments):
        done = subprocess.run(
            [programs() / program, *arguments], cwd=self.folder, capture_output=True, text=True, **self._as
        )
        assert done.returncode == 0, done.stdout + done.stderr


class Network:
    """A proxy in front of the server. While it is silent, connections stay open and nothing passes."""

    def __init__(self, server):
        self._target = HOST, server.port
        self._listener = socket.create_server((HOST, 0))
        self.port = self._listener.getsockname()[1]
        self.is_silent = False
        self.cuts_commit = ""  # "before" it reaches the server, or "after", so that its answer is lost
        self._closed = False
        self._peers, self._clients = {}, set()
        self._thread = threading.Thread(target=self._run, daemon=True)
        self._thread.start()

    def close(self):
        self._closed = True
        self._thread.join()
        for end in (self._listener, *self._peers):
            end.close()

    def _run(self):
        while not self._closed:
            for end in select.select([self._listener, *self._peers], [], [], 0.02)[0]:
                if self.is_silent:
                    threading.Event().wait(0.01)
                elif end is self._listener:
                    self._accept()
                elif end in self._peers:
                    self._pass(end)

    def _accept(self):
        client, _ = self._listener.accept()
        try:
            server = socket.create_connection(self._target)
        except OSError:
            client.close()
            return
        self._peers |= {client: server, server: client}
        self._clients.add(client)

    def _pass(self, end):
        peer = self._peers[end]
        with suppress(OSError):
            data = end.recv(1 << 16)
            if self.cuts_commit and end in self._clients and b"COMMIT\0" in data:
                when, self.cuts_commit = self.cuts_commit, ""
                if when == "after":
                    peer.sendall(data)
                    peer.recv(1 << 16)
            elif data:
                peer.sendall(data)
                return
        for each in (end, peer):
            del self._peers[each]
            each.close()
