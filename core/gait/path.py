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


def placed(path: FootPath, turn_rad: float, origin: Floats) -> FootPath:
    """The path turned about the vertical and moved to start at ``origin``."""
    return steered(path, np.full(len(path.time_s), turn_rad), origin)


def steered(path: FootPath, turn_rad: Floats, origin: Floats | None = None) -> FootPath:
    """The path with its heading changed by ``turn_rad`` at each sample, which keeps its length."""
    start = path.position_m[0] if origin is None else origin
    turned = _steered(
        path.position_m, path.attitude, path.toe_position_m, path.toe_direction, turn_rad, start
    )
    return FootPath(path.time_s, *turned, path.toe_height_m, path.toe_angle_rad)


@compiled
def _steered(
    position: Floats, attitude: Floats, toe: Floats, direction: Floats, turn_rad: Floats, start: Floats
) -> tuple[Floats, Floats, Floats, Floats]:
    new_position, new_attitude = np.empty_like(position), np.empty_like(attitude)
    new_toe, new_direction = np.empty_like(toe), np.empty_like(direction)
    place, rise, half_turn = complex(start[0], start[1]), start[2] - position[0, 2], 1 + 0j
    for row in range(len(position)):
        if not row or turn_rad[row] != turn_rad[row - 1]:
            half_turn = complex(math.cos(turn_rad[row] / 2), math.sin(turn_rad[row] / 2))
        turn, sensor, before = half_turn * half_turn, _level(position, row), _level(position, max(0, row - 1))
        place += turn * (sensor - before)
        _put(new_position, row, place, position[row, 2] + rise)
        _put(new_toe, row, place + turn * (_level(toe, row) - sensor), toe[row, 2] + rise)
        _put(new_direction, row, turn * _level(direction, row), direction[row, 2])
        about_vertical = half_turn.real, 0.0, 0.0, half_turn.imag
        put_quaternion(new_attitude, row, multiply(about_vertical, quaternion_at(attitude, row)))
    return new_position, new_attitude, new_toe, new_direction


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
