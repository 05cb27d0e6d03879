"""Sample times from arrival times.

A sample's lateness is its stamp less its slot times the period. It is never less than the link's own delay,
so the promptest arrivals lie on a line, whose slope is the period. A stall raises the lateness for a while;
samples that were lost uncounted raise it for good.
"""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from .counters import commonest
from .stamps import LONGEST_BURST_S, shortest_pause_s

_CATCH_UP_S = 3.0  # a backlog that has not drained by then is taken for a gap
_FEWEST_AHEAD = 8  # bursts, so that a prompt one is among them
_BLOCK_S = 1.0  # the promptest arrival of each such block is a point of the line
_DRIFT = 3e-5  # how far a crystal's rate wanders from its mean, as it warms
_SLACK_PERIODS = 1.5  # a sample waits up to a period for its burst, so less wander shows no loss
_WALK_BURSTS = 64  # over which a random walk has grown well beyond its single steps
_WALK_RATIO = 1.5  # of the change over those bursts to the change over one; jitter gives 1
_WALK_PERIODS = 0.6  # the beat between samples and bursts changes the lateness by half a period at most
_LEAST_ARRIVING = 0.1  # of the samples; a counter by which fewer arrive is damaged
_LEAST_FULL = 0.5  # of the bursts have the usual size, where the sender fills packets of a fixed size


class Fit(NamedTuple):
    """A clock that explains the arrivals."""

    time: Floats
    slots: Floats
    period_s: float
    steady: bool
    """Whether the promptest arrivals keep to a line, once the gaps are allowed for."""
    exact: bool
    """False if samples were lost at places that can only be estimated."""


def fit_arrivals(stamps: Floats, period_s: float, counted: Floats | None = None, turn: float = 0.0) -> Fit:
    """The time and slot of each row, from stamps that never fall and a rough period.

    ``counted`` has the slots that a counter gives, and ``turn`` the samples in one turn of that counter.
    """
    ends = _burst_ends(stamps, period_s)
    rows = np.arange(len(stamps), dtype=float)
    if len(ends) < 3:
        return Fit(stamps[0] + rows * period_s, rows, period_s, False, False)
    slots = rows if counted is None else _believable(counted, stamps, ends)
    # A count that neither wraps nor skips may be no more than the receiver's row number.
    numbered = bool(turn or slots[-1] > rows[-1])
    fit = _fit(stamps, slots, ends, turn, numbered)
    if not (fit.exact or numbered) and (filled := _with_full_bursts(ends)) is not None:
        other = _fit(stamps, filled, ends, 0.0, False)
        if other.steady and (not fit.steady or other.slots[-1] >= fit.slots[-1]):
            return other._replace(exact=False)
    return fit


def _burst_ends(stamps: Floats, period_s: float) -> Ints:
    """The rows before the long waits, in which most of the time passes. They waited least themselves."""
    waits = np.diff(stamps)
    usual = np.sort(waits[(waits > 0.5 * period_s) & (waits <= LONGEST_BURST_S)])
    least_s = 0.5 * period_s
    if len(usual) > _FEWEST_AHEAD:
        halfway = np.searchsorted(np.cumsum(usual), usual.sum() / 2)
        least_s = max(least_s, 0.4 * usual[min(halfway, len(usual) - _FEWEST_AHEAD)])
    return np.r_[np.flatnonzero(waits > least_s), len(stamps) - 1]


def _fit(stamps: Floats, slots: Floats, ends: Ints, turn: float, numbered: bool) -> Fit:
    arrived, at = stamps[ends] - stamps[0], slots[ends]
    period_s = _rough_period(arrived, at)
    interval_s = float(np.median(np.diff(arrived)))
    block = max(_FEWEST_AHEAD, round(min(len(ends), _BLOCK_S / interval_s)))
    ahead = max(_FEWEST_AHEAD, round(min(len(ends), _CATCH_UP_S / interval_s)))
    # A counter shows every gap but one of whole turns, or one in which the sensor itself stood still.
    unseen_s = min(turn * period_s / 2 or np.inf, shortest_pause_s(period_s)) if numbered else 0.0
    for _ in range(3):  # gaps and period each sharpen the other
        starts, jitter_s = _gaps(arrived - at * period_s, period_s, interval_s, ahead, unseen_s)
        period_s = _slope_between_gaps(arrived, at, period_s, starts, block)
    lateness = arrived - at * period_s
    missing = np.maximum(0, _steps_at(lateness, starts, block) / period_s)
    turns = np.round(missing / turn) * turn if turn else np.zeros(len(missing))
    whole_turns = (turns > 0) & (np.abs(missing - turns) * period_s <= jitter_s + 2 * period_s)
    missing = np.where(whole_turns, turns, np.round(missing))
    added = np.zeros(len(slots))
    added[ends[starts[1:] - 1] + 1] = missing
    slots = slots + np.cumsum(added)
    at = slots[ends]
    if whole_turns.all():
        period_s = _slope_between_gaps(arrived, at, period_s, starts[:1], block)
    lateness = arrived - at * period_s
    prompt = _promptest(lateness, _block_starts(starts[:1], len(ends), block))
    wander_s, slack_s = float(np.ptp(lateness[prompt])), _SLACK_PERIODS * period_s + jitter_s
    delay = lateness.min() if wander_s <= slack_s else np.interp(slots, at[prompt], lateness[prompt])
    time = np.maximum.accumulate(stamps[0] + slots * period_s + delay)
    steady = wander_s <= slack_s + _DRIFT * arrived[-1] and (numbered or not _walks(lateness, period_s))
    guessed = ~whole_turns & (missing > 0) & (missing * period_s <= shortest_pause_s(period_s))
    guessed |= whole_turns & (turn * period_s < jitter_s + 2 * period_s)
    return Fit(time, slots, period_s, bool(steady), bool(steady and not guessed.any()))


def _walks(lateness: Floats, period_s: float) -> bool:
    """Whether the lateness is a random walk, as losses make it. Jitter is no larger over many bursts."""
    lag = min(_WALK_BURSTS, max(1, len(lateness) // 4))
    near, far = (np.abs(lateness[step:] - lateness[:-step]).mean() for step in (1, lag))
    return bool(far > max(_WALK_RATIO * near, _WALK_PERIODS * period_s))


def _believable(counted: Floats, stamps: Floats, ends: Ints) -> Floats:
    """Without leaps that the stamps leave no time for, as where a count is damaged or was reset."""
    steps = np.maximum(np.diff(counted), 1)
    row_s = _rough_period(stamps[ends], ends.astype(float))
    period_s = max(_rough_period(stamps[ends], np.r_[0, np.cumsum(steps)][ends]), _LEAST_ARRIVING * row_s)
    slack_s = 3 * min(float(np.quantile(np.diff(stamps[ends]), 0.9)), LONGEST_BURST_S)
    leaps = np.flatnonzero((steps - 1) * period_s > slack_s)
    burst_before = ends[np.maximum(np.searchsorted(ends, leaps) - 1, 0)]
    waited_s = stamps[leaps + 1] - stamps[np.minimum(burst_before, leaps)]
    steps[leaps[steps[leaps] * period_s > 1.1 * waited_s + slack_s]] = 1
    return np.r_[0, np.cumsum(steps)]


def _rough_period(arrived: Floats, at: Floats) -> float:
    lag = max(1, min(_FEWEST_AHEAD, len(at) // 4))
    return max(float(np.median((arrived[lag:] - arrived[:-lag]) / (at[lag:] - at[:-lag]))), 1e-9)


def _gaps(
    lateness: Floats, period_s: float, interval_s: float, ahead: int, least_s: float
) -> tuple[Ints, float]:
    """The first burst of each run between gaps, and the jitter from one burst to the next."""
    from scipy.ndimage import minimum_filter1d

    floor = minimum_filter1d(lateness, ahead, mode="nearest", origin=-(ahead // 2))
    jitter_s = float(np.quantile(np.abs(np.diff(lateness)), 0.85))
    rises = np.diff(floor)
    gap = rises > max(least_s, _SLACK_PERIODS * (period_s + jitter_s))
    # The last bursts have had no time to catch up, so only a pause counts there.
    gap[-_FEWEST_AHEAD:] &= rises[-_FEWEST_AHEAD:] > shortest_pause_s(period_s) + interval_s
    gap[:-1] &= ~(gap[1:] & (rises[:-1] < interval_s))  # a burst that a gap cut short only seems late
    return np.r_[0, np.flatnonzero(gap) + 1], jitter_s


def _block_starts(starts: Ints, count: int, block: int) -> Ints:
    """Each run cut into blocks of ``block`` bursts or more; a short run into two halves."""
    lengths = np.diff(starts, append=count)
    blocks = np.maximum(lengths // block, np.minimum(lengths, 2))
    place = np.arange(blocks.sum()) - np.repeat(np.cumsum(blocks) - blocks, blocks)
    return np.repeat(starts, blocks) + place * np.repeat(lengths, blocks) // np.repeat(blocks, blocks)


def _promptest(lateness: Floats, starts: Ints) -> Ints:
    """The least late burst of each block."""
    least = np.repeat(np.minimum.reduceat(lateness, starts), np.diff(starts, append=len(lateness)))
    candidates = np.flatnonzero(lateness == least)
    return candidates[np.searchsorted(candidates, starts)]


def _slope_between_gaps(arrived: Floats, at: Floats, period_s: float, starts: Ints, block: int) -> float:
    """By least squares through the promptest arrivals, with one slope and an offset for each run."""
    prompt = _promptest(arrived - at * period_s, _block_starts(starts, len(at), block))
    run = np.searchsorted(starts, prompt, "right") - 1
    slots, times = (
        values - (np.bincount(run, values) / np.bincount(run))[run]
        for values in (at[prompt], arrived[prompt])
    )
    slope = float(slots @ times / (slots @ slots)) if slots.any() else 0.0
    return slope if slope > 0 else period_s


def _steps_at(lateness: Floats, starts: Ints, block: int) -> Floats:
    """By how much the least lateness rises from the block before each gap to the block after it."""
    blocks = _block_starts(starts, len(lateness), 4 * block)
    least, after = np.minimum.reduceat(lateness, blocks), np.searchsorted(blocks, starts)
    # A run's two halves count as one, so that the errors of many short runs cancel.
    whole = np.minimum.reduceat(lateness, starts)
    short = np.diff(after, append=len(blocks)) <= 2
    first, last = np.where(short, whole, least[after]), np.where(short, whole, least[np.roll(after, -1) - 1])
    return first[1:] - last[:-1]


def _with_full_bursts(ends: Ints) -> Floats | None:
    """The slots if every burst was sent with the usual number of samples; None if there is no such number."""
    sizes = np.diff(ends, prepend=-1)
    usual = commonest(sizes)
    if usual < 2 or np.mean(sizes == usual) < _LEAST_FULL:
        return None
    added = np.zeros(ends[-1] + 1)
    added[(ends - sizes // 2)[1:-1]] = -sizes[1:-1] % usual  # in the middle, which is least far off
    return np.arange(len(added)) + np.cumsum(added)
