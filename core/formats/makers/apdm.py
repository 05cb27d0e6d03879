"""CSV from APDM's Motion Studio, for Opal sensors, in its older layout and in "Format=7"."""

import re

import numpy as np

from ...messages import Note
from ..columns import IGNORED, Heading
from ..page import CALENDAR, Page
from ..source import damaged
from ..table import Table

NAME = "APDM"
_QUANTITIES = {
    "acceleration": ("acc", "m/s^2"),
    "accelerometer": ("acc", "m/s^2"),
    "angular velocity": ("gyr", "rad/s"),
    "gyroscope": ("gyr", "rad/s"),
    "magnetic field": ("mag", "uT"),
    "magnetometer": ("mag", "uT"),
    "orientation": ("quat", ""),
}
_SENSOR_PLACE = 3  # of a sensor's name, within its columns


def recognises(page: Page) -> bool:
    return page.line_with(r"format=\d") is not None or bool(
        re.search(r"\w/(acceleration|angular velocity|orientation)/(x|scalar)\b", page.opening)
    )


def read(page: Page) -> list[Table]:
    if page.line_with(r"format=\d") is None:
        table = page.named_table([_of_path(own) for own in page.header])
        table.rate_hz = page.stated("sample rate")
        return [table]
    table = page.table(_of_three_rows(page))
    time = table.values[:, 0]
    if not table.stamped and (first := np.nanmin(time, initial=np.inf)) > 1e14:
        time -= first
        table.headings[0], table.clock = Heading("time", "us"), (CALENDAR, float(first) / 1e6)
    table.warnings.append(Note("The file states no units; APDM's m/s^2, rad/s and uT were taken."))
    return [table]


def _heading(sensor: str, quantity: str, axis: str, unit: str) -> Heading:
    name, usual = _QUANTITIES.get(quantity.lower(), (quantity.lower(), ""))
    axis = axis.lower()
    letter = axis if axis in ("x", "y", "z") else "w" if name == "quat" else ""
    return Heading(f"{sensor}.{name}_{letter}".removesuffix("_"), unit or usual)


def _of_path(heading: Heading) -> Heading:
    parts = heading.name.rsplit("/", 2)
    return _heading(parts[0], parts[1], parts[2], heading.unit) if len(parts) == 3 else heading


def _of_three_rows(page: Page) -> list[Heading]:
    """Sensors, quantities and axes; each name stands only above the first of its columns."""
    if len(page.layout.above) < 3:
        raise damaged(NAME)
    sensors, quantities, letters = (page.padded(cells) for cells in page.layout.above[-3:])
    headings, sensor, quantity = [Heading("time", "")], "", ""
    for column in range(1, page.layout.width):
        if quantities[column] and quantities[column] == quantities[1]:
            sensor = "".join(sensors[column + _SENSOR_PLACE :][:1]) or sensors[column] or f"sensor{column}"
        quantity = quantities[column] or quantity
        filled = quantities[column] or letters[column]
        headings.append(_heading(sensor, quantity, letters[column], "") if filled else IGNORED)
    return headings
