"""Text exports from Xsens MT Manager. Lost packets have no row, so time comes from the packet counter."""

import re
from collections.abc import Iterable

import numpy as np

from ...arrays import Floats, norms
from ...clock.counters import count_samples, unwrap_ticks
from ...errors import TeashiError
from ...messages import Message, Note
from ..columns import IGNORED, SI_UNITS, Heading, parse_heading
from ..dates import DAY_S
from ..guess_units import acceleration_unit, angular_rate_unit
from ..page import Page
from ..table import Table

NAME = "Xsens"
_STATED_RATE = re.compile(r"(?:rate|frequency)\W*(\d{1,7}(?:[.,]\d+)?)\s*hz", re.IGNORECASE)
_SESSION = re.compile(r"(MT_[0-9A-F]{8}.*)[_-][0-9A-F]{8}\b", re.IGNORECASE)
_CALENDAR = re.compile(r"utc_.*|year|month|day|hour|minute|second|status.*|rssi|sampletimecoarse|trig.*")
_UNITS = {
    "acc": "m/s^2",
    "acchr": "m/s^2",
    "gyrhr": "rad/s",
    "freeacc": "m/s^2",
    "gyr": "rad/s",
    "mag": "a.u.",
    "velinc": "m/s",
    "roll": "deg",
    "pitch": "deg",
    "yaw": "deg",
    "temperature": "°C",
    "pressure": "Pa",
}
_ONLY_XSENS = {"year", "utc_nano", "statusword", "quat_q0", "mat[1]", "roll", "velinc_x"}
_FIRST_COLUMNS = ("acc_x", "gyr_x", "mag_x", "freeacc_x", "freeacc_e", "quat_q0", "quat_w", "roll", "mat[1]")
_FINE_TICKS_HZ = 10_000
_COUNTER_RANGE = 2**16


def recognises(page: Page) -> bool:
    names = set(page.names)
    if any(own.unit and not own.name.lower().startswith("mat") for own in page.header):
        return False
    commented = page.line_with("//") is not None
    if "sampletimefine" in names and not commented and not names & _ONLY_XSENS:
        raise TeashiError(
            Message(
                "this looks like a Movella DOT file, or an Xsens export without its // lines; their units "
                "differ. Export it from MT Manager, or write each unit in the header, as in gyr_x [deg/s]."
            )
        )
    return bool(names & {"packetcounter", "sampletimefine"}) or (
        commented and bool(names & {"counter", *_FIRST_COLUMNS})
    )


def read(page: Page) -> list[Table]:
    names = [cell.lower() for cell in page.padded(page.layout.above[-1])]
    table = page.named_table([_heading(name) for name in names])
    values = table.values
    filled = np.count_nonzero(np.isfinite(values), axis=0)
    columns = {name: values[:, i] for i, name in enumerate(names) if filled[i]}
    table.headings = [own if filled[i] else IGNORED for i, own in enumerate(table.headings)]
    if _in_other_units(columns):
        table.headings = [
            own._replace(unit="") if own.quantity in SI_UNITS else own for own in table.headings
        ]
    counter = columns.get("packetcounter", columns.get("counter"))
    if stated := _STATED_RATE.search(page.preamble):
        table.rate_hz = float(stated[1].replace(",", ".")) or None
    elif counter is not None and "sampletimefine" in columns:
        table.rate_hz = _rate_from_ticks(counter, columns["sampletimefine"])
    elif "sampletimefine" in columns:
        index = names.index("sampletimefine")
        stamped = np.isfinite(values[:, index])
        values[stamped, index] = unwrap_ticks(values[stamped, index]) / _FINE_TICKS_HZ
        table.headings[index] = Heading("time", "s")
    elif (seconds := _seconds_of_day(columns)) is not None:
        table.time = seconds
        table.headings = [IGNORED if own.is_counter else own for own in table.headings]
    elif rate := _rate_from_increments(columns) or _rate_from_turning(columns):
        table.rate_hz = rate
        table.warnings.append(
            Note("The file states no rate; the sensor's own integration shows {rate:g} Hz.", rate=rate)
        )
    if re.search(r"coordinate system\W+ned", page.opening):
        table.warnings.append(Message("The file's orientations have z down (NED), and were not turned."))
    # The sensors of one Awinda station count packets together, and their files share the trial's name.
    session = _SESSION.match(page.file.path.name)
    if session and counter is not None and table.rate_hz and 0 <= counter[0] < _COUNTER_RANGE - 1000:
        table.clock = (session[1], float(counter[0]) / table.rate_hz)
    return [table]


def _heading(name: str) -> Heading:
    if not name or name == "sampletimefine" or _CALENDAR.fullmatch(name):
        return IGNORED
    if name.startswith("quat_q") and name[6:] in ("0", "1", "2", "3"):
        return Heading("quat_" + "wxyz"[int(name[6:])], "")
    if name.startswith("mat["):
        return Heading("mat_" + "".join(filter(str.isdigit, name)), "")
    return Heading(parse_heading(name).name, _UNITS.get(name.partition("_")[0], ""))


def _in_other_units(columns: dict[str, Floats]) -> bool:
    """Other boards and scripts use the same names for g and deg/s."""
    acc, gyr = _stack(columns, "acc_", "xyz"), _stack(columns, "gyr_", "xyz")
    return acc is not None and (
        acceleration_unit(acc) == "g" or (gyr is not None and angular_rate_unit(gyr, acc) == "deg/s")
    )


def _rate_from_ticks(counter: Floats, ticks: Floats) -> float | None:
    count = count_samples(counter)
    packets, elapsed = np.diff(count.slots if count else counter), np.diff(ticks)
    usable = (packets > 0) & (elapsed > 0)
    return float(_FINE_TICKS_HZ * packets[usable].sum() / elapsed[usable].sum()) if usable.any() else None


def _seconds_of_day(columns: dict[str, Floats]) -> Floats | None:
    """Since the first row, by the UTC columns or by the one that counts seconds from midnight."""
    if (utc := _stack(columns, "utc_", ("hour", "minute", "second", "nano"))) is not None:
        seconds = utc @ np.array([3600, 60, 1, 1e-9])
    elif "second" in columns and "minute" not in columns:
        seconds = columns["second"].copy()
    else:
        return None
    known = np.isfinite(seconds)
    if known.sum() < 2:
        return None
    seconds[known] = np.unwrap(seconds[known] - seconds[known][0], period=DAY_S)
    return seconds if np.median(np.diff(seconds[known])) > 0 else None


def _stack(columns: dict[str, Floats], prefix: str, suffixes: Iterable[str]) -> Floats | None:
    names = [prefix + suffix for suffix in suffixes]
    return np.column_stack([columns[name] for name in names]) if set(names) <= set(columns) else None


def _agreed_rate(rates: Floats) -> float | None:
    """Xsens rates are whole numbers of hertz."""
    rates = rates[np.isfinite(rates)]
    if len(rates) < 3:
        return None
    low, middle, high = np.percentile(rates, [25, 50, 75])
    return float(round(middle)) if middle > 1 and high - low < 0.01 * middle else None


def _rate_from_increments(columns: dict[str, Floats]) -> float | None:
    """A velocity increment is the acceleration times one period."""
    acc, increment = _stack(columns, "acc_", "xyz"), _stack(columns, "velinc_", "xyz")
    if acc is None or increment is None:
        return None
    moved = norms(increment) > 0
    return _agreed_rate(norms(acc)[moved] / norms(increment)[moved])


def _rate_from_turning(columns: dict[str, Floats]) -> float | None:
    """The turn between two quaternions is the angular rate times one period."""
    gyr, quat = _stack(columns, "gyr_", "xyz"), _stack(columns, "quat_q", "0123")
    if gyr is None or quat is None:
        return None
    chord = np.minimum(norms(quat[1:] - quat[:-1]), norms(quat[1:] + quat[:-1]))
    angle, speed = 4 * np.arcsin(np.minimum(chord / 2, 1)), norms(gyr[1:])
    turning = (speed > 2) & (angle > 0)
    return _agreed_rate(speed[turning] / angle[turning])
