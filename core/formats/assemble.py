"""From headings and numbers to streams in SI units: the steps that all table readers share."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Floats
from ..errors import TeashiError, UnitsNeeded
from ..messages import Message, Note
from ..recording import Event, Recording, Stream
from ..units import parse_unit
from . import guess_units
from .columns import SI_UNITS, Heading, channel_for, check_distinct
from .limits import check_events, check_rate, check_shape, check_streams
from .options import ReadOptions
from .table import Table, by_source, distinct
from .table_time import find_time
from .timebase import rising_order

_LONGEST_S = 1e12


def to_recording(tables: Sequence[Table], name: str, options: ReadOptions) -> Recording:
    """``name`` serves a stream that has none of its own."""
    check_streams(sum(max(1, len(table.sources)) for table in tables))
    check_shape(0, sum(bool(own.name) and not own.is_time for table in tables for own in table.headings))
    streams, events, warnings = list[Stream](), list[Event](), list[str]()
    for table in (own for whole in tables for own in by_source(whole)):
        streams += _to_streams(table, table.name or name, options, events)
        warnings += table.warnings
        events += [event for event in table.events if abs(event.time_s) < _LONGEST_S]
    check_streams(len(streams))
    for stream in streams:
        if np.isfinite(stream.rate_hz):
            check_rate(round(stream.rate_hz) or stream.rate_hz)
    names = distinct(stream.name for stream in streams)
    return Recording(
        tuple(replace(stream, name=own) for stream, own in zip(streams, names, strict=True)),
        events=tuple(sorted(events, key=lambda event: event.time_s)),
        warnings=tuple(dict.fromkeys(warnings)),
        simulated=any(table.simulated for table in tables),
        clock=tables[0].clock,
    )


def _to_streams(table: Table, name: str, options: ReadOptions, events: list[Event]) -> tuple[Stream, ...]:
    check_distinct([heading for heading in table.headings if heading.name])
    time, time_column, clock_index = find_time(table, options)
    kept = [i for i, heading in enumerate(table.headings) if heading.name and i != clock_index]
    for index in [i for i in kept if not table.headings[i].unit]:
        # Such as a second clock, or an unused column for remarks.
        unused = table.time is None and np.isnan(table.values[:, index]).all()
        if table.headings[index].is_time or (
            unused and table.headings[index].quantity not in ("quat", *SI_UNITS)
        ):
            kept.remove(index)
    if not kept:
        raise TeashiError(Message("there are no columns of measurements. Export the file again with them."))
    check_events(len(events) + len(table.marks))
    stamped = np.abs(time) < _LONGEST_S
    events += [Event(float(time[row]), label=text) for row, text in table.marks if stamped[row]]
    values = table.values[:, kept].astype(float, copy=False)
    if not stamped.any():
        raise TeashiError(Message("no row has a usable time. Check the time column and its unit."))
    if not stamped.all():
        time, values = time[stamped], values[stamped]
        table.warnings.append(Message("Rows with no time were skipped: {count}.", count=(~stamped).sum()))
    time, order = rising_order(time, table.warnings)
    values = values[order]
    headings = _with_units([table.headings[i] for i in kept], values, options, table)
    channels, factors = zip(*(channel_for(own, headings) for own in headings), strict=True)
    values *= factors
    values[np.isinf(values)] = np.nan
    stream = Stream(name, time, values, channels, time_column)
    return (stream,) if table.time is not None or table.name else _split_interleaved(stream)


def _with_units(headings: list[Heading], values: Floats, options: ReadOptions, table: Table) -> list[Heading]:
    warnings, guessed = table.warnings, dict[str, str]()
    headings = [heading._replace(unit=_given_unit(heading, options) or heading.unit) for heading in headings]

    def triples(quantity: str) -> Floats | None:
        columns = sorted(
            (i for i, heading in enumerate(headings) if heading.quantity == quantity),
            key=lambda i: headings[i].name,
        )
        return values[:, columns].reshape(-1, 3) if columns and len(columns) % 3 == 0 else None

    for quantity in SI_UNITS:
        bare = [i for i, heading in enumerate(headings) if heading.quantity == quantity and not heading.unit]
        if table.keeps_raw:
            for index, heading in enumerate(headings):
                if (
                    heading.quantity == quantity
                    and heading.unit
                    and parse_unit(heading.unit).si != SI_UNITS[quantity]
                ):
                    headings[index] = heading._replace(name=f"{heading.name}_raw")
        if not bare:
            continue
        own, unit = triples(quantity), None
        if own is not None and quantity == "acc":
            unit = guess_units.acceleration_unit(own)
        elif own is not None:
            unit = guess_units.angular_rate_unit(own, triples("acc"))
        if unit is None and table.keeps_raw:
            for index in bare:
                headings[index] = Heading(f"{headings[index].name}_raw", "")
            warnings.append(
                Message(
                    "The {quantity} channels state no unit, so they are kept as raw numbers. To analyse "
                    "them, give the units.",
                    quantity=quantity,
                )
            )
            continue
        if unit is None:
            raise UnitsNeeded(
                Message(
                    "the {quantity} columns state no unit, and the numbers do not settle it. "
                    "Give the units, as in --units acc=g,gyr=deg/s.",
                    quantity=quantity,
                )
            )
        guessed[quantity] = unit
        for index in bare:
            headings[index] = headings[index]._replace(unit=unit)
    warnings += _guessed_units(guessed)
    return headings


def _guessed_units(units: dict[str, str]) -> list[Note]:
    if len(units) == len(SI_UNITS):
        return [Note("The acc and gyr columns state no unit; the numbers fit {acc} and {gyr}.", **units)]
    return [
        Note("The {quantity} columns state no unit; the numbers fit {unit}.", quantity=quantity, unit=unit)
        for quantity, unit in units.items()
    ]


def _given_unit(heading: Heading, options: ReadOptions) -> str | None:
    if heading.quantity in ("x", "y", "z") and parse_unit(heading.unit).si in ("", "m"):
        return options.units.get("length")
    if heading.quantity in ("ch", "channel", "exg"):
        return options.units.get("emg")
    return options.units.get(heading.quantity)


def _split_interleaved(stream: Stream) -> tuple[Stream, ...]:
    """Devices exported into one table have rows of their own; each becomes a stream again."""
    filled = ~np.isnan(stream.values)
    if filled.all():
        return (stream,)
    # A stream ends between two columns that no row reaches across.
    width, used = filled.shape[1], filled.any(axis=1)
    first, last = filled.argmax(axis=1)[used], width - 1 - filled[:, ::-1].argmax(axis=1)[used]
    across = np.cumsum(np.bincount(first, minlength=width) - np.bincount(last, minlength=width))
    starts = [int(own) for own in np.unique(first)[1:] if not across[own - 1]]
    if not starts:
        return (stream,)
    check_streams(len(starts) + 1)
    streams = []
    for number, columns in enumerate(map(slice, [0, *starts], [*starts, width]), 1):
        rows, channels = filled[:, columns].any(axis=1), stream.channels[columns]
        name = channels[0].sensor or f"{stream.name}-{number}"
        streams.append(
            Stream(name, stream.time[rows], stream.values[rows, columns], channels, stream.time_column)
        )
    return tuple(streams)
