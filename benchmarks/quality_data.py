"""The sound recordings of inertial sensors in ``shared/data``, by set."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.io import loadmat

from teashi.core import Recording, formats
from teashi.core.units import GRAVITY

from . import gait_data, hand_accuracy

FOLDER = hand_accuracy.FOLDER


def healthy_walks() -> Iterator[Recording]:
    yield gait_data.gaitmap_walk()
    yield gait_data.xio_loop()
    yield from map(gait_data.stairs, ("up", "down"))
    yield from (gait_data.pyshoe(name)[0] for name in gait_data.pyshoe_names())
    yield from (gait_data.ipol(subject, foot)[0] for subject in (1, 2, 3, 4) for foot in ("left", "right"))


def stroke_and_ms_walks() -> Iterator[Recording]:
    yield from map(gait_data.stroke, ("left", "right"))
    yield from map(gait_data.multiple_sclerosis, ("left", "right"))
    for path in sorted(FOLDER.glob("people/stroke_belt/*/*.gz")):
        yield formats.read(path, rate_hz=100)
    for path in sorted(FOLDER.glob("people/stroke_corridor/*/*.gz")):
        table = pd.read_csv(path, skiprows=9, header=None).dropna().to_numpy(float)
        values = np.hstack([table[:, 1:4] * GRAVITY, np.radians(table[:, 4:7])])
        yield gait_data.imu_recording(np.sort(table[:, 0]) / 1e4, values, f"{path.parent.name}/{path.name}")


def ipol_patients() -> Iterator[Recording]:
    return map(formats.read, sorted(FOLDER.glob("people/ipol_patients/*.csv.gz")))


def hand_tasks() -> Iterator[Recording]:
    for name in (
        "synthetic-hand/free",
        "synthetic-hand/near_steel",
        "patient-hand/minute",
        "patient-hand/task",
    ):
        yield formats.read(FOLDER / f"{name}.csv.gz")


def hand_trials() -> Iterator[Recording]:
    return map(formats.read, sorted(FOLDER.glob("*-hand/trials/*.gz")))


def other_motion() -> Iterator[Recording]:
    """Machines, a sensor held in the hand, and a knee."""
    yield from (chain.recording for chain in hand_accuracy.twolink())
    yield from (hand_accuracy.chain5(mounting).recording for mounting in ("rigid", "nonrigid"))
    for path in sorted(FOLDER.glob("imu/broad/*.mat")):
        content = loadmat(path)
        values = np.hstack([content["imu_acc"], content["imu_gyr"]]).astype(float)
        time = np.arange(len(values)) / content["sampling_rate"].item()
        yield gait_data.imu_recording(time, values, path.name)
    for path in sorted(FOLDER.glob("people/knee/MT_*.gz")):
        yield formats.read(path, rate_hz=100)


SETS = (healthy_walks, stroke_and_ms_walks, ipol_patients, hand_tasks, hand_trials, other_motion)
