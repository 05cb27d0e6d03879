"""Spotting a channel that is flat, clipped or silent, from its latest samples."""

import numpy as np

from ..arrays import Floats
from ..messages import Message
from ..quality.ranges import ACC_RANGES, GYR_RANGES
from ..recording import Stream

WINDOW_S = 2.0
_ALWAYS_NOISY = ("acc", "gyr", "mag", "emg", "force")
_SMALLEST_RANGE = {"acc": ACC_RANGES[0], "gyr": GYR_RANGES[0]}
_NAMES_SHOWN = 4


def channel_warnings(recent: Stream) -> list[str]:
    if recent.duration_s < 0.75 * WINDOW_S or len(recent.time) < 10:
        return []
    silent, flat, clipped = [], [], []
    # All channels at once: the window asks several times a second, between two frames of the live hand.
    finite = np.isfinite(recent.values)
    known = recent.values if finite.all() else np.where(finite, recent.values, np.nan)
    lows, highs = np.fmin.reduce(known), np.fmax.reduce(known)
    extreme = (known == lows) | (known == highs) | ~finite
    held = (extreme[2:] & extreme[1:-1] & extreme[:-2]).any(axis=0)
    for index in np.flatnonzero(held):
        channel, values = recent.channels[index], known[finite[:, index], index]
        if not len(values):
            silent.append(channel.name)
        elif channel.quantity not in _ALWAYS_NOISY:
            continue
        elif lows[index] == highs[index]:
            flat.append(channel.name)
        elif _is_clipped(values, _SMALLEST_RANGE.get(channel.quantity)):
            clipped.append(channel.name)
    found = (
        (silent, Message("Silent: {names}. Check the sensor's wiring.", names=_listed(silent))),
        (flat, Message("Flat: {names}. Check the sensor's wiring.", names=_listed(flat))),
        (clipped, Message("Clipped: {names}. Set a wider range or less gain.", names=_listed(clipped))),
    )
    return [message for names, message in found if names]


def _is_clipped(values: Floats, smallest_range: float | None) -> bool:
    for extreme in (values.min(), values.max()):
        held = values == extreme
        plateaus = np.count_nonzero(held[2:] & held[1:-1] & held[:-2])
        if smallest_range is not None:
            if plateaus and abs(extreme) > 0.7 * smallest_range:
                return True
        # A coarse converter at rest repeats its few values too, and an unloaded force sensor reads zero.
        elif plateaus > 2 and extreme != 0 and len(np.unique(values)) > 20:
            return True
    return False


def _listed(names: list[str]) -> str:
    more = f" (+{len(names) - _NAMES_SHOWN})" if len(names) > _NAMES_SHOWN else ""
    return ", ".join(names[:_NAMES_SHOWN]) + more
