"""The six faces and three turns, found in recordings with nothing marked."""

from collections.abc import Sequence

from ..errors import TeashiError
from ..imu.sensors import even_stretches
from ..messages import Message
from ..progress import Progress, ignore_progress
from ..quality.channels import INERTIAL, channel_faults
from ..quality.faults import refuse_broken
from ..recording import Recording
from ..units import GRAVITY
from .accelerometer import fit_accelerometer
from .corrections import Calibration, Correction, with_origin
from .gyroscope import fit_gyroscope
from .rests import Rest, find_rests
from .selection import Takes, for_each, joined, select
from .turns import Turn, find_turns


def calibrate_faces(
    recordings: Recording | Sequence[Recording],
    *,
    sensors: Sequence[str] = (),
    turns: bool = True,
    gravity: float = GRAVITY,
    progress: Progress = ignore_progress,
) -> Calibration:
    """Calibrate each accelerometer and gyroscope, or those of the ``sensors`` named.

    Faces and turns may come in any order and in any of the recordings. Without ``turns``, the gyroscope
    gets an offset only. ``gravity`` is the local value in m/s^2.
    """
    if not 9.7 < gravity < 9.9:
        raise TeashiError(Message("Gravity on Earth is 9.76 to 9.84 m/s^2. Give it in that unit."))
    found = select(recordings, ("acc", "gyr"), sensors)
    return Calibration(for_each(found, lambda takes: _calibrate(takes, turns, gravity), progress))


def _calibrate(takes: Takes, with_turns: bool, gravity: float) -> dict[str, Correction]:
    rests: list[Rest] = []
    turns: list[Turn] = []
    for _, triad in takes:
        refuse_broken(
            channel_faults(triad.stream, triad.prefix, quantities=INERTIAL, kinds=("dead", "reversed"))
        )
        for stretch in even_stretches(triad.sensor()):
            own = find_rests(stretch)
            rests += own
            turns += find_turns(stretch, own) if with_turns else []
    parts, faults = {}, []
    for quantity, fit in (
        ("acc", lambda: fit_accelerometer(rests, gravity)),
        ("gyr", lambda: fit_gyroscope(rests, turns if with_turns else None)),
    ):
        try:
            parts[quantity] = with_origin(fit(), takes)
        except TeashiError as error:
            faults.append(error.message)
    if faults:
        raise TeashiError(joined(faults))
    return parts
