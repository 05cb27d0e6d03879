"""A mounting model: its headline figures, and correcting recordings with it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial.transform import Rotation

from ..arrays import Floats
from ..errors import TeashiError, concerning
from ..messages import Message, about
from ..naming import side_in
from ..quality.faults import fault_warnings
from ..quality.losses import recording_messages
from ..recording import Recording, Stream
from ..version import VERSION
from .checks import advice, share_beyond
from .mount import Mount
from .samples import Worn, worn_in
from .transfer import angles_of

METHODS = ("least-squares", "kalman")
_NOTABLE_LEVER_M, _NOTABLE_SHARE = 0.01, 0.1


@dataclass(frozen=True, eq=False)
class MountingModel:
    mounts: Mapping[str, Mount]
    """By the wobbling sensor's name in lower case; a lone sensor may have the empty name."""
    method: str = METHODS[0]
    simulated: bool = False
    software: str = VERSION

    @property
    def warnings(self) -> list[str]:
        several = len(self.mounts) > 1
        return [
            about(name, own) if several else own
            for name, mount in self.mounts.items()
            for own in mount.warnings
        ]

    def with_warning(self, warning: str) -> "MountingModel":
        mounts = {name: replace(own, warnings=(*own.warnings, warning)) for name, own in self.mounts.items()}
        return replace(self, mounts=mounts)

    def summary(self) -> dict[str, Any]:
        """Plain figures for each sensor. Errors are root mean squares on samples kept out of a fit."""
        return {name: _figures(mount) for name, mount in self.mounts.items()}

    def correct(self, recording: Recording, sensor: str = "") -> Recording:
        """A copy in which the wobbling sensors read as their references would have, row for row.

        Their magnetometers and quaternions are turned to match. ``sensor`` says which one a model of one
        sensor is for, where the names do not.
        """
        with concerning(recording.name):
            return _corrected(recording, self, _matched(self, worn_in(recording), sensor), False)


def remove_wobble(
    recordings: Sequence[Recording], corrections: Sequence[tuple[str, MountingModel]]
) -> list[Recording]:
    """For gait and hand: copies without the ringing. Sensors keep their own axes, place and calibration.

    Each correction is a sensor's name, a side, or nothing where the names say it; and its model.
    """
    found, done = list(recordings), set[tuple[int, str]]()
    for sensor, model in corrections:
        matches = _matched(model, [own for recording in found for own in worn_in(recording)], sensor)
        for index, recording in enumerate(found):
            own = [(worn, mount) for worn, mount in matches if worn.recording is recording]
            if done & (keys := {(index, worn.name) for worn, _ in own}):
                raise TeashiError(
                    Message("Two mounting models are for one sensor. Say which sensor each is for.")
                )
            done |= keys
            found[index] = _corrected(recording, model, own, True) if own else recording
    return found


def label_of(worn: Worn) -> str:
    """A sensor with no name of its own goes by its stream's."""
    return worn.name or worn.acc.stream.name.lower()


def chosen_sensor(sensors: Sequence[Worn], name: str) -> Worn:
    if not sensors:
        raise TeashiError(
            Message("no sensor has the channels acc_x, acc_y and acc_z. Check the column names.")
        )
    name = name.lower()
    found = [own for own in sensors if not name or name in (label_of(own), own.acc.prefix)]
    found = found or [own for own in sensors if side_in(label_of(own)) == name]
    if len(found) != 1:
        known = ", ".join(map(label_of, sensors))
        if name and not found:
            raise TeashiError(
                Message('there is no sensor "{name}". Choose from {known}.', name=name, known=known)
            )
        raise TeashiError(Message("there are several sensors. Say which is meant: {known}.", known=known))
    return found[0]


def _matched(model: MountingModel, sensors: Sequence[Worn], sensor: str) -> list[tuple[Worn, Mount]]:
    named = [(own, model.mounts[own.name]) for own in sensors if own.name and own.name in model.mounts]
    if named and not sensor:
        return named
    worn = chosen_sensor(sensors, sensor)
    if len(model.mounts) == 1:
        return [(worn, next(iter(model.mounts.values())))]
    if worn.name not in model.mounts:
        raise TeashiError(
            Message(
                "the mounting model is for {known}. Give the columns the same prefix.",
                known=", ".join(model.mounts),
            )
        )
    return [(worn, model.mounts[worn.name])]


def _corrected(
    recording: Recording, model: MountingModel, matches: Sequence[tuple[Worn, Mount]], wobble_only: bool
) -> Recording:
    tables: dict[Stream, Floats] = {}
    warnings: list[str] = []
    for worn, mount in matches:
        stream = worn.acc.stream
        table = tables.setdefault(stream, np.array(stream.values, dtype=float))
        doubts = _undo_rows(table, worn, mount, wobble_only)
        if not wobble_only:
            _turn_the_rest(table, worn, mount.rotation)
        warnings += fault_warnings(worn.faults())  # the correction would hide them from any later check
        own = [*mount.warnings, *_limits(worn, mount), *doubts]
        warnings += [about(worn.name, warning) if worn.name else warning for warning in own]
    if model.simulated and not recording.simulated:
        warnings.append(Message("The mounting model comes from simulated data. Measure the real mount."))
    return replace(
        recording,
        streams=tuple(
            replace(own, values=tables[own]) if own in tables else own for own in recording.streams
        ),
        warnings=(*recording_messages(recording), *warnings),
    )


def _undo_rows(table: Floats, worn: Worn, mount: Mount, wobble_only: bool) -> list[str]:
    """In place; returns the warnings."""
    stream, columns = worn.acc.stream, worn.acc.columns + (worn.gyr.columns if worn.gyr else [])
    stretches, values = worn.stretches(), table[:, columns]
    # Rows too lonely or too incomplete to filter are only turned straight.
    found = values if wobble_only else (values.reshape(-1, 3) @ mount.rotation).reshape(values.shape)
    whole = np.isfinite(values).all(axis=1)
    if not whole.any():
        raise TeashiError(Message("no row has all of the sensor's axes. Check for an empty column."))
    time = stream.sample_clock.time
    for stretch in stretches:
        channels = np.hstack([stretch.acc, stretch.gyr]).T[: len(columns)]
        undone = mount.undo(np.array(channels, order="C"), 1 / stretch.period_s, wobble_only)
        rows = whole & (time >= stretch.time[0]) & (time <= stretch.time[-1])
        if rows.sum() == len(stretch.time) and not stretch.filled.any():
            found[rows] = undone.T
        else:
            found[rows] = np.column_stack([np.interp(time[rows], stretch.time, own) for own in undone])
    table[:, columns] = found
    band_hz = mount.band_hz["acc"]
    if any(
        share_beyond(own.acc.T, 1 / own.period_s, band_hz) > _NOTABLE_SHARE
        for own in stretches
        if len(own.time) > max(32, 1 / own.period_s)
    ):
        return [
            Message(
                "Much of this motion is faster than the {band:.0f} Hz that the mount was measured to, so the "
                "correction is less certain. Measure the mount again, with sudden stops.",
                band=band_hz,
            )
        ]
    return []


def _turn_the_rest(table: Floats, worn: Worn, rotation: Floats) -> None:
    if mag := worn.beside("mag"):
        table[:, mag.columns] = table[:, mag.columns] @ rotation
    known = {channel.name.lower(): index for index, channel in enumerate(worn.acc.stream.channels)}
    names = [f"{worn.acc.prefix}.quat_{part}".removeprefix(".") for part in "wxyz"]
    if all(name in known for name in names):
        w, x, y, z = Rotation.from_matrix(rotation).as_quat(scalar_first=True)
        columns = [known[name] for name in names]
        table[:, columns] = table[:, columns] @ np.array(
            [[w, x, y, z], [-x, w, -z, y], [-y, z, w, -x], [-z, -y, x, w]]
        )


def _limits(worn: Worn, mount: Mount) -> list[str]:
    found: list[str] = []
    acc = mount.inverses["acc"]
    needs_gyr = np.linalg.norm(acc.transfer.lever_m) > _NOTABLE_LEVER_M or acc.crosstalk is not None
    if "gyr" in mount.inverses and not worn.gyr and needs_gyr:
        found.append(
            Message(
                "The mounting model uses angular rate, which this recording lacks, so it corrects less well."
            )
        )
    if worn.acc.stream.rate_hz > 1.05 * acc.transfer.rate_hz:
        found.append(
            Message(
                "The mount was measured at {rate:.0f} Hz, so motion above {half:.0f} Hz is not corrected.",
                rate=acc.transfer.rate_hz,
                half=acc.transfer.rate_hz / 2,
            )
        )
    return found


def _figures(mount: Mount) -> dict[str, Any]:
    rings = [own.frequency_hz for quantity in mount.inverses for own in mount.ringing(quantity) if own]
    figures: dict[str, Any] = {
        **dict(
            zip(
                ("yaw_deg", "pitch_deg", "roll_deg"),
                np.degrees(angles_of(mount.rotation)).tolist(),
                strict=True,
            )
        ),
        "lowest_natural_frequency_hz": min(rings, default=None),
        "lever_arm_mm": (1000 * mount.inverses["acc"].transfer.lever_m).tolist()
        if "gyr" in mount.inverses
        else None,
        "advice": advice(mount)[1],
    }
    for quantity, score in mount.scores.items():
        unit, factor = ("m_per_s2", 1.0) if quantity == "acc" else ("deg_per_s", 180 / np.pi)
        figures[quantity] = {
            "natural_frequency_hz": [own and own.frequency_hz for own in mount.ringing(quantity)],
            "damping_ratio": [own and own.damping for own in mount.ringing(quantity)],
            "explained_percent": 100 * score.explained,
            f"wobble_{unit}": factor * score.wobble,
            f"left_{unit}": factor * score.left,
            "left_percent": 100 * score.left / max(score.wobble, 1e-12),
        }
    return figures
