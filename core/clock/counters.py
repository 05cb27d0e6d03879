"""Sample and packet counters of any width, and clocks that count ticks and wrap."""

import re
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Mask

TICK_RANGES = (2**16, 2**24, 2**32)
"""Where a board's count of milliseconds, microseconds or crystal ticks starts again."""

_COUNTED = "packet|package|pkt|sample|frame|seq|sequence|message|msg|data|row"
_NAME = re.compile(
    rf"(?:{_COUNTED})?[ _-]?(?:counter|count|cnt|index|idx)|n?(?:{_COUNTED})[ _-]?(?:number|num|no|nr|id|#)"
    r"|packet|pkt|sample|frame|n?seq|sequence|n|カウンター?|連番|(?:サンプル|パケット)番号",
    re.IGNORECASE,
)
_MODULI = sorted({200, *(2**bits for bits in range(2, 33)), *(10**digits for digits in range(1, 7))})
_NEAR_TOP = 0.1  # of the modulus: how much of a wide counter's top may be lost at a wrap
_ANY_MODULUS_UP_TO = 256  # boards wrap a byte anywhere; a larger count that falls from an odd value was reset
_NARROW = 4096  # counts: a narrower counter turns within seconds, so a gap of any length may cross its wrap
_LEAST_USUAL = 0.4  # of a counter's steps are the usual one, even under heavy loss


class Count(NamedTuple):
    """What a counter says about the rows."""

    slots: Floats
    """For each row, the samples since the first. It falls where the counter was reset or rows are swapped."""
    turn: float
    """Samples in one turn of the counter, a loss that it cannot show; 0 if it never wraps."""


def is_counter_name(name: str) -> bool:
    """Whether a column such as ``PacketCounter``, ``seq`` or ``left.sample_no`` may count the samples."""
    return bool(_NAME.fullmatch(name.rstrip(".").rpartition(".")[2]))


def count_samples(counter: Floats, resent: Mask | None = None) -> Count | None:
    """Follow a counter across its wraps; None if the numbers do not behave like one.

    It may count by any step, start anywhere, and stay the same for all samples of a packet. Rows marked
    ``resent`` share the slot of the row before, and rows with no count lie between their neighbours.
    """
    fresh = np.ones(len(counter), dtype=bool) if resent is None else ~resent
    counted = np.isfinite(counter[fresh])
    values = counter[fresh][counted]
    firsts = np.flatnonzero(np.diff(values, prepend=np.nan) != 0)
    steps = np.diff(values[firsts])
    if not (steps > 0).any():
        return None
    unit = commonest(steps[steps > 0])
    if np.mean(steps == unit) < _LEAST_USUAL:
        return None
    modulus = _modulus(values[firsts], unit)
    steps = np.round(_across_wraps(steps, modulus, unit) / unit)
    sizes = np.diff(firsts, append=len(values))
    packet = int(commonest(sizes))
    place = np.arange(len(values)) - np.repeat(firsts, sizes)
    place[: sizes[0]] += max(0, packet - sizes[0])  # the recording began within a packet
    slots = np.repeat(np.r_[0, np.cumsum(steps)], sizes) * packet + np.minimum(place, packet - 1)
    if not counted.all():
        rows = np.arange(len(counted))
        slots = rows + np.round(np.interp(rows, rows[counted], slots - rows[counted]))
    return Count((slots - slots[0])[np.cumsum(fresh) - 1], packet * modulus / unit)


def unwrap_ticks(ticks: Floats) -> Floats:
    """Ticks since the first, for a clock that wraps at one of the ``TICK_RANGES``."""
    size = next((size for size in TICK_RANGES if ticks.max() < size), 0)
    steps = np.diff(ticks, prepend=ticks[0])
    steps[steps < -(1 - _NEAR_TOP) * size] += size
    return np.cumsum(steps)


def commonest(values: np.ndarray) -> float:
    """The value that comes most often; of several, the least."""
    distinct, counts = np.unique(values, return_counts=True)
    return float(distinct[counts.argmax()])


def _modulus(values: Floats, unit: float) -> float:
    """After how many counts it starts again; 0 if it never does."""
    falls = np.flatnonzero(np.diff(values) < -unit)
    if not len(falls):
        return 0.0
    low, high = float(values.min()), float(values.max())
    span = high - low + unit
    whole_turns = np.count_nonzero((values[falls] == high) & (values[falls + 1] == low))
    if whole_turns >= 2 or (whole_turns and low == 1 and span <= _ANY_MODULUS_UP_TO):
        return span
    usual = next((modulus for modulus in _MODULI if modulus >= span), np.inf)
    if span >= (1 - _NEAR_TOP) * usual - unit:
        return float(usual)
    return span if whole_turns and span <= _ANY_MODULUS_UP_TO else 0.0


def _across_wraps(steps: Floats, modulus: float, unit: float) -> Floats:
    steps = steps.copy()
    # One damaged count between two sound ones is no loss.
    stray = np.flatnonzero((steps[:-1] + steps[1:] == 2 * unit) & (np.abs(steps[:-1] - unit) > 3 * unit))
    steps[stray] = steps[stray + 1] = unit
    # A short way back is a row out of order, and a wide counter that falls from midway was reset.
    least_fall = _NEAR_TOP * modulus if modulus <= _NARROW else (1 - _NEAR_TOP) * modulus
    steps[steps < -least_fall] += modulus
    return steps
