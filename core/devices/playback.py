"""Devices that play samples back at their own pace: a file, a simulated walk or a simulated hand."""

import queue
import time
from dataclasses import replace

import numpy as np

from ..errors import TeashiError
from ..messages import Message
from ..recording import Stream
from .device import Chunk, Device

SIMULATED = ("walk", "left", "right")
_TICK_S = 0.01


class ReplayDevice(Device):
    def __init__(
        self, stream: Stream, *, name: str = "", loop: bool = False, simulated: bool = False
    ) -> None:
        self.name = name or stream.name
        self.description = Message("Replay")
        self.simulated = simulated
        self._stream = stream
        self._loop = loop
        self._started = self._cued = 0.0
        self._row = 0
        self._lap_offset_s = 0.0

    def open(self) -> None:
        self._started = self._cued = time.perf_counter()
        self._row, self._lap_offset_s = 0, 0.0

    def cue(self, task: str = "") -> None:
        self._cued = time.perf_counter()

    def read(self) -> list[Chunk]:
        time.sleep(_TICK_S)
        stream = self._stream
        if self._cued > self._started:
            self._start_lap(self._cued)
        if self._row == len(stream.time):
            if not self._loop:
                raise EOFError
            self._start_lap(self._started + stream.duration_s + stream.timing.period_s)
        # Counting from the start, not from the last read, keeps lateness from adding up.
        due = int(np.searchsorted(stream.time, stream.time[0] + time.perf_counter() - self._started, "right"))
        rows, self._row = slice(self._row, due), max(due, self._row)
        if due <= rows.start:
            return []
        stamps = stream.time[rows] + self._lap_offset_s
        return [Chunk(stream.values[rows], stream.channels, stamps, stream.time_column, rows.start == 0)]

    def _start_lap(self, moment: float) -> None:
        self._lap_offset_s += moment - self._started
        self._started, self._row = moment, 0


class _Actor(ReplayDevice):
    """Loops its usual motion. Cued with ``faces``, ``compass`` or ``noise``, its sensors are handled so."""

    def __init__(self, usual: Stream, name: str) -> None:
        super().__init__(usual, name=name, loop=True, simulated=True)
        self.description = Message("Simulated")
        self._usual, self._rng = usual, np.random.default_rng(0)
        self._cues: queue.SimpleQueue[str] = queue.SimpleQueue()
        self._task = ""

    def cue(self, task: str = "") -> None:
        self._cues.put(task)

    def read(self) -> list[Chunk]:
        if self._task == "noise" and self._row == len(self._stream.time):
            self._stream = self._acted(self._task)  # noise that repeated would spoil the Allan deviation
        chunks = super().read()
        if self._cues.empty():
            return chunks
        while not self._cues.empty():
            self._task = self._cues.get()
        self._stream = self._acted(self._task)  # here, on the device's own thread, as it takes a moment
        super().cue()
        self._start_lap(self._cued)
        return []

    def _acted(self, task: str) -> Stream:
        from ..simulate.handling import PROCEDURES, handled

        return handled(task, self._usual, self._rng) if task in PROCEDURES else self._motion(task)

    def _motion(self, task: str) -> Stream:
        return self._usual


class SimulatedDevice(_Actor):
    """Someone who walks 10 m, stands, turns and walks back. ``walk`` is both shoes; or name one."""

    def __init__(self, kind: str = "walk", *, name: str = "") -> None:
        from .. import simulate  # slow to load

        if kind not in SIMULATED:
            raise TeashiError(
                Message(
                    '"{value}" is not known. Choose from {known}.',
                    value=kind,
                    known=", ".join((*SIMULATED, "hand", "emg", "ring")),
                )
            )
        (stream,) = simulate.walk(strides=[8] * 4, stand_s=3.2).recording.streams
        if kind != "walk":
            own = [channel for channel in stream.channels if channel.sensor == kind]
            channels = tuple(replace(channel, name=channel.name.partition(".")[2]) for channel in own)
            stream = Stream(kind, stream.time, stream.columns(*(channel.name for channel in own)), channels)
        super().__init__(stream, name)


class SimulatedHandDevice(_Actor):
    """Twenty sensors on a right hand, which moves freely or does the trial or grasp that it is cued with."""

    def __init__(self, *, name: str = "", rate_hz: float = 100.0) -> None:
        from .. import simulate  # slow to load

        self._wearer, self._rate_hz = simulate.HandWearer(), rate_hz
        free = self._wearer.move(seconds=20, rate_hz=rate_hz).recording.streams[0]
        super().__init__(_there_and_back(free), name)

    def _motion(self, task: str) -> Stream:
        return self._wearer.move(task, 20, self._rate_hz).recording.streams[0] if task else self._usual


def _there_and_back(stream: Stream) -> Stream:
    """A motion that starts at rest, then its reverse, so that it can loop with no jump in the pose."""
    rates = [index for index, channel in enumerate(stream.channels) if channel.quantity == "gyr"]
    bias = stream.values[stream.time < 1.5][:, rates].mean(axis=0)
    back = stream.values[::-1].copy()
    back[:, rates] = 2 * bias - back[:, rates]
    values = np.vstack([stream.values, back])
    return replace(stream, time=np.arange(len(values)) / stream.rate_hz, values=values)
