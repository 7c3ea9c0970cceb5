"""Real servers for tests: thrown away, on loopback only, and run as whoever runs the tests."""

import os
import secrets
import shutil
import socket
import time
from contextlib import suppress
from pathlib import Path

import pytest

HOST = "127.0.0.1"
NSS_WRAPPER = "libnss_wrapper.so"


def program(name):
    """Or a library. Debian keeps servers off an ordinary user's PATH."""
    if name.endswith(".so"):
        return next(Path("/usr").glob(f"lib*/*/{name}"), None)
    return shutil.which(name, path=os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"]))


def needed(request, name, package):
    """The program's path. Without it the test is skipped, or fails under --require-servers."""
    if (found := program(name)) is None:
        why = f"{name} is not installed (Debian: apt-get install {package})"
        (pytest.fail if request.config.getoption("--require-servers") else pytest.skip)(why)
    return found


def free_port():
    """Below the ports that the system gives to outgoing connections, one of which could take it meanwhile."""
    while True:
        with suppress(OSError), socket.create_server((HOST, 10_000 + secrets.randbelow(20_000))) as free:
            return free.getsockname()[1]


def wait_for_port(process, port, log):
    """Until the server that `process` runs listens. If it ends instead, its `log` says why."""
    for _ in range(3000):
        assert process.poll() is None, log.read_text("utf-8")
        try:
            socket.create_connection((HOST, port)).close()
            return
        except ConnectionRefusedError:
            time.sleep(0.01)
    pytest.fail(f"Nothing listens on port {port}. {log.read_text('utf-8')}")


def wait_until_closed(port):
    """A killed server's children hold its port for a moment, and would pass for the next server."""
    for _ in range(3000):
        try:
            socket.create_connection((HOST, port)).close()
        except ConnectionRefusedError:
            return
        except ConnectionResetError:
            pass
        time.sleep(0.01)
    pytest.fail(f"Port {port} stays open.")
