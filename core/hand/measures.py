"""What is read from tracked poses: ranges of motion, the size of a held ball, and a pen's path."""

from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.ndimage import median_filter
from scipy.optimize import least_squares

from ..arrays import Floats, norms
from ..errors import TeashiError
from ..files import PathLike
from ..formats.writing import table_file, write_cells
from ..messages import Message
from .attitudes import as_rotation
from .layout import FINGERS, parent_indices
from .poses import Poses

if TYPE_CHECKING:
    import pandas

FINGER_THICKNESS_M = 0.018
_JOINTS_OF_DIGIT = {
    "thumb": ("thumb_mp", "thumb_ip"),
    **{finger: (f"{finger}_mp", f"{finger}_pip", f"{finger}_dip") for finger in FINGERS},
}
_MEDIAN_S = 0.05
_BALLS_M = (0.035, 0.150)
_PEN_DIGITS = ("thumb", "index", "middle")


class Sphere(NamedTuple):
    centre_m: Floats
    diameter_m: float
    residual_m: float
    """The root mean square of the phalanges' gaps from the surface."""


def ranges(poses: Poses) -> "pandas.DataFrame":
    """A row for each joint. The angles are NaN for one that the model does not fit."""
    import pandas

    rows = {}
    for joint, doubtful in poses.doubtful.items():
        angles = _trusted(poses, [joint])[:, 0]
        low, high = (angles.min(axis=0), angles.max(axis=0)) if len(angles) else np.full((2, 3), np.nan)
        rows[joint] = (low[0], high[0], *(high - low)[:2], 100 * doubtful.mean())
    columns = ["min [deg]", "max [deg]", "range [deg]", "abduction_range [deg]", "doubtful [%]"]
    return pandas.DataFrame.from_dict(rows, orient="index", columns=columns).rename_axis("joint")


def total_active_motion(poses: Poses) -> dict[str, float]:
    """Degrees by digit: its joints' flexion in its best fist, less their deficit when it is straightest.

    Hyperextension counts as zero. The thumb has MP and IP. A digit that lacks a sensor is left out, and one
    that the model does not fit is NaN.
    """
    found = {}
    for digit, joints in _JOINTS_OF_DIGIT.items():
        if all(joint in poses.angles_rad for joint in joints):
            total = np.maximum(_trusted(poses, list(joints))[..., 0], 0).sum(axis=1)
            found[digit] = float(np.ptp(total)) if len(total) else np.nan
    return found


def write_ranges(poses: Poses, folder: PathLike) -> None:
    """Write ``ranges.csv``: a row for each joint, then one for each digit's total active motion."""
    table = ranges(poses).round(2)
    header = ["joint", *table.columns, "assumed"]
    with table_file(Path(folder) / "ranges.csv", header) as file:
        write_cells(file, ([*row, row[0] in poses.model.assumed] for row in table.itertuples()))
        for digit, degrees in total_active_motion(poses).items():
            assumed = any(joint.startswith(digit) for joint in poses.model.assumed)
            cells = {"joint": f"{digit}_total", "range [deg]": round(degrees, 2), "assumed": assumed}
            write_cells(file, [[cells.get(column, "") for column in header]])


def fit_sphere(
    poses: Poses, row: int, finger_thickness_m: float = FINGER_THICKNESS_M, most_residual_m: float = 0.002
) -> Sphere:
    """The ball that the phalanges touch, each being a rod of that thickness between its joints."""
    points = poses.positions_m
    bones = [
        (points[start][row], points[end][row])
        for digit, joints in _JOINTS_OF_DIGIT.items()
        if f"{digit}_tip" in points and not any(poses.doubtful[joint][row] for joint in joints)
        for start, end in pairwise((*joints, f"{digit}_tip"))
    ]
    if len(bones) < 8:
        raise TeashiError(
            Message("A ball needs three whole digits that can be trusted. Choose another moment.")
        )
    starts, ends = np.array(bones).transpose(1, 0, 2)
    middles = (starts + ends) / 2
    origin = middles.mean(axis=0)
    middles -= origin
    guess = np.linalg.lstsq(2 * middles, norms(middles) ** 2 - np.mean(norms(middles) ** 2), rcond=1e-6)[0]
    # The soft loss lets a phalanx stand off the ball, as a little finger's often does.
    fit = least_squares(
        lambda x: distances_to_bones(origin + x[:3], starts, ends) - x[3],
        np.r_[guess, norms(middles - guess).mean()],
        loss="soft_l1",
        f_scale=0.001,
        x_scale=0.01,
        max_nfev=60,
    )
    diameter, residual = float(2 * fit.x[3] - finger_thickness_m), float(np.sqrt(np.mean(fit.fun**2)))
    if not (_BALLS_M[0] < diameter < _BALLS_M[1] and residual < most_residual_m):
        raise TeashiError(
            Message(
                "The fingers do not lie on a ball of {least:.0f} to {most:.0f} mm. Choose a moment when the "
                "whole hand is closed around one.",
                least=1000 * _BALLS_M[0],
                most=1000 * _BALLS_M[1],
            )
        )
    return Sphere(origin + fit.x[:3], diameter, residual)


def pen_trace(poses: Poses, row: int | None = None, reach_m: float = 0.02) -> Floats:
    """The tip of a pen that follows the mean motion of the thumb's, index and middle distal links.

    The grip is that at ``row``, by default the middle of the recording, with the pen's tip ``reach_m``
    beyond the fingertips. Positions are from the elbow, so it must rest.
    """
    points = poses.positions_m
    if not all(f"{digit}_tip" in points for digit in _PEN_DIGITS):
        raise TeashiError(
            Message("A pen trace needs every sensor of the thumb, index and middle finger. Put them on.")
        )
    row = len(poses.time_s) // 2 if row is None else row
    tips = np.array([points[f"{digit}_tip"] for digit in _PEN_DIGITS])
    ahead = (tips[:, row] - [points[_JOINTS_OF_DIGIT[digit][-1]][row] for digit in _PEN_DIGITS]).sum(axis=0)
    pen = tips[:, row].mean(axis=0) + reach_m * ahead / np.linalg.norm(ahead)
    sensors = {link.name: link.sensor for link in poses.model.layout}
    turns = [as_rotation(poses.orientations[sensors[f"{digit}_distal"]]) for digit in _PEN_DIGITS]
    carried = [
        tip + turn.apply(turn[row].inv().apply(pen - tip[row])) for tip, turn in zip(tips, turns, strict=True)
    ]
    return np.mean(carried, axis=0)


def sensor_places(poses: Poses, row: int) -> dict[str, tuple[Floats, Floats]]:
    """By sensor: its position, as in ``positions_m``, and a matrix whose columns are its axes."""
    layout, places = poses.model.layout, list[Floats]()
    turns = as_rotation(np.array([own[row] for own in poses.orientations.values()])).as_matrix()
    for joint, parent, turn in zip(poses.model.joints, parent_indices(layout), turns, strict=True):
        centre = places[parent] + turns[parent] @ joint.parent_to_joint_m if parent >= 0 else np.zeros(3)
        places.append(centre - turn @ joint.to_joint_m)
    return {link.sensor: (place, turn) for link, place, turn in zip(layout, places, turns, strict=True)}


def distances_to_bones(point: Floats, starts: Floats, ends: Floats) -> Floats:
    along, towards = ends - starts, point - starts
    share = np.clip((along * towards).sum(axis=-1) / np.maximum((along * along).sum(axis=-1), 1e-12), 0, 1)
    return np.linalg.norm(towards - share[..., None] * along, axis=-1)


def _trusted(poses: Poses, joints: list[str]) -> Floats:
    """Degrees by sample, joint and axis, where none of the joints is doubtful, and with spikes removed."""
    angles = np.degrees(np.stack([poses.angles_rad[joint] for joint in joints], axis=1))
    sound = np.isfinite(angles).all(axis=(1, 2)) & ~np.any([poses.doubtful[own] for own in joints], axis=0)
    # Where the model does not fit a joint, its good-looking samples are chance.
    if sound.sum() < 3 or set(joints) & {*poses.misfits, *poses._spoiled}:
        return angles[:0]
    half = max(1, int(_MEDIAN_S / 2 / max(1e-4, float(np.median(np.diff(poses.time_s))))))
    return median_filter(angles[sound], size=(2 * half + 1, 1, 1), mode="mirror")
