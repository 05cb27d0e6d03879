"""Rows in which an inertial sensor gave no new reading: empty, resent, all zero or frozen.

A receiver that misses a packet often writes zeros, or the last reading again. A sound sensor repeats itself
too, if it is coarse and still. So a repeat counts as frozen only where chance cannot explain it, given the
sensor's resolution and how fast its readings change on either side.
"""

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, Mask, norms, runs
from ..recording import Stream
from .dropouts import fillers, frozen_acceleration, zero_acceleration, zero_angular_rate

_AXES = tuple(f"{quantity}_{axis}" for quantity in ("acc", "gyr") for axis in "xyz")
_STILL_RAD_S = np.radians(10)  # above a gyroscope's bias and noise, below any deliberate movement
_NEIGHBOURS = 4  # steps on either side of a repeat that show how fast the readings change
_FALSE_ALARMS = 1e-3  # expected in a whole recording of a sound sensor
_UNLIKELY_CHANCE = 1e-3  # of a repeat in movement, which a sound sensor gives only now and then
_REST_CHANCE = 0.05  # of a repeat at rest, at least: a maker's corrections hide how coarse the counts are
_LIKELY_CHANCE = 5e-2  # enough for one more repeat, from a sensor that is known to freeze
_KNOWN_TO_FREEZE = 3  # certain freezes
_NOISY_REVERSALS = 0.15  # of steps change direction: white noise gives 2/3, a computed movement a few percent
_FEWEST_REGULAR = 10  # repeats, to tell a rhythm from an accident
_SAMPLED_ROWS = 20_000  # enough for a sensor's resolution and noise, however long the recording
_SAMPLED_RUN = 500  # rows in one piece of that sample, so that few of its steps cross a seam


@dataclass(frozen=True, eq=False)
class RowMarks:
    """Why rows hold no new reading of one sensor. Each mask has one entry a row, and no row is in two."""

    empty: Mask
    """A value is missing."""
    resent: Mask
    """The time stamp and the values are those of the row before, so the row is no sample of its own."""
    zero: Mask
    """The accelerometer or the gyroscope reads exactly zero on all axes, which it cannot have measured."""
    frozen: Mask
    """Time goes on, but the reading, or that of one half, is the row before's or a filler such as -1."""

    @property
    def lost(self) -> Mask:
        """Rows that stand for a sample whose reading did not arrive."""
        return self.empty | self.zero | self.frozen

    @property
    def sound(self) -> Mask:
        """Rows with a reading of their own."""
        return ~(self.lost | self.resent)


def mark_rows(time: Floats, values: Floats) -> RowMarks:
    """Mark the rows of one inertial sensor.

    ``time`` has the N times of the stream's sample clock. ``values`` is N x 6: acceleration in m/s^2, then
    angular rate in rad/s. A sensor that never changes is left unmarked, as its channels are dead.
    """
    empty = ~np.isfinite(values @ np.ones(values.shape[1]))
    resent = np.zeros(len(time), dtype=bool)
    repeats = np.flatnonzero(np.diff(time) == 0) + 1
    resent[repeats[(values[repeats] == values[repeats - 1]).all(axis=1)]] = True
    resent &= ~empty
    zero = (zero_acceleration(values) | zero_angular_rate(values)) & ~(resent | empty)
    frozen = fillers(values) & ~resent
    rest = ~(empty | resent | zero | frozen)
    readings = (time, values) if rest.all() else (time[rest], values[rest])
    frozen[rest] = _frozen_rows(readings[1]) | frozen_acceleration(*readings)
    return RowMarks(empty, resent, zero, frozen)


def plainly_frozen(values: Floats, before: Floats) -> Mask:
    """Readings that equal the one ``before`` on all six channels of the last axis, although the sensor turns.

    This needs no later row, so it serves live. It leaves out a freeze at rest, which only later rows reveal.
    """
    same = (values == before).all(axis=-1)
    return np.asarray(
        same & (np.linalg.norm(values[..., 3:], axis=-1) > _STILL_RAD_S) if same.any() else same
    )


def axis_names(prefix: str) -> list[str]:
    """The six channels of the inertial sensor with this prefix, which may be empty."""
    return [f"{prefix}.{axis}" if prefix else axis for axis in _AXES]


def inertial_columns(stream: Stream) -> dict[str, list[int]]:
    """By prefix, the columns ``acc_x`` to ``gyr_z`` of each sensor that has all six."""
    known = {channel.name.lower(): column for column, channel in enumerate(stream.channels)}
    sensors = {}
    for prefix in dict.fromkeys(channel.sensor for channel in stream.channels):
        names = axis_names(prefix.lower())
        if all(name in known for name in names):
            sensors[prefix] = [known[name] for name in names]
    return sensors


def inertial_values(stream: Stream, columns: list[int]) -> Floats:
    """One sensor's N x 6 values, which may be a view and must not be changed."""
    together = columns == list(range(columns[0], columns[0] + len(columns)))
    return stream.values[:, slice(columns[0], columns[-1] + 1) if together else columns]


def _repeats(vectors: Floats) -> Mask:
    same = np.zeros(len(vectors), dtype=bool)
    rows = np.flatnonzero(vectors[1:, 0] == vectors[:-1, 0]) + 1
    same[rows[(vectors[rows] == vectors[rows - 1]).all(axis=1)]] = True
    return same


def _frozen_rows(values: Floats) -> Mask:
    acc, gyr = values[:, :3], values[:, 3:]
    frozen = np.zeros(len(values), dtype=bool)
    # The gyroscope is enough, as some receivers filter the acceleration afterwards. But one with a dead band
    # reads exactly zero at rest, and then only the accelerometer can tell.
    repeated = _repeats(gyr)
    rows = np.flatnonzero(repeated)
    acc_repeated = (acc[rows] == acc[rows - 1]).all(axis=1)
    telling = acc_repeated | gyr[rows].any(axis=1)
    repeated[rows[~telling]] = False
    starts, ends = runs(repeated).T
    if not len(starts) or len(values) - np.count_nonzero(telling) <= 2 * _NEIGHBOURS:
        return frozen
    lengths, held = ends - starts, gyr[starts]
    earlier = np.cumsum(lengths) - lengths
    all_six = np.logical_and.reduceat(acc_repeated[telling], earlier)
    turning = norms(held) > _STILL_RAD_S
    readings = _Readings(values, np.flatnonzero(~repeated))
    log_chance = np.zeros(len(starts))
    for columns, counts in ((slice(0, 3), all_six), (slice(3, 6), held.any(axis=1))):
        per_row = readings.log_chance_of_repeat(columns, starts - 1 - earlier, turning)
        log_chance += counts * lengths * per_row
    # Without noise, a rest or a steady turn is the same row over and over.
    noisy_at_rest = readings.are_noisy(readings.still)
    noisy = noisy_at_rest or readings.are_noisy(~readings.still)
    log_chance[~np.where(turning, noisy | (all_six & (lengths > 1)), noisy_at_rest)] = 0
    if (doubtful := turning & ~(all_six & noisy)).any():
        log_chance[doubtful & _at_limit(held, gyr)] = 0
    log_chance[lengths <= _usual_hold(starts, lengths)] = 0
    certain = log_chance < np.log(_FALSE_ALARMS / len(values))
    # Many unlikely repeats are as telling as a few impossible ones.
    unlikely = np.count_nonzero(turning & (log_chance < np.log(_UNLIKELY_CHANCE)))
    expected = _UNLIKELY_CHANCE * len(values) * np.mean(~readings.still)
    if np.count_nonzero(certain) >= _KNOWN_TO_FREEZE or unlikely >= _KNOWN_TO_FREEZE + 2 * expected:
        certain |= (turning | all_six) & (log_chance < np.log(_LIKELY_CHANCE))
    frozen[repeated] = np.repeat(certain, lengths)
    return frozen


class _Readings:
    """The rows of a sensor that are no repeats. Its resolution and noise are judged by a sample of them."""

    def __init__(self, values: Floats, rows: Ints) -> None:
        self._values, self._rows = values, rows
        every = 1 + len(rows) // _SAMPLED_ROWS
        sample = values[rows[np.arange(len(rows)) // _SAMPLED_RUN % every == 0]]
        self._steps = np.diff(sample, axis=0)
        still = norms(sample[:, 3:]) <= _STILL_RAD_S
        self.still = still[1:] & still[:-1]
        """For each step of the sample."""

    def log_chance_of_repeat(self, columns: slice, held_at: Ints, turning: Mask) -> Floats:
        """For each held reading, the chance that a sound sensor gives its three ``columns`` once more."""
        steps = np.abs(self._steps[:, columns])
        sizes = norms(steps)
        if not sizes.any():
            return np.zeros(len(held_at))
        # By the vector's length, as a calibration or rotation spreads one count over all axes.
        resolution = np.quantile(sizes[sizes > 0], 0.001)
        last = len(self._rows) - 1
        nearby = last - np.abs(last - np.abs(held_at[:, None] + np.arange(-_NEIGHBOURS, _NEIGHBOURS + 1)))
        around = np.abs(np.diff(self._values[self._rows[nearby], columns], axis=1))
        usual = np.median(around.reshape(len(held_at), 2, _NEIGHBOURS, 3), axis=2).min(axis=1)
        # A movement may end abruptly, so at rest only the noise counts.
        noise = np.quantile(steps[self.still], 0.4, axis=0) if self.still.any() else np.zeros(3)
        usual = np.where(turning[:, None], usual, np.minimum(usual, noise))
        log_chance = -np.log(np.maximum(usual / (1.5 * resolution), 1)).sum(axis=1)
        return np.where(turning, log_chance, np.maximum(log_chance, np.log(_REST_CHANCE)))

    def are_noisy(self, among: Mask) -> bool:
        """Whether they jitter, as a real sensor's do, within the longer runs of steps that are ``among``."""
        inside = np.convolve(among, np.ones(2 * _NEIGHBOURS), "same") >= 2 * _NEIGHBOURS
        products = (self._steps[1:] * self._steps[:-1])[inside[1:]]
        reversals = np.count_nonzero(products < 0)
        return bool(reversals > _NOISY_REVERSALS * np.count_nonzero(products) + _NEIGHBOURS)


def _at_limit(held: Floats, gyr: Floats) -> Mask:
    """Whether the fastest axis is at its extreme, as in a clipped peak."""
    extreme = (held == [axis.max() for axis in gyr.T]) | (held == [axis.min() for axis in gyr.T])
    return np.asarray(extreme[np.arange(len(held)), np.abs(held).argmax(axis=1)])


def _usual_hold(starts: Ints, lengths: Ints) -> int:
    """How many repeats are the rule, where rows are written faster than the sensor updates."""
    if len(starts) < _FEWEST_REGULAR:
        return 0
    fresh, usual = starts[1:] - (starts + lengths)[:-1], np.median(lengths)
    regular = (np.abs(fresh - np.median(fresh)) <= 1) & (np.abs(lengths[1:] - usual) <= 1)
    return int(usual) + 1 if regular.mean() > 0.85 else 0
