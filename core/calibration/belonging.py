"""Applying a kept calibration only to the sensors that it belongs to.

Sensors are known by name alone, and any pair may be called ``left`` and ``right``. So a correction must also
bring its sensor's reading at rest no further from 1 g than it was.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats, norms
from ..imu.triads import Triad, triads
from ..messages import Message, Note
from ..naming import side_in
from ..quality.faults import listed
from ..recording import Recording
from ..units import GRAVITY
from .corrections import Calibration, Correction

_WINDOW_S = 0.1
_MOST_WINDOWS = 5000
_STEADIEST_PERCENT = 10  # of the windows stand for rest
_WORSE = 0.005 * GRAVITY  # m/s^2; local gravity and a change of temperature explain less


def apply_where_it_belongs(
    calibration: Calibration, recordings: Sequence[Recording], *, chosen: bool = False
) -> tuple[list[Recording], Calibration]:
    """Correct the accelerometers and gyroscopes that a calibration knows, and leave the others as they are.

    If the calibration was ``chosen`` for these recordings, one sensor may have a name on one side only.

    Returns:
        The recordings, whose messages say what was corrected and why anything was not; and the part of the
        calibration that was used.
    """
    sensors = [list(triads(recording, "acc")) for recording in recordings]
    names = [[_known_as(calibration, triad) for triad in row] for row in sensors]
    every = [triad.name for row in sensors for triad in row]
    if chosen and len(every) == len(calibration.sensors) == 1 and "" in (*every, *calibration.sensors):
        names = [[next(iter(calibration.sensors))] * len(row) for row in sensors]
    claims = Counter(name for row in names for name in row)
    corrected, used = [], {}
    for recording, row, known in zip(recordings, sensors, names, strict=True):
        parts, messages = {}, list[str]()
        for triad, name in zip(row, known, strict=True):
            shown = triad.name or triad.stream.name
            if name is None:
                messages.append(_unknown(calibration, shown))
            elif reason := _mismatch(calibration.sensors[name], triad, shown, claims[name]):
                messages.append(reason)
            else:
                used[name] = parts[triad.name] = _inertial(calibration.sensors[name])
                messages.append(_applied(parts[triad.name], shown))
                messages += [text for part in parts[triad.name].values() for text in part.warnings]
                if any(part.simulated for part in parts[triad.name].values()) and not recording.simulated:
                    messages.append(
                        Message("The calibration comes from simulated data. Calibrate the real sensors.")
                    )
        streams = Calibration(parts).apply(recording, strict=False).streams if parts else recording.streams
        corrected.append(replace(recording, streams=streams, warnings=(*recording.warnings, *messages)))
    return corrected, Calibration(used)


def _inertial(parts: Mapping[str, Correction]) -> dict[str, Correction]:
    return {quantity: part for quantity, part in parts.items() if quantity != "mag"}


def _known_as(calibration: Calibration, triad: Triad) -> str | None:
    """Where devices were calibrated together, each one's name went in front of its prefixes."""
    device = f"{triad.stream.name.lower()}.{triad.prefix}".removesuffix(".")
    side = None if triad.prefix else side_in(triad.stream.name)  # a study keeps only this of a file's name
    known = [name for name, parts in calibration.sensors.items() if _inertial(parts)]
    return next((name for name in (device, side, triad.name) if name in known), None)


def _unknown(calibration: Calibration, shown: str) -> Note:
    return Note(
        "The sensor calibration was not applied to {sensor}, as it is for {known}. If that is the same "
        "sensor, give it the same name in both.",
        sensor=shown,
        known=listed([name for name in calibration.sensors if name]) or Message("a sensor with no name"),
    )


def _applied(parts: Mapping[str, Correction], shown: str) -> Note:
    return Note(
        "The sensor calibration was applied to {sensor} ({parts}).", sensor=shown, parts=", ".join(parts)
    )


def _mismatch(parts: Mapping[str, Correction], triad: Triad, shown: str, claims: int) -> Message | None:
    if claims > 1:
        return Message(
            "The sensor calibration was not applied to {sensor}, as several sensors have that name. Give "
            "each a prefix, as in left.acc_x, and calibrate them under those names.",
            sensor=shown,
        )
    if "acc" not in parts or not len(resting := _at_rest(triad)):
        return None
    before, after = (float(np.median(norms(values))) for values in (resting, parts["acc"].correct(resting)))
    if parts["acc"].unit == triad.unit and abs(after - GRAVITY) <= abs(before - GRAVITY) + _WORSE:
        return None
    return Message(
        "The sensor calibration was not applied to {sensor}, as it seems to be another sensor's: at rest it "
        "gives {after:.2f} m/s², against {before:.2f} without it. Calibrate this sensor.",
        sensor=shown,
        before=before,
        after=after,
    )


def _at_rest(triad: Triad) -> Floats:
    """The mean readings of the steadiest short windows."""
    count, rate_hz = len(triad.stream.time), triad.stream.rate_hz
    length = max(3, round(_WINDOW_S * rate_hz)) if rate_hz > 0 else count + 1
    starts = np.arange(0, count - length, max(length, count // _MOST_WINDOWS))
    windows = triad.stream.values[(starts[:, None] + np.arange(length))[..., None], triad.columns]
    spreads = norms(windows.std(axis=1))
    sound = spreads > 0  # neither empty nor frozen
    if not sound.any():
        return np.empty((0, 3))
    return np.asarray(
        windows[sound & (spreads <= np.percentile(spreads[sound], _STEADIEST_PERCENT))].mean(axis=1)
    )
