"""Markers and rigid bodies in optical capture, at any moment. Gaps stay gaps."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation, Slerp

from ..arrays import Floats, Mask
from ..clock import measure_timing
from ..errors import TeashiError
from ..marker_tracks import markers_in
from ..messages import Message, Note
from ..recording import Recording

_CLUSTER = re.compile(r"(.+?)(?:[._: -](?:marker|m)?[._ ]?(?:\d+|[a-z])|(?<=\D)\d)", re.IGNORECASE)
_RIGID_SHARE = 0.08
_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001}


class Track(NamedTuple):
    time_s: Floats
    values: Floats
    """One row a sample; NaN where it was hidden."""
    in_metres: bool = True

    @property
    def seen(self) -> Mask:
        return np.asarray(np.isfinite(self.values).all(axis=1))

    def seen_at(self, time_s: Floats) -> Mask:
        following = np.searchsorted(self.time_s, time_s).clip(1, len(self.time_s) - 1)
        close = np.diff(self.time_s)[following - 1] < 2.5 * measure_timing(self.time_s).period_s
        return close & (np.interp(time_s, self.time_s, self.seen, 0, 0) == 1)

    def at(self, time_s: Floats) -> Floats:
        seen = self.seen
        found = np.column_stack([np.interp(time_s, self.time_s[seen], own) for own in self.values[seen].T])
        return np.where(self.seen_at(time_s)[:, None], found, np.nan)


class Body:
    def __init__(self, turns: Track, place: Track | None) -> None:
        """``turns`` has quaternions, and ``place`` any point that is fixed in the body."""
        self.turns, self.place = turns, place
        self._between = Slerp(turns.time_s[turns.seen], as_rotation(turns.values[turns.seen]))

    def at(self, time_s: Floats) -> Rotation:
        return self._between(np.clip(time_s, self._between.times[0], self._between.times[-1]))

    def rates(self, time_s: Floats, period_s: float) -> Floats:
        """In the body's own axes, over a period centred on each moment."""
        before, after = time_s - period_s / 2, time_s + period_s / 2
        found = (self.at(before).inv() * self.at(after)).as_rotvec() / period_s
        return np.where((self.turns.seen_at(before) & self.turns.seen_at(after))[:, None], found, np.nan)


def as_rotation(quaternions: Floats) -> Rotation:
    return Rotation.from_quat(quaternions, scalar_first=True)


def _track(time_s: Floats, values: Floats, in_metres: bool = True) -> Track | None:
    rows = np.diff(time_s, prepend=-np.inf) > 0
    # Several systems write what is hidden as zeros.
    found = Track(time_s[rows], np.where(values.any(axis=1, keepdims=True), values, np.nan)[rows], in_metres)
    return found if found.seen.sum() >= 8 else None


def marker_tracks(optical: Sequence[Recording]) -> dict[str, Track]:
    tracks = {
        name: _track(
            own.stream.time,
            own.stream.values[:, own.columns],
            own.stream.channels[own.columns[0]].unit == "m",
        )
        for name, own in markers_in(optical).items()
        if not name.lower().endswith("quat")
    }
    return {name: own for name, own in tracks.items() if own}


def bodies_in(optical: Sequence[Recording]) -> dict[str, Body]:
    """Each name with a quaternion, and each rigid cluster whose names differ in a last number or letter."""
    markers, clusters, found = marker_tracks(optical), defaultdict(list), {}
    for name, track in markers.items():
        if match := _CLUSTER.fullmatch(name):
            clusters[match[1]].append(track)
    for name, tracks in clusters.items():
        if len(tracks) >= 3 and (body := _cluster(tracks)):
            found[name] = body
    for stream in (stream for recording in optical for stream in recording.streams):
        known = {channel.name.lower() for channel in stream.channels}
        for name in dict.fromkeys(channel.sensor for channel in stream.channels):
            wanted = [f"{name}.quat_{part}".removeprefix(".") for part in "wxyz"]
            if known >= {own.lower() for own in wanted} and (
                turns := _track(stream.sample_clock.time, stream.columns(*wanted))
            ):
                place = max(clusters[name], key=lambda own: own.seen.sum(), default=markers.get(name))
                found[name or "body"] = Body(turns, place)
    return found


def _cluster(tracks: Sequence[Track]) -> Body | None:
    """By Kabsch's fit to the cluster's first whole frame, wherever three markers are seen."""
    time_s = tracks[0].time_s
    points = np.stack(
        [own.values if np.array_equal(own.time_s, time_s) else own.at(time_s) for own in tracks], 1
    )
    seen = np.asarray(np.isfinite(points).all(axis=2))
    if not seen.all(axis=1).any():
        return None
    shape = points[seen.all(axis=1).argmax()]
    shape = shape - shape.mean(axis=0)
    sizes = np.linalg.svd(shape, compute_uv=False)
    rows = np.flatnonzero(seen.sum(axis=1) >= 3)
    weights, points = (seen[rows] / seen[rows].sum(axis=1)[:, None])[..., None], np.nan_to_num(points[rows])
    middles, own_middles = (weights * points).sum(axis=1), (weights * shape).sum(axis=1)
    left, _, right = np.linalg.svd((weights * (points - middles[:, None])).transpose(0, 2, 1) @ shape)
    left[..., 2] *= np.linalg.det(left @ right)[:, None]
    turns = Rotation.from_matrix(left @ right)
    places = middles - turns.apply(own_middles)
    off = places[:, None] + shape @ (left @ right).transpose(0, 2, 1) - points
    rigid = np.sqrt((weights * off**2).sum(axis=(1, 2))) < _RIGID_SHARE * sizes[0]
    if sizes[1] < 0.1 * sizes[0] or rigid.mean() < 0.8 or rigid.sum() < 8:
        return None
    values = np.full((len(time_s), 7), np.nan)
    values[rows[rigid]] = np.hstack([turns.as_quat(scalar_first=True), places])[rigid]
    return Body(Track(time_s, values[:, :4]), Track(time_s, values[:, 4:], tracks[0].in_metres))


def metres_in_unit(ratio: float, stated: bool, warnings: list[str]) -> float:
    """``ratio`` is a size by the sensors, in metres, over the same by the markers."""
    unit = min(_UNITS, key=lambda name: abs(np.log(ratio / _UNITS[name])))
    if not stated:
        warnings.append(Note("The markers state no unit; the motion fits {unit}.", unit=unit))
    elif unit != "m":
        raise TeashiError(Message("the markers' unit does not fit the motion. Correct it in the file."))
    return _UNITS[unit]


def given_names(wanted: Sequence[str], present: Sequence[str], names: Mapping[str, str]) -> dict[str, str]:
    ours, theirs = ({name.lower(): name for name in own} for own in (wanted, ("", *present)))
    for name, own in names.items():
        for value, known in ((name, ours), (own, theirs)):
            if value.lower() not in known:
                listed = ", ".join(filter(None, known.values()))
                raise TeashiError(
                    Message('"{value}" is not known. Choose from {known}.', value=value, known=listed)
                )
    return {ours[name.lower()]: theirs[own.lower()] for name, own in names.items()}


def doubtful_offset() -> Message:
    return Message(
        "The time offset is not certain, as the motion repeats itself. Check the plots, or enter it."
    )
