"""Estimating the peaks that a sensor cut off at the end of its range."""

import numpy as np

from ..arrays import Floats, Mask, runs
from ..compiled import compiled

_LONGEST_RESTORED_S = 0.15


def restore_peaks(
    values: Floats,
    clipped: Mask,
    period_s: float,
    longest_s: float = _LONGEST_RESTORED_S,
    highest: float = 2.0,
) -> None:
    """Replace short plateaus, in place, by the cubic that continues the slopes on either side.

    No sample is raised to more than ``highest`` times its reading.
    """
    for axis in np.unique(np.flatnonzero(clipped) % clipped.shape[1]):
        _restore(values, int(axis), runs(clipped[:, axis]), round(longest_s / period_s), highest)


@compiled
def _restore(values: Floats, axis: int, plateaus: np.ndarray, longest: int, highest: float) -> None:
    for index in range(len(plateaus)):
        before, after = plateaus[index, 0] - 1, plateaus[index, 1]
        span = after - before
        if before < 1 or after > len(values) - 2 or span > longest:
            continue
        first, last = values[before, axis], values[after, axis]
        rise, fall = (first - values[before - 1, axis]) * span, (values[after + 1, axis] - last) * span
        for row in range(before + 1, after):
            u = (row - before) / span
            curve = first + (last - first) * u * u * (3 - 2 * u) + u * (1 - u) * (rise * (1 - u) - fall * u)
            if 1 < curve / values[row, axis] < highest:
                values[row, axis] = curve
