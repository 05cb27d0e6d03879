"""Several files, or sheets, as one recording."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import TeashiError
from ..messages import Message, Note, about
from ..naming import side_in
from ..recording import Recording, Stream, retimed
from .table import distinct

ROUGHLY = "\n"
"""In a clock's name. Files whose names agree up to it can be laid side by side, but two devices' clocks are
not close enough to time one foot against the other, so the file's own path follows and keeps them apart."""
_DEVICE_ADDRESS = re.compile(r"(?<![0-9A-F])[0-9A-F]{12}(?![0-9A-F])")
_LONGEST_GAP_S = 3600


def by_device(recordings: Sequence[Recording]) -> list[Recording]:
    """Files that each hold other sensors of one device become one recording. The rest stay as they are."""
    groups: list[list[Recording]] = []
    for recording in recordings:
        fitting = [group for group in groups if all(_complement(recording, own) for own in group)]
        if len(fitting) == 1:
            fitting[0].append(recording)
        else:
            groups.append([recording])
    return [combine(group) for group in groups]


def combine(recordings: Sequence[Recording]) -> Recording:
    """On the first one's clock where they share one, and otherwise each on its own times."""
    first = recordings[0]
    if len(recordings) == 1:
        return first
    warnings: list[str] = [about(own.name, warning) for own in recordings for warning in own.warnings]
    # What was assumed of every file is said once.
    common = [note for note in first.notes if all(note in other.notes for other in recordings)]
    warnings += common
    warnings += [
        about(other.name, note) for other in recordings for note in other.notes if note not in common
    ]
    shifts = [_shift(first, own) for own in recordings]
    if None in shifts:
        warnings.append(Message("Nothing says that these share a clock, so each keeps its own times."))
    elif len({own.clock[0] for own in recordings if own.clock}) > 1 and not all(
        _complement(first, own) for own in recordings[1:]
    ):
        warnings.append(Message("These were lined up by their own clocks, which may differ."))
    moved = [_moved(own, shift or 0.0) for own, shift in zip(recordings, shifts, strict=True)]
    spans = sorted(own.span_s for own in moved)
    if any(
        later[0] - max(own[1] for own in spans[:i]) > _LONGEST_GAP_S for i, later in enumerate(spans) if i
    ):
        raise TeashiError(
            Message(
                "{names}: these lie over an hour apart. Open them one by one.",
                names=", ".join(own.name for own in recordings),
            )
        )
    streams = _with_inertial_pair_joined([stream for own in moved for stream in own.streams], warnings)
    names = distinct(stream.name for stream in streams)
    whole = Recording(
        tuple(replace(stream, name=name) for stream, name in zip(streams, names, strict=True)),
        " + ".join(own.name for own in recordings),
        ", ".join(dict.fromkeys(own.format for own in recordings)),
        tuple(sorted((event for own in moved for event in own.events), key=lambda event: event.time_s)),
        tuple(warnings),
        any(own.simulated for own in recordings),
        None if None in shifts else first.clock,
    )
    return from_zero(whole)


def from_zero(recording: Recording) -> Recording:
    """Seconds since 1970 are unreadable on an axis. The clock keeps what is taken off."""
    start_s = recording.span_s[0]
    if recording.clock is None or start_s < 1e8:
        return recording
    return replace(_moved(recording, -start_s), clock=(recording.clock[0], recording.clock[1] + start_s))


def _shift(first: Recording, other: Recording) -> float | None:
    if (
        first.clock
        and other.clock
        and first.clock[0].partition(ROUGHLY)[0] == other.clock[0].partition(ROUGHLY)[0]
    ):
        return other.clock[1] - first.clock[1]
    return 0.0 if other is first else None


def _moved(recording: Recording, shift_s: float) -> Recording:
    events = [
        replace(own, time_s=own.time_s + shift_s, end_s=None if own.end_s is None else own.end_s + shift_s)
        for own in recording.events
    ]
    streams = [replace(own, time=own.time + shift_s) if shift_s else own for own in recording.streams]
    return replace(recording, streams=tuple(streams), events=tuple(events))


def _quantities(recording: Recording) -> set[str]:
    return {channel.quantity for stream in recording.streams for channel in stream.channels} - {"magnitude"}


def _complement(one: Recording, other: Recording) -> bool:
    shift = _shift(one, other)
    if shift is None or one.format != other.format or _quantities(one) & _quantities(other):
        return False
    same_device = [
        (side_in(own.streams[0].name) or side_in(own.name), _DEVICE_ADDRESS.findall(own.name))
        for own in (one, other)
    ]
    overlap = one.span_s[0] < other.span_s[1] + shift and other.span_s[0] + shift < one.span_s[1]
    return same_device[0] == same_device[1] and overlap


def _with_inertial_pair_joined(streams: list[Stream], warnings: list[str]) -> list[Stream]:
    """The methods need an accelerometer and its gyroscope in one stream."""
    found = [
        [own for own in streams if any(c.name == name for c in own.channels)] for name in ("acc_x", "gyr_x")
    ]
    if [len(own) for own in found] != [1, 1] or found[0][0] is found[1][0]:
        return streams
    acc, gyr = retimed(found[0][0]), retimed(found[1][0])
    fast, slow = (acc, gyr) if acc.rate_hz > gyr.rate_hz else (gyr, acc)
    rows = (fast.time >= slow.time[0]) & (fast.time <= slow.time[-1])
    if (
        np.count_nonzero(rows) < len(rows) / 2
        or not np.isfinite(slow.rate_hz)
        or side_in(acc.name) != side_in(gyr.name)
    ):
        return streams
    values = slow.values
    if not np.array_equal(fast.time, slow.time):
        time = slow.time
        values = np.column_stack([np.interp(fast.time, time, own, np.nan, np.nan) for own in slow.values.T])
        after = np.clip(np.searchsorted(time, fast.time), 1, len(time) - 1)
        values[time[after] - time[after - 1] > slow.timing.pause_s] = np.nan
        warnings.append(
            Note(
                "The accelerometer and gyroscope were sampled apart. The one at {slow:.1f} Hz was "
                "interpolated at the times of the one at {fast:.1f} Hz.",
                slow=slow.rate_hz,
                fast=fast.rate_hz,
            )
        )
    blocks = [own.values if own is fast else values for own in (acc, gyr)]
    channels = acc.channels + gyr.channels
    named = [
        replace(own, name=name)
        for own, name in zip(channels, distinct(c.name for c in channels), strict=True)
    ]
    joined = Stream(side_in(acc.name) or "imu", fast.time, np.hstack(blocks), tuple(named))
    return [joined, *(stream for stream in streams if stream not in (found[0][0], found[1][0]))]
