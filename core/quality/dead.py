"""Channels that are stuck, empty or only noise, for a whole recording or a part of it.

A channel may be quiet because nothing happens. So it counts as dead only where other channels witness that
it should have changed. The signals are judged by their peak-to-peak swing in short blocks.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask, runs
from ..messages import Alarm, Message
from ..recording import Channel
from .faults import ChannelFault
from .ranges import in_si_units

_BLOCK_S = 0.5
_SHORTEST_BLOCK = 4  # samples, to have a swing at all
_MOVING = {"acc": 1.5, "gyr": 0.3}  # m/s^2 and rad/s of swing in a block, far above any sensor's noise
_NOISE = {"acc": 0.6, "gyr": 0.15}  # m/s^2 and rad/s, the swing of the noisiest sensors at rest
_OVER_NOISE = 8  # times a channel's swing, for the other axes to witness that it shows only noise
_STUCK_WITNESSES = 2  # blocks
_NOISE_WITNESSES = 6  # blocks
_LONG_BLOCKS = 10  # three axes that stop together for less have frozen rows, and are not dead
_FINE_LEVELS = 12  # values; an axis with as many shows that the sensor is too fine to hold one by chance
_BESIDE = 20  # samples next to a flat run
_FADING_LEVELS = 3  # values among them: the one held, and one count to either side
_SAMPLED = 20_000  # samples, enough to show a sensor's noise
_NOISY_REVERSALS = 0.25  # of the fourth differences change sign; white noise gives 0.8
_DECIMALS = 10  # beyond which differences are the arithmetic's rounding
_WHITE = 1.0  # standard deviation over that of the steps: 0.71 for white noise, far more for a movement


class Signal(NamedTuple):
    """One channel's samples, and their swing in each block: NaN for an empty block."""

    channel: Channel
    values: Floats
    swing: Floats
    block: int

    def rows(self, start: int, end: int) -> slice:
        """The rows of a run of blocks. The last block takes the remainder."""
        return slice(start * self.block, len(self.values) if end == len(self.swing) else end * self.block)

    @property
    def flat(self) -> Mask:
        return ~(self.swing > 0)


def signal_of(channel: Channel, values: Floats, rate_hz: float) -> Signal:
    block = min(max(_SHORTEST_BLOCK, round(_BLOCK_S * rate_hz)), len(values))
    starts = np.arange(len(values) // block) * block
    with np.errstate(invalid="ignore"):
        swing = np.fmax.reduceat(values, starts) - np.fmin.reduceat(values, starts)
    return Signal(channel, values, swing, block)


def dead_axis(time: Floats, signal: Signal, sensor: Sequence[Signal]) -> ChannelFault | None:
    """The fault of one axis of an accelerometer, gyroscope or magnetometer, given all of that sensor's."""
    quantity = signal.channel.quantity
    siblings = [other for other in sensor if other.channel.quantity == quantity and other is not signal]
    others = [other for other in sensor if other.channel.quantity != quantity]
    stuck = [run for run in _flat_runs(signal, _STUCK_WITNESSES) if _stuck(signal, siblings, others, *run)]
    if stuck and (np.isnan(signal.swing[stuck[0][0]]) or not _computed(signal, siblings, sensor)):
        together = all(other.flat[slice(*stuck[0])].all() for other in siblings)
        return _stuck_fault(time, signal, stuck, together)
    if (
        in_si_units(signal.channel)
        and len(siblings) == 2
        and (noisy := _only_noise(signal, siblings, others))
    ):
        rows = [signal.rows(start, end) for start, end in noisy]
        spans_s = time[[(span.start, span.stop - 1) for span in rows],]
        message = Alarm(
            "{channels}: only noise from {start:.1f} s to {end:.1f} s while the sensor moves, so the results "
            "are probably wrong. Repair or replace the sensor, and record again.",
            channels=signal.channel.name,
            start=spans_s[0, 0],
            end=spans_s[-1, 1],
        )
        return ChannelFault("dead", signal.channel.name, spans_s, message)
    return None


def dead_signal(time: Floats, signal: Signal) -> ChannelFault | None:
    """The fault of an EMG or force channel, which has no other axes to witness for it."""
    stuck = []
    for start, end in _flat_runs(signal, _STUCK_WITNESSES):
        held = np.fmax.reduce(signal.values[signal.rows(start, end)])
        low, high = np.fmin.reduce(signal.values), np.fmax.reduce(signal.values)
        # A force or an envelope rests at one end and saturates at the other. Raw EMG never stands still.
        raw_emg = signal.channel.quantity == "emg" and low + 0.1 * (high - low) < held
        raw_emg = raw_emg and _abrupt(signal, start, end)
        if end - start == len(signal.swing) or ((raw_emg or np.isnan(held)) and end - start >= _LONG_BLOCKS):
            stuck.append((start, end))
    return _stuck_fault(time, signal, stuck) if stuck else None


def _abrupt(signal: Signal, start: int, end: int) -> bool:
    """Whether the signal is lively right up to a flat run. A coarse converter fades to one value at rest."""
    first, last = _exact_rows(signal, start, end)
    beside = signal.values[max(0, first - _BESIDE) : first] if first else signal.values[last + 1 :][:_BESIDE]
    return len(np.unique(beside)) > _FADING_LEVELS


def _flat_runs(signal: Signal, shortest: int) -> list[tuple[int, int]]:
    return [(start, end) for start, end in runs(signal.flat).tolist() if end - start >= shortest]


def _stuck(signal: Signal, siblings: list[Signal], others: list[Signal], start: int, end: int) -> bool:
    """Whether other channels show that this one should have changed in a run of flat blocks."""
    whole, long = end - start == len(signal.swing), end - start >= _LONG_BLOCKS
    rows = signal.rows(start, end)
    held = np.fmax.reduce(signal.values[rows])
    if not (whole or long) and (np.isnan(held) or abs(held) >= np.fmax.reduce(np.abs(signal.values)) > 0):
        return False  # lost rows, or a long turn beyond the range
    if _moving(siblings, start, end) >= _STUCK_WITNESSES:
        return True
    if not (whole or long):
        return False
    if all(other.flat[start:end].all() for other in siblings):
        if signal.channel.quantity == "mag":  # empty columns stand for one that is not fitted
            turning = [other for other in others if other.channel.quantity == "gyr"]
            return not (whole and np.isnan(held)) and _moving(turning, start, end) >= _NOISE_WITNESSES
        # A gyroscope with a dead band reads zero at rest, and a lone accelerometer may sleep.
        inertial = [other for other in others if other.channel.quantity in _MOVING]
        # A whole sensor that stops for a part of the time has lost rows, which are marked as such.
        silent = whole and long and bool(inertial) and all(other.flat[start:end].all() for other in inertial)
        return silent or _moving(inertial, start, end) >= _NOISE_WITNESSES
    return bool(np.isnan(held)) or all(
        len(np.unique(other.values[rows])) >= _FINE_LEVELS for other in siblings
    )


def _moving(signals: list[Signal], start: int, end: int) -> int:
    """In how many blocks of a run any of the signals moves."""
    moving = [s.swing[start:end] > _MOVING[s.channel.quantity] for s in signals if in_si_units(s.channel)]
    return int(np.count_nonzero(np.any(moving, axis=0)))


def _computed(signal: Signal, siblings: list[Signal], sensor: Sequence[Signal]) -> bool:
    """A computed movement has no noise, so an axis that takes no part in it is constant but not dead."""
    if signal.flat.all() and sum((other.swing == 0).all() for other in sensor) <= 1:
        return False  # hardly a movement leaves just one axis idle throughout
    for other in siblings:
        # High differences leave only the noise, which changes sign at most steps.
        steps = np.sign(np.diff(other.values[:_SAMPLED], 4).round(_DECIMALS))
        if np.count_nonzero(steps[1:] * steps[:-1] < 0) > _NOISY_REVERSALS * len(steps):
            return False
    return not all(other.flat.all() for other in siblings)


def _only_noise(signal: Signal, siblings: list[Signal], others: list[Signal]) -> list[Ints]:
    """Runs of blocks in which both other axes move and this one shows white noise."""
    quantity, axis = signal.channel.quantity, signal.channel.name[-1].lower()
    least = np.maximum(_OVER_NOISE * signal.swing, _MOVING[quantity])
    witnessed = (siblings[0].swing > least) & (siblings[1].swing > least)
    if quantity == "acc":  # a movement in a plane leaves the axis across it quiet
        across = [o for o in others if o.channel.quantity == "gyr" and o.channel.name[-1].lower() != axis]
        witnessed &= np.any([other.swing > _MOVING["gyr"] for other in across], axis=0)
    quiet = signal.swing < _NOISE[quantity]
    spans, counts = runs(quiet), np.r_[0, np.cumsum(witnessed & ~signal.flat)]
    noisy = []
    for span in spans[counts[spans[:, 1]] - counts[spans[:, 0]] >= _NOISE_WITNESSES]:
        chosen = span[0] + np.flatnonzero((witnessed & ~signal.flat)[span[0] : span[1]])
        blocks = signal.values[chosen[:, None] * signal.block + np.arange(signal.block)]
        if np.median(blocks.std(axis=1) - _WHITE * np.diff(blocks).std(axis=1)) < 0:
            noisy.append(span)
    return noisy


def _stuck_fault(
    time: Floats, signal: Signal, stuck: list[tuple[int, int]], together: bool = False
) -> ChannelFault:
    """Axes that are stuck ``together`` get the same words, so that they make one warning."""
    rows = np.array([_exact_rows(signal, start, end) for start, end in stuck])
    channel, spans_s, held = signal.channel, time[rows], signal.values[signal.rows(*stuck[0])]
    value = np.fmax.reduce(held)
    if np.isnan(value):
        cause = Message("no values")
    elif together and value:
        cause = Message("stuck")
    elif together:
        cause = Message("stuck at {value}", value="0")
    else:
        shown = f"{value / channel.shown_factor + 0:.4g} {channel.shown_unit}".strip().replace("^2", "²")
        cause = Message("stuck at {value}", value=shown)
    if rows[0, 0] == 0 and rows[0, 1] == len(time) - 1:
        message = Alarm(
            "{channels}: {cause} throughout, so the results are probably wrong. Check the sensor and its "
            "wiring, and record again.",
            channels=channel.name,
            cause=cause,
        )
    else:
        message = Alarm(
            "{channels}: {cause} from {start:.1f} s to {end:.1f} s, so the results there are probably wrong. "
            "Check the sensor and its wiring, and record again.",
            channels=channel.name,
            cause=cause,
            start=spans_s[0, 0],
            end=spans_s[-1, 1],
        )
    return ChannelFault("dead", channel.name, spans_s, message)


def _exact_rows(signal: Signal, start: int, end: int) -> tuple[int, int]:
    """The first and last row of a run of flat blocks, which may reach into the blocks on either side."""
    rows, values = signal.rows(start, end), signal.values

    def reach(beside: Floats, held: float) -> int:
        return int(np.cumprod((beside == held) | np.isnan(beside)).sum())

    before = reach(values[: rows.start][::-1][: signal.block], values[rows.start])
    after = reach(values[rows.stop :][: 2 * signal.block], values[rows.stop - 1])
    return rows.start - before, rows.stop - 1 + after
