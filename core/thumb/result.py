"""What a stiffness analysis gives, and its files."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Mask
from ..errors import TeashiError
from ..files import PathLike, write_json
from ..formats.writing import table_file, write_cells, write_numbers
from ..messages import Message, warnings_and_notes
from ..version import VERSION
from .fitting import Balance, Fit, fit_line, instruments
from .markers import Gap
from .mechanics import Pose
from .settings import CYCLES, FORMS, ThumbSettings

SUMMARY_VERSION = 1
_LEAST_SEEN = 0.25
"""Of a push, for its cycle to count."""
_POINTS = {"MPC": "mp_centre", "IPC": "ip_centre", "MPP": "mp_end", "MBC": "metacarpal_base", "CP": "action"}


class Cycle(NamedTuple):
    number: int
    start_s: float
    end_s: float
    peak_s: float
    peak_force_n: float
    peak_glide_mm: float
    seen: float
    """The share of its push that is free of long gaps."""
    fits: dict[str, Fit]
    """By form. Empty where too little was seen."""
    rows: Ints


@dataclass(frozen=True, eq=False, kw_only=True)
class ThumbResult:
    settings: ThumbSettings
    inputs: tuple[str, ...]
    simulated: bool
    time_s: Floats
    force_n: Floats
    glide_m: Floats
    """Of the phalanx's MP end, square to the bone and positive in the direction of the push."""
    usable: Mask
    markers_m: Mapping[str, Floats]
    marker_names: Mapping[str, str]
    force_channel: str
    force_offset_s: float
    bone_length_m: float
    pose: Pose
    balances: Mapping[str, Balance]
    gaps: tuple[Gap, ...]
    """Those too long to fill."""
    filled: int
    left_out: frozenset[int]
    _cycles: Ints
    _pushes: Ints
    _doubts: tuple[str, ...]

    @cached_property
    def cycles(self) -> list[Cycle]:
        cycles = [self._cycle(index) for index in range(len(self._cycles))]
        seen = [own for own in cycles if own.seen >= _LEAST_SEEN and len(own.rows) > 3]
        for form, balance in self.balances.items() if seen else ():
            guides = instruments(balance, [own.rows for own in seen], self._phase)
            for cycle, guide in zip(seen, guides, strict=True):
                cycle.fits[form] = fit_line(balance, [cycle.rows], [guide])
        return cycles

    @property
    def counted(self) -> list[Cycle]:
        return [cycle for cycle in self.cycles if cycle.fits and cycle.number not in self.left_out]

    @cached_property
    def fits(self) -> dict[str, Fit]:
        """By form."""
        rows = [own.rows for own in self.counted]
        return {
            form: fit_line(own, rows, instruments(own, rows, self._phase))
            for form, own in self.balances.items()
        }

    @property
    def stiffness_n_per_mm(self) -> float:
        """In the printed form, which is the one to set beside the published values."""
        return self.fits["printed"].stiffness_n_per_mm

    def leaving_out(self, cycles: Iterable[int]) -> "ThumbResult":
        """The result with just these cycles, counted from 1, left out of the fit."""
        result = replace(self, left_out=frozenset(cycles))
        for number in sorted(result.left_out - {own.number for own in result.cycles}):
            raise TeashiError(
                Message(
                    "There is no cycle {number}. Choose 1 to {count}.", number=number, count=len(self._cycles)
                )
            )
        if not result.counted and result.left_out:
            raise TeashiError(Message("No cycle would be left to fit. Keep at least one."))
        if not result.counted:
            raise TeashiError(
                Message("markers are hidden during every push. Move the cameras, and record again.")
            )
        return result

    @property
    def warnings(self) -> list[str]:
        """What may be wrong, worst first."""
        return list(warnings_and_notes([*self._fit_doubts(), *self._cycle_doubts(), *self._doubts])[0])

    @property
    def notes(self) -> list[str]:
        """What was assumed of the recordings."""
        return list(warnings_and_notes(self._doubts)[1])

    def summary(self) -> dict[str, Any]:
        """The content of ``summary.json``."""
        forms = {form: fit._asdict() for form, fit in self.fits.items()}
        return {
            "version": SUMMARY_VERSION,
            "software": VERSION,
            "inputs": list(self.inputs),
            "simulated": self.simulated,
            "settings": asdict(self.settings),
            "form": "printed",
            **{
                key: forms["printed"][key] for key in ("stiffness_n_per_mm", "interval_n_per_mm", "r_squared")
            },
            "forms": forms,
            "cycles_found": len(self.cycles),
            "cycles_counted": len(self.counted),
            "peak_force_n": float(np.mean([own.peak_force_n for own in self.counted])),
            "peak_glide_mm": float(np.mean([own.peak_glide_mm for own in self.counted])),
            "bone_length_mm": 1000 * self.bone_length_m,
            "left_out": [
                {"cycle": own.number, "peak_s": own.peak_s}
                for own in self.cycles
                if own.number in self.left_out
            ],
            "markers": dict(self.marker_names),
            "force_channel": self.force_channel,
            "force_offset_s": self.force_offset_s,
            "positions_filled": self.filled,
            "gaps": [gap._asdict() for gap in self.gaps],
            "warnings": self.warnings,
            "notes": self.notes,
        }

    def write(self, folder: PathLike) -> None:
        """Write ``summary.json``, ``cycles.csv`` and ``samples.csv``."""
        folder, counted = Path(folder), {own.number for own in self.counted}
        header = ["cycle", "start [s]", "end [s]", "peak_force [N]", "peak_glide [mm]", "seen", "counted"]
        header += [name for form in FORMS for name in (f"{form}.stiffness [N/mm]", f"{form}.r_squared")]
        with table_file(folder / "cycles.csv", header) as file:
            for own in self.cycles:
                fits = [x for fit in own.fits.values() for x in (fit.stiffness_n_per_mm, fit.r_squared)]
                cells = [own.start_s, own.end_s, own.peak_force_n, own.peak_glide_mm, own.seen]
                write_cells(file, [[own.number, *cells, own.number in counted, *(fits or [np.nan] * 4)]])
        columns = self._sample_columns()
        with table_file(folder / "samples.csv", list(columns)) as file:
            formats = ["%.6f", "%.0f", "%.0f", *["%.4f"] * (len(columns) - 3)]
            write_numbers(file, np.column_stack(list(columns.values())), formats)
        write_json(folder / "summary.json", self.summary())

    def _sample_columns(self) -> dict[str, Floats]:
        number, fitted = np.full(len(self.time_s), np.nan), np.zeros(len(self.time_s))
        for index, (start, end) in enumerate(self._cycles, 1):
            number[start:end] = index
        for cycle in self.counted:
            fitted[cycle.rows] = 1
        columns = {"time [s]": self.time_s, "cycle": number, "fitted": fitted, "force [N]": self.force_n}
        columns["glide [mm]"] = 1000 * self.glide_m
        columns["moment [N*mm]"] = 1000 * self.balances["printed"].moment_nm
        columns |= {
            f"{form}.arm_times_glide [mm^2]": 1e6 * own.spring_m2 for form, own in self.balances.items()
        }
        for name, field in _POINTS.items():
            columns |= {
                f"{name}.{x} [mm]": 1000 * getattr(self.pose, field)[:, i] for i, x in enumerate("xyz")
            }
        return columns | {f"direction_{x}": self.pose.direction[:, i] for i, x in enumerate("xyz")}

    @cached_property
    def _phase(self) -> Floats:
        phase = np.zeros(len(self.time_s))
        for (start, end), (first, last) in zip(self._cycles, self._pushes, strict=True):
            phase[start:end] = (np.arange(start, end) - first) / (last - first)
        return phase

    def _cycle(self, index: int) -> Cycle:
        (start, end), (first, last) = self._cycles[index], self._pushes[index]
        rows = start + np.flatnonzero(self.usable[start:end])
        peak = start + int(np.nanargmax(self.force_n[start:end]))
        return Cycle(
            index + 1,
            start_s=float(self.time_s[start]),
            end_s=float(self.time_s[end - 1]),
            peak_s=float(self.time_s[peak]),
            peak_force_n=float(self.force_n[peak]),
            peak_glide_mm=1000 * float(self.glide_m[rows].max()) if len(rows) else np.nan,
            seen=float(self.usable[first:last].mean()),
            fits={},
            rows=rows,
        )

    def _fit_doubts(self) -> list[str]:
        fit = self.fits["printed"]
        found: list[str] = []
        if fit.stiffness_n_per_mm <= 0:
            found.append(
                Message("The joint moves against the force, so this is no stiffness. Check the labels.")
            )
        if fit.repeatability < 0.7:
            found.append(
                Message("The glide hardly repeats from cycle to cycle: do not rely on the stiffness.")
            )
        if fit.r_squared < 0.6:
            found.append(Message("A straight line fits poorly (R² {share:.2f}).", share=fit.r_squared))
        if fit.interval_n_per_mm is None:
            found.append(Message("One cycle gives no confidence interval."))
        elif np.ptp(fit.interval_n_per_mm) > 0.4 * abs(fit.stiffness_n_per_mm):
            found.append(Message("The cycles disagree: the stiffness is uncertain by more than 20 %."))
        return found

    def _cycle_doubts(self) -> list[str]:
        found: list[str] = []
        if len(self.cycles) != CYCLES:
            found.append(Message("Cycles found: {count}, where a trial has five.", count=len(self.cycles)))
        slopes = {own.number: own.fits["printed"].stiffness_n_per_mm for own in self.counted}
        usual = float(np.median(list(slopes.values())))
        odd = [str(number) for number, own in slopes.items() if abs(own - usual) > 0.25 * abs(usual)]
        if odd and len(slopes) > 2:
            found.append(
                Message("Cycles over 25 % from the others' stiffness: {cycles}.", cycles=", ".join(odd))
            )
        if unseen := [str(own.number) for own in self.cycles if not own.fits]:
            found.append(Message("Cycles too hidden to count: {cycles}.", cycles=", ".join(unseen)))
        lost_s = float((~self.usable).mean() * np.ptp(self.time_s))
        if self.gaps and lost_s >= 0.05:  # two clocks seldom start on the same sample
            found.append(
                Message(
                    "Gaps too long to fill leave {seconds:.1f} s out of the fit, first at "
                    "{time:.1f} s: {names}.",
                    seconds=lost_s,
                    time=min(gap.start_s for gap in self.gaps),
                    names=", ".join(dict.fromkeys(gap.name for gap in self.gaps)),
                )
            )
        return found
