"""What a comparison with optical capture gives, and its files."""

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..agreement import Agreement, agreement
from ..arrays import Floats
from ..errors import TeashiError
from ..files import PathLike, write_json
from ..formats.writing import table_file, write_cells
from ..messages import Message, sort_messages
from ..version import VERSION

SUMMARY_VERSION = 1
_DEGREES = 180 / math.pi


@dataclass(frozen=True)
class OpticalSettings:
    offset_s: float | None = None
    """Add this to the optical time to get the sensors'. With None it is found from the motion."""
    names: Mapping[str, str] = field(default_factory=dict)
    """What the capture calls a sensor's body, a joint, or ``left_heel`` and the like. Empty is none."""
    settle_s: float | None = None
    """Left out at the start of a hand's recording: by default 10 s, or a quarter of a short one."""
    live: bool = False
    """Compare the hand's live estimate, not the smoothed one."""

    def __post_init__(self) -> None:
        if not math.isfinite((self.offset_s or 0) + (self.settle_s or 0)) or (self.settle_s or 0) < 0:
            raise TeashiError(Message("The offset must be a number, and the time left out zero or more."))


class Kind(NamedTuple):
    title: Message
    unit: str
    scale: float
    """From SI to ``unit``."""
    by_stride: bool = False


KINDS = {
    "between": Kind(Message("Orientation between neighbours"), "deg", _DEGREES),
    "inclination": Kind(Message("Inclination"), "deg", _DEGREES),
    "orientation": Kind(Message("Orientation"), "deg", _DEGREES),
    "angle": Kind(Message("Joint angle"), "deg", _DEGREES),
    "stride_length": Kind(Message("Stride length"), "cm", 100, True),
    "toe_height": Kind(Message("Lowest toe height"), "mm", 1000, True),
    "toe_height_fitted": Kind(Message("Lowest toe height, offset fitted"), "mm", 1000, True),
    "toe_off": Kind(Message("Toe-off"), "ms", 1000, True),
    "contact": Kind(Message("Foot contact"), "ms", 1000, True),
    "foot_angle": Kind(Message("Foot angle"), "deg", _DEGREES),
    "position": Kind(Message("Position"), "mm", 1000),
}


@dataclass(frozen=True, eq=False)
class Measure:
    """In SI units, on the sensors' clock, and NaN where there is nothing to compare."""

    kind: str
    subject: str
    time_s: Floats
    measured: Floats
    reference: Floats | None = None
    """With None, ``measured`` is the size of an error, as for an orientation."""

    @property
    def errors(self) -> Floats:
        return self.measured if self.reference is None else self.measured - self.reference

    @property
    def count(self) -> int:
        return int(np.isfinite(self.errors).sum())

    @cached_property
    def agreement(self) -> Agreement | None:
        return None if self.reference is None else agreement(self.reference, self.measured)

    def figures(self) -> dict[str, Any]:
        """In the kind's unit."""
        kind, errors = KINDS[self.kind], self.errors[np.isfinite(self.errors)]
        found: dict[str, Any] = {
            "kind": self.kind,
            "subject": self.subject,
            "unit": kind.unit,
            "count": len(errors),
            "rmse": kind.scale * math.sqrt(np.mean(errors**2)),
            "mae": kind.scale * float(np.abs(errors).mean()),
        }
        paired = self.agreement.summary(scale=kind.scale) if self.agreement else {}
        return found | {name: paired.get(name) for name in ("bias", "lower_limit", "upper_limit", "r")}


@dataclass(frozen=True, eq=False)
class Comparison:
    measures: tuple[Measure, ...]
    settings: OpticalSettings
    names: Mapping[str, str]
    """What was paired with what, ours first."""
    offsets_s: Mapping[str, float]
    """For each sensor or foot: added to the optical time to get its own."""
    details: Mapping[str, Any] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    simulated: bool = False
    notes: tuple[str, ...] = ()
    """What was assumed. A ``Note`` given among the warnings is moved here."""

    def __post_init__(self) -> None:
        sort_messages(self)

    def of_kind(self, kind: str) -> list[Measure]:
        return [own for own in self.measures if own.kind == kind]

    @property
    def kinds(self) -> list[str]:
        return [kind for kind in KINDS if self.of_kind(kind)]

    def headline(self, kind: str) -> float:
        """In the kind's unit: strides' mean absolute error, or the mean of the subjects' RMS errors."""
        figures = [own.figures() for own in self.of_kind(kind)]
        return (
            figures[0]["mae"] if KINDS[kind].by_stride else float(np.mean([own["rmse"] for own in figures]))
        )

    def summary(self) -> dict[str, Any]:
        """The content of ``summary.json``."""
        return {
            "version": SUMMARY_VERSION,
            "software": VERSION,
            "inputs": list(self.inputs),
            "simulated": self.simulated,
            "settings": asdict(self.settings),
            "errors": {f"{kind}_{KINDS[kind].unit}": self.headline(kind) for kind in self.kinds},
            "names": dict(self.names),
            "offsets_s": dict(self.offsets_s),
            **self.details,
            "measures": [own.figures() for own in self.measures],
            "warnings": list(self.warnings),
            "notes": list(self.notes),
        }

    def write(self, folder: PathLike) -> None:
        """Write ``summary.json``, a row for each measure in ``errors.csv``, and ``pairs.csv``."""
        summary = self.summary()
        write_json(Path(folder) / "summary.json", summary)
        with table_file(Path(folder) / "errors.csv", list(summary["measures"][0])) as file:
            write_cells(file, (own.values() for own in summary["measures"]))
        header = ["kind", "subject", "unit", "time [s]", "measured", "reference", "error"]
        with table_file(Path(folder) / "pairs.csv", header) as file:
            for own in self.measures:
                kind, known = KINDS[own.kind], np.isfinite(own.errors)
                sides = [own.errors * np.nan] * 2 if own.reference is None else [own.measured, own.reference]
                rows = np.column_stack([own.time_s, *(kind.scale * side for side in (*sides, own.errors))])[
                    known
                ]
                write_cells(
                    file, ([own.kind, own.subject, kind.unit, *row] for row in rows.round(6).tolist())
                )


def comparable(measures: list[Measure]) -> tuple[Measure, ...]:
    if not (found := tuple(own for own in measures if own.count >= 3)):
        raise TeashiError(
            Message(
                "the capture and the sensors share too few samples. Check the offset and the time left out."
            )
        )
    return found
