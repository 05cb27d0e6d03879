"""The default method: a Kalman smoother over the whole walk, which also learns the sensor's errors."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask, norms
from ..compiled import compiled
from ..imu.sensors import Stretch
from ..progress import Progress
from ..rotations import Quaternion, as_quaternion
from ..units import GRAVITY
from . import kalman
from .estimated import Estimated
from .kinds import on_stairs
from .repair import Repaired
from .rests import Rests, hovering, stances, stillest
from .track import Track, attitude_at_start, integrate

_NOISE = kalman.Noise()
_BLOCK_S = 0.04
_PIECE_S = 120.0  # bounds the memory, and lets the sensor's errors drift
_LEVEL_M = 0.06
_SHORTEST_LEVELLED_M = 0.2
_SAME_PLACE_M = 0.08
_LAG_SD_S = 0.002  # what is left of the gyroscope's lag after any large one was taken out
_SURE_RISE_SDS = 4.0  # standard deviations; errors after a loss or a shock have long tails


class Piece(NamedTuple):
    """What one run of the filter needs."""

    samples: Stretch
    rests: Rests
    estimated: Estimated
    start: Quaternion
    prior: Floats

    def blocks(self) -> kalman.Blocks:
        still = self.rests.still
        is_anchor = np.zeros(len(still), dtype=bool)
        is_anchor[stillest(stances(still, self.samples.period_s), self.rests.score, still)] = True
        edges = _edges(still, is_anchor, self.samples.samples_in(_BLOCK_S))
        ends = edges[1:]
        return kalman.Blocks(
            edges,
            resting=still[ends],
            doubtful=~self.rests.sure[ends],
            inferred=self.rests.inferred[ends],
            anchor=is_anchor[ends],
            level=np.zeros(len(ends), dtype=bool),
            estimated=np.searchsorted(self.estimated.rows, edges, side="right"),
        )

    def filtered(self, blocks: kalman.Blocks) -> kalman.Forward:
        samples = self.samples
        signals = samples.acc, samples.gyr, self.rests.score, self.estimated
        return kalman.run_filter(*signals, samples.period_s, GRAVITY, blocks, self.start, self.prior, _NOISE)


def track(repaired: Repaired, rests: Rests, gravity: float, level_floor: bool, progress: Progress) -> Track:
    """The sensor's motion through one stretch. Rests that prove to be in mid-air are cleared in ``rests``."""
    stretch, count = repaired.stretch, len(rests.still)
    spans = stances(rests.still, stretch.period_s)
    anchors = stillest(spans, rests.score, rests.still)
    attitude, velocity = np.empty((count, 4)), np.empty((count, 3))
    start = attitude_at_start(stretch, anchors[0])
    for first, last in pairwise(_cuts(stretch, spans, anchors)):
        rows = slice(first, last + 1)
        up = stretch.acc[anchors[(anchors >= first) & (anchors <= last)]].mean(axis=0)
        prior = prior_covariance(up, gravity, repaired.bias_known, _LAG_SD_S)
        piece = Piece(stretch[rows], rests.within(rows), repaired.estimated.within(first, last), start, prior)
        attitude[rows], velocity[rows] = _smooth_piece(piece, level_floor)
        start = as_quaternion(attitude[last])
        progress(last / count)
    spans = stances(rests.still, stretch.period_s)
    anchors = stillest(spans, rests.score, rests.still)
    return Track(attitude, velocity, integrate(velocity, stretch.period_s), spans, anchors)


def _cuts(stretch: Stretch, spans: Ints, anchors: Ints) -> list[int]:
    """Pieces of about equal length, which meet where the foot rests longest."""
    count = len(stretch.time)
    pieces = max(1, round(count * stretch.period_s / _PIECE_S))
    cuts = {0, count - 1}
    for ideal in np.linspace(0, count, pieces + 1)[1:-1]:
        near = np.flatnonzero(np.abs(anchors - ideal) < 0.2 * count / pieces)
        if len(near):
            cuts.add(int(anchors[near[np.argmax(spans[near, 1] - spans[near, 0])]]))
    return sorted(cuts)


def prior_covariance(up: Floats, gravity: float, bias_known: bool, lag_sd_s: float) -> Floats:
    """What is known before the first sample, from standard deviations in SI units."""
    spread = np.zeros(kalman.STATES)
    spread[kalman.ATTITUDE : kalman.ATTITUDE + 2] = 0.05
    spread[kalman.VELOCITY : kalman.HEIGHT] = 3.0
    spread[kalman.ACC_BIAS : kalman.GYR_BIAS] = np.hypot(0.07, gravity - GRAVITY)
    spread[kalman.LEVER : kalman.LAG] = 0.05
    spread[kalman.LAG] = lag_sd_s
    prior = np.diag(spread**2)
    # Rests say nothing about bias around the vertical; left free, it would soak up other errors as a turn.
    across = np.eye(3) - np.outer(up, up) / (up @ up)
    gyr_bias = slice(kalman.GYR_BIAS, kalman.LEVER)
    prior[gyr_bias, gyr_bias] = across * (0.003 if bias_known else 0.01) ** 2
    return prior


def _smooth_piece(piece: Piece, level_floor: bool) -> tuple[Floats, Floats]:
    """Smooth to see which rests are real and which strides kept their level, and again knowing it."""
    samples, still = piece.samples, piece.rests.still
    for attempt in range(2):
        blocks = piece.blocks()
        forward = piece.filtered(blocks)
        adjoints = kalman.smooth(forward, blocks, piece.prior)
        still[1:] &= np.repeat(blocks.resting, np.diff(blocks.edges))
        position = integrate(forward.velocity, samples.period_s)
        in_air = hovering(piece.rests, position[:, 2], samples.period_s)
        if attempt or not len(in_air):
            break
        for start, end in in_air:
            still[start:end] = False
    blocks.doubtful[:] = False
    kalman.mend_samples(
        samples.acc, samples.gyr, samples.period_s, piece.estimated, blocks, forward.attitude, adjoints
    )
    if level_floor:
        marked, rise_variance = _flat_rests(blocks, position, piece.rests.score, forward.rise_variance)
        steps = np.diff(position[np.r_[0, blocks.edges[marked + 1]]], axis=0)
        level = _kept_level(steps, np.sqrt(rise_variance))
        blocks.anchor[:] = False
        blocks.anchor[marked] = True
        level[:1] &= still[0]
        blocks.level[marked] = level
    if blocks.level.any() or len(piece.estimated.rows):
        forward = piece.filtered(blocks)
        kalman.smooth(forward, blocks, piece.prior)
    return forward.attitude, forward.velocity


def _flat_rests(
    blocks: kalman.Blocks, position: Floats, score: Floats, rise_variance: Floats
) -> tuple[Ints, Floats]:
    """The blocks at which heights are compared, and the variance of the rise to each.

    Of several rests in one place, it is the stillest: between pivots the heel may be raised.
    """
    marked = np.flatnonzero(blocks.anchor & blocks.resting)
    rows = blocks.edges[marked + 1]
    place = np.r_[0, np.cumsum(norms(np.diff(position[rows], axis=0)) > _SAME_PLACE_M)][: len(rows)]
    order = np.lexsort((score[rows], place))
    flat = order[np.diff(place[order], prepend=-1) > 0]
    return marked[flat], np.diff(np.cumsum(rise_variance[marked])[flat], prepend=0)


def _kept_level(steps: Floats, rise_sd: Floats) -> Mask:
    """Stairs climb by more than can be error. So does a ramp or kerb, if this sensor's heights are steady."""
    rise, length = steps[:, 2], norms(steps[:, :2])
    walked = length > _SHORTEST_LEVELLED_M
    steady = np.count_nonzero(walked) < 6 or np.median(np.abs(np.diff(rise[walked]))) < _LEVEL_M / 2
    sloped = steady & (np.abs(rise) > np.maximum(_LEVEL_M, _SURE_RISE_SDS * rise_sd))
    # A flight is judged as a whole, so that one uncertain stride in it keeps its rise.
    direction = np.sign(rise) * on_stairs(rise, length)
    flight = np.cumsum(np.diff(direction, prepend=2) != 0) - 1
    sure = np.abs(np.bincount(flight, rise)) > _SURE_RISE_SDS * np.sqrt(np.bincount(flight, rise_sd**2))
    stairs = (direction != 0) & sure[flight]
    # A short step may end on tiptoe, so it is levelled only where its rise is too uncertain to mean anything.
    return (walked | (rise_sd > _LEVEL_M / 2)) & ~sloped & ~stairs


@compiled
def _edges(still: Mask, is_anchor: Mask, longest: int) -> Ints:
    edges = np.zeros(len(still), dtype=np.int64)
    count = 1
    for row in range(1, len(still)):
        last = row == len(still) - 1
        if last or is_anchor[row] or still[row] != still[row + 1] or row - edges[count - 1] >= longest:
            edges[count] = row
            count += 1
    return edges[:count].copy()
