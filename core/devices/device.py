"""The one interface behind which every source of live samples stands."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from ..arrays import Floats
from ..recording import Channel, Stream


class Chunk(NamedTuple):
    """Samples that arrived together, in SI units."""

    values: Floats
    channels: tuple[Channel, ...]
    time: Floats | None
    """Seconds on the device's own clock, or None if it has none."""
    time_column: Channel = Stream.time_column
    after_cue: bool = False
    """The step to these samples comes from ``cue()``, and is neither a loss nor a gap."""


class Device(ABC):
    """``Acquisition`` opens a device, reads it on a thread of its own, and reopens it when it is lost."""

    name: str
    """Also the name of its stream; ``left`` or ``right`` in it tells the foot."""
    description: str = ""
    simulated: bool = False
    garbled: int = 0
    """How many lines or packets had to be skipped."""
    problem: str | None = None
    """What the user should know or do about it just now."""
    _numbers_samples: bool = False
    """Whether it numbers its samples just now. If not, losses are judged from the time stamps."""
    _missing_numbers: int = 0
    _on_our_clock: bool = False
    """Its stamps are readings of ``time.perf_counter`` already."""
    _only_markers: bool = False

    @abstractmethod
    def open(self) -> None:
        """Raises ``TeashiError`` if the device cannot be had."""

    @abstractmethod
    def read(self) -> list[Chunk]:
        """Wait a moment for samples. Raises ``OSError`` if the device is lost, ``EOFError`` at its end."""

    def close(self) -> None:  # noqa: B027 (optional)
        pass

    def cue(self, task: str = "") -> None:  # noqa: B027 (optional)
        """A trial is about to begin. Playback starts again, and a simulated device acts out the task."""

    def _take_markers(self) -> list[tuple[float, str]]:
        """Those that the last ``read`` brought, each with its ``time.perf_counter``."""
        return []
