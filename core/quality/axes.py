"""Reversed and swapped axes of an inertial sensor.

Turning both triads alike, or negating the whole accelerometer, leaves them in agreement. So every fault of
sign is one of seven sign patterns on the gyroscope: a reversed ``acc_x`` looks like ``gyr_y`` and ``gyr_z``
reversed together.
"""

from itertools import permutations, product

import numpy as np

from ..arrays import Floats
from ..messages import Alarm
from .faults import ChannelFault
from .residual import Windows, lively_windows, residuals

_FIRST_LOOK = 6  # windows, which clear most sound sensors
_CLOSE_LOOK = 24  # windows
_FEWEST_WINDOWS = 2
_SUSPECT = 0.9  # of the residual as given; a sign pattern that leaves less calls for the close look
_CLEARLY_BETTER = 0.7  # of the residual as given; no pattern comes below 0.9 on a sound recording
_BETTER = 0.8  # will do with many windows, in which chance plays less part
_MANY_WINDOWS = 20
_FAR_BETTER = 0.5  # for another order of the axes, of which there are so many that one may fit by chance
_AS_GOOD = 1.2  # times the best residual, within which another pattern cannot be ruled out
_LARGE_M_S = 0.5  # a residual that calls for the close look by itself
_MOST_LEFT_M_S = 1.0  # a pattern that leaves more explains nothing; a run leaves 0.8

# As given; acc x, y, z reversed; gyr x, y, z reversed; the gyroscope mirrored.
_SIGNS = np.array(
    [np.eye(3), *(np.diag(sign * (1 - 2 * axis)) for sign in (-1, 1) for axis in np.eye(3)), -np.eye(3)]
)
_MIRRORED = 7
_SWAPS = np.array(
    [
        np.eye(3)[list(order)] * signs
        for order in permutations(range(3))
        for signs in product((1, -1), repeat=3)
    ]
)[8:]
# A wrong sampling rate or gyroscope scale also spoils the agreement, and must not pass for a reversal.
_SCALES = np.array([scale * np.eye(3) for scale in 2 ** (np.r_[-6:0, 1:7] / 5)])


def reversed_axis(
    time: Floats, columns: list[Floats], names: list[str], period_s: float
) -> ChannelFault | None:
    """The fault of a sensor whose triads agree far better with other signs or another order of the axes.

    ``columns`` and ``names`` are those of acc x, y, z and gyr x, y, z.
    """
    windows = lively_windows(time, columns, period_s)
    if windows is None or len(windows.step_s) < _FEWEST_WINDOWS or not _suspect(windows):
        return None
    windows = windows.at_most(_CLOSE_LOOK)
    signs, scales = residuals(windows, _SIGNS), residuals(windows, _SCALES)
    swaps = residuals(windows, _SWAPS)
    swapped = _AS_GOOD * swaps.min() < signs.min() and swaps.min() < _FAR_BETTER * signs[0]
    best = swaps.min() if swapped else signs.min()
    needed = _BETTER if len(windows.step_s) >= _MANY_WINDOWS else _CLEARLY_BETTER
    if best > min(needed * signs[0], _SUSPECT * scales.min(), _MOST_LEFT_M_S):
        return None
    spans_s = time[[[0, -1]],]
    if swapped:
        moved = [names[3 + axis] for axis in np.flatnonzero(np.diag(_SWAPS[swaps.argmin()]) == 0)]
        message = Alarm(
            "{names} are not in the order of the accelerometer's axes, so the results are wrong. Correct the "
            "order of the columns, in the file or the sensor's settings.",
            names=", ".join(moved),
        )
        return ChannelFault("reversed", moved[0], spans_s, message, alternatives=tuple(moved[1:]))
    patterns = [index for index in 1 + signs[1:].argsort() if signs[index] < _AS_GOOD * signs.min()]
    return _sign_fault(patterns, names, spans_s)


def _suspect(windows: Windows) -> bool:
    signs = residuals(windows.at_most(_FIRST_LOOK), _SIGNS)
    return bool(signs[0] > _LARGE_M_S or signs.min() < _SUSPECT * signs[0])


def _sign_fault(patterns: list[int], names: list[str], spans_s: Floats) -> ChannelFault:
    """``patterns`` index the sign patterns that fit, the best first."""
    suspects = [names[index - 1] for index in patterns if index != _MIRRORED]
    if not suspects:
        suspects = names[3:]
        message = Alarm(
            "{names} all turn the wrong way for the accelerometer, so the results are wrong. Either the "
            "gyroscope is mirrored or one axis is reversed in both. Correct the signs, in the file or the "
            "sensor's settings.",
            names=", ".join(suspects),
        )
    elif len(patterns) == 1:
        message = Alarm(
            "{channels}: reversed, so the results are wrong. The gyroscope and the accelerometer agree only "
            "with the opposite sign. Correct it, in the file or the sensor's settings.",
            channels=suspects[0],
        )
    else:
        message = Alarm(
            "An axis is reversed, so the results are wrong. The likeliest: {names}. Check the signs, in the "
            "file or the sensor's settings.",
            names=", ".join(suspects),
        )
    return ChannelFault("reversed", suspects[0], spans_s, message, alternatives=tuple(suspects[1:]))
