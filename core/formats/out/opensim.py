"""OpenSim's .sto and .mot: SI units, with angles in degrees. Orientations alone become OpenSense's table."""

import math
from pathlib import Path

import numpy as np

from ...arrays import Floats
from ...clock.stamps import spread_repeats
from ...files import replacing
from ...messages import Message
from ...progress import Progress
from ...recording import Recording, Stream
from ..writing import write_tabbed
from .limits import ascii_unit, filled, full_names, labels_for, without_events

_IN_DEGREES = {"rad": "deg", "rad/s": "deg/s"}


def write(recording: Recording, path: Path, progress: Progress) -> list[str]:
    streams = filled(recording)
    fastest = max(streams, key=lambda stream: len(stream.time))
    time, warnings = _rising(fastest), without_events(recording)
    if not np.array_equal(time, fastest.time):
        warnings.append(Message("OpenSim needs rising times, so repeated time stamps were spread out."))
    if any(not np.array_equal(stream.time, fastest.time) for stream in streams):
        warnings.append(
            Message(
                "The format has one time column, so the other streams were interpolated at the times of the "
                "one with the most samples."
            )
        )
    values = np.hstack(
        [own.values if np.array_equal(own.time, fastest.time) else _at(own, time) for own in streams]
    )
    names = [name for own in full_names(streams) for name in own]
    sensors = _orientations(names) if path.suffix.lower() == ".sto" else {}
    if sensors:
        labels, renamed = labels_for(list(sensors), spaces=False)
        values = values[:, [column for own in sensors.values() for column in own]]
        rate = [] if math.isnan(fastest.rate_hz) else [f"DataRate={fastest.rate_hz:.6f}"]
        header, cell = [*rate, "DataType=Quaternion", "version=3"], ",".join(["%.10g"] * 4)
    else:
        labels, renamed = labels_for(names, spaces=False)
        units = [channel.unit for stream in streams for channel in stream.channels]
        values = values * [math.degrees(1) if unit in _IN_DEGREES else 1 for unit in units]
        spelled = ["".join(ascii_unit(_IN_DEGREES.get(unit, unit)).split()) or "1" for unit in units]
        header = ["Teashi", "version=1", f"nRows={len(time)}", f"nColumns={len(labels) + 1}", "inDegrees=yes"]
        header.append("ColumnUnits=" + " ".join(["s", *spelled]))
        cell = "%.10g"
    header += [*["Simulated=yes"] * recording.simulated, "endheader", "\t".join(["time", *labels])]
    with replacing(path) as file:
        file.write("".join(f"{line}\n" for line in header).encode())
        rows = np.column_stack([time.round(9), values])
        write_tabbed(file, rows, ["%.16g", *[cell] * len(labels)], "NaN", progress)
    return warnings + renamed


def _rising(stream: Stream) -> Floats:
    return spread_repeats(np.asarray(stream.time), np.nan_to_num(stream.timing.period_s, nan=1e-3))


def _at(stream: Stream, time: Floats) -> Floats:
    """Empty outside the stream and in its pauses. A quaternion may change sign, so it takes the nearest."""
    own = _rising(stream)
    place = np.interp(time, own, np.arange(len(own)))
    before, after = np.floor(place).astype(int), np.ceil(place).astype(int)
    share = (place - before)[:, None]
    share = np.where([channel.quantity == "quat" for channel in stream.channels], share.round(), share)
    values = (1 - share) * stream.values[before] + share * stream.values[after]
    values[(time < own[0]) | (time > own[-1]) | (own[after] - own[before] > stream.timing.pause_s)] = np.nan
    return values


def _orientations(names: list[str]) -> dict[str, list[int]]:
    """The columns by sensor, if there is nothing but whole quaternions."""
    sensors = dict.fromkeys(name.rpartition(".")[0] for name in names)
    wanted = {own: [f"{own}.quat_{part}".removeprefix(".") for part in "wxyz"] for own in sensors}
    if sorted(name for own in wanted.values() for name in own) != sorted(names):
        return {}
    return {sensor or "imu": [names.index(name) for name in own] for sensor, own in wanted.items()}
