"""Rows in which only the accelerometer or only the gyroscope gave no reading, or a filler stands for both.

The other half of the sensor is the witness: it shows a movement that the silent half must have seen too.
"""

import numpy as np

from ..arrays import Floats, Mask, norms, runs
from ..units import GRAVITY

_TURNING_RAD_S = 0.5  # far above any gyroscope's dead band
_SHAKEN_M_S2 = 1.5  # the span of the acceleration in a run; a resting sensor's is a tenth of that
_SWUNG_M_S2 = 10.0  # as in a step; no limb moves so without turning
_LEAST_TILT_RAD = 0.05  # turns gravity by 0.5 m/s^2, which even a coarse accelerometer shows
_FEWEST_HELD = 4  # rows; an accelerometer that updates less often than the gyroscope holds fewer
_LONGEST_DROPOUT = 0.5  # of the rows; a half that is silent for longer is dead, or slower by design


def zero_acceleration(values: Floats) -> Mask:
    """Rows whose three accelerations are exactly zero, between rows that show gravity."""
    zero = _zero(values[:, :3])
    edges = np.flatnonzero(np.diff(zero))
    # Where gravity was taken out, a still sensor may truly read zero, and comes to it gently.
    sizes = norms(values[edges + zero[edges], :3])
    sizes = sizes[np.isfinite(sizes)]
    return zero & bool(len(sizes) and np.median(sizes) > GRAVITY / 2)


def zero_angular_rate(values: Floats) -> Mask:
    """Rows whose three rates are exactly zero in movement. A dead band does that only at rest."""
    acc, gyr = values[:, :3], values[:, 3:]
    zero = _zero(gyr)
    spans, dropped = runs(zero), np.zeros(len(values), dtype=bool)
    if not len(spans) or zero.mean() > _LONGEST_DROPOUT:
        return dropped
    before, after = np.maximum(spans[:, 0] - 1, 0), np.minimum(spans[:, 1], len(values) - 1)
    rates, lengths = np.sort([norms(gyr[before]), norms(gyr[after])], axis=0), spans[:, 1] - spans[:, 0]
    starts, inside = np.cumsum(lengths) - lengths, acc[zero]
    shaken = norms(np.maximum.reduceat(inside, starts) - np.minimum.reduceat(inside, starts))
    # A rate that reverses passes through zero, but only for a row.
    interrupted = (rates[0] > _TURNING_RAD_S) & ((lengths > 1) | ((gyr[before] * gyr[after]).sum(axis=1) > 0))
    cut_short = (rates[1] > _TURNING_RAD_S) & (shaken > _SHAKEN_M_S2)
    # A computed sensor may slide without turning, but then it is exactly zero at its rests as well.
    missed_a_swing = (shaken > _SWUNG_M_S2) & (zero.mean() < 0.2)
    dropped[zero] = np.repeat(interrupted | cut_short | missed_a_swing, lengths)
    return dropped


def frozen_acceleration(time: Floats, values: Floats) -> Mask:
    """Rows whose three accelerations repeat exactly while the gyroscope shows the sensor tilting."""
    acc, gyr = values[:, :3], values[:, 3:]
    held = np.zeros(len(values), dtype=bool)
    rows = np.flatnonzero(acc[1:, 0] == acc[:-1, 0]) + 1
    # Where the gyroscope repeats too, it is no witness.
    held[rows[(acc[rows] == acc[rows - 1]).all(axis=1) & (gyr[rows] != gyr[rows - 1]).any(axis=1)]] = True
    if not held.any() or held.mean() > _LONGEST_DROPOUT:
        return np.zeros(len(values), dtype=bool)
    rows, lengths = np.flatnonzero(held), np.diff(runs(held))[:, 0]
    tilting = norms(np.cross(gyr[rows], acc[rows])) / np.maximum(norms(acc[rows]), 1)
    tilted = np.add.reduceat(tilting * (time[rows] - time[rows - 1]), np.cumsum(lengths) - lengths)
    fast = np.maximum.reduceat(tilting, np.cumsum(lengths) - lengths) > _TURNING_RAD_S
    held[rows] = np.repeat((lengths >= _FEWEST_HELD) & (tilted > _LEAST_TILT_RAD) & fast, lengths)
    return held


def fillers(values: Floats) -> Mask:
    """Rows with one number, such as -1, on all three axes of both halves, and no gravity in it."""
    filler = values[:, 0] == values[:, 1]
    rows = values[filler]
    alike = (rows[:, :3] == rows[:, :1]).all(axis=1) & (rows[:, 3:] == rows[:, 3:4]).all(axis=1)
    filler[filler] = (
        alike & (rows[:, [0, 3]] != 0).all(axis=1) & (np.abs(norms(rows[:, :3]) / GRAVITY - 1) > 0.3)
    )
    return filler if filler.mean() < _LONGEST_DROPOUT else np.zeros(len(values), dtype=bool)


def _zero(vectors: Floats) -> Mask:
    zero = vectors[:, 0] == 0
    zero[zero] = ~vectors[zero].any(axis=1)
    return zero
