"""The compiled core of the default method: an error-state Kalman filter and its backward pass.

The samples are integrated one by one, but the covariance moves once a block, which makes it fast. Each
block is wholly at rest or wholly moving. The error state is:

    0-2 attitude, in the world frame      7-9   accelerometer bias     13-15 lever from the floor contact
    3-5 velocity                          10-12 gyroscope bias         16    lag of the gyroscope, seconds
    6   height gained since the last rest

A resting foot still rolls, so the measurement is not zero velocity but ``v = R (w x lever)``. The backward
pass is the modified Bryson-Frazier smoother, which inverts nothing.
"""

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..compiled import compiled
from ..rotations import (
    ZERO,
    Quaternion,
    Vector,
    add_scaled,
    cross,
    dot,
    from_rotation_vector,
    inverse,
    multiply,
    normalised,
    put_quaternion,
    put_vector,
    quaternion_at,
    rotate,
    scaled,
    unit_vector,
    vector_at,
    vector_from,
    vector_in,
)
from .estimated import Estimated

STATES = 17
ATTITUDE, VELOCITY, HEIGHT, ACC_BIAS, GYR_BIAS, LEVER, LAG = 0, 3, 6, 7, 10, 13, 16
# Columns of a block's motion: the integrals of R, of the force, and of its change with lag; its length.
_TURN, _FORCE, _LAGGED, _SPAN = 0, 9, 12, 15
_LONGEST_FLIGHT_S = 1.5
_LONGEST_INFERRED_FLIGHT_S = 2.5
_SETTING_OFF_S = 0.12
_SETTING_OFF = 1.0  # m/s^2; a level acceleration this gentle hardly changes the size of what the sensor reads
_SLOWEST_GLIDE = 0.12  # m/s
_SLOWEST_FLIGHT = 0.2  # m/s
_FASTEST_FLIGHT = 3.5  # m/s; a faster swing has no quiet moment
_FASTEST_GLIDE = 2.2  # m/s


class Noise(NamedTuple):
    """Densities per root second, and standard deviations."""

    velocity: float = 0.008
    impact: float = 0.02
    """Of the acceleration's second difference: a heel strike is too quick for the sampling."""
    attitude: float = 0.001
    turning: float = 0.001
    rest: float = 0.005
    unrest: float = 0.08
    """Of the motion score."""
    floor: float = 0.004


class Blocks(NamedTuple):
    edges: Ints
    """Block k runs from sample ``edges[k]`` to ``edges[k + 1]``."""
    resting: Mask
    doubtful: Mask
    """A rest so short that it may be a smooth moment of a swing. The filter clears ``resting`` if so."""
    inferred: Mask
    """A rest that is not still, only the quietest moment of a long movement. It is doubted more."""
    anchor: Mask
    """The block ends at the stillest moment of a rest, where one stride ends and the next begins."""
    level: Mask
    """At an anchor: the stride began on the same level."""
    estimated: Ints
    """Block k has the estimated samples from ``estimated[k]`` to ``estimated[k + 1]``."""


class Forward(NamedTuple):
    attitude: Floats
    velocity: Floats
    motion: Floats
    covariance: Floats
    corrections: Floats
    gains: Floats
    surprises: Floats
    levers: Floats
    rise_variance: Floats
    lag_s: Floats
    """One value: the gyroscope's lag, as known at the end."""


@compiled
def run_filter(
    acc: Floats,
    gyr: Floats,
    score: Floats,
    estimated: Estimated,
    period: float,
    gravity: float,
    blocks: Blocks,
    start: Quaternion,
    prior: Floats,
    noise: Noise,
) -> Forward:
    count = len(blocks.resting)
    out = Forward(
        np.empty((len(acc), 4)),
        np.zeros((len(acc), 3)),
        np.zeros((count, 16)),
        np.empty((count, HEIGHT, STATES)),
        np.empty((count, HEIGHT)),
        np.zeros((count, 4, STATES)),
        np.zeros((count, 4)),
        np.zeros((count, 3, 3)),
        np.zeros(count),
        np.zeros(1),
    )
    attitude, velocity, motion = out.attitude, out.velocity, out.motion
    covariance, error = prior.copy(), np.zeros(STATES)
    process, wander = np.zeros((3, 3)), np.zeros((3, 3))
    q, v, height = start, ZERO, 0.0
    acc_bias, gyr_bias, lever, lag = ZERO, ZERO, ZERO, 0.0
    put_quaternion(attitude, 0, q)
    reach = max(1, round(0.005 / period))
    impact = noise.impact**2 * period * period * reach / 0.005
    fastest, fastest_before, knocks, last_rest, last_glide = 0.0, 0.0, 0.0, -1, -1

    for block in range(count):
        first, last = blocks.edges[block], blocks.edges[block + 1]
        span = (last - first) * period
        resting = blocks.resting[block]
        w = add_scaled(vector_at(gyr, first), -1.0, gyr_bias)
        a = add_scaled(vector_at(acc, first), -1.0, acc_bias)
        force = rotate(q, add_scaled(a, lag, cross(w, a)))
        process[:] = 0.0
        wander[:] = 0.0
        total_force, total_lagged, mean_v, mean_w = ZERO, ZERO, ZERO, ZERO
        turning = unrest = 0.0
        middle = q
        for row in range(first + 1, last + 1):
            earlier_w, earlier_force, earlier_up = w, force, v[2]
            w = add_scaled(vector_at(gyr, row), -1.0, gyr_bias)
            a = add_scaled(vector_at(acc, row), -1.0, acc_bias)
            turn = scaled(period / 2, add_scaled(earlier_w, 1.0, w))
            q = multiply(q, from_rotation_vector(add_scaled(turn, period**2 / 12, cross(earlier_w, w))))
            lagged = rotate(q, cross(w, a))
            force = add_scaled(rotate(q, a), lag, lagged)
            gained = scaled(period / 2, add_scaled(earlier_force, 1.0, force))
            v = v[0] + gained[0], v[1] + gained[1], v[2] + gained[2] - gravity * period
            height += (earlier_up + v[2]) * period / 2
            put_quaternion(attitude, row, q)
            put_vector(velocity, row, v)

            total_force = add_scaled(total_force, 1.0, gained)
            total_lagged = add_scaled(total_lagged, period, lagged)
            mean_v, mean_w = add_scaled(mean_v, period / span, v), add_scaled(mean_w, period / span, w)
            turning += dot(w, w) * period
            unrest += score[row] * period / span
            if 2 * row <= first + last + 1:
                middle = q
            if reach <= row < len(acc) - reach:
                around = add_scaled(vector_at(acc, row - reach), 1.0, vector_at(acc, row + reach))
                jolt = rotate(q, add_scaled(around, -2.0, vector_at(acc, row)))
                for i in range(3):
                    for j in range(3):
                        process[i, j] += impact / 2 * jolt[i] * jolt[j]

        for j in range(3):
            unit = unit_vector(j)
            turned, swept = rotate(middle, unit), rotate(middle, cross(mean_w, unit))
            for i in range(3):
                motion[block, _TURN + 3 * i + j] = turned[i] * span
                out.levers[block, i, j] = -swept[i]
            motion[block, _FORCE + j], motion[block, _LAGGED + j] = total_force[j], total_lagged[j]
        motion[block, _SPAN] = span
        even = (process[0, 0] + process[1, 1] + process[2, 2]) / 3
        knocks += 6 * even
        for i in range(3):
            process[i, i] += even + noise.velocity**2 * span
            wander[i, i] = noise.attitude**2 * span + noise.turning**2 * turning
        for index in range(blocks.estimated[block], blocks.estimated[block + 1]):
            then = quaternion_at(attitude, estimated.rows[index])
            for axis in range(3):
                along = rotate(then, unit_vector(axis))
                for i in range(3):
                    for j in range(3):
                        process[i, j] += estimated.variances[index, axis] * along[i] * along[j]
                        wander[i, j] += estimated.variances[index, 3 + axis] * along[i] * along[j]
        _predict(covariance, motion, block, process, wander)

        slip = add_scaled(mean_v, -1.0, rotate(middle, cross(mean_w, lever)))
        speed = math.sqrt(dot(slip, slip))
        if resting and blocks.doubtful[block] and last_rest >= 0:
            variance = 0.0
            for i in range(VELOCITY, HEIGHT):
                variance += covariance[i, i]
            motion_so_far = (first - last_rest) * period, fastest, fastest_before, knocks, math.sqrt(variance)
            if _is_no_rest(speed, span, blocks.inferred[block], last_glide == first, *motion_so_far):
                resting, last_glide = False, last
                blocks.resting[block] = False
        error[:] = 0.0
        if resting:
            if fastest > _SLOWEST_FLIGHT:
                fastest_before = fastest
            fastest, knocks, last_rest = 0.0, 0.0, last
            variance = (noise.rest**2 + (noise.unrest * unrest) ** 2) * 0.02 / span
            for i in range(3):
                row_h = vector_in(out.levers, block, i)
                out.surprises[block, i] = _measure(
                    covariance, error, VELOCITY + i, row_h, -slip[i], variance, out.gains, block, i
                )
            if blocks.anchor[block]:
                out.rise_variance[block] = covariance[HEIGHT, HEIGHT]
                if blocks.level[block]:
                    out.surprises[block, 3] = _measure(
                        covariance, error, HEIGHT, ZERO, -height, noise.floor**2, out.gains, block, 3
                    )
                height = error[HEIGHT] = 0.0
                for i in range(STATES):
                    covariance[HEIGHT, i] = covariance[i, HEIGHT] = 0.0
            q = normalised(multiply(from_rotation_vector(vector_from(error, ATTITUDE)), q))
            v = add_scaled(v, 1.0, vector_from(error, VELOCITY))
            acc_bias = add_scaled(acc_bias, 1.0, vector_from(error, ACC_BIAS))
            gyr_bias = add_scaled(gyr_bias, 1.0, vector_from(error, GYR_BIAS))
            lever = add_scaled(lever, 1.0, vector_from(error, LEVER))
            height, lag = height + error[HEIGHT], lag + error[LAG]
        else:
            fastest = max(fastest, speed)
        for i in range(HEIGHT):
            out.corrections[block, i] = error[i]
            for j in range(STATES):
                out.covariance[block, i, j] = covariance[i, j]
    out.lag_s[0] = lag
    return out


@compiled
def _is_no_rest(
    speed: float,
    span_s: float,
    inferred: bool,
    just_refused: bool,
    since_rest_s: float,
    fastest: float,
    fastest_before: float,
    knocks: float,
    speed_sd: float,
) -> bool:
    """Whether a quiet block is a smooth moment of a swing, judging by the filter's speed."""
    if since_rest_s > (_LONGEST_INFERRED_FLIGHT_S if inferred else _LONGEST_FLIGHT_S):
        return False  # by now it is the speed that is in doubt
    if since_rest_s <= _SETTING_OFF_S:
        gaining = (just_refused or since_rest_s == 0) and speed > _SETTING_OFF * (since_rest_s + span_s)
        # After a brisk swing, such a gain is more likely an error of tilt, which only the rest can mend.
        return gaining and speed > 3 * speed_sd and fastest_before < _FASTEST_GLIDE
    if inferred and fastest < _FASTEST_FLIGHT and speed > max(_SLOWEST_FLIGHT, 3 * speed_sd, 0.1 * fastest):
        return True
    # A foot that has not slowed is gliding. But a brisk swing never glides, and a knock spoils the speed.
    slow = max(_SLOWEST_GLIDE, 3 * math.sqrt(knocks), 2 * speed_sd, (0.2 if just_refused else 0.4) * fastest)
    return speed > slow and max(speed, fastest) < _FASTEST_GLIDE


@compiled
def smooth(forward: Forward, blocks: Blocks, prior: Floats) -> Floats:
    """Correct the forward pass's attitude and velocity, in place, by all that came later.

    Returns each block's adjoint of attitude and velocity. Times a noise's variance, it estimates that noise.
    """
    adjoint, adjoints = np.zeros(STATES), np.zeros((len(blocks.resting), HEIGHT))
    later, earlier = np.zeros(HEIGHT), np.zeros(HEIGHT)
    for block in range(len(blocks.resting) - 1, -2, -1):
        for i in range(HEIGHT):
            total = 0.0
            for j in range(STATES):
                total += (forward.covariance[block, i, j] if block >= 0 else prior[i, j]) * adjoint[j]
            earlier[i] = total
        if block + 1 < len(blocks.resting):
            first, last = blocks.edges[block + 1], blocks.edges[block + 2]
            _correct(forward.attitude, forward.velocity, first, last, first + (block >= 0), earlier, later)
        if block < 0:
            break
        for i in range(HEIGHT):
            later[i] = earlier[i] + forward.corrections[block, i]
        if blocks.resting[block]:
            if blocks.anchor[block]:
                adjoint[HEIGHT] = 0.0
            for index in range(3, -1, -1):
                weight = forward.surprises[block, index]
                for j in range(STATES):
                    weight -= forward.gains[block, index, j] * adjoint[j]
                adjoint[VELOCITY + index] += weight  # the fourth is HEIGHT
                if index < 3:
                    for j in range(3):
                        adjoint[LEVER + j] += weight * forward.levers[block, index, j]
        for i in range(HEIGHT):
            adjoints[block, i] = adjoint[i]
        _carry_back(adjoint, forward.motion, block)
    return adjoints


@compiled
def mend_samples(
    acc: Floats,
    gyr: Floats,
    period: float,
    estimated: Estimated,
    blocks: Blocks,
    attitude: Floats,
    adjoints: Floats,
) -> None:
    """Put the errors that smoothing found back into the estimated samples, for the next pass."""
    for block in range(len(blocks.resting)):
        for index in range(blocks.estimated[block], blocks.estimated[block + 1]):
            row = estimated.rows[index]
            to_sensor = inverse(quaternion_at(attitude, row))
            of_angle = rotate(to_sensor, vector_from(adjoints[block], ATTITUDE))
            of_velocity = rotate(to_sensor, vector_from(adjoints[block], VELOCITY))
            for axis in range(3):
                acc[row, axis] += estimated.variances[index, axis] * of_velocity[axis] / period
                gyr[row, axis] += estimated.variances[index, 3 + axis] * of_angle[axis] / period


@compiled
def _predict(p: Floats, motion: Floats, block: int, process: Floats, wander: Floats) -> None:
    """``P = F P F' + Q``. Only the first seven rows of F differ from the identity."""
    _transition(p, motion, block, STATES)
    for i in range(ACC_BIAS):
        for j in range(i):
            p[i, j], p[j, i] = p[j, i], p[i, j]
        for j in range(ACC_BIAS, STATES):
            p[j, i] = p[i, j]
    _transition(p, motion, block, ACC_BIAS)
    half = motion[block, _SPAN] / 2
    for i in range(3):
        for j in range(3):
            p[ATTITUDE + i, ATTITUDE + j] += wander[i, j]
            p[VELOCITY + i, VELOCITY + j] += process[i, j]
        p[HEIGHT, VELOCITY + i] += half * process[2, i]
    p[HEIGHT, HEIGHT] += half * half * process[2, 2]
    for i in range(ACC_BIAS):
        for j in range(i):
            p[j, i] = p[i, j]


@compiled
def _transition(p: Floats, motion: Floats, block: int, columns: int) -> None:
    """Multiply the first columns of P by F."""
    half = motion[block, _SPAN] / 2
    force = motion[block, _FORCE], motion[block, _FORCE + 1], motion[block, _FORCE + 2]
    for column in range(columns):
        tipped = cross((p[0, column], p[1, column], p[2, column]), force)
        acc_bias = p[ACC_BIAS, column], p[ACC_BIAS + 1, column], p[ACC_BIAS + 2, column]
        gyr_bias = p[GYR_BIAS, column], p[GYR_BIAS + 1, column], p[GYR_BIAS + 2, column]
        earlier_up = p[VELOCITY + 2, column]
        for i in range(3):
            turn = motion[block, 3 * i], motion[block, 3 * i + 1], motion[block, 3 * i + 2]
            p[VELOCITY + i, column] += (
                tipped[i] - dot(turn, acc_bias) + motion[block, _LAGGED + i] * p[LAG, column]
            )
            p[ATTITUDE + i, column] -= dot(turn, gyr_bias)
        p[HEIGHT, column] += half * (earlier_up + p[VELOCITY + 2, column])


@compiled
def _carry_back(adjoint: Floats, motion: Floats, block: int) -> None:
    """Multiply by the transpose of F."""
    climb = motion[block, _SPAN] / 2 * adjoint[HEIGHT]
    adjoint[VELOCITY + 2] += climb
    force = motion[block, _FORCE], motion[block, _FORCE + 1], motion[block, _FORCE + 2]
    tipped = cross(force, vector_from(adjoint, VELOCITY))
    for i in range(3):
        adjoint[LAG] += motion[block, _LAGGED + i] * adjoint[VELOCITY + i]
        for j in range(3):
            adjoint[ACC_BIAS + j] -= motion[block, _TURN + 3 * i + j] * adjoint[VELOCITY + i]
            adjoint[GYR_BIAS + j] -= motion[block, _TURN + 3 * i + j] * adjoint[ATTITUDE + i]
        adjoint[ATTITUDE + i] += tipped[i]
    adjoint[VELOCITY + 2] += climb


@compiled
def _measure(
    p: Floats,
    error: Floats,
    state: int,
    lever_row: Vector,
    residual: float,
    variance: float,
    gains: Floats,
    block: int,
    index: int,
) -> float:
    """One scalar update of a state plus a multiple of the lever. Returns the innovation over its variance."""
    for j in range(STATES):
        gains[block, index, j] = p[state, j] + dot(lever_row, (p[LEVER, j], p[LEVER + 1, j], p[LEVER + 2, j]))
    total = variance + gains[block, index, state]
    for j in range(3):
        total += lever_row[j] * gains[block, index, LEVER + j]
    surprise = (residual - error[state] - dot(lever_row, vector_from(error, LEVER))) / total
    share = 1 / total
    for i in range(STATES):
        own = gains[block, index, i]
        error[i] += own * surprise
        for j in range(STATES):
            p[i, j] -= own * gains[block, index, j] * share
    for i in range(STATES):
        gains[block, index, i] *= share
    return surprise


@compiled
def _correct(
    attitude: Floats, velocity: Floats, first: int, last: int, start: int, earlier: Floats, later: Floats
) -> None:
    for row in range(start, last + 1):
        share = (row - first) / (last - first)
        tilt = add_scaled(
            scaled(1 - share, vector_from(earlier, ATTITUDE)), share, vector_from(later, ATTITUDE)
        )
        q = multiply(from_rotation_vector(tilt), quaternion_at(attitude, row))
        put_quaternion(attitude, row, q)
        for i in range(3):
            velocity[row, i] += (1 - share) * earlier[VELOCITY + i] + share * later[VELOCITY + i]
