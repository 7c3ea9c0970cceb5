"""aiosmtpd, with TLS and a password."""

import asyncio
import email
import email.policy
import secrets
import ssl
import threading

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

from tests.servers import HOST, free_port


class MailServer:
    USER = "desk"

    def __init__(self, certificates):
        self.port, self.password = free_port(), secrets.token_hex(8)
        self.received = []  # envelopes
        self.unknown = set()  # addresses that it refuses
        self.stalls = False  # with a mail's text read, and before it has taken it
        self.stalled = threading.Event()
        self._context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        self._context.load_cert_chain(certificates.certificate, certificates.key)
        self._controller, self._sessions = None, []

    @property
    def url(self):
        return f"smtp://{self.USER}@{HOST}:{self.port}"

    def start(self, tls="starttls"):
        ways = {
            "starttls": {"tls_context": self._context, "require_starttls": True},
            "at once": {"ssl_context": self._context, "auth_require_tls": False},
            "none": {"auth_require_tls": False},
        }
        self._controller = Controller(
            self, HOST, self.port, server_hostname="localhost", authenticator=self._check, **ways[tls]
        )
        self._controller.start()

    def stop(self):
        """Open connections are cut."""
        if controller := self._controller:
            asyncio.run_coroutine_threadsafe(self._cut(), controller.loop).result()
            controller.stop()
        self._controller, self.stalls = None, False

    close = stop

    def mails_to(self, address):
        found = (envelope.original_content for envelope in self.received if address in envelope.rcpt_tos)
        return [email.message_from_bytes(raw, policy=email.policy.default) for raw in found]

    async def handle_RCPT(self, server, session, envelope, address, options):
        if not session.authenticated:
            return "530 Log in first"
        if address in self.unknown:
            return f"550 <{address}> is unknown here"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if self.stalls:
            self._sessions.append(server.transport)
            self.stalled.set()
            await asyncio.Event().wait()
        self.received.append(envelope)
        return "250 OK"

    async def _cut(self):
        while self._sessions:
            self._sessions.pop().abort()
        await asyncio.sleep(0)

    def _check(self, server, session, envelope, mechanism, given):
        is_right = (given.login.decode(), given.password.decode()) == (self.USER, self.password)
        return AuthResult(success=is_right, handled=False)


def attachments(mail):
    return {part.get_filename(): part.get_content() for part in mail.iter_attachments()}
