"""How far a gyroscope and an accelerometer disagree, were the gyroscope's axes arranged in some other way.

In a window of a few seconds the gyroscope turns the accelerations into one fixed frame. There, less a
constant gravity, they integrate to a velocity. With the right axes that velocity fits one of two models:

- a foot: it is zero whenever the sensor is quiet, and gravity is what the sensor reads then;
- a limb: it is the angular rate crossed with a fixed lever arm, plus a little.

With a wrong axis gravity seems to swing, and leaves metres a second that neither model explains. The residual
is the smaller of the two models' RMS velocities. All is NumPy, so that reading a file loads no compiler.
"""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..units import GRAVITY

_WINDOW_S = 3.0  # holds two rests of the slowest walk, and is too short for a gyroscope to drift
_STEP_S = 0.02  # samples are averaged down to this
_SLOWEST_STEP_S = 0.07  # at a lower rate the integrals mean nothing
_CANDIDATES = 72  # windows, spread over the recording, among which the lively ones are chosen
_LEAST_TURNING = 0.15  # rad/s, the standard deviation in a window that shows anything
_LIVELY = 0.3  # of the liveliest window's turning
_QUIET_STEPS = 25  # in which to look for the gyroscope's bias
_QUIET_SPREAD = 0.03  # rad/s
_LARGEST_BIAS = 0.35  # rad/s; uncalibrated gyroscopes are specified to 20 deg/s
_ACC_PER_RAD_S = 3.0  # m/s^2 of acceleration that count as much as 1 rad/s of turning
_REST_STEPS = 7  # over which quiet is judged
_REST_FRACTION = 0.01  # of a window's mean squared motion, below which all counts as equally quiet
_LEVER_RIDGE = 0.01  # (rad/s)^2; keeps a lever along an axis that hardly turns from growing without bound
_FLOOR_M_S = 0.05  # added to each residual, as smaller differences come from noise and calibration


class Windows(NamedTuple):
    """Short pieces of one sensor's movement, as (step, window, axis), with the gyroscope's bias removed."""

    acc: Floats
    gyr: Floats
    step_s: Floats
    """For each window."""

    def at_most(self, count: int) -> "Windows":
        chosen = np.unique(np.linspace(0, len(self.step_s) - 1, count).astype(int))
        return Windows(self.acc[:, chosen], self.gyr[:, chosen], self.step_s[chosen])


def lively_windows(time: Floats, columns: list[Floats], period_s: float) -> Windows | None:
    """Windows without gaps in which the sensor turns. ``columns`` are acc x, y, z and gyr x, y, z."""
    averaged = max(1, round(_STEP_S / period_s))
    steps = round(_WINDOW_S / (averaged * period_s))
    length = steps * averaged
    if period_s > _SLOWEST_STEP_S or len(time) < length:
        return None
    starts = np.linspace(0, len(time) - length, min(_CANDIDATES, 2 * len(time) // length - 1)).astype(int)
    rows = starts[:, None] + np.arange(length)
    values = np.stack(
        [_bridged(column[rows]).reshape(-1, steps, averaged).mean(axis=2).T for column in columns], 2
    )
    step_s = (time[rows[:, -1]] - time[starts]) / (length - 1) * averaged
    whole = np.isfinite(values).all(axis=(0, 2)) & (np.abs(step_s / np.median(step_s) - 1) < 0.1)
    if not whole.any():
        return None
    acc, gyr = values[:, whole, :3], values[:, whole, 3:]
    turning = np.linalg.norm(gyr.std(axis=0), axis=1)
    lively = turning > max(_LEAST_TURNING, _LIVELY * turning.max())
    return (
        Windows(acc[:, lively], gyr[:, lively] - _bias(gyr), step_s[whole][lively]) if lively.any() else None
    )


def residuals(windows: Windows, arrangements: Floats) -> Floats:
    """For each 3 x 3 matrix applied to the gyroscope, the windows' geometric mean residual in m/s."""
    rates = np.einsum("hij,twj->twhi", arrangements, windows.gyr, optimize=True)
    step_s = windows.step_s[:, None, None]
    attitude = _attitudes((rates[1:] + rates[:-1]) / 2 * step_s)
    force = np.einsum("twhij,twj->twhi", attitude, windows.acc)
    weights = _rest_weights(windows)
    force -= np.einsum("tw,twhi->whi", weights, force)
    velocity = (np.cumsum(force, axis=0) - force / 2) * step_s
    velocity -= np.einsum("tw,twhi->whi", weights, velocity)
    foot = np.einsum("tw,twhi,twhi->wh", weights, velocity, velocity)
    limb = _unexplained_by_lever(velocity, attitude @ _cross_matrices(rates))
    return np.asarray(np.exp(np.log(np.sqrt(np.minimum(foot, limb)) + _FLOOR_M_S).mean(axis=0)))


def _bridged(windows: Floats) -> Floats:
    """Each missing value replaced by the one before, unless a fifth of the window is missing."""
    missing = np.isnan(windows)
    if not missing.any():
        return windows
    missing[missing.mean(axis=1) > 0.2] = False
    last = np.maximum.accumulate(np.where(missing, 0, np.arange(windows.shape[1])), axis=1)
    return np.take_along_axis(windows, last, axis=1)


def _bias(gyr: Floats) -> Floats:
    pieces = gyr[: len(gyr) // _QUIET_STEPS * _QUIET_STEPS].reshape(-1, _QUIET_STEPS, gyr.shape[1], 3)
    means, spreads = pieces.mean(axis=1), np.linalg.norm(pieces.std(axis=1), axis=2)
    quiet = (spreads < _QUIET_SPREAD) & (np.linalg.norm(means, axis=2) < _LARGEST_BIAS)
    return np.median(means[quiet], axis=0) if np.count_nonzero(quiet) >= 2 else np.zeros(3)


def _cross_matrices(vectors: Floats) -> Floats:
    matrices = np.zeros((*vectors.shape, 3))
    matrices[..., [2, 0, 1], [1, 2, 0]] = vectors
    matrices[..., [1, 2, 0], [2, 0, 1]] = -vectors
    return matrices


def _attitudes(rotation_vectors: Floats) -> Floats:
    """The rotation matrix from each step to the first, by Rodrigues' formula."""
    half_turns = np.linalg.norm(rotation_vectors, axis=-1)[..., None, None] / np.pi
    cross = _cross_matrices(rotation_vectors)
    steps = np.eye(3) + np.sinc(half_turns) * cross + np.sinc(half_turns / 2) ** 2 / 2 * (cross @ cross)
    attitude = np.empty((len(steps) + 1, *steps.shape[1:]))
    attitude[0] = np.eye(3)
    for index, step in enumerate(steps):
        np.matmul(attitude[index], step, out=attitude[index + 1])
    return attitude


def _rest_weights(windows: Windows) -> Floats:
    """Weights that sum to one in each window, and lie almost wholly on its quietest steps."""
    motion = (windows.gyr**2).sum(axis=2) + (
        (np.linalg.norm(windows.acc, axis=2) - GRAVITY) / _ACC_PER_RAD_S
    ) ** 2
    padded = np.pad(motion, ((_REST_STEPS // 2, _REST_STEPS // 2), (0, 0)), mode="symmetric")
    motion = np.lib.stride_tricks.sliding_window_view(padded, _REST_STEPS, axis=0).mean(axis=2)
    weights = (motion + _REST_FRACTION * motion.mean(axis=0)) ** -2
    return np.asarray(weights / weights.sum(axis=0))


def _unexplained_by_lever(velocity: Floats, per_lever: Floats) -> Floats:
    """The mean squared velocity left by least squares on a start velocity, gravity and a lever arm."""
    count = len(velocity)
    both = np.concatenate([per_lever, velocity[..., None]], axis=-1)
    line = np.linalg.qr(np.vander(np.arange(count), 2))[0]
    flat = both.reshape(count, -1)
    both = (flat - line @ (line.T @ flat)).reshape(both.shape)
    design = np.moveaxis(both, 0, 2).reshape(*both.shape[1:3], -1, 4)
    moments = design.swapaxes(-1, -2) @ design / count
    lever = np.linalg.solve(moments[..., :3, :3] + _LEVER_RIDGE * np.eye(3), moments[..., :3, 3:])
    return np.asarray(np.maximum(moments[..., 3, 3] - (moments[..., 3:, :3] @ lever)[..., 0, 0], 0))
