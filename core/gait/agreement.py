"""Do the gyroscope, the accelerometer and the clock tell the same story?"""

import math

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..compiled import compiled
from ..imu.sensors import Stretch
from ..messages import Alarm
from ..rotations import Quaternion, add_scaled, dot, integrate_gyro, quaternion_at, rotate, vector_at
from ..units import GRAVITY
from .track import Track, attitude_at_rest

_STRIDES_TRIED = 40
_LONGEST_CLIPPED_S = 0.015  # in a stride; with more, saturation is reason enough to end far from rest
_PACES = 2 ** (np.arange(-14, 15) / 12)
_MOST_LEFT_OVER = 0.4  # of the peak speed; sound recordings leave a quarter at most


def check_agreement(stretch: Stretch, track: Track, clipped: Mask) -> list[str]:
    """Integrated with no correction, a stride ends near rest, but only with the right rate and axes."""
    left_over = usual_left_over(stretch, track.stances, track.anchors, clipped, _PACES)
    if left_over is None:
        return []
    as_given, best = left_over[len(_PACES) // 2], int(np.argmin(left_over))
    if abs(math.log(_PACES[best])) > 0.15 and left_over[best] < min(0.6 * as_given, _MOST_LEFT_OVER):
        cause = Alarm(
            "The motion fits a rate near {fitting:.0f} Hz, not {rate:.0f} Hz, so these results are probably "
            "wrong. Check the sampling rate, and the gyroscope's scale.",
            fitting=1 / (_PACES[best] * stretch.period_s),
            rate=1 / stretch.period_s,
        )
        return [cause]
    if as_given > _MOST_LEFT_OVER:
        cause = Alarm(
            "The gyroscope and the accelerometer disagree, so these results are wrong. Check the sampling "
            "rate, the gyroscope's range, and the order and signs of the axes."
        )
        return [cause]
    return []


def usual_left_over(
    stretch: Stretch, stances: Ints, anchors: Ints, clipped: Mask, paces: Floats
) -> Floats | None:
    """The median stride's final speed over its peak, for each of ``paces``; None if few strides are whole."""
    rows, margin = [], stretch.samples_in(0.2)
    tried = range(0, len(anchors) - 1, 1 + len(anchors) // _STRIDES_TRIED)
    for index in tried:
        # Long standing before or after would add drift of its own.
        first = max(anchors[index], stances[index, 1] - margin)
        last = min(anchors[index + 1], stances[index + 1, 0] + margin)
        if np.count_nonzero(clipped[first:last]) * stretch.period_s > _LONGEST_CLIPPED_S:
            continue
        swing = stretch[first : last + 1]
        rows.append(_left_over(attitude_at_rest(stretch, first), swing.acc, swing.gyr, swing.period_s, paces))
    moving = [row for row in rows if np.isfinite(row).all()]
    return np.median(moving, axis=0) if len(moving) >= 3 and len(rows) > len(tried) / 2 else None


@compiled
def _left_over(start: Quaternion, acc: Floats, gyr: Floats, period_s: float, paces: Floats) -> Floats:
    """The final speed as a share of the peak, were the period so many times as long. NaN for a mere shift."""
    shares = np.empty(len(paces))
    for index in range(len(paces)):
        attitude = integrate_gyro(start, gyr, period_s * paces[index])
        v, peak = (0.0, 0.0, 0.0), 0.0
        for row in range(len(acc)):
            x, y, z = rotate(quaternion_at(attitude, row), vector_at(acc, row))
            v = add_scaled(v, period_s, (x, y, z - GRAVITY))
            peak = max(peak, dot(v, v))
        shares[index] = math.sqrt(dot(v, v) / peak) if peak > 0.5 else np.nan
    return shares
