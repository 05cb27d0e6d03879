"""From recordings to a result."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from ..alignment import Offset, find_offset
from ..arrays import Floats, Mask, norms
from ..errors import TeashiError, concerning
from ..marker_tracks import dots
from ..messages import Message
from ..progress import Progress, ignore_progress
from ..quality.losses import recording_messages
from ..recording import Recording
from . import mechanics
from .cycles import cycles_around, find_pushes, first_rest, inside
from .fitting import Balance
from .force import Force, read_force
from .markers import Markers, gaps_in, read_markers
from .result import ThumbResult
from .settings import FORMS, PHASE_S, ThumbSettings

_BONE_M = (0.012, 0.08)
_LEAST_PAD_M = 0.001
_MOST_LAG_S = 0.25
_LEAST_REPEATABILITY, _LEAST_R_SQUARED = 0.25, 0.05


def analyse(
    recordings: Recording | Sequence[Recording],
    settings: ThumbSettings | None = None,
    *,
    progress: Progress = ignore_progress,
) -> ThumbResult:
    """Analyse one trial. The markers and the force may be in one recording, or in one each."""
    recordings = [recordings] if isinstance(recordings, Recording) else list(recordings)
    with concerning(", ".join(own.name or "recording" for own in recordings)):
        return _analyse(recordings, settings or ThumbSettings(), progress)


def _analyse(recordings: list[Recording], settings: ThumbSettings, progress: Progress) -> ThumbResult:
    markers = read_markers(recordings, settings)
    progress(0.6)
    force, time, count = read_force(recordings, settings), markers.time, len(markers.time)
    if markers.usable.sum() * (time[1] - time[0]) < PHASE_S:
        raise TeashiError(
            Message("the markers are seen together for under 3 s. Check their labels, or record again.")
        )
    offset_s, timing_doubts = _force_offset(markers, force, settings)
    force_n = force.at(time, offset_s)
    pushes = find_pushes(time, force_n)
    loaded = inside(pushes, count)
    apart = norms(mechanics.centre(markers.smooth, "IP") - mechanics.centre(markers.smooth, "MP"))
    rest = first_rest(time, np.where(markers.usable, apart, np.nan), ~loaded)
    bone = mechanics.measure_bone(markers.smooth, markers.seen, rest)
    if np.isnan(bone.centre).any():
        raise TeashiError(
            Message("PP1 and PP2 are never seen together with PP, IP1 and IP2. Label them at the start.")
        )
    pose = mechanics.pose_of(markers.smooth, bone)
    progress(0.8)
    moment = mechanics.applied_moment(pose, force_n, float(time[1] - time[0]), settings)
    usable = markers.usable & np.isfinite(moment)
    geometry_doubts = _check_geometry(markers, bone, pose, usable & loaded)
    # Which of IP1 and IP2 is on the radial side does not matter: a push counts as positive.
    sign = np.sign(moment[usable & loaded].sum())
    springs = mechanics.spring_terms(pose)
    result = ThumbResult(
        settings=settings,
        inputs=tuple(own.name for own in recordings),
        simulated=any(own.simulated for own in recordings),
        time_s=time,
        force_n=force_n,
        glide_m=sign * springs["mp_end"] / bone.length_m,
        usable=usable,
        markers_m=markers.smooth,
        marker_names=markers.names,
        force_channel=force.channel,
        force_offset_s=offset_s,
        bone_length_m=bone.length_m,
        pose=pose._replace(flexion_axis=sign * pose.flexion_axis),
        balances={form: Balance(sign * springs[form], sign * moment) for form in FORMS},
        gaps=(*markers.gaps, *gaps_in("force", time, np.isnan(force_n))),
        filled=markers.filled,
        left_out=frozenset(),
        _cycles=cycles_around(pushes, count),
        _pushes=pushes,
        _doubts=(
            *geometry_doubts,
            *force.warnings,
            *timing_doubts,
            *_marker_doubts(markers),
            # The gaps are told of in full, so the count of empty cells would add nothing.
            *(
                text
                for recording in recordings
                for text in recording_messages(recording)
                if "Empty cells" not in text
            ),
        ),
    )
    fit = result.leaving_out(()).fits["printed"]
    if fit.repeatability < _LEAST_REPEATABILITY or fit.r_squared < _LEAST_R_SQUARED:
        raise TeashiError(
            Message(
                "the joint does not move with the force. Check the labels, and if the force has a clock of "
                "its own, have it aligned, as in --align."
            )
        )
    return result


def _force_offset(markers: Markers, force: Force, settings: ThumbSettings) -> tuple[float, list[str]]:
    time, offset_s, doubts = markers.time, settings.force_offset_s or 0.0, list[str]()
    shared_s = min(time[-1], force.time[-1] + offset_s) - max(time[0], force.time[0] + offset_s)
    if shared_s < 0.5 * min(np.ptp(time), np.ptp(force.time)):
        if settings.force_offset_s is not None:
            raise TeashiError(Message("with that offset, the force misses the markers. Correct the offset."))
        offset_s = float(time[0] - force.time[0])
        doubts.append(
            Message("The force and the markers have different clocks, and were taken to start together.")
        )
    if settings.align:
        return offset_s + _lag(markers, force, offset_s).seconds, []
    with suppress(TeashiError):  # the fit will say what is wrong
        lag = _lag(markers, force, offset_s)
        if abs(lag.seconds) > _MOST_LAG_S and lag.correlation > 0.8:
            doubts.append(
                Message(
                    "The force and the movement are {seconds:.2f} s apart, which lowers the stiffness. If "
                    "they were not recorded on one clock, have them aligned, as in --align.",
                    seconds=abs(lag.seconds),
                )
            )
    return offset_s, doubts


def _lag(markers: Markers, force: Force, offset_s: float) -> Offset:
    """Within half a cycle either way, as one cycle is like the next."""
    time = markers.time
    bone = mechanics.measure_bone(markers.smooth, markers.seen, markers.usable)
    pose = mechanics.pose_of(markers.smooth, bone)
    glide = mechanics.spring_terms(pose)["mp_end"]
    glide = glide * np.sign(np.nansum(mechanics.turning(pose, pose.mp_end, pose.direction)))
    every = max(1, round(0.02 / (force.time[1] - force.time[0])))
    return find_offset(
        time,
        np.where(markers.usable, glide, np.nan),
        force.time[::every] + offset_s,
        force.newtons[::every],
        longest_s=2 * PHASE_S,
    )


def _check_geometry(markers: Markers, bone: mechanics.Bone, pose: mechanics.Pose, pushing: Mask) -> list[str]:
    def typical(values: Floats) -> float:
        return float(np.median(values[pushing]))

    if not _BONE_M[0] < bone.length_m < _BONE_M[1]:
        raise TeashiError(
            Message(
                "the joints are {length:.3g} mm apart, which is no thumb. Check the markers' names and unit.",
                length=1000 * bone.length_m,
            )
        )
    if not pushing.any():
        raise TeashiError(
            Message("markers are hidden during every push. Move the cameras, and record again.")
        )
    if typical(norms(pose.contact - markers.smooth["S2"])) < _LEAST_PAD_M:
        raise TeashiError(
            Message(
                "S1, S2 and Tip lie in a line, so the force has no direction. Put Tip level with the pad."
            )
        )
    along = (pose.mp_end - pose.ip_centre) / bone.length_m
    doubts: list[str] = []
    if not 0.1 < typical(pose.arm_m) / bone.length_m < 1.3:
        doubts.append(
            Message("The force acts beside the phalanx, not on it. Check the labels S1, S2 and Tip.")
        )
    if typical(abs(dots(np.cross(along, pose.direction), pose.flexion_axis))) < 0.7:
        doubts.append(Message("The push is more than 45° from square to the bone. Check S1, S2 and Tip."))
    if typical(norms(pose.mp_end - pose.mp_centre)) > 0.5 * bone.length_m:
        doubts.append(
            Message("The phalanx does not point at the MP joint. Check the labels PP, PP1 and PP2.")
        )
    return doubts


def _marker_doubts(markers: Markers) -> list[str]:
    doubts: list[str] = []
    if markers.rejected:
        doubts.append(Message("Marker positions dropped as mislabelled: {count}.", count=markers.rejected))
    if not {"MB", "MBD"} <= set(markers.names):
        doubts.append(
            Message("Without MB and MBD the metacarpal is not drawn. The stiffness does not need them.")
        )
    return doubts
