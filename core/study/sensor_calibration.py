"""The sensor calibration that this user keeps. It belongs to the sensors, so no study holds it."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..files import user_folder

if TYPE_CHECKING:
    from ..calibration import Calibration


def calibration_file() -> Path:
    return user_folder() / "calibration.json"


def current_calibration() -> Calibration | None:
    """Reads the file, and raises ``TeashiError`` if it is damaged.

    Samples may come from another set of sensors, so use ``apply(recording, strict=False)``.
    """
    if not calibration_file().exists():
        return None
    from ..calibration import load

    return load(calibration_file())
