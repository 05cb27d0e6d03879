"""Samples that were lost or clipped, and how far their estimates may be off."""

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask, runs
from ..compiled import compiled
from ..imu.sensors import Stretch

_ROUGHNESS_S = 0.01  # a signal's roughness is its root mean square change over this time
_AROUND_S = 0.03  # and is taken this far beyond a loss
# Fitted by imposing real losses on complete walks: an estimate's error over its roughness, for 10 ms lost.
_ACC_ERROR = 0.7
_GYR_ERROR = 0.3
_GYR_ERROR_GROWTH = 0.3  # the power of the loss's length; an angular rate's errors do not average out
_RESTORED_ERROR = (0.3, 0.1)  # of the part of a peak that was estimated: acceleration, angular rate
_LONG_PLATEAU_S = 0.15
_CLIPPED_ERROR = 0.15  # of the range, for what the peak's shape does not show


class Estimated(NamedTuple):
    """The rows whose values are estimates, in order."""

    rows: Ints
    variances: Floats
    """For each row, of the velocity (m/s) and the angle (rad) that it adds along the sensor's three axes."""

    def within(self, first: int, last: int) -> "Estimated":
        """Those of a piece, counted from its first sample."""
        inside = slice(*np.searchsorted(self.rows, [first, last + 1]))
        return Estimated(self.rows[inside] - first, self.variances[inside])


def estimated_samples(stretch: Stretch, clipped: Mask, excess: Floats) -> Estimated:
    """``clipped`` has a column for each of the six axes. ``excess`` is what restoring added at each mark."""
    marked_rows, marked_axes = np.divmod(np.flatnonzero(clipped), 6)
    rows = np.union1d(np.flatnonzero(stretch.filled), marked_rows)
    errors = np.zeros((len(rows), 6))
    losses, step = runs(stretch.filled), stretch.samples_in(_ROUGHNESS_S)
    lengths = losses[:, 1] - losses[:, 0]
    around = stretch.samples_in(_AROUND_S)
    growth = (lengths * stretch.period_s / _ROUGHNESS_S)[:, None] ** _GYR_ERROR_GROWTH
    loss_errors = np.hstack(
        [
            _ACC_ERROR * _roughness(stretch.acc, losses, around, step),
            _GYR_ERROR * _roughness(stretch.gyr, losses, around, step) * growth,
        ]
    )
    # The errors of one run are alike, so its rows share the variance of the whole run's sum.
    errors[stretch.filled[rows]] = np.repeat(loss_errors**2 * lengths[:, None], lengths, axis=0)
    for axis in np.unique(marked_axes):
        peak_rows, added = marked_rows[marked_axes == axis], np.abs(excess[marked_axes == axis])
        limit = np.abs((stretch.acc, stretch.gyr)[axis // 3][peak_rows, axis % 3]) - added
        peak = np.cumsum(np.diff(peak_rows, prepend=-2) > 1) - 1
        hidden = np.full(len(peak), _CLIPPED_ERROR)
        if axis >= 3:  # a short plateau may hide a shock in the acceleration, but not in the angular rate
            hidden *= np.minimum(1, np.bincount(peak)[peak] * stretch.period_s / _LONG_PLATEAU_S) ** 2
        area = np.bincount(peak, _RESTORED_ERROR[axis // 3] * added + hidden * limit)
        errors[np.searchsorted(rows, peak_rows), axis] += (area**2 / np.bincount(peak))[peak]
    return Estimated(rows, errors * stretch.period_s**2)


@compiled
def _roughness(values: Floats, losses: Ints, around: int, step: int) -> Floats:
    """Each axis gets some of the others' too, as a loss may hide a change in any direction."""
    roughness = np.zeros((len(losses), 3))
    for index in range(len(losses)):
        first, last = max(step, losses[index, 0] - around), min(len(values), losses[index, 1] + around)
        for row in range(first, last):
            for axis in range(3):
                roughness[index, axis] += (values[row, axis] - values[row - step, axis]) ** 2 / (last - first)
        mean = roughness[index].sum() / 3
        for axis in range(3):
            roughness[index, axis] = math.sqrt(0.7 * roughness[index, axis] + 0.3 * mean)
    return roughness
