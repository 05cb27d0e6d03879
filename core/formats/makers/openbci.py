"""Text files from the OpenBCI GUI. Its stamps come in bursts, so the sample index gives the time."""

import re

import numpy as np

from ...arrays import Floats, Mask
from ...clock import rebuild_clock
from ...clock.counters import Count, count_samples
from ...clock.rebuilding import resent_rows
from ...messages import Note
from ..columns import IGNORED, Heading
from ..page import Page
from ..signals import axes
from ..source import damaged
from ..table import Table
from ..table_time import other_rate

NAME = "OpenBCI"
_CHANNEL = re.compile(r"(exg|eeg|accel|analog|digital) channel (\d{1,3})")
_ZERO_HEADER = re.compile(r"^0\.0(?:,0\.0){10,}\s*?$", re.MULTILINE)
_MEASURABLE_S = 10  # the stamps of a shorter file are too rough to overrule the stated rate


def recognises(page: Page) -> bool:
    return bool(re.search(r"% ?(openbci raw|obci sd)|sample index\W+exg channel 0", page.opening))


def read(page: Page) -> list[Table]:
    # Under some locales the GUI writes decimal commas, and only the space tells the separators from them.
    if any(re.match(r"\d+(,\d+)?, -?\d+,\d", line) for line in page.file.head[:40]):
        page = Page(page.file.rewritten(lambda text: text.replace(", ", "\t")), page.options, page.progress)
    # Some releases write a row of zeros in the header's place.
    if _ZERO_HEADER.match(next((line for line in page.file.head if not line.startswith("%")), "")):
        page = Page(
            page.file.rewritten(lambda text: _ZERO_HEADER.sub("%", text)), page.options, page.progress
        )
    named = any(_CHANNEL.fullmatch(name) for name in page.names)
    headings = [_heading(name) for name in page.names] if named else _old_headings(page)
    for column in page.layout.text_columns:
        headings[column] = IGNORED
    table = page.named_table(headings) if named else page.table(headings)
    stamps = _take_stamps(table)
    if (markers := table.column("marker")) is not None:
        table.marks = [(int(row), f"{markers[row]:g}") for row in np.flatnonzero(np.nan_to_num(markers))]
        table.headings = [IGNORED if own.name == "marker" else own for own in table.headings]
    _empty_stale_acceleration(table)
    table.rate_hz = page.stated("sample rate")
    index = next((i for i, name in enumerate(page.names) if "index" in name), None) if named else 0
    counter = np.zeros(len(table.values)) if index is None else table.values[:, index]
    resent = resent_rows(counter, table.values)
    count = count_samples(counter, resent)
    if stamps is not None:
        table.time = _time(stamps, count, resent, table)
    elif count and index is not None:
        steps = np.where(resent[1:], 0, np.maximum(np.diff(count.slots), 1))
        table.values[:, index], table.headings[index] = np.r_[0, np.cumsum(steps)], Heading("sample", "")
    return [table]


def _heading(name: str) -> Heading:
    if match := _CHANNEL.fullmatch(name):
        number = int(match[2])
        if match[1] == "accel":
            return axes("acc", "g")[number] if number < 3 else IGNORED
        return (
            Heading(f"exg{number + 1}", "uV")
            if match[1] in ("exg", "eeg")
            else Heading(f"{match[1]}{number}", "")
        )
    return {"timestamp": Heading("arrival", ""), "marker channel": Heading("marker", "")}.get(name, IGNORED)


def _old_headings(page: Page) -> list[Heading]:
    """The index, the channels, perhaps three of acceleration, and perhaps one or two stamps."""
    last = page.first_rows(1)[0]
    width = max(column + 1 for column, cell in enumerate(last) if cell)
    stamps = [i for i in range(width) if i in page.layout.stamp_columns or re.fullmatch(r"\d{13}", last[i])]
    between = min(stamps, default=width) - 1
    count = int(
        page.stated("number of channels") or max((n for n in (4, 8, 16) if n <= between), default=between)
    )
    if not 0 < count <= between:
        raise damaged(NAME)
    others = [Heading(f"aux{number + 1}", "") for number in range(between - count)]
    if len(others) >= 3 and re.search("accel|boardcyton", page.opening):
        # A board in analog mode fills the same columns with counts.
        cells = [cell for row in page.first_rows() for cell in row[count + 1 : count + 4]]
        if not any(re.match(r"-?([2-9]\d|\d{3})", cell) for cell in cells):
            others[:3] = axes("acc", "g")
    headings = [IGNORED, *(Heading(f"exg{number + 1}", "uV") for number in range(count)), *others]
    return (headings + [Heading("arrival", "")] * bool(stamps) + [IGNORED] * page.layout.width)[
        : page.layout.width
    ]


def _take_stamps(table: Table) -> Floats | None:
    found = [i for i, own in enumerate(table.headings) if own.is_time or own.name == "arrival"]
    for column in found:
        table.headings[column] = IGNORED
    stamps = table.values[:, found[0]] if found else np.empty(0)
    if not (stamps > 0).any():
        return None
    known = np.flatnonzero(np.isfinite(stamps))
    return np.interp(np.arange(len(stamps)), known, stamps[known]) / (1000 if stamps[known[-1]] > 1e11 else 1)


def _empty_stale_acceleration(table: Table) -> None:
    columns = [i for i, own in enumerate(table.headings) if own.quantity == "acc"]
    stale = (table.values[:, columns] == 0).all(axis=1)
    if columns and stale.any():
        table.values[np.ix_(stale, columns)] = np.nan
        table.warnings.append(Note("Acceleration of exactly zero means no new value, and was left empty."))


def _time(stamps: Floats, count: Count | None, resent: Mask, table: Table) -> Floats:
    """The board's crystal is truer than the computer's stamps, so the stated rate spaces the samples."""
    clock = rebuild_clock(np.maximum.accumulate(stamps), count, resent)
    slots, measured = clock.slots, 1 / clock.timing.period_s
    if count and not clock.counted:
        # Stamps from a computer may look even by chance, and only a pause in them overrules the index.
        paused = np.diff(clock.time) > clock.timing.pause_s
        steps = np.where(paused | resent[1:], np.diff(slots), np.maximum(np.diff(count.slots), 1))
        slots = np.r_[0, np.cumsum(steps)]
    rate = table.rate_hz or measured
    if not np.isfinite(rate):
        raise damaged(NAME)
    if slots[-1] / measured > _MEASURABLE_S and abs(measured / rate - 1) > 0.1:
        table.warnings.append(other_rate(rate, measured))
        rate = measured
    return slots / rate
