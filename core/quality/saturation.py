"""Samples at which a channel lay at the end of its range."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..arrays import Floats, Ints, Mask, runs
from ..messages import Message
from ..recording import Channel
from ..units import GRAVITY
from .faults import ChannelFault, listed
from .ranges import RANGES, in_si_units, usual_range

PLATEAU = 0.985  # of the extreme; calibration and filtering leave a cut peak nearly flat, not exactly so
_BELOW = 0.91  # of the extreme: the lower edge of the band that a pile-up is compared with
LOWEST_LIMIT = 0.7  # of the narrowest range; a lower extreme is no limit of any sensor
_FEWEST_PILED = 5  # samples on an extreme, to tell a limit from chance
_FEWEST_PEAKS = 3  # that end at one height, to tell a limit from chance
_STEEP = 0.96  # of the extreme: the sample beside a cut peak lies lower, that beside a rounded one higher
_PILE_RATIO = 3  # a coarse converter repeats its extremes too, but less often than the values next to them
_FEWEST_LEVELS = 4  # a signal with fewer values has no shape to be cut off
_SAMPLED = 20_000  # values; enough to tell where a channel rests


def clipped_samples(values: Floats, ranges: tuple[float, ...]) -> Mask:
    """For each sample and axis of an inertial sensor, whether it lies on a pile-up at the axis's extreme.

    ``ranges`` are the usual full scales of such sensors; near one of them, less evidence is needed.
    Frozen rows must have been taken out.
    """
    clipped = np.zeros(values.shape, dtype=bool)
    for axis in range(values.shape[1]):
        for rows in _inertial_plateaus(np.ascontiguousarray(values[:, axis]), (), ranges):
            clipped[rows, axis] = True
    return clipped


def clipped_channel(channel: Channel, values: Floats, triad: Sequence[Floats] = ()) -> Mask:
    """For each sample of one channel of ``acc``, ``gyr``, ``mag``, ``emg`` or ``force``: is it clipped?

    With the channel's ``triad``, a frozen reading at a peak is not taken for a plateau.
    """
    if in_si_units(channel):
        plateaus = _inertial_plateaus(values, triad, RANGES[channel.quantity])
    else:
        plateaus = _converter_plateaus(values, triad, one_sided=channel.quantity == "force")
    clipped = np.zeros(len(values), dtype=bool)
    for rows in plateaus:
        clipped[rows] = True
    return clipped


def clipping_fault(
    channel: Channel, time: Floats, values: Floats, triad: Sequence[Floats]
) -> ChannelFault | None:
    """The fault of a channel that has clipped samples."""
    clipped = clipped_channel(channel, values, triad)
    if not clipped.any():
        return None
    limit = float(np.abs(values[clipped]).max())
    if in_si_units(channel):
        message = Message(
            "{channels}: saturated at {limit}, so the peaks are cut off. Set the sensor to a wider range.",
            channels=channel.name,
            limit=_range_text(limit, channel.quantity),
        )
    else:
        message = Message(
            "{channels}: saturated, so the peaks are cut off. Set a wider range or less gain.",
            channels=channel.name,
        )
    return ChannelFault("clipped", channel.name, time[runs(clipped) - np.arange(2)], message, limit)


def saturated_channels(faults: Iterable[ChannelFault]) -> str:
    """The clipped inertial channels with their ranges, as in ``acc_x, acc_z: 2 g; gyr_y: 250 deg/s``."""
    names: dict[str, list[str]] = {}
    for fault in faults:
        if "limit" in fault.message.values:
            names.setdefault(fault.message.values["limit"], []).append(fault.channel)
    return "; ".join(f"{listed(channels)}: {limit}" for limit, channels in names.items())


def _range_text(limit: float, quantity: str) -> str:
    limit = usual_range(limit, RANGES[quantity]) or limit
    return f"{limit / GRAVITY:.2g} g" if quantity == "acc" else f"{round(math.degrees(limit), -1):.0f} deg/s"


def _inertial_plateaus(values: Floats, triad: Sequence[Floats], ranges: tuple[float, ...]) -> list[Ints]:
    """The rows on the upper limit and on the lower, for each that the channel reached."""
    plateaus = []
    for extreme in (np.fmax.reduce(values, initial=0.0), np.fmin.reduce(values, initial=0.0)):
        if not LOWEST_LIMIT * ranges[0] < abs(extreme) < np.inf:
            continue
        near = np.flatnonzero(values >= _BELOW * extreme if extreme > 0 else values <= _BELOW * extreme)
        fresh = _fresh(near, triad)
        if _is_limit(values, fresh, extreme, usual_range(abs(extreme), ranges) is not None):
            plateaus.append(near[values[near] / extreme >= PLATEAU])
    return plateaus


def _is_limit(values: Floats, near: Ints, extreme: float, usual: bool) -> bool:
    """Whether the rows near an extreme show it to be a limit. At a ``usual`` range, less evidence will do."""
    top, exactly = near[values[near] / extreme >= PLATEAU], near[values[near] == extreme]
    on, below = len(top), len(near) - len(top)
    # Even if all peaks are equally high, a rounded one spends 0.7 times as long on top as in the band below.
    if on >= (1 if usual else 2) * _FEWEST_PILED and on > 1.5 * below:
        return True
    if not usual:
        return _holds(exactly) >= 2
    if _holds(exactly) >= 1 or len(exactly) >= _FEWEST_PEAKS + below / 2:
        return True
    before, after = np.setdiff1d(top - 1, top), np.setdiff1d(top + 1, top) % len(values)
    several = on >= _FEWEST_PILED and on > 0.8 * below and len(before) >= _FEWEST_PEAKS
    return several and bool(np.median(np.fmin(values[before] / extreme, values[after] / extreme)) < _STEEP)


def _fresh(rows: Ints, triad: Sequence[Floats]) -> Ints:
    """Without the rows in which all three axes repeat."""
    if len(triad) < 2:
        return rows
    return np.asarray(rows[np.any([axis[rows] != axis[rows - 1] for axis in triad], axis=0)])


def _holds(rows: Ints) -> int:
    """How many runs of three or more the rows form."""
    return len(runs(rows[2:] - rows[:-2] == 2))


def _converter_plateaus(values: Floats, triad: Sequence[Floats], one_sided: bool) -> list[Ints]:
    """Where the range is not known, a limit is a single value that comes far too often."""
    known = values if np.isfinite(values).all() else values[np.isfinite(values)]
    if len(known) < _FEWEST_PILED:
        return []
    plateaus = []
    low, high = known.min(), known.max()
    for extreme, other, nearest in ((high, low, np.max), (low, high, np.min)):
        rows = np.flatnonzero(values == extreme)
        if len(rows) < _FEWEST_PILED:
            continue
        sampled = known[:: 1 + len(known) // _SAMPLED]
        # An envelope or an unloaded force sensor rests at one end, which is no limit.
        lopsided = one_sided or abs(np.median(sampled) - extreme) < 0.4 * (high - low)
        rests_there = lopsided and abs(extreme) < abs(other) / 2
        if rests_there or len(np.unique(sampled)) < _FEWEST_LEVELS:
            continue
        beside = np.count_nonzero(known == nearest(known[known != extreme]))
        if len(_fresh(rows, triad)) >= _FEWEST_PILED + _PILE_RATIO * beside:
            plateaus.append(rows)
    return plateaus
