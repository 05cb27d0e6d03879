"""CSV from Delsys EMGworks and Trigno Discover. Channels differ in rate, so a row is no one instant."""

import re
from typing import NamedTuple

import numpy as np

from ...clock.stamps import on_stated_rate
from ...errors import TeashiError
from ...messages import Message, Note
from ..columns import IGNORED, Heading, parse_heading, without_empty_end
from ..layout import EVENT_COLUMN, is_number, layout_below, split_cells
from ..page import Page
from ..signals import joined_by_time
from ..source import damaged
from ..table import Table

NAME = "Delsys"
_NUMBER = r"(\d+(?:[.,]\d+)?(?:e[+-]?\d{1,3})?)"
_LABEL = re.compile(
    rf"label: (.*?) sampling frequency: {_NUMBER} number of points: (\d{{1,12}}).*? unit: (.*?) ?domain unit",
    re.IGNORECASE,
)
_TIME = re.compile(r"x ?\[s\]|.* time series(?: ?\(s\))?", re.IGNORECASE)
_SIGNAL = re.compile(r"(emg|acc|gyro|mag)[. ]?([xyz](?![a-z]))? ?(\d*)(?: ?\(im\))?", re.IGNORECASE)
_USUAL_UNITS = {"emg": "V", "acc": "g", "gyr": "deg/s", "mag": "uT"}
_EMGWORKS = r'x ?\[s\][" ]*[,;\t]'


class _Signal(NamedTuple):
    column: int
    time_column: int | None
    heading: Heading
    rate_hz: float | None
    samples: int = 0


def recognises(page: Page) -> bool:
    return (
        "trigno discover" in page.opening
        or ("label:" in page.opening and "domain unit" in page.opening)
        or (
            "x[s]" in page.opening.replace(" ", "")
            and page.line_with(_EMGWORKS + r"[^,;\t]*(:|emg)") is not None
        )
    )


def read(page: Page) -> list[Table]:
    head = page.file.head
    modes = page.line_with("sensor mode")
    at = (
        page.line_with(_EMGWORKS)
        if modes is None
        else next((i for i in range(modes + 1, len(head)) if head[i].strip()), None)
    )
    if at is None:  # exported without times: the names stand above the first row of numbers
        first = page.line_with(r"[+-]?\d[\d.,;\t e+-]*$") or 0
        at = next((i for i in reversed(range(first)) if head[i].strip(" \t,;")), None)
    if at is None:
        raise damaged(NAME)
    delimiter = max("\t;,", key=re.sub(r'"[^"]*"', "", head[at]).count)
    header = without_empty_end(split_cells(head[at], delimiter))
    rows = [split_cells(line, delimiter) for line in head[at + 1 : at + 12]]
    below = next((i for i, cells in enumerate(rows) if any(map(is_number, cells[:4]))), 0)
    warnings: list[str] = []
    if modes is None:
        signals = _of_emgworks(header, head[:at], warnings)
    else:
        above = [line for line in head[:modes] if line.strip()][-1:]
        signals = _of_discover(header, split_cells("".join(above), delimiter), rows[:below])
    # Discover lists its markers to the right of the samples.
    width = max(len(cells) for cells in (header, *rows))
    layout = layout_below(head, at + 1 + below, delimiter, width)
    remarks = [column for column, cell in enumerate(header) if EVENT_COLUMN.fullmatch(cell)]
    signals = [signal for signal in signals if signal.column not in remarks]
    layout.ragged, layout.stamp_columns = True, []
    layout.text_columns = [*remarks, *range(len(header), width)]
    whole = page.table([IGNORED] * width, layout)
    parts = [own for signal in signals if (own := _table(signal, whole)) is not None]
    if not parts:
        raise damaged(NAME)
    tables = joined_by_time(parts)
    if any(len(own.values) < signal.samples - 1 for own, signal in zip(parts, signals, strict=False)):
        warnings.append(Message("The file holds fewer samples than its header states."))
    tables[0].warnings += whole.warnings + warnings
    return tables


def _of_emgworks(header: list[str], lines: list[str], warnings: list[str]) -> list[_Signal]:
    labels = [found for line in lines if (found := _LABEL.search(line[:500].replace('"', "")))]
    stated = {own[1].strip().lower(): own for own in labels}
    signals, time_column = [], None
    for column, cell in enumerate(header):
        if _TIME.fullmatch(cell):
            time_column = column
        elif cell:
            name, unit = parse_heading(cell) if cell.endswith("]") else (cell, "")
            label = stated.get(cell.lower()) or stated.get(name.lower())
            sensor, _, signal = name.rpartition(":")
            heading = _heading(sensor.strip(), signal.strip(), unit or (label[4].strip() if label else ""))
            if not heading.unit and heading.quantity in _USUAL_UNITS:
                heading = heading._replace(unit=_USUAL_UNITS[heading.quantity])
                warnings.append(Note("The file states no units; EMGworks's V, g and deg/s were taken."))
            rate, count = (float(label[2].replace(",", ".")), int(label[3])) if label else (None, 0)
            signals.append(_Signal(column, time_column, heading, rate, count))
    return signals


def _of_discover(header: list[str], sensors: list[str], below: list[list[str]]) -> list[_Signal]:
    signals, time_column, sensor = [], None, ""
    for column, cell in enumerate(header):
        sensor = "".join(sensors[column : column + 1]) or sensor
        if _TIME.fullmatch(cell):
            time_column = column
        elif cell:
            under = " ".join(own for cells in below for own in cells[column : column + 1])[:200]
            name, _, beside = cell[:200].partition(" - (")
            rate = re.search(rf"{_NUMBER} ?hz", f"{under} {beside}", re.IGNORECASE)
            heading = _heading(sensor, *parse_heading(name if "hz" in beside.lower() else cell))
            signals.append(
                _Signal(column, time_column, heading, float(rate[1].replace(",", ".")) if rate else None)
            )
    return signals


def _heading(sensor: str, signal: str, unit: str) -> Heading:
    signal = re.sub(r"^(\w+) (\d+)\.([XYZ])\b", r"\1.\3 \2", signal)  # the IM sensors' "Acc 1.X"
    if match := _SIGNAL.fullmatch(signal):
        quantity = match[1][:3].lower()
        signal = f"{quantity}_{match[2].lower()}" if match[2] else quantity + match[3]
    return Heading(f"{sensor}.{signal}" if sensor else signal, unit)


def _at_another_rate(signal: _Signal, whole: Table) -> bool:
    """One time column may stand before channels that end early, because they were sampled more slowly."""
    time, values = whole.values[:, signal.time_column or 0], whole.values[:, signal.column]
    timed = np.flatnonzero(np.isfinite(time))
    if not signal.rate_hz or len(timed) < 3 or np.isfinite(values[timed[-1]]):
        return False
    return bool(0 < np.median(np.diff(time[timed])) * signal.rate_hz < 0.9)


def _table(signal: _Signal, whole: Table) -> Table | None:
    """A slow channel's columns end early, in empty cells or in zeros."""
    values = whole.values[:, signal.column]
    if signal.time_column is not None and not _at_another_rate(signal, whole):
        time = whole.values[:, signal.time_column]
        if count := np.count_nonzero(np.isnan(time) & np.isfinite(values)):
            whole.warnings.append(Message("Rows with no time were skipped: {count}.", count=count))
        rows = np.flatnonzero(np.isfinite(time))
        rows = rows[: np.max(np.flatnonzero(time[rows]), initial=0) + 1]
        time = on_stated_rate(time[rows], signal.rate_hz)
    elif signal.rate_hz:
        rows = np.arange(np.max(np.flatnonzero(np.isfinite(values)), initial=-1) + 1)
        time = rows / signal.rate_hz
    else:
        raise TeashiError(
            Message("the export has neither times nor rates. Export it again with time series.")
        )
    return (
        Table([signal.heading], values[rows, None], name=signal.heading.quantity, time=time)
        if len(rows)
        else None
    )
