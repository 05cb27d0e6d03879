"""Decoding a signal as it arrives. A file goes through the same object, and gets the same numbers."""

from __future__ import annotations

import math
from collections import Counter, deque
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError
from ..messages import Message, about, worst_first
from ..progress import Progress, ignore_progress
from .decoder import STRANGE, Decoder
from .faults import emg_warnings
from .segments import Segment
from .training import Parameters

if TYPE_CHECKING:
    import pandas as pd

_MOST_STRANGE = 0.2
"""Of a segment's windows. A few come with any change of posture."""


@dataclass(frozen=True)
class DecodeSettings:
    step_s: float | None = None
    """None is half a window."""
    smooth_s: float = 1.0
    """The commonest posture and mean force of this long are reported. With 0, each window stands alone."""
    reject_below: float = 0.0
    """A window of less confidence counts as no posture."""

    def __post_init__(self) -> None:
        if self.step_s is not None and not 0 < self.step_s <= 3600:
            raise TeashiError(Message("The step must be above zero. Give it in seconds."))
        if not 0 <= self.smooth_s <= 3600:
            raise TeashiError(Message("The smoothing must be zero or more. Give it in seconds."))
        if not 0 <= self.reject_below <= 1:
            raise TeashiError(Message("The least confidence must be from 0 to 1. Correct it."))


class Decision(NamedTuple):
    time_s: float
    """Of the window's end."""
    posture: str
    """Empty where it was rejected, or the signal is lost."""
    force: float
    confidence: float


class Smoother:
    """The commonest of the last few postures, the newest winning a tie, with its windows' mean force."""

    def __init__(self, count: int) -> None:
        self._recent: deque[Decision] = deque(maxlen=max(count, 1))

    def update(self, decision: Decision) -> Decision:
        self._recent.append(decision)
        if len(self._recent) == 1:
            return decision
        posture = Counter(own.posture for own in reversed(self._recent)).most_common(1)[0][0]
        votes = [own for own in self._recent if own.posture == posture]
        force = sum(own.force for own in votes) / len(votes)
        return Decision(
            decision.time_s, posture, force, sum(own.confidence for own in votes) / len(self._recent)
        )

    def clear(self) -> None:
        self._recent.clear()


class LiveDecoder:
    def __init__(
        self, decoder: Decoder, settings: DecodeSettings | None = None, start_s: float = 0.0
    ) -> None:
        self.decoder, self.settings = decoder, settings or DecodeSettings()
        step_s = self.settings.step_s
        self.step = decoder.length // 2 if step_s is None else max(1, round(step_s * decoder.rate_hz))
        """In samples."""
        self._smoother = Smoother(round(self.settings.smooth_s * decoder.rate_hz / self.step))
        self._memory: Parameters | None = {} if self.settings.smooth_s else None
        self._start_s = start_s
        self._held: Floats = np.empty((0, len(decoder.channels)))
        self._next = self._seen = 0

    def update(self, samples: Floats, rate_hz: float | None = None) -> list[Decision]:
        """One decision for each window that these samples complete. Rows of NaN stand for lost samples."""
        decoder, rate_hz = self.decoder, rate_hz or self.decoder.rate_hz
        if samples.shape[1] != len(decoder.channels):
            decoder.check(Segment(samples, rate_hz))
        held = np.concatenate([self._held, samples])
        self._seen += len(samples)
        ahead = held[max(0, len(held) - (self._seen - self._next)) :]
        windows = Segment(ahead, rate_hz).windows(decoder.length, self.step)
        decisions = []
        for posture, force, confidence in zip(
            *(own.tolist() for own in decoder.guess(windows, self._memory)), strict=True
        ):
            time_s = self._start_s + (self._next + decoder.length) / rate_hz
            self._next += self.step
            if posture < 0:  # no old posture may outlive the signal
                self._smoother.clear()
                decisions.append(Decision(time_s, "", math.nan, 0.0))
            elif confidence < self.settings.reject_below:
                decisions.append(self._smoother.update(Decision(time_s, "", math.nan, confidence)))
            else:
                decisions.append(
                    self._smoother.update(Decision(time_s, decoder.postures[posture], force, confidence))
                )
        self._held = ahead[len(windows) * self.step :]
        return decisions


class Decoded(NamedTuple):
    table: pd.DataFrame
    """``file``, ``time [s]``, ``posture``, ``force`` and ``confidence``, one row for each window."""
    warnings: tuple[str, ...]


def decode(
    segments: Sequence[Segment],
    decoder: Decoder,
    settings: DecodeSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> Decoded:
    """Each segment starts from a fresh state."""
    import pandas as pd

    rows, warnings = [], []
    for index, segment in enumerate(segments):
        progress(index / len(segments))
        doubts = decoder.check(segment)
        decisions = LiveDecoder(decoder, settings, segment.start_s).update(segment.samples, segment.rate_hz)
        if not decisions:
            doubts.append(Message("it has no whole window, and was left out."))
        strange = sum(0 < own.confidence < decoder.strange_below for own in decisions)
        if not doubts and strange > _MOST_STRANGE * len(decisions):
            doubts.append(STRANGE)
        doubts += emg_warnings([segment])
        if lost := sum(not own.posture and not own.confidence for own in decisions):
            doubts.append(
                Message("Windows with a lost or flat signal, and so no posture: {count}.", count=lost)
            )
        warnings += [
            *segment.warnings,
            *(about(segment.file, own) if segment.file else own for own in doubts),
        ]
        rows += [(segment.file, *own) for own in decisions]
    table = pd.DataFrame(rows, columns=["file", "time [s]", "posture", "force", "confidence"])
    return Decoded(table, tuple(worst_first(warnings)))
