"""From one sensor's samples to its path and movements."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..arrays import Floats, norms
from ..errors import TeashiError
from ..imu import stillness
from ..imu.sensors import Sensor, even_stretches
from ..messages import Message, Note
from ..progress import Progress, part
from ..quality.channels import INERTIAL, channel_faults
from ..quality.faults import explained_by, fault_warnings
from ..quality.saturation import saturated_channels
from . import patent, smoother
from .agreement import check_agreement
from .contacts import find_contacts, find_landings
from .foot_frame import estimate_toe_offset, foot_axes
from .lag import advanced, gyroscope_lag_s
from .movements import Movements, between_rests, whole_strides
from .path import FootPath, first_heading, foot_path, heading_at, joined, steer, toe_attitude
from .repair import LONGEST_BRIDGED_S, Repaired, repair
from .rests import find_rests
from .seating import rests_like_a_foot, undo_tipping, with_unseen_tilts
from .settings import GaitSettings, Offset
from .signals import check_signals
from .strides import stride_table
from .track import Track


@dataclass(frozen=True, eq=False)
class Foot:
    """One foot's path, and how its sensor sat."""

    path: FootPath
    axes: Floats
    """Rows forward, left and up of the standing foot, in the sensor's frame."""
    toe_offset_m: Offset
    toe_offset_source: str
    """``entered``, ``estimated``, or ``none`` where the sensor stands in for the toe."""
    heel: FootPath | None = None
    """The path of a second sensor on the heel, on this foot's clock. Its ``toe_height_m`` is the heel's."""


class _Part(NamedTuple):
    """One stretch between gaps."""

    repaired: Repaired
    path: FootPath
    movements: Movements


@dataclass(frozen=True, eq=False)
class TrackedFoot:
    """A foot whose movements are known, but not yet grouped into strides with the other foot's help."""

    foot: Foot
    parts: list[_Part]
    rests_flat: bool
    axes_sure: bool
    saturated: str
    """The clipped channels with their ranges, for a message."""
    messages: list[str]

    def strides(self, side: str, other: pd.DataFrame | None = None) -> pd.DataFrame:
        """The table of strides. ``other`` is the other foot's table, with its times on this foot's clock."""
        other_swings_s = None if other is None else other[["swing_start [s]", "swing_end [s]"]].to_numpy()
        tables = [
            stride_table(repaired, path, whole_strides(movements, path, other_swings_s), side, other)
            for repaired, path, movements in self.parts
        ]
        return pd.concat([table for table in tables if len(table)] or tables[:1], ignore_index=True)


def track_foot(
    sensor: Sensor, toe_offset_m: Offset | None, settings: GaitSettings, progress: Progress
) -> TrackedFoot:
    """Follow one sensor through the recording. With no ``toe_offset_m``, the toe is found from push-off."""
    with ThreadPoolExecutor(1) as beside:
        checking = beside.submit(channel_faults, sensor.stream, sensor.prefix, quantities=INERTIAL)
        try:
            tracked, messages = _track_stretches(sensor, settings, progress)
        except TeashiError:
            with explained_by(checking.result()):
                raise
    faults = checking.result()
    main = max(range(len(tracked)), key=lambda index: len(tracked[index][1].anchors))
    stretch, track = tracked[main][0].stretch, tracked[main][1]
    broken = fault_warnings(fault for fault in faults if fault.kind != "clipped")
    messages[:0] = broken or check_agreement(stretch, track, tracked[main][0].any_clipped)
    axes, axes_sure = foot_axes(stretch, track)
    rests_flat = rests_like_a_foot(stretch, track, axes[1])
    if rests_flat and (tipped := undo_tipping([(repaired.stretch, track) for repaired, track in tracked])):
        messages += tipped
        axes, axes_sure = foot_axes(stretch, track)
    toes = [toe_attitude(track, axes[0]) for _, track in tracked]
    movements = [_movements(*stretch, axes, angle) for stretch, (_, angle) in zip(tracked, toes, strict=True)]

    source = "entered"
    if toe_offset_m is None:
        offset = estimate_toe_offset(stretch, track, axes, movements[main].contacts[:, 0].round().astype(int))
        toe_offset_m = (0.0, 0.0, 0.0) if offset is None else (float(offset[0]), 0.0, float(offset[2]))
        source = "none" if offset is None else "estimated"

    parts = []
    origin, heading = np.zeros(3), None
    for (repaired, track), (direction, angle), moved in zip(tracked, toes, movements, strict=True):
        path = foot_path(repaired.stretch, track, direction, angle, np.array(toe_offset_m) @ axes)
        # Nothing is known of a pause, so the foot takes up where it left off.
        if heading is None:
            turn = -first_heading(track, direction)
        else:
            turn = heading - heading_at(direction, track.anchors[0])
        steer(path, np.full(len(path.time_s), turn), origin)
        parts.append(_Part(repaired, path, moved))
        origin, heading = path.position_m[-1], heading_at(path.toe_direction, track.anchors[-1])
    foot = Foot(joined([part.path for part in parts]), axes, toe_offset_m, source)
    return TrackedFoot(foot, parts, rests_flat, axes_sure, saturated_channels(faults), messages)


def _track_stretches(
    sensor: Sensor, settings: GaitSettings, progress: Progress
) -> tuple[list[tuple[Repaired, Track]], list[str]]:
    stretches = even_stretches(sensor, max(LONGEST_BRIDGED_S, sensor.stream.timing.pause_s))
    longest = max(stretches, key=lambda stretch: len(stretch.time), default=None)
    if longest is None or len(longest.time) < 20:
        raise TeashiError(Message("there are too few samples for a stride. Record for some seconds."))
    gravity = stillness.gravity_reading(longest)
    messages = check_signals(longest, gravity)
    repairs = [repair(stretch) for stretch in stretches]
    all_rests = [find_rests(stretch, gravity) for stretch in stretches]
    main = stretches.index(longest)
    if lag_s := gyroscope_lag_s(repairs[main], all_rests[main], gravity):
        for stretch in stretches:
            stretch.gyr[:] = advanced(stretch.gyr, lag_s / stretch.period_s)
        all_rests = [find_rests(stretch, gravity) for stretch in stretches]
        messages.append(_lag_note(lag_s))

    tracked = []
    for index, (repaired, rests) in enumerate(zip(repairs, all_rests, strict=True)):
        if not rests.still[1:].any():
            continue
        share = part(progress, index, len(stretches))
        if settings.method in patent.FITS:
            # The patent's fits need true rests between them, and only the smoother tells those in mid-air.
            smoother.track(repaired, rests, gravity, False, part(share, 0, 2))
            track = patent.track(repaired.stretch, rests, settings.method, part(share, 1, 2))
        else:
            track = smoother.track(
                with_unseen_tilts(repaired, rests), rests, gravity, settings.level_floor, share
            )
        tracked.append((repaired, track))
    if not tracked:
        raise TeashiError(
            Message(
                "the sensor never rests, so it is not on a foot, or its gyroscope's unit is wrong. Fix it to "
                "the shoe, or give the unit, as in --units gyr=deg/s."
            )
        )
    if gaps := len(stretches) - 1:
        messages.append(
            Message(
                "Gaps in the samples: {count}. Whatever was walked in them is missing from the path and the "
                "distance.",
                count=gaps,
            )
        )
    return tracked, messages


def _lag_note(lag_s: float) -> Note:
    if lag_s > 0:
        return Note(
            "The gyroscope ran {lag:.0f} ms behind the accelerometer, which was corrected.", lag=1000 * lag_s
        )
    return Note(
        "The accelerometer ran {lag:.0f} ms behind the gyroscope, which was corrected.", lag=-1000 * lag_s
    )


def _movements(repaired: Repaired, track: Track, axes: Floats, toe_angle: Floats) -> Movements:
    stretch, movements = repaired.stretch, between_rests(track)
    speed, pitch_rate = norms(track.velocity), stretch.gyr @ axes[1]
    contacts = find_contacts(
        movements.spans, speed, pitch_rate, toe_angle, stretch.acc, stretch.gyr, stretch.period_s
    )
    return movements._replace(
        contacts=contacts, landed=find_landings(movements.spans, stretch.acc, stretch.period_s)
    )
