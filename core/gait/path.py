"""One foot's way through the recording."""

import math
from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Floats, norms
from ..compiled import compiled
from ..imu.sensors import Stretch
from ..rotations import as_vector, multiply, put_quaternion, quaternion_at, rotate_all
from .track import Track

_HEADING_FROM_M = 2.5


@dataclass(frozen=True, eq=False)
class FootPath:
    """One row a sample. The world has z up and x along the first metres walked; each foot starts at zero."""

    time_s: Floats
    position_m: Floats
    """Of the sensor."""
    attitude: Floats
    """Quaternions (w, x, y, z) from the sensor to the world."""
    toe_position_m: Floats
    toe_direction: Floats
    toe_height_m: Floats
    """Above its height in the stances on either side."""
    toe_angle_rad: Floats
    """The elevation of the foot's long axis, less its elevation in stance. Toe up is positive."""

    @property
    def recorded_s(self) -> float:
        """How long there are samples, leaving out gaps."""
        return float(len(self.time_s) * np.median(np.diff(self.time_s[:1000])))


def toe_attitude(track: Track, forward: Floats) -> tuple[Floats, Floats]:
    """The toe's direction and angle."""
    direction = rotate_all(track.attitude, as_vector(forward))
    return direction, above_stance(np.arcsin(np.clip(direction[:, 2], -1, 1)), track)


def above_stance(values: Floats, track: Track) -> Floats:
    """Less their value in stance, which passes evenly from one stance to the next."""
    rows = (track.stances - [0, 1]).ravel()
    return values - np.interp(np.arange(len(values)), rows, np.repeat(values[track.anchors], 2))


def foot_path(stretch: Stretch, track: Track, direction: Floats, angle: Floats, to_toe: Floats) -> FootPath:
    toe = rotate_all(track.attitude, as_vector(to_toe))
    toe += track.position
    height = above_stance(toe[:, 2], track)
    return FootPath(stretch.time, track.position, track.attitude, toe, direction, height, angle)


def first_heading(track: Track, direction: Floats) -> float:
    """Where the foot first went or, if nowhere, where it pointed."""
    places = track.position[track.anchors, :2] - track.position[track.anchors[0], :2]
    reach = norms(places)
    x, y = places[np.argmax(reach >= min(_HEADING_FROM_M, reach.max()))]
    return math.atan2(y, x) if reach.max() > 0.2 else heading_at(direction, track.anchors[0])


def heading_at(direction: Floats, row: int) -> float:
    return math.atan2(direction[row, 1], direction[row, 0])


def steer(path: FootPath, turn_rad: Floats, origin: Floats) -> None:
    """Change the heading by ``turn_rad`` at each sample, which keeps all lengths, and start at ``origin``.

    It works in place, as an hour's path takes 80 MB.
    """
    _steer(path.position_m, path.attitude, path.toe_position_m, path.toe_direction, turn_rad, origin.copy())


@compiled
def _steer(
    position: Floats, attitude: Floats, toe: Floats, direction: Floats, turn_rad: Floats, origin: Floats
) -> None:
    place, rise = complex(origin[0], origin[1]), origin[2] - position[0, 2]
    before, half_turn = _level(position, 0), 1 + 0j
    for row in range(len(position)):
        if not row or turn_rad[row] != turn_rad[row - 1]:
            half_turn = complex(math.cos(turn_rad[row] / 2), math.sin(turn_rad[row] / 2))
        turn, sensor = half_turn * half_turn, _level(position, row)
        place, before = place + turn * (sensor - before), sensor
        _put(position, row, place, position[row, 2] + rise)
        _put(toe, row, place + turn * (_level(toe, row) - sensor), toe[row, 2] + rise)
        _put(direction, row, turn * _level(direction, row), direction[row, 2])
        about_vertical = half_turn.real, 0.0, 0.0, half_turn.imag
        put_quaternion(attitude, row, multiply(about_vertical, quaternion_at(attitude, row)))


@compiled
def _level(vectors: Floats, row: int) -> complex:
    return complex(vectors[row, 0], vectors[row, 1])


@compiled
def _put(vectors: Floats, row: int, level: complex, height: float) -> None:
    vectors[row, 0], vectors[row, 1], vectors[row, 2] = level.real, level.imag, height


def joined(paths: list[FootPath]) -> FootPath:
    if len(paths) == 1:
        return paths[0]
    return FootPath(*(np.concatenate([getattr(path, f.name) for path in paths]) for f in fields(FootPath)))
