"""The quick verdict on one rotation trial by itself."""

import numpy as np
from scipy.spatial.transform import Rotation

from ..arrays import Floats
from ..errors import TeashiError, concerning
from ..imu.sensors import find_sensors
from ..messages import Message, about
from ..recording import Recording
from . import anatomy
from .attitudes import as_rotation
from .axes import main_axis
from .checks import check_units
from .directions import wrong_direction
from .faults import check_sensors
from .layout import Layout, hand_layout, parent_indices
from .opening import SWUNG_S, carried_on, starting_pose
from .samples import Samples, samples_of, sensor_stream
from .saturation import with_peaks_restored

_MOST_ROWS = 400
# As shares of the trial's usual range. They lie far apart, since a real finger drags its neighbours along.
_LEFT_BEHIND, _CARRIED_ALONG = 0.25, 0.8


def check_trial(recording: Recording, trial: str, *, palm_model: int = 3) -> list[str]:
    """The warnings about a trial. One that must be repeated raises ``TeashiError``."""
    if trial not in anatomy.TRIALS:
        known = ", ".join(anatomy.TRIALS)
        raise TeashiError(Message('"{value}" is not known. Choose from {known}.', value=trial, known=known))
    with concerning(recording.name):
        layout = hand_layout({sensor.prefix.lower() for sensor in find_sensors(recording)}, palm_model)
    clipping = check_sensors([recording], layout)
    with concerning(recording.name):
        stream = sensor_stream(recording)
        samples = with_peaks_restored(samples_of(stream, layout, as_read=True), 1 / stream.rate_hz)
        check_units(samples, stream.rate_hz)
        attitudes, _ = carried_on(samples, starting_pose(samples, layout), 1 / stream.rate_hz)
    return [*clipping, *judge(trial, layout, samples, attitudes)]


def judge(trial: str, layout: Layout, samples: Samples, attitudes: Floats) -> list[str]:
    """``attitudes`` are those carried on from the opening."""
    task = np.flatnonzero(samples.time > samples.time[0] + SWUNG_S)
    rows, parents = task[:: 1 + len(task) // _MOST_ROWS], parent_indices(layout)
    turns = [as_rotation(own[rows]) * as_rotation(own[0]).inv() for own in attitudes.swapaxes(0, 1)]
    meant = [trial in anatomy.trials_of(link.joint) for link in layout]
    found, axes = _misplaced(layout, meant, turns), {}
    for index in np.flatnonzero(meant):
        turn = turns[parents[index]].inv() * turns[index] if index else turns[index]
        try:
            axes[layout[index].joint] = anatomy.trial_axis(layout[index].joint, trial, turn)
        except TeashiError as error:
            if not found:
                raise
            both = Message("{first} {second}", first=error.message, second=found[0])
            raise TeashiError(both) from error
    return [about(trial, own) for own in found or wrong_direction(trial, axes, samples, attitudes)]


def _misplaced(layout: Layout, meant: list[bool], turns: list[Rotation]) -> list[str]:
    """The sensors beyond the trial's joints should turn, and no others."""
    beyond = np.array(meant)
    for index, parent in list(enumerate(parent_indices(layout)))[1:]:
        beyond[index] |= beyond[parent]
    if beyond.all() or not beyond.any():
        return []
    # The arm may wander, and any one resting sensor may be the misplaced one, so take a middling one.
    resting = sorted(np.flatnonzero(~beyond), key=lambda index: main_axis(turns[index])[1])
    base = turns[resting[(len(resting) - 1) // 2]].inv()
    reach = np.array([main_axis(base * own)[1] for own in turns])
    usual = max(np.percentile(reach[beyond], 75), np.sort(reach)[-beyond.sum()])
    if usual < anatomy.LEAST_RANGE_RAD:
        return []
    moved, stayed = (
        ", ".join(f"{layout[index].sensor} ({layout[index].name})" for index in np.flatnonzero(wrong))
        for wrong in (~beyond & (reach > _CARRIED_ALONG * usual), beyond & (reach < _LEFT_BEHIND * usual))
    )
    if moved and stayed:
        return [
            Message(
                "{moved} moved in place of {stayed}. Check whether these sensors are swapped.",
                moved=moved,
                stayed=stayed,
            )
        ]
    if moved:
        return [
            Message(
                "{moved} moved too, but should rest in this trial. Check that each is on that link.",
                moved=moved,
            )
        ]
    if stayed:
        return [
            Message(
                "{stayed} hardly moved, but should in this trial. Check that each is on that link.",
                stayed=stayed,
            )
        ]
    return []
