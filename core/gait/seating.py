"""Is the sensor on a foot, and does it stay as it was put?"""

import math
from collections.abc import Sequence

import numpy as np
from scipy.ndimage import median_filter
from scipy.spatial.transform import Rotation

from ..arrays import Floats, Ints, Mask, norms
from ..compiled import compiled
from ..imu.sensors import Stretch
from ..messages import Message
from ..rotations import Vector, add_scaled, cross, dot, from_rotation_vector, rotate, scaled, vector_at
from .estimated import Estimated
from .repair import Repaired
from .rests import Rests, stances, stillest
from .track import Track

_RESTLESS = 1.0  # rad/s; no foot turns faster at its stillest moment
_ALIKE_RAD = math.radians(12)  # between one stance and those around it
_STANCES_AROUND = 5
_FLAT_FRACTION = 0.2  # of a stride, for which a walking foot lies flat
_SHIN_SWEEP = 0.09  # the least turning in that time, over the most
_SHIN_PUSH_OFF = 0.9  # the fastest turning toe down, over the fastest toe up
_SHORTEST_STRIDE_M = 0.2
_STRIDES_TRIED = 40
_SMALLEST_TIP_RAD = math.radians(8)  # beyond the stances' scatter; a foot rolls in or out by less
_LEVEL_M = 0.03
_UNSEEN_TILT_RAD = math.radians(8)
_QUIET = 0.3  # rad/s, as a motion score; below it the accelerometer shows gravity to a few degrees


def rests_like_a_foot(stretch: Stretch, track: Track, pitch_axis: Floats) -> bool:
    """At every step a foot comes nearly to a stop, and lies as it lay before. Other limbs do not."""
    ups = _ups(track)
    alike = np.percentile((ups * _usual(ups)).sum(axis=1), 30) > math.cos(_ALIKE_RAD)
    stops = np.median(norms(stretch.gyr[track.anchors])) < _RESTLESS
    return bool(alike and stops and not _swings_like_a_shin(stretch, track, pitch_axis))


def _swings_like_a_shin(stretch: Stretch, track: Track, pitch_axis: Floats) -> bool:
    """A shin sweeps on over the standing foot, and turns fastest in swing.

    A foot does only one of these: a brisk one is hardly flat but pushes off hard, and a weak one lies flat.
    """
    steps = np.diff(track.position[track.anchors], axis=0)
    walked = (norms(steps) > _SHORTEST_STRIDE_M) & (np.abs(steps[:, 2]) < 0.2 * norms(steps))
    set_off = track.stances[:-1, 1]
    cycles = np.column_stack([set_off[:-1], set_off[1:]])[walked[:-1] & walked[1:]]
    sweeps, push_offs = [], []
    for first, last in cycles[:: 1 + len(cycles) // _STRIDES_TRIED]:
        pitch_rate = stretch.gyr[first:last] @ pitch_axis
        width = max(1, round(_FLAT_FRACTION * len(pitch_rate)))
        turned = np.convolve(np.abs(pitch_rate), np.ones(width), "valid")
        sweeps.append(turned.min() / (turned.max() + 1e-9))
        push_offs.append(pitch_rate.max() / (abs(pitch_rate.min()) + 1e-9))
    return bool(sweeps and np.median(sweeps) > _SHIN_SWEEP and np.median(push_offs) < _SHIN_PUSH_OFF)


def undo_tipping(tracked: Sequence[tuple[Stretch, Track]]) -> list[str]:
    """Where the sensor has tipped on the shoe, turn its samples and attitude back in place, and say so."""
    level = [track.anchors[_on_the_level(track)] for _, track in tracked]
    times = np.concatenate([stretch.time[rows] for (stretch, _), rows in zip(tracked, level, strict=True)])
    if len(times) <= _STANCES_AROUND:
        return []
    in_stance = np.concatenate([_ups(track)[_on_the_level(track)] for _, track in tracked])
    ups = _usual(in_stance)
    axes = np.cross(ups[0], ups)
    angles = np.arctan2(norms(axes), ups @ ups[0])
    if angles.max() < _SMALLEST_TIP_RAD + np.percentile(norms(np.diff(in_stance, axis=0)), 80):
        return []
    tips = axes / np.sinc(angles / np.pi)[:, None]
    for stretch, track in tracked:
        tip = Rotation.from_rotvec(np.column_stack([np.interp(stretch.time, times, axis) for axis in tips.T]))
        track.attitude[:] = (Rotation.from_quat(track.attitude, scalar_first=True) * tip).as_quat(
            scalar_first=True
        )
        stretch.acc[:], stretch.gyr[:] = tip.inv().apply(stretch.acc), tip.inv().apply(stretch.gyr)
    return [
        Message(
            "The sensor tipped by {angle:.0f}° on the shoe, at about {time:.0f} s. Toe heights and angles "
            "were corrected for it. Fix it more firmly.",
            angle=math.degrees(angles.max()),
            time=times[np.argmax(angles > angles.max() / 2)],
        )
    ]


def with_unseen_tilts(repaired: Repaired, rests: Rests) -> Repaired:
    """Doubt the gyroscope between two stances whose tilts differ by more than it saw, as after a knock."""
    stretch, estimated = repaired.stretch, repaired.estimated
    anchors = stillest(stances(rests.still, stretch.period_s), rests.score, rests.still)
    anchors = anchors[(rests.score[anchors] < _QUIET) & ~rests.inferred[anchors]]
    unseen = _unseen_tilts(stretch.acc, stretch.gyr, anchors, stretch.samples_in(0.03), stretch.period_s)
    known = np.diff(
        np.r_[0, estimated.variances[:, 3:].sum(axis=1).cumsum()][estimated.rows.searchsorted(anchors)]
    )
    tilted = unseen**2 > _UNSEEN_TILT_RAD**2 + 4 * known
    # A false stance seems tilted from the one before and from the one after.
    beside = np.pad(unseen, 1)
    jumps = np.flatnonzero(tilted & (np.maximum(beside[:-2], beside[2:]) < unseen / 2))
    if not len(jumps):
        return repaired
    rows = np.union1d(
        estimated.rows, np.concatenate([np.arange(*anchors[jump : jump + 2]) for jump in jumps])
    )
    variances = np.zeros((len(rows), 6))
    variances[rows.searchsorted(estimated.rows)] = estimated.variances
    for jump in jumps:
        first, last = rows.searchsorted(anchors[jump : jump + 2])
        variances[first:last, 3:] += unseen[jump] ** 2 / (last - first)
    return repaired._replace(estimated=Estimated(rows, variances))


def _ups(track: Track) -> Floats:
    """The vertical in the sensor's frame, in each stance."""
    return Rotation.from_quat(track.attitude[track.anchors], scalar_first=True).inv().apply([0, 0, 1])


def _usual(ups: Floats) -> Floats:
    """The running median, which follows a sensor that slips but not one odd stance."""
    usual = median_filter(ups, size=(_STANCES_AROUND, 1), mode="mirror")
    return usual / norms(usual)[:, None]


def _on_the_level(track: Track) -> Mask:
    """Stances after or before a real stride, with no rise on either side: a slope tilts the foot itself."""
    steps = np.pad(np.diff(track.position[track.anchors], axis=0), ((1, 1), (0, 0)))
    level, walked = np.abs(steps[:, 2]) < _LEVEL_M, norms(steps[:, :2]) > _SHORTEST_STRIDE_M
    return level[:-1] & level[1:] & (walked[:-1] | walked[1:])


@compiled
def _unseen_tilts(acc: Floats, gyr: Floats, anchors: Ints, reach: int, period_s: float) -> Floats:
    """From each stance to the next, the angle between gravity as the gyroscope carries it and as it is."""
    angles = np.zeros(max(0, len(anchors) - 1))
    for index in range(len(angles)):
        up = _mean_around(acc, anchors[index], reach)
        for row in range(anchors[index], anchors[index + 1]):
            up = rotate(from_rotation_vector(scaled(-period_s, vector_at(gyr, row))), up)
        seen = _mean_around(acc, anchors[index + 1], reach)
        across = cross(up, seen)
        angles[index] = math.atan2(math.sqrt(dot(across, across)), dot(up, seen))
    return angles


@compiled
def _mean_around(values: Floats, middle: int, reach: int) -> Vector:
    total = (0.0, 0.0, 0.0)
    for row in range(max(0, middle - reach), min(len(values), middle + reach + 1)):
        total = add_scaled(total, 1 / (2 * reach + 1), vector_at(values, row))
    return total
