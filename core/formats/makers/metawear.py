"""CSV from MbientLab's MetaBase app, a file for each sensor. Only the epoch column lines the files up."""

import re

import numpy as np

from ...messages import Message, Note
from ...units import parse_unit
from ..columns import IGNORED, Heading
from ..guess_units import lacks_gravity
from ..page import CALENDAR, Page
from ..table import Table

NAME = "MbientLab MetaWear"
_AXIS = re.compile(r"([wxyz])(?:[- _]?axis)?")
_BY_UNIT = {"m/s^2": "acc", "rad/s": "gyr", "T": "mag"}


def recognises(page: Page) -> bool:
    return bool({"epoch", "epoc"} & set(page.names)) and (
        "elapsed" in page.names or any(name.endswith("-axis") for name in page.names)
    )


def read(page: Page) -> list[Table]:
    words = page.file.path.name.lower()
    kind = "freeacc" if "linear" in words else "gravity" if "gravity" in words else "acc"
    table = page.named_table([_heading(own, kind, "w" in page.names) for own in page.header])
    table.clock = (CALENDAR, 0.0)
    epoch = next(i for i, name in enumerate(page.names) if name in ("epoch", "epoc"))
    if 1e9 < np.nanmax(table.values[:, epoch], initial=0) < 1e10:  # in milliseconds, this would be 1970
        table.headings[epoch] = Heading("time", "s")
    # A spreadsheet saves the epoch as 1.54722E+12.
    if "elapsed" in page.names and len(table.values) > 2 and not (table.values[:, epoch] % 1e6 > 0).any():
        table.headings[epoch], table.clock = IGNORED, None
        table.headings[page.names.index("elapsed")] = Heading("time", "s")
        table.warnings.append(Note("The epoch column was rounded, so the elapsed time was used."))
    columns = [i for i, heading in enumerate(table.headings) if heading.quantity == "acc"]
    if len(columns) == 3 and "accelerometer" not in words:
        factor = parse_unit(table.headings[columns[0]].unit).factor
        if lacks_gravity(np.asarray(table.values[:, columns]) * factor):
            for column in columns:
                table.headings[column] = table.headings[column]._replace(
                    name="free" + table.headings[column].name
                )
            table.warnings.append(Message("The acceleration shows no gravity, so it is named freeacc."))
    return [table]


def _heading(heading: Heading, acceleration: str, quaternion: bool) -> Heading:
    name = heading.name.lower()
    if name in ("epoch", "epoc"):
        return Heading("time", heading.unit or "ms")
    if heading.is_time or name == "elapsed":
        return IGNORED
    if axis := _AXIS.fullmatch(name):
        if quaternion:
            return Heading(f"quat_{axis[1]}", "")
        quantity = _BY_UNIT.get(parse_unit(heading.unit).si, "axis")
        return Heading(f"{acceleration if quantity == 'acc' else quantity}_{axis[1]}", heading.unit)
    return heading
