"""Samples in SI units with named channels and time stamps: what every reader and device produces."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .arrays import Floats
from .clock import SampleClock, Timing, clock_of_table
from .errors import TeashiError
from .messages import Message, sort_messages
from .units import Unit, parse_unit, usual_unit


@dataclass(frozen=True)
class Channel:
    """One column, such as ``left.gyr_x``."""

    name: str
    unit: str
    """The SI unit of the values."""
    source_unit: str = ""
    """The unit that the file or device used, in which the channel is shown and exported."""

    @property
    def sensor(self) -> str:
        return self.name.rpartition(".")[0]

    @property
    def quantity(self) -> str:
        return quantity_of(self.name)

    @property
    def shown_unit(self) -> str:
        return self.source_unit or usual_unit(self.unit)

    @property
    def shown_factor(self) -> float:
        """How many SI units one shown unit is."""
        return parse_unit(self.shown_unit, self.quantity).factor


def quantity_of(name: str) -> str:
    """``gyr`` for ``left.gyr_x``, ``emg`` for ``emg3``."""
    return re.sub(r"(_[wxyz]|\d+)$", "", name.rpartition(".")[2].lower())


@dataclass(frozen=True)
class Event:
    """A moment or a stretch: a ``marker`` that someone set, or a ``gap`` where a device was away."""

    time_s: float
    kind: str = "marker"
    label: str = ""
    end_s: float | None = None


@dataclass(frozen=True, eq=False)
class Stream:
    """Channels that were sampled together. Every row of the source is kept, so stamps may repeat."""

    name: str
    time: Floats
    """Seconds, never falling."""
    values: Floats
    """One row a sample and one column a channel; NaN where a value is missing."""
    channels: tuple[Channel, ...]
    time_column: Channel = Channel("time", "s", "s")
    """The name and unit that the source gave its time."""

    def __post_init__(self) -> None:
        if self.values.shape != (len(self.time), len(self.channels)):
            raise ValueError("values needs one row for each time stamp and one column for each channel")

    @cached_property
    def sample_clock(self) -> SampleClock:
        """When each row was sampled, which ``time`` does not tell where the rows arrived in bursts."""
        return clock_of_table(self.time, self.values, [channel.name for channel in self.channels])

    @property
    def timing(self) -> Timing:
        """The period and the losses, by the sample clock."""
        return self.sample_clock.timing

    @property
    def rate_hz(self) -> float:
        """The measured sampling rate, leaving out pauses and lost samples."""
        return 1 / self.timing.period_s

    @property
    def duration_s(self) -> float:
        return float(self.time[-1] - self.time[0]) if len(self.time) else 0.0

    def columns(self, *names: str) -> Floats:
        known = {channel.name.lower(): index for index, channel in enumerate(self.channels)}
        for name in names:
            if name.lower() not in known:
                raise TeashiError(Message("There is no channel {name}. Check the column names.", name=name))
        return np.asarray(self.values[:, [known[name.lower()] for name in names]])


@dataclass(frozen=True, eq=False)
class Recording:
    """Streams on one clock."""

    streams: tuple[Stream, ...]
    name: str = ""
    """What messages call it; for a file, the file's name."""
    format: str = ""
    events: tuple[Event, ...] = ()
    warnings: tuple[str, ...] = ()
    """What may be wrong, worst first."""
    simulated: bool = False
    clock: tuple[str, float] | None = None
    """Where files can share a clock: its name, and its reading at this recording's time zero."""
    notes: tuple[str, ...] = ()
    """What was assumed, where nothing seems wrong. A ``Note`` given among the warnings is moved here."""

    def __post_init__(self) -> None:
        sort_messages(self)

    @property
    def span_s(self) -> tuple[float, float]:
        ends = [float(stream.time[end]) for stream in self.streams if len(stream.time) for end in (0, -1)]
        return (min(ends), max(ends)) if ends else (0.0, 0.0)


def retimed(stream: Stream) -> Stream:
    """The same rows with the sample clock's times in place of their stamps."""
    time = stream.sample_clock.time
    return stream if time is stream.time else replace(stream, time=time)


def channel_in(name: str, unit_text: str) -> tuple[Channel, Unit]:
    """The channel for a column given in some unit, and that unit's conversion to SI."""
    unit = parse_unit(unit_text, quantity_of(name))
    return Channel(name, unit.si, unit_text.strip()), unit
