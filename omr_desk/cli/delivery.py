"""Commands for subscribers, and for sending them what is signed or released."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import Any

import click
from msgspec.structs import replace

from omr_desk.assess.tables.intraday import stamp_table
from omr_desk.cli.context import DAY, Call, F, ask_password, day_option, note
from omr_desk.cli.printing import print_csv
from omr_desk.cli.rules import STAMP
from omr_desk.desk.access.session import Desk
from omr_desk.desk.actions.sending import publishing, subscribers
from omr_desk.desk.upkeep.courier import send_due
from omr_desk.desk.views.published.deliveries import delivery_log, parcels_of, release_title
from omr_desk.market.errors import RefusedError
from omr_desk.market.language import LANGUAGES
from omr_desk.market.published.subscribers import FORMAT_NAMES, KIND_NAMES, REPORT, Subscriber
from omr_desk.store.deliveries import Destination, Parcel, orders
from omr_desk.transport.passwords import keep_secret
from omr_desk.transport.server import parse_server
from omr_desk.transport.targets import SMTP_PORTS

_FORMAT = click.Choice(list(FORMAT_NAMES), case_sensitive=False)


@click.group()
def subscriber() -> None:
    """Who gets the reports, and by which way."""


def _terms(is_new: bool, command: F) -> F:
    for option in reversed(
        [
            click.argument("name"),
            click.argument("more", nargs=-1, type=_FORMAT, metavar=""),  # --format xlsx pdf
            click.option(
                "--to",
                "target",
                required=is_new,
                help="mailto:ADDRESS, sftp://USER@SERVER/FOLDER or a folder.",
            ),
            click.option(
                "--format", "formats", type=_FORMAT, multiple=True, required=is_new, help="One or more."
            ),
            click.option(
                "--release", "kinds", type=click.Choice(list(KIND_NAMES)), multiple=True, help="Default: all."
            ),
            click.option(
                "--for-desk", "desks", metavar="ID", multiple=True, help="Default: the desk in use."
            ),
            click.option("--language", type=click.Choice(list(LANGUAGES)), help="Default: en."),
            click.option("--host-key", help="Of the SFTP server: SHA256:… Default: from ~/.ssh/known_hosts."),
            click.pass_obj,
        ]
    ):
        command = option(command)  # type: ignore[operator]
    return command


def _set(desk: Desk, key: str, old: Subscriber, place: Destination, given: dict[str, Any]) -> None:
    target, host_key = given.pop("target"), given.pop("host_key")
    given["formats"] += given.pop("more")
    new = replace(old, **{name: value for name, value in given.items() if value})
    if host_key is None and (target or "sftp:").startswith("sftp:"):
        host_key = place.host_key
    place = Destination(place.target if target is None else target, host_key or "")
    obstacle = subscribers.set_subscriber(desk, new, place, key)
    note(f"{new.name} is {'changed' if key else 'added'}. {obstacle}".rstrip())


def add(call: Call, name: str, **given: Any) -> None:
    """Add a subscriber. --format, --release and --for-desk may be repeated."""
    desk = call.desk()
    _set(desk, "", Subscriber(name, (desk.ledger.desk_id,), ()), Destination(""), given)


def change(call: Call, name: str, **given: Any) -> None:
    """Change what is given, and keep the rest."""
    desk = call.desk()
    key = subscribers.subscriber_named(desk, name)
    _set(desk, key, *subscribers.subscribers_of(desk)[key], given)


subscriber.command()(_terms(True, add))
subscriber.command()(_terms(False, change))


@subscriber.command("list")
@click.pass_obj
def list_subscribers(call: Call) -> None:
    """Print the subscribers."""
    rows = (
        (s.name, place.target, *map(" ".join, (s.formats, s.kinds, s.desks)), s.language, place.host_key)
        for s, place in subscribers.subscribers_of(call.desk()).values()
    )
    print_csv("name,to,formats,releases,desks,language,host_key", rows)


@subscriber.command()
@click.argument("name")
@click.pass_obj
def remove(call: Call, name: str) -> None:
    """Remove a subscriber, and erase its address."""
    desk = call.desk()
    subscribers.remove_subscriber(desk, subscribers.subscriber_named(desk, name))
    note(f"{name} is removed.")


@click.command("mail-server")
@click.argument("address")
@click.option("--from", "sender", required=True, help="The address that subscribers' mail comes from.")
@click.pass_obj
def mail_server(call: Call, address: str, sender: str) -> None:
    """Send mail through smtp://USER@SERVER (STARTTLS) or smtps://USER@SERVER."""
    note(f"Mail goes through {subscribers.set_mail_server(call.desk(), address, sender)}.")


@click.command()
@click.argument("address")
@click.option("--token", is_flag=True, help="It is a mailbox's OAuth token.")
def password(address: str, token: bool) -> None:
    """Put the password of a mail or SFTP server into this computer's keyring."""
    server = parse_server(address, {**SMTP_PORTS, "imap": 143, "imaps": 993, "sftp": 22})
    if not server.user:
        raise RefusedError(f"Name the user too: {server.scheme}://USER@{server.host}.")
    secret = ask_password("OMR_DESK_NEW_PASSWORD", f"Password for {server.user} at {server.host}")
    keep_secret(server, secret, "token" if token else "password")
    note("It is in the keyring.")


@click.command()
@day_option
@click.option("--prisma", type=click.IntRange(1), help="This Prisma, and not the report.")
@click.option("--intraday", type=STAMP, metavar="HH:MM", help="This intraday stamp, and not the report.")
@click.option("--again", metavar="NAME", help="Only to this subscriber, who has had it already.")
@click.pass_obj
def publish(call: Call, day: date, prisma: int | None, intraday: datetime | None, again: str | None) -> None:
    """Send what each subscriber has not yet had."""
    if prisma and intraday:
        raise click.UsageError("Give --prisma or --intraday, not both.")
    release = stamp_table(intraday.time()) if intraday else f"prisma-{prisma}" if prisma else REPORT
    desk = call.desk()
    if again:
        parcels = [Parcel(subscribers.subscriber_named(desk, again), desk.ledger.desk_id, day, release)]
        publishing.send_again(desk, parcels[0])
    elif not (parcels := publishing.publish(desk, day, release)):
        is_taken = parcels_of(desk.ledger, day, [release])
        note("Nothing to send: " + ("every subscriber has it." if is_taken else "no subscriber takes it."))
    _send(desk, parcels)


@click.command()
@click.option("--date", "day", type=DAY, help="The trade day. Default: today.")
@click.option("--retry", is_flag=True, help="Instead, try all that waits, of any day.")
@click.pass_obj
def deliveries(call: Call, day: date | None, retry: bool) -> None:
    """Print what waits, and a day's delivery log."""
    desk = call.desk()
    if retry:
        _send(desk, publishing.try_now(desk))
        return
    rows = (
        (
            *(line.subscriber, *line.parcel[1:], line.version or "", " ".join(line.formats), line.state),
            *(line.at.isoformat(timespec="seconds") if line.at else "", line.account, line.detail),
        )
        for line in delivery_log(desk, day or desk.ledger.today())
    )
    print_csv("subscriber,desk,date,release,version,formats,state,at,by,detail", rows)


def _send(desk: Desk, asked: Sequence[Parcel]) -> None:
    """Earlier orders that are due go too, but only those `asked` for decide the exit code."""
    failures = {}
    for parcel, name, cause in send_due(desk):
        what = f"{name}: {release_title(parcel)}, {parcel.day}"
        if not cause:
            click.echo(f"Sent to {what}")
        elif parcel in asked:
            failures[parcel] = f"{what}. {cause}"
        else:
            note(f"Still not sent to {what}. {cause}")
    if under_way := {order.parcel for order in orders(desk.ledger.database)} & set(asked) - set(failures):
        note(f"Left to another window or command, which is sending now: {len(under_way)}.")
    if failures:
        lead = "Not sent. An open window tries again by itself, and so does this command."
        raise RefusedError("\n  ".join([lead, *failures.values()]))
