"""When the foot leaves the floor and when it touches it again."""

import math

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..compiled import compiled
from ..rotations import add_scaled, dot, vector_at

_PUSH_OFF_RAD = math.radians(10)
_PUSH_OFF_ENDS = 0.7  # of the peak rate; the rate collapses as the toe lets go
_HEEL_STRIKE_RAD = math.radians(6)
_IMPACT = 6.0  # m/s^2 within 10 ms
_GENTLEST_LANDING = 2.5
_SHOCK_AFTER_HEEL_S = 0.08  # at most, from the toe's highest angle, when that is the heel strike
_LONGEST_LEVER_M = 0.17  # from the toe to the sensor; a foot slower than that times its rate only pivots
_LONGEST_PUSH_OFF_S = 0.3  # from the end of the push-off until the foot moves freely


@compiled
def find_contacts(
    moves: Ints,
    speed: Floats,
    pitch_rate: Floats,
    toe_angle: Floats,
    acc: Floats,
    gyr: Floats,
    period_s: float,
) -> Floats:
    """Toe-off and contact for each movement (first sample, last sample), in fractional samples.

    ``pitch_rate`` is positive while the toe goes down; ``toe_angle`` is positive while it is up.
    """
    found = np.empty((len(moves), 2))
    for index in range(len(moves)):
        first, last = moves[index, 0], moves[index, 1]
        fastest = first + int(np.argmax(speed[first : last + 1]))
        found[index, 0] = _toe_off(first, fastest, last, speed, pitch_rate, toe_angle)
        # A weak foot may raise its heel and twist on the toe long before it lets go.
        free = _moves_freely(first, fastest, speed, gyr)
        if (free - found[index, 0]) * period_s > _LONGEST_PUSH_OFF_S:
            found[index, 0] = free - 0.03 / period_s
        start = max(fastest, math.ceil(found[index, 0]))
        found[index, 1] = _contact(start, last, speed[fastest], speed, pitch_rate, toe_angle, acc, period_s)
    return found


@compiled
def find_landings(moves: Ints, acc: Floats, period_s: float) -> Mask:
    """For each movement, whether it has a jolt such as even a gentle landing gives."""
    jolted = np.zeros(len(moves), dtype=np.bool_)
    for index in range(len(moves)):
        jolted[index] = _impact(acc, moves[index, 0], moves[index, 1], period_s, _GENTLEST_LANDING) >= 0
    return jolted


@compiled
def _falls_below(values: Floats, level: float, start: int, stop: int) -> float:
    """Where the values first fall below the level on the way from start to stop, in either direction."""
    step = 1 if stop > start else -1
    for row in range(start + step, stop + step, step):
        if values[row] < level <= values[row - step]:
            return row - step * (level - values[row]) / (values[row - step] - values[row])
    return float(stop)


@compiled
def _moves_freely(first: int, fastest: int, speed: Floats, gyr: Floats) -> int:
    """The first sample at which the foot is too fast to be pivoting on the floor; -1 if it never is."""
    for row in range(first, fastest + 1):
        rate = vector_at(gyr, row)
        if speed[row] > max(0.25 * speed[fastest], _LONGEST_LEVER_M * math.sqrt(dot(rate, rate))):
            return row
    return -1


@compiled
def _toe_off(
    first: int, fastest: int, last: int, speed: Floats, pitch_rate: Floats, toe_angle: Floats
) -> float:
    peak = first + int(np.argmax(pitch_rate[first : fastest + 1]))
    if pitch_rate[peak] > 0 and toe_angle[first : fastest + 1].min() < -_PUSH_OFF_RAD:
        # Searching back from the reversal steps over dips within the push-off.
        row = int(_falls_below(pitch_rate, 0.0, peak, last))
        level = _PUSH_OFF_ENDS * pitch_rate[peak]
        while pitch_rate[row] < level:
            row -= 1
        if row <= fastest:
            return _falls_below(pitch_rate, level, row, last)
    return _falls_below(speed, 0.15 * speed[fastest], fastest, first)


@compiled
def _contact(
    start: int,
    last: int,
    top_speed: float,
    speed: Floats,
    pitch_rate: Floats,
    toe_angle: Floats,
    acc: Floats,
    period_s: float,
) -> float:
    """Heel strike where the toe is up; else the impact; and with none, where the foot all but stops."""
    highest = start + int(np.argmax(toe_angle[start : last + 1]))
    if toe_angle[highest] > _HEEL_STRIKE_RAD and speed[highest] < 0.7 * top_speed and start < highest < last:
        before, after = pitch_rate[highest - 1], pitch_rate[highest + 1]
        turned = highest - 1 + 2 * before / (before - after) if before < 0 < after else float(highest)
        # A slow foot tips its toe down in the air and is then dropped: the slap follows the shock.
        shock = _impact(acc, highest, last, period_s, _IMPACT)
        if (shock - turned) * period_s > _SHOCK_AFTER_HEEL_S:
            calm = int(shock - 0.015 / period_s)
            if pitch_rate[highest : calm + 1].max() < 0.6 * pitch_rate[calm : last + 1].max():
                return shock
        # The heel lands between the toe's turning point and the shock's reaching the sensor.
        impact = _impact(
            acc, highest, min(last, highest + round(_SHOCK_AFTER_HEEL_S / period_s)), period_s, _IMPACT
        )
        return (turned + impact) / 2 if impact > turned else turned
    stopped = _falls_below(speed, 0.15 * top_speed, start, last)
    impact = _impact(acc, int(_falls_below(speed, 0.7 * top_speed, start, last)), last, period_s, _IMPACT)
    return max(float(start), min(impact, stopped + 0.05 / period_s)) if impact >= 0 else stopped


@compiled
def _impact(acc: Floats, first: int, last: int, period_s: float, least: float) -> float:
    """The onset of the sharpest change of acceleration, or -1 if none is sharp."""
    reach = max(1, round(0.01 / period_s))
    first = max(first, reach)
    jolts = np.zeros(max(1, last + 1 - first))
    for row in range(first, last + 1):
        change = add_scaled(vector_at(acc, row), -1.0, vector_at(acc, row - reach))
        jolts[row - first] = math.sqrt(dot(change, change))
    if jolts.max() < least:
        return -1.0
    return first + int(np.argmax(jolts > 0.5 * jolts.max())) - reach / 2
