"""Who gets what. A subscriber's address is kept apart from this, so that it can be erased."""

from typing import Literal

from msgspec import Struct

from omr_desk.market.language import Language, Names, phrase

REPORT = "report"  # a release is this, or a Prisma's or stamp's table
Kind = Literal["report", "prisma", "intraday"]
KIND_NAMES: Names[Kind] = Names(
    {"report": phrase("Daily report"), "prisma": phrase("Prisma"), "intraday": phrase("Intraday")}
)
# not translated: the names of file types
FORMAT_NAMES: Names[str] = Names(
    {"xlsx": "Excel", "pdf": "PDF", "csv": "CSV", "json": "JSON", "feed": phrase("Feed")}
)


class Subscriber(Struct, frozen=True):
    name: str
    desks: tuple[str, ...]
    formats: tuple[str, ...]
    kinds: tuple[Kind, ...] = ("report", "prisma", "intraday")
    language: Language = "en"

    def formats_of(self, desk_id: str, release: str) -> list[str]:
        """Empty for what it does not take. Only a signed day has a feed."""
        takes = desk_id in self.desks and release.partition("-")[0] in self.kinds
        return [each for each in self.formats if takes and (each != "feed" or release == REPORT)]
