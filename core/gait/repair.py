"""Making one stretch of samples ready to integrate: clipped peaks, lost samples and the gyroscope's bias."""

from typing import NamedTuple

import numpy as np

from ..arrays import Mask, runs
from ..imu import clipping, stillness
from ..imu.sensors import Stretch
from ..quality.ranges import ACC_RANGES, GYR_RANGES
from ..quality.saturation import clipped_samples
from .estimated import Estimated, estimated_samples
from .filling import fill_from_similar_strides

LONGEST_BRIDGED_S = 0.6
"""A longer loss may hide a whole stride, so it ends the stretch."""
_SHORTEST_GAP_S = 0.25  # a stride with a loss this long is bridged for the path's sake, but not trusted


class Repaired(NamedTuple):
    stretch: Stretch
    estimated: Estimated
    clipped: Mask
    """2 x N: whether any axis of the accelerometer, and of the gyroscope, was at the end of its range."""
    in_gap: Mask
    """Lost for so long that the stride there is a guess."""
    bias_known: bool

    @property
    def any_clipped(self) -> Mask:
        return np.asarray(self.clipped[0] | self.clipped[1])


def repair(stretch: Stretch) -> Repaired:
    """Mend the stretch, which is the method's own copy of the samples, in place."""
    marks = np.hstack([clipped_samples(stretch.acc, ACC_RANGES), clipped_samples(stretch.gyr, GYR_RANGES)])
    marks[stretch.filled] = False
    rows, axes = np.divmod(np.flatnonzero(marks), 6)
    recorded = np.hstack([stretch.acc[rows], stretch.gyr[rows]])
    clipping.restore_peaks(stretch.acc, marks[:, :3].copy(), stretch.period_s)
    clipping.restore_peaks(stretch.gyr, marks[:, 3:].copy(), stretch.period_s)
    excess = (np.hstack([stretch.acc[rows], stretch.gyr[rows]]) - recorded)[np.arange(len(rows)), axes]
    clipped, in_gap = np.zeros((2, len(stretch.time)), dtype=bool), np.zeros(len(stretch.time), dtype=bool)
    clipped[axes // 3, rows] = True

    losses = runs(stretch.filled)
    fill_from_similar_strides(stretch, losses)
    for start, end in losses[np.diff(losses)[:, 0] * stretch.period_s > _SHORTEST_GAP_S]:
        in_gap[start:end] = True
    estimated = estimated_samples(stretch, marks, excess)

    bias = stillness.gyro_bias(stretch)
    for axis in range(3 if len(bias.time) else 0):
        stretch.gyr[:, axis] -= np.interp(stretch.time, bias.time, bias.gyr[:, axis])
    return Repaired(stretch, estimated, clipped, in_gap, len(bias.time) > 0)
