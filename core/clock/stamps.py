"""What time stamps say by themselves: whether each tells its own sample's time, and the step between them."""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats

LOSS_STEP = 1.75
"""Periods; a longer step has lost a sample."""
LONGEST_BURST_S = 2.0
"""No receiver waits longer between bursts, so a longer silence is a pause or a stall."""

_SHORTEST_PAUSE_S = 0.25  # no method can bridge a longer gap in a limb's movement
_PAUSE_PERIODS = 10  # for slow streams, in which a quarter of a second is nothing
_BUNCHED_STEP = 0.25  # of the mean step; rows this close arrived together
_BUNCHED_FRACTION = 0.1  # of the rows; fewer are a hiccup, not a manner of delivery
_FEWEST_BURSTS = 4  # fewer long steps are taken for gaps
_BLOCK_ROWS = 100  # so many evenly stamped rows are a trial between pauses, not a burst
_FASTEST_STEP_S = 5e-5  # 20 kHz; closer stamps are the receiver's own pace


class Pace(NamedTuple):
    """The first reading of a series of stamps."""

    period_s: float
    """NaN with fewer than two different stamps."""
    lossy: bool = False
    """Whether long steps are lost samples."""
    late: bool = False
    """Whether stamps fall behind and catch up, so that single steps say nothing."""
    bursts: bool = False
    """Whether that is the rule."""


def shortest_pause_s(period_s: float) -> float:
    """A longer step is a pause, and no longer a loss."""
    return max(_SHORTEST_PAUSE_S, _PAUSE_PERIODS * period_s) if np.isfinite(period_s) else np.inf


def pace_of(time: Floats) -> Pace:
    """Judge stamps that never fall."""
    steps = np.diff(time)
    forward = steps[steps > 0]
    if not len(forward):
        return Pace(np.nan)
    if burst_period_s := _period_of_bursts(steps):
        return Pace(burst_period_s, late=True, bursts=True)
    typical = float(np.median(forward))
    pause_s = shortest_pause_s(typical)
    pauses = np.count_nonzero(steps > pause_s)
    steps, forward = steps[steps <= pause_s], forward[forward <= pause_s]
    mean = float(steps.mean())
    if _only_rounded(steps):
        return Pace(mean)
    typical = _period_under_heavy_loss(forward, typical)
    long = forward > LOSS_STEP * typical
    # A short step after a long one is a late stamp catching up, not a loss.
    short, longs = np.count_nonzero(steps < 0.5 * typical), np.count_nonzero(long)
    if short > 0.5 * longs:
        return Pace(mean, late=bool(short > 0.5 * (longs + pauses) > 0))
    return Pace(float(forward[~long].mean()), lossy=bool(longs))


def _period_of_bursts(steps: Floats) -> float:
    """The mean step if the rows come in bursts, and otherwise 0."""
    steps = steps[steps <= LONGEST_BURST_S]
    mean = float(steps.mean()) if len(steps) else 0.0
    bunched = steps < _BUNCHED_STEP * mean
    count = np.count_nonzero(bunched)
    if count <= _BUNCHED_FRACTION * len(steps) or len(steps) - count < _FEWEST_BURSTS:
        return 0.0
    spacing = float(np.median(steps[bunched]))
    if spacing > _FASTEST_STEP_S:
        in_blocks = count > _BLOCK_ROWS * (len(steps) - count)
        # Under heavy loss, steps of two and three periods lie between the shortest and the long ones.
        in_between = np.count_nonzero((steps > 1.5 * spacing) & (steps < 3.5 * spacing))
        if in_blocks or (in_between > count / 2 and _period_under_heavy_loss(steps, np.inf) < np.inf):
            return 0.0
    return mean


def on_stated_rate(time: Floats, rate_hz: float | None, rounding_s: float = 0.0) -> Floats:
    """Even times, where the file's are only those rounded; otherwise the file's."""
    if not rate_hz or not len(time):
        return time
    even = time[0] + np.arange(len(time)) / rate_hz
    slack = max(rounding_s, 0.4 / rate_hz) + 2e-6 * np.abs(even)
    return even if (np.abs(time - even) <= slack).all() else time


def unrounded(time: Floats) -> Floats:
    """Even times, where the stamps are too coarse for the rate but keep to a straight line.

    In whole milliseconds, 800 Hz steps by 1, 1, 1, 2 and 1024 Hz now and then by 0; neither is 1000 Hz.
    """
    steps = np.diff(time)
    if not (steps >= 0).all() or not _only_rounded(steps):
        return time
    rows, elapsed = np.arange(len(time)), time - time[0]
    fitted = np.polyfit(rows, elapsed, 1)[0]
    for period in (1 / max(1, round(1 / fitted)), fitted):
        if np.ptp(elapsed - rows * period) < 1.1 * steps[steps > 0].min():
            return time[0] + rows * period
    return time


def _only_rounded(steps: Floats) -> bool:
    """Whether uneven steps are those of an even rate, written in whole ticks of 1 or 0.1 ms."""
    tick = float(steps.min(where=steps > 0, initial=np.inf))
    if not np.isclose(tick, [1e-3, 1e-4], rtol=0.01).any() or steps.max() > 2.1 * tick:
        return False
    return int(np.count_nonzero(np.abs(steps - tick) > tick / 2)) >= 5 and _wander(steps) < 2 * tick


def _period_under_heavy_loss(steps: Floats, median: float) -> float:
    """Where most steps have lost a sample, all are still whole multiples of the shortest."""
    shortest = float(np.percentile(steps, 5))
    if median < LOSS_STEP * shortest or len(steps) < 20 or not shortest:
        return median
    if np.mean(np.abs(steps / shortest - np.round(steps / shortest)) < 0.02) < 0.99:
        return median
    # So are those of a coarse clock, which counts milliseconds or 64ths of a second and keeps to a line.
    coarse = any(
        abs(shortest * ticks - round(shortest * ticks)) < 0.02 < shortest * ticks for ticks in (1000, 64)
    )
    return median if coarse and (shortest < 0.004 or _wander(steps) < 6 * shortest) else shortest


def _wander(steps: Floats) -> float:
    return float(np.ptp(np.cumsum(steps - steps.mean())))


def spread_repeats(time: Floats, period_s: float) -> Floats:
    """Strictly rising stamps: rows that share one are spread towards the next."""
    stamps, first, counts = np.unique(time, return_index=True, return_counts=True)
    if len(stamps) == len(time):
        return time
    room = np.diff(stamps, append=np.inf) / counts
    step = np.where(room > 2 * period_s, period_s, room)
    return time + (np.arange(len(time)) - np.repeat(first, counts)) * np.repeat(step, counts)
