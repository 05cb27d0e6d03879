"""Putting a file's rows into an order in which time never runs backwards, and reading a logger's date."""

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError
from ..messages import Message

_RESTART_PAUSE_S = 1.0


def rising_order(time: Floats, warnings: list[str]) -> tuple[Floats, slice | np.ndarray]:
    """Rising stamps, and the order in which to take the rows."""
    steps = np.diff(time)
    back = np.flatnonzero(steps < 0)
    if not len(back):
        return time, slice(None)
    if len(back) > max(2, 0.2 * len(steps)):
        raise TeashiError(
            Message("the time column does not rise. Sort the rows by time, or name the right column.")
        )
    period = float(np.median(steps[steps > 0])) if (steps > 0).any() else 0.0
    stray = _stray_rows(time, back, period)
    rows = np.delete(np.arange(len(time)), stray)
    time = time[rows]
    if len(stray):
        warnings.append(Message("Rows with a stray time stamp were skipped: {count}.", count=len(stray)))
    steps = np.diff(time)
    restarts = np.flatnonzero(steps < -20 * period)
    if len(restarts):
        shift = np.zeros(len(time))
        shift[restarts + 1] = _RESTART_PAUSE_S - steps[restarts]
        time = time + np.cumsum(shift)
        warnings.append(
            Message(
                "The clock starts again {count} times, first at {time:.2f} s. The parts were put one after "
                "another with a 1 s pause; the real pause is not known.",
                count=len(restarts),
                time=time[restarts[0]],
            )
        )
    if (np.diff(time) < 0).any():
        warnings.append(Message("Some rows were out of order and were sorted by time."))
    order = np.argsort(time, kind="stable")
    return time[order], rows[order]


def _stray_rows(time: Floats, back: np.ndarray, period: float) -> list[int]:
    """Single stamps far from neighbours that agree with each other."""
    suspects = {row for step in back for row in (step, step + 1) if 0 < row < len(time) - 1}
    return [
        int(row)
        for row in sorted(suspects)
        if 0 <= time[row + 1] - time[row - 1] <= 20 * period < abs(time[row] - time[row - 1])
    ]


def calendar_seconds(year: np.ndarray, *month_to_second: np.ndarray) -> Floats:
    """Since 1970, from a logger's clock. NaN where that is no date."""
    month, day, hour, minute, second = month_to_second
    months = ((year - 1970) * 12 + np.maximum(month, 1) - 1).astype("datetime64[M]")
    days = months.astype("datetime64[D]").astype(float) + day - 1
    sound = (month <= 12) & (day <= 31) & (hour < 24) & (minute < 60) & (second < 61)
    blank = (year == 2000) & (sum(month_to_second) == 0)
    return np.where(sound & ~blank, days * 86_400 + hour * 3600 + minute * 60 + second, np.nan)
