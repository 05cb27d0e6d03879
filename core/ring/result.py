"""The use of one hand or both on one clock, summed by minute, hour, day and task."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from datetime import datetime, timedelta
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError
from ..files import PathLike, replacing, write_json
from ..formats.writing import write_cells
from ..messages import Message, about, warnings_and_notes
from ..version import VERSION
from .checks import doubts_of
from .settings import UseSettings
from .tables import MEASURES, RATIOS, heading_of, key_of
from .tasks import Task, checked

if TYPE_CHECKING:
    import pandas as pd

    from .hand import HandUse

PERIODS = {"minute": 60, "hour": 3600, "day": 86400}
_VERSION = 1
Row = dict[str, Any]


@dataclass(frozen=True, eq=False)
class UseResult:
    """Times are seconds from the first sample of either hand. Sums are over whole seconds."""

    hands: dict[str, HandUse]
    offsets_s: dict[str, int]
    """When each hand's card begins."""
    start: datetime | None
    affected: str
    """Empty if not known; then there are no ratios."""
    settings: UseSettings
    tasks: tuple[Task, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def duration_s(self) -> int:
        return max(self.offsets_s[name] + len(hand.seconds["logged"]) for name, hand in self.hands.items())

    @property
    def simulated(self) -> bool:
        return any(hand.card.simulated for hand in self.hands.values())

    @cached_property
    def warnings(self) -> list[str]:
        found: list[str] = []
        for name, hand in self.hands.items():
            own = [*hand.card.warnings, *hand.calibration.warnings]
            own += doubts_of(hand, lambda time_s, name=name: self.when(time_s + self.offsets_s[name]))  # type: ignore[misc]
            if hand.calibration.side not in ("", name) and name in ("left", "right"):
                own.append(Message("The calibration is the other hand's. Check the files."))
            if hand.calibration.simulated and not hand.card.simulated:
                own.append(Message("The calibration is a simulated one. Calibrate with the real ring."))
            found += [about(name, text) for text in own] if len(self.hands) > 1 else own
        if (
            len(self.hands) == 2
            and self._both_worn.sum() < 0.5 * self._on_clock(next(iter(self.hands)), "worn").sum()
        ):
            found.append(
                Message("The two rings were worn together for under half the time. Check their start times.")
            )
        cards = [hand.card for hand in self.hands.values()]
        if len(cards) == 2 and np.array_equal(cards[0].rows(0, 500), cards[1].rows(0, 500)):
            found.append(Message("Both hands have the same samples. Check that each has its own card."))
        for task in self.tasks:
            if task.start_s < -1 or task.end_s > self.duration_s + 2:
                found.append(Message('The task "{name}" lies partly outside the recording.', name=task.name))
        return list(warnings_and_notes(found)[0])

    def with_tasks(self, tasks: Sequence[Task]) -> UseResult:
        return replace(self, tasks=tuple(sorted(map(checked, tasks), key=lambda task: task.start_s)))

    def when(self, time_s: float) -> str:
        if self.start:
            return f"{self.start + timedelta(seconds=time_s):%Y-%m-%d %H:%M:%S}"
        return f"{int(time_s // 3600)}:{int(time_s // 60 % 60):02}:{int(time_s % 60):02}"

    def rows(self, by: str) -> list[Row]:
        """One for each hand and each ``minute``, ``hour``, ``day`` or ``task``, or for ``all`` the time."""
        if by in PERIODS:
            period, start = PERIODS[by], self.start
            lead = (3600 * start.hour + 60 * start.minute + start.second) % period if start else 0
            edges = np.arange(-lead, self.duration_s + period, period).clip(0, self.duration_s)
            spans = [Task("", *pair) for pair in zip(edges[:-1].tolist(), edges[1:].tolist(), strict=True)]
        elif by in ("task", "all"):
            spans = list(self.tasks if by == "task" else ()) or [Task("all", 0, self.duration_s)]
        else:
            known = ", ".join((*PERIODS, "task", "all"))
            raise TeashiError(Message('"{value}" is not known. Choose from {known}.', value=by, known=known))
        return self.sums(spans, named=by == "task")

    def sums(self, spans: Sequence[Task], named: bool = True) -> list[Row]:
        ends = np.array([span[1:] for span in spans], float).round().clip(0, self.duration_s).astype(int)

        def summed(values: Floats) -> Floats:
            return np.diff(np.concatenate([[0], np.cumsum(values)])[ends])[:, 0]

        sums = {
            hand: {name: summed(self._on_clock(hand, name)).round(3).tolist() for name in MEASURES}
            for hand in self.hands
        }
        ratios = {}
        if len(self.hands) == 2 and self.affected:
            order = sorted(self.hands, key=lambda hand: hand != self.affected)
            for ratio, name in RATIOS.items():
                weak, strong = (summed(self._on_clock(hand, name) * self._both_worn) for hand in order)
                ratios[ratio] = (weak / np.where(strong > 1e-3, strong, np.nan)).round(4).tolist()
        return [
            ({"task": span.name} if named else {})
            | {"hand": hand, "start_s": span.start_s, "end_s": span.end_s}
            | ({"time": self.when(span.start_s)} if self.start else {})
            | {key_of(name): _known(values[index]) for name, values in sums[hand].items()}
            | {ratio: _known(values[index]) for ratio, values in ratios.items()}
            for index, span in enumerate(spans)
            for hand in self.hands
        ]

    def table(self, by: str) -> pd.DataFrame:
        """The rows, under the headings of the files."""
        import pandas as pd

        return pd.DataFrame(self.rows(by)).rename(columns=_HEADINGS)

    def summary(self) -> dict[str, Any]:
        """The figures at the top are the affected hand's, or else the first one's."""
        totals = {row["hand"]: row for row in self.rows("all")}
        hands = {}
        for name, hand in self.hands.items():
            own = {key_of(measure): totals[name][key_of(measure)] for measure in MEASURES}
            hands[name] = own | {
                "finger_travel_deg_per_worn_hour": 3600 * own["finger_travel_deg"] / own["worn_s"]
                if own["worn_s"]
                else None,
                "published_travel_deg": own["aggregated_angle_deg_per_s"] / 100,
                "samples": hand.card.samples,
                "rate_hz": round(1 / hand.card.period_s, 3),
                "offset_s": self.offsets_s[name],
                "calibration": hand.calibration.content(),
            }
        main = self.affected if self.affected in hands else next(iter(hands))
        return {
            "version": _VERSION,
            "software": VERSION,
            "simulated": self.simulated,
            "start": self.start and self.start.isoformat(),
            "duration_s": self.duration_s,
            "hand": main,
            "affected": self.affected,
            **{key: value for key, value in hands[main].items() if key not in ("calibration", "offset_s")},
            **{ratio: totals[main].get(ratio) for ratio in RATIOS},
            "hands": hands,
            "days": self.rows("day"),
            "tasks": self.rows("task") if self.tasks else [],
            "settings": asdict(self.settings),
            "warnings": self.warnings,
            "notes": list(self.notes),
        }

    def write(self, folder: PathLike) -> None:
        """``summary.json``, and ``minutes.csv``, ``hours.csv``, ``days.csv`` and ``tasks.csv``."""
        for by in (*PERIODS, "task"):
            rows = self.rows(by)
            with replacing(Path(folder) / f"{by}s.csv") as file:
                write_cells(file, [[_HEADINGS.get(key, key) for key in rows[0]]])
                write_cells(file, (list(row.values()) for row in rows))
        write_json(Path(folder) / "summary.json", self.summary())

    def _on_clock(self, hand: str, name: str) -> Floats:
        own, values = self.hands[hand].seconds[name], np.zeros(self.duration_s)
        values[self.offsets_s[hand] :][: len(own)] = own
        return values

    @cached_property
    def _both_worn(self) -> Floats:
        return np.minimum(*(self._on_clock(hand, "worn") for hand in self.hands))


_HEADINGS = {key_of(name): heading_of(name) for name in MEASURES} | {
    "start_s": "start [s]",
    "end_s": "end [s]",
}


def _known(value: float) -> float | None:
    return None if math.isnan(value) else value
