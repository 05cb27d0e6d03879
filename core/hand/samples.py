"""A stream's columns, sorted by link."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats
from ..errors import TeashiError
from ..imu.sensors import find_sensors
from ..messages import Message
from ..recording import Recording, Stream
from .layout import Layout


class Samples(NamedTuple):
    time: Floats
    acc: Floats
    """Sample, link, axis."""
    gyr: Floats
    errors: NDArray[np.float32] = np.zeros((0, 0, 6), np.float32)
    """Sample, link, and ``acc_x`` to ``gyr_z``: the standard deviation of a reading that was guessed because
    it was clipped. Without rows if none was."""


def sensor_stream(recording: Recording) -> Stream:
    streams = {id(sensor.stream): sensor.stream for sensor in find_sensors(recording)}
    if len(streams) != 1:
        raise TeashiError(
            Message(
                "all sensors must be in the same rows of one table, with columns such as s01.acc_x and "
                "s01.gyr_x."
            )
        )
    return next(iter(streams.values()))


def samples_of(stream: Stream, layout: Layout) -> Samples:
    def block(quantity: str) -> Floats:
        names = [f"{link.sensor}.{quantity}_{axis}" for link in layout for axis in "xyz"]
        return stream.columns(*names).reshape(len(stream.time), len(layout), 3).copy()

    return Samples(stream.time.astype(float), block("acc"), block("gyr"))
