"""From cards and calibrations to the use of finger and arm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import TYPE_CHECKING

import numpy as np

from ..errors import TeashiError
from ..messages import Message, Note, warnings_and_notes
from ..progress import Progress, ignore_progress, part
from .calibration import Calibration
from .card import Card
from .reading import LONGEST_DAYS
from .result import UseResult
from .settings import UseSettings
from .tasks import Task

if TYPE_CHECKING:
    from .hand import HandUse

_MOST_SHIFT_S = 600


def analyse(
    hands: Mapping[str, tuple[Card, Calibration]],
    settings: UseSettings | None = None,
    *,
    affected: str = "",
    tasks: Sequence[Task] = (),
    progress: Progress = ignore_progress,
) -> UseResult:
    """One hand or two, by name, such as ``left``. Cards with no start time are taken to start together."""
    from .hand import measure_hand  # loads Numba

    if len(hands) not in (1, 2):
        raise TeashiError(Message("Give the card of one hand, or of both."))
    settings = settings or UseSettings()
    measured = {
        name: measure_hand(card, calibration, settings, part(progress, index, len(hands)))
        for index, (name, (card, calibration)) in enumerate(hands.items())
    }
    return on_one_clock(measured, settings, affected).with_tasks(tasks)


def on_one_clock(hands: dict[str, HandUse], settings: UseSettings, affected: str) -> UseResult:
    starts = {name: hand.card.start for name, hand in hands.items() if hand.card.start}
    start = min(starts.values(), default=None)
    offsets = {
        name: round((starts[name] - start).total_seconds()) if start and name in starts else 0
        for name in hands
    }
    if max(offsets.values()) > LONGEST_DAYS * 86400:
        raise TeashiError(Message("The two cards start more than a month apart. Correct their start times."))
    notes: list[str] = []
    assumed = warnings_and_notes(text for hand in hands.values() for text in hand.card.warnings)[1]
    if len(hands) == 2 and settings.align_hands:
        first, second = hands
        if shift := _shift(hands[first], hands[second], offsets[second] - offsets[first]):
            offsets[second] += shift
            earliest = min(offsets.values())
            offsets = {name: own - earliest for name, own in offsets.items()}
            start = start and start + timedelta(seconds=earliest)
            notes.append(
                Note(
                    "The second card was moved by {seconds:+d} s, where both arms move alike.", seconds=shift
                )
            )
    if any(len(hand.calibration.poses) == 2 for hand in hands.values()):
        notes.append(Note("With two poses the sensor's curve is assumed. More poses measure it."))
    return UseResult(
        hands, offsets, start, affected if affected in hands else "", settings, notes=(*notes, *assumed)
    )


def _shift(first: HandUse, second: HandUse, offset_s: int) -> int:
    """Both arms start and stop together in walking and in work with two hands. Zero if that is not clear."""
    changes = [np.diff(np.nan_to_num(np.sqrt(hand.seconds["arm"]))) for hand in (first, second)]
    if min(map(len, changes)) < 120 or not all(own.any() for own in changes):
        return 0
    size = 1 << (sum(map(len, changes)) + abs(offset_s) + _MOST_SHIFT_S).bit_length()
    match = np.fft.irfft(np.fft.rfft(changes[0], size) * np.fft.rfft(changes[1], size).conj())
    shifts = np.arange(-_MOST_SHIFT_S, _MOST_SHIFT_S + 1)
    match = match[offset_s + shifts]
    best = int(match.argmax())
    rival = match[abs(shifts - shifts[best]) > 3].max()
    likeness = match[best] / np.sqrt(np.prod([np.sum(own**2) for own in changes]))
    return int(shifts[best]) if likeness > 0.1 and match[best] > 1.6 * rival else 0
