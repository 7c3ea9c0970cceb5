"""The files of a signed day or a released indication. Nothing else is ever sealed or sent."""

from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from omr_desk.desk.access.session import Desk
from omr_desk.desk.state.ledger import Ledger
from omr_desk.desk.views.published.editions import edition, indication_edition
from omr_desk.desk.views.published.feed import feed
from omr_desk.market.errors import BadInputError
from omr_desk.market.language import Language, tr
from omr_desk.market.published.subscribers import REPORT
from omr_desk.publish.export import write_indication, write_report
from omr_desk.publish.feed_file import write_feed


class Wanted(NamedTuple):
    day: date
    release: str = REPORT
    spoken: Language = "en"
    version: int | None = None  # of the signed day; by default its latest
    as_feed: bool = False
    with_deals: bool = False


def release_bytes(ledger: Ledger, desk: Desk | None, wanted: Wanted, name: str) -> bytes:
    """In the format that `name` asks for. Raises `UnsignedError` for what is still a draft."""
    day, release, spoken, version, as_feed, with_deals = wanted
    try:
        with TemporaryDirectory() as folder:
            path = Path(folder, name)
            if as_feed:
                write_feed(feed(ledger, day, version), path)
            elif release == REPORT:
                write_report(edition(ledger, day, desk, False, with_deals, version), path, spoken)
            else:
                write_indication(
                    indication_edition(ledger, day, desk, release, False, version), release, path, spoken
                )
            return path.read_bytes()
    except OSError as error:
        raise BadInputError(tr("Cannot write {path}: {why}.", path=name, why=error.strerror)) from None
