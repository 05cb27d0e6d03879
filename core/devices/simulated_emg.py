"""A simulated participant behind an EMG amplifier."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Floats
from ..messages import Message
from ..recording import Channel
from .device import Chunk, Device

if TYPE_CHECKING:
    from ..emg.trial import Trial
    from ..simulate import EmgParticipant

_TICK_S, _BLOCK_S, _REACTION_S = 0.01, 4.0, 0.15


class SimulatedEmgDevice(Device):
    """Rests until it is told to ``act``, or is cued for a trial that it was told to ``expect``."""

    simulated = True

    def __init__(self, participant: EmgParticipant | None = None, *, name: str = "", day: int = 1) -> None:
        from .. import simulate  # slow to load

        self.name, self.description = name or "emg", Message("Simulated")
        self.participant = participant or simulate.EmgParticipant()
        self.day = day
        """Which day's placement of the electrodes it has."""
        self._channels = tuple(Channel(own, "V", "V") for own in self.participant.channel_names)
        self._rng = np.random.default_rng(self.participant.seed)
        self._held = "rest", 0.0
        self._expected: Trial | None = None
        self._following: tuple[Trial, float] | None = None
        self._pickup: tuple[object, Floats] = None, np.empty(0)
        self._firing = self._background = np.empty((0, 0))
        self._started, self._sent = 0.0, 0

    def act(self, posture: str, force: float) -> None:
        """Hold a posture from now on, with a mean MAV of ``force`` volts."""
        self._held, self._following = (posture, force), None

    def expect(self, trial: Trial) -> None:
        """The next cue starts it."""
        self._expected, self._held = trial, ("rest", 0.0)

    def cue(self, task: str = "") -> None:
        trial, self._expected = self._expected, None
        self._following = (trial, time.perf_counter() - self._started + _REACTION_S) if trial else None

    def open(self) -> None:
        self._started, self._sent = time.perf_counter(), 0

    def read(self) -> list[Chunk]:
        time.sleep(_TICK_S)
        person, rate_hz = self.participant, self.participant.rate_hz
        due, chunks = int((time.perf_counter() - self._started) * rate_hz), []
        while self._sent < due:
            if not len(self._firing):
                self._firing, self._background = person._raw(round(_BLOCK_S * rate_hz), self.day, self._rng)
            count = min(due - self._sent, len(self._firing), round(0.1 * rate_hz))
            stamps = (self._sent + np.arange(count)) / rate_hz
            posture, peak, effort = self._intent(stamps)
            if self._pickup[0] != (key := (posture, round(peak, 1), self.day)):
                self._pickup = key, person._pickup(posture, peak, self.day, self._rng)
            values = peak * effort[:, None] * self._firing[:count] @ self._pickup[1]
            chunks.append(Chunk(values + self._background[:count], self._channels, stamps))
            self._firing, self._background = self._firing[count:], self._background[count:]
            self._sent += count
        return chunks

    def _intent(self, stamps: Floats) -> tuple[str, float, Floats]:
        if (following := self._following) is None:
            return *self._held, np.ones(len(stamps))
        trial, began_s = following
        posture, share, level = trial.steps[trial.index_at(stamps[0] - began_s)]
        strongest = self.participant.maximum(posture)
        peak = share * strongest if level is None else min(level, strongest)
        return posture, peak, trial.effort(stamps - began_s)
