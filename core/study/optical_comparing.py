"""Gait and hand against optical capture. It stands here because no method may import another."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Floats
from ..clock import measure_timing
from ..errors import concerning
from ..messages import Message, about
from ..progress import Progress, ignore_progress, part
from ..quality.losses import recording_messages
from ..recording import Recording

if TYPE_CHECKING:  # the methods are loaded on first use, so that a recording starts at once
    from ..gait import GaitResult, GaitSettings
    from ..hand import LinkModel, Poses
    from ..optical import Comparison, OpticalSettings, StrideTable
    from ..optical.feet import FootResult
    from ..optical.links import Linkage

_AXES = {"hinge": 1, "saddle": 2, "ball": 3}


def compare_walk(
    recordings: Sequence[Recording],
    optical: Sequence[Recording],
    settings: OpticalSettings | None = None,
    *,
    gait_settings: GaitSettings | None = None,
    foot: Sequence[str] = (),
    strides: StrideTable | None = None,
    progress: Progress = ignore_progress,
) -> Comparison:
    """Analyse a walk and compare it with heel and toe markers. Without ``strides``, the markers give them."""
    from .. import gait
    from ..optical import OpticalSettings
    from ..optical.feet import compare_feet

    result = gait.analyse(recordings, gait_settings, foot=foot, progress=part(progress, 0, 2))

    def refit(offsets: Mapping[str, tuple[float, float, float]]) -> dict[str, FootResult]:
        changes: dict[str, Any] = {f"{side}_toe_offset_m": offsets.get(side) for side in ("left", "right")}
        again = gait.analyse(
            recordings, replace(result.settings, **changes), foot=foot, progress=part(progress, 1, 2)
        )
        return _feet(again)

    with concerning(_named(optical)):
        found = compare_feet(_feet(result), refit, optical, settings or OpticalSettings(), strides)
    return _with_origin(
        found,
        recordings,
        optical,
        [*result.warnings, *(note for recording in recordings for note in recording.notes)],
    )


def _feet(result: GaitResult) -> dict[str, FootResult]:
    from ..optical.feet import FootResult

    found = {}
    for side, foot in result.feet.items():
        path, strides = foot.path, result.strides_of(side)
        found[side] = FootResult(
            path.time_s,
            measure_timing(path.time_s).period_s,
            path.position_m,
            path.attitude,
            foot.axes,
            path.toe_position_m,
            path.toe_angle_rad,
            strides[["swing_start [s]", "swing_end [s]"]].to_numpy(float),
            strides["length [m]"].to_numpy(float),
            strides["min_toe_clearance [m]"].to_numpy(float),
        )
    return found


def compare_hand(
    recording: Recording,
    model: LinkModel,
    optical: Sequence[Recording],
    settings: OpticalSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> Comparison:
    """Track a hand or any tree of links, and compare it with rigid bodies and with markers on its joints."""
    from .. import hand
    from ..optical import OpticalSettings
    from ..optical.links import compare_links

    settings = settings or OpticalSettings()
    poses = hand.track(recording, model, live=settings.live)
    progress(0.5)
    with concerning(_named(optical)):
        found = compare_links(_linkage(recording, poses), optical, settings, part(progress, 1, 2))
    return _with_origin(found, [recording], optical, [*poses.warnings, *poses.notes])


def _linkage(recording: Recording, poses: Poses) -> Linkage:
    from ..hand.poses import ANGLES
    from ..optical.links import Linkage, Segment

    layout = poses.model.layout
    sensors = {link.name: link.sensor for link in layout}

    def raw(sensor: str, quantity: str) -> Floats:
        names = [f"{sensor}.{quantity}_{axis}".lower() for axis in "xyz"]
        for stream in recording.streams:
            if len(stream.time) == len(poses.time_s) and any(
                own.name.lower() == names[0] for own in stream.channels
            ):
                return stream.columns(*names)
        return np.full((len(poses.time_s), 3), np.nan)

    def angles_of(quaternions: Mapping[str, Floats]) -> dict[str, dict[str, Floats]]:
        stacked = np.stack([quaternions[link.sensor] for link in layout], axis=1)
        angles = replace(poses, _attitudes=poses._attitudes._replace(quaternions=stacked)).angles_rad
        return {
            link.joint: dict(zip(ANGLES[: _AXES.get(link.kind, 0)], angles[link.joint].T, strict=False))
            for link in layout
            if link.joint in angles
        }

    segments, fixed_in = {}, dict[str, list[str]]()
    for link in layout:
        parent = sensors.get(link.parent, "")
        signals = raw(link.sensor, "acc"), raw(link.sensor, "gyr")
        segments[link.sensor] = Segment(poses.orientations[link.sensor], *signals, parent, link.joint)
        fixed_in |= {link.name.replace("_distal", "_tip"): [link.sensor], link.joint: [link.sensor, parent]}
    points = {name: (own, fixed_in[name]) for name, own in poses.positions_m.items()}
    return Linkage(poses.time_s, segments, points, angles_of)


def _named(optical: Sequence[Recording]) -> str:
    return ", ".join(filter(None, (own.name for own in optical))) or Message("The optical capture")


def _with_origin(
    found: Comparison, recordings: Sequence[Recording], optical: Sequence[Recording], warnings: Sequence[str]
) -> Comparison:
    theirs = [
        about(_named([capture]), warning) for capture in optical for warning in recording_messages(capture)
    ]
    return replace(
        found,
        inputs=tuple(own.name for own in (*recordings, *optical)),
        simulated=any(own.simulated for own in (*recordings, *optical)),
        warnings=(*found.warnings, *warnings, *theirs),
    )
