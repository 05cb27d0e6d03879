"""What a gait analysis gives, and its files."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ..errors import TeashiError
from ..files import PathLike, write_json
from ..formats.writing import table_file, write_cells, write_numbers
from ..messages import Alarm, Message, Note, about, warnings_and_notes
from ..naming import names_heel, side_in
from ..progress import Progress, ignore_progress, part
from ..version import VERSION
from .checks import check_clearance
from .foot import Foot
from .repair import LONGEST_BRIDGED_S
from .settings import GaitSettings
from .steady import FEWEST_STRAIGHT, steady_strides
from .summary import asymmetry_percent, counted, known, summarise_foot
from .walk_tests import score_test

SUMMARY_VERSION = 1
_PATH_HEADER = (
    *("foot", "time [s]", "x [m]", "y [m]", "z [m]", "quat_w", "quat_x", "quat_y", "quat_z"),
    *("toe.x [m]", "toe.y [m]", "toe.z [m]", "toe_height [m]", "toe_angle [deg]"),
)
_PATH_ROWS_AT_ONCE = 50_000
_LOST_M = 0.5


@dataclass(frozen=True, eq=False)
class GaitResult:
    """The strides and paths of one walk, as ``analyse`` gives them."""

    strides: pd.DataFrame
    """The table of ``strides.csv``."""
    feet: Mapping[str, Foot]
    settings: GaitSettings
    inputs: tuple[str, ...]
    feet_given: tuple[str, ...]
    clock_offset_s: float | None
    """From the right foot's times to the left foot's; None where the feet share no clock."""
    simulated: bool
    _messages: tuple[str, ...]
    _untrimmed: pd.DataFrame
    sensor_calibration: Mapping[str, Any] | None = None
    """The corrections that were applied to the sensors first, as ``Calibration.as_json`` gives them."""

    def strides_of(self, foot: str) -> pd.DataFrame:
        """The rows of ``strides`` that are one foot's."""
        return self.strides[self.strides["foot"] == foot]

    def trimmed(self, start_s: float | None, end_s: float | None) -> "GaitResult":
        """The result of just the strides between these times, each on its file's clock. None is no limit.

        It is what ``analyse`` gives with those settings, so an earlier trim is undone.
        """
        settings, strides = replace(self.settings, start_s=start_s, end_s=end_s), self._untrimmed
        inside = strides[
            (strides["swing_start [s]"] >= (-np.inf if start_s is None else start_s))
            & (strides["swing_end [s]"] <= (np.inf if end_s is None else end_s))
        ].reset_index(drop=True)
        if len(strides) and inside.empty:
            raise TeashiError(
                Message(
                    "No stride lies between the times given. The walk runs from {first:.1f} s to "
                    "{last:.1f} s.",
                    first=strides["swing_start [s]"].min(),
                    last=strides["swing_end [s]"].max(),
                )
            )
        for _, foot in inside.groupby("foot"):
            inside.loc[foot.index, "steady"] = steady_strides(foot)
        return replace(self, strides=inside, settings=settings)

    def leaving_out(self, strides: Iterable[tuple[str, int]]) -> "GaitResult":
        """The result with just these (foot, stride number) left out of the means."""
        wanted = set(strides)
        present = list(zip(self.strides["foot"], self.strides["stride"], strict=True))
        for foot, number in sorted(wanted - set(present)):
            raise TeashiError(
                Message(
                    "There is no stride {number} of the {foot} foot. See strides.csv.",
                    number=number,
                    foot=foot,
                )
            )
        every = zip(self._untrimmed["foot"], self._untrimmed["stride"], strict=True)
        marked = self._untrimmed.assign(left_out=np.array([stride in wanted for stride in every], dtype=bool))
        return replace(self, _untrimmed=marked).trimmed(self.settings.start_s, self.settings.end_s)

    @property
    def warnings(self) -> list[str]:
        """What may be wrong, worst first."""
        return list(warnings_and_notes(self._remarks())[0])

    @property
    def notes(self) -> list[str]:
        """What was assumed or could not be given, where nothing is wrong with the recording."""
        return list(warnings_and_notes(self._remarks())[1])

    def _remarks(self) -> list[str]:
        notes: list[str] = []
        if any(foot.toe_offset_source == "estimated" for foot in self.feet.values()):
            notes.append(Note("Toe heights rest on an estimated toe position, not a measured one."))
        if self.clock_offset_s is None and {"left", "right"} <= set(self.feet):
            notes.append(
                Note("The feet share no clock. Double support and step time need a tap or an offset.")
            )
        strides = self.strides
        if count := ((strides["kind"] == "straight") & ~strides["steady"] & ~strides["left_out"]).sum():
            notes.append(
                Note("Strides of speeding up or slowing down, not in the means: {count}.", count=count)
            )
        if cut := len(self._untrimmed) - len(strides):
            notes.append(Note("Strides outside the chosen times, not counted: {count}.", count=cut))
        of_feet = [about(name, warning) for name in self.feet for warning in self._warnings_of(name)]
        return [*notes, *self._messages, *self._of_lost_foot(), *self._test()[1], *of_feet]

    def _lost_foot(self) -> str | None:
        """The foot that went clearly less far than the other, and has fewer seconds of samples too."""
        if set(self.feet) != {"left", "right"}:
            return None
        metres = {side: self.strides_of(side)["length [m]"].sum() for side in self.feet}
        shorter, longer = sorted(metres, key=metres.__getitem__)
        path, other_path = self.feet[shorter].path, self.feet[longer].path
        has_gap = path.time_s[-1] - path.time_s[0] - path.recorded_s > LONGEST_BRIDGED_S
        # Sensors are switched on and off one after the other, so a shorter file must lack strides too.
        strides_fewer = len(self.strides_of(longer)) - len(self.strides_of(shorter))
        lacks_samples = other_path.recorded_s - path.recorded_s > LONGEST_BRIDGED_S and (
            has_gap or strides_fewer > 1
        )
        return shorter if lacks_samples and metres[longer] - metres[shorter] > _LOST_M else None

    def _of_lost_foot(self) -> list[str]:
        cause = Message(
            "Part of the walk is missing, so the distance and any test are the other foot's alone."
        )
        return [about(foot, cause)] if (foot := self._lost_foot()) else []

    def _test(self) -> tuple[dict[str, Any] | None, list[str]]:
        return score_test(self.strides[self.strides["foot"] != self._lost_foot()], self.settings)

    def _is_doubtful(self, foot: str) -> bool:
        """Whether a warning that the result is probably wrong concerns this foot."""
        alarms = [message for message in self._messages if isinstance(message, Alarm)]
        subjects = [alarm.subjects() for alarm in alarms]
        sides = [set(map(side_in, names)) - {None} for names in subjects if not any(map(names_heel, names))]
        return any(not named or side_in(foot) in named for named in sides)

    def _warnings_of(self, foot: str) -> list[str]:
        strides = self.strides_of(foot)
        if strides.empty:
            return []
        warnings: list[str] = []
        used = counted(strides)
        if set(used["kind"]) == {"stairs"}:
            warnings.append(Message("Too few straight strides: the means are of those on stairs."))
        elif used["steady"].sum() < FEWEST_STRAIGHT:
            warnings.append(Message("Too few straight strides: the means include turns and first steps."))
        warnings += check_clearance(used, self.feet[foot].toe_offset_source)
        if self.feet[foot].toe_offset_source == "none":
            warnings.append(
                Message(
                    "With no push-off to find the toe by, toe heights are the sensor's. Enter the toe offset."
                )
            )
        return warnings

    def summary(self) -> dict[str, Any]:
        """The content of ``summary.json``."""
        feet: dict[str, Any] = {
            name: summarise_foot(self.strides_of(name))
            | {"toe_offset_m": list(foot.toe_offset_m), "toe_offset_source": foot.toe_offset_source}
            | {"doubtful": self._is_doubtful(name)}
            for name, foot in self.feet.items()
        }
        both = {"left", "right"} <= set(feet)
        lost_foot, (warnings, notes) = self._lost_foot(), warnings_and_notes(self._remarks())
        distances = [foot["distance_m"] for name, foot in feet.items() if name != lost_foot]
        left_out = self.strides[self.strides["left_out"]]
        return {
            "version": SUMMARY_VERSION,
            "software": VERSION,
            "inputs": list(self.inputs),
            "feet_given": list(self.feet_given),
            "simulated": self.simulated,
            "sensor_calibration": self.sensor_calibration,
            "settings": asdict(self.settings),
            "strides": len(self.strides),
            "distance_m": known(float(np.array(distances, float).mean())),
            "feet": feet,
            "asymmetry_percent": asymmetry_percent(feet["left"]["measures"], feet["right"]["measures"])
            if both
            else None,
            "clock_offset_s": self.clock_offset_s,
            "test": self._test()[0],
            "left_out": [
                {"foot": foot, "stride": int(number), "swing_start_s": float(start)}
                for foot, number, start in left_out[["foot", "stride", "swing_start [s]"]].to_numpy()
            ],
            "warnings": list(warnings),
            "notes": list(notes),
        }

    def write(self, folder: PathLike, *, progress: Progress = ignore_progress) -> None:
        """Write ``strides.csv``, ``path.csv`` and ``summary.json``."""
        folder = Path(folder)
        with table_file(folder / "path.csv", _PATH_HEADER) as file:
            for index, (name, foot) in enumerate(self.feet.items()):
                path = foot.path
                for start in range(0, len(path.time_s), _PATH_ROWS_AT_ONCE):
                    rows = slice(start, start + _PATH_ROWS_AT_ONCE)
                    columns = (
                        path.time_s,
                        path.position_m,
                        path.attitude,
                        path.toe_position_m,
                        path.toe_height_m,
                    )
                    block = np.column_stack(
                        [*(c[rows] for c in columns), np.degrees(path.toe_angle_rad[rows])]
                    )
                    write_numbers(
                        file, block, ["%.6f", *["%.5f"] * 3, *["%.6f"] * 4, *["%.5f"] * 4, "%.3f"], name
                    )
                    part(progress, index, len(self.feet))(start / len(path.time_s))
        with table_file(folder / "strides.csv", list(self.strides.columns)) as file:
            write_cells(file, self.strides.round(6).itertuples(index=False))
        write_json(folder / "summary.json", self.summary())
