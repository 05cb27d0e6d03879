"""A fingertip from a spare sensor held against it (the last line of Kitano's 3.11).

The spare and the last link's sensor move as one body, so the fit that places a joint gives the step between
them.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.spatial.transform import Rotation

from ..arrays import Floats
from ..errors import TeashiError, concerning
from ..messages import Message
from ..recording import Recording
from ..rotations import as_vector
from . import levers
from .checks import check_distal_length, check_units, last_link
from .faults import check_sensors
from .layout import Layout, Link
from .model import LinkModel
from .opening import carried_on, starting_pose
from .samples import samples_of, sensor_stream
from .saturation import with_peaks_restored

_MOST_OFFSET_M, _MOST_UNCERTAIN_M = 0.02, 0.002
_SLIPPING = 0.15
"""The difference of the two angular rates, as a share of their size."""


def with_measured_tip(
    model: LinkModel, digit: str, trials: Sequence[Recording], *, sensor: str = "tip", offset_m: float = 0.0
) -> LinkModel:
    """The model with this digit's tip where ``sensor`` was held, and ``offset_m`` further from the joint.

    The offset is negative for a chip that lies beyond the skin. Each trial has the opening, and between them
    the digit turns about two axes, as in ``dip_flexion`` and ``mp_abduction``. The spare stays on throughout.
    """
    index = last_link(model.layout if model.side else (), digit)
    if not trials or sensor.lower() in (link.sensor.lower() for link in model.layout):
        raise TeashiError(Message("Give a trial for the fingertip, and a spare sensor that is on no link."))
    if not abs(offset_m) <= _MOST_OFFSET_M:
        raise TeashiError(
            Message(
                "A fingertip's offset is 20 mm at most, not {mm:g} mm. Check the unit.", mm=1000 * offset_m
            )
        )
    pair = Link("last", model.layout[index].sensor), Link("spare", sensor, "last", kind="fixed")
    poses, lasts, spares = zip(*(_read(trial, pair) for trial in trials), strict=True)
    joint, turn = model.joints[index], Rotation.concatenate(poses).mean().as_matrix()
    fit = levers.fit_joint(list(spares), list(lasts), np.zeros((2, 3)), heading_known=True)
    step = np.hstack([-turn, np.eye(3)])  # from both levers to the spare's place in the last link's frame
    with concerning(", ".join(trial.name for trial in trials)):
        if fit is None or np.linalg.eigvalsh(step @ fit.covariance @ step.T)[-1] > _MOST_UNCERTAIN_M**2:
            raise TeashiError(
                Message(
                    "this does not show where the tip of {digit} is. Bend it briskly, and also move it "
                    "from side to side.",
                    digit=digit,
                )
            )
        ahead: Floats = step @ fit.levers_m.ravel() - joint.to_joint_m
        length = float(np.linalg.norm(ahead))
        check_distal_length(round(length + offset_m, 4))
    tip = as_vector(joint.to_joint_m + ahead * (1 + offset_m / length))
    joints = list(model.joints)
    joints[index] = replace(joint, to_tip_m=tip, tip_entered=True)
    return replace(model, joints=tuple(joints))


def _read(trial: Recording, pair: Layout) -> tuple[Rotation, levers.Blocks, levers.Blocks]:
    """The spare's attitude on the last link, and the blocks of that link and of the spare."""
    check_sensors([trial], pair)
    with concerning(trial.name):
        stream = sensor_stream(trial)
        period_s = 1 / stream.rate_hz
        samples = with_peaks_restored(samples_of(stream, pair), period_s)
        check_units(samples, stream.rate_hz)
        pose = starting_pose(samples, pair)
        attitudes, bias = carried_on(samples, pose, period_s)
        rates = samples.gyr - bias
        apart = pose[1].apply(rates[:, 1]) - rates[:, 0]
        if np.nansum(apart**2) > _SLIPPING**2 * np.nansum(rates[:, 0] ** 2):
            raise TeashiError(
                Message(
                    "the sensor {spare} did not move with {name}. Tape it to that digit's tip, and repeat "
                    "the trial.",
                    spare=pair[1].sensor,
                    name=pair[0].sensor,
                )
            )
    last, spare = (levers.blocks_of(samples, link, attitudes, bias, period_s) for link in (0, 1))
    return pose[1], last, spare
