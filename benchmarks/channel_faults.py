"""Hits and false alarms of the channel check: python -m benchmarks.channel_faults

Every sensor of every sound recording is checked as it is. Then faults are put in, one channel at a time, into
up to 12 sensors of each set.
"""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np
import pandas as pd

from teashi.core import Recording, Stream
from teashi.core.arrays import Floats
from teashi.core.imu.sensors import find_sensors
from teashi.core.quality.channels import channel_faults
from teashi.core.units import GRAVITY

from .quality_data import SETS

AXES = tuple(f"{quantity}_{axis}" for quantity in ("acc", "gyr") for axis in "xyz")
_SPOILED_SENSORS = 12
_NOISE = (0.03,) * 3 + (0.005,) * 3  # m/s^2 and rad/s, as a cheap sensor at rest
_LIMITS = (2 * GRAVITY,) * 3 + (np.radians(250),) * 3


def sensors_of(recordings: Iterable[Recording]) -> list[Stream]:
    """Each inertial sensor as a stream of its six channels."""
    streams = []
    for recording in recordings:
        for sensor in find_sensors(recording):
            names = [f"{sensor.prefix}.{axis}".removeprefix(".").lower() for axis in AXES]
            known = {channel.name.lower(): channel for channel in sensor.stream.channels}
            channels = tuple(known[name] for name in names)
            streams.append(
                Stream(recording.name, sensor.stream.time, sensor.stream.columns(*names), channels)
            )
    return streams


def spoiled(stream: Stream, axis: int, spoil: Callable[[Floats, int], Floats]) -> Stream:
    values = stream.values.copy()
    values[:, axis] = spoil(values[:, axis], axis)
    return replace(stream, values=values)


def _stuck_halfway(values: Floats, _: int) -> Floats:
    return np.where(np.arange(len(values)) < len(values) // 2, values, values[len(values) // 2])


FAULTS: dict[str, tuple[str, Callable[[Floats, int], Floats]]] = {
    "zero": ("dead", lambda values, _: 0 * values),
    "stuck halfway": ("dead", _stuck_halfway),
    "noise": ("dead", lambda values, axis: np.random.default_rng(0).normal(0, _NOISE[axis], len(values))),
    "reversed": ("reversed", lambda values, _: -values),
    "clipped": ("clipped", lambda values, axis: values.clip(-_LIMITS[axis], _LIMITS[axis])),
}


def outcome(stream: Stream, name: str, kind: str) -> str:
    faults = [fault for fault in channel_faults(stream) if kind == fault.kind or fault.kind != "clipped"]
    faults = [fault for fault in faults if fault.kind != "clipped" or fault.channel == name]
    if not faults:
        return "missed"
    if len(faults) > 1 or faults[0].kind != kind or name not in (faults[0].channel, *faults[0].alternatives):
        return "wrong"
    return "among candidates" if faults[0].alternatives else "named"


def hits(streams: list[Stream]) -> dict[str, Counter[str]]:
    counts = {label: Counter[str]() for label in FAULTS}
    for index in np.unique(np.linspace(0, len(streams) - 1, _SPOILED_SENSORS).astype(int)):
        for axis, channel in enumerate(streams[index].channels):
            for label, (kind, spoil) in FAULTS.items():
                stream = spoiled(streams[index], axis, spoil)
                if np.count_nonzero(stream.values != streams[index].values) >= 5:
                    counts[label][outcome(stream, channel.name, kind)] += 1
    return counts


def main() -> None:
    sound, put_in = {}, {}
    for recordings in SETS:
        streams, name = sensors_of(recordings()), recordings.__name__
        kinds = Counter(kind for stream in streams for kind in {f.kind for f in channel_faults(stream)})
        sound[name] = {"sensors": len(streams), **{k: kinds[k] for k in ("dead", "reversed", "clipped")}}
        put_in |= {(label, name): count for label, count in hits(streams).items()}
    print("Sensors with a fault, as recorded", pd.DataFrame(sound).T, sep="\n")
    table = pd.DataFrame(put_in).T.reindex(columns=["named", "among candidates", "missed", "wrong"])
    print("Faults put in", table.fillna(0).astype(int).sort_index().to_string(), sep="\n")


if __name__ == "__main__":
    main()
