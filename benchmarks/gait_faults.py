"""What a sensor's faults do to real walks: python -m benchmarks.gait_faults

Each fault is put into complete recordings, and the result is compared with that of the recording as it was.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.spatial.transform import Rotation

from teashi.core import Recording, gait
from teashi.core.arrays import Floats, Mask
from teashi.core.units import GRAVITY

from . import gait_data as data

Fault = Callable[[Floats, float], Floats]
"""From one sensor's N x 6 samples and their rate to the spoilt ones."""


def spoilt(recording: Recording, fault: Fault) -> Recording:
    """The recording with the fault in each of its sensors."""
    (stream,) = recording.streams
    values, names = stream.values.copy(), [channel.name for channel in stream.channels]
    for prefix in (name.removesuffix("acc_x") for name in names if name.endswith("acc_x")):
        columns = [names.index(f"{prefix}{quantity}_{axis}") for quantity in ("acc", "gyr") for axis in "xyz"]
        values[:, columns] = fault(values[:, columns], stream.rate_hz)
    return replace(recording, streams=(replace(stream, values=values),))


def late_gyroscope(seconds: float) -> Fault:
    def fault(values: Floats, rate_hz: float) -> Floats:
        rows = (np.arange(len(values)) - round(seconds * rate_hz)).clip(0, len(values) - 1)
        return np.hstack([values[:, :3], values[rows, 3:]])

    return fault


def clipped(acc_g: float = np.inf, gyr_deg_s: float = np.inf) -> Fault:
    limits = np.repeat([acc_g * GRAVITY, np.radians(gyr_deg_s)], 3)
    return lambda values, _: values.clip(-limits, limits)


def tipped(degrees: float, axis: str = "y") -> Fault:
    """Half way through, so suddenly that the gyroscope misses it."""

    def fault(values: Floats, _: float) -> Floats:
        half, turn = len(values) // 2, Rotation.from_euler(axis, degrees, degrees=True)
        return np.vstack([values[:half], turn.apply(values[half:].reshape(-1, 3)).reshape(-1, 6)])

    return fault


def frozen(lost: Mask) -> Fault:
    """The last reading stands in wherever ``lost`` is true; it repeats to fill the recording."""

    def fault(values: Floats, _: float) -> Floats:
        return values[np.maximum.accumulate(np.arange(len(values)) * ~np.resize(lost, len(values)))]

    return fault


def radio_losses(code: str) -> Mask:
    """The rows that a real wireless sensor repeated, on the left foot of one patient's walk."""
    rates = data.patient_walk(code).streams[0].columns(*(f"left.gyr_{axis}" for axis in "xyz"))
    return np.r_[False, (np.diff(rates, axis=0) == 0).all(axis=1)]


def _means(recording: Recording) -> pd.DataFrame:
    feet = gait.analyse(recording).summary()["feet"].values()
    rows = [
        [
            *(foot["measures"][key]["mean"] for key in ("length_m", "min_toe_clearance_m")),
            foot["stairs_up_m"] + foot["stairs_down_m"],
        ]
        for foot in feet
    ]
    return pd.DataFrame(rows, columns=["length", "clearance", "stairs"], dtype=float)


def main() -> None:
    sensors = {code: data.patient_notes(code)["Sensor"] for code in data.patient_codes()}
    walks = [data.patient_walk(code) for code, sensor in sensors.items() if sensor == "XSens"]
    losses = [frozen(radio_losses(code)) for code, sensor in sensors.items() if sensor == "TCon"]
    faults = {
        "a real radio's losses": losses,
        "gyroscope 20 ms late": [late_gyroscope(0.02)],
        "tipped by 15 deg": [tipped(15)],
        "clipped at 4 g": [clipped(acc_g=4)],
        "clipped at 2 g": [clipped(acc_g=2)],
        "clipped at 500 deg/s": [clipped(gyr_deg_s=500)],
        "clipped at 250 deg/s": [clipped(gyr_deg_s=250)],
    }
    sound, table = pd.concat(map(_means, walks), ignore_index=True), {}
    for name, kinds in faults.items():
        results = (_means(spoilt(walk, kinds[index % len(kinds)])) for index, walk in enumerate(walks))
        means = pd.concat(results, ignore_index=True)
        length = 100 * (means["length"] / sound["length"] - 1).abs()
        clearance = 1000 * (means["clearance"] - sound["clearance"]).abs()
        table[name] = {
            "withheld": means["length"].isna().sum(),
            "false stairs": (means["stairs"] > 0).sum(),
            "length %": length.mean(),
            "worst %": length.max(),
            "clearance mm": clearance.mean(),
            "worst mm": clearance.max(),
        }
    print(f"Errors of each foot's means, over {len(sound)} feet")
    print(pd.DataFrame(table).T.round(1).to_string())


if __name__ == "__main__":
    main()
