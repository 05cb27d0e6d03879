"""Samples at one fixed rate, for formats that have no time stamps. No value is invented."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from ...messages import Message
from ...recording import Stream
from .limits import CannotHold

_REACH = 0.75  # periods; a step with no sample this near stays empty


class Even(NamedTuple):
    values: Floats
    """NaN where there was no sample."""
    warnings: list[str]


def even_rate(stream: Stream) -> float:
    """The roundest rate that keeps in step with the stamps to the end."""
    if math.isnan(stream.rate_hz):
        raise CannotHold(Message("the format needs a rate, and one moment has none. Use .csv or .xlsx."))
    steps = round(stream.duration_s * stream.rate_hz)
    unbroken = np.diff(stream.time).max() <= stream.timing.pause_s
    rate = steps / stream.duration_s if unbroken and not stream.timing.lost else stream.rate_hz
    for digits in range(2, 9):
        rounded = float(f"{rate:.{digits}g}")
        if abs(rounded - rate) <= min(0.1 / stream.duration_s, 1e-3 * rate):
            return rounded
    return rate


def steps_to_end(stream: Stream, rate_hz: float, start_s: float) -> int:
    count = round((stream.time[-1] - start_s) * rate_hz) + 1
    if count > 20 * len(stream.time) + 1_000_000:
        raise CannotHold(
            Message("the recording is mostly pauses, which this format would have to fill. Use .csv.")
        )
    return count


def evenly(stream: Stream, rate_hz: float, start_s: float, count: int) -> Even:
    """Each step takes the sample nearest to it."""
    time, steps = _steadied(stream), start_s + np.arange(count) / rate_hz
    # The hair's breadth keeps steps that lie midway between two samples from choosing at random.
    nearest = np.searchsorted((time[1:] + time[:-1]) / 2, steps - 1e-4 / rate_hz)
    present = np.abs(time[nearest] - steps) <= _REACH / min(rate_hz, stream.rate_hz)
    values = np.array(stream.values[nearest], dtype=float)
    values[~present] = np.nan
    values[np.isinf(values)] = np.nan
    used = nearest[present]
    distinct = len(np.unique(used))
    moved_s = float(np.abs(stream.time[used] - steps[present]).max(initial=0))
    if distinct == len(used) == len(time) and moved_s <= 0.51 / rate_hz:
        return Even(values, [])
    warning = Message(
        "The time stamps are uneven and the format needs a fixed rate. At {rate:.6g} Hz, samples moved by up "
        "to {moved:.1f} ms; {dropped} were dropped and {repeated} repeated.",
        rate=rate_hz,
        moved=1000 * moved_s,
        dropped=len(time) - distinct,
        repeated=len(used) - distinct,
    )
    return Even(values, [warning])


def _steadied(stream: Stream) -> Floats:
    """Where no sample was lost, the device's own pace is truer than stamps that jitter."""
    timing, time = stream.timing, np.array(stream.sample_clock.time, dtype=float)
    if timing.lost:
        return time
    steps, slack_s = np.diff(time), 2 * timing.period_s
    for first, end in pairwise([0, *(np.flatnonzero(steps > timing.pause_s) + 1), len(time)]):
        line = np.linspace(time[first], time[end - 1], end - first)
        if line[-1] > line[0] and np.abs(line - time[first:end]).max() <= slack_s:
            time[first:end] = line
    return time
