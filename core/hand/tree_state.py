"""What the tree filter is given and what it keeps.

For link i the error state has the attitude in the world frame at 6i and the gyroscope's bias at 6i + 3. The
root's velocity comes last.
"""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints

FREE, SADDLE, HINGE, FIXED = range(4)
BRIDGED_S = 0.06  # a sensor missing for longer has dropped out


class Tree(NamedTuple):
    """One row a link, for the joint to its parent."""

    parent: Ints
    constraint: Ints
    to_joint: Floats
    """From the link's own sensor, in its frame."""
    parent_to_joint: Floats
    axis: Floats
    parent_axis: Floats
    axes_cosine: Floats
    reference: Floats
    """The sensor's attitude in its parent's frame, in the starting pose."""
    noise: Floats
    """How far the two sensors disagree on the joint's acceleration, in m/s^2."""
    play: Floats
    """How far the joint strays from its constraint, in radians."""


class Tuning(NamedTuple):
    attitude: float = 6e-4
    turning: float = 2.5e-3
    """Per root second and rad/s: errors of scale."""
    bias: float = 3e-5
    start_bias: float = 0.015
    root_speed: float = 0.25
    least_noise: float = 0.06
    shaking: float = 0.02
    noise_factor: float = 2.0
    play_factor: float = 3.0
    settling_s: float = 2.5
    settling: float = 0.4
    """Per root second: how freely an attitude may move just after its sensor came back."""


class State(NamedTuple):
    attitude: Floats
    bias: Floats
    velocity: Floats
    covariance: Floats
    rates: Floats
    """The last two readings of each gyroscope."""
    acc: Floats
    """The last reading."""
    gained: Floats
    """Over the block so far: the integral of the specific force, in the world frame."""
    block_start: Floats
    """The attitude and the rate at the block's start."""
    stillness: Floats
    """Sum of the rate, sum of its square, and seconds still."""
    missing_s: Floats
    """For how long the sensor has been missing, the longest in this block, and the time left to settle."""
    heading_votes: Floats
    guessed: Floats
    """Over the block so far: the integral of each clipped channel's error, ``acc_x`` to ``gyr_z``."""
    rate_errors: Floats
    """The variance of a clipped rate, now and at the block's start."""
    misfit: Floats
    """A running mean of the joint's disagreement, in units of its noise."""
    doubt: Floats
    """The standard deviation of the joint's attitude."""
    clock: Floats
    """The last time, the block's length so far, and its samples."""


def new_state(attitude: Floats, heading_spread: Floats, tuning: Tuning) -> State:
    count = len(attitude)
    spread = np.tile([0.15, 0.15, 0, *[tuning.start_bias] * 3], (count, 1))
    spread[1:, 2] = heading_spread[1:]
    zeros = (
        np.zeros((count, *shape)) for shape in ((2, 3), (3,), (3,), (7,), (5,), (3,), (3,), (6,), (2,), ())
    )
    covariance = np.diag(np.r_[spread.ravel(), [tuning.root_speed] * 3] ** 2)
    state = attitude.copy(), np.zeros((count, 3)), np.zeros(3), covariance, *zeros
    return State(*state, spread[:, 2].copy(), np.array([np.nan, 0, 0]))  # type: ignore[call-arg]
