"""The tree filter's step at the end of a block: predict, measure, and correct the state.

The root stays near, so its velocity averages to zero, which gives the vertical.
"""

import math

import numpy as np

from ..arrays import Floats
from ..compiled import compiled
from ..rotations import (
    ZERO,
    Vector,
    add_scaled,
    cross,
    from_rotation_vector,
    multiply,
    normalised,
    put_quaternion,
    quaternion_at,
    rotate,
    unit_vector,
    vector_at,
    vector_from,
)
from ..units import GRAVITY
from .tree_measurements import gained_at, measure, measure_bias, measure_joint, rate_of
from .tree_state import BRIDGED_S, State, Tree, Tuning

_OFF_AXIS = 0.01  # of a clipped turn's variance lies across its axis, which moves during the block


@compiled
def update(tree: Tree, tuning: Tuning, state: State) -> None:
    count, span, p = len(tree.parent), state.clock[1], state.covariance
    error, scratch = np.zeros(len(p)), np.empty(len(p))
    present = state.missing_s[:, 1] <= BRIDGED_S
    root_gained = gained_at(state, 0, vector_at(tree.to_joint, 0)) if present[0] and span > 0 else ZERO
    _predict(state, tuning, root_gained)
    if span > 0:
        for i in range(count):
            if present[i]:
                measure_bias(state, i, error, scratch)
            if i and present[i] and present[tree.parent[i]]:
                measure_joint(tree, tuning, state, i, error, scratch)
        if present[0]:
            state.velocity[2] -= GRAVITY * span
            for k in range(3):
                state.velocity[k] += root_gained[k]
                measure(
                    p,
                    error,
                    scratch,
                    6 * count,
                    -1,
                    unit_vector(k),
                    -state.velocity[k],
                    tuning.root_speed**2 / span,
                )
    _apply(tree, state, error)
    for i in range(1, count):
        _check_heading(tree, state, i)
        parent, variance = 6 * tree.parent[i], 0.0
        for k in range(3):
            variance += p[6 * i + k, 6 * i + k] + p[parent + k, parent + k] - 2 * p[6 * i + k, parent + k]
        state.doubt[i] = math.sqrt(min(max(variance, 0.0), 2.5))
    for i in range(count):
        for k in range(4):
            state.block_start[i, k], state.stillness[i, k] = state.attitude[i, k], 0.0
        state.block_start[i, 4], state.block_start[i, 5], state.block_start[i, 6] = rate_of(state, i)
        state.gained[i, 0] = state.gained[i, 1] = state.gained[i, 2] = 0.0
        state.missing_s[i, 1] = state.missing_s[i, 0]
        state.guessed[i], state.rate_errors[i, 1] = 0.0, state.rate_errors[i, 0]
    state.clock[1] = state.clock[2] = 0.0


@compiled
def _add_line(p: Floats, target: int, source: int, factor: float, rows: bool) -> None:
    if rows:
        for j in range(len(p)):
            p[target, j] += factor * p[source, j]
    else:
        for j in range(len(p)):
            p[j, target] += factor * p[j, source]


@compiled
def _predict(state: State, tuning: Tuning, root_gained: Vector) -> None:
    p, count, span = state.covariance, len(state.attitude), state.clock[1]
    for rows in (True, False):
        for j in range(3):
            tipped = cross(unit_vector(j), root_gained)
            for k in range(3):
                _add_line(p, 6 * count + k, j, tipped[k], rows)
        for i in range(count):
            for j in range(3):
                turned = add_scaled(
                    rotate(quaternion_at(state.attitude, i), unit_vector(j)),
                    1.0,
                    rotate(quaternion_at(state.block_start, i), unit_vector(j)),
                )
                for k in range(3):
                    _add_line(p, 6 * i + k, 6 * i + 3 + j, -turned[k] * span / 2, rows)
    for i in range(count):
        wander = (
            tuning.attitude**2 + tuning.turning**2 * state.stillness[i, 3] / max(1.0, state.clock[2])
        ) * span
        # Coming back from far off takes many steps. Sure of itself too soon, the filter blames the bias.
        left_s = max(0.0, state.missing_s[i, 2] - span)
        state.missing_s[i, 2] = tuning.settling_s if state.missing_s[i, 1] > BRIDGED_S else left_s
        wander += (tuning.settling * left_s / tuning.settling_s) ** 2 * span
        for k in range(3):
            away = state.missing_s[i, 1] > BRIDGED_S and p[6 * i + k, 6 * i + k] < 1
            p[6 * i + k, 6 * i + k] += wander + 0.1 * away
            p[6 * i + 3 + k, 6 * i + 3 + k] += tuning.bias**2 * span
            if state.guessed[i, 3 + k] > 0:
                _add_turn_about(state, i, k, state.guessed[i, 3 + k])
    for k in range(3):
        p[6 * count + k, 6 * count + k] += 0.02**2 * span


@compiled
def _add_turn_about(state: State, i: int, axis: int, deviation_rad: float) -> None:
    """A clipped gyroscope leaves open how far the link turned about that axis."""
    direction = rotate(quaternion_at(state.attitude, i), unit_vector(axis))
    for j in range(3):
        for k in range(3):
            state.covariance[6 * i + j, 6 * i + k] += deviation_rad**2 * (
                direction[j] * direction[k] + _OFF_AXIS * (j == k)
            )


@compiled
def _turn(state: State, i: int, turn: Vector) -> None:
    q = multiply(from_rotation_vector(turn), quaternion_at(state.attitude, i))
    put_quaternion(state.attitude, i, normalised(q))


@compiled
def _apply(tree: Tree, state: State, error: Floats) -> None:
    count, votes = len(tree.parent), state.heading_votes
    for i in range(count):
        _turn(state, i, vector_from(error, 6 * i))
        for k in range(3):
            state.bias[i, k] += error[6 * i + 3 + k]
        if i:
            done = error[6 * i + 2] - error[6 * tree.parent[i] + 2]
            cos, sin = 0.95 * math.cos(done), 0.95 * math.sin(done)
            votes[i, 0], votes[i, 1] = (
                cos * votes[i, 0] + sin * votes[i, 1],
                cos * votes[i, 1] - sin * votes[i, 0],
            )
            votes[i, 2] *= 0.95
    for k in range(3):
        state.velocity[k] += error[6 * count + k]


@compiled
def _check_heading(tree: Tree, state: State, i: int) -> None:
    """A heading far off is beyond a linear filter, but the recent votes give it directly."""
    votes, p = state.heading_votes, state.covariance
    strength, off = math.hypot(votes[i, 0], votes[i, 1]), math.atan2(votes[i, 1], votes[i, 0])
    if abs(off) < 0.35 or strength < max(40.0, 0.75 * votes[i, 2]):
        return
    votes[i, 0], votes[i, 1] = strength, 0.0
    moved = np.zeros(len(tree.parent), dtype=np.bool_)
    for link in range(i, len(moved)):
        moved[link] = link == i or moved[tree.parent[link]]
        if moved[link]:
            _turn(state, link, (0.0, 0.0, off))
    # What was learnt with the wrong heading is not to be trusted.
    for one in np.flatnonzero(moved):
        for k in range(3):
            p[6 * one + 3 + k, 6 * one + 3 + k] += 0.003**2
            for other in np.flatnonzero(moved):
                p[6 * one + k, 6 * other + k] += 0.2**2
