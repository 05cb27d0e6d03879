"""A returning patient: the bones and axes are known, and only the sensors sit differently."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from scipy.optimize import least_squares
from scipy.spatial.transform import Rotation

from ..arrays import Floats
from ..errors import TeashiError, concerning
from ..messages import Message
from ..progress import Progress, ignore_progress
from ..recording import Recording
from ..rotations import as_quaternion, as_vector
from . import anatomy
from .attitudes import as_rotation, smooth
from .axes import as_hinge, main_axis
from .checks import check_start, check_units
from .faults import check_sensors
from .fitting import Trial, first_guess, fit_levers
from .layout import parent_indices
from .model import Joint, LinkModel
from .opening import carried_on, starting_pose, up_and_across
from .poses import Poses
from .samples import samples_of, sensor_stream
from .saturation import with_peaks_restored

_MOVED_RAD = math.radians(15)
# How far the opening pose may differ from the calibration's, about a joint's three axes. Lying flat settles
# flexion, but not how far the fingers are spread.
_POSE_RAD = {"": (0.2, 0.2, 0.2), "saddle": (0.003, 0.02, 0.1), "hinge": (0.003, 0.003, 0.003)}
_SHIFT_M, _LEAST_ERROR_M, _FREE_M = 0.02, 0.0007, 0.1
_MISMATCH = 4.0
"""In standard deviations."""


def remount(
    model: LinkModel,
    recording: Recording,
    *,
    start_deg: Mapping[str, float] | None = None,
    progress: Progress = ignore_progress,
) -> LinkModel:
    """The model for sensors that were put on again, from the opening and then any free motion.

    The hand starts as it did for the calibration, but for the joints in ``start_deg``.
    """
    if not model.side:
        raise TeashiError(Message("Only a hand can be remounted. With a layout, calibrate again."))
    check_start(model.layout, start_deg or {})
    old = replace(_restarted(model, start_deg or {}), warnings=(), remount_warnings=())
    clipping = check_sensors([recording], model.layout)
    with concerning(recording.name):
        stream = sensor_stream(recording)
        samples = with_peaks_restored(samples_of(stream, model.layout), 1 / stream.rate_hz)
        check_units(samples, stream.rate_hz)
        trial, pose = Trial("free", samples, 1 / stream.rate_hz), starting_pose(samples, model.layout)
        seen, covariances, moved = _measured(old, trial, pose, progress)
    level = anatomy.level_frame(*up_and_across(samples), seen[0].to_joint_m)
    turns, shifts, mismatch = _mountings(old, seen, covariances, pose, level)
    joints = [
        _carried(joint, turns[index], shifts[index], turns[parent], shifts[parent])
        for index, (joint, parent) in enumerate(zip(old.joints, parent_indices(old.layout), strict=True))
    ]
    joints[0] = replace(old.joints[0], to_joint_m=joints[0].to_joint_m)
    new = replace(old, joints=tuple(joints))
    misfits = Poses(new, samples.time, smooth(new, samples)[0]).misfits
    failed = [
        link.joint or link.name
        for link, off in zip(old.layout, mismatch, strict=True)
        if (off > _MISMATCH and link.joint not in old.unplaced) or link.joint in misfits
    ]
    found = clipping
    if failed:
        found.append(
            Message(
                "The check of the mounting fails at {joints}. Check that the model is this person's, and "
                "that the sensors are firm and on the right links; if so, calibrate again.",
                joints=", ".join(failed),
            )
        )
    if idle := [link.joint for link in old.layout[1:] if link.joint and link.joint not in moved]:
        found.append(
            Message(
                "These joints hardly moved, so their mounting is not checked: {joints}. If they can move, "
                "record again and move them too.",
                joints=", ".join(idle),
            )
        )
    kept = [warning for warning in model.warnings if warning not in model.remount_warnings]
    return replace(new, warnings=(*found, *kept), remount_warnings=tuple(found))


def _restarted(model: LinkModel, start_deg: Mapping[str, float]) -> LinkModel:
    """The same model, with its starting pose moved to these angles."""
    joints = list(model.joints)
    for index, (link, joint) in enumerate(zip(model.layout, model.joints, strict=True)):
        if link.joint in start_deg:
            start = math.radians(start_deg[link.joint])
            bend = as_rotation(joint.frame).apply([start - joint.start_flexion_rad, 0, 0])
            reference = Rotation.from_rotvec(bend) * as_rotation(joint.reference)
            joints[index] = replace(joint, reference=_stored(reference), start_flexion_rad=start)
    return replace(model, joints=tuple(joints))


def _measured(
    old: LinkModel, trial: Trial, pose: Rotation, progress: Progress
) -> tuple[list[Joint], list[Floats], set[str]]:
    """Levers and hinges from this recording alone, and the joints that moved in it."""
    model = replace(old, joints=tuple(first_guess(old.layout, [pose])))
    quaternions, bias = carried_on(trial.samples, pose, trial.period_s)
    for number in range(2):
        joints, covariances = fit_levers(model, [trial], [(quaternions, bias)], heading_known=False)
        model = replace(model, joints=tuple(joints))
        (quaternions, _, _), bias = smooth(model, trial.samples, rough=True)
        progress((number + 1) / 3)
    moved = set()
    for index, parent in list(enumerate(parent_indices(old.layout)))[1:]:
        relative = as_rotation(quaternions[:, parent]).inv() * as_rotation(quaternions[:, index])
        reach = main_axis(relative * as_rotation(joints[index].reference).inv())[1]
        if reach > _MOVED_RAD:
            moved.add(old.layout[index].joint)
            if old.joints[index].constraint == "hinge":
                hinge = as_hinge(joints[index], relative)
                joints[index] = replace(hinge, play_rad=hinge.play_rad / min(1, reach))
    return joints, covariances, moved


def _mountings(
    old: LinkModel, seen: list[Joint], covariances: list[Floats], pose: Rotation, level: Floats
) -> tuple[Rotation, Floats, Floats]:
    """For each sensor, the turn from its old frame to its new one and the shift of its levers there.

    Last comes how badly each joint then fits, in standard deviations.
    """
    count, parents = len(old.layout), np.array(parent_indices(old.layout)).clip(min=0)
    rest = Rotation.concatenate(anatomy.starting_attitudes(old.layout, old.joints))
    wrist = next(joint for link, joint in zip(old.layout, old.joints, strict=True) if link.joint == "wrist")
    flexion, _, abduction = as_rotation(wrist.frame).as_matrix().T
    was_level = anatomy.level_frame(
        abduction * (1 if old.side == "right" else -1), flexion, old.joints[0].to_joint_m
    )
    into_new = pose.inv() * Rotation.from_matrix(level.T @ was_level)
    # One row of unknowns for each link: the pose's change at its joint, then its sensor's shift.
    axes = rest[parents] * as_rotation(np.array([joint.frame for joint in old.joints]))
    spreads = np.array([_POSE_RAD.get(link.kind, _POSE_RAD["hinge"]) for link in old.layout])
    spreads[0] = _POSE_RAD[""]
    chain = np.eye(count)
    for index in range(1, count):
        chain[index] += chain[parents[index]]

    def vectors(joints: list[Joint] | tuple[Joint, ...]) -> Floats:
        fields = ("to_joint_m", "parent_to_joint_m", "axis", "parent_axis")
        return np.array([[getattr(joint, name) for joint in joints] for name in fields], dtype=float)

    before, now = vectors(old.joints), vectors(seen)
    # An assumed axis is no evidence of how its sensors sit.
    hinged = np.array(
        [
            joint.constraint == "hinge" and link.joint not in old.assumed
            for link, joint in zip(old.layout, seen, strict=True)
        ]
    )
    trust = hinged / np.hypot([own.play_rad for own in seen], [own.play_rad for own in old.joints])
    guess = into_new * rest
    now[2:] *= np.sign((guess.apply(before[2]) * now[2]).sum(axis=1))[:, None]
    whiteners = np.array(
        [
            _whitener(joint, covariances[index], guess[index], guess[int(parents[index])])
            for index, joint in enumerate(old.joints)
        ]
    )
    whiteners[0, :, 3:] = 0  # the root has no parent

    def mounted(unknowns: Floats) -> tuple[Rotation, Floats]:
        own = unknowns.reshape(count, 6)
        change = Rotation.from_rotvec(chain @ axes.apply(own[:, :3] * spreads))
        return into_new * change * rest, own[:, 3:] * _SHIFT_M

    def errors(unknowns: Floats) -> Floats:
        turns, shifts = mounted(unknowns)
        both = turns, turns[parents]
        off = [both[k % 2].apply(before[k]) - now[k] for k in range(4)]
        levers = np.hstack([off[0] + shifts, off[1] + shifts[parents]])
        return np.hstack([np.einsum("nij,nj->ni", whiteners, levers), np.hstack(off[2:]) * trust[:, None]])

    # Robust, so that one wrong sensor does not turn all the others.
    fit = least_squares(
        lambda x: np.r_[errors(x).ravel(), x], np.zeros(6 * count), loss="soft_l1", f_scale=2, max_nfev=20
    )
    return *mounted(fit.x), np.linalg.norm(errors(fit.x), axis=1)


def _whitener(old: Joint, covariance: Floats, turn: Rotation, parent_turn: Rotation) -> Floats:
    """Scales a difference of both levers to standard deviations."""
    covariance = covariance + np.eye(6) * (_LEAST_ERROR_M**2 + old.uncertainty_m**2)
    # Any point of a hinge's axis is as good, and any point at all between fixed sensors.
    free = {"hinge": np.array([old.axis]), "fixed": np.eye(3)}.get(old.constraint)
    if free is not None:
        slides = np.hstack([turn.apply(free), (parent_turn * as_rotation(old.reference)).apply(free)])
        covariance = covariance + _FREE_M**2 * slides.T @ slides
    return np.linalg.inv(np.linalg.cholesky(covariance))


def _carried(
    joint: Joint, turn: Rotation, shift: Floats, parent_turn: Rotation, parent_shift: Floats
) -> Joint:
    """The same joint, as the sensors now see it."""
    return replace(
        joint,
        to_joint_m=as_vector(turn.apply(joint.to_joint_m) + shift),
        parent_to_joint_m=as_vector(parent_turn.apply(joint.parent_to_joint_m) + parent_shift),
        to_tip_m=joint.to_tip_m and as_vector(turn.apply(joint.to_tip_m) + shift),
        axis=as_vector(turn.apply(joint.axis)),
        parent_axis=as_vector(parent_turn.apply(joint.parent_axis)),
        reference=_stored(parent_turn * as_rotation(joint.reference) * turn.inv()),
        frame=_stored(parent_turn * as_rotation(joint.frame)),
    )


def _stored(rotation: Rotation) -> tuple[float, float, float, float]:
    return as_quaternion(rotation.as_quat(scalar_first=True))
