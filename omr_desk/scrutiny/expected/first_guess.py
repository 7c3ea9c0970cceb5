"""Medians that find the grossly wrong prices before the fit can be bent by them."""

import numpy as np

from omr_desk.scrutiny.expected.columns import UNTIMED, Floats, Ints, Mask

_SPELL_LOTS, _MOST_SPELLS = 7, 12
_MAD_TO_DEVIATION = 1.4826


def middle(values: Floats) -> float:
    """The median, several times quicker than numpy's on a short array."""
    ranked = np.sort(values)
    return float(ranked[len(ranked) // 2] + ranked[(len(ranked) - 1) // 2]) / 2


def spread(distances: Floats) -> float:
    return _MAD_TO_DEVIATION * middle(np.abs(distances)) if len(distances) else 0.0


def rough_path(values: Floats, minutes: Ints, voters: Mask) -> Floats:
    """At each lot's time, the level that the voters of that part of the day agree on."""
    timed = np.flatnonzero(voters & (minutes != UNTIMED))
    path = np.full(len(values), middle(values[voters]))
    spells = min(len(timed) // _SPELL_LOTS, _MOST_SPELLS)
    if spells < 2:
        return path
    parts = np.array_split(timed[np.argsort(minutes[timed], kind="stable")], spells)
    times, levels = [minutes[part].mean() for part in parts], [middle(values[part]) for part in parts]
    return np.where(minutes == UNTIMED, path, np.interp(minutes, times, levels))
