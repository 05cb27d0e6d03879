"""Keeping and clearing this user's sensor calibration."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.errors import concerning
from ....core.study.sensor_calibration import calibration_file, current_calibration

__all__ = ["calibration_file", "clear_calibration", "current_calibration", "keep_calibration"]

if TYPE_CHECKING:
    from ....core.calibration import Calibration


def keep_calibration(calibration: Calibration) -> None:
    from ....core.calibration import save

    save(calibration, calibration_file())


def clear_calibration() -> None:
    with concerning(calibration_file()):
        calibration_file().unlink(missing_ok=True)
