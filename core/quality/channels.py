"""All channel faults of a stream."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..recording import Channel, Recording, Stream
from .axes import reversed_axis
from .dead import Signal, dead_axis, dead_signal, signal_of
from .faults import ChannelFault, fault_warnings
from .ranges import in_si_units
from .saturation import clipping_fault

KINDS = ("dead", "reversed", "clipped")
INERTIAL = ("acc", "gyr")
TRIADS = (*INERTIAL, "mag")
SINGLES = ("emg", "force")
_SIX_AXES = tuple(f"{quantity}_{axis}" for quantity in INERTIAL for axis in "xyz")
_FEWEST_SAMPLES = 10


def channel_faults(
    stream: Stream,
    prefix: str | None = None,
    *,
    quantities: Collection[str] = TRIADS + SINGLES,
    kinds: Collection[str] = KINDS,
) -> list[ChannelFault]:
    """Find the dead, reversed and clipped channels of a stream. The samples are left as they are.

    Args:
        stream: From a file or a device, in SI units.
        prefix: Judge only this sensor, such as ``left`` or ``s07``; the empty prefix is that of ``acc_x``.
        quantities: Judge only these, of ``acc``, ``gyr``, ``mag``, ``emg`` and ``force``.
        kinds: Look only for these, of ``dead``, ``reversed`` and ``clipped``.

    Returns:
        The faults, in that order of kinds. A reversal shows only in some seconds of turning about the axis.
    """
    if len(stream.time) < _FEWEST_SAMPLES or not stream.rate_hz > 0:
        return []
    sensors: dict[str, list[int]] = {}
    for index, channel in enumerate(stream.channels):
        if channel.quantity in quantities and (prefix is None or prefix.lower() == channel.sensor.lower()):
            # Each EMG or force channel stands alone, so that only one is in memory at a time.
            sensors.setdefault(channel.sensor if channel.quantity in TRIADS else channel.name, []).append(
                index
            )
    faults = []
    for columns in sensors.values():
        signals = [
            signal_of(stream.channels[index], np.ascontiguousarray(stream.values[:, index]), stream.rate_hz)
            for index in columns
        ]
        faults += _sensor_faults(stream.sample_clock.time, signals, stream.rate_hz, kinds)
    return sorted(faults, key=lambda fault: KINDS.index(fault.kind))


def named_apart(recording: Recording) -> Iterator[Stream]:
    """The streams. Where their channels share names, the stream's goes in front, as in an exported table."""
    names = Counter(channel.name for stream in recording.streams for channel in stream.channels)
    for stream in recording.streams:
        if any(names[channel.name] > 1 for channel in stream.channels):
            channels = [replace(channel, name=f"{stream.name}.{channel.name}") for channel in stream.channels]
            yield replace(stream, channels=tuple(channels))
        else:
            yield stream


def channel_warnings(recording: Recording) -> list[str]:
    """The messages of all channel faults in a recording, worst first."""
    return fault_warnings(fault for stream in named_apart(recording) for fault in channel_faults(stream))


def signal_faults(channel: Channel, time: Floats, values: Floats, rate_hz: float) -> list[ChannelFault]:
    """The faults of one EMG or force signal that is in no stream."""
    if len(time) < _FEWEST_SAMPLES:
        return []
    return _sensor_faults(time, [signal_of(channel, np.ascontiguousarray(values), rate_hz)], rate_hz, KINDS)


def _sensor_faults(
    time: Floats, signals: list[Signal], rate_hz: float, kinds: Collection[str]
) -> list[ChannelFault]:
    faults: list[ChannelFault | None] = []
    live: dict[str, tuple[str, Floats]] = {}
    gyroscope = _triad(signals, "gyr")  # shows frozen rows even where the acceleration was filtered after
    for signal in signals:
        channel, values = signal.channel, signal.values
        dead = dead_axis(time, signal, signals) if channel.quantity in TRIADS else dead_signal(time, signal)
        if dead:  # a channel stuck at its limit is not clipped too
            values = np.where(dead.affects(time), np.nan, values)
        triad = gyroscope if channel.quantity == "acc" and gyroscope else _triad(signals, channel.quantity)
        faults += [dead, clipping_fault(channel, time, values, triad) if "clipped" in kinds else None]
        if in_si_units(channel):
            live[channel.name.rpartition(".")[2].lower()] = channel.name, values
    if "reversed" in kinds and live.keys() >= set(_SIX_AXES):
        names, columns = zip(*(live[axis] for axis in _SIX_AXES), strict=True)
        faults.append(reversed_axis(time, list(columns), list(names), 1 / rate_hz))
    return [fault for fault in faults if fault and fault.kind in kinds]


def _triad(signals: list[Signal], quantity: str) -> list[Floats]:
    return [
        signal.values for signal in signals if signal.channel.quantity == quantity and not signal.flat.all()
    ]
