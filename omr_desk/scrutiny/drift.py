"""How a product's price moved through the day, read from all its regions together."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import median

from omr_desk.market.report import Report
from omr_desk.market.settings import Thresholds

Timed = tuple[int, float]  # minute of the day, €/100l


def minute(report: Report) -> int | None:
    return None if report.trade_time is None else report.trade_time.hour * 60 + report.trade_time.minute


@dataclass(frozen=True)
class Drift:
    """Straight lines between points, and level beyond the ends."""

    minutes: Sequence[float] = ()
    moves: Sequence[float] = ()

    def at(self, when: int | None) -> float:
        """How far the market stood above its level for the day."""
        if when is None or not self.minutes:
            return 0.0
        after = bisect_right(self.minutes, when)
        if after in (0, len(self.minutes)):
            return self.moves[-1 if after else 0]
        share = (when - self.minutes[after - 1]) / (self.minutes[after] - self.minutes[after - 1])
        return self.moves[after - 1] + share * (self.moves[after] - self.moves[after - 1])


def read_drift(regions: Iterable[Sequence[Timed]], limits: Thresholds) -> Drift:
    """No drift unless several regions show it, so that a run of odd deals cannot vouch for itself."""
    busy = [deals for deals in regions if len(deals) >= max(limits.outlier_min_deals, 1)]
    drift = Drift()
    if len(busy) < limits.drift_min_regions:
        return drift
    # Twice, because a region that traded only early or late has some of the drift in its first level.
    for _ in range(2):
        moves = []
        for deals in busy:
            level = median(price - drift.at(when) for when, price in deals)
            reach = abs(level) * float(limits.drift_percent) / 100
            moves += [(when, price - level) for when, price in deals if abs(price - level) <= reach]
        spells = _spells(sorted(moves), limits)
        if len(spells) < 2:
            return Drift()
        drift = Drift(
            [median(when for when, _ in spell) for spell in spells],
            [median(move for _, move in spell) for spell in spells],
        )
    return drift


def _spells(moves: list[Timed], limits: Thresholds) -> list[list[Timed]]:
    """Cuts the day into spells that each have enough deals and enough minutes."""
    spells: list[list[Timed]] = []
    spell: list[Timed] = []
    for when, move in moves:
        is_full = len(spell) >= max(limits.drift_min_deals, 1) and when - spell[0][0] >= limits.drift_minutes
        if is_full and when > spell[-1][0]:
            spells.append(spell)
            spell = []
        spell.append((when, move))
    if spells and len(spell) < limits.drift_min_deals:
        # The last few deals borrow earlier ones, so that the curve still reaches the close.
        spell = moves[-limits.drift_min_deals :]
    return [*spells, spell]
