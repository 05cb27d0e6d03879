"""The usual full scales of wearable inertial sensors."""

import math

from ..recording import Channel
from ..units import GRAVITY

ACC_RANGES = tuple(GRAVITY * g for g in (2, 4, 6, 8, 16, 32))
GYR_RANGES = tuple(math.radians(rate) for rate in (250, 500, 1000, 2000, 4000))
RANGES = {"acc": ACC_RANGES, "gyr": GYR_RANGES}


def usual_range(limit: float, ranges: tuple[float, ...]) -> float | None:
    """The full scale that a limit stands for, given a sensor's gain and offset; None if it is near none."""
    return next((scale for scale in ranges if 0.97 < limit / scale < 1.06), None)


def in_si_units(channel: Channel) -> bool:
    """Whether it is an accelerometer's or gyroscope's channel with a known unit, as opposed to raw counts."""
    return (channel.quantity, channel.unit) in (("acc", "m/s^2"), ("gyr", "rad/s"))
