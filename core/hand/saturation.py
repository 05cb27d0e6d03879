"""Readings beyond a sensor's range: the best guess at each, and how far that may be off.

A finger turns at up to 1000 deg/s, so a gyroscope set to 250 deg/s misses tens of degrees in one flick. The
guess puts most of that back. Told its error, the filter takes the rest from the accelerometers and joints.
"""

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..compiled import compiled
from ..imu.clipping import restore_peaks
from ..quality.ranges import ACC_RANGES, GYR_RANGES
from ..quality.saturation import LOWEST_LIMIT, PLATEAU, clipped_samples
from .samples import Samples

_LONGEST_PEAK_S = 0.8  # half a cycle of the slowest movement that reaches 250 deg/s
_HIGHEST_PEAK = 8.0  # times the range: 2000 deg/s at 250
_RESTORED_ERROR = 0.7  # of the part that is put back
_LEAST_ERROR = 0.1  # of the range
_EXTRAPOLATED_ERROR = 0.5  # of the rise that the slope would give by itself
_USUAL_PEAK_S = 0.3  # a peak that shows no curvature yet is taken to last so long
_KINK = 0.05  # of the slope before; a smooth peak does not flatten so abruptly
_LOWEST_LIMITS = LOWEST_LIMIT * np.repeat([ACC_RANGES[0], GYR_RANGES[0]], 3)


def with_peaks_restored(samples: Samples, period_s: float) -> Samples:
    """Restores each clipped peak from the slopes on both sides. The readings are changed in place."""
    errors = samples.errors
    for link in range(samples.acc.shape[1]):
        for first, readings, ranges in ((0, samples.acc, ACC_RANGES), (3, samples.gyr, GYR_RANGES)):
            clipped = clipped_samples(readings[:, link], ranges)
            if not clipped.any():
                continue
            if not len(errors):
                errors = np.zeros((*readings.shape[:2], 6), np.float32)
            cut, restored = readings[:, link].copy(), readings[:, link].copy()
            restore_peaks(restored, clipped, period_s, _LONGEST_PEAK_S, _HIGHEST_PEAK)
            error = _RESTORED_ERROR * np.abs(restored - cut) + _LEAST_ERROR * np.abs(cut)
            readings[:, link], errors[:, link, first : first + 3] = restored, np.where(clipped, error, 0)
    return samples._replace(errors=errors)


class LivePeaks:
    """Extrapolates each clipped peak from the samples before it, as they come."""

    def __init__(self, links: int) -> None:
        shape = links, 6
        self._memory = _Memory(
            np.full(5, np.nan), np.full((*shape, 5), np.nan), *(np.zeros(shape) for _ in range(4))
        )

    def update(self, samples: Samples) -> Samples:
        """The chunk with the guesses and their errors."""
        readings = np.concatenate([samples.acc, samples.gyr], axis=2)
        errors = np.zeros(readings.shape, np.float32)
        if not _extrapolate(samples.time, readings, errors, self._memory):
            return samples
        return Samples(samples.time, readings[..., :3].copy(), readings[..., 3:].copy(), errors)


class _Memory(NamedTuple):
    """By link and channel. A peak is described by its magnitude, whatever its sign."""

    time: Floats
    """Of the last five samples, the latest first."""
    readings: Floats
    widest: Floats
    start_s: Floats
    """When the present peak reached the limit."""
    slope: Floats
    """There; zero outside a peak."""
    curvature: Floats


@compiled
def _extrapolate(time: Floats, readings: Floats, errors: np.ndarray, memory: _Memory) -> bool:
    """Change the clipped readings in place, fill in their errors, and say whether there were any."""
    changed, earlier, widest, slopes = False, memory.readings, memory.widest, memory.slope
    for row in range(len(time)):
        for age in range(4, 0, -1):
            memory.time[age] = memory.time[age - 1]
        memory.time[0] = time[row]
        for link in range(readings.shape[1]):
            for k in range(6):
                value = readings[row, link, k]
                for age in range(4, 0, -1):
                    earlier[link, k, age] = earlier[link, k, age - 1]
                earlier[link, k, 0] = value
                if not max(_LOWEST_LIMITS[k], PLATEAU * widest[link, k]) < abs(value) < math.inf:
                    slopes[link, k] = 0.0
                    continue
                widest[link, k] = max(widest[link, k], abs(value))
                if not abs(value - earlier[link, k, 1]) < (1 - PLATEAU) * abs(value):
                    slopes[link, k] = 0.0
                    continue
                if slopes[link, k] == 0 and not _enters_peak(memory, link, k):
                    continue
                since_s, slope = time[row] - memory.start_s[link, k], slopes[link, k]
                excess = max(0.0, since_s * (slope + memory.curvature[link, k] * since_s / 2))
                readings[row, link, k] += math.copysign(min(excess, (_HIGHEST_PEAK - 1) * abs(value)), value)
                rise = slope * min(since_s, _USUAL_PEAK_S / 2)
                errors[row, link, k] = _EXTRAPOLATED_ERROR * rise + _LEAST_ERROR * abs(value)
                changed = True
    return changed


@compiled
def _enters_peak(memory: _Memory, link: int, k: int) -> bool:
    """Whether a steep rise has just ended in two equal readings. If so, note its slope and curvature."""
    now, reached, last, second, third = memory.readings[link, k] * math.copysign(
        1.0, memory.readings[link, k, 0]
    )
    period_s = (memory.time[0] - memory.time[4]) / 4
    step, bend = last - second, last - 2 * second + third
    # A smooth peak would by now have stopped rising.
    if not (period_s > 0 and abs(now - reached) < _KINK * step and step + 2 * bend > 0):
        return False
    slope = (step + min(bend, 0.0)) / period_s
    memory.start_s[link, k] = memory.time[2] + period_s * (now - last) / step
    memory.slope[link, k] = slope
    memory.curvature[link, k] = min(bend / period_s**2, -2 * slope / _USUAL_PEAK_S)
    return True
