"""A text table as its readers see it: the lines above, the header, and the numbers on demand."""

import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..errors import TeashiError
from ..messages import Message, Note
from ..progress import Progress
from .columns import (
    IGNORED,
    SI_UNITS,
    Heading,
    is_known_unit,
    parse_heading,
    with_units_row_folded,
    without_empty_end,
)
from .combining import ROUGHLY
from .dates import DAY_S, StampColumn
from .layout import EVENT_COLUMN, Layout, find_layout, is_comment, split_cells
from .numbers import read_numbers
from .options import ReadOptions
from .table import Table
from .text import TextFile

CALENDAR = f"calendar{ROUGHLY}"
_SOURCE_COLUMN = re.compile(r"(device|sensor|imu)[ _]?(name|id)?|address|foot|side", re.IGNORECASE)
_MOST_NUMBERED = 32


class Page:
    def __init__(self, file: TextFile, options: ReadOptions, progress: Progress) -> None:
        self.file, self.options, self.progress = file, options, progress
        self.opening = "\n".join(line[:500] for line in file.head[:40]).lower()
        """The start of the first lines in lower case, by which most formats are known."""

    @cached_property
    def layout(self) -> Layout:
        layout = find_layout(self.file.head)
        layout.above = with_units_row_folded(layout.above)
        return layout

    @cached_property
    def header(self) -> list[Heading]:
        """One for each column, from the line above the numbers."""
        cells = self.layout.above[-1] if self.layout.above else []
        return [parse_heading(cell) for cell in self.padded(cells)]

    @cached_property
    def names(self) -> list[str]:
        return [heading.name.lower() for heading in self.header]

    @property
    def preamble(self) -> str:
        return "\n".join(line[:500] for line in self.file.head[: self.layout.first_line])

    @property
    def folder_clock(self) -> tuple[str, float]:
        """For a maker that writes a folder for each recording, with one clock for its files."""
        return f"{self.file.path.resolve().parent}{ROUGHLY}", 0.0

    def padded(self, cells: list[str]) -> list[str]:
        return (cells + [""] * self.layout.width)[: self.layout.width]

    def first_rows(self, count: int = 30) -> list[list[str]]:
        lines = self.file.head[self.layout.first_line :][: 2 * count]
        rows = (split_cells(line, self.layout.delimiter) for line in lines if not is_comment(line))
        return [self.padded(cells) for cells in rows if any(cells)][:count]

    def line_with(self, pattern: str) -> int | None:
        """The first line that starts so."""
        start = re.compile(rf'[\s",;]*(?:{pattern})', re.IGNORECASE)
        return next((i for i, line in enumerate(self.file.head[:5000]) if start.match(line[:500])), None)

    def stated(self, pattern: str) -> float | None:
        """The positive number that follows the pattern, above the header."""
        found = re.search(rf"(?:{pattern})[^\w\n]*(\d{{1,9}}(?:[.,]\d+)?)", self.preamble, re.IGNORECASE)
        return (float(found[1].replace(",", ".")) or None) if found else None

    def check_header(self) -> None:
        named = len(without_empty_end(self.layout.above[-1])) if self.layout.above else 0
        if not named or named > self.layout.width or len(self.layout.above[-1]) < self.layout.width - 1:
            raise TeashiError(
                Message(
                    "the header has {named} columns but the rows have {width}. Correct the header; with "
                    "decimal commas, separate the columns by semicolons.",
                    named=named,
                    width=self.layout.width,
                )
            )

    def named_table(self, headings: Sequence[Heading]) -> Table:
        """For headings that were made from the header, which must then fit the rows."""
        self.check_header()
        return self.table(headings)

    def table(self, headings: Sequence[Heading], layout: Layout | None = None) -> Table:
        layout = layout or self.layout
        values, warnings, texts = read_numbers(self.file, layout, self.progress)
        table = Table(list(headings), values, warnings=warnings)
        _add_dates(table, layout, texts)
        for column in layout.text_columns:
            _take_text(table, column, texts)
        _part_by_number(table)
        # Such stamps are the last resort: a column of plain seconds is finer.
        timed = any(own.is_time for i, own in enumerate(table.headings) if i not in layout.stamp_columns)
        for column in layout.stamp_columns:
            known = values[np.isfinite(values[:, column]), column]
            usable = table.headings[column].name and len(known) and not timed
            table.headings[column] = Heading("time", "s") if usable else IGNORED
            if usable:
                values[:, column] = (values[:, column] - known[0]).round(6)
                table.clock, table.stamped, timed = (CALENDAR, float(known[0])), True, True
        return table


def _add_dates(table: Table, layout: Layout, texts: list[str]) -> None:
    """Times of day alone cannot show a pause of half a day or more; a column of dates beside them does."""
    named = [i for i in layout.text_columns if table.headings[i].name.lower() in ("date", "日付")]
    if not named or len(layout.stamp_columns) != 1:
        return
    codes, time = table.values[:, named[0]], table.values[:, layout.stamp_columns[0]]
    if np.isfinite(codes).all() and np.isfinite(time).all() and np.ptp(codes):
        dates = StampColumn(layout.date_order)
        changes = np.flatnonzero(np.diff(codes, prepend=-1))
        days = np.array([dates.seconds(f"{texts[int(codes[row])]} 0:00") for row in changes])
        if not np.isfinite(days).all():
            return
        time[:] = time % DAY_S + np.repeat(days - days[0], np.diff(changes, append=len(time)))
    table.headings[named[0]] = IGNORED


def _part_by_number(table: Table) -> None:
    """Sensors that take turns at the rows may be numbered, not named."""
    inertial = any(own.quantity in SI_UNITS for own in table.headings)
    for column, heading in enumerate(table.headings):
        if inertial and not table.sources and not heading.unit and _SOURCE_COLUMN.fullmatch(heading.name):
            numbers = table.values[:, column]
            own = np.unique(numbers)
            # A switch's readings stay the same for long, and a measurement has many values.
            in_turns = np.count_nonzero(np.diff(numbers)) > len(numbers) / 2
            if in_turns and len(own) <= min(_MOST_NUMBERED, len(numbers) / 10) and (own % 1 == 0).all():
                table.sources = {f"{heading.name}{number:.0f}": number for number in own}
                table.source_column, table.headings[column] = column, IGNORED


def _take_text(table: Table, column: int, texts: list[str]) -> None:
    heading, codes = table.headings[column], table.values[:, column]
    table.headings[column] = IGNORED
    if heading.is_time or heading.quantity in SI_UNITS or is_known_unit(heading.unit):
        raise TeashiError(
            Message(
                "the column {name} does not hold plain numbers. Write it as numbers, with no unit or "
                "thousands separator in the cells.",
                name=heading.name,
            )
        )
    if _SOURCE_COLUMN.fullmatch(heading.name):
        table.sources = {texts[int(code)]: code for code in np.unique(codes[np.isfinite(codes)])}
        table.source_column = column
    elif EVENT_COLUMN.fullmatch(heading.name):
        changes = np.flatnonzero(np.isfinite(codes) & (codes != np.r_[np.nan, codes[:-1]]))
        table.marks += [(int(row), texts[int(codes[row])]) for row in changes]
    elif heading.name:
        table.warnings.append(Note("The column {name} holds text and was left out.", name=heading.name))
