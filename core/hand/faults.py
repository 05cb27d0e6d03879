"""What dead, reversed and clipped channels mean for a tree of links."""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import cycle

import numpy as np

from ..arrays import Mask
from ..errors import TeashiError, concerning
from ..messages import Message
from ..quality.channels import INERTIAL, KINDS, channel_faults
from ..quality.faults import ChannelFault, broken, fault_warnings, refuse_broken
from ..recording import Channel, Recording, Stream
from .layout import Layout, parent_indices
from .samples import Samples, sensor_stream

_AXES = tuple(f"{quantity}_{axis}" for quantity in INERTIAL for axis in "xyz")
_UNITS = ("m/s^2",) * 3 + ("rad/s",) * 3
_BETWEEN_TRIALS_S = 10.0  # so that no window of the check for reversed axes spans two trials


def sensor_faults(stream: Stream, layout: Layout, kinds: Collection[str] = KINDS) -> list[ChannelFault]:
    """The faults of the layout's accelerometers and gyroscopes."""
    return [
        fault
        for link in layout
        for fault in channel_faults(stream, link.sensor, quantities=INERTIAL, kinds=kinds)
    ]


def drop_broken(samples: Samples, stream: Stream, layout: Layout, faults: Iterable[ChannelFault]) -> None:
    """Mark a broken sensor as missing, in place, so that it misleads no other link."""
    sensors = [link.sensor.lower() for link in layout]
    for fault in broken(faults):
        samples.gyr[fault.affects(samples.time), sensors.index(fault.sensor.lower())] = np.nan


def after_faults(stream: Stream, layout: Layout, faults: Iterable[ChannelFault]) -> Mask:
    """By sample and link: whether the link's sensor or its parent's has had a fault by then."""
    sensors = [link.sensor.lower() for link in layout]
    after = np.zeros((len(stream.time), len(layout)), dtype=bool)
    for fault in faults:
        after[stream.sample_clock.time >= fault.spans_s[0, 0], sensors.index(fault.sensor.lower())] = True
    return after | after[:, np.maximum(parent_indices(layout), 0)]


def joints_at(layout: Layout, faults: Iterable[ChannelFault]) -> set[str]:
    """The joints with one of the faults in the sensor on either side."""
    sensors = {fault.sensor.lower() for fault in faults}
    return {
        link.joint
        for link, parent in zip(layout, parent_indices(layout), strict=True)
        if parent >= 0 and sensors & {link.sensor.lower(), layout[parent].sensor.lower()}
    }


def check_sensors(trials: Sequence[Recording], layout: Layout) -> list[str]:
    """Refuse trials with a broken sensor, from which no right model can come; return warnings of clipping."""
    streams, clipped = [], []
    names = [f"{link.sensor}.{axis}" for link in layout for axis in _AXES]
    for trial in trials:
        with concerning(trial.name):
            stream = sensor_stream(trial)
            streams.append((stream.sample_clock.time, stream.columns(*names)))
            faults = sensor_faults(stream, layout, ("dead", "clipped"))
            _refuse(broken(faults))
            clipped += faults
    # One trial may never turn a sensor about the reversed axis, so all are judged together.
    starts_s = np.cumsum([0.0, *(np.ptp(time) + _BETWEEN_TRIALS_S for time, _ in streams)])
    time = np.concatenate(
        [time - time[0] + start for (time, _), start in zip(streams, starts_s, strict=False)]
    )
    channels = tuple(Channel(name, unit) for name, unit in zip(names, cycle(_UNITS)))
    together = Stream("", time, np.vstack([values for _, values in streams]), channels)
    with concerning(trials[0].name):
        _refuse(sensor_faults(together, layout, ("reversed",)))
    return fault_warnings(clipped)


def _refuse(faults: list[ChannelFault]) -> None:
    for sensor, count in Counter(fault.sensor for fault in faults).items():
        if count == len(_AXES):
            raise TeashiError(
                Message("the sensor {name} is silent. Check its wiring, and repeat the trial.", name=sensor)
            )
    refuse_broken(faults)
