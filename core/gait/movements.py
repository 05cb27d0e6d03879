"""A foot's movements between rests, and which of them make up one stride."""

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask, norms
from ..compiled import compiled
from .kinds import TURN_RAD
from .path import FootPath
from .track import Track

_SHORTEST_STEP_M = 0.04
_OFF_THE_FLOOR_M = 0.015
_WIDEST_TWIST_RAD = math.radians(60)  # a wider turn counts, even if the foot never left the floor
_SMALLEST_PIVOT_RAD = math.radians(10)
_PIVOT_RADIUS_M = 0.12  # from the sensor to the heel or the ball of the foot
_LONGEST_STRIDE = 1.5  # usual stride times; a longer wait has room for another stride
_AFTER_LANDING = 0.7  # usual stride times; a later pivot starts something new
_UNDONE = 0.5  # of a pivot, which the next swing turns back
_UNKNOWN_STRIDE_S = 1.5  # where there are too few strides to tell
# A touch of the floor is no stance if it is shorter than this fraction of the usual stance, and this time.
_TOUCH = (0.25, 0.15)
_TOUCH_WHILE_OTHER_FOOT_STANDS = (0.7, 0.5)


class Movements(NamedTuple):
    """One row for each movement. All values are sample numbers of one stretch."""

    spans: Ints
    """From the last still sample before it to the first one after it."""
    anchors: Ints
    """Where the foot's position is taken, before and after."""
    headings: Ints
    """Where its heading is taken, before and after."""
    contacts: Floats
    """Toe-off and foot contact, in fractional samples."""
    cut: Mask
    """The start or the end of the samples cuts through it."""
    landed: Mask
    """It has the jolt of a landing."""

    def take(self, chosen: Mask | Ints) -> "Movements":
        return Movements(*(field[chosen] for field in self))  # type: ignore[arg-type]

    def at_contacts(self, values: Floats) -> Floats:
        """A signal at toe-off and at foot contact, interpolated between its samples."""
        whole = np.minimum(self.contacts.astype(int), len(values) - 2)
        return values[whole] + (self.contacts - whole) * (values[whole + 1] - values[whole])

    def swings_s(self, path: FootPath) -> Floats:
        """Toe-off and foot contact in seconds."""
        return self.at_contacts(path.time_s)

    def steps_m(self, position: Floats) -> Floats:
        return position[self.anchors[:, 1]] - position[self.anchors[:, 0]]

    def pointing(self, path: FootPath) -> np.ndarray:
        """The toe's horizontal direction before and after, as complex numbers."""
        return path.toe_direction[self.headings][..., :2] @ [1, 1j]

    def turns_rad(self, path: FootPath) -> Floats:
        before, after = self.pointing(path).T
        return np.angle(after * before.conj())


def between_rests(track: Track) -> Movements:
    """Every movement, with its whole span standing in for the swing until the contacts are found."""
    last = len(track.position) - 1
    spans = np.r_[0, (track.stances - [0, 1]).ravel(), last].reshape(-1, 2)
    anchors = np.column_stack([np.r_[0, track.anchors], np.r_[track.anchors, last]])
    cut = np.r_[True, np.zeros(len(spans) - 2, dtype=bool), True]
    return Movements(spans, anchors, anchors, spans.astype(float), cut, np.zeros_like(cut)).take(
        spans[:, 1] - spans[:, 0] > 2
    )


def whole_strides(movements: Movements, path: FootPath, other_swings_s: Floats | None) -> Movements:
    """One row a stride, from one foot contact to the next.

    A pivot on the floor belongs to the stride that follows it, and a swing that brushes the floor is one
    swing. ``other_swings_s`` are the other foot's, on this foot's clock: the feet take turns, so a movement
    with no step of the other foot before and after it is only part of a stride.
    """
    swings_s = movements.swings_s(path)
    stepped, pivoted = _steps_and_pivots(movements, path)
    plain = swings_s[stepped & ~pivoted & ~movements.cut]
    enough = len(plain) > 2
    stride_s = float(np.median(np.diff(plain[:, 0]))) if enough else _UNKNOWN_STRIDE_S
    stance_s = float(np.median(plain[1:, 0] - plain[:-1, 1])) if enough else 0.0
    other_middles_s = None if other_swings_s is None else np.sort(other_swings_s.mean(axis=1))
    stepped &= ~_pivots_within_strides(
        swings_s.mean(axis=1), movements.turns_rad(path), stepped, pivoted, stride_s, other_middles_s
    )

    steps = np.flatnonzero(stepped)
    continued = _only_touches(swings_s[steps], stance_s, other_middles_s)
    first, last = steps[np.r_[True, ~continued][: len(steps)]], steps[np.r_[~continued, True][: len(steps)]]
    # What the foot did on the floor since it last landed is part of this stride, unless it stood for long.
    after_previous = np.r_[0, last[:-1] + 1][: len(last)]
    earliest = np.searchsorted(swings_s[:, 1], swings_s[first, 0] - _LONGEST_STRIDE * stride_s)
    start = np.minimum(np.maximum(after_previous, earliest), first)
    landed_before = np.where(
        earliest < after_previous, movements.spans[after_previous - 1, 1], movements.anchors[start, 0]
    )
    return Movements(
        np.column_stack([movements.spans[first, 0], movements.spans[last, 1]]),
        np.column_stack([movements.anchors[start, 0], movements.anchors[last, 1]]),
        np.column_stack([landed_before, movements.spans[last, 1]]),
        np.column_stack([movements.contacts[first, 0], movements.contacts[last, 1]]),
        movements.cut[first] | movements.cut[last],
        movements.landed[last],
    )


def _steps_and_pivots(movements: Movements, path: FootPath) -> tuple[Mask, Mask]:
    """Which movements travel, lift or turn enough to count, and which of those only turn on the floor."""
    # Rocking on heel or toe moves the sensor but takes no step.
    travel = np.minimum(
        *(norms(movements.steps_m(point)) for point in (path.position_m, path.toe_position_m))
    )
    height = path.position_m[:, 2]
    lift = extremes(height, movements.spans)[:, 1] - height[movements.spans[:, 0]]
    toe_lift = extremes(path.toe_height_m, movements.spans)[:, 1]
    lifted = np.minimum(lift, toe_lift) > _SHORTEST_STEP_M
    turn = np.abs(movements.turns_rad(path))
    turned = (turn > TURN_RAD) & (
        movements.landed | (toe_lift > _OFF_THE_FLOOR_M) | (turn > _WIDEST_TWIST_RAD)
    )
    stepped = (travel > _SHORTEST_STEP_M) | (~movements.cut & (lifted | turned))
    in_place = (travel < _SHORTEST_STEP_M + _PIVOT_RADIUS_M * turn) & (turn > _SMALLEST_PIVOT_RAD)
    return stepped, stepped & in_place & ~lifted


def _pivots_within_strides(
    middles_s: Floats,
    turns_rad: Floats,
    stepped: Mask,
    pivoted: Mask,
    stride_s: float,
    other_middles_s: Floats | None,
) -> Mask:
    """Pivots that the next swing turns back, or that leave no room for a step of the other foot."""
    within = np.zeros(len(stepped), dtype=bool)
    steps = np.flatnonzero(stepped)
    times_s, next_turns = np.r_[-np.inf, middles_s[steps], np.inf], np.r_[turns_rad[steps[1:]], 0]
    for place in np.flatnonzero(pivoted[steps]):
        before = place - (place > 0 and within[steps[place - 1]])
        around_s = times_s[[before, place + 1, place + 2]]
        near = np.diff(around_s) < np.array([_AFTER_LANDING, _LONGEST_STRIDE]) * stride_s
        undone = near[1] and -next_turns[place] / turns_rad[steps[place]] > _UNDONE
        if other_middles_s is None:
            within[steps[place]] = undone or np.ptp(around_s) < stride_s
        else:
            within[steps[place]] = (near & (np.diff(np.searchsorted(other_middles_s, around_s)) == 0)).any()
    return within


def _only_touches(swings_s: Floats, stance_s: float, other_middles_s: Floats | None) -> Mask:
    """Between each swing and the next, whether the foot was down too briefly to have borne the body."""
    down_s = swings_s[1:, 0] - swings_s[:-1, 1]
    fraction, longest_s = _TOUCH if other_middles_s is None else _TOUCH_WHILE_OTHER_FOOT_STANDS
    brief = down_s < min(fraction * stance_s, longest_s)
    if other_middles_s is None:
        return brief
    return brief & (np.diff(np.searchsorted(other_middles_s, swings_s.mean(axis=1))) == 0)


@compiled
def extremes(values: Floats, spans: Ints) -> Floats:
    """The lowest and the highest value in each span, both of its ends included."""
    lowest_and_highest = np.empty((len(spans), 2))
    for index in range(len(spans)):
        lowest = highest = values[spans[index, 0]]
        for row in range(spans[index, 0], spans[index, 1] + 1):
            lowest, highest = min(lowest, values[row]), max(highest, values[row])
        lowest_and_highest[index, 0], lowest_and_highest[index, 1] = lowest, highest
    return lowest_and_highest
