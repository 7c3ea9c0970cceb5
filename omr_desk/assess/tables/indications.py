"""What can go out by itself during the day: each Prisma, and each intraday stamp."""

from omr_desk.assess.tables.intraday import is_of_stamp, stamp_tables
from omr_desk.assess.tables.prisma import prisma_tables
from omr_desk.market.figure import FigureKey
from omr_desk.market.rulebook import Rulebook


def indications(rulebook: Rulebook) -> list[str]:
    return [*prisma_tables(rulebook), *stamp_tables(rulebook)]


def is_part_of(key: FigureKey, indication: str) -> bool:
    return key.table == indication or is_of_stamp(key, indication)
