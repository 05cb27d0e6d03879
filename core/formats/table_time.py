"""When each row of a table was taken: by its time column, its counter, or its rate."""

import numpy as np

from ..arrays import Floats
from ..clock import clock_of_table, measure_timing
from ..clock.counters import count_samples, is_counter_name
from ..clock.rebuilding import resent_rows
from ..clock.stamps import on_stated_rate, unrounded
from ..errors import RateNeeded, UnitsNeeded
from ..messages import Message, Note
from ..quality.losses import evened_note
from ..recording import Channel, Stream
from .columns import IGNORED, channel_for
from .limits import check_rate
from .options import ReadOptions
from .table import Table

_MOSTLY_RISING = 0.7  # of a counter's steps rise, even if it has only two bits


def find_time(table: Table, options: ReadOptions) -> tuple[Floats, Channel, int | None]:
    if table.time is not None:
        _compare_rate(table.time, options, table.warnings)
        return table.time, Stream.time_column, None
    filled = [i for i, heading in enumerate(table.headings) if heading.is_time]
    filled = [i for i in filled if np.isfinite(table.values[:, i]).any()]
    for index in filled:
        heading = table.headings[index]
        given = None if table.stamped else options.units.get("time")
        unit = given or heading.unit or _time_unit(table, index, options)
        column, factor = channel_for(heading._replace(unit=unit))
        time = table.values[:, index] * factor
        if table.stamped:
            time = _finer(time, options.rate_hz or table.rate_hz, table)
        time = unrounded(time)
        if len(time) > 2 and np.nanmax(time) == np.nanmin(time):
            if options.rate_hz or table.rate_hz:
                table.headings[index] = IGNORED
                table.warnings.append(Message("Every row has the same time, so the rate was used."))
                break
            raise RateNeeded(
                Message(
                    "every row has the same time; a spreadsheet may have rounded it. Use the original "
                    "file, or give the rate, as in --rate 100."
                )
            )
        _compare_rate(time, options, table.warnings)
        _compare_stated_rate(time, table)
        return time, column, index
    rate = options.rate_hz or table.rate_hz
    if rate is None:
        raise RateNeeded(
            Message(
                "the file has no time column and states no sampling rate. Give the rate, as in --rate 100."
            )
        )
    check_rate(rate)
    if table.rate_hz and abs(rate / table.rate_hz - 1) > 0.01:
        table.clock = None
        table.warnings.append(
            Message("The rate given was used, although the file shows {rate:g} Hz.", rate=table.rate_hz)
        )
    slots, counter_column = _counted_slots(table)
    return slots / rate, Stream.time_column, counter_column


def without_bursts(stamps: Floats, table: Table) -> Floats:
    """Times for stamps that a computer gave the rows on arrival, if these can be had exactly."""
    if not (np.diff(stamps) >= 0).all():
        return stamps
    columns = [i for i, heading in enumerate(table.headings) if heading.name and not heading.is_time]
    clock = clock_of_table(stamps, table.values[:, columns], [table.headings[i].name for i in columns])
    if not (clock.bursts and clock.exact):
        return stamps
    table.warnings.append(evened_note(clock))
    return clock.time


def _counted_slots(table: Table) -> tuple[Floats, int | None]:
    """Each row's sample number, and the column that gave it if that is to be no channel."""
    for index, heading in sorted(enumerate(table.headings), key=lambda column: not column[1].is_counter):
        if not is_counter_name(heading.name):
            continue
        counter = table.values[:, index]
        if count := count_samples(counter, resent_rows(counter, table.values)):
            if heading.is_counter:
                return np.where(np.isfinite(counter), count.slots, np.nan), index
            # A name such as "count" may be a measurement's, which would repeat or fall.
            if np.mean(np.diff(counter) > 0) > _MOSTLY_RISING:
                return count.slots, None
        elif heading.is_counter and np.nanmax(counter, initial=-np.inf) > np.nanmin(counter, initial=np.inf):
            table.warnings.append(
                Message(
                    "The column {name} does not count samples, so lost ones cannot show.", name=heading.name
                )
            )
    return np.arange(len(table.values), dtype=float), None


def _finer(time: Floats, rate_hz: float | None, table: Table) -> Floats:
    """A spreadsheet cuts a time of day to whole seconds or minutes, and a radio delivers in bursts."""
    steps = np.diff(time)
    if not len(steps) or np.mean(steps == 0) < 0.3:
        return on_stated_rate(time, rate_hz, 1e-3)
    finer = on_stated_rate(time, rate_hz, steps[steps > 0].min() if (steps > 0).any() else 60)
    if finer is time:
        return without_bursts(time, table)
    table.warnings.append(Note("Many rows share a time stamp, so they were spaced evenly."))
    return finer


def _time_unit(table: Table, index: int, options: ReadOptions) -> str:
    steps = np.diff(table.values[:, index])
    step = float(np.median(steps[steps > 0])) if (steps > 0).any() else np.nan
    for unit, factor in (("s", 1), ("ms", 1e-3), ("100us", 1e-4), ("us", 1e-6)):
        if options.rate_hz and abs(step * factor * options.rate_hz - 1) < 0.2:
            return unit
    # A count from 1970 shows its unit by its size.
    first = np.nanmin(table.values[:, index])
    for unit, factor in (("s", 1), ("ms", 1e-3), ("us", 1e-6), ("ns", 1e-9)):
        if 1e9 < first * factor < 4e9 and (unit != "s" or step < 1) and step * factor > 1e-5:
            table.warnings.append(
                Note("The time column states no unit; it fits {unit} since 1970.", unit=unit)
            )
            return unit
    if step < 0.1:  # in milliseconds this would be over 10 kHz
        table.warnings.append(Note("The time column states no unit; its steps fit seconds."))
        return "s"
    raise UnitsNeeded(
        Message(
            "the time column states no unit. Give the unit, as in --units time=ms, or the rate with --rate."
        )
    )


def _compare_stated_rate(time: Floats, table: Table) -> None:
    measured = (
        1 / np.float64(measure_timing(np.sort(time[np.isfinite(time)])).period_s) if table.rate_hz else np.nan
    )
    if table.rate_hz and abs(measured / table.rate_hz - 1) > 0.1:
        table.warnings.append(other_rate(table.rate_hz, float(measured)))


def other_rate(stated_hz: float, measured_hz: float) -> Message:
    return Message(
        "The header states {stated:g} Hz, but the time stamps show {rate:.4g} Hz, which was used.",
        stated=stated_hz,
        rate=measured_hz,
    )


def _compare_rate(time: Floats, options: ReadOptions, warnings: list[str]) -> None:
    if options.rate_hz and len(time) > 1:
        span = np.nanmax(time) - np.nanmin(time)
        if abs(span * options.rate_hz / (len(time) - 1) - 1) > 0.1:
            warnings.append(Message("The rate given differs from the file's time column, which was used."))
