"""Finding where the foot rests on the floor."""

from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter1d, minimum_filter1d

from ..arrays import Floats, Ints, Mask, runs
from ..compiled import compiled
from ..imu.sensors import Stretch
from ..imu.stillness import motion_score

_WINDOW_S = 0.08
_STILL = 0.5  # rad/s
_STILL_IN_A_SHUFFLE = 0.08
_GENTLE = 1.5
_NEVER_STILL = 3.0
_LONGEST_BRISK_SWING_S = 1.1
_LONGEST_SWING_S = 3.0
_LONGEST_FLUTTER_S = 0.12
_SURE_REST_S = 0.5  # no swing glides smoothly for so long
_SURE_BRISK_REST_S = 0.25  # nor for this long, where the foot turns at over:
_BRISK = 4.0  # rad/s
_HOVER_FRACTION = 0.35  # of the walker's longer rests
_HOVER_HEIGHT_M = 0.012  # above the stances on both sides
_HOVER_CYCLE = 0.8  # usual stride times; two strides set off a whole one apart


class Rests(NamedTuple):
    score: Floats
    still: Mask
    sure: Mask
    """Still for too long to be a smooth moment of a swing."""
    inferred: Mask
    """Counted as still only for being the quietest moment of a movement too long for one swing."""

    def within(self, rows: slice) -> "Rests":
        return Rests(self.score[rows], self.still[rows], self.sure[rows], self.inferred[rows])


def find_rests(stretch: Stretch, gravity: float) -> Rests:
    """Still means quiet for this gait: a shuffle swings more gently than a runner's foot rests."""
    score = motion_score(stretch.acc, stretch.gyr, gravity, max(2, stretch.samples_in(_WINDOW_S)))
    liveliest = maximum_filter1d(score, stretch.samples_in(2.0))
    threshold = np.clip(0.15 * liveliest, _STILL_IN_A_SHUFFLE, _STILL)
    still = score < threshold
    # A gentle swing starts too smoothly for the short window to see it.
    gentle = liveliest < _GENTLE
    if gentle.any():
        slow_score = motion_score(stretch.acc, stretch.gyr, gravity, stretch.samples_in(3 * _WINDOW_S))
        still &= ~gentle | (slow_score < threshold)
    measured = still.copy()
    # A movement too long for one swing hides a restless stance: its quietest moment, if clearly quiet.
    for start, end in runs(~still):
        if (end - start) * stretch.period_s > _LONGEST_BRISK_SWING_S:
            around = slice(max(0, start - 1), end + 1)
            quietest = minimum_filter1d(score[around], stretch.samples_in(0.8), mode="nearest")
            trembling = (end - start) * stretch.period_s > _LONGEST_SWING_S
            clearly_quiet = np.clip(0.35 * liveliest[around], _STILL * trembling, _NEVER_STILL)
            still[around] |= score[around] < np.minimum(1.6 * quietest, clearly_quiet)
    spans = runs(measured)
    lengths = spans[:, 1] - spans[:, 0]
    shortest_s = np.where(liveliest[spans.sum(axis=1) // 2] > _BRISK, _SURE_BRISK_REST_S, _SURE_REST_S)
    sure = np.zeros(len(still), dtype=bool)
    sure[measured] = np.repeat(lengths * stretch.period_s > shortest_s, lengths)
    return Rests(score, still, sure, still & ~measured)


def hovering(rests: Rests, height_m: Floats, period_s: float) -> Ints:
    """The stances, as (start, end), in which a slow foot only hung in the air before it was put down."""
    spans = stances(rests.still, period_s)
    if len(spans) < 4:
        return spans[:0]
    lengths, heights = spans[:, 1] - spans[:, 0], height_m[stillest(spans, rests.score, rests.still)]
    brief = lengths < min(_HOVER_FRACTION * np.percentile(lengths, 75), _SURE_REST_S / period_s)
    set_off = spans[:, 1]
    if np.count_nonzero(~brief[:-1]) < 2:
        return spans[:0]
    soon = np.diff(set_off)[:-1] < _HOVER_CYCLE * np.median(np.diff(set_off[:-1][~brief[:-1]]))
    above = heights[1:-1] - np.maximum(heights[:-2], heights[2:]) > _HOVER_HEIGHT_M
    return spans[1:-1][brief[1:-1] & soon & above]


def stances(still: Mask, period_s: float) -> Ints:
    """Runs of rest, as (start, end), joined across flutters too short to be a step."""
    spans = runs(still)
    if not len(spans):
        return spans
    apart = (spans[1:, 0] - spans[:-1, 1]) * period_s > _LONGEST_FLUTTER_S
    return np.column_stack([spans[np.r_[True, apart], 0], spans[np.r_[apart, True], 1]])


@compiled
def stillest(spans: Ints, score: Floats, still: Mask) -> Ints:
    """The stillest sample of each stance."""
    found = spans[:, 0].copy()
    for index in range(len(spans)):
        for row in range(spans[index, 0], spans[index, 1]):
            if still[row] and score[row] < score[found[index]]:
                found[index] = row
    return found
