"""A simulated finger under two infrared sensors."""

import time

import numpy as np

from ..messages import Message
from ..recording import Channel
from .device import Chunk, Device

_RATE_HZ = 100
_CHANNELS = tuple(Channel(name, "counts", "counts") for name in ("ring", "ring2"))


class SimulatedGestureDevice(Device):
    """Holds the gesture or splint's angle that it is cued with, or else each gesture in turn."""

    simulated = True

    def __init__(self, *, name: str = "") -> None:
        from ..simulate.ring_holds import POSES_DEG, Holder  # slow to load

        self.name, self.description = name or "gestures", Message("Simulated")
        self._holder, self._gestures = Holder(), list(POSES_DEG)
        self._cued, self._started, self._sent = "", 0.0, 0
        self._held = "", self._holder.settle("open")

    def open(self) -> None:
        self._started, self._sent = time.perf_counter(), 0

    def cue(self, task: str = "") -> None:
        task = task.removeprefix("pose ")
        self._cued = task if task in self._gestures or task.isdecimal() else ""

    def read(self) -> list[Chunk]:
        time.sleep(0.02)
        elapsed_s = time.perf_counter() - self._started
        wanted = self._cued or self._gestures[int(elapsed_s / 2) % len(self._gestures)]
        if wanted != self._held[0]:
            self._held = wanted, self._holder.settle(wanted)
        numbers = np.arange(self._sent, int(elapsed_s * _RATE_HZ))
        self._sent += len(numbers)
        values = self._holder.readings(self._held[1], len(numbers))
        return [Chunk(values, _CHANNELS, numbers / _RATE_HZ)] if len(numbers) else []
