"""What a calibration holds, and applying it to a recording."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats, norms
from ..errors import TeashiError
from ..imu.triads import Triad
from ..messages import Message
from ..quality.channels import INERTIAL, channel_faults
from ..recording import Recording
from ..version import VERSION
from .selection import Takes, named, triads

QUANTITIES = ("acc", "gyr", "mag")
FORMAT_VERSION = 1
_KIND = "sensor calibration"
_LONGEST_LIVE_CHUNK_S = 2.0  # too short to show a fault, and too frequent to look for one


@dataclass(frozen=True, eq=False)
class Correction:
    """The errors of three axes: ``reading = gain @ truth + offset``."""

    offset: Floats
    gain: Floats
    unit: str
    """Of the offset: the SI unit, unless a magnetometer gave none."""
    figures: Mapping[str, float] = field(default_factory=dict)
    """What it rests on and how well it fitted."""
    warnings: tuple[str, ...] = ()
    sources: tuple[str, ...] = ()
    simulated: bool = False
    software: str = VERSION

    @property
    def scale(self) -> Floats:
        """What each axis reads for one unit along it."""
        return norms(self.gain)

    @property
    def cross_axis(self) -> Floats:
        """The share of y in x, of z in x and of z in y. Each also holds the other way round."""
        return (self.gain / self.scale[:, None])[np.triu_indices(3, 1)]

    def correct(self, readings: Floats) -> Floats:
        return (readings - self.offset) @ self._undo

    @cached_property
    def _undo(self) -> Floats:
        return np.asarray(np.linalg.inv(self.gain).T, dtype=float)


def _corrected(correction: Correction, triad: Triad, quantity: str) -> Floats:
    """A dead or clipped reading takes nothing from the other axes, so that it can still be found."""
    stream, readings = triad.stream, triad.stream.values[:, triad.columns]
    corrected = correction.correct(readings)
    if quantity in INERTIAL and stream.duration_s > _LONGEST_LIVE_CHUNK_S:
        names = [stream.channels[column].name for column in triad.columns]
        for fault in channel_faults(stream, triad.prefix, quantities=INERTIAL, kinds=("dead", "clipped")):
            if fault.channel in names:
                rows, axis = fault.affects(stream.sample_clock.time), names.index(fault.channel)
                corrected[rows, axis] = (readings[rows, axis] - correction.offset[axis]) / correction.scale[
                    axis
                ]
    return corrected


def _from_stored(quantity: str, stored: Mapping[str, Any]) -> Correction:
    offset = np.array(stored["offset"], dtype=float).reshape(3)
    gain = np.array(stored["gain"], dtype=float).reshape(3, 3)
    if quantity not in QUANTITIES or not np.isfinite([offset, *gain]).all() or np.linalg.cond(gain) > 100:
        raise ValueError("no sensor has such a correction")
    return Correction(
        offset,
        gain,
        str(stored["unit"]),
        {name: float(value) for name, value in stored["figures"].items()},
        tuple(map(str, stored["warnings"])),
        tuple(map(str, stored["sources"])),
        bool(stored["simulated"]),
        str(stored["software"]),
    )


def with_origin(correction: Correction, takes: Takes) -> Correction:
    return replace(
        correction,
        sources=tuple(recording.name for recording, _ in takes),
        simulated=any(recording.simulated for recording, _ in takes),
    )


@dataclass(frozen=True, eq=False)
class Calibration:
    sensors: Mapping[str, Mapping[str, Correction]]
    """By the sensor's name in lower case, then by ``acc``, ``gyr`` or ``mag``."""

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(
            named(name, warning)
            for name, parts in self.sensors.items()
            for correction in parts.values()
            for warning in correction.warnings
        )

    def as_json(self) -> dict[str, Any]:
        """What ``save`` writes."""
        sensors = {
            name: {
                quantity: asdict(part) | {"offset": part.offset.tolist(), "gain": part.gain.tolist()}
                for quantity, part in parts.items()
            }
            for name, parts in self.sensors.items()
        }
        return {"kind": _KIND, "version": FORMAT_VERSION, "sensors": sensors}

    @classmethod
    def from_json(cls, content: Mapping[str, Any]) -> "Calibration":
        if content.get("kind") != _KIND:
            raise TeashiError(Message("this is not a sensor calibration. Choose another file."))
        try:
            if content["version"] > FORMAT_VERSION:
                raise TeashiError(Message("the calibration comes from a newer Teashi. Update Teashi."))
            return cls(
                {
                    name.lower(): {quantity: _from_stored(quantity, part) for quantity, part in parts.items()}
                    for name, parts in content["sensors"].items()
                }
            )
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            reason = Message("the calibration is damaged. Restore it from a backup, or calibrate again.")
            raise TeashiError(reason) from error

    def updated(self, newer: "Calibration") -> "Calibration":
        """With what ``newer`` measured in place of the old, and the rest kept."""
        names = {**self.sensors, **newer.sensors}
        return Calibration({n: {**self.sensors.get(n, {}), **newer.sensors.get(n, {})} for n in names})

    def apply(self, recording: Recording, *, strict: bool = True) -> Recording:
        """A corrected copy. Its warnings name what was left as it was, and repeat the calibration's own.

        Unknown sensors are left as they are. If all are unknown, or a unit differs, that is an error only
        while ``strict``: pass False for live samples, which may come from another set.
        """
        found = [(quantity, triad) for quantity in QUANTITIES for triad in triads(recording, quantity)]
        sensors, warnings = self._matched({triad.name for _, triad in found})
        values = {}
        simulated = False
        uncovered: dict[str, list[str]] = {}
        for quantity, triad in found:
            correction = sensors.get(triad.name, {}).get(quantity)
            if correction is None:
                uncovered.setdefault(quantity, []).append(triad.name)
                continue
            if correction.unit != triad.unit:
                reason = Message(
                    'The {quantity} columns are in "{unit}", but were calibrated in "{known}". '
                    "Give both recordings the same unit.",
                    quantity=quantity,
                    unit=triad.unit,
                    known=correction.unit,
                )
                if strict:
                    raise TeashiError(named(triad.name, reason))
                warnings.append(named(triad.name, reason))
                continue
            if triad.stream not in values:
                values[triad.stream] = np.array(triad.stream.values, dtype=float)
            values[triad.stream][:, triad.columns] = _corrected(correction, triad, quantity)
            warnings += [named(triad.name, warning) for warning in correction.warnings]
            simulated |= correction.simulated
        for quantity, names in uncovered.items():
            if strict or quantity != "mag":  # live work needs no magnetometer
                left = Message(
                    "The calibration does not cover {quantity}, which is unchanged.", quantity=quantity
                )
                warnings.insert(0, named(", ".join(filter(None, names)), left))
        if strict and not values:
            reason = Message(
                "The calibration covers none of these sensors; it is for {known}. Choose this set's "
                "calibration, or give the columns the same prefixes.",
                known=", ".join(
                    f"{n}.{q}".removeprefix(".") for n, parts in self.sensors.items() for q in parts
                ),
            )
            raise TeashiError(named(recording.name, reason))
        if simulated and not recording.simulated:
            warnings.append(Message("The calibration comes from simulated data. Calibrate the real sensors."))
        return replace(
            recording,
            streams=tuple(replace(s, values=values[s]) if s in values else s for s in recording.streams),
            warnings=(*recording.warnings, *warnings),
        )

    def _matched(self, names: set[str]) -> tuple[Mapping[str, Mapping[str, Correction]], list[str]]:
        """One sensor may have a name on one side only."""
        either = names | set(self.sensors)
        if len(names) == len(self.sensors) == 1 and len(either) == 2 and "" in either:
            guess = Message("The sensor with no name was taken to be {name}.", name=max(either))
            return dict(zip(names, self.sensors.values(), strict=True)), [guess]
        return self.sensors, []
