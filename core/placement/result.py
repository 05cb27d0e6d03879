"""The settings of a placement study, what it gives, and its files."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..errors import TeashiError
from ..files import PathLike, write_json
from ..formats.writing import table_file, write_cells
from ..messages import Message
from ..version import VERSION
from .layout import PATCHES
from .measures import Twist

SUMMARY_VERSION = 1
RIGID_MM = 10
"""Markers that travel less than this count as one body with the reference, as in the thesis."""


@dataclass(frozen=True, kw_only=True)
class PlacementSettings:
    markers: Mapping[str, str] = field(default_factory=dict)
    """From our names to the files', where they differ."""
    reference: str = ""
    """The patch that travel is measured from. Empty takes the one with the least strain."""
    cutoff_hz: float = 6.0

    def __post_init__(self) -> None:
        object.__setattr__(self, "markers", dict(self.markers))
        if self.reference not in ("", *PATCHES):
            known = ", ".join(PATCHES)
            raise TeashiError(
                Message('"{value}" is not known. Choose from {known}.', value=self.reference, known=known)
            )
        if not 0.5 <= self.cutoff_hz <= 20:
            raise TeashiError(Message("The cutoff is out of range. Choose 0.5 to 20 Hz."))


class Movement(NamedTuple):
    """The first three are empty without the grid, and the last without the forearm's markers."""

    name: str
    strain_percent: dict[str, float]
    turn_deg: dict[str, float]
    travel_mm: dict[str, float]
    twists: list[Twist]


@dataclass(frozen=True, eq=False)
class PlacementResult:
    movements: tuple[Movement, ...]
    reference: str
    settings: PlacementSettings
    simulated: bool
    warnings: list[str]
    notes: tuple[str, ...] = ()

    @property
    def overall(self) -> Movement:
        """The mean strain, the largest turn and travel, and the movement that twists most."""
        grids = [own for own in self.movements if own.strain_percent]

        def joined(tables: list[dict[str, float]], join: Any) -> dict[str, float]:
            return {key: float(join([own[key] for own in tables])) for key in (tables[0] if tables else ())}

        return Movement(
            "overall",
            joined([own.strain_percent for own in grids], np.mean),
            joined([own.turn_deg for own in grids], np.max),
            joined([own.travel_mm for own in grids], np.max),
            max((own.twists for own in self.movements), key=lambda own: own[-1].twist_deg if own else -1),
        )

    @property
    def sensor_patches(self) -> list[str]:
        """The steadiest patch, and the steadiest of those that do not move with the reference."""
        _, strain, _, travel, _ = self.overall
        ranked = sorted(strain, key=strain.__getitem__)
        far = {name for name, own in travel.items() if own > RIGID_MM}
        # Skin at the wrist slides over the bones, so its travel tells of no second body.
        apart = [own for own in ranked if far & set(PATCHES[own]) and not own.endswith("1")]
        return [own for own in ranked if own not in apart][:1] + apart[:1]

    @property
    def advice(self) -> list[str]:
        found: list[str] = []
        patches, overall = self.sensor_patches, self.overall
        if patches:
            found.append(
                Message(
                    "Put a sensor on {patch}, where the skin strains by {strain:.1f} %.",
                    patch=patches[0],
                    strain=overall.strain_percent[patches[0]],
                )
            )
            found.append(
                Message(
                    "Part of the hand travels over 10 mm from there: put a second on {patch}.",
                    patch=patches[1],
                )
                if len(patches) > 1
                else Message("One sensor is enough for these movements.")
            )
        if len(overall.twists) > 1 and overall.twists[-1].pair == "hand":
            forearm, hand = max(overall.twists[:-1], key=lambda own: own.twist_deg), overall.twists[-1]
            found.append(
                Message(
                    "The forearm turns most {distance:.0f} mm from the elbow: {own:.0f}° of the "
                    "hand's {hand:.0f}°.",
                    distance=forearm.distance_mm,
                    own=forearm.twist_deg,
                    hand=hand.twist_deg,
                )
            )
        return found

    def summary(self) -> dict[str, Any]:
        """The content of ``summary.json``."""

        def plain(movement: Movement) -> dict[str, Any]:
            return movement._asdict() | {"twists": [own._asdict() for own in movement.twists]}

        return {
            "version": SUMMARY_VERSION,
            "software": VERSION,
            "inputs": [own.name for own in self.movements],
            "simulated": self.simulated,
            "settings": asdict(self.settings),
            "reference": self.reference,
            "sensor_patches": self.sensor_patches,
            "overall": plain(self.overall),
            "movements": [plain(own) for own in self.movements],
            "advice": self.advice,
            "warnings": self.warnings,
            "notes": list(self.notes),
        }

    def write(self, folder: PathLike) -> None:
        """Write ``summary.json``, three tables and, with the grid, ``strain-map.png``."""
        from .picture import write_map

        folder = Path(folder)
        with table_file(folder / "patches.csv", ["movement", "patch", "strain [%]", "turn [deg]"]) as file:
            for own in self.movements:
                write_cells(
                    file, ([own.name, *pair, own.turn_deg[pair[0]]] for pair in own.strain_percent.items())
                )
        with table_file(folder / "markers.csv", ["movement", "marker", "travel [mm]"]) as file:
            write_cells(file, ([own.name, *pair] for own in self.movements for pair in own.travel_mm.items()))
        with table_file(folder / "twist.csv", ["movement", "pair", "distance [mm]", "twist [deg]"]) as file:
            write_cells(file, ([own.name, *twist] for own in self.movements for twist in own.twists))
        if self.reference:
            write_map(
                folder / "strain-map.png", self.overall.strain_percent, self.sensor_patches, self.simulated
            )
        write_json(folder / "summary.json", self.summary())
