"""Text exports from Shimmer's Consensys: ``DEVICE_Signal_CAL`` above a row of units."""

import re

import numpy as np

from ...clock.counters import unwrap_ticks
from ...messages import Message
from ...units import parse_unit
from ..columns import IGNORED, Heading
from ..page import CALENDAR, Page
from ..table import Table, distinct

NAME = "Shimmer"
_COLUMN = re.compile(r"(.+)_((?:un)?cal)", re.IGNORECASE)
_TIME = re.compile(r"(?:(.*?)_)?(?:system_)?timestamp\w*", re.IGNORECASE)
_AXIS = re.compile(r"(accel_(?:ln|wr)|accel|gyro|mag)_([xyz])", re.IGNORECASE)
_QUATERNION = re.compile(r"quat\w*_([wxyz])(?:_\w+)?", re.IGNORECASE)
_EMG = re.compile(r"emg_ch(\d)(?:_\d+bit)?", re.IGNORECASE)
_SIGNAL = re.compile(r"timestamp|accel_(ln|wr)_[xyz]|_gyro_[xyz]_|e[cm]g_\w+_\d\dbit")
_SPELLED = {
    "low_noise_accelerometer": "Accel_LN",
    "wide_range_accelerometer": "Accel_WR",
    "accelerometer": "Accel",
    "gyroscope": "Gyro",
    "magnetometer": "Mag",
}
_NO_UNIT = ("no_units", "no units", "none")
_TICKS_HZ = 32768


def recognises(page: Page) -> bool:
    return _has_four_rows(page) or any(
        _COLUMN.fullmatch(name) and _SIGNAL.search(name) for name in page.names
    )


def _has_four_rows(page: Page) -> bool:
    """ShimmerCapture gives the device, the signal, CAL or RAW, and the unit a row each."""
    return len(page.layout.above) > 1 and {""} != set(page.names) <= {"cal", "raw", "uncal", ""}


def _name_as_consensys(page: Page) -> None:
    for column, signal in enumerate(page.padded(page.layout.above[-2])):
        signal = signal.replace(" ", "_").replace("Time_Stamp", "Timestamp")
        for spelled, short in _SPELLED.items():
            signal = re.sub(spelled, short, signal, flags=re.IGNORECASE)
        name = signal and f"{signal}_{'CAL' if page.names[column] == 'cal' else 'UNCAL'}"
        page.header[column], page.names[column] = page.header[column]._replace(name=name), name.lower()


def read(page: Page) -> list[Table]:
    if _has_four_rows(page):
        _name_as_consensys(page)
    stamps = [i for i, own in enumerate(page.header) if _TIME.fullmatch(own.name)]
    # The sensor's own calibrated clock before the computer's, or raw ticks.
    clock = min(stamps, key=lambda i: (page.names[i].endswith("uncal"), "system" in page.names[i]), default=0)
    devices = {
        match[1].lower() for i in stamps if (match := _TIME.fullmatch(page.header[i].name)) and match[1]
    }
    if not stamps:
        starts = (re.match(r"(.+?)_(?:accel|gyro|mag|e[cm]g)_", name) for name in page.names)
        devices = {match[1] for match in starts if match}
    # The low-noise accelerometer ends at 2 g, which a foot passes at every step.
    main = "accel_wr" if any(re.search(r"accel_wr_x_cal$", name) for name in page.names) else "accel_ln"
    headings = [IGNORED if i in stamps else _heading(own, devices, main) for i, own in enumerate(page.header)]
    names = distinct(own.name for own in headings)
    headings = [
        own._replace(name=name) if own.name else own for own, name in zip(headings, names, strict=True)
    ]
    if stamps:
        headings[clock] = Heading("time", "ms" if clock not in page.layout.text_columns else "")
    table = page.named_table(headings)
    table.keeps_raw = True
    if stamps:
        _to_milliseconds(page, table, clock)
    if not any(name.endswith("_cal") for i, name in enumerate(page.names) if i not in stamps):
        table.warnings.append(Message("The export is uncalibrated, so its values are raw counts."))
    return [table]


def _to_milliseconds(page: Page, table: Table, clock: int) -> None:
    time = table.values[:, clock]
    if page.names[clock].endswith("uncal") or page.header[clock].unit.lower() == "ticks":
        if (known := np.isfinite(time)).any():
            time[known] = time[known][0] + unwrap_ticks(time[known])
        time *= 1000 / _TICKS_HZ
    elif not table.stamped and (first := np.nanmin(time, initial=np.inf)) > 1e11:
        time -= first
        table.clock = (NAME if "sync" in page.names[clock] else CALENDAR, float(first) / 1000)


def _heading(heading: Heading, devices: set[str], main: str) -> Heading:
    match = _COLUMN.fullmatch(heading.name)
    if match is None:
        return heading
    name, unit = match[1], "" if heading.unit.lower() in _NO_UNIT else heading.unit
    device = max((own for own in devices if name.lower().startswith(f"{own}_")), key=len, default="")
    name = name[len(device) + bool(device) :]
    if match[2].lower() == "uncal":
        name, unit = f"{name}_raw", ""
    elif axis := _AXIS.fullmatch(name):
        kind = axis[1].lower()
        name = f"{kind[:3] if kind in (main, 'accel', 'gyro', 'mag') else kind}_{axis[2].lower()}"
        unit = unit or {"acc": "m/s^2", "gyr": "deg/s"}.get(kind[:3], "")
        unit = "a.u." if kind == "mag" and parse_unit(unit, "mag").si != "T" else unit
    elif emg := _EMG.fullmatch(name):
        name = f"emg{emg[1]}"
    elif part := _QUATERNION.fullmatch(name):
        name, unit = f"quat_{part[1].lower()}", ""
    return Heading(f"{device}.{name}" if len(devices) > 1 else name, unit)
