"""Are these the signals of a walk, at the rate and in the units that the file claims?"""

import numpy as np

from ..arrays import norms
from ..errors import TeashiError, UnitsNeeded
from ..imu.sensors import Stretch
from ..messages import Message
from ..units import GRAVITY

_SLOWEST_HZ = 20
_COARSE_HZ = 75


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
                "gravity was removed. Export the raw acceleration, or give the unit, as in --units "
                "acc={unit}.",
                gravity=gravity,
                unit="g" if gravity < GRAVITY else "m/s^2" if gravity < 30 * GRAVITY else "mg",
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
