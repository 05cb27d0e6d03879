"""A stream's columns, sorted by link."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats
from ..clock.counters import is_counter_name
from ..clock.live import LiveClock
from ..errors import TeashiError
from ..imu.sensors import find_sensors
from ..messages import Message
from ..quality.rows import mark_rows, plainly_frozen
from ..recording import Channel, Recording, Stream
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


def samples_of(stream: Stream, layout: Layout, *, as_read: bool = False) -> Samples:
    """One sample for each row, on the sample clock. Unless ``as_read``, frozen and all-zero rows are NaN."""
    time, values = stream.sample_clock.time.astype(float), _values(stream, layout)
    for link in () if as_read else range(len(layout)):
        marks = mark_rows(time, values[:, link])
        values[marks.frozen | marks.zero, link] = np.nan
    return Samples(time, values[..., :3].copy(), values[..., 3:].copy())


class LiveSamples:
    """As ``samples_of``, for a stream that comes in chunks. No row depends on a later one."""

    def __init__(self, layout: Layout) -> None:
        self._layout, self._clock = layout, LiveClock()
        self._channels: tuple[Channel, ...] | None = None
        self._counter: int | None = None
        self._columns = np.zeros((len(layout), 6), dtype=int)
        self._last = np.full((1, len(layout), 6), np.nan)

    def update(self, chunk: Stream) -> Samples:
        """The samples of the chunk's rows."""
        if chunk.channels != self._channels:  # looking up 180 names takes longer than tracking a frame
            self._channels = chunk.channels
            self._counter = next((i for i, c in enumerate(chunk.channels) if is_counter_name(c.name)), None)
            numbers = np.arange(len(chunk.channels), dtype=float)[None]
            self._columns = _values(Stream("", np.zeros(1), numbers, chunk.channels), self._layout)[0].astype(
                int
            )
        time = self._clock.place(
            chunk.time, None if self._counter is None else chunk.values[:, self._counter]
        )
        values = chunk.values[:, self._columns].astype(float, copy=False)
        before, self._last = np.concatenate([self._last, values[:-1]]), values[-1:].copy()
        values[plainly_frozen(values, before)] = np.nan
        return Samples(time, values[..., :3].copy(), values[..., 3:].copy())


def _values(stream: Stream, layout: Layout) -> Floats:
    """Sample, link, and ``acc_x`` to ``gyr_z``; a copy."""
    names = [
        f"{link.sensor}.{quantity}_{axis}" for link in layout for quantity in ("acc", "gyr") for axis in "xyz"
    ]
    return stream.columns(*names).astype(float, copy=False).reshape(len(stream.time), len(layout), 6)
