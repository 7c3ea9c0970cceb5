"""Two firms that keep dealing with each other off the market."""

from collections.abc import Iterator

import numpy as np

from omr_desk.market.language import tr
from omr_desk.market.rulebook.sensitivity import Sensitivity
from omr_desk.scrutiny.patterns.distances import Groups
from omr_desk.scrutiny.patterns.stretches import Habit, stretches
from omr_desk.scrutiny.patterns.weeks import Weeks

_TWO_FIRMS = 0.5  # scatters: a mistake would wrong both


def check(weeks: Weeks, limits: Sensitivity) -> Iterator[Habit]:
    deals, firms = weeks.deals, len(weeks.keys)
    named = np.flatnonzero((deals.seller > 0) & (deals.buyer > 0))
    pairs = np.minimum(deals.seller, deals.buyer) * firms + np.maximum(deals.seller, deals.buyer)
    for stretch in stretches(
        weeks, Groups(named, pairs[named]), limits, float(limits.edge_pair_size), _TWO_FIRMS
    ):
        company, other = (weeks.names[firm] for firm in divmod(stretch.label, firms))
        how = tr(
            "The deals between {company} and {other} lie {size:+.2f} from the market",
            company=company,
            other=other,
            size=stretch.size,
        )
        yield stretch.habit("edge-pair", how, company, other)
