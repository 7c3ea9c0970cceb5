"""Debian's Dovecot, with one mailbox. Under root the mail is nobody's, since it keeps none for root."""

import grp
import imaplib
import os
import pwd
import secrets
import shutil
import signal
import ssl
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

from tests.servers import HOST, free_port, wait_for_port, wait_until_closed

# Version 2.3. Its file of passwords takes an OAuth token for one.
SETTINGS = """
base_dir = {folder}/run
state_dir = {folder}/state
log_path = {folder}/log
protocols = imap
listen = {host}
ssl = required
ssl_cert = <{certificates.certificate}
ssl_key = <{certificates.key}
auth_mechanisms = plain xoauth2
auth_failure_delay = 0
default_login_user = {user}
default_internal_user = {user}
default_internal_group = {group}
first_valid_uid = 1
mail_location = maildir:{folder}/mail
mail_fsync = never
passdb {{
  driver = passwd-file
  args = {folder}/passwords
}}
userdb {{
  driver = static
  args = uid={user} gid={group} home={folder}/mail
}}
service anvil {{
  chroot =
  unix_listener anvil-auth-penalty {{
    mode = 0
  }}
}}
service imap-login {{
  chroot =
  inet_listener imap {{
    port = {plain_port}
  }}
  inet_listener imaps {{
    port = {port}
  }}
}}
"""


class Dovecot:
    USER = "deals@desk.example"

    def __init__(self, program, certificates):
        self._program, self._authority, self._process = program, certificates.authority, None
        self.folder = Path(tempfile.mkdtemp(prefix="omr-imap-"))  # short enough for a socket's name
        self.password, self.port, self.plain_port = f'p"ss {secrets.token_hex(8)}', free_port(), free_port()
        owner = pwd.getpwnam("nobody") if os.geteuid() == 0 else pwd.getpwuid(os.geteuid())
        (self.folder / "mail").mkdir()
        (self.folder / "passwords").write_text(f"{self.USER}:{{PLAIN}}{self.password}\n", "utf-8")
        for path in (self.folder, *self.folder.iterdir()):
            os.chown(path, owner.pw_uid, owner.pw_gid)
        names = {"user": owner.pw_name, "group": grp.getgrgid(owner.pw_gid).gr_name}
        settings = SETTINGS.format(**vars(self), **names, host=HOST, certificates=certificates)
        (self.folder / "dovecot.conf").write_text(settings, "utf-8")

    @property
    def url(self):
        return f"imaps://{self.USER}@{HOST}:{self.port}"

    def start(self):
        with (log := self.folder / "log").open("a") as errors:
            command = [self._program, "-F", "-c", self.folder / "dovecot.conf"]
            self._process = subprocess.Popen(command, stderr=errors, start_new_session=True)
        wait_for_port(self._process, self.port, log)

    def stop(self):
        """As in a power cut: open connections end in mid-sentence."""
        if self._process:
            with suppress(ProcessLookupError):
                os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()
            wait_until_closed(self.port)
            self._process = None
            (self.folder / "run" / "master.pid").unlink(missing_ok=True)

    def close(self):
        self.stop()
        shutil.rmtree(self.folder, ignore_errors=True)

    @contextmanager
    def client(self):
        with imaplib.IMAP4_SSL(
            HOST, self.port, ssl_context=ssl.create_default_context(cafile=self._authority)
        ) as its:
            its.login(self.USER, self.password)
            yield its

    def put(self, mail, arrived, folder="INBOX"):
        """`mail` is bytes, and `arrived` the server's time of arrival."""
        with self.client() as client:
            client.create(folder)
            assert client.append(folder, None, arrived, mail)[0] == "OK"
