"""The compiled core: one error-state Kalman filter over the whole tree of links.

Every sample turns each sensor's quaternion. Ten times a second ``tree_update`` compares what the block's
samples say, integrated so that no gyroscope has to be differentiated. No magnetometer is used, so steel
cannot disturb it.
"""

import math

import numpy as np

from ..arrays import Floats
from ..compiled import compiled
from ..rotations import (
    ZERO,
    add_scaled,
    cross,
    dot,
    from_rotation_vector,
    inverse,
    multiply,
    put_quaternion,
    put_vector,
    quaternion_at,
    rotate,
    scaled,
    vector_at,
    vector_in,
)
from .tree_state import BRIDGED_S, State, Tree, Tuning
from .tree_update import update

BLOCK_S = 0.1
_PAUSE_S = 0.25


@compiled
def run(
    time: Floats, acc: Floats, gyr: Floats, errors: np.ndarray, tree: Tree, tuning: Tuning, state: State
) -> tuple[Floats, Floats, Floats]:
    """Each link's attitude, doubt and misfit at each sample, from that sample and earlier ones alone."""
    count = len(tree.parent)
    attitudes = np.empty((len(time), count, 4))
    doubts, misfits = np.empty((len(time), count)), np.empty((len(time), count))
    attitude, bias, rates, last_acc, gained = state.attitude, state.bias, state.rates, state.acc, state.gained
    stillness, missing_s, clock = state.stillness, state.missing_s, state.clock
    guessed, rate_errors, parents = state.guessed, state.rate_errors, tree.parent
    turns = np.zeros((count, 3))
    for row in range(len(time)):
        step = time[row] - clock[0]
        paused = not step <= _PAUSE_S  # also the first sample
        for i in range(count):
            a = vector_in(acc, row, i)
            w = vector_in(gyr, row, i)
            if 0 < dot(a, a) < math.inf and dot(w, w) < math.inf:
                missing_s[i, 0] = 0.0
            else:
                a, w = vector_at(last_acc, i), vector_in(rates, i, 0)
                missing_s[i, 0] += 1.0 if paused else step
            missing_s[i, 1] = max(missing_s[i, 1], missing_s[i, 0], step if paused and step > 0 else 0.0)
            earlier = w if paused else vector_in(rates, i, 0)
            if not paused:
                q = quaternion_at(attitude, i)
                if missing_s[i, 0] > BRIDGED_S:  # the best guess is that it moves with its parent
                    turn = rotate(inverse(q), vector_at(turns, tree.parent[i])) if i else ZERO
                else:
                    # The integral of the parabola through the last three rates, and the coning term.
                    mean = add_scaled(scaled(5 / 12, w), 8 / 12, earlier)
                    mean = add_scaled(mean, -1 / 12, vector_in(rates, i, 1))
                    turn = scaled(step, add_scaled(mean, -1.0, vector_at(bias, i)))
                    turn = add_scaled(turn, step * step / 12, cross(earlier, w))
                turned = multiply(q, from_rotation_vector(turn))
                force = add_scaled(rotate(q, vector_at(last_acc, i)), 1.0, rotate(turned, a))
                put_quaternion(attitude, i, turned)
                put_vector(turns, i, rotate(q, turn))
                for k in range(3):
                    gained[i, k] += force[k] * step / 2
                    stillness[i, k] += w[k]
                stillness[i, 3] += dot(w, w)
                rate_errors[i, 0] = 0.0
                for k in range(6 if len(errors) else 0):
                    guessed[i, k] += errors[row, i, k] * step
                    rate_errors[i, 0] += errors[row, i, k] ** 2 * (k >= 3)
            for k in range(3):
                rates[i, 1, k], rates[i, 0, k], last_acc[i, k] = earlier[k], w[k], a[k]
        clock[0] = time[row]
        if not paused:
            clock[1] += step
            clock[2] += 1
        if paused or clock[1] > BLOCK_S - step / 2:
            update(tree, tuning, state)
        for i in range(count):
            doubts[row, i], misfits[row, i] = state.doubt[i], state.misfit[i]
            if i and max(missing_s[i, 1], missing_s[tree.parent[i], 1]) > BRIDGED_S:
                doubts[row, i] = max(doubts[row, i], 0.5)  # without waiting for the block's end
            guessed_rad2 = 0.0  # what clipped rates have added in the block so far
            for k in range(3, 6 if i else 0):
                guessed_rad2 += guessed[i, k] ** 2 + guessed[parents[i], k] ** 2
            if guessed_rad2 > 0:
                doubts[row, i] = math.sqrt(doubts[row, i] ** 2 + guessed_rad2)
            for k in range(4):
                attitudes[row, i, k] = attitude[i, k]
    return attitudes, doubts, misfits
