"""From the sensors' attitudes to joint angles and positions, and their files."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from ..arrays import Floats
from ..files import PathLike
from ..formats.writing import table_file, write_numbers
from ..messages import Message, warnings_and_notes
from ..quality.faults import ChannelFault, broken, fault_warnings
from .attitudes import Attitudes
from .faults import joints_at
from .kinematics import joint_angles, joint_places
from .layout import parent_indices
from .model import LinkModel

ANGLES = ("flexion", "abduction", "rotation")
_DOUBTFUL_RAD = np.radians(8)
_MISFIT = 3.0
# Fractions of the samples: with more of them doubtful, clipping may have hidden a joint's extremes.
_MOST_DOUBTFUL_SMOOTHED = 0.15
_MOST_DOUBTFUL_FORWARDS = 0.03  # a filter that only runs forwards is still recovering when the joint turns
_OFTEN_CLIPPED = 0.01  # of the samples, enough to explain a misfit


@dataclass(frozen=True, eq=False)
class Poses:
    """One row for each input row."""

    model: LinkModel
    time_s: Floats
    _attitudes: Attitudes
    _faults: tuple[ChannelFault, ...] = ()
    _smoothed: bool = False
    _messages: tuple[str, ...] = ()
    """The recording's warnings and notes."""

    @cached_property
    def orientations(self) -> dict[str, Floats]:
        """By sensor: (w, x, y, z) from the sensor to a world with z up and an arbitrary heading."""
        return {link.sensor: self._attitudes.quaternions[:, i] for i, link in enumerate(self.model.layout)}

    @cached_property
    def angles_rad(self) -> dict[str, Floats]:
        """By joint: flexion, abduction and rotation, the z-y-x Euler angles from the starting pose."""
        angles = joint_angles(np.ascontiguousarray(self._attitudes.quaternions), self.model._bones)
        return {name: angles[index] for index, _, name in self._joints()}

    @cached_property
    def positions_m(self) -> dict[str, Floats]:
        """By joint and fingertip: from the elbow, or for a layout from the root's sensor."""
        places = joint_places(np.ascontiguousarray(self._attitudes.quaternions), self.model._bones)
        found = {}
        for link, joint, centre, tip in zip(self.model.layout, self.model.joints, *places, strict=True):
            if link.joint:
                found[link.joint] = centre
            if joint.to_tip_m is not None:
                found[link.name.replace("_distal", "_tip")] = tip
        return found

    @cached_property
    def doubtful(self) -> dict[str, np.ndarray]:
        """By joint: where a sensor is missing, unsettled, or at odds with the model."""
        _, doubt, misfit = self._attitudes
        return {
            name: (doubt[:, i] > _DOUBTFUL_RAD) | (misfit[:, i] > _MISFIT) for i, _, name in self._joints()
        }

    @property
    def misfits(self) -> list[str]:
        """The joints that are at odds with the model for much of the time."""
        settled = self._attitudes.misfit[self.time_s > self.time_s[0] + 1.5] > _MISFIT
        return [name for i, _, name in self._joints() if settled[:, i].sum() > 0.2 * len(settled)]

    @cached_property
    def _spoiled(self) -> list[str]:
        """The joints whose ranges cannot be given because of a sensor's fault."""
        at_fault = joints_at(self.model.layout, self._faults)
        # A filter may follow a broken sensor and suspect nothing.
        throughout = joints_at(self.model.layout, broken(self._faults))
        settled = self.time_s > self.time_s[0] + 1.5
        most = _MOST_DOUBTFUL_SMOOTHED if self._smoothed else _MOST_DOUBTFUL_FORWARDS
        return [
            name
            for name, doubtful in self.doubtful.items()
            if name in throughout or (name in at_fault and doubtful[settled].sum() > most * settled.sum())
        ]

    @property
    def notes(self) -> list[str]:
        """What was assumed of the recording."""
        return list(warnings_and_notes(self._messages)[1])

    @property
    def warnings(self) -> list[str]:
        """What may be wrong with the recording, the model or the tracking, worst first."""
        often = [fault for fault in self._faults if fault.affects(self.time_s).mean() > _OFTEN_CLIPPED]
        # A sensor's fault is no fault of the model. A broken one can upset joints far from it.
        explained = self.doubtful.keys() if broken(often) else joints_at(self.model.layout, often)
        misfits = [name for name in self.misfits if name not in explained]
        found = [*fault_warnings(self._faults), *self.model.warnings, *self._messages]
        if withheld := [
            name for name in self.doubtful if name in {*self._spoiled, *self.misfits} - {*misfits}
        ]:
            found.append(
                Message(
                    "Because of the sensors' faults, no range or total active motion is given for {joints}.",
                    joints=", ".join(withheld),
                )
            )
        if misfits:
            found.append(
                Message(
                    "The model does not match the recording at {joints}. Check that it is this person's and "
                    "that no sensor was moved or swapped; if so, calibrate again.",
                    joints=", ".join(misfits),
                )
            )
        if len(misfits) == len(self.doubtful) > 2:
            found.append(
                Message(
                    "As no joint fits, check first the sampling rate, the units, and that the sensors' "
                    "ranges are wide enough."
                )
            )
        settled = self.time_s > self.time_s[0] + 5
        if unsure := [
            name
            for name, doubtful in self.doubtful.items()
            if name not in (*misfits, *withheld) and doubtful[settled].any()
        ]:
            found.append(
                Message(
                    "At times these joints cannot be trusted: {joints}. See the doubtful columns.",
                    joints=", ".join(unsure),
                )
            )
        return list(warnings_and_notes(found)[0])

    def write(self, folder: PathLike) -> None:
        """Write ``orientations.csv``, ``joints.csv`` and ``angles.csv``."""
        angles = {
            f"{name}.{axis} [deg]": np.degrees(own[:, k])
            for name, own in self.angles_rad.items()
            for k, axis in enumerate(ANGLES)
        }
        marked = np.ones(len(self.time_s))
        flags = {f"{name}.doubtful": own for name, own in self.doubtful.items()}
        flags |= {f"{name}.assumed": marked for name in self.model.assumed}
        tables = {
            "orientations": (
                "%.6f",
                {
                    f"{name}.quat_{part}": own[:, k]
                    for name, own in self.orientations.items()
                    for k, part in enumerate("wxyz")
                },
            ),
            "joints": (
                "%.5f",
                {
                    f"{name}.{axis} [m]": own[:, k]
                    for name, own in self.positions_m.items()
                    for k, axis in enumerate("xyz")
                }
                | {f"{name}.assumed": marked for name in (*self.model.unplaced, *self.model.assumed_tips)},
            ),
            "angles": ("%.5g", angles | flags),
        }
        for name, (form, columns) in tables.items():
            with table_file(Path(folder) / f"{name}.csv", ["time [s]", *columns]) as file:
                write_numbers(
                    file, np.column_stack([self.time_s, *columns.values()]), ["%.6f", *[form] * len(columns)]
                )

    def _joints(self) -> list[tuple[int, int, str]]:
        pairs = zip(self.model.layout, parent_indices(self.model.layout), strict=True)
        return [
            (i, parent, link.joint) for i, (link, parent) in enumerate(pairs) if parent >= 0 and link.joint
        ]
