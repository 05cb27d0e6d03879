"""Putting a device's samples on the computer's clock without bringing in the computer's jitter."""

import numpy as np

from ..arrays import Floats
from ..clock.counters import TICK_RANGES, is_counter_name
from ..clock.live import LiveCounter
from .device import Chunk

_MEASURE_FOR_S = 0.5
_SILENCE_S = 0.5


class StampedClock:
    """A device with a clock keeps its own steps. Only where that clock starts again do we step in."""

    def __init__(self) -> None:
        self.offset_s = 0.0
        """From the device's latest stamps to ours."""
        self._held: list[tuple[Chunk, float]] | None = []
        self._last_stamp: float | None = None
        self._last_arrival = 0.0

    def settle(self, chunk: Chunk | None, arrival_s: float) -> list[tuple[Chunk, float]]:
        """Hold the first chunks back until any backlog has drained: old lines would set the clock wrong.

        Call it with None, too, when nothing came. Returns what may be placed now, with its arrival times.
        """
        if self._held is None:
            return [(chunk, arrival_s)] if chunk else []
        self._held += [(chunk, arrival_s)] if chunk else []
        late = [arrived - own.time[-1] for own, arrived in self._held if own.time is not None]
        if not self._held:
            return []
        steady = len(late) > 3 and min(late[-3:]) > min(late[:-3]) - 0.02
        waited = arrival_s - self._held[-1][1] > 0.3 or arrival_s - self._held[0][1] > 0.5
        if late and not (steady or waited or self._held[0][0].after_cue):
            return []
        held, self._held = self._held, None
        self.offset_s = float(min(late, default=0))
        return held

    def place(self, chunk: Chunk, arrival_s: float, reconnected: bool) -> tuple[Floats, list[int]]:
        """Our times for the chunk's samples, and the rows at which the device's clock started again."""
        stamps = chunk.time
        assert stamps is not None
        if self._last_stamp is None:
            self._last_stamp, self._last_arrival = float(stamps[0]), arrival_s
        steps = np.diff(stamps, prepend=self._last_stamp)
        waited_s = arrival_s - self._last_arrival
        broken = steps < 0
        broken[0] |= reconnected and steps[0] < waited_s / 2
        time, restarts = stamps + self.offset_s, []
        for row in np.flatnonzero(broken):
            wraps = [size * chunk.time_column.shown_factor for size in TICK_RANGES]
            shift = next(
                (wrap for wrap in wraps if 0 <= steps[row] + wrap < waited_s + 0.2 and wrap > 1), None
            )
            if shift is None:
                shift = max(waited_s - (stamps[-1] - stamps[row]), 0.01) - steps[row]
                restarts.append(int(row))
            time[row:] += shift
            self.offset_s += shift
        self._last_stamp, self._last_arrival = float(stamps[-1]), arrival_s
        return time, restarts


class ArrivalClock:
    """For a device with no clock: even steps at the measured rate, pulled gently towards arrival time."""

    def __init__(self) -> None:
        self._early: list[tuple[Chunk, Floats]] = []
        self._began_s: float | None = None
        self._last_s = -np.inf
        self._last_arrival = 0.0
        self._elapsed_s = self._slots = 0.0
        self._counter = LiveCounter()

    def place(self, chunk: Chunk, arrival_s: float) -> list[Chunk]:
        """The first half second is held back, to measure the rate."""
        steps = self._steps(chunk)
        waited_s, self._last_arrival = arrival_s - self._last_arrival, arrival_s
        expected_s = steps.sum() * self._elapsed_s / self._slots if self._slots else np.inf
        silent = waited_s > 2 * expected_s + _SILENCE_S
        if self._began_s is None:
            self._began_s = arrival_s
        elif not silent:
            self._elapsed_s += waited_s
            self._slots += steps.sum()
        self._early.append((chunk, steps))
        if self._elapsed_s < _MEASURE_FOR_S:
            return []
        steps = np.concatenate([own for _, own in self._early])
        values = np.concatenate([own.values for own, _ in self._early])
        self._early.clear()
        span_s = steps.sum() * self._elapsed_s / self._slots
        if silent or np.isinf(self._last_s):
            self._last_s = max(self._last_s, arrival_s - span_s)
        span_s += np.clip(0.02 * (arrival_s - self._last_s - span_s), -0.2 * span_s, 0.2 * span_s)
        time = self._last_s + np.cumsum(steps) * span_s / steps.sum()
        self._last_s = float(time[-1])
        return [Chunk(values, chunk.channels, time)]

    def _steps(self, chunk: Chunk) -> Floats:
        """One for each sample, or more where a counter column shows that some were lost."""
        for index, channel in enumerate(chunk.channels):
            if is_counter_name(channel.name):
                return np.array([self._counter.step(count) for count in chunk.values[:, index].tolist()])
        return np.ones(len(chunk.values))
