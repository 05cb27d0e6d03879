"""From trials to a link model. Attitudes and lever arms each need the other, so they are found in turns."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial.transform import Rotation

from ..arrays import Floats
from ..errors import TeashiError, concerning
from ..imu.sensors import find_sensors
from ..messages import Alarm, Message, about
from ..naming import SIDES
from ..progress import Progress, ignore_progress
from ..quality.losses import stream_losses
from ..recording import Recording
from ..rotations import as_quaternion
from . import anatomy
from .assuming import assume
from .attitudes import as_rotation, smooth
from .axes import as_hinge, as_saddle, frame_from, main_axis
from .checks import check_distal_length, check_start, check_units, last_link
from .doubts import doubts, is_loose, swapped_fingers, uncertainty
from .faults import check_sensors
from .fitting import Trial, first_guess, fit_levers
from .layout import Layout, hand_layout, parent_indices
from .model import Joint, LinkModel
from .opening import SWUNG_S, carried_on, starting_pose, up_and_across
from .samples import samples_of, sensor_stream
from .saturation import with_peaks_restored
from .verdict import judge

_SIDEWAYS_TRIALS = {"elbow_rotation", "wrist_deviation"}
"""Only these show how far apart sensors lie across the hand."""
_DRAGGED_RAD = math.radians(15)
_LEAST_RATE_HZ = 25


def calibrate(
    trials: Sequence[Recording],
    *,
    side: str = "right",
    layout: Layout | None = None,
    start_deg: Mapping[str, float] | None = None,
    hand_length_m: float | None = None,
    distal_m: Mapping[str, float] | None = None,
    palm_model: int = 3,
    progress: Progress = ignore_progress,
) -> LinkModel:
    """A hand from its rotation trials, told apart by name; or, with a layout, any tree from any motion.

    ``start_deg`` gives the flexion of joints that were not straight in the starting pose. A joint whose
    trial is missing is assumed from an average hand of ``hand_length_m``, or of the size that was measured.
    ``distal_m`` gives, by digit, the length from the last joint to the tip.
    """
    if not trials or side not in SIDES:
        raise TeashiError(Message("Give at least one trial, and left or right as the side."))
    is_hand, start_deg, distal_m = layout is None, start_deg or {}, distal_m or {}
    if not is_hand and (hand_length_m is not None or distal_m or palm_model != 3):
        raise TeashiError(
            Message("Lengths and the palm model are for a hand. Leave them out, or leave out the layout.")
        )
    with concerning(trials[0].name):
        layout = layout or hand_layout(
            {sensor.prefix.lower() for sensor in find_sensors(trials[0])}, palm_model
        )
    check_start(layout, start_deg)
    _check_lengths(layout, hand_length_m, distal_m)
    clipping = check_sensors(trials, layout)
    read, poses = _read(trials, layout, is_hand)
    joints = first_guess(layout, poses)
    model = LinkModel(layout, tuple(joints), side if is_hand else "")
    # Turning about the vertical cannot tell a sideways lever from an error of heading. In a hand's trials
    # the opening swing settles the heading, so their attitudes come from there alone.
    passes, misplaced = [], []
    for trial, pose in zip(read, poses, strict=False):
        passes.append(carried_on(trial.samples, pose, trial.period_s))
        misplaced += judge(trial.name, layout, trial.samples, passes[-1][0])
    rounds = 2 if is_hand else 4
    for number in range(rounds):
        if not is_hand:
            passes = [
                (own.quaternions, bias)
                for own, bias in (smooth(model, trial.samples, rough=True) for trial in read)
            ]
        joints, covariances = fit_levers(model, read, passes, heading_known=is_hand)
        model = replace(model, joints=tuple(joints))
        progress((number + 1) / (rounds + 1))
    attitudes = [smooth(model, trial.samples, rough=True)[0].quaternions for trial in read]
    relatives = [
        [as_rotation(own[:, parent]).inv() * as_rotation(own[:, index]) for own in attitudes]
        for index, parent in enumerate(parent_indices(layout))
    ]
    if is_hand:
        model, covariances = _finish_hand(
            model, read, relatives, covariances, start_deg, hand_length_m, distal_m
        )
        if _SIDEWAYS_TRIALS & {trial.name for trial in read}:
            # While the fingers are stiff, even a misplaced sensor shows truly where it is.
            stiff = [i for i, trial in enumerate(read) if trial.name.startswith(("elbow", "wrist"))]
            seen, _ = fit_levers(model, [read[i] for i in stiff], [passes[i] for i in stiff], True)
            misplaced += swapped_fingers(model, seen)
    else:
        model = replace(model, joints=tuple(_finish_tree(model, relatives, start_deg)))
    joints = [
        replace(joint, uncertainty_m=uncertainty(joint, own))
        for joint, own in zip(model.joints, covariances, strict=True)
    ]
    model = replace(model, joints=tuple(joints))
    return replace(
        model,
        warnings=(
            *_alarms(trials, read),
            *clipping,
            *misplaced,
            *_too_slow(read),
            *doubts(model),
            *model.warnings,
        ),
    )


def _alarms(recordings: Sequence[Recording], trials: list[Trial]) -> list[str]:
    """A model remembers a trial's fault only if it is grave."""
    return [
        about(trial.name, message) if trial.name else message
        for recording, trial in zip(recordings, trials, strict=True)
        for message in stream_losses(sensor_stream(recording))
        if isinstance(message, Alarm)
    ]


def _too_slow(trials: list[Trial]) -> list[str]:
    rate_hz = 1 / max(trial.period_s for trial in trials)
    if rate_hz >= _LEAST_RATE_HZ:
        return []
    return [
        Message(
            "At {rate:.0f} Hz brisk movements fall between samples, so places and angles may be far off. "
            "Record at 100 Hz if the sensors allow it.",
            rate=rate_hz,
        )
    ]


def _check_lengths(layout: Layout, hand_length_m: float | None, distal_m: Mapping[str, float]) -> None:
    if hand_length_m is not None and not 0.05 <= hand_length_m <= 0.3:
        raise TeashiError(
            Message(
                "A hand is 50 to 300 mm long, from the wrist's crease to the tip of the middle finger, not "
                "{mm:g} mm. Check the unit.",
                mm=1000 * hand_length_m,
            )
        )
    for digit, metres in distal_m.items():
        last_link(layout, digit)
        check_distal_length(metres)


def _read(
    recordings: Sequence[Recording], layout: Layout, is_hand: bool
) -> tuple[list[Trial], list[Rotation]]:
    trials, poses = [], []
    for recording in recordings:
        name = anatomy.trial_named(recording.name) if is_hand else recording.name
        with concerning(recording.name):
            stream = sensor_stream(recording)
            samples = samples_of(stream, layout)
            check_units(samples, stream.rate_hz)
            if is_hand:  # the opening is judged by means, which a held reading hardly moves
                poses.append(starting_pose(samples_of(stream, layout, as_read=True), layout))
            elif stream.duration_s < 4:
                raise TeashiError(
                    Message("the trial is too short. Move every joint for half a minute or so.")
                )
        trials.append(Trial(name, with_peaks_restored(samples, 1 / stream.rate_hz), 1 / stream.rate_hz))
    return trials, poses


def _finish_hand(
    model: LinkModel,
    trials: list[Trial],
    relatives: list[list[Rotation]],
    covariances: list[Floats],
    start_deg: Mapping[str, float],
    hand_length_m: float | None,
    distal_m: Mapping[str, float],
) -> tuple[LinkModel, list[Floats]]:
    joints, turns, shown = list(model.joints), list[Mapping[str, Rotation]](), {}
    done = {trial.name for trial in trials}

    def during(index: int, names: Collection[str]) -> Rotation:
        return Rotation.concatenate(
            [
                own[trial.samples.time > trial.samples.time[0] + SWUNG_S]
                for own, trial in zip(relatives[index], trials, strict=True)
                if trial.name in names
            ]
        )

    for index, link in enumerate(model.layout):
        names, from_start = anatomy.trials_of(link.joint), as_rotation(joints[index].reference).inv()
        turns.append({name: during(index, [name]) * from_start for name in names if name in done})
        if link.kind == "fixed":
            joints[index] = replace(joints[index], constraint="fixed", play_rad=0.01)
        elif link.parent and names[0] in done:
            shown[link.joint] = anatomy.trial_axis(link.joint, names[0], turns[index][names[0]])
            if link.kind == "hinge":
                hinge = as_hinge(joints[index], during(index, names))
                joints[index] = replace(hinge, play_rad=max(hinge.play_rad, 0.01))  # a finger is no machine
        elif link.kind == "hinge":
            # A hinge that another trial dragged along has still shown its axis.
            axis, reach = main_axis(during(index, done) * from_start)
            if reach > _DRAGGED_RAD:
                shown[link.joint] = axis
    lacking, unplaced = {}, []
    for link, joint, covariance in zip(model.layout, joints, covariances, strict=True):
        if missing := [name for name in anatomy.trials_of(link.joint) if name not in done]:
            lacking[link.joint] = missing
        elif link.joint and "elbow_rotation" not in done and is_loose(joint, uncertainty(joint, covariance)):
            # A joint's own trials do not place it sideways from a parent that never turns that way.
            unplaced.append(link.joint)
    model = replace(model, joints=tuple(joints), assumed=tuple(lacking), assumed_places=tuple(unplaced))
    axes: dict[str, tuple[Floats, Floats]] = {}
    if lacking:
        ups, swings = (np.array(own) for own in zip(*(up_and_across(t.samples) for t in trials), strict=True))
        up, across = ups.mean(axis=0), shown.get("wrist", np.linalg.svd(swings)[2][0])
        level = anatomy.level_frame(up / np.linalg.norm(up), across, joints[0].to_joint_m)
        joints, axes, covariances, length = assume(model, covariances, shown, level, start_deg, hand_length_m)
        warning = Message(
            "These joints are assumed, not measured: {joints}. They follow an average hand {mm:.0f} mm long "
            "({source}). To measure them, add the trials {trials}.",
            joints=", ".join(lacking),
            mm=1000 * length,
            source=Message("as entered") if hand_length_m else Message("estimated from the other trials"),
            trials=", ".join(dict.fromkeys(name for names in lacking.values() for name in names)),
        )
        if unplaced:
            warning = Message(
                "{first} The angles of {joints} are measured, but their places are partly assumed.",
                first=warning,
                joints=", ".join(unplaced),
            )
        model = replace(model, warnings=(warning,))
    joints = anatomy.shaped_as_hand(model.layout, joints, turns, model.side, start_deg, axes, distal_m)
    return replace(model, joints=tuple(joints)), covariances


def _finish_tree(
    model: LinkModel, relatives: list[list[Rotation]], start_deg: Mapping[str, float]
) -> list[Joint]:
    """Angles are zero in the first pose, and flexion is the way that each joint bent furthest."""
    joints = list(model.joints)
    for index, link in list(enumerate(model.layout))[1:]:
        relative = Rotation.concatenate(relatives[index])
        reference = relative.mean() if link.kind == "fixed" else relative[0]
        joint = replace(joints[index], reference=as_quaternion(reference.as_quat(scalar_first=True)))
        turns = relative * reference.inv()
        if link.kind == "fixed":
            joints[index] = replace(
                joint, constraint="fixed", play_rad=max(0.005, float(turns.magnitude().mean()))
            )
            continue
        flexion = anatomy.trial_axis(link.joint, link.name, turns)
        second = np.linalg.eigh(np.cov(turns.as_rotvec().T))[1][:, 1]
        if link.kind == "hinge":
            joint = as_hinge(joint, relative)
            flexion = np.array(joint.parent_axis) * np.sign(flexion @ joint.parent_axis)
        elif link.kind == "saddle":
            joint = as_saddle(joint, relative)
        start = math.radians(start_deg.get(link.joint, 0))
        joints[index] = replace(joint, frame=frame_from(flexion, second), start_flexion_rad=start)
    return joints
