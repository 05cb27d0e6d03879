"""Which sensor is on which foot."""

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import TeashiError
from ..imu.sensors import Sensor, find_sensors
from ..messages import Message, about
from ..naming import SIDES, names_heel, side_in, words_in
from ..recording import Recording

_ELSEWHERE = {
    "shank",
    "shin",
    "tibia",
    "thigh",
    "femur",
    "hip",
    "pelvis",
    "lumbar",
    "trunk",
    "wrist",
    "hand",
    "arm",
}


class Assigned(NamedTuple):
    foot: str
    sensor: Sensor
    recording: Recording
    is_heel: bool = False
    """It only adds the heel's heights to a foot that has another sensor too."""

    @property
    def name(self) -> str:
        return f"{self.foot}_heel" if self.is_heel else self.foot


def shared_clock_offset_s(first: Recording, second: Recording) -> float | None:
    """What to add to the second recording's times to get the first's, if they say that they share a clock."""
    if first is second:
        return 0.0
    one, other = first.clock, second.clock
    return other[1] - one[1] if one and other and one[0] == other[0] else None


def assign_feet(recordings: Sequence[Recording], feet: Sequence[str]) -> tuple[list[Assigned], list[str]]:
    """``feet`` is empty, or has for each recording a side, or "" to go by its names."""
    if any(foot not in (*SIDES, "") for foot in feet) or len(feet) not in (0, len(recordings)):
        raise TeashiError(Message("Name the foot, left or right, once for each file and in the same order."))
    worn: list[Assigned] = []
    warnings: list[str] = []
    for index, recording in enumerate(recordings):
        remarks: list[str] = []
        sided = _sides_in(recording, (feet[index] or None) if feet else None, remarks)
        worn += [Assigned(side, sensor, recording) for side, sensor in sided]
        warnings += [about(recording.name, remark) for remark in remarks]
    heels = _heels(worn)
    assigned: list[Assigned] = []
    for side, sensor, recording, _ in (entry for entry in worn if entry not in heels):
        taken = sum(entry.foot.partition("_")[0] == side for entry in assigned)
        if side != "unknown" and any(e.foot == side and e.recording is not recording for e in assigned):
            cause = Message("an earlier file has the {side} foot too. Analyse one walk at a time.", side=side)
            raise TeashiError(about(recording.name, cause))
        foot = f"{side}_{taken + 1}" if taken else side
        if side == "unknown":
            cause = Message(
                "Nothing names the foot, so it is {foot}. Choose it in the settings, or give --foot left.",
                foot=foot,
            )
            warnings.append(about(recording.name, cause))
        elif taken:
            cause = Message("Another sensor is on the same foot, so this one is {foot}.", foot=foot)
            warnings.append(about(recording.name, cause))
        assigned.append(Assigned(foot, sensor, recording))
    return assigned + [heel._replace(is_heel=True) for heel in heels], warnings


def _heels(worn: Sequence[Assigned]) -> list[Assigned]:
    """Of each foot with just two sensors, the one that is named as the heel's."""
    heels = []
    for side in dict.fromkeys(entry.foot for entry in worn):
        pair = [entry for entry in worn if entry.foot == side]
        named = [entry for entry in pair if names_heel(entry.sensor.name)]
        named = named or [entry for entry in pair if names_heel(entry.recording.name)]
        if len(pair) == 2 and len(named) == 1:
            heels += named
    return heels


def _sides_in(recording: Recording, given: str | None, notes: list[str]) -> list[tuple[str, Sensor]]:
    sensors = find_sensors(recording)
    if not sensors:
        cause = Message(
            "gait needs the columns acc_x, acc_y, acc_z, gyr_x, gyr_y and gyr_z. Add or rename them."
        )
        raise TeashiError(about(recording.name, cause))
    if len(sensors) == 1:
        named = side_in(sensors[0].prefix) or side_in(sensors[0].stream.name) or side_in(recording.name)
        if given and named and given != named:
            notes.append(
                Message("The name says {named}, but {given} was given and used.", named=named, given=given)
            )
        return [(given or named or "unknown", sensors[0])]
    sided = [(side_in(sensor.prefix) or side_in(sensor.name) or "unknown", sensor) for sensor in sensors]
    chosen = [(side, sensor) for side, sensor in sided if not words_in(sensor.name) & _ELSEWHERE] or sided
    chosen = [(side, sensor) for side, sensor in chosen if side != "unknown"] or chosen
    if others := [sensor.name for side, sensor in sided if (side, sensor) not in chosen]:
        notes.append(Message("Not named as feet, and left out: {sensors}.", sensors=", ".join(others)))
    if given and not any(side == given for side, _ in chosen):
        cause = Message(
            "none of its sensors is named {given}. Put the side in front, as in left.acc_x.", given=given
        )
        raise TeashiError(about(recording.name, cause))
    return [(side, sensor) for side, sensor in chosen if given in (None, side)]
