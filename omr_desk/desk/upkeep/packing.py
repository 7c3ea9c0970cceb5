"""Turns a parcel into named, sealed files, and hands them to its subscriber's way."""

import hashlib
from collections.abc import Mapping, Sequence

from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions.sending.sealing import desk_key
from omr_desk.desk.actions.setting_up.desks import turn_to
from omr_desk.desk.views.published.deliveries import release_title
from omr_desk.desk.views.published.release_files import Wanted, release_bytes
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import Language, display, speaking, tr
from omr_desk.market.published.subscribers import REPORT
from omr_desk.market.vocabulary import INLAND
from omr_desk.publish.seal import seal_of
from omr_desk.store import deliveries
from omr_desk.store.deliveries import Order, Parcel
from omr_desk.transport import targets
from omr_desk.transport.failures import UnreachableError
from omr_desk.transport.server import parse_server


def file_names(parcel: Parcel, version: int, format_: str) -> tuple[str, str]:
    """The dated one, and the one that the newest day has too."""
    desk = [] if parcel.desk == INLAND else [parcel.desk]
    release = [] if parcel.release == REPORT else [parcel.release.replace(":", "")]
    what = ["feed"] if format_ == "feed" else release
    dated = [*desk, *(what or ["prices"]), str(parcel.day), *([f"v{version}"] if version > 1 else [])]
    suffix = ".csv" if format_ == "feed" else f".{format_}"
    return "-".join(dated) + suffix, "-".join(["latest", *desk, *what]) + suffix


class Packer:
    """For one round: each file is made once, and a mail server that is down is waited for once."""

    def __init__(self, desk: Desk) -> None:
        self._desk, self._ledger = desk, desk.ledger
        self._made: dict[tuple[str, Language], bytes] = {}
        self._mail_fault: UnreachableError | None = None

    def deliver(self, order: Order, version: int, formats: Sequence[str]) -> dict[str, str]:
        """Returns, by format, what the log says of its file."""
        parcel, database = order.parcel, self._ledger.database
        if (destination := deliveries.destinations(database).get(parcel.subscriber)) is None:
            raise RefusedError(tr("This subscriber has no address."))
        spoken = self._ledger.register.outlets.subscribers[parcel.subscriber].language
        by_mail, key = destination.target.startswith(targets.MAILTO), desk_key(self._ledger)
        files: dict[str, bytes] = {}
        told = {}
        for format_ in formats:
            dated, latest = file_names(parcel, version, format_)
            content = self._content(parcel, format_, dated, spoken)
            is_latest = not (by_mail or deliveries.has_later(database, parcel, format_))
            for name in (dated, latest) if is_latest else (dated,):
                # The seal goes first, so that whoever sees a new file can check it.
                files |= ({f"{name}.sig": seal_of(content, key)} if key else {}) | {name: content}
            told[format_] = (
                f"{dated}{' + .sig' if key else ''}, SHA-256 {hashlib.sha256(content).hexdigest()}"
            )
        if by_mail:
            self._mail(order, version, destination.target.removeprefix(targets.MAILTO), spoken, files)
        elif folder := targets.folder_of(destination.target):
            targets.put_in_folder(folder, files)
        else:
            from omr_desk.transport.sftp import put_files  # paramiko is slow to import

            put_files(targets.sftp_server(destination.target), destination.host_key, files)
        return told

    def _content(self, parcel: Parcel, format_: str, name: str, spoken: Language) -> bytes:
        if (name, spoken) not in self._made:
            desk = turn_to(self._desk, parcel.desk)
            wanted = Wanted(parcel.day, parcel.release, spoken, as_feed=format_ == "feed")
            self._made[name, spoken] = release_bytes(desk.ledger, desk, wanted, name)
        return self._made[name, spoken]

    def _mail(
        self, order: Order, version: int, to: str, spoken: Language, files: Mapping[str, bytes]
    ) -> None:
        from omr_desk.transport.smtp import Letter, send_mail

        register = self._ledger.register
        if (mail := register.outlets.mail) is None:
            raise RefusedError(tr("No mail server is set yet."))
        if self._mail_fault:
            raise self._mail_fault
        names = sorted(files)  # each file before its seal
        with speaking(spoken):
            subject, text = _words(order.parcel, version, names)
        which = hashlib.sha256(f"{order.parcel} {order.ordered} {order.again} {names}".encode()).hexdigest()
        sent = self._ledger.now(), register.publisher.publisher, mail.sender, to, subject, text
        try:
            letter = Letter(which[:32], *sent, {name: files[name] for name in names})
            send_mail(parse_server(mail.server, targets.SMTP_PORTS), letter)
        except UnreachableError as error:
            self._mail_fault = error
            raise


def _words(parcel: Parcel, version: int, names: Sequence[str]) -> tuple[str, str]:
    subject = f"{release_title(parcel)}, {display(parcel.day, '%d %B %Y')}"
    lines = [tr("Attached: {files}.", files=", ".join(name for name in names if not name.endswith(".sig")))]
    if version > 1:
        subject = tr("Correction: {what}, version {version}", what=subject, version=version)
        lines.append(tr("This version replaces the earlier ones."))
    if f"{names[0]}.sig" in names:
        lines.append(tr("To check that a file is ours and unchanged, with the key that we gave you:"))
        # not translated: a command
        lines.append(
            f"ssh-keygen -Y verify -f allowed_signers -I omr-desk -n omr-desk -s {names[0]}.sig < {names[0]}"
        )
    return subject, "\n\n".join(lines)
