"""What a block of samples tells the tree filter.

- The two sensors at a joint saw it gain the same velocity.
- A hinge's axis is one line, a saddle's two axes keep their angle, and a fixed sensor keeps its attitude.
- A sensor that lies still reads its bias.
"""

import math

from ..arrays import Floats
from ..compiled import compiled
from ..rotations import (
    Vector,
    add_scaled,
    cross,
    dot,
    inverse,
    multiply,
    quaternion_at,
    rotate,
    scaled,
    unit_vector,
    vector_at,
    vector_in,
)
from ..units import GRAVITY
from .tree_state import FIXED, FREE, HINGE, State, Tree, Tuning

_UP = (0.0, 0.0, 1.0)


@compiled
def rate_of(state: State, i: int) -> Vector:
    return add_scaled(vector_in(state.rates, i, 0), -1.0, vector_at(state.bias, i))


@compiled
def gained_at(state: State, i: int, lever: Vector) -> Vector:
    """The velocity that a point of the link gained in the block, plus gravity's share."""
    start = state.block_start
    before = rotate(quaternion_at(start, i), cross((start[i, 4], start[i, 5], start[i, 6]), lever))
    after = rotate(quaternion_at(state.attitude, i), cross(rate_of(state, i), lever))
    return add_scaled(vector_at(state.gained, i), 1.0, add_scaled(after, -1.0, before))


@compiled
def measure(
    p: Floats,
    error: Floats,
    spread: Floats,
    plus: int,
    minus: int,
    h: Vector,
    residual: float,
    variance: float,
) -> None:
    """One scalar update of ``h . (x[plus] - x[minus])``, each three states; a ``minus`` of -1 is none."""
    size, other = len(p), max(minus, 0)
    g = scaled(1.0 * (minus >= 0), h)
    for j in range(size):
        spread[j] = h[0] * p[plus, j] + h[1] * p[plus + 1, j] + h[2] * p[plus + 2, j]
        spread[j] -= g[0] * p[other, j] + g[1] * p[other + 1, j] + g[2] * p[other + 2, j]
    for k in range(3):
        variance += h[k] * spread[plus + k] - g[k] * spread[other + k]
        residual -= h[k] * error[plus + k] - g[k] * error[other + k]
    root = 1 / math.sqrt(variance)
    for j in range(size):
        spread[j] *= root
    for i in range(size):
        own = spread[i]
        error[i] += own * root * residual
        for j in range(size):
            p[i, j] -= own * spread[j]


@compiled
def measure_bias(state: State, i: int, error: Floats, scratch: Floats) -> None:
    sums, samples = state.stillness, state.clock[2]
    mean = scaled(1 / samples, vector_at(sums, i))
    off = add_scaled(mean, -1.0, vector_at(state.bias, i))
    p, at = state.covariance, 6 * i + 3
    known = p[at, at] + p[at + 1, at + 1] + p[at + 2, at + 2]
    scatter = max(0.0, sums[i, 3] / samples - dot(mean, mean))
    still = scatter < 0.012**2 and dot(off, off) < 9 * known + 0.004**2
    sums[i, 4] = sums[i, 4] + state.clock[1] if still else 0.0
    # Once the bias is known well, a slow real turn would only spoil it.
    if sums[i, 4] > 0.35 and known > 3 * 1.5e-4**2:
        for k in range(3):
            measure(p, error, scratch, at, -1, unit_vector(k), off[k], 4e-4**2 + 2 * scatter / samples)


@compiled
def measure_joint(tree: Tree, tuning: Tuning, state: State, i: int, error: Floats, scratch: Floats) -> None:
    parent, span, p = tree.parent[i], state.clock[1], state.covariance
    own_q, parent_q = quaternion_at(state.attitude, i), quaternion_at(state.attitude, parent)
    loose = (tuning.play_factor * tree.play[i]) ** 2
    if tree.constraint[i] == FIXED:
        w, x, y, z = multiply(multiply(parent_q, quaternion_at(tree.reference, i)), inverse(own_q))
        off = scaled(math.copysign(2.0, w), (x, y, z))
        state.misfit[i] += 0.05 * (math.sqrt(dot(off, off) / loose) - state.misfit[i])
        for k in range(3):
            measure(p, error, scratch, 6 * i, 6 * parent, unit_vector(k), off[k], loose)
        return
    own = scaled(1 / span, gained_at(state, i, vector_at(tree.to_joint, i)))
    parents = scaled(1 / span, gained_at(state, parent, vector_at(tree.parent_to_joint, i)))
    shaking, off = add_scaled(own, -GRAVITY, _UP), add_scaled(own, -1.0, parents)
    variance = (
        tuning.least_noise**2
        + (tuning.noise_factor * tree.noise[i]) ** 2
        + tuning.shaking**2 * dot(shaking, shaking)
        + _clipping_variance(state.guessed, state.rate_errors, span, i, vector_at(tree.to_joint, i))
        + _clipping_variance(
            state.guessed, state.rate_errors, span, parent, vector_at(tree.parent_to_joint, i)
        )
    )
    state.misfit[i] += 0.05 * (math.sqrt(dot(off, off) / variance) - state.misfit[i])
    _align(state, error, scratch, i, parent, own, parents, variance)
    if tree.constraint[i] == FREE:
        return
    own, parents = rotate(own_q, vector_at(tree.axis, i)), rotate(parent_q, vector_at(tree.parent_axis, i))
    if tree.constraint[i] == HINGE:
        _align(state, error, scratch, i, parent, own, parents, loose)
    elif state.doubt[i] < 0.15:  # from further off, it could pull to the mirror image
        measure(
            p,
            error,
            scratch,
            6 * i,
            6 * parent,
            cross(own, parents),
            tree.axes_cosine[i] - dot(own, parents),
            loose,
        )


@compiled
def _clipping_variance(guessed: Floats, rate_errors: Floats, span: float, i: int, lever: Vector) -> float:
    """What guessed readings add to the variance of the block's mean acceleration at a joint."""
    gained, turned = vector_at(guessed, i), (guessed[i, 3], guessed[i, 4], guessed[i, 5])
    swept = (rate_errors[i, 0] + rate_errors[i, 1]) * dot(lever, lever)
    # The turn built up during the block, so on average gravity was tipped by half of it.
    return float((dot(gained, gained) + swept) / span**2 + (GRAVITY / 2) ** 2 * dot(turned, turned))


@compiled
def _align(
    state: State,
    error: Floats,
    scratch: Floats,
    i: int,
    parent: int,
    own: Vector,
    parents: Vector,
    variance: float,
) -> None:
    """Both sensors see one vector."""
    votes = state.heading_votes
    votes[i, 0] += (own[0] * parents[0] + own[1] * parents[1]) / variance
    votes[i, 1] += (own[0] * parents[1] - own[1] * parents[0]) / variance
    votes[i, 2] += (own[0] ** 2 + own[1] ** 2 + parents[0] ** 2 + parents[1] ** 2) / 2 / variance
    mean, off = add_scaled(scaled(0.5, own), 0.5, parents), add_scaled(parents, -1.0, own)
    across = cross(mean, unit_vector(0 if abs(mean[0]) < abs(mean[1]) else 1))
    for direction in (across, cross(mean, across)):
        size = math.sqrt(dot(direction, direction))
        if size > 1e-9:
            unit = scaled(1 / size, direction)
            measure(
                state.covariance,
                error,
                scratch,
                6 * i,
                6 * parent,
                cross(mean, unit),
                dot(unit, off),
                variance,
            )
