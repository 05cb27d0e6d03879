"""Finding whole turns about one axis, from a rest to a rest."""

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, norms
from ..imu.sensors import Stretch
from ..quality.ranges import GYR_RANGES
from ..quality.saturation import clipped_samples
from .rests import Rest, angle_between, mean_of, nearest_axis

_MISS = 0.15  # of a turn; well short of the quarter turn to the box's next side
_SAME_FACE = math.radians(3)
_WOBBLE = math.radians(10)  # rates add up to an angle only while the axis holds
_MOST_PAUSES = 8
_NUDGE = math.radians(2)


class Turn(NamedTuple):
    axis: int
    reading: Floats
    """The integrated rate, for one turn."""
    rows: range
    unclear: bool = False
    """It could as well have ended at another rest."""
    flawed: bool = False
    """Samples were lost or cut off."""

    @property
    def angle(self) -> float:
        return float(np.linalg.norm(self.reading))


def find_turns(stretch: Stretch, rests: list[Rest]) -> list[Turn]:
    candidates = [
        turn
        for first in range(len(rests))
        for last in range(first + 1, min(len(rests), first + _MOST_PAUSES + 2))
        if (turn := _turn(stretch, rests[first : last + 1]))
    ]
    turns = []
    while candidates:
        best = min(candidates, key=lambda turn: abs(turn.angle - math.tau))
        rivals = [turn for turn in candidates if _overlap(turn.rows, best.rows)]
        candidates = [turn for turn in candidates if not _overlap(turn.rows, best.rows)]
        rows = slice(best.rows.start, best.rows.stop)
        turns.append(
            best._replace(
                unclear=any(abs(turn.angle - best.angle) > _NUDGE for turn in rivals),
                flawed=_flawed(stretch[rows]),
            )
        )
    return turns


def _turn(stretch: Stretch, rests: list[Rest]) -> Turn | None:
    before, after = rests[0], rests[-1]
    if angle_between(before.acc, after.acc) > _SAME_FACE:
        return None
    # The offset beside the turn, as it drifts and can depend on which way gravity pulls.
    rates = stretch.gyr[before.end : after.start] - mean_of([before, after], "gyr")
    path = np.cumsum(rates, axis=0) * stretch.period_s
    angle = float(np.linalg.norm(path[-1]))
    count, axis = round(angle / math.tau), nearest_axis(path[-1])
    if axis is None or not count or abs(angle / math.tau - count) > _MISS:
        return None
    if norms(np.cross(path, path[-1] / angle)).max() > _WOBBLE:
        return None
    return Turn(axis, path[-1] / count, range(before.end, after.start))


def _overlap(a: range, b: range) -> bool:
    return a.start < b.stop and b.start < a.stop


def _flawed(turn: Stretch) -> bool:
    return bool(turn.filled.mean() > 0.02 or clipped_samples(turn.gyr, GYR_RANGES).any())
