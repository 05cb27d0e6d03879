"""From one sensor's samples to its path and strides."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..arrays import Floats, Mask, norms
from ..errors import TeashiError
from ..imu import clipping, stillness
from ..imu.sensors import Sensor, Stretch, even_stretches
from ..messages import Message
from ..progress import Progress, part
from ..quality.channels import INERTIAL, channel_faults
from ..quality.faults import explained_by, fault_warnings
from ..quality.ranges import ACC_RANGES, GYR_RANGES
from ..quality.saturation import clipped_samples, saturated_channels
from . import patent, smoother
from .agreement import check_agreement
from .checks import check_signals, check_strides, rests_like_a_foot
from .contacts import find_contacts
from .foot_frame import estimate_toe_offset, foot_axes
from .path import FootPath, first_heading, foot_path, heading_at, joined, placed, toe_attitude
from .rests import find_rests
from .settings import GaitSettings, Offset
from .strides import movements, stride_table
from .track import Track


@dataclass(frozen=True, eq=False)
class Foot:
    path: FootPath
    axes: Floats
    """Rows forward, left and up of the standing foot, in the sensor's frame."""
    toe_offset_m: Offset
    toe_offset_source: str
    """``entered``, ``estimated``, or ``none`` where the sensor stands in for the toe."""


class _Tracked(NamedTuple):
    stretch: Stretch
    track: Track
    clipped: Mask
    rest_scores: Floats


def analyse_foot(
    sensor: Sensor, side: str, settings: GaitSettings, progress: Progress
) -> tuple[Foot, pd.DataFrame, list[str]]:
    faults = channel_faults(sensor.stream, sensor.prefix, quantities=INERTIAL)
    with explained_by(faults):
        parts, warnings = _track_stretches(sensor, settings, progress)
    main = max(range(len(parts)), key=lambda index: len(parts[index].track.anchors))
    axes, sure = foot_axes(parts[main].stretch, parts[main].track)
    toes = [toe_attitude(tracked.track, axes[0]) for tracked in parts]
    contacts = [_contacts(tracked, axes, angle) for tracked, (_, angle) in zip(parts, toes, strict=True)]

    offset, source = settings.toe_offset_m(side), "entered"
    if offset is None:
        toe_offs = contacts[main][:, 0].round().astype(int)
        found = estimate_toe_offset(parts[main].stretch, parts[main].track, axes, toe_offs)
        offset = (0.0, 0.0, 0.0) if found is None else (float(found[0]), 0.0, float(found[2]))
        source = "none" if found is None else "estimated"

    paths, tables = [], []
    origin, heading = np.zeros(3), None
    for (stretch, track, clipped, _), (direction, angle), own in zip(parts, toes, contacts, strict=True):
        path = foot_path(stretch, track, direction, angle, np.array(offset) @ axes)
        tables.append(stride_table(stretch, track, path, own, clipped))
        # Nothing is known of a pause, so the foot takes up where it left off.
        if heading is None:
            turn = -first_heading(track, direction)
        else:
            turn = heading - heading_at(direction, track.anchors[0])
        paths.append(placed(path, turn, origin))
        origin, heading = paths[-1].position_m[-1], heading_at(direction, track.anchors[-1]) + turn
    strides = pd.concat([table for table in tables if len(table)] or tables[:1], ignore_index=True)
    broken = fault_warnings(fault for fault in faults if fault.kind != "clipped")
    warnings += broken or check_agreement(parts[main].stretch, parts[main].track)
    rests_flat = rests_like_a_foot(parts[main].track, parts[main].rest_scores, axes[2])
    warnings += check_strides(strides, rests_flat, saturated_channels(faults))
    if len(strides) and not sure:
        warnings.append(
            Message(
                "These steps do not show which way the toe points, so toe angles, toe heights and the kinds "
                "side and back are doubtful. Include a few forward strides. If the sensor is not on a "
                "foot, the results mean nothing."
            )
        )
    return Foot(joined(paths), axes, offset, source), strides, warnings


def _track_stretches(
    sensor: Sensor, settings: GaitSettings, progress: Progress
) -> tuple[list[_Tracked], list[str]]:
    stretches = even_stretches(sensor)
    longest = max(stretches, key=lambda stretch: len(stretch.time), default=None)
    if longest is None or len(longest.time) < 20:
        raise TeashiError(Message("there are too few samples for a stride. Record for some seconds."))
    gravity = stillness.gravity_reading(longest)
    warnings = check_signals(longest, gravity)
    found = [
        _track(stretch, gravity, settings, part(progress, index, len(stretches)))
        for index, stretch in enumerate(stretches)
    ]
    parts = [tracked for tracked in found if tracked]
    if not parts:
        raise TeashiError(
            Message(
                "the sensor never rests, so it is not on a foot, or its gyroscope's unit is wrong. Fix it to "
                "the shoe, or give the unit, as in --units gyr=deg/s."
            )
        )
    if len(stretches) > 1:
        warnings.append(
            Message(
                "Gaps in the samples: {count}. Whatever was walked in them is missing from the path and the "
                "distance.",
                count=len(stretches) - 1,
            )
        )
    return parts, warnings


def _track(stretch: Stretch, gravity: float, settings: GaitSettings, progress: Progress) -> _Tracked | None:
    clipped = np.zeros(len(stretch.time), dtype=bool)
    for values, ranges in ((stretch.acc, ACC_RANGES), (stretch.gyr, GYR_RANGES)):
        cut = clipped_samples(values, ranges)
        if cut.any():
            clipping.restore_peaks(values, cut, stretch.period_s)
            clipped[np.flatnonzero(cut) // 3] = True
    bias = stillness.gyro_bias(stretch)
    for axis in range(3 if len(bias.time) else 0):
        stretch.gyr[:, axis] -= np.interp(stretch.time, bias.time, bias.gyr[:, axis])
    rests = find_rests(stretch, gravity)
    if not rests.still[1:].any():
        return None
    if settings.method in patent.FITS:
        track = patent.track(stretch, rests, settings.method, progress)
    else:
        track = smoother.track(stretch, rests, gravity, len(bias.time) > 0, settings.level_floor, progress)
    return _Tracked(stretch, track, clipped, rests.score[track.anchors])


def _contacts(tracked: _Tracked, axes: Floats, toe_angle: Floats) -> Floats:
    stretch, track = tracked.stretch, tracked.track
    pitch_rate = stretch.gyr @ axes[1]
    return find_contacts(
        movements(track)[0], norms(track.velocity), pitch_rate, toe_angle, stretch.acc, stretch.period_s
    )
