"""The three-axis sensors in a recording, under names that stay the same from one file to the next."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from ..errors import TeashiError
from ..messages import Message
from ..recording import Recording, Stream
from .sensors import Sensor


class Triad(NamedTuple):
    """The x, y and z channels of one quantity."""

    name: str
    stream: Stream
    prefix: str
    columns: list[int]

    @property
    def unit(self) -> str:
        return self.stream.channels[self.columns[0]].unit

    def sensor(self, start_s: float | None = None, end_s: float | None = None) -> Sensor:
        if start_s is None and end_s is None and len(self.stream.time):
            return Sensor(self.stream, self.prefix)
        time = self.stream.sample_clock.time
        rows = slice(
            None if start_s is None else time.searchsorted(start_s),
            None if end_s is None else time.searchsorted(end_s, "right"),
        )
        if not len(time[rows]):
            raise TeashiError(Message("No samples lie between the start and the end. Correct those times."))
        return Sensor(replace(self.stream, time=time[rows], values=self.stream.values[rows]), self.prefix)


def triads(recording: Recording, quantity: str) -> Iterator[Triad]:
    """A lone sensor with no prefix has the empty name, as its stream is only named after the file."""
    for stream in recording.streams:
        for prefix, first, columns in _layout(tuple(channel.name for channel in stream.channels), quantity):
            yield Triad(_name(recording, stream, prefix, first), stream, prefix, list(columns))


@lru_cache(maxsize=128)  # live chunks ask about the same channels many times a second
def _layout(channels: tuple[str, ...], quantity: str) -> tuple[tuple[str, str, tuple[int, ...]], ...]:
    """Each triad's prefix, first channel and columns."""
    index = {name.lower(): column for column, name in enumerate(channels)}
    found = []
    for prefix in dict.fromkeys(name.rpartition(".")[0] for name in index):
        names = [f"{prefix}.{quantity}_{axis}".removeprefix(".") for axis in "xyz"]
        if all(name in index for name in names):
            found.append((prefix, names[0], tuple(index[name] for name in names)))
    return tuple(found)


def _name(recording: Recording, stream: Stream, prefix: str, channel: str) -> str:
    # As in an exported table, the stream's name goes in front where the prefix alone is ambiguous.
    others = [other for other in recording.streams if other is not stream]
    clash = any(channel == known.name.lower() for other in others for known in other.channels)
    return f"{stream.name.lower()}.{prefix}".removesuffix(".") if clash or (others and not prefix) else prefix
