"""A source that passes on only its dearer deals, or its cheaper ones."""

from collections.abc import Iterator

from omr_desk.market.language import tr
from omr_desk.market.rulebook.sensitivity import Sensitivity
from omr_desk.scrutiny.patterns.distances import by_source
from omr_desk.scrutiny.patterns.stretches import Habit, stretches
from omr_desk.scrutiny.patterns.weeks import Weeks


def check(weeks: Weeks, limits: Sensitivity) -> Iterator[Habit]:
    """Its prices are true, so those that the other side confirms lie off the market too."""
    for stretch in stretches(weeks, by_source(weeks), limits, float(limits.pattern_size)):
        if not weeks.deals.confirmer[stretch.distances.deals(stretch.row)].any():
            continue  # nothing shows that its prices are true, and `shading` names it
        company = weeks.names[stretch.label]
        how = tr(
            "The deals that {company} reports lie {size:+.2f} from the market, confirmed or not, "
            "so it may be passing on only some",
            company=company,
            size=stretch.size,
        )
        yield stretch.habit("selective-reporting", how, company)
