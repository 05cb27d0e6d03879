"""What a sensor's saturation does to the strides, and which measures it leaves."""

import numpy as np
import pandas as pd

from ..messages import Alarm, Message
from .foot import TrackedFoot
from .heel import HEEL_COLUMNS

_HEIGHTS = ["min_toe_clearance [m]", "max_toe_height [m]", *HEEL_COLUMNS]
_DISTANCES = ["length [m]", "speed [m/s]", "rise [m]", "circumduction [m]", *_HEIGHTS]
# Fractions of the swing time, found by clipping complete walks; docs/accuracy.md has the errors they allow.
_MOST_ACC_CLIPPED = 0.45
_MOST_GYR_CLIPPED = 1.25
_MOST_GYR_CLIPPED_FOR_HEIGHTS = 0.7
_HARMLESS = 0.1  # a heel strike's spike or so, which moves the mean length by under 1 %


def withhold_if_saturated(tracked: TrackedFoot, strides: pd.DataFrame) -> list[str]:
    """Say how much was clipped. Past what can be estimated, empty those strides' distances in place."""
    affected = strides["clipped_samples"] > 0
    if not affected.any():
        return []
    walked = strides[strides["kind"].isin(("straight", "stairs"))]
    acc, gyr = _clipped_fractions(tracked, walked if len(walked) else strides)
    counts = {"count": affected.sum(), "total": len(strides), "channels": tracked.saturated or "?"}
    if acc > _MOST_ACC_CLIPPED or gyr > _MOST_GYR_CLIPPED:
        strides.loc[affected, strides.columns.intersection(_DISTANCES)] = np.nan
        return [
            Alarm(
                "The sensor saturated in {count} of {total} strides ({channels}), for too long to estimate "
                "the peaks. Their lengths, speeds and heights are withheld, and the path is wrong; their "
                "times hold. Set the sensor to a wider range and record again.",
                **counts,
            )
        ]
    if gyr > _MOST_GYR_CLIPPED_FOR_HEIGHTS:
        strides.loc[affected, strides.columns.intersection(_HEIGHTS)] = np.nan
        return [
            Alarm(
                "The sensor saturated in {count} of {total} strides ({channels}). The clipped peaks were "
                "estimated, but lengths and speeds may be 10 % off, and those strides' heights are withheld. "
                "Set the sensor to a wider range.",
                **counts,
            )
        ]
    if max(acc, gyr) > _HARMLESS:
        return [
            Alarm(
                "The sensor saturated in {count} of {total} strides ({channels}). The clipped peaks were "
                "estimated, but lengths and speeds may be 10 % off, and toe heights 1 cm. Set the sensor "
                "to a wider range.",
                **counts,
            )
        ]
    return [
        Message(
            "The sensor saturated in {count} of {total} strides ({channels}). The clipped peaks were "
            "estimated, so those strides are less certain. Set the sensor to a wider range.",
            **counts,
        )
    ]


def _clipped_fractions(tracked: TrackedFoot, strides: pd.DataFrame) -> tuple[float, float]:
    """How long the accelerometer, and the gyroscope, was clipped around a swing, over the swing time."""
    swings_s = strides[["swing_start [s]", "swing_end [s]"]].to_numpy()
    around_s = swings_s + np.diff(swings_s) * [-0.5, 0.5]
    clipped_s = np.zeros(2)
    for repaired, _, _ in tracked.parts:
        for sensor in range(2):
            times = repaired.stretch.time[repaired.clipped[sensor]]
            clipped_s[sensor] += np.diff(times.searchsorted(around_s)).sum() * repaired.stretch.period_s
    acc, gyr = clipped_s / max(np.diff(swings_s).sum(), 1e-9)
    return float(acc), float(gyr)
