"""Filling a loss of samples with what the same foot did at that point of its most similar strides.

A straight line across a lost push-off misses tens of degrees. But walking repeats itself, so the samples on
either side of a loss find its place in other strides, and those give its shape.
"""

import math

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..compiled import compiled
from ..imu.sensors import Stretch

_CONTEXT_S = 0.3  # compared on each side; it must tell one phase of the stride from all others
_SEARCH_S = 30.0  # on each side; a walker's pace and style change slowly
_STEP_S = 0.01  # finer shifts and comparisons find no better match
_DONORS = 8
_ACC_PER_RAD_S = 5.0  # m/s^2 of mismatch that count as much as 1 rad/s
_LOST_DONOR_WEIGHT = 0.03  # a donor's own filled samples serve only where no other has any
_MEMORY_S = (0.015, 0.08)  # how long a mismatch at the edge lasts: in acceleration, in angular rate


def fill_from_similar_strides(stretch: Stretch, losses: Ints) -> None:
    """Replace, in place, the interpolated samples of each loss, given as (start, end)."""
    step = stretch.samples_in(_STEP_S)
    context, search = stretch.samples_in(_CONTEXT_S), stretch.samples_in(_SEARCH_S)
    donors, mismatches = _find_donors(stretch.acc, stretch.gyr, stretch.filled, losses, context, search, step)
    for values, memory_s in zip((stretch.acc, stretch.gyr), _MEMORY_S, strict=True):
        _blend(values, stretch.filled, losses, donors, mismatches, memory_s / stretch.period_s)


@compiled
def _find_donors(
    acc: Floats, gyr: Floats, lost: Mask, losses: Ints, context: int, search: int, step: int
) -> tuple[Ints, Floats]:
    """For each loss, the shifts in samples to its best matches, and their mean squared mismatch."""
    donors = np.zeros((len(losses), _DONORS), dtype=np.int64)
    mismatches = np.full((len(losses), _DONORS), np.inf)
    rows, weights = np.empty(2 * context, dtype=np.int64), np.empty(2 * context)
    for index in range(len(losses)):
        start, end = losses[index, 0], losses[index, 1]
        count = 0
        # Nearest first, as those weigh most and so rule out a poor match soonest.
        for distance in range(0, context, step):
            for row in (start - 1 - distance, end + distance):
                if 0 <= row < len(lost) and not lost[row]:
                    rows[count], weights[count] = row, math.exp(-3 * distance / context)
                    count += 1
        if not count:
            continue
        weights[:count] /= weights[:count].sum()
        best, shifts = mismatches[index], donors[index]
        earliest, latest = -min(search, rows[:count].min()), min(search, len(lost) - 1 - rows[:count].max())
        for shift in range(max(earliest, 1 - start), min(latest, len(lost) - 1 - end) + 1, step):
            if abs(shift) < end - start + context:
                continue
            # One donor from each stride: a near shift competes with that stride's best so far.
            rival = 0
            for place in range(_DONORS):
                if best[place] < np.inf and abs(shifts[place] - shift) < context:
                    rival = place
                    break
                if best[place] > best[rival]:
                    rival = place
            mismatch = 0.0
            for place in range(count):
                row, squares = rows[place], 0.0
                for axis in range(3):
                    squares += (gyr[row, axis] - gyr[row + shift, axis]) ** 2
                    squares += ((acc[row, axis] - acc[row + shift, axis]) / _ACC_PER_RAD_S) ** 2
                mismatch += weights[place] * squares
                if mismatch >= best[rival]:
                    break
            if mismatch < best[rival]:
                best[rival], shifts[rival] = mismatch, shift
    return donors, mismatches


@compiled
def _blend(values: Floats, lost: Mask, losses: Ints, donors: Ints, mismatches: Floats, memory: float) -> None:
    """The donors' weighted mean, bent to meet the samples on either side."""
    for index in range(len(losses)):
        before, after = losses[index, 0] - 1, losses[index, 1]
        if before < 0 or after >= len(values) or mismatches[index].min() == np.inf:
            continue
        span = after - before
        mean = np.zeros((span + 1, 3))
        for offset in range(span + 1):
            total = 0.0
            for place in range(_DONORS):
                row = before + offset + donors[index, place]
                weight = (_LOST_DONOR_WEIGHT if lost[row] else 1.0) / (mismatches[index, place] + 1e-6) ** 2
                total += weight
                for axis in range(3):
                    mean[offset, axis] += weight * values[row, axis]
            for axis in range(3):
                mean[offset, axis] /= total
        for offset in range(1, span):
            # The mean of a mismatch that fades exponentially, given its value at both edges.
            from_before, from_after = _fading(offset, span, memory), _fading(span - offset, span, memory)
            for axis in range(3):
                values[before + offset, axis] = (
                    mean[offset, axis]
                    + from_before * (values[before, axis] - mean[0, axis])
                    + from_after * (values[after, axis] - mean[span, axis])
                )


@compiled
def _fading(distance: int, span: int, memory: float) -> float:
    return (math.exp(-distance / memory) - math.exp((distance - 2 * span) / memory)) / (
        1 - math.exp(-2 * span / memory)
    )
