"""Every file that the desk can have sent out for a day, made again."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date
from functools import partial
from typing import NamedTuple

from omr_desk.assess.tables.indications import indications
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.state.record import Signature
from omr_desk.desk.state.register import Register
from omr_desk.desk.views.published.editions import signed_edition
from omr_desk.desk.views.published.feed import feed
from omr_desk.market.language import tr
from omr_desk.market.published.edition import Edition
from omr_desk.market.published.editorial import Editorial
from omr_desk.market.rulebook import Rulebook
from omr_desk.publish import table_title
from omr_desk.publish.export import indication_bytes, report_bytes
from omr_desk.publish.feed_file import feed_csv
from omr_desk.publish.stamp import Stamp
from omr_desk.store import events as e

_LAID_OUT = (".xlsx", ".pdf")


class Genuine(NamedTuple):
    title: str
    version: int
    latest: int
    make: Callable[[], bytes]  # in the language that is spoken when it is called
    is_public: bool = True  # a deal list needs a login


def genuine_files(ledger: Ledger, stamp: Stamp, suffix: str) -> Iterator[Genuine]:
    """Those of one desk that fit the stamp, the likeliest first."""
    record = ledger.record(stamp.day)
    if stamp.kind == "indication":
        yield from _indications(ledger, stamp.day, suffix)
        return
    for signature in reversed(record.signatures):
        version = signature.event.version
        if stamp.kind == "feed":
            title = tr("the feed of {day}", day=stamp.day)
            yield Genuine(title, version, record.version, partial(_feed, ledger, stamp.day, version))
        elif not stamp.hash or (stamp.hash, stamp.version) == (signature.entry.hash, version):
            title = tr("the report of {day}", day=stamp.day)
            for edition in _reports(ledger, stamp.day, signature, suffix):
                make = partial(report_bytes, edition, suffix)
                yield Genuine(title, version, record.version, make, edition.deals is None)


def _feed(ledger: Ledger, day: date, version: int) -> bytes:
    return feed_csv(feed(ledger, day, version)).encode()


def _reports(ledger: Ledger, day: date, signature: Signature, suffix: str) -> Iterator[Edition]:
    for with_deals in (False,) if suffix == ".csv" else (False, True):
        yield from _layouts(signed_edition(ledger, day, signature.event.version, with_deals), suffix)


def _layouts(edition: Edition, suffix: str) -> Iterator[Edition]:
    """The first release knew no editorial, so what has one is not from it."""
    if edition.editorial is None and suffix in _LAID_OUT:
        yield replace(edition, first_layout=True)
    yield edition


def _indications(ledger: Ledger, day: date, suffix: str) -> Iterator[Genuine]:
    record = ledger.record(day)
    for table, released in _released(ledger, day):
        latest = record.content.released[table][0].version if table in record.content.released else 1
        title = tr("{table} of {day}", table=table_title(table), day=day)
        for edition in _layouts(released, suffix):
            make = partial(indication_bytes, edition, table, suffix)
            yield Genuine(title, edition.prisma_versions[table], latest, make)


def _released(ledger: Ledger, day: date) -> Iterator[tuple[str, Edition]]:
    """With a signed day, and before that by themselves: under each name and rulebook in force since."""
    for signature in reversed(ledger.record(day).signatures):
        signed = signed_edition(ledger, day, signature.event.version, False)
        for table in indications(signed.rulebook):
            yield table, replace(signed, prisma_versions={table: 1, **signed.prisma_versions})
    entries = [*ledger.journal.of_action(e.PrismaReleased, day, day)]
    entries += ledger.journal.of_action(e.IntradayReleased, day, day)
    for entry in sorted(entries, reverse=True):
        event = entry.event()
        assert isinstance(event, e.PrismaReleased)
        figures, versions = tuple(f.on(day) for f in event.figures), {event.table: event.version}
        for rulebook, editorial in _settings_since(ledger, day, entry.seq):
            if event.table in indications(rulebook):
                logo = ledger.register.logos.get(editorial.logo, b"") if editorial else b""
                made = Edition(
                    day, rulebook, figures, prisma_versions=versions, editorial=editorial, logo=logo
                )
                yield event.table, made


def _settings_since(ledger: Ledger, day: date, seq: int) -> list[tuple[Rulebook, Editorial | None]]:
    """Until the day was first signed."""
    signatures = ledger.record(day).signatures
    register, found = Register(ledger.desk_id), {}
    undated = ledger.journal.undated(signatures[0].entry.seq if signatures else ledger.seen)
    for entry, following in zip(undated, [*undated[1:], None], strict=True):
        register.apply(entry, entry.event())
        if following is None or following.seq > seq:
            rulebook, publisher = register.rulebook(day), register.publisher
            found[rulebook.text, publisher] = rulebook, None if publisher == Editorial() else publisher
    return list(found.values())
