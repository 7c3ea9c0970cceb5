"""A source whose prices are high, or low, where nobody confirms them."""

from collections.abc import Iterator

import numpy as np

from omr_desk.market.language import tr
from omr_desk.market.rulebook.sensitivity import Sensitivity
from omr_desk.scrutiny.patterns.distances import Groups
from omr_desk.scrutiny.patterns.stretches import Habit, stretches
from omr_desk.scrutiny.patterns.weeks import Weeks


def check(weeks: Weeks, limits: Sensitivity) -> Iterator[Habit]:
    alone = np.flatnonzero(weeks.deals.confirmer == 0)
    groups = Groups(alone, weeks.deals.source[alone])
    for stretch in stretches(weeks, groups, limits, float(limits.pattern_size)):
        company = weeks.names[stretch.label]
        how = tr(
            "The deals that only {company} reports lie {size:+.2f} from the market",
            company=company,
            size=stretch.size,
        )
        yield stretch.habit("shading", how, company)
