"""Was the movement the one asked for? A trial's axis becomes its joint's, so a wrong one spoils angles."""

import math
from collections.abc import Mapping

import numpy as np

from ..arrays import Floats
from ..messages import Message
from .attitudes import as_rotation
from .opening import STILL_S, SWUNG_S
from .samples import Samples

_SIDEWAYS = ("elbow_rotation", "wrist_deviation", "mp_abduction")
_DOWNWARDS = ("wrist_flexion", "palm_cupping", "mp_flexion", "pip_flexion", "dip_flexion")
# Wide, as real axes lie askew: the palm's most of all.
_ASKEW = math.cos(math.radians(55))


def wrong_direction(trial: str, axes: Mapping[str, Floats], samples: Samples, attitudes: Floats) -> list[str]:
    """``axes`` has, by joint, the axis that it turned about, in the world frame of the starting pose."""
    if trial not in (*_SIDEWAYS, *_DOWNWARDS, "elbow_flexion"):
        return []  # a thumb may lie any way
    down = _bending_down(samples, attitudes)
    along = {joint: float(axis @ down) for joint, axis in axes.items()}
    if trial in _SIDEWAYS:
        wrong = [joint for joint, own in along.items() if own**2 > 1 - _ASKEW**2]
    else:
        wrong = [joint for joint, own in along.items() if abs(own) < _ASKEW and joint != "palm"]
    if wrong:
        return [
            Message(
                "{joints} turned about another axis than this trial asks for, so angles may be wrong. Start "
                "palm down, and repeat the trial or skip it.",
                joints=", ".join(wrong),
            )
        ]
    if trial in _DOWNWARDS and (raised := [joint for joint, own in along.items() if own < -_ASKEW]):
        return [
            Message(
                "{joints} bent further up than down, so flexion may have the wrong sign. Start palm down and "
                "bend only downwards, or skip the trial.",
                joints=", ".join(raised),
            )
        ]
    return []


def crossed_thumb(flexion_axes: Mapping[str, Floats]) -> list[str]:
    """The thumb's joints bend much the same way. The axes are by joint, in one frame."""
    axes = np.reshape([axis for joint, axis in flexion_axes.items() if joint.startswith("thumb")], (-1, 3))
    if (axes @ axes.T > math.cos(math.radians(70))).all():
        return []
    return [
        Message(
            "The thumb's joints did not bend the same way in their flexion trials, so its angles may be "
            "wrong. Repeat the thumb's trials."
        )
    ]


def _bending_down(samples: Samples, attitudes: Floats) -> Floats:
    """The opening swing's axis, signed so that turning about it lowers the hand."""
    elapsed, whole = samples.time - samples.time[0], np.isfinite(samples.acc + samples.gyr).all(axis=(1, 2))
    rows = np.flatnonzero(whole & (elapsed >= STILL_S) & (elapsed < SWUNG_S))
    turns = as_rotation(attitudes[rows].reshape(-1, 4))
    acc, gyr = (
        turns.apply(readings[rows].reshape(-1, 3)).reshape(len(rows), -1, 3) for readings in samples[1:3]
    )
    rates = gyr.mean(axis=1) * [1, 1, 0]
    axis = np.linalg.eigh(np.cov(rates.T))[1][:, 2]
    # The other sensors lie, on average, further from the elbow than the first, so they rise faster.
    lift = acc[:, 1:, 2].mean(axis=1) - acc[:, 0, 2]
    return -axis * np.sign(np.cumsum(lift - lift.mean()) @ ((rates - rates.mean(axis=0)) @ axis))
