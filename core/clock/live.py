"""The sample clock while rows still arrive: each row's time rests on that row and earlier ones alone."""

import math
from collections import deque

import numpy as np

from ..arrays import Floats
from .counters import count_samples
from .rebuilding import SampleClock, rebuild_clock

_WINDOW_ROWS = 2000  # that are remembered: enough for several of the longest bursts
_REFIT_ROWS = 200  # between fits, once the clock has settled; at first they come sooner
_PULL_S = 2.0  # in which lateness is made up, slowly enough that jitter does not bend the steps
_MOST_PULL = 0.1  # of a period
_LATE_BURSTS = 3  # in a row, before lateness counts as a gap and not as a stall
_COUNTER_ROWS = 600  # of a counter that are remembered: over two turns of a byte
_SETTLED_ROWS = 20  # show a counter's step, or that the column is none and need not be judged at every row
_LONGEST_LEAP = 2**15  # samples; a counter that leaps further is damaged


class LiveCounter:
    """Follows a sample counter row by row, by the rules of ``count_samples``."""

    def __init__(self) -> None:
        self._counts: deque[float] = deque(maxlen=_COUNTER_ROWS)
        self._unit = math.nan
        self._ignored_rows = 0

    def step(self, count: float) -> float:
        """Samples since the row before: 1, more after a loss, and 1 where the counter makes no sense."""
        change = count - self._counts[-1] if self._counts else math.nan
        self._counts.append(count)
        self._ignored_rows -= 1
        if change == self._unit or not change or math.isnan(change) or self._ignored_rows > 0:
            return 1.0
        counted = count_samples(np.array(self._counts))
        step = float(counted.slots[-1] - counted.slots[-2]) if counted else 1.0
        if len(self._counts) > _SETTLED_ROWS:
            self._ignored_rows = 0 if counted else _COUNTER_ROWS
            self._unit = change if step == 1 and change > 0 else self._unit
        return step if 1 <= step < _LONGEST_LEAP else 1.0


class LiveClock:
    """Gives the same times however the rows are cut into chunks.

    Stamps that tell each sample's time are passed on as they are. Once they prove to be arrival times, the
    rows are spaced by the period that ``rebuild_clock`` finds in the rows so far.
    """

    def __init__(self) -> None:
        self._stamps: deque[float] = deque(maxlen=_WINDOW_ROWS)
        self._counts: deque[float] = deque(maxlen=_WINDOW_ROWS)
        self._counter = LiveCounter()
        self._rows, self._next_fit = 0, 8
        self._fitted: SampleClock | None = None
        self._time_s = self._offset_s = self._pull = 0.0
        self._lateness: deque[float] = deque(maxlen=_LATE_BURSTS)
        self._usual_lateness_s = math.nan

    def place(self, stamps: Floats, counter: Floats | None = None) -> Floats:
        """The time in seconds of each new row, from its stamp and its count, if there is a counter."""
        counts = [math.nan] * len(stamps) if counter is None else counter.tolist()
        return np.array([self._place(*row) for row in zip(stamps.tolist(), counts, strict=True)])

    def _place(self, stamp: float, count: float) -> float:
        samples = self._counter.step(count)
        if (
            not self._stamps or stamp < self._stamps[-1]
        ):  # a clock that starts again shares nothing with before
            self._stamps.clear()
            self._counts.clear()
            self._fitted, self._time_s, self._offset_s = None, stamp, 0.0
        elif self._fitted is None:
            self._time_s = max(self._time_s, stamp + self._offset_s)
        else:
            self._time_s += self._step_s(stamp, samples, self._fitted.timing.period_s)
            self._offset_s = self._time_s - stamp
        self._stamps.append(stamp)
        self._counts.append(count)
        self._rows += 1
        if self._rows >= self._next_fit:
            self._refit()
        return self._time_s

    def _step_s(self, stamp: float, samples: float, period_s: float) -> float:
        assert self._fitted is not None
        gap_s = 0.0
        if stamp - self._stamps[-1] > 0.5 * period_s:  # the row before ended a burst, so it waited least
            self._lateness.append(self._stamps[-1] - self._time_s)
            if len(self._lateness) == _LATE_BURSTS:
                if math.isnan(self._usual_lateness_s):
                    self._usual_lateness_s = min(self._lateness)
                behind_s = min(self._lateness) - self._usual_lateness_s
                if behind_s > self._fitted.timing.pause_s:
                    gap_s, behind_s = behind_s, 0.0
                    self._lateness.clear()
                self._pull = max(-_MOST_PULL, min(_MOST_PULL, behind_s / _PULL_S))
        return samples * period_s * (1 + self._pull) + gap_s

    def _refit(self) -> None:
        self._next_fit = self._rows + min(_REFIT_ROWS, 1 + self._rows // 4)
        clock = rebuild_clock(np.array(self._stamps), count_samples(np.array(self._counts)))
        self._fitted = clock if clock.bursts or (clock.rebuilt and clock.exact) else None
        if self._fitted is None:
            self._usual_lateness_s, self._pull = math.nan, 0.0
            self._lateness.clear()
