"""Keeping the two feet on one course, as each one's heading drifts by itself.

Only headings change: every stride keeps its length, so a foot that measures short still falls behind.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.ndimage import gaussian_filter1d

from ..arrays import Floats
from .foot import Foot
from .path import steer

_STEP_M = 0.5  # of the walk, between two comparisons of the feet's directions
_SMOOTHING_M = 3.0  # averages out single steps and turns, but follows a drift
_SHORTEST_WALK_M = 4.0
_LEAST_COHERENCE = 0.8  # of the two directions; below it the feet are not of one walk, or not in step
_MOST_DISTANCE_APART = 0.1  # of the distance, where only that tells which strides belong together


def keep_on_one_course(
    feet: Mapping[str, Foot], tables: Mapping[str, pd.DataFrame], clock_offset_s: float | None
) -> None:
    """Turn each foot's path, in place, by half of the drift between their headings, where that is known."""
    sides = ("left", "right")
    if min(len(tables[side]) for side in sides) < 3:
        return
    times, places = zip(*(_footprints(feet[side], tables[side]) for side in sides), strict=True)
    walked = [np.r_[0, np.cumsum(np.abs(np.diff(place)))] for place in places]
    distance = (walked[0][-1] + walked[1][-1]) / 2
    if distance < _SHORTEST_WALK_M:
        return
    if clock_offset_s is not None:
        # The body is at the left foot's distance whenever the right foot is down.
        progress = [walked[0], np.interp(times[1] + clock_offset_s, times[0], walked[0])]
    elif abs(walked[0][-1] - walked[1][-1]) < _MOST_DISTANCE_APART * distance:
        progress = [metres * distance / metres[-1] for metres in walked]
    else:
        return
    grid = np.arange(0, progress[0][-1] + _STEP_M, _STEP_M)
    left, right = (np.diff(np.interp(grid, *foot)) for foot in zip(progress, places, strict=True))
    between = left * right.conj()
    smooth = gaussian_filter1d(between, _SMOOTHING_M / _STEP_M, mode="constant")
    evidence = gaussian_filter1d(np.abs(between), _SMOOTHING_M / _STEP_M, mode="constant")
    known = evidence > 0.1 * _STEP_M**2
    if not known.any() or np.abs(smooth).sum() < _LEAST_COHERENCE * evidence.sum():
        return
    middles, apart_rad = (grid[:-1] + _STEP_M / 2)[known], np.unwrap(np.angle(smooth[known]))
    for side, time_s, metres, fraction in zip(sides, times, progress, (-0.5, 0.5), strict=True):
        path = feet[side].path
        turn_rad = np.interp(path.time_s, time_s, fraction * np.interp(metres, middles, apart_rad))
        steer(path, turn_rad, path.position_m[0])


def _footprints(foot: Foot, strides: pd.DataFrame) -> tuple[Floats, np.ndarray]:
    """The time of each mid-stance, and the place then as a complex number."""
    lifts, lands = strides["swing_start [s]"].to_numpy(), strides["swing_end [s]"].to_numpy()
    half_stance_s = np.median(lifts[1:] - lands[:-1]) / 2
    time_s = np.r_[lifts[0] - half_stance_s, (lands[:-1] + lifts[1:]) / 2, lands[-1] + half_stance_s]
    rows = np.searchsorted(foot.path.time_s, time_s).clip(max=len(foot.path.time_s) - 1)
    return time_s, foot.path.position_m[rows, :2] @ [1, 1j]
