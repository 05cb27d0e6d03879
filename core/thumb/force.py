"""The fingertip's force: which channel it is, and its value at the markers' times."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .. import marker_tracks as tracks
from ..arrays import Floats
from ..errors import TeashiError, UnitsNeeded
from ..messages import Message, about
from ..quality.channels import signal_faults
from ..recording import Channel, Recording, Stream
from .settings import PHASE_S, ThumbSettings

_LEAST_SPIKE_N = 2.0
_NOTABLE_CLIPPING = 0.02  # of the samples
_NOTABLE_DRIFT = 0.1
"""As a share of a push."""


class Force(NamedTuple):
    channel: str
    time: Floats
    newtons: Floats
    """Smoothed, with a push positive; NaN in and beside long gaps."""
    warnings: list[str]

    def at(self, time: Floats, offset_s: float) -> Floats:
        return tracks.resample(self.time + offset_s, self.newtons[:, None], time)[:, 0]


def force_channels(recordings: Sequence[Recording]) -> dict[str, tuple[Stream, Channel]]:
    """All that might be the force. Of two with one name, the later file's counts."""
    markers = {
        (id(source.stream), column)
        for source in tracks.markers_in(recordings).values()
        for column in source.columns
    }
    return {
        channel.name: (stream, channel)
        for recording in recordings
        for stream in recording.streams
        for column, channel in enumerate(stream.channels)
        if channel.unit == "N" or (id(stream), column) not in markers
    }


def guess_force(recordings: Sequence[Recording]) -> str:
    """Empty where it is not clear."""
    for among in (recordings[1:], recordings):
        units = {name: channel.unit for name, (_, channel) in force_channels(among).items()}
        for found in (
            [name for name in units if name.lower() == "force"],
            [name for name in units if units[name] == "N"],
            [name for name in units if "force" in name.lower()],
        ):
            if len(found) == 1:
                return found[0]
    return ""


def read_force(recordings: Sequence[Recording], settings: ThumbSettings) -> Force:
    channels = {name.lower(): own for name, own in force_channels(recordings).items()}
    name = settings.force_channel or guess_force(recordings)
    if name.lower() not in channels:
        if name:
            raise TeashiError(Message("There is no channel {name}. Check the column names.", name=name))
        if any(channel.unit == "N" for _, channel in channels.values()):
            raise TeashiError(
                Message("several channels hold a force. Name the fingertip's, as in --force-channel Fz.")
            )
        raise TeashiError(Message("there is no force. Add the force's file, or a column force [N]."))
    stream, channel = channels[name.lower()]
    warnings: list[str] = []
    if channel.unit != "N" and settings.force_scale is None:
        # Programs that write C3D put volts, or nothing, on any channel whose unit they were not told.
        if channel.shown_unit not in ("", "V"):
            raise UnitsNeeded(
                Message(
                    'the force has the unit "{unit}". Give the newtons for each unit, as in '
                    "--force-scale 9.81.",
                    unit=channel.shown_unit,
                )
            )
        warnings.append(
            Message(
                "The channel {name} is not marked as newtons, but was taken as such. If that is wrong, so is "
                "the stiffness: give the force's scale.",
                name=channel.name,
            )
        )
    time = tracks.even_time(stream)
    period = float(time[1] - time[0])
    values = tracks.resample(stream.sample_clock.time, stream.columns(channel.name), time)
    if settings.force_scale is not None:
        values *= settings.force_scale / channel.shown_factor
    if np.isnan(values).all():
        raise TeashiError(Message("the force channel is empty. Check the sensor, and record again."))
    values = tracks.fill_gaps(
        tracks.without_spikes(values, period, _LEAST_SPIKE_N), round(settings.longest_gap_s / period)
    )
    newtons = tracks.smooth(values, period, settings.cutoff_hz)[:, 0]
    low, high = np.nanpercentile(newtons, [2, 98])
    if -low > 3 * abs(high):
        newtons = -newtons
        warnings.append(Message("The force is negative, and was taken as a push."))
    newtons[tracks.beside_gaps(np.isnan(newtons), period, settings.cutoff_hz)] = np.nan
    if slope := _drift(time, newtons):
        newtons = newtons - slope * (time - time[0])
        warnings.append(
            Message(
                "The force at rest drifts by {newtons:.1f} N, which was taken out. Let the sensor warm up.",
                newtons=abs(slope) * np.ptp(time),
            )
        )
    return Force(channel.name, time, newtons, warnings + _saturation(stream, channel))


def _drift(time: Floats, newtons: Floats) -> float:
    """Newtons a second, from each cycle's lowest force; 0 unless those clearly lie on a sloping line."""
    blocks = np.array_split(np.arange(len(time)), max(1, round(np.ptp(time) / (4 * PHASE_S))))
    blocks = [rows for rows in blocks if np.isfinite(newtons[rows]).mean() > 0.5]
    if len(blocks) < 3:
        return 0.0
    lows = np.array([rows[np.nanargmin(newtons[rows])] for rows in blocks])
    first, second = (lows[own] for own in np.triu_indices(len(lows), 1))
    slope = float(np.median((newtons[second] - newtons[first]) / (time[second] - time[first])))
    level, drift = newtons - slope * time, abs(slope) * np.ptp(time)
    push = np.nanpercentile(level, 99) - np.median(level[lows])
    return slope if drift > max(_NOTABLE_DRIFT * push, 2 * np.ptp(level[lows])) else 0.0


def _saturation(stream: Stream, channel: Channel) -> list[str]:
    """Judged on the raw samples, whatever the channel is called."""
    as_force = replace(channel, name="force")
    for fault in signal_faults(as_force, stream.time, stream.columns(channel.name)[:, 0], stream.rate_hz):
        if fault.kind == "clipped" and fault.affects(stream.time).mean() > _NOTABLE_CLIPPING:
            cause = Message(
                "The force sensor reached its limit, so the stiffness is too low. Push less hard."
            )
            return [about(channel.name, cause)]
    return []
