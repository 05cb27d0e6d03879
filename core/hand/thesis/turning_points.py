"""Lever arms from the moments at which a rotation trial turns round (3.1 to 3.11)."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.signal import find_peaks

from ...arrays import Floats
from ...errors import TeashiError, concerning
from ...messages import Message, about
from ...recording import Recording
from ...rotations import as_vector
from ...units import GRAVITY
from ..anatomy import trial_named, trials_of
from ..attitudes import as_rotation
from ..checks import check_units
from ..layout import Layout, parent_indices
from ..model import LinkModel
from ..opening import SWUNG_S, carried_on, starting_pose
from ..samples import samples_of, sensor_stream
from .readings import angular_acceleration, cleaned, rotational

_LEAST_SPEED_RAD_S = 0.2


class _Motion(NamedTuple):
    """One sensor after the opening: sample, axis."""

    omega: Floats
    alpha: Floats
    acc: Floats
    """Less gravity (3.7)."""


def with_turning_point_levers(model: LinkModel, trials: Sequence[Recording]) -> LinkModel:
    """The hand with the thesis's lever arms and links. Its axes and starting pose stay as they are."""
    if not model.side:
        raise TeashiError(
            Message("Turning points need a hand's rotation trials. For a layout, keep its own lever arms.")
        )
    layout, joints, parents = model.layout, list(model.joints), parent_indices(model.layout)
    motions = _read(trials, layout)

    def two_axis(index: int) -> int:
        """The nearest joint, from this link's towards the elbow, that turns about two axes."""
        return index if len(trials_of(layout[index].joint)) == 2 else two_axis(parents[index])

    def lever(sensor: int, joint: int) -> tuple[Floats, float]:
        own = trials_of(layout[joint].joint)
        names = own[0], trials_of(layout[two_axis(joint)].joint)[1]
        first, second = ([repeat[sensor] for repeat in motions[name]] for name in names)
        points = [
            _turning_points(repeats, name, layout[sensor].sensor)
            for repeats, name in zip((first, second), names, strict=True)
        ]
        return _lever(points[0], points[1], _joined(first + second * (len(own) == 2)), len(own) == 1)

    # Links are added and subtracted in the starting pose, in the root sensor's frame.
    poses, centres = [as_rotation((1.0, 0.0, 0.0, 0.0))], [np.zeros(3)]
    for index, (link, parent) in enumerate(zip(layout, parents, strict=True)):
        joint = joints[index]
        own, spread = lever(index, index if link.joint else two_axis(index))
        from_parent = np.zeros(3)
        if parent >= 0:
            poses.append(poses[parent] * as_rotation(joint.reference))
            base = two_axis(parent)
            centres.append(centres[base] + poses[index].apply(lever(index, base)[0] - own))
            bone = poses[parent].inv().apply(centres[index] - centres[parent])
            from_parent = bone + joints[parent].to_joint_m
        tip = None if joint.to_tip_m is None else as_vector(-own + joint.to_tip_m - joint.to_joint_m)
        joints[index] = replace(
            joint,
            to_joint_m=as_vector(-own),
            parent_to_joint_m=as_vector(from_parent),
            to_tip_m=tip,
            uncertainty_m=spread,
        )
    return replace(model, joints=tuple(joints))


def _read(recordings: Sequence[Recording], layout: Layout) -> dict[str, list[list[_Motion]]]:
    """By trial, repeat and link."""
    names = [trial_named(recording.name) for recording in recordings]
    needed = dict.fromkeys(trial for link in layout for trial in trials_of(link.joint))
    if missing := [name for name in needed if name not in names]:
        raise TeashiError(
            Message("These trials are missing: {names}. Record them and add them.", names=", ".join(missing))
        )
    found: dict[str, list[list[_Motion]]] = {}
    for name, recording in zip(names, recordings, strict=True):
        with concerning(recording.name):
            stream = sensor_stream(recording)
            samples, period_s = samples_of(stream, layout, as_read=True), 1 / stream.rate_hz
            check_units(samples, stream.rate_hz)
            pose = starting_pose(samples, layout)
        clean = cleaned(samples, period_s)
        attitudes, alpha = carried_on(clean, pose, period_s)[0], angular_acceleration(clean, period_s)
        gravity = as_rotation(attitudes.reshape(-1, 4)).inv().apply([0, 0, GRAVITY])
        acc = clean.acc - gravity.reshape(clean.acc.shape)
        usable = np.isfinite(alpha + acc).all(axis=2) & (clean.time > clean.time[0] + SWUNG_S)[:, None]
        found.setdefault(name, []).append(
            [_Motion(*(own[rows, i] for own in (clean.gyr, alpha, acc))) for i, rows in enumerate(usable.T)]
        )
    return found


def _joined(motions: list[_Motion]) -> _Motion:
    return _Motion(*map(np.concatenate, zip(*motions, strict=True)))


def _turning_points(repeats: list[_Motion], trial: str, sensor: str) -> _Motion:
    points = []
    for motion in repeats:
        speed, push = (np.linalg.norm(own, axis=1) for own in (motion.omega, motion.alpha))
        if len(speed) and (brisk := np.percentile(speed, 90)) > _LEAST_SPEED_RAD_S:
            rows = find_peaks(-speed, height=-0.25 * brisk, prominence=0.4 * brisk)[0]
            rows = rows[push[rows] > 0.25 * np.percentile(push, 90)]  # a pause is slow too, and shows nothing
            points.append(_Motion(*(own[rows] for own in motion)))
    if sum(len(own.acc) for own in points) < 2:
        cause = Message(
            "the sensor {name} hardly turns to and fro. Repeat the trial with several brisk movements.",
            name=sensor,
        )
        raise TeashiError(about(trial, cause))
    return _joined(points)


def _lever(first: _Motion, second: _Motion, whole: _Motion, hinge: bool) -> tuple[Floats, float]:
    """From the joint to the sensor, and how far the pairs scatter about that. A hinge borrows ``second``."""
    one, other = np.indices((len(first.acc), len(second.acc))).reshape(2, -1)
    directions = np.cross(first.acc[one], second.acc[other])  # (3.2)
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    used = slice(1 if hinge else 2)
    alpha = np.array([first.alpha[one], second.alpha[other]])[used]
    acc = np.array([first.acc[one], second.acc[other]])[used]
    tangents = np.cross(alpha, directions)
    directions *= np.where((tangents * acc).sum(axis=(0, 2)) < 0, -1, 1)[:, None]
    x, y = np.linalg.norm(tangents, axis=2), np.linalg.norm(acc, axis=2)
    length = (x * y).sum() / (x * x).sum()  # (3.8)
    # The prediction is linear in the lever, so its squared error over the trial is a quadratic form.
    columns = [rotational(whole.alpha, whole.omega, axis) for axis in np.eye(3)]
    table = np.stack([*columns, -whole.acc], axis=-1).reshape(-1, 4)
    trying = np.column_stack([length * directions, np.ones(len(directions))])
    errors = np.sqrt(np.abs(((trying @ (table.T @ table)) * trying).sum(axis=1)) / len(whole.acc))
    weights = 1 / np.maximum(1e-12, np.abs(y - length * x).mean(axis=0) * errors)  # (3.9)
    mean = weights @ directions  # (3.10)
    mean /= np.linalg.norm(mean)
    return length * mean, float(length * np.sqrt(((directions - mean) ** 2).sum(axis=1).mean()))
