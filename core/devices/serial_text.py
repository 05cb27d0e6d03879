"""The serial text format: the plain table, line by line, through noise and restarts."""

import math
import re
from collections import deque
from statistics import median_low

import numpy as np

from ..errors import TeashiError
from ..formats.columns import parse_heading
from ..formats.numbers import split_cells
from ..messages import Message
from .device import Chunk
from .serial_columns import Columns, board_text, columns_for
from .serial_headers import Header, could_be_header, delimiter_of, is_new_header, without_reset_noise

_LONGEST_LINE = 65_536
_MOST_LINES_BEFORE_HEADER = 20_000
_ROWS_TO_DECIDE = 3  # after a header; one of them may be torn
_NUMERIC_LINE = re.compile(r"(?:[-+.\deE,;\t ]|nan|NaN|NAN)+", re.ASCII)


def parse_columns(header: str) -> Columns:
    headings = [parse_heading(cell) for cell in split_cells(header.rstrip(",;\t "), delimiter_of(header))]
    if not headings or not all(any(map(str.isalpha, heading.name)) for heading in headings):
        raise TeashiError(Message("Every column needs a name, as in: time [ms],acc_x [g],acc_y [g]"))
    columns = columns_for(headings)
    if len(columns.channels) == 1 and columns.time_index is not None:
        raise TeashiError(Message("Every column needs a name, as in: time [ms],acc_x [g],acc_y [g]"))
    return columns


class SerialText:
    """Feed it bytes in pieces of any size. Given columns overrule any header that the board prints."""

    def __init__(self, columns: str = "") -> None:
        self._header = Header("", parse_columns(columns)) if columns.strip() else None
        self.garbled = 0
        self.unnamed: deque[list[float]] = deque(maxlen=_MOST_LINES_BEFORE_HEADER)
        """Rows that wait for a header."""
        self._fixed = self._header is not None
        self._offered: dict[int, Header] = {}
        """By their number of columns: lines of text that the next rows may show to be a header."""
        self._undecided: list[list[float]] = []
        self._refused_line = ""
        self._repeats_header = False
        self._tail = b""
        self._stamps = _StampCheck()
        self._fresh = True

    @property
    def columns(self) -> Columns | None:
        return self._header.columns if self._header else None

    def reconnect(self) -> None:
        self.garbled += bool(self._tail.strip()) + len(self._undecided)
        self._tail, self._fresh, self._undecided = b"", True, []
        self._stamps = _StampCheck()

    def feed(self, data: bytes) -> list[Chunk]:
        *lines, self._tail = (self._tail + data).replace(b"\r", b"\n").split(b"\n")
        if len(self._tail) > _LONGEST_LINE:
            self._tail = b"?"  # spoils the rest of the line, which is then counted
        chunks: list[Chunk] = []
        rows: list[list[float]] = []
        for raw in lines:
            line = board_text(raw)
            if not line:
                continue
            row = _numbers(line)
            if row is None:
                if self._undecided:
                    chunks += self._chunk(rows)
                    rows = self._decide()
                self._take_text(line, raw)
            elif self._header is None:
                self.unnamed.append(row)
                if len(row) in self._offered:  # a greeting has no row of its width after it
                    self._adopt(self._offered[len(row)])
                    rows = list(self.unnamed)
                    self.unnamed.clear()
            elif self._offered:
                self._undecided.append(row)
                if len(self._undecided) == _ROWS_TO_DECIDE:
                    chunks += self._chunk(rows)
                    rows = self._decide()
            else:
                rows.append(row)
        return chunks + self._chunk(rows)

    def _take_text(self, line: str, raw: bytes) -> None:
        usual = self._header
        cleaned = board_text(without_reset_noise(raw, usual))
        if cleaned != line and (header := _header_in(cleaned)) and header.has_units:
            self.garbled += usual is not None
            line = cleaned
        if usual and line == usual.line:
            self._repeats_header |= not self._fresh
            self._fresh, self._refused_line = False, ""
            self._offered.clear()
            return
        offered = _header_in(line)
        if offered is None or (usual and not could_be_header(offered, usual)):
            self.garbled += not line.startswith("#")
        elif usual and self._fixed:
            self.garbled += len(offered.names) != len(usual.names)
        elif offered.has_units or len(offered.names) not in self._offered:
            self._offered[len(offered.names)] = offered

    def _decide(self) -> list[list[float]]:
        """Settle which header the rows since the last text are under, and return them."""
        assert self._header is not None
        rows, self._undecided = self._undecided, []
        offered = self._offered.get(median_low(map(len, rows)))
        if offered and self._believes(offered, self._header, rows):
            self._adopt(offered)
        else:
            self.garbled += len(self._offered)
            self._refused_line = offered.line if offered else ""
            self._offered.clear()
        return rows

    def _believes(self, offered: Header, usual: Header, rows: list[list[float]]) -> bool:
        if not offered.has_units and len(rows) < _ROWS_TO_DECIDE:
            return False  # a message and a torn row could agree by chance
        if offered.line == self._refused_line:  # noise does not strike twice alike
            return True
        index, last = usual.columns.time_index, self._stamps.last
        stamps = [row[index] for row in rows if index is not None and index < len(row)]
        restarted = self._fresh or (bool(stamps) and last is not None and max(stamps) < last)
        same_width = len(offered.names) == len(usual.names)
        if stamps and not restarted and same_width and offered.columns.time_index is None:
            return False  # the rows still have their clock
        return is_new_header(offered, usual, noise_likely=self._repeats_header and not restarted)

    def _adopt(self, header: Header) -> None:
        self._header, self._refused_line, self._repeats_header = header, "", False
        self._offered.clear()
        self._fresh, self._stamps = False, _StampCheck()

    def _chunk(self, rows: list[list[float]]) -> list[Chunk]:
        if self.columns is None or not rows:
            return []
        channels, factors, index, _ = self.columns
        whole = [row for row in rows if len(row) == len(channels)]
        self.garbled += len(rows) - len(whole)
        if index is not None:
            whole, stray = self._stamps.sift(whole, index, factors[index])
            self.garbled += stray
        if not whole:
            return []
        values = np.array(whole) * factors
        if index is None:
            return [Chunk(values, channels, None)]
        others = channels[:index] + channels[index + 1 :]
        return [Chunk(np.delete(values, index, axis=1), others, values[:, index], channels[index])]


class _StampCheck:
    """A torn or noisy line can still be all numbers. A leap is believed if the next stamp follows it."""

    def __init__(self) -> None:
        self.last: float | None = None
        self._step = math.inf
        self._held: list[list[float]] = []

    def sift(self, rows: list[list[float]], index: int, to_seconds: float) -> tuple[list[list[float]], int]:
        good, stray = [], 0
        for row in rows:
            stamp = row[index]
            if math.isnan(stamp):
                stray += 1
            elif self.last is None:
                self._held.append(row)
                if len(self._held) == 3:
                    first, second, third = (held[index] for held in self._held)
                    step = max(third - second, 0.002 / to_seconds)
                    if second <= third and 0 <= second - first <= 25 * step:
                        good += self._held
                        self._held, self.last, self._step = [], third, max(second - first, step)
                    else:
                        stray += 1
                        del self._held[0]
            elif 0 <= stamp - self.last <= 5 * self._step:
                self._step = max(0.99 * self._step, min(stamp - self.last, 1.2 * self._step))
                stray += len(self._held)
                good.append(row)
                self._held, self.last = [], stamp
            elif self._held and self._follows(self._held[0][index], stamp, self.last):
                self._step = min(max(self._step, stamp - self._held[0][index]), 10 * self._step)
                good += [*self._held, row]
                self._held, self.last = [], stamp
            else:
                stray += len(self._held)
                self._held = [row]
        return good, stray

    def _follows(self, held: float, stamp: float, last: float) -> bool:
        return last < held <= stamp or 0 <= stamp - held <= 25 * self._step


def _header_in(line: str) -> Header | None:
    try:
        return Header(line, parse_columns(line)) if line and line.replace("\t", " ").isprintable() else None
    except TeashiError:
        return None


def _numbers(line: str) -> list[float] | None:
    if not _NUMERIC_LINE.fullmatch(line):
        return None
    mark = delimiter_of(line)
    # A closing delimiter is no cell, so a line torn just after one comes out too short.
    cells = (
        (line if mark == "," else line.replace(",", ".")).removesuffix(mark).split(mark.strip(" ") or None)
    )
    try:
        row = [float(cell) if cell.strip() else math.nan for cell in cells]
    except ValueError:
        return None
    return None if any(abs(value) > 1e100 for value in row) else row
