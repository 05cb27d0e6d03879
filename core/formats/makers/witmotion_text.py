"""Text from WitMotion's phone app and computer programs. Several sensors may take turns at the rows."""

import re

import numpy as np

from ..columns import IGNORED, Heading, usual_heading
from ..page import Page
from ..table import Table, by_source
from ..table_time import without_bursts

NAME = "WitMotion"
_AXIS = re.compile(r"(as|w|a|angle|h) ?([xyz])")
_QUANTITIES = {"as": "gyr", "w": "gyr", "a": "acc", "angle": "angle", "h": "mag"}
# The programs write their headers in the language that they are set to.
_CHINESE = {
    "片上时间": "chiptime",
    "时间": "time",
    "设备名称": "devicename",
    "角度": "angle",
    "磁场": "h",
    "四元数": "q",
    "温度": "temperature",
}


def recognises(page: Page) -> bool:
    names = {_in_english(name).replace(" ", "") for name in page.names}
    return {"accx", "asx"} <= {name.replace("_", "") for name in names} or (
        bool(names & {"anglex", "chiptime"})
        and len(names & {"anglex", "asx", "wx", "chiptime", "devicename"}) > 1
    )


def _in_english(name: str) -> str:
    return next((name.replace(word, own) for word, own in _CHINESE.items() if name.startswith(word)), name)


def read(page: Page) -> list[Table]:
    page.header = [own._replace(name=_in_english(own.name)) for own in page.header]
    page.names = [own.name.lower() for own in page.header]
    headings = [_heading(own) for own in page.header]
    for column in page.layout.text_columns:
        if page.names[column].replace(" ", "") not in ("devicename", "address"):
            headings[column] = IGNORED
    # The chip's clock is the better one, but not every model has one, nor is it always set running.
    rows = page.first_rows()
    chip = [
        i
        for i in page.layout.stamp_columns
        if "chip" in page.names[i] and len({row[i] for row in rows}) > len(rows) / 3
    ]
    sources = {row[i] for row in rows for i in page.layout.text_columns if headings[i].name}
    for column, name in enumerate(page.names):
        if "time" in name and (column != chip[0] if chip and len(sources) < 2 else "chip" in name):
            headings[column] = IGNORED
    tables = by_source(page.named_table(headings))
    for table in tables:
        if (time := table.column("time")) is not None and np.isfinite(time).all():
            time[:] = without_bursts(time, table)
    return tables


def _heading(heading: Heading) -> Heading:
    name = heading.name.lower()
    heading = heading._replace(unit=heading.unit.replace("ʯ", "u"))  # the program's own micro sign
    if axis := _AXIS.fullmatch(name):
        return Heading(f"{_QUANTITIES[axis[1]]}_{axis[2]}", heading.unit)
    if part := re.fullmatch(r"(?:q|quaternions? ?)([0-3])", name):
        return Heading(f"quat_{'wxyz'[int(part[1])]}", "")
    return Heading("temperature", "°C") if name == "t" else usual_heading(heading)
