"""Running the tree filter: from a cold start, and to and fro as a smoother."""

from typing import NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from ..arrays import Floats, Ints
from ..rotations import levelling
from . import tree_filter, tree_state
from .model import LinkModel
from .samples import Samples

TUNING = tree_state.Tuning()


class Attitudes(NamedTuple):
    quaternions: Floats
    """Sample, link, (w, x, y, z)."""
    doubt_rad: Floats
    misfit: Floats


def as_rotation(quaternions: Floats | tuple[float, ...]) -> Rotation:
    return Rotation.from_quat(quaternions, scalar_first=True)


def cold_start(model: LinkModel, first_acc: Floats) -> tree_state.State:
    """Tilt from gravity. Each heading is guessed from the starting pose, and corrected once things move."""
    tree, attitudes = model._tree(), list[Rotation]()
    for parent, reference, acc in zip(tree.parent, tree.reference, first_acc, strict=True):
        guess = attitudes[parent] * as_rotation(reference) if parent >= 0 else Rotation.identity()
        known = np.isfinite(acc).all() and acc.any()
        attitudes.append(as_rotation(levelling(guess.apply(acc))) * guess if known else guess)
    quaternions = np.array([attitude.as_quat(scalar_first=True) for attitude in attitudes])
    state = tree_state.new_state(quaternions, np.full(len(quaternions), 0.15 if model.side else 1.0), TUNING)
    state.misfit[:] = 5  # the guess may be far off, so every joint is doubtful for the first second
    return state


def smooth(model: LinkModel, samples: Samples, *, rough: bool = False) -> tuple[Attitudes, Floats]:
    """The attitudes, and the gyroscopes' biases.

    A first pass only settles the filter. The mean of a backward and a forward pass then rests on the
    samples on both sides of each moment. A ``rough`` model's misfit is its own, and says nothing of a pass.
    """
    tree, state = model._tree(), cold_start(model, samples.acc[0])
    reverse = Samples(
        -samples.time[::-1], samples.acc[::-1].copy(), -samples.gyr[::-1], samples.errors[::-1].copy()
    )
    passes = []
    for own in (samples, reverse, samples):
        passes.append(Attitudes(*tree_filter.run(*own, tree, TUNING, state)))
        bias, state = state.bias, _turned_round(state)
    backward, forward = Attitudes(*(array[::-1] for array in passes[1])), passes[2]
    if rough:
        forward, backward = (own._replace(misfit=np.ones_like(own.misfit)) for own in (forward, backward))
    return _merged(forward, backward, tree.parent), bias


def _merged(forward: Attitudes, backward: Attitudes, parents: Ints) -> Attitudes:
    """The surer pass counts for more, as after a dropout.

    Across a pause the passes' common headings part, so headings are averaged from each link's parent.
    """
    variances = [(own.doubt_rad**2 + 0.02**2) * np.maximum(own.misfit, 1) ** 4 for own in (forward, backward)]
    for variance in variances:
        # The root has no joint, but all its children's suffer with it. A link shares the doubt before it.
        variance[:, 0] = variance[:, parents == 0].min(axis=1)
        for link, parent in enumerate(parents[1:], 1):
            variance[:, link] = np.maximum(variance[:, link], variance[:, parent])
    shares = variances[0] / (variances[0] + variances[1])
    mean, doubt = np.empty_like(forward.quaternions), np.minimum(forward.doubt_rad, backward.doubt_rad)
    apart, ahead = np.empty_like(shares), np.empty_like(shares)
    for link, parent in enumerate(parents):
        one, other, share = forward.quaternions[:, link], backward.quaternions[:, link], shares[:, link]
        along, across = ((other * own).sum(axis=1) for own in (one, _yawed(one, np.pi)))
        apart[:, link] = 2 * np.arctan2(across, along)
        if link:
            off = (apart[:, link] - apart[:, parent] + np.pi) % (2 * np.pi) - np.pi
            ahead[:, link] = ahead[:, parent] + share * off
            # Where the passes differ and neither is the surer, the mean is a guess.
            tilt = 2 * np.arccos(np.hypot(along, across).clip(max=1))
            doubt[:, link] = np.maximum(
                doubt[:, link], 2 * np.minimum(share, 1 - share) * np.hypot(off, tilt)
            )
        else:
            ahead[:, link] = np.unwrap(apart[:, link]) / 2
        both = one * (1 - share[:, None]) + _yawed(other, -apart[:, link]) * share[:, None]
        mean[:, link] = _yawed(both / np.linalg.norm(both, axis=1, keepdims=True), ahead[:, link])
    return Attitudes(mean, doubt, np.minimum(forward.misfit, backward.misfit))


def _yawed(quaternions: Floats, angle: Floats | float) -> Floats:
    """Turned about the vertical."""
    half = np.reshape(angle, (-1, 1)) / 2
    return quaternions * np.cos(half) + quaternions[:, ::-1] * [-1, -1, 1, 1] * np.sin(half)


def _turned_round(state: tree_state.State) -> tree_state.State:
    """Where time runs the other way, rates and velocities change sign."""
    count = len(state.attitude)
    signs = np.r_[np.tile([1, 1, 1, -1, -1, -1], count), -1, -1, -1]
    fresh = tree_state.new_state(state.attitude, state.doubt, TUNING)
    return fresh._replace(
        bias=-state.bias, velocity=-state.velocity, covariance=state.covariance * np.outer(signs, signs)
    )
