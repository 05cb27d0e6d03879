"""The sample clock of a whole series of rows: from its stamps where they can be trusted, else rebuilt."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Mask
from .arrivals import fit_arrivals
from .counters import Count, count_samples, is_counter_name
from .stamps import LOSS_STEP, Pace, pace_of, shortest_pause_s, spread_repeats

_SHARED_KEY = 0.1  # of differing rows share a stamp or count, where these belong to a burst and not to a row
_EVEN_STEP = 0.25  # periods; stamps that all keep this close to the period leave no room for a loss


class Timing(NamedTuple):
    """A stream's rate and losses, by its sample clock."""

    period_s: float
    """NaN with fewer than two different stamps."""
    lost: int
    """Samples missing outside pauses."""
    repeated: int
    """Rows that have the stamp of the row before."""
    pause_s: float
    """A step longer than this is a pause."""


@dataclass(frozen=True, eq=False)
class SampleClock:
    """When each row was sampled. The arrays have one entry a row."""

    time: Floats
    """Seconds on the stamps' clock. Only a resent row has the time of the row before."""
    slots: Floats
    """Whole periods since the first row, so a step of more than one skips lost samples."""
    timing: Timing
    rebuilt: bool = False
    """Whether the stamps were arrival times, and ``time`` was fitted to them."""
    bursts: bool = False
    """Whether the rows arrived in bursts as a rule."""
    counted: bool = False
    """Whether a counter placed the rows."""
    exact: bool = True
    """False if samples were lost at places that could only be estimated."""
    disputed: int = 0
    """Samples that a counter misses although the stamps, which were used, leave no room for them."""

    @property
    def resent(self) -> Mask:
        """Rows that are a copy of the one before, and no sample of their own."""
        return np.diff(self.slots, prepend=-1) == 0

    def dejittered(self) -> Floats:
        """``time`` on a straight line between pauses, wherever it strays from one by less than a period."""
        time = self.time.copy()
        pauses = np.flatnonzero(np.diff(time) > self.timing.pause_s) + 1
        for rows in (slice(*edges) for edges in pairwise([0, *pauses, len(time)])):
            slots, elapsed = self.slots[rows] - self.slots[rows][:1], time[rows] - time[rows][:1]
            if slots.max(initial=0) > 1:
                line = np.polyval(np.polyfit(slots, elapsed, 1), slots)
                if np.abs(line - elapsed).max() < self.timing.period_s:
                    time[rows] = time[rows][0] + line
        return np.maximum.accumulate(time)


def measure_timing(time: Floats) -> Timing:
    """The rate and losses that time stamps show by themselves."""
    return rebuild_clock(time).timing


def clock_of_table(stamps: Floats, values: Floats, names: Sequence[str]) -> SampleClock:
    """The clock of rows of ``values``, whose columns have ``names``; one of them may be a counter."""
    for column, name in enumerate(names):
        if is_counter_name(name):
            resent = resent_rows(values[:, column], values)
            if count := count_samples(values[:, column], resent):
                return rebuild_clock(stamps, count, resent)
    return rebuild_clock(stamps, None, resent_rows(stamps, values))


def resent_rows(key: Floats, values: Floats) -> Mask:
    """Rows with the stamp or count and the values of the row before.

    Where differing rows share their ``key`` too, equal ones may be a still sensor's, and none is marked.
    """
    resent = np.zeros(len(key), dtype=bool)
    rows = np.flatnonzero(key[1:] == key[:-1]) + 1
    if len(rows):
        same = _same_as_before(values, rows)
        differing = len(key) - 1 - np.count_nonzero(same)
        if np.count_nonzero(~same) <= _SHARED_KEY * differing and not (values == values[0]).all():
            resent[rows[same]] = True
    return resent


def rebuild_clock(stamps: Floats, count: Count | None = None, resent: Mask | None = None) -> SampleClock:
    """The clock of rows with these ``stamps``, in seconds and never falling.

    ``count`` is what a counter says of the same rows, and ``resent`` marks those that are mere copies.
    """
    repeated = len(stamps[1:]) - int(np.count_nonzero(stamps[1:] > stamps[:-1]))
    if resent is None or not resent.any():
        clock = _of_fresh_rows(stamps, count)
    else:
        clock = _of_fresh_rows(stamps[~resent], count and count._replace(slots=count.slots[~resent]))
        originals = np.cumsum(~resent) - 1
        clock = replace(clock, time=clock.time[originals], slots=clock.slots[originals])
    return replace(clock, timing=clock.timing._replace(repeated=repeated))


def _same_as_before(values: Floats, rows: np.ndarray) -> Mask:
    same = np.ones(len(rows), dtype=bool)
    for column in values.T:
        now, before = column[rows[same]], column[rows[same] - 1]
        same[same] = (now == before) | (np.isnan(now) & np.isnan(before))
    return same


def _of_fresh_rows(stamps: Floats, count: Count | None) -> SampleClock:
    pace = pace_of(stamps)
    if np.isnan(pace.period_s):
        return SampleClock(stamps, np.arange(len(stamps), dtype=float), Timing(np.nan, 0, 0, np.inf))
    if not pace.late:
        clock = _from_stamps(stamps, pace)
        if count is None:
            return clock
        skipped = np.diff(count.slots) - np.diff(clock.slots)
        unseen = int(skipped[(skipped > 0) & (np.diff(stamps) <= clock.timing.pause_s)].sum())
        if not unseen:
            return clock
        if np.abs(np.diff(stamps) / pace.period_s - np.diff(clock.slots))[skipped > 0].max() < _EVEN_STEP:
            return replace(clock, disputed=unseen)
    fit = fit_arrivals(stamps, pace.period_s, *(count or ()))
    if not (fit.steady or pace.bursts):  # the pace itself is uneven, as a phone's is
        return _from_stamps(stamps, pace)
    # Stamps that only jitter are as often early as late.
    time = fit.time if pace.bursts else fit.time + np.median(stamps - fit.time)
    timing = _timing(time, fit.slots, fit.period_s)
    return SampleClock(time, fit.slots, timing, True, pace.bursts, count is not None, fit.exact)


def _from_stamps(stamps: Floats, pace: Pace) -> SampleClock:
    steps = np.diff(stamps)
    longest_s = LOSS_STEP * pace.period_s if pace.lossy else shortest_pause_s(pace.period_s)
    slots, gaps = np.arange(len(stamps), dtype=float), np.flatnonzero(steps > longest_s)
    if len(gaps):
        missing = np.zeros(len(stamps))
        missing[gaps + 1] = np.round(steps[gaps] / pace.period_s) - 1
        slots += np.cumsum(missing)
    time = stamps if steps.all() else spread_repeats(stamps, pace.period_s)
    return SampleClock(time, slots, _timing(stamps, slots, pace.period_s))


def _timing(time: Floats, slots: Floats, period_s: float) -> Timing:
    pause_s, gaps = shortest_pause_s(period_s), np.flatnonzero(np.diff(slots) > 1)
    gaps = gaps[time[gaps + 1] - time[gaps] <= pause_s]
    return Timing(period_s, int((slots[gaps + 1] - slots[gaps] - 1).sum()), 0, pause_s)
