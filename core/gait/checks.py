"""Is this a walk, measured on a foot, in the units that the file claims?"""

import numpy as np
import pandas as pd

from ..arrays import Floats, norms
from ..errors import TeashiError, UnitsNeeded
from ..imu.sensors import Stretch
from ..messages import Message
from ..rotations import as_vector, rotate_all
from ..units import GRAVITY
from .track import Track

_SLOWEST_HZ = 20
_COARSE_HZ = 75
_RESTLESS = 1.0  # rad/s; a shank turns faster than this even in mid-stance


def check_signals(stretch: Stretch, gravity: float) -> list[str]:
    """Raises where no result could be right, and returns warnings where it would be doubtful."""
    rate = 1 / stretch.period_s
    if not _SLOWEST_HZ <= rate < 20_000:
        raise TeashiError(
            Message(
                "the samples come at {rate:.3g} Hz, and gait needs 20 Hz to 20 kHz. Check the unit of time "
                "or the rate, as in --units time=ms or --rate 100.",
                rate=rate,
            )
        )
    if not 0.75 < gravity / GRAVITY < 1.3:
        raise UnitsNeeded(
            Message(
                "the accelerometer reads {gravity:.3g} m/s² at rest, not 9.8, so its unit is wrong or "
                "gravity was removed. Export the raw acceleration, or give the unit, as in --units acc=g.",
                gravity=gravity,
            )
        )
    sparse = stretch[:: max(1, len(stretch.time) // 50_000)]
    turning = float(np.percentile(norms(sparse.gyr), 99.5))
    shaking = float(np.percentile(np.abs(norms(sparse.acc) - gravity), 99.5))
    if turning > 45 or (turning < 0.3 and shaking > 30 * turning + 1):
        raise UnitsNeeded(
            Message(
                "the gyroscope peaks at {peak:.0f} deg/s, which does not fit the accelerations of a foot, so "
                "its unit is probably wrong. Give the right one, as in --units gyr={unit}.",
                peak=np.degrees(turning),
                unit="deg/s" if turning > 1 else "rad/s",
            )
        )
    warnings: list[str] = []
    if abs(gravity / GRAVITY - 1) > 0.04:
        warnings.append(
            Message(
                "The accelerometer reads {gravity:.2f} m/s² at rest, not 9.81. Lengths may be off by as "
                "much; calibrate the sensor.",
                gravity=gravity,
            )
        )
    if rate < _COARSE_HZ:
        warnings.append(
            Message(
                "At {rate:.0f} Hz heel strikes are missed and lengths suffer. Use 100 Hz or more.", rate=rate
            )
        )
    return warnings


def rests_like_a_foot(track: Track, scores: Floats, up: Floats) -> bool:
    """At every step a foot comes nearly to a stop, and lies as it lay before. Other limbs do neither."""
    upright = rotate_all(track.attitude[track.anchors], as_vector(up))[:, 2]
    return bool(np.median(scores) < _RESTLESS and np.percentile(upright, 30) > np.cos(np.radians(12)))


def check_strides(strides: pd.DataFrame, rests_flat: bool, saturated: str) -> list[str]:
    if strides.empty:
        return [Message("No strides were found. Check that the sensor was on a foot, and that it walked.")]
    warnings: list[str] = []
    unclear = strides["kind"] == "unclear"
    swing_s = strides["swing_time [s]"]
    long = strides[~unclear & (strides["length [m]"] > 0.8)]
    rocks = long.empty or (long["contact_angle [deg]"] - long["toe_off_angle [deg]"]).abs().median() > 15
    if swing_s[unclear].sum() > 0.3 * swing_s.sum() or not (rests_flat and rocks):
        warnings.append(
            Message(
                "This does not move like a walking foot, which rests flat at every step. If the sensor is "
                "not on a foot, these results mean nothing: fix it firmly to the shoe and record again."
            )
        )
    elif unclear.any():
        warnings.append(
            Message(
                "Movements with no clear rest, marked unclear and not counted: {count}.", count=unclear.sum()
            )
        )
    if (strides["stride_time [s]"] < 0.45).sum() > len(strides) / 2:
        warnings.append(Message("The strides are quicker than anyone walks. Check the sampling rate."))
    if strides.loc[strides["kind"] == "straight", "speed [m/s]"].median() < 0.15:
        warnings.append(
            Message("Below 0.15 m/s a swing is hard to tell from rest, and lengths may be a fifth too short.")
        )
    if count := (strides["clipped_samples"] > 0).sum():
        warnings.append(
            Message(
                "The sensor saturated in {count} of {total} strides ({channels}). The clipped peaks were "
                "estimated, so those strides are less certain. Set the sensor to a wider range.",
                channels=saturated or "?",
                count=count,
                total=len(strides),
            )
        )
    return warnings
