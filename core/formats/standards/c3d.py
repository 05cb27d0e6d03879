"""C3D from motion capture: markers, analog channels and events.

It is read with the c3d package, which is plain Python. A damaged count can crash ezc3d, which writes it.
"""

import io
import math
import warnings
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Floats
from ...messages import Message, Note
from ...progress import Progress
from ...recording import Event
from ..encoding import find_encoding
from ..limits import check_shape
from ..options import ReadOptions
from ..signals import marker_table, signal_table
from ..source import all_bytes, damage_to, damaged
from ..table import Table

NAME = "C3D"
_BLOCK = 512
# What a gait model works out is stored like markers, and is no position.
_MODELLED = ("ANGLE", "FORCE", "MOMENT", "POWER", "SCALAR")


def recognises(start: bytes) -> bool:
    at = _BLOCK * (start[0] - 1) + 3 if len(start) > _BLOCK and start[0] > 1 and start[1] == 0x50 else None
    return at is not None and start[at : at + 1] in (b"T", b"U", b"V") and b"\0" in start[:_BLOCK]


def read(path: Path, options: ReadOptions, progress: Progress) -> list[Table]:
    content = all_bytes(path)
    with damage_to(NAME), warnings.catch_warnings(action="ignore"):
        file = _opened(content)
        points, analogs = _frames(file, len(content), progress)
        rate = float(file.point_rate)
        if not 0 < rate < math.inf:
            raise damaged(NAME)
        start = (int(file.first_frame) - 1) / rate
        tables = _point_tables(file, start + np.arange(len(points)) / rate, points, options)
        if count := analogs.shape[1]:
            time = start + np.arange(len(analogs)) / (rate * int(file.analog_per_frame))
            labels, units = (_listed(file, f"ANALOG:{key}", count) for key in ("LABELS", "UNITS"))
            tables.append(signal_table("analog", time, analogs, labels, units))
        tables[0].events = _events(file)
        tables[0].simulated = file.get("TEASHI:SIMULATED") is not None
        if len(points) <= int(file.last_frame) - int(file.first_frame):
            tables[0].warnings.append(Message("The file holds fewer samples than its header states."))
    return tables


def _opened(content: bytes) -> Any:
    import c3d

    class Reader(c3d.Reader):
        def _check_metadata(self) -> None:
            """The library wants rates to divide exactly, which 59.94 Hz does not. The counts must agree."""
            header, analogs = self.header, int(self.analog_used) * int(self.analog_per_frame)
            alike = (header.scale_factor < 0) == (self.point_scale < 0)
            if not alike or (header.point_count, header.analog_count) != (self.point_used, analogs):
                raise damaged(NAME)
            for key in ("ANALOG:SCALE", "ANALOG:OFFSET"):  # one channel's may be stored as a lone number
                if (found := self.get(key)) is not None and not found.dimensions:
                    found.dimensions = [1]

        @property
        def analog_per_frame(self) -> int:
            return int(self.header.analog_per_frame)

    return Reader(io.BytesIO(content))


def _frames(file: Any, size: int, progress: Progress) -> tuple[Floats, Floats]:
    """Those that are really there: points by frame, marker and axis, and analog values by sample."""
    count, channels, each = int(file.point_used), int(file.analog_used), file.analog_per_frame
    check_shape(0, 3 * count + channels)
    frame_bytes = (4 * count + channels * each) * (4 if file.point_scale < 0 else 2)
    room = min(size // frame_bytes, int(file.last_frame) - int(file.first_frame) + 1)
    check_shape(room * (3 * count + channels * each), 1)
    points, analogs, done = np.empty((room, count, 3)), np.empty((room, each, channels)), 0
    for done, (_, found, analog) in enumerate(file.read_frames(copy=False), 1):
        points[done - 1] = np.where(found[:, 3:4] < 0, np.nan, found[:, :3])
        if channels and each:
            analogs[done - 1] = analog.T
        if done % 1000 == 0:
            progress(done / room)
    if not done:
        raise damaged(NAME)
    return points[:done], analogs[:done].reshape(done * each, channels if each else 0)


def _point_tables(file: Any, time: Floats, points: Floats, options: ReadOptions) -> list[Table]:
    labels = _listed(file, "POINT:LABELS", points.shape[1])
    units = {
        name: _listed(file, f"POINT:{kind}_UNITS", 1)[0]
        for kind in _MODELLED
        for name in _listed(file, f"POINT:{kind}S")
        if name
    }
    tables = []
    if markers := [i for i, label in enumerate(labels) if label not in units]:
        unit = options.units.get("length") or _listed(file, "POINT:UNITS", 1)[0]
        tables.append(marker_table(time, points[:, markers], [labels[i] for i in markers], unit or "mm"))
        if not unit:
            tables[0].warnings.append(Note("The markers state no unit; the usual millimetres were taken."))
    if modelled := [i for i, label in enumerate(labels) if label in units]:
        names = [f"{labels[i]}_{axis}" for i in modelled for axis in "xyz"]
        own_units = [units[labels[i]] for i in modelled for _ in "xyz"]
        tables.append(
            signal_table("model", time, points[:, modelled].reshape(len(time), -1), names, own_units)
        )
    return tables


def _listed(file: Any, key: str, count: int | None = None) -> list[str]:
    """Past 255 entries, a list goes on in LABELS2 and so on."""
    texts = []
    for own in (key, *(f"{key}{number}" for number in range(2, 18))):
        if (found := file.get(own)) is not None and found.bytes:
            length = max(1, found.dimensions[0] if found.dimensions else 1)
            encoding = find_encoding(found.bytes.replace(b"\0", b" "))
            for at in range(0, min(len(found.bytes), 255 * length), length):
                texts.append(found.bytes[at : at + length].decode(encoding, "replace").strip("\0 "))
    return texts if count is None else (texts + [""] * count)[:count]


def _events(file: Any) -> list[Event]:
    times, used = file.get("EVENT:TIMES"), file.get("EVENT:USED")
    if times is None or not times.bytes or times.bytes_per_element != 4:
        return []
    pairs = np.asarray(times.float_array, dtype=float).reshape(-1, 2)
    pairs = pairs[: used.int16_value] if used is not None and used.bytes_per_element == 2 else pairs
    contexts, labels = (_listed(file, f"EVENT:{key}", len(pairs)) for key in ("CONTEXTS", "LABELS"))
    return [
        Event(60 * minutes + seconds, label=label if context == "General" else f"{context} {label}".strip())
        for (minutes, seconds), context, label in zip(pairs.tolist(), contexts, labels, strict=True)
    ]
