"""What the quality check says of a live device's latest samples, in the few words of its status."""

from collections.abc import Callable

import numpy as np

from ..arrays import Mask
from ..messages import Message
from ..quality.channels import INERTIAL, channel_faults
from ..quality.faults import fault_warnings, listed
from ..recording import Stream

WINDOW_S = 2.0
_NAMES_SHOWN = 4
_TURNING_WINDOW_S = 12.0  # holds seven of the windows in which axes are compared
_TURNING_EVERY_S = 5.0
_REVERSAL_SHOWN_S = 60.0  # outlasts the walk in which it showed
_MOST_WATCHED = 2  # sensors; comparing the axes of a whole hand would stall its live view


def channel_warnings(recent: Stream) -> list[str]:
    """The silent, flat and clipped channels."""
    if recent.duration_s < 0.75 * WINDOW_S or len(recent.time) < 10:
        return []
    # The window asks several times a second, between two frames of the live hand. So all channels are first
    # screened at once for a value held at an extreme, and only those sensors get the whole check.
    finite = np.isfinite(recent.values)
    known = recent.values if finite.all() else np.where(finite, recent.values, np.nan)
    lows, highs = np.fmin.reduce(known), np.fmax.reduce(known)
    extreme = (known == lows) | (known == highs) | ~finite
    held = (extreme[2:] & extreme[1:-1] & extreme[:-2]).any(axis=0)
    names = [channel.name for channel in recent.channels]
    silent = [name for name, empty in zip(names, np.isnan(lows), strict=True) if empty]
    faults = [
        fault
        for prefix in dict.fromkeys(recent.channels[index].sensor for index in np.flatnonzero(held))
        for fault in channel_faults(recent, prefix, kinds=("dead", "clipped"))
    ]
    flat = [fault.channel for fault in faults if fault.kind == "dead" and fault.channel not in silent]
    flat += (
        [name for name in _frozen_sensors(recent, lows == highs) if name not in flat] if held.any() else []
    )
    clipped = [fault.channel for fault in faults if fault.kind == "clipped"]
    messages = (
        (silent, Message("Silent: {names}. Check the sensor's wiring.", names=listed(silent, _NAMES_SHOWN))),
        (flat, Message("Flat: {names}. Check the sensor's wiring.", names=listed(flat, _NAMES_SHOWN))),
        (
            clipped,
            Message("Clipped: {names}. Set a wider range or less gain.", names=listed(clipped, _NAMES_SHOWN)),
        ),
    )
    return [message for channels, message in messages if channels]


def _frozen_sensors(recent: Stream, constant: Mask) -> list[str]:
    """The channels of sensors that do not change at all, which in a recording are marked as frozen rows."""
    inertial = [
        (channel, same)
        for channel, same in zip(recent.channels, constant, strict=True)
        if channel.quantity in INERTIAL
    ]
    changing = {channel.sensor for channel, same in inertial if not same}
    return [channel.name for channel, _ in inertial if channel.sensor not in changing]


class ReversalWatch:
    """Looks for reversed axes now and then, and remembers one after the movement that showed it has ended."""

    def __init__(self, latest: Callable[[float], Stream | None]) -> None:
        self._latest = latest
        self._checked_s = self._seen_s = -np.inf
        self._warnings: list[str] = []

    def warnings(self, now_s: float) -> list[str]:
        if now_s - self._checked_s >= _TURNING_EVERY_S:
            self._checked_s, recent = now_s, self._latest(_TURNING_WINDOW_S)
            gyroscopes = {c.sensor for c in recent.channels if c.quantity == "gyr"} if recent else set()
            if recent and 0 < len(gyroscopes) <= _MOST_WATCHED:
                faults = channel_faults(recent, quantities=INERTIAL, kinds=("reversed",))
                if faults:
                    self._seen_s, self._warnings = now_s, fault_warnings(faults)
        return self._warnings if now_s - self._seen_s < _REVERSAL_SHOWN_S else []
