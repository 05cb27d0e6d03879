"""Stretches of EMG, and the windows that decoders see of them."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Floats
from ..clock.counters import is_counter_name
from ..errors import TeashiError
from ..messages import Message
from ..recording import Recording, Stream

REST = "rest"


@dataclass(frozen=True, eq=False)
class Segment:
    """One posture held at one force. For decoding alone, the labels may be left out."""

    samples: Floats
    """One row a sample and one column a channel; NaN where a sample was lost."""
    rate_hz: float
    posture: str = ""
    force: float = math.nan
    """In the user's own unit, or NaN if it is not known."""
    day: str = ""
    trial: str = ""
    participant: str = ""
    file: str = ""
    start_s: float = 0.0
    """The first sample's time in its file."""
    channels: tuple[str, ...] = ()
    """Their names, where the file has any."""
    warnings: tuple[str, ...] = ()
    simulated: bool = False
    notes: tuple[str, ...] = ()
    """What was assumed of its file."""

    def windows(self, length: int, step: int) -> Floats:
        """A view, shaped (window, channel, sample). An incomplete last window is dropped."""
        if len(self.samples) < length:
            return np.empty((0, self.samples.shape[1], length))
        return sliding_window_view(self.samples, length, axis=0)[::step]


def centred(windows: Floats) -> Floats:
    """Each window less its own mean, per channel. Lost samples become zero."""
    means = windows.mean(axis=-1, keepdims=True)
    if np.isfinite(means).all():
        return windows - means
    known = np.isfinite(windows)
    filled = np.where(known, windows, 0)
    return (filled - filled.sum(-1, keepdims=True) / np.maximum(known.sum(-1, keepdims=True), 1)) * known


def in_order(labels: Iterable[str]) -> list[str]:
    """The distinct labels as people count them: day 2 before day 10."""
    return sorted(
        set(labels),
        key=lambda label: (
            [own.zfill(20) if own.isdigit() else own for own in re.split(r"(\d+)", label)],
            label,
        ),
    )


def emg_stream(recording: Recording) -> Stream:
    """The channels named ``emg``; failing that, those in volts; failing that, those with no unit."""
    for wanted in (
        lambda channel: channel.quantity == "emg",
        lambda channel: channel.unit == "V",
        lambda channel: (
            channel.unit in ("", "a.u.")
            and channel.quantity not in _NOT_EMG
            and not is_counter_name(channel.name)
        ),
    ):
        found = [
            Stream(
                stream.name,
                stream.sample_clock.time,
                stream.columns(*(channel.name for channel in channels)),
                channels,
            )
            for stream in recording.streams
            if (channels := tuple(filter(wanted, stream.channels)))
        ]
        if found:
            return _joined(found)
    raise TeashiError(Message("there is no EMG in it. Name the columns emg1 [V], emg2 [V] and so on."))


_NOT_EMG = (
    "acc",
    "gyr",
    "mag",
    "quat",
    "label",
    "marker",
    "ring",
    "x",
    "y",
    "z",
)


def _joined(streams: list[Stream]) -> Stream:
    first = streams[0]
    if any(len(own.time) != len(first.time) or not np.allclose(own.time, first.time) for own in streams):
        raise TeashiError(Message("its EMG channels are on different clocks. Export them at one rate."))
    channels = tuple(channel for own in streams for channel in own.channels)
    return Stream(first.name, first.time, np.hstack([own.values for own in streams]), channels)


def evenly_sampled(stream: Stream) -> Floats:
    """The values with rows of NaN for lost samples, so that row ``i`` is ``i`` periods from the first."""
    rows = stream.sample_clock.slots
    if (np.diff(rows) == 1).all():
        return stream.values
    if rows[-1] > 10 * len(rows) + 600 * stream.rate_hz:
        raise TeashiError(Message("it is nearly all pauses. Split the file at them."))
    values = np.full((int(rows[-1]) + 1, stream.values.shape[1]), np.nan)
    values[rows.astype(int)] = stream.values
    return values


def complete_share(samples: Floats) -> float:
    """Of the rows in which no channel is missing."""
    return float(np.isfinite(samples.sum(axis=1)).mean()) if len(samples) else 0.0
