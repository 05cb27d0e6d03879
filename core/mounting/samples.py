"""A sensor's samples on an even clock, and two sensors' samples side by side."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.signal import butter, sosfiltfilt

from ..alignment import find_offset
from ..arrays import Floats, norms
from ..errors import TeashiError
from ..imu.sensors import Sensor, Stretch, even_stretches
from ..imu.triads import Triad, triads
from ..messages import Message, about
from ..quality.channels import INERTIAL, channel_faults
from ..quality.faults import ChannelFault
from ..recording import Channel, Recording, Stream

_UNITS = {"acc": "m/s^2", "gyr": "rad/s"}
_SIX = tuple(Channel(f"{quantity}_{axis}", unit) for quantity, unit in _UNITS.items() for axis in "xyz")
_SHORTEST_S, _FEWEST, _MOST = 2.0, 100, 60_000
_SLOWEST_HZ = 20


class Worn(NamedTuple):
    """An accelerometer, and the gyroscope beside it if there is one."""

    recording: Recording
    acc: Triad
    gyr: Triad | None

    @property
    def name(self) -> str:
        return self.acc.name

    def beside(self, quantity: str) -> Triad | None:
        own = (self.acc.stream, self.acc.prefix)
        return next((t for t in triads(self.recording, quantity) if (t.stream, t.prefix) == own), None)

    def faults(self) -> list[ChannelFault]:
        return channel_faults(self.acc.stream, self.acc.prefix, quantities=INERTIAL if self.gyr else ("acc",))

    def stretches(self) -> list[Stretch]:
        for triad, unit in zip((self.acc, self.gyr), _UNITS.values(), strict=True):
            if triad and triad.unit != unit:
                reason = Message(
                    'a sensor\'s columns are in "{unit}", which is not known. Give the units, as in '
                    "--units acc=g,gyr=deg/s.",
                    unit=triad.unit,
                )
                raise TeashiError(about(self.recording.name, reason))
        stream = self.acc.stream
        values = np.zeros((len(stream.time), 6))
        values[:, :3] = stream.values[:, self.acc.columns]
        if self.gyr:
            values[:, 3:] = stream.values[:, self.gyr.columns]
        return [
            _refilled(stretch)
            for stretch in even_stretches(Sensor(Stream("", stream.sample_clock.time, values, _SIX), ""))
        ]


def _refilled(stretch: Stretch) -> Stretch:
    """A straight line over a lost sample has corners, which an inverse would magnify."""
    known = np.flatnonzero(~stretch.filled)
    if not stretch.filled.any() or len(known) < 4:
        return stretch
    values = np.hstack([stretch.acc, stretch.gyr])
    lost = np.flatnonzero(stretch.filled)
    lost = lost[np.diff(known)[np.searchsorted(known, lost) - 1] <= 4]
    values[lost] = CubicSpline(known, values[known])(lost)
    return replace(stretch, acc=values[:, :3], gyr=values[:, 3:])


def worn_in(recording: Recording) -> list[Worn]:
    found = [Worn(recording, acc, None) for acc in triads(recording, "acc")]
    return [
        own._replace(gyr=gyr) if (gyr := own.beside("gyr")) and _has_values(gyr) else own for own in found
    ]


def _has_values(triad: Triad) -> bool:
    return bool(np.isfinite(triad.stream.values[:, triad.columns]).all(axis=1).any())


class Pair(NamedTuple):
    """Rows are channels: acceleration, then angular rate if both sensors have it."""

    time_s: Floats
    rate_hz: float
    reference: Floats
    wobbling: Floats

    def first(self, count: int) -> "Pair":
        return self.cut(slice(count))

    def cut(self, rows: slice) -> "Pair":
        return Pair(self.time_s[rows], self.rate_hz, self.reference[:, rows], self.wobbling[:, rows])


def clock_offset(reference: Worn, wobbling: Worn) -> tuple[float, bool]:
    """What to add to the wobbling sensor's time, and whether that is doubtful."""

    def sizes(worn: Worn, quantity: str) -> tuple[Floats, Floats]:
        """Of the slow motion only, as ringing lags."""
        stretches = [own for own in worn.stretches() if len(own.time) > 20]
        if not stretches:
            raise _too_short()
        slow = [
            sosfiltfilt(_low_pass(5, 1 / own.period_s), getattr(own, quantity), axis=0) for own in stretches
        ]
        return np.concatenate([own.time for own in stretches]), norms(np.vstack(slow))

    quantities = ("acc", "gyr") if reference.gyr and wobbling.gyr else ("acc",)
    found, failure = [], _too_short()
    for quantity in quantities:
        try:
            found.append(find_offset(*sizes(reference, quantity), *sizes(wobbling, quantity)))
        except TeashiError as error:
            failure = error
    if not found:
        raise failure
    best = max(found, key=lambda own: own.correlation)
    return best.seconds, best.doubtful


def paired(reference: Worn, wobbling: Worn, offset_s: float) -> Pair:
    """The longest stretch that both recorded, or its liveliest part, at the slower one's samples."""
    both = [(a, b) for a in reference.stretches() for b in wobbling.stretches()]

    def span(pair: tuple[Stretch, Stretch]) -> tuple[float, float]:
        return max(pair[0].time[0] - offset_s, pair[1].time[0]), min(
            pair[0].time[-1] - offset_s, pair[1].time[-1]
        )

    if not both:
        raise _too_short()
    longest = max(both, key=lambda pair: span(pair)[1] - span(pair)[0])
    start, end = span(longest)
    if end <= start:
        raise TeashiError(
            Message(
                "the two recordings share no time. If their clocks differ, have them aligned, as in --align."
            )
        )
    times = [_even_time(longest[0]) - offset_s, _even_time(longest[1])]
    slower = 0 if longest[0].period_s > 1.2 * longest[1].period_s else 1
    rate_hz, slack = 1 / longest[slower].period_s, 0.5 * longest[slower].period_s
    grid = times[slower][(times[slower] > start - slack) & (times[slower] < end + slack)]
    if len(grid) < max(_FEWEST, _SHORTEST_S * rate_hz):
        raise _too_short()
    if rate_hz < _SLOWEST_HZ * 0.99:
        raise TeashiError(
            Message(
                "{rate:.0f} Hz is too slow to show a mount ringing. Record at 100 Hz or more.", rate=rate_hz
            )
        )
    signals = []
    for stretch, time in zip(longest, times, strict=True):
        values = np.hstack([stretch.acc, stretch.gyr])[:, : 6 if reference.gyr and wobbling.gyr else 3]
        if stretch.period_s * rate_hz < 0.7:
            values = sosfiltfilt(_low_pass(0.45 * rate_hz, 1 / stretch.period_s, 10), values, axis=0)
        same = np.array_equal(time, grid)
        signals.append(np.array((values if same else CubicSpline(time, values)(grid)).T, order="C"))
    pair = Pair(grid, rate_hz, *signals)
    if len(grid) <= _MOST:
        return pair
    lively = np.cumsum(np.abs(np.diff(pair.reference[:3], prepend=pair.reference[:3, :1])).sum(axis=0))
    first = int((lively[_MOST:] - lively[:-_MOST]).argmax())
    return pair.cut(slice(first, first + _MOST))


def _even_time(stretch: Stretch) -> Floats:
    """The straight line through stamps that may jitter."""
    slots = np.arange(len(stretch.time))
    return stretch.time[0] + np.polyval(np.polyfit(slots, stretch.time - stretch.time[0], 1), slots)


def _low_pass(hz: float, rate_hz: float, order: int = 2) -> Floats:
    return butter(order, min(hz, 0.45 * rate_hz), fs=rate_hz, output="sos")


def _too_short() -> TeashiError:
    return TeashiError(
        Message(
            "too little was recorded by both sensors without a pause. Record ten seconds of brisk motion."
        )
    )
