"""Finding the inertial sensors in a recording, and putting their samples on an even clock."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.ndimage import uniform_filter1d

from ..arrays import Floats, Mask
from ..clock import SampleClock
from ..quality.rows import RowMarks, axis_names, inertial_columns, inertial_values, mark_rows
from ..recording import Recording, Stream

_MOSTLY_FILLED = 0.75  # of the rows; a sensor with fewer has rows of its own in a table that it shares


@dataclass(frozen=True, eq=False)
class Sensor:
    """An accelerometer and a gyroscope in one housing."""

    stream: Stream
    prefix: str

    @property
    def name(self) -> str:
        return self.prefix or self.stream.name

    @cached_property
    def marks(self) -> RowMarks:
        """Which of the stream's rows hold no new reading of this sensor."""
        return mark_rows(self.stream.sample_clock.time, _values(self))


@dataclass(frozen=True, eq=False)
class Stretch:
    """Evenly spaced samples with no pause in them."""

    time: Floats
    acc: Floats
    gyr: Floats
    filled: Mask
    """True where a lost sample was interpolated."""
    period_s: float

    def __getitem__(self, rows: slice) -> "Stretch":
        return Stretch(self.time[rows], self.acc[rows], self.gyr[rows], self.filled[rows], self.period_s)

    def samples_in(self, seconds: float) -> int:
        return max(1, round(seconds / self.period_s))


def find_sensors(recording: Recording) -> list[Sensor]:
    return [Sensor(stream, prefix) for stream in recording.streams for prefix in inertial_columns(stream)]


def even_stretches(sensor: Sensor, longest_bridged_s: float | None = None) -> list[Stretch]:
    """The sensor's samples between pauses, evenly spaced.

    Resent rows are dropped. Samples that are missing, empty, all zero or frozen are interpolated and marked
    in ``Stretch.filled``. A loss longer than ``longest_bridged_s`` ends the stretch; by default that is the
    stream's shortest pause, 0.25 s or ten samples.
    """
    clock, rows = _clock_of(sensor)
    time, slots = clock.time, clock.slots
    values = _values(sensor)[rows]
    if not (keep := sensor.marks.sound[rows] & ~clock.resent).all():
        time, slots, values = time[keep], slots[keep], values[keep]
    longest_s = clock.timing.pause_s if longest_bridged_s is None else longest_bridged_s
    edges = [0, *np.flatnonzero(np.diff(time) > longest_s) + 1, len(time)]
    return [
        _on_grid(time[start:end], slots[start:end] - slots[start], values[start:end])
        for start, end in pairwise(edges)
        if end - start > 2 and time[end - 1] > time[start]
    ]


def _clock_of(sensor: Sensor) -> tuple[SampleClock, Mask | slice]:
    """The sensor's clock, and the rows that it covers. Empty rows may be another device's, at other times."""
    stream, filled = sensor.stream, ~sensor.marks.empty
    if not filled.all():
        clock = replace(stream, time=stream.time[filled], values=stream.values[filled]).sample_clock
        if clock.exact or filled.mean() < _MOSTLY_FILLED or not stream.sample_clock.exact:
            return clock, filled
    return stream.sample_clock, slice(None)


def _values(sensor: Sensor) -> Floats:
    sensors = {prefix.lower(): columns for prefix, columns in inertial_columns(sensor.stream).items()}
    if columns := sensors.get(sensor.prefix.lower()):
        return inertial_values(sensor.stream, columns)
    return sensor.stream.columns(*axis_names(sensor.prefix))  # which names the channel that is missing


def _on_grid(time: Floats, slots: Floats, values: Floats) -> Stretch:
    grid = np.arange(slots[-1] + 1)
    even_period = float((time[-1] - time[0]) / slots[-1])
    filled = np.ones(len(grid), dtype=bool)
    filled[slots.astype(int)] = False
    # Stamps that wander slowly off the slots mean that the rate really changed.
    wander = (time - time[0]) / even_period - slots
    wander = uniform_filter1d(wander, max(1, round(0.5 / even_period)), mode="nearest")
    if np.abs(np.diff(wander)).max() > 0.1 and np.ptp(wander) * even_period > 0.1:
        slots = np.maximum.accumulate(slots + wander)
        filled[:] = False
        time = time[0] + grid * even_period
    else:
        time = np.interp(grid, slots, time)
    if not np.array_equal(grid, slots):
        values = np.column_stack([np.interp(grid, slots, column) for column in values.T])
    acc, gyr = np.array(values[:, :3], order="C"), np.array(values[:, 3:], order="C")
    return Stretch(time, acc, gyr, filled, even_period)
