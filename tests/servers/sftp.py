"""Debian's OpenSSH, serving SFTP to one key. It runs as an account of its own, never as root."""

import os
import shutil
import signal
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

from tests.servers import HOST, NSS_WRAPPER, free_port, wait_for_port, wait_until_closed

_UNUSED_ID = 65100
SETTINGS = """
ListenAddress {host}:{port}
HostKey {folder}/host
HostKey {folder}/other-host
PidFile none
AuthorizedKeysFile {folder}/client.pub
AuthenticationMethods publickey
StrictModes no
UsePAM no
DisableForwarding yes
Subsystem sftp internal-sftp
ForceCommand internal-sftp -d {folder} {options}
"""


class SftpServer:
    """Its account is in no system file: nss_wrapper shows it to this server alone."""

    USER = "subscriber"

    def __init__(self, program, keygen):
        self._program, self._process, self.port = program, None, free_port()
        self._uid, self._gid = (os.geteuid(), os.getegid()) if os.geteuid() else (_UNUSED_ID, _UNUSED_ID)
        self.folder = Path(tempfile.mkdtemp(prefix="omr-sftp-"))
        self.files, self.client_key = self.folder / "in", self.folder / "client"
        self.files.mkdir()
        (self.folder / "passwd").write_text(f"{self.USER}:*:{self._uid}:{self._gid}::{self.folder}:/bin/sh\n")
        (self.folder / "group").write_text(f"{self.USER}:*:{self._gid}:\n")
        for name, kind in (("host", "ed25519"), ("other-host", "ecdsa"), ("client", "ed25519")):
            subprocess.run([keygen, "-q", "-t", kind, "-N", "", "-f", self.folder / name], check=True)
        self.host_key, self.other_host_key = (
            (self.folder / f"{n}.pub").read_text() for n in ("host", "other-host")
        )
        self.fingerprint = subprocess.check_output(
            [keygen, "-lf", self.folder / "host.pub"], text=True
        ).split()[1]
        for path in (self.folder, *self.folder.iterdir()):
            self._own(path)

    @property
    def url(self):
        return f"sftp://{self.USER}@{HOST}:{self.port}{self.files}"

    def start(self, options=""):
        """`options` are sftp-server's."""
        settings, log = self.folder / "sshd_config", self.folder / "log"
        settings.write_text(SETTINGS.format(host=HOST, port=self.port, folder=self.folder, options=options))
        self._own(settings)
        as_owner = {"user": self._uid, "group": self._gid, "extra_groups": []}
        accounts = {f"NSS_WRAPPER_{name.upper()}": str(self.folder / name) for name in ("passwd", "group")}
        with log.open("a") as errors:
            self._process = subprocess.Popen(
                [self._program, "-D", "-e", "-f", settings],
                stderr=errors,
                env={"LD_PRELOAD": NSS_WRAPPER, **accounts},
                **(as_owner if os.geteuid() == 0 else {}),
            )
        wait_for_port(self._process, self.port, log)

    def stall_at(self, name):
        """The upload of this file will hang, on a pipe that nobody reads, until the server is stopped."""
        os.mkfifo(pipe := self.files / f".{name}.part")
        self._own(pipe)

    def stop(self):
        """With the processes of its sessions, which would otherwise go on."""
        if self._process:
            for pid in _family(self._process.pid):
                with suppress(ProcessLookupError):
                    os.kill(pid, signal.SIGKILL)
            self._process.wait()
            wait_until_closed(self.port)
        self._process = None
        for pipe in filter(Path.is_fifo, self.files.iterdir()):
            pipe.unlink()

    def close(self):
        self.stop()
        shutil.rmtree(self.folder)

    def _own(self, path):
        os.chown(path, self._uid, -1)


def _family(pid):
    parents = {}
    for status in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            parents[int(status.parent.name)] = int(status.read_bytes().rpartition(b")")[2].split()[1])
    family = [pid]
    for member in family:
        family += [child for child, parent in parents.items() if parent == member]
    return family
