"""The real walks in ``shared/data`` and their references. Nothing here is copied into the project."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy.io import loadmat
from scipy.ndimage import gaussian_filter1d, median_filter
from scipy.signal import find_peaks

from teashi.core import Channel, Recording, Stream, formats
from teashi.core.arrays import Floats

FOLDER = Path(__file__).resolve().parents[2] / "shared" / "data" / "gait"
PEOPLE = FOLDER.parent / "people"
GAITMAP_HZ = 204.8
MARKER_HZ = 100
PYSHOE_SHORT = "2017-11-22-11-28-03"
PYSHOE_RUNNING = "2017-11-27-11-11-24"
_IMU = tuple(Channel(f"{q}_{a}", unit) for q, unit in (("acc", "m/s^2"), ("gyr", "rad/s")) for a in "xyz")


@dataclass(frozen=True)
class Reference:
    """Strides as (start, end) in seconds, each holding one swing, and their lengths where known."""

    spans_s: Floats
    lengths_m: Floats


def imu_recording(time: Floats, values: Floats, name: str) -> Recording:
    return Recording((Stream(name, time, values, _IMU),), name=name)


def gaitmap_walk() -> Recording:
    return formats.read(FOLDER / "gaitmap/imu_sample.csv", rate_hz=GAITMAP_HZ)


def gaitmap_marker(foot: str, name: str) -> Floats:
    table = pd.read_csv(FOLDER / "gaitmap/mocap_sample.csv", header=[0, 1], index_col=0)
    return table[f"{foot[0].upper()}_{name}"].to_numpy() / 1000


def gaitmap_events(foot: str) -> pd.DataFrame:
    """In seconds. Stride 13 spans two movements of the foot and is left out, as the data's notes ask."""
    table = pd.read_csv(FOLDER / "gaitmap/stride_events_sample.csv", index_col="s_id").drop(13)
    return table[table.foot == foot].drop(columns="foot") / GAITMAP_HZ


def gaitmap_reference(foot: str) -> Reference:
    spans = gaitmap_events(foot)[["start", "end"]].to_numpy()
    ends = gaitmap_marker(foot, "FCC")[np.round(spans * MARKER_HZ).astype(int), :2]
    return Reference(spans, np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1))


def pyshoe_names() -> list[str]:
    return sorted(path.stem for path in (FOLDER / "pyshoe").glob("*.mat"))


def pyshoe(name: str) -> tuple[Recording, Reference]:
    """The reference is the one that the data's notes describe: between minima of the marker's speed."""
    content = loadmat(FOLDER / f"pyshoe/{name}.mat")
    time, marker = content["ts"].ravel() - content["ts"].min(), content["gt"][:, :2]
    for jump in np.flatnonzero(np.linalg.norm(np.diff(marker, axis=0), axis=1) > 0.5):
        # A hidden marker keeps its last place and then jumps. That is no rest, so it is bridged.
        marker[jump - 80 : jump + 2] = np.linspace(marker[jump - 80], marker[jump + 1], 82)
    smooth = gaussian_filter1d(median_filter(marker, (9, 1)), 8, axis=0)
    speed = np.linalg.norm(np.gradient(smooth, axis=0), axis=1) * 200
    swings = find_peaks(speed, height=0.4, prominence=0.35, distance=90)[0]
    edges = [max(0, swings[0] - 200), *swings, min(len(speed), swings[-1] + 200)]
    rests = np.array([a + np.argmin(speed[a:b]) for a, b in zip(edges, edges[1:], strict=False)])  # noqa: RUF007
    places = np.array([np.median(marker[max(0, rest - 10) : rest + 11], axis=0) for rest in rests])
    lengths = np.linalg.norm(np.diff(places, axis=0), axis=1)
    spans = np.column_stack([time[rests[:-1]], time[rests[1:]]])
    moved = lengths > 0.1  # less is a spike of the marker
    return imu_recording(time, content["imu"], name), Reference(spans[moved], lengths[moved])


def ipol(subject: int, foot: str) -> tuple[Recording, Floats, tuple[float, float]]:
    """The recording, each swing's start and end, and the walk's start and end."""
    notes = json.loads((FOLDER / f"ipol/{subject}-1.json").read_text())
    swings = np.array(notes[f"{foot.title()}FootEvents"]) / 100
    start, end = notes["TrialBoundaries"]
    return formats.read(FOLDER / f"ipol/{subject}-1_{foot[0]}f.txt"), swings, (start / 100, end / 100)


def xio_loop() -> Recording:
    return formats.read(FOLDER / "xio/short_walk.csv")


def stroke(foot: str) -> Recording:
    sensor = {"left": "00B4778E", "right": "00B47793"}[foot]
    return formats.read(FOLDER / f"stroke_treadmill/MT_012000E0_000-000_{sensor}.txt")


def stairs(direction: str) -> Recording:
    return formats.read(FOLDER / f"gaitmap/imu_sample_healthy_stair_{direction}.csv")


def multiple_sclerosis(foot: str) -> Recording:
    return formats.read(FOLDER / f"gaitmap/imu_sample_ms_{foot}.csv", rate_hz=GAITMAP_HZ / 2)


def patient_codes() -> list[str]:
    return sorted(path.stem for path in (PEOPLE / "ipol_patients").glob("*.json"))


def patient_notes(code: str) -> dict[str, Any]:
    """The group, the sensor, and the first and last sample of each marked step."""
    return json.loads((PEOPLE / f"ipol_patients/{code}.json").read_text())


def patient_walk(code: str) -> Recording:
    return formats.read(PEOPLE / f"ipol_patients/{code}.csv.gz")


def belt_trials() -> pd.DataFrame:
    return pd.read_csv(PEOPLE / "stroke_belt/trials.csv")


def belt_walk(person: str, trial: str) -> list[Recording]:
    files = [PEOPLE / f"stroke_belt/{person}/{trial}_{side}.txt.gz" for side in ("left", "right")]
    return formats.read_by_device(files, rate_hz=100)


def corridor_walk(name: str) -> list[Recording]:
    files = [PEOPLE / f"stroke_corridor/{name}/{side}foot.csv.gz" for side in ("left", "right")]
    return formats.read_by_device(files, rate_hz=104)
